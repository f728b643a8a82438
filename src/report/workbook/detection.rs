//! Whether the measurements behind a value were detected. An input is a number if it was, and `<` text if not.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::Book;
use super::formula::{Formula, Rank};
use super::guard::{count_of, truth_of};
use super::lists::count_in;
use super::sheet::Address;
use crate::plan::{Clause, Domain, Gives, Op, Place, Spreadsheet, Term, Type, Value, VariableId};

/// The input cells behind a value that can hold a non-detect.
#[derive(Default)]
pub struct Measurements {
    results: IndexSet<Address>,
    /// Those that are not an analyte's result.
    readings: IndexSet<Address>,
    seen: FxHashSet<usize>,
}

/// Row by row, since the runs stand side by side.
fn numbers_among(cells: &IndexSet<Address>) -> String {
    let mut cells: Vec<Address> = cells.iter().copied().collect();
    cells.sort_by_key(|cell| (cell.row, cell.column));
    count_of(cells)
}

impl Measurements {
    /// `ADL`, `DLL` or `BDL`.
    pub fn flag(&self) -> String {
        let found = numbers_among(&self.results);
        match self.results.len() {
            0 => "\"ADL\"".to_string(),
            1 => format!("IF({found}=1,\"ADL\",\"BDL\")"),
            all => format!("IF({found}={all},\"ADL\",IF({found}=0,\"BDL\",\"DLL\"))"),
        }
    }

    /// Whether the value may be reported with `<`. Other readings say so only of a value that is not `measured`.
    pub fn has_non_detect(&self, is_measured: bool) -> String {
        if is_measured || !self.results.is_empty() || self.readings.is_empty() {
            format!("{}<>\"ADL\"", self.flag())
        } else {
            format!("{}=0", numbers_among(&self.readings))
        }
    }
}

impl Book<'_> {
    pub(super) fn is_detected(&self, term: &Term, place: Place) -> Formula {
        let mut found = Measurements::default();
        self.behind_term(term, place, &mut found);
        match if found.results.is_empty() { found.readings } else { found.results } {
            cells if cells.is_empty() => truth_of(true),
            cells => Formula::condition(format!("{}>0", numbers_among(&cells))),
        }
    }

    pub(super) fn is_fully_detected(&self, term: &Term, place: Place) -> Formula {
        let mut found = Measurements::default();
        self.behind_term(term, place, &mut found);
        found.results.extend(found.readings);
        match found.results {
            cells if cells.is_empty() => truth_of(true),
            cells => Formula::condition(format!("{}={}", numbers_among(&cells), cells.len())),
        }
    }

    /// `live` is the term's formula. A word in place of its number stays.
    pub(super) fn zero_unless_detected(&self, live: Formula, term: &Term, place: Place) -> Formula {
        let (detected, text) = (self.is_detected(term, place), &live.text);
        let text = match live.worded {
            _ if detected.is_constant() => return live,
            None => format!("IF({},{text},0)", detected.text),
            Some(_) => format!("IF(OR({},NOT(ISNUMBER({text}))),{text},0)", detected.text),
        };
        Formula { text, rank: Rank::Atom, literal: None, cell: None, ..live }
    }

    pub(super) fn behind_value(&self, id: VariableId, place: Place, last: usize, found: &mut Measurements) {
        let variable = &self.test.plan.variables[id];
        let Some(slot) = self.test.slot(id, place).filter(|&slot| found.seen.insert(slot)) else { return };
        match self.entries.get(&slot) {
            Some(entries) => {
                let cells = entries[entries.len().saturating_sub(last)..].iter().filter(|entry| !entry.is_default);
                if variable.flags_results {
                    found.results.extend(cells.map(|entry| entry.cell));
                } else if variable.non_detects.is_some() {
                    found.readings.extend(cells.map(|entry| entry.cell));
                }
            }
            None if self.shown.contains_key(&slot) => {
                self.behind_term(variable.definition_at(place), self.test.home(id, place), found)
            }
            None => {}
        }
    }

    /// It follows the branches and filters as they stand at export, and both ways where they are not known.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn behind_term(&self, term: &Term, place: Place, found: &mut Measurements) {
        let evaluator = self.evaluator();
        if let Some((id, place)) = evaluator.named(term, place) {
            return self.behind_value(id, place, usize::MAX, found);
        }
        match &term.op {
            _ if term.kind == Type::Truth => {}
            Op::Clause(Clause::Unflagged, _) | Op::Lookup(_) => {}
            Op::Reduce(statistic, _) if statistic.gives == Gives::Count => {}
            Op::Call(function, parts)
                if function.spreadsheet == Spreadsheet::Last
                    && let Some((id, place)) = evaluator.named(&parts[0], place) =>
            {
                self.behind_value(id, place, count_in(&parts[1]), found)
            }
            Op::If(parts) => {
                let condition = evaluator.evaluate(&parts[0], place);
                for (branch, unless) in [(&parts[1], false), (&parts[2], true)] {
                    // A `when` that is false today may hold once an input is changed.
                    if term.is_added || condition != Value::Truth(unless) {
                        self.behind_term(branch, place, found);
                    }
                }
            }
            Op::Aggregate(aggregate) if matches!(aggregate.domain, Domain::Blanks(_)) => {}
            Op::Aggregate(aggregate) => {
                for item in evaluator.items_of(aggregate, place) {
                    let filter = aggregate.filter.as_ref().map(|filter| evaluator.evaluate(filter, item));
                    if !matches!(filter, Some(Value::Truth(false) | Value::NotApplicable)) {
                        aggregate.values.iter().for_each(|value| self.behind_term(value, item, found));
                    }
                }
            }
            Op::Literal(_)
            | Op::Variable(_)
            | Op::CapPart(_)
            | Op::Fact(_)
            | Op::Given(_)
            | Op::Computed(_)
            | Op::Missing(_)
            | Op::Negate(_)
            | Op::Not(_)
            | Op::Arithmetic(..)
            | Op::Power(..)
            | Op::Compare(..)
            | Op::In(..)
            | Op::IfNone(_)
            | Op::Ask(..)
            | Op::Logic(..)
            | Op::Call(..)
            | Op::Reduce(..)
            | Op::At(..)
            | Op::Clause(..) => evaluator
                .operands(term, place)
                .into_iter()
                .for_each(|(part, place)| self.behind_term(part, place, found)),
        }
    }
}
