//! What `check` prints for people.

use super::findings::Finding;
use super::places::Entry;
use super::text_tables;
use crate::outcome::{Outcome, Status, Verdict};
use crate::quantity::UnitSystem;
use crate::source::plural;
use crate::terminal::{Cell, Screen, Tone};
use crate::wording::{Style, capitalised};

/// Where the terminal's own is not known.
const WIDTH: usize = 120;
/// Of `Verdict` and the labels below it.
const LABEL: usize = 10;
const MOST_ENTRIES: usize = 4;
const MOST_MESSAGES: usize = 8;

#[derive(Clone, Copy, Debug, Default)]
pub struct TextOptions {
    pub units: Option<UnitSystem>,
    pub colour: bool,
    /// List every criterion, and every result by run.
    pub all: bool,
    /// Of the results, only the means.
    pub brief: bool,
}

pub(super) fn tone_of(status: Status) -> Tone {
    match status {
        Status::Pass => Tone::Good,
        Status::Fail => Tone::Bad,
        Status::Undetermined | Status::Waived => Tone::Doubtful,
    }
}

fn tone_of_verdict(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Valid => Tone::Good,
        Verdict::Qualified | Verdict::Incomplete => Tone::Doubtful,
        Verdict::Invalid => Tone::Bad,
    }
}

pub fn text(outcome: &Outcome, options: TextOptions) -> String {
    let mut screen = Screen::at_most(WIDTH, options.colour);
    let style = Style::for_testers(options.units.or(outcome.units_entered()));
    headline(&mut screen, outcome, style);
    let mut list = |heading: &str, findings: Vec<Finding>| {
        if !findings.is_empty() {
            screen.heading(heading);
        }
        findings.iter().for_each(|one| finding(&mut screen, outcome, one, style, options.all));
    };
    list("Findings", outcome.findings(|judged| outcome.needs_attention(judged)));
    if options.all || outcome.is_provisional() {
        list("Still to be answered, since each could void the test", outcome.open_questions());
    }
    if options.all {
        let is_minor = |judged: &_| !outcome.needs_attention(judged) && !outcome.could_void(judged);
        list("Undetermined", outcome.findings(|judged| judged.status == Status::Undetermined && is_minor(judged)));
        let on_answers = |judged: &_| outcome.passes_on_answers(judged);
        list("Passed on data", outcome.findings(|judged| judged.status == Status::Pass && !on_answers(judged)));
        list(
            "Passed on a tester's yes",
            outcome.findings(|judged| judged.status == Status::Pass && on_answers(judged)),
        );
        not_applied(&mut screen, outcome, style);
    }
    not_computed(&mut screen, outcome, style);
    text_tables::results(&mut screen, outcome, style, options);
    text_tables::limits(&mut screen, outcome, style);
    text_tables::reported(&mut screen, outcome, style);
    notes(&mut screen, outcome, options);
    screen.finish()
}

fn headline(screen: &mut Screen, outcome: &Outcome, style: Style) {
    let (test, listing) = (&outcome.test, &outcome.plan().spec.listing);
    screen
        .put(Tone::Strong, &test.dataset.name)
        .plain(&format!(" · {} · {}", listing.name(), listing.title))
        .end_line();
    if let Some(regulation) = outcome.regulation_in_words() {
        screen.paragraph(0, Tone::Plain, &format!("Under {regulation}"));
    }
    let about: Vec<String> =
        test.about.iter().map(|(_, text)| text.clone()).chain(test.date.map(|date| date.to_string())).collect();
    screen.paragraph(0, Tone::Faint, &about.join(" · "));
    screen.gap();
    verdict_lines(screen, outcome, style.units);
}

/// The verdict with its causes, and beside it what came of the limits and the reported values.
pub fn verdict_lines(screen: &mut Screen, outcome: &Outcome, units: Option<UnitSystem>) {
    let style = Style::for_testers(units.or(outcome.units_entered()));
    let tone = if outcome.is_provisional() { Tone::Doubtful } else { tone_of_verdict(outcome.verdict()) };
    screen.plain("Verdict   ").put(tone, &outcome.verdict_in_words());
    if let Some(origin) = outcome.plan().spec.origin_label() {
        screen.plain(" · ").put(Tone::Doubtful, &origin);
    }
    if let Some(runs) = outcome.runs_at_fault_in_words() {
        screen.plain(" · ").plain(&runs);
    }
    if let Some(screens) = outcome.screens_in_words() {
        screen.plain(" · ").put(Tone::Doubtful, &screens);
    }
    screen.end_prose(LABEL);
    let notes = outcome.plan().spec.origin_notes().into_iter();
    for line in notes.chain(outcome.causes(style)).chain(outcome.questions_in_words()) {
        screen.plain(&" ".repeat(LABEL)).plain(&line).end_prose(LABEL + 2);
    }
    screen.plain("Criteria  ").plain(&outcome.tally_in_words()).end_prose(LABEL);
    let limits: Vec<Status> = outcome.limits.iter().map(|limit| limit.status).collect();
    let reported: Vec<Status> = outcome.reported.iter().map(|reported| reported.status).collect();
    for (label, statuses, [failed, passed]) in
        [("Limits    ", limits, ["EXCEEDED", "met"]), ("Reported  ", reported, ["WRONG", "confirmed"])]
    {
        let mut before = label;
        for (status, word) in [(Status::Fail, failed), (Status::Undetermined, "undetermined"), (Status::Pass, passed)] {
            let count = statuses.iter().filter(|found| **found == status).count();
            if count > 0 {
                screen.plain(std::mem::replace(&mut before, ", ")).put(tone_of(status), &format!("{count} {word}"));
            }
        }
        if !statuses.is_empty() {
            screen.end_line();
        }
    }
}

fn finding(screen: &mut Screen, outcome: &Outcome, finding: &Finding, style: Style, all: bool) {
    const INDENT: usize = 14;
    let (check, is_pass) = (finding.check, finding.status == Status::Pass);
    let tone =
        if is_pass || finding.verdict != Verdict::Valid { tone_of_verdict(finding.verdict) } else { Tone::Plain };
    let mut word = finding.word();
    let mut line = |tone_of_text: Tone, text: &str| {
        let word = format!("{:<1$}", std::mem::take(&mut word), INDENT - 2);
        screen.plain("  ").put(tone, word.trim_end()).plain(&word[word.trim_end().len()..]);
        screen.put(tone_of_text, text).end_prose(INDENT + 2);
    };
    if is_pass {
        line(Tone::Plain, &check.about.title);
    }
    let sentences = outcome.sentences(finding, style);
    let shown = if all || sentences.len() <= MOST_MESSAGES + 1 { sentences.len() } else { MOST_MESSAGES };
    for sentence in &sentences[..shown] {
        line(if finding.has_failed() { Tone::Strong } else { Tone::Plain }, &sentence.text);
        if let Some(from) = (!is_pass).then(|| outcome.written_at(sentence.first, style)).flatten() {
            line(Tone::Faint, &from);
        }
    }
    if shown < sentences.len() {
        line(Tone::Faint, &format!("and {} more, which --all lists", sentences.len() - shown));
    }
    let unconfirmed = if check.about.unconfirmed.is_some() { ", unconfirmed for this edition" } else { "" };
    let cite = Some(format!("{}{unconfirmed}", check.about.cite)).filter(|cite| !cite.is_empty());
    let grounds: Vec<String> =
        finding.requirement().into_iter().chain(cite).chain(all.then(|| check.about.id.to_string())).collect();
    if !grounds.is_empty() {
        line(Tone::Faint, &grounds.join(" · "));
    }
    if let Some(action) = check.action.as_ref().filter(|_| finding.status == Status::Fail) {
        line(Tone::Plain, &format!("→ {action}"));
    }
    let entries = if is_pass { Vec::new() } else { outcome.entries_in_short(finding, style) };
    let shown = if all || entries.len() <= MOST_ENTRIES + 1 { entries.len() } else { MOST_ENTRIES };
    for entry in &entries[..shown] {
        line(Tone::Plain, &format!("→ {}", entry.in_words()));
    }
    if shown < entries.len() {
        line(Tone::Faint, &format!("and {} more to enter, which --all lists", entries.len() - shown));
    }
}

fn not_applied(screen: &mut Screen, outcome: &Outcome, style: Style) {
    let checks = outcome.not_applied(style);
    if !checks.is_empty() {
        screen.heading("Did not apply");
    }
    for (check, reason) in checks {
        screen.plain("  n/a         Whether ").plain(&crate::wording::mid_sentence(&check.about.title)).end_prose(16);
        screen.paragraph(14, Tone::Plain, &reason);
        screen.paragraph(14, Tone::Faint, &format!("{} · {}", check.about.cite, check.about.id));
    }
}

fn not_computed(screen: &mut Screen, outcome: &Outcome, style: Style) {
    let row = |Entry { title, keys, place, .. }: Entry| {
        vec![Cell::left(title).toned(Tone::Doubtful), Cell::left(format!("enter `{}` {place}", keys.concat()))]
    };
    let lacking: Vec<_> = outcome.lacking_inputs(style).into_iter().map(row).collect();
    if !lacking.is_empty() {
        screen.heading("Missing, so that some results are not computed");
        screen.table(2, &lacking);
    }
    let errors: Vec<_> = outcome.errors().collect();
    if !errors.is_empty() {
        screen.heading("Errors");
    }
    for &&(id, place) in errors.iter().take(MOST_MESSAGES) {
        screen.paragraph(2, Tone::Plain, &capitalised(&outcome.wording(style).why_no_value(id, place)));
    }
    if errors.len() > MOST_MESSAGES {
        screen.paragraph(
            2,
            Tone::Faint,
            &format!("and {} more, which --format json lists", errors.len() - MOST_MESSAGES),
        );
    }
}

fn notes(screen: &mut Screen, outcome: &Outcome, TextOptions { all, brief, .. }: TextOptions) {
    let test = &outcome.test;
    screen.gap();
    for (id, reason) in test.samples.iter().filter_map(|sample| Some((&sample.id, sample.exclude.as_ref()?))) {
        screen.paragraph(0, Tone::Plain, &format!("Run {id} is left out of the means and the verdict: {reason}"));
    }
    screen.paragraph(0, Tone::Plain, &outcome.settings_in_words(all));
    test.notices.iter().for_each(|notice| screen.paragraph(0, Tone::Plain, notice));
    if brief {
        return;
    }
    let interpretations: Vec<_> = outcome.interpretations().collect();
    if !all {
        let count = plural(interpretations.len(), "interpretation", "interpretations");
        return screen.paragraph(
            0,
            Tone::Faint,
            &format!("--all lists every criterion with its id, every result by run, and the {count} applied."),
        );
    }
    if !interpretations.is_empty() {
        screen.heading("Interpretations");
    }
    interpretations
        .iter()
        .for_each(|one| screen.paragraph(2, Tone::Plain, &format!("{}: {}", one.about.id, one.taken_as)));
}
