//! What a value was computed from.

use rustc_hash::FxHashSet;

use super::Evaluator;
use crate::dataset::Test;
use crate::plan::*;

impl<'a> Evaluator<'a> {
    /// The variable that a term names, and its own place.
    pub fn named(&self, term: &Term, place: Place) -> Option<(VariableId, Place)> {
        let (variable, place) = if let Op::Variable(reference) = term.op {
            (reference.variable, Test::aim(reference, place))
        } else if let Op::CapPart(part) = term.op {
            (self.test.plan.caps[usize::from(place.cap?)].part(part), place)
        } else {
            return None;
        };
        Some((variable, self.test.home(variable, place)))
    }

    /// The operands that evaluating a term evaluates, each with its place.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn operands<'t>(&self, term: &'t Term, place: Place) -> Vec<(&'t Term, Place)>
    where
        'a: 't,
    {
        let here = |terms: Vec<&'t Term>| terms.into_iter().map(|term| (term, place)).collect();
        match &term.op {
            Op::If(parts) => {
                let taken = self.evaluate(&parts[0], place).as_truth().map(|truth| &parts[if truth { 1 } else { 2 }]);
                here([&parts[0]].into_iter().chain(taken).collect())
            }
            Op::IfNone(parts) if self.evaluate(&parts[0], place) != Value::NotApplicable => here(vec![&parts[0]]),
            Op::Logic(connective, parts) => {
                let stops = |part: &Term| {
                    let value = self.evaluate(part, place);
                    value.as_truth() == Some(connective.stops_at()) || matches!(value, Value::Fault(_))
                };
                here(parts.iter().take(parts.iter().position(stops).map_or(parts.len(), |last| last + 1)).collect())
            }
            Op::Computed(reference) => {
                let place = self.test.home(reference.variable, Test::aim(*reference, place));
                self.formulas(reference.variable, place).into_iter().map(|formula| (formula, place)).collect()
            }
            Op::Aggregate(aggregate) => {
                let mut operands = Vec::new();
                for item in self.items(&aggregate.domain, place) {
                    operands.extend(aggregate.filter.iter().map(|filter| (filter, item)));
                    if self.passes(aggregate, item) {
                        operands.extend(aggregate.values.iter().map(|value| (value, item)));
                    }
                }
                operands
            }
            Op::Literal(_)
            | Op::Variable(_)
            | Op::CapPart(_)
            | Op::Lookup(_)
            | Op::Fact(_)
            | Op::Given(_)
            | Op::Missing(_)
            | Op::Negate(_)
            | Op::Not(_)
            | Op::Arithmetic(..)
            | Op::Power(..)
            | Op::Compare(..)
            | Op::In(..)
            | Op::IfNone(_)
            | Op::Ask(..)
            | Op::Call(..)
            | Op::Reduce(..)
            | Op::Clause(..) => here(term.parts()),
        }
    }

    /// Whether an item passes an aggregate's filter.
    pub fn passes(&self, aggregate: &Aggregate, item: Place) -> bool {
        aggregate.filter.as_ref().is_none_or(|filter| self.evaluate(filter, item) == Value::Truth(true))
    }

    /// A variable's `when` and formula, as far as computing it evaluates them.
    pub fn formulas(&self, id: VariableId, place: Place) -> Vec<&'a Term> {
        self.as_written(self.test.plan.variables[id].definition_at(place), place)
    }

    /// What the spec wrote of a definition, as far as it is evaluated.
    pub fn as_written(&self, term: &'a Term, place: Place) -> Vec<&'a Term> {
        match &term.op {
            _ if !term.is_added => vec![term],
            Op::IfNone(parts) => self.as_written(&parts[0], place),
            _ => self.operands(term, place).into_iter().flat_map(|(part, _)| self.as_written(part, place)).collect(),
        }
    }

    /// The variables that evaluating a term reads, in order, repeats included.
    pub fn reads(&self, term: &Term, place: Place, found: &mut Vec<(VariableId, Place)>) {
        match self.named(term, place) {
            Some(named) => found.push(named),
            None => {
                self.operands(term, place).into_iter().for_each(|(operand, place)| self.reads(operand, place, found))
            }
        }
    }

    /// Whether the variable's formula rests on anything that the dataset gives, options aside.
    pub fn rests_on_data(&self, id: VariableId, place: Place) -> bool {
        let (mut pending, mut seen) = (vec![(id, place)], FxHashSet::default());
        while let Some((id, place)) = pending.pop() {
            let mut reads = Vec::new();
            self.formulas(id, place).into_iter().for_each(|term| self.reads(term, place, &mut reads));
            for (read, place) in reads
                .into_iter()
                .filter(|&(read, place)| self.test.slot(read, place).is_some() && self.test.exists(place))
            {
                match self.test.given(read, place) {
                    Some(_) if self.test.plan.variables[read].role != Role::Option => return true,
                    None if seen.insert((read, place)) => pending.push((read, place)),
                    _ => {}
                }
            }
        }
        false
    }
}
