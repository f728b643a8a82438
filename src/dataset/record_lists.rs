//! Reading the lists of limits, waivers and reported values.

use super::file::{LimitEntry, ReportedEntry, SAMPLE_MAP, SampleMapEntry, WaiverEntry};
use super::limits::limit;
use super::reported::reported;
use super::waivers::waiver;
use super::{Binder, Test};
use crate::document::{FromNode, Reader};
use crate::source::{Code, Problem, limits, quoted};

impl Binder<'_> {
    pub(super) fn read_record_lists(&mut self, test: &mut Test) {
        self.records::<SampleMapEntry>(SAMPLE_MAP, limits::SAMPLES);
        let mut names = rustc_hash::FxHashSet::default();
        for entry in self.records::<LimitEntry>("limits", limits::LIMITS_OR_WAIVERS) {
            if !names.insert(entry.name.text.clone()) {
                self.add(Problem::new(
                    Code::RepeatedName,
                    format!("there is already a limit {}", quoted(&entry.name)),
                    entry.name.span,
                ));
            }
            test.limits.extend(self.keep(limit(self.plan, &entry)));
        }
        for entry in self.records::<WaiverEntry>("waivers", limits::LIMITS_OR_WAIVERS) {
            let waiver = self.keep(waiver(test, &entry));
            test.waivers.extend(waiver);
        }
        let mut places = rustc_hash::FxHashSet::default();
        for entry in self.records::<ReportedEntry>("reported", usize::MAX) {
            let read = reported(test, &entry, &mut self.dates);
            let Some(reported) = self.keep(read) else { continue };
            if !places.insert((reported.variable, reported.place)) {
                let message = format!("{} is already reported for this place", quoted(&entry.name));
                self.add(Problem::new(Code::RepeatedName, message, entry.name.span).help("keep one of the two"));
            }
            test.reported.push(reported);
        }
    }

    fn records<T: FromNode>(&mut self, key: &str, most: usize) -> Vec<T> {
        let node = self.dataset.root.get(key);
        if let Some(item) = node.and_then(|node| node.items().get(most)) {
            self.add(Problem::new(Code::LimitExceeded, format!("the test has more than {most} {key}"), item.span));
            return Vec::new();
        }
        node.and_then(|node| {
            Vec::from_node(node, &mut Reader { subject: key, span: node.span, problems: &mut self.problems })
        })
        .unwrap_or_default()
    }
}
