//! A row outside the results: labels with their values, a legend of marks, or free text.

use super::names::{Names, before_brackets};
use super::phrase::Setting;
use super::qualifiers::{plain_mark, read_usual};
use super::statement::Statement;
use super::units::LabUnit;
use super::words::{self, Role};
use crate::import::sheet::{Cell, Kind, RAISED_DIGITS, Row};

const LONGEST_LABEL: usize = 40;

pub enum Prose {
    /// `Sample ID: Run 1`, with the label.
    Pair(Role, Cell, Cell),
    /// `U = not detected`. It is a footnote too, unless a result bears its mark.
    Legend {
        mark: String,
        meaning: Cell,
        is_definition: bool,
    },
    Text(Cell),
}

/// Whether a row is labels and values of which the first places results, and so no header: `Sample ID`, `Run 1`.
pub fn is_heading(names: &Names, row: &Row) -> bool {
    let cells: Vec<&Cell> = row.originals().collect();
    let says = |role: Role, value: &Cell| {
        let phrase = names.id(&value.text, if role == Role::Sample { Setting::Samples } else { Setting::Label });
        match role {
            _ if role.describes() || role == Role::Unit => names.role(&value.text).is_none_or(|_| role == Role::Unit),
            _ => phrase.is_some_and(|phrase| {
                phrase.spot.has(role)
                    || role == Role::Sample && phrase.spot.control.is_some() && phrase.role != Some(Role::Recovery)
            }),
        }
    };
    let is_pair = |pair: &[&Cell]| matches!(pair, [label, value] if names.role(&label.text).is_some_and(|role| says(role, value)));
    let mut roles: Vec<Option<Role>> = cells.iter().step_by(2).map(|label| names.role(&label.text)).collect();
    roles.retain(|role| role.is_some_and(Role::is_label));
    cells.len() == 1 || cells.chunks(2).all(is_pair) && !roles.windows(2).any(|roles| roles[0] == roles[1])
}

/// Whether a row starts with a label and its colon, or with a mark and its meaning, so that no number in it is a result.
pub fn is_labelled(names: &Names, row: &Row) -> bool {
    let first = &row.cells[0].text;
    let label = first.split_once(':').filter(|(label, value)| value.is_empty() || names.role(label).is_some());
    // `Duplicate (B7-DUP1)`, then `Source: 2409-02`.
    let is_pair = |cell: &Cell| cell.text.split_once(": ").is_some_and(|(label, _)| names.role(label).is_some());
    row.originals().count() > 1 && row.originals().skip(1).all(is_pair)
        || label.is_some_and(|(label, _)| names.id(label, Setting::Label).is_none_or(|phrase| !phrase.spot.is_placed()))
        || matches!(read(names, row)[..], [Prose::Legend { .. }])
            && row.cells.last().is_some_and(|last| last.text.len() > 8)
}

pub fn read(names: &Names, row: &Row) -> Vec<Prose> {
    let cells: Vec<&Cell> =
        row.originals().filter(|cell| cell.kind != Kind::Fault && !is_waived(names, &cell.text)).collect();
    if let [mark, .., meaning] = cells[..]
        && cells[1..cells.len() - 1].iter().all(|between| between.text.len() == 1)
        && is_mark(names, &mark.text)
        && meaning.text.contains(char::is_alphabetic)
    {
        return vec![Prose::Legend { mark: mark.text.to_string(), meaning: meaning.clone(), is_definition: true }];
    }
    let (mut found, mut rest) = (Vec::new(), &cells[..]);
    while let Some((&cell, after)) = rest.split_first() {
        rest = after;
        let value = after.first().filter(|next| !next.text.ends_with(':'));
        // A form's label may list the units to choose from: `Units (ug/L or mg/kg):`.
        let of_units =
            || names.role(before_brackets(&cell.text)).filter(|role| *role == Role::Unit && cell.text.ends_with(':'));
        match (names.role(&cell.text).or_else(of_units), value) {
            (Some(role), Some(&value)) if role != Role::Result => {
                found.push(Prose::Pair(role, cell.clone(), value.clone()));
                rest = &after[1..];
            }
            // `Blank corrected:` and `No` mean something only together.
            (_, Some(value)) if cell.text.ends_with([':', '?']) || words::yes_or_no(&value.text).is_some() => {
                found.extend(cell.part(&format!("{} {}", cell.text, value.text)).map(Prose::Text));
                rest = &after[1..];
            }

            _ => read_cell(names, cell, &mut found),
        }
    }
    found
}

/// Whether the map passes over a note. Where it skips a heading, it skips the results under it.
pub fn is_waived(names: &Names, text: &str) -> bool {
    names.map.skips(text) && (Statement::of(text).bears_on_numbers() || is_sentence(&words::split(text)))
}

pub fn is_sentence(words: &[String]) -> bool {
    words::has_any(words, "is are was were has have been note notes") || words.len() > 14
}

fn read_cell(names: &Names, cell: &Cell, found: &mut Vec<Prose>) {
    let lines = cell.text.split('\n').flat_map(|line| line.split("   ")).flat_map(|line| line.split(" | "));
    for line in lines.map(str::trim).filter(|line| !line.is_empty()) {
        let (label, value) = line.split_once(':').filter(|(label, _)| label.len() <= LONGEST_LABEL).unwrap_or(("", ""));
        let role = names.role(label).filter(|role| *role != Role::Result && !is_mark(names, label));
        match (role, cell.part(label), cell.part(value)) {
            (Some(Role::Comment | Role::Qualifier), _, Some(value)) if !words::key(label).starts_with("matrix") => {
                read_text(names, &value, found)
            }
            (Some(role), Some(label), Some(value)) => found.push(Prose::Pair(role, label, value)),
            _ => cell.part(line).iter().for_each(|line| read_text(names, line, found)),
        }
    }
}

/// One legend or several in a row, or else plain text.
fn read_text(names: &Names, cell: &Cell, found: &mut Vec<Prose>) {
    let legend = |text: &str| {
        let text = text.trim();
        let defined = ["=", " - ", " – ", ":"]
            .iter()
            .find_map(|joint| text.split_once(joint).filter(|(mark, _)| is_mark(names, mark.trim())));
        let is_sign = |one: char| "*†‡^#".contains(one) || RAISED_DIGITS.contains(one);
        let marked = || match text.find(|one| !is_sign(one))? {
            0 => {
                text.split_once(' ').filter(|(mark, _)| mark.ends_with([')', '.', ']']) && plain_mark(mark).len() == 1)
            }
            end => Some(text.split_at(end)),
        };
        let (mark, meaning) = defined.or_else(marked)?;
        Some(Prose::Legend {
            mark: mark.trim().to_string(),
            meaning: cell.part(meaning)?,
            is_definition: defined.is_some(),
        })
    };
    let mut start = 0;
    let text = &cell.text;
    for (at, _) in text.match_indices([';', ',', '.']).chain([(text.len(), "")]).take(100) {
        let next = text.get(at + 1..).unwrap_or("");
        if at == text.len()
            || next.starts_with(' ')
                && legend(&next[..next.floor_char_boundary(LONGEST_LABEL)]).is_some()
                && at > start + 2
        {
            found.extend(legend(&text[start..at]).or_else(|| cell.part(&text[start..at]).map(Prose::Text)));
            start = at + 1;
        }
    }
    found.extend(text.get(start..).and_then(|rest| cell.part(rest)).map(Prose::Text));
}

/// Whether a text is short enough to be explained in a legend, and is no run, fraction or analyte.
fn is_mark(names: &Names, text: &str) -> bool {
    let plain = plain_mark(text);
    let is_short = (1..=2).contains(&plain.chars().count());
    let is_abbreviation = text.len() <= 5
        && !text.contains(char::is_lowercase)
        && names.role(text).is_none_or(|role| role.is_limit() || role == Role::Dilution || role == Role::Inert);
    let is_place = || {
        names.whole(text, Setting::Label).is_some_and(|phrase| phrase.spot.is_placed()) && read_usual(text).is_none()
    };
    !text.contains(' ')
        && text.parse::<f64>().is_err()
        && (is_short && words::key(text) != "id" || is_abbreviation || LabUnit::among_words(text).is_some())
        && !is_place()
}
