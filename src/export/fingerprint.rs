//! A result in a few bytes, so that it can be held against another without both being in memory.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::outcome::Outcome;
use crate::quantity::Number;
use crate::source::listed;

const PARTS: [&str; 6] = ["verdict", "values", "checks", "missing", "limits", "reported"];

/// A hash of each of those parts, without its wording.
pub struct Fingerprint([u64; PARTS.len()]);

impl Fingerprint {
    pub fn of(outcome: &Outcome) -> Fingerprint {
        let (test, plan) = (&outcome.test, outcome.plan());
        let mut hashers = PARTS.map(|_| DefaultHasher::new());
        let [verdict, values, checks, missing, limits, reported] = &mut hashers;
        let bits = |number: Option<&Number>| number.map(|number| number.to_f64().to_bits());
        outcome.verdict().hash(verdict);
        for id in plan.variables.keys().filter(|&id| plan.variables[id].is_result()) {
            test.visit_places_of(id, |place| {
                if let Some(item) = outcome.value_item(id, place) {
                    (id, item.at, item.value.to_bits(), item.unit, item.detection, item.governed_by, item.given)
                        .hash(values);
                }
            });
        }
        for judged in &outcome.judged {
            let (at, waiver) = (test.at(&plan.checks[judged.check].scope, judged.place), judged.waiver);
            let reason = waiver.map(|waiver| &test.waivers[waiver].reason);
            (judged.check, at, judged.status, reason, test.is_excluded(judged.place)).hash(checks);
        }
        outcome.missing().iter().for_each(|gap| (gap.name(test), gap.at(test)).hash(missing));
        for (limit, result) in test.limits.iter().zip(&outcome.limits) {
            let numbers = [result.value.as_ref(), Some(&limit.max)].map(bits);
            (&limit.name, numbers, limit.unit.text(), result.status).hash(limits);
        }
        for (printed, result) in test.reported.iter().zip(&outcome.reported) {
            let (at, numbers) = (
                test.at(&plan.variables[printed.variable].scope, printed.place),
                [result.computed.as_ref(), Some(&printed.value)],
            );
            (printed.variable, at, numbers.map(bits), printed.unit.text(), result.status).hash(reported);
        }
        Fingerprint(hashers.map(|hasher| hasher.finish()))
    }

    /// The parts that differ, in words.
    pub fn differences(&self, other: &Fingerprint) -> Option<String> {
        let differing = (0..PARTS.len()).filter(|&part| self.0[part] != other.0[part]).map(|part| PARTS[part]);
        Some(listed(differing, "and")).filter(|parts| !parts.is_empty())
    }
}
