//! The result format. The comments become the descriptions in `schema/result.schema.json`.

use std::borrow::Cow;

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;

use super::ids::{ENGINE, EngineId};
use super::{
    DatasetId, FaultItem, Judged, LimitItem, MethodId, MissingItem, Outcome, RegulationId, ReportedItem, SourceItem,
    Status, Tally, Verdict,
};
use crate::dataset::{At, Limit};
use crate::plan::{Place, Value, VariableId};
use crate::quantity::DetectionFlag;
use crate::spec::{Basis, Severity};
use crate::wording::Style;

/// What a caller asks of a result.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct ResultOptions {
    /// Of the values only the means, and of the checks only the findings and what could void the test.
    pub brief: bool,
    /// `exit_code` is 1 for a qualified test, and 3 for any undetermined check.
    pub strict: bool,
}

impl ResultOptions {
    /// As `--brief`.
    pub fn brief(self, brief: bool) -> ResultOptions {
        ResultOptions { brief, ..self }
    }

    /// As `--strict`.
    pub fn strict(self, strict: bool) -> ResultOptions {
        ResultOptions { strict, ..self }
    }
}

/// A test, computed and judged. Later releases may add fields.
#[derive(Serialize, JsonSchema)]
#[schemars(title = "Result")]
pub struct ResultFile<'a> {
    #[serde(flatten)]
    pub(super) head: Head<'a>,
    /// Every computed or given equation; in a brief result, the means over the runs.
    pub(super) values: Vec<ValueItem<'a>>,
    /// Every criterion that applies, and each screen that fails; in a brief result, the findings and what could void the test.
    pub(super) checks: Vec<CheckItem<'a>>,
    #[serde(flatten)]
    pub(super) tail: Tail<'a>,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Head<'a> {
    /// The version of this format: 1.
    format: u32,
    engine: EngineId,
    method: MethodId<'a>,
    /// The regulation whose limits and test conditions apply too.
    #[serde(skip_serializing_if = "Option::is_none")]
    regulation: Option<RegulationId<'a>>,
    dataset: DatasetId<'a>,
    /// The dataset's own `about`, as text. The keys of a nested entry are joined by a space, and several values of one key by `; `.
    about: IndexMap<&'a str, Cow<'a, str>>,
    /// The day of the test, as 1998-05-14.
    #[serde(skip_serializing_if = "Option::is_none")]
    date: Option<String>,
    /// Each option as it stands, such as the standard temperature, and the constants that the spec wants stated.
    options: IndexMap<&'a str, String>,
    /// It leaves out what passed, the working, `missing` and `interpretations`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    brief: bool,
    verdict: Verdict,
    /// What `check` exits with for this test alone: 0 passed, 1 findings, 3 undetermined. `strict` bears on it.
    exit_code: u8,
    /// The number of checks with each status, outside excluded runs.
    counts: Tally,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Tail<'a> {
    /// The absent inputs for want of which something was not computed.
    #[serde(skip_serializing_if = "Option::is_none")]
    missing: Option<Vec<MissingItem<'a>>>,
    /// The equations whose formulas erred, as by a division by zero.
    faults: Vec<FaultItem<'a>>,
    limits: Vec<LimitItem<'a>>,
    reported: Vec<ReportedItem<'a>>,
    /// The reason for each run that is left out of the means and the verdict.
    excluded: IndexMap<&'a str, &'a str>,
    /// The ids of the spec's interpretations that bear on this result.
    #[serde(skip_serializing_if = "Option::is_none")]
    interpretations: Option<Vec<&'a str>>,
    notices: &'a [String],
}

/// The value of one equation at one place.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ValueItem<'a> {
    /// The equation's name in the spec.
    pub name: &'a str,
    /// Where it is.
    pub at: At<'a>,
    /// Unrounded, in `unit`. An equation of yes or no is 1 or 0.
    pub value: f64,
    /// As the spec declares it; empty for a plain number. A `date` is in days from 1899-12-30, and a `time` from midnight.
    pub unit: &'a str,
    /// `ADL`, `DLL` or `BDL`, for an analyte's result.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("enum" = ["ADL", "DLL", "BDL"]))]
    pub detection: Option<&'static str>,
    /// The laboratory's qualifiers of the measurements behind it, such as `J`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub qualifiers: Vec<&'a str>,
    /// For a blank correction, the term that decided it: `blank`, `detected` or a term of the cap.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub governed_by: Option<Cow<'a, str>>,
    /// The dataset gives it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub given: bool,
}

/// One check at one place.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckItem<'a> {
    /// The check's id in the spec.
    pub id: &'a str,
    /// Where it is.
    pub at: At<'a>,
    /// What came of it.
    pub status: Status,
    /// What its failing means for the test.
    pub severity: Severity,
    /// Who asks for it.
    pub basis: Basis,
    /// What must hold.
    pub title: &'a str,
    /// The section of the method, or the reason for a screen.
    pub cite: &'a str,
    /// For a failure, what is wrong. Otherwise the facts that decided it, or what is missing.
    pub message: String,
    /// Unless it passed, the inputs behind it: those that are missing, then the nearest first. At most 12.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sources: Option<Vec<SourceItem<'a>>>,
    /// The method's remedy, for a check that failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub action: Option<&'a str>,
    /// The waiver's reason.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<&'a str>,
    /// The source of this edition lacks the rule, which is taken from another.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub unconfirmed: bool,
    /// Its run is excluded, so it does not bear on the verdict.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub excluded: bool,
}

impl ValueItem<'_> {
    /// `detection`, typed.
    pub fn detection_flag(&self) -> Option<DetectionFlag> {
        DetectionFlag::ALL.into_iter().find(|flag| Some(flag.name()) == self.detection)
    }
}

impl Outcome {
    /// Every computed or given equation, in the spec's order.
    pub fn values(&self) -> Vec<ValueItem<'_>> {
        self.values_of(self.plan().variables.keys().filter(|&id| self.plan().variables[id].is_result()), 1024)
    }

    fn values_of(&self, ids: impl Iterator<Item = VariableId>, room: usize) -> Vec<ValueItem<'_>> {
        let mut items = Vec::with_capacity(room);
        ids.for_each(|id| self.test.visit_places_of(id, |place| items.extend(self.value_item(id, place))));
        items
    }

    /// The means of the results that reports show, and those of them that are of the whole test.
    pub(crate) fn means(&self) -> impl Iterator<Item = VariableId> {
        let plan = self.plan();
        let shown = plan.variables.iter_enumerated().filter(|(_, variable)| variable.summary || variable.required);
        let means = shown
            .filter(|(_, variable)| variable.scope.table.is_none())
            .filter_map(|(id, variable)| if variable.scope.has_sample() { plan.mean_of(id) } else { Some(id) });
        means.collect::<indexmap::IndexSet<_>>().into_iter()
    }

    /// Every criterion that applies and each screen that fails, in the spec's order.
    pub fn checks(&self) -> Vec<CheckItem<'_>> {
        self.judged.iter().map(|judged| self.listed(judged)).collect()
    }

    /// The checks that a brief result keeps: the findings, and the undetermined ones that could void the test.
    pub fn checks_needing_attention(&self) -> Vec<CheckItem<'_>> {
        let kept = self.judged.iter().filter(|judged| self.needs_attention(judged) || self.could_void(judged));
        kept.map(|judged| self.listed(judged)).collect()
    }

    /// The values that a brief result keeps: the means over the runs.
    pub fn mean_values(&self) -> Vec<ValueItem<'_>> {
        self.values_of(self.means(), 64)
    }

    /// As a result lists it.
    pub(crate) fn listed(&self, judged: &Judged) -> CheckItem<'_> {
        let is_finding = judged.status != Status::Pass;
        let mut item = self.check_item(judged, Style { titles: is_finding, ..Style::default() });
        item.sources = is_finding.then(|| self.sources(judged));
        item
    }

    /// The result as `stackrules check --format jsonl` prints it, without the line end.
    pub fn to_json(&self) -> String {
        self.result().to_line()
    }

    /// The same, brief or strict.
    pub fn to_json_with(&self, options: ResultOptions) -> String {
        self.result_with(options).to_line()
    }

    pub(crate) fn value_item(&self, id: VariableId, place: Place) -> Option<ValueItem<'_>> {
        let (test, evaluator) = (&self.test, self.evaluator());
        let (variable, unit, slot) = (&test.plan.variables[id], test.unit_at(id, place), test.slot(id, place)?);
        let (value, detection) = match evaluator.value(id, place) {
            Value::Number(amount) => {
                (unit.reading(&amount.number).to_f64(), variable.measured.then(|| amount.detection.flag()))
            }
            Value::Truth(truth) => (f64::from(u8::from(*truth)), None),
            _ => return None,
        };
        let (at, governed_by) = (test.at(&variable.scope, place), evaluator.governed_by(variable, place));
        Some(ValueItem {
            name: variable.name(),
            at,
            value,
            unit: unit.name(),
            detection,
            qualifiers: self.qualifiers_of(id, place),
            governed_by,
            given: test.given_in(slot).is_some(),
        })
    }

    pub(crate) fn check_item(&self, judged: &Judged, style: Style) -> CheckItem<'_> {
        let check = &self.plan().checks[judged.check];
        CheckItem {
            id: &check.about.id,
            at: self.test.at(&check.scope, judged.place),
            status: judged.status,
            severity: check.severity,
            basis: check.basis,
            title: &check.about.title,
            cite: &check.about.cite,
            message: self.message(judged, style),
            sources: None,
            action: check.action.as_deref().filter(|_| matches!(judged.status, Status::Fail | Status::Waived)),
            reason: judged.waiver.map(|waiver| self.test.waivers[waiver].reason.as_str()),
            unconfirmed: check.about.unconfirmed.is_some(),
            excluded: self.test.is_excluded(judged.place),
        }
    }

    /// Why a limit is undetermined, if it is.
    pub(crate) fn why_no_mean(&self, limit: &Limit, result: &super::LimitResult, style: Style) -> Option<String> {
        let cause = || {
            result.lacking.map_or_else(
                || "no run counts".to_string(),
                |place| self.wording(style).why_no_value(limit.result, place),
            )
        };
        let misfit = || self.wording(style).misfits(self.test.units_of_limit(limit).iter());
        result.value.is_none().then(cause).or_else(misfit)
    }

    fn about_by_key(&self) -> IndexMap<&str, Cow<'_, str>> {
        let mut about: IndexMap<&str, Cow<str>> = IndexMap::new();
        for (key, text) in self.about() {
            about.entry(key).and_modify(|known| known.to_mut().extend(["; ", text])).or_insert(Cow::Borrowed(text));
        }
        about
    }

    pub(crate) fn result(&self) -> ResultFile<'_> {
        self.result_with(ResultOptions::default())
    }

    pub(crate) fn result_with(&self, ResultOptions { brief, strict }: ResultOptions) -> ResultFile<'_> {
        let head = Head {
            format: 1,
            engine: ENGINE,
            method: self.method_id(),
            regulation: self.regulation_id(),
            dataset: self.dataset_id(),
            about: self.about_by_key(),
            date: self.date(),
            options: self.options().into_iter().map(|option| (option.name, option.value)).collect(),
            brief,
            verdict: self.verdict(),
            exit_code: self.exit_code(strict),
            counts: self.tally(),
        };
        let tail = Tail {
            missing: (!brief).then(|| self.missing_inputs()),
            faults: self.faults(),
            limits: self.limits(),
            reported: self.reported(),
            excluded: self.excluded_runs().collect(),
            interpretations: (!brief).then(|| self.interpretation_ids().collect()),
            notices: self.notices(),
        };
        let (values, checks) =
            if brief { (self.mean_values(), self.checks_needing_attention()) } else { (self.values(), self.checks()) };
        ResultFile { head, values, checks, tail }
    }
}
