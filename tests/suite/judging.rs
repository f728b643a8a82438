//! What a dataset can say, and what that does to results, verdicts and exit codes.

use serde_json::{Value, json};

use crate::small::{Edits, command, result};
use crate::support::{Folder, find, snapshot};

const TOO_LITTLE_GAS: (&str, &str) = ("temperature: 176 degF", "temperature: 176 degF\n    gas: 0.5 dscm");
const EXCLUDED: (&str, &str) = ("id: \"2\"", "id: \"2\"\n    exclude: Dropped.");

fn tin(result: &Value, run: &str) -> (Value, Value) {
    let item = find(result, "values", "concentration", &json!({"run": run, "analyte": "Sn"})).unwrap();
    (item["value"].clone(), item["detection"].clone())
}

fn mean_tin(result: &Value) -> Option<f64> {
    find(result, "values", "mean_concentration", &json!({"analyte": "Sn"})).and_then(|item| item["value"].as_f64())
}

#[test]
fn the_whole_result_is_pinned() {
    let result = result(&[], 0);
    assert_eq!(
        (tin(&result, "1"), tin(&result, "2"), mean_tin(&result)),
        ((json!(57.5), json!("DLL")), (json!(4.5), json!("ADL")), Some(31.0))
    );
    let line = |(key, value): (&String, &Value)| match value.as_array() {
        Some(items) => items.iter().fold(format!("{key}:\n"), |text, item| format!("{text}  {item}\n")),
        None => format!("{key}: {value}\n"),
    };
    // The engine's version would change the snapshot at every release.
    let fields = result.as_object().unwrap().iter().filter(|(key, _)| *key != "engine");
    snapshot("judging/result", &fields.map(line).collect::<String>());
    snapshot(
        "judging/text-of-all",
        &command("check", &[TOO_LITTLE_GAS, ("  spilled: no\n", "")], &["--all"]).exits(1).out,
    );
}

#[test]
fn each_verdict_has_its_exit_code() {
    let waiver = ("", "waivers: [{check: enough_gas, run: 2.0, reason: Accepted.}]");
    let cases: [(Edits, &str, i32, i32); 10] = [
        (&[], "valid", 0, 0),
        (&[("spilled: no", "spilled: yes")], "valid", 0, 0),
        (&[("  spilled: no\n", "")], "valid", 0, 3),
        (&[("176 degF", "212.001 degF")], "qualified", 0, 1),
        (&[TOO_LITTLE_GAS], "invalid", 1, 1),
        (&[TOO_LITTLE_GAS, waiver], "qualified", 0, 1),
        (&[TOO_LITTLE_GAS, EXCLUDED], "valid", 0, 0),
        (&[("  gas: 2 dscm\n", ""), waiver], "incomplete", 3, 3),
        (&[("      rinse: absent\n", "")], "incomplete", 3, 3),
        (&[("      rinse: absent\n", ""), ("found: 9.5 ug", "found: 8.999 ug")], "invalid", 1, 1),
    ];
    for (edits, verdict, code, strict_code) in cases {
        assert_eq!(result(edits, code)["verdict"], verdict, "{edits:?}");
        command("check", edits, &["--strict"]).exits(strict_code);
    }
}

#[test]
fn a_failed_run_stays_in_the_mean_until_it_is_excluded() {
    assert_eq!(mean_tin(&result(&[TOO_LITTLE_GAS], 1)), Some((57.5 + 18.0) / 2.0));
    let excluded = result(&[TOO_LITTLE_GAS, EXCLUDED], 0);
    assert_eq!((mean_tin(&excluded), tin(&excluded, "2").0), (Some(57.5), json!(18.0)));
    assert_eq!(find(&excluded, "checks", "enough_gas", &json!({"run": "2"})).unwrap()["excluded"], true);
    assert_eq!(result(&[TOO_LITTLE_GAS, ("id: \"2\"", "id: \"2\"\n    exclude: no")], 1)["excluded"], json!({}));
}

#[test]
fn non_detects_enter_by_the_option_and_count_as_zero_in_a_blank() {
    for (option, wanted) in [("limit", 57.5), ("half", 52.5), ("zero", 47.5)] {
        assert_eq!(
            tin(&result(&[("", &format!("options: {{non_detects: {option}}}"))], 0), "1"),
            (json!(wanted), json!("DLL"))
        );
    }
    assert_eq!(tin(&result(&[("Sn: 8 ug", "Sn: <8 ug")], 0), "2"), (json!(5.0), json!("ADL")));
    assert_eq!(tin(&result(&[("Sn: 10 ug", "Sn: <10 ug")], 0), "2"), (json!(5.0), json!("BDL")));
}

#[test]
fn a_formula_with_an_offset_makes_nothing_of_a_non_detect_blank() {
    let folder = crate::small::folder(&[("mass: {Sn: 8 ug}", "reading: {Sn: <1 ug/mL}")]);
    folder.write("specs/small.yaml", crate::small::spec(&[("reading * volume", "(reading + 1 ug/mL) * volume")]));
    assert_eq!(tin(&folder.run(&["check", "test.yaml", "--methods", "specs", "--format", "json"]).json(), "2").0, 5.0);
}

#[test]
fn a_blank_that_is_only_called_a_field_blank_is_pointed_out() {
    assert!(
        result(&[("id: reagent", "id: Field blank")], 0)["notices"][0]
            .as_str()
            .unwrap()
            .contains("needs `kind: field`")
    );
}

#[test]
fn only_reagent_blanks_are_subtracted_and_they_are_averaged() {
    let second = |kind: &str| format!("  - {{id: b, kind: {kind}, fractions: {{filter: {{mass: {{Sn: 0 ug}}}}}}}}");
    assert_eq!(tin(&result(&[("", &second("reagent"))], 0), "1").0, 58.0);
    assert_eq!(tin(&result(&[("", &second("field"))], 0), "1").0, 57.5);
    assert_eq!(tin(&result(&[("", "options: {blank_correction: none}")], 0), "1").0, 60.0);
}

#[test]
fn what_is_missing_is_named_and_the_rest_is_computed() {
    let result = result(&[("Sn: 1 ug/mL, Fe: 0.5 ug/mL", "Sn: 1 ug/mL"), ("    temperature: 176 degF\n", "")], 3);
    let wanted = json!([{"name": "mass", "at": {"run": "1", "fraction": "filter", "analyte": "Fe"}}, {"name": "temperature", "at": {"run": "2"}}]);
    assert_eq!((&result["missing"], mean_tin(&result)), (&wanted, Some(31.0)));
    assert!(find(&result, "values", "mean_concentration", &json!({"analyte": "Fe"})).is_none());
}

#[test]
fn a_division_by_zero_is_never_a_pass() {
    let edits = [
        ("gas: 2 dscm", "gas: 0 dscm"),
        (
            "",
            "waivers: [{check: enough_gas, reason: x}]\nlimits: [{name: Tin, analytes: [Sn], result: concentration, max: 1 g/dscm}]",
        ),
    ];
    let result = result(&edits, 3);
    assert_eq!((&result["verdict"], &result["limits"][0]["status"]), (&json!("incomplete"), &json!("undetermined")));
    assert!(result["faults"][0]["message"].as_str().unwrap().starts_with("division by zero"));
    snapshot("judging/text-of-errors", &command("check", &edits, &[]).out);
}

#[test]
fn a_given_value_is_used_and_held_against_its_inputs() {
    // The points' mean is 333.15 K, and 0.5 % of that is 1.66575 K.
    for (given, status) in [("61.66575", "pass"), ("61.66576", "fail")] {
        let result = result(&[("    points:", &format!("    temperature: {given} degC\n    points:"))], 0);
        assert_eq!(find(&result, "values", "temperature", &json!({"run": "1"})).unwrap()["value"].to_string(), given);
        assert_eq!(find(&result, "checks", "given_temperature", &json!({"run": "1"})).unwrap()["status"], status);
    }
}

#[test]
fn a_limit_sums_averages_and_rounds_to_even() {
    // Tin and iron together: (82.5 + 5) / 2 = 43.75.
    let cases = [
        ("43.75 ug/dscm", 43.75, 0),
        ("43.74 ug/dscm", 43.75, 1),
        ("0.04 mg/dscm, significant_figures: 1", 0.04, 0),
        ("43.7 ug/dscm, significant_figures: 3", 43.8, 1),
    ];
    for (max, value, code) in cases {
        let result = result(
            &[("", &format!("limits: [{{name: Both, analytes: [Sn, Iron], result: concentration, max: {max}}}]"))],
            code,
        );
        assert_eq!((&result["limits"][0]["value"], &result["verdict"]), (&json!(value), &json!("valid")));
    }
}

#[test]
fn a_reported_value_has_half_its_last_digit_and_the_tolerance() {
    // 57.5 ug/dscm, of which 0.5 % is 0.2875.
    for (value, code) in
        [("58 ug/dscm", 0), ("58.0 ug/dscm", 1), ("57.8 ug/dscm", 0), ("57.80 ug/dscm", 1), ("6E-2 mg/dscm", 0)]
    {
        result(&[("", &format!("reported: [{{name: concentration, run: 1, analyte: Sn, value: {value}}}]"))], code);
    }
    result(&[("    temperature: 176 degF\n", ""), ("", "reported: [{name: temperature, run: 2, value: 80 degC}]")], 3);
}

#[test]
fn a_near_miss_shows_the_digits_that_fail() {
    let result = result(&[("176 degF", "100.0004 degC"), ("found: 9.5 ug", "found: 8.99999 ug")], 1);
    assert_eq!(
        find(&result, "checks", "cool", &json!({"run": "2"})).unwrap()["message"],
        "Mean temperature is 100.0004 degC, above 100 degC"
    );
    let message = &find(&result, "checks", "spike", &json!({"table": "spikes", "row": 1})).unwrap()["message"];
    assert_eq!(message, "Found is 8.99999 ug, 10.0001 % from added (10 ug), beyond 10 %");
}

#[test]
fn a_waiver_reaches_only_the_places_that_it_names() {
    let low = ("found: 9.5 ug", "found: 5 ug");
    for (indices, code) in
        [("row: 1", 0), ("row: 1.0", 0), ("analyte: Sn", 0), ("table: spikes", 0), ("row: 2", 1), ("analyte: Fe", 1)]
    {
        let result =
            result(&[low, ("", &format!("waivers: [{{check: spike, {indices}, reason: Analysed again.}}]"))], code);
        assert_eq!(result["notices"].as_array().unwrap().len(), code as usize, "{indices}");
    }
}

#[test]
fn a_given_mean_can_be_waived_although_a_column_has_its_name() {
    let run = "{id: 1, meter_temperature: 90 degF, points: [{meter_inlet: 70 degF, meter_outlet: 70 degF}]}";
    let dataset = format!(
        "{{format: 1, method: M29@1996, runs: [{run}], waivers: [{{check: given_meter_temperature, run: 1, reason: x}}]}}"
    );
    let result = Folder::new().write("test.yaml", dataset).run(&["check", "test.yaml", "--format", "json"]).json();
    assert_eq!(find(&result, "checks", "given_meter_temperature", &json!({"run": "1"})).unwrap()["status"], "waived");
}

#[test]
fn data_that_no_result_uses_is_not_dropped_in_silence() {
    let result = result(&[("Sn: 8 ug}}", "Sn: 8 ug}}\n      rinse: {volume: 5 mL}")], 0);
    assert_eq!(
        result["notices"],
        json!(["Blank reagent has no result in fraction rinse, so it has no blank value there."])
    );
}

#[test]
fn the_date_chooses_the_version_and_says_so() {
    let result = result(&[("Small@1", "small\ndate: May 14, 2001")], 0);
    assert_eq!(
        result["notices"],
        json!(["Small@1 was chosen by date; amendments up to the next bundled version are not included."])
    );
}

#[test]
fn users_text_cannot_steer_the_terminal() {
    let text = command(
        "check",
        &[("id: \"2\"", "id: \"\\e[2J\\u202e\"\n    exclude: \"a\\rb\\e]0;x\\a\""), ("", "about: {x: \"\\e[31m\"}")],
        &["--all"],
    )
    .exits(0)
    .out;
    assert!(
        text.chars().all(|character| character == '\n' || !character.is_control() && character != '\u{202e}'),
        "{text:?}"
    );
}
