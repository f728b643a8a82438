//! The first printed page, which a manager signs: limits, findings and results in short. A screen has them in full instead.
//!
//! Nothing here can measure a page, so its parts are counted in lines of the sheet's own type.

use maud::{Markup, html};

use super::{Page, detection, limits, table};
use crate::outcome::Status;
use crate::plan::{Place, VariableId};
use crate::report::summary::FIGURES;
use crate::source::plural;

/// The lines that a letter page has for tables and findings, under the shortest heading and verdict.
const ROOM: usize = 45;
/// In a line of a finding, and in one of the heading.
const LINE_CHARACTERS: usize = 100;
const HEADING_CHARACTERS: usize = 45;
/// The lines that findings may take from the results.
const KEPT_FOR_FINDINGS: usize = 10;
/// A table's caption, headings and margins.
const TABLE_LINES: usize = 4;
const MOST_LIMITS: usize = 6;
const MOST_RUNS: usize = 4;
const MOST_MEANS: usize = 3;

fn more(count: usize, section: &str) -> Markup {
    html! { @if count > 0 { p.note { (count) " more, under " (section) "." } } }
}

fn lines_of(text: &str) -> usize {
    text.chars().count().div_ceil(LINE_CHARACTERS)
}

fn cut_to(characters: usize, text: &str) -> String {
    text.char_indices().nth(characters).map_or_else(|| text.to_string(), |(end, _)| format!("{}…", &text[..end]))
}

/// One sentence of a finding.
struct Told {
    /// Which of its finding's it is, and which finding.
    order: (usize, usize),
    badge: Markup,
    text: String,
}

impl Page<'_> {
    pub(super) fn sheet(&self) -> Markup {
        let (told, notes, limits) = (self.told(), self.notes_in_short(), self.test.limits.len());
        let of_limits = if limits > 0 { limits.min(MOST_LIMITS + 1) + TABLE_LINES } else { 0 };
        let taken = self.lines_above() + of_limits + notes.iter().map(|note| lines_of(note)).sum::<usize>();
        let mut room = ROOM.saturating_sub(taken);
        let kept = told.iter().map(|one| lines_of(&one.text)).sum::<usize>();
        // A line with a badge is a seventh taller.
        let kept = (kept * 8).div_ceil(7).clamp(1, KEPT_FOR_FINDINGS).min(room);
        room -= kept;
        let results = html! { (self.analytes_in_short(&mut room)) (self.runs_in_short(&mut room)) };
        html! {
            div.sheet {
                @if limits > 0 { h2 { "Emission limits" } (self.limits_in_short()) }
                h2 { "Findings" }
                (findings_in_short(told, (room + kept) * 7 / 8))
                @if !results.0.is_empty() { h2 { "Results" } (results) }
                @for note in notes { p.note { (note) } }
                div.signatures { @for label in ["Reviewed by", "Signature", "Date"] { p { (label) } } }
                p.note {
                    "The pages that follow hold the findings in full, the data and the working. Data "
                    code { (self.test.dataset.sha256.get(..16).unwrap_or_default()) } "…"
                }
            }
        }
    }

    /// What the heading and the verdict take beyond their least.
    fn lines_above(&self) -> usize {
        let (test, outcome) = (self.test, self.outcome);
        let about = test.about.iter().map(|(key, text)| key.len().max(text.len()) + 4).sum::<usize>();
        let regulation = outcome.regulation_in_words().map_or(0, |words| words.len() + HEADING_CHARACTERS);
        let cards = [test.limits.is_empty(), test.reported.is_empty()].iter().filter(|is_absent| !**is_absent).count();
        let questions = outcome.questions_in_words().map_or(0, |words| 2 + words.len() * (2 + cards) / 150);
        let title = self.plan.spec.listing.title.len() / 60;
        3 * ((about + regulation + test.dataset.name.len() + 14) / (2 * HEADING_CHARACTERS))
            + questions
            + cards
            + 2 * title
    }

    fn notes_in_short(&self) -> Vec<String> {
        let excluded = self.test.samples.iter().filter_map(|run| {
            Some(format!("Run {} is left out of the means and the verdict: {}", run.id, run.exclude.as_ref()?))
        });
        let mut notes: Vec<String> = excluded.take(MOST_RUNS).map(|note| cut_to(2 * LINE_CHARACTERS, &note)).collect();
        notes.extend(self.outcome.qualifiers_in_words().map(|note| cut_to(2 * LINE_CHARACTERS, &note)));
        notes.push(self.outcome.settings_in_words(false));
        let notices = Some(self.test.notices.len()).filter(|count| *count > 0);
        notes.extend(notices.map(|count| format!("The next page starts with {}.", plural(count, "notice", "notices"))));
        notes.retain(|note| !note.is_empty());
        notes
    }

    fn limits_in_short(&self) -> Markup {
        let mut limits: Vec<_> = self.test.limits.iter().zip(&self.outcome.limits).collect();
        limits.sort_by_key(|(_, result)| (result.status != Status::Fail, result.status == Status::Pass));
        let head = html! { th { "Limit" } th.number { "Mean" (detection(None)) } th.number { "At most" } th { "Unit" } th { "Status" } };
        let rows = html! { @for (limit, result) in limits.iter().take(MOST_LIMITS) {
            @let flag = result.mean.as_ref().filter(|_| self.plan.variables[limit.result].measured);
            tr {
                th scope="row" { (cut_to(60, &limit.name)) }
                td.number { (result.shown(limit, FIGURES).unwrap_or_default()) (detection(flag.map(|mean| mean.detection.flag()))) }
                td.number { (limit.max.show(4 * FIGURES)) }
                td.unit { (self.style.unit(&limit.unit)) }
                td { (limits::badge(result.status, ["exceeded", "met"])) }
            }
        } };
        html! { (table(None, head, rows)) (more(limits.len().saturating_sub(MOST_LIMITS), "Emission limits")) }
    }

    /// The gravest first, and each finding once before any twice.
    fn told(&self) -> Vec<Told> {
        let mut told = Vec::new();
        for (index, finding) in self.outcome.findings(|judged| self.outcome.needs_attention(judged)).iter().enumerate()
        {
            for (nth, sentence) in self.outcome.sentences(finding, self.style).into_iter().enumerate() {
                let text = cut_to(3 * LINE_CHARACTERS - 1, &sentence.text);
                told.push(Told { order: (nth, index), badge: self.badge(finding), text });
            }
        }
        told.sort_by_key(|one| one.order);
        told
    }

    fn results_of_runs(&self, by_analyte: bool) -> Vec<VariableId> {
        let fits = |id: &VariableId| {
            let scope = &self.plan.variables[*id].scope;
            scope.table.is_none() && !scope.has_fraction() && scope.runs && scope.analyte == by_analyte
        };
        self.outcome.summary_results().into_iter().filter(fits).collect()
    }

    fn runs_shown(&self) -> Vec<usize> {
        self.test.runs().filter(|_| self.test.run_count <= MOST_RUNS).collect()
    }

    /// The main result run by run, and the means of the others. If not all fit, those with a limit come first.
    fn analytes_in_short(&self, room: &mut usize) -> Markup {
        let (plan, test, runs, results) = (self.plan, self.test, self.runs_shown(), self.results_of_runs(true));
        let main = results.iter().copied().find(|&id| plan.variables[id].required).or(results.first().copied());
        let Some(main) = main.filter(|_| !test.analytes.is_empty()) else { return html! {} };
        let is_known =
            |&mean: &VariableId| test.places_of(mean).into_iter().any(|at| self.outcome.value_at(mean, at).is_known());
        let others = results.iter().filter(|&&id| id != main).filter_map(|&id| plan.mean_of(id)).filter(is_known);
        let means: Vec<VariableId> = plan.mean_of(main).into_iter().chain(others.take(MOST_MEANS - 1)).collect();
        let (mut analytes, fitting) = (test.analytes.clone(), room.saturating_sub(TABLE_LINES + 1));
        if analytes.len() > fitting {
            analytes.sort_by_key(|analyte| !test.limits.iter().any(|limit| limit.analytes.contains(analyte)));
            analytes.truncate(fitting.saturating_sub(1).max(1));
        }
        *room = fitting.saturating_sub(analytes.len() + usize::from(analytes.len() < test.analytes.len()));
        let titled = |id: VariableId| html! { (plan.variables[id].about.title) ", " (self.unit(id, Place::default())) };
        let head = html! {
            th { (titled(main)) }
            @for &run in &runs { (self.sample_head(run)) }
            @for &mean in &means { th.number {
                @if Some(mean) == plan.mean_of(main) { "Mean" (detection(None)) } @else { (titled(mean)) }
            } }
        };
        let rows = html! { @for &analyte in &analytes {
            @let place = Place::default().with_analyte(analyte);
            tr {
                th scope="row" { (self.analyte_name(analyte)) }
                @for &run in &runs { (self.figure(main, place.with_sample(run), false)) }
                @for &mean in &means { (self.figure(mean, place, false)) }
            }
        } };
        html! { (table(None, head, rows)) (more(test.analytes.len() - analytes.len(), "Results")) }
    }

    /// Whole, or not at all.
    fn runs_in_short(&self, room: &mut usize) -> Markup {
        let (results, runs) = (self.results_of_runs(false), self.runs_shown());
        let Some(rest) = room.checked_sub(results.len() + 2).filter(|_| !results.is_empty() && !runs.is_empty()) else {
            return html! {};
        };
        *room = rest;
        let head = html! { th { "Runs" } th { "Unit" } @for &run in &runs { (self.sample_head(run)) } };
        let rows = html! { @for &id in &results { tr {
            th scope="row" { (self.plan.variables[id].about.title) }
            td.unit { (self.unit(id, Place::default())) }
            @for &run in &runs { (self.figure(id, Place::of_sample(run), false)) }
        } } };
        table(None, head, rows)
    }
}

/// As many as fit in so many lines, and at least one.
fn findings_in_short(mut told: Vec<Told>, room: usize) -> Markup {
    let (all, mut used) = (told.len(), 0);
    let fitting = told.iter().take_while(|one| {
        used += lines_of(&one.text);
        used <= room
    });
    told.truncate(fitting.count().max(1));
    told.sort_by_key(|one| (one.order.1, one.order.0));
    html! {
        @if all == 0 { p { "No criterion failed." } }
        @for one in &told { div.finding { div { (one.badge) } p { (one.text) } } }
        (more(all - told.len(), "Findings"))
    }
}
