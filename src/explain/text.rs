//! A derivation as a tree in a terminal.

use std::fmt;

use indexmap::IndexMap;

use super::step::Basis;
use super::{Explanation, Step};
use crate::dataset::At;
use crate::outcome::Status;
use crate::terminal::{Cell, Screen, Tone, prose_width, wrapped};

/// With more rows of one column than this, they take one line.
const MOST_ROWS: usize = 4;
/// With more places than this, their values are listed and only the first is derived.
const MOST_DERIVATIONS: usize = 6;
const LEAST_WIDTH: usize = 60;

struct Printer {
    screen: Screen,
    all: bool,
}

impl fmt::Display for Explanation<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.text(false, false))
    }
}

impl Explanation<'_> {
    /// With `all`, nothing is condensed.
    pub(crate) fn text(&self, colour: bool, all: bool) -> String {
        let mut printer = Printer { screen: Screen::new(colour), all };
        let is_condensed = !all && self.derivations.len() > MOST_DERIVATIONS;
        self.origin_notes.iter().for_each(|note| printer.screen.paragraph(0, Tone::Doubtful, note));
        if is_condensed {
            printer.screen.gap();
            let row = |step: &Step| {
                vec![
                    Cell::left(step.at.to_string()),
                    Cell::right(&step.shown),
                    Cell::left(step.detection.unwrap_or_default()),
                ]
            };
            printer.screen.table(0, &self.derivations.iter().map(row).collect::<Vec<_>>());
            printer.screen.gap();
            printer.screen.paragraph(
                0,
                Tone::Faint,
                "The first follows. --run, --blank, --fraction, --analyte and --row pick another.",
            );
        }
        for step in self.derivations.iter().take(if is_condensed { 1 } else { usize::MAX }) {
            printer.screen.gap();
            printer.screen.put(Tone::Strong, step.title).put(Tone::Faint, &format!(" · {}", self.method));
            if let Some(origin) = &self.origin_label {
                printer.screen.put(Tone::Faint, " · ").put(Tone::Doubtful, origin);
            }
            printer.screen.end_line();
            printer.step(step, At::default(), "", "", 0);
        }
        printer.screen.finish()
    }
}

/// `mass[1A]`: the name, with the indices that differ from those above it.
fn label(step: &Step, above: At) -> String {
    match step.at.beside(above) {
        rest if rest == At::default() => step.name.to_string(),
        rest => format!("{}[{rest}]", step.name),
    }
}

/// Siblings, with the rows of one column together.
fn by_column<'s, 'a>(steps: &'s [Step<'a>]) -> Vec<Vec<&'s Step<'a>>> {
    let mut groups: IndexMap<_, Vec<&Step>> = IndexMap::new();
    for (index, step) in steps.iter().enumerate() {
        let key = (
            step.name,
            step.at.table,
            step.at.run,
            step.basis == Basis::Missing,
            step.at.table.is_none().then_some(index),
        );
        groups.entry(key).or_default().push(step);
    }
    groups.into_values().collect()
}

impl Printer {
    /// `branch` goes before its first line, and `stem` before the others.
    fn step(&mut self, step: &Step, above: At, branch: &str, stem: &str, depth: usize) {
        let tone = match (step.status, step.shown.as_str()) {
            (Some(Status::Pass), _) => Tone::Good,
            (Some(Status::Fail), _) => Tone::Bad,
            (Some(_), _) | (_, "missing" | "an error") => Tone::Doubtful,
            _ => Tone::Strong,
        };
        let sign = if matches!(step.basis, Basis::Check | Basis::Limit) { ": " } else { " = " };
        self.screen.put(Tone::Faint, branch).plain(&label(step, above)).plain(sign).put(tone, &step.shown);
        let mark = match step.basis {
            _ if step.repeated => Some("(derived above)"),
            Basis::Given => Some("(given)"),
            Basis::Default => Some("(default)"),
            _ => None,
        };
        let detection = step.detection.filter(|flag| *flag != "ADL" || depth == 0);
        for word in detection.into_iter().chain(mark) {
            self.screen.plain(" ").plain(word);
        }
        let is_in_the_spec = !matches!(step.basis, Basis::Input | Basis::Given);
        let source =
            step.source.as_ref().filter(|_| !is_in_the_spec || depth == 0 || self.all).map(ToString::to_string);
        for word in step.cite.map(String::from).into_iter().chain(source).filter(|_| !step.repeated) {
            self.screen.put(Tone::Faint, &format!(" · {word}"));
        }
        self.screen.end_line();
        if step.repeated {
            return;
        }
        let groups = by_column(&step.steps);
        let margin = format!("{stem}{}", if groups.is_empty() { "  " } else { "│ " });
        let sign = if matches!(step.basis, Basis::Check | Basis::Limit) { "" } else { "= " };
        step.formula
            .iter()
            .chain(&step.substituted)
            .for_each(|form| self.prose(&margin, Tone::Plain, &format!("{sign}{form}")));
        step.remarks.iter().for_each(|remark| self.prose(&margin, Tone::Plain, remark));
        let here = At { table: step.at.table, row: step.at.row, ..step.at.or(above) };
        for (index, group) in groups.iter().enumerate() {
            let is_folded = group.len() > MOST_ROWS && !self.all;
            let members = if is_folded { &group[..1] } else { &group[..] };
            for (member, below) in members.iter().enumerate() {
                let is_last = index + 1 == groups.len() && member + 1 == members.len();
                let (branch, stem) = (
                    format!("{stem}{}", if is_last { "└─ " } else { "├─ " }),
                    format!("{stem}{}", if is_last { "   " } else { "│  " }),
                );
                if is_folded {
                    self.rows(group, here, &branch, &stem, depth + 1)
                } else {
                    self.step(below, here, &branch, &stem, depth + 1)
                }
            }
        }
    }

    fn prose(&mut self, margin: &str, tone: Tone, text: &str) {
        for (index, line) in
            wrapped(text, prose_width().saturating_sub(margin.chars().count()).max(LEAST_WIDTH.min(prose_width() / 2)))
                .iter()
                .enumerate()
        {
            self.screen.put(Tone::Faint, margin).plain(if index > 0 { "    " } else { "" }).put(tone, line).end_line();
        }
    }

    /// One column's rows as their range, with the first derived if they are computed.
    fn rows(&mut self, rows: &[&Step], above: At, branch: &str, stem: &str, depth: usize) {
        let (first, last) = (rows[0], rows[rows.len() - 1]);
        let numbers = || rows.iter().filter_map(|row| Some((row.value?, row.shown.as_str())));
        let (least, most) =
            (numbers().min_by(|a, b| a.0.total_cmp(&b.0)), numbers().max_by(|a, b| a.0.total_cmp(&b.0)));
        let mut kinds: IndexMap<&str, usize> = IndexMap::new();
        rows.iter().filter(|row| row.value.is_none()).for_each(|row| *kinds.entry(&row.shown).or_default() += 1);
        let range = least.zip(most).map(
            |((_, least), (_, most))| if least == most { least.to_string() } else { format!("{least} to {most}") },
        );
        let mut parts: Vec<String> = range
            .into_iter()
            .chain(kinds.iter().take(MOST_ROWS).map(|(shown, count)| format!("{shown} ({count})")))
            .collect();
        parts.extend((kinds.len() > MOST_ROWS).then(|| "…".to_string()));
        let place = At { row: None, ..first.at }.beside(At { table: None, ..above });
        self.screen
            .put(Tone::Faint, branch)
            .plain(&format!("{}[{place}, {} rows] = ", first.name, rows.len()))
            .put(Tone::Strong, &parts.join(", "));
        if let (Some(start), Some(end), Basis::Input | Basis::Given) = (&first.source, &last.source, first.basis) {
            let end = end.cell.clone().or(end.line.map(|line| line.to_string())).unwrap_or_default();
            self.screen.put(Tone::Faint, &format!(" · {start} to {end}"));
        }
        self.screen.end_line();
        if let Some(worked) = rows.iter().find(|row| !row.steps.is_empty()) {
            self.step(worked, above, &format!("{stem}└─ such as "), &format!("{stem}   "), depth + 1);
        }
    }
}
