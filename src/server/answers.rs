//! What each route of the API does. Each gives what the command of the same name gives.

use serde_json::json;

use super::call::Call;
use super::reply::{CSV, HTML, JSON, MARKDOWN, Reply, WORKBOOK, usage};
use crate::diff::Diff;
use crate::explain::Query;
use crate::export::{self, FileKind, TemplateOptions};
use crate::methods::Override;
use crate::outcome::ResultOptions;
use crate::report::ReportKind;
use crate::source::{Error, ErrorKind, pretty_json, quoted};

pub fn check(call: &Call) -> Result<Reply, Error> {
    let (mut datasets, check) = (call.datasets()?, call.checker()?);
    let is_set = |flag| call.parameter(flag) == Some("true");
    let options = ResultOptions { brief: is_set("brief"), strict: is_set("strict") };
    if datasets.len() == 1 {
        return Ok(Reply::json(&check(datasets.remove(0))?.result_with(options)));
    }
    let answer = |dataset| {
        check(dataset).map_or_else(|error| error.to_json(), |outcome| pretty_json(&outcome.result_with(options)))
    };
    Ok(Reply::of(JSON, format!("[\n{}\n]\n", datasets.into_iter().map(answer).collect::<Vec<_>>().join(",\n"))))
}

pub fn explain(call: &Call) -> Result<Reply, Error> {
    let query = match (call.parameter("value"), call.parameter("check")) {
        (Some(name), None) => Query::value(name),
        (None, Some(id)) => Query::check(id),
        _ => {
            return Err(usage(
                "the request must name one thing to explain",
                "add ?value=NAME or ?check=ID to its address",
            ));
        }
    };
    let indices =
        ["run", "blank", "fraction", "analyte", "table", "row"].map(|index| call.parameter(index).map(String::from));
    Ok(Reply::json(&call.outcome()?.explain_in(&Query { indices, ..query }, call.units)?))
}

pub fn report(call: &Call) -> Result<Reply, Error> {
    let ending = call.parameter("format").unwrap_or("html");
    let kind = ReportKind::of(ending)?;
    let media_type = match kind {
        ReportKind::Html => HTML,
        ReportKind::Workbook => WORKBOOK,
        ReportKind::Csv => CSV,
    };
    Ok(Reply::of(media_type, kind.write(&call.outcome()?, call.units)?).saved_as("report", ending))
}

pub fn diff(call: &Call) -> Result<Reply, Error> {
    let (old, new) = (call.method("old", "old", false)?, call.method("new", "new", true)?);
    let mut diff = Diff::between(&old, &new, &[])?;
    diff.category = call.parameter("category").map(String::from);
    if call.dataset().is_ok() || !call.tables().is_empty() {
        for dataset in call.datasets()? {
            let (dataset, tables) = call.completed(dataset, &Override::None)?;
            diff.add_with_tables(&dataset, &tables, call.units)?;
        }
    }
    Ok(match call.parameter("format") {
        Some("markdown") => Reply::of(MARKDOWN, diff.to_markdown()),
        Some("html") => Reply::of(HTML, diff.page().to_html()),
        _ => Reply::json(diff.file()),
    })
}

pub fn lint(call: &Call) -> Result<Reply, Error> {
    let (origin, catalog) = call.spec("method", "spec")?;
    let (name, status, errors) = match crate::lint::lint(&origin, &catalog) {
        Ok(name) => (name, "pass", Vec::new()),
        Err(error) if error.kind() == ErrorKind::Spec => (origin.name(), "fail", error.diagnostics().to_vec()),
        Err(error) => return Err(error),
    };
    Ok(Reply::json(&json!({"format": 1, "specs": [{"name": name, "status": status}], "errors": errors})))
}

pub fn template(call: &Call) -> Result<Reply, Error> {
    let (mut method, ending) = (call.method("method", "spec", true)?, call.parameter("format").unwrap_or("xlsx"));
    if let Some(regulation) = call.parameter("regulation") {
        method = method.under_named(regulation)?;
    }
    let count = |word: &str| {
        word.parse().map_err(|_| usage(format!("`runs` cannot be {}", quoted(word)), "it is a whole number"))
    };
    let options = TemplateOptions {
        runs: call.parameter("runs").map_or(Ok(export::DEFAULT_RUNS), count)?,
        analytes: call.parameter("analytes").into_iter().flat_map(|list| list.split(',')).map(String::from).collect(),
        units: call.units,
    };
    let kind = FileKind::of(ending)?;
    Ok(Reply::of(kind.media_type(), export::template(&method.plan, &options, kind)?)
        .saved_as(&method.plan.name(), ending))
}

pub fn methods(call: &Call) -> Result<Reply, Error> {
    Ok(Reply::json(&call.methods.listing()))
}

pub fn spec(call: &Call) -> Result<Reply, Error> {
    let (_, files) = call.files_of(call.required("method")?)?;
    let files: Vec<_> = files.iter().map(|file| json!({"name": file.name, "text": file.contents()})).collect();
    Ok(Reply::json(&json!({"format": 1, "files": files})))
}

pub fn schema(call: &Call) -> Result<Reply, Error> {
    match (call.parameter("method"), call.parameter("of").and_then(crate::schema::named)) {
        (Some(name), None) => Ok(Reply::json(&crate::schema::of_method(&call.methods.get(name)?))),
        (None, Some(schema)) => Ok(Reply::json(&schema)),
        _ => Err(usage("the request must name one schema", "add ?method=ID@VERSION or ?of=result to its address")),
    }
}

pub fn health(_: &Call) -> Result<Reply, Error> {
    Ok(Reply::json(&json!({"format": 1, "status": "ok", "version": env!("CARGO_PKG_VERSION")})))
}
