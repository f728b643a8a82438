//! Every criterion, the waivers, and how the method's text was read.

use maud::{Markup, html};

use super::{Page, Tone, cite, table};
use crate::dataset::{At, Waiver};
use crate::outcome::{Judged, Status};
use crate::plan::Place;
use crate::source::plural;
use crate::wording::mid_sentence;

impl Page<'_> {
    pub(super) fn criteria(&self) -> Markup {
        let statuses = [Status::Fail, Status::Waived, Status::Undetermined, Status::Pass];
        let kinds = statuses.into_iter().map(|status| (status, false)).chain([(Status::Pass, true)]);
        let findings = kinds.flat_map(|(status, on_answers)| {
            let fits =
                |judged: &Judged| judged.status == status && self.outcome.passes_on_answers(judged) == on_answers;
            self.outcome.findings(fits).into_iter().map(move |finding| (finding, on_answers))
        });
        let rows = html! {
            @for (finding, on_answers) in findings {
                @let about = &finding.check.about;
                tr {
                    td {
                        @if finding.check.is_screen() { (self.badge(&finding)) }
                        @else { (Tone::of(finding.status).badge(finding.status.name())) }
                        small { (finding.check.severity.name()) @if finding.check.required { ", required" } }
                        @if on_answers { small { "on a tester's yes" } }
                    }
                    th scope="row" {
                        @if finding.status == Status::Pass { (about.title) } @else { "Whether " (mid_sentence(&about.title)) }
                        small { code data-check=(about.id) { (about.id) } " · " (cite(about)) }
                    }
                    td { ul.messages { @for fact in self.outcome.facts(&finding, self.style) { li { (fact.text) } } } }
                }
            }
        };
        html! {
            @if !rows.0.is_empty() {
                p.note {
                    "Of the criteria, " (self.outcome.tally_in_words()) ", counting each run, analyte or row that a criterion covers. "
                    "Failing a " b { "void" } " criterion makes the test invalid, an " b { "incomplete" }
                    " one incomplete, and a " b { "flag" } " qualified. A " b { "note" } " is advice. A "
                    b { "required" } " criterion that is undetermined makes the test incomplete."
                    @if self.outcome.tally().screens > 0 { " A " b { "screen" } " is a question of the data, and no requirement of the method." }
                }
                div.criteria {
                    (table(None, html! { th { "Status, severity" } th { "Criterion" } th { "Facts" } }, rows))
                }
            }
        }
    }

    pub(super) fn waivers(&self) -> Markup {
        let rows = html! {
            @for (index, waiver) in self.test.waivers.iter().enumerate() {
                @let about = &self.plan.checks[waiver.check].about;
                @let reach = self.outcome.judged.iter().filter(|judged| judged.waiver == Some(index)).count();
                tr {
                    th scope="row" { "Whether " (mid_sentence(&about.title)) small { code { (about.id) } " · " (cite(about)) } }
                    td { (self.waived_place(waiver)) }
                    td { (waiver.reason) }
                    td { @if reach == 0 { "nothing" } @else { (plural(reach, "failure", "failures")) } }
                }
            }
        };
        let head = html! { th { "Criterion" } th { "For" } th { "Reason given" } th { "Waives" } };
        html! { @if !self.test.waivers.is_empty() { (table(None, head, rows)) } }
    }

    fn waived_place(&self, Waiver { indices, .. }: &Waiver) -> String {
        let small = |index: Option<usize>| index.map(|index| index as u16);
        let (sample, fraction, analyte) = (small(indices.sample), small(indices.fraction), small(indices.analyte));
        let at = At {
            table: indices.table.map(|table| &*self.plan.tables[table].about.id),
            row: indices.row,
            ..self.test.at_in(None, Place { sample, fraction, analyte, ..Place::default() })
        };
        if at == At::default() { "the whole test".to_string() } else { at.to_string() }
    }

    pub(super) fn interpretations(&self) -> Markup {
        let rows = html! {
            @for one in self.outcome.interpretations() { tr {
                td { (one.text_says) small { code { (one.about.id) } " " (cite(&one.about)) } }
                td { (one.taken_as) }
                td { (one.because) }
            } }
        };
        html! {
            @if !rows.0.is_empty() {
                p.note { "Where the method's text is silent or unclear, this is how it was read for this test." }
                div.thirds { (table(None, html! { th { "The text" } th { "Taken as" } th { "Because" } }, rows)) }
            }
        }
    }
}
