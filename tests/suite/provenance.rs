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

#[test]
fn a_regulations_amendments_of_its_method_are_among_the_rules_that_differ() {
    let folder = Folder::new();
    folder.write("test.yaml", format!("{TEST}regulation: {{id: 60-KK, category: other}}\n"));
    for (edit, wanted) in [
        ("qc:\n  isokinetic: {severity: note}\n", json!(["qc.isokinetic"])),
        ("qc:\n  isokinetic: {required: null}\n", json!(["qc.isokinetic"])),
        ("remove: [qc.isokinetic]\nqc:\n", json!(["qc.isokinetic"])),
        ("constants: {water_density: {value: 2 g/mL}}\nqc:\n", json!(["constants.water_density"])),
        // The first method that it allows has no such cap.
        ("blank_caps: {mercury: {cap: none}}\nqc:\n", json!(["blank_caps.mercury"])),
        ("qc:\n  isokinetic: {note: A remark.}\n", json!([])),
    ] {
        folder.write("edited/kk.yaml", replaced(&read("methods/regulations/60-KK/2024.yaml"), "qc:\n", edit));
        assert_eq!(result(&folder, &["--methods", "edited"])["regulation"]["differs"]["rules"], wanted, "{edit}");
    }
}

#[test]
fn explain_and_show_say_so_too() {
    let folder = widened();
    let run =
        |arguments: &[&str], format| folder.run(&[arguments, &["--methods", "edited", "--format", format]].concat());
    let (explain, show) = (["explain", "test.yaml", "isokinetic", "--check"], ["show", "M29@2023"]);
    for text in [run(&explain, "text").out, run(&show, "text").out, run(&show, "markdown").out] {
        assert!(text.contains("is modified: it differs from the bundled spec in qc.isokinetic"), "{text}");
    }
    assert_eq!(
        [&run(&explain, "json").json()["origin"], &run(&show, "json").json()["method"]["origin"]],
        ["modified"; 2]
    );
}

#[test]
fn diff_gives_each_sides_origin() {
    let folder = widened();
    folder.run(&["methods", "--export", "base"]).exits(0);
    let sides = ["diff", "M29@2023", "base/M29/2023", "--methods", "edited"];
    let found = folder.run(&[&sides[..], &["--format", "json"]].concat()).exits(1).json();
    assert_eq!([&found["old"]["origin"], &found["new"]["origin"]], ["modified", "bundled"]);
    assert!(folder.run(&sides).out.starts_with("M29@2023 (modified) → M29@2023 (bundled, base"));
    let both = folder.run(&["diff", "M29@1996", "M29@2023", "--methods", "edited", "--format", "markdown"]).out;
    assert!(both.starts_with("## M29@1996 (modified) → M29@2023 (modified)") && both.contains("qc.isokinetic"));
    let folders = folder.run(&["diff", "base", "edited"]).out;
    assert!(folders.lines().any(|line| line.contains("modified on the new side: 0060@1996")), "{folders}");
}

#[test]
fn a_table_and_a_log_say_that_a_spec_or_a_regulation_is_custom() {
    let folder = Folder::new();
    let head = "format: 1\nrelease: 2\nversion: own\ntitle: Invented\neffective: 2020-01-01\nsource: None\n";
    folder.write("test.yaml", TEST).write("method.yml", format!("{head}method: M29\nextends: M29@2023\n"));
    folder.write("permit.yml", format!("{head}regulation: P\nmethods: {{allowed: M29, cite: §1}}\n"));
    for (option, file, name) in [("--method", "method.yml", "M29@own"), ("--regulation", "permit.yml", "P@own")] {
        let log = folder.run(&["check", "test.yaml", option, file, "--format", "sarif"]).out;
        folder.run(&["report", "test.yaml", option, file, "-o", "report.csv"]);
        assert!([log, folder.read("report.csv")].iter().all(|text| text.contains(&format!("{name} is custom"))));
    }
}

#[test]
fn a_draft_that_is_named_alone_says_what_it_leaves_unused() {
    let folder = widened();
    let draft = "format: 1\nrelease: 2\nmethod: M29\nversion: d\ntitle: Invented\neffective: 2020-01-01\nsource: None
extends: M29@2023\n";
    folder.write("edited/draft.yaml", draft).write("draft.yaml", draft);
    let advice = "add --methods edited";
    let alone = result(&folder, &["--method", "edited/draft.yaml"]);
    assert_eq!((&alone["verdict"], alone["notices"].to_string().matches(advice).count()), (&json!("invalid"), 1));
    assert!(folder.run(&["test", "edited/draft.yaml"]).exits(0).err.contains(advice));
    assert!(folder.run(&["show", "edited/draft.yaml"]).exits(0).err.contains(advice));
    let with_them = result(&folder, &["--method", "edited/draft.yaml", "--methods", "edited"]);
    assert_eq!(with_them["verdict"], "incomplete");
    for result in [with_them, result(&folder, &["--method", "draft.yaml"])] {
        assert!(!result["notices"].to_string().contains("--methods"));
    }
}

#[test]
fn an_export_lists_what_it_wrote() {
    let folder = Folder::new();
    let export = |more: &[&str]| folder.run(&[&["methods", "--format", "json", "--export"], more].concat()).json();
    let first = export(&["first", "--release", "1"]);
    assert!(first["methods"].as_array().unwrap().iter().all(|method| method["release"] == 1), "{first}");
    assert!(first["methods"].as_array().unwrap().contains(&listed(&folder, "first", "M29")));
    assert_eq!(first["regulations"], json!([]));
    export(&["today"]);
    // As in the first release, `bundled` is false for whatever is read from a folder.
    let copy = listed(&folder, "today", "M11");
    assert_eq!([&copy["origin"], &copy["bundled"]], [&json!("bundled"), &json!(false)]);
}

#[test]
fn a_diff_of_regulations_says_that_a_datasets_method_is_modified() {
    let diff =
        ["diff", "63-X@2023", "63-EEE@2024", "--on", "test.yaml", "--category", "existing", "--methods", "edited"];
    let folder = widened();
    let run = |format| folder.run(&[&diff[..], &["--format", format]].concat());
    assert!(run("text").out.contains("M29@2023 is modified"));
    assert_eq!(run("json").json()["datasets"][0]["origin"], json!({"old": "modified", "new": "modified"}));
}
