//! A dataset as written, whatever kind of file it came from. The comments in records become `schema/dataset.schema.json`.

use std::sync::Arc;

use jiff::civil::Date;

use crate::document::{Named, Node, OneOrMany, Word, record, require_format};
use crate::source::{Error, ErrorKind, Problem, Problems, Sources};

/// The key under which a dataset says what a laboratory's names stand for.
pub const SAMPLE_MAP: &str = "sample_map";
/// The table, in a spec that has it, of the laboratory's marks on results.
pub const QUALIFIERS: &str = "qualifiers";
/// In place of a result: it was measured, and is missing.
pub const REJECTED: &str = "rejected";
/// Between the parts of a result that were analyzed apart: `12 ug + <0.5 ug`.
pub const PARTS_JOINT: &str = " + ";

/// One test's data, read but not yet held against a method.
#[derive(Clone, Debug)]
pub struct Dataset {
    pub(crate) name: String,
    /// Of the bytes of every file that went into it.
    pub(crate) sha256: String,
    pub(crate) root: Arc<Node>,
    pub(crate) sources: Sources,
    /// What its reader skipped or took for granted. Results repeat these.
    pub(crate) notices: Vec<String>,
}

impl Dataset {
    /// The name that results and errors call it by.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn new(name: impl Into<String>, sha256: String, root: Node, sources: Sources) -> Result<Dataset, Error> {
        let dataset = Dataset { name: name.into(), sha256, root: Arc::new(root), sources, notices: Vec::new() };
        require_format(&dataset.root).map_err(|problem| dataset.error(problem))?;
        Ok(dataset)
    }

    pub(crate) fn date(&self) -> Result<Option<Date>, Problem> {
        super::Dates::of(&self.root).of_test()
    }

    pub(crate) fn error(&self, problems: impl Into<Problems>) -> Error {
        problems.into().into_error(ErrorKind::Dataset, &self.sources)
    }
}

/// The data of one stack test. The names below `test`, `runs` and `blanks` come from the method's spec.
// It is read field by field, since a typed copy of a dataset would double the cost of reading one.
#[derive(schemars::JsonSchema)]
#[schemars(deny_unknown_fields, title = "Dataset")]
#[expect(dead_code, reason = "only its schema is used")]
pub struct DatasetFile {
    /// The version of this file format: 1.
    format: u32,
    /// ID@VERSION, or an id alone for the version in force on `date`.
    method: Option<Word>,
    /// Its limits and test conditions apply too: an id, or `id` and `category`.
    regulation: Option<Node>,
    /// The day of the test, as 1998-05-14.
    date: Option<Word>,
    /// Free text, carried into reports.
    about: Option<Named<Node>>,
    options: Option<Named<Node>>,
    /// As if written in each run that lacks it; also the laboratory's tables.
    test: Option<Named<Node>>,
    runs: Option<Vec<Named<Node>>>,
    blanks: Option<Vec<Named<Node>>>,
    limits: Option<Vec<LimitEntry>>,
    waivers: Option<Vec<WaiverEntry>>,
    reported: Option<Vec<ReportedEntry>>,
    sample_map: Option<Vec<SampleMapEntry>>,
}

record! {
    /// What a name in a laboratory's table stands for.
    pub struct SampleMapEntry {
        /// As the table has it.
        name: Word,
        run: Option<Word>,
        blank: Option<Word>,
        fraction: Option<Word>,
        /// It is one of several parts of its fraction, whose masses are added.
        sum: Option<bool>,
        /// It is no part of this test.
        skip: Option<bool>,
    }
}

record! {
    /// An emission limit, held against the mean over the runs.
    pub struct LimitEntry {
        name: Word,
        /// Those whose results are summed.
        analytes: Option<OneOrMany>,
        /// The name of a result of each run.
        result: Word,
        max: Word,
        /// The mean is first rounded to this many figures, ties to even.
        significant_figures: Option<u32>,
    }
}

record! {
    /// A finding that was remedied, or that the agency accepted.
    pub struct WaiverEntry {
        check: Word,
        run: Option<Word>,
        blank: Option<Word>,
        fraction: Option<Word>,
        analyte: Option<Word>,
        table: Option<Word>,
        row: Option<Word>,
        reason: Word,
    }
}

record! {
    /// What a test report printed, to be confirmed.
    pub struct ReportedEntry {
        name: Word,
        run: Option<Word>,
        blank: Option<Word>,
        fraction: Option<Word>,
        analyte: Option<Word>,
        table: Option<Word>,
        row: Option<Word>,
        /// With the digits and the unit that were printed.
        value: Word,
    }
}
