//! Every variable's value at every place, in the plan's order.

use std::sync::Arc;

use super::Evaluator;
use crate::dataset::Test;
use crate::plan::{Op, Place, Role, Term, Value, VariableId};

/// The values by slot, and the steps that they took. It stops once those are past the limit.
pub fn compute(test: &Test, prefers_inputs: bool) -> (Vec<Value>, u64) {
    let plan = &test.plan;
    let mut values = Vec::new();
    values.resize_with(test.slot_count(), || Value::NotApplicable);
    let (mut steps, most_steps) = (0, test.most_steps());
    for &id in plan.order.iter().filter(|&&id| !test.slots_of(id).is_empty()) {
        let variable = &plan.variables[id];
        if variable.role == Role::Input && variable.formula.as_ref().is_none_or(Term::is_literal) {
            copy_input(test, id, &mut values);
            continue;
        }
        if variable.definitions.iter().all(|term| Evaluator::new(test, &values, 0).never_applies(term, &variable.scope))
        {
            continue;
        }
        let (has_sums, is_given) = (!variable.by_analyte.is_empty(), test.is_given_anywhere(id));
        // A sum of analytes reads its parts, so it comes in a second pass.
        for of_sums in [false, true].into_iter().take(1 + usize::from(has_sums)) {
            test.visit_places_of(id, |place| {
                let is_due = steps <= most_steps && (!has_sums || variable.is_sum_at(place) == of_sums);
                let Some(slot) = test.slot(id, place).filter(|_| is_due) else { return };
                let evaluator = Evaluator::new(test, &values, steps).preferring_inputs(prefers_inputs);
                let value = match is_given {
                    true => evaluator.evaluate(variable.definition_at(place), place),
                    false => evaluator.computed(id, place),
                };
                (steps, values[slot]) = (evaluator.steps(), value);
            });
        }
    }
    (values, steps)
}

/// An input whose default, if it has one, is the same at every place. Most slots are of this kind.
fn copy_input(test: &Test, id: VariableId, values: &mut [Value]) {
    let mut default = None;
    test.visit_places(&test.plan.variables[id].scope, |place| {
        let Some(slot) = test.slot(id, place) else { return };
        values[slot] = match (test.given_in(slot), &default) {
            (Some(given), _) => given.value.clone(),
            (None, Some(default)) => Value::clone(default),
            (None, None) => default.insert(Evaluator::new(test, values, 0).computed(id, place)).clone(),
        };
    });
}

impl Evaluator<'_> {
    #[inline(never)]
    pub(super) fn given_or_computed(&self, id: VariableId, formula: &Term, place: &Place) -> Value {
        match self.test.is_given_anywhere(id).then(|| self.test.given(id, *place)).flatten() {
            Some(given) if self.prefers_inputs && self.test.plan.variables[id].is_result() => {
                Some(self.by_own_inputs(id, *place)).filter(Value::is_known).unwrap_or_else(|| given.value.clone())
            }
            Some(given) => given.value.clone(),
            None => self.by_formula(id, formula, place),
        }
    }

    /// What the variable's own formula gives, whether or not the dataset gives it too.
    #[inline]
    pub fn computed(&self, id: VariableId, place: Place) -> Value {
        let definition = self.test.plan.variables[id].definition_at(place);
        self.by_formula(id, if let Op::Clause(_, formula) = &definition.op { formula } else { definition }, &place)
    }

    #[inline(always)]
    fn by_formula(&self, id: VariableId, formula: &Term, place: &Place) -> Value {
        let (scope, mut value) = (&self.test.plan.variables[id].scope, self.reply(formula, place));
        match &mut value {
            // Many values are computed from each of these, so the cost of lowest terms comes back.
            Value::Number(amount) if !scope.analyte && scope.table.is_none() => amount.number = amount.number.reduced(),
            Value::Fault(fault) if fault.origin.is_none() => Arc::make_mut(fault).origin = Some((id, *place)),
            _ => {}
        }
        value
    }

    /// The same, but not applicable unless the dataset holds its inputs.
    #[inline(never)]
    pub fn by_own_inputs(&self, id: VariableId, place: Place) -> Value {
        let place = self.test.home(id, place);
        if self.test.slot(id, place).is_none() || !self.test.exists(place) {
            return Value::NotApplicable;
        }
        match self.computed(id, place) {
            Value::Missing => Value::NotApplicable,
            // An input's own error is reported where it arose, and is no matter if a given value passes it by.
            Value::Fault(fault) if fault.origin != Some((id, place)) => Value::NotApplicable,
            value if self.has_own_inputs(id, place) => value,
            _ => Value::NotApplicable,
        }
    }

    /// A table with no rows is an answer to a count, but no ground for a sum.
    pub fn has_own_inputs(&self, id: VariableId, place: Place) -> bool {
        self.test.plan.variables[id].counts || self.rests_on_data(id, place)
    }
}
