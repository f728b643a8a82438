//! The native part of the Python package. `stackrules/_native.pyi` gives its types, and the rest is Python.
//!
//! Whatever reads or computes runs in `detach`, which lets other Python threads run.
#![forbid(unsafe_code)]

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use stackrules::embedded::{self, Input};
use stackrules::{ErrorKind, Query, ReportKind, ResultOptions, UnitSystem};

pyo3::import_exception!(stackrules._error, Error);

fn raised(error: stackrules::Error) -> PyErr {
    let kind = match error.kind() {
        ErrorKind::File => "file",
        ErrorKind::Dataset => "dataset",
        ErrorKind::Spec => "spec",
        _ => "request",
    };
    Error::new_err((error.to_string(), kind, error.to_json()))
}

fn unit_system(word: Option<&str>) -> PyResult<Option<UnitSystem>> {
    match word {
        None => Ok(None),
        Some("english") => Ok(Some(UnitSystem::English)),
        Some("metric") => Ok(Some(UnitSystem::Metric)),
        Some(other) => Err(PyValueError::new_err(format!("`units` is 'english' or 'metric', not {other:?}"))),
    }
}

#[derive(FromPyObject)]
enum File {
    Bytes(String, PyBackedBytes),
    Path(PathBuf),
}

impl From<File> for Input {
    fn from(file: File) -> Input {
        match file {
            File::Bytes(name, bytes) => Input::Bytes(name, bytes.to_vec()),
            File::Path(path) => Input::Path(path),
        }
    }
}

fn inputs(files: Vec<File>) -> Vec<Input> {
    files.into_iter().map(Input::from).collect()
}

/// The method, regulation, category and location.
type Words = [Option<String>; 4];

fn options([method, regulation, category, location]: Words) -> embedded::Options {
    embedded::Options { method, regulation, category, location }
}

#[pyclass(frozen, module = "stackrules._native")]
struct Engine(embedded::Engine);

#[pymethods]
impl Engine {
    #[new]
    fn new(py: Python, folders: Vec<PathBuf>) -> PyResult<Engine> {
        py.detach(|| embedded::Engine::new(&folders)).map(Engine).map_err(raised)
    }

    fn names(&self) -> Vec<String> {
        self.0.names()
    }

    fn check(
        &self,
        py: Python,
        file: File,
        tables: Vec<File>,
        words: Words,
        takes_all: bool,
    ) -> PyResult<Vec<Outcome>> {
        let (file, tables) = (file.into(), inputs(tables));
        let outcomes = py.detach(|| self.0.check(file, tables, options(words), takes_all));
        Ok(outcomes.map_err(raised)?.into_iter().map(Outcome).collect())
    }

    fn diff(&self, py: Python, old: &str, new: &str, on: Vec<File>, tables: Vec<File>, words: Words) -> PyResult<Diff> {
        let (on, tables) = (inputs(on), inputs(tables));
        py.detach(|| self.0.diff([old, new], on, tables, options(words))).map(Diff).map_err(raised)
    }
}

#[pyclass(frozen, module = "stackrules._native")]
struct Outcome(stackrules::Outcome);

#[pymethods]
impl Outcome {
    fn verdict(&self) -> &'static str {
        self.0.verdict().name()
    }

    fn json(&self, py: Python, brief: bool, strict: bool) -> String {
        py.detach(|| self.0.to_json_with(ResultOptions::default().brief(brief).strict(strict)))
    }

    fn text(&self, py: Python) -> String {
        py.detach(|| self.0.to_string())
    }

    fn report(&self, py: Python, format: &str, units: Option<&str>) -> PyResult<Vec<u8>> {
        let kind = match format {
            "html" => ReportKind::Html,
            "xlsx" => ReportKind::Workbook,
            "csv" => ReportKind::Csv,
            other => return Err(PyValueError::new_err(format!("`format` is 'html', 'xlsx' or 'csv', not {other:?}"))),
        };
        let units = unit_system(units)?;
        py.detach(|| self.0.report(kind, units)).map_err(raised)
    }

    /// As JSON and as text.
    fn explain(&self, py: Python, question: Question, units: Option<&str>) -> PyResult<(String, String)> {
        let (query, units) = (question.into_query(), unit_system(units)?);
        let both = || self.0.explain_in(&query, units).map(|derived| (derived.to_json(), derived.to_string()));
        py.detach(both).map_err(raised)
    }
}

/// A name; whether it is a check's; the run, blank, fraction, analyte and table; the row; and the depth.
#[derive(FromPyObject)]
struct Question(String, bool, [Option<String>; 5], Option<usize>, Option<usize>);

impl Question {
    fn into_query(self) -> Query {
        let Question(name, is_check, indices, row, depth) = self;
        let narrowings: [fn(Query, String) -> Query; 5] =
            [Query::run, Query::blank, Query::fraction, Query::analyte, Query::table];
        let mut query = if is_check { Query::check(name) } else { Query::value(name) };
        for (index, narrow) in indices.into_iter().zip(narrowings) {
            query = index.into_iter().fold(query, narrow);
        }
        depth.into_iter().fold(row.into_iter().fold(query, Query::row), Query::depth)
    }
}

#[pyclass(frozen, module = "stackrules._native")]
struct Diff(stackrules::Diff);

#[pymethods]
impl Diff {
    fn has_changes(&self) -> bool {
        self.0.has_changes()
    }

    fn json(&self, py: Python) -> String {
        py.detach(|| self.0.to_json())
    }

    fn text(&self, py: Python) -> String {
        py.detach(|| self.0.to_string())
    }

    fn markdown(&self, py: Python) -> String {
        py.detach(|| self.0.to_markdown())
    }
}

#[pyfunction]
fn run_command(py: Python, words: Vec<OsString>) -> u8 {
    py.detach(|| embedded::run_command(&words))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{Diff, Engine, Outcome, run_command};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
