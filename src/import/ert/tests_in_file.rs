//! Joining an export's rows into runs, and its runs into tests.

use indexmap::{IndexMap, IndexSet};

use super::layout::{self, Method};
use super::notes::some_of;
use super::results::Production;
use super::run::{Run, same_key};
use super::xml::{Export, Row};
use crate::source::{Code, Problem, Span, limits, listed, plural, quoted};

const MOST_TESTS: usize = 100;
const OF_A_RUN: [&str; 6] =
    [layout::POINTS, layout::LABORATORY, layout::MASSES, layout::FLOWS, layout::RATES, layout::FACTORS];

/// The runs of one method at one location.
pub struct ExportedTest<'a> {
    /// The location; with the method too, where the location has several.
    pub name: String,
    pub location: &'a str,
    pub method_name: &'a str,
    pub method: &'static Method,
    pub runs: Vec<Run<'a>>,
}

pub struct Contents<'a> {
    pub export: &'a Export,
    pub tests: Vec<ExportedTest<'a>>,
    pub production: Production<'a>,
    /// What was skipped in the file as a whole.
    pub notices: Vec<String>,
}

fn key_of(row: &Row) -> [String; 3] {
    ["Location", "Method", "RunNumber"].map(|field| row.text(field).to_lowercase())
}

impl<'a> Contents<'a> {
    pub fn of(export: &'a Export) -> Result<Contents<'a>, Problem> {
        let mut runs = runs_of(export)?;
        let mut strays: IndexMap<&str, usize> = IndexMap::new();
        for row in OF_A_RUN.iter().flat_map(|table| export.rows(table)) {
            match runs.get_mut(&key_of(row)) {
                Some(run) => run.joined.push(row),
                None => *strays.entry(row.table.name).or_default() += 1,
            }
        }
        let mut tests: IndexMap<(String, &str), ExportedTest> = IndexMap::new();
        let mut other_runs: Vec<&Row> = Vec::new();
        for ([place, ..], run) in runs {
            let (location, method_name) = (run.header.text("Location"), run.header.text("Method"));
            let Some(method) = Method::named(method_name) else {
                other_runs.push(run.header);
                continue;
            };
            let new = || ExportedTest { name: location.into(), location, method_name, method, runs: Vec::new() };
            tests.entry((place, method.id)).or_insert_with(new).runs.push(run);
        }
        other_runs.extend(layout::OTHER_RUNS.iter().flat_map(|table| export.rows(table)));
        let other_runs = methods_in_words(&other_runs);
        let tests = named_apart(tests.into_values().collect(), other_runs.as_deref())?;

        let mut notices = Vec::new();
        notices.extend(other_runs.map(|runs| format!("The export's runs of other methods were skipped: {runs}.")));
        if !strays.is_empty() {
            let rows = strays.iter().map(|(table, &count)| format!("{} of `{table}`", plural(count, "row", "rows")));
            notices.push(format!("Rows that join to no isokinetic run were skipped: {}.", listed(rows, "and")));
        }
        if export.skipped_tables.iter().any(|table| table.eq_ignore_ascii_case(layout::LIMITS)) {
            notices.push("The export's emission limits name no location or method, so none is applied.".to_string());
        }
        if !export.skipped_tables.is_empty() {
            let tables = some_of(export.skipped_tables.iter().map(|table| quoted(table)));
            notices.push(format!("These tables of the export were skipped: {tables}."));
        }
        Ok(Contents { export, tests, production: Production::of(export), notices })
    }

    pub fn picked(&self, location: Option<&str>) -> Result<Vec<&ExportedTest<'a>>, Problem> {
        let Some(wanted) = location else { return Ok(self.tests.iter().collect()) };
        let wanted = wanted.split_whitespace().collect::<Vec<_>>().join(" ");
        let is_wanted = |test: &&ExportedTest| same_key(test.location, &wanted) || same_key(&test.name, &wanted);
        let picked: Vec<&ExportedTest> = self.tests.iter().filter(is_wanted).collect();
        if picked.is_empty() {
            let message = format!("the export has no test that can be read at the location {}", quoted(&wanted));
            let names = some_of(self.tests.iter().map(|test| quoted(&test.name)));
            return Err(Problem::new(Code::UnknownName, message, Span::whole(0)).help(format!("it has {names}")));
        }
        Ok(picked)
    }
}

fn runs_of(export: &Export) -> Result<IndexMap<[String; 3], Run<'_>>, Problem> {
    let mut runs = IndexMap::new();
    for header in export.rows(layout::HEADERS) {
        let is_read = Method::named(header.text("Method")).is_some();
        let span =
            ["RunNumber", "Method"].iter().find_map(|name| header.field(name)).map_or(header.span, |field| field.span);
        let is_repeated = runs.insert(key_of(header), Run { header, joined: Vec::new() }).is_some();
        if is_read && header.field("RunNumber").is_none() {
            return Err(Problem::new(Code::MissingKey, "this run lacks `RunNumber`", span));
        } else if is_read && is_repeated {
            let [run, location] = ["RunNumber", "Location"].map(|field| quoted(header.text(field)));
            return Err(Problem::new(Code::RepeatedName, format!("there is already a run {run} at {location}"), span));
        } else if runs.len() > limits::SAMPLES {
            let message = format!("the export has more than the limit of {} runs", limits::SAMPLES);
            return Err(Problem::new(Code::LimitExceeded, message, span));
        }
    }
    Ok(runs)
}

fn methods_in_words(runs: &[&Row]) -> Option<String> {
    let in_words = |row: &&Row| {
        let method = quoted(row.field("Method").map_or(row.table.name, |field| &field.text));
        row.field("Location").map_or(method.clone(), |location| format!("{method} at {}", quoted(&location.text)))
    };
    (!runs.is_empty()).then(|| some_of(runs.iter().map(in_words).collect::<IndexSet<_>>()))
}

fn named_apart<'a>(mut tests: Vec<ExportedTest<'a>>, others: Option<&str>) -> Result<Vec<ExportedTest<'a>>, Problem> {
    if tests.is_empty() {
        let message = others.map_or_else(
            || "the export holds no runs".to_string(),
            |others| format!("the export holds no runs that can be read, only those of {others}"),
        );
        let help = format!("runs of {} are read", listed(layout::METHODS.iter().map(|method| method.id), "and"));
        return Err(Problem::new(Code::UnknownMethod, message, Span::whole(0)).help(help));
    } else if tests.len() > MOST_TESTS {
        let message = format!("the export has more than the limit of {MOST_TESTS} tests");
        return Err(Problem::new(Code::LimitExceeded, message, Span::whole(0)));
    }
    let locations: Vec<&str> = tests.iter().map(|test| test.location).collect();
    for test in &mut tests {
        if locations.iter().filter(|location| same_key(location, test.location)).count() > 1 {
            test.name = format!("{} - {}", test.location, test.method_name);
        }
    }
    Ok(tests)
}
