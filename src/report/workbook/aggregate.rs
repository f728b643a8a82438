//! Sums, means, counts and lines, of operands or over a domain.

use super::Book;
use super::formula::{Formula, Live, Need, Rank};
use super::guard::{ERROR, INAPPLICABLE, Target, any_error, any_holds, count_of, counts_of_word};
use super::lists::{List, Numbers};
use super::logic::Inapplicable;
use super::scale::{Scale, quotient};
use super::sheet::ranges;
use super::steps::Part;
use super::translate::{applying, size_of_values};
use crate::evaluate::{of_no_items, of_no_match};
use crate::plan::*;
use crate::quantity::Number;

/// More arguments than this get a cell each.
const MOST_INLINE: usize = 8;

fn zero() -> Live {
    Formula::literal(&Number::ZERO, Scale::BASE).into()
}

/// The cells as a function's arguments, with neighbours joined into ranges.
fn arguments(formulas: &[Formula]) -> Vec<String> {
    match formulas.iter().map(|formula| formula.cell.map(|need| need.cell)).collect::<Option<Vec<_>>>() {
        Some(cells) => ranges(cells),
        None => formulas.iter().map(|formula| formula.text.clone()).collect(),
    }
}

/// Of one or more numbers in one unit.
fn reduced(statistic: &Statistic, formulas: &[Formula], size: f64) -> Formula {
    let (scale, parts) = (&formulas[0].scale, formulas.iter().collect::<Vec<_>>());
    let call = |name: &str, scale: Scale| {
        Formula::of(format!("{name}({})", arguments(formulas).join(",")), Rank::Atom, scale, &parts)
    };
    let scale = match statistic.gives {
        Gives::Same => scale.clone(),
        Gives::Distance => scale.absolute(),
        Gives::Ratio | Gives::Plain | Gives::Count | Gives::Answer => Scale::BASE,
    };
    match statistic.spreadsheet {
        _ if formulas.len() == 1 && !matches!(statistic.extent, Extent::Anywhere | Extent::NotNegative) => {
            formulas[0].clone()
        }
        Reduction::Call(name) => call(name, scale).failing_if(statistic.can_fail),
        Reduction::Difference(first, second) => call(first, scale.clone()).minus_rounded(call(second, scale), size),
    }
}

/// The tests that some cells, of which any may be skipped, have an error or a missing value among them.
fn unknown_cases(cells: &[Need]) -> Vec<(Option<Formula>, Live)> {
    let all = || cells.iter().map(|need| need.cell);
    let known = [vec![count_of(all())], counts_of_word(all(), INAPPLICABLE)].concat().join("+");
    vec![
        (
            any_holds(cells.iter().filter(|need| need.marks.error).map(|need| need.cell), ERROR),
            Live::Fixed(any_error()),
        ),
        (Some(Formula::condition(format!("{known}<{}", cells.len()))), Live::Fixed(Value::Missing)),
    ]
}

/// What an item that does not apply shows. Beside a filter, whose own items are skipped, one that must apply is missing.
fn lacking(aggregate: &Aggregate) -> Value {
    if aggregate.needs_every_item() && aggregate.filter.is_some() { Value::Missing } else { Value::NotApplicable }
}

fn without_needs(formula: Formula) -> Formula {
    Formula { needs: Default::default(), cell: None, ..formula }
}

impl Book<'_> {
    /// Of several values or lists.
    pub(super) fn reduction(
        &mut self,
        statistic: &Statistic,
        operands: &[Term],
        place: Place,
        target: &Target,
    ) -> Live {
        let of_items = self.target_of(&operands[0], place);
        let lists: Vec<List> = operands.iter().map(|operand| self.list(operand, place)).collect();
        let can_be_empty = lists.iter().any(|list| list.can_be_empty);
        let if_none = match statistic.of_nothing {
            OfNothing::Zero | OfNothing::Skips if can_be_empty => Some(zero()),
            OfNothing::NoValue if can_be_empty => Some(Live::Fixed(any_error())),
            OfNothing::Skips => Some(Live::Fixed(Value::NotApplicable)),
            OfNothing::Zero | OfNothing::NoValue => None,
        };
        let mut parts = Vec::new();
        for list in lists {
            // Beside items that may be skipped, one that must not be is at best missing.
            let must_stay = can_be_empty && !list.can_be_empty && statistic.of_nothing != OfNothing::Skips;
            let keep = of_items.where_inapplicable(if must_stay { Value::Missing } else { Value::NotApplicable });
            parts.extend(list.items.into_iter().map(|part| Part { live: keep.settled(part.live), ..part }));
        }
        self.reduce(statistic, Numbers { parts, target: of_items, if_none }, target)
    }

    pub(super) fn reduce(&mut self, statistic: &Statistic, numbers: Numbers, target: &Target) -> Live {
        let Numbers { mut parts, target: of_items, if_none } = numbers;
        parts.retain(|part| if_none.is_none() || !matches!(part.live, Live::Fixed(Value::NotApplicable)));
        let formulas = match target.operands(parts.iter().map(|part| part.live.clone()).collect()) {
            Ok(formulas) if formulas.is_empty() => return if_none.unwrap_or(Live::Fixed(Value::NotApplicable)),
            Ok(formulas) => formulas,
            Err(Live::Formula(_)) if if_none.is_some() => return Live::Fixed(Value::Missing),
            Err(unknown) => return unknown,
        };
        let if_none = if_none.filter(|_| formulas.iter().any(|formula| formula.marks().inapplicable));
        if statistic.gives == Gives::Count && formulas.iter().all(|formula| formula.literal.is_some()) {
            return Formula::literal(&Number::count(formulas.len()), Scale::BASE).into();
        }
        let size = size_of_values(parts.iter().map(|part| &part.value).filter(|value| **value != Value::NotApplicable));
        let is_sum = statistic.extent == Extent::Sum;
        let leader = &formulas.iter().find(|formula| formula.literal.is_none()).unwrap_or(&formulas[0]).scale;
        let scale = if is_sum { leader.absolute() } else { leader.clone() };
        let is_worded = formulas.iter().any(|formula| formula.worded.is_some());
        let mut formulas: Vec<Formula> = formulas.into_iter().map(|formula| formula.to(&scale)).collect();
        let are_cells = formulas.iter().all(|formula| formula.cell.is_some());
        if is_worded || arguments(&formulas).len() > MOST_INLINE || if_none.is_some() && !are_cells {
            formulas = self.block(parts, &of_items);
        }
        let mut result = reduced(statistic, &formulas, size);
        if of_items.unit.dimension().is_moment() && matches!(statistic.spreadsheet, Reduction::Difference(..)) {
            result = result.in_whole_milliseconds();
        }
        if is_sum && !result.scale.offset.is_zero() {
            // Each reading brings its own offset.
            let count = Formula::of(reduced(&COUNT, &formulas, size).text, Rank::Atom, Scale::BASE, &[]);
            let (steps, offset) = (result.scale.absolute(), &result.scale.offset * &result.scale.factor);
            result = Formula { scale: steps.clone(), ..result }.plus(count.times(Formula::literal(&offset, steps)));
        }
        let Some(if_none) = if_none else { return result.into() };
        let cells: Vec<Need> = formulas.iter().filter_map(|formula| formula.cell).collect();
        let mut cases = unknown_cases(&cells);
        let is_zero_anyway =
            matches!(if_none, Live::Formula(_)) && (statistic.gives == Gives::Count || cells.len() > 1);
        let none = || Formula::condition(format!("{}=0", count_of(cells.iter().map(|need| need.cell))));
        cases.push(((!is_zero_anyway).then(none), if_none));
        target.first_of(cases, without_needs(result).into())
    }

    /// Unlike the engine's, they include the caps that do not apply as exported but could.
    fn places_in(&self, domain: &Domain, place: Place) -> Vec<Place> {
        if *domain != Domain::Caps {
            return self.evaluator().items(domain, place).to_vec();
        }
        let mut places = Vec::new();
        for (index, cap) in (0..).zip(&self.test.plan.caps) {
            let place = Place { cap: Some(index), ..place.remembering(domain.index()) };
            match cap.each_fraction {
                true => places.extend(cap.fractions.iter().map(|&fraction| place.with_fraction(fraction))),
                false => places.push(place),
            }
        }
        places
    }

    /// One item's share of an aggregate, which does not apply if the item is passed over.
    fn item(
        &mut self,
        aggregate: &Aggregate,
        item: Place,
        target: &Target,
        (label, value): (String, Value),
        translate: impl FnOnce(&mut Self) -> Live,
    ) -> Part {
        let (evaluator, skipped) = (self.evaluator(), |_: &mut Self| Live::Fixed(Value::NotApplicable));
        let cap = item.cap.filter(|_| aggregate.domain == Domain::Caps);
        let subtracted = cap.map(|cap| self.test.plan.caps[usize::from(cap)].part(CapPart::Subtracted));
        let is_there = subtracted.map_or(Live::Fixed(Value::Truth(true)), |id| applying(self.read(id, item)).0);
        let filtered = |book: &mut Self| {
            let filter = aggregate.filter.as_ref().map(|filter| book.operand(filter, item));
            book.branch(filter.unwrap_or(Live::Fixed(Value::Truth(true))), target, translate, skipped)
        };
        let live = self.branch(is_there, target, filtered, skipped);
        let value = match aggregate.filter.as_ref().map(|filter| evaluator.evaluate(filter, item)) {
            _ if subtracted.is_some_and(|id| *evaluator.value(id, item) == Value::NotApplicable) => {
                Value::NotApplicable
            }
            None | Some(Value::Truth(true)) => value,
            Some(Value::Truth(false)) => Value::NotApplicable,
            Some(unknown) => unknown,
        };
        let filter = aggregate.filter.as_ref().map(|filter| format!(" where {}", self.style.formula(filter)));
        let label =
            format!("{}: {label}{}", self.wording().item_name(&aggregate.domain, item), filter.unwrap_or_default());
        Part { live, label, value }
    }

    fn described(&self, term: &Term, place: Place) -> (String, Value) {
        let Part { label, value, .. } = self.part(Live::Fixed(Value::Missing), term, place);
        (label, value)
    }

    pub(super) fn aggregate(&mut self, aggregate: &Aggregate, term: &Term, place: Place, target: &Target) -> Live {
        if let Combine::First(from) = aggregate.combine {
            return self.first(aggregate, from, term, place, target);
        }
        let items = self.places_in(&aggregate.domain, place);
        if let (Domain::Rows(table, level), true) =
            (&aggregate.domain, aggregate.values.iter().any(|value| value.kind.has_row_amount()))
            && let fault @ Value::Fault(_) = self.evaluator().evaluate(term, place)
        {
            let units =
                items.iter().filter_map(|item| self.test.rows[*table][item.rows[*level] as usize].unit.as_ref());
            if units.clone().zip(units.skip(1)).any(|(one, other)| one.dimension() != other.dimension()) {
                return Live::Fixed(fault);
            }
        }
        let if_none = |statistic| match of_no_items(statistic, &aggregate.domain, items.len()) {
            Value::Number(_) => zero(),
            other => Live::Fixed(other),
        };
        let of_items = match (aggregate.values.first(), items.first()) {
            (Some(value), Some(item)) => self.target_of(value, *item),
            _ => Target::new(&crate::quantity::Unit::none(), false),
        };
        let (needs_all, of_value) = (aggregate.needs_every_item(), of_items.where_inapplicable(lacking(aggregate)));
        let mut parts = Vec::new();
        match &aggregate.values[..] {
            [] => parts.extend(items.iter().map(|&item| {
                let one = |_: &mut Self| Formula::literal(&Number::ONE, Scale::BASE).into();
                self.item(aggregate, item, &of_items, ("1".to_string(), Value::number(Number::ONE)), one)
            })),
            [list] if matches!(list.kind, Type::List(_)) => {
                for &item in &items {
                    for Part { live, label, value } in self.list(list, item).items {
                        parts.push(self.item(aggregate, item, &of_items, (label, value), |_| of_value.settled(live)));
                    }
                }
            }
            [value] => parts.extend(items.iter().map(|&item| {
                let translate = |book: &mut Self| of_value.settled(book.translate(value, item, &of_value));
                let (label, found) = self.described(value, item);
                let found = if found == Value::NotApplicable { of_value.inapplicable.clone() } else { found };
                self.item(aggregate, item, &of_items, (label, found), translate)
            })),
            _ => {}
        }
        match aggregate.combine {
            Combine::First(_) => self.untranslatable(term),
            Combine::Logic(connective) => self.logic(connective.stops_at(), parts, Inapplicable::Never, target),
            Combine::Statistic(statistic) if statistic.of_points => {
                self.line(statistic, aggregate, &items, if_none(statistic), target)
            }
            Combine::Statistic(statistic) => {
                let if_none =
                    (!needs_all || aggregate.filter.is_some() || parts.is_empty()).then(|| if_none(statistic));
                self.reduce(statistic, Numbers { parts, target: of_items, if_none }, target)
            }
        }
    }

    /// Labels are fixed, so most filters leave one item. The others make a chain of cells, from the far end.
    fn first(
        &mut self,
        aggregate: &Aggregate,
        from: Option<(Side, usize)>,
        term: &Term,
        place: Place,
        target: &Target,
    ) -> Live {
        let (evaluator, value, of_value) = (self.evaluator(), &aggregate.values[0], self.target_of(term, place));
        let (mut chain, mut rest) = (Vec::new(), (Live::Fixed(of_no_match(aggregate)), of_no_match(aggregate)));
        for item in evaluator.candidates(&aggregate.domain, from, place) {
            let filter =
                aggregate.filter.as_ref().map_or(Live::Fixed(Value::Truth(true)), |filter| self.operand(filter, item));
            match filter {
                Live::Fixed(Value::Truth(false) | Value::NotApplicable) => continue,
                Live::Fixed(Value::Truth(true)) => rest = (self.operand(value, item), evaluator.evaluate(value, item)),
                Live::Fixed(unknown) => rest = (Live::Fixed(unknown.clone()), unknown),
                Live::Formula(_) if !matches!(term.kind, Type::Number(_) | Type::Truth) => {
                    return self.untranslatable(term);
                }
                filter => {
                    chain.push((item, filter));
                    continue;
                }
            }
            break;
        }
        for (item, filter) in chain.into_iter().rev() {
            let ((applies, filter), (further, as_exported)) = (super::translate::applying(filter), rest);
            let filtered = |book: &mut Self| {
                book.branch(filter, &of_value, |book| book.translate(value, item, &of_value), |_| further.clone())
            };
            let live = self.branch(applies, &of_value, filtered, |_| further.clone());
            let value = match Value::from(evaluator.filtered(aggregate, &item)) {
                Value::Truth(true) => evaluator.evaluate(value, item),
                Value::Truth(false) | Value::NotApplicable => as_exported,
                unknown => unknown,
            };
            let label =
                format!("{}, from {} on", self.style.formula(term), self.wording().item_name(&aggregate.domain, item));
            rest = (self.step(Part { live, label, value: value.clone() }, &of_value).into(), value);
        }
        target.settled(rest.0)
    }

    /// A least-squares line, from a block of `y` and a block of `x` that are skipped or missing in the same places.
    fn line(
        &mut self,
        statistic: &Statistic,
        aggregate: &Aggregate,
        items: &[Place],
        if_none: Live,
        target: &Target,
    ) -> Live {
        let Some(&first) = items.first() else { return if_none };
        let targets = [0, 1].map(|axis| self.target_of(&aggregate.values[axis], first));
        let mut axes = [Vec::new(), Vec::new()];
        for &item in items {
            let pair: Vec<Live> = aggregate.values.iter().map(|value| self.operand(value, item)).collect();
            let described = [0, 1].map(|axis| self.described(&aggregate.values[axis], item));
            let unknown = described.iter().map(|(_, value)| value.clone()).filter(|value| !value.is_known());
            let unknown = unknown.max_by_key(Value::precedence);
            let unknown = unknown.map(|value| if value == Value::NotApplicable { lacking(aggregate) } else { value });
            for (axis, (label, value)) in described.into_iter().enumerate() {
                let of_value = targets[axis].where_inapplicable(lacking(aggregate));
                let live = of_value.operands(pair.clone()).map_or_else(
                    |unknown| unknown,
                    |pair| {
                        let needs = pair.iter().flat_map(|side| side.needs.clone()).collect();
                        Formula { needs, cell: None, ..pair[axis].clone() }.into()
                    },
                );
                let shown = (label, unknown.clone().unwrap_or(value));
                axes[axis].push(self.item(aggregate, item, &targets[axis], shown, |_| of_value.settled(live)));
            }
        }
        let [mut ys, mut xs] = axes;
        let is_skipped = |part: &Part| matches!(part.live, Live::Fixed(Value::NotApplicable));
        let may_skip = !aggregate.needs_every_item() || aggregate.filter.is_some();
        for axis in [&mut ys, &mut xs] {
            axis.retain(|part| !(may_skip && is_skipped(part)));
        }
        if ys.is_empty() {
            return if_none;
        }
        let (ys, xs) = (self.block(ys, &targets[0]), self.block(xs, &targets[1]));
        let (y, x) = (&ys[0].scale, &xs[0].scale);
        let call = |name: &str, scale: Scale| {
            Formula::of(
                format!("{name}({},{})", arguments(&ys).join(","), arguments(&xs).join(",")),
                Rank::Atom,
                scale,
                &[],
            )
        };
        let slope = call("SLOPE", Scale::by(quotient(&y.factor, &x.factor)));
        let (Reduction::Call(name) | Reduction::Difference(name, _)) = statistic.spreadsheet;
        let result = match statistic.gives {
            Gives::Ratio => call(name, slope.scale),
            Gives::Same if x.offset.is_zero() => call(name, y.clone()),
            // The line is followed down to absolute zero.
            Gives::Same => {
                call(name, y.clone()).minus(slope.times(Formula::literal(&(&x.offset * &x.factor), x.absolute())))
            }
            Gives::Distance | Gives::Plain | Gives::Count | Gives::Answer => call(name, Scale::BASE),
        };
        let cells: Vec<Need> = ys.iter().chain(&xs).filter_map(|formula| formula.cell).collect();
        let mut cases = unknown_cases(&cells);
        let doubtful = cells.iter().filter(|need| !may_skip && need.marks.inapplicable).map(|need| need.cell);
        cases.insert(1, (any_holds(doubtful, INAPPLICABLE), Live::Fixed(Value::NotApplicable)));
        let can_be_none = may_skip && cells.iter().all(|need| need.marks.inapplicable);
        let none = || Formula::condition(format!("{}=0", count_of(cells.iter().map(|need| need.cell))));
        cases.push((can_be_none.then(none), if_none));
        target.first_of(cases, result.failing_if(true).into())
    }
}
