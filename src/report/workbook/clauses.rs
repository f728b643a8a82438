//! What a rule's keys add to its formula: given values, ranges and the zeroing of non-detects.

use super::Book;
use super::bounds::Bounds;
use super::formula::{Formula, Live, Marks, Need};
use super::guard::{INAPPLICABLE, Target, any_error};
use super::steps::Part;
use super::translate::applying;
use crate::plan::{Clause, Op, Place, Range, Term, Value, VariableId};

impl Book<'_> {
    pub(super) fn clause(&mut self, clause: Clause, inner: &Term, place: Place, target: &Target) -> Live {
        match clause {
            Clause::UnlessGiven(id) => match self.entry(id, place) {
                Some(entry) => entry.entered(target),
                None => self.translate(inner, place, target),
            },
            Clause::InRange(id) => {
                let range = Bounds::of(&self.test.plan, inner).can_break(&self.test.plan.variables[id].range);
                let ranged = Target { range, ..target.clone() };
                match self.translate(inner, place, &ranged) {
                    Live::Formula(formula) if ranged.range != Range::default() => ranged.worded(formula).into(),
                    live => live,
                }
            }
            Clause::ZeroUnlessDetected => match self.translate(inner, place, target) {
                Live::Formula(live) if self.test.zeroes_non_detects(place) => {
                    self.zero_unless_detected(live, inner, place).into()
                }
                live => live,
            },
            Clause::MeasuredAs(table, level, dimension)
                if self.test.is_in_other_unit(table, place.rows[level], dimension) =>
            {
                Live::Fixed(Value::NotApplicable)
            }
            Clause::Unflagged | Clause::MeasuredAs(..) | Clause::Allowance => self.translate(inner, place, target),
            Clause::NeedsEveryRun => {
                let (lacks_a_run, strict) = (self.lacks_a_run(inner, place), target.where_inapplicable(Value::Missing));
                let as_missing = |book: &mut Self| strict.settled(book.translate(inner, place, &strict));
                self.branch(lacks_a_run, target, as_missing, |book| book.translate(inner, place, target))
            }
            Clause::Demanded => {
                let strict = target.where_inapplicable(any_error());
                strict.settled(self.translate(inner, place, &strict))
            }
            Clause::IfKnown => {
                let mut quiet = target.clone();
                (quiet.words.missing, quiet.words.error) = (INAPPLICABLE, INAPPLICABLE);
                match self.translate(inner, place, &quiet) {
                    Live::Formula(formula) => quiet.worded(formula).into(),
                    Live::Fixed(value) => Live::Fixed(if value.is_known() { value } else { Value::NotApplicable }),
                }
            }
        }
    }

    /// Whether a mean behind the term does not apply, although a run has a value for it.
    fn lacks_a_run(&mut self, term: &Term, place: Place) -> Live {
        let (answer, mut found) = (Target::answer(), Live::Fixed(Value::Truth(false)));
        for (whole, mean, place) in self.evaluator().means_behind(term, place) {
            let mut has_a_value = Live::Fixed(Value::Truth(false));
            for run in self.evaluator().items(&mean.domain, place) {
                for value in &mean.values {
                    let applies = applying(self.whole(value, run, &answer)).0;
                    has_a_value = self.branch(applies, &answer, |_| Live::Fixed(Value::Truth(true)), |_| has_a_value);
                }
            }
            let applies = applying(self.whole(whole, place, &answer)).0;
            let is_partial = self.branch(applies, &answer, |_| Live::Fixed(Value::Truth(false)), |_| has_a_value);
            found = self.branch(is_partial, &answer, |_| Live::Fixed(Value::Truth(true)), |_| found);
        }
        found
    }

    /// What a result's own inputs give, in a cell that does not apply unless they are all there.
    pub(super) fn by_own_inputs(&mut self, id: VariableId, place: Place) -> Live {
        let (place, nothing) = (self.test.home(id, place), Live::Fixed(Value::NotApplicable));
        let Op::Clause(_, formula) = &self.test.plan.variables[id].definition_at(place).op else { return nothing };
        if !self.test.exists(place) || !self.evaluator().has_own_inputs(id, place) {
            return nothing;
        }
        let mut target = self.target_of_value(id, place);
        target.words.missing = INAPPLICABLE;
        match self.translate(formula, place, &target) {
            Live::Fixed(Value::Missing | Value::NotApplicable) => nothing,
            live => {
                let mut value = self.evaluator().by_own_inputs(id, place);
                if let Value::Fault(fault) = &value {
                    value = Value::error(fault.cause.clone());
                }
                let part = Part { live, label: "The value that its own inputs give".to_string(), value };
                let (cell, scale) = (self.step(part, &target), super::scale::Scale::of(&target.unit));
                let need = Need { marks: Marks { inapplicable: true, ..cell.marks() }, ..cell.needs[0] };
                Formula::reference(need, scale).into()
            }
        }
    }
}
