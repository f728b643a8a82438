//! What was skipped or taken for granted, each thing said once for all the runs that it holds for.

use indexmap::{IndexMap, IndexSet};

use super::run::Run;
use crate::source::{listed, printable, quoted};

const MOST_NOTES: usize = 100;
const MOST_NAMES: usize = 30;

#[derive(Default)]
pub struct Notes {
    /// Each sentence, without its stop, and its runs.
    sentences: IndexMap<String, IndexSet<String>>,
    unread: IndexSet<String>,
    runs_with_unread: IndexSet<String>,
}

/// A list that stays short, however many names a file holds.
pub fn some_of(names: impl IntoIterator<Item = String>) -> String {
    let mut names: Vec<String> = names.into_iter().collect();
    if names.len() > MOST_NAMES {
        let rest = names.split_off(MOST_NAMES - 1).len();
        names.push(format!("{rest} more"));
    }
    listed(names, "and")
}

impl Notes {
    pub fn of_test(&mut self, sentence: impl Into<String>) {
        self.sentences.entry(sentence.into()).or_default();
    }

    pub fn of_run(&mut self, run: &Run, sentence: impl Into<String>) {
        self.sentences.entry(sentence.into()).or_default().insert(printable(run.id()).into_owned());
    }

    pub fn unread(&mut self, run: &Run, table: &str, field: &str) {
        self.unread.insert(quoted(&format!("{table}/{field}")));
        self.runs_with_unread.insert(printable(run.id()).into_owned());
    }

    pub fn into_notices(mut self) -> Vec<String> {
        if !self.unread.is_empty() {
            let sentence = format!("Filled in, but not read, since the meaning is not known: {}", some_of(self.unread));
            self.sentences.shift_insert(0, sentence, self.runs_with_unread);
        }
        let more = self.sentences.len().saturating_sub(MOST_NOTES);
        let notice = |(sentence, runs): (String, IndexSet<String>)| match runs.len() {
            0 => format!("{sentence}."),
            1 => format!("{sentence} (run {}).", some_of(runs)),
            _ => format!("{sentence} (runs {}).", some_of(runs)),
        };
        let rest = (more > 0).then(|| format!("{more} more remarks on the export are left out."));
        self.sentences.into_iter().take(MOST_NOTES).map(notice).chain(rest).collect()
    }
}
