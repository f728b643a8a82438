//! Which absent inputs kept a value from being computed.

use rustc_hash::FxHashSet;

use super::Evaluator;
use crate::dataset::{At, Test};
use crate::plan::*;

/// Something that the dataset lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Gap {
    Value(Place, VariableId),
    /// A table with no rows.
    Rows(Place, TableId),
    /// A value of a run or blank that the test does not have.
    Nowhere(VariableId),
}

impl Gap {
    pub fn name(self, test: &Test) -> &str {
        match self {
            Gap::Value(_, variable) | Gap::Nowhere(variable) => test.plan.variables[variable].name(),
            Gap::Rows(_, table) => &test.plan.tables[table].about.id,
        }
    }

    pub fn at(self, test: &Test) -> At<'_> {
        match self {
            Gap::Value(place, variable) => test.at(&test.plan.variables[variable].scope, place),
            Gap::Rows(place, _) => test.at_in(None, place),
            Gap::Nowhere(_) => At::default(),
        }
    }
}

/// Gaps in the order found, each once.
#[derive(Default)]
pub struct Gaps {
    pub found: Vec<Gap>,
    seen: FxHashSet<Gap>,
    traced: FxHashSet<(VariableId, Place)>,
    /// A stack of its own, since a chain of equations may be of any length.
    pending: Vec<(VariableId, Place)>,
}

impl Gaps {
    pub fn sorted(mut self) -> Vec<Gap> {
        self.found.sort_unstable();
        self.found
    }

    fn add(&mut self, gap: Gap) {
        if self.seen.insert(gap) {
            self.found.push(gap);
        }
    }
}

impl Evaluator<'_> {
    pub fn gaps_of_value(&self, id: VariableId, place: Place, gaps: &mut Gaps, enough: usize) {
        gaps.pending.push((id, place));
        self.follow(gaps, enough);
    }

    /// For a term that is missing.
    pub fn gaps_of_term(&self, term: &Term, place: Place, gaps: &mut Gaps, enough: usize) {
        self.open(term, place, gaps);
        gaps.pending.reverse();
        self.follow(gaps, enough);
    }

    fn follow(&self, gaps: &mut Gaps, enough: usize) {
        while let Some((id, place)) = gaps.pending.pop().filter(|_| gaps.found.len() < enough) {
            let variable = &self.test.plan.variables[id];
            if variable.role == Role::Input || self.test.given(id, place).is_some() {
                gaps.add(Gap::Value(place, id));
            } else if !gaps.traced.insert((id, place)) {
            } else if variable.entered && !self.rests_on_data(id, place) {
                gaps.add(Gap::Value(place, id));
            } else {
                let before = gaps.pending.len();
                let missing =
                    self.formulas(id, place).into_iter().filter(|term| self.evaluate(term, place) == Value::Missing);
                missing.for_each(|term| self.open(term, place, gaps));
                gaps.pending[before..].reverse();
            }
        }
        gaps.pending.clear();
    }

    /// Notes the names and tables for which a term is missing.
    fn open(&self, term: &Term, place: Place, gaps: &mut Gaps) {
        if let Some(named) = self.named(term, place) {
            return gaps.pending.push(named);
        }
        let mut operands = self.operands(term, place);
        operands.retain(|&mut (operand, place)| self.evaluate(operand, place) == Value::Missing);
        match &term.op {
            _ if !operands.is_empty() => {
                operands.into_iter().for_each(|(operand, place)| self.open(operand, place, gaps))
            }
            Op::Clause(Clause::NeedsEveryRun, inner) => {
                let mut reads = Vec::new();
                self.lacking_runs(inner, place).into_iter().for_each(|(value, run)| self.reads(value, run, &mut reads));
                reads.retain(|&(id, place)| *self.value(id, place) == Value::NotApplicable);
                reads.into_iter().for_each(|(id, place)| gaps.add(Gap::Value(place, id)));
            }
            Op::Missing(variable) => gaps.add(match self.test.slot(*variable, place) {
                Some(_) => Gap::Value(self.test.home(*variable, place), *variable),
                None => Gap::Nowhere(*variable),
            }),
            Op::Aggregate(aggregate) if let Domain::Rows(table, _) = aggregate.domain => {
                let sample = place.sample.filter(|_| self.test.plan.tables[table].per_run);
                gaps.add(Gap::Rows(Place { sample, ..Place::default() }, table));
            }
            // A list is too short for what is asked of it.
            _ => {
                let mut reads = Vec::new();
                self.reads(term, place, &mut reads);
                let lists =
                    reads.into_iter().filter(|&(id, _)| matches!(self.test.plan.variables[id].kind, Type::List(_)));
                lists.for_each(|(id, place)| gaps.add(Gap::Value(place, id)));
            }
        }
    }
}
