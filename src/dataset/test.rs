//! A dataset bound to a plan: every value parsed, checked and in its place.

use std::ops::Range;
use std::sync::Arc;

use compact_str::CompactString;
use jiff::civil::Date;

use super::layout::Layout;
use super::{Dataset, Limit, Reported, StatedUnit, Waiver};
use crate::plan::{ByTable, ByVariable, Place, Plan, SampleKind, TableId, Value, VariableId};
use crate::quantity::{Dimension, Unit};
use crate::source::{Problem, Span};

#[derive(Clone, Debug)]
pub struct Test {
    pub plan: Arc<Plan>,
    pub dataset: Dataset,
    pub date: Option<Date>,
    pub about: Vec<(String, String)>,
    /// The runs, then the blanks.
    pub samples: Vec<Sample>,
    pub run_count: usize,
    /// Those for which a run holds a result, in the spec's order.
    pub analytes: Vec<usize>,
    /// For each table, its rows through all runs.
    pub rows: ByTable<Vec<Row>>,
    pub limits: Vec<Limit>,
    pub waivers: Vec<Waiver>,
    pub reported: Vec<Reported>,
    pub notices: Vec<String>,
    /// What a lenient binding passed over.
    pub skipped: Vec<Problem>,
    pub(super) stated_units: Vec<StatedUnit>,
    pub(super) non_detects_are_zero: bool,
    pub(super) is_tested: Vec<bool>,
    /// By sample, then by the plan's `pairs`.
    pub(super) holds: Vec<bool>,
    /// By sample, then by fraction.
    pub(super) has_fraction: Vec<bool>,
    /// For each table, where each run's rows start, and where the last run's end.
    pub(super) row_starts: ByTable<Vec<usize>>,
    /// For each variable, where its slots are.
    pub(super) layouts: ByVariable<Layout>,
    /// For each slot, an index into `cells`, or `NO_CELL`.
    pub(super) slots: Vec<u32>,
    pub(super) cells: Vec<Given>,
    /// For each variable, whether any place has it given.
    pub(super) is_given: ByVariable<bool>,
}

pub(super) const NO_CELL: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub struct Sample {
    pub id: String,
    pub kind: SampleKind,
    /// Why the run is left out of the means and the verdict.
    pub exclude: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub run: Option<usize>,
    /// From 1, within its run.
    pub number: usize,
    /// That of its first amount, if it chooses its own.
    pub unit: Option<Unit>,
}

/// A value that the dataset states.
#[derive(Clone, Debug)]
pub struct Given {
    /// In base units; a non-detect is as the option enters it.
    pub value: Value,
    /// As written. A list's items are joined by `; `.
    pub text: CompactString,
    /// In the dataset's sources.
    pub span: Span,
    /// Its unit, if that may name another gas, energy or oxygen than the spec does.
    pub doubtful_unit: Option<Unit>,
}

impl Test {
    pub fn runs(&self) -> Range<usize> {
        0..self.run_count
    }

    pub fn blanks(&self) -> Range<usize> {
        self.run_count..self.samples.len()
    }

    /// The runs that are not excluded.
    pub fn counted_runs(&self) -> impl Iterator<Item = usize> + '_ {
        self.runs().filter(|&run| self.samples[run].exclude.is_none())
    }

    pub fn is_excluded(&self, place: Place) -> bool {
        place.sample().is_some_and(|sample| self.samples[sample].exclude.is_some())
    }

    /// Whether a result counts as zero here if nothing behind it was detected.
    pub fn zeroes_non_detects(&self, place: Place) -> bool {
        self.non_detects_are_zero || place.sample().is_some_and(|sample| sample >= self.run_count)
    }

    pub fn is_tested(&self, analyte: usize) -> bool {
        self.is_tested[analyte]
    }

    /// For a table of each run, the rows of this sample; for any other, all.
    pub fn rows_of(&self, table: TableId, sample: Option<usize>) -> Range<usize> {
        match (self.plan.tables[table].per_run, sample) {
            (true, Some(run)) if run < self.run_count => self.row_starts[table][run]..self.row_starts[table][run + 1],
            (true, Some(_)) => 0..0,
            _ => 0..self.rows[table].len(),
        }
    }

    /// Whether a row, counted through all runs, has its amounts in another dimension.
    pub fn is_in_other_unit(&self, table: TableId, row: u32, dimension: Dimension) -> bool {
        self.rows[table][row as usize].unit.as_ref().is_some_and(|unit| unit.dimension() != dimension)
    }

    pub fn given(&self, variable: VariableId, place: Place) -> Option<&Given> {
        self.given_in(self.slot(variable, place)?)
    }

    #[inline]
    pub fn given_in(&self, slot: usize) -> Option<&Given> {
        self.cells.get(self.slots[slot] as usize)
    }

    pub fn is_given_anywhere(&self, variable: VariableId) -> bool {
        self.is_given[variable]
    }

    /// The unit of a variable's results; for a row's own amount, the row's.
    pub fn unit_at(&self, variable: VariableId, place: Place) -> &Unit {
        let variable = &self.plan.variables[variable];
        let table = variable.scope.table.filter(|_| variable.kind.has_row_amount());
        table.and_then(|table| self.rows[table][place.row()].unit.as_ref()).unwrap_or(&variable.unit)
    }
}
