//! The ways into the library that join several of its stages.

mod finite;

use serde::Serialize;

use crate::dataset::Dataset;
use crate::import;
use crate::methods::{Method, Methods, Override};
use crate::outcome::Outcome;
use crate::quantity::UnitSystem;
use crate::report::{ReportKind, TextOptions, text};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Source, Sources, Span, quoted};

impl Dataset {
    /// Reads YAML, JSON, CSV, a workbook or an ERT export of one location, told apart by their contents.
    /// `name` is only for results and errors: no file is opened.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Dataset, Error> {
        import::only(Dataset::all_from_bytes(name, bytes)?)
    }

    /// The same, with one dataset for each location of an ERT export.
    pub fn all_from_bytes(name: &str, bytes: &[u8]) -> Result<Vec<Dataset>, Error> {
        import::read(name, bytes, None)
    }

    /// Builds one from anything that serializes in the shape of a dataset, such as a `serde_json::Value`.
    ///
    /// A NaN or an infinity is refused. `serde_json::json!` turns one into `null`, an absent value, before it gets here.
    pub fn from_value(name: &str, value: &impl Serialize) -> Result<Dataset, Error> {
        if let Some((path, number)) = finite::first_non_finite(value) {
            let mut sources = Sources::default();
            let whole = Span::whole(sources.add(Source::text(name, String::new())));
            let problem =
                Problem::new(Code::BadNumber, format!("{} is {number}, which is no number", quoted(&path)), whole)
                    .help("give its value, or leave it out if it is not known");
            return Err(Problems::from(problem).into_error(ErrorKind::Dataset, &sources));
        }
        let bytes = serde_json::to_vec_pretty(value)
            .map_err(|cause| Error::in_file(Code::WrongShape, name, cause.to_string()))?;
        Dataset::from_bytes(name, &bytes)
    }

    /// Held to this regulation, `ID` or `ID@VERSION`, in place of its own.
    pub fn with_regulation(mut self, regulation: &str, category: Option<&str>) -> Dataset {
        self.set_regulation(Some(regulation), category);
        self
    }
}

impl Methods {
    /// The method that a dataset names, in the version that it names or that its date chooses.
    pub fn of_dataset(&self, dataset: &Dataset) -> Result<Method, Error> {
        self.prepare(dataset, &Override::None, &[]).map(|(method, _)| method)
    }
}

impl Method {
    /// A copy of the dataset with a laboratory's table of results merged in.
    pub fn merge_table(&self, dataset: &Dataset, name: &str, table: &[u8]) -> Result<Dataset, Error> {
        import::with_table(dataset, &self.plan, name, table)
    }
}

impl Outcome {
    /// The bytes of the file that `stackrules report` writes.
    pub fn report(&self, kind: ReportKind, units: Option<UnitSystem>) -> Result<Vec<u8>, Error> {
        kind.write(self, units)
    }
}

/// What `stackrules check` prints, without colour. Its layout is for people, and may change.
impl std::fmt::Display for Outcome {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&text(self, TextOptions::default()))
    }
}
