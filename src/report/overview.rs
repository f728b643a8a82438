//! One row of CSV for each test, for a reviewer with many.

use super::csv::as_text;
use crate::outcome::{Outcome, Status};
use crate::report::summary::FIGURES;
use crate::source::Error;
use crate::wording::Style;

const COLUMNS: [&str; 25] = [
    "dataset",
    "method",
    "regulation",
    "category",
    "date",
    "verdict",
    "exit_code",
    "rules",
    "runs_at_fault",
    "causes",
    "pass_on_data",
    "pass_on_answers",
    "fail",
    "screens",
    "waived",
    "undetermined",
    "could_void",
    "limits_met",
    "limits_exceeded",
    "limits_undetermined",
    "limits",
    "reported_wrong",
    "about",
    "sha256",
    "error",
];

fn line<'a>(cells: impl IntoIterator<Item = &'a str>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    // Writing to memory cannot fail.
    _ = writer.write_record(cells.into_iter().map(as_text));
    writer.into_inner().ok().and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_default()
}

pub fn header() -> String {
    line(COLUMNS)
}

pub fn row(outcome: &Outcome, strict: bool) -> String {
    let (test, tally) = (&outcome.test, outcome.tally());
    let limits_with = |status| outcome.limits.iter().filter(|limit| limit.status == status).count().to_string();
    let limits = test.limits.iter().zip(&outcome.limits).map(|(limit, result)| {
        let (name, max) = (&limit.name, format!("{} {}", limit.max.show(4 * FIGURES), limit.unit.text()));
        match (result.status, result.shown(limit, FIGURES)) {
            (Status::Pass, Some(mean)) => format!("{name}: met, {mean} against {max}"),
            (Status::Fail, Some(mean)) => format!("{name}: exceeded, {mean} against {max}"),
            _ => format!("{name}: undetermined, against {max}"),
        }
    });
    let cells: [String; COLUMNS.len()] = [
        test.dataset.name.clone(),
        outcome.plan().name(),
        outcome.plan().spec.regulation.as_ref().map(|regulation| regulation.listing.name()).unwrap_or_default(),
        test.category().unwrap_or_default().to_string(),
        test.date.map(|date| date.to_string()).unwrap_or_default(),
        outcome.verdict().name().to_string(),
        outcome.exit_code(strict).to_string(),
        outcome.plan().spec.origin_in_words().unwrap_or_else(|| "bundled".to_string()),
        joined(outcome.runs_at_fault().into_iter().map(|run| test.samples[run].id.clone())),
        joined(outcome.causes(Style { titles: true, ..Style::default() }).into_iter()),
        tally.pass_on_data.to_string(),
        tally.pass_on_answers.to_string(),
        tally.fail.to_string(),
        tally.screens.to_string(),
        tally.waived.to_string(),
        tally.undetermined.to_string(),
        tally.could_void.to_string(),
        limits_with(Status::Pass),
        limits_with(Status::Fail),
        limits_with(Status::Undetermined),
        joined(limits),
        outcome.reported.iter().filter(|reported| reported.status == Status::Fail).count().to_string(),
        joined(test.about.iter().map(|(key, text)| format!("{key}: {text}"))),
        test.dataset.sha256.clone(),
        String::new(),
    ];
    line(cells.iter().map(String::as_str))
}

/// Of a dataset that could not be checked, which has no verdict.
pub fn refusal(name: &str, error: &Error) -> String {
    let causes = joined(error.diagnostics().iter().map(|one| match (&one.cell, one.line) {
        (Some(cell), _) => format!("cell {cell}: {}", one.message),
        (None, Some(line)) => format!("line {line}: {}", one.message),
        (None, None) => one.message.clone(),
    }));
    line(COLUMNS.map(|column| match column {
        "dataset" => name,
        "exit_code" => "2",
        "error" => &causes,
        _ => "",
    }))
}

fn joined(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join("; ")
}
