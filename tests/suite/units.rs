//! What a unit says besides its size, and the `<` of a reported value.

use serde_json::{Value, json};

use crate::support::{Folder, find, read};

/// The example of Method 29, with these values in every run and these limits and reported values.
fn check(values: Value, rest: Value) -> Value {
    let mut test: Value = serde_yaml::from_str(&read("examples/m29-2023.yaml")).unwrap();
    for run in test["runs"].as_array_mut().unwrap() {
        run.as_object_mut().unwrap().extend(values.as_object().unwrap().clone());
    }
    (test["limits"], test["reported"]) = (json!([]), json!([]));
    test.as_object_mut().unwrap().extend(rest.as_object().unwrap().clone());
    Folder::new().write("test.json", test.to_string()).run(&["check", "test.json", "--format", "json"]).json()
}

/// The message of a flag, if it is raised.
fn flag<'a>(result: &'a Value, id: &str) -> Option<&'a str> {
    let check = find(result, "checks", id, &json!({}))?;
    assert_eq!([&check["severity"], &check["basis"]], ["flag", "screen"]);
    assert_ne!(result["verdict"], "valid");
    assert_eq!(check["sources"][0]["file"], "test.json");
    check["message"].as_str()
}

fn limit(result: &str, max: &str) -> Value {
    json!({"limits": [{"name": "Lead", "analytes": ["Pb"], "result": result, "max": max}]})
}

#[test]
fn a_value_of_another_gas_is_flagged_once() {
    for (name, value, said) in [
        ("dry_flow", "55000 acfm", Some("(run 1; run 2; run 3) is given in acfm, which is of actual gas")),
        (
            "dry_flow",
            "55000 scfm",
            Some("which is of wet standard gas, but dry flow at standard conditions is of dry standard gas"),
        ),
        ("actual_flow", "97000 dscfm", Some("(was `dry_flow` meant?)")),
        ("meter_volume", "88 dscf", Some("is of actual gas")),
        ("dry_flow", "55000 cfm", None),
        ("dry_flow", "3300000 dscfh", None),
        ("meter_volume", "88 dcf", None),
    ] {
        let result = check(json!({name: value}), json!({}));
        let message = flag(&result, "value_units");
        assert!(message.zip(said).map_or(message == said, |(message, said)| message.contains(said)), "{message:?}");
    }
}

#[test]
fn a_limit_in_a_unit_that_says_something_else_is_not_judged() {
    let plant = json!({"fuel_factor": "9570 dscf/MMBtu", "electric_output": "20 MW"});
    for (name, max, said) in [
        ("emission_per_heat_input", "5 lb/GWh", Some("was `emission_per_energy_output` meant?")),
        ("emission_per_energy_output", "5 lb/MMBtu", Some("was `emission_per_heat_input` meant?")),
        ("concentration", "140 ug/dscm @ 7% O2", Some("was `corrected_concentration` meant?")),
        ("corrected_concentration", "140 ug/dscm @ 3% O2", Some("is corrected to 7 %")),
        ("mean_corrected_concentration", "140 ug/dscm at 11 % O2", Some("is corrected to 7 %")),
        ("concentration", "1 gr/acf", Some("actual gas")),
        ("emission_per_energy_output", "5 lb/GWh", None),
        ("emission_per_energy_output", "11 ng/J", None),
        ("corrected_concentration", "140 ug/dscm @ 7% O2", None),
        ("mean_corrected_concentration", "140 ug/dscm @ 7% O2", None),
        ("corrected_concentration", "140 ug/m3", None),
    ] {
        let result = check(plant.clone(), limit(name, max));
        let (message, judged) = (flag(&result, "limit_units"), &result["limits"][0]);
        assert!(message.zip(said).map_or(message == said, |(message, said)| message.contains(said)), "{message:?}");
        assert_eq!(judged["status"], if said.is_some() { "undetermined" } else { "pass" }, "{max}");
        assert_eq!(judged["message"].is_string(), said.is_some());
    }
}

#[test]
fn the_reference_oxygen_or_a_waiver_lets_the_limit_be_judged() {
    let mut claims = limit("corrected_concentration", "1 ug/dscm @ 3% O2");
    let result = check(json!({"reference_oxygen": "3 %"}), claims.clone());
    assert_eq!((flag(&result, "limit_units"), &result["limits"][0]["status"]), (None, &json!("fail")));
    claims["waivers"] = json!([{"check": "limit_units", "reason": "A misprint in the permit."}]);
    let result = check(json!({}), claims);
    assert_eq!([&result["limits"][0]["status"], &result["verdict"]], ["fail", "qualified"]);
}

#[test]
fn a_reported_value_of_another_gas_is_flagged() {
    let result = check(json!({}), json!({"reported": [{"name": "dry_flow", "run": "2", "value": "55000 acfm"}]}));
    assert!(flag(&result, "reported_units").unwrap().contains("(run 2) is reported in acfm"));
}

#[test]
fn the_less_than_of_a_reported_value_must_fit_its_detection() {
    // Run 1's tin is 57.5 ug/dscm and DLL. Run 2's is 4.5 and ADL, or 5 and BDL as a non-detect.
    let not_detected = ("Sn: 10 ug", "Sn: <10 ug");
    for (edit, run, value, code) in [
        (None, 1, "57.5", 0),
        (None, 1, "<57.5", 0),
        (None, 1, "<90", 1),
        (None, 2, "4.5", 0),
        (None, 2, "<4.5", 1),
        (Some(not_detected), 2, "<5", 0),
        (Some(not_detected), 2, "5", 1),
    ] {
        let reported = format!("reported: [{{name: concentration, run: {run}, analyte: Sn, value: {value} ug/dscm}}]");
        let edits: Vec<_> = edit.into_iter().chain([("", reported.as_str())]).collect();
        let item = &crate::small::result(&edits, code)["reported"][0];
        assert_eq!(item["below"] == true, value.starts_with('<'));
        assert_eq!(item["message"].is_string(), code == 1 && run == 2, "{item}");
    }
}
