//! What people type from habit or by mistake, and what they are told.

use serde_json::Value;

use crate::small::{self, Edits};
use crate::support::Folder;

fn lint(edits: Edits, exit_code: i32) -> Value {
    let run = Folder::new().write("spec.yaml", small::spec(edits)).run(&["lint", "spec.yaml", "--format", "json"]);
    run.exits(exit_code).json()["errors"].clone()
}

fn says(error: &Value, words: &str) -> bool {
    format!("{} {}", error["message"], error["help"]).contains(words)
}

#[test]
fn a_formula_may_be_pasted_as_it_is_printed() {
    let pasted = "\"2 × gas − 1 m³ ≥ 3 · 1 m³ and gas ≠ 0 ft³ and (gas = 2 m³ or 4^½ ≤ 1) and temperature > 32 °F\"";
    let status = |formula: &str| {
        let folder = small::folder(&[]);
        folder.write("specs/small.yaml", small::spec(&[("gas >= 1 dscm", formula)]));
        let result = folder.run(&["check", "test.yaml", "--methods", "specs", "--format", "json"]).json();
        result["checks"].as_array().unwrap().iter().find(|check| check["id"] == "enough_gas").unwrap()["status"].clone()
    };
    // The first run has 2 dscm.
    assert_eq!([status(pasted), status(&pasted.replace('≥', ">"))], ["pass", "fail"]);
}

#[test]
fn a_spreadsheets_habit_is_told_what_to_write() {
    for (formula, advice) in [
        ("=gas > 1 L", "leave out the `=`"),
        ("AND(gas > 1 L, spilled)", "`a and b`"),
        ("or(gas > 1 L, spilled)", "`a or b`"),
        ("gas > 1 L OR spilled", "`a or b`"),
        ("gas / gas > 1 AND spilled", "`a and b`"),
        ("NOT spilled", "`not a`"),
        ("IF(spilled, true, false)", "`if(condition, a, b)`"),
        ("AVERAGE(gas, gas) > 1 L", "`mean(a, b)`"),
        ("ROUND(gas / 1 L, 2) > 1", "`round(x, 0.01)`"),
        ("RoundUp(gas / 1 L, 2) > 1", "`ceiling(x, 0.01)`"),
        ("ROUNDDOWN(gas / 1 L, 2) > 1", "`floor(x, 0.01)`"),
        ("round(gas, 2) > 1 L", "not a number of decimals"),
        ("gas <> 1 L", "write `!=`"),
        ("gas => 1 L", "write `>=`"),
        ("max(gas; 1 L) > 1 L", "with `,`"),
        ("gas x 2 > 1 L", "multiply with `*`"),
        ("2 x gas > 1 L", "multiply with `*`"),
        ("gas > 2x3", "multiply with `*`"),
        ("gas = 2 L ± 5 %", "`within("),
        ("gas = 2 L +/- 5 %", "`within("),
        ("gas > 1,000 L", "write `1000`"),
        ("gas > 0,125 L", "write `0.125`"),
        ("if(gas > 1,000 L, true, false)", "write `1000`"),
    ] {
        let errors = lint(&[("gas >= 1 dscm", &format!("\"{formula}\""))], 1);
        assert!(errors.as_array().unwrap().iter().any(|error| says(error, advice)), "{formula}: {errors}");
    }
}

#[test]
fn a_fault_of_yaml_is_shown_on_its_own_line() {
    for (text, line, words) in [
        ("runs:\n  - id: 1\n\tgas: 2\n", 3, "tab"),
        ("runs:\n  - id: 1\n\n    \tgas: 2\n", 4, "tab"),
        ("runs:\n\t- id: 1\n", 2, "tab"),
        ("format 1\nmethod: x\n", 1, "lacks the `: `"),
        ("test:\n  a 1\n\n  b: 2\n", 2, "lacks the `: `"),
        ("test:\n  a 1\n\n  # note\n  b: 2\n", 2, "lacks the `: `"),
        ("format 1\n# note\nmethod: x\n", 1, "lacks the `: `"),
        ("runs:\n  - id 1\n    # note\n    gas: 2\n", 2, "lacks the `: `"),
        ("test:\n    a: 1\n  # note\n  b: 2\n", 4, "check the indentation"),
        ("test:\n  a:1\n  b:2\n  c: 3\n", 2, "lacks the `: `"),
        ("test:\n  a: 1\n  b 2\n  c: 3\n", 3, "lacks the `: `"),
        ("test:\n  a\n    b: 1\n", 2, "lacks the `: `"),
        ("test:\n  a 1 # note\n  b: 1\n", 2, "lacks the `: `"),
        ("test:\n  a {b: 1, c: 2}\n", 2, "lacks the `: `"),
        ("runs:\n  - id: 1\n  - id 2\n    gas: 2\n", 3, "lacks the `: `"),
        ("test:\n  a: some\n    more\n    text: 1\n", 4, "check the indentation"),
        ("runs:\n  - id: 1\n    exclude: !broken\n    gas: 2\n", 3, "`!broken` is a YAML tag"),
        ("runs: !include\n  - id: 1\n", 1, "`!include` is a YAML tag"),
        ("a: 1\nb: ! spilled\n", 2, "`!` is a YAML tag"),
        ("a: !!binary MQ==\n", 1, "is a YAML tag"),
    ] {
        let run = Folder::new().write("test.yaml", text).run(&["check", "test.yaml", "--format", "json"]);
        let error = &run.exits(2).json()["errors"][0];
        assert!(error["line"] == line && error["code"] == "syntax" && says(error, words), "{text}: {error}");
    }
}

#[test]
fn standard_tags_change_nothing() {
    let values = |edits: Edits| small::command("check", edits, &["--format", "json"]).json()["values"].clone();
    let tagged = values(&[("format: 1", "format: !!int 1"), ("2 dscm", "!!str 2 dscm"), ("runs:", "runs: !!seq")]);
    assert!(tagged.is_array() && tagged == values(&[]));
}

const TITLE: &str = "title: Concentration";

#[test]
fn lint_points_out_what_loads_but_is_hardly_meant() {
    for (old, new, words) in [
        ("gas >= 1 dscm", "\"gas >= max(1,000, 2) * 1 L\"", "`1,000` is read as two values"),
        ("gas >= 1 dscm", "\"gas >= max(0,05, 2) * 1 L\"", "write `0.05`"),
        (TITLE, "title: Concentration in impinger #1", "`#1` is a comment"),
        (TITLE, "title: Total # of grains", "`# of grains` is a comment"),
        (TITLE, "title: x\n    note: #3 is the rinse", "`#3 is the rinse` is a comment"),
        (TITLE, "title: “Concentration”", "curly quotes"),
        ("gas >= 1 dscm", "gas >= 2 L +- 1 L", "`+-` only subtracts"),
        ("gas: 4 dscm", "gass: 4 dscm", "did you mean `gas`?"),
        ("expect: 2.5", "expected: 2.5", "did you mean `expect`?"),
        ("{analyte: Fe, mass", "{analyte: Fee, mass", "unknown analyte `Fee`"),
    ] {
        let errors = lint(&[(old, new)], 1);
        assert!(errors[1].is_null() && says(&errors[0], words), "{new}: {errors}");
        let folder = small::folder(&[]);
        folder.write("specs/small.yaml", small::spec(&[(old, new)]));
        assert_ne!(folder.run(&["check", "test.yaml", "--methods", "specs"]).code, 2, "{new}");
    }
}

#[test]
fn lint_finds_a_step_of_a_percentage_without_its_sign() {
    let rules = "inputs: {p: {title: P, per: run, unit: '%'}}
constants: {c: {title: C, by: [p], values: {below 5: 1, from 5: 2}, cite: x}}
equations: {r: {title: R, per: run, formula: c, summary: true, cite: x}}";
    let said = |rules: &str| crate::language::folder(rules, "").run(&["lint", "spec.yaml", "--format", "json"]).out;
    assert!(said(rules).contains("`below 5` has no `%`") && !said(&rules.replace("5:", "5 %:")).contains("has no `%`"));
}

#[test]
fn lint_finds_curly_quotes_around_a_key_or_a_comma() {
    for rules in [
        "analytes: {“Hg”: {name: Mercury}}",
        "inputs: {k: {title: K, per: run, choices: [wet, “dry, hot”], for_the_record: true}}",
        "inputs: {k: {title: “Wet, or dry”, per: run, for_the_record: true}}",
    ] {
        let run = crate::language::folder(rules, "").run(&["lint", "spec.yaml", "--format", "json"]).exits(1);
        assert!(run.out.contains("curly quotes"), "{rules}: {}", run.out);
    }
}

#[test]
fn lint_leaves_their_sound_neighbours_alone() {
    for edit in [
        ("gas >= 1 dscm", "\"gas >= if(spilled,1,0) * max(1, 100) * 1 L\""),
        (TITLE, "title: Concentration # as in the table"),
        (TITLE, "title: \"Impinger #1\" #1"),
        (TITLE, "title: “Front” and “back”"),
        ("expect: 2.5", "expect: 2.6"),
    ] {
        lint(&[edit], 0);
    }
}

#[test]
fn lint_knows_a_percentage_and_a_temperature_reading() {
    for (unit, formula, words) in [
        ("%", "100 * gas / 3 L", "multiplies a percentage"),
        ("%", "gas / 3 L * 100", "multiplies a percentage"),
        ("%", "if(spilled, 0 %, abs(100 * (gas - 1 L)) / gas)", "multiplies a percentage"),
        ("", "if(100 * gas / 3 L > 90 %, 1, 0)", "multiplies a percentage"),
        ("", "1 - share / 100", "divides a percentage"),
        ("%", "200 * abs(gas - 1 L) / (gas + 1 L)", "multiplies a percentage"),
        ("%", "-100 * (gas - 1 L) / gas", "multiplies a percentage"),
        ("%", "gas / (3 L / 100)", "multiplies a percentage"),
        ("%", "100 - share", "has no `%`"),
        ("L", "gas * share / 100", "divides a percentage"),
        ("", "if(share / (21 % - share) <= 2, 1, floor(share / 1 %))", ""),
        ("%", "1 - share", ""),
        ("%", "2 * abs(gas - 1 L) / (gas + 1 L)", ""),
        ("", "round(gas / 1 L, 2)", "is a step"),
        ("", "ceiling(gas / 1 L, 0)", "is a step"),
        ("", "round(gas / 1 L, 5.0) + round(gas / 1 L, 10) + mod(gas / 1 L, 2) + floor(count(runs), 2)", ""),
        ("degC", "sum(temperature, temperature)", "adds two temperature readings"),
        ("degC", "total(temperature over runs)", "adds two temperature readings"),
        ("degC", "sum(temperature over runs) / count(runs)", ""),
        ("%", "100 % * gas / 3 L", ""),
        ("%", "gas / (100 * 3 L)", ""),
        ("", "100 * gas / 3 L", ""),
        ("degC", "temperature + temperature", "adds two temperature readings"),
        ("degC", "max(temperature, (temperature + temperature + temperature) / 2)", "adds two temperature readings"),
        ("degC", "(temperature + temperature) / 2", ""),
        ("degC", "0.5 * (temperature + temperature)", ""),
        ("degC", "(temperature + temperature + temperature) / 3", ""),
        ("degC", "temperature / 2 + temperature / 2 + 5 K", ""),
        ("degC", "temperature + (temperature - temperature)", ""),
    ] {
        let added = format!(
            "equations:\n  share: {{title: x, per: run, unit: '%', formula: 5 %, cite: x}}\n  \
             tried: {{title: x, per: run, unit: '{unit}', formula: '{formula}', cite: x}}"
        );
        let errors = lint(&[("equations:", &added)], i32::from(!words.is_empty()));
        assert!(words.is_empty() || errors[1].is_null() && says(&errors[0], words), "{formula}: {errors}");
    }
}

#[cfg(unix)]
#[test]
fn a_folder_is_read_past_links_that_lead_back_or_nowhere() {
    let folder = small::folder(&[]);
    for (target, link) in [(".", "specs/again"), ("gone", "specs/.#small.yaml"), ("gone", "specs/notes.txt")] {
        std::os::unix::fs::symlink(target, folder.path(link)).unwrap();
    }
    assert!(folder.run(&["methods", "--methods", "specs"]).exits(0).out.contains("Small@1"));
}
