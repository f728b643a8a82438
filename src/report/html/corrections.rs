//! Each blank correction, with the term that governed it.

use indexmap::IndexMap;
use maud::{Markup, html};

use super::{Page, cite, table};
use crate::dataset::At;
use crate::evaluate::{Correction, Governing};

use crate::plan::{CapPart, Place};
use crate::quantity::Number;
use crate::report::summary::{FIGURES, places_in_words};

impl Page<'_> {
    pub(super) fn corrections(&self) -> Markup {
        let all = self.outcome.evaluator().corrections();
        html! {
            @if !all.is_empty() {
                p.note { "What is subtracted is the least of the blank, the cap, and the mass that was detected in the sample." }
            } @else if !self.plan.caps.is_empty() && self.test.run_count > 0 {
                p { "No blank correction is computed from this dataset." }
            }
            @for of_cap in all.chunk_by(|one, next| std::ptr::eq(one.cap, next.cap)) { (self.cap(of_cap)) }
        }
    }

    fn cap(&self, corrections: &[Correction]) -> Markup {
        let (cap, evaluator) = (corrections[0].cap, self.outcome.evaluator());
        let subtracted = cap.part(CapPart::Subtracted);
        let unit = self.outcome.wording(self.style).unit_of_variable(subtracted, Place::default());
        let is_clean = |correction: &&Correction| {
            matches!(correction.governing, Some(Governing::Blank))
                && evaluator.value(subtracted, correction.place).as_number().is_some_and(Number::is_zero)
        };
        let (clean, mut listed): (Vec<&Correction>, Vec<&Correction>) = corrections.iter().partition(is_clean);
        listed.sort_by_key(|correction| (correction.place.analyte, correction.place.fraction));
        let at = |place: Place| self.test.at_in(None, place);
        let number = |value: &crate::plan::Value| match value.as_number() {
            Some(number) => unit.reading(number).show_padded(FIGURES),
            None => self.outcome.wording(self.style).show(value, unit, FIGURES),
        };
        let head = html! {
            th { "Of" }
            @for title in ["Sample", "Detected", "Blank", "Cap", "Subtracted"] {
                th.number { (title) ", " (self.style.unit(unit)) }
            }
            th { "Governed by" }
        };
        let rows = html! {
            @for &Correction { place, governing, .. } in listed {
                tr.excluded[self.test.is_excluded(place)] {
                    th scope="row" { (at(place)) }
                    @for part in [CapPart::Sample, CapPart::Detected, CapPart::Blank] {
                        td.number { (number(evaluator.value(cap.part(part), place))) }
                    }
                    td.number {
                        @match &cap.limit { Some(limit) => (number(&evaluator.evaluate(limit, place))), None => "none" }
                    }
                    td.number { b { (self.traced(subtracted, place, number(evaluator.value(subtracted, place)))) } }
                    td { @match governing {
                        Some(governing) => (self.governing(governing)),
                        None => (self.outcome.wording(self.style).why_no_value(subtracted, place)),
                    } }
                }
            }
        };
        let mut clean_by_run: IndexMap<Option<u16>, Vec<At>> = IndexMap::new();
        for Correction { place, .. } in clean {
            clean_by_run.entry(place.sample).or_default().push(at(Place { sample: None, ..*place }));
        }
        let mut runs_alike: IndexMap<String, Vec<At>> = IndexMap::new();
        for (sample, places) in clean_by_run {
            runs_alike.entry(places_in_words(&places)).or_default().push(at(Place { sample, ..Place::default() }));
        }
        html! {
            h3 { (cap.about.title) " " (cite(&cap.about)) }
            p.source {
                @match &cap.limit { Some(limit) => { "Cap: " code { (self.style.formula(limit)) } }, None => "No cap" }
                @if let Some(when) = &cap.when { ", where " code { (self.style.formula(when)) } }
            }
            @if !rows.0.is_empty() { (table(None, head, rows)) }
            @for (places, runs) in &runs_alike {
                p.note { "The blank is zero, so nothing is subtracted, for " (places) " in " (places_in_words(runs)) "." }
            }
        }
    }

    fn governing(&self, governing: Governing) -> Markup {
        html! {
            @match governing {
                Governing::Blank => "the whole blank",
                Governing::Cap(term) => { b { "the cap: " } code { (self.style.formula(term)) } },
                Governing::Detected => b { "the mass detected" },
                Governing::Condition(term) => { code { (self.style.formula(term)) } " does not hold" },
                Governing::Option => { "the option " code { (governing.name()) } },
                Governing::Given => "given in the dataset",
            }
        }
    }
}
