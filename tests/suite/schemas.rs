//! Every shipped file as other people's tools see it: read by a second YAML reader, and held to its schema.

use jsonschema::Validator;
use serde_json::{Value, json};

use crate::support::{Folder, assert_fresh, files_in, read, root, run};

fn validator(what: &str) -> Validator {
    jsonschema::validator_for(&run(&["schema", what]).exits(0).json()).unwrap()
}

fn load(path: &str) -> Value {
    let mut yaml: serde_yaml::Value =
        serde_yaml::from_str(&read(path)).unwrap_or_else(|cause| panic!("{path}: {cause}"));
    yaml.apply_merge().unwrap();
    serde_json::to_value(yaml).unwrap()
}

#[track_caller]
fn assert_valid(validator: &Validator, value: &Value, name: &str) {
    let faults: Vec<String> =
        validator.iter_errors(value).map(|fault| format!("{}: {fault}", fault.instance_path())).collect();
    assert!(faults.is_empty(), "{name}: {faults:#?}");
}

fn spec_files() -> Vec<String> {
    files_in("methods", "")
        .iter()
        .flat_map(|method| files_in(method, ""))
        .flat_map(|version| files_in(&version, ".yaml"))
        .collect()
}

#[test]
fn the_shipped_schemas_are_fresh() {
    for name in ["spec", "dataset", "result", "error"] {
        assert_fresh(&format!("schema/{name}.schema.json"), &run(&["schema", name]).exits(0).out);
    }
}

#[test]
fn every_spec_fits_its_schema() {
    let validator = validator("spec");
    spec_files().iter().for_each(|path| assert_valid(&validator, &load(path), path));
    assert!(!validator.is_valid(&json!({"blank_caps": {"mercury": {"capp": "1 ug"}}})));
}

#[test]
fn every_dataset_and_its_result_fit_their_schemas() {
    let (of_datasets, of_results) = (validator("dataset"), validator("result"));
    for path in [files_in("examples", ".yaml"), files_in("tests/data/failing", ".yaml")].concat() {
        let (dataset, result) = (load(&path), run(&["check", &path, "--format", "json"]).json());
        assert_valid(&of_datasets, &dataset, &path);
        assert_valid(&validator(dataset["method"].as_str().unwrap()), &dataset, &path);
        assert_valid(&of_results, &result, &path);
    }
    assert!(!of_results.is_valid(&json!({"format": 1})));
}

#[test]
fn a_methods_schema_refuses_what_the_method_does_not_know() {
    let validator = validator("M29@1996");
    let with = |run: Value| validator.is_valid(&json!({"format": 1, "runs": [run]}));
    assert!(with(json!({"id": 1, "fractions": {"1A": {"reading": {"Pb": "1 ug/mL"}}}})));
    assert!(!with(json!({"id": 1, "fractions": {"1A": {"reading": {"Hg": "1 ug/mL"}}}})));
    assert!(!with(json!({"id": 1, "leak_rat": "1 cfm"})));
    assert!(!with(json!({"id": 1, "meter_volume": 84})));
}

#[test]
fn a_methods_schema_agrees_with_the_engine() {
    let (validator, folder) = (validator("M29@2023"), Folder::new());
    let of_run = |keys: Value| {
        let mut run = json!({"id": 1});
        run.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
        json!({"runs": [run]})
    };
    let mut under_regulation = of_run(json!({"inlet_concentration": "500 ug/dscm"}));
    under_regulation["regulation"] = json!({"id": "60-Eb", "category": "by 2005"});
    let read = [
        under_regulation,
        json!({"format": "1", "date": "September 17, 2024", "about": "A note", "blanks": " "}),
        json!({"date": 20240917, "Options": {"Non-detects": "Half"}}),
        json!({"options": {"non_detects": "HALF", "standard_temperature": "273.15 K"}}),
        json!({"test": {"pitot_lines_tight": "Yes", "meter_check_as_tested": "n", "Stack Diameter": "72 in"}}),
        json!({"runs": [{"ID": "A", "exclude": 1}], "blanks": [{"id": true, "kind": "Field", "duration": null}]}),
        of_run(json!({"fractions": {"1a": {"mass": {"Pb": "1 ug"}}, "2A": {"mass": {"lead": "Rejected"}}}})),
        json!({"limits": [{"name": "A", "analytes": "Pb", "result": "Concentration", "max": "1 mg/dscm",
            "significant_figures": "2"}], "sample_map": [{"name": "X", "skip": "yes"}]}),
    ];
    let refused = [
        json!({"date": "banana"}),
        json!({"date": 5}),
        json!({"format": 2}),
        json!({"rums": []}),
        json!({"runs": [{}]}),
        json!({"test": {"pitot_lines_tight": "Banana"}}),
        of_run(json!({"Leak Rat": "1 cfm"})),
        of_run(json!({"inlet_concentration": "banana"})),
    ];
    let cases = read.iter().map(|keys| (keys, true)).chain(refused.iter().map(|keys| (keys, false)));
    let mut lines = String::new();
    for (keys, is_read) in cases.clone() {
        let mut dataset = json!({"format": 1, "method": "M29@2023"});
        dataset.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
        assert_eq!(validator.is_valid(&dataset), is_read, "{dataset}");
        lines += &format!("{dataset}\n");
    }
    let answers = folder.write("all.jsonl", lines).run(&["check", "all.jsonl", "--brief", "--format", "json"]).json();
    for ((keys, is_read), answer) in cases.zip(answers.as_array().unwrap()) {
        assert_eq!(answer.get("errors").is_none(), is_read, "{keys}: {}", answer["errors"]);
    }
}

#[test]
fn specs_and_examples_mean_the_same_after_a_second_reader() {
    let folder = Folder::new();
    for path in [spec_files(), files_in("examples", ".yaml")].concat() {
        folder.write(&path, serde_yaml::to_string(&load(&path)).unwrap());
    }
    for path in files_in("examples", ".yaml") {
        let [ours, theirs] = [
            run(&["check", &path, "--format", "json"]),
            folder.run(&["check", &path, "--methods", "methods", "--format", "json"]),
        ]
        .map(|run| {
            // The second reader writes each value on another line.
            let mut result = run.json();
            result["checks"].as_array_mut().unwrap().iter_mut().for_each(|check| check["sources"] = Value::Null);
            result
        });
        assert!(
            ["values", "checks", "limits", "verdict"].iter().all(|key| ours[key] == theirs[key]),
            "{}",
            root().join(path).display()
        );
    }
}
