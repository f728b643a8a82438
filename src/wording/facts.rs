//! The facts that make a condition true or false, in words and numbers.

use std::fmt::Write;

use super::Wording;
use super::phrase::relation;
use crate::evaluate::{Answer, holds};
use crate::expr::Comparison;
use crate::plan::*;
use crate::quantity::{Number, Unit};

pub(super) const FIGURES: u32 = 4;
/// In parts of a formula. Longer conditions on rows are not spelt out for a tester.
const MOST_CONDITIONS: usize = 16;
const MOST_REASONS: usize = 6;
/// How many yes-or-no equations deep a reason goes.
const MOST_DEPTH: usize = 2;

fn verb(subject: &Term) -> &'static str {
    if matches!(subject.kind, Type::List(_)) { " are " } else { " is " }
}

impl Wording<'_> {
    /// `truth` is what the condition comes to.
    pub fn facts(&self, condition: &Term, place: Place, truth: bool) -> String {
        let mut out = String::with_capacity(96);
        self.reason(condition, place, truth, MOST_DEPTH, &mut out);
        out
    }

    /// The facts of a failure, without the name of a value that `said` has just spoken of.
    pub(super) fn facts_after(&self, said: &str, condition: &Term, place: Place) -> String {
        let (facts, said) = (self.facts(condition, place, false), said.to_lowercase());
        let is_one_fact = matches!(condition.op, Op::Compare(..) | Op::Call(..)) && self.style.titles;
        let bare = |part: &Term| {
            let name = self.test.plan.variables[self.named(part, place)?.0].name();
            let rest = facts.strip_prefix(&*self.phrase(part))?.strip_prefix(verb(part))?;
            (name.split('_').all(|word| said.contains(word)) && rest.contains(", ")).then(|| rest.to_string())
        };
        condition.parts().into_iter().filter(|_| is_one_fact).find_map(bare).unwrap_or(facts)
    }

    /// States the facts that give a condition the truth that it has.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn reason(&self, term: &Term, place: Place, truth: bool, depth: usize, out: &mut String) {
        let has_truth = |term: &Term, place: Place| match self.decide(term, &place) {
            Answer::Yes => truth,
            Answer::No => !truth,
            Answer::Missing | Answer::NotApplicable | Answer::Fault(_) => false,
        };
        match &term.op {
            Op::Not(inner) => self.reason(inner, place, !truth, depth, out),
            Op::Compare(operands, comparisons) => self.comparison(term, operands, comparisons, place, out),
            Op::Call(function, arguments) if function.spreadsheet == Spreadsheet::Within => {
                self.nearness(term, arguments, place, truth, out)
            }
            Op::If(_) | Op::IfNone(_) | Op::At(..) | Op::Clause(..)
                if let Some((branch, place)) = self.operands(term, place).pop() =>
            {
                self.reason(branch, place, truth, depth, out);
            }
            Op::Logic(connective, parts) => {
                let most = if truth && *connective == Connective::Any { 1 } else { usize::MAX };
                let told = match self.style.titles {
                    true => self.telling(*connective, parts, place, truth),
                    false => parts.iter().filter(|part| has_truth(part, place)).take(most).collect(),
                };
                for (index, part) in told.into_iter().take(most).enumerate() {
                    out.push_str(if index > 0 { "; " } else { "" });
                    if index == MOST_REASONS {
                        return out.push_str("and more");
                    }
                    self.reason(part, place, truth, depth, out);
                }
            }
            Op::Aggregate(aggregate)
                if let (Combine::Logic(connective), [inner]) = (aggregate.combine, &aggregate.values[..]) =>
            {
                let (mut first, mut others) = (None, 0);
                self.visit_sifted(aggregate, &place, |&item| {
                    if self.passes(aggregate, item) && has_truth(inner, item) {
                        others += usize::from(*first.get_or_insert(item) != item);
                    }
                });
                let Some(first) = first.filter(|_| truth || connective == Connective::All) else {
                    return match truth.then(|| self.passed_over(aggregate, place)).flatten() {
                        Some(words) => out.push_str(&words),
                        None => self.nothing_in(aggregate, Some(inner).filter(|_| !truth), out),
                    };
                };
                if others > 0 && truth && connective == Connective::All {
                    let _ = write!(out, "{} holds in all {} cases", self.phrase(inner), others + 1);
                    return;
                }
                let _ = write!(out, "in {}, ", self.item_name(&aggregate.domain, first));
                self.reason(inner, first, truth, depth, out);
                if others > 0 {
                    let _ = write!(out, " (and likewise in {others} more)");
                }
            }
            Op::Aggregate(aggregate) if let Combine::First(_) = aggregate.combine => {
                match self.items_of(aggregate, place).pop().filter(|&item| self.passes(aggregate, item)) {
                    Some(item) => {
                        let _ = write!(out, "in {}, ", self.item_name(&aggregate.domain, item));
                        self.reason(&aggregate.values[0], item, truth, depth, out);
                    }
                    None => self.nothing_in(aggregate, None, out),
                }
            }
            Op::In(member, labels) => {
                let _ = write!(
                    out,
                    "{} is {}",
                    self.phrase(member),
                    self.show(&self.evaluate(member, place), &Unit::none(), FIGURES)
                );
                if !truth {
                    out.extend([
                        ", not ",
                        &crate::source::listed(labels.iter().map(|&label| self.name_of_label(label)), "or"),
                    ]);
                }
            }
            Op::Given(reference) => {
                out.extend([&*self.name_of(reference.variable), if truth { " is given" } else { " is not given" }])
            }
            Op::Fact(Fact::HasRows(table)) => {
                out.push_str(if self.style.titles { "the table of " } else { "" });
                out.extend([&*self.name_of_table(*table), if truth { " has rows" } else { " has no rows" }])
            }
            Op::Call(function, arguments) if function.spreadsheet == Spreadsheet::Detected => {
                out.extend([&*self.phrase(&arguments[0]), if truth { " is detected" } else { " is not detected" }])
            }
            Op::Ask(Question::Applies | Question::MayApply, operand) => {
                out.extend([&*self.phrase(operand), if truth { " applies" } else { " does not apply" }])
            }
            Op::Ask(Question::Known, operand) => {
                out.extend([&*self.phrase(operand), if truth { " is known" } else { " is not known" }])
            }
            Op::Ask(..)
            | Op::At(..)
            | Op::Literal(_)
            | Op::Variable(_)
            | Op::CapPart(_)
            | Op::Lookup(_)
            | Op::Fact(_)
            | Op::Computed(_)
            | Op::Missing(_)
            | Op::Negate(_)
            | Op::Arithmetic(..)
            | Op::Power(..)
            | Op::If(_)
            | Op::IfNone(_)
            | Op::Call(..)
            | Op::Reduce(..)
            | Op::Aggregate(_)
            | Op::Clause(..) => {
                if self.style.titles {
                    return self.answer(term, place, truth, depth, out);
                }
                out.extend([&*self.phrase(term), if truth { " is yes" } else { " is no" }]);
                // Working that is in order is no news, and would be most of a result. `explain` shows it.
                let is_worth_opening = |id: VariableId| depth > 0 && !(truth && self.test.plan.variables[id].working);
                let computed = self
                    .named(term, place)
                    .filter(|&(id, place)| is_worth_opening(id) && self.test.given(id, place).is_none());
                if let Some((id, place)) = computed
                    && let Some(formula) = self.formulas(id, place).pop().filter(|formula| !formula.is_literal())
                {
                    out.push_str(" (");
                    self.reason(formula, place, truth, depth - 1, out);
                    out.push(')');
                }
            }
        }
    }

    /// For a tester, a yes or no that was worked out is told by its facts alone.
    fn answer(&self, term: &Term, place: Place, truth: bool, depth: usize, out: &mut String) {
        let Some((id, place)) = self.named(term, place) else {
            return out.push_str(&if truth { self.phrase(term).into_owned() } else { self.denied(term) });
        };
        let is_worked_out = self.test.plan.variables[id].role == Role::Equation && self.test.given(id, place).is_none();
        let formula = (is_worked_out && depth > 0).then(|| self.formulas(id, place).pop()).flatten();
        match formula.filter(|formula| !formula.is_literal()) {
            Some(formula) => self.reason(formula, place, truth, depth - 1, out),
            None => out.extend(["the answer to ", &self.phrase(term), if truth { " is yes" } else { " is no" }]),
        }
    }

    fn nothing_in(&self, aggregate: &Aggregate, condition: Option<&Term>, out: &mut String) {
        match &aggregate.domain {
            Domain::Rows(table, _) => out.extend(["there is no row of ", &self.name_of_table(*table)]),
            Domain::Runs | Domain::AllRuns => out.push_str("there is no run"),
            Domain::Blanks(Some(SampleKind::FieldBlank)) => out.push_str("there is no field blank"),
            Domain::Blanks(Some(_)) => out.push_str("there is no reagent blank"),
            Domain::Blanks(None) => out.push_str("there is no blank"),
            Domain::Fractions(_) => out.push_str("there is no fraction"),
            Domain::Analytes(_) => out.push_str("there is no analyte"),
            Domain::Caps => out.push_str("there is no blank correction"),
        }
        if let Combine::First(Some((side, _))) = aggregate.combine {
            out.push_str(if side == Side::Before { " before it" } else { " after it" });
        }
        let mut joint = " where ";
        for term in aggregate.filter.iter().chain(condition) {
            if self.style.titles && term.all_parts().nth(MOST_CONDITIONS).is_some() {
                return out.push_str(if joint == " where " { " that fits" } else { " and the rest fits" });
            }
            out.extend([std::mem::replace(&mut joint, ", and "), &self.phrase(term)]);
        }
        if aggregate.filter.is_none() && condition.is_none() {
            out.push_str(" to judge");
        }
    }

    /// `points row 3`, `fraction 1A`.
    pub fn item_name(&self, domain: &Domain, item: Place) -> String {
        let (test, none) = (self.test, Place::default());
        match domain {
            Domain::Runs | Domain::AllRuns | Domain::Blanks(_) => {
                test.at_in(None, Place { sample: item.sample, ..none }).to_string()
            }
            Domain::Fractions(_) => test.at_in(None, Place { fraction: item.fraction, ..none }).to_string(),
            Domain::Analytes(_) => test.at_in(None, Place { analyte: item.analyte, ..none }).to_string(),
            Domain::Rows(table, level) => {
                self.name_of_place(test.at_in(Some(*table), none.with_row(0, item.rows[*level] as usize)))
            }
            Domain::Caps => match item.cap.map(|cap| &test.plan.caps[usize::from(cap)]) {
                Some(cap) if !cap.each_fraction && self.style.titles => super::mid_sentence(&cap.about.title),
                Some(cap) if !cap.each_fraction => format!("the cap {}", cap.about.id),
                _ => test.at_in(None, Place { fraction: item.fraction, ..none }).to_string(),
            },
        }
    }

    /// `110 %` for a literal, and `allowed_leak_rate (0.02 cfm)` for anything else.
    fn describe(&self, term: &Term, shown: &str, out: &mut String) {
        if term.is_literal() || self.is_intricate(term) {
            out.push_str(shown)
        } else {
            out.extend([&*self.phrase(term), " (", shown, ")"])
        }
    }

    fn comparison(&self, term: &Term, operands: &[Term], comparisons: &[Comparison], place: Place, out: &mut String) {
        let values: smallvec::SmallVec<[Value; 3]> =
            operands.iter().map(|operand| self.evaluate(operand, place)).collect();
        let broken = (0..comparisons.len()).find(|&link| !holds(comparisons[link], &values[link], &values[link + 1]));
        let unit = self.unit_of(term, place);
        let mut subject = None;
        for link in broken.map_or(0..comparisons.len(), |link| link..link + 1) {
            let is_mirrored = link == 0 && (comparisons.len() > 1 || operands[0].is_literal());
            let (this, other, comparison) =
                if is_mirrored { (1, 0, comparisons[0].mirrored()) } else { (link, link + 1, comparisons[link]) };
            let numbers = values[this].as_number().zip(values[other].as_number());
            let figures = numbers
                .filter(|_| broken.is_some())
                .map_or(FIGURES, |(this, other)| unit.reading(this).figures_apart_from(&unit.reading(other), FIGURES));
            if subject.replace(this) == Some(this) {
                out.push_str(" and ");
            } else {
                out.extend([
                    if link > 0 && broken.is_none() { "; " } else { "" },
                    &self.phrase(&operands[this]),
                    verb(&operands[this]),
                ]);
                out.push_str(&self.show(&values[this], &unit, figures));
                if values[this] == values[other] && operands[other].is_literal() && comparisons == [Comparison::Equal] {
                    continue;
                }
                out.push_str(", ");
            }
            if let ([Value::Number(low), _, high], [Comparison::AtMost, Comparison::AtMost]) =
                (&values[..], comparisons)
                && broken.is_some()
                && this == 1
                && self.style.titles
            {
                let low = unit.reading(&low.number).show(figures);
                return out.extend(["outside ", &low, " to ", &self.show(high, &unit, figures)]);
            }
            out.extend([relation(comparison, broken.is_none(), operands[this].kind), " "]);
            self.describe(&operands[other], &self.show(&values[other], &unit, figures), out);
        }
    }

    fn nearness(&self, term: &Term, arguments: &[Term], place: Place, truth: bool, out: &mut String) {
        let [found, target, share] = [0, 1, 2].map(|index| self.evaluate(&arguments[index], place));
        let (Some(target), Some(share)) = (target.as_number(), share.as_number()) else { return };
        let unit = self.unit_of(term, place);
        let percent = |share: &Number| share * &Number::integer(100);
        let furthest = found.amounts().iter().map(|amount| (&amount.number - target).abs()).max();
        let off = furthest.and_then(|furthest| furthest.over(&target.abs())).map(|off| percent(&off));
        let figures = off.as_ref().filter(|_| !truth).map_or(3, |off| off.figures_apart_from(&percent(share), 3));
        out.extend([&*self.phrase(&arguments[0]), verb(&arguments[0]), &self.show(&found, &unit, figures + 1), ", "]);
        if let Some(off) = off {
            out.extend([if found.amounts().len() > 1 { "up to " } else { "" }, &off.show(figures), " % "]);
        }
        out.push_str("from ");
        self.describe(&arguments[1], &self.style.quantity(target, &unit, figures + 1), out);
        out.extend([if truth { ", within " } else { ", beyond " }, &percent(share).show(figures + 1), " %"]);
    }
}
