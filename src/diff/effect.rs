//! The values, checks, limits and verdict of one dataset that differ under two specs.

use indexmap::IndexMap;

use super::binding;
use super::causes::{Causes, Difference, Tracer};
use super::compared::Compared;
use super::model::{Effect, Finding, Moved, Prominence, Reading, Where};
use super::side::{Side, Spot, is_same};
use super::translate::{Keys, Renames};
use crate::dataset::Dataset;
use crate::outcome::{Judged, Outcome, Status, Verdict};
use crate::plan::{Place, Value, VariableId};
use crate::quantity::{DAY, Dimension, Number, UnitSystem};
use crate::source::Error;
use crate::spec::Severity;
use crate::wording::Style;

const FIGURES: u32 = 4;

/// All that can be said without comparing the two outcomes, of which one may be a refusal.
pub fn of_outcomes(dataset: &Dataset, outcomes: &[Result<Outcome, Error>; 2]) -> Effect {
    let computed = outcomes.each_ref().map(|outcome| outcome.as_ref().ok());
    Effect {
        name: dataset.name.clone(),
        sha256: dataset.sha256.clone(),
        verdict: computed.map(|outcome| outcome.map(Outcome::verdict)).into(),
        origin: computed.map(|outcome| Some(outcome?.plan().spec.provenance.origin)).into(),
        regulation_origin: computed.map(|outcome| Some(outcome?.regulation_id()?.origin())).into(),
        origin_notes: computed
            .iter()
            .flatten()
            .flat_map(|outcome| outcome.plan().spec.named_origin_sentences())
            .collect(),
        counts: computed.map(|outcome| outcome.map(Outcome::tally)).into(),
        errors: outcomes
            .each_ref()
            .map(|outcome| outcome.as_ref().err().map(|error| error.diagnostics().to_vec()))
            .into(),
        unknown: computed.map(|outcome| binding::unknown(&outcome?.test)).into(),
        causes: Vec::new(),
        values: Vec::new(),
        checks: Vec::new(),
        limits: Vec::new(),
        reported: Vec::new(),
    }
}

/// Adds what differs between two outcomes.
pub fn compare(effect: &mut Effect, compared: &Compared, [old, new]: [&Outcome; 2], units: Option<UnitSystem>) {
    let unrenamed = Renames::new();
    let side = |index, outcome, renames| Side { index, outcome, keys: Keys { plan: Outcome::plan(outcome), renames } };
    let tracer = Tracer::new([side(0, old, &compared.renames), side(1, new, &unrenamed)], &compared.changes);
    let comparer = Comparer { tracer, style: Style::for_people(units) };
    let mut causes = Causes::new();
    effect.values = comparer.tracer.differences.iter().filter_map(|(spot, one)| comparer.value(spot, one)).collect();
    effect.checks = comparer.checks(&mut causes);
    effect.limits = comparer.limits();
    effect.reported = comparer.reported();
    if old.verdict() != new.verdict() {
        causes.extend(comparer.causes_of_gaps());
        effect.causes = comparer.tracer.names(&causes, "");
    }
}

struct Comparer<'a> {
    tracer: Tracer<'a>,
    style: Style,
}

fn percent([old, new]: [Option<&Number>; 2]) -> Option<f64> {
    Some((&(new? - old?).over(&old?.abs())? * &Number::integer(100)).to_f64()).filter(|percent| percent.is_finite())
}

/// From one date or clock time to another.
fn seconds([old, new]: [Option<&Number>; 2], dimension: Dimension) -> Option<f64> {
    let shift = new? - old?;
    let days = if dimension == Dimension::CLOCK { shift.over(&DAY)?.nearest_whole() } else { Number::ZERO };
    Some((&shift - &(&days * &DAY)).to_f64())
}

/// Enough to tell the two apart.
fn figures([old, new]: &[Option<Number>; 2]) -> u32 {
    old.as_ref()
        .zip(new.as_ref())
        .filter(|(old, new)| old != new)
        .map_or(FIGURES, |(old, new)| old.figures_apart_from(new, FIGURES))
}

impl Comparer<'_> {
    fn outcome(&self, side: usize) -> &Outcome {
        self.tracer.sides[side].outcome
    }

    /// What each side has of the items, in the new spec's order and then the old's.
    fn paired<K: std::hash::Hash + Eq, T>(&self, items: impl Fn(usize) -> Vec<(K, T)>) -> IndexMap<K, [Option<T>; 2]> {
        let mut pairs: IndexMap<K, [Option<T>; 2]> = IndexMap::new();
        for side in [1, 0] {
            items(side).into_iter().for_each(|(key, item)| pairs.entry(key).or_default()[side] = Some(item));
        }
        pairs
    }

    fn value(&self, spot: &Spot, difference: &Difference) -> Option<Moved<Reading>> {
        let found = [0, 1].map(|side| {
            let (outcome, (id, place)) = (self.outcome(side), difference.places[side]?);
            Some((outcome, id, place, outcome.value_at(id, place)))
        });
        let results =
            || found.iter().rev().flatten().filter(|(outcome, id, ..)| outcome.plan().variables[*id].is_result());
        let &(outcome, id, place, _) = results().next()?;
        let readings = found.map(|found| {
            let (outcome, id, place, value) = found?;
            let item = outcome.value_item(id, place);
            let unit = outcome.test.unit_at(id, place).text().to_string();
            let (number, detection) = (item.as_ref().map(|item| item.value), item.and_then(|item| item.detection));
            (value.is_known() || matches!(value, Value::Fault(_))).then_some(Reading {
                value: number,
                unit,
                detection,
                status: None,
            })
        });
        let flags = readings.each_ref().map(|reading| reading.as_ref().and_then(|reading| reading.detection));
        let numbers = found.map(|found| found?.3.as_number());
        let is_unmoved = matches!(numbers, [Some(old), Some(new)] if is_same(old, new)) && flags[0] == flags[1];
        if is_unmoved || readings.iter().all(Option::is_none) {
            return None;
        }
        let units = found
            .map(|found| found.map(|(outcome, id, place, _)| outcome.wording(self.style).unit_of_variable(id, place)));
        let figures = figures(&[0, 1].map(|side| Some(units[side]?.reading(numbers[side]?))));
        let shown = [0, 1].map(|side| match (found[side], units[side], numbers[side]) {
            (_, Some(unit), Some(number)) => {
                let flag = flags[side].filter(|_| flags.iter().all(Option::is_some) && flags[0] != flags[1]);
                let digits = self.style.with_unit(unit.padded_digits(number, figures), unit);
                flag.map_or(digits.clone(), |flag| format!("{digits} {flag}"))
            }
            (Some((outcome, .., value)), Some(unit), _) => outcome.wording(self.style).show(value, unit, figures),
            _ => "none".to_string(),
        });
        let [old, new] = units.map(|unit| Some(unit?.dimension()));
        let shared = old.filter(|_| old == new);
        let (variable, [old, new]) = (&outcome.plan().variables[id], readings);
        Some(Moved {
            name: variable.name().to_string(),
            at: outcome.test.at(&variable.scope, place).into(),
            old,
            new,
            percent: shared.filter(|shared| !shared.is_moment()).and_then(|_| percent(numbers)),
            seconds: shared.filter(|shared| shared.is_moment()).and_then(|shared| seconds(numbers, shared)),
            causes: self.tracer.names(&difference.causes, &spot.key),
            shown,
            prominence: match (variable.required, variable.summary) {
                (true, _) => Prominence::Leading,
                (false, true) => Prominence::Headline,
                (false, false) if self.tracer.coming_or_going(&spot.key).is_some() => Prominence::OneSided,
                (false, false) => Prominence::Minor,
            },
        })
    }

    /// A check's status, its severity if it fails, and what it does to the verdict.
    fn state(&self, side: usize, judged: &Judged) -> (Status, Option<Severity>, Verdict) {
        let (outcome, has_failed) = (self.outcome(side), matches!(judged.status, Status::Fail | Status::Waived));
        (
            judged.status,
            has_failed.then(|| outcome.plan().checks[judged.check].severity),
            outcome.verdict_of_check(judged),
        )
    }

    /// One side's checks that the other does not have in the same state.
    fn differing_checks(&self, side: usize) -> Vec<(Spot, &Judged)> {
        let mut others: Vec<&Judged> = self.outcome(1 - side).judged.iter().collect();
        others.sort_unstable_by_key(|judged| (judged.check, judged.place));
        let differs = |judged: &&Judged| {
            let there = self.tracer.counterparts[side].check(judged);
            let found = there.and_then(|there| others.binary_search_by_key(&there, |one| (one.check, one.place)).ok());
            found.is_none_or(|found| self.state(1 - side, others[found]) != self.state(side, judged))
        };
        let differing = self.outcome(side).judged.iter().filter(differs);
        differing.map(|judged| (self.tracer.sides[side].of_check(judged), judged)).collect()
    }

    /// `of_verdict` gains the causes of those that account for the worse of the two verdicts.
    fn checks(&self, of_verdict: &mut Causes) -> Vec<Moved<Finding>> {
        let worse = [0, 1].map(|side| self.outcome(side).verdict()).into_iter().max_by_key(|verdict| *verdict as u8);
        let mut moved = Vec::new();
        for (spot, pair) in self.paired(|side| self.differing_checks(side)) {
            let states = [0, 1].map(|side| Some(self.state(side, pair[side]?)));
            let verdicts = states.map(|state| state.map_or(Verdict::Valid, |(.., verdict)| verdict));
            let items = [0, 1].map(|side| Some(self.outcome(side).check_item(pair[side]?, Style::default())));
            let causes = self.tracer.of_check(&spot, pair);
            if verdicts[0] != verdicts[1] && worse.is_some_and(|worse| verdicts.contains(&worse)) {
                of_verdict.extend(&causes);
            }
            let Some(item) = items[1].as_ref().or(items[0].as_ref()) else { continue };
            let shown = [0, 1].map(|side| match states[side] {
                Some((status, Some(severity), _)) => format!("{} ({})", status.name(), severity.name()),
                Some((status, None, Verdict::Incomplete)) => {
                    format!("{} (required)", status.name())
                }
                Some((status, None, _)) => status.name().to_string(),
                None => "none".to_string(),
            });
            let is_finding =
                verdicts[0] != verdicts[1] || states.iter().flatten().any(|(_, severity, _)| severity.is_some());
            let (name, at) = (item.id.to_string(), item.at.into());
            let [old, new] = items.map(|item| {
                item.map(|item| Finding {
                    status: item.status,
                    severity: item.severity,
                    message: item.message,
                    title: item.title.to_string(),
                })
            });
            let prominence = if is_finding { Prominence::Leading } else { Prominence::Minor };
            moved.push(Moved {
                name,
                at,
                old,
                new,
                percent: None,
                seconds: None,
                causes: self.tracer.names(&causes, &spot.key),
                shown,
                prominence,
            });
        }
        moved
    }

    /// Of the errors and the required results not computed, which only one side has, where those decide a verdict.
    fn causes_of_gaps(&self) -> Causes {
        let gaps = |side: usize| {
            let outcome = self.outcome(side);
            let gaps =
                outcome.faults.iter().chain(&outcome.uncomputed).filter(|(_, place)| !outcome.test.is_excluded(*place));
            gaps.map(|&(id, place)| (self.tracer.sides[side].of_value(id, place), ())).collect()
        };
        let mut causes = Causes::new();
        if [0, 1].iter().all(|&side| self.outcome(side).verdict() != Verdict::Invalid) {
            for (spot, _) in self.paired(gaps).iter().filter(|(_, pair)| pair.contains(&None)) {
                match self.tracer.differences.get(spot) {
                    Some(difference) => causes.extend(&difference.causes),
                    None => causes.extend(self.tracer.own_change(&spot.key)),
                }
            }
        }
        causes
    }

    fn limits(&self) -> Vec<Moved<Reading>> {
        let of_side = |side: usize| {
            let outcome = self.outcome(side);
            let of_side = outcome.test.limits.iter().zip(&outcome.limits).map(|(limit, result)| {
                let places = outcome.test.terms_of_limit(limit).into_iter().flatten();
                let is_measured = outcome.plan().variables[limit.result].measured;
                let rule = limit.standard.map(|index| outcome.plan().standards[index].about.rule.clone());
                let rule = rule.map(|rule| self.tracer.sides[side].keys.renamed(rule));
                let held = HeldAgainst {
                    name: limit.name.clone(),
                    change: rule.as_ref().and_then(|rule| self.tracer.own_change(rule)),
                    at: Where::default(),
                    number: result.value.clone(),
                    unit: &limit.unit,
                    figures: limit.significant_figures,
                    against: &limit.max,
                    status: result.status,
                    detection: result.mean.as_ref().filter(|_| is_measured).map(|mean| mean.detection.flag()),
                    values: places.map(|place| (limit.result, place)).collect(),
                };
                (rule.ok_or(&limit.name), held)
            });
            of_side.collect()
        };
        self.paired(of_side).into_values().filter_map(|pair| self.moved_against(pair, false)).collect()
    }

    fn reported(&self) -> Vec<Moved<Reading>> {
        let of_side = |side: usize| {
            let outcome = self.outcome(side);
            let of_side = outcome.test.reported.iter().zip(&outcome.reported).map(|(reported, result)| {
                let variable = &outcome.plan().variables[reported.variable];
                let held = HeldAgainst {
                    name: variable.name().to_string(),
                    change: None,
                    at: outcome.test.at(&variable.scope, reported.place).into(),
                    number: result.computed.clone(),
                    unit: &reported.unit,
                    figures: None,
                    against: &reported.value,
                    status: result.status,
                    detection: None,
                    values: vec![(reported.variable, reported.place)],
                };
                (self.tracer.sides[side].of_value(reported.variable, reported.place), held)
            });
            of_side.collect()
        };
        self.paired(of_side).into_values().filter_map(|pair| self.moved_against(pair, true)).collect()
    }

    fn moved_against(&self, pair: [Option<HeldAgainst>; 2], is_audit: bool) -> Option<Moved<Reading>> {
        let numbers = pair.each_ref().map(|held| held.as_ref().and_then(|held| held.number.clone()));
        let in_base_units = [0, 1].map(|side| Some(pair[side].as_ref()?.unit.to_base(numbers[side].as_ref()?)));
        let has_moved = matches!(&in_base_units, [Some(old), Some(new)] if !is_same(old, new));
        let is_comparable = matches!(&pair, [Some(old), Some(new)] if old.unit.text() == new.unit.text());
        let states = pair.each_ref().map(|held| held.as_ref().map(|held| (held.status, held.detection)));
        if states[0] == states[1] && (is_audit || !has_moved) {
            return None;
        }
        let side = usize::from(pair[1].is_some());
        let named = pair[side].as_ref()?;
        let of_side = |side: usize| {
            pair[side].iter().flat_map(move |held| {
                self.tracer.of_values(side, held.values.clone(), is_audit).into_iter().chain(held.change)
            })
        };
        let key = named.values.first().map(|(id, _)| self.tracer.sides[side].keys.variable(*id)).unwrap_or_default();
        let shown = pair.each_ref().map(|held| match held {
            Some(held @ HeldAgainst { number: Some(number), .. }) => {
                let figures = held.figures.unwrap_or_else(|| match held.status {
                    Status::Fail => number.figures_apart_from(held.against, figures(&numbers)),
                    _ => figures(&numbers),
                });
                format!("{} ({})", self.style.with_unit(number.show_padded(figures), held.unit), held.status.name())
            }
            Some(held) => held.status.name().to_string(),
            None => "none".to_string(),
        });
        let [old, new] = pair.each_ref().map(|held| {
            let HeldAgainst { number, unit, status, detection, .. } = held.as_ref()?;
            let (value, unit) = (number.as_ref().map(Number::to_f64), unit.text().to_string());
            Some(Reading { value, unit, detection: *detection, status: Some(*status) })
        });
        Some(Moved {
            name: named.name.clone(),
            at: named.at.clone(),
            old,
            new,
            percent: percent(numbers.each_ref().map(Option::as_ref)).filter(|_| is_comparable),
            seconds: None,
            causes: self.tracer.names(&of_side(0).chain(of_side(1)).collect(), &key),
            shown,
            prominence: Prominence::Leading,
        })
    }
}

/// A limit or a reported value, as one side judged it.
struct HeldAgainst<'a> {
    name: String,
    /// That of the limit itself, if it is the spec's.
    change: Option<usize>,
    at: Where,
    /// In `unit`, as is `against`.
    number: Option<Number>,
    unit: &'a crate::quantity::Unit,
    /// Those to which it was rounded.
    figures: Option<u32>,
    against: &'a Number,
    status: Status,
    detection: Option<&'static str>,
    values: Vec<(VariableId, Place)>,
}
