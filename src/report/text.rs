//! What `check` prints for people.

use super::summary::Finding;
use super::text_tables;
use crate::outcome::{Outcome, Status, Verdict};
use crate::plan::Value;
use crate::quantity::UnitSystem;
use crate::source::{listed, plural};
use crate::terminal::{Cell, Screen, Tone};
use crate::wording::Style;

const MOST_MESSAGES: usize = 8;

#[derive(Clone, Copy, Debug, Default)]
pub struct TextOptions {
    pub units: Option<UnitSystem>,
    pub colour: bool,
    /// List every criterion, and every result by run.
    pub all: bool,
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
    let (mut screen, style) = (Screen::new(options.colour), Style::for_people(options.units));
    headline(&mut screen, outcome);
    let mut list = |heading: &str, findings: Vec<Finding>| {
        if !findings.is_empty() {
            screen.heading(heading);
        }
        findings.iter().for_each(|one| finding(&mut screen, outcome, one, style, options.all));
    };
    list("Findings", outcome.findings(|judged| outcome.needs_attention(judged)));
    if options.all {
        list(
            "Undetermined",
            outcome.findings(|judged| judged.status == Status::Undetermined && !outcome.needs_attention(judged)),
        );
        list("Passed", outcome.findings(|judged| judged.status == Status::Pass));
    }
    not_computed(&mut screen, outcome);
    text_tables::results(&mut screen, outcome, style, options.all);
    text_tables::limits(&mut screen, outcome, style);
    text_tables::reported(&mut screen, outcome, style);
    notes(&mut screen, outcome, options.all);
    screen.finish()
}

fn headline(screen: &mut Screen, outcome: &Outcome) {
    let (test, listing) = (&outcome.test, &outcome.plan().spec.listing);
    screen
        .put(Tone::Strong, &test.dataset.name)
        .plain(&format!(" · {} · {}", listing.name(), listing.title))
        .end_line();
    let about: Vec<String> =
        test.about.iter().map(|(_, text)| text.clone()).chain(test.date.map(|date| date.to_string())).collect();
    screen.paragraph(0, Tone::Faint, &about.join(" · "));
    screen.gap();
    verdict_lines(screen, outcome);
}

/// The verdict, and beside it what came of the limits and the reported values.
pub fn verdict_lines(screen: &mut Screen, outcome: &Outcome) {
    let verdict = outcome.verdict();
    screen
        .plain("Verdict   ")
        .put(tone_of_verdict(verdict), verdict.name())
        .plain(&format!(" · {}", outcome.tally_in_words()))
        .end_line();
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
    const INDENT: usize = 16;
    let check = finding.check;
    let word = if finding.status == Status::Fail { check.severity.name() } else { finding.status.name() };
    let tone = if finding.status == Status::Pass || finding.bearing != Verdict::Valid {
        tone_of_verdict(finding.bearing)
    } else {
        Tone::Plain
    };
    let unconfirmed = if check.about.unconfirmed.is_some() { ", unconfirmed for this edition" } else { "" };
    screen.plain("  ").put(tone, &format!("{word:<14}")).plain(&finding.headline());
    screen.put(Tone::Faint, &format!(" · {} · {}{unconfirmed}", check.about.id, check.about.cite)).end_line();
    let messages = outcome.messages(finding, style);
    let shown = if all || messages.len() <= MOST_MESSAGES + 1 { messages.len() } else { MOST_MESSAGES };
    for (places, message) in &messages[..shown] {
        screen.paragraph(
            INDENT,
            Tone::Plain,
            &if places.is_empty() { message.clone() } else { format!("{places}: {message}") },
        );
    }
    if shown < messages.len() {
        screen.paragraph(INDENT, Tone::Faint, &format!("and {} more, which --all lists", messages.len() - shown));
    }
    if let Some(action) = check.action.as_ref().filter(|_| finding.status == Status::Fail) {
        screen.paragraph(INDENT, Tone::Plain, &format!("→ {action}"));
    }
}

fn not_computed(screen: &mut Screen, outcome: &Outcome) {
    let lacking = outcome.lacking_inputs();
    if !lacking.is_empty() {
        screen.heading("Missing, so that some results are not computed");
        screen.table(
            2,
            &lacking
                .into_iter()
                .map(|(name, places)| vec![Cell::left(name).toned(Tone::Doubtful), Cell::left(places)])
                .collect::<Vec<_>>(),
        );
    }
    let inapplicable =
        outcome.uncomputed.iter().filter(|&&(id, place)| *outcome.value_at(id, place) == Value::NotApplicable);
    let errors: Vec<String> =
        outcome.faults.iter().chain(inapplicable).map(|&(id, place)| outcome.why_no_value(id, place)).collect();
    if !errors.is_empty() {
        screen.heading("Errors");
        errors.iter().take(MOST_MESSAGES).for_each(|error| screen.paragraph(2, Tone::Plain, error));
    }
    if errors.len() > MOST_MESSAGES {
        screen.paragraph(
            2,
            Tone::Faint,
            &format!("and {} more, which --format json lists", errors.len() - MOST_MESSAGES),
        );
    }
}

fn notes(screen: &mut Screen, outcome: &Outcome, all: bool) {
    let test = &outcome.test;
    screen.gap();
    for (id, reason) in test.samples.iter().filter_map(|sample| Some((&sample.id, sample.exclude.as_ref()?))) {
        screen.paragraph(0, Tone::Plain, &format!("Run {id} is left out of the means and the verdict: {reason}"));
    }
    let options = outcome.options().into_iter().filter(|option| all || option.is_given || !option.is_built_in);
    let options: Vec<String> = options.map(|option| format!("{} is {}", option.name, option.value)).collect();
    if !options.is_empty() {
        screen.paragraph(0, Tone::Plain, &format!("Options: {}.", listed(options, "and")));
    }
    test.notices.iter().for_each(|notice| screen.paragraph(0, Tone::Plain, notice));
    let interpretations: Vec<_> = outcome.interpretations().collect();
    if !all {
        let count = plural(interpretations.len(), "interpretation", "interpretations");
        return screen.paragraph(
            0,
            Tone::Faint,
            &format!("--all lists every criterion, every result by run, and the {count} applied."),
        );
    }
    if !interpretations.is_empty() {
        screen.heading("Interpretations");
    }
    interpretations
        .iter()
        .for_each(|one| screen.paragraph(2, Tone::Plain, &format!("{}: {}", one.about.id, one.taken_as)));
}
