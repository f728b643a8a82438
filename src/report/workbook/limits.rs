//! Emission limits and reported values.

use super::Book;
use super::checks::status_target;
use super::detection::Measurements;
use super::formula::{Formula, Live, Marks, Need, Rank, joined};
use super::guard::{Target, any_holds, truth_of};
use super::lists::Numbers;
use super::scale::{Scale, live_places_for};
use super::sheet::{Address, Cell, Content, Look, Sheet};
use super::steps::Part;
use super::summary::{flag, value_column};
use super::translate::is_known;
use crate::dataset::{At, Limit, Reported, StatedUnit};
use crate::expr::Comparison;
use crate::outcome::{LimitResult, ReportedResult, Status};
use crate::plan::{MEAN, Place, SUM, Value};
use crate::quantity::{Dimension, Number, Unit, precision_of};

/// A cell of the summary that holds a number, and a formula that reads it.
fn number(live: Live, reading: Option<&Number>, unit: &Unit, cell: Address) -> (Cell, Formula) {
    let target = Target::new(unit, false).where_inapplicable(Value::Missing);
    let value = reading.map_or(Value::Missing, |reading| Value::number(unit.to_base(reading)));
    let need = Need { cell, is_answer: false, marks: Marks::default() };
    (target.cell(live, target.content(&value, None), Look::Value).0, Formula::reference(need, Scale::of(unit)))
}

fn status(live: Live, status: Status) -> Cell {
    status_target(Status::Fail).cell(live, Content::Text(status.name().into()), Look::Status).0
}

/// To that many significant figures, ties to even. A tie is one to twelve digits.
fn rounded(mean: &Formula, figures: u32) -> Formula {
    let shift = format!("10^({})", live_places_for(figures as i32, &mean.text));
    let scaled = format!("ROUND({}*{shift},{})", mean.text, (12 - figures as i32).max(1));
    let text = format!("IF(MOD({scaled},1)=0.5,2*ROUND({scaled}/2,0),ROUND({scaled},0))/{shift}");
    Formula::of(text, Rank::Product, mean.scale.clone(), &[mean])
}

/// Whether the computed date or clock time, cut off where the printed one ends, is that one.
fn is_same_moment(reported: &Reported, printed: Formula, computed: Formula) -> Formula {
    let dimension = reported.unit.dimension();
    let step = Formula::literal(&precision_of(&reported.unit.to_base(&reported.value), dimension), Scale::BASE);
    let template = match dimension {
        Dimension::CLOCK => "INT(MOD(ROUND({0},0),86400)/{1})*{1}",
        _ => "INT(ROUND({0},0)/{1})*{1}",
    };
    Formula::filled(template, vec![computed, step], Scale::BASE).compared(Comparison::Equal, printed)
}

impl Book<'_> {
    fn mean_over_runs(&mut self, limit: &Limit) -> Live {
        let (target, mut sums) = (Target::new(&limit.unit, false).where_inapplicable(Value::Missing), Vec::new());
        let variable = &self.test.plan.variables[limit.result];
        for places in self.test.terms_of_limit(limit) {
            let part = |&place: &Place| Part {
                live: self.read(limit.result, place),
                label: format!("{}: {}", self.test.at(&variable.scope, place), variable.name()),
                value: self.outcome.value_at(limit.result, place).clone(),
            };
            let parts: Vec<Part> = places.iter().map(part).collect();
            let total = parts.iter().try_fold(Number::ZERO, |total, part| Some(&total + part.value.as_number()?));
            let live = self.reduce(&SUM, Numbers { parts, target: target.clone(), if_none: None }, &target);
            let run = self.test.at(&variable.scope, Place { analyte: None, ..places[0] });
            sums.push(Part {
                live,
                label: format!("{run}: sum of {}", variable.name()),
                value: total.map_or(Value::Missing, Value::number),
            });
        }
        self.reduce(&MEAN, Numbers { parts: sums, target: target.clone(), if_none: None }, &target)
    }

    /// A change of the oxygen that a value is corrected to can make or mend a misfit. Nothing else can.
    pub(super) fn units_fit(&mut self, stated: Vec<&StatedUnit>) -> Live {
        let (variables, answer) = (&self.test.plan.variables, Target::answer());
        if stated.iter().any(|stated| variables[stated.variable].misfit(&stated.unit).is_some()) {
            return Live::Fixed(Value::Truth(false));
        }
        let (mut parts, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
        for &StatedUnit { variable, place, ref unit, .. } in stated {
            let Some((term, said)) = variables[variable].oxygen.as_ref().zip(unit.oxygen()) else { continue };
            let oxygen = self.whole(term, place, &answer);
            let Live::Formula(share) = oxygen.clone() else { continue };
            let is_same = share.clone().compared(Comparison::Equal, Formula::literal(said, share.scale));
            if seen.insert(is_same.text.clone()) {
                let live = self.branch(is_known(&oxygen), &answer, |_| is_same.into(), |_| truth_of(true).into());
                let holds = self.evaluator().evaluate(term, place).as_number().is_none_or(|share| share == said);
                parts.push(Part {
                    live,
                    label: format!("Corrected as {} says", unit.pretty()),
                    value: Value::Truth(holds),
                });
            }
        }
        let cells: Vec<Address> =
            parts.into_iter().filter_map(|part| Some(self.step(part, &answer).cell?.cell)).collect();
        any_holds(cells, "no")
            .map_or(Live::Fixed(Value::Truth(true)), |any| Formula::call("NOT", &[&any], Scale::BASE).into())
    }

    /// Its mean, that as it is compared, its maximum and its status.
    pub(super) fn limit_row(&mut self, limit: &Limit, result: &LimitResult, sheet: &Sheet) -> Vec<Cell> {
        let (plan, unit, at) = (&self.test.plan, &limit.unit, |index| sheet.next(value_column(index)));
        let variable = &plan.variables[limit.result];
        let analytes =
            limit.analytes.iter().map(|&analyte| plan.analytes[analyte].id.as_str()).collect::<Vec<_>>().join(" + ");
        self.work_on(&limit.name, &variable.about.cite, At::default());
        let stated = self.add_input(&format!("Limit: {}", limit.name), &analytes, &limit.max, unit);
        let (mean_cell, mean) =
            number(self.mean_over_runs(limit), result.mean.as_ref().map(|mean| &mean.number), unit, at(0));
        let live = limit.significant_figures.map_or_else(|| mean.clone(), |figures| rounded(&mean, figures));
        let (mut compared_cell, compared) = number(live.into(), result.value.as_ref(), unit, at(1));
        let (mut max_cell, max) = number(stated.into(), Some(&limit.max), unit, at(2));
        max_cell.look = Look::Stated;
        if limit.significant_figures.is_some() {
            compared_cell.look = Look::Stated;
        }
        let mut behind = Measurements::default();
        for place in self.test.terms_of_limit(limit).into_iter().flatten() {
            self.behind_value(limit.result, place, usize::MAX, &mut behind);
        }
        let detection = result.mean.as_ref().map(|mean| mean.detection.flag());
        let detection = if variable.measured { flag(at(0), &behind, detection) } else { Cell::label("") };
        let is_comparable = self.units_fit(self.test.units_of_limit(limit).iter().collect());
        let is_met = |_: &mut Self| compared.compared(Comparison::AtMost, max).into();
        let live = self.branch(is_comparable, &status_target(Status::Fail), is_met, |_| Live::Fixed(Value::Missing));
        let status = status(live, result.status);
        let rounding = limit.significant_figures.map(|figures| format!(", to {figures} significant figures"));
        let basis = format!("{}{}", variable.about.title, rounding.unwrap_or_default());
        let (labels, gap) = ([&limit.name, &analytes, &unit.pretty()].map(Cell::label), || Cell::label(""));
        let values = [mean_cell, detection, compared_cell, gap(), max_cell, gap(), status, gap(), Cell::aside(basis)];
        labels.into_iter().chain(values).collect()
    }

    /// The cell that says how far the two may differ, and whether they are that near.
    fn is_near(
        &self,
        reported: &Reported,
        result: &ReportedResult,
        [printed, computed]: [Formula; 2],
        cell: Address,
    ) -> (Cell, Formula) {
        let (unit, steps) = (&reported.unit, reported.unit.of_differences());
        let half_step = Formula::literal(&steps.to_base(&reported.half_step), Scale::of(&steps));
        let allowed = match self.audit_tolerance() {
            Live::Formula(share) => computed.clone().times(share).abs().to(&half_step.scale).plus(half_step).into(),
            unknown => unknown,
        };
        let tolerance = self.evaluator().audit_tolerance();
        let reading = (result.computed.as_ref())
            .map(|computed| &reported.half_step + &steps.reading(&(&unit.to_base(computed) * &tolerance).abs()));
        let (allowed_cell, allowed) = number(allowed, reading.as_ref(), &steps, cell);
        let apart = printed.minus_rounded(computed, unit.to_base(&reported.value).to_f64()).abs();
        (allowed_cell, apart.compared(Comparison::AtMost, allowed))
    }

    /// What is computed, what was reported, how far they may differ, and the status.
    pub(super) fn reported_row(&mut self, reported: &Reported, result: &ReportedResult, sheet: &Sheet) -> Vec<Cell> {
        let (variable, unit) = (&self.test.plan.variables[reported.variable], &reported.unit);
        let (place, at) =
            (self.test.at(&variable.scope, reported.place).to_string(), |index| sheet.next(value_column(index)));
        let sign = if reported.is_below { " as less than" } else { "" };
        let stated =
            self.add_input(&format!("Reported{sign}: {}", variable.about.title), &place, &reported.value, unit);
        let (computed_cell, computed) =
            number(self.read(reported.variable, reported.place), result.computed.as_ref(), unit, at(0));
        let (mut printed_cell, printed) = number(stated.into(), Some(&reported.value), unit, at(1));
        printed_cell.look = Look::Stated;

        let (allowed_cell, agrees) = match unit.dimension().is_moment() {
            true => (Cell::label(""), is_same_moment(reported, printed, computed)),
            false => self.is_near(reported, result, [printed, computed], at(2)),
        };
        let mut behind = Measurements::default();
        self.behind_value(reported.variable, reported.place, usize::MAX, &mut behind);
        let sign_fits = match (reported.is_below, variable.measured) {
            (true, is_measured) => Some(behind.has_non_detect(is_measured)),
            (false, true) => Some(format!("OR({}<>\"BDL\",{}=0)", behind.flag(), at(0))),
            (false, false) => None,
        };
        let tests = [agrees].into_iter().chain(sign_fits.map(Formula::condition));
        let status = status(joined(false, tests.collect()).into(), result.status);
        let (labels, gap) = ([&variable.about.title, &place, &unit.pretty()].map(Cell::label), || Cell::label(""));
        let values = [
            computed_cell,
            gap(),
            printed_cell,
            Cell::aside(if reported.is_below { "with <" } else { "" }),
            allowed_cell,
            gap(),
            status,
            gap(),
            Cell::aside(&variable.about.cite),
        ];
        labels.into_iter().chain(values).collect()
    }
}
