//! Records the YAML events and the formulas of the bundled specs, so that the binary need not parse them.

#[allow(dead_code, reason = "only its recorder is used here")]
#[path = "src/document/event.rs"]
mod event;

#[allow(dead_code, reason = "only its recorder is used here")]
#[path = "src/expr/tokens.rs"]
mod tokens;

use std::collections::BTreeSet;
use std::path::Path;
use std::{fs, io};

use event::{Event, Events};

/// The keys that hold a formula. One that is missed here is parsed when it is used.
const FORMULAS: [&str; 7] = ["formula", "when", "require", "mass", "cap", "blank", "default"];

fn find_formulas(text: &str, formulas: &mut BTreeSet<String>) {
    let (mut events, mut key) = (Events::parse(text), String::new());
    while let Ok(Some((event, _))) = events.take() {
        let value = if let Event::Scalar(value, _) = &event { value.trim() } else { "" };
        if FORMULAS.contains(&&*key) {
            formulas.insert(value.to_string());
        } else if key == "usual" || key == "value" {
            formulas
                .extend(value.trim_start_matches("up to ").trim_start_matches("from ").split(" to ").map(String::from));
        } else if key == "finding" {
            formulas.extend(value.split('{').filter_map(|piece| Some(piece.split_once('}')?.0.to_string())));
        }
        // A screen's finding names its value.
        formulas.extend(matches!(event, Event::Map(_)).then_some(key));
        key = value.to_string();
    }
}

fn record_folder(folder: &Path, recordings: &Path, formulas: &mut BTreeSet<String>) -> io::Result<()> {
    for entry in walkdir::WalkDir::new(folder).follow_links(true) {
        let path = entry?.into_path();
        let target = recordings.join(path.strip_prefix(folder).map_err(io::Error::other)?);
        if path.is_dir() {
            fs::create_dir_all(target)?;
            continue;
        }
        // Reading tidies these away, which would move every place. Such a file is parsed when it is used.
        let text = fs::read_to_string(&path).ok().filter(|text| !text.contains(['\r', '\u{feff}', '\u{a0}', '\u{1a}']));
        text.iter().for_each(|text| find_formulas(text, formulas));
        text.and_then(|text| event::record(&text)).map_or(Ok(()), |recording| fs::write(target, recording))?;
    }
    Ok(())
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=methods");
    // The web page offers the examples, and the compiler does not see a file that is added to them.
    println!("cargo::rerun-if-changed=examples");
    let recordings = Path::new(&std::env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?).join("recordings");
    if recordings.exists() {
        fs::remove_dir_all(&recordings)?;
    }
    let mut formulas = BTreeSet::new();
    record_folder(Path::new("methods"), &recordings, &mut formulas)?;
    let recorded: Vec<u8> = formulas.iter().filter_map(|formula| tokens::record(formula)).flatten().collect();
    fs::write(recordings.with_file_name("formulas"), recorded)
}
