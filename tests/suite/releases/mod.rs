//! Specs that were saved for release 1, as the bundled rules grow.

mod additions;
mod bundled;

use serde_json::Value;

use crate::support::Folder;

/// With release 1's specs in `first`.
fn with_first_release() -> Folder {
    let folder = Folder::new();
    folder.run(&["methods", "--export", "first", "--release", "1"]).exits(0);
    folder
}

/// A user's revision of a bundled version, with no `release`.
fn revision(of: &str, rules: &str) -> String {
    let id = of.split('@').next().unwrap();
    format!(
        "format: 1\nmethod: '{id}'\nversion: plant\ntitle: Invented\neffective: 2099-01-01\nsource: Invented\n\
         extends: {of}\n{rules}\n"
    )
}

/// The one notice that speaks of releases, or nothing.
fn notice(result: &Value) -> String {
    let notices = result["notices"].as_array().unwrap().iter().map(|notice| notice.as_str().unwrap());
    notices.filter(|notice| notice.contains("release 1")).collect()
}
