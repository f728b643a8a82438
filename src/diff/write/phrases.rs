//! Names and numbers in a sentence.

use crate::quantity::Number;
use crate::reference::page::{RichText, formula, text};
use crate::source::plural;

/// Without its section.
pub fn id(rule: &str) -> &str {
    rule.split_once('.').map_or(rule, |(_, id)| id)
}

/// The first few names, and how many more there are.
pub fn some_of<'a>(names: impl IntoIterator<Item = &'a str>, shown: usize, one: &str, many: &str) -> RichText {
    let names: Vec<&str> = names.into_iter().collect();
    let shown = if names.len() == shown + 1 { names.len() } else { shown.min(names.len()) };
    let more = (names.len() > shown).then(|| text(plural(names.len() - shown, one, many)));
    RichText::joined(names[..shown].iter().map(|name| formula(*name)), ", ").then(" and ", more.unwrap_or_default())
}

pub fn causes(causes: &[String]) -> RichText {
    some_of(causes.iter().map(String::as_str), 2, "more", "more")
}

/// `−0.051 %`, and nothing for no change.
pub fn percent(percent: Option<f64>) -> String {
    let Some(percent) = percent.filter(|percent| *percent != 0.0) else { return String::new() };
    let figures = if percent.abs() < 100.0 { 2 } else { 3 };
    format!("{}{} %", if percent < 0.0 { '−' } else { '+' }, Number::approximate(percent.abs()).show(figures))
}

/// `−14 days`, in the largest unit of which it is one or more.
pub fn duration(seconds: f64) -> String {
    const UNITS: [(f64, &str); 3] = [(86_400.0, "days"), (3600.0, "h"), (60.0, "min")];
    let (size, unit) = UNITS.into_iter().find(|(size, _)| seconds.abs() >= *size).unwrap_or((1.0, "s"));
    let amount = Number::approximate(seconds.abs() / size).show(4);
    let unit = if amount == "1" && unit == "days" { "day" } else { unit };
    format!("{}{amount} {unit}", if seconds < 0.0 { '−' } else { '+' })
}
