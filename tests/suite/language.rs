//! Dates, counts, tables of steps, and results whose inputs are not marked as such.

use serde_json::{Value, json};

use crate::support::{Folder, Run, find, replaced};

const HEAD: &str =
    "format: 1\nrelease: 2\nmethod: X\nversion: '1'\ntitle: Invented\neffective: 2020-01-01\nsource: None\n";

pub fn folder(rules: &str, data: &str) -> Folder {
    let folder = Folder::new();
    folder.write("spec.yaml", format!("{HEAD}{rules}")).write("test.yaml", format!("format: 1\n{data}"));
    folder
}

pub fn run(folder: &Folder, arguments: &[&str]) -> Run {
    folder.run(&[arguments, &["--method", "spec.yaml"]].concat())
}

pub fn check(rules: &str, data: &str) -> Run {
    run(&folder(rules, data), &["check", "test.yaml", "--format", "json"])
}

/// Each value of that name, in order, with its flag.
pub fn values(result: &Value, name: &str) -> Vec<String> {
    let named = result["values"].as_array().unwrap().iter().filter(|item| item["name"] == name);
    let shown =
        |item: &Value| format!("{} {}", item["value"].as_f64().unwrap(), item["detection"].as_str().unwrap_or(""));
    named.map(|item| shown(item).trim().to_string()).collect()
}

#[track_caller]
pub fn assert_refused(run: Run, said: &str) {
    let run = run.exits(2);
    assert!(run.out.contains(said) || run.err.contains(said), "{}{}", run.out, run.err);
}

const TIMES: &str = "
inputs:
  sampled: {title: Sampled, per: run, type: date, min: 1990-01-01}
  analyzed: {title: Analyzed, per: test, type: date}
  start: {title: Start, per: run, type: time}
  stop: {title: Stop, per: run, type: time}
equations:
  held: {title: Held, per: run, unit: day, formula: analyzed - sampled, cite: x}
  lasted: {title: Lasted, per: run, unit: min, formula: stop - start, cite: x}
  due:
    {title: Due, per: run, type: date, formula: sampled + start + 28 days, summary: true, cite: x,
     examples: [{sampled: 2021-02-01, start: '08:00', expect: '2021-03-01 08:00'}]}
  halfway: {title: Halfway, per: run, type: time, formula: start + lasted / 2, summary: true, cite: x}
  spread: {title: Spread, per: test, unit: day, formula: span(sampled over runs), cite: x}
qc:
  recent: {title: Recent, per: run, require: sampled > 2021-05-11 and start < 23:45, severity: note, cite: x}
";
const DAYS: &str = "
date: 5/11/2021
test: {analyzed: 6/1/2021 12:00 PM}
runs:
  - {id: '1', sampled: 5/11/2021, start: '23:40', stop: '00:50'}
  - {id: '2', sampled: 5/21/2021, start: 8:00 AM, stop: '0930'}
";

#[test]
fn dates_and_clock_times_give_durations() {
    let result = check(TIMES, DAYS).exits(0).json();
    assert_eq!(values(&result, "held"), ["21.5", "11.5"]);
    assert_eq!(values(&result, "lasted"), ["70", "90"]);
    assert_eq!(values(&result, "spread"), ["10"]);
    let recent = find(&result, "checks", "recent", &json!({"run": "1"})).unwrap();
    assert_eq!(recent["message"], "Sampled is 2021-05-11, not after 2021-05-11");
    let folder = folder(TIMES, DAYS);
    folder.run(&["test", "spec.yaml"]).exits(0);
    for report in ["out.html", "out.csv"] {
        run(&folder, &["report", "test.yaml", "-o", report]).exits(0);
        assert!(["2021-06-08 23:40", "00:15"].iter().all(|shown| folder.read(report).contains(shown)), "{report}");
    }
    let explained = run(&folder, &["explain", "test.yaml", "lasted", "--run", "1"]).exits(0).out;
    assert!(explained.contains("00:50 − 23:40"), "{explained}");
}

#[test]
fn dates_keep_their_values_in_every_kind_of_file() {
    let folder = folder(TIMES, &replaced(DAYS, "5/21/2021", "2021-05-21").replace("date: 5/11", "date: 5/21"));
    let of = |file| run(&folder, &["check", file, "--format", "json"]).exits(0).json()["values"].clone();
    for file in ["copy.xlsx", "copy.csv", "copy.yaml", "copy.json"] {
        run(&folder, &["convert", "test.yaml", "-o", file]).exits(0);
        assert_eq!(of(file), of("test.yaml"), "{file}");
    }
}

#[test]
fn a_workbook_may_hold_real_date_cells() {
    let (folder, mut book) = (folder(TIMES, ""), rust_xlsxwriter::Workbook::new());
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Name", "Test", "Run 1"]).unwrap().write_row(1, 0, ["format", "1"]).unwrap();
    let cells = [
        ("analyzed", 1, 44348.5, "m/d/yy h:mm"),
        ("sampled", 2, 44327.0, "d-mmm"),
        ("start", 2, 0.75, "h:mm AM/PM"),
        ("stop", 2, 0.125, "hh:mm"),
    ];
    for (row, (name, column, days, format)) in (2..).zip(cells) {
        let format = rust_xlsxwriter::Format::new().set_num_format(format);
        sheet.write(row, 0, name).unwrap().write_with_format(row, column, days, &format).unwrap();
    }
    book.save(folder.path("test.xlsx")).unwrap();
    let result = run(&folder, &["check", "test.xlsx", "--format", "json"]).exits(0).json();
    assert_eq!([values(&result, "held"), values(&result, "lasted")], [["21.5"], ["540"]]);
}

#[test]
fn a_doubtful_date_is_refused() {
    for (old, new, said) in [
        ("5/21/2021", "5/12/2021", "could be the date 2021-05-11 or 2021-11-05"),
        ("6/1/2021", "25/6/2021", "in the same file has the"),
        ("6/1/2021 12:00 PM", "6/1/2021 25:00", "time of day"),
        ("8:00 AM", "0.33", "is not a clock time"),
        ("sampled: 5/11/2021", "sampled: 1921-05-11", "no earlier than 1990-01-01"),
        ("8:00 AM", "'10:00-11:00'", "could be two times"),
        ("6/1/2021 12:00 PM", "6/1/2021 10:00-1100", "could be two times"),
        ("6/1/2021", "25.6.2021", "in the same file has the"),
    ] {
        assert_refused(check(TIMES, &replaced(DAYS, old, new)), said);
    }
    let both = "date: 5/21/2021\nruns: [{id: '1', sampled: 22/5/2021}]";
    assert_refused(check(TIMES, both), "in the same file has the");
}

#[test]
fn nonsense_with_dates_does_not_load() {
    for formula in [
        "analyzed + sampled",
        "2 * sampled",
        "sampled - start",
        "sampled",
        "1 day - sampled",
        "sum(sampled, analyzed) - sampled",
        "abs(sampled) - sampled",
        "if(sampled > 28 days, 1 h, 2 h)",
        "sampled - 2021-02-30",
        "if(within(sampled, analyzed, 1 %), 1 h, 2 h)",
    ] {
        assert_refused(check(&replaced(TIMES, "analyzed - sampled", &format!("'{formula}'")), DAYS), "date");
    }
}

const STEPS: &str = "
constants:
  least:
    title: Fewest points
    by: [shape, diameter]
    values: {round: {below 0.3 m: 4, 0.3 m to 0.61 m: 8, above 0.61 m: 12}, square: {from 0.3 m: 9}}
    cite: x
    examples: [{shape: round, diameter: 61 cm, expect: 8}]
inputs:
  shape: {title: Shape, per: run, choices: [round, square], default: round, cite: x}
  diameter: {title: Diameter, per: run, unit: m}
  points: {title: Points, per: run, type: count}
equations:
  needed: {title: Needed, per: run, formula: least, summary: true, cite: x}
  wide: {title: Wide stacks, per: test, formula: count(runs where diameter > 0.5 m) + 1, summary: true, cite: x}
";
const STACKS: &str = "
runs:
  - {id: a, diameter: 29.9 cm, points: 4}
  - {id: b, diameter: 300 mm}
  - {id: c, diameter: 0.61 m}
  - {id: d, diameter: 24.02 in}
  - {id: e, diameter: 0.2 m, shape: square}
  - {id: f, diameter: 0.3 m, shape: square}
";

#[test]
fn a_constant_is_looked_up_by_ranges_and_labels() {
    assert_eq!(values(&check(STEPS, STACKS).exits(0).json(), "needed"), ["4", "8", "8", "12", "9"]);
    folder(STEPS, STACKS).run(&["test", "spec.yaml"]).exits(0);
    for (new, said) in [("up to 0.3 m", "overlaps"), ("below 0.3 kg", "is mass"), ("under 0.3 m", "is not a range")] {
        assert_refused(check(&replaced(STEPS, "below 0.3 m", new), STACKS), said);
    }
}

#[test]
fn steps_are_compared_by_their_meaning() {
    let folder = folder(STEPS, STACKS);
    let changes = |old, new| {
        folder.write("new.yaml", replaced(&folder.read("spec.yaml"), old, new));
        folder.run(&["diff", "spec.yaml", "new.yaml"]).out
    };
    assert!(!changes("below 0.3 m", "below 30 cm").contains("30 cm"));
    assert!(changes("from 0.3 m", "above 0.3 m").contains("above 0.3 m"));
}

#[test]
fn counts_are_whole() {
    let printed = run(&folder(STEPS, STACKS), &["check", "test.yaml"]).exits(0).out;
    assert!(printed.contains("Wide stacks") && printed.contains(" 12") && !printed.contains(".00"), "{printed}");
    assert_refused(check(STEPS, &replaced(STACKS, "points: 4", "points: 4.5")), "a whole number");
    assert_refused(check(STEPS, &replaced(STACKS, "points: 4", "points: -4")), "at least 0");
}

#[test]
fn three_readings_make_a_reading() {
    let rules = "
inputs:
  a: {title: A, per: test, unit: degC}
  b: {title: B, per: test, unit: degC}
equations:
  corrected: {title: Corrected, per: test, unit: degC, formula: b + a - b, cite: x}
  same: {title: Same, per: test, unit: degC, formula: a + b - a, cite: x}
";
    let result = check(rules, "test: {a: 100 degC, b: 77 degF}\nruns: [{id: '1'}]").json();
    assert_eq!([values(&result, "corrected"), values(&result, "same")], [["100"], ["25"]]);
    for two in ["a - b", "a - 90 degC", "90 degC - a", "a - b * sqrt(2)"] {
        let check_of_two =
            format!("qc: {{near: {{title: Near, per: test, require: abs({two}) < 9 degC, severity: note, cite: x}}}}");
        assert_refused(check(&format!("{rules}{check_of_two}"), "runs: [{id: '1'}]"), "a temperature difference");
    }
}

#[test]
fn a_blank_and_an_analyte_are_there_without_a_measured_input() {
    let rules = "
analytes: {A: {name: First}, B: {name: Second}, C: {name: Third}}
inputs:
  gross: {title: Gross, per: [run, blank, fraction, analyte], unit: mg}
  tare: {title: Tare, per: [run, blank, fraction], unit: mg}
fractions:
  dish: {title: Dish, analytes: [A, B, C], mass: gross - tare, cite: x}
blank_caps:
  all: {title: Blank, fractions: [dish], cap: none, cite: x}
equations:
  mass: {title: Mass, per: [run, blank, fraction, analyte], unit: mg, cite: x}
  net: {title: Net, per: [run, analyte], unit: mg, formula: 'total(mass over fractions) - sum(subtracted over blank_caps)', required: true, cite: x}
";
    let data = "
runs: [{id: '1', fractions: {dish: {gross: {A: 15 mg, B: 18 mg}, tare: 10 mg}}}]
blanks: [{id: b, fractions: {dish: {gross: {A: 11 mg}, tare: 10 mg}}}]
";
    assert_eq!(values(&check(rules, data).exits(0).json(), "net"), ["4", "8"]);
    let no_tare = check(rules, &replaced(data, "11 mg}, tare: 10 mg", "11 mg}")).exits(3).json();
    assert_eq!(no_tare["missing"], json!([{"name": "tare", "at": {"blank": "b", "fraction": "dish"}}]));
}

#[test]
fn non_detects_in_a_table_reach_the_flag_and_a_leak_does_not() {
    let rules = "
analytes: {Hg: {name: Mercury}}
inputs:
  leak: {title: Leak, per: run, unit: L, non_detects: limit}
tables:
  traps: {title: Traps, per: run, columns: {found: {title: Found, unit: ng, non_detects: limit}}}
equations:
  caught: {title: Caught, per: [run, analyte], unit: ng, formula: sum(found over traps), measured: true, cite: x}
  share: {title: Share, per: [run, analyte], unit: ng/L, formula: caught / (3 L - leak), measured: true, cite: x}
";
    let data = "
options: {non_detects: half}
runs:
  - {id: '1', leak: 1 L, traps: [{found: <2 ng}, {found: <2 ng}]}
  - {id: '2', leak: <1 L, traps: [{found: 6 ng}, {found: <2 ng}]}
  - {id: '3', leak: <1 L, traps: [{found: 6 ng}]}
";
    assert_eq!(values(&check(rules, data).json(), "share"), ["2 BDL", "4 DLL", "3 ADL"]);
    let measured = replaced(rules, "ng, non_detects: limit", "ng, measured: true");
    assert_eq!(values(&check(&measured, data).json(), "share"), ["1 BDL", "3.5 DLL", "3 ADL"]);
}

const CONGENERS: &str = r#"
analytes:
  2,3,7,8-TCDD: {name: Tetra}
  OCDD: {name: Octa}
  All: {name: Total, sum_of: ["2,3,7,8-TCDD", OCDD]}
inputs:
  found: {title: Found, per: [run, analyte], unit: pg, measured: true}
equations:
  caught: {title: Caught, per: [run, analyte], unit: pg, formula: found, additive: true, summary: true, required: true, cite: x}
"#;

#[test]
fn an_analyte_may_have_commas() {
    let data = r#"
runs: [{id: '1', found: {"2,3,7,8-TCDD": 2 pg, OCDD: 30 pg}}]
limits: [{name: both, analytes: ["2,3,7,8-TCDD", OCDD], result: caught, max: 40 pg}]
"#;
    let folder = folder(CONGENERS, data);
    for file in ["copy.xlsx", "copy.csv", "copy.yaml"] {
        run(&folder, &["convert", "test.yaml", "-o", file]).exits(0);
        let result = run(&folder, &["check", file, "--format", "json"]).exits(0).json();
        assert_eq!(values(&result, "caught"), ["2", "30", "32"], "{file}");
        assert_eq!(result["limits"][0]["value"], 32.0, "{file}");
    }
    run(&folder, &["report", "test.yaml", "-o", "live.xlsx"]).exits(0);
    folder.run(&["template", "spec.yaml", "-o", "empty.csv", "--analytes", "2,3,7,8-TCDD,OCDD"]).exits(0);
    assert!(folder.read("empty.csv").contains("2,3,7,8-TCDD"));
    assert_refused(check(CONGENERS, "runs: [{id: '1', found: {2,3,7,8-TCDD: 2 pg}}]"), "so quote it");
    let explained = run(&folder, &["explain", "test.yaml", "caught", "--analyte", "All"]).exits(0).out;
    assert!(explained.contains(r#"caught["2,3,7,8-TCDD"] + caught[OCDD]"#), "{explained}");
}

#[test]
fn a_required_group_leaves_no_analyte_out_of_a_sum() {
    let rules = "
analytes: {A: {name: First}, B: {name: Second}}
groups:
  both: {title: Both, members: [A, B], required: true}
inputs:
  found: {title: Found, per: [run, analyte], unit: pg, measured: true}
equations:
  whole: {title: Whole, per: run, unit: pg, formula: sum(found over both), required: true, cite: x}
";
    let data = "runs: [{id: '1', found: {A: 2 pg}}]";
    let result = check(rules, data).exits(3).json();
    assert_eq!(result["missing"], json!([{"name": "found", "at": {"run": "1", "analyte": "B"}}]));
    assert_eq!(values(&check(&replaced(rules, "B], required: true", "B]"), data).exits(0).json(), "whole"), ["2"]);
}

const WITH_DUST: &str = "
analytes:
  Dust: {name: Dust, incidental: true}
  Sn: {name: Tin}
inputs:
  found: {title: Found, per: [run, analyte], unit: mg, measured: true}
equations:
  doubled: {title: Doubled, per: run, unit: mg, formula: 2 * found, cite: §1}
";

#[test]
fn an_incidental_analyte_leaves_the_other_one_unsaid() {
    let bare = check(WITH_DUST, "runs: [{id: a, found: 3 mg}]").exits(0).json();
    assert_eq!(values(&bare, "doubled"), ["6"]);
    let both = check(WITH_DUST, "runs: [{id: a, found: {Dust: 50 mg, Sn: 4 mg}}]").exits(0).json();
    assert_eq!(values(&both, "doubled"), ["8"]);
}

#[test]
fn an_incidental_analyte_is_in_a_template_only_if_asked_for() {
    let template = |options: &[&str]| {
        let folder = folder(WITH_DUST, "");
        folder.run(&[&["template", "spec.yaml", "-o", "empty.yaml"], options].concat()).exits(0);
        folder.read("empty.yaml")
    };
    assert!(!template(&[]).contains("Dust"));
    assert!(template(&["--analytes", "Sn,Dust"]).contains("Dust"));
}

#[test]
fn what_did_not_apply_is_listed_and_a_required_check_is_noticed() {
    let rules = "
inputs:
  wet: {title: Wet, per: run, type: yes_no}
tables:
  spikes: {title: Spikes, per: test, columns: {found: {title: Found, unit: mg}}}
equations:
  water: {title: Water, per: run, unit: mg, when: wet, formula: 1 mg, cite: x}
qc:
  little: {title: Little water, per: run, require: water < 2 mg, required: true, severity: void, cite: x}
  drained: {title: Drained, per: run, when: wet, require: water < 2 mg, required: true, severity: void, cite: x}
  spiked: {title: Spiked, per: spikes, require: found > 1 mg, severity: void, cite: x}
  dry: {title: Dry, per: run, require: not wet, severity: note, cite: x}
";
    let data = "runs: [{id: '1', wet: no}]";
    let notice = "The required check `little` is left out at run 1, since a value that it reads does not apply.";
    assert_eq!(check(rules, data).exits(0).json()["notices"], json!([notice]));
    let printed = run(&folder(rules, data), &["check", "test.yaml", "--all"]).exits(0).out;
    let listed = printed.split_once("Did not apply").unwrap().1;
    for said in ["little water", "drained", "“Wet” is no", "spiked", "spikes has no rows"] {
        assert!(listed.contains(said), "{said}: {listed}");
    }
    assert!(!listed.contains("dry"), "{listed}");
}

#[test]
#[cfg(unix)]
fn the_longest_formula_needs_no_more_stack_than_windows_gives() {
    let formula = format!("x{}", " + x".repeat(199));
    let rules = format!(
        "inputs: {{x: {{title: X, per: run}}}}\nequations: {{y: {{title: Y, per: run, formula: {formula}, summary: true, cite: x}}}}"
    );
    let folder = folder(&rules, "runs: [{id: '1', x: 2}]");
    for command in ["check test.yaml test.yaml", "report test.yaml -o live.xlsx", "explain test.yaml y"] {
        let script = format!("ulimit -s 1024 && \"$0\" {command} --method spec.yaml");
        let mut shell = std::process::Command::new("sh");
        let output =
            shell.args(["-c", &script, env!("CARGO_BIN_EXE_stackrules")]).current_dir(folder.path("")).output();
        assert!(output.as_ref().unwrap().status.success(), "{command}: {output:?}");
    }
}

#[test]
fn the_noise_of_a_logarithm_costs_no_step() {
    for (formula, value) in [
        ("floor(ln(1000) / ln(10))", "3"),
        ("ceiling(sqrt(2) * sqrt(2))", "2"),
        ("round(sqrt(2) * sqrt(2) + 0.5)", "2"),
        ("mod(ln(1000) / ln(10), 1)", "0"),
        ("floor(sqrt(8.9999999))", "2"),
        ("floor(2.99999999999999999)", "2"),
    ] {
        let rules = format!("equations: {{n: {{title: N, per: run, formula: '{formula}', cite: x}}}}");
        assert_eq!(values(&check(&rules, "runs: [{id: '1'}]").json(), "n"), [value], "{formula}");
    }
}
