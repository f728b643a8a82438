//! What `check` gives to tools: sources, brief results, CSV and SARIF.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::findings::TOO_LITTLE_GAS;
use crate::small;
use crate::support::{files_in, find, read, run, snapshot};

#[test]
fn a_check_that_does_not_pass_has_its_sources() {
    let result = small::result(&[TOO_LITTLE_GAS, ("  spilled: no\n", "")], 1);
    let sources = |id, run| find(&result, "checks", id, &json!({"run": run})).unwrap()["sources"].clone();
    assert_eq!(sources("enough_gas", "1"), Value::Null);
    assert_eq!(
        sources("enough_gas", "2"),
        json!([{"name": "gas", "at": {"run": "2"}, "file": "test.yaml", "line": 16, "column": 10}])
    );
    let lacking = &sources("no_spill", "2")[0];
    assert_eq!(
        [&lacking["name"], &lacking["line"], &lacking["missing"]],
        [&json!("spilled"), &json!(14), &json!(true)]
    );
}

#[test]
fn a_source_in_a_workbook_is_a_sheet_and_a_cell() {
    use calamine::Reader;
    let folder = small::folder(&[TOO_LITTLE_GAS]);
    folder.run(&["convert", "test.yaml", "--methods", "specs", "-o", "test.xlsx"]).exits(0);
    let result = folder.run(&["check", "test.xlsx", "--methods", "specs", "--format", "json"]).exits(1).json();
    let source = &find(&result, "checks", "enough_gas", &json!({"run": "2"})).unwrap()["sources"][0];
    let mut book = calamine::open_workbook_auto(folder.path("test.xlsx")).unwrap();
    let sheet = book.worksheet_range(source["sheet"].as_str().unwrap()).unwrap();
    let [row, column] = ["line", "column"].map(|key| source[key].as_u64().unwrap() as u32 - 1);
    assert_eq!(sheet.get_value((row, column)).unwrap().to_string(), "0.5");
    assert_eq!(source["cell"], format!("{}{}", char::from(b'A' + column as u8), row + 1));
}

#[test]
fn a_brief_result_is_the_whole_one_less_its_passes_and_working() {
    let validator = jsonschema::validator_for(&run(&["schema", "result"]).json()).unwrap();
    for path in files_in("tests/data/failing", ".yaml").into_iter().chain(["examples/m29-furnace.yaml".into()]) {
        let [whole, brief] =
            [&[][..], &["--brief"]].map(|more| run(&[&["check", &path, "--format", "jsonl"], more].concat()));
        assert_eq!(whole.code, brief.code);
        let (whole, brief) = (whole.json(), brief.json());
        assert!(validator.is_valid(&brief), "{path}");
        for key in ["method", "about", "options", "verdict", "exit_code", "counts", "limits", "reported", "notices"] {
            assert_eq!(brief.get(key).unwrap(), &whole[key], "{path}: {key}");
        }
        let items = |result: &Value, list: &str| result[list].as_array().unwrap().clone();
        let failed = |result| {
            items(result, "checks").into_iter().filter(|check| check["status"] == "fail" && check["excluded"] != true)
        };
        assert!(failed(&whole).eq(failed(&brief)), "{path}");
        let could_void = |check: &Value| check["status"] == "undetermined" && check["severity"] == "void";
        let open = items(&brief, "checks").into_iter().filter(could_void).count();
        assert_eq!(brief["counts"]["could_void"], open, "{path}");
        assert!(items(&brief, "checks").iter().all(|check| check["status"] != "pass"), "{path}");
        assert!(items(&brief, "values").iter().all(|value| value["at"].get("run").is_none()), "{path}");
        let means = |result| items(result, "values").into_iter().filter(|value| value["name"] == "mean_concentration");
        assert!(means(&whole).eq(means(&brief)), "{path}");
    }
}

#[test]
fn csv_has_one_row_for_each_test_even_one_that_cannot_be_read() {
    let folder = small::folder(&[]);
    let limit = ("", "limits: [{name: Tin, analytes: [Sn], result: concentration, max: 30 ug/dscm}]");
    folder.write("all/a.yaml", small::dataset(&[limit, ("", "about: {'=site': \"A,\\nB\"}")]));
    folder.write("all/b.yaml", small::dataset(&[TOO_LITTLE_GAS]));
    folder.write("all/c.yaml", small::dataset(&[("2 dscm", "2")]));
    let printed = folder.run(&["check", "all", "--methods", "specs", "--format", "csv"]).exits(2).out;
    let rows: Vec<HashMap<String, String>> =
        csv::Reader::from_reader(printed.as_bytes()).deserialize().map(Result::unwrap).collect();
    let column = |name: &str| rows.iter().map(|row| row[name].as_str()).collect::<Vec<_>>();
    assert_eq!(column("verdict"), ["valid", "invalid", ""]);
    assert_eq!(column("exit_code"), ["1", "1", "2"]);
    assert_eq!(column("runs_at_fault"), ["", "2", ""]);
    assert_eq!(column("limits"), ["Tin: exceeded, 31.00 against 30 ug/dscm", "", ""]);
    assert!(column("about")[0].starts_with("'=site: A,") && column("error")[2].starts_with("line 5: "), "{printed}");
}

#[test]
fn sarif_places_the_findings_of_check_and_the_faults_of_lint() {
    let folder = small::folder(&[TOO_LITTLE_GAS]);
    let log = folder.run(&["check", "test.yaml", "--methods", "specs", "--format", "sarif"]).exits(1).json();
    let (results, rules) = (&log["runs"][0]["results"], &log["runs"][0]["tool"]["driver"]["rules"]);
    assert_eq!((&log["version"], results.as_array().unwrap().len()), (&json!("2.1.0"), 2));
    assert_eq!(
        [&results[0]["ruleId"], &rules[0]["id"], &results[0]["level"]],
        ["Small@1/enough_gas", "Small@1/enough_gas", "error"]
    );
    let place = json!({"artifactLocation": {"uri": "test.yaml"}, "region": {"startLine": 17, "startColumn": 10}});
    assert_eq!(results[0]["locations"][0]["physicalLocation"], place);

    let spec = small::spec(&[("require: gas >=", "require: gaz >=")]);
    let line = spec.lines().position(|line| line.contains("gaz")).unwrap() + 1;
    let log = folder.write("bad.yaml", spec).run(&["lint", "bad.yaml", "--format", "sarif"]).exits(1).json();
    assert_eq!(log["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["region"]["startLine"], line);

    let clean = small::command("check", &[], &["--format", "sarif"]).exits(0).json();
    let results = clean["runs"][0]["results"].as_array().unwrap();
    assert_eq!(results.iter().map(|result| &result["ruleId"]).collect::<Vec<_>>(), ["origin"]);
}

#[test]
fn sarif_places_a_line_of_a_stream_in_its_file() {
    let line = serde_yaml::from_str::<Value>(&small::dataset(&[])).unwrap();
    let folder = small::folder(&[]);
    folder.write("all.jsonl", format!("{line}\n{line}\n"));
    let log = folder.run(&["check", "all.jsonl", "--methods", "specs", "--format", "sarif"]).json();
    let place = json!({"artifactLocation": {"uri": "all.jsonl"}, "region": {"startLine": 2}});
    assert_eq!(log["runs"][0]["results"][1]["locations"][0]["physicalLocation"], place);
    let log = run(&["check", "tests/data/ert/two-locations.xml", "--format", "sarif"]).out;
    assert!(log.contains("two-locations.xml\"") && !log.contains("two-locations.xml%"));
}

#[test]
fn about_keeps_every_value() {
    let result = small::result(&[("", "about: {a: {b: nested}, a b: flat, ids: ['1', '2'], site: A}")], 0);
    assert_eq!(result["about"], json!({"a b": "nested; flat", "ids": "1; 2", "site": "A"}));
}

#[test]
fn errors_fit_their_schema_and_closed_sets_are_plain_enums() {
    let validator = jsonschema::validator_for(&run(&["schema", "error"]).json()).unwrap();
    assert!(validator.is_valid(&small::command("check", &[("2 dscm", "2")], &["--format", "json"]).exits(2).json()));
    assert!(!validator.is_valid(&small::result(&[], 0)));
    let schema = run(&["schema", "result"]).json();
    assert_eq!(schema["$defs"]["Verdict"]["enum"], json!(["valid", "qualified", "incomplete", "invalid"]));
    assert!(!schema.to_string().contains("oneOf"));
}

#[test]
fn a_methods_schema_wants_a_number_and_a_unit() {
    let validator = jsonschema::validator_for(&run(&["schema", "M29@1996"]).json()).unwrap();
    let takes = |text: &str| validator.is_valid(&json!({"format": 1, "runs": [{"id": 1, "meter_volume": text}]}));
    assert_eq!(["84.2 ft3", "2.4m3", "1.5E3 L", ".9 m³"].map(takes), [true; 4]);
    assert_eq!(["banana", "84.2", "ft3", "1e3"].map(takes), [false; 4]);
}

/// One item a line. The spec's hash is left out, since a comment changes it.
#[test]
fn one_whole_result_of_each_method_version_is_pinned() {
    for version in stackrules::Methods::bundled().unwrap().names() {
        let stem = version.to_lowercase().replace('@', "-");
        let mut examples = files_in("examples", ".yaml");
        examples.sort_by_key(|path| !path.contains(&stem));
        let is_of_it =
            |path: &String| read(path).lines().any(|line| line.starts_with("method:") && line.contains(&version));
        let path = examples.into_iter().find(is_of_it).unwrap_or_else(|| panic!("{version} has no example"));
        let mut result = run(&["check", &path, "--format", "json"]).json();
        result["method"]["sha256"].take();
        let line = |(key, value): (&String, &Value)| match value.as_array() {
            Some(items) => items.iter().fold(format!("{key}:\n"), |text, item| format!("{text}  {item}\n")),
            None => format!("{key}: {value}\n"),
        };
        snapshot(&format!("results/{stem}"), &result.as_object().unwrap().iter().map(line).collect::<String>());
    }
}
