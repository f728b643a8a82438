//! What the next bundled edition would make of a test, since those in between are not known.

use std::collections::BTreeSet;

use super::{Method, Methods};
use crate::dataset::{Dataset, Strictness, Test};
use crate::outcome::{Outcome, Status};
use crate::source::{Code, Error, Span, listed};

impl Methods {
    fn next_edition(&self, method: &Method, dataset: &Dataset) -> Option<Method> {
        let versions = self.catalog.versions(method.id(), Span::NOWHERE).ok()?;
        let next = versions.into_iter().find(|listing| listing.effective > method.plan.spec.listing.effective)?;
        self.listed(next).ok()?.under_regulation(&mut dataset.clone()).ok()
    }

    /// For a test whose date chose its version.
    pub(super) fn edition_notice(&self, method: &Method, outcome: &Outcome) -> String {
        let (name, dataset) = (method.plan.name(), &outcome.test.dataset);
        let chosen = format!("{name} was chosen by date; amendments up to the next bundled version are not included.");
        let later = self
            .next_edition(method, dataset)
            .and_then(|next| Test::bind(&next.plan, dataset, Strictness::Lenient).and_then(Outcome::of).ok());
        let Some(later) = later else { return chosen };
        let failures = |outcome: &Outcome| -> BTreeSet<(String, String, String)> {
            let failed = outcome.counted().filter(|judged| matches!(judged.status, Status::Fail | Status::Waived));
            let described = failed.map(|judged| {
                let check = &outcome.plan().checks[judged.check];
                (
                    check.about.id.to_string(),
                    check.about.title.clone(),
                    outcome.test.at(&check.scope, judged.place).to_string(),
                )
            });
            described.collect()
        };
        let only_in = |one: &BTreeSet<(String, String, String)>, other: &BTreeSet<(String, String, String)>| {
            let others: BTreeSet<_> = other.iter().map(|(id, _, at)| (id, at)).collect();
            let own = one.iter().filter(|(id, _, at)| !others.contains(&(id, at)));
            listed(own.map(|(id, title, _)| format!("“{title}” (`{id}`)")).collect::<BTreeSet<_>>(), "and")
        };
        let (here, there) = (failures(outcome), failures(&later));
        let differences = [("would not fail", only_in(&here, &there)), ("would also fail", only_in(&there, &here))];
        let mut said: Vec<String> = differences
            .iter()
            .filter(|(_, list)| !list.is_empty())
            .map(|(verb, list)| format!("it {verb} {list}"))
            .collect();
        said.extend((later.verdict() != outcome.verdict()).then(|| format!("it would be {}", later.verdict().name())));
        let said = if said.is_empty() { "its findings would be the same".to_string() } else { said.join("; ") };
        format!("{chosen} Under {}, {said}.", later.plan().name())
    }

    /// Points to the next edition, if that knows what this one refused.
    pub(super) fn with_edition_advice(&self, error: Error, method: &Method, dataset: &Dataset) -> Error {
        let is_foreign = |code: &str| {
            [Code::UnknownKey, Code::UnknownName, Code::WrongPlace].iter().any(|known| known.name() == code)
        };
        if !error.diagnostics().iter().any(|diagnostic| is_foreign(diagnostic.code)) {
            return error;
        }
        let Some(next) = self.next_edition(method, dataset) else { return error };
        let there = Test::bind(&next.plan, dataset, Strictness::Strict).err();
        let there = there.as_ref().map_or(&[][..], Error::diagnostics);
        let name = next.plan.name();
        error.with_help(|found| {
            let is_known_there =
                !there.iter().any(|other| (&other.message, other.line) == (&found.message, found.line));
            (is_foreign(found.code) && is_known_there)
                .then(|| format!("{name} knows this; to judge the test by that edition, write `method: {name}`"))
        })
    }
}
