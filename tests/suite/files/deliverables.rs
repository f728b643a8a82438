//! What a deliverable holds beside its results: quality control, qualifiers and dates.

use serde_json::{Value, json};

use super::laboratory::{WITH, merged, tables};
use super::{TWO_RUNS, as_read};
use crate::support::Folder;

fn deliverable(name: &str) -> String {
    tables("deliverables.txt").into_iter().find(|(title, _)| title.starts_with(name)).unwrap().1
}

fn checked(table: &str) -> Value {
    let folder = Folder::new();
    folder.write("field.yaml", TWO_RUNS).write("lab.csv", table);
    folder.run(&[&["check", "--format", "json"][..], &WITH].concat()).json()
}

fn failed<'a>(result: &'a Value, id: &str) -> Vec<&'a Value> {
    result["checks"].as_array().unwrap().iter().filter(|check| check["id"] == id && check["status"] == "fail").collect()
}

/// Each row as its values in a line.
fn lines(rows: &Value) -> Vec<String> {
    let line = |row: &Value| row.as_object().unwrap().values().map(Value::to_string).collect::<Vec<_>>().join(" ");
    rows.as_array().unwrap().iter().map(|row| line(row).replace('"', "").replace("UG", "ug")).collect()
}

#[test]
fn quality_control_goes_into_its_tables_tied_to_its_sample() {
    let test = &merged(TWO_RUNS, deliverable("California")).0["test"];
    // EDF expects 32.6 ug in the spiked sample, which held 12.6 ug by itself.
    assert_eq!(lines(&test["spikes"]), ["1 2A Pb ICP-MS laboratory 20 ug 12.6 ug 31.6 ug"]);
    assert_eq!(lines(&test["duplicates"]), ["1 2A Pb ICP-MS [12.6 ug,12.2 ug]"]);
    assert_eq!(lines(&test["standards"]), ["Pb ICP-MS quality_control 50 ug 48 ug"]);
    assert_eq!(lines(&test["method_blanks"]), ["Pb ICP-MS method <0.5 ug 1 ug"]);

    let test = &merged(TWO_RUNS, deliverable("a report with titles")).0["test"];
    let spike = |recovery: &str| format!("1 2A Pb ICP-MS laboratory 20 ug {recovery} %");
    assert_eq!(lines(&test["spikes"]), [spike("95"), spike("98")]);
    assert_eq!(lines(&test["duplicates"]), ["1 2A Pb ICP-MS [12.6 ug,12.2 ug]"]);

    let test = &merged(TWO_RUNS, deliverable("a table of quality control")).0["test"];
    let standards = [
        "Pb ICP-MS quality_control 100 ug/L 101 ug/L",
        "Pb ICP-MS continuing 50 ug/L 49 ug/L",
        "Pb ICP-MS continuing 50 ug/L 49 ug/L",
        "Pb ICP-MS interference 20 ug/L 21 ug/L",
        "Pb ICP-MS reference 100 % 93 %",
    ];
    assert_eq!(lines(&test["standards"]), standards);
}

const SPIKED: &str =
    "Sample,Type,Method,Analyte,Result (ug),Sample Result,Spike Added,% Recovery\nRun 1 BH,N,7470A,Hg,30,,,\n";

#[test]
fn a_failed_spike_voids_the_test_whatever_recovery_is_printed() {
    for row in ["Run 1 BH,MS,7470A,Hg,34,,10,40", "Run 1 BH,MS,7470A,Hg,34,,10,"] {
        let result = checked(&format!("{SPIKED}{row}\n"));
        assert_eq!((&result["verdict"], failed(&result, "mercury_spike").len()), (&json!("invalid"), 1), "{row}");
    }
    let table = format!("{SPIKED}Run 1 BH,MS,7470A,Hg,34,30,10,100\n");
    assert_eq!(
        lines(&merged(TWO_RUNS, table).0["test"]["spikes"]),
        ["1 2B Hg CVAA laboratory 10 ug 30 ug 34 ug 100 %"]
    );
}

#[test]
fn a_table_that_is_merged_twice_adds_its_rows_once() {
    let folder = Folder::new();
    folder.write("field.yaml", TWO_RUNS).write("lab.csv", deliverable("a report with titles"));
    let twice = as_read(&folder, &[&WITH[..], &["--with", "lab.csv"]].concat()).0;
    assert_eq!(twice, as_read(&folder, &WITH).0);
}

#[test]
fn a_rejected_result_is_missing_even_if_it_is_its_analytes_only_one() {
    let result = checked("Run,Fraction,Analyte,Result (ug),Q\n1,1A,Pb,12,R\n1,1A,Cd,3,\n");
    let is_lead = |item: &Value| {
        item["at"]["analyte"] == "Pb"
            && item["at"]["run"] == "1"
            && (item["name"] == "mass" || item["name"] == "total_mass")
    };
    assert!(!result["values"].as_array().unwrap().iter().any(is_lead));
    assert!(result["missing"].as_array().unwrap().iter().any(is_lead), "{}", result["missing"]);
}

#[test]
fn an_analyte_that_the_method_lacks_is_skipped_and_taken_for_no_other() {
    let (dataset, notices) = merged(TWO_RUNS, "Analyte,Run 1 FH (ug)\nChromium (VI),1\nCalcium,2\nLead,3\n");
    assert_eq!(dataset["runs"][0]["fractions"], json!({"1A": {"mass": {"Pb": "3 ug"}}}));
    assert!(notices.contains("`Chromium (VI)` and `Calcium`"), "{notices}");
}

#[test]
fn a_fractions_name_depends_on_the_analyte() {
    let table = "Sample,Lead (ug),Mercury (ug)\nM29-1 Front Half,1,2\nRun 1 Cont. 4,3,4\nRun 1 Container 5B,,5\n";
    let mass = |analyte: &str, mass: u8| json!({"mass": {analyte: format!("{mass} ug")}});
    let wanted = json!({"1A": mass("Pb", 1), "1B": mass("Hg", 2), "2A": mass("Pb", 3), "2B": mass("Hg", 4), "3B": mass("Hg", 5)});
    assert_eq!(merged(TWO_RUNS, table).0["runs"][0]["fractions"], wanted);
}

#[test]
fn a_stated_unit_reaches_the_results_that_it_names() {
    let table =
        "Analyte,Fraction,Run 1\nLead,1A,12\nMercury,1B,850\n\nAll results are in micrograms except mercury (ng).\n";
    let wanted = json!({"1A": {"mass": {"Pb": "12 ug"}}, "1B": {"mass": {"Hg": "850 ng"}}});
    assert_eq!(merged(TWO_RUNS, table).0["runs"][0]["fractions"], wanted);
}

#[test]
fn corrected_results_are_taken_only_where_no_blank_is_subtracted() {
    let table = "Results are blank corrected\nAnalyte,Fraction,Run 1 (ug)\nLead,1A,12\n";
    assert_eq!(checked(table)["errors"][0]["code"], "unclear");
    let (dataset, _) = merged(&format!("{TWO_RUNS}options: {{blank_correction: none}}\n"), table);
    assert_eq!(dataset["runs"][0]["fractions"]["1A"]["mass"]["Pb"], "12 ug");
}
