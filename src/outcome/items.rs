//! The parts of a result beside its values and checks. The comments become descriptions in `schema/result.schema.json`.

use schemars::JsonSchema;
use serde::Serialize;

use super::{LimitResult, Outcome, ReportedResult, Status};
use crate::dataset::{At, Limit, Reported};
use crate::plan::Value;
use crate::quantity::{DetectionFlag, Number};
use crate::wording::Style;

/// An emission limit, held against the mean over the runs.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct LimitItem<'a> {
    /// As the dataset or the regulation calls it.
    pub name: &'a str,
    /// The section of the regulation, unless it is the dataset's own limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cite: Option<&'a str>,
    /// The mean after its rounding, in `unit`. Left out if it cannot be computed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    /// The limit, in `unit`.
    pub max: f64,
    /// As the limit is written.
    pub unit: &'a str,
    /// Whether it is met.
    pub status: Status,
    /// Of the mean, for an analyte's result.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detection: Option<DetectionFlag>,
    /// Why it is undetermined.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

/// A value that a test report printed, beside the computed one.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ReportedItem<'a> {
    /// The equation's name in the spec.
    pub name: &'a str,
    /// Where it is.
    pub at: At<'a>,
    /// What was printed, in `unit`.
    pub reported: f64,
    /// It was reported with `<`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub below: bool,
    /// In `unit`. Left out if it cannot be computed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub computed: Option<f64>,
    /// As it was printed.
    pub unit: &'a str,
    /// Whether the two agree.
    pub status: Status,
    /// Why it is undetermined, or what is wrong with its `<`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

/// An absent input, for want of which something was not computed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[schemars(rename = "Named")]
#[non_exhaustive]
pub struct MissingItem<'a> {
    /// Its name in the spec.
    pub name: &'a str,
    /// Where it is wanted.
    pub at: At<'a>,
}

/// An equation whose formula erred, as by a division by zero.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct FaultItem<'a> {
    /// The equation's name in the spec.
    pub name: &'a str,
    /// Where it is.
    pub at: At<'a>,
    /// What went wrong.
    pub message: String,
}

impl Outcome {
    /// The dataset's own limits and its regulation's. They do not bear on the verdict.
    pub fn limits(&self) -> Vec<LimitItem<'_>> {
        self.test.limits.iter().zip(&self.limits).map(|(limit, result)| self.limit_item(limit, result)).collect()
    }

    /// The dataset's reported values, in its order.
    pub fn reported(&self) -> Vec<ReportedItem<'_>> {
        self.test
            .reported
            .iter()
            .zip(&self.reported)
            .map(|(printed, result)| self.reported_item(printed, result))
            .collect()
    }

    /// The absent inputs for want of which something was not computed.
    pub fn missing_inputs(&self) -> Vec<MissingItem<'_>> {
        let test = &self.test;
        self.missing().into_iter().map(|gap| MissingItem { name: gap.name(test), at: gap.at(test) }).collect()
    }

    /// The equations whose formulas erred.
    pub fn faults(&self) -> Vec<FaultItem<'_>> {
        let items = self.faults.iter().filter_map(|&(id, place)| {
            let (variable, Value::Fault(fault)) = (&self.plan().variables[id], self.value_at(id, place)) else {
                return None;
            };
            Some(FaultItem {
                name: variable.name(),
                at: self.test.at(&variable.scope, place),
                message: self.wording(Style::default()).cause_of(fault),
            })
        });
        items.collect()
    }

    /// What was skipped or taken for granted.
    pub fn notices(&self) -> &[String] {
        &self.test.notices
    }

    /// The id of each run that is left out of the means and the verdict, with the reason.
    pub fn excluded_runs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.test.samples.iter().filter_map(|sample| Some((sample.id.as_str(), sample.exclude.as_deref()?)))
    }

    /// The ids of the spec's interpretations that bear on this result.
    pub fn interpretation_ids(&self) -> impl Iterator<Item = &str> {
        self.interpretations().map(|one| one.about.id.as_str())
    }

    /// The keys and texts of the dataset's own `about`.
    pub fn about(&self) -> impl Iterator<Item = (&str, &str)> {
        self.test.about.iter().map(|(key, text)| (key.as_str(), text.as_str()))
    }

    /// The day of the test, as 1998-05-14.
    pub fn date(&self) -> Option<String> {
        self.test.date.map(|date| date.to_string())
    }

    fn limit_item<'a>(&'a self, limit: &'a Limit, result: &LimitResult) -> LimitItem<'a> {
        let plan = self.plan();
        let measured = result.mean.as_ref().filter(|_| plan.variables[limit.result].measured);
        LimitItem {
            name: &limit.name,
            cite: limit.standard.map(|index| plan.standards[index].about.cite.as_str()),
            value: result.value.as_ref().map(Number::to_f64),
            max: limit.max.to_f64(),
            unit: limit.unit.text(),
            status: result.status,
            detection: measured.map(|mean| mean.detection.typed_flag()),
            message: self.why_no_mean(limit, result, Style::default()),
        }
    }

    fn reported_item<'a>(&'a self, reported: &'a Reported, result: &ReportedResult) -> ReportedItem<'a> {
        let variable = &self.plan().variables[reported.variable];
        ReportedItem {
            name: variable.name(),
            at: self.test.at(&variable.scope, reported.place),
            reported: reported.value.to_f64(),
            below: reported.is_below,
            computed: result.computed.as_ref().map(Number::to_f64),
            unit: reported.unit.name(),
            status: result.status,
            message: (result.computed.is_none().then(|| self.why_no_value(reported.variable, reported.place)))
                .or(result.wrong_sign.map(String::from)),
        }
    }
}
