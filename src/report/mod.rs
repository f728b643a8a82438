//! An outcome as people read it.

mod csv;
mod findings;
pub mod html;
pub mod overview;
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
pub enum ReportKind {
    Html,
    Workbook,
    Csv,
}

impl ReportKind {
    /// From a file's ending, in lower case.
    pub fn of(extension: &str) -> Result<ReportKind, Error> {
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

    pub fn write(self, outcome: &Outcome, units: Option<UnitSystem>) -> Result<Vec<u8>, Error> {
        match self {
            ReportKind::Html => Ok(html::html(outcome, units).into_bytes()),
            ReportKind::Workbook => workbook::workbook(outcome, units),
            ReportKind::Csv => csv::csv(outcome, units),
        }
    }
}
