//! Names that only the dataset's map can explain.

use serde_json::json;

use super::laboratory::{WITH, merged};
use super::{TWO_RUNS, as_read, first_error};
use crate::support::Folder;

const TABLE: &str = "Sample,Analyte,Result (ug)
S-101,Pb,12\nS-101,Hg,2\nRun 2 Filter,Pb,8\nRun 2 Container 3,Pb,<0.5\nAudit,Pb,99\nB-9,Pb,1\n";
const MAP: &str = "sample_map:
  - {name: S-101, run: 1, fraction: Front half}
  - {name: Run 2 Filter, run: 2, fraction: 1A, sum: yes}
  - {name: Run 2 Container 3, run: 2, fraction: 1A, sum: yes}
  - {name: Audit, skip: yes}
  - {name: B-9, blank: field, fraction: 2A}
";

fn folder(field: &str, table: &str) -> Folder {
    let folder = Folder::new();
    folder.write("field.yaml", field).write("lab.csv", table);
    folder
}

#[test]
fn the_error_lists_each_name_once_with_the_choices_and_the_map_to_fill_in() {
    let folder = folder(TWO_RUNS, TABLE);
    let unmapped = &first_error(&folder, &WITH)["unmapped"];
    let names: Vec<_> =
        unmapped["names"].as_array().unwrap().iter().map(|one| json!([one["name"], one["run"]])).collect();
    let wanted =
        json!([["S-101", null], ["Run 2 Filter", "2"], ["Run 2 Container 3", "2"], ["Audit", null], ["B-9", null]]);
    assert_eq!(json!(names), wanted);
    assert_eq!([&unmapped["runs"], &unmapped["blanks"]], [&json!(["1", "2"]), &json!(["reagent", "field"])]);
    assert!(unmapped["fractions"].as_array().unwrap().iter().any(|choice| choice["id"] == "Front half"));

    let printed = folder.run(&[&["check"][..], &WITH].concat()).exits(2).err;
    assert!(!printed.contains("3A"), "{printed}");
    // As printed, the map is valid, and places no result.
    folder.write("field.yaml", format!("{TWO_RUNS}{}", &printed[printed.find("sample_map:\n").unwrap()..]));
    assert_eq!(first_error(&folder, &WITH)["unmapped"], *unmapped);
}

#[test]
fn a_map_places_sums_and_skips_from_any_kind_of_dataset() {
    let folder = folder(&format!("{TWO_RUNS}{MAP}"), TABLE);
    folder.run(&["convert", "field.yaml", "-o", "field.xlsx"]).exits(0);
    for field in ["field.yaml", "field.xlsx"] {
        let (dataset, _) = as_read(&folder, &[field, "--with", "lab.csv"]);
        assert_eq!(
            dataset["runs"][0]["fractions"],
            json!({"1A": {"mass": {"Pb": "12 ug"}}, "1B": {"mass": {"Hg": "2 ug"}}})
        );
        assert_eq!(dataset["runs"][1]["fractions"], json!({"1A": {"mass": {"Pb": "8 ug + <0.5 ug"}}}));
        assert_eq!(
            dataset["blanks"],
            json!([{"id": "field", "kind": "field", "fractions": {"2A": {"mass": {"Pb": "1 ug"}}}}])
        );
    }
    folder.run(&[&["convert", "-o", "whole.xlsx"][..], &WITH].concat()).exits(0);
    let result = folder.run(&["check", "whole.xlsx", "--format", "json"]).json();
    let values = result["values"].as_array().unwrap();
    let sum = values.iter().find(|value| value["name"] == "mass" && value["at"]["run"] == "2").unwrap();
    assert_eq!([&sum["value"], &sum["detection"]], [&json!(8.5), &json!("DLL")]);
}

#[test]
fn a_sum_that_lacks_a_part_is_refused() {
    let folder = folder(&format!("{TWO_RUNS}{MAP}"), &TABLE.replace("Run 2 Filter,Pb,8\n", ""));
    let error = first_error(&folder, &WITH);
    assert!(error["message"].as_str().unwrap().contains("none for the part `Run 2 Filter`"), "{error}");
}

#[test]
fn a_location_or_a_note_can_be_skipped() {
    let field =
        format!("{TWO_RUNS}sample_map: [{{name: Inlet, skip: yes}}, {{name: One bottle was lost., skip: yes}}]\n");
    for table in [
        "Location,Run,Fraction,Lead (ug)\nInlet,1,1A,900\nOutlet,1,1A,9\n",
        "Sample,Lead (ug)\nInlet Run 1 FH,900\nOutlet Run 1 FH,9\nOne bottle was lost.\n",
        "Sample,Lead (ug)\nInlet\nRun 1 FH,900\nOutlet\nRun 1 FH,9\n",
    ] {
        assert_eq!(merged(&field, table).0["runs"][0]["fractions"], json!({"1A": {"mass": {"Pb": "9 ug"}}}), "{table}");
    }
}

#[test]
fn a_table_of_another_location_than_an_earlier_one_is_refused() {
    let folder = folder(TWO_RUNS, "Sample,Lead (ug)\nOutlet Run 1 FH,9\n");
    folder.write("other.csv", "Sample,Lead (ug)\nInlet Run 2 FH,900\n");
    let error = first_error(&folder, &[&WITH[..], &["--with", "other.csv"]].concat());
    assert_eq!([&error["code"], &error["file"]], ["conflict", "other.csv"]);
}
