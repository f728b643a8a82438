//! Regulations and permits on top of a method, and the editions of a method.

use serde_json::{Value, json};

use crate::support::{Folder, Run, find, read, replaced, run};

/// Three runs that give only these values.
fn dataset(method: &str, regulation: &str, runs: [&str; 3]) -> String {
    let runs: String = runs.iter().zip(1..).map(|(run, id)| format!("  - {{id: '{id}', {run}}}\n")).collect();
    format!("format: 1\nmethod: {method}\nregulation: {regulation}\nruns:\n{runs}")
}

fn check(dataset: &str, options: &[&str]) -> Run {
    Folder::new().write("test.yaml", dataset).run(&[&["check", "test.yaml", "--format", "json"], options].concat())
}

fn limits(result: &Value) -> Vec<(&str, Option<f64>, f64)> {
    let limits = result["limits"].as_array().unwrap().iter();
    limits.map(|one| (one["status"].as_str().unwrap(), one["value"].as_f64(), one["max"].as_f64().unwrap())).collect()
}

fn permit() -> String {
    read("docs/regulations.md").split("```yaml\n").nth(2).unwrap().split("```").next().unwrap().to_string()
}

const LEAD: [&str; 3] = ["concentration: 0.5 mg/dscm", "concentration: 0.6 mg/dscm", "concentration: 0.7 mg/dscm"];

#[test]
fn the_category_chooses_the_limit() {
    let test = dataset("M12@2014", "{id: 60-KK, category: grid casting}", LEAD);
    let result = check(&test, &[]).exits(1).json();
    assert_eq!(limits(&result), [("fail", Some(0.6), 0.4)]);
    assert_eq!(result["limits"][0]["cite"], "40 CFR 60.372(a)(1)");
    assert_eq!([&result["regulation"]["id"], &result["regulation"]["category"]], ["60-KK", "grid casting"]);
    let other = check(&test, &["--category", "paste mixing"]).json();
    assert_eq!(limits(&other), [("pass", Some(0.6), 1.0)]);
    assert_eq!(other["verdict"], result["verdict"]);
}

#[test]
fn a_category_is_never_guessed() {
    for regulation in ["60-KK", "{id: 60-KK, category: smelting}"] {
        let refused = check(&dataset("M12@2014", regulation, LEAD), &[]).exits(2);
        assert!(refused.out.contains("grid casting"), "{}", refused.out);
    }
    let test = dataset("M12@2014", "{id: 60-KK, category: grid casting}", LEAD);
    assert!(check(&test, &["--regulation", "60-KKa"]).exits(2).out.contains("category"));
    assert!(check(&test, &["--regulation", "60-ZZ"]).exits(2).out.contains("63-EEE"));
}

#[test]
fn test_conditions_are_checks_of_the_regulation() {
    let runs = ["standard_volume: 0.85 dscm, duration: 59 min", "standard_volume: 0.84 dscm", LEAD[0]];
    let result = check(&dataset("M12@2014", "{id: 60-KK, category: other}", runs), &[]).json();
    let judged = |id, run| find(&result, "checks", id, &json!({"run": run})).unwrap();
    assert_eq!([&judged("least_volume", "1")["status"], &judged("least_time", "1")["status"]], ["pass", "fail"]);
    assert_eq!([&judged("least_volume", "2")["status"], &judged("least_volume", "2")["basis"]], ["fail", "regulation"]);
}

#[test]
fn the_reference_oxygen_is_the_regulations() {
    // 67 × 13.9 / 6.95 is 134, which rounds to 130.
    let run = "concentration: {Hg: 67 ug/dscm}, oxygen: 13.95 %, reference_oxygen: 15 %";
    let result = check(&dataset("M29@2023", "{id: 63-EEE, category: existing incinerator}", [run; 3]), &[]).json();
    assert_eq!(limits(&result), [("pass", Some(130.0), 130.0)]);
    let notices = result["notices"].to_string();
    assert!(notices.contains("15 % is not used") && notices.contains("Cadmium and lead"), "{notices}");
    assert!(notices.contains("the permit governs"));
}

#[test]
fn a_limit_at_another_oxygen_is_not_met_at_the_regulations() {
    // It is 40 at 7 %, but 51.5 at the 3 % that the dataset means.
    let run = "concentration: {Hg: 20 ug/dscm}, oxygen: 13.95 %, reference_oxygen: 3 %";
    let test = dataset("M29@2023", "{id: 63-EEE, category: existing}", [run; 3])
        + "limits: [{name: Permit, analytes: Hg, result: corrected_concentration, max: 45 ug/dscm}]\n";
    let result = check(&test, &[]).json();
    assert_eq!([&result["limits"][0]["status"], &result["limits"][1]["status"]], ["undetermined", "pass"]);
}

#[test]
fn a_template_asks_for_the_category() {
    let folder = Folder::new();
    for file in ["test.yaml", "test.csv"] {
        folder.run(&["template", "63-EEE", "-o", file]).exits(0);
        assert!(folder.run(&["check", file]).exits(2).err.contains("existing incinerator"));
        let result = folder.run(&["check", file, "--category", "new", "--format", "json"]).exits(3).json();
        assert_eq!(result["regulation"]["id"], "63-EEE");
    }
}

#[test]
fn a_part_of_a_sum_meets_no_limit() {
    let run = "corrected_concentration: {Pb: 1 ug/dscm}";
    let result = check(&dataset("M29@2023", "{id: 63-EEE, category: new}", [run; 3]), &[]).json();
    assert_eq!(limits(&result), [("undetermined", None, 10.0)]);
}

#[test]
fn a_percent_reduction_may_be_met_instead() {
    let judged = |inlets: [&str; 3]| {
        let runs =
            inlets.map(|inlet| format!("corrected_concentration: {{Hg: 60 ug/dscm}}, inlet_concentration: {inlet}"));
        check(&dataset("M29@2023", "{id: 60-Eb, category: after 2005}", runs.each_ref().map(String::as_str)), &[])
            .json()
    };
    // 10, 12 and 20 % are left.
    assert_eq!(limits(&judged(["600 ug/dscm", "{Hg: 500 ug/dscm}", "0.3 mg/dscm"])), [("pass", Some(14.0), 15.0)]);
    assert_eq!(limits(&judged(["600 ug/dscm", "300 ug/dscm", "300 ug/dscm"])), [("fail", Some(60.0), 50.0)]);
    assert_eq!(limits(&judged(["600 ug/dscm", "600 ug/dscm", "null"])), [("fail", Some(60.0), 50.0)]);
}

#[test]
fn another_method_gets_a_flag_and_its_limits() {
    let status = |method| {
        let result =
            check(&dataset(method, "{id: 63-X, category: new}", ["concentration: {Pb: 1 mg/dscm}"; 3]), &[]).json();
        assert_eq!(limits(&result), [("fail", Some(1.0), 0.2)]);
        find(&result, "checks", "regulation_method", &json!({})).unwrap()["status"].clone()
    };
    assert_eq!([status("M29@1996"), status("0060@1996")], ["pass", "fail"]);
}

#[test]
fn every_regulation_loads_on_every_method() {
    let listing = run(&["methods", "--format", "json"]).json();
    let methods = stackrules::Methods::bundled().unwrap();
    for regulation in listing["regulations"].as_array().unwrap() {
        let choice = json!({"id": regulation["id"], "category": regulation["categories"][0]});
        for name in methods.names() {
            let test = json!({"format": 1, "method": name, "regulation": choice, "runs": [{"id": "1"}]});
            let test = stackrules::Dataset::from_value("test", &test).unwrap();
            methods.check(&test).unwrap_or_else(|error| panic!("{choice} on {name}: {error}"));
        }
    }
}

#[test]
fn no_date_refuses_a_regulation() {
    let test = dataset("M12@2014", "{id: 60-KKa, category: other}", LEAD) + "date: 2015-01-05\n";
    let result = check(&test, &[]).json();
    assert_eq!(limits(&result), [("pass", Some(0.6), 1.0)]);
    assert!(result["notices"].to_string().contains("later than the test"));
}

#[test]
fn the_manuals_permit_works_and_is_compared() {
    let folder = Folder::new();
    folder.write("permit.yaml", permit()).write("looser.yaml", replaced(&permit(), "max: 0.50", "max: 0.70"));
    folder.write("test.yaml", dataset("M12@2014", "null", LEAD));
    folder.run(&["lint", "permit.yaml"]).exits(0);
    folder.run(&["test", "permit.yaml"]).exits(0);
    let result = folder.run(&["check", "test.yaml", "--regulation", "permit.yaml", "--format", "json"]).exits(1).json();
    assert_eq!(limits(&result), [("fail", Some(0.6), 0.5)]);
    let compared = folder.run(&["diff", "permit.yaml", "looser.yaml"]).exits(1).out;
    assert!(compared.contains("0.50 mg/dscm") && compared.contains("0.70 mg/dscm"), "{compared}");
}

#[test]
fn a_slip_in_a_permits_limit_is_an_error() {
    let folder = Folder::new();
    folder.write("permit.yaml", replaced(&permit(), "analytes: Pb", "analytes: Pd"));
    folder.write("test.yaml", dataset("M12@2014", "null", LEAD));
    assert!(folder.run(&["check", "test.yaml", "--regulation", "permit.yaml"]).exits(2).err.contains("Pd"));
}

#[test]
fn the_regulation_survives_a_workbook() {
    let folder = Folder::new();
    folder.write("test.yaml", dataset("M12@2014", "{id: 60-KK, category: grid casting}", LEAD));
    for file in ["test.xlsx", "test.csv"] {
        folder.run(&["convert", "test.yaml", "-o", file]).exits(0);
        assert_eq!(limits(&folder.run(&["check", file, "--format", "json"]).json()), [("fail", Some(0.6), 0.4)]);
    }
}

#[test]
fn a_date_between_editions_says_what_the_later_would_find() {
    let test = "format: 1\nmethod: M29\ndate: 2019-06-04\nruns: [{id: '1'}]
test: {spikes: [{analyte: Hg, technique: CVAF, recovery: 100 %}]}\n";
    let test = replaced(test, "{id: '1'}", "{id: '1', total_mass: {Hg: 5 ug}}");
    let notice = check(&test, &[]).json()["notices"][0].to_string();
    assert!(notice.contains("Under M29@2023") && notice.contains("mercury_technique"), "{notice}");
    let refused = check(&replaced(&test, "2019", "1990"), &[]).exits(2).out;
    assert!(refused.contains("no bundled version") && refused.contains("method: M29@1996"), "{refused}");
}
