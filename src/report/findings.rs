//! Findings as a tester reads them: what is wrong, and which values it is about.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::summary::places_in_words;
use crate::dataset::At;
use crate::outcome::{Judged, Outcome, Status, Verdict};
use crate::plan::{Check, CheckSource, Place, Value, VariableId};
use crate::spec::Severity;
use crate::wording::{Style, capitalised, mid_sentence, spaced};

const MOST_MARKED: usize = 5000;

/// One check, at the places where it has one status.
pub struct Finding<'a> {
    pub check: &'a Check,
    pub status: Status,
    /// The verdict that it alone would give.
    pub verdict: Verdict,
    pub places: Vec<&'a Judged>,
}

/// One sentence of a finding, and the first place that it is about.
pub struct Sentence<'a> {
    pub text: String,
    pub first: &'a Judged,
}

/// How a value stands out in a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    /// By a screen or by advice, or its failure is waived.
    Questioned,
    Failed,
}

pub type Marks = FxHashMap<(VariableId, Place), Mark>;

impl Finding<'_> {
    pub fn has_failed(&self) -> bool {
        matches!(self.status, Status::Fail | Status::Waived)
    }

    /// What stands before it.
    pub fn word(&self) -> &'static str {
        match self.status {
            Status::Fail if self.check.is_screen() => "screen",
            Status::Fail => self.check.severity.name(),
            Status::Undetermined => "not known",
            status => status.name(),
        }
    }

    /// What was asked, where the spec has no words of its own for the failure.
    pub fn requirement(&self) -> Option<String> {
        let is_needed = self.has_failed() && self.check.finding.is_none() && self.check.source == CheckSource::Written;
        let verb =
            if self.check.is_screen() || self.check.severity == Severity::Note { "Expected" } else { "Required" };
        is_needed.then(|| format!("{verb}: {}", mid_sentence(&self.check.about.title)))
    }
}

/// Where a whole word or phrase is in a text.
fn position(text: &str, word: &str) -> Option<usize> {
    let is_whole = |start: &usize| {
        let after = text[start + word.len()..].trim_start_matches(['.', '-']);
        !text[..*start].ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric)
    };
    text.match_indices(word).map(|(start, _)| start).find(is_whole)
}

/// The sentence less the indices that it names, and those that it does not name.
fn split_place<'a>(sentence: &str, at: At<'a>) -> (String, At<'a>) {
    let mut pattern = sentence.to_string();
    let mut unless_named = |index: Option<&'a str>, befores: &[&str]| {
        let words = befores.iter().filter_map(|before| Some(format!("{before}{}", index?)));
        let found = words.filter_map(|word| position(&pattern, &word).map(|start| start..start + word.len())).next();
        found.clone().into_iter().for_each(|range| pattern.replace_range(range, "\0"));
        index.filter(|_| found.is_none())
    };
    let (run, blank) =
        (unless_named(at.run, &["Run ", "run ", "Sample ", "sample "]), unless_named(at.blank, &["Blank ", "blank "]));
    let (fraction, analyte) = (unless_named(at.fraction, &[""]), unless_named(at.analyte, &[""]));
    (pattern, At { run, blank, fraction, analyte, ..at })
}

fn placed(places: &str, text: &str) -> String {
    if places.is_empty() { text.to_string() } else { format!("{}: {}", with_capital(places), mid_sentence(text)) }
}

/// The id of an analyte keeps its case.
fn with_capital(places: &str) -> String {
    if places.contains(' ') { capitalised(places) } else { places.to_string() }
}

impl Outcome {
    /// The checks that `include` picks, the gravest first.
    pub(crate) fn findings(&self, include: impl Fn(&Judged) -> bool) -> Vec<Finding<'_>> {
        let mut groups: IndexMap<(usize, Status, Verdict), Vec<&Judged>> = IndexMap::new();
        for judged in self.judged.iter().filter(|judged| include(judged)) {
            groups.entry((judged.check, judged.status, self.verdict_of_check(judged))).or_default().push(judged);
        }
        let finding =
            |((check, status, verdict), places)| Finding { check: &self.plan().checks[check], status, verdict, places };
        let mut findings: Vec<Finding> = groups.into_iter().map(|group: ((usize, _, _), _)| finding(group)).collect();
        findings.sort_by_key(|one| {
            (std::cmp::Reverse(one.verdict as u8), !one.has_failed(), one.check.severity, one.check.is_screen())
        });
        findings
    }

    /// The criteria that could void the test, and that are no finding although they are undetermined.
    pub(crate) fn open_questions(&self) -> Vec<Finding<'_>> {
        self.findings(|judged| self.could_void(judged) && !self.needs_attention(judged))
    }

    /// What is wrong, or not known. Places of which the same is said share a sentence.
    pub(crate) fn sentences<'a>(&'a self, finding: &Finding<'a>, style: Style) -> Vec<Sentence<'a>> {
        if finding.status != Status::Undetermined {
            return self.facts(finding, style);
        }
        let (erred, lacking): (Vec<&Judged>, _) = finding.places.iter().partition(|judged| judged.erred);
        let question = format!("Not known whether {}", mid_sentence(&finding.check.about.title));
        let places: Vec<At> = lacking.iter().map(|judged| self.test.at(&finding.check.scope, judged.place)).collect();
        let asked = lacking.first().map(|first| Sentence { text: placed(&places_in_words(&places), &question), first });
        let errors = self.facts(&Finding { places: erred, ..*finding }, style).into_iter();
        asked
            .into_iter()
            .chain(errors.map(|one| Sentence { text: format!("{question}. {}", one.text), ..one }))
            .collect()
    }

    /// Each different message of a finding, with its places.
    pub(crate) fn facts<'a>(&'a self, finding: &Finding<'a>, style: Style) -> Vec<Sentence<'a>> {
        let mut alike: IndexMap<String, (Sentence, Vec<(At, At)>)> = IndexMap::new();
        for &first in &finding.places {
            let item = self.check_item(first, style);
            let mut text = item.message;
            if item.excluded || item.reason.is_some() {
                text.truncate(text.trim_end_matches('.').len());
            }
            text.extend(item.excluded.then_some(" (the run is excluded)"));
            text.extend(item.reason.into_iter().flat_map(|reason| [". Waived: ", reason]));
            let (pattern, unnamed) = split_place(&text, item.at);
            alike.entry(pattern).or_insert_with(|| (Sentence { text, first }, Vec::new())).1.push((item.at, unnamed));
        }
        let told = |(sentence, places): (Sentence<'a>, Vec<(At, At)>)| {
            let ((at, unnamed), all) = (places[0], places.iter().map(|(at, _)| *at).collect::<Vec<_>>());
            let text = if at == unnamed {
                placed(&places_in_words(&all), &sentence.text)
            } else if all.len() == 1 {
                placed(&places_in_words(&[unnamed]), &sentence.text)
            } else {
                let text = placed(&places_in_words(&[unnamed]), sentence.text.trim_end_matches('.'));
                format!("{text} (likewise {})", places_in_words(&all[1..]))
            };
            Sentence { text, ..sentence }
        };
        alike.into_values().map(told).collect()
    }

    /// The values that failed checks find fault with, and the means that exceed a limit.
    pub(crate) fn marks(&self) -> Marks {
        let (plan, mut marks) = (self.plan(), Marks::default());
        for judged in
            self.judged.iter().filter(|one| matches!(one.status, Status::Fail | Status::Waived)).take(MOST_MARKED)
        {
            let check = &plan.checks[judged.check];
            let is_grave = judged.status == Status::Fail && check.severity != Severity::Note && !check.is_screen();
            let mark = if is_grave { Mark::Failed } else { Mark::Questioned };
            for cell in self.values_at_fault(judged) {
                marks.entry(cell).and_modify(|known| *known = mark.max(*known)).or_insert(mark);
            }
        }
        for (limit, _) in self.test.limits.iter().zip(&self.limits).filter(|(_, result)| result.status == Status::Fail)
        {
            let place = limit.analytes.first().map_or_else(Place::default, |&one| Place::default().with_analyte(one));
            let mean = plan.mean_of(limit.result).filter(|_| limit.analytes.len() <= 1);
            marks.extend(mean.map(|mean| ((mean, self.test.home(mean, place)), Mark::Failed)));
        }
        marks
    }

    /// The criteria that apply nowhere in this test, each with the reason.
    pub(crate) fn not_applied(&self, style: Style) -> Vec<(&Check, String)> {
        let (test, wording) = (&self.test, self.wording(style));
        let is_left_out = |&(index, check): &(usize, &Check)| {
            check.source == CheckSource::Written
                && !check.is_screen()
                && self.judged.binary_search_by_key(&index, |judged| judged.check).is_err()
        };
        let reason = |check: &Check| match (test.places(&check.scope).first(), check.scope.table) {
            (None, Some(table)) => format!("The table of {} has no rows", spaced(&test.plan.tables[table].about.id)),
            (None, None) => "The test has no run, blank or fraction that it is about".to_string(),
            (Some(&place), _) => match &check.when {
                Some(when) if wording.evaluate(when, place) == Value::Truth(false) => {
                    let at = wording.name_of_place(test.at(&check.scope, place));
                    capitalised(&placed(&at, &wording.facts(when, place, false)))
                }
                _ => "A value that it reads does not apply".to_string(),
            },
        };
        test.plan.checks.iter().enumerate().filter(is_left_out).map(|(_, check)| (check, reason(check))).collect()
    }
}
