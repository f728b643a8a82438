//! A run, row or analyte that a formula does not apply to must not leave a pass or a number unremarked.

use serde_json::{Value, json};

use crate::language::{assert_refused, check, folder, values};
use crate::support::replaced;

/// `y` does not apply to a dry run, nor `most` to any.
pub fn with_check(per: &str, when: &str, require: &str) -> String {
    format!(
        "
constants:
  most: {{title: Most, by: [x], values: {{above 100: 1}}, cite: x}}
inputs:
  x: {{title: X, per: run}}
  wet: {{title: Wet, per: run, type: yes_no}}
tables:
  points: {{title: Points, per: run, columns: {{w: {{title: W}}}}}}
equations:
  y: {{title: Y, per: run, when: wet, formula: 2 * x, cite: x}}
  low: {{title: Low, per: test, type: yes_no, formula: all(x < most over runs), cite: x}}
qc:
  q: {{title: Q, per: {per}, when: '{when}', require: '{require}', severity: void, required: true, cite: x}}
"
    )
}

pub const RUNS: &str = "
runs:
  - {id: '1', x: 3, wet: yes, points: [{w: 1}]}
  - {id: '2', x: 30, wet: no, points: [{w: 2}]}
  - {id: '3', x: 4, wet: yes}
";

fn judged(per: &str, when: &str, require: &str) -> Value {
    check(&with_check(per, when, require), RUNS).json()
}

#[test]
fn a_required_check_is_undetermined_if_its_when_rests_on_a_mean_that_a_run_lacks() {
    for (when, verdict) in [
        ("mean(y over runs) > 1", "incomplete"),
        ("not mean(y over runs) > 1", "incomplete"),
        ("mean(y over runs) > 1 or count(runs) > 5", "incomplete"),
        ("any(x > mean(y over runs) over runs)", "incomplete"),
        ("mean(y over runs) > 1 or count(runs) > 2", "invalid"),
        ("mean(y over runs) > 1 and count(runs) > 5", "valid"),
        ("applies(mean(y over runs))", "valid"),
        ("mean(most over runs) > 1", "valid"),
    ] {
        assert_eq!(judged("test", when, "max(x over runs) < 10")["verdict"], verdict, "{when}");
    }
    assert_eq!(judged("test", "mean(y over runs) > 1", "true")["missing"], json!([{"name": "y", "at": {"run": "2"}}]));
}

#[test]
fn no_part_of_a_required_check_passes_over_a_mean_that_a_run_lacks() {
    for (require, verdict) in [
        ("sum(mean(y over runs) over analytes) < 1", "incomplete"),
        ("count(runs where x > mean(y over runs)) == 0", "incomplete"),
        ("all(x > mean(y over runs) over runs)", "incomplete"),
        ("mean(y over runs) < 1000 or count(runs) == 1", "incomplete"),
        ("mean(y over runs) < 1 or count(runs) == 3", "valid"),
        ("if_none(mean(y over runs), 0) < 1", "valid"),
        ("known(mean(y over runs))", "invalid"),
    ] {
        let rules = format!("analytes: {{A: {{name: A}}}}{}", with_check("test", "true", require));
        assert_eq!(check(&rules, RUNS).json()["verdict"], verdict, "{require}");
    }
}

#[test]
fn a_required_check_that_judges_nothing_has_a_notice() {
    let notice = "The required check `q` passes with nothing judged, since a value that it reads does not apply.";
    for (require, is_noticed) in [
        ("all(x < most over runs)", true),
        ("all(x < 1 over runs where x < most)", true),
        ("not any(x > most over runs)", true),
        ("count(runs) > 1 and low", true),
        ("all(all(w < most over points) over runs where given(points))", true),
        ("low or count(runs) > 1", false),
        ("all(y < 10 over runs)", false),
        ("all(x < 1 over runs where x > 100)", false),
    ] {
        let (result, notices) = (judged("test", "true", require), Vec::from_iter(is_noticed.then_some(notice)));
        assert_eq!(
            [&result["checks"][0]["status"], &result["notices"]],
            [&json!("pass"), &json!(notices)],
            "{require}"
        );
    }
    let message = &judged("test", "true", "all(x < most over runs)")["checks"][0]["message"];
    assert_eq!(message, "nothing is judged, since most does not apply to run 1 (or to 2 more)");
}

#[test]
fn a_notice_names_every_run_in_which_a_check_is_left_out() {
    let notice = judged("run", "true", "x < most")["notices"].to_string();
    assert!(notice.contains("is left out at run 1, run 2 and run 3, since"), "{notice}");
}

pub const WEIGHTED: &str = "
analytes: {Cd: {name: Cadmium}, Pb: {name: Lead}}
groups:
  both: {title: Both, members: [Cd, Pb], required: true}
constants:
  factor: {title: Factor, by: [analyte], values: {Cd: 2}, cite: x}
inputs:
  found: {title: Found, per: [run, analyte], unit: ug, measured: true}
equations:
  whole: {title: Whole, per: run, unit: ug, formula: 'sum(found * factor over both)', required: true, cite: x}
";
pub const FOUND: &str = "runs: [{id: '1', found: {Cd: 1 ug, Pb: 100 ug}}]";

#[test]
fn a_required_group_has_no_sum_without_each_factor() {
    let with = |formula| check(&replaced(WEIGHTED, "sum(found * factor over both)", formula), FOUND);
    for formula in
        ["sum(found * factor over both)", "total(found * factor over [both])", "sum(found over both where factor > 0)"]
    {
        let result = with(formula).exits(3).json();
        assert_eq!(values(&result, "whole"), [""; 0]);
        assert!(result["faults"].to_string().contains("requires Pb, for which factor has no value"), "{result}");
    }
    for formula in ["sum(found * factor over both where applies(factor))", "sum(found * factor over analytes)"] {
        assert_eq!(values(&with(formula).exits(0).json(), "whole"), ["2"]);
    }
}

#[test]
fn the_first_run_has_no_previous_one() {
    let linted = |require| folder(&with_check("test", "true", require), RUNS).run(&["lint", "spec.yaml"]);
    let said = |require| Some(linted(require)).map(|run| run.out + &run.err).unwrap();
    assert!(said("max(abs(x - previous(x)) over runs) < 1").contains("`where previous(true)`"));
    assert!(said("sum(next(x) - x over runs) < 1").contains("`where next(true)`"));
    let advised = "max(abs(x - previous(x)) over runs where previous(true)) == 27";
    for sound in [advised, "all(x > previous(x) over runs)", "max(if_none(previous(x), 0) over runs) > 1"] {
        assert!(!said(sound).contains("never applies"), "{sound}");
    }
    assert_eq!(judged("test", "true", advised)["checks"][0]["status"], "pass");
}

#[test]
fn in_a_row_the_previous_run_is_asked_for_by_name() {
    let in_rows = |require| check(&with_check("points", "true", require), RUNS);
    assert_refused(in_rows("x == previous(x)"), "`previous(x over runs)`");
    assert_refused(in_rows("x == next(2 * y where w > 0)"), "is the same in each of a run's rows");
    assert_refused(in_rows("w == previous(w over runs)"), "`previous(w)`");
    assert_eq!(in_rows("previous(x over runs) == 3").exits(0).json()["checks"][0]["status"], "pass");
    in_rows("not previous(true) and not next(w > x) and not previous(previous(w > x))").exits(0);
}
