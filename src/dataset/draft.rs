//! A dataset's values as they were met.

use super::{Given, Sample};
use crate::plan::{Place, TableId, VariableId};
use crate::quantity::Unit;
use crate::source::Span;

/// A place with no sample is under `test`, and so in every run.
#[derive(Default)]
pub(super) struct Draft {
    pub samples: Vec<Sample>,
    pub run_count: usize,
    pub notices: Vec<String>,
    pub cells: Vec<Given>,
    /// A later one takes the place of an earlier, as a run's value does that of `test`.
    pub assignments: Vec<Assignment>,
    pub tables: Vec<DraftTable>,
    pub fractions: Vec<FractionNote>,
    /// Where an analyte's result is given.
    pub results: Vec<(Place, Span)>,
}

pub(super) struct Assignment {
    pub variable: VariableId,
    /// With no analyte, it stands for all.
    pub place: Place,
    pub cell: usize,
}

pub(super) struct DraftTable {
    pub table: TableId,
    pub run: Option<usize>,
    pub rows: Vec<DraftRow>,
}

pub(super) struct DraftRow {
    pub unit: Option<Unit>,
    pub cells: Vec<(VariableId, usize)>,
}

/// A fraction that the dataset speaks of.
pub(super) struct FractionNote {
    pub place: Place,
    pub is_absent: bool,
}

impl Draft {
    /// For a usual test, whose values would otherwise be copied each time that they doubled.
    pub fn with_room() -> Draft {
        const VALUES: usize = 1024;
        Draft { cells: Vec::with_capacity(2 * VALUES), assignments: Vec::with_capacity(VALUES), ..Draft::default() }
    }

    pub fn add_cell(&mut self, given: Given) -> usize {
        self.cells.push(given);
        self.cells.len() - 1
    }

    pub fn give(&mut self, variable: VariableId, place: Place, given: Given) {
        let cell = self.add_cell(given);
        self.assignments.push(Assignment { variable, place, cell });
    }

    pub fn samples_at(&self, place: Place) -> std::ops::Range<usize> {
        place.sample().map_or(0..self.run_count, |sample| sample..sample + 1)
    }
}
