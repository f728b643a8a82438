//! `convert`

use serde_json::{Value, json};

use super::{as_read, first_error};
use crate::support::{Folder, files_in, read, snapshot};

const FORMATS: [&str; 4] = ["xlsx", "csv", "json", "yaml"];

/// Synthetic, with all that a format could lose.
const AWKWARD: &str = r#"
format: 1
method: 0060@1996
about:
  facility: "=HYPERLINK(\"x\")"
  phone: "+1 555"
  sign: "-"
  handle: "@plant"
  quote: "'=1, \"so\"; it is"
  unit: "1.10"
  answer: "no"
  lines: "one\ntwo: é"
options: {non_detects: half}
test: {meter_factor: "1.000", static_pressure: -0.50 inH2O, nozzle_readings: [0.250 in, 6.35 mm]}
runs:
  - {id: "01", meter_volume: "1,084.50 ft3", total_mass: {Pb: 1.20E-3 mg}, fractions: {3C: absent}}
  - {id: "1.10", meter_volume: "2,4 m3", exclude: "=broke"}
  - {id: Run 3}
blanks:
  - {id: field}
  - {id: Trip, kind: field}
limits:
  - {name: "-Lead, Cd", analytes: [Pb], result: concentration, max: 0.20 mg/dscm, significant_figures: 2}
waivers:
  - {check: isokinetic, run: "1.10", reason: "+5 % was accepted"}
reported:
  - {name: total_mass, run: "01", analyte: Pb, value: 1.200 ug}
"#;

fn results(folder: &Folder, file: &str) -> Value {
    let mut result = folder.run(&["check", file, "--format", "json"]).json();
    result.as_object_mut().unwrap().remove("dataset").unwrap();
    for check in result["checks"].as_array_mut().unwrap() {
        check.as_object_mut().unwrap().remove("sources");
    }
    result
}

#[test]
fn every_example_passes_through_every_format_with_the_same_results() {
    for example in files_in("examples", ".yaml") {
        let folder = Folder::new();
        let wanted = results(folder.write("start.yaml", read(&example)), "start.yaml");
        let mut from = "start.yaml".to_string();
        for format in FORMATS {
            let to = format!("copy.{format}");
            folder.run(&["convert", &from, "-o", &to]).exits(0);
            assert!(results(&folder, &to) == wanted, "{example} as {format}");
            from = to;
        }
        let by_another_reader: Value = serde_yaml::from_str(&folder.read("copy.yaml")).unwrap();
        assert!(by_another_reader == serde_json::from_str::<Value>(&folder.read("copy.json")).unwrap(), "{example}");
    }
}

#[test]
fn text_ids_and_printed_digits_survive() {
    let folder = Folder::new();
    let (start, _) = as_read(folder.write("start.yaml", AWKWARD), &["start.yaml"]);
    for format in FORMATS {
        let file = format!("copy.{format}");
        folder.run(&["convert", "start.yaml", "-o", &file]).exits(0);
        let (copy, _) = as_read(&folder, &[&file]);
        for part in ["method", "about", "options", "test", "limits", "waivers", "reported"] {
            assert_eq!(copy[part], start[part], "{part} as {format}");
        }
        assert_eq!([0, 1, 2].map(|run| &copy["runs"][run]["id"]), ["01", "1.10", "Run 3"], "{format}");
        assert_eq!(copy["runs"][1]["exclude"], "=broke");
        assert_eq!(copy["runs"][0]["fractions"], json!({"3C": "absent"}));
        assert_ne!(copy["blanks"][0]["kind"], "field");
        assert_eq!(copy["blanks"][1], json!({"id": "Trip", "kind": "field"}));
    }
    assert_eq!(serde_yaml::from_str::<Value>(&folder.read("copy.yaml")).unwrap(), start);
    let table = folder.read("copy.csv");
    for cell in csv::Reader::from_reader(table.as_bytes())
        .records()
        .flat_map(|record| record.unwrap().iter().map(String::from).collect::<Vec<_>>())
    {
        assert!(!cell.starts_with(['=', '+', '-', '@']) || cell.parse::<f64>().is_ok(), "{cell}");
    }
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(folder.path("copy.xlsx")).unwrap();
    assert!(calamine::Reader::worksheet_formula(&mut book, "Test").unwrap().is_empty());
    snapshot("files/awkward-yaml", &folder.read("copy.yaml"));
}

#[test]
fn what_a_format_cannot_hold_is_refused_and_no_input_is_written_over() {
    let folder = Folder::new();
    let dataset = "format: 1\nmethod: M29@1996\nruns: [{id: \"1\", points: [{}, {stack_temperature: 300 degF}]}]\n";
    let run = folder.write("start.yaml", dataset).run(&["convert", "start.yaml", "-o", "copy.csv"]).exits(2);
    assert!(run.err.contains("cannot hold") && !folder.path("copy.csv").exists(), "{}", run.err);
    folder.run(&["convert", "start.yaml", "-o", "./start.yaml"]).exits(2);
    folder.run(&["convert", "start.yaml", "-o", "copy.pdf"]).exits(2);
    assert_eq!(folder.read("start.yaml"), dataset);
    assert_eq!(as_read(&folder, &["start.yaml", "--method", "0060@1996"]).0["method"], "0060@1996");
}

#[test]
fn a_table_typed_by_hand_is_a_dataset_whatever_its_name() {
    let table = "Unit 2, May\n\nRUN 1;Run 2;Field blank;Unit;Test;NAME;Fraction;Analyte;Remarks\n;;;;1;format\n;;;;M29@1996;Method\n\
        ;;;;14.05.1998;date\n1\u{a0}084,5;2,4 m3;;ft³;;Meter Volume;;;reread\n< 0,2;;0,1;µg;;mass;front half;LEAD\n";
    let (dataset, notices) = as_read(Folder::new().write("upload", table), &["upload"]);
    let lead = |mass: &str| json!({"front half": {"mass": {"LEAD": mass}}});
    let runs = json!([{"id": "1", "Meter Volume": "1084.5 ft³", "fractions": lead("<0.2 µg")}, {"id": "2", "Meter Volume": "2.4 m3"}]);
    assert_eq!(dataset["runs"], runs);
    assert_eq!(dataset["blanks"], json!([{"id": "Field blank", "kind": "field", "fractions": lead("0.1 µg")}]));
    assert!(notices.contains("`Remarks`"), "{notices}");
}

#[test]
fn a_value_that_went_astray_in_a_table_is_refused_at_its_cell() {
    for (header, rows, code, cell) in [
        ("Run 1", ",%,,9", "missing-key", "D4"),
        ("Rnu 1", "oxygen,%,,9", "unknown-key", "D1"),
        ("Run 1", "oxygen,%,,9\noxygen,%,,8", "repeated-key", "D5"),
        ("Run 1", "oxygen,%,,9,1", "ambiguous-number", "D4"),
        ("Run 1", "oxygen,,,9", "missing-unit", "D4"),
        ("Run 1", "oxygn,%,,9", "unknown-key", "A4"),
        ("Run 1", "date,,,1998-05-14", "wrong-place", "D4"),
        ("Run 1,Run 1", "oxygen,%,,9", "repeated-name", "E1"),
    ] {
        let table = format!("Name,Unit,Test,{header}\nformat,,1\nmethod,,M29@1996\n{rows}\n");
        let error = first_error(Folder::new().write("test.csv", table), &["test.csv"]);
        assert_eq!([&error["code"], &error["cell"]], [code, cell], "{rows}: {error}");
    }
    let error = first_error(Folder::new().write("lab.csv", read("tests/data/files/cases/long.csv")), &["lab.csv"]);
    assert!(error["help"].as_str().unwrap().contains("--with"), "{error}");
}
