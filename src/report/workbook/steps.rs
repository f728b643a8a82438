//! Cells for the parts of a formula that would not fit in one, or not be readable there.

use super::formula::{Formula, Live, Need};
use super::guard::Target;
use super::scale::Scale;
use super::sheet::{Cell, Look, Sheet, Tab, aside_heading, heading};
use super::{Book, MOST_CELLS, refusal, too_large};
use crate::dataset::At;
use crate::plan::{Place, Term, Value};
use crate::source::{Code, quoted};

const VALUE: usize = 3;

#[derive(Default)]
pub struct Purpose {
    title: String,
    cite: String,
}

/// An operand, with what it takes to give it a cell of its own.
#[derive(Clone)]
pub struct Part {
    pub live: Live,
    pub label: String,
    /// The engine's.
    pub value: Value,
}

pub fn sheet() -> Sheet {
    let mut sheet = Sheet::new(Tab::Steps);
    let value = (Cell::text("Value", Look::ValueHeader), 15.0);
    sheet.start(
        "Parts of the formulas on the other sheets.",
        vec![
            heading("For", 52.0),
            heading("Part", 70.0),
            heading("Unit", 12.0),
            value,
            aside_heading("Citation", 30.0),
        ],
    );
    sheet
}

impl Book<'_> {
    pub(super) fn work_on(&mut self, title: &str, cite: &str, at: At) {
        let title = if at == At::default() { title.to_string() } else { format!("{title} ({at})") };
        self.purpose = Purpose { title, cite: cite.to_string() };
    }

    pub(super) fn step(&mut self, part: Part, target: &Target) -> Formula {
        let address = self.steps.next(VALUE);
        let (cell, marks) = target.cell(part.live, target.content(&part.value, None), Look::Value);
        if address.row < MOST_CELLS {
            let unit = if target.is_answer { String::new() } else { target.unit.pretty() };
            let Purpose { title, cite } = &self.purpose;
            self.steps.push([Cell::label(title), Cell::label(part.label), Cell::label(unit), cell, Cell::aside(cite)]);
        } else {
            self.refusal = Some(too_large());
        }
        Formula::reference(Need { cell: address, is_answer: target.is_answer, marks }, Scale::of(&target.unit))
    }

    /// One below the other, so that a range holds them all.
    pub(super) fn block(&mut self, parts: Vec<Part>, target: &Target) -> Vec<Formula> {
        parts.into_iter().map(|part| self.step(part, target)).collect()
    }

    pub(super) fn part(&self, live: Live, term: &Term, place: Place) -> Part {
        Part { live, label: self.style.formula(term).into_owned(), value: self.evaluator().evaluate(term, place) }
    }

    /// Refuses the workbook, since a fixed value in this formula's place would not follow the inputs.
    pub(super) fn untranslatable(&mut self, term: &Term) -> Live {
        let message = format!("{} has no spreadsheet formula, so there can be no live workbook", quoted(term.text()));
        self.refusal.get_or_insert(refusal(Code::UnsupportedFormat, message));
        Live::Fixed(Value::Missing)
    }
}
