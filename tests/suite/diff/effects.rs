//! `--on`. In kiln.yaml, 10 ug of mercury less a blank of 7 ug, and 100 ug of lead less one of 3 ug, are in 2 dscm.

use serde_json::{Value, json};

use super::{Edits, diff, edited, fields, folder};
use crate::support::{Folder, find, snapshot};

const KILN: &str = "tests/data/diff/kiln.yaml";
const HIGHER_CAP: (&str, &str) = ("cap: max(0.6 ug", "cap: max(6 ug");

fn effect_in(folder: &Folder) -> Value {
    diff(folder, &["--on", "kiln.yaml", "--format", "json"]).exits(1).json()["datasets"][0].take()
}

fn effect(edits: Edits) -> Value {
    effect_in(&folder(edits))
}

fn concentration<'a>(effect: &'a Value, analyte: &str) -> Option<&'a Value> {
    find(effect, "values", "concentration", &json!({"run": "1", "analyte": analyte}))
}

#[test]
fn a_cap_moves_its_results_the_limit_and_the_reported_value() {
    let effect = effect(&[HIGHER_CAP]);
    let mercury = concentration(&effect, "Hg").unwrap();
    assert_eq!([&mercury["old"]["value"], &mercury["new"]["value"]], [4.7, 2.0]);
    assert!((mercury["percent"].as_f64().unwrap() + 57.4468).abs() < 1e-4);
    assert_eq!(mercury["causes"], json!(["blank_caps.mercury"]));
    assert_eq!(fields(&effect["values"], &["name"]), ["total_mass", "concentration", "mercury_subtracted"]);
    let (limit, reported) = (&effect["limits"][0], &effect["reported"][0]);
    assert_eq!(
        [&limit["old"]["status"], &limit["new"]["status"], &limit["causes"][0]],
        ["fail", "pass", "blank_caps.mercury"]
    );
    assert_eq!([&reported["old"]["status"], &reported["new"]["status"]], ["pass", "fail"]);
    assert_eq!(effect["verdict"], json!({"old": "valid", "new": "valid"}));
}

#[test]
fn only_changes_that_made_a_difference_there_are_causes() {
    // 5 % of the sample governs the front cap, with an allowance of 1 ug or of 2 ug.
    let effect = effect(&[HIGHER_CAP, ("value: 1 ug", "value: 2 ug"), ("default: 100 mL", "default: 200 mL")]);
    assert_eq!(concentration(&effect, "Hg").unwrap()["causes"], json!(["blank_caps.mercury"]));
    let lead = concentration(&effect, "Pb").unwrap();
    assert_eq!([&lead["old"]["value"], &lead["new"]["value"]], [48.5, 98.5]);
    assert_eq!(lead["causes"], json!(["inputs.volume"]));
}

#[test]
fn a_given_value_is_not_moved_by_its_formula() {
    let effect = effect(&[
        ("mass: volume * reading", "mass: 2 * volume * reading"),
        ("mass: reading * volume", "mass: reading * volume / 2"),
    ]);
    assert_eq!(concentration(&effect, "Hg"), None);
    assert_eq!(concentration(&effect, "Pb").unwrap()["causes"], json!(["fractions.front"]));
}

#[test]
fn a_verdict_names_the_change_that_decided_it() {
    let effect = effect(&[("Pb: 75 %", "Pb: 79 %"), ("value: 0.6 L/min", "value: 0.4 L/min")]);
    assert_eq!(effect["verdict"], json!({"old": "valid", "new": "invalid"}));
    assert_eq!(effect["causes"], json!(["constants.spike_floor"]));
    let leak = find(&effect, "checks", "leak", &json!({"run": "1"})).unwrap();
    assert_eq!(
        [&leak["old"]["status"], &leak["new"]["status"], &leak["causes"][0]],
        ["pass", "fail", "constants.leak_ceiling"]
    );
    assert_eq!(fields(&effect["checks"], &["name"]), ["leak", "spike"]);
}

#[test]
fn an_entry_that_was_not_looked_up_is_no_cause() {
    let effect = effect(&[("Cd: 70 %", "Cd: 71 %"), ("found / added", "0.9 * found / added")]);
    assert_eq!(effect["checks"][0]["causes"], json!(["tables.spikes.recovery"]));
}

#[test]
fn a_severity_or_a_new_demand_changes_a_verdict() {
    let folder = folder(&[("allowed_leak, severity: flag", "allowed_leak, severity: void")]);
    folder.write("kiln.yaml", edited(KILN, &[("0.5 L/min", "0.9 L/min")]));
    let graver = effect_in(&folder);
    assert_eq!(
        [&graver["verdict"], &graver["causes"]],
        [&json!({"old": "qualified", "new": "invalid"}), &json!(["qc.leak"])]
    );
    let demand =
        "qc:\n  calm: {title: Calm, per: test, require: drift < 2 K, severity: flag, required: true, cite: §9}\n";
    let stricter = effect(&[("qc:\n", demand)]);
    assert_eq!([&stricter["verdict"]["new"], &stricter["causes"][0]], ["incomplete", "qc.calm"]);
    let uncomputed = effect(&[("default: dry", "default: wet")]);
    assert_eq!([&uncomputed["verdict"]["new"], &uncomputed["causes"][0]], ["incomplete", "options.basis"]);
}

#[test]
fn a_rename_or_another_unit_moves_no_value() {
    let effect = effect(&[("total_mass", "catch"), ("enough_gas", "gas"), ("unit: ug/dscm", "unit: mg/dscm")]);
    assert_eq!([&effect["values"], &effect["checks"], &effect["limits"]], [&json!([]); 3]);
}

#[test]
fn what_one_spec_does_not_know_is_reported_and_what_neither_knows_is_an_error() {
    let folder = folder(&[("weighings", "weights"), ("spikes", "additions")]);
    let effect = effect_in(&folder);
    assert_eq!(effect["unknown"]["old"], Value::Null);
    assert_eq!(
        fields(&effect["unknown"]["new"], &["message", "place"]),
        ["unknown key `spikes` kiln.yaml:5", "unknown key `weighings` kiln.yaml:12"]
    );
    assert_eq!(find(&effect, "checks", "steady", &json!({"run": "1"})).unwrap()["causes"], json!(["inputs.weights"]));
    for (slip, line) in [(("leak_rate", "leak_rat"), 11), (("found: 9", "fund: 9"), 7)] {
        folder.write("kiln.yaml", edited(KILN, &[slip]));
        let error = &diff(&folder, &["--on", "kiln.yaml", "--format", "json"]).exits(2).json()["errors"][0];
        assert_eq!([&error["code"], &error["line"]], [&json!("unknown-key"), &json!(line)]);
    }
}

#[test]
fn a_column_that_one_spec_lacks_may_have_many_rows() {
    let folder = folder(&[("      found:", "      lot: {title: Lot, type: text}\n      found:")]);
    let rows = "    - {analyte: Pb, technique: ICP, added: 1 ug, found: 1 ug, lot: A}\n".repeat(500);
    folder.write("kiln.yaml", edited(KILN, &[("  spikes:\n", &format!("  spikes:\n{rows}"))]));
    assert_eq!(effect_in(&folder)["unknown"]["old"][0]["count"], 500);
}

#[test]
fn a_dataset_that_one_spec_refuses_is_a_finding() {
    let folder = folder(&[("max: 100 dscm", "max: 1 dscm")]);
    let effect = effect_in(&folder);
    assert_eq!(effect["verdict"], json!({"old": "valid", "new": null}));
    assert_eq!(effect["errors"]["new"][0]["code"], "out-of-range");
    folder.write("kiln.yaml", edited(KILN, &[("2 dscm", "-2 dscm")]));
    diff(&folder, &["--on", "kiln.yaml"]).exits(2);
}

#[test]
fn a_laboratory_table_is_merged_for_both() {
    let folder = folder(&[HIGHER_CAP]);
    folder.write("kiln.yaml", edited(KILN, &[("      back: {mass: 10 ug}\n", "")]));
    folder.write("lab.csv", "Run,Fraction,Analyte,Result,Unit\n1,back,Mercury,10,ug\n");
    let found = diff(&folder, &["--on", "kiln.yaml", "--with", "lab.csv", "--format", "json"]).exits(1).json();
    assert_eq!(concentration(&found["datasets"][0], "Hg").unwrap()["new"]["value"], 2.0);
}

#[test]
fn changes_and_their_effects_read_as_text_and_as_markdown() {
    let folder = folder(&[
        HIGHER_CAP,
        ("cite: §5.2", "cite: §12.5"),
        ("Pb: 75 %", "Pb: 79 %"),
        ("weighings", "weights"),
        ("Repeat the run.", "Repeat the <run>."),
        (
            "  leak: {title: The train held, per: run, require: leak_rate <= allowed_leak, severity: flag, cite: §3.3}\n",
            "",
        ),
    ]);
    folder.write("tests/kiln.yaml", folder.read("kiln.yaml"));
    folder.write("tests/lead-only.yaml", "format: 1\nruns: [{id: A, gas_volume: 1 dscm, total_mass: {Pb: 1 ug}}]\n");
    for format in ["text", "markdown"] {
        let out = diff(&folder, &["--on", "tests", "--format", format]).exits(1).out;
        snapshot(&format!("diff/{format}"), &out.replace("tests\\\\", "tests/").replace("tests\\", "tests/"));
    }
}

/// With no leak, the old formula divides by zero before it meets the value that does not apply.
#[test]
fn any_effect_is_a_change_though_the_formulas_read_alike() {
    let with = |formula: &str| {
        let rules = format!(
            "equations:\n  wet_gas: {{title: Wet gas, per: run, unit: dscm, when: basis == wet, formula: gas_volume, cite: §9}}\n  \
             odd: {{title: Odd, per: run, unit: min/dscm, formula: {formula}, cite: §9}}\n"
        );
        edited("tests/data/diff/soot.yaml", &[("\nequations:\n", &format!("\n{rules}"))])
    };
    let folder = folder(&[]);
    folder.write("old.yaml", with("gas_volume / leak_rate / wet_gas"));
    folder.write("new.yaml", with("gas_volume / (leak_rate * wet_gas)"));
    diff(&folder, &["--on", "kiln.yaml"]).exits(0);
    folder.write("kiln.yaml", edited(KILN, &[("0.5 L/min", "0 L/min")]));
    let found = diff(&folder, &["--on", "kiln.yaml", "--format", "json"]).exits(1).json();
    assert_eq!(found["datasets"][0]["verdict"], json!({"old": "incomplete", "new": "valid"}));
    assert_eq!([&found["datasets"][0]["causes"][0], &found["changes"][0]["rule"]], ["equations.odd"; 2]);
    assert!(!diff(&folder, &["--on", "kiln.yaml"]).out.contains("No change of meaning"));
}

#[test]
fn what_matters_comes_first_and_values_that_move_alike_share_a_line() {
    let folder = folder(&[("total_mass / gas_volume", "0.8 * total_mass / gas_volume"), ("Pb: 75 %", "Pb: 79 %")]);
    let text = diff(&folder, &["--on", "kiln.yaml"]).exits(1).out.split_whitespace().collect::<Vec<_>>().join(" ");
    // Lead, cadmium, their sum and mercury each have a concentration.
    let in_order = [
        "Unconfirmed rules may hide changes",
        "Verdict valid → invalid",
        "Limit Mercury, 4.700 µg/dscm (fail) → 3.760 µg/dscm (pass)",
        "Newly fails “The spike was recovered”",
        "changed equation `concentration`",
        "4 values move by −20 %",
    ];
    let places: Vec<usize> =
        in_order.iter().map(|words| text.find(words).unwrap_or_else(|| panic!("{words}: {text}"))).collect();
    assert!(places.is_sorted(), "{text}");
}

#[test]
fn rows_that_the_runs_share_are_compared_in_each_run() {
    let folder = folder(&[]);
    let spec = edited("tests/data/diff/soot.yaml", &[("title: Spikes\n    per: test", "title: Spikes\n    per: run")]);
    folder.write("new.yaml", spec.replace("found / added", "found / added / 2")).write("old.yaml", spec);
    let second = "  - {id: \"2\", gas_volume: 2 dscm}\nblanks:";
    folder.write("kiln.yaml", edited(KILN, &[("blanks:", second)]));
    let effect = effect_in(&folder);
    for (run, row, old) in [("1", 1, 78.0), ("1", 2, 90.0), ("2", 1, 78.0), ("2", 2, 90.0)] {
        let moved = find(&effect, "values", "recovery", &json!({"run": run, "table": "spikes", "row": row})).unwrap();
        assert_eq!([&moved["old"]["value"], &moved["new"]["value"]], [old, old / 2.0]);
    }
    assert_eq!(fields(&effect["checks"], &["name"]), ["spike"; 4]);
}
