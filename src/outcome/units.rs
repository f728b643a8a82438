//! The system of units that a test was entered in.

use std::cmp::Ordering;

use super::Outcome;
use crate::quantity::{Unit, UnitSystem};

impl Outcome {
    /// That of most of its inputs, of those that the spec gives a unit in each system. A column counts once.
    pub(crate) fn units_entered(&self) -> Option<UnitSystem> {
        let (test, mut lead) = (&self.test, 0);
        for (id, variable) in test.plan.variables.iter_enumerated().filter(|(id, _)| test.is_given_anywhere(*id)) {
            let first = test.slots_of(id).find_map(|slot| test.given_in(slot)?.text.split("; ").next());
            let words = first
                .map(|text| text.trim_start_matches(|next: char| next.is_ascii_digit() || "<+-−., ".contains(next)));
            let written = first.and_then(|text| text.split_once(' ')).map(|(_, unit)| unit);
            let Some(unit) = words.into_iter().chain(written).find_map(|text| Unit::parse(text).ok()) else { continue };
            let is_in = |system| i32::from(variable.unit_in(Some(system)).factor() == unit.factor());
            lead += is_in(UnitSystem::English) - is_in(UnitSystem::Metric);
        }
        match lead.cmp(&0) {
            Ordering::Greater => Some(UnitSystem::English),
            Ordering::Less => Some(UnitSystem::Metric),
            Ordering::Equal => None,
        }
    }
}
