//! The bundled specs, and their regulatory outputs.

use serde_json::json;

use crate::support::{Folder, files_in, find, replaced, root, run, snapshot};

fn versions() -> Vec<String> {
    stackrules::Methods::bundled().unwrap().names()
}

fn stem(version: &str) -> String {
    version.to_lowercase().replace('@', "-")
}

#[test]
fn seven_methods_are_bundled_in_ten_versions() {
    let wanted = [
        "0060@1996",
        "101A@1996",
        "101A@2014",
        "D6784@2016",
        "M11@2014",
        "M12@2014",
        "M12@2023",
        "M29@1996",
        "M29@2023",
        "M5@2023",
    ];
    assert_eq!(versions(), wanted);
    snapshot("methods/list", &run(&["methods"]).exits(0).out);
}

#[test]
fn every_spec_lints_and_passes_its_examples() {
    assert_eq!(run(&["lint", "methods"]).exits(0).out, "No problems in 17 specs.\n");
    let tested = run(&["test", "--format", "json"]).exits(0).json();
    let passed: Vec<_> = tested["specs"].as_array().unwrap().iter().map(|spec| spec["passed"].as_u64()).collect();
    let (methods, regulations) = passed.split_at(versions().len());
    assert!(methods.iter().all(|count| *count > Some(50)) && regulations.iter().all(|count| *count > Some(0)));
}

#[test]
fn every_example_is_valid_with_nothing_undetermined() {
    for stem in versions().iter().map(|version| stem(version)) {
        snapshot(
            &format!("methods/{stem}-valid"),
            &run(&["check", &format!("examples/{stem}.yaml"), "--strict"]).exits(0).out,
        );
    }
}

#[test]
fn every_failing_dataset_fails() {
    assert_eq!(files_in("tests/data/failing", ".yaml").len(), versions().len());
    for stem in versions().iter().map(|version| stem(version)) {
        let text = run(&["check", &format!("tests/data/failing/{stem}.yaml")]).out;
        assert!(text.contains("Verdict   invalid") || text.contains("Verdict   incomplete"), "{text}");
        snapshot(&format!("methods/{stem}-failing"), &text);
    }
}

#[test]
fn each_branch_of_each_cap_is_pinned() {
    for version in versions().into_iter().filter(|version| version != "M11@2014") {
        let id = version.split('@').next().unwrap().to_lowercase();
        let file =
            format!("tests/data/caps/{}.yaml", if ["m29", "0060"].contains(&&*id) { "multi-metals" } else { &id });
        let result = run(&["check", &file, "--method", &version, "--format", "json"]).json();
        let caps = result["values"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|value| value.get("governed_by").is_some() && value["name"] != "blank_subtracted");
        let line = |value: &serde_json::Value| {
            let at: Vec<&str> =
                value["at"].as_object().unwrap().values().map(|index| index.as_str().unwrap()).collect();
            format!("{} {}: {} ug by {}\n", value["name"], at.join(" "), value["value"], value["governed_by"])
                .replace('"', "")
        };
        snapshot(&format!("methods/{}-caps", stem(&version)), &caps.map(line).collect::<String>());
    }
}

#[test]
fn a_line_below_zero_makes_nothing_of_a_non_detect_blank() {
    let result = run(&["check", "tests/data/caps/m12-line-below-zero.yaml", "--format", "json"]).json();
    assert_eq!(find(&result, "values", "total_mass", &json!({"run": "1", "analyte": "Pb"})).unwrap()["value"], 1250.0);
}

#[test]
fn the_real_test_confirms_all_nine_reported_values_in_both_versions() {
    for version in ["M29@1996", "M29@2023"] {
        let result =
            run(&["check", "examples/m29-furnace.yaml", "--method", version, "--format", "json"]).exits(3).json();
        let statuses: Vec<_> = result["reported"]
            .as_array()
            .unwrap()
            .iter()
            .map(|reported| reported["status"].as_str().unwrap())
            .collect();
        assert_eq!((statuses, &result["verdict"]), (vec!["pass"; 9], &json!("incomplete")));
    }
    snapshot("methods/furnace-english", &run(&["check", "examples/m29-furnace.yaml", "--units", "english"]).out);
}

#[test]
fn detection_limits_are_shown_for_a_planned_test() {
    snapshot("methods/planning", &run(&["check", "examples/m29-planning.yaml"]).exits(3).out);
}

#[test]
fn a_changed_number_in_a_copy_changes_the_result() {
    let folder = Folder::new();
    folder.run(&["methods", "--export", "mine"]).exits(0);
    let dataset = root().join("tests/data/caps/multi-metals.yaml");
    let subtracted = || {
        let result = folder
            .run(&["check", dataset.to_str().unwrap(), "--method", "M29@1996", "--methods", "mine", "--format", "json"])
            .json();
        let value =
            find(&result, "values", "blank_subtracted", &json!({"run": "small", "analyte": "Hg"})).unwrap()["value"]
                .clone();
        (value, result["method"]["sha256"].clone())
    };
    let (before, file) = (subtracted(), "mine/M29/1996/method.yaml");
    folder.write(file, replaced(&folder.read(file), "max(0.6 ug,", "max(0.8 ug,"));
    let after = subtracted();
    assert_eq!((before.0, after.0), (json!(0.6), json!(0.8)));
    assert_ne!(before.1, after.1);
    folder.run(&["test", "M29@1996", "--methods", "mine"]).exits(1);
}

#[test]
fn a_revision_keeps_the_unconfirmed_marks_unless_it_restates_them() {
    let methods = stackrules::Methods::bundled().unwrap();
    let dataset = stackrules::Dataset::from_bytes("test", b"{format: 1, runs: [{id: 1}]}").unwrap();
    for (own, is_marked) in [("", true), (", unconfirmed: []", false)] {
        let spec = format!(
            "{{format: 1, method: M29, version: x, title: x, effective: 2030-01-01, source: x, extends: M29@1996{own}}}"
        );
        let outcome = methods.load("spec", spec.as_bytes()).unwrap().check(&dataset).unwrap();
        assert_eq!(outcome.checks().iter().find(|check| check.id == "isokinetic").unwrap().unconfirmed, is_marked);
    }
}

#[test]
fn a_method_answers_to_its_usual_names() {
    let methods = stackrules::Methods::bundled().unwrap();
    for (name, id) in [
        ("29", "M29"),
        ("Method 29", "M29"),
        ("m29", "M29"),
        ("EPA 29", "M29"),
        ("SW-846 0060", "0060"),
        ("ASTM D6784", "D6784"),
        ("101a", "101A"),
        ("11", "M11"),
    ] {
        assert_eq!(methods.get(name).unwrap().id(), id);
    }
    assert_eq!(run(&["schema", "M29"]).exits(0).err, "Taking M29@2023, the newest version.\n");
}

#[test]
fn a_row_cannot_declare_itself_remedied() {
    let test = "format: 1\nmethod: M29@2023\nruns: [{id: 1, total_mass: {Hg: 5 ug}}]
test: {spikes: [{analyte: Hg, technique: CVAA, recovery: 40 %, remedied: yes}]}";
    let folder = Folder::new();
    assert!(folder.write("test.yaml", test).run(&["check", "test.yaml"]).exits(2).err.contains("`remedied`"));
    folder.write("test.yaml", replaced(test, ", remedied: yes", "")).run(&["check", "test.yaml"]).exits(1);
}
