//! `diff`, on edits to an invented method and on the bundled ones.

mod commands;
mod effects;
mod examples;
mod folders;
mod meaning;
mod regulations;

use serde_json::Value;

use crate::support::{Folder, Run, read, replaced};

type Edits<'a> = &'a [(&'a str, &'a str)];

fn edited(path: &str, edits: Edits) -> String {
    edits.iter().fold(read(path), |text, (old, new)| {
        replaced(&text, old, new);
        text.replace(old, new)
    })
}

/// Holds `old.yaml`, `new.yaml` with every match of each edit made, and the dataset `kiln.yaml`.
fn folder(edits: Edits) -> Folder {
    let folder = Folder::new();
    folder.write("old.yaml", read("tests/data/diff/soot.yaml"));
    folder.write("new.yaml", edited("tests/data/diff/soot.yaml", edits));
    folder.write("kiln.yaml", read("tests/data/diff/kiln.yaml"));
    folder
}

fn diff(folder: &Folder, more: &[&str]) -> Run {
    folder.run(&[&["diff", "old.yaml", "new.yaml"], more].concat())
}

/// Each item of a list, as the texts of these fields, joined by spaces.
fn fields(list: &Value, names: &[&str]) -> Vec<String> {
    let line = |item: &Value| names.iter().filter_map(|name| item[name].as_str()).collect::<Vec<_>>().join(" ");
    list.as_array().unwrap_or_else(|| panic!("no list: {list}")).iter().map(line).collect()
}
