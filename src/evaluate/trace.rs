//! What a value was computed from.

use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

use super::{Answer, Evaluator};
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
    pub fn operands<'t>(&self, term: &'t Term, place: Place) -> SmallVec<[(&'t Term, Place); 3]>
    where
        'a: 't,
    {
        let here = |terms: SmallVec<[&'t Term; 4]>| terms.into_iter().map(|term| (term, place)).collect();
        match &term.op {
            Op::If(parts) => {
                let taken = self.evaluate(&parts[0], place).as_truth().map(|truth| &parts[if truth { 1 } else { 2 }]);
                here([&parts[0]].into_iter().chain(taken).collect())
            }
            Op::IfNone(parts) if self.evaluate(&parts[0], place) != Value::NotApplicable => here(smallvec![&parts[0]]),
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
            Op::At(to, inner) => smallvec![(&**inner, self.moved(*to, place))],
            Op::Aggregate(aggregate) => {
                let mut operands = SmallVec::new();
                for item in self.items_of(aggregate, place) {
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
        matches!(self.filtered(aggregate, &item), Answer::Yes)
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

    /// The same, without the rows that an aggregate passes over as another analyte's.
    pub fn pertinent_reads(&self, term: &Term, place: Place, found: &mut Vec<(VariableId, Place)>) {
        match (&term.op, self.named(term, place)) {
            (_, Some(named)) => found.push(named),
            (Op::Aggregate(aggregate), _) if !matches!(aggregate.combine, Combine::First(_)) => {
                self.visit_sifted(aggregate, &place, |&item| {
                    let values = aggregate.values.iter().filter(|_| self.passes(aggregate, item));
                    aggregate.filter.iter().chain(values).for_each(|part| self.pertinent_reads(part, item, found));
                });
            }
            _ => self.operands(term, place).into_iter().for_each(|(part, at)| self.pertinent_reads(part, at, found)),
        }
    }

    /// Whether the variable's formula rests on anything that the dataset gives, options aside.
    pub fn rests_on_data(&self, id: VariableId, place: Place) -> bool {
        !self.given_behind(&self.formulas(id, place), place, 1).is_empty()
    }

    /// What the dataset gives behind a term, options aside: the nearest first, and each once.
    pub fn sources(&self, term: &Term, place: Place) -> Vec<(VariableId, Place)> {
        self.given_behind(&[term], place, usize::MAX)
    }

    fn given_behind(&self, terms: &[&Term], place: Place, enough: usize) -> Vec<(VariableId, Place)> {
        let (test, mut reads, mut seen, mut found) = (self.test, Vec::new(), FxHashSet::default(), Vec::new());
        terms.iter().for_each(|term| self.reads(term, place, &mut reads));
        let mut next = 0;
        while let Some(&(id, place)) = reads.get(next).filter(|_| found.len() < enough) {
            next += 1;
            if test.slot(id, place).is_none() || !test.exists(place) || !seen.insert((id, place)) {
                continue;
            }
            let (variable, is_given) = (&test.plan.variables[id], test.given(id, place).is_some());
            if !is_given || self.prefers_inputs && variable.is_result() && self.by_own_inputs(id, place).is_known() {
                self.formulas(id, place).into_iter().for_each(|term| self.reads(term, place, &mut reads));
            } else if variable.role != Role::Option {
                found.push((id, place));
            }
        }
        found
    }

    /// The arithmetic over the runs behind a term, whichever way its conditions go.
    pub fn means_behind<'t>(&self, term: &'t Term, place: Place) -> Vec<(&'t Term, &'t Aggregate, Place)>
    where
        'a: 't,
    {
        let (mut pending, mut seen, mut means) = (vec![(term, place)], FxHashSet::default(), Vec::new());
        while let Some((term, place)) = pending.pop() {
            if let Some((id, place)) = self.named(term, place) {
                let variable = &self.test.plan.variables[id];
                if variable.rests_on_mean && self.test.given(id, place).is_none() && seen.insert((id, place)) {
                    pending.push((variable.definition_at(place), place));
                }
            } else if let Op::Aggregate(aggregate) = &term.op {
                means.extend(aggregate.needs_every_item().then_some((term, &**aggregate, place)));
                pending.extend(self.operands(term, place));
            } else {
                let place = if let Op::At(to, _) = term.op { self.moved(to, place) } else { place };
                pending.extend(term.parts().into_iter().map(|part| (part, place)));
            }
        }
        means
    }

    /// The values that do not apply to a run, where a mean behind the term has them for another.
    pub fn lacking_runs<'t>(&self, term: &'t Term, place: Place) -> Vec<(&'t Term, Place)>
    where
        'a: 't,
    {
        let mut lacking = Vec::new();
        for (_, mean, place) in self.means_behind(term, place) {
            let runs = self.items(&mean.domain, place).into_iter().filter(|&run| self.passes(mean, run));
            let values = runs.flat_map(|run| mean.values.iter().map(move |value| (value, run)));
            let (without, with): (Vec<_>, Vec<_>) =
                values.partition(|&(value, run)| self.evaluate(value, run) == Value::NotApplicable);
            lacking.extend(without.into_iter().filter(|_| !with.is_empty()));
        }
        lacking
    }
}
