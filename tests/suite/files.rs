//! Laboratory tables, datasets as sheets, templates and conversion.

mod deliverables;
mod laboratory;
mod mutations;
mod round_trip;
mod sample_map;
mod template;
mod workbooks;

use serde_json::Value;

use crate::support::Folder;

const TWO_RUNS: &str = "format: 1\nmethod: M29@1996\nruns: [{id: \"1\"}, {id: \"2\"}]\n";

/// A dataset as the engine reads it, and the notices of reading it.
#[track_caller]
fn as_read(folder: &Folder, arguments: &[&str]) -> (Value, String) {
    let run = folder.run(&[&["convert", "-o", "read.json"], arguments].concat()).exits(0);
    (serde_json::from_str(&folder.read("read.json")).unwrap(), run.err)
}

/// The first error of checking these files.
#[track_caller]
fn first_error(folder: &Folder, arguments: &[&str]) -> Value {
    folder.run(&[&["check", "--format", "json"], arguments].concat()).exits(2).json()["errors"][0].clone()
}
