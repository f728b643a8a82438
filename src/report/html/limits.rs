//! Results against emission limits, and against what a report printed.

use maud::{Markup, html};

use super::{Page, Tone, detection, table};
use crate::dataset::Limit;
use crate::outcome::{LimitResult, Status};
use crate::report::summary::FIGURES;
use crate::source::{plural, same_name};

pub(super) fn badge(status: Status, [failed, passed]: [&str; 2]) -> Markup {
    Tone::of(status).badge(match status {
        Status::Pass => passed,
        Status::Fail => failed,
        other => other.name(),
    })
}

impl Page<'_> {
    pub(super) fn limits(&self) -> Markup {
        let limits = || self.test.limits.iter().zip(&self.outcome.limits);
        let head = html! {
            th { "Limit" } th.number { "Mean" (detection(None)) } th.number { "At most" } th { "Unit" } th { "Status" }
        };
        html! {
            @if !self.test.limits.is_empty() {
                (table(None, head, html! { @for (limit, result) in limits() { (self.limit(limit, result)) } }))
                div.charts { @for (limit, result) in limits() { (self.limit_chart(limit, result)) } }
            }
        }
    }

    fn limit(&self, limit: &Limit, result: &LimitResult) -> Markup {
        let variable = &self.plan.variables[limit.result];
        let flag = result.mean.as_ref().filter(|_| variable.measured).map(|mean| mean.detection.flag());
        // A request for the derivation of such a name would give that of the rule.
        let is_shadowed = self.plan.find_check(&limit.name).is_some()
            || self.plan.variables.iter().any(|variable| same_name(variable.name(), &limit.name));
        let analytes: Vec<&str> = limit.analytes.iter().map(|&analyte| &*self.plan.analytes[analyte].id).collect();
        html! {
            tr {
                th scope="row" {
                    b { (limit.name) }
                    small {
                        (variable.about.title)
                        @if !analytes.is_empty() { ": " (analytes.join(" + ")) }
                        @if let Some(figures) = limit.significant_figures {
                            ", rounded to " (plural(figures as usize, "figure", "figures"))
                        }
                        @if let Some(cite) = self.outcome.cite_of(limit) { " · " span.cite { (cite) } }
                    }
                }
                td.number {
                    @if let Some(shown) = result.shown(limit, FIGURES) {
                        span data-name=[(!is_shadowed).then_some(&limit.name)] { (shown) }
                    }
                    (detection(flag))
                }
                td.number { (limit.max.show(4 * FIGURES)) }
                td.unit { (self.style.unit(&limit.unit)) }
                td {
                    (badge(result.status, ["exceeded", "met"]))
                    @if let Some(cause) = self.outcome.why_no_mean(limit, result, self.style) { small { (cause) } }
                }
            }
        }
    }

    pub(super) fn reported(&self) -> Markup {
        let head = html! {
            th { "Value" } th { "Of" } th.number { "Reported" } th.number { "Computed" } th { "Unit" } th { "Status" }
        };
        let rows = html! {
            @for (reported, result) in self.test.reported.iter().zip(&self.outcome.reported) {
                @let (id, place) = (reported.variable, reported.place);
                @let variable = &self.plan.variables[id];
                tr {
                    th scope="row" { (variable.about.title) }
                    td { (self.test.at(&variable.scope, place)) }
                    td.number { (reported.digits) }
                    td.number { @if let Some(shown) = result.shown(reported, FIGURES + 1) { (self.traced(id, place, shown)) } }
                    td.unit { (self.style.unit(&reported.unit)) }
                    td {
                        (badge(result.status, ["wrong", "confirmed"]))
                        @if result.computed.is_none() { small { (self.outcome.wording(self.style).why_no_value(id, place)) } }
                        @if let Some(cause) = result.wrong_sign { small { (cause) } }
                    }
                }
            }
        };
        html! { @if !self.test.reported.is_empty() { (table(None, head, rows)) } }
    }
}
