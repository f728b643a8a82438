//! The public interface, as a program uses it.

use serde_json::json;
use stackrules::{
    Dataset, DetectionFlag, Diff, ErrorKind, Methods, Outcome, Query, ReportKind, ResultOptions, Severity, Status,
    UnitSystem, Verdict,
};

use crate::small;
use crate::support::{Folder, read, run};

#[test]
fn one_method_serves_many_threads() {
    let method = Methods::bundled().unwrap().load("small.yaml", small::spec(&[]).as_bytes()).unwrap();
    let check = |gas: u32| {
        let run = json!({"id": 1, "gas": format!("{gas} dscm"), "fractions": {"filter": {"mass": {"Fe": "60 ug"}}}});
        method.check(&Dataset::from_value("built", &json!({"format": 1, "runs": [run]})).unwrap()).unwrap()
    };
    let outcomes = std::thread::scope(|scope| {
        [1, 2, 3, 4].map(|gas| scope.spawn(move || check(gas))).map(|thread| thread.join().unwrap())
    });
    let concentrations = outcomes
        .each_ref()
        .map(|outcome| outcome.values().iter().find(|value| value.name == "concentration").unwrap().value);
    assert_eq!(concentrations, [60.0, 30.0, 20.0, 15.0]);
    let (outcome, check) = (&outcomes[0], &outcomes[0].checks()[0]);
    assert_eq!((outcome.verdict(), outcome.exit_code(false), outcome.exit_code(true)), (Verdict::Valid, 0, 3));
    assert_eq!(
        (check.id, check.at.run, check.status, check.severity),
        ("enough_gas", Some("1"), Status::Pass, Severity::Void)
    );
}

#[test]
fn the_library_gives_what_the_command_line_gives() {
    let path = "examples/m12-2014.yaml";
    let outcome =
        Methods::bundled().unwrap().check(&Dataset::from_bytes(path, read(path).as_bytes()).unwrap()).unwrap();
    assert_eq!(outcome.to_json() + "\n", run(&["check", path, "--format", "jsonl"]).out);
    assert_eq!(outcome.to_string(), run(&["check", path]).out);
    assert_eq!(
        serde_json::to_value(outcome.explain(&Query::check("isokinetic").run("2")).unwrap()).unwrap(),
        run(&["explain", path, "isokinetic", "--check", "--run", "2", "--format", "json"]).json()
    );
}

#[test]
fn a_table_is_merged_and_two_methods_are_compared() {
    let methods = Methods::bundled().unwrap();
    let field = Dataset::from_value("field", &json!({"format": 1, "method": "M29@1996", "runs": [{"id": 1}]})).unwrap();
    let method = methods.of_dataset(&field).unwrap();
    let merged = method.merge_table(&field, "lab.csv", b"Run,Fraction,Analyte,Result,Unit\n1,1A,Lead,2,mg\n").unwrap();
    assert_eq!(
        method.check(&merged).unwrap().values().iter().find(|value| value.name == "mass").unwrap().value,
        2000.0
    );
    assert!(!Diff::between(&method, &method, &[]).unwrap().has_changes());
    assert!(Diff::between(&method, &methods.get("0060@1996").unwrap(), &[merged]).unwrap().has_changes());
}

#[test]
fn errors_say_what_could_not_be_used() {
    let methods = Methods::bundled().unwrap();
    let dataset = Dataset::from_bytes("test.yaml", b"format: 1\nmethod: M29@1996\ntest: {oxygen: 120 %}").unwrap();
    let error = methods.check(&dataset).unwrap_err();
    let first = &error.diagnostics()[0];
    assert_eq!(
        (error.kind(), first.code, first.line, first.column),
        (ErrorKind::Dataset, "out-of-range", Some(3), Some(16))
    );
    assert_eq!(methods.get("M92").unwrap_err().kind(), ErrorKind::Request);
    assert_eq!(methods.load("spec.yaml", b"format: 1").unwrap_err().kind(), ErrorKind::Spec);
    assert_eq!(methods.with_folder("no such folder").unwrap_err().kind(), ErrorKind::File);
}

fn small_outcome(spec: small::Edits, dataset: small::Edits) -> Outcome {
    let method = Methods::bundled().unwrap().load("small.yaml", small::spec(spec).as_bytes()).unwrap();
    method.check(&Dataset::from_bytes("test.yaml", small::dataset(dataset).as_bytes()).unwrap()).unwrap()
}

#[test]
fn limits_reported_values_and_detection_flags_are_typed() {
    let claims = "about: {plant: Unit 2}
date: 2020-05-14
limits: [{name: Tin, analytes: Sn, result: concentration, max: 30 ug/dscm}]
reported: [{name: concentration, run: 2, analyte: Sn, value: 4.5 ug/dscm}]";
    let outcome = small_outcome(&[], &[("", claims)]);
    // The mean of 57.5 and 4.5, of which the first has a rinse that was not detected.
    let [limit] = &outcome.limits()[..] else { panic!() };
    assert_eq!((limit.name, limit.value, limit.max, limit.unit), ("Tin", Some(31.0), 30.0, "ug/dscm"));
    assert_eq!((limit.status, limit.detection), (Status::Fail, Some(DetectionFlag::Limited)));
    let [reported] = &outcome.reported()[..] else { panic!() };
    assert_eq!((reported.at.run, reported.computed, reported.status), (Some("2"), Some(4.5), Status::Pass));
    let values = outcome.values();
    let flags = values.iter().filter(|value| value.name == "concentration" && value.at.run == Some("2"));
    let flags: Vec<_> = flags.map(|value| (value.at.analyte.unwrap(), value.detection_flag().unwrap())).collect();
    assert!(flags.contains(&("Sn", DetectionFlag::Above)) && flags.contains(&("Fe", DetectionFlag::Below)));
    assert_eq!(
        (outcome.about().collect::<Vec<_>>(), outcome.date()),
        (vec![("plant", "Unit 2")], Some("2020-05-14".into()))
    );
    assert!(outcome.mean_values().iter().any(|mean| (mean.name, mean.value) == ("mean_concentration", 31.0)));
}

#[test]
fn what_is_missing_erred_or_excluded_is_typed() {
    let lacking = small_outcome(&[], &[("  gas: 2 dscm\n", "")]);
    let runs: Vec<_> = lacking.missing_inputs().iter().filter(|gap| gap.name == "gas").map(|gap| gap.at.run).collect();
    assert_eq!(runs, [Some("1"), Some("2")]);

    let no_gas = small_outcome(&[], &[("- id: \"2\"", "- id: \"2\"\n    gas: 0 dscm")]);
    let fault = &no_gas.faults()[0];
    assert_eq!((fault.name, fault.at.run), ("concentration", Some("2")));
    assert!(
        no_gas.checks_needing_attention().iter().any(|check| (check.id, check.status) == ("enough_gas", Status::Fail))
    );
    assert_eq!(no_gas.tally().fail, no_gas.checks().iter().filter(|check| check.status == Status::Fail).count());

    let excluded = small_outcome(&[], &[("- id: \"2\"", "- id: \"2\"\n    exclude: The probe broke.")]);
    assert_eq!(excluded.excluded_runs().collect::<Vec<_>>(), [("2", "The probe broke.")]);
}

#[test]
fn regulations_notices_and_reports_are_the_command_lines() {
    let (path, folder) = ("examples/m12-2014.yaml", Folder::new());
    let dataset =
        Dataset::from_bytes(path, read(path).as_bytes()).unwrap().with_regulation("60-KKa", Some("grid casting"));
    let outcome = Methods::bundled().unwrap().check(&dataset).unwrap();
    let options = [path, "--regulation", "60-KKa", "--category", "grid casting"];
    let brief = run(&[&["check", "--brief", "--strict", "--format", "jsonl"], &options[..]].concat());
    assert_eq!(outcome.to_json_with(ResultOptions::default().brief(true).strict(true)) + "\n", brief.out);
    assert_eq!(json!(outcome.notices()), brief.json()["notices"]);
    let (method, regulation) = (outcome.method_id(), outcome.regulation_id().unwrap());
    assert_eq!((method.id, method.version, outcome.dataset_id().name), ("M12", "2014", path));
    assert_eq!((regulation.id, regulation.category), ("60-KKa", Some("grid casting")));
    assert!(outcome.limits().iter().any(|limit| limit.cite.is_some()));
    for (kind, name) in [(ReportKind::Html, "report.html"), (ReportKind::Csv, "report.csv")] {
        run(&[&["report", "--units", "english", "-o", folder.path(name).to_str().unwrap()], &options[..]].concat());
        assert!(outcome.report(kind, Some(UnitSystem::English)).unwrap() == folder.read(name).as_bytes(), "{name}");
    }
}

#[test]
fn a_value_that_is_no_number_is_refused() {
    #[derive(serde::Serialize)]
    struct Test<T> {
        format: u32,
        runs: Vec<std::collections::BTreeMap<&'static str, T>>,
    }
    fn built(dilution: impl serde::Serialize) -> Result<Dataset, stackrules::Error> {
        Dataset::from_value("built", &Test { format: 1, runs: vec![[].into(), [("dilution", dilution)].into()] })
    }
    for (result, message) in [
        (built(f64::NAN), "`runs[1].dilution` is NaN, which is no number"),
        (built(Some(f32::INFINITY)), "`runs[1].dilution` is inf, which is no number"),
        (built((1.0, f64::NEG_INFINITY)), "`runs[1].dilution[1]` is -inf, which is no number"),
    ] {
        let error = result.unwrap_err();
        let fault = &error.diagnostics()[0];
        assert_eq!(
            (error.kind(), fault.code, fault.file.as_deref()),
            (ErrorKind::Dataset, "bad-number", Some("built"))
        );
        assert_eq!(fault.message, message);
    }
    assert!(built(10.0).is_ok() && built(None::<f64>).is_ok());
}
