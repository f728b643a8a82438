//! Every route, with what it takes and gives. The router, the checks of a request and `/openapi.json` all read this.

use super::call::Call;
use super::parameters::{FLAG, Parameter, Part, TABLE, Takes, file};
use super::reply::{CSV, HTML, JSON, MARKDOWN, Reply, WORKBOOK, YAML};
use super::{answers, openapi, page};
use crate::source::Error;

#[derive(Clone, Copy)]
pub enum Verbs {
    Get,
    Post,
    Either,
}

pub struct Route {
    pub verbs: Verbs,
    pub path: &'static str,
    pub summary: &'static str,
    pub parameters: &'static [Parameter],
    /// Of a multipart form. Any other body is the first of these.
    pub parts: &'static [Part],
    pub gives: &'static [&'static str],
    /// It waits for a worker. Any other route only looks something up.
    pub computes: bool,
    pub answer: fn(&Call) -> Result<Reply, Error>,
}

impl Route {
    pub fn takes(&self) -> Takes {
        let ignores_query = !self.is_promised() && self.parameters.is_empty();
        Takes { parameters: self.parameters, parts: self.parts, ignores_query }
    }

    /// The others serve the web page, and change with it.
    pub fn is_promised(&self) -> bool {
        self.path.starts_with("/v1/") || ["/openapi.json", "/healthz"].contains(&self.path)
    }
}

const fn text(name: &'static str, meaning: &'static str) -> Parameter {
    Parameter { name, meaning, choices: &[], is_required: false }
}

const fn format(choices: &'static [&'static str]) -> Parameter {
    Parameter { choices, ..text("format", "What to answer with; by default the first") }
}

const BRIEF: Parameter = Parameter {
    choices: FLAG,
    ..text("brief", "Only the verdict, counts, findings, limits, reported values, means and notices")
};
const STRICT: Parameter = Parameter {
    choices: FLAG,
    ..text("strict", "The result's `exit_code` is 1 for a qualified test, and 3 for any undetermined check")
};

const METHOD: Parameter = text("method", "ID or ID@VERSION of a known method, never a path");
const THE_METHOD: Parameter = Parameter { is_required: true, ..METHOD };
const NAME: Parameter = text("name", "What results and errors call the posted file");
const REGULATION: Parameter = text("regulation", "ID[@VERSION] of a regulation, in place of the dataset's own");
const CATEGORY: Parameter = text("category", "The source's category under the regulation");
const LOCATION: Parameter = text("location", "The test to take from an export that has several locations");
const UNITS: Parameter = Parameter {
    choices: &["english", "metric"],
    ..text("units", "The units that people read; JSON keeps those of the spec")
};

const DATASET: Part = file("dataset", "A dataset in any format: YAML, JSON, a workbook, CSV or an ERT export");
const SPEC: Part = file("spec", "A spec in one file, which may extend a known method");
const EDIT: Part = Part {
    repeats: true,
    ..file("edit", "A new text for one file of the method named, under the file name that /v1/spec gives it")
};
const ENTRIES: Part = file("entries", "JSON with `values` that the dataset lacks, and rows for its `sample_map`");
const TEST: &[Part] = &[DATASET, TABLE, SPEC, EDIT, ENTRIES];

const PLAIN: Route = Route {
    verbs: Verbs::Get,
    path: "/",
    summary: "The web page",
    parameters: &[],
    parts: &[],
    gives: &[HTML],
    computes: false,
    answer: page::index,
};
const WORK: Route = Route { verbs: Verbs::Post, gives: &[JSON], computes: true, ..PLAIN };

pub static ROUTES: &[Route] = &[
    Route {
        path: "/v1/check",
        summary: "Compute and judge a test. Any verdict is a 200. An export of several locations gives a list",
        parameters: &[METHOD, NAME, LOCATION, REGULATION, CATEGORY, BRIEF, STRICT, UNITS],
        parts: TEST,
        answer: answers::check,
        ..WORK
    },
    Route {
        path: "/v1/explain",
        summary: "Derive one value or check, down to the input cells",
        parameters: &[
            text("value", "The name of a value or limit; give this or `check`"),
            text("check", "The id of a check"),
            text("run", "Only in this run"),
            text("blank", "Only in this blank"),
            text("fraction", "Only in this fraction"),
            text("analyte", "Only for this analyte"),
            text("table", "Only in this table"),
            text("row", "Only in this row of a table, counted from 1"),
            METHOD,
            NAME,
            LOCATION,
            REGULATION,
            CATEGORY,
            UNITS,
        ],
        parts: TEST,
        answer: answers::explain,
        ..WORK
    },
    Route {
        path: "/v1/report",
        summary: "A test's report as a page, a workbook or a table",
        parameters: &[format(&["html", "xlsx", "csv"]), METHOD, NAME, LOCATION, REGULATION, CATEGORY, UNITS],
        parts: TEST,
        gives: &[HTML, WORKBOOK, CSV],
        answer: answers::report,
        ..WORK
    },
    Route {
        verbs: Verbs::Either,
        path: "/v1/diff",
        summary: "Compare two specs by meaning, and by their effect on a posted test",
        parameters: &[
            text("old", "ID or ID@VERSION, unless the part `old` is sent"),
            text("new", "The same, for the spec that it is compared with. Any `edit` is to this one"),
            format(&["json", "markdown", "html"]),
            NAME,
            LOCATION,
            CATEGORY,
            UNITS,
        ],
        parts: &[DATASET, TABLE, file("old", SPEC.meaning), file("new", SPEC.meaning), EDIT, ENTRIES],
        gives: &[JSON, MARKDOWN, HTML],
        answer: answers::diff,
        ..WORK
    },
    Route {
        path: "/v1/lint",
        summary: "Find what is wrong in a spec. A spec with faults is a 200 that lists them",
        parameters: &[METHOD, NAME],
        parts: &[SPEC, EDIT],
        answer: answers::lint,
        ..WORK
    },
    Route {
        verbs: Verbs::Either,
        path: "/v1/template",
        summary: "An empty dataset to fill in",
        parameters: &[
            METHOD,
            text("regulation", "ID[@VERSION] of a regulation, whose inputs and categories it has room for too"),
            format(&["xlsx", "csv", "yaml"]),
            text("runs", "How many runs it has room for; by default 3"),
            text("analytes", "The analytes that it has room for, with commas between them; by default all"),
            UNITS,
        ],
        parts: &[SPEC, EDIT],
        gives: &[WORKBOOK, CSV, YAML],
        answer: answers::template,
        ..WORK
    },
    Route {
        path: "/v1/methods",
        summary: "The methods and versions that are known",
        gives: &[JSON],
        answer: answers::methods,
        ..PLAIN
    },
    Route {
        verbs: Verbs::Get,
        path: "/v1/spec",
        summary: "The name and text of each file that goes into a method",
        parameters: &[THE_METHOD],
        answer: answers::spec,
        ..WORK
    },
    Route {
        verbs: Verbs::Get,
        path: "/v1/schema",
        summary: "The JSON Schema of one method's datasets, or of one of the formats",
        parameters: &[
            METHOD,
            Parameter {
                choices: &["spec", "dataset", "result", "error"],
                ..text("of", "A format; give this or `method`")
            },
        ],
        answer: answers::schema,
        ..WORK
    },
    Route {
        path: "/healthz",
        summary: "Whether the server is up. It answers however busy the workers are",
        gives: &[JSON],
        answer: answers::health,
        ..PLAIN
    },
    Route { verbs: Verbs::Get, path: "/openapi.json", summary: "This description", answer: openapi::document, ..WORK },
    PLAIN,
    Route {
        path: "/page/{file}",
        summary: "A script, style, list or example of the web page",
        gives: &["text/plain", "text/javascript", "text/css", "image/svg+xml", JSON],
        answer: page::file,
        ..PLAIN
    },
    Route {
        path: "/page/identify",
        summary: "Whether a file that is dropped on the web page is a dataset, and which tests it holds",
        parameters: &[NAME],
        parts: &[DATASET],
        answer: page::identify,
        ..WORK
    },
    Route {
        path: "/page/wanted",
        summary: "The values that a test's report asks for, with their units, choices and places",
        parameters: &[METHOD, LOCATION, REGULATION, CATEGORY, UNITS],
        parts: TEST,
        answer: page::wanted,
        ..WORK
    },
    Route {
        path: "/page/dataset",
        summary: "A dataset with its tables and entries merged in",
        parameters: &[format(&["xlsx", "yaml", "csv", "json"]), METHOD, LOCATION, REGULATION, CATEGORY, UNITS],
        parts: TEST,
        gives: &[WORKBOOK, YAML, CSV, JSON],
        answer: page::dataset,
        ..WORK
    },
];
