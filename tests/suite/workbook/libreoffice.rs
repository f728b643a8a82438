//! LibreOffice computes each workbook, as exported and after inputs are changed, and must agree with the engine.

use calamine::Data;
use serde_json::{Value, json};

use super::compare::{differences, unlike_cells};
use super::file::{Workbook, recalculated};
use super::{Export, dataset, export, language, of_every_method};
use crate::support::files_in;

/// Inputs that have no default, and that no blank's or analyte's presence hangs on.
const EMPTIED: [&str; 8] =
    ["meter_volume", "oxygen", "leak_rate", "velocity_head", "found", "standard", "start", "sealed"];

type Change = fn(&mut Value);

pub struct Trial {
    name: String,
    workbook: Workbook,
    /// The engine's, on the same change.
    result: Value,
    exported: Value,
    is_changed: bool,
}

/// Calls `change` with each quantity's key, its `<`, its number and its unit.
fn each_quantity(node: &mut Value, key: &str, change: &mut impl FnMut(&str, bool, f64, &str) -> String) {
    match node {
        Value::Array(items) => items.iter_mut().for_each(|item| each_quantity(item, key, change)),
        Value::Object(map) => map.iter_mut().for_each(|(key, value)| each_quantity(value, key, change)),
        Value::String(text) => {
            if let Some((digits, unit)) = text.split_once(' ')
                && let Ok(number) = digits.trim_start_matches('<').parse()
            {
                *text = change(key, digits.starts_with('<'), number, unit);
            }
        }
        _ => {}
    }
}

fn written(is_below: bool, number: f64, unit: &str) -> String {
    format!("{}{number:.6e} {unit}", if is_below { "<" } else { "" })
}

/// Every reading moves by its own few percent, and every blank's result grows past its cap.
fn shift_readings(dataset: &mut Value) {
    let mut count = 0;
    for (part, step) in [("test", -0.01), ("runs", -0.02), ("blanks", 4.0)] {
        each_quantity(&mut dataset[part], part, &mut |_, is_below, number, unit| {
            count += 1;
            let step = if part == "blanks" && !unit.contains('g') { -0.01 } else { step };
            written(is_below, number * (1.0 + step * f64::from(count % 7)), unit)
        });
    }
}

/// Every other non-detect is detected after all, and every third result of lead or mercury is not.
fn swap_detections(dataset: &mut Value) {
    let mut count = 0;
    for part in ["runs", "blanks"] {
        each_quantity(&mut dataset[part], part, &mut |key, is_below, number, unit| {
            count += 1;
            let is_result = ["Pb", "Hg", "mass", "aliquot_mass"].contains(&key) && number > 0.0;
            written(if is_below { count % 2 == 0 } else { is_result && count % 3 == 0 }, number, unit)
        });
    }
}

/// The first of each in the runs, and in the test's tables.
fn empty_some_inputs(dataset: &mut Value) {
    fn remove(node: &mut Value, key: &str) -> bool {
        match node {
            Value::Array(items) => items.iter_mut().any(|item| remove(item, key)),
            Value::Object(map) => map.remove(key).is_some() || map.values_mut().any(|value| remove(value, key)),
            _ => false,
        }
    }
    for key in EMPTIED {
        let _ = remove(&mut dataset["runs"], key) || remove(&mut dataset["test"], key);
    }
}

fn as_exported(name: &str, export: &Export) -> Trial {
    let (workbook, result) = (export.workbook.clone(), export.result.clone());
    Trial { name: name.to_string(), workbook, exported: result.clone(), result, is_changed: false }
}

/// Types into the first workbook whatever differs in the inputs of the second. `None` if nothing does.
pub fn changed(name: String, before: &Export, after: Export) -> Option<Trial> {
    let wanted = after.workbook.grid("Inputs");
    let typed = before.workbook.grid("Inputs").into_iter().filter(|(key, _)| !key.name.is_empty()).filter_map(
        |(key, found)| {
            let data = wanted.get(&key).map_or(Data::Empty, |wanted| wanted.data.clone());
            (data != found.data).then_some((found.address, data))
        },
    );
    let typed: Vec<(String, Data)> = typed.collect();
    let (workbook, exported) = (before.workbook.typed(&typed), before.result.clone());
    (!typed.is_empty()).then_some(Trial { name, workbook, result: after.result, exported, is_changed: true })
}

fn trials(name: &str, dataset: &Value, arguments: &[&str]) -> Vec<Trial> {
    let before = export(dataset, arguments);
    let changes: [(&str, Change); 3] =
        [("shifted", shift_readings), ("swapped", swap_detections), ("emptied", empty_some_inputs)];
    let changes = changes.into_iter().filter_map(|(label, change)| {
        let mut dataset = dataset.clone();
        change(&mut dataset);
        changed(format!("{name}, {label}"), &before, export(&dataset, arguments))
    });
    let trials: Vec<Trial> = std::iter::once(as_exported(name, &before)).chain(changes).collect();
    assert!(trials.iter().any(|trial| trial.result["values"] != before.result["values"]), "{name} did not change");
    trials
}

pub fn assert_agreement(trials: Vec<Trial>) {
    let workbooks = recalculated(&trials.iter().map(|trial| &trial.workbook).collect::<Vec<_>>());
    let mut faults = Vec::new();
    for (trial, workbook) in trials.iter().zip(&workbooks) {
        let mut found = differences(workbook, &trial.result, &trial.exported);
        if !trial.is_changed {
            found.extend(unlike_cells(&trial.workbook, workbook));
        }
        faults.extend(found.iter().take(8).map(|fault| format!("{}: {fault}", trial.name)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
#[ignore = "needs LibreOffice"]
fn every_method_follows_its_inputs_as_the_engine_does() {
    let cases = ["m29/on-the-threshold", "m29/blank-caps", "m29/non-detects-half", "m29/limits-and-rounding"];
    let paths = of_every_method().into_iter().chain(cases.map(|case| format!("tests/data/cases/{case}.yaml")));
    let mut all: Vec<Trial> = paths.flat_map(|path| trials(&path, &dataset(&path), &[])).collect();
    let (edge, spec) = language();
    all.extend(trials("every kind of formula", &edge, &["--method", &spec]));
    assert_agreement(all);
}

#[test]
#[ignore = "needs LibreOffice"]
fn every_case_is_computed_as_the_engine_computes_it() {
    let folders = ["tests/data/cases/m29", "tests/data/cases/methods", "tests/data/failing"];
    let paths =
        folders.into_iter().flat_map(|folder| files_in(folder, ".yaml")).filter(|path| !path.contains("refuse-"));
    let paths = paths.chain(["tests/data/caps/m12-line-below-zero.yaml".to_string()]);
    assert_agreement(paths.map(|path| as_exported(&path, &export(&dataset(&path), &[]))).collect());
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_lacking_input_can_be_filled_in_and_a_bad_one_is_never_a_pass() {
    let whole = dataset("examples/m29-1996.yaml");
    let mut lacking = whole.clone();
    lacking["runs"][0]["meter_volume"] = json!(null);
    let (before, after) = (export(&lacking, &["--units", "english"]), export(&whole, &["--units", "english"]));
    assert_eq!((&before.result["verdict"], &after.result["verdict"]), (&json!("incomplete"), &json!("valid")));
    let mut inputs = after.workbook.grid("Inputs").into_iter();
    let (key, volume) = inputs.find(|(key, _)| key.name == "meter_volume" && key.column == "Run 1").unwrap();
    let cell = before.workbook.grid("Inputs").remove(&key).unwrap().address;
    let typed = [volume.data, Data::String("eighty".into()), Data::Float(-80.0)];
    let typed = typed.map(|data| before.workbook.typed(&[(cell.clone(), data)]));
    let verdict = |workbook: Workbook| workbook.rows("Summary")[4][1].to_string();
    let verdicts: Vec<String> = recalculated(&typed.each_ref()).into_iter().map(verdict).collect();
    assert_eq!(verdicts, ["valid", "incomplete", "input out of range"]);
}

#[test]
#[ignore = "needs LibreOffice"]
fn formulas_in_english_units_give_the_values_that_they_carry() {
    let paths = files_in("examples", ".yaml");
    let workbooks: Vec<Workbook> =
        paths.iter().map(|path| export(&dataset(path), &["--units", "english"]).workbook).collect();
    let computed = recalculated(&workbooks.iter().collect::<Vec<_>>());
    for ((path, exported), computed) in paths.iter().zip(&workbooks).zip(&computed) {
        assert_eq!(unlike_cells(exported, computed), [""; 0], "{path}");
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_leak_rate_may_be_typed_as_below_its_limit() {
    let mut test = dataset("examples/m29-2023.yaml");
    let before = export(&test, &[]);
    test["runs"][0]["leak_rate"] = json!("<0.001 cfm");
    let after = export(&test, &[]);
    assert_eq!(after.result["verdict"], "valid");
    assert_agreement(vec![as_exported("exported", &after), changed("typed".to_string(), &before, after).unwrap()]);
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_units_oxygen_and_a_reported_less_than_follow_the_inputs() {
    let mut test = dataset("examples/m29-2023.yaml");
    let limit = |name, max| json!({"name": name, "analytes": ["Pb"], "result": name, "max": max});
    test["limits"] = json!(
        ["corrected_concentration", "mean_corrected_concentration"].map(|name| limit(name, "140 ug/dscm @ 7% O2"))
    );
    let mass = |fraction, value| json!({"name": "mass", "run": "1", "fraction": fraction, "value": value});
    test["reported"] = json!([mass("3A", "<0.106 ug"), mass("1B", "0.846 ug")]);
    test["test"]["reference_oxygen"] = json!("7 %");
    let before = export(&test, &[]);
    test["test"]["reference_oxygen"] = json!("3 %");
    test["runs"][0]["fractions"]["3A"]["aliquot_mass"] = json!("10 ng");
    test["runs"][0]["fractions"]["1B"]["aliquot_mass"] = json!("<28.2 ng");
    let after = export(&test, &[]);
    let statuses =
        |result: &Value| ["limits", "reported"].map(|list| [0, 1].map(|index| result[list][index]["status"].clone()));
    assert_eq!(statuses(&before.result), [["pass"; 2], ["pass"; 2]]);
    assert_eq!(statuses(&after.result), [["undetermined"; 2], ["fail"; 2]]);
    let mut all = vec![as_exported("before", &before), as_exported("after", &after)];
    all.extend(changed("changed".to_string(), &before, after));
    assert_agreement(all);
}

/// The workbook of the first dataset as exported, and with each of the others typed into it.
fn invented_trials(name: &str, rules: &str, datasets: &[Value]) -> Vec<Trial> {
    let folder = crate::language::folder(rules, "");
    let spec = folder.path("spec.yaml").display().to_string();
    let of = |dataset| export(dataset, &["--method", &spec]);
    let before = of(&datasets[0]);
    let typed = datasets[1..].iter().map(|dataset| changed(format!("{name}, typed"), &before, of(dataset)).unwrap());
    typed.chain([as_exported(name, &before)]).collect()
}

fn data(yaml: &str) -> Value {
    serde_yaml::from_str(&format!("format: 1\n{yaml}")).unwrap()
}

#[test]
#[ignore = "needs LibreOffice"]
fn what_does_not_apply_is_not_passed_over() {
    use crate::passed_over::{FOUND, RUNS, WEIGHTED, with_check};
    let [dry, wet] = [data(RUNS), data(&RUNS.replace("wet: no", "wet: yes"))];
    let mut all = invented_trials("a factor", WEIGHTED, &[data(FOUND)]);
    let by_range = WEIGHTED.replace("[analyte], values: {Cd: 2}", "[found], values: {below 200 ug: 2}");
    all.extend(invented_trials("a step", &by_range, &[data(FOUND), data(&FOUND.replace("100", "300"))]));
    let filtered = with_check("test", "true", "intercept(x, y over runs where x > 1) < 1");
    all.extend(invented_trials("a filter", &filtered, &[wet.clone(), dry.clone()]));
    for (when, require) in [
        ("true", "slope(y, x over runs) > 0"),
        ("true", "r_squared(most, y over runs) > 0"),
        ("mean(y over runs) > 1 or count(runs) > 5", "max(x over runs) < 10"),
    ] {
        let rules = with_check("test", when, require);
        all.extend(invented_trials(require, &rules, &[dry.clone(), wet.clone()]));
        all.extend(invented_trials(require, &rules, &[wet.clone(), dry.clone()]));
    }
    assert_agreement(all);
}

#[test]
#[ignore = "needs LibreOffice"]
fn dates_are_rounded_and_compared_to_the_second() {
    use crate::moments::{RULES, stating};
    let exact = [
        "mod(sampled, 1 day) == start - 00:00",
        "mod(sampled, 10 min) == 0 s",
        "floor(sampled, 10 min) == sampled",
        "round(sampled, 20 min) - sampled == round(start, 20 min) - start",
        "span(sampled, analyzed) == 70 min",
    ];
    let checks = (0..).zip(exact).map(|(index, require)| {
        format!("  q{index}: {{title: Q, per: run, require: '{require}', severity: note, cite: x}}\n")
    });
    let run = |hour: u32| {
        let [sampled, analyzed] =
            [(hour, 10), (hour + 1, 20)].map(|(hour, minute)| format!("2024-03-01 {hour:02}:{minute}"));
        json!({"id": hour.to_string(), "sampled": sampled, "analyzed": analyzed, "start": format!("{hour:02}:10")})
    };
    let hours = json!({"format": 1, "runs": (7..17).map(run).collect::<Vec<_>>()});
    let mut all = invented_trials("steps", &format!("{RULES}{}", checks.collect::<String>()), &[hours]);
    all.extend([true, false].into_iter().flat_map(|is_given| invented_trials("stated", RULES, &[stating(is_given)])));
    assert_agreement(all);
}
