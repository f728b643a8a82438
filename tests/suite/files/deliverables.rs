//! What a deliverable holds beside its results: quality control, qualifiers and dates.

use serde_json::{Value, json};

use super::laboratory::{WITH, merged, tables};
use super::{TWO_RUNS, as_read};
use crate::support::{Folder, find, read, replaced, root};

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
    assert_eq!(lines(&test["duplicates"]), ["1 2A Pb ICP-MS [12.6 ug,12.2 ug] 1 ug"]);
    assert_eq!(lines(&test["standards"]), ["Pb ICP-MS quality_control 50 ug 48 ug"]);
    assert_eq!(lines(&test["method_blanks"]), ["Pb ICP-MS method <0.5 ug 1 ug"]);

    let test = &merged(TWO_RUNS, deliverable("a report with titles")).0["test"];
    let spike = |recovery: &str| format!("1 2A Pb ICP-MS laboratory 20 ug {recovery} %");
    assert_eq!(lines(&test["spikes"]), [spike("95"), spike("98")]);
    assert_eq!(lines(&test["duplicates"]), ["Pb ICP-MS [31.6 ug,32.2 ug]", "1 2A Pb ICP-MS [12.6 ug,12.2 ug]"]);

    let test = &merged(TWO_RUNS, deliverable("a table of quality control")).0["test"];
    let standards = [
        "Pb ICP-MS quality_control 100 ug/L 101 ug/L yes",
        "Pb ICP-MS continuing 50 ug/L 49 ug/L",
        "Pb ICP-MS continuing 50 ug/L 49 ug/L",
        "Pb ICP-MS interference 20 ug/L 21 ug/L",
        "Pb ICP-MS low_level 1 ug/L 1.4 ug/L",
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

#[test]
fn a_field_sheet_and_an_untouched_deliverable_are_a_valid_test() {
    let folder = Folder::new();
    let sheet = root().join("examples/as-received/field-sheet.xlsx");
    let check = |table: &str| {
        folder.write("lab.csv", table);
        folder.run(&["check", sheet.to_str().unwrap(), "--with", "lab.csv", "--format", "json"]).json()
    };
    let table = read("examples/as-received/laboratory.csv");
    let result = check(&table);
    assert_eq!(result["verdict"], "valid");
    assert!(result["checks"].as_array().unwrap().iter().all(|check| check["status"] != "fail"));
    // 72.3 ug and 2.96 ug, less the blank's 0.93 ug and 0.25 ug.
    let lead = find(&result, "values", "total_mass", &json!({"run": "1", "analyte": "Pb"})).unwrap();
    assert!((lead["value"].as_f64().unwrap() - 74.08).abs() < 1e-9);

    for (sound, failing, id) in [
        ("53.5,,0.05,0.2,ug/Sample,20,104", "40.7,,0.05,0.2,ug/Sample,20,40", "mercury_spike"),
        ("Lead,73.5", "Lead,115", "icp_duplicate"),
        ("51.2,,0.1,0.5,ug/Sample,50,102", "36,,0.1,0.5,ug/Sample,50,72", "icp_quality_control"),
        ("48.9,,0.1,0.4,ug/L,50,98", "43,,0.1,0.4,ug/L,50,86", "icp_continuing"),
        ("MB,,09/26/2024,6020B,7439-92-1,Lead,ND,U", "MB,,09/26/2024,6020B,7439-92-1,Lead,4,", "icp_method_blank"),
    ] {
        let result = check(&replaced(&table, sound, failing));
        assert!(result["verdict"] != "valid" && failed(&result, id).len() == 1, "{id}");
    }
}

#[test]
fn a_failed_spike_is_judged_wherever_it_stands_and_however_it_is_marked() {
    for table in [
        "Analyte,Method,Run 1 BH (ug),Run 1 BH MS (% Rec)\nMercury,7470A,12,40\n",
        "Sample,Method,Analyte,Result (ug),Spike Added,%Rec,Q\nRun 1 BH,7470A,Hg,12,,,\nRun 1 BH MS,7470A,Hg,16,10,40,R\n",
        "Sample,Method,Analyte,Result (ug)\nRun 1 BH,7470A,Hg,12\n\nMercury QC\nSample,Spike Recovery (%)\nRun 1 BH,40\n",
        "Sample,Method,Analyte,Result (ug)\nRun 1 BH,7470A,Hg,12\n\nSpike Recoveries\nAnalyte,Sample,Spike 1 %\nHg,Run 1 BH,40\n",
    ] {
        assert_eq!(failed(&checked(table), "mercury_spike").len(), 1, "{table}");
    }
}

#[test]
fn the_dataset_tells_the_technique_where_the_table_does_not() {
    let table = "Sample,Analyte,Result (ug),% Recovery\nRun 1 BH,Hg,12,\nRun 1 BH MS,Hg,,40\n";
    assert!(merged(TWO_RUNS, table).1.contains("names no technique"));
    let field = format!("{TWO_RUNS}test: {{analytical_method: {{Hg: 7470A}}}}\n");
    assert_eq!(merged(&field, table).0["test"]["spikes"][0]["technique"], "CVAA");
}

#[test]
fn the_edition_and_the_dates_come_in() {
    let dataset = merged(TWO_RUNS, deliverable("a page for each sample")).0;
    assert_eq!(dataset["test"]["analytical_method"], json!({"Cd": "6020B", "Pb": "6020B"}));
    let front = &dataset["runs"][0]["fractions"]["1A"];
    assert_eq!([&front["date_collected"], &front["date_analyzed"]], ["2024-09-17 10:15", "2024-09-26 15:40"]);
    // EDF's `SW6020` names no edition.
    assert!(merged(TWO_RUNS, deliverable("California")).0["test"].get("analytical_method").is_none());
}

#[test]
fn a_batchs_samples_keep_their_kinds() {
    let test = &merged(TWO_RUNS, deliverable("batch quality control")).0["test"];
    let spikes = ["1 2A Pb ICP-MS laboratory 10.0 ug 93 %", "1 2A Pb ICP-MS laboratory 10.0 ug 98 % yes"];
    assert_eq!(lines(&test["spikes"]), spikes);
    assert_eq!(test["spikes"][1]["post_digestion"], "yes");
    assert_eq!(lines(&test["duplicates"]), ["1 2A Pb ICP-MS [12.6 ug,12.2 ug] 1.0 ug"]);
    assert_eq!(lines(&test["method_blanks"]), ["Pb ICP-MS method <1.0 ug 1.0 ug"]);
}

#[test]
fn qualifiers_stay_with_their_results() {
    let table = "Run,Fraction,Analyte,Result (ug),Q\n1,1A,Pb,12,H\n1,2A,Pb,0.3,J\n2,1A,Pb,11,\n2,2A,Pb,1,\n";
    let result = checked(table);
    let marks = |name: &str, at: Value| find(&result, "values", name, &at).unwrap()["qualifiers"].clone();
    assert_eq!(marks("mass", json!({"run": "1", "fraction": "2A", "analyte": "Pb"})), json!(["J"]));
    assert_eq!(marks("total_mass", json!({"run": "1", "analyte": "Pb"})), json!(["H", "J"]));
    assert_eq!(marks("total_mass", json!({"run": "2", "analyte": "Pb"})), Value::Null);
    assert_eq!(failed(&result, "qualifier_reports_failure").len(), 1);

    let folder = Folder::new();
    folder
        .write("field.yaml", TWO_RUNS)
        .write("lab.csv", table)
        .run(&[&["report", "-o", "a.html"][..], &WITH].concat());
    assert!(folder.read("a.html").contains(">[H,J] </span>"));
}

#[test]
fn a_failure_that_a_note_reports_is_a_finding() {
    let noted = |note: &str| {
        let result = checked(&format!("Sample,Analyte,Result (ug)\nRun 1 BH,Hg,12\n{note}\n"));
        failed(&result, "qualifier_reports_failure").len()
    };
    assert_eq!(noted("Samples were analyzed past the holding time."), 1);
    assert_eq!(noted("Holding times were not exceeded."), 0);
}

#[test]
fn a_rejection_counts_in_any_column_of_qualifiers_or_status() {
    for (title, cell) in [("DV Qual", "R"), ("Status", "Cancelled"), ("Status", "DNR")] {
        let (dataset, _) = merged(TWO_RUNS, format!("Sample,Analyte,Result (ug),{title}\nRun 1 FH,Pb,12,{cell}\n"));
        assert_eq!(dataset["runs"][0]["fractions"]["1A"]["mass"]["Pb"], "rejected", "{cell}");
    }
}

#[test]
fn a_concentration_at_a_reference_oxygen_is_not_the_one_as_measured() {
    assert_eq!(checked("Analyte,Run 1 (ug/dscm @ 7% O2)\nLead,12\n")["errors"][0]["code"], "wrong-dimension");
}
