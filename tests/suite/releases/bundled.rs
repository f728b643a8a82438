//! What must stay true of `methods/` itself, whatever it gains.

use std::collections::BTreeSet;

use serde_json::{Value, json};
use stackrules::Methods;

use super::{notice, revision, with_first_release};
use crate::support::{Folder, find, root, run};

const SHARED: [&str; 6] = ["groups", "constants", "options", "inputs", "tables", "equations"];
const FIRST_VERSIONS: [&str; 9] =
    ["0060@1996", "101A@1996", "101A@2014", "D6784@2016", "M11@2014", "M12@2014", "M12@2023", "M29@1996", "M29@2023"];

/// Each rule as its set of names and its id. A table's columns are a set named after it.
fn names(shown: &Value) -> BTreeSet<(String, String)> {
    let rules = |of: &Value, key: &str| of[key].as_array().unwrap().clone();
    let id = |rule: &Value| rule["id"].as_str().unwrap().to_string();
    let mut names = BTreeSet::new();
    for section in SHARED.into_iter().chain(["analytes", "fractions", "blank_caps", "qc", "interpretations"]) {
        let set = if SHARED.contains(&section) { "shared" } else { section };
        names.extend(rules(shown, section).iter().map(|rule| (set.to_string(), id(rule))));
    }
    for table in rules(shown, "tables") {
        let parts = [rules(&table, "columns"), rules(&table, "equations")].concat();
        names.extend(parts.iter().map(|part| (format!("tables.{}", id(&table)), id(part))));
    }
    names
}

/// As release 1 had it, and as it is.
fn then_and_now(folder: &Folder, version: &str) -> [Value; 2] {
    [&["--methods", "first"][..], &[]]
        .map(|more| folder.run(&[&["show", version, "--format", "json"], more].concat()).exits(0).json())
}

#[test]
fn the_archive_is_release_1_and_gives_its_results() {
    let folder = with_first_release();
    let test = root().join("tests/data/format-1/test.yaml");
    let result =
        folder.run(&["check", test.to_str().unwrap(), "--methods", "first", "--format", "json"]).exits(1).json();
    // The hash is the one that release 1 prints.
    assert_eq!(result["method"]["sha256"], "e83af0df84d25da8908975c7e5fc10ff63eaf1293d40b60503e30a0eca8010a8");
    assert_eq!(
        find(&result, "values", "concentration", &json!({"run": "1", "analyte": "Hg"})).unwrap()["value"],
        0.0047
    );
    assert!(notice(&result).starts_with("These specs are release 1's, and lack later corrections: M29@1996, "));
    assert_eq!(notice(&run(&["check", test.to_str().unwrap(), "--format", "json"]).json()), "");
}

#[test]
fn every_method_loads_beside_an_export_of_release_1() {
    let folder = with_first_release();
    folder.run(&["lint", "--methods", "first"]).exits(0);
    assert_eq!(folder.run(&["test", "first"]).exits(0).err, "");
}

#[test]
fn a_regulation_keeps_its_oxygen_on_a_method_of_release_1() {
    let test = "{format: 1, method: M29@1996, regulation: {id: 63-EEE, category: existing},
runs: [{id: 1, concentration: {Hg: 70 ug/dscm}, oxygen: 13.95 %, reference_oxygen: 15 %}]}";
    let folder = with_first_release();
    let result = folder.write("test.yaml", test).run(&["check", "test.yaml", "--methods", "first", "--format", "json"]);
    assert_eq!(result.exits(1).json()["limits"][0]["value"], 140.0);
}

#[test]
fn every_bundled_head_is_of_todays_release() {
    let below = |path| std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path());
    for file in below(root().join("methods")).flat_map(below).flat_map(below) {
        if file.ends_with("method.yaml") || file.ends_with("module.yaml") {
            let text = std::fs::read_to_string(&file).unwrap();
            assert!(text.lines().any(|line| line == "release: 2"), "{}", file.display());
        }
    }
}

#[test]
fn every_name_of_release_1_is_still_there_and_can_still_be_given() {
    let folder = with_first_release();
    for version in FIRST_VERSIONS {
        let [then, now] = then_and_now(&folder, version);
        let lost: Vec<_> = names(&then).difference(&names(&now)).cloned().collect();
        assert!(lost.is_empty(), "{version}: {lost:?}");
        for (was, may_be) in
            [("inputs", ["inputs", "equations"]), ("equations", ["equations"; 2]), ("options", ["options"; 2])]
        {
            for id in then[was].as_array().unwrap().iter().map(|rule| rule["id"].as_str().unwrap()) {
                assert!(
                    may_be.iter().any(|section| find(&now, section, id, &Value::Null).is_some()),
                    "{version}: {id}"
                );
            }
        }
    }
}

#[test]
fn a_saved_spec_may_own_every_name_that_came_later() {
    let (folder, methods) = (with_first_release(), Methods::bundled().unwrap());
    for version in FIRST_VERSIONS {
        let [then, now] = then_and_now(&folder, version).map(|shown| names(&shown));
        let mut own = json!({"equations": {"own": {"title": "a", "per": "test", "formula": "1", "cite": "b"}}});
        let mut ids = vec!["own"];
        for (set, id) in now.difference(&then) {
            match (&**set, set.strip_prefix("tables.")) {
                ("shared", _) => {
                    own["equations"][id] = json!({"title": "a", "per": "test", "formula": "own", "cite": "b"});
                    ids.push(id);
                }
                ("qc", _) if !id.starts_with("given_") => {
                    own["qc"][id] =
                        json!({"title": "a", "per": "test", "require": "own == 1", "severity": "note", "cite": "b"});
                }
                ("interpretations", _) => {
                    own[set][id] = json!({"rules": "equations.own", "text_says": "a", "taken_as": "b", "because": "c"});
                }
                (_, Some(table)) if then.contains(&("shared".into(), table.into())) => {
                    own["tables"][table]["columns"][id] = json!({"title": "a", "type": "text"});
                }
                _ => {}
            }
        }
        let rules: String = own.as_object().unwrap().iter().map(|(key, rules)| format!("{key}: {rules}\n")).collect();
        let method = methods.load("plant.yaml", revision(version, &rules).as_bytes()).unwrap();
        let dataset = stackrules::Dataset::from_bytes("test", b"{format: 1, runs: [{id: 1}]}").unwrap();
        let result: Value = serde_json::from_str(&method.check(&dataset).unwrap().to_json()).unwrap();
        assert_eq!(notice(&result), "", "{version}");
        for id in ids {
            assert_eq!(find(&result, "values", id, &json!({})).unwrap()["value"], 1.0, "{version}: {id}");
        }
        for id in own["qc"].as_object().into_iter().flat_map(|checks| checks.keys()) {
            assert_eq!(find(&result, "checks", id, &json!({})).unwrap()["status"], "pass", "{version}: {id}");
        }
    }
}

/// Whether on today's modules or, where they ask more of it than they did, on release 1's.
#[test]
fn a_saved_method_still_runs_on_the_bundled_modules() {
    let folder = with_first_release();
    std::fs::remove_dir_all(folder.path("first/shared")).unwrap();
    folder.run(&["test", "first"]).exits(0);
}
