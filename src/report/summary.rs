//! What every report says of an outcome, whatever its form.

use indexmap::IndexMap;

use crate::dataset::At;
use crate::evaluate::Gap;
use crate::outcome::{Judged, Outcome, Status, Verdict};
use crate::plan::{Check, Place, Value, VariableId};
use crate::source::{listed, plural};
use crate::spec::Severity;
use crate::wording::Style;

/// Significant figures of results.
pub const FIGURES: u32 = 4;
const MOST_PLACES: usize = 6;

/// One check, at the places where it has one status.
pub struct Finding<'a> {
    pub check: &'a Check,
    pub status: Status,
    /// The verdict that it alone would give.
    pub bearing: Verdict,
    pub places: Vec<&'a Judged>,
}

impl Finding<'_> {
    /// A check's title says what must hold, which would read as a fact above a failure.
    pub fn headline(&self) -> String {
        let before = match self.status {
            Status::Pass => "",
            Status::Undetermined => "Not known: ",
            Status::Fail | Status::Waived => "Not met: ",
        };
        format!("{before}{}", self.check.about.title)
    }
}

impl Outcome {
    /// The checks that `include` picks, the gravest first.
    pub(crate) fn findings(&self, include: impl Fn(&Judged) -> bool) -> Vec<Finding<'_>> {
        let mut groups: IndexMap<(usize, Status, Verdict), Vec<&Judged>> = IndexMap::new();
        for judged in self.judged.iter().filter(|judged| include(judged)) {
            groups.entry((judged.check, judged.status, self.bearing(judged))).or_default().push(judged);
        }
        let finding =
            |((check, status, bearing), places)| Finding { check: &self.plan().checks[check], status, bearing, places };
        let mut findings: Vec<Finding> = groups.into_iter().map(|group: ((usize, _, _), _)| finding(group)).collect();
        findings.sort_by_key(|finding| (std::cmp::Reverse(finding.bearing as u8), finding.check.severity));
        findings
    }

    /// It failed, or keeps the test from being complete.
    pub(crate) fn needs_attention(&self, judged: &Judged) -> bool {
        // Nothing need be on file for a run that is excluded.
        let is_moot =
            self.test.is_excluded(judged.place) && self.plan().checks[judged.check].severity == Severity::Incomplete;
        matches!(judged.status, Status::Fail | Status::Waived) && !is_moot || self.bearing(judged) != Verdict::Valid
    }

    /// Each different message of a finding, with the places that have it.
    pub(crate) fn messages(&self, finding: &Finding, style: Style) -> Vec<(String, String)> {
        let mut messages: IndexMap<String, Vec<At>> = IndexMap::new();
        for judged in &finding.places {
            let item = self.check_item(judged, style);
            let mut message = item.message;
            message.extend(item.excluded.then_some(" (the run is excluded)"));
            message.extend(item.reason.into_iter().flat_map(|reason| [". Waived: ", reason]));
            messages.entry(message).or_default().push(item.at);
        }
        messages.into_iter().map(|(message, places)| (places_in_words(&places), message)).collect()
    }

    /// `12 passed, 1 failed, 0 undetermined`.
    pub(crate) fn tally_in_words(&self) -> String {
        let tally = self.tally();
        let is_note = |judged: &&Judged| {
            judged.status == Status::Fail && self.plan().checks[judged.check].severity == Severity::Note
        };
        let notes = match self.counted().filter(is_note).count() {
            0 => String::new(),
            notes if notes == tally.fail => " (advice only)".to_string(),
            notes => format!(" ({notes} advice only)"),
        };
        let waived = if tally.waived > 0 { format!(", {} waived", tally.waived) } else { String::new() };
        format!(
            "{} passed, {} failed{notes}{waived}, {} undetermined",
            plural(tally.pass, "criterion", "criteria"),
            tally.fail,
            tally.undetermined
        )
    }

    /// The inputs for want of which a result that reports show is not computed, each with its places.
    pub(crate) fn lacking_inputs(&self) -> Vec<(&str, String)> {
        let mut by_name: IndexMap<&str, Vec<At>> = IndexMap::new();
        let is_excluded =
            |gap: &Gap| matches!(gap, Gap::Value(place, _) | Gap::Rows(place, _) if self.test.is_excluded(*place));
        for gap in self.missing_from_results().into_iter().filter(|gap| !is_excluded(gap)) {
            by_name.entry(gap.name(&self.test)).or_default().push(gap.at(&self.test));
        }
        by_name.into_iter().map(|(name, places)| (name, places_in_words(&places))).collect()
    }

    /// The results that reports show: those marked `summary` that apply somewhere.
    pub(crate) fn summary_results(&self) -> Vec<VariableId> {
        let applies = |id: VariableId| {
            self.test.places_of(id).into_iter().any(|place| *self.value_at(id, place) != Value::NotApplicable)
        };
        let variables = &self.plan().variables;
        (0..variables.len()).filter(|&id| (variables[id].summary || variables[id].required) && applies(id)).collect()
    }

    /// A result as a table has it, without its unit, and its detection flag.
    pub(crate) fn figure(&self, id: VariableId, place: Place, style: Style) -> (String, Option<&'static str>) {
        let unit = self.wording(style).unit_of_variable(id, place);
        match self.value_at(id, place) {
            Value::Number(amount) => (
                unit.padded_digits(&amount.number, FIGURES),
                self.plan().variables[id].measured.then(|| amount.detection.flag()),
            ),
            Value::NotApplicable => ("n/a".to_string(), None),
            Value::Fault(_) => ("error".to_string(), None),
            other => (self.wording(style).show(other, unit, FIGURES), None),
        }
    }
}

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

/// `runs 1 and 2`, or the first few places and a count of the rest.
pub fn places_in_words(places: &[At]) -> String {
    type Index = for<'a> fn(At<'a>) -> (Option<String>, At<'a>);
    let indices: [(&str, Index); 4] = [
        ("runs ", |at| (at.run.map(String::from), At { run: None, ..at })),
        ("", |at| (at.analyte.map(String::from), At { analyte: None, ..at })),
        ("fractions ", |at| (at.fraction.map(String::from), At { fraction: None, ..at })),
        ("rows ", |at| (at.row.map(|row| row.to_string()), At { row: None, ..at })),
    ];
    for (before, index) in indices.into_iter().filter(|_| places.len() > 1) {
        let (ids, rests): (Vec<Option<String>>, Vec<At>) = places.iter().map(|&at| index(at)).unzip();
        if let Some(ids) =
            ids.into_iter().collect::<Option<Vec<String>>>().filter(|_| rests.iter().all(|rest| *rest == rests[0]))
        {
            let (rest, ids) = (rests[0].to_string(), format!("{before}{}", at_most(ids, 3 * MOST_PLACES, ", ")));
            return match (before, rest.is_empty()) {
                (_, true) => ids,
                ("runs ", _) => format!("{ids}; {rest}"),
                ("rows ", _) => format!("{rest} {ids}"),
                _ => format!("{rest}, {ids}"),
            };
        }
    }
    at_most(places.iter().map(At::to_string).collect(), MOST_PLACES, "; ")
}

fn at_most(items: Vec<String>, most: usize, separator: &str) -> String {
    match items.len().checked_sub(most) {
        Some(rest @ 2..) => format!("{} and {rest} more", items[..most].join(separator)),
        _ if separator == ", " => listed(items, "and"),
        _ => items.join(separator),
    }
}

/// An option as it stands for a test.
pub struct Setting<'a> {
    pub name: &'a str,
    pub value: String,
    pub is_given: bool,
    pub is_built_in: bool,
}

impl Outcome {
    pub(crate) fn options(&self) -> Vec<Setting<'_>> {
        let (plan, place) = (self.plan(), Place::default());
        let setting = |rule: &'_ crate::spec::Rule<_>| {
            let id = plan.variable(&rule.id)?;
            let (variable, value) = (&plan.variables[id], self.value_at(id, place));
            let label =
                variable.choices.iter().find(|choice| choice.value == *value).map(|choice| choice.label.clone());
            let value =
                label.unwrap_or_else(|| self.wording(Style::for_people(None)).show(value, &variable.unit, 2 * FIGURES));
            Some(Setting {
                name: variable.name(),
                value,
                is_given: self.test.is_given_anywhere(id),
                is_built_in: rule.is_built_in(),
            })
        };
        plan.spec.options.iter().filter_map(setting).collect()
    }
}
