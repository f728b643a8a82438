//! What a dataset holds beside its values: limits, waivers, reported values and the units that it states.

use std::sync::Arc;

use crate::plan::{Place, TableId, UnitsOf, VariableId};
use crate::quantity::{Number, Unit};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Limit {
    pub name: String,
    pub result: VariableId,
    /// Empty if the result is not per analyte.
    pub analytes: Vec<usize>,
    /// In `unit`.
    pub max: Number,
    pub unit: Unit,
    pub significant_figures: Option<u32>,
    /// Of its `max`.
    pub span: Span,
    /// Which of the plan's it is, unless it is the dataset's own.
    pub standard: Option<usize>,
    /// It may be met in this one's place.
    pub alternative: Option<Box<Limit>>,
}

impl Limit {
    /// The places that are summed in one run, or in the whole test.
    pub fn places_in(&self, sample: Place) -> Vec<Place> {
        if self.analytes.is_empty() {
            vec![sample]
        } else {
            self.analytes.iter().map(|&analyte| sample.with_analyte(analyte)).collect()
        }
    }
}

#[derive(Clone, Debug)]
pub struct Waiver {
    pub check: usize,
    pub indices: Indices,
    pub reason: String,
}

#[derive(Clone, Debug)]
pub struct Reported {
    pub variable: VariableId,
    pub place: Place,
    /// In `unit`.
    pub value: Number,
    pub unit: Unit,
    /// It was printed with `<`.
    pub is_below: bool,
    /// The digits as printed, with any `<`.
    pub digits: String,
    /// Half a unit of the last of them.
    pub half_step: Number,
    pub span: Span,
}

/// Some indices, as a waiver, a reported value or a request names them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Indices {
    pub sample: Option<usize>,
    pub fraction: Option<usize>,
    pub analyte: Option<usize>,
    pub table: Option<TableId>,
    /// From 1, within its run.
    pub row: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct StatedUnit {
    pub of: UnitsOf,
    /// The name of its limit, if it is of one.
    pub limit: Option<Arc<str>>,
    pub variable: VariableId,
    pub place: Place,
    pub unit: Unit,
    /// In the dataset; `None` for a limit that a spec brings.
    pub span: Option<Span>,
}
