//! What a check came out on: the values at fault, the cells behind them, and what is still to be entered.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use schemars::JsonSchema;
use serde::Serialize;

use super::{Judged, Outcome, Status};
use crate::dataset::{At, StatedUnit};
use crate::evaluate::{Evaluator, Gap, Gaps};
use crate::plan::*;
use crate::source::{Location, Span};
use crate::spec::Severity;

/// Of one check.
pub const MOST_SOURCES: usize = 12;
/// Of one column or one input further back, so that 48 points do not crowd out the other inputs.
const MOST_ALIKE: usize = 1;
/// Values looked at for one check, which keeps a test of many failures linear.
const MOST_TRACED: usize = 2000;

type Cell = (VariableId, Place);

/// An input behind a check, and where it is written.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SourceItem<'a> {
    /// Its key in a dataset; for rows that are missing, the table's.
    pub name: &'a str,
    /// Whose it is.
    pub at: At<'a>,
    /// The file, as it was named.
    pub file: String,
    /// The sheet of a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The cell of a table, such as `B3`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
    /// The line or row, from 1. For a missing input in a text, where its run, blank or test starts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The column, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// It is not on file, and is to be entered at `at`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub missing: bool,
}

/// The comparisons and answers that give a check the truth that it has. Of a record that is lacking, every form counts.
fn decisive<'t>(evaluator: &Evaluator<'t>, check: &'t Check, place: Place) -> Vec<(&'t Term, Place)> {
    let (mut pending, mut found, mut seen) = (vec![(&check.require, place)], Vec::new(), FxHashSet::default());
    while let Some((term, place)) = pending.pop().filter(|_| found.len() < MOST_TRACED) {
        let mut parts = match (&term.op, evaluator.named(term, place)) {
            _ if term.kind != Type::Truth => Vec::new(),
            (_, Some(cell)) if !seen.insert(cell) => continue,
            (_, Some((id, place))) if evaluator.test.given(id, place).is_none() => {
                evaluator.formulas(id, place).pop().map(|formula| (formula, place)).into_iter().collect()
            }
            (Op::Not(_) | Op::If(_) | Op::IfNone(_) | Op::At(..) | Op::Clause(..), _) => {
                evaluator.operands(term, place).pop().into_iter().collect()
            }
            (Op::Logic(connective, parts), _)
                if check.severity != Severity::Incomplete
                    && let Some(truth) = evaluator.evaluate(term, place).as_truth() =>
            {
                evaluator.telling(*connective, parts, place, truth).into_iter().map(|part| (part, place)).collect()
            }
            (Op::Logic(_, parts), _) => parts.iter().map(|part| (part, place)).collect(),
            // A search that finds no record is about the row that is lacking, not about those that are there.
            (Op::Aggregate(aggregate), _)
                if let Combine::Logic(connective) = aggregate.combine
                    && (connective == Connective::All || check.severity != Severity::Incomplete) =>
            {
                let items = evaluator.items(&aggregate.domain, place).into_iter();
                items
                    .filter(|&item| evaluator.passes(aggregate, item))
                    .map(|item| (&aggregate.values[0], item))
                    .collect()
            }
            _ => Vec::new(),
        };
        if matches!(term.op, Op::Logic(..) | Op::Aggregate(_)) && !parts.is_empty() {
            let whole = evaluator.evaluate(term, place);
            parts.retain(|&(part, place)| evaluator.evaluate(part, place) == whole);
        }
        found.extend(parts.is_empty().then_some((term, place)));
        pending.extend(parts.into_iter().rev());
    }
    found
}

/// What is judged, apart from what it is held against.
fn subject(condition: &Term) -> &Term {
    match &condition.op {
        Op::Compare(operands, _) => &operands[usize::from(operands.len() > 2 || operands[0].is_literal())],
        Op::Call(_, arguments) => arguments.first().unwrap_or(condition),
        _ => condition,
    }
}

impl Outcome {
    /// The values that a failed check finds fault with.
    pub(crate) fn values_at_fault(&self, judged: &Judged) -> Vec<Cell> {
        let (evaluator, mut cells) = (self.evaluator_on(judged.on_inputs), Vec::new());
        for (condition, place) in decisive(&evaluator, &self.plan().checks[judged.check], judged.place) {
            // A count finds fault with no row that it counts.
            if !matches!(subject(condition).op, Op::Aggregate(_)) {
                evaluator.reads(subject(condition), place, &mut cells);
            }
        }
        cells
    }

    /// Those that a check of units fails on, each once.
    fn misfit_units(&self, judged: &Judged) -> Vec<&StatedUnit> {
        let CheckSource::Units(of) = self.plan().checks[judged.check].source else { return Vec::new() };
        let (evaluator, mut seen) = (self.evaluator(), FxHashSet::default());
        self.test
            .stated_units(of)
            .filter(|stated| evaluator.misfit(stated).is_some() && seen.insert(stated.span))
            .collect()
    }

    /// What the dataset gives behind a check that failed or erred, the nearest first.
    pub(crate) fn cells_behind(&self, judged: &Judged) -> Vec<Cell> {
        let (test, evaluator, mut reads) = (&self.test, self.evaluator_on(judged.on_inputs), Vec::new());
        let values = self.misfit_units(judged).into_iter().filter(|stated| stated.of == UnitsOf::Values);
        reads.extend(values.map(|stated| (stated.variable, stated.place)));
        for (condition, place) in decisive(&evaluator, &self.plan().checks[judged.check], judged.place) {
            evaluator.pertinent_reads(subject(condition), place, &mut reads);
            evaluator.pertinent_reads(condition, place, &mut reads);
        }
        let (mut direct, mut pending) = (reads.len(), VecDeque::from(reads));
        let (mut found, mut seen, mut alike) = (Vec::new(), FxHashSet::default(), FxHashMap::default());
        while let Some((id, place)) =
            pending.pop_front().filter(|_| found.len() < MOST_SOURCES && seen.len() < MOST_TRACED)
        {
            let (variable, is_direct) = (&test.plan.variables[id], direct > 0);
            direct = direct.saturating_sub(1);
            if test.slot(id, place).is_none() || !test.exists(place) || !seen.insert((id, place)) {
                continue;
            }
            let count: &mut usize = alike.entry((id, place.sample)).or_default();
            *count += usize::from(variable.scope.table.is_some());
            let yields = || judged.on_inputs && variable.is_result() && evaluator.computed(id, place).is_known();
            if *count > MOST_ALIKE && !is_direct {
            } else if test.given(id, place).is_none() || yields() {
                let mut reads = Vec::new();
                evaluator
                    .formulas(id, place)
                    .into_iter()
                    .for_each(|term| evaluator.pertinent_reads(term, place, &mut reads));
                pending.extend(reads);
            } else {
                found.push((id, place));
            }
        }
        found
    }

    /// What an undetermined check lacks, or what one that failed for want of a record looked for.
    pub(crate) fn to_enter(&self, judged: &Judged) -> Vec<Gap> {
        let (check, evaluator) = (&self.plan().checks[judged.check], self.evaluator());
        if judged.status == Status::Undetermined {
            let mut gaps = Gaps::default();
            if !judged.erred {
                evaluator.gaps_of_term(&check.definition, judged.place, &mut gaps, MOST_SOURCES);
            }
            gaps.found.truncate(MOST_SOURCES);
            return gaps.found;
        }
        let (mut pending, mut seen) = (decisive(&evaluator, check, judged.place), FxHashSet::default());
        let mut gaps = indexmap::IndexSet::new();
        pending.reverse();
        while let Some((term, place)) = pending.pop().filter(|_| gaps.len() < MOST_SOURCES && seen.len() < MOST_TRACED)
        {
            let rows = |table: TableId| {
                let sample = place.sample.filter(|_| self.plan().tables[table].per_run);
                let is_wanted =
                    check.severity == Severity::Incomplete || self.test.rows_of(table, place.sample()).is_empty();
                is_wanted.then_some(Gap::Rows(Place { sample, ..Place::default() }, table))
            };
            match (&term.op, evaluator.named(term, place)) {
                (Op::Fact(Fact::HasRows(table)), _) => gaps.extend(rows(*table)),
                (Op::Aggregate(aggregate), _) if let Domain::Rows(table, _) = aggregate.domain => {
                    gaps.extend(rows(table))
                }
                (Op::Given(reference), _) if evaluator.evaluate(term, place) == Value::Truth(false) => {
                    let place = self.test.home(reference.variable, crate::dataset::Test::aim(*reference, place));
                    gaps.insert(Gap::Value(place, reference.variable));
                }
                _ if check.severity != Severity::Incomplete && !matches!(term.op, Op::Compare(..)) => {}
                (_, Some((id, place))) if self.test.given(id, place).is_none() && seen.insert((id, place)) => {
                    let applies = self.test.slot(id, place).is_some() && self.test.exists(place);
                    pending.extend(
                        applies.then(|| evaluator.formulas(id, place).pop()).flatten().map(|term| (term, place)),
                    );
                }
                (_, Some(_)) => {}
                _ => pending.extend(evaluator.operands(term, place).into_iter().rev()),
            }
        }
        gaps.into_iter().collect()
    }

    /// Of a check that did not pass: what is to be entered, then what is on file.
    pub(crate) fn sources(&self, judged: &Judged) -> Vec<SourceItem<'_>> {
        let (test, gaps) = (&self.test, self.to_enter(judged));
        let item = |name, at, span: Span, missing: bool| {
            // In a sheet, the cell that starts a run is not where its values go.
            let location = test.dataset.sources.locate(span).filter(|location| !missing || location.cell.is_none());
            let (file, sheet, cell, line, column) = match location {
                Some(Location { file, sheet, cell, line, column }) => {
                    (file, sheet.filter(|_| !missing), cell, line, column)
                }
                None => (test.dataset.name.clone(), None, None, None, None),
            };
            SourceItem { name, at, file, sheet, cell, line, column, missing }
        };
        let is_lacking = judged.status == Status::Undetermined && !gaps.is_empty();
        let cells = if is_lacking { Vec::new() } else { self.cells_behind(judged) };
        let lacking = gaps.iter().map(|gap| item(gap.name(test), gap.at(test), self.start_of(*gap), true));
        let given = cells.into_iter().filter_map(|(id, place)| {
            let variable = &test.plan.variables[id];
            Some(item(variable.name(), test.at(&variable.scope, place), test.given(id, place)?.span, false))
        });
        let of_units = self.misfit_units(judged).into_iter().filter_map(|stated| {
            let variable = &test.plan.variables[stated.variable];
            let at = if stated.limit.is_some() { At::default() } else { test.at(&variable.scope, stated.place) };
            (stated.of != UnitsOf::Values).then_some(item(variable.name(), at, stated.span?, false))
        });
        lacking.chain(given).chain(of_units).take(MOST_SOURCES).collect()
    }

    /// Where the dataset starts on a run, on a blank or on the test.
    fn start_of(&self, gap: Gap) -> Span {
        let (root, runs) = (&self.test.dataset.root, self.test.run_count);
        let sample = match gap {
            Gap::Value(place, _) | Gap::Rows(place, _) => place.sample(),
            Gap::Nowhere(_) => None,
        };
        let own = sample.and_then(|sample| match sample.checked_sub(runs) {
            None => root.get("runs")?.items().get(sample),
            Some(blank) => root.get("blanks")?.items().get(blank),
        });
        own.or_else(|| root.get("test")).unwrap_or(root).span
    }
}
