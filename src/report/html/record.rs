//! What is needed to make the same report again, and what it does not cover.

use indexmap::IndexSet;
use maud::{Markup, html};

use super::Page;

impl Page<'_> {
    pub(super) fn record(&self) -> Markup {
        let (spec, dataset) = (&self.plan.spec, &self.test.dataset);
        let files: IndexSet<&str> = dataset.sources.iter().map(|source| &*source.name).collect();
        let rules = self.plan.checks.iter().map(|check| &check.about);
        let rules = rules.chain(self.plan.variables.iter().map(|variable| &variable.about));
        let rules = rules.chain(self.plan.fractions.iter().map(|fraction| &fraction.about));
        let unconfirmed: IndexSet<&str> = rules.filter_map(|about| about.unconfirmed.as_deref()).collect();
        html! {
            dl.record {
                dt { "Method" }
                dd { (spec.listing.name()) ", in force from " (spec.listing.effective) ". " (spec.listing.source) }
                @if let Some(provenance) = &spec.head.provenance { dt { "Provenance" } dd { (provenance.text) } }
                @if let Some(regulation) = &spec.regulation {
                    dt { "Regulation" }
                    dd {
                        (regulation.listing.name()) ", in force from " (regulation.listing.effective) ". " (regulation.listing.source)
                        @if let Some(provenance) = &regulation.provenance { " " (provenance) }
                    }
                }
                @if !unconfirmed.is_empty() {
                    dt { span.unconfirmed { "unconfirmed" } }
                    dd { "The source of this edition lacks the rules so marked." ul { @for why in unconfirmed { li { (why) } } } }
                }
                @if !spec.head.not_covered.is_empty() {
                    dt { "Not covered" }
                    dd { ul { @for item in &spec.head.not_covered { li { (item.text) } } } }
                }
                dt { "Options" }
                dd { ul { @for option in self.outcome.options() {
                    li { code { (option.name) } " is " (option.value) @if !option.is_given { ", by default" } }
                } } }
                dt { "Data" }
                dd { (files.into_iter().collect::<Vec<_>>().join(", ")) }
                dt { "SHA-256 of the data" }
                dd { code { (dataset.sha256) } }
                dt { "SHA-256 of the spec" }
                dd { code { (spec.sha256) } }
                @if let Some(regulation) = &spec.regulation { dt { "SHA-256 of the regulation" } dd { code { (regulation.sha256) } } }
                dt { "Made by" }
                dd { "stackrules " (env!("CARGO_PKG_VERSION")) ". The method's own text governs, and no agency has approved this program." }
            }
        }
    }
}
