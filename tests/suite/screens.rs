//! Screens, findings, and given values that cannot hide their inputs, on the small invented method.

use serde_json::{Value, json};

use crate::small::{Edits, dataset, spec};
use crate::support::{Folder, Run, find};

const GAS: &str = "min: 0 dscm}";
const THIRD_RUN: (&str, &str) = (
    "blanks:",
    "  - {id: '3', temperature: 60 degC, fractions: {filter: {mass: {Sn: 40 ug, Fe: 30 ug}}, rinse: absent}}\nblanks:",
);

fn check(of_spec: Edits, of_dataset: Edits) -> Run {
    let folder = Folder::new();
    folder.write("spec.yaml", spec(of_spec)).write("test.yaml", dataset(of_dataset));
    folder.run(&["check", "test.yaml", "--method", "spec.yaml", "--format", "json"])
}

/// The id, place and message of each check that fails.
fn failures(result: &Value) -> Vec<String> {
    let failed = result["checks"].as_array().unwrap().iter().filter(|check| check["status"] == "fail");
    failed
        .map(|check| {
            format!("{} {}: {}", check["id"].as_str().unwrap(), check["at"], check["message"].as_str().unwrap())
        })
        .collect()
}

#[test]
fn an_unusual_value_is_one_note_and_a_usual_one_is_not_listed() {
    let usual = [(GAS, "min: 0 dscm, usual: 1 dscm to 5 dscm}")];
    assert!(!check(&usual, &[]).exits(0).out.contains("usual_gas"));
    let result = check(&usual, &[("gas: 2 dscm", "gas: 20 dscm")]).exits(0).json();
    assert_eq!(
        failures(&result),
        [r#"usual_gas {"run":"1"}: Gas sampled is unusual: 20 dscm, where 1 dscm to 5 dscm is expected"#]
    );
    let screen = find(&result, "checks", "usual_gas", &json!({"run": "1"})).unwrap();
    assert_eq!(
        (&screen["basis"], &screen["severity"], &result["verdict"]),
        (&json!("screen"), &json!("note"), &json!("valid"))
    );
    assert!(screen["cite"].as_str().unwrap().starts_with("Screen: "));
    assert_eq!(result["counts"]["screens"], 1);
    assert!(!check(&usual, &[("gas: 2 dscm", "")]).exits(3).out.contains("usual_gas"));
}

#[test]
fn a_run_unlike_the_others_is_named_at_the_value_nearest_the_cause() {
    let steady = [(GAS, "min: 0 dscm, steady: 2}"), ("    summary: true", "    summary: true\n    steady: 40")];
    let slip = [THIRD_RUN, ("id: '3',", "id: '3', gas: 2000 dscm,")];
    let wanted =
        r#"steady_gas {"run":"3"}: Gas sampled is unlike the other runs': 2000 dscm, where about 2 dscm is expected"#;
    // Iron in run 2, at 0.5 against 25 and 0.015, is the median itself. Run 1 rests on the same slip.
    assert_eq!(failures(&check(&steady, &slip).exits(0).json()), [wanted]);
    let excluded = [THIRD_RUN, ("id: '3',", "id: '3', gas: 2000 dscm, exclude: Lost.,")];
    assert_eq!(failures(&check(&steady, &excluded).exits(0).json()), [""; 0]);
}

#[test]
fn a_screen_needs_its_reason_and_cannot_reject() {
    for (keys, said) in [
        ("severity: note, basis: screen", "lacks `because`"),
        ("severity: void, basis: screen, because: x", "`note` or a `flag`"),
    ] {
        assert!(check(&[("severity: note", keys)], &[]).exits(2).out.contains(said));
    }
}

#[test]
fn a_criterion_fails_on_the_inputs_of_a_given_value_even_within_the_tolerance() {
    let finding = [("severity: flag", "severity: void, finding: 'Run {run} was hot'")];
    let both = [(
        "points: [{temperature: 50 degC}, {temperature: 70 degC}]",
        "temperature: 100 degC\n    points: [{temperature: 100.1 degC}]",
    )];
    let failed = failures(&check(&finding, &both).exits(1).json());
    assert!(
        matches!(&failed[..], [only] if only.starts_with(r#"cool {"run":"1"}: Run 1 was hot: "#) && only.contains("100.1")),
        "{failed:?}"
    );
}

#[test]
fn a_given_count_does_not_stand_for_rows() {
    let counted = [
        (
            "blank_caps:\n",
            "  spiked: {title: Spikes on file, per: test, formula: count(spikes), cite: x}\nblank_caps:\n",
        ),
        (
            "qc:",
            "qc:\n  on_file: {title: A spike is on file, per: test, require: spiked >= 1, severity: incomplete, cite: x}",
        ),
    ];
    let typed = [("spikes:\n    - {analyte: Sn, added: 10 ug, found: 9.5 ug}", "spiked: 1")];
    assert_eq!(check(&counted, &typed).exits(3).json()["verdict"], "incomplete");
}

#[test]
fn a_subtraction_without_a_blank_is_held_against_the_cap() {
    // Run 1's filter holds 50 ug of iron, so its cap is 2.5 ug.
    let held = [(
        "qc:",
        "qc:\n  held: {title: x, per: [run, analyte], when: given(filter_subtracted), require: filter_subtracted <= allowance(blank_caps), severity: void, cite: x}",
    )];
    for (typed, exit) in [("2.5", 0), ("2.51", 1)] {
        check(&held, &[("- id: \"1\"", &format!("- id: \"1\"\n    filter_subtracted: {{Fe: {typed} ug}}"))])
            .exits(exit);
    }
}

#[test]
fn a_screen_can_ask_why_a_run_is_excluded() {
    let screen = [(
        "qc:",
        "qc:\n  dropped: {title: x, per: test, require: all(fails(this_run) over all_runs where excluded(this_run)), severity: note, basis: screen, because: x}",
    )];
    for (keys, is_raised) in [("exclude: High.,", true), ("exclude: Short., gas: 0.5 dscm,", false)] {
        let result = check(&screen, &[THIRD_RUN, ("id: '3',", &format!("id: '3', {keys}"))]).exits(0).json();
        assert_eq!(result["counts"]["screens"], usize::from(is_raised));
    }
}

#[test]
fn a_required_check_does_not_vanish_with_its_mean() {
    let on_a_mean = [
        (
            "blank_caps:\n",
            "  warm: {title: x, per: run, unit: degC, when: temperature > 70 degC, formula: temperature, cite: x}\n  mean_warm: {title: x, per: test, unit: degC, formula: mean(warm over runs), cite: x}\nblank_caps:\n",
        ),
        (
            "qc:",
            "qc:\n  mild: {title: x, per: test, require: mean_warm < 75 degC, severity: void, required: true, cite: x}",
        ),
    ];
    let of_one_run = check(&on_a_mean, &[]).exits(3).json();
    assert_eq!(of_one_run["missing"], json!([{"name": "warm", "at": {"run": "1"}}]));
    let of_none = check(&on_a_mean, &[("176 degF", "100 degF")]).exits(0).json();
    assert!(of_none["notices"].to_string().contains("`mild` is left out"));
}
