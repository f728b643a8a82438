//! A sheet as tables and the text around them.

use super::columns::{Column, columns};
use super::header::{Header, is_main_row};
use super::names::{Names, is_like_a_sample};
use super::phrase::Setting;
use super::prose::{self, Prose};
use super::qualifiers::says_not_detected;
use super::result::is_result;
use super::values::Grouping;
use super::words::{self, Role};
use crate::import::sheet::{Cell, Marks, Row, Sheet};

/// Rows of one table that each say one thing of every column.
const MOST_ACROSS: usize = 20;

pub struct ResultTable<'a> {
    pub main: &'a Row,
    pub columns: Vec<Column<'a>>,
    pub grouping: Grouping,
    /// Rows that say one thing of each column of results: `Units`, `Lab ID`, `MDL`.
    pub across: Vec<(Role, &'a Row)>,
    /// For each column, whether it names each group of rows once, as merged cells do when they are saved as CSV.
    pub is_grouped: Vec<bool>,
}

pub enum SheetRow<'a> {
    Prose(&'a Row, Vec<Prose>),
    /// With the number of its table.
    Results(&'a Row, usize),
    /// It would say something of each column, but does not show of which rows.
    Astray(&'a Row),
}

impl<'a> SheetRow<'a> {
    pub fn row(&self) -> &'a Row {
        let (SheetRow::Prose(row, _) | SheetRow::Results(row, _) | SheetRow::Astray(row)) = self;
        row
    }
}

pub struct Layout<'a> {
    pub sheet: &'a Sheet,
    pub tables: Vec<ResultTable<'a>>,
    pub lines: Vec<SheetRow<'a>>,
    pub marks: Marks,
}

/// The role that a row's first cell names, if its other cells are values of that.
fn role_across(names: &Names, row: &Row) -> Option<Role> {
    let mut cells = row.originals();
    let role = names.role(&cells.next()?.text).filter(|role| *role != Role::Result)?;
    let is_label = |cell: &Cell| {
        cell.text.ends_with(':') || names.role(&cell.text).is_some_and(|other| other.describes() && other != role)
    };
    (row.originals().count() > 1 && !cells.any(is_label)).then_some(role)
}

impl<'a> Layout<'a> {
    pub fn of(names: &Names, sheet: &'a Sheet) -> Layout<'a> {
        let rows = &sheet.rows[..];
        let (mut headers, mut index, mut first_free) = (Vec::new(), 0, 0);
        while let Some(row) = rows.get(index) {
            index += 1;
            // Under a header, `Lab ID` and the laboratory's numbers are one of its rows.
            let describes = !headers.is_empty()
                && row.number == rows[index - 2].number + 1
                && role_across(names, row) == Some(Role::OtherId)
                && row.originals().skip(1).all(|cell| names.role(&cell.text).is_none());
            if !describes && is_main_row(names, row, rows.get(index)) {
                let (header, end) = Header::around(names, rows, index - 1, first_free);
                headers.push((end - header.rows.len()..end, header));
                (index, first_free) = (end, end);
            }
        }
        let mut layout = Layout { sheet, tables: Vec::new(), lines: Vec::new(), marks: Marks::default() };
        let mut above: Vec<&Row> = rows[..headers.first().map_or(rows.len(), |(span, _)| span.start)].iter().collect();
        for (index, (span, header)) in headers.iter().enumerate() {
            let body = &rows[span.end..headers.get(index + 1).map_or(rows.len(), |(next, _)| next.start)];
            above = layout.add_table(names, header, body, above);
        }
        layout.add_prose(names, above);
        layout
    }

    pub fn has_results(&self) -> bool {
        !self.tables.is_empty()
    }

    fn add_prose(&mut self, names: &Names, rows: Vec<&'a Row>) {
        self.lines.extend(rows.into_iter().map(|row| SheetRow::Prose(row, prose::read(names, row))));
    }

    /// Takes the rows above the header, and returns those that follow the last results.
    fn add_table(
        &mut self,
        names: &Names,
        header: &Header<'a>,
        body: &'a [Row],
        mut above: Vec<&'a Row>,
    ) -> Vec<&'a Row> {
        let is_text = |row: &Row| {
            prose::is_labelled(names, row)
                || role_across(names, row).is_some()
                || is_description(names, row)
                || row.originals().count() == 1 && !is_result(&row.cells[0])
        };
        let are_text: Vec<bool> = body.iter().map(is_text).collect();
        let candidates: Vec<&Row> =
            body.iter().zip(&are_text).filter(|(_, is_text)| !**is_text).map(|(row, _)| row).collect();
        let columns = columns(names, header, &candidates);
        let mut table = ResultTable {
            main: header.main,
            grouping: Grouping::of(&columns),
            is_grouped: Vec::new(),
            columns,
            across: Vec::new(),
        };
        let are_results: Vec<bool> =
            body.iter().zip(&are_text).map(|(row, is_text)| !is_text && table.holds_results(names, row)).collect();
        let (Some(first), Some(last)) = (are_results.iter().position(|is| *is), are_results.iter().rposition(|is| *is))
        else {
            if !table.lists_samples(names, &candidates) {
                above.extend(header.rows.iter().chain(body));
            } else {
                above.extend(body.iter().zip(&are_text).filter(|(_, is_text)| **is_text).map(|(row, _)| row));
            }
            return above;
        };
        let first_value = table.grouping.values.first().map_or(0, |values| table.columns[values.column].index);
        let is_wide =
            table.grouping.values.len() > 1 || table.columns.iter().any(|column| column.phrase.spot.is_placed());
        let across = |row: &Row, least: usize| {
            let count = row.originals().skip(1).filter(|cell| cell.column >= first_value).count();
            role_across(names, row).filter(|_| is_wide && count >= least)
        };
        table.across.extend(
            above.extract_if(.., |row| across(row, 2).is_some()).filter_map(|row| Some((across(row, 2)?, row))),
        );
        self.add_prose(names, above);
        let mut below = Vec::new();
        for (index, row) in body.iter().enumerate() {
            let is_next_to_results = index <= first || row.number == body[index - 1].number + 1 && below.is_empty();
            match across(row, 1).filter(|_| !are_results[index] && is_next_to_results) {
                Some(role)
                    if index < first
                        || index > last
                            && !matches!(role, Role::Qualifier | Role::Detected | Role::Censored | Role::Recovery) =>
                {
                    table.across.push((role, row))
                }
                Some(role) if !role.describes() && role != Role::Dilution => self.lines.push(SheetRow::Astray(row)),
                _ if are_results[index] => {
                    self.add_prose(names, std::mem::take(&mut below));
                    self.lines.push(SheetRow::Results(row, self.tables.len()));
                }
                _ => below.push(row),
            }
        }
        self.lines
            .extend(table.across.drain(table.across.len().min(MOST_ACROSS)..).map(|(_, row)| SheetRow::Astray(row)));
        for column in &table.columns {
            let own = |row: &'a Row| row.get(column.index).filter(|cell| !cell.is_copy).map(|cell| &cell.text);
            let is_repeated = || body.windows(2).any(|rows| own(&rows[0]).is_some() && own(&rows[0]) == own(&rows[1]));
            let may_group = column.role.is_label() && column.role != Role::Cas
                || matches!(column.role, Role::Unit | Role::Location);
            table.is_grouped.push(may_group && !is_repeated());
            if column.role.is_amount() {
                candidates.iter().filter_map(|row| row.get(column.index)).for_each(|cell| self.marks.learn(cell));
            }
        }
        self.tables.push(table);
        below
    }
}

impl ResultTable<'_> {
    pub fn has_means(&self) -> bool {
        self.columns.iter().any(|column| words::has_any(&words::split(&column.title), "average avg mean"))
    }

    fn holds_results(&self, names: &Names, row: &Row) -> bool {
        let own = |index: usize| {
            row.get(self.columns[index].index).filter(|cell| !cell.is_copy || cell.span.start != row.number)
        };
        let is_marked = |&(role, index): &(Role, usize)| match role {
            Role::Qualifier => own(index).is_some_and(|cell| says_not_detected(&cell.text)),
            Role::Recovery => own(index).is_some_and(is_result),
            _ => false,
        };
        let is_placed = |column: &Column| {
            let setting = if column.role == Role::Sample { Setting::Samples } else { Setting::Label };
            let phrase =
                row.get(column.index).filter(|_| column.role.is_label()).and_then(|cell| names.id(&cell.text, setting));
            phrase.is_some_and(|phrase| !phrase.spot.is_empty())
        };
        let values = &self.grouping.values;
        let has_other_cells = || {
            self.columns
                .iter()
                .any(|column| !column.role.is_label() && !column.role.describes() && row.get(column.index).is_some())
        };
        values.iter().any(|values| own(values.column).is_some_and(is_result) || values.beside.iter().any(is_marked))
            || !values.is_empty()
                && self.columns.iter().any(is_placed)
                && (has_other_cells()
                    || row.originals().filter(|cell| names.id(&cell.text, Setting::Label).is_some()).count() > 1)
    }

    /// A cover sheet's list of samples says what the laboratory's own ids stand for.
    fn lists_samples(&self, names: &Names, rows: &[&Row]) -> bool {
        let column = |role: Role| self.columns.iter().find(|column| column.role == role).map(|column| column.index);
        let (Some(samples), Some(others)) = (column(Role::Sample), column(Role::OtherId)) else { return false };
        for (sample, other) in rows.iter().filter_map(|row| row.get(samples).zip(row.get(others))) {
            if let Some(phrase) = names.id(&sample.text, Setting::Samples).filter(|_| other.text.len() > 3) {
                names.map.list(&other.text, phrase);
            }
        }
        !rows.is_empty()
    }
}

/// A row that sums up the others, or describes a wide table's samples: `Total metals`, `Date sampled`, `Page`.
fn is_description(names: &Names, row: &Row) -> bool {
    let first = &row.cells[0].text;
    let is_telling =
        |word: &String| words::is_among(word, words::SUMMARIES) || words::is_among(word, "date time batch page");
    let names_a_sample = |cell: &Cell| cell.text.contains(char::is_alphabetic) && is_like_a_sample(&cell.text);
    words::split(first).first().is_some_and(is_telling)
        && !first.contains(words::is_digit)
        && !row.originals().any(names_a_sample)
        && names.read(first, Setting::Label).spot.is_empty()
}
