//! What a comparison finds. The comments become the descriptions in its JSON Schema.

use std::fmt;

use schemars::JsonSchema;
use serde::Serialize;

use super::form::Form;
use super::rule::{Section, Shown};
use crate::outcome::{Status, Tally, Verdict};
use crate::source::Diagnostic;
use crate::spec::{Provenance, Severity, SpecOrigin};

/// Two specs compared by meaning. Later releases may add fields.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[schemars(title = "Diff")]
pub struct DiffFile {
    /// The version of this format: 1.
    pub format: u32,
    pub old: SpecId,
    pub new: SpecId,
    /// Both sides were read from the same files, so that nothing can differ.
    pub same_files: bool,
    /// The rules that each side's source does not bear out. A change to one of these in the texts would not show.
    pub unconfirmed: Both<Vec<String>>,
    /// For two folders, every spec of either, and any other that they change.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub specs: Vec<SpecChange>,
    /// The changes of meaning, the most important first.
    pub changes: Vec<Change>,
    /// The changes of wording, citations and examples.
    pub wording: Vec<Change>,
    /// The effect on each dataset.
    pub datasets: Vec<Effect>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct SpecId {
    /// For a folder, its path.
    pub id: String,
    /// Empty for a folder.
    pub version: String,
    /// Of the text of every file of the spec.
    pub sha256: String,
    /// Its head file, unless that is the program's own. A module beneath it may still be edited: see `origin`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// Left out for a folder, whose `specs` each have their own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub origin: Option<SpecOrigin>,
    #[serde(skip)]
    pub provenance: Provenance,
}

/// What became of one spec, between two folders.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct SpecChange {
    /// `ID@VERSION`
    pub name: String,
    pub kind: SpecChangeKind,
    /// Null where that side does not know the spec.
    pub sha256: Both<String>,
    pub origin: Both<SpecOrigin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum SpecChangeKind {
    /// In meaning.
    Changed,
    /// Only the old folder holds it.
    Removed,
    /// Only the new folder holds it.
    Added,
    Reworded,
    Same,
}

/// The same thing under each spec.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[schemars(rename = "Both{T}")]
pub struct Both<T> {
    /// Null where the old spec has none.
    pub old: Option<T>,
    /// Null where the new spec has none.
    pub new: Option<T>,
}

impl<T> From<[Option<T>; 2]> for Both<T> {
    fn from([old, new]: [Option<T>; 2]) -> Both<T> {
        Both { old, new }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ChangeKind {
    Changed,
    Removed,
    Added,
    /// It may have changed as well.
    Renamed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Area {
    /// It can change a number that is computed.
    Results,
    /// It can change a check, or a value that serves checks and no result that reports show.
    Criteria,
    /// It changes what a dataset may or must hold, or which version its date chooses.
    Datasets,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    Stricter,
    Looser,
    /// A blank cap allows more to be subtracted.
    SubtractsMore,
    SubtractsLess,
}

/// What became of one rule.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Change {
    /// `section.id` in the new spec, or in the old if it is removed. `method` stands for the head file's own keys.
    pub rule: String,
    pub kind: ChangeKind,
    /// Its name in the old spec, if that differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub was: Option<String>,
    pub title: String,
    pub cite: Both<String>,
    /// Left out of a change of wording.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bears_on: Option<Area>,
    /// Left out unless all the details point one way, whatever the data.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<Direction>,
    pub details: Vec<Detail>,
    /// Left out of a change of wording.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reaches: Option<Reach>,
    /// For a changed check, limit, cap, equation, fraction or constant. Null where none was found.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub example: Option<Option<Example>>,
    /// For two folders, the specs that have this change, as `ID@VERSION`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub versions: Vec<String>,
    /// For two regulations, the method on which it was seen, unless that is the first that they allow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub on: Option<String>,
    /// Its formulas were only rearranged. That is a change of meaning only once a dataset shows it to be one.
    #[serde(skip)]
    pub is_respelt: bool,
    #[serde(skip)]
    pub section: Section,
    /// The rule's key in both specs.
    #[serde(skip)]
    pub key: String,
}

/// Inputs on which the two specs differ, with what each was found to give.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Example {
    /// The rule that was evaluated: the changed one, or for a constant one that reads it.
    pub rule: String,
    /// As an item of that rule's `examples` would give them.
    pub inputs: serde_json::Map<String, serde_json::Value>,
    pub old: Shown,
    pub new: Shown,
    /// The inputs, for people.
    #[serde(skip)]
    pub words: String,
}

/// One key of a rule, as it was and is.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Detail {
    /// As a spec spells it.
    pub key: &'static str,
    /// The entry of a constant's `values`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entry: Option<String>,
    /// Null where the key is not there.
    pub old: Option<Shown>,
    pub new: Option<Shown>,
    /// The members that a list gains.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub added: Vec<String>,
    /// The members that a list loses.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub removed: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<Direction>,
    #[serde(skip)]
    pub entry_form: Option<Form>,
}

/// What rests on a rule, directly or through others.
#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Reach {
    /// By name, those that reports show first.
    pub results: Vec<String>,
    /// By id.
    pub checks: Vec<String>,
    /// How many of the results reports show.
    #[serde(skip)]
    pub headlines: usize,
    #[serde(skip)]
    pub keys: Vec<String>,
}

/// What the new spec makes of one dataset, where that differs from the old.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Effect {
    pub name: String,
    pub sha256: String,
    /// Null under a spec that refuses the dataset.
    pub verdict: Both<Verdict>,
    /// That of the method's spec by which each side judged it.
    pub origin: Both<SpecOrigin>,
    /// Null without a regulation.
    pub regulation_origin: Both<SpecOrigin>,
    /// For each spec that is not bundled, its name and a sentence that says so.
    #[serde(skip)]
    pub origin_notes: Vec<(String, String)>,
    /// The rules whose changes bear on a verdict that differs.
    pub causes: Vec<String>,
    /// The number of checks with each status.
    pub counts: Both<Tally>,
    /// Why one of the specs refuses the dataset. Nothing else is then compared.
    pub errors: Both<Vec<Diagnostic>>,
    /// What each spec does not know, and was computed without. `check` would refuse it.
    pub unknown: Both<Vec<Unknown>>,
    pub values: Vec<Moved<Reading>>,
    pub checks: Vec<Moved<Finding>>,
    pub limits: Vec<Moved<Reading>>,
    /// The reported values whose status changes.
    pub reported: Vec<Moved<Reading>>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Unknown {
    pub message: String,
    /// The first place in the dataset.
    pub place: Option<String>,
    /// The number of places.
    pub count: usize,
}

/// A value, check, limit or reported value that differs.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[schemars(rename = "Moved{T}")]
pub struct Moved<T> {
    pub name: String,
    pub at: Where,
    /// Null where there is no value, or the check does not apply.
    pub old: Option<T>,
    pub new: Option<T>,
    /// The change of a number, as a percentage of the old. A date or a clock time has `seconds` instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub percent: Option<f64>,
    /// How much later a date or a clock time is. A clock time goes the shorter way round.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seconds: Option<f64>,
    /// The `rule` of each change that was evaluated on the way to it.
    pub causes: Vec<String>,
    /// For people: old and new, in their units.
    #[serde(skip)]
    pub shown: [String; 2],
    #[serde(skip)]
    pub prominence: Prominence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Prominence {
    /// A result that the method requires, a limit, or a check that fails on either side.
    Leading,
    /// A result that reports show.
    Headline,
    Minor,
    /// A step of the working that only one of the specs has.
    OneSided,
}

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Reading {
    /// Unrounded, in `unit`. Left out if its formula errs, or a limit or reported value is undetermined.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    pub unit: String,
    /// `ADL`, `DLL` or `BDL`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detection: Option<&'static str>,
    /// Of a limit or reported value.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Finding {
    pub status: Status,
    pub severity: Severity,
    pub message: String,
    #[serde(skip)]
    pub title: String,
}

/// As a result's `at`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, JsonSchema)]
pub struct Where {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub run: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blank: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fraction: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub analyte: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
}

impl From<crate::dataset::At<'_>> for Where {
    fn from(at: crate::dataset::At) -> Where {
        let [run, blank, fraction, analyte, table] =
            [at.run, at.blank, at.fraction, at.analyte, at.table].map(|id| id.map(String::from));
        Where { run, blank, fraction, analyte, table, row: at.row }
    }
}

impl fmt::Display for Where {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [run, blank, fraction, analyte, table] =
            [&self.run, &self.blank, &self.fraction, &self.analyte, &self.table].map(Option::as_deref);
        crate::dataset::At { run, blank, fraction, analyte, table, row: self.row }.fmt(out)
    }
}

impl Change {
    /// Whether it can make its rule give another value.
    pub fn moves_values(&self) -> bool {
        const INERT: [&str; 7] = ["unit", "required", "summary", "entered", "aliases", "name", "conditional"];
        !self.is_paired() || self.details.iter().any(|detail| !INERT.contains(&detail.key))
    }

    /// It is of the same rule as another, and of every key of that.
    pub fn covers(&self, other: &Change) -> bool {
        let has = |detail: &Detail| self.details.iter().any(|own| (own.key, &own.entry) == (detail.key, &detail.entry));
        self.rule == other.rule && (!self.is_paired() || !other.is_paired() || other.details.iter().all(has))
    }

    /// Both specs have the rule.
    pub fn is_paired(&self) -> bool {
        matches!(self.kind, ChangeKind::Changed | ChangeKind::Renamed)
    }
}

impl Moved<Reading> {
    /// Of a limit or a reported value: its status differs.
    pub fn flips(&self) -> bool {
        self.old.as_ref().map(|old| old.status) != self.new.as_ref().map(|new| new.status)
    }
}

impl Effect {
    /// Every rule that is named as a cause.
    pub fn all_causes(&self) -> impl Iterator<Item = &String> {
        let readings = self.values.iter().chain(&self.limits).chain(&self.reported).map(|moved| &moved.causes);
        readings.chain(self.checks.iter().map(|moved| &moved.causes)).chain([&self.causes]).flatten()
    }

    pub fn is_none(&self) -> bool {
        self.verdict.old == self.verdict.new
            && self.values.is_empty()
            && self.checks.is_empty()
            && self.limits.is_empty()
            && self.reported.is_empty()
            && [&self.unknown.old, &self.unknown.new].into_iter().all(Option::is_none)
    }
}
