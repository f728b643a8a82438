//! What a rule's keys add to its formula: given values, ranges and the zeroing of non-detects.

use super::Book;
use super::bounds::Bounds;
use super::formula::{Formula, Live, Marks, Need};
use super::guard::{INAPPLICABLE, Target};
use super::steps::Part;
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
            Clause::Unflagged | Clause::MeasuredAs(..) => self.translate(inner, place, target),
        }
    }

    /// What a result's own inputs give, in a cell that does not apply unless they are all there.
    pub(super) fn from_own_inputs(&mut self, id: VariableId, place: Place, term: &Term) -> Live {
        let (place, nothing) = (self.test.home(id, place), Live::Fixed(Value::NotApplicable));
        let Op::Clause(_, formula) = &self.test.plan.variables[id].definition_at(place).op else { return nothing };
        if !self.test.exists(place) || !self.evaluator().rests_on_data(id, place) {
            return nothing;
        }
        let mut target = self.target_of_value(id, place);
        target.words.missing = INAPPLICABLE;
        match self.translate(formula, place, &target) {
            Live::Fixed(Value::Missing | Value::NotApplicable) => nothing,
            live => {
                let mut value = self.evaluator().from_own_inputs(id, place);
                if let Value::Fault(fault) = &value {
                    value = Value::error(fault.cause.clone());
                }
                let part = Part { live, label: self.style.formula(term).into_owned(), value };
                let (cell, scale) = (self.step(part, &target), super::scale::Scale::of(&target.unit));
                let need = Need { marks: Marks { inapplicable: true, ..cell.marks() }, ..cell.needs[0] };
                Formula::reference(need, scale).into()
            }
        }
    }
}
