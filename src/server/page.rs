//! The web page's files, which are part of the binary.

use include_dir::{Dir, File, include_dir};
use serde_json::json;

use super::call::Call;
use super::reply::{HTML, Reply};
use crate::export::{self, FileKind};
use crate::source::{Error, Problem, Span, decode};

static WEB: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/server/web");
static EXAMPLES: Dir = include_dir!("$CARGO_MANIFEST_DIR/examples");
const CSS: &str = "text/css; charset=utf-8";

pub fn index(_: &Call) -> Result<Reply, Error> {
    Ok(Reply::of(HTML, include_str!("web/index.html")))
}

fn name_of<'a>(file: &'a File) -> &'a str {
    file.path().to_str().unwrap_or_default()
}

fn examples() -> impl Iterator<Item = &'static File<'static>> {
    EXAMPLES.files().filter(|file| name_of(file).ends_with(".yaml") || name_of(file).ends_with(".xml"))
}

pub fn file(call: &Call) -> Result<Reply, Error> {
    let name = call.leaf.as_str();
    let media_type = match name.rsplit('.').next() {
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => CSS,
        Some("svg") => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    };
    match name {
        "report.css" => Ok(Reply::of(CSS, crate::report::html::STYLE)),
        "examples.json" => {
            let mut fullest_first: Vec<&File> = examples().collect();
            fullest_first
                .sort_by_key(|file| (name_of(file).ends_with(".xml"), std::cmp::Reverse(file.contents().len())));
            Ok(Reply::json(&fullest_first.into_iter().map(name_of).collect::<Vec<_>>()))
        }
        _ => (WEB.files().chain(examples()).find(|file| name_of(file) == name))
            .map(|file| Reply::of(media_type, file.contents()))
            .ok_or_else(|| Error::request(Problem::unknown("file", name, Span::NOWHERE, []))),
    }
}

/// A dataset with faults is still a dataset: its report will say what they are.
pub fn identify(call: &Call) -> Result<Reply, Error> {
    let file = call.dataset()?;
    let datasets = crate::import::read(&file.name, &file.bytes, None);
    let location = |dataset: &crate::dataset::Dataset| {
        Some(dataset.name().strip_prefix(&*file.name)?.strip_prefix(" (")?.strip_suffix(')')?.to_string())
    };
    Ok(Reply::json(&json!({
        "is_table": datasets.is_err() && is_table(&file.name, &file.bytes),
        "locations": datasets.iter().flatten().filter_map(location).collect::<Vec<_>>(),
    })))
}

pub fn wanted(call: &Call) -> Result<Reply, Error> {
    Ok(Reply::json(&export::wanted(&call.outcome()?, call.units)))
}

pub fn dataset(call: &Call) -> Result<Reply, Error> {
    let (ending, method) = (call.parameter("format").unwrap_or("xlsx"), call.choice()?);
    let (dataset, tables) = call.completed(crate::import::only(call.datasets()?)?, &method)?;
    let kind = FileKind::of(ending)?;
    Ok(Reply::of(kind.media_type(), export::convert(&call.methods, &dataset, &method, &tables, kind)?.bytes))
}

fn is_table(name: &str, bytes: &[u8]) -> bool {
    let is_named_as_text =
        [".yaml", ".yml", ".json", ".xml"].iter().any(|ending| name.to_lowercase().ends_with(ending));
    let reads_as_text = || decode(name, bytes).is_ok_and(|text| text.lines().any(|line| line.starts_with("format:")));
    !is_named_as_text && !reads_as_text() && crate::import::form::is_other_table(name, bytes)
}
