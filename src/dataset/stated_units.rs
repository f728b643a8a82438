//! The units of a dataset that may say something else than the spec does of their values.

use std::sync::Arc;

use super::{Given, Limit, StatedUnit, Test};
use crate::plan::{CheckSource, UnitsOf, VariableId};
use crate::quantity::Unit;

impl Test {
    /// Outside excluded runs.
    pub(super) fn find_stated_units(&self) -> Vec<StatedUnit> {
        let mut found = Vec::new();
        let mut add = |of, variable: VariableId, place, unit: &Unit, span| {
            if self.plan.variables[variable].may_misfit(unit) && !self.is_excluded(place) {
                found.push(StatedUnit { of, limit: None, variable, place, unit: unit.clone(), span: Some(span) });
            }
        };
        if self.cells.iter().any(|cell| cell.doubtful_unit.is_some()) {
            for id in self.plan.variables.keys().filter(|&id| self.is_given[id]) {
                for place in self.places_of(id) {
                    if let Some(Given { doubtful_unit: Some(unit), span, .. }) = self.given(id, place) {
                        add(UnitsOf::Values, id, place, unit, *span);
                    }
                }
            }
        }
        for reported in &self.reported {
            add(UnitsOf::Reported, reported.variable, reported.place, &reported.unit, reported.span);
        }
        found.extend(self.limits.iter().flat_map(|limit| self.stated_by(limit)));
        found
    }

    /// A limit's unit is stated of each value that it is held against.
    fn stated_by(&self, limit: &Limit) -> Vec<StatedUnit> {
        if !self.plan.variables[limit.result].may_misfit(&limit.unit) {
            return Vec::new();
        }
        let (of, name, variable) = (UnitsOf::Limits, Some(Arc::from(limit.name.as_str())), limit.result);
        let span = limit.standard.is_none().then_some(limit.span);
        let at = |place| StatedUnit { of, limit: name.clone(), variable, place, unit: limit.unit.clone(), span };
        self.terms_of_limit(limit).into_iter().flatten().map(at).collect()
    }

    pub fn stated_units(&self, of: UnitsOf) -> impl Iterator<Item = &StatedUnit> {
        self.stated_units.iter().filter(move |stated| stated.of == of)
    }

    /// Those that decide whether a limit can be judged: none, if their check is waived.
    pub fn units_of_limit(&self, limit: &Limit) -> Vec<StatedUnit> {
        let source = CheckSource::Units(UnitsOf::Limits);
        let is_waived = self.waivers.iter().any(|waiver| self.plan.checks[waiver.check].source == source);
        if is_waived { Vec::new() } else { self.stated_by(limit) }
    }
}
