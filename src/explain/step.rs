//! One step of a derivation: a value or check, its formula, and the numbers that went into it.

use schemars::JsonSchema;
use serde::Serialize;

use super::FIGURES;
use crate::dataset::At;
use crate::evaluate::Governing;
use crate::outcome::{Judged, Outcome, Status};
use crate::plan::*;
use crate::quantity::{Unit, UnitSystem, Written};
use crate::source::Location;
use crate::spec::CountsAs;
use crate::wording::{Style, Wording};

/// As many as anyone writes.
const WRITTEN_FIGURES: u32 = 15;

/// Where a step's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    /// An equation's formula.
    Computed,
    /// The dataset gives a value that would otherwise be computed.
    Given,
    /// The dataset, as an input or option.
    Input,
    /// The spec's default for an input or option.
    Default,
    Constant,
    /// An input that the dataset lacks.
    Missing,
    Check,
    Limit,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Step<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub at: At<'a>,
    pub basis: Basis,
    /// The value with its unit, as people read it; for a check or limit, its status.
    pub shown: String,
    /// Unrounded, in `unit`, as in a result.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detection: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
    /// Of an `if`, the branch that was taken.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub formula: Option<String>,
    /// The formula with its numbers, and then perhaps with more of it worked out.
    pub substituted: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub governed_by: Option<String>,
    /// Why a branch was taken, how a non-detect was entered, what is missing.
    pub remarks: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cite: Option<&'a str>,
    /// In the dataset if that gives the value, and otherwise in the spec.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<Location>,
    /// What the formula read.
    pub steps: Vec<Step<'a>>,
    /// It stands earlier in the derivation, so its steps are left out here.
    pub repeated: bool,
}

/// What a step read, in order, repeats included.
pub type Reads = Vec<(VariableId, Place)>;

/// Makes the steps of one outcome.
pub struct Deriver<'a> {
    pub(super) outcome: &'a Outcome,
    pub(super) wording: Wording<'a>,
    pub(super) style: Style,
    /// No system of units was asked for, so what is given keeps the unit that it was written in.
    keeps_written: bool,
}

impl<'a> Deriver<'a> {
    pub fn new(outcome: &'a Outcome, units: Option<UnitSystem>) -> Deriver<'a> {
        let style = Style::for_people(units);
        Deriver { outcome, wording: outcome.wording(style), style, keeps_written: units.is_none() }
    }

    /// With no system asked for, in the one that the test was entered in.
    pub fn for_people(outcome: &'a Outcome, units: Option<UnitSystem>) -> Deriver<'a> {
        Deriver { keeps_written: units.is_none(), ..Deriver::new(outcome, units.or(outcome.units_entered())) }
    }

    pub(super) fn blank_step(&self, name: &'a str, title: &'a str, at: At<'a>, basis: Basis) -> Step<'a> {
        let (shown, substituted, remarks, steps) = Default::default();
        let (value, unit, detection, status, formula, governed_by, cite, source) = Default::default();
        Step {
            name,
            title,
            at,
            basis,
            shown,
            value,
            unit,
            detection,
            status,
            formula,
            substituted,
            governed_by,
            remarks,
            cite,
            source,
            steps,
            repeated: false,
        }
    }

    fn step_of(&self, about: &'a About, at: At<'a>, basis: Basis) -> Step<'a> {
        let (cite, source) = (
            Some(about.cite.as_str()).filter(|cite| !cite.is_empty()),
            self.outcome.plan().spec.sources.locate(about.span),
        );
        Step { cite, source, ..self.blank_step(&about.id, &about.title, at, basis) }
    }

    /// What the dataset gives is shown in the unit that it was written in, unless a system is chosen.
    pub(super) fn unit_and_figures(&self, id: VariableId, place: Place) -> (Unit, u32) {
        let own = self.wording.unit_of_variable(id, place);
        let given = self.outcome.test.given(id, place).filter(|_| self.keeps_written);
        let written = given.and_then(|given| Written::parse(given.text.split(';').next()?).ok());
        let is_difference = self.outcome.plan().variables[id].kind.is_temperature_difference();
        match written.map(|written| written.unit.unwrap_or_else(|| own.clone())) {
            Some(unit) => (if is_difference { unit.of_differences() } else { unit }, WRITTEN_FIGURES),
            None if self.outcome.plan().variables[id].role == Role::Constant => (own.clone(), WRITTEN_FIGURES),
            None => (own.clone(), FIGURES),
        }
    }

    /// One variable at one place, without the steps below it.
    pub fn value(&self, id: VariableId, place: Place) -> (Step<'a>, Reads) {
        let (test, wording) = (&self.outcome.test, &self.wording);
        let (variable, value, given) = (&test.plan.variables[id], wording.value(id, place), test.given(id, place));
        let basis = match (variable.role, given) {
            (Role::Input | Role::Option, Some(_)) => Basis::Input,
            (_, Some(_)) => Basis::Given,
            (Role::Constant, _) => Basis::Constant,
            (Role::Input, _) if !value.is_known() => Basis::Missing,
            (Role::Input | Role::Option, _) => Basis::Default,
            _ => Basis::Computed,
        };
        let mut step = self.step_of(&variable.about, test.at(&variable.scope, place), basis);
        let (unit, figures) = self.unit_and_figures(id, place);
        step.shown = wording.show(value, &unit, figures);
        if let Value::Number(amount) = value {
            let unit = test.unit_at(id, place);
            (step.value, step.unit) = (Some(unit.reading(&amount.number).to_f64()), Some(unit.name()));
            step.detection = variable.measured.then(|| amount.detection.flag());
        }
        let mut reads = Reads::new();
        match given {
            Some(given) => {
                (step.source, step.cite) = (test.dataset.sources.locate(given.span), None);
                step.remarks.extend(
                    given
                        .text
                        .contains('<')
                        .then(|| format!("non-detect {}, {}", given.text, self.how_entered(variable, place))),
                );
                step.remarks.extend(
                    (*value == Value::Missing)
                        .then(|| format!("{} is fewer than the {} needed", given.text, variable.at_least)),
                );
            }
            None if basis == Basis::Missing => (step.source, step.cite) = (None, None),
            None if *value == Value::NotApplicable && !test.places_of(id).contains(&place) => {}
            None => self.work_out(id, place, &mut step, &mut reads),
        }
        (step, reads)
    }

    fn how_entered(&self, variable: &Variable, place: Place) -> String {
        let test = &self.outcome.test;
        let option = test.plan.variable("non_detects").map(|option| self.wording.value(option, place));
        match (variable.non_detects, option) {
            (Some(CountsAs::Zero), _) => "which counts as zero".to_string(),
            (None, _) if place.sample().is_some_and(|sample| sample >= test.run_count) => {
                "which in a blank counts as zero".to_string()
            }
            (None, Some(Value::Label(label))) => format!("entered by the option non_detects: {}", test.label(*label)),
            _ => "which counts as its limit".to_string(),
        }
    }

    fn work_out(&self, id: VariableId, place: Place, step: &mut Step<'a>, reads: &mut Reads) {
        let (plan, wording) = (self.outcome.plan(), &self.wording);
        let (variable, value) = (&plan.variables[id], wording.value(id, place));
        if let Some(fraction) = place
            .fraction()
            .filter(|_| !variable.by_fraction.is_empty())
            .map(|fraction| &plan.fractions[fraction].about)
        {
            (step.cite, step.source) = (Some(fraction.cite.as_str()), plan.spec.sources.locate(fraction.span));
        }
        let formulas = wording.formulas(id, place);
        step.source =
            formulas.last().and_then(|formula| plan.spec.sources.locate(formula.expr.span)).or(step.source.take());
        let has_formula = formulas
            .last()
            .zip(variable.formula_at(place))
            .is_some_and(|(last, formula)| std::sync::Arc::ptr_eq(&last.expr, &formula.expr));
        match (variable.role, formulas.last()) {
            (Role::Cap(_, CapPart::Subtracted), None) => {
                step.remarks.push("no reagent blank holds it, so nothing is subtracted".to_string())
            }
            (Role::Cap(cap, CapPart::Subtracted), Some(formula)) => {
                self.correction(&plan.caps[cap], formula, place, step, reads)
            }
            (_, Some(formula)) if has_formula => self.apply(formula, place, step, reads),
            (_, Some(when)) => {
                step.remarks
                    .extend(self.because(when, place).map(|reason| format!("it does not apply, since {reason}")));
                wording.reads(when, place, reads);
            }
            (_, None) => {}
        }
        step.governed_by = wording.governed_by(variable, place).map(String::from);
        if matches!(value, Value::Missing | Value::Fault(_)) {
            step.remarks.push(wording.why_no_value(id, place));
        }
    }

    fn because(&self, condition: &Term, place: Place) -> Option<String> {
        let Value::Truth(truth) = self.wording.evaluate(condition, place) else { return None };
        Some(self.wording.facts(condition, place, truth))
    }

    fn apply(&self, formula: &Term, place: Place, step: &mut Step<'a>, reads: &mut Reads) {
        let (taken, conditions) = self.branch(formula, place);
        step.remarks.extend(
            conditions
                .into_iter()
                .filter_map(|condition| self.because(condition, place))
                .map(|reason| format!("since {reason}")),
        );
        self.show_formula(taken, place, step);
        self.wording.reads(formula, place, reads);
    }

    fn show_formula(&self, term: &Term, place: Place, step: &mut Step<'a>) {
        if term.is_literal() {
            return;
        }
        let formula = self.style.formula(term).into_owned();
        for form in [Some(self.substituted(term, place)), self.simplified(term, place)].into_iter().flatten() {
            if form != formula && form != step.shown && !step.substituted.contains(&form) {
                step.substituted.push(form);
            }
        }
        step.formula = Some(formula);
    }

    fn correction(&self, cap: &'a Cap, formula: &Term, place: Place, step: &mut Step<'a>, reads: &mut Reads) {
        let (taken, blank) = (self.branch(formula, place).0, cap.part(CapPart::Blank));
        self.show_formula(taken, place, step);
        self.wording.reads(taken, place, reads);
        step.remarks.extend(self.wording.governing(cap, place).map(|governing| match governing {
            Governing::Blank if taken.is_literal() => {
                reads.push((blank, self.outcome.test.home(blank, place)));
                "the blank is zero".to_string()
            }
            Governing::Blank => "the blank governs: all of it is subtracted".to_string(),
            Governing::Cap(term) => format!("the cap governs, by its term {}", self.style.formula(term)),
            Governing::Detected => "the detected mass governs: no more than that is subtracted".to_string(),
            Governing::Condition(when) => {
                self.wording.reads(when, place, reads);
                format!("nothing is subtracted, since {}", self.because(when, place).unwrap_or_default())
            }
            Governing::Option | Governing::Given => "nothing is subtracted, by the option blank_correction".to_string(),
        }));
    }

    /// One check at one place, whether or not it applies there.
    pub fn check(&self, index: usize, place: Place) -> (Step<'a>, Reads) {
        let (test, wording) = (&self.outcome.test, &self.wording);
        let check = &test.plan.checks[index];
        let (mut step, mut reads) =
            (self.step_of(&check.about, test.at(&check.scope, place), Basis::Check), Reads::new());
        let judged = self.judged(index, place);
        // A screen is among the findings only where it is the nearest to a cause.
        let of_screen = || {
            wording
                .evaluate(&check.definition, place)
                .as_truth()
                .map(|holds| if holds { Status::Pass } else { Status::Fail })
        };
        step.status = judged.map(|judged| judged.status).or_else(of_screen);
        step.shown = match step.status {
            Some(Status::Fail) => format!("fail ({})", check.severity.name()),
            status => status.map_or("not applicable", Status::name).to_string(),
        };
        match check.when.as_ref().filter(|when| wording.evaluate(when, place) != Value::Truth(true)) {
            Some(when) => {
                let reason = self.because(when, place).map_or(String::new(), |reason| format!(", but {reason}"));
                step.remarks.push(format!("it applies only when {}{reason}", self.style.formula(when)));
                wording.reads(when, place, &mut reads);
            }
            None if let CheckSource::Given(id) = check.source => {
                reads.push((id, place));
                wording
                    .formulas(id, place)
                    .into_iter()
                    .for_each(|formula| self.apply(formula, place, &mut step, &mut reads));
            }
            None if let CheckSource::Units(of) = check.source => {
                let misfits = test.stated_units(of).filter(|stated| wording.misfit(stated).is_some());
                reads.extend(misfits.map(|stated| (stated.variable, stated.place)));
            }
            None => {
                self.apply(&check.require, place, &mut step, &mut reads);
                check.when.iter().for_each(|when| wording.reads(when, place, &mut reads));
            }
        }
        if let Some(item) = judged.map(|judged| self.outcome.check_item(judged, self.style)) {
            step.remarks.push(item.message);
            step.remarks.extend(item.action.map(|action| format!("→ {action}")));
            step.remarks.extend(item.reason.map(|reason| format!("waived: {reason}")));
            step.remarks
                .extend(item.excluded.then(|| "the run is excluded, so this does not bear on the verdict".to_string()));
        }
        step.remarks
            .extend(check.about.unconfirmed.iter().map(|because| format!("unconfirmed for this edition: {because}")));
        (step, reads)
    }

    pub(super) fn judged(&self, check: usize, place: Place) -> Option<&'a Judged> {
        let all = &self.outcome.judged;
        all[all.partition_point(|judged| judged.check < check)..]
            .iter()
            .take_while(|judged| judged.check == check)
            .find(|judged| judged.place == place)
    }

    pub fn limit(&self, index: usize) -> (Step<'a>, Reads) {
        let test = &self.outcome.test;
        let (limit, result) = (&test.limits[index], &self.outcome.limits[index]);
        let mut step = self.blank_step(&limit.name, "Emission limit", At::default(), Basis::Limit);
        let terms = test.terms_of_limit(limit);
        let show = |place: &Place| self.wording.show(self.wording.value(limit.result, *place), &limit.unit, FIGURES);
        let sums: Vec<String> =
            terms.iter().map(|places| places.iter().map(show).collect::<Vec<_>>().join(" + ")).collect();
        let (name, max) = (
            test.plan.variables[limit.result].name(),
            self.style.with_unit(limit.max.show(WRITTEN_FIGURES), &limit.unit),
        );
        let picks: Vec<String> =
            limit.analytes.iter().map(|&analyte| format!("{name}[{}]", test.plan.analytes[analyte].id)).collect();
        step.formula = Some(format!(
            "mean({} over runs) ≤ {max}",
            if picks.is_empty() { name.to_string() } else { picks.join(" + ") }
        ));
        step.substituted.push(format!("mean({}) ≤ {max}", sums.join(", ")));
        step.substituted.extend(
            result.shown(limit, FIGURES).map(|value| format!("{} ≤ {max}", self.style.with_unit(value, &limit.unit))),
        );
        let rounding = limit.significant_figures.zip(result.mean.as_ref());
        step.remarks.extend(rounding.map(|(figures, mean)| {
            format!(
                "the mean, {}, is rounded to {figures} significant figures, ties to even",
                mean.number.show(2 * FIGURES)
            )
        }));
        step.remarks.extend(self.outcome.why_no_mean(limit, result, self.style));
        (step.status, step.shown) = (Some(result.status), result.status.name().to_string());
        (step.value, step.unit) = (result.value.as_ref().map(|value| value.to_f64()), Some(limit.unit.text()));
        (step, terms.into_iter().flatten().map(|place| (limit.result, place)).collect())
    }
}
