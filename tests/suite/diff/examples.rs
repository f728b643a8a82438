//! The inputs that show a change.

use serde_json::{Value, json};

use super::{Edits, diff, folder};
use crate::support::{Folder, replaced};

fn first_change(folder: &Folder) -> Value {
    diff(folder, &["--format", "json"]).exits(1).json()["changes"][0].take()
}

fn example(edits: Edits) -> Value {
    first_change(&folder(edits))["example"].take()
}

/// In the unit that it is given in.
fn number(text: &Value) -> f64 {
    text.as_str().unwrap().split(' ').next().unwrap().parse().unwrap()
}

#[test]
fn a_cap_is_shown_on_a_sample_and_a_blank() {
    let folder = folder(&[("cap: max(0.6 ug", "cap: max(6 ug")]);
    let wanted = json!({
        "rule": "blank_caps.mercury", "inputs": {"sample": "10 ug", "blank": "2 ug"}, "old": "0.6 ug", "new": "2 ug"
    });
    assert_eq!(first_change(&folder)["example"], wanted);
    assert!(diff(&folder, &[]).out.contains("example: sample 10 µg, blank 2 µg: 0.6 µg → 2 µg"));
}

#[test]
fn a_term_that_governs_only_large_samples_is_reached() {
    let found = example(&[("0.6 ug, 5% * sample", "0.6 ug, 4% * sample")]);
    let (sample, blank) = (number(&found["inputs"]["sample"]), number(&found["inputs"]["blank"]));
    let subtracted = |percent: f64| blank.min((sample * percent / 100.0).max(0.6));
    assert_eq!([number(&found["old"]), number(&found["new"])], [subtracted(5.0), subtracted(4.0)]);
    assert_ne!(found["old"], found["new"]);
}

#[test]
fn a_threshold_is_hit_exactly_and_a_narrow_gap_is_found() {
    let strict = example(&[("gas_volume >= least_gas", "gas_volume > least_gas")]);
    assert_eq!(
        [&strict["inputs"], &strict["old"], &strict["new"]],
        [&json!({"gas_volume": "1 dscm"}), &json!("pass"), &json!("fail")]
    );
    let narrow = example(&[("leak_rate <= allowed_leak", "leak_rate <= 1.01 * allowed_leak")]);
    let ratio = number(&narrow["inputs"]["leak_rate"]) / number(&narrow["inputs"]["allowed_leak"]);
    assert!(ratio > 1.0 && ratio <= 1.010_000_1, "{narrow}");
    assert_eq!([&narrow["old"], &narrow["new"]], ["fail", "pass"]);
}

#[test]
fn a_constant_is_shown_in_a_rule_that_reads_it() {
    let found = example(&[("Cd: 70 %", "Cd: 60 %")]);
    let inputs = &found["inputs"];
    assert_eq!([&found["rule"], &inputs["analyte"], &inputs["technique"]], ["qc.spike", "Cd", "ICP"]);
    assert!((60.0..70.0).contains(&number(&inputs["recovery"])), "{found}");
}

#[test]
fn a_severity_and_a_demand_have_examples_too() {
    let graver = example(&[("severity: note", "severity: void")]);
    assert_eq!([&graver["inputs"]["sealed"], &graver["old"], &graver["new"]], ["no", "fail (note)", "fail (void)"]);
    let optional = example(&[("required: true, action", "action")]);
    assert_eq!([&optional["old"], &optional["new"]], ["undetermined (required)", "undetermined"]);
}

/// `stackrules test` is the judge: each spec is given the example with its own answer, and then with the other's.
#[test]
fn an_example_holds_when_it_is_pasted_into_each_spec() {
    let cases = [
        ("(weighings), 2 %", "(weighings), 3 %", "cite: §3.4"),
        ("10 mL <= volume <= 500 mL", "10 mL <= volume <= 499.5 mL", "severity: flag, cite: §4"),
        ("fractions: [front], require", "fractions: [front, back], require", "severity: flag, cite: §4"),
        ("when: analyte in metals", "when: 'analyte in [Pb]'", "severity: void, cite: §6.1"),
        ("found / added", "added / found", "added, cite: §6.1"),
        ("mass: reading * volume", "mass: reading * volume / 2", "cite: §4.1"),
    ];
    for (old, new, place) in cases {
        let folder = folder(&[(old, new)]);
        let found = first_change(&folder)["example"].take();
        for (file, answer, code) in [("old", "old", 0), ("new", "new", 0), ("old", "new", 1), ("new", "old", 1)] {
            let mut item = found["inputs"].clone();
            item["expect"] = found[answer].clone();
            let text = folder.read(&format!("{file}.yaml"));
            let place = if text.contains(place) { place } else { "found, cite: §6.1" };
            folder.write("pasted/spec.yaml", replaced(&text, place, &format!("{place}, examples: [{item}]")));
            // A check has no place in a fraction that it does not cover, so no example can be run there.
            if found[answer] != "not applicable" && !(found[file] == "not applicable" && new.starts_with("fractions")) {
                assert_eq!(folder.run(&["test", "pasted/spec.yaml"]).code, code, "{new}: {found} in {file}");
            }
        }
        assert_ne!(found["old"], found["new"], "{new}");
    }
}

#[test]
fn a_change_without_an_example_is_still_reported_and_says_so() {
    let folder = folder(&[("total_mass / gas_volume", "(total_mass + total_mass) / (2 * gas_volume)")]);
    let change = first_change(&folder);
    assert_eq!((&change["rule"], change.get("example")), (&json!("equations.concentration"), Some(&Value::Null)));
    assert!(diff(&folder, &[]).exits(1).out.contains("no example was found"));
}

const MOMENTS: &str = "format: 1\nmethod: Held\nversion: '1'\ntitle: Invented\neffective: 2020-01-01\nsource: None
inputs:
  taken: {title: Taken, per: run, type: date}
  read: {title: Read, per: run, type: date}
  start: {title: Start, per: run, type: time}
equations:
  due: {title: Due, per: run, type: date, formula: taken + 28 days, summary: true, cite: §1}
  end: {title: End, per: run, type: time, formula: start + 10 min, summary: true, cite: §2}
qc: {held: {title: Held, per: run, require: RULE, severity: void, cite: §3}}\n";

#[test]
fn a_rule_on_dates_or_times_has_an_example() {
    let found = |old: &str, new: &str| {
        let folder = Folder::new();
        folder.write("old.yaml", MOMENTS.replace("RULE", old)).write("new.yaml", MOMENTS.replace("RULE", new));
        let example = first_change(&folder)["example"].take();
        assert_eq!([&example["old"], &example["new"]], ["pass", "fail"], "{new}");
        move |key: &str| example["inputs"][key].as_str().unwrap().to_string()
    };
    for days in [14, 27] {
        let input = found("read - taken <= 28 days", &format!("read - taken <= {days} days"));
        let [taken, read] = ["taken", "read"].map(|key| input(key).parse::<jiff::civil::DateTime>().unwrap());
        assert!((days * 24 + 1..=28 * 24).contains(&read.duration_since(taken).as_hours()), "{taken} {read}");
    }
    assert!(("2023-05-30".."2023-06-30").contains(&&*found("taken >= 2023-05-30", "taken >= 2023-06-30")("taken")));
    assert!(("12:00".."13:00").contains(&&*found("start < 13:00", "start < 12:00")("start")));
}

#[test]
fn a_date_or_a_time_moves_by_a_duration() {
    let (folder, old) = (Folder::new(), MOMENTS.replace("RULE", "read <= due"));
    folder.write("old.yaml", &old).write("new.yaml", old.replace("28 days", "14 days").replace("10 min", "30 min"));
    folder.write("test.yaml", "format: 1\nruns: [{id: A, taken: 2021-05-11, start: '23:40'}]\n");
    let found = diff(&folder, &["--on", "test.yaml", "--format", "json"]).exits(1).json();
    let shifts = found["datasets"][0]["values"].as_array().unwrap().iter();
    let shifts: Vec<_> = shifts.map(|value| (value["seconds"].as_f64(), value.get("percent"))).collect();
    assert_eq!(shifts, [(Some(-14.0 * 86_400.0), None), (Some(1200.0), None)]);
    let text = diff(&folder, &["--on", "test.yaml"]).out;
    for wanted in ["(−14 days)", "23:50 → 00:10 (+20 min)", "taken 2020-01-11: 2020-02-08 → 2020-01-25"] {
        assert!(text.contains(wanted), "{text}");
    }
}
