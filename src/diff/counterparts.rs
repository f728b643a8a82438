//! Where the other spec's outcome has the same value or check, found by index so that no name need be built.

use std::hash::Hash;

use rustc_hash::FxHashMap;
use typed_index_collections::TiVec;

use super::side::Side;
use crate::dataset::Test;
use crate::outcome::Judged;
use crate::plan::{Place, Scope, TableId, VariableId};

/// For each index of one side, that of the other.
type Indices<Id = usize> = TiVec<Id, Option<Id>>;

pub struct Counterparts<'a> {
    from: &'a Test,
    to: &'a Test,
    variables: Indices<VariableId>,
    checks: Indices,
    samples: Indices,
    fractions: Indices,
    analytes: Indices,
    tables: Indices<TableId>,
}

fn matched<K: Hash + Eq, Id: From<usize>>([from, to]: [&Side; 2], names: impl Fn(&Side) -> Vec<K>) -> Indices<Id> {
    let there: FxHashMap<K, usize> = names(to).into_iter().zip(0..).collect();
    names(from).iter().map(|name| there.get(name).copied().map(Id::from)).collect()
}

/// Rules with other indices have no place in common.
fn indices_of(side: &Side, scope: &Scope) -> (bool, bool, bool, Option<String>) {
    (scope.has_sample(), scope.has_fraction(), scope.analyte, scope.table.map(|table| side.keys.table(table)))
}

impl<'a> Counterparts<'a> {
    pub fn new(from: &Side<'a>, to: &Side<'a>) -> Counterparts<'a> {
        let sides = [from, to];
        Counterparts {
            from: &from.outcome.test,
            to: &to.outcome.test,
            variables: matched(sides, |side| {
                let variables = side.keys.plan.variables.iter_enumerated();
                variables.map(|(id, variable)| (side.name_of_value(id), indices_of(side, &variable.scope))).collect()
            }),
            checks: matched(sides, |side| {
                let checks = side.keys.plan.checks.iter().enumerate();
                checks.map(|(index, check)| (side.name_of_check(index), indices_of(side, &check.scope))).collect()
            }),
            samples: matched(sides, |side| {
                let test = &side.outcome.test;
                test.samples
                    .iter()
                    .zip(0..)
                    .map(|(sample, index)| (index < test.run_count, sample.id.clone()))
                    .collect()
            }),
            fractions: matched(sides, |side| {
                (0..side.keys.plan.fractions.len()).map(|index| side.keys.fraction(index)).collect()
            }),
            analytes: matched(sides, |side| {
                (0..side.keys.plan.analytes.len()).map(|index| side.keys.analyte(index)).collect()
            }),
            tables: matched(sides, |side| side.keys.plan.tables.keys().map(|table| side.keys.table(table)).collect()),
        }
    }

    pub fn value(&self, id: VariableId, place: Place) -> Option<(VariableId, Place)> {
        Some((self.variables[id]?, self.place(&self.from.plan.variables[id].scope, place)?))
    }

    pub fn check(&self, judged: &Judged) -> Option<(usize, Place)> {
        Some((self.checks[judged.check]?, self.place(&self.from.plan.checks[judged.check].scope, judged.place)?))
    }

    fn place(&self, scope: &Scope, place: Place) -> Option<Place> {
        let across = |own: Option<usize>, indices: &Indices| match own {
            Some(own) => indices[own].map(|there| Some(there as u16)),
            None => Some(None),
        };
        let there = Place {
            sample: across(place.sample(), &self.samples)?,
            fraction: across(place.fraction(), &self.fractions)?,
            analyte: across(place.analyte(), &self.analytes)?,
            ..Place::default()
        };
        let Some(own) = scope.table else { return Some(there) };
        let (table, number) = (self.tables[own]?, self.from.rows[own][place.row()].number);
        let row = self.to.rows_of(table, there.sample()).nth(number - 1)?;
        Some(self.to.place_of_row(table, row)).filter(|found| found.sample == there.sample)
    }
}
