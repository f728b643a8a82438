//! The sheet of criteria, and the verdict that follows from them.

use super::Book;
use super::findings::{CHECK_VERDICT, STATUS, order};
use super::formula::{Formula, Live};
use super::grid::{TEST_COLUMN, column_of};
use super::guard::{ERROR, INAPPLICABLE, Target, Words, count_of, counts_of_word};
use super::inputs::OUT_OF_RANGE;
use super::sheet::{Cell, Content, Look, Sheet, Tab, aside_heading, heading};

use crate::outcome::{Judged, Status, Verdict};
use crate::plan::{AUDIT_TOLERANCE, Check, Op, Place, Spreadsheet, Value};

pub const ERRED: &str = "undetermined (error)";
pub const BAD_INPUT: &str = "input out of range";
/// Of a screen that, as exported, only repeats another finding.
const REPEATED: &str = "same cause";
const EXCLUDED: &str = "excluded run";

/// A check at a place, translated.
struct CheckRow {
    index: usize,
    place: Place,
    live: Live,
    target: Target,
    value: Value,
    if_false: Status,
    on_inputs: bool,
}

/// That of a cell that shows a status.
pub fn status_target(if_false: Status) -> Target {
    let words =
        Words { yes: Status::Pass.name(), no: if_false.name(), missing: Status::Undetermined.name(), error: ERRED };
    Target { words, ..Target::answer() }
}

impl Book<'_> {
    pub(super) fn checks(&mut self) -> Sheet {
        let mut sheet = Sheet::new(Tab::Checks);
        let columns = vec![
            heading("Criterion", 56.0),
            heading("Where", 30.0),
            (Cell::text("Value", Look::ValueHeader), 13.0),
            aside_heading("Unit", 10.0),
            heading("Status", 15.0),
            heading("Makes the test", 18.0),
            aside_heading("Severity", 13.0),
            aside_heading("Citation", 26.0),
            aside_heading("Name", 26.0),
            aside_heading("Requirement in the spec", 64.0),
            // Hidden: it only orders the findings on the summary.
            heading("Order", 0.0),
        ];
        sheet.start("Every criterion at every place.", columns);
        let mut lines = Vec::new();
        for (index, check) in self.test.plan.checks.iter().enumerate() {
            lines.extend(self.test.places(&check.scope).into_iter().filter_map(|place| self.line_of(index, place)));
        }
        let (dormant, applying): (Vec<CheckRow>, _) = lines
            .into_iter()
            .partition(|line| line.target.content(&line.value, None) == Content::Text(INAPPLICABLE.into()));
        applying.into_iter().for_each(|line| self.add_check(line, &mut sheet));
        if !dormant.is_empty() {
            sheet.section("Screens that raise nothing, and criteria that apply only if an input changes");
        }
        dormant.into_iter().for_each(|line| self.add_check(line, &mut sheet));
        sheet
    }

    fn line_of(&mut self, index: usize, place: Place) -> Option<CheckRow> {
        let (test, steps) = (self.test, self.steps.rows.len());
        let check = &test.plan.checks[index];
        let is_waived = test
            .waivers
            .iter()
            .any(|waiver| waiver.check == index && test.matches(waiver.indices, &check.scope, place));
        let if_false = if is_waived { Status::Waived } else { Status::Fail };
        let (mut target, mut value) = (status_target(if_false), self.evaluator().evaluate(&check.definition, place));
        let is_here = |judged: &Judged| (judged.check, judged.place) == (index, place);
        if check.is_screen() {
            target.words.yes = INAPPLICABLE;
            if value == Value::Truth(false) && self.outcome.repeats.iter().any(|repeat| is_here(&repeat.screen)) {
                target.words.no = REPEATED;
            }
        }
        let on_inputs = check.is_judged_on_inputs()
            && !self.recomputed.is_empty()
            && self.outcome.evaluator_on(true).evaluate(&check.definition, place) == Value::Truth(false);
        if on_inputs {
            value = Value::Truth(false);
        }
        self.work_on(&check.about.title, &check.about.cite, test.at(&check.scope, place));
        let live = self.translate(&check.definition, place, &target);
        let live = self.judged_on_both(check, place, live, &target);
        if matches!(live, Live::Fixed(Value::NotApplicable))
            || check.is_screen() && matches!(live, Live::Fixed(Value::Truth(true)))
        {
            self.steps.rows.truncate(steps);
            return None;
        }
        Some(CheckRow { index, place, live, target, value, if_false, on_inputs })
    }

    pub(super) fn audit_tolerance(&self) -> Live {
        self.test
            .plan
            .variable(AUDIT_TOLERANCE)
            .map_or(Live::Fixed(Value::Missing), |id| self.read(id, Place::default()))
    }

    fn add_check(
        &self,
        CheckRow { index, place, live, target, value, if_false, on_inputs }: CheckRow,
        sheet: &mut Sheet,
    ) {
        let (test, check, address) = (self.test, &self.test.plan.checks[index], sheet.next(STATUS));
        let (status, marks) = target.cell(live, target.content(&value, None), Look::Status);
        let check_verdict = |status, erred| {
            self.outcome.verdict_of_check(&Judged { check: index, place, status, erred, on_inputs, waiver: None })
        };
        let mut check_verdicts = vec![
            (target.words.no, check_verdict(if_false, false)),
            (target.words.missing, check_verdict(Status::Undetermined, false)),
        ];
        check_verdicts.extend(marks.error.then(|| (ERRED, check_verdict(Status::Undetermined, true))));
        check_verdicts
            .retain(|(word, verdict)| *verdict != Verdict::Valid && (!check.is_screen() || *word == target.words.no));
        let now = check_verdicts.iter().find(|(word, _)| status.content == Content::Text(word.to_string()));
        let now = Cell::text(now.map_or("", |(_, verdict)| verdict.name()), Look::Status);
        let check_verdict = match &check_verdicts[..] {
            _ if test.is_excluded(place) => Cell::aside(EXCLUDED),
            [] => now,
            _ => now.computed_by(check_verdicts.iter().rev().fold("\"\"".to_string(), |rest, (word, verdict)| {
                format!("IF({address}=\"{word}\",\"{}\",{rest})", verdict.name())
            })),
        };
        let mut at = test.at(&check.scope, place).to_string();
        let labels =
            check.scope.table.map(|table| self.row_labels(table, place.row())).filter(|labels| !labels.is_empty());
        at.extend(labels.map(|labels| format!(": {labels}")));
        let mut cite = check.about.cite.clone();
        cite.extend(check.about.unconfirmed.as_ref().map(|_| " (not confirmed in this edition's text)"));
        let requirement = self.requirement(check, status.formula.is_none());
        let last = [check.severity.name(), &cite, &check.about.id, &requirement].map(Cell::aside);
        let order = order(&check_verdict, sheet.next(CHECK_VERDICT));
        let [judged, unit] = self.value_judged(check, place).unwrap_or_else(|| [Cell::label(""), Cell::label("")]);
        sheet.push(
            [Cell::label(&check.about.title), Cell::label(at), judged, unit, status, check_verdict]
                .into_iter()
                .chain(last)
                .chain([order]),
        );
    }

    /// The number that a criterion is about, and its unit, where that is one named value.
    fn value_judged(&self, check: &Check, place: Place) -> Option<[Cell; 2]> {
        let evaluator = self.evaluator();
        let subject = if let Op::Compare(sides, _) = &check.require.op {
            &sides[(sides.len() - 1) / 2]
        } else if let Op::Call(function, arguments) = &check.require.op
            && function.spreadsheet == Spreadsheet::Within
        {
            &arguments[0]
        } else {
            return None;
        };
        let (id, place) = evaluator.named(subject, place)?;
        let Live::Formula(formula) = self.read(id, place) else { return None };
        let target = Some(self.target_of_value(id, place)).filter(|target| !target.is_answer)?;
        let (cell, _) = target.cell(formula.into(), target.content(evaluator.value(id, place), None), Look::Value);
        Some([cell, Cell::aside(target.unit.pretty())])
    }

    fn requirement(&self, check: &Check, is_fixed: bool) -> String {
        let text = check.terms().rev().map(|term| self.style.formula(term)).collect::<Vec<_>>().join(", when ");
        if is_fixed { format!("Fixed at export: {text}") } else { text }
    }

    /// The number of checks with a status, outside excluded runs.
    pub(super) fn tally(&self, checks: &Sheet, status: Status) -> Cell {
        let [statuses, check_verdicts] = [STATUS, CHECK_VERDICT].map(|column| checks.columns(column, column));
        let has_excluded = self.test.counted_runs().count() < self.test.run_count;
        let count = |word: &str| match has_excluded {
            true => format!("SUMPRODUCT(({statuses}=\"{word}\")*({check_verdicts}<>\"{EXCLUDED}\"))"),
            false => format!("SUMPRODUCT(--({statuses}=\"{word}\"))"),
        };
        let formula = match status {
            Status::Undetermined => format!("{}+{}", count(status.name()), count(ERRED)),
            _ => count(status.name()),
        };
        Cell::count(self.outcome.counted().filter(|judged| judged.status == status).count()).computed_by(formula)
    }

    /// The number of values whose formulas err, outside excluded runs.
    pub(super) fn errors(&self) -> Cell {
        let is_counted = |place: &Place| !self.test.is_excluded(*place);
        let samples = (0..self.test.samples.len()).map(Place::of_sample).filter(is_counted).map(column_of);
        let mut spans = vec![(TEST_COLUMN, TEST_COLUMN)];
        for column in samples {
            match spans.last_mut() {
                Some((_, last)) if *last + 1 == column => *last = column,
                _ => spans.push((column, column)),
            }
        }
        let counts =
            spans.iter().map(|&(first, last)| format!("COUNTIF({},\"{ERROR}\")", self.results.columns(first, last)));
        let count = self.outcome.faults.iter().filter(|(_, place)| is_counted(place)).count();
        Cell::count(count).computed_by(counts.collect::<Vec<_>>().join("+"))
    }

    /// The number of required results that have no value, outside excluded runs.
    pub(super) fn uncomputed(&self) -> Cell {
        let (mut wanted, mut numbers, mut answers) = (0, Vec::new(), Vec::new());
        for id in self.test.plan.variables.keys().filter(|&id| self.test.plan.variables[id].required) {
            for place in self.test.places_of(id).into_iter().filter(|&place| !self.test.is_excluded(place)) {
                match self.read(id, place) {
                    Live::Fixed(value) if value.is_known() => continue,
                    Live::Formula(Formula { cell: Some(need), .. }) => {
                        if need.is_answer { &mut answers } else { &mut numbers }.push(need.cell)
                    }
                    _ => {}
                }
                wanted += 1;
            }
        }
        numbers.sort_by_key(|cell| (cell.column, cell.row));
        let counts = ["yes", "no"].into_iter().flat_map(|word| counts_of_word(answers.iter().copied(), word));
        let counts = std::iter::once(count_of(numbers)).chain(counts).filter(|count| !count.is_empty());
        Cell::count(self.outcome.uncomputed.len())
            .computed_by(counts.fold(wanted.to_string(), |text, count| format!("{text}-({count})")))
    }

    /// `gaps` is the range of the two counts above.
    pub(super) fn verdict(&self, checks: &Sheet, gaps: &str) -> Cell {
        let any = |verdict: Verdict| {
            format!("COUNTIF({},\"{}\")>0", checks.columns(CHECK_VERDICT, CHECK_VERDICT), verdict.name())
        };
        let ranges = self.inputs.columns(self.range_column(), self.range_column());
        let incomplete = match self.outcome.has_no_result() {
            true => "TRUE".to_string(),
            false => format!("OR({},SUM({gaps})>0)", any(Verdict::Incomplete)),
        };
        let cases = [
            (format!("COUNTIF({ranges},\"{OUT_OF_RANGE}\")>0"), BAD_INPUT),
            (any(Verdict::Invalid), Verdict::Invalid.name()),
            (incomplete, Verdict::Incomplete.name()),
            (any(Verdict::Qualified), Verdict::Qualified.name()),
        ];
        let valid = format!("\"{}\"", Verdict::Valid.name());
        let formula = cases.iter().rev().fold(valid, |rest, (test, word)| format!("IF({test},\"{word}\",{rest})"));
        Cell::text(self.outcome.verdict().name(), Look::Verdict).computed_by(formula)
    }
}
