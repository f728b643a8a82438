//! One run worked out, from the data to the results.

use indexmap::IndexMap;
use maud::{Markup, html};
use rustc_hash::FxHashSet;

use super::{Page, detection, table, unconfirmed};
use crate::dataset::At;
use crate::explain::{Basis, Deriver, Step};
use crate::plan::{Place, Value, VariableId};
use crate::source::{Location, listed, plural};

const MOST_ANALYTES: usize = 4;
const MOST_STEPS: usize = 5000;

struct Worked<'a> {
    id: VariableId,
    place: Place,
    step: Step<'a>,
}

impl Page<'_> {
    pub(super) fn worked(&self) -> Markup {
        let findings = self.outcome.findings(|judged| self.outcome.needs_attention(judged));
        let failed = || findings.iter().filter(|finding| finding.has_failed()).flat_map(|finding| &finding.places);
        let is_counted = |run: &usize| *run < self.test.run_count && !self.test.is_excluded(Place::of_sample(*run));
        let of_failures = || failed().filter_map(|judged| judged.place.sample()).filter(is_counted);
        let causes = self.outcome.runs_at_fault();
        let at_fault =
            of_failures().find(|run| causes.contains(run)).or(causes.first().copied()).or(of_failures().next());
        let run = at_fault.or(self.test.counted_runs().next()).or(self.test.runs().next());
        let faulty = failed().filter(|judged| judged.place.sample() == run).take(MOST_ANALYTES);
        let faulty: Vec<(VariableId, Place)> = faulty.flat_map(|judged| self.outcome.values_at_fault(judged)).collect();
        let analytes = self.worked_analytes(&faulty);
        let is_chosen = |place: &Place| {
            place.sample().is_none_or(|sample| Some(sample) == run)
                && place.analyte().is_none_or(|analyte| analytes.contains(&analyte))
                && place.row() == 0
        };
        let roots = self
            .outcome
            .summary_results()
            .into_iter()
            .flat_map(|id| self.test.places_of(id).into_iter().filter(is_chosen).map(move |place| (id, place)));
        let mut roots: Vec<(VariableId, Place)> = roots.collect();
        roots.extend(faulty.into_iter().filter(|(_, place)| is_chosen(place)));
        roots.sort_by_key(|(_, place)| place.analyte);
        let (steps, is_whole) = self.steps_to(roots);
        // The rows of a column go together, so that 48 points take one line.
        let mut groups: IndexMap<(VariableId, Place, bool), Vec<Worked>> = IndexMap::new();
        for worked in steps {
            let key =
                (worked.id, Place { rows: Default::default(), ..worked.place }, worked.step.basis == Basis::Computed);
            groups.entry(key).or_default().push(worked);
        }
        let (computed, data): (Vec<_>, Vec<_>) =
            groups.into_values().partition(|group| group[0].step.basis == Basis::Computed);
        let mut by_name: IndexMap<VariableId, Vec<Vec<Worked>>> = IndexMap::new();
        data.into_iter().for_each(|rows| by_name.entry(rows[0].id).or_default().push(rows));
        let here = self.test.at_in(None, run.map_or_else(Place::default, Place::of_sample));
        let names = analytes.iter().map(|&analyte| self.analyte_name(analyte));
        let head = html! { th.caption { "Data and constants" } th { "Name" } th { "Value" } th { "From" } };
        html! {
            @if !computed.is_empty() {
                p.note {
                    @if let Some(run) = run { (self.sample_name(run)) } @else { "The test" }
                    @if !analytes.is_empty() { ", for " (listed(names, "and")) }
                    @if at_fault.is_some() { ". It is the run with the gravest finding" }
                    ". Each number carries its unit, so no conversion factor appears. Nothing is rounded until it is shown."
                }
                div.data { (table(None, head, html! {
                    @for places in by_name.values() { @for (index, rows) in places.iter().enumerate() { tr {
                        @if index == 0 { th scope="row" rowspan=(places.len()) { (rows[0].step.title) } }
                        (self.datum(rows, here))
                    } } }
                })) }
                @for group in &computed { (self.step(group, here)) }
                @if !is_whole { p.note { "The calculation is too long to be shown whole." } }
            }
        }
    }

    /// Of many, one for each set of fractions, since those are worked alike: one at fault or with a limit.
    fn worked_analytes(&self, faulty: &[(VariableId, Place)]) -> Vec<usize> {
        let mut analytes = self.test.analytes.clone();
        if analytes.len() > MOST_ANALYTES {
            analytes.sort_by_key(|analyte| !self.test.limits.iter().any(|limit| limit.analytes.contains(analyte)));
            analytes.sort_by_key(|analyte| !faulty.iter().any(|(_, place)| place.analyte() == Some(*analyte)));
            let mut seen = FxHashSet::default();
            analytes.retain(|&analyte| {
                seen.insert(
                    self.plan.fractions.iter().map(|fraction| fraction.pairs[analyte].is_some()).collect::<Vec<_>>(),
                )
            });
            analytes.truncate(MOST_ANALYTES);
        }
        analytes
    }

    /// Each step after those that it reads, and whether that is all of them.
    fn steps_to(&self, roots: Vec<(VariableId, Place)>) -> (Vec<Worked<'_>>, bool) {
        let deriver = Deriver::for_people(self.outcome, self.units_asked);
        let (mut done, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<(VariableId, Place, Option<Step>)> =
            roots.into_iter().rev().map(|(id, place)| (id, place, None)).collect();
        let mut is_whole = true;
        while let Some((id, place, step)) = pending.pop() {
            match step {
                Some(step) => done.push(Worked { id, place, step }),
                None if *self.outcome.value_at(id, place) == Value::NotApplicable || !seen.insert((id, place)) => {}
                None if seen.len() > MOST_STEPS => is_whole = false,
                None => {
                    let (step, reads) = deriver.value(id, place);
                    pending.push((id, place, Some(step)));
                    pending.extend(reads.into_iter().rev().map(|(id, place)| (id, place, None)));
                }
            }
        }
        (done, is_whole)
    }

    fn datum(&self, rows: &[Worked], here: At) -> Markup {
        let Worked { id, place, step } = &rows[0];
        html! {
            @let name = html! { code { (label(step, here, rows.len())) } };
            @let remarks = html! { @for remark in &step.remarks { small { (remark) } } };
            @if rows.len() > 1 {
                td colspan="2" { (name) div { (values(rows)) } (remarks) }
            } @else {
                td { (name) }
                td.unknown[step.basis == Basis::Missing] { (self.traced(*id, *place, &step.shown)) (remarks) }
            }
            td.source { @match (step.basis, &step.source) {
                (Basis::Input | Basis::Given, Some(source)) => {
                    // The record gives each file's whole path.
                    @let file = source.file.rsplit(['/', '\\']).next().unwrap_or_default().to_string();
                    (Location { file, ..source.clone() }) @if rows.len() > 1 { " onwards" } @if step.basis == Basis::Given { ", given" }
                },
                (Basis::Default, _) => { "default" @if let Some(cite) = step.cite { ", " (cite) } },
                _ => (step.cite.unwrap_or_default()),
            } }
        }
    }

    fn step(&self, rows: &[Worked], here: At) -> Markup {
        let Worked { id, place, step } = &rows[0];
        let variable = &self.plan.variables[*id];
        let fraction = place.fraction().filter(|_| !variable.by_fraction.is_empty());
        let about = fraction.map_or(&variable.about, |fraction| &self.plan.fractions[fraction].about);
        html! {
            div.step {
                div {
                    (about.title)
                    small { (step.cite.unwrap_or_default()) (unconfirmed(about)) }
                }
                div {
                    code { (label(step, here, 1)) @if let Some(formula) = &step.formula { " = " (formula) } }
                    @for form in &step.substituted { code { "= " (form) } }
                    code { "= " b { (self.traced(*id, *place, &step.shown)) } (detection(step.detection)) }
                    @for remark in &step.remarks { small { (remark) } }
                    @if rows.len() > 1 { small { "In the " (plural(rows.len(), "row", "rows")) ": " (values(rows)) } }
                }
            }
        }
    }
}

/// `mass[fraction 1A, Pb]`, without the run that is being worked.
fn label(step: &Step, here: At, rows: usize) -> String {
    match (At { row: step.at.row.filter(|_| rows == 1), ..step.at }).beside(here) {
        rest if rest == At::default() => step.name.to_string(),
        rest => format!("{}[{rest}]", step.name),
    }
}

/// With the unit once, if they all have the same.
fn values(rows: &[Worked]) -> String {
    let split = |worked: &'_ Worked| {
        let (number, unit) = worked.step.shown.split_once(' ').filter(|_| worked.step.value.is_some())?;
        Some((number.to_string(), unit.to_string()))
    };
    match rows.iter().map(split).collect::<Option<(Vec<String>, Vec<String>)>>() {
        Some((numbers, units)) if units.iter().all(|unit| *unit == units[0]) => {
            format!("{} {}", numbers.join(", "), units[0])
        }
        _ => rows.iter().map(|worked| &*worked.step.shown).collect::<Vec<_>>().join(", "),
    }
}
