//! One result of a laboratory's table, with all that the table says of it.

use super::describe::Description;
use super::result::Figure;

use super::words::Role;
use crate::plan::{MASS, Plan};
use crate::quantity::Dimension;
use crate::source::Span;

/// A result, an input, or a sample of the laboratory's own.
#[derive(Clone)]
pub struct Record {
    pub description: Description,
    /// `None` if it is rejected or withheld, or if quality control gives only its recovery.
    pub figure: Option<Figure>,
    pub span: Span,
    /// The other numbers of its row, where they have a use.
    pub amounts: Vec<(Role, Figure)>,
    /// With its column's header.
    pub dilution: Option<(Figure, String)>,
    /// It is a total, or is hidden, so any other result for its place comes first.
    pub is_total: bool,
    pub is_hidden: bool,
}

impl Record {
    pub fn amount(&self, role: Role) -> Option<&Figure> {
        self.amounts.iter().find(|(own, _)| *own == role).map(|(_, figure)| figure)
    }
}

/// Whether it is all that the sample held, so that volumes and dilutions are already in it.
pub fn is_whole_mass(plan: &Plan, record: &Record) -> bool {
    let unit = record.figure.as_ref().and_then(|figure| figure.unit.as_ref());
    record.description.phrase.spot.variable.is_none_or(|id| plan.variables[id].name() == MASS)
        && unit.is_some_and(|unit| unit.unit.dimension() == Dimension::MASS && !unit.is_of_aliquot())
}
