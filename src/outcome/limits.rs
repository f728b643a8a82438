//! Holding results against emission limits, and against what a report printed.

use super::Status;
use crate::dataset::{Limit, Reported};
use crate::evaluate::Evaluator;
use crate::plan::{AUDIT_TOLERANCE, Amount, MEAN, Place, SUM, Value};
use crate::quantity::{Number, is_same_moment};

const FIGURES: u32 = 4;

/// Its numbers are in the limit's unit.
#[derive(Clone, Debug)]
pub struct LimitResult {
    pub status: Status,
    /// The mean over the runs.
    pub mean: Option<Amount>,
    /// The mean after its rounding, which is what is compared.
    pub value: Option<Number>,
    /// The sum over the analytes in each run, excluded runs too.
    pub runs: Vec<Option<Amount>>,
    /// A term of the mean that is not a number.
    pub lacking: Option<Place>,
}

#[derive(Clone, Debug)]
pub struct ReportedResult {
    pub status: Status,
    /// In the unit reported.
    pub computed: Option<Number>,
    /// Why it is wrong whatever its digits.
    pub wrong_sign: Option<&'static str>,
}

impl LimitResult {
    /// As rounded, or else with at least `figures`, and enough to tell it from the limit.
    pub fn shown(&self, limit: &Limit, figures: u32) -> Option<String> {
        let value = self.value.as_ref()?;
        Some(
            value.show_padded(
                limit.significant_figures.unwrap_or_else(|| value.figures_apart_from(&limit.max, figures)),
            ),
        )
    }
}

impl ReportedResult {
    /// With at least `figures`, and if the report is wrong, enough to show it.
    pub fn shown(&self, reported: &Reported, figures: u32) -> Option<String> {
        let (computed, unit) = (self.computed.as_ref()?, &reported.unit);
        if unit.dimension().is_moment() {
            return Some(unit.digits(&unit.to_base(computed), figures));
        }
        Some(computed.show_padded(if self.status == Status::Fail && self.wrong_sign.is_none() {
            computed.figures_apart_from(&reported.value, figures)
        } else {
            figures
        }))
    }
}

/// What became of a limit's alternative, if that had to be tried.
#[derive(Default)]
pub(super) struct Alternative {
    /// It is met, and takes the limit's place.
    pub met: Option<Limit>,
    pub notice: Option<String>,
}

impl Evaluator<'_> {
    pub(super) fn limit_or_alternative(&self, limit: &Limit) -> (Alternative, LimitResult) {
        let result = self.limit(limit);
        let Some(other) = limit.alternative.as_deref().filter(|_| result.status != Status::Pass) else {
            return (Alternative::default(), result);
        };
        let stands = |limit: &Limit, result: &LimitResult| {
            let (unit, max) = (limit.unit.text(), limit.max.show(FIGURES));
            let value = result.shown(limit, FIGURES).map_or("not known".to_string(), |value| format!("{value} {unit}"));
            format!("“{}” is {value}, against {max} {unit}", limit.name)
        };
        let of_other = self.limit(other);
        let notice =
            format!("Either of two limits will do: {}, and {}.", stands(limit, &result), stands(other, &of_other));
        match of_other.status {
            Status::Pass => (Alternative { met: Some(other.clone()), notice: Some(notice) }, of_other),
            _ => (Alternative { met: None, notice: Some(notice) }, result),
        }
    }

    pub(super) fn limit(&self, limit: &Limit) -> LimitResult {
        let amount = |value: Value| if let Value::Number(amount) = value { Some(amount) } else { None };
        let sum = |places: &Vec<Place>| {
            let amounts: Option<Vec<Amount>> =
                places.iter().map(|&place| amount(self.value(limit.result, place).clone())).collect();
            SUM.of(&amounts?).ok()
        };
        let in_unit = |amount: Amount| Amount { number: limit.unit.reading(&amount.number), ..amount };
        let terms = self.test.terms_of_limit(limit);
        let mean =
            terms.iter().map(sum).collect::<Option<Vec<Amount>>>().and_then(|sums| MEAN.of(&sums).ok()).map(in_unit);
        let value = mean.as_ref().map(|mean| {
            limit.significant_figures.map_or_else(|| mean.number.clone(), |figures| mean.number.rounded(figures))
        });
        let is_per_run = self.test.plan.variables[limit.result].scope.runs;
        let is_comparable = self.test.units_of_limit(limit).iter().all(|stated| self.misfit(stated).is_none());
        LimitResult {
            status: value
                .as_ref()
                .filter(|_| is_comparable)
                .map_or(Status::Undetermined, |value| if *value <= limit.max { Status::Pass } else { Status::Fail }),
            runs: self
                .test
                .runs()
                .map(|run| sum(&limit.places_in(Place::of_sample(run))).filter(|_| is_per_run).map(in_unit))
                .collect(),
            lacking: terms.into_iter().flatten().find(|&place| !self.value(limit.result, place).is_known()),
            mean,
            value,
        }
    }

    pub fn audit_tolerance(&self) -> Number {
        let option = self.test.plan.variable(AUDIT_TOLERANCE);
        option.and_then(|option| self.value(option, Place::default()).as_number()).cloned().unwrap_or(Number::ZERO)
    }

    pub(super) fn reported(&self, reported: &Reported) -> ReportedResult {
        let Value::Number(Amount { number: computed, detection }) = self.value(reported.variable, reported.place)
        else {
            return ReportedResult { status: Status::Undetermined, computed: None, wrong_sign: None };
        };
        let is_measured = self.test.plan.variables[reported.variable].measured;
        let wrong_sign = match (reported.is_below, detection.flag()) {
            (true, "ADL") if is_measured || detection.is_detected() => Some("it has `<`, but rests on no non-detect"),
            // Where non-detects count as zero, there is no limit to be below.
            (false, "BDL") if is_measured && !computed.is_zero() => Some("it lacks `<`, but nothing was detected"),
            _ => None,
        };
        let allowed = &(&reported.half_step * reported.unit.factor()) + &(computed * &self.audit_tolerance()).abs();
        let agrees = match (reported.unit.to_base(&reported.value), reported.unit.dimension()) {
            (printed, dimension) if dimension.is_moment() => is_same_moment(&printed, computed, dimension),
            (printed, _) => (&printed - computed).abs() <= allowed,
        };
        ReportedResult {
            status: if agrees && wrong_sign.is_none() { Status::Pass } else { Status::Fail },
            computed: Some(reported.unit.reading(computed)),
            wrong_sign,
        }
    }
}
