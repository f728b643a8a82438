//! The main layout: a line for each name, and a column for the test and for each run and blank.

use rustc_hash::FxHashMap;

use super::tree::{Key, Subject, Tree, Value};
use super::{Owner, THIS_RUN};
use crate::import::sheet::{Cell, Kind, Remarks, Row, is_quantity, pieces};
use crate::source::{Code, Problem, fold, quoted, same_name};

/// For people alone.
const DESCRIPTIONS: [&str; 5] = ["item", "title", "need", "note", "#"];
/// What people add beside or below their data.
const ADDITIONS: [&str; 9] = ["total", "totals", "sum", "average", "mean", "notes", "remarks", "comment", "comments"];

#[derive(Clone, Debug, PartialEq, Eq)]
enum Column {
    Name,
    TableReader,
    Row,
    Fraction,
    Analyte,
    Unit,
    Values(Owner),
    Description,
}

pub struct Lines<'a> {
    header: &'a Row,
    columns: FxHashMap<u32, Column>,
    /// Where the columns from `Name` to `Unit` are.
    labels: Vec<(Column, u32)>,
    is_declared: bool,
}

pub fn is_figure(cell: &Cell) -> bool {
    cell.kind == Kind::Number || pieces(&cell.text).into_iter().all(is_quantity)
}

pub fn is_addition(cell: &Cell) -> bool {
    ADDITIONS.contains(&fold(cell.text.trim_end_matches(':')).as_str())
}

/// A cell that no column takes. Words are passed over with a notice, but a number may be data that went astray.
pub fn stray(cell: &Cell, title: Option<&Cell>, remarks: &mut Remarks) -> Result<(), Problem> {
    match title {
        Some(title) if !is_figure(cell) || is_addition(title) => remarks.unread_column(&title.text),
        None if !is_figure(cell) => remarks.unread(cell),
        Some(title) => {
            let problem = Problem::new(Code::UnknownKey, format!("unknown column {}", quoted(&title.text)), title.span);
            return Err(problem.help("head it as `Run 4` or `Blank: field`, or as `Remarks` if it is no data"));
        }
        None => {
            let problem = Problem::new(Code::WrongShape, "this number is in a column that has no header", cell.span);
            return Err(problem.help("move it to its place, or take it away"));
        }
    }
    Ok(())
}

fn column(title: &str, run: Option<&Owner>) -> Option<Column> {
    match fold(title).as_str() {
        "name" => Some(Column::Name),
        "table" => Some(Column::TableReader),
        "row" => Some(Column::Row),
        "fraction" => Some(Column::Fraction),
        "analyte" => Some(Column::Analyte),
        "unit" | "units" => Some(Column::Unit),
        other if DESCRIPTIONS.contains(&other) => Some(Column::Description),
        _ if same_name(title, THIS_RUN) => run.cloned().map(Column::Values),
        _ => Owner::parse(title).map(Column::Values),
    }
}

impl<'a> Lines<'a> {
    /// `run` is that of the field sheet that it is on.
    pub fn starting(header: &'a Row, run: Option<&Owner>) -> Option<Lines<'a>> {
        header.cells.iter().find(|cell| cell.text.eq_ignore_ascii_case("name"))?;
        let known = || header.cells.iter().filter_map(|cell| Some((cell.column, column(&cell.text, run)?)));
        let mut labels: Vec<(Column, u32)> = Vec::new();
        for (index, column) in known().filter(|(_, column)| !matches!(column, Column::Values(_) | Column::Description))
        {
            if labels.iter().all(|(other, _)| *other != column) {
                labels.push((column, index));
            }
        }
        // The line that holds a limit's `name` may hold `Run 1` too.
        let is_record_list = header.cells.iter().any(|cell| super::RECORD_LISTS.contains(&fold(&cell.text).as_str()));
        let is_first =
            |(index, column): &(u32, Column)| labels.iter().all(|(other, first)| other != column || first == index);
        let columns = known().filter(is_first).collect();
        (known().any(|(_, column)| matches!(column, Column::Values(_))) && !is_record_list).then_some(Lines {
            header,
            columns,
            labels,
            is_declared: false,
        })
    }

    pub fn read(&mut self, row: &'a Row, tree: &mut Tree<'a>, remarks: &mut Remarks) -> Result<(), Problem> {
        if !std::mem::replace(&mut self.is_declared, true) {
            self.declare(tree)?;
        }
        row.require_fit(self.header)?;
        let label = |wanted: Column| {
            self.labels.iter().find(|(column, _)| *column == wanted).and_then(|(_, index)| row.get(*index))
        };
        // A heading may be merged across the whole row.
        let is_alone = row.originals().count() == 1;
        let is_heading = |cell: &Cell| cell.is_copy && cell.span == row.cells[0].span && is_alone;
        let name = label(Column::Name).filter(|cell| !is_heading(cell));
        let key = |wanted: Column| label(wanted).map(Key::of).transpose();
        let is_added = name.is_none() && row.cells.iter().any(is_addition);
        for cell in row.cells.iter().filter(|cell| !is_heading(cell)) {
            match (self.columns.get(&cell.column), name) {
                (None, _) => stray(cell, self.header.get(cell.column), remarks)?,
                (Some(Column::Values(owner)), Some(name)) => {
                    let line = Subject {
                        name: Key::of(name)?,
                        table: key(Column::TableReader)?
                            .map(|table| row_number(label(Column::Row), name).map(|row| (table, row)))
                            .transpose()?,
                        fraction: key(Column::Fraction)?,
                        analyte: key(Column::Analyte)?,
                    };
                    tree.put(owner, &line, Value { cell, unit: label(Column::Unit) })?;
                }
                (Some(Column::Values(_)), None) if is_figure(cell) && !is_added => {
                    let problem =
                        Problem::new(Code::MissingKey, "this value's row has nothing under `Name`", cell.span);
                    return Err(
                        problem.help("give the row the name that the method's spec uses, or take the value away")
                    );
                }
                (Some(Column::Values(_)), None) => remarks.unread(cell),
                (Some(_), _) => {}
            }
        }
        Ok(())
    }

    /// Runs keep the order of their columns, whichever is filled first.
    fn declare(&self, tree: &mut Tree<'a>) -> Result<(), Problem> {
        let mut seen = rustc_hash::FxHashSet::default();
        for cell in self.header.originals() {
            if let Some(Column::Values(owner)) = self.columns.get(&cell.column) {
                if !seen.insert(owner) {
                    let problem = Problem::new(
                        Code::RepeatedName,
                        format!("there is already a column {}", quoted(&cell.text)),
                        cell.span,
                    );
                    return Err(problem.help("give each run and blank an id of its own"));
                }
                tree.declare(owner, cell.span);
            }
        }
        Ok(())
    }
}

fn row_number(cell: Option<&Cell>, name: &Cell) -> Result<usize, Problem> {
    let number = cell.map(Cell::label).transpose()?.and_then(|text| text.parse::<f64>().ok());
    let number = number.filter(|number| number.fract() == 0.0 && *number >= 0.0).map(|number| number as usize);
    number.ok_or_else(|| {
        Problem::new(Code::WrongShape, "a line of a table needs a whole number under `Row`", cell.unwrap_or(name).span)
    })
}
