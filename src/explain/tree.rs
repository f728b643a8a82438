//! Steps put together into derivations.

use rustc_hash::FxHashSet;
use schemars::JsonSchema;
use serde::Serialize;

use super::query::{Target, targets};
use super::step::{Basis, Reads};
use super::{Deriver, Query, Step};
use crate::outcome::Outcome;
use crate::plan::{Place, Role, Value, VariableId};
use crate::quantity::UnitSystem;
use crate::source::{Code, Error, Problem, Span, limits};
use crate::spec::SpecOrigin;

/// Deeper than any method goes, and shallow enough for any reader of JSON.
const MAX_DEPTH: usize = 40;

/// How values or checks were derived, one for each place that was asked for.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Explanation<'a> {
    /// The version of this format: 1.
    format: u32,
    /// As `ID@VERSION`.
    pub(super) method: String,
    /// That of the method's spec.
    origin: SpecOrigin,
    /// That of the regulation, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    regulation_origin: Option<SpecOrigin>,
    /// For people, unless both are bundled.
    #[serde(skip)]
    pub(super) origin_label: Option<String>,
    #[serde(skip)]
    pub(super) origin_notes: Vec<String>,
    dataset: &'a str,
    pub(super) derivations: Vec<Step<'a>>,
}

impl Explanation<'_> {
    /// As `stackrules explain --format json` prints it, on one line.
    pub fn to_json(&self) -> String {
        crate::source::json(self)
    }
}

impl Outcome {
    /// Derives a value or check from its formula, down to the cells of the dataset.
    pub fn explain(&self, query: &Query) -> Result<Explanation<'_>, Error> {
        self.explain_in(query, None)
    }

    /// The same, in the units that people are to read.
    pub fn explain_in(&self, query: &Query, units: Option<UnitSystem>) -> Result<Explanation<'_>, Error> {
        self.derive(query, Deriver::new(self, units))
    }

    /// For text: with no system asked for, in the one that the test was entered in.
    pub(crate) fn explain_as_entered(
        &self,
        query: &Query,
        units: Option<UnitSystem>,
    ) -> Result<Explanation<'_>, Error> {
        self.derive(query, Deriver::for_people(self, units))
    }

    fn derive<'a>(&'a self, query: &Query, deriver: Deriver<'a>) -> Result<Explanation<'a>, Error> {
        let mut grower = Grower {
            deriver,
            seen: FxHashSet::default(),
            steps: 0,
            depth: query.depth.unwrap_or(MAX_DEPTH).min(MAX_DEPTH),
        };
        let mut derivations = Vec::new();
        for target in targets(self, query).map_err(Error::request)? {
            grower.seen.clear();
            let root = match target {
                Target::Value(id, place) => grower.deriver.value(id, place),
                Target::Check(check, place) => grower.deriver.check(check, place),
                Target::Limit(limit) => grower.deriver.limit(limit),
            };
            derivations.push(grower.grow(root, 0));
            if grower.is_spent() {
                let message = format!("the derivation has more than the limit of {} steps", limits::DERIVATION_STEPS);
                return Err(Error::request(
                    Problem::new(Code::LimitExceeded, message, Span::NOWHERE)
                        .help("narrow it to one run, analyte or row"),
                ));
            }
        }
        let spec = &self.plan().spec;
        Ok(Explanation {
            format: 1,
            method: self.plan().name(),
            origin: spec.provenance.origin,
            regulation_origin: self.regulation_id().map(|regulation| regulation.origin()),
            origin_label: spec.origin_label(),
            origin_notes: spec.origin_notes(),
            dataset: self.test.dataset.name(),
            derivations,
        })
    }
}

struct Grower<'a> {
    deriver: Deriver<'a>,
    /// What this derivation has worked out already.
    seen: FxHashSet<(VariableId, Place)>,
    steps: usize,
    depth: usize,
}

impl<'a> Grower<'a> {
    fn is_spent(&self) -> bool {
        self.steps > limits::DERIVATION_STEPS || self.deriver.wording.is_spent()
    }

    fn grow(&mut self, (mut step, reads): (Step<'a>, Reads), depth: usize) -> Step<'a> {
        let outcome = self.deriver.outcome;
        let mut listed = FxHashSet::default();
        if depth == self.depth {
            step.remarks.extend(
                (depth == MAX_DEPTH && !reads.is_empty())
                    .then(|| "it goes deeper: explain this value by itself".to_string()),
            );
            return step;
        }
        for (id, place) in reads.into_iter().filter(|&read| listed.insert(read)) {
            let is_inapplicable = *outcome.value_at(id, place) == Value::NotApplicable;
            if self.is_spent()
                || is_inapplicable
                    && (!outcome.test.exists(place) || matches!(outcome.plan().variables[id].role, Role::Cap(..)))
            {
                continue;
            }
            self.steps += 1;
            let (mut below, reads) = self.deriver.value(id, place);
            below.repeated = below.basis == Basis::Computed && !self.seen.insert((id, place));
            if !below.repeated {
                below = self.grow((below, reads), depth + 1);
            }
            step.steps.push(below);
        }
        step
    }
}
