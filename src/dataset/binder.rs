//! What is known so far while a dataset is read against a plan.

use std::sync::Arc;

use super::Dataset;
use super::draft::Draft;
use crate::plan::{Place, Plan, SampleKind};
use crate::quantity::Number;
use crate::source::{Code, Problem, Problems, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strictness {
    Strict,
    /// Names and places that the spec does not know go to `skipped`, as when one dataset is held against two specs.
    Lenient,
}

pub struct Binder<'a> {
    pub(super) plan: &'a Arc<Plan>,
    pub(super) dataset: &'a Dataset,
    pub(super) draft: Draft,
    pub(super) problems: Problems,
    pub(super) skipped: Vec<Problem>,
    pub(super) strictness: Strictness,
    /// How much of its detection limit a non-detect counts as.
    pub(super) share_of_limit: Number,
    pub(super) dates: super::Dates<'a>,
}

impl Binder<'_> {
    pub(super) fn add(&mut self, problem: Problem) {
        let is_foreign = matches!(problem.code, Code::UnknownKey | Code::UnknownName | Code::WrongPlace);
        match self.strictness {
            Strictness::Lenient if is_foreign && self.skipped.len() < limits::SKIPPED => self.skipped.push(problem),
            _ => self.problems.add(problem),
        }
    }

    pub(super) fn keep<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.add(problem)).ok()
    }

    pub(super) fn kind_at(&self, place: Place) -> Option<SampleKind> {
        place.sample().map(|sample| self.draft.samples[sample].kind)
    }
}
