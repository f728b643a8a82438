//! An outcome as people read it.

mod csv;
mod findings;
pub mod html;
pub mod overview;
mod places;
pub mod sarif;
mod summary;
mod text;
mod text_tables;
mod verdict;
mod workbook;

pub use text::{TextOptions, text, verdict_lines};

use crate::outcome::Outcome;
use crate::quantity::UnitSystem;
use crate::source::{Code, Error, Problem, Span, quoted};

/// The kinds of file that a report can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReportKind {
    /// A page to file or print.
    Html,
    /// An `.xlsx` workbook with live formulas.
    Workbook,
    /// A table of every value.
    Csv,
}

impl ReportKind {
    /// From a file's ending, in lower case.
    pub(crate) fn of(extension: &str) -> Result<ReportKind, Error> {
        match extension {
            "html" | "htm" => Ok(ReportKind::Html),
            "xlsx" => Ok(ReportKind::Workbook),
            "csv" => Ok(ReportKind::Csv),
            other => {
                let problem = Problem::new(
                    Code::Usage,
                    format!("a report cannot be a file that ends in {}", quoted(other)),
                    Span::NOWHERE,
                );
                Err(Error::request(problem.help("end its name with `.html`, `.xlsx` or `.csv`")))
            }
        }
    }

    pub(crate) fn write(self, outcome: &Outcome, units: Option<UnitSystem>) -> Result<Vec<u8>, Error> {
        match self {
            ReportKind::Html => Ok(html::html(outcome, units).into_bytes()),
            ReportKind::Workbook => workbook::workbook(outcome, units),
            ReportKind::Csv => csv::csv(outcome, units),
        }
    }
}
