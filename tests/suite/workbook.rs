//! The live workbook and the table of values.

mod compare;
mod file;
mod libreoffice;
mod random;

use calamine::Data;
use serde_json::{Value, json};

use crate::support::{Folder, files_in, read, replaced, root, run, snapshot};
use file::{Workbook, address};

const FORMULA: &str = "=HYPERLINK(\"x\")";

struct Export {
    workbook: Workbook,
    result: Value,
}

fn dataset(path: &str) -> Value {
    serde_yaml::from_str(&read(path)).unwrap()
}

/// The bytes of a report, and the engine's result.
fn report(dataset: &Value, name: &str, arguments: &[&str]) -> (Vec<u8>, Value) {
    let folder = Folder::new();
    folder.write("test.json", dataset.to_string());
    let written = folder.run(&[&["report", "test.json", "-o", name], arguments].concat());
    assert_ne!(written.code, 2, "{}", written.err);
    let result = folder.run(&[&["check", "test.json", "--format", "json"], arguments].concat()).json();
    (std::fs::read(folder.path(name)).unwrap(), result)
}

fn export(dataset: &Value, arguments: &[&str]) -> Export {
    let (bytes, result) = report(dataset, "report.xlsx", arguments);
    Export { workbook: Workbook(bytes), result }
}

fn table(dataset: &Value, arguments: &[&str]) -> (Vec<csv::StringRecord>, Value) {
    let (bytes, result) = report(dataset, "report.csv", arguments);
    (csv::Reader::from_reader(&bytes[..]).into_records().map(Result::unwrap).collect(), result)
}

/// The examples, among which each version of each method has one.
fn of_every_method() -> Vec<String> {
    let paths = files_in("examples", ".yaml");
    for method in run(&["methods", "--format", "json"]).json()["methods"].as_array().unwrap() {
        let [id, version] = ["id", "version"].map(|key| method[key].as_str().unwrap().to_lowercase());
        assert!(paths.contains(&format!("examples/{id}-{version}.yaml")), "{id}@{version} has no example");
    }
    paths.into_iter().filter(|path| dataset(path).get("runs").is_some()).collect()
}

/// A dataset with a table of 300 rows, and the path of its spec.
fn language() -> (Value, String) {
    let mut edge = dataset("tests/data/workbook/on-the-edge.yaml");
    let row = |index| json!({"heat": format!("{} degF", 60 + index * 7 % 90), "found": format!("{index} mg")});
    edge["test"] = json!({"rows": (1..=300).map(row).collect::<Vec<_>>()});
    (edge, root().join("tests/data/workbook/language.yaml").display().to_string())
}

fn with_formulas_for_text() -> Value {
    let mut test = dataset("tests/data/cases/m29/on-the-threshold.yaml");
    test["runs"][0]["id"] = json!(FORMULA);
    test["about"] = json!({FORMULA: FORMULA});
    test["waivers"][0]["reason"] = json!(FORMULA);
    test["limits"] = json!([{"name": FORMULA, "analytes": ["Pb"], "result": "concentration", "max": "1 mg/dscm"}]);
    test
}

#[test]
fn cells_carry_the_engines_values() {
    for path in of_every_method() {
        let Export { workbook, result } = export(&dataset(&path), &[]);
        assert_eq!(compare::differences(&workbook, &result, &result), [""; 0], "{path}");
    }
}

#[test]
fn every_computed_value_is_a_formula_with_a_citation() {
    let Export { workbook, .. } = export(&dataset("examples/m29-2023.yaml"), &[]);
    let (rows, formulas) = (workbook.rows("Results"), workbook.formulas("Results"));
    let first = rows.iter().position(|row| row[0] == "Test and runs").unwrap();
    let citation = rows[2].iter().position(|heading| heading == "Citation").unwrap();
    for (index, row) in rows.iter().enumerate().skip(first + 1).filter(|(_, row)| row[citation + 1] != Data::Empty) {
        let mut numbers = (0..row.len()).filter(|&column| matches!(row[column], Data::Float(_)));
        assert!(numbers.all(|column| formulas.contains_key(&(index, column))), "{row:?}");
        // The median of an input's runs serves a screen, which cites nothing.
        let needs_none = row[citation + 2] == "as entered" || row[citation + 1].to_string().starts_with("median ");
        assert!(row[citation] != Data::Empty || needs_none, "{row:?}");
    }
}

#[test]
fn inputs_stand_as_the_tester_wrote_them() {
    let (edge, spec) = language();
    let inputs = export(&edge, &["--method", &spec, "--units", "metric"]).workbook.grid("Inputs");
    let outlets = inputs.iter().filter(|(key, found)| key.name == "outlet" && found.data != Data::Empty);
    let outlets: Vec<String> =
        outlets.map(|(key, found)| format!("{}: {} {}", key.column, found.data, key.unit)).collect();
    assert_eq!(outlets, ["Run 1: 34 °C", "Run 2: 105.53 °F", "Run 3: 34.00001 °C"]);
}

#[test]
fn formulas_read_like_the_spec() {
    let (mut edge, spec) = language();
    edge["runs"].as_array_mut().unwrap().truncate(1);
    edge["reported"].as_array_mut().unwrap().truncate(1);
    edge["test"]["rows"].as_array_mut().unwrap().truncate(2);
    let workbook = export(&edge, &["--method", &spec]).workbook;
    let mut text = String::new();
    for (sheet, spec_column) in [("Results", 7), ("Checks", 9)] {
        let rows = workbook.rows(sheet);
        for ((row, column), formula) in
            workbook.formulas(sheet).into_iter().filter(|((_, column), _)| *column < spec_column)
        {
            text += &format!("{sheet}!{} {}\n    ={formula}\n", address(row, column), rows[row][spec_column]);
        }
    }
    snapshot("workbook/formulas", &text);
}

#[test]
fn long_tables_stay_within_excels_limits() {
    let (edge, spec) = language();
    let workbook = export(&edge, &["--method", &spec]).workbook;
    for formula in workbook.sheet_names().iter().flat_map(|sheet| workbook.formulas(sheet).into_values()) {
        assert!(formula.len() < 1000 && formula.matches(',').count() < 255, "{formula}");
    }
}

#[test]
fn the_gravest_finding_stands_beside_the_verdict() {
    let rows = export(&dataset("tests/data/cases/m29/verdict-too-fast.yaml"), &[]).workbook.rows("Summary");
    assert_eq!(rows[4][1], "invalid");
    assert!(rows[4][3].to_string().starts_with("invalid: The run was isokinetic (run "), "{:?}", rows[4]);
}

#[test]
fn the_same_test_gives_the_same_bytes() {
    let test = dataset("examples/m11-2014.yaml");
    assert!(export(&test, &[]).workbook.0 == export(&test, &[]).workbook.0);
}

#[test]
fn users_text_stays_text_in_the_workbook() {
    let workbook = export(&with_formulas_for_text(), &[]).workbook;
    for sheet in workbook.sheet_names() {
        assert!(workbook.formulas(&sheet).values().all(|formula| !formula.contains("HYPERLINK")), "{sheet}");
    }
    assert!(workbook.rows("Summary").iter().any(|row| row[0] == FORMULA));
}

#[test]
fn a_formula_that_cannot_be_live_is_refused_and_nothing_is_written() {
    let spec = read("tests/data/workbook/language.yaml");
    let spec = replaced(&spec, "mean(agreeing(replicates, 0.05 mL))", "mean(last(agreeing(replicates, 0.05 mL), 2))");
    let folder = Folder::new();
    folder.write("spec.yaml", spec).write("test.json", language().0.to_string());
    let refusal = folder.run(&["report", "test.json", "--method", "spec.yaml", "-o", "report.xlsx"]).exits(2).err;
    assert!(refusal.contains("`last(agreeing(replicates, 0.05 mL), 2)` has no spreadsheet formula"), "{refusal}");
    assert!(!folder.path("report.xlsx").exists());
}

#[test]
fn the_table_has_every_value_of_the_result() {
    let (records, result) = table(&dataset("examples/m29-1996.yaml"), &[]);
    let results = records.iter().filter(|record| ["computed", "given"].contains(&&record[12]) && &record[11] == "ok");
    let found: Vec<Value> = results
        .map(|record| {
            json!([record[0], record[1], record[4], record[8].parse::<f64>().unwrap(), record[9], record[10]])
        })
        .collect();
    let text = |value: &Value| value.as_str().unwrap_or_default().to_string();
    let wanted = result["values"].as_array().unwrap().iter().map(|item| {
        json!([
            item["name"],
            text(&item["at"]["run"]),
            text(&item["at"]["analyte"]),
            item["value"],
            item["unit"],
            text(&item["detection"])
        ])
    });
    for (found, wanted) in found.iter().zip(wanted) {
        let [one, other] = [found, &wanted].map(|item| item[3].as_f64().unwrap());
        assert!((one - other).abs() <= 1e-15 * other.abs(), "{found} is not {wanted}");
        assert!([0, 1, 2, 4, 5].iter().all(|&index| found[index] == wanted[index]), "{found} is not {wanted}");
    }
    assert_eq!(found.len(), result["values"].as_array().unwrap().len());
}

#[test]
fn the_table_leaves_what_is_not_computed_empty() {
    let (mut edge, spec) = language();
    edge["runs"][0]["end"] = json!(null);
    let (records, _) = table(&edge, &["--method", &spec]);
    let ratios = records.iter().filter(|record| &record[0] == "ratio");
    let ratios: Vec<[&str; 3]> = ratios.map(|record| [&record[8], &record[11], &record[13]]).collect();
    assert_eq!(ratios, [["", "missing", "no"], ["1", "ok", "no"], ["", "error", "yes"]]);
}

#[test]
fn users_text_stays_text_in_the_table() {
    let (records, _) = table(&with_formulas_for_text(), &[]);
    assert!(records.iter().any(|record| record[1] == format!("'{FORMULA}")));
    assert!(
        records.iter().flatten().all(|field| !field.starts_with(['=', '+', '@', '-']) || field.parse::<f64>().is_ok())
    );
}
