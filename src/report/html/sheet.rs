//! The first printed page, which a manager signs: limits, findings and results in short. A screen has them in full instead.

use maud::{Markup, html};

use super::{Page, claims, detection, table};
use crate::outcome::Status;
use crate::plan::{Place, VariableId};
use crate::report::summary::FIGURES;
use crate::source::plural;

/// The rows of a table that the page has room for, below the verdict and above the signatures.
const ROOM: usize = 36;
/// Of the text of a finding, in one row.
const ROW_CHARACTERS: usize = 120;
const MOST_LIMITS: usize = 6;
const MOST_RUNS: usize = 4;
const MOST_MEANS: usize = 3;
const MOST_RESULTS: usize = 19;
const MOST_OF_RUNS: usize = 8;

fn more(count: usize, section: &str) -> Markup {
    html! { @if count > 0 { p.note { (count) " more, under " (section) "." } } }
}

impl Page<'_> {
    pub(super) fn sheet(&self) -> Markup {
        let (limits, results) = (self.limits_in_short(), self.results_in_short());
        let used = limits.0.matches("<tr").count() + results.0.matches("<tr").count();
        html! {
            div.sheet {
                @if !limits.0.is_empty() { h2 { "Emission limits" } (limits) }
                h2 { "Findings" }
                (self.findings_in_short(ROOM.saturating_sub(used)))
                @if !results.0.is_empty() { h2 { "Results" } (results) }
                div.signatures { @for label in ["Reviewed by", "Signature", "Date"] { p { (label) } } }
                p.note { "The pages that follow hold the findings in full, the data and the working. Data " code { (self.test.dataset.sha256.get(..16).unwrap_or_default()) } "…" }
            }
        }
    }

    fn limits_in_short(&self) -> Markup {
        let mut limits: Vec<_> = self.test.limits.iter().zip(&self.outcome.limits).collect();
        limits.sort_by_key(|(_, result)| (result.status != Status::Fail, result.status == Status::Pass));
        let head = html! { th { "Limit" } th.number { "Mean" (detection(None)) } th.number { "At most" } th { "Unit" } th { "Status" } };
        let rows = html! { @for (limit, result) in limits.iter().take(MOST_LIMITS) {
            @let flag = result.mean.as_ref().filter(|_| self.plan.variables[limit.result].measured);
            tr {
                th scope="row" { (limit.name) }
                td.number { (result.shown(limit, FIGURES).unwrap_or_default()) (detection(flag.map(|mean| mean.detection.flag()))) }
                td.number { (limit.max.show(4 * FIGURES)) }
                td.unit { (self.style.unit(&limit.unit)) }
                td { (claims::badge(result.status, ["exceeded", "met"])) }
            }
        } };
        html! { @if !limits.is_empty() { (table(None, head, rows)) (more(limits.len().saturating_sub(MOST_LIMITS), "Emission limits")) } }
    }

    /// The gravest, as many as fit in so many rows.
    fn findings_in_short(&self, mut room: usize) -> Markup {
        let (outcome, mut rows) = (self.outcome, Vec::new());
        let findings = outcome.findings(|judged| outcome.needs_attention(judged));
        let sentences: Vec<_> =
            findings.iter().map(|finding| (finding, outcome.sentences(finding, self.style))).collect();
        // Each finding is told once before any is told twice.
        let mut order: Vec<(usize, usize)> = sentences
            .iter()
            .enumerate()
            .flat_map(|(index, (_, all))| (0..all.len()).map(move |nth| (nth, index)))
            .collect();
        order.sort_unstable();
        for &(nth, index) in &order {
            let needed = sentences[index].1[nth].text.chars().count().div_ceil(ROW_CHARACTERS);
            if needed > room && !rows.is_empty() {
                break;
            }
            room = room.saturating_sub(needed);
            rows.push((index, nth));
        }
        rows.sort_unstable();
        let excluded: Vec<_> =
            self.test.samples.iter().filter_map(|run| Some((&run.id, run.exclude.as_ref()?))).collect();
        html! {
            @if findings.is_empty() { p { "No criterion failed." } }
            @for &(index, nth) in &rows {
                @let (finding, all) = &sentences[index];
                div.finding { div { (self.badge(finding)) } p { (all[nth].text) } }
            }
            (more(order.len() - rows.len(), "Findings"))
            @for (id, reason) in excluded.iter().take(MOST_RUNS) { p { "Run " (id) " is left out of the means and the verdict: " (reason) } }
            @if !self.test.notices.is_empty() { p.note { "The next page starts with " (plural(self.test.notices.len(), "notice", "notices")) " on this test." } }
        }
    }

    /// The main result run by run and the means of the others, then what was judged or shown of each run.
    fn results_in_short(&self) -> Markup {
        let (plan, test, shown) = (self.plan, self.test, self.outcome.summary_results());
        let of_runs = |analyte: bool| -> Vec<VariableId> {
            let fits = |id: &VariableId| {
                let scope = &plan.variables[*id].scope;
                scope.table.is_none() && !scope.has_fraction() && scope.runs && scope.analyte == analyte
            };
            shown.iter().copied().filter(fits).collect()
        };
        let runs: Vec<usize> = test.runs().filter(|_| test.run_count <= MOST_RUNS).collect();
        let of_analytes = of_runs(true);
        let main = of_analytes.iter().copied().find(|&id| plan.variables[id].required).or(of_analytes.first().copied());
        let others = of_analytes.iter().filter(|&&id| Some(id) != main).filter_map(|&id| plan.mean_of(id));
        let means: Vec<VariableId> =
            main.and_then(|main| plan.mean_of(main)).into_iter().chain(others.take(MOST_MEANS - 1)).collect();
        let heads = html! { @for &run in &runs { (self.sample_head(run)) } };
        let of_each = of_runs(false);
        html! {
            @if let Some(main) = main.filter(|_| !test.analytes.is_empty()) {
                (table(
                    None,
                    html! {
                        th.caption { (plan.variables[main].about.title) ", " (self.unit(main, Place::default())) }
                        (heads)
                        @for &mean in &means { th.number {
                            @if Some(mean) == plan.mean_of(main) { "Mean" }
                            @else { (plan.variables[mean].about.title) ", " (self.unit(mean, Place::default())) }
                            (detection(None))
                        } }
                    },
                    html! { @for &analyte in test.analytes.iter().take(MOST_RESULTS) {
                        @let place = Place::default().with_analyte(analyte);
                        tr {
                            th scope="row" { (self.analyte_name(analyte)) }
                            @for &run in &runs { (self.figure(main, place.with_sample(run), false)) }
                            @for &mean in &means { (self.figure(mean, place, false)) }
                        }
                    } },
                ))
                (more(test.analytes.len().saturating_sub(MOST_RESULTS), "Results"))
            }
            @if !of_each.is_empty() && !runs.is_empty() && (test.analytes.len() <= MOST_RESULTS / 2) {
                (table(None, html! { th.caption { "Runs" } th { "Unit" } (heads) }, html! {
                    @for &id in of_each.iter().take(MOST_OF_RUNS) { tr {
                        th scope="row" { (plan.variables[id].about.title) }
                        td.unit { (self.unit(id, Place::default())) }
                        @for &run in &runs { (self.figure(id, Place::of_sample(run), false)) }
                    } }
                }))
            }
        }
    }
}
