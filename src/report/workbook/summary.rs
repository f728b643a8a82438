//! The first sheet: the verdict, the limits, the main results and the reported values.

use super::Book;
use super::detection::Measurements;
use super::findings::findings;
use super::formula::Live;
use super::guard::{INAPPLICABLE, MISSING};
use super::scale::Scale;
use super::sheet::{Address, Cell, Content, Look, Sheet, Tab};
use crate::outcome::Status;
use crate::plan::{Place, Value, VariableId};

/// A limit and a reported value take this many columns of values.
const LEAST_VALUES: usize = 4;

/// Each value has a narrow column beside it, for its detection flag.
pub fn value_column(index: usize) -> usize {
    3 + 2 * index
}

/// The detection flag of the value in a cell.
pub fn flag(value: Address, behind: &Measurements, exported: Option<&str>) -> Cell {
    Cell::aside(exported.unwrap_or_default()).computed_by(format!("IF(ISNUMBER({value}),{},\"\")", behind.flag()))
}

/// The row, with its last cell moved to the sheet's last column.
fn spread(mut row: Vec<Cell>, sheet: &Sheet) -> Vec<Cell> {
    let last = row.pop().unwrap_or_default();
    let look = if last.look == Look::AsideHeader { Look::Header } else { Look::Label };
    row.resize(sheet.widths.len() - 1, Cell::text("", look));
    row.push(last);
    row
}

fn start_table(sheet: &mut Sheet, first: [&str; 3], values: &[&str], last: &str) {
    let values = values.iter().flat_map(|title| [Cell::text(*title, Look::ValueHeader), Cell::text("", Look::Header)]);
    let last = Cell::text(last, Look::AsideHeader);
    let row = first.map(|title| Cell::text(title, Look::Header)).into_iter().chain(values).chain([last]).collect();
    sheet.push([]);
    sheet.push(spread(row, sheet));
}

impl Book<'_> {
    pub(super) fn summary(&mut self, checks: &Sheet) -> Sheet {
        let (test, outcome, listing) = (self.test, self.outcome, &self.test.plan.spec.listing);
        let mut sheet = Sheet::new(Tab::Summary);
        let values = (0..LEAST_VALUES.max(test.run_count + 1)).flat_map(|_| [13.0, 5.0]);
        sheet.widths = [46.0, 21.0, 11.0].into_iter().chain(values).chain([38.0]).collect();
        sheet.push([Cell::text(format!("{}: {}", listing.name(), listing.title), Look::Title)]);
        let about = test.about.iter().map(|(label, text)| format!("{label}: {text}"));
        let about = test.date.map(|date| date.to_string()).into_iter().chain(about);
        let about: Vec<String> = std::iter::once(test.dataset.name().to_string()).chain(about).collect();
        sheet.push([Cell::text(about.join("  ·  "), Look::Paragraph)]);
        sheet.push([Cell::text(
            "Change a coloured cell on Inputs, and this sheet follows. Notes says what is live and what is not.",
            Look::Line,
        )]);
        for note in test.plan.spec.origin_notes() {
            sheet.push([Cell::text(note, Look::Paragraph)]);
        }
        sheet.push([]);

        let verdict = sheet.next(1);
        sheet.push([Cell::text("Verdict on the test", Look::Verdict), Cell::default()]);
        let sections = [("Limits", outcome.limits.len()), ("Reported values", outcome.reported.len())];
        let first_claim = sheet.rows.len();
        for (title, _) in sections.iter().filter(|(_, count)| *count > 0) {
            sheet.push([Cell::text(*title, Look::Verdict), Cell::default()]);
        }
        let tallies = [
            ("passed", Status::Pass),
            ("failed", Status::Fail),
            ("waived", Status::Waived),
            ("undetermined", Status::Undetermined),
        ];
        for (word, status) in tallies {
            sheet.push([Cell::label(format!("Criteria {word}")), self.tally(checks, status)]);
        }
        let gaps = sheet.next(1).to(Address { row: sheet.rows.len() + 1, ..verdict });
        sheet.push([Cell::label("Required results not computed"), self.uncomputed()]);
        sheet.push([Cell::label("Formulas in error"), self.errors()]);

        let beside = &mut sheet.rows[verdict.row..];
        let lines = findings(checks, beside.len());
        for (row, line) in beside.iter_mut().zip(lines) {
            row.extend([Cell::default(), line]);
        }

        if !(test.limits.is_empty() && test.reported.is_empty()) {
            self.inputs.section("Limits and reported values");
        }
        let limits = self.add_limits(&mut sheet);
        self.add_main_results(&mut sheet);
        let reported = self.add_reported(&mut sheet);
        for (row, cell) in (first_claim..).zip(limits.into_iter().chain(reported)) {
            sheet.rows[row][1] = cell;
        }
        sheet.rows[verdict.row][1] = self.verdict(checks, &gaps);
        if let Some(origin) = test.plan.spec.origin_label() {
            let row = &mut sheet.rows[verdict.row];
            row.resize(row.len().max(3), Cell::default());
            row[2] = Cell::label(origin);
        }
        sheet
    }

    /// Returns the cell that sums them up.
    fn add_limits(&mut self, sheet: &mut Sheet) -> Option<Cell> {
        let results = Some(&self.outcome.limits).filter(|results| !results.is_empty())?;
        start_table(sheet, ["Limit", "Of", "Unit"], &["Mean", "Compared", "Maximum", "Status"], "Result limited");
        let first = sheet.next(value_column(3));
        for (limit, result) in self.test.limits.iter().zip(results) {
            let row = self.limit_row(limit, result, sheet);
            sheet.push(spread(row, sheet));
        }
        Some(overall(first, results.iter().map(|result| result.status).collect(), "all met", "exceeded"))
    }

    fn add_reported(&mut self, sheet: &mut Sheet) -> Option<Cell> {
        let results = Some(&self.outcome.reported).filter(|results| !results.is_empty())?;
        start_table(
            sheet,
            ["Reported value", "Of", "Unit"],
            &["Computed", "Reported", "May differ by", "Status"],
            "Citation",
        );
        let first = sheet.next(value_column(3));
        for (reported, result) in self.test.reported.iter().zip(results) {
            let row = self.reported_row(reported, result, sheet);
            sheet.push(spread(row, sheet));
        }
        Some(overall(first, results.iter().map(|result| result.status).collect(), "all confirmed", "not confirmed"))
    }

    fn add_main_results(&self, sheet: &mut Sheet) {
        let (test, plan) = (self.test, &self.test.plan);
        let names: Vec<String> =
            test.runs().map(|run| self.sample_name(run)).chain(["Mean or test".to_string()]).collect();
        start_table(sheet, ["Result", "Of", "Unit"], &names.iter().map(String::as_str).collect::<Vec<_>>(), "Citation");
        let mut rows: Vec<(Place, VariableId)> = Vec::new();
        for id in self.outcome.summary_results().into_iter().filter(|&id| plan.variables[id].scope.table.is_none()) {
            rows.extend(test.places_of(id).into_iter().map(|place| (Place { sample: None, ..place }, id)));
        }
        rows.sort_by_key(|(place, id)| (place.analyte, place.fraction, *id));
        rows.dedup();
        let mut analyte = None;
        for (place, id) in rows {
            if let Some(next) = place.analyte().filter(|&next| analyte.replace(next) != Some(next)) {
                sheet.section(&format!("{} ({})", plan.analytes[next].name, plan.analytes[next].id));
            }
            let variable = &plan.variables[id];
            let of = test.at(&variable.scope, place).to_string();
            let unit = self.wording().unit_of_variable(id, place).pretty();
            let mut row = Vec::from([&variable.about.title, &of, &unit].map(Cell::label));
            let of_runs = test.runs().map(|run| variable.scope.runs.then_some((id, place.with_sample(run))));
            let of_test = if variable.scope.has_sample() { plan.mean_of(id) } else { Some(id) };
            for value in of_runs.chain([of_test.map(|id| (id, place))]) {
                let address = sheet.next(row.len());
                row.extend(value.map_or_else(
                    || [(); 2].map(|()| Cell::label("")),
                    |(of, place)| self.result_cells(of, place, id, address),
                ));
            }
            row.push(Cell::aside(&variable.about.cite));
            sheet.push(spread(row, sheet));
        }
        if plan.variables.iter().any(|variable| variable.measured) {
            sheet.push([Cell::text(
                "Of the measurements behind a result, all were detected (ADL), some (DLL) or none (BDL).",
                Look::Line,
            )]);
        }
    }

    /// A value in the unit of its row's variable, and its detection flag.
    fn result_cells(&self, id: VariableId, place: Place, of_row: VariableId, address: Address) -> [Cell; 2] {
        let (value, target) = (self.outcome.value_at(id, place), self.target_of_value(of_row, place));
        let content = target.content(value, Some((id, place)));
        let cell = match (self.test.slot(id, place).and_then(|slot| self.shown.get(&slot)), self.read(id, place)) {
            (_, Live::Formula(formula)) if formula.scale != Scale::of(&target.unit) => {
                target.cell(formula.into(), target.content(value, None), Look::Value).0
            }
            (Some(source), _) => Cell::new(content, Look::Value).computed_by(source.to_string()),
            (None, _) => Cell::text(if *value == Value::NotApplicable { INAPPLICABLE } else { MISSING }, Look::Value),
        };
        if !self.test.plan.variables[id].measured || cell.formula.is_none() {
            return [cell, Cell::label("")];
        }
        let mut behind = Measurements::default();
        self.behind_value(id, place, usize::MAX, &mut behind);
        let exported = matches!(cell.content, Content::Number(_)).then(|| value.detection().flag());
        [cell, flag(address, &behind, exported)]
    }
}

/// One word for a column of statuses.
fn overall(first: Address, statuses: Vec<Status>, if_all_pass: &str, if_one_fails: &str) -> Cell {
    let (range, undetermined) =
        (first.to(Address { row: first.row + statuses.len() - 1, ..first }), Status::Undetermined.name());
    let word =
        match statuses.iter().filter(|&&status| status != Status::Pass).min_by_key(|&&status| status != Status::Fail) {
            None => if_all_pass,
            Some(Status::Fail) => if_one_fails,
            Some(_) => undetermined,
        };
    let all_pass = format!("IF(COUNTIF({range},\"pass\")={},\"{if_all_pass}\",\"{undetermined}\")", statuses.len());
    Cell::text(word, Look::Verdict)
        .computed_by(format!("IF(COUNTIF({range},\"fail\")>0,\"{if_one_fails}\",{all_pass})"))
}
