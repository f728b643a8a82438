//! A data sheet for one method, empty or filled, before it is put in any format.

use super::contents::{ByOwner, Texts};
use super::fields::Field;
use super::needs::Need;
use crate::import::form::Owner;

pub const TOTALS: &str = "Totals, only in place of a field sheet's readings";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Page {
    Test,
    /// Printed once for each run.
    FieldSheet,
    /// What else is known of each run.
    Field,
    Laboratory,
    /// Results that stand in place of the laboratory's readings.
    Masses,
    Checklist,
    /// What only minor checks read.
    Optional,
}

pub struct Form {
    pub title: String,
    pub is_template: bool,
    /// The test, then its runs and blanks.
    pub owners: Vec<Owner>,
    pub sections: Vec<Section>,
    pub tables: Vec<FormTable>,
}

pub struct Section {
    pub page: Page,
    pub title: String,
    pub lines: Vec<FormLine>,
    /// On the field sheet: its values are asked for once, for all runs.
    pub is_for_all_runs: bool,
    /// On the field sheet: which of the form's tables follows its lines.
    pub table: Option<usize>,
}

#[derive(Clone)]
pub struct FormLine {
    pub field: Field,
    pub fraction: Option<String>,
    /// Its id and its name.
    pub analyte: Option<(String, String)>,
    /// A cell for each owner that may have the value.
    pub cells: ByOwner<Texts>,
    /// Its fraction stands in place of others, so most tests lack it.
    pub is_substitute: bool,
    /// Other analytes may have the same line here.
    pub is_of_several: bool,
}

pub struct FormTable {
    pub name: String,
    pub title: String,
    pub need: Need,
    pub per_run: bool,
    pub is_on_field_sheet: bool,
    /// It is empty, and few tests have it.
    pub is_minor: bool,
    /// The rows that it has room for when empty.
    pub room: usize,
    pub columns: Vec<Field>,
    /// Each row has a cell for each column.
    pub rows: ByOwner<Vec<Vec<Texts>>>,
}

impl Section {
    pub fn new(page: Page, title: impl Into<String>, lines: Vec<FormLine>) -> Section {
        Section { page, title: title.into(), lines, is_for_all_runs: false, table: None }
    }
}

impl FormLine {
    pub fn is_filled(&self) -> bool {
        self.cells.values().any(|texts| !texts.is_empty())
    }
}

impl FormTable {
    /// The owners that get rows, with those that they have. An empty table has room in each run, or in the test.
    /// The runs' rows of a field sheet's table are not among them.
    pub fn owners<'a>(&'a self, all: &[Owner]) -> Vec<(usize, &'a [Vec<Texts>])> {
        let runs = (0..all.len()).filter(|&owner| matches!(all[owner], Owner::Run(_)));
        match self.rows.is_empty() {
            _ if self.is_on_field_sheet => Vec::from_iter(self.rows.get(&0).map(|rows| (0, &rows[..]))),
            true if self.per_run && runs.clone().next().is_some() => runs.map(|run| (run, &[][..])).collect(),
            true => vec![(0, &[])],
            false => self.rows.iter().map(|(owner, rows)| (*owner, &rows[..])).collect(),
        }
    }
}

pub fn owner_title(owner: &Owner) -> String {
    match owner {
        Owner::Test => "All runs".to_string(),
        // Without the colon, an underscore is read as a gap.
        Owner::Run(id) if id.starts_with('_') => format!("Run: {id}"),
        Owner::Run(id) => format!("Run {id}"),
        Owner::Blank(id) => format!("Blank: {id}"),
    }
}

/// `Component changes` of `component_changes`.
pub fn capitalised(name: &str) -> String {
    let mut letters = name.chars().map(|letter| if letter == '_' { ' ' } else { letter });
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
