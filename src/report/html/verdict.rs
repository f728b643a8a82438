//! The top of the page: what was tested, what came of it, and what stands against it.

use maud::{Markup, html};

use super::{Page, Tone, cite, table};
use crate::outcome::{Status, Verdict};
use crate::report::findings::Finding;
use crate::source::{listed, plural};
use crate::wording::capitalised;

/// Of a finding. The table of criteria has them all.
const MOST_SENTENCES: usize = 12;

pub(super) fn tone_of(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Valid => Tone::Good,
        Verdict::Qualified | Verdict::Incomplete => Tone::Doubtful,
        Verdict::Invalid => Tone::Bad,
    }
}

/// What stands between backticks is a key.
fn with_code(text: &str) -> Markup {
    html! { @for (index, piece) in text.split('`').enumerate() { @if index % 2 == 1 { code { (piece) } } @else { (piece) } } }
}

fn card(tone: Tone, label: &str, word: &str, details: Markup) -> Markup {
    html! { div class={ "card " (tone.class()) } { p.label { (label) } p.word { (word) } (details) } }
}

/// The gravest status heads the card, and each is then spelt out with the names that have it.
fn status_card(label: &str, items: &[(Status, String)], [failed, passed]: [&str; 2]) -> Markup {
    let words = [(Status::Fail, failed), (Status::Undetermined, "undetermined"), (Status::Pass, passed)];
    let groups = words.map(|(status, word)| {
        (status, word, items.iter().filter(|item| item.0 == status).map(|item| &*item.1).collect::<Vec<_>>())
    });
    let Some((gravest, word, names)) = groups.iter().find(|group| !group.2.is_empty()) else { return html! {} };
    let details = html! {
        @for (_, word, names) in groups.iter().filter(|group| !group.2.is_empty()) {
            p { b { (names.len()) " " (word) } @if names.len() <= 4 { ": " (listed(names, "and")) } }
        }
    };
    card(Tone::of(*gravest), label, &format!("{} of {} {word}", names.len(), items.len()), details)
}

impl Page<'_> {
    pub(super) fn heading(&self) -> Markup {
        let listing = &self.plan.spec.listing;
        html! {
            header {
                p.label { "Stack test review · " (listing.name()) }
                h1 { (listing.title) }
                dl.about {
                    @for (key, text) in &self.test.about { div { dt { (key.replace('_', " ")) } dd { (text) } } }
                    @if let Some(date) = self.test.date { div { dt { "Test date" } dd { (date) } } }
                    @if let Some(regulation) = self.outcome.regulation_in_words() { div { dt { "Regulation" } dd { (regulation) } } }
                    div { dt { "Dataset" } dd { (self.test.dataset.name) } }
                }
            }
        }
    }

    pub(super) fn verdict(&self) -> Markup {
        let (outcome, test, verdict) = (self.outcome, self.test, self.outcome.verdict());
        let tone = if outcome.is_provisional() { Tone::Doubtful } else { tone_of(verdict) };
        let causes = outcome.causes(self.style);
        let details = html! {
            @if let Some(origin) = self.plan.spec.origin_label() {
                p { b { "By a " (origin) "." } @for note in self.plan.spec.origin_notes() { " " (note) } }
            }
            p {
                @if let Some(runs) = outcome.runs_at_fault_in_words() { b { "In " (runs) ". " } }
                (verdict.meaning())
            }
            @if !causes.is_empty() { ul.causes { @for cause in causes { li { (cause) } } } }
            @if let Some(questions) = outcome.questions_in_words() { p { (questions) "." } }
            p.counts {
                @if let Some(screens) = outcome.screens_in_words() { b { (screens) ". " } }
                "Criteria: " (outcome.tally_in_words()) "."
            }
        };
        let limits = test.limits.iter().zip(&outcome.limits).map(|(limit, result)| (result.status, limit.name.clone()));
        let reported = test.reported.iter().zip(&outcome.reported).map(|(reported, result)| {
            let variable = &self.plan.variables[reported.variable];
            match test.at(&variable.scope, reported.place).to_string() {
                at if at.is_empty() => {
                    (result.status, outcome.wording(self.style).name_of(reported.variable).into_owned())
                }
                at => (result.status, format!("{} ({at})", outcome.wording(self.style).name_of(reported.variable))),
            }
        });
        html! {
            div.cards {
                (card(tone, "Verdict on the test", &outcome.verdict_in_words(), details))
                (status_card("Emission limits", &limits.collect::<Vec<_>>(), ["exceeded", "met"]))
                (status_card("Reported values", &reported.collect::<Vec<_>>(), ["wrong", "confirmed"]))
            }
        }
    }

    pub(super) fn notices(&self) -> Markup {
        let exclusions = self.test.samples.iter().filter_map(|run| Some((&run.id, run.exclude.as_ref()?)));
        let settings = self.outcome.settings_in_words(false);
        let notes = html! {
            @for (id, reason) in exclusions { li { b { "Run " (id) " is left out of the means and the verdict: " } (reason) } }
            @if !settings.is_empty() { li { (settings) } }
            @for notice in &self.test.notices { li { (notice) } }
        };
        html! { @if !notes.0.is_empty() { ul.notices { (notes) } } }
    }

    pub(super) fn findings(&self) -> Markup {
        let findings = self.outcome.findings(|judged| self.outcome.needs_attention(judged));
        let undetermined = self.outcome.tally().undetermined;
        html! {
            @if findings.is_empty() { p { "No criterion failed." } }
            @for finding in &findings { (self.finding(finding)) }
            @if undetermined > 0 {
                p.note {
                    (plural(undetermined, "criterion", "criteria")) " could not be judged from this dataset. "
                    a href="#criteria" { "Quality control" } " says what is lacking."
                }
            }
        }
    }

    pub(super) fn open_questions(&self) -> Markup {
        let questions = self.outcome.open_questions();
        html! {
            @if !questions.is_empty() { p.note { "The dataset does not answer these, and each could void the test." } }
            @for question in &questions { (self.finding(question)) }
        }
    }

    pub(super) fn badge(&self, finding: &Finding) -> Markup {
        let is_open = finding.status == Status::Undetermined;
        let tone = match finding.verdict {
            Verdict::Valid if is_open => Tone::Doubtful,
            Verdict::Valid => Tone::Plain,
            verdict => tone_of(verdict),
        };
        tone.badge(finding.word())
    }

    fn finding(&self, finding: &Finding) -> Markup {
        let (check, sentences) = (finding.check, self.outcome.sentences(finding, self.style));
        html! {
            div.finding {
                div { (self.badge(finding)) }
                div {
                    @for sentence in sentences.iter().take(MOST_SENTENCES) {
                        h3 { (sentence.text) }
                        @if let Some(from) = self.outcome.written_at(sentence.first, self.style) { p.source { (from) } }
                    }
                    @if sentences.len() > MOST_SENTENCES {
                        p { a href="#criteria" { "Quality control" } " lists " (sentences.len() - MOST_SENTENCES) " more." }
                    }
                    p.source {
                        @if let Some(requirement) = finding.requirement() { (requirement) " · " }
                        (cite(&check.about))
                        span.why data-check=(check.about.id) {}
                    }
                    @if let Some(action) = check.action.as_ref().filter(|_| finding.status == Status::Fail) {
                        p.action { b { "Action: " } (action) }
                    }
                    @for entry in self.outcome.entries(finding, self.style) {
                        p.action data-enter=(entry.mark) { (with_code(&entry.in_words())) }
                    }
                }
            }
        }
    }

    pub(super) fn not_computed(&self) -> Markup {
        let (lacking, wording) = (self.outcome.lacking_inputs(self.style), self.outcome.wording(self.style));
        html! {
            @if !lacking.is_empty() {
                p.note { "These inputs are missing. Missing is never taken as zero, so the results that need them are not computed." }
                (table(
                    None,
                    html! { th { "Missing" } th { "Enter it as" } th { "Where" } },
                    html! { @for entry in &lacking {
                        tr { td { (entry.title) } td { code { (entry.keys.concat()) } } td data-enter=(entry.mark) { (with_code(&entry.place)) } }
                    } },
                ))
            }
            @for &(id, place) in self.outcome.errors() {
                div.finding {
                    div { (Tone::Bad.badge("error")) }
                    p { (self.traced(id, place, capitalised(&wording.why_no_value(id, place)))) }
                }
            }
        }
    }
}
