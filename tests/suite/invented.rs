//! Two whole methods that use only what the manual describes. The answers were worked out on paper.

use serde_json::{Value, json};

use crate::support::{Folder, find, read, replaced, run};

fn check(method: &str, edits: &[(&str, &str)]) -> Value {
    let data = read(&format!("tests/data/invented/{method}-test.yaml"));
    let folder = Folder::new();
    folder.write("spec.yaml", read(&format!("tests/data/invented/{method}.yaml")));
    folder.write("test.yaml", edits.iter().fold(data, |data, (old, new)| replaced(&data, old, new)));
    folder.run(&["check", "test.yaml", "--method", "spec.yaml", "--format", "json"]).json()
}

fn value(result: &Value, name: &str, at: Value) -> Value {
    let item = find(result, "values", name, &at).unwrap();
    json!([item["value"], item["detection"]])
}

#[test]
fn they_lint_clean_and_pass_their_examples() {
    for spec in ["tests/data/invented/traps.yaml", "tests/data/invented/dioxins.yaml"] {
        run(&["lint", spec]).exits(0);
        run(&["test", spec]).exits(0);
    }
}

#[test]
fn paired_traps_give_the_mean_of_each_pair() {
    let result = check("traps", &[]);
    let of_run = |run| value(&result, "concentration", json!({"run": run, "analyte": "Hg"}));
    assert_eq!([of_run("1"), of_run("2")], [json!([2.1, "ADL"]), json!([0.85, "DLL"])]);
    assert_eq!([&result["verdict"], &result["limits"][0]["value"]], [&json!("valid"), &json!(1.475)]);
}

#[test]
fn each_fault_of_a_trap_has_its_own_finding() {
    for (old, new, id, verdict) in [
        // 11 % is too much at 2 ug/dscm, although run 2 passes with 18 % at 0.8 ug/dscm.
        ("front: 96 ng, back: 4 ng", "front: 90 ng, back: 10 ng", "breakthrough", "invalid"),
        ("front: 105 ng", "front: 118 ng", "agreement", "invalid"),
        ("2024-02-29", "2024-03-01", "holding_time", "qualified"),
        (", analyzed: 2024-02-29", "", "holding_time", "incomplete"),
        ("00:20", "23:49", "sampling_time", "qualified"),
        ("- {gas_volume: 0.05 dscm, front: 43", "# ", "paired", "incomplete"),
    ] {
        let result = check("traps", &[(old, new)]);
        let checks = result["checks"].as_array().unwrap().iter();
        let open: Vec<&Value> = checks.filter(|check| check["status"] != "pass").map(|check| &check["id"]).collect();
        assert_eq!((open, &result["verdict"]), (vec![&json!(id)], &json!(verdict)), "{new}");
    }
}

#[test]
fn a_toxic_equivalent_carries_the_flag_of_its_congeners() {
    // 20 + 30 + 40 + 10 pg in 4 dscm; and 10 + 20 + 25 + 5 pg, doubled for its oxygen.
    let result = check("dioxins", &[]);
    let of_run = |run| value(&result, "toxic_equivalent", json!({"run": run}));
    assert_eq!([of_run("1"), of_run("2")], [json!([0.025, "ADL"]), json!([0.03, "DLL"])]);
    let limit = &result["limits"][0];
    assert_eq!([&limit["value"], &limit["detection"]], [&json!(0.0275), &json!("DLL")]);
    assert_eq!([&result["verdict"], &limit["status"], &result["reported"][0]["status"]], ["valid", "pass", "pass"]);
}

#[test]
fn the_text_shows_each_runs_flag() {
    let printed =
        run(&["check", "tests/data/invented/dioxins-test.yaml", "--method", "tests/data/invented/dioxins.yaml"]);
    assert!(printed.out.contains("0.02500 ADL  0.03000 DLL") && printed.out.contains("(BDL)"), "{}", printed.out);
}

#[test]
fn a_toxic_equivalent_needs_every_congener_unless_it_is_given() {
    let without = [(", OCDD: 10 ng", ""), (", OCDD: 5 ng", "")];
    let result = check("dioxins", &without);
    assert_eq!([&result["verdict"], &result["limits"][0]["status"]], ["incomplete", "undetermined"]);
    assert_eq!(result["missing"][0], json!({"name": "found", "at": {"run": "1", "analyte": "OCDD"}}));
    let given = check("dioxins", &[without[0], ("oxygen: 7 %", "toxic_equivalent: <0.04 ng/dscm @ 7% O2")]);
    assert_eq!(value(&given, "toxic_equivalent", json!({"run": "1"})), json!([0.02, "BDL"]));
}
