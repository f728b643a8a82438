//! The verdict in words: how far it goes, its causes, and what was counted.

use super::summary::places_in_words;
use crate::dataset::At;
use crate::outcome::{Judged, Outcome, Status, Verdict};
use crate::plan::Place;
use crate::source::{listed, plural};
use crate::spec::Severity;
use crate::wording::{Style, capitalised};

/// That are named beside the verdict.
const MOST_CAUSES: usize = 3;

impl Verdict {
    /// What the verdict means, as a sentence.
    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Verdict::Valid => "Nothing on record counts against the test.",
            Verdict::Qualified => "The test is usable, but something was corrected, waived or is suspect.",
            Verdict::Incomplete => "Something that the method demands is not on file, or cannot be computed.",
            Verdict::Invalid => "The method says to reject or repeat.",
        }
    }
}

impl Outcome {
    /// It is usable only as far as it is recorded, since a criterion that could void it is undetermined.
    pub fn is_provisional(&self) -> bool {
        matches!(self.verdict(), Verdict::Valid | Verdict::Qualified) && self.tally().could_void > 0
    }

    /// `invalid`, or `valid as far as it is recorded`.
    pub(crate) fn verdict_in_words(&self) -> String {
        format!("{}{}", self.verdict().name(), if self.is_provisional() { " as far as it is recorded" } else { "" })
    }

    /// It gives the verdict, which is not `valid`.
    pub(crate) fn is_cause(&self, judged: &Judged) -> bool {
        self.verdict() != Verdict::Valid && self.verdict_of_check(judged) == self.verdict()
    }

    /// The runs that the verdict comes from.
    pub(crate) fn runs_at_fault(&self) -> Vec<usize> {
        let mut places: Vec<Place> = self.judged.iter().filter(|one| self.is_cause(one)).map(|one| one.place).collect();
        if self.verdict() == Verdict::Incomplete {
            places.extend(self.uncomputed.iter().chain(&self.faults).map(|(_, place)| *place));
        }
        let mut is_at_fault = vec![false; self.test.samples.len()];
        places.into_iter().filter_map(Place::sample).for_each(|sample| is_at_fault[sample] = true);
        self.test.counted_runs().filter(|&run| is_at_fault[run]).collect()
    }

    /// `runs 1 and 3`.
    pub(crate) fn runs_at_fault_in_words(&self) -> Option<String> {
        let at = |run: usize| self.test.at_in(None, Place::of_sample(run));
        let runs: Vec<At> = self.runs_at_fault().into_iter().map(at).collect();
        (!runs.is_empty()).then(|| places_in_words(&runs))
    }

    /// What gives the verdict, each in a few words, and last the number of the others.
    pub(crate) fn causes(&self, style: Style) -> Vec<String> {
        let (findings, mut causes) = (self.findings(|judged| self.is_cause(judged)), Vec::new());
        if self.verdict() == Verdict::Incomplete {
            let is_counted = |&&(_, place): &&(_, Place)| !self.test.is_excluded(place);
            let first = self.faults.iter().chain(&self.uncomputed).find(is_counted);
            causes.extend(self.has_no_result().then(|| "No run that counts holds a result".to_string()));
            causes.extend(first.map(|&(id, place)| {
                let wording = self.wording(style);
                let at = Some(wording.name_of_place(self.test.at(&self.plan().variables[id].scope, place)));
                let at = at.filter(|at| !at.is_empty()).map(|at| format!(" ({at})")).unwrap_or_default();
                capitalised(&format!("{}{at} cannot be computed", wording.name_of(id)))
            }));
        }
        let (named, rest) = findings.split_at(findings.len().min(MOST_CAUSES.saturating_sub(causes.len())));
        for finding in named {
            let sentences = self.sentences(finding, Style { terse: true, ..style });
            let Some(first) = sentences.first() else { continue };
            let others =
                if sentences.len() > 1 { format!(" (and {} like it)", sentences.len() - 1) } else { String::new() };
            causes.push(format!("{}{others}", first.text.trim_end_matches('.')));
        }
        causes.extend((!rest.is_empty()).then(|| format!("and {}", plural(rest.len(), "more cause", "more causes"))));
        causes
    }

    /// `12 passed on data, 3 on a tester's yes, 1 failed, 0 undetermined`. Screens are no criteria.
    pub(crate) fn tally_in_words(&self) -> String {
        let tally = self.tally();
        let is_advice = |judged: &&Judged| {
            let check = &self.plan().checks[judged.check];
            judged.status == Status::Fail && check.severity == Severity::Note && !check.is_screen()
        };
        let failed = tally.fail - tally.screens;
        let notes = match self.counted().filter(is_advice).count() {
            0 => String::new(),
            notes if notes == failed => " (advice only)".to_string(),
            notes => format!(" ({notes} advice only)"),
        };
        let unless_none =
            |count: usize, words: &str| if count > 0 { format!(", {count} {words}") } else { String::new() };
        format!(
            "{} passed on data{}, {failed} failed{notes}{}, {} undetermined",
            tally.pass_on_data,
            unless_none(tally.pass_on_answers, "on a tester's yes"),
            unless_none(tally.waived, "waived"),
            tally.undetermined
        )
    }

    /// `2 screens raised`.
    pub(crate) fn screens_in_words(&self) -> Option<String> {
        Some(self.tally().screens)
            .filter(|count| *count > 0)
            .map(|count| plural(count, "screen raised", "screens raised"))
    }

    /// `whether the train was tight, whether …`: what could still void the test.
    pub(crate) fn questions_in_words(&self) -> Option<String> {
        let findings = self.findings(|judged| self.could_void(judged));
        let asked = |title: &str| format!("whether {}", crate::wording::mid_sentence(title));
        let named = findings.iter().take(MOST_CAUSES).map(|finding| asked(&finding.check.about.title));
        let rest = findings.len().checked_sub(MOST_CAUSES).filter(|rest| *rest > 0).map(|rest| format!("{rest} more"));
        self.is_provisional().then(|| format!("Still to be answered: {}", listed(named.chain(rest), "and")))
    }
}
