//! What a regulation does to its methods' rules.

use serde_json::{Value, json};

use super::fields;
use crate::small;
use crate::support::{Folder, replaced};

const PERMIT: &str = "format: 1\nregulation: P\nversion: '1'\ntitle: Invented\neffective: 2020-01-01\nsource: None
methods: {allowed: [Soot], cite: §1}
limits: {lead: {title: Lead, analytes: Pb, result: concentration, max: 500 ug/dscm, cite: §2}}\n";

/// The later version of the method, on which a regulation is read, asks for twice the gas.
fn folder(old: &str, new: &str) -> Folder {
    let folder = super::folder(&[]);
    let later = "format: 1\nmethod: Soot\nversion: '2021'\ntitle: Invented\neffective: 2021-01-01\nsource: None
extends: Soot@2020\nconstants: {least_gas: {value: 2 dscm}}\n";
    folder.write("known/soot.yaml", folder.read("old.yaml")).write("known/later.yaml", later);
    folder.write("a/p.yaml", old).write("b/p.yaml", new);
    folder
}

fn compared(folder: &Folder, more: &[&str], code: i32) -> Value {
    let arguments = ["diff", "a/p.yaml", "b/p.yaml", "--methods", "known", "--format", "json"];
    folder.run(&[&arguments, more].concat()).exits(code).json()
}

#[test]
fn an_amendment_or_a_removal_of_a_methods_rule_is_a_change() {
    for (amendment, wanted) in [
        ("qc: {leak: {severity: note}}", "changed qc.leak"),
        ("qc: {leak: {require: leak_rate <= 2 * allowed_leak}}", "changed qc.leak"),
        ("qc: {enough_gas: {required: null}}", "changed qc.enough_gas"),
        ("remove: [qc.leak]", "removed qc.leak"),
        ("constants: {allowance: {value: 2 ug}}", "changed constants.allowance"),
        ("equations: {concentration: {formula: total_mass / gas_volume / 100}}", "changed equations.concentration"),
        ("blank_caps: {mercury: {cap: none}}", "changed blank_caps.mercury"),
        ("options: {non_detects: {default: zero}}", "changed options.non_detects"),
        ("inputs: {gas_volume: {usual: up to 5 dscm}}", "added qc.usual_gas_volume"),
        ("groups: {must: {title: Must, members: [Cd], required: true}}", "added groups.must"),
    ] {
        let folder = folder(PERMIT, &format!("{PERMIT}{amendment}\n"));
        assert_eq!(fields(&compared(&folder, &[], 1)["changes"], &["kind", "rule"]), [wanted]);
        // The methods of the two folders differ too, which is no change of the regulation.
        let soot = folder.read("old.yaml");
        folder.write("a/soot.yaml", &soot).write("b/soot.yaml", replaced(&soot, "0.6 L/min", "0.7 L/min"));
        let found = folder.run(&["diff", "a", "b", "--format", "json"]).exits(1).json();
        let of_permit = found["changes"].as_array().unwrap().iter().filter(|one| one["versions"] == json!(["P@1"]));
        assert_eq!(fields(&of_permit.cloned().collect(), &["kind", "rule"]), [wanted]);
    }
}

#[test]
fn an_amendment_that_restates_the_first_method_is_seen_on_another() {
    let folder = folder(PERMIT, &format!("{PERMIT}constants: {{least_gas: {{value: 2 dscm}}}}\n"));
    let changes = &compared(&folder, &[], 1)["changes"];
    assert_eq!(fields(changes, &["rule", "direction", "on"]), ["constants.least_gas stricter Soot@2020"]);
}

#[test]
fn a_limit_is_its_number_and_all_that_its_unit_says() {
    let with = |max: &str| replaced(PERMIT, "500 ug/dscm", max);
    for (old, new, wanted) in [
        ("500 ug/dscm @ 7% O2", "500 ug/dscm @ 3% O2", Some("max")),
        ("500 ug/dscm", "500 ug/dscm @ 7% O2", Some("max")),
        ("500 ug/dscm", "500 ug/acm", Some("max")),
        ("500 ug/dscm @ 7% O2", "0.4 mg/dscm @ 7% O2", Some("max stricter")),
        ("500 ug/dscm", "0.5 mg/m3", None),
        ("500 ug/dscm, significant_figures: 1", "0.5 mg/dscm, significant_figures: 1", None),
        (
            "500 ug/dscm, significant_figures: 1",
            "14.158423296 ug/dscf, significant_figures: 1",
            Some("significant_figures"),
        ),
    ] {
        let changes = &compared(&folder(&with(old), &with(new)), &[], i32::from(wanted.is_some()))["changes"];
        let details = changes.get(0).map(|change| fields(&change["details"], &["key", "direction"]).join(", "));
        assert_eq!(details.as_deref(), wanted, "{new}");
    }
}

#[test]
fn a_limit_of_another_gas_is_the_cause_of_what_follows() {
    let permit = PERMIT.replace("Soot", "Small").replace("Pb", "Sn");
    let folder = folder(&permit, &permit.replace("dscm", "acm"));
    folder.write("known/small.yaml", small::spec(&[])).write("test.yaml", small::dataset(&[]));
    let effect = &compared(&folder, &["--on", "test.yaml"], 1)["datasets"][0];
    for causes in [&effect["causes"], &effect["limits"][0]["causes"], &effect["checks"][0]["causes"]] {
        assert_eq!(causes, &json!(["limits.lead"]), "{effect}");
    }
}
