//! What people are told of a test: findings, the verdict's causes, marks, units and width.

use serde_json::json;
use unicode_width::UnicodeWidthStr;

use crate::small::{self, Edits};
use crate::support::{Folder, command, files_in, find, read, replaced, root, run};

pub const TOO_LITTLE_GAS: (&str, &str) = ("temperature: 176 degF", "temperature: 176 degF\n    gas: 0.5 dscm");

/// Without its line breaks and padding.
fn flat(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn text(spec: Edits, edits: Edits, more: &[&str]) -> String {
    let folder = small::folder(edits);
    folder.write("specs/small.yaml", small::spec(spec));
    let run = folder.run(&[&["check", "test.yaml", "--methods", "specs"], more].concat());
    assert_ne!(run.code, 2, "{}", run.err);
    flat(&run.out)
}

#[track_caller]
fn assert_says(text: &str, words: &str) {
    assert!(text.contains(words), "{words:?} is not in:\n{text}");
}

#[test]
fn a_finding_says_what_is_wrong_where_it_is_written_and_what_to_do() {
    let spec = [(
        "title: Enough gas was sampled,",
        "title: Enough gas was sampled, finding: 'Run {run} drew too little gas',",
    )];
    let told = text(&spec, &[TOO_LITTLE_GAS], &[]);
    assert_says(&told, "Verdict invalid · custom spec · run 2 Run 2 drew too little gas Criteria");
    assert_says(
        &told,
        "void Run 2 drew too little gas: 0.5 dscm, below 1 dscm from test.yaml: line 17 gas sampled §9 → Repeat the run.",
    );
    assert!(!told.contains("Enough gas") && !told.contains("enough_gas"), "{told}");
}

#[test]
fn without_words_of_its_own_a_finding_starts_with_the_facts() {
    let told = text(&[], &[TOO_LITTLE_GAS], &[]);
    assert_says(&told, "void Run 2: gas sampled is 0.5 dscm, below 1 dscm");
    assert_says(&told, "Required: enough gas was sampled · §9");
}

#[test]
fn a_guard_is_not_told_as_a_cause_nor_as_a_way_round() {
    let spec = [("require: gas >= 1 dscm,", "require: not given(gas) or gas >= 1 dscm or given(spilled),")];
    let told = text(&spec, &[TOO_LITTLE_GAS, ("  spilled: no\n", "")], &[]);
    assert_says(&told, "void Run 2: gas sampled is 0.5 dscm, below 1 dscm from");
    assert!(!told.contains("given") && !told.contains("`spilled`"), "{told}");
}

#[test]
fn no_finding_of_a_bundled_method_is_in_names() {
    for path in files_in("tests/data/failing", ".yaml") {
        let result = run(&["check", &path, "--format", "json"]).json();
        for check in result["checks"].as_array().unwrap().iter().filter(|check| check["status"] == "fail") {
            assert!(!check["message"].as_str().unwrap().contains('_'), "{path}: {check}");
        }
    }
}

#[test]
fn valid_is_never_bare_while_a_criterion_that_could_void_is_open() {
    let (spec, unanswered) = ([("severity: note", "severity: void")], [("  spilled: no\n", "")]);
    let told = text(&spec, &unanswered, &[]);
    assert_says(
        &told,
        "Verdict valid as far as it is recorded · custom spec Still to be answered: whether nothing was spilled",
    );
    assert_says(&told, "→ Answer “Some was spilled” as `spilled` for runs 1 and 2.");
    assert_says(&text(&spec, &[], &[]), "Verdict valid · custom spec Criteria");
    assert_says(&text(&[], &unanswered, &[]), "Verdict valid · custom spec Criteria");

    let folder = small::folder(&unanswered);
    folder.write("specs/small.yaml", small::spec(&spec));
    folder.run(&["report", "test.yaml", "--methods", "specs", "-o", "out.html"]).exits(0);
    assert_says(
        &folder.read("out.html"),
        r#"<div class="card doubtful"><p class="label">Verdict on the test</p><p class="word">valid as far as"#,
    );
}

#[test]
fn answers_and_screens_are_counted_apart() {
    // Two runs' gas and temperature and one spike pass on data, and two runs on the word that nothing was spilled.
    assert_says(&text(&[], &[], &[]), "Criteria 5 passed on data, 2 on a tester's yes, 0 failed");
    let told =
        text(&[("min: 0 dscm}", "min: 0 dscm, usual: 1 dscm to 5 dscm}")], &[("gas: 2 dscm", "gas: 20 dscm")], &[]);
    assert_says(
        &told,
        "Verdict valid · custom spec · 1 screen raised Criteria 5 passed on data, 2 on a tester's yes, 0 failed",
    );
}

#[test]
fn failing_values_are_marked_in_the_tables() {
    let spec = [("entered: true, cite: §4", "entered: true, summary: true, cite: §4")];
    let edits = [
        ("176 degF", "120 degC"),
        ("", "limits: [{name: Tin, analytes: [Sn], result: concentration, max: 30 ug/dscm}]"),
    ];
    let told = text(&spec, &edits, &[]);
    assert_says(&told, "Mean temperature °C 60.00 ✗ 120.0");
    assert_says(&told, "57.50 DLL 4.500 ADL ✗ 31.00 DLL");
}

#[test]
fn a_test_is_shown_in_the_units_that_it_was_entered_in() {
    let spec = [("entered: true, cite: §4", "entered: true, summary: true, cite: §4")];
    let english = [("2 dscm", "70 dscf"), ("50 degC", "122 degF"), ("70 degC", "158 degF")];
    assert_says(&text(&spec, &[], &[]), "°C 60.00 80.00");
    assert_says(&text(&spec, &english, &[]), "°F 140.0 176.0");
    assert_says(&text(&spec, &english, &["--units", "metric"]), "°C 60.00 80.00");
    assert_says(&small::command("explain", &english, &["temperature", "--run", "1"]).exits(0).out, "= 140 °F");
}

#[test]
fn metals_are_in_micrograms_in_either_system_and_the_standard_temperature_is_stated() {
    for (stem, units) in
        ["m29-1996", "m12-2014", "101a-2014"].into_iter().flat_map(|stem| [(stem, "english"), (stem, "metric")])
    {
        let told = flat(&run(&["check", &format!("examples/{stem}.yaml"), "--units", units]).out);
        assert!(told.contains("µg/dscm") && !told.contains("gr/dscf"), "{told}");
        assert_says(&told, "Standard temperature: 293 K.");
    }
    assert_says(&run(&["check", "examples/m11-2014.yaml", "--brief"]).out, "Standard temperature: 293 K.");
}

#[test]
fn no_line_is_wider_than_the_terminal() {
    let commands: [&[&str]; 4] = [
        &["check", "examples/m29-furnace.yaml", "--all"],
        &["check", "tests/data/failing/m29-1996.yaml", "examples/m29-1996.yaml"],
        &["explain", "examples/m29-1996.yaml", "isokinetic", "--run", "1"],
        &["methods"],
    ];
    for (arguments, columns) in commands.into_iter().flat_map(|arguments| [(arguments, 50), (arguments, 80)]) {
        let output = command(root(), arguments).env("COLUMNS", columns.to_string()).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(printed.lines().count() > 10, "{arguments:?}");
        assert_eq!(printed.lines().find(|line| line.width() > columns), None, "{arguments:?}");
    }
}

#[test]
fn a_qualifier_stays_with_its_result() {
    let run = |id: u8, more: &str| {
        format!(
            "{{id: {id}, {more}standard_volume: 1 dscm, fractions: {{1A: {{mass: {{Pb: 4 ug, Cd: 1 ug}}}}, 2A: {{mass: {{Pb: 2 ug, Cd: 1 ug}}}}}}}}"
        )
    };
    let rows = "{run: 1, fraction: 2A, analyte: Pb, code: J, meaning: estimated}, {run: 3, fraction: 1A, analyte: Pb, code: H}";
    let folder = Folder::new();
    let runs = [run(1, ""), run(2, ""), run(3, "exclude: Lost., ")].join(", ");
    folder
        .write("test.yaml", format!("{{format: 1, method: M29@1996, test: {{qualifiers: [{rows}]}}, runs: [{runs}]}}"));
    let result = folder.run(&["check", "test.yaml", "--format", "json"]).json();
    for (name, at, codes) in [
        ("mass", json!({"run": "1", "fraction": "2A", "analyte": "Pb"}), json!(["J"])),
        ("mass", json!({"run": "1", "fraction": "1A", "analyte": "Pb"}), json!(null)),
        ("concentration", json!({"run": "1", "analyte": "Pb"}), json!(["J"])),
        ("concentration", json!({"run": "1", "analyte": "Cd"}), json!(null)),
        ("concentration", json!({"run": "2", "analyte": "Pb"}), json!(null)),
        ("concentration", json!({"run": "3", "analyte": "Pb"}), json!(["H"])),
        ("mean_concentration", json!({"analyte": "Pb"}), json!(["J"])),
    ] {
        assert_eq!(find(&result, "values", name, &at).unwrap()["qualifiers"], codes, "{name} {at}");
    }
    assert_eq!(folder.run(&["check", "test.yaml", "--format", "jsonl"]).json(), result);
    let told = flat(&folder.run(&["check", "test.yaml"]).out);
    assert_says(&told, "µg [J] 6.000 ADL 6.000 ADL [H] 6.000 ADL");
    assert_says(&told, "The laboratory's qualifiers: [J] estimated; [H].");
    for (file, words) in [("out.html", "<span class=\"qualifiers\">[J] </span>"), ("out.csv", ",J\n")] {
        folder.run(&["report", "test.yaml", "-o", file]);
        assert_says(&folder.read(file), words);
    }
}

#[test]
fn a_regulation_is_named_with_its_category_and_its_limits_are_cited() {
    let folder = Folder::new();
    let regulated = "method: M12@2014\nregulation: {id: 60-KK, category: grid casting}";
    folder.write("test.yaml", replaced(&read("examples/m12-2014.yaml"), "method: M12@2014", regulated));
    folder.run(&["report", "test.yaml", "-o", "out.html"]);
    for told in [flat(&folder.run(&["check", "test.yaml", "--brief"]).out), folder.read("out.html")] {
        ["60-KK@", "category grid casting", "60.372(a)(1)"].iter().for_each(|words| assert_says(&told, words));
    }
    assert_says(&folder.run(&["check", "test.yaml", "--format", "csv"]).out, ",grid casting,");
}
