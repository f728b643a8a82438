//! The top of the page: what was tested, what came of it, and what stands against it.

use maud::{Markup, html};

use super::{Page, Tone, cite, table};
use crate::outcome::{Status, Verdict};
use crate::plan::Value;
use crate::report::summary::Finding;
use crate::source::{listed, plural};

pub(super) fn tone_of(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Valid => Tone::Good,
        Verdict::Qualified | Verdict::Incomplete => Tone::Doubtful,
        Verdict::Invalid => Tone::Bad,
    }
}

fn card(tone: Tone, label: &str, word: &str, details: Markup) -> Markup {
    html! { div class={ "card " (tone.class()) } { p.label { (label) } p.word { (word) } (details) } }
}

/// The gravest status heads the card, and each is then spelt out with the names that have it.
fn claims_card(label: &str, claims: &[(Status, String)], [failed, passed]: [&str; 2]) -> Markup {
    let words = [(Status::Fail, failed), (Status::Undetermined, "undetermined"), (Status::Pass, passed)];
    let groups = words.map(|(status, word)| {
        (status, word, claims.iter().filter(|claim| claim.0 == status).map(|claim| &*claim.1).collect::<Vec<_>>())
    });
    let Some((gravest, word, names)) = groups.iter().find(|group| !group.2.is_empty()) else { return html! {} };
    let details = html! {
        @for (_, word, names) in groups.iter().filter(|group| !group.2.is_empty()) {
            p { b { (names.len()) " " (word) } @if names.len() <= 4 { ": " (listed(names, "and")) } }
        }
    };
    card(Tone::of(*gravest), label, &format!("{} of {} {word}", names.len(), claims.len()), details)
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
                    div { dt { "Dataset" } dd { (self.test.dataset.name) } }
                }
            }
        }
    }

    pub(super) fn verdict(&self) -> Markup {
        let (outcome, test, verdict) = (self.outcome, self.test, self.outcome.verdict());
        let details = html! { p { (verdict.meaning()) } p { b { (outcome.tally_in_words()) } } };
        let limits = test.limits.iter().zip(&outcome.limits).map(|(limit, result)| (result.status, limit.name.clone()));
        let reported = test.reported.iter().zip(&outcome.reported).map(|(reported, result)| {
            let variable = &self.plan.variables[reported.variable];
            match test.at(&variable.scope, reported.place).to_string() {
                at if at.is_empty() => (result.status, variable.name().to_string()),
                at => (result.status, format!("{} ({at})", variable.name())),
            }
        });
        let exclusions = test.samples.iter().filter_map(|run| Some((&run.id, run.exclude.as_ref()?)));
        let options = outcome.options().into_iter().filter(|option| option.is_given);
        let options: Vec<String> = options.map(|option| format!("{} is {}", option.name, option.value)).collect();
        let notes = html! {
            @for (id, reason) in exclusions { li { b { "Run " (id) " is left out of the means and the verdict: " } (reason) } }
            @if !options.is_empty() { li { "Options that the dataset sets: " (listed(options, "and")) "." } }
            @for notice in &test.notices { li { (notice) } }
        };
        html! {
            div.cards {
                (card(tone_of(verdict), "Verdict on the test", verdict.name(), details))
                (claims_card("Emission limits", &limits.collect::<Vec<_>>(), ["exceeded", "met"]))
                (claims_card("Reported values", &reported.collect::<Vec<_>>(), ["wrong", "confirmed"]))
            }
            @if !notes.0.is_empty() { ul.notices { (notes) } }
        }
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

    fn finding(&self, finding: &Finding) -> Markup {
        let check = finding.check;
        let word = if finding.status == Status::Fail { check.severity.name() } else { finding.status.name() };
        let tone = if finding.bearing == Verdict::Valid { Tone::Plain } else { tone_of(finding.bearing) };
        html! {
            div.finding {
                div { (tone.badge(word)) }
                div {
                    h3 { (check.about.title) }
                    p.source { code data-check=(check.about.id) { (check.about.id) } " · " (cite(&check.about)) }
                    (self.messages(finding))
                    @if let Some(action) = check.action.as_ref().filter(|_| finding.status == Status::Fail) {
                        p.action { b { "Action: " } (action) }
                    }
                }
            }
        }
    }

    pub(super) fn messages(&self, finding: &Finding) -> Markup {
        html! {
            ul.messages {
                @for (places, message) in self.outcome.messages(finding, self.style) {
                    li { @if !places.is_empty() { span.place { (places) ": " } } (message) }
                }
            }
        }
    }

    pub(super) fn not_computed(&self) -> Markup {
        let outcome = self.outcome;
        let lacking = outcome.lacking_inputs();
        let inapplicable =
            outcome.uncomputed.iter().filter(|&&(id, place)| *outcome.value_at(id, place) == Value::NotApplicable);
        let errors: Vec<_> = outcome.faults.iter().chain(inapplicable).collect();
        let title = |name: &str| self.plan.variable(name).map_or("", |id| &self.plan.variables[id].about.title);
        html! {
            @if !lacking.is_empty() {
                p.note { "These inputs are missing. Missing is never taken as zero, so the results that need them are not computed." }
                (table(
                    None,
                    html! { th { "Input" } th { "Meaning" } th { "Missing for" } },
                    html! { @for (name, places) in &lacking {
                        tr { td { code { (name) } } td { (title(name)) } td { @if places.is_empty() { "the test" } (places) } }
                    } },
                ))
            }
            @for &(id, place) in errors {
                div.finding {
                    div { (Tone::Bad.badge("error")) }
                    p { (self.traced(id, place, outcome.why_no_value(id, place))) }
                }
            }
        }
    }
}
