//! Records the YAML events of the bundled specs, so that the binary need not parse them.

#[allow(dead_code, reason = "only its recorder is used here")]
#[path = "src/document/event.rs"]
mod event;

use std::path::Path;
use std::{fs, io};

fn record_folder(folder: &Path, recordings: &Path) -> io::Result<()> {
    for entry in walkdir::WalkDir::new(folder).follow_links(true) {
        let path = entry?.into_path();
        let target = recordings.join(path.strip_prefix(folder).map_err(io::Error::other)?);
        if path.is_dir() {
            fs::create_dir_all(target)?;
            continue;
        }
        // Reading tidies these away, which would move every place. Such a file is parsed when it is used.
        let text = fs::read_to_string(&path).ok().filter(|text| !text.contains(['\r', '\u{feff}', '\u{a0}', '\u{1a}']));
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
    record_folder(Path::new("methods"), &recordings)
}
