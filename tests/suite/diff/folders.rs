//! Which files each side is read from, whole folders, and regulations.

use serde_json::{Value, json};

use super::fields;
use crate::support::{Folder, read, replaced};

const DRAFT: &str = "format: 1\nrelease: 2\nmethod: M29\nversion: draft\ntitle: Invented\neffective: 2023-05-30\nsource: None\nextends: M29@2023\n";
const ALLOWANCE: &str = "constants.front_half_allowance";

fn lower_the_allowance(folder: &Folder, top: &str) {
    let blanks = format!("{top}/shared/multi-metals/blanks.yaml");
    folder.write(&blanks, replaced(&folder.read(&blanks), "1.4 ug/in2", "1.2 ug/in2"));
}

fn json_of(folder: &Folder, arguments: &[&str], code: i32) -> Value {
    folder.run(&[&["diff", "--format", "json"], arguments].concat()).exits(code).json()
}

/// `drafts` holds a draft, and an edited copy of a module that only the bundled versions beneath it name.
fn drafts() -> Folder {
    let folder = Folder::new();
    for path in crate::support::files_below("methods/shared/multi-metals") {
        folder.write(&path.replacen("methods", "drafts", 1), read(&path));
    }
    folder.write("drafts/draft.yaml", DRAFT);
    lower_the_allowance(&folder, "drafts");
    folder
}

#[test]
fn a_draft_takes_the_modules_of_its_own_folder_and_the_other_side_does_not() {
    let folder = drafts();
    folder.write("drafts/broken.yaml", "version: [").write("drafts/namesake.yaml", DRAFT);
    let found = json_of(&folder, &["M29@2023", "drafts/draft.yaml"], 1);
    assert_eq!(fields(&found["changes"], &["rule", "direction"]), [format!("{ALLOWANCE} subtracts_less")]);
    folder.write("draft.yaml", DRAFT);
    json_of(&folder, &["M29@2023", "draft.yaml"], 0);
    assert_eq!(json_of(&folder, &["draft.yaml", "drafts/draft.yaml"], 1)["changes"][0]["rule"], ALLOWANCE);
}

#[test]
fn a_folder_beside_one_spec_stands_for_its_version_of_it() {
    assert_eq!(json_of(&drafts(), &["0060@1996", "drafts"], 1)["changes"][0]["rule"], ALLOWANCE);
}

#[test]
fn it_says_when_both_sides_are_the_same_files() {
    let folder = drafts();
    let same = ["diff", "M29@draft", "./drafts/draft.yaml", "--methods", "drafts"];
    assert!(folder.run(&same).exits(0).out.contains("Both sides are the same files"));
    folder.write("drafts/copy.yaml", DRAFT);
    assert_eq!(json_of(&folder, &["drafts/copy.yaml", "drafts/draft.yaml"], 0)["same_files"], false);
}

#[test]
fn a_shared_change_is_told_once_with_the_versions_that_it_reaches() {
    let folder = Folder::new();
    ["old", "new"].iter().for_each(|name| drop(folder.run(&["methods", "--export", name]).exits(0)));
    lower_the_allowance(&folder, "new");
    std::fs::remove_dir_all(folder.path("new/M11")).unwrap();
    // The filter's blank of 20 ug is above either allowance for its 10 in2: 14 ug, and 12 ug.
    let test = "format: 1\nmethod: M29@1996\ntest: {filter_area: 10 in2}\n\
        runs: [{id: A, fractions: {1A: {mass: {Pb: 100 ug}}, 2A: {mass: {Pb: 0 ug}}}}]\n\
        blanks: [{id: B, fractions: {1A: {mass: {Pb: 20 ug}}}}]\n";
    folder.write("tests/a.yaml", test).write("tests/b.yaml", read("examples/m12-2014.yaml"));
    let found = json_of(&folder, &["old", "new", "--on", "tests"], 1);
    assert_eq!(fields(&found["changes"], &["rule"]), [ALLOWANCE]);
    assert_eq!(found["changes"][0]["versions"], json!(["0060@1996", "M29@1996", "M29@2023"]));
    let specs = fields(&found["specs"], &["name", "kind"]);
    for wanted in ["M29@2023 changed", "M11@2014 removed", "M12@2014 same", "60-KK@2024 same"] {
        assert!(specs.iter().any(|spec| spec == wanted), "{wanted}: {specs:?}");
    }
    let total =
        crate::support::find(&found["datasets"][0], "values", "total_mass", &json!({"run": "A", "analyte": "Pb"}))
            .unwrap();
    assert_eq!([&total["old"]["value"], &total["new"]["value"]], [86.0, 88.0]);
    assert_eq!(found["datasets"][1]["values"], json!([]));
}

#[test]
fn a_later_regulation_need_not_load_on_an_earlier_releases_methods() {
    let folder = Folder::new();
    folder.run(&["methods", "--export", "first", "--release", "1"]).exits(0);
    assert_eq!(json_of(&folder, &["first", "./first"], 0)["same_files"], true);
}

#[test]
fn a_regulation_is_compared_by_its_own_rules_and_put_on_each_datasets_method() {
    let folder = Folder::new();
    let stricter = replaced(&read("methods/regulations/60-KK/2024.yaml"), "max: 0.40 mg/dscm", "max: 0.20 mg/dscm");
    folder.write("kk.yaml", replaced(&stricter, "allowed: [M12, M29]", "allowed: [M29, M12]"));
    folder.write("test.yaml", "format: 1\nmethod: M12@2014\nruns: [{id: A, concentration: 0.3 mg/dscm}]\n");
    let found = json_of(&folder, &["60-KK@2024", "kk.yaml", "--on", "test.yaml", "--category", "grid casting"], 1);
    assert_eq!(fields(&found["changes"], &["rule", "direction"]), ["limits.grid_casting stricter"]);
    assert_eq!([&found["changes"][0]["example"]["old"], &found["changes"][0]["example"]["new"]], ["pass", "fail"]);
    let limit = &found["datasets"][0]["limits"][0];
    assert_eq!(
        [&limit["old"]["status"], &limit["new"]["status"], &limit["causes"][0]],
        ["pass", "fail", "limits.grid_casting"]
    );
    assert!(folder.run(&["diff", "60-KK@2024", "kk.yaml", "--on", "test.yaml"]).exits(2).err.contains("category"));
    assert!(folder.run(&["diff", "M12@2014", "kk.yaml"]).exits(2).err.contains("one is a method and one a regulation"));
}

#[test]
fn a_datasets_regulation_applies_under_both_methods() {
    let folder = Folder::new();
    folder.write(
        "half.yaml",
        DRAFT.replace("M29", "M12") + "equations: {concentration: {formula: total_mass / standard_volume / 2}}\n",
    );
    let run = "runs: [{id: A, total_mass: 600 ug, standard_volume: 1 dscm}]";
    folder.write("test.yaml", format!("format: 1\nregulation: {{id: 60-KK, category: grid casting}}\n{run}\n"));
    let limit = &json_of(&folder, &["M12@2023", "half.yaml", "--on", "test.yaml"], 1)["datasets"][0]["limits"][0];
    assert_eq!([&limit["old"]["value"], &limit["new"]["value"]], [0.6, 0.3]);
    assert_eq!([&limit["old"]["status"], &limit["new"]["status"]], ["fail", "pass"]);
}
