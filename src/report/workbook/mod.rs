//! The report as a workbook with live formulas.
//!
//! Every term is translated at every place. What the test's structure decides (runs, rows, labels) is folded away, and
//! what rests on a number becomes a formula. A cell without a value holds a word, which no formula reads as zero.

#![expect(
    clippy::large_enum_variant,
    clippy::result_large_err,
    reason = "formulas are the usual case, and are moved only a few times each"
)]

mod aggregate;
mod bounds;
mod checks;
mod clauses;

mod detection;
mod findings;
mod formula;
mod grid;
mod guard;
mod inputs;
mod limits;
mod lists;
mod logic;
mod lookup;
mod notes;
mod on_inputs;
mod results;
mod scale;
mod sheet;
mod steps;
mod summary;
mod translate;
mod write;

use rustc_hash::FxHashMap;

use crate::dataset::Test;
use crate::evaluate::Evaluator;
use crate::outcome::Outcome;
use crate::quantity::UnitSystem;
use crate::source::{Code, Error, Problem, Span};
use crate::wording::{Style, Wording};
use formula::Live;
use inputs::Entry;
use sheet::{Address, Sheet, Tab};

/// Values and checks in one workbook.
const MOST_CELLS: usize = 100_000;

struct Book<'a> {
    outcome: &'a Outcome,
    test: &'a Test,
    style: Style,
    inputs: Sheet,
    results: Sheet,
    steps: Sheet,
    /// By slot, the cells of `inputs`: one, or one for each item of a list.
    entries: FxHashMap<usize, Vec<Entry>>,
    /// By slot, what a formula that names a variable reads.
    values: FxHashMap<usize, Live>,
    /// The same, where it differs once given results yield to their inputs.
    recomputed: FxHashMap<usize, Live>,
    prefers_inputs: bool,
    met_recomputed: std::cell::Cell<bool>,
    /// By slot, the cells of `results`.
    shown: FxHashMap<usize, Address>,
    /// The rule that is being translated.
    purpose: steps::Purpose,
    /// Why the workbook cannot be made.
    refusal: Option<Problem>,
}

pub fn workbook(outcome: &Outcome, units: Option<UnitSystem>) -> Result<Vec<u8>, Error> {
    crate::source::with_deep_stack(|| bytes_of(outcome, units))
}

fn bytes_of(outcome: &Outcome, units: Option<UnitSystem>) -> Result<Vec<u8>, Error> {
    let test = &outcome.test;
    let values: usize = test.plan.variables.keys().map(|id| test.places_of(id).len()).sum();
    if values + outcome.judged.len() > MOST_CELLS {
        return Err(Error::request(too_large()));
    }
    let mut book = Book {
        outcome,
        test,
        style: Style::for_people(units),
        inputs: Sheet::new(Tab::Inputs),
        results: Sheet::new(Tab::Results),
        steps: steps::sheet(),
        entries: FxHashMap::default(),
        values: FxHashMap::default(),
        recomputed: FxHashMap::default(),
        prefers_inputs: false,
        met_recomputed: false.into(),
        shown: FxHashMap::default(),
        purpose: steps::Purpose::default(),
        refusal: None,
    };
    book.lay_out_inputs();
    book.lay_out_results();
    book.lay_out_recomputed();
    let checks = book.checks();
    let summary = book.summary(&checks);
    let notes = book.notes();
    match book.refusal {
        Some(problem) => Err(problem),
        None => write::bytes(&[summary, book.inputs, book.results, checks, book.steps, notes]),
    }
    .map_err(Error::request)
}

impl<'a> Book<'a> {
    fn evaluator(&self) -> Evaluator<'a> {
        self.outcome.evaluator_on(self.prefers_inputs)
    }

    fn wording(&self) -> Wording<'a> {
        Wording { evaluator: self.evaluator(), style: self.style }
    }
}

fn refusal(code: Code, message: String) -> Problem {
    Problem::new(code, message, Span::NOWHERE).help("a `.html` or `.csv` report has no such limit")
}

fn too_large() -> Problem {
    refusal(Code::LimitExceeded, format!("the workbook would have more than {MOST_CELLS} values, checks or steps"))
}
