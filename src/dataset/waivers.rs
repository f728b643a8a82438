//! Reading a waiver, and which checks it reaches.

use super::file::WaiverEntry;
use super::index::require_indices;
use super::{Test, Waiver};
use crate::plan::Place;
use crate::source::Problem;

impl Waiver {
    pub fn reaches(&self, test: &Test, check: usize, place: Place) -> bool {
        let checks = &test.plan.checks;
        checks[self.check].about.id == checks[check].about.id && test.matches(self.indices, &checks[check].scope, place)
    }
}

pub(super) fn waiver(test: &Test, entry: &WaiverEntry) -> Result<Waiver, Problem> {
    let plan = &test.plan;
    let unknown = || {
        Problem::unknown(
            "check",
            &entry.check,
            entry.check.span,
            plan.checks.iter().map(|check| check.about.id.as_str()),
        )
    };
    let check = plan.find_check(&entry.check).ok_or_else(unknown)?;
    let indices = test.indices(
        [&entry.run, &entry.blank, &entry.fraction, &entry.analyte, &entry.table, &entry.row].map(Option::as_ref),
    )?;
    // A given value and a given column of the same name have checks of the same id.
    let fits = |&other: &usize| {
        plan.checks[other].about.id == plan.checks[check].about.id
            && require_indices(test, &entry.check, &plan.checks[other].scope, indices, true).is_ok()
    };
    let check = (0..plan.checks.len()).rfind(fits).unwrap_or(check);
    require_indices(test, &entry.check, &plan.checks[check].scope, indices, true)?;
    Ok(Waiver { check, indices, reason: entry.reason.to_string() })
}
