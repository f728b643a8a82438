//! An edited spec never passes for the bundled one.

use std::io::Read;

use serde_json::{Value, json};

use crate::support::{Folder, files_below, read, replaced};

/// Its one run is far from isokinetic.
const TEST: &str = "format: 1\nmethod: M29@2023\nruns: [{id: A, isokinetic: 60 %}]\n";

/// `edited` holds a copy of one shared module, and nothing else.
fn with_module(edit: impl Fn(String) -> String) -> Folder {
    let folder = Folder::new();
    for path in files_below("methods/shared/isokinetic-train") {
        folder.write(&path.replacen("methods", "edited", 1), edit(read(&path)));
    }
    folder.write("test.yaml", TEST);
    folder
}

fn widened() -> Folder {
    with_module(|text| text.replace("90 % <= isokinetic <= 110 %", "50 % <= isokinetic <= 150 %"))
}

fn result(folder: &Folder, more: &[&str]) -> Value {
    folder.run(&[&["check", "test.yaml", "--format", "json"], more].concat()).json()
}

fn listed(folder: &Folder, methods: &str, id: &str) -> Value {
    let listing = folder.run(&["methods", "--format", "json", "--methods", methods]).exits(0).json();
    listing["methods"].as_array().unwrap().iter().rfind(|method| method["id"] == id).unwrap().clone()
}

#[test]
fn a_result_says_that_its_spec_is_modified_and_in_which_rules() {
    let folder = widened();
    let (bundled, edited) = (result(&folder, &[]), result(&folder, &["--methods", "edited"]));
    assert_eq!([&bundled["verdict"], &bundled["method"]["origin"]], ["invalid", "bundled"]);
    assert_eq!(bundled["engine"], json!({"name": "stackrules", "version": env!("CARGO_PKG_VERSION")}));
    assert_eq!([&edited["verdict"], &edited["method"]["origin"]], ["incomplete", "modified"]);
    assert_eq!(edited["method"]["differs"], json!({"from_release": 2, "rules": ["qc.isokinetic"]}));
    assert_eq!(edited["method"].get("release"), None);
    assert_eq!(result(&folder, &["--methods", "edited", "--brief"])["method"], edited["method"]);
    let entry = listed(&folder, "edited", "M29");
    assert_eq!(
        [&entry["bundled"], &entry["origin"], &entry["sha256"]],
        [&json!(false), &json!("modified"), &edited["method"]["sha256"]]
    );
    assert_eq!(listed(&folder, "edited", "M11")["bundled"], true);
    let hash = &entry["sha256"].as_str().unwrap()[..12];
    let table = folder.run(&["methods", "--methods", "edited"]).out;
    assert!(table.lines().any(|line| ["M29@2023", "modified", hash].iter().all(|word| line.contains(word))), "{table}");
}

#[test]
fn every_report_says_so_beside_the_verdict() {
    let folder = widened();
    let run = |arguments: &[&str]| folder.run(&[arguments, &["test.yaml", "--methods", "edited"]].concat()).out;
    let text = run(&["check"]);
    assert!(text.lines().any(|line| line.starts_with("Verdict") && line.contains("modified spec")), "{text}");
    let mut reports = vec![text, run(&["check", "--format", "csv"]), run(&["check", "--format", "sarif"])];
    for file in ["report.html", "report.csv"] {
        reports.extend([run(&["report", "-o", file]), folder.read(file)]);
    }
    run(&["report", "-o", "report.xlsx"]);
    let mut workbook = zip::ZipArchive::new(std::fs::File::open(folder.path("report.xlsx")).unwrap()).unwrap();
    workbook.by_name("xl/sharedStrings.xml").unwrap().read_to_string(reports.push_mut(String::new())).unwrap();
    for (index, report) in reports.iter().enumerate() {
        assert!(report.contains("modified") && report.contains("qc.isokinetic"), "report {index}");
    }
    assert!(!folder.run(&["check", "test.yaml"]).out.contains("modified"));
}

#[test]
fn the_text_decides_and_not_where_it_lies() {
    let origin = |folder: &Folder| result(folder, &["--methods", "edited"])["method"].take();
    let copy = origin(&with_module(|text| text.replace('\n', "\r\n")));
    assert_eq!([&copy["origin"], &copy["release"]], [&json!("bundled"), &json!(2)]);
    let remarked = origin(&with_module(|text| text + "# A remark\n"));
    assert_eq!([&remarked["origin"], &remarked["differs"]["rules"]], [&json!("modified"), &json!([])]);
    let folder = with_module(|text| text);
    let head =
        "format: 1\nrelease: 2\nmethod: M29\ntitle: Invented\neffective: 2023-05-30\nsource: None\nextends: M29@2023\n";
    for (version, wanted) in [("draft", "custom"), ("\"2023\"", "modified")] {
        folder.write("own.yaml", format!("{head}version: {version}\nremove: [qc.blank_filters]\n"));
        assert_eq!(result(&folder, &["--method", "own.yaml"])["method"]["origin"], wanted);
    }
}

#[test]
fn an_untouched_export_says_which_release_it_is_from() {
    let folder = Folder::new();
    folder.write("test.yaml", TEST).run(&["methods", "--export", "first", "--release", "1"]).exits(0);
    let method = || result(&folder, &["--methods", "first"])["method"].take();
    assert_eq!([&method()["origin"], &method()["release"]], [&json!("modified"), &json!(1)]);
    assert!(folder.run(&["check", "test.yaml", "--methods", "first"]).out.contains("release 1, unedited"));
    assert_eq!(listed(&folder, "first", "M29")["release"], 1);
    let blanks = "first/shared/multi-metals/blanks.yaml";
    folder.write(blanks, replaced(&folder.read(blanks), "1.4 ug/in2", "1.2 ug/in2"));
    assert_eq!(method().get("release"), None);
    assert_eq!(method()["differs"], json!({"from_release": 1, "rules": ["constants.front_half_allowance"]}));
}

#[test]
fn an_edited_regulation_is_told_apart_from_its_method() {
    let folder = Folder::new();
    folder.write("test.yaml", "format: 1\nmethod: M12@2014\nregulation: {id: 60-KK, category: grid casting}\n");
    assert_eq!(result(&folder, &[])["regulation"]["origin"], "bundled");
    folder.write("edited/kk.yaml", replaced(&read("methods/regulations/60-KK/2024.yaml"), "max: 0.40", "max: 4.0"));
    let edited = result(&folder, &["--methods", "edited"]);
    assert_eq!([&edited["method"]["origin"], &edited["regulation"]["origin"]], ["bundled", "modified"]);
    assert_eq!(edited["regulation"]["differs"]["rules"], json!(["limits.grid_casting"]));
    assert!(folder.run(&["check", "test.yaml", "--methods", "edited"]).out.contains("modified regulation"));
}
