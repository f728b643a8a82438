//! A criterion is also judged on what the inputs of a given result come to. Only what differs then gets cells.

use typed_index_collections::ti_vec;

use super::Book;
use super::formula::{Formula, Live};
use super::guard::Target;
use super::steps::Part;
use super::translate::is_known;
use crate::plan::{Check, Place, Type, Value, VariableId};

impl Book<'_> {
    /// What is translated with the inputs in place of the given results, if that reads anything new.
    fn on_inputs<T>(&mut self, translate: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let steps = self.steps.rows.len();
        self.prefers_inputs = true;
        self.met_recomputed.set(false);
        let translated = Some(translate(self)).filter(|_| self.met_recomputed.get());
        self.prefers_inputs = false;
        if translated.is_none() {
            self.steps.rows.truncate(steps);
        }
        translated
    }

    pub(super) fn lay_out_recomputed(&mut self) {
        let (test, plan) = (self.test, &self.test.plan);
        let mut can_differ = ti_vec![false; plan.variables.len()];
        for &id in &plan.order {
            let variable = &plan.variables[id];
            let is_open = variable.is_result() && test.is_given_anywhere(id)
                || variable.reads.iter().any(|&read| can_differ[read]);
            if is_open && matches!(variable.kind, Type::Number(_) | Type::Truth) {
                let (sums, parts): (Vec<Place>, _) =
                    test.places_of(id).into_iter().partition(|&place| variable.is_sum_at(place));
                for place in parts.into_iter().chain(sums) {
                    can_differ[id] |= self.recompute(id, place).is_some();
                }
            }
        }
    }

    fn recompute(&mut self, id: VariableId, place: Place) -> Option<()> {
        let (variable, slot) = (&self.test.plan.variables[id], self.test.slot(id, place)?);
        self.work_on(&variable.about.title, &variable.about.cite, self.test.at(&variable.scope, place));
        let live = self.on_inputs(|book| {
            let (target, as_given) = (book.target_of_value(id, place), book.read(id, place));
            let live = match book.test.given(id, place) {
                None if book.entry(id, place).is_none() => {
                    book.translate(variable.definition_at(place), place, &target)
                }
                Some(_) if variable.is_result() => {
                    let computed = book.by_own_inputs(id, place);
                    book.met_recomputed.set(matches!(computed, Live::Formula(_)));
                    book.branch(is_known(&computed), &target, |_| computed, |_| as_given)
                }
                _ => as_given,
            };
            let (label, value) =
                ("From the inputs of given results".to_string(), book.evaluator().value(id, place).clone());
            match live {
                Live::Formula(_) => book.step(Part { live, label, value }, &target).into(),
                fixed => fixed,
            }
        })?;
        self.recomputed.insert(slot, live);
        Some(())
    }

    /// The check as translated, unless it fails on those inputs.
    pub(super) fn judged_on_both(&mut self, check: &Check, place: Place, as_given: Live, target: &Target) -> Live {
        if self.recomputed.is_empty() || !check.is_judged_on_inputs() {
            return as_given;
        }
        let fails = self.on_inputs(|book| match book.translate(&check.definition, place, &Target::answer()) {
            Live::Fixed(value) => Live::Fixed(Value::Truth(value == Value::Truth(false))),
            live => {
                let value = book.evaluator().evaluate(&check.definition, place);
                let part = Part { live, label: "Judged on the inputs of given results".to_string(), value };
                Formula::condition(format!("{}=\"no\"", book.step(part, &Target::answer()).needs[0].cell)).into()
            }
        });
        let fails = fails.unwrap_or(Live::Fixed(Value::Truth(false)));
        self.branch(fails, target, |_| Live::Fixed(Value::Truth(false)), |_| as_given)
    }
}
