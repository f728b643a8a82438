//! From files of every kind to datasets.

mod ert;
pub mod form;
mod laboratory;
pub mod sheet;

use std::sync::Arc;

pub use self::laboratory::with_table;
use crate::dataset::Dataset;
use crate::document::{parse_json, parse_yaml};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Source, Sources, Span, decode, listed, quoted, sha256};

/// The endings of the files that `check` takes from a folder.
pub const EXTENSIONS: [&str; 10] = ["yaml", "yml", "json", "csv", "tsv", "xlsx", "xlsm", "xls", "ods", "xml"];

/// The datasets in a file: one, unless it is an export of several locations and none is picked.
pub fn read(name: &str, bytes: &[u8], location: Option<&str>) -> Result<Vec<Dataset>, Error> {
    if sheet::is_workbook(bytes) {
        return Ok(vec![form::read(name, bytes)?]);
    }
    let text = decode(name, bytes)?;
    if text.trim_start().starts_with('<') {
        return ert::read(name, bytes, location);
    }
    // The ending only decides which reader says what is wrong with a file that is neither.
    let is_named_so = [".csv", ".tsv"].iter().any(|ending| name.to_ascii_lowercase().ends_with(ending));
    if form::is_delimited(&text) || is_named_so && !text.contains("format:") && !text.starts_with('{') {
        return Ok(vec![form::read(name, bytes)?]);
    }
    Ok(vec![read_text(name, Source::text(name, text), sha256([bytes]))?])
}

/// One line of a stream, numbered from 1. The dataset is named `FILE:LINE`.
pub fn read_line(file: &str, number: usize, bytes: &[u8]) -> Result<Dataset, Error> {
    let name = format!("{file}:{number}");
    read_text(&name, Source::excerpt(file, decode(&name, bytes)?, number), sha256([bytes]))
}

/// JSON or YAML, whatever the file is called.
fn read_text(name: &str, source: Source, sha256: String) -> Result<Dataset, Error> {
    let (source, mut sources) = (Arc::new(source), Sources::default());
    let (text, file) = (source.contents(), sources.add(Arc::clone(&source)));
    let root = match text.trim_start().starts_with('{') {
        // YAML may start with a brace too, and reads JSON that has comments or a last comma.
        true => parse_json(text, file).or_else(|problem| match problem.code {
            Code::Syntax => {
                parse_yaml(text, file).map_err(|other| if other.code == Code::Syntax { problem } else { other })
            }
            _ => Err(problem),
        }),
        false => parse_yaml(text, file),
    };
    match root {
        Ok(root) => Dataset::new(name, sha256, root, sources),
        Err(problem) => Err(Problems::from(problem).into_error(ErrorKind::Dataset, &sources)),
    }
}

/// The one dataset of a file.
pub fn only(mut datasets: Vec<Dataset>) -> Result<Dataset, Error> {
    if datasets.len() == 1 {
        return Ok(datasets.remove(0));
    }
    let names = listed(datasets.iter().map(|dataset| quoted(dataset.name())), "and");
    let problem = Problem::new(Code::Usage, format!("the file holds {} tests: {names}", datasets.len()), Span::NOWHERE);
    Err(Error::request(problem.help("pick one by its location")))
}
