//! The field sheet, and particulate matter on each train that may weigh it.

use serde_json::{Value, json};

use crate::support::{Folder, find, read, replaced, run};

/// The page's examples, in order.
fn example(index: usize) -> String {
    let page = read("docs/field-sheet.md");
    page.split("```yaml\n").nth(index + 1).unwrap().split("```").next().unwrap().to_string()
}

fn check(method: &str, data: &str) -> Value {
    let folder = Folder::new();
    folder.write("test.yaml", format!("format: 1\nmethod: {method}\n{data}"));
    folder.run(&["check", "test.yaml", "--format", "json"]).json()
}

fn value(result: &Value, name: &str, at: Value) -> Option<f64> {
    find(result, "values", name, &at)?["value"].as_f64()
}

#[test]
fn clock_times_that_pass_midnight_give_the_sampling_time() {
    let result = check("M5@2023", &example(0));
    assert_eq!(value(&result, "duration", json!({"run": "1"})), Some(15.0));
    assert_eq!(value(&result, "water_mass", json!({"run": "1"})), Some(29.7));
}

#[test]
fn a_change_of_ports_is_not_taken_for_sampling() {
    let result = check("M5@2023", &replaced(&example(0), "clock_stop: \"23:55\", ", ""));
    assert_eq!(value(&result, "duration", json!({"run": "1"})), None);
    assert!(find(&result, "missing", "duration", &json!({"run": "1"})).is_some(), "{}", result["missing"]);
}

#[test]
fn each_metals_train_may_weigh_particulate_matter() {
    for method in ["M29@1996", "M29@2023", "0060@1996", "M12@2014", "M12@2023"] {
        // 21.4 mg on the filter and 6.1 mg in the rinse, less the blank's 0.4 mg.
        let total = value(&check(method, &example(1)), "total_mass", json!({"run": "1", "analyte": "PM"}));
        assert_eq!(total, Some(27100.0), "{method}");
    }
}

#[test]
fn method_12_still_means_lead_where_no_analyte_is_named() {
    let result = check("M12@2014", "runs: [{id: '1', total_mass: 500 ug, standard_volume: 2 dscm}]");
    assert_eq!(value(&result, "concentration", json!({"run": "1", "analyte": "Pb"})), Some(0.25));
    assert!(!result["values"].to_string().contains("\"PM\""));
}

#[test]
fn the_real_boiler_test_confirms_all_of_its_printed_values() {
    let result = run(&["check", "examples/m5-gas-boiler.yaml", "--format", "json"]).exits(3).json();
    let statuses: Vec<_> = result["reported"].as_array().unwrap().iter().map(|one| one["status"].clone()).collect();
    assert_eq!(statuses, vec![json!("pass"); 21]);
}
