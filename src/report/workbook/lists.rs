//! Lists of readings, and the functions that take them.

use super::Book;
use super::formula::{Formula, Live, Rank, joined};
use super::guard::Target;
use super::scale::{Scale, live_places_for};
use super::sheet::ranges;
use super::steps::Part;
use crate::dataset::Test;
use crate::expr::Comparison;
use crate::plan::{Clause, MAX, MIN, Op, Place, Role, Spreadsheet, Term, Type, Value};
use crate::quantity::{Number, Unit};

/// A group's score has one bit for each replicate, and must stay a whole number of under 15 digits.
const MOST_REPLICATES: usize = 40;

/// A list that has no value is one item that says so.
pub struct List {
    pub items: Vec<Part>,
    /// The items that are not in it as the inputs stand do not apply.
    pub can_be_empty: bool,
}

impl Book<'_> {
    /// A number is a list of one.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn list(&mut self, term: &Term, place: Place) -> List {
        let only = |book: &Self, live: Live| List { items: vec![book.part(live, term, place)], can_be_empty: false };
        let live = match &term.op {
            _ if !matches!(term.kind, Type::List(_)) => self.operand(term, place),
            Op::Variable(reference) => {
                let (id, place) = (reference.variable, Test::aim(*reference, place));
                let (variable, value) = (&self.test.plan.variables[id], self.evaluator().value(id, place));
                let entries = self.test.slot(id, place).and_then(|slot| self.entries.get(&slot)).cloned();
                match (entries, &variable.formula) {
                    _ if !value.is_known() => Live::Fixed(value.clone()),
                    (None, Some(default)) if variable.role == Role::Input => return self.list(default, place),
                    (entries, _) => {
                        let items =
                            entries.iter().flatten().zip(value.amounts()).zip(1..).map(|((entry, amount), number)| {
                                let (label, value) =
                                    (format!("{}, item {number}", variable.name()), Value::Number(amount.clone()));
                                let live = self.entered_operand(entry, label.clone(), &value).into();
                                Part { live, label, value }
                            });
                        return List { items: items.collect(), can_be_empty: false };
                    }
                }
            }
            Op::Call(function, arguments) if function.spreadsheet == Spreadsheet::Last => {
                let mut list = self.list(&arguments[0], place);
                match (list.items.len().checked_sub(count_in(&arguments[1])), &list.items[0].live) {
                    _ if list.can_be_empty => self.untranslatable(term),
                    (_, Live::Fixed(_)) => return list,
                    (None, _) => Live::Fixed(Value::Missing),
                    (Some(start), _) => return List { items: list.items.split_off(start), ..list },
                }
            }
            Op::Call(function, arguments) if function.spreadsheet == Spreadsheet::Agreeing => {
                match self.agreeing(arguments, term, place) {
                    Ok(items) => return List { items, can_be_empty: true },
                    Err(unknown) => unknown,
                }
            }
            Op::If(arguments) => match self.operand(&arguments[0], place) {
                Live::Fixed(Value::Truth(truth)) => return self.list(&arguments[if truth { 1 } else { 2 }], place),
                Live::Formula(_) => self.untranslatable(term),
                unknown @ Live::Fixed(_) => unknown,
            },
            Op::Clause(Clause::Demanded, inner) => {
                let value = self.evaluator().evaluate(term, place);
                if !matches!(value, Value::Fault(_)) {
                    return self.list(inner, place);
                }
                Live::Fixed(value)
            }
            Op::IfNone(_) | Op::Clause(Clause::MeasuredAs(..), _) => {
                let arguments = term.parts();
                let is_inapplicable = |term| self.evaluator().evaluate(term, place) == Value::NotApplicable;
                match is_inapplicable(term) {
                    true => Live::Fixed(Value::NotApplicable),
                    false => return self.list(arguments[usize::from(is_inapplicable(arguments[0]))], place),
                }
            }
            Op::At(to, inner) => return self.list(inner, self.evaluator().moved(*to, place)),
            Op::Missing(_) => Live::Fixed(Value::Missing),
            Op::Literal(_)
            | Op::CapPart(_)
            | Op::Lookup(_)
            | Op::Fact(_)
            | Op::Given(_)
            | Op::Computed(_)
            | Op::Negate(_)
            | Op::Not(_)
            | Op::Arithmetic(..)
            | Op::Power(..)
            | Op::Compare(..)
            | Op::In(..)
            | Op::Ask(..)
            | Op::Logic(..)
            | Op::Call(..)
            | Op::Reduce(..)
            | Op::Aggregate(_)
            | Op::Clause(..) => self.untranslatable(term),
        };
        only(self, live)
    }

    /// `within(x, target, share)`. Of a list, only the highest and the lowest can be outside.
    pub(super) fn within(&mut self, arguments: &[Term], place: Place, target: &Target) -> Result<Formula, Live> {
        let List { items, can_be_empty } = self.list(&arguments[0], place);
        if can_be_empty {
            return Err(self.untranslatable(&arguments[0]));
        }
        let mut operands = vec![self.operand(&arguments[1], place), self.factor(&arguments[2], place)];
        let of_items = self.target_of(&arguments[0], place);
        for extreme in [&MAX, &MIN].into_iter().take(items.len()) {
            let numbers = Numbers { parts: items.clone(), target: of_items.clone(), if_none: None };
            operands.push(self.reduce(extreme, numbers, &of_items));
        }
        let (operands, size) = (target.operands(operands)?, self.size_of(&arguments[..2], place));
        let allowed = operands[0].clone().times(operands[1].clone()).abs();
        let is_near = |extreme: &Formula| {
            extreme.clone().minus_rounded(operands[0].clone(), size).abs().compared(Comparison::AtMost, allowed.clone())
        };
        Ok(joined(false, operands[2..].iter().map(is_near).collect()))
    }

    /// Each replicate is scored as the lowest of a group: by the group's size, and then by how late its members are.
    fn agreeing(&mut self, arguments: &[Term], term: &Term, place: Place) -> Result<Vec<Part>, Live> {
        let (list, span) = (self.list(&arguments[0], place), self.operand(&arguments[1], place));
        if list.can_be_empty || list.items.len() > MOST_REPLICATES {
            return Err(self.untranslatable(term));
        }
        let target = self.target_of(&arguments[0], place).where_inapplicable(Value::Missing);
        let operands = list.items.iter().map(|item| item.live.clone()).chain([span]).collect();
        let span = target.operands(operands)?.remove(list.items.len());
        let (group, span_value) = {
            let evaluator = self.evaluator();
            (evaluator.evaluate(term, place), evaluator.evaluate(&arguments[1], place))
        };
        let values: Vec<Value> = list.items.iter().map(|item| item.value.clone()).collect();
        let labels: Vec<String> = list.items.iter().map(|item| item.label.clone()).collect();
        let cells = self.block(list.items, &target);
        let span = span.to(&cells[0].scale.absolute());
        let needs: Vec<&Formula> = cells.iter().chain([&span]).collect();
        let range_of = |cells: &[Formula]| ranges(cells.iter().filter_map(|cell| Some(cell.cell?.cell))).join(",");
        let (range, first, weight) = (range_of(&cells), &cells[0].text, 1_u64 << cells.len());
        let is_in_group = |member: &str, lowest: &str| {
            let places = live_places_for(12, &format!("ABS({lowest})+{}", span.text));
            format!(
                "(ROUND({member}-{lowest},{places})>=0)*(ROUND({member}-{lowest}-{},{places})<=0)",
                span.at_least(Rank::Atom)
            )
        };
        let if_known =
            |value: Option<Value>| if group.is_known() { value.unwrap_or(Value::NotApplicable) } else { group.clone() };

        let scores = cells.iter().zip(&values).zip(&labels).map(|((lowest, value), label)| {
            let text =
                format!("SUMPRODUCT({}*({weight}+2^(ROW({range})-ROW({first}))))", is_in_group(&range, &lowest.text));
            let members = (0..values.len()).filter(|&index| is_member(&values[index], value, &span_value));
            let score = members.map(|index| weight + (1 << index)).sum::<u64>();
            let label =
                format!("Score of the group from {label} up: {weight} for each member, plus 1, 2, 4… by its place");
            let value = if_known(Some(Value::number(Number::decimal(score.into(), 0))));
            Part { live: Formula::of(text, Rank::Atom, Scale::BASE, &needs).into(), label, value }
        });
        let scores =
            self.block(scores.collect(), &Target::new(&Unit::none(), false).where_inapplicable(Value::Missing));
        let (best, scored) = (format!("MAX({})", range_of(&scores)), scores.iter().collect::<Vec<_>>());
        let target = target.where_inapplicable(Value::NotApplicable);
        let has_group = Formula::of(format!("{best}>={}", 2 * weight), Rank::Comparison, Scale::BASE, &scored);
        let lowest = format!("INDEX({range},MATCH({best},{},0))", range_of(&scores));
        let lowest = Formula::of(lowest, Rank::Atom, cells[0].scale.clone(), &[]);
        let least = group.amounts().iter().min_by_key(|amount| &amount.number).cloned().map(Value::Number);
        let lowest = Part {
            live: target.either(has_group, lowest.into(), Live::Fixed(Value::NotApplicable)),
            label: format!("Lowest of {}", self.style.formula(term)),
            value: if_known(least.clone()),
        };
        let lowest = self.step(lowest, &target);

        let members = cells.iter().zip(&values).zip(&labels).map(|((cell, value), label)| {
            let test = format!("{}=1", is_in_group(&cell.text, &lowest.text));
            let test = Formula::of(test, Rank::Comparison, Scale::BASE, &[&lowest, cell]);
            let live = target.either(test, cell.clone().into(), Live::Fixed(Value::NotApplicable));
            let stays = least.as_ref().is_some_and(|least| is_member(value, least, &span_value));
            Part { live, label: format!("{label}, if it agrees"), value: if_known(stays.then(|| value.clone())) }
        });
        let members: Vec<Part> = members.collect();
        let cells = self.block(members.clone(), &target);
        Ok(members.into_iter().zip(cells).map(|(member, cell)| Part { live: cell.into(), ..member }).collect())
    }
}

/// Of a whole number that is written out.
pub fn count_in(term: &Term) -> usize {
    term.literal().and_then(Value::as_number).map_or(0, |count| count.to_f64() as usize)
}

fn is_member(value: &Value, lowest: &Value, span: &Value) -> bool {
    match (value.as_number(), lowest.as_number(), span.as_number()) {
        (Some(value), Some(lowest), Some(span)) => value >= lowest && value - lowest <= *span,
        _ => false,
    }
}

/// The numbers that are reduced.
pub struct Numbers {
    pub parts: Vec<Part>,
    /// For which those that are worded were translated.
    pub target: Target,
    /// If those that do not apply are skipped, the result where that leaves none.
    pub if_none: Option<Live>,
}
