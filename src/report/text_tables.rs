//! The tables that `check` prints for people.

use std::cell::RefCell;
use std::collections::BTreeSet;

use super::findings::{Mark, Marks};
use super::summary::FIGURES;
use super::text::{TextOptions, tone_of};
use crate::outcome::{Outcome, Status};
use crate::plan::{Place, Role, TableId, Type, Value, VariableId};
use crate::terminal::{Cell, Screen, Tone, wrapped};
use crate::wording::{Style, spaced};

/// With more analytes than this, only the main result is shown run by run.
const FEW_ANALYTES: usize = 4;
const HEADING_WIDTH: usize = 16;
const NO_FLAG: &str = "    ";

struct Tables<'a> {
    outcome: &'a Outcome,
    style: Style,
    marks: Marks,
    /// Those that a table has shown.
    used: RefCell<BTreeSet<Mark>>,
}

fn head(text: impl Into<String>) -> Cell {
    Cell::right(text).toned(Tone::Strong)
}

fn label(text: impl Into<String>) -> Cell {
    Cell::left(text).toned(Tone::Strong)
}

pub(super) fn results(
    screen: &mut Screen,
    outcome: &Outcome,
    style: Style,
    TextOptions { all, brief, .. }: TextOptions,
) {
    let tables = Tables { outcome, style, marks: outcome.marks(), used: RefCell::default() };
    let (plan, test) = (outcome.plan(), &outcome.test);
    let shown = outcome.summary_results();
    let of_kind = |runs: bool, analyte: bool| -> Vec<VariableId> {
        let scope = |id: &VariableId| &plan.variables[*id].scope;
        let fits = |id: &VariableId| {
            scope(id).table.is_none()
                && !scope(id).has_fraction()
                && (scope(id).runs, scope(id).analyte) == (runs, analyte)
        };
        shown.iter().copied().filter(fits).collect()
    };
    let mut print = |rows: Vec<Vec<Cell>>| {
        if rows.len() > 1 {
            screen.gap();
            screen.table(0, &rows);
        }
    };
    let (of_runs, of_analytes) = (of_kind(true, false), of_kind(true, true));
    if brief {
        let (of_analytes, others): (Vec<_>, Vec<_>) = outcome
            .means()
            .filter(|&id| {
                test.places_of(id).into_iter().any(|place| *outcome.value_at(id, place) != Value::NotApplicable)
            })
            .partition(|&id| plan.variables[id].scope.analyte && !plan.variables[id].scope.has_fraction());
        print(tables.others(others.into_iter()));
        print(if of_analytes.is_empty() { Vec::new() } else { tables.overview(None, of_analytes) });
        return tables.legend(screen);
    }
    print(tables.others(
        shown.iter().copied().filter(|id| {
            plan.variables[*id].scope.table.is_none() && !of_runs.contains(id) && !of_analytes.contains(id)
        }),
    ));
    print(tables.by_run(
        "Runs",
        of_runs.iter().map(|&id| (plan.variables[id].about.title.clone(), id, Place::default())),
        if of_runs.iter().any(|&id| plan.variables[id].measured) { NO_FLAG } else { "" },
    ));
    let name = |analyte: usize| format!("{} ({})", plan.analytes[analyte].name, plan.analytes[analyte].id);
    let place = |analyte: usize| Place::default().with_analyte(analyte);
    if test.analytes.len() <= FEW_ANALYTES {
        for &analyte in &test.analytes {
            print(tables.by_run(
                &name(analyte),
                of_analytes.iter().map(|&id| (plan.variables[id].about.title.clone(), id, place(analyte))),
                NO_FLAG,
            ));
        }
    } else if let Some(&main) = of_analytes.iter().find(|&&id| plan.variables[id].required).filter(|_| !all) {
        print(tables.overview(
            Some(main),
            of_analytes.iter().filter(|&&id| id != main).filter_map(|&id| plan.mean_of(id)).collect(),
        ));
    } else {
        for &id in &of_analytes {
            print(tables.by_run(
                &plan.variables[id].about.title,
                test.analytes.iter().map(|&analyte| (name(analyte), id, place(analyte))),
                NO_FLAG,
            ));
        }
    }
    for table in plan.tables.keys() {
        print(
            tables.rows(
                table,
                shown.iter().copied().filter(|&id| plan.variables[id].scope.table == Some(table)).collect(),
            ),
        );
    }
    let flags =
        |&id: &VariableId| test.places_of(id).into_iter().filter_map(move |place| outcome.figure(id, place, style).1);
    if shown.iter().flat_map(flags).next().is_some() {
        screen.gap();
        screen.paragraph(
            0,
            Tone::Faint,
            "Of the measurements behind a result, all were detected (ADL), some (DLL) or none (BDL).",
        );
    }
    tables.legend(screen);
}

impl Tables<'_> {
    fn legend(&self, screen: &mut Screen) {
        let meaning = |mark: &Mark| match mark {
            Mark::Failed => "✗ fails a criterion or a limit.",
            Mark::Questioned => "? is questioned by a screen or by advice, or waived.",
        };
        screen.paragraph(0, Tone::Faint, &self.used.borrow().iter().rev().map(meaning).collect::<Vec<_>>().join(" "));
        screen.paragraph(0, Tone::Faint, &self.outcome.qualifiers_in_words().unwrap_or_default());
    }

    fn unit(&self, id: VariableId, place: Place) -> Cell {
        Cell::left(self.style.unit(self.outcome.wording(self.style).unit_of_variable(id, place))).toned(Tone::Faint)
    }

    /// `no_flag` keeps the digits in line where there is no flag.
    fn figure(&self, id: VariableId, place: Place, no_flag: &str) -> Cell {
        let (figure, flag) = self.outcome.figure(id, place, self.style);
        let codes = self.outcome.qualifiers_of(id, place);
        let figure = if codes.is_empty() { figure } else { format!("[{}] {figure}", codes.join(",")) };
        let mark = self.marks.get(&(id, self.outcome.test.home(id, place)));
        self.used.borrow_mut().extend(mark);
        let (figure, tone) = match mark {
            Some(Mark::Failed) => (format!("✗ {figure}"), Tone::Bad),
            Some(Mark::Questioned) => (format!("? {figure}"), Tone::Doubtful),
            None => (figure, if self.outcome.test.is_excluded(place) { Tone::Faint } else { Tone::Plain }),
        };
        Cell::right(
            flag.filter(|_| !no_flag.is_empty())
                .map_or_else(|| format!("{figure}{no_flag}"), |flag| format!("{figure} {flag}")),
        )
        .toned(tone)
    }

    fn run_heads(&self, no_flag: &str) -> Vec<Cell> {
        let runs = &self.outcome.test.samples[self.outcome.test.runs()];
        runs.iter()
            .map(|run| {
                head(if run.exclude.is_some() {
                    format!("(Run {}){no_flag}", run.id)
                } else {
                    format!("Run {}{no_flag}", run.id)
                })
            })
            .collect()
    }

    fn runs_and_mean(&self, id: VariableId, place: Place, no_flag: &str) -> Vec<Cell> {
        let runs = self.outcome.test.runs().map(|run| self.figure(id, place.with_sample(run), no_flag));
        runs.chain(self.outcome.plan().mean_of(id).map(|mean| self.figure(mean, place, no_flag))).collect()
    }

    fn by_run(
        &self,
        title: &str,
        lines: impl Iterator<Item = (String, VariableId, Place)>,
        no_flag: &str,
    ) -> Vec<Vec<Cell>> {
        let mut rows = vec![[vec![label(title), Cell::default()], self.run_heads(no_flag)].concat()];
        for (title, id, place) in lines.filter(|_| self.outcome.test.run_count > 0) {
            rows.push(
                [vec![Cell::left(format!("  {title}")), self.unit(id, place)], self.runs_and_mean(id, place, no_flag)]
                    .concat(),
            );
        }
        if rows.iter().any(|row| row.len() > rows[0].len()) {
            rows[0].push(head(format!("Mean{no_flag}")));
        }
        rows
    }

    /// The main result by run, if there is one, and beside it the means of the others.
    fn overview(&self, main: Option<VariableId>, means: Vec<VariableId>) -> Vec<Vec<Cell>> {
        let (plan, test) = (self.outcome.plan(), &self.outcome.test);
        let lines = |id: VariableId| {
            let unit = self.unit(id, Place::default()).text;
            wrapped(
                &format!("{}, {unit}", plan.variables[id].about.title),
                HEADING_WIDTH + if Some(id) == main { 2 } else { 0 },
            )
        };
        let mut columns = vec![main.map_or_else(|| vec!["Means".to_string()], lines)];
        if let Some(main) = main {
            columns.extend(self.run_heads(NO_FLAG).into_iter().map(|cell| vec![cell.text]));
            columns.extend(plan.mean_of(main).map(|_| vec![format!("Mean{NO_FLAG}")]));
        }
        columns.extend(means.iter().map(|&mean| lines(mean)));
        let mut rows = headings(columns, 1);
        for &analyte in &test.analytes {
            let place = Place::default().with_analyte(analyte);
            let name = Cell::left(format!("  {:<2} {}", plan.analytes[analyte].id, plan.analytes[analyte].name));
            rows.push(
                [
                    vec![name],
                    main.map(|main| self.runs_and_mean(main, place, NO_FLAG)).unwrap_or_default(),
                    means
                        .iter()
                        .map(|&mean| self.figure(mean, place, if main.is_some() { "" } else { NO_FLAG }))
                        .collect(),
                ]
                .concat(),
            );
        }
        rows
    }

    /// Results that are of the whole test, or have indices that no other table has.
    fn others(&self, results: impl Iterator<Item = VariableId>) -> Vec<Vec<Cell>> {
        let test = &self.outcome.test;
        let mut rows = vec![vec![label("Test")]];
        for (id, place) in results.flat_map(|id| test.places_of(id).into_iter().map(move |place| (id, place))) {
            let variable = &test.plan.variables[id];
            let at = Cell::left(test.at(&variable.scope, place).to_string());
            rows.push(vec![
                Cell::left(format!("  {}", variable.about.title)),
                at,
                self.unit(id, place),
                self.figure(id, place, NO_FLAG),
            ]);
        }
        rows
    }

    /// A table's rows, told apart by their labels, with the results of each.
    fn rows(&self, table: TableId, results: Vec<VariableId>) -> Vec<Vec<Cell>> {
        let (plan, test) = (self.outcome.plan(), &self.outcome.test);
        if results.is_empty() {
            return Vec::new();
        }
        let is_label = |id: &VariableId| {
            plan.variables[*id].role == Role::Input
                && matches!(plan.variables[*id].kind, Type::Label(_))
                && test.is_given_anywhere(*id)
        };
        let labels: Vec<VariableId> = plan.tables[table].variables.iter().copied().filter(is_label).collect();
        let titles =
            labels.iter().chain(&results).map(|&id| wrapped(&plan.variables[id].about.title, HEADING_WIDTH + 4));
        let mut rows = headings(
            std::iter::once(wrapped(&plan.tables[table].about.title, 2 * HEADING_WIDTH)).chain(titles).collect(),
            1 + labels.len(),
        );
        for place in test.places(&plan.variables[results[0]].scope) {
            let mut row = vec![Cell::left(format!(
                "  {}",
                self.outcome.wording(self.style).name_of_place(test.at_in(Some(table), place))
            ))];
            row.extend(labels.iter().map(|&id| Cell::left(test.given(id, place).map_or("", |given| &given.text))));
            row.extend(results.iter().map(|&id| {
                let unit =
                    if self.outcome.value_at(id, place).is_known() { self.unit(id, place).text } else { String::new() };
                let figure = format!("{} {unit}", self.figure(id, place, "").text);
                let flag = self.outcome.figure(id, place, self.style).1.unwrap_or_default();
                Cell::right(format!("{} {flag}", figure.trim_end()).trim_end())
            }));
            let amounts =
                plan.tables[table].variables.iter().filter(|id| !labels.contains(id) && !results.contains(id));
            let amounts = amounts.filter_map(|&id| {
                Some(format!("{} {}", spaced(plan.variables[id].name()), test.given(id, place)?.text))
            });
            row.push(Cell::left(amounts.collect::<Vec<_>>().join(", ")).toned(Tone::Faint));
            rows.push(row);
        }
        rows
    }
}

/// Rows from columns of wrapped lines, which end together. The first `left` columns are aligned left.
fn headings(columns: Vec<Vec<String>>, left: usize) -> Vec<Vec<Cell>> {
    let height = columns.iter().map(Vec::len).max().unwrap_or(0);
    let cell = |line: usize, index: usize, column: &[String]| {
        let text = (line + column.len()).checked_sub(height).map_or("", |line| &column[line]);
        if index < left { label(text) } else { head(text) }
    };
    (0..height)
        .map(|line| columns.iter().enumerate().map(|(index, column)| cell(line, index, column)).collect())
        .collect()
}

pub(super) fn limits(screen: &mut Screen, outcome: &Outcome, style: Style) {
    let mut rows = vec![vec![label("Limits"), Cell::default(), head(format!("Mean{NO_FLAG}")), head("At most")]];
    for (limit, result) in outcome.test.limits.iter().zip(&outcome.limits) {
        let flag = result
            .mean
            .as_ref()
            .filter(|_| outcome.plan().variables[limit.result].measured)
            .map_or("   ", |mean| mean.detection.flag());
        let status = match (result.status, outcome.why_no_mean(limit, result, style)) {
            (_, Some(cause)) => format!("undetermined: {cause}"),
            (Status::Pass, _) => "met".to_string(),
            _ => "EXCEEDED".to_string(),
        };
        rows.push(vec![
            Cell::left(format!("  {}", limit.name)),
            Cell::left(style.unit(&limit.unit)).toned(Tone::Faint),
            Cell::right(result.shown(limit, FIGURES).map_or(String::new(), |value| format!("{value} {flag}"))),
            Cell::right(limit.max.show(4 * FIGURES)),
            Cell::left(status).toned(tone_of(result.status)),
            Cell::left(outcome.cite_of(limit).unwrap_or_default()).toned(Tone::Faint),
        ]);
    }
    if rows.len() > 1 {
        screen.gap();
        screen.table(0, &rows);
    }
}

pub(super) fn reported(screen: &mut Screen, outcome: &Outcome, style: Style) {
    let test = &outcome.test;
    let mut rows =
        vec![vec![label("Reported values"), Cell::default(), Cell::default(), head("Reported"), head("Computed")]];
    for (reported, result) in test.reported.iter().zip(&outcome.reported) {
        let variable = &test.plan.variables[reported.variable];
        let status = match result.status {
            Status::Pass => "confirmed".to_string(),
            Status::Fail => result.wrong_sign.map_or("WRONG".to_string(), |cause| format!("WRONG: {cause}")),
            _ => format!("undetermined: {}", outcome.wording(style).why_no_value(reported.variable, reported.place)),
        };
        rows.push(vec![
            Cell::left(format!("  {}", variable.about.title)),
            Cell::left(test.at(&variable.scope, reported.place).to_string()),
            Cell::left(style.unit(&reported.unit)).toned(Tone::Faint),
            Cell::right(&reported.digits),
            Cell::right(result.shown(reported, FIGURES + 1).unwrap_or_default()),
            Cell::left(status).toned(tone_of(result.status)),
        ]);
    }
    if rows.len() > 1 {
        screen.gap();
        screen.table(0, &rows);
    }
}
