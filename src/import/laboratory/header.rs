//! Finding a table's header, of one row or several.

use std::rc::Rc;

use super::names::{Names, is_like_a_sample};
use super::phrase::{Phrase, Setting};
use super::prose::is_heading;
use super::result::is_result;
use super::words::Role;
use crate::import::sheet::{Cell, Row, is_quantity};

const MOST_ROWS_BELOW: usize = 4;

pub struct Header<'a> {
    /// From top to bottom.
    pub rows: &'a [Row],
    /// The row with the titles of the labels.
    pub main: &'a Row,
}

pub fn phrase_of(names: &Names, cell: &Cell) -> Option<Rc<Phrase>> {
    names.id(cell.label().ok()?, Setting::Header)
}

pub fn names_a_label(phrase: &Phrase) -> bool {
    phrase.spot.is_empty() && phrase.role.is_some_and(|role| role.is_label() || role == Role::OtherId)
        || phrase.role == Some(Role::Sample)
            && !phrase.spot.is_placed()
            && phrase.spot.control == Some(super::words::Control::Unstated)
}

/// Whether a row titles labels and something more, or several runs, fractions or analytes.
pub fn is_main_row(names: &Names, row: &Row, next: Option<&Row>) -> bool {
    // `Client:` and what follows it are a title's label and value.
    let ends_in_colon = |cell: &Cell| cell.text.ends_with(':');
    if row.originals().any(ends_in_colon) && !row.originals().take(2).all(ends_in_colon) {
        return false;
    }
    let is_first_of_analytes = names.role(&row.cells[0].text) == Some(Role::Analyte);
    let mut phrases = Vec::new();
    for cell in row.originals() {
        let is_id = || is_like_a_sample(&cell.text) || is_first_of_analytes && cell.text.parse::<u64>().is_ok();
        match phrase_of(names, cell) {
            Some(phrase) => phrases.push(phrase),
            None if is_result(cell) && !is_id() => return false,
            None => {}
        }
    }
    // A fraction may be called `sample`, so a row that names a run and an analyte is data even with no number.
    let spots = || row.originals().filter_map(|cell| names.id(&cell.text, Setting::Label));
    let is_data = || {
        spots().any(|one| {
            (one.spot.sample.is_some() || one.spot.control.is_some())
                && one.spot.analyte.is_none()
                && one.role.is_none()
        }) && spots().any(|one| one.spot.analyte.is_some() && one.spot.sample.is_none() && one.unit.is_none())
    };
    let are_several = |role: Role| phrases.iter().filter(|phrase| phrase.spot.has(role)).count() > 1;
    let has_figures = row.originals().any(|cell| is_quantity(&cell.text) && !cell.text.ends_with(char::is_alphabetic));
    let has_role = |role: Role| phrases.iter().any(|phrase| phrase.role == Some(role));
    let has_samples = row.originals().any(|cell| is_like_a_sample(&cell.text));
    let is_above_results =
        || row.originals().skip(1).any(|cell| next.and_then(|next| next.get(cell.column)).is_some_and(is_result));
    let is_one = phrases.iter().any(|phrase| names_a_label(phrase)) && (phrases.len() > 1 || has_samples)
        || is_first_of_analytes && is_above_results()
        || !has_figures && has_role(Role::Result) && has_role(Role::Unit)
        || !has_figures && has_role(Role::SampleType) && has_role(Role::Recovery)
        || !has_figures && [Role::Sample, Role::Fraction, Role::Analyte].into_iter().any(are_several);
    is_one && !is_heading(names, row) && !is_data()
}

impl<'a> Header<'a> {
    /// With the row of group names above the main one, and the rows of subtitles or units below it.
    pub fn around(names: &Names, rows: &'a [Row], main: usize, first_free: usize) -> (Header<'a>, usize) {
        let first_column = rows[main].cells[0].column;
        let untitled = rows.get(main + 1).map(|below| below.cells[0].column).filter(|&first| first < first_column);
        let labels: Vec<u32> = (rows[main].cells.iter())
            .filter(|cell| phrase_of(names, cell).is_some_and(|phrase| names_a_label(&phrase)))
            .map(|cell| cell.column)
            .chain(untitled)
            .collect();
        let is_data = |cell: &Cell| {
            let is_place = || phrase_of(names, cell).is_some_and(|phrase| !phrase.spot.is_empty());
            if labels.contains(&cell.column) {
                is_place()
            } else {
                is_result(cell) && !is_place() && cell.text.parse::<u64>().is_err()
            }
        };
        let is_repeated = |cell: &Cell| rows[main].originals().filter(|other| other.text == cell.text).count() > 1;
        let is_group = |cell: &Cell| {
            let says_something =
                |phrase: Rc<Phrase>| !phrase.spot.is_empty() || phrase.unit.is_some() || phrase.site.side.is_some();
            !labels.contains(&cell.column)
                && cell.column > first_column
                && (is_like_a_sample(&cell.text)
                    || phrase_of(names, cell).is_some_and(says_something)
                    || rows[main].get(cell.column).is_some_and(is_repeated))
        };
        let has_groups = main > first_free && {
            let above = &rows[main - 1];
            above.number + 1 == rows[main].number
                && above.originals().any(is_group)
                && !above.originals().any(|cell| is_data(cell) || cell.text.contains(':'))
                && (above.cells[0].column > first_column || !is_heading(names, above))
                && above.originals().all(|cell| names.role(&cell.text).is_none_or(|role| !role.describes()))
        };
        let is_subtitles = |row: &&Row| {
            let is_subtitle = |cell: &Cell| {
                phrase_of(names, cell).is_some_and(|phrase| phrase.spot.is_empty() || !labels.contains(&cell.column))
            };
            let is_indented = row.cells[0].column > first_column || row.cells[0].is_copy;
            let under_values = || row.originals().filter(|cell| !labels.contains(&cell.column));
            let are_ids = is_indented
                && under_values().count() > 1
                && under_values().all(|cell| cell.text.contains(|one: char| one.is_ascii_digit()));
            (are_ids || under_values().any(is_subtitle))
                && row.originals().all(|cell| {
                    let describes = || names.role(&cell.text).is_some_and(|role| role.describes() || role.is_limit());
                    !labels.contains(&cell.column) || is_subtitle(cell) && !describes()
                })
                && !row
                    .originals()
                    .any(|cell| is_result(cell) && !(cell.text.ends_with(char::is_alphabetic) && is_subtitle(cell)))
                && (row.originals().count() > 1 || is_indented)
        };
        let end = main + 1 + rows[main + 1..].iter().take(MOST_ROWS_BELOW).take_while(is_subtitles).count();
        (Header { rows: &rows[main - usize::from(has_groups)..end], main: &rows[main] }, end)
    }

    /// The cells above one column. A group's name runs on to the right, as a merged cell does once it is saved as CSV.
    pub fn cells_of(&self, names: &Names, column: u32) -> Vec<&'a Cell> {
        let mut cells = Vec::new();
        for (level, row) in self.rows.iter().enumerate() {
            let is_repeated = |below: &Row| {
                below.get(column).is_some_and(|own| {
                    phrase_of(names, own)
                        .is_some_and(|phrase| phrase.role == Some(Role::Result) || !phrase.spot.is_empty())
                        || below.cells.iter().filter(|other| other.text == own.text).count() > 1
                })
            };
            let group = || {
                let left = row.cells.iter().rfind(|cell| cell.column < column)?;
                let is_title = phrase_of(names, left).is_some_and(|phrase| names_a_label(&phrase));
                (!is_title && self.rows[level + 1..].iter().any(is_repeated)).then_some(left)
            };
            cells.extend(row.get(column).or_else(group));
        }
        cells.dedup_by_key(|cell| cell.span);
        cells
    }
}
