//! One small fault for each message, as it is printed.

use crate::small::{self, Edits};
use crate::support::{Folder, read, replaced, run, snapshot};

const IN_DATASETS: &[(&str, Edits)] = &[
    ("syntax", &[("{Sn: 8 ug}}", "{Sn: 8 ug}")]),
    ("unsupported-format", &[("format: 1", "format: 2")]),
    ("unknown-key", &[("spilled:", "spiled:")]),
    ("repeated-key", &[("Fe: 0.5", "tin: 0.5")]),
    ("missing-key", &[("- id: reagent", "- kind: reagent")]),
    ("wrong-shape", &[("mass: {Sn: 8 ug}", "mass: 8 ug")]),
    ("unknown-name", &[("Fe: 0.5", "Fee: 0.5")]),
    ("repeated-name", &[("id: \"2\"", "id: 1")]),
    ("bad-number", &[("Sn: 1 ug/mL", "Sn: ND")]),
    ("ambiguous-number", &[("gas: 2 dscm", "gas: 2,125 dscm")]),
    ("ambiguous-number", &[("Fe: 0.5", "Fe: 0,5")]),
    ("bad-date", &[("", "date: 5/6/2001")]),
    ("unknown-unit", &[("2 dscm", "2 dcsm")]),
    ("missing-unit", &[("2 dscm", "2")]),
    ("wrong-dimension", &[("found: 9.5 ug", "found: 9.5 ug/L")]),
    ("out-of-range", &[("176 degF", "-460 degF")]),
    ("unknown-method", &[("Small@1", "Smal@1")]),
    ("no-version", &[("Small@1", "Small")]),
    ("wrong-place", &[("reading: <0.1 ug/mL", "reading: {Fe: 1 ug/mL}")]),
    ("wrong-index", &[("", "reported: [{name: temperature, run: 1, fraction: rinse, value: 60 degC}]")]),
    ("limit-exceeded", &[("2 dscm", "1e999999999 ft3")]),
];

const IN_SPECS: &[(&str, Edits)] = &[
    ("formula-syntax", &[("gas >= 1 dscm", "gas >= * 1 dscm")]),
    ("wrong-type", &[("not spilled", "not gas")]),
    ("wrong-index", &[("gas >= 1 dscm", "mass >= 1 ug")]),
    ("cycle", &[("mass: reading * volume, cite: §2", "mass: concentration * gas, cite: §2")]),
    ("missing-citation", &[(", cite: §10", "")]),
    ("unused-input", &[("not spilled", "gas > 0 dscm")]),
    ("likely-slip", &[("temperature <= 100 degC", "temperature + 273 K <= 373 K")]),
    ("likely-slip", &[("within(found, added, 10 %)", "within(found, added, 10) and analyte == analyte")]),
    ("unused-input", &[(" - sum(subtracted over blank_caps)", "")]),
    ("missing-key", &[("    required: true\n", "")]),
    ("repeated-name", &[("fractions: [filter]", "fractions: [filter, filter]")]),
    ("unknown-key", &[("cap: \"max", "capp: \"max")]),
    ("unknown-name", &[("5% * sample", "5% * sampel")]),
    ("wrong-dimension", &[("blank_caps)) / gas", "blank_caps))")]),
    ("wrong-dimension", &[("temperature <= 100 degC", "abs(temperature - 90 degC) <= 10 degC")]),
    (
        "unknown-name",
        &[(
            "formula: (total(mass over fractions) - sum(subtracted over blank_caps)) / gas",
            "formula: >-\n      total(mass over fractions)\n      / gass",
        )],
    ),
];

#[test]
fn each_fault_of_a_dataset_has_its_code_and_place() {
    let mut printed = String::new();
    for (code, edits) in IN_DATASETS {
        let refusal = small::command("check", edits, &[]).exits(2);
        assert!(refusal.out.is_empty() && refusal.err.starts_with(&format!("error[{code}]")), "{}", refusal.err);
        assert!(small::result(edits, 2)["errors"][0]["line"].is_number(), "{code}");
        printed += &refusal.err;
    }
    snapshot("diagnostics/datasets", &printed);
}

#[test]
fn each_fault_of_a_spec_has_its_code_and_place() {
    let mut printed = String::new();
    for (code, edits) in IN_SPECS {
        let findings = Folder::new().write("spec.yaml", small::spec(edits)).run(&["lint", "spec.yaml"]).exits(1).err;
        assert!(findings.contains(&format!("error[{code}]")), "{findings}");
        printed += &findings;
    }
    snapshot("diagnostics/specs", &printed);
}

#[test]
fn faults_that_need_more_than_one_edit_have_their_codes() {
    let folder = small::folder(&[]);
    folder.write("specs/later.yaml", small::spec(&[("version: \"1\"", "version: \"2\"")]));
    folder.write("both.yaml", "format: 1\nmethod: M29@1996\nruns:\n- id: 1\n  fractions:\n    1A: {mass: {Pb: 1 ug}}\n    combined: {mass: {Pb: 2 ug}}\n");
    let runs = [
        ("overlapping-dates", folder.run(&["lint", "specs"]).exits(1)),
        ("conflict", folder.run(&["check", "both.yaml"]).exits(2)),
        ("unreadable", folder.run(&["check", "absent.yaml"]).exits(2)),
        ("unwritable", folder.run(&["methods", "--export", "specs"]).exits(2)),
        ("usage", folder.run(&["lint", "--format", "markdown"]).exits(2)),
    ];
    runs.iter().for_each(|(code, run)| assert!(run.err.starts_with(&format!("error[{code}]")), "{}", run.err));
    snapshot("diagnostics/others", &runs.map(|(_, run)| run.err.replace('\\', "/")).concat());
}

#[test]
fn the_docs_describe_every_code() {
    let (source, page) = (read("src/source/code.rs"), read("docs/errors.md"));
    let codes: Vec<&str> = source.lines().filter_map(|line| line.split_once(" = \"")?.1.strip_suffix("\",")).collect();
    assert!(codes.len() > 20);
    codes.iter().for_each(|code| assert!(page.contains(&format!("| `{code}` |")), "{code}"));
}

#[test]
fn all_of_a_files_faults_come_at_once() {
    let result = small::result(
        &[
            ("2 dscm", "2"),
            ("spilled:", "spiled:"),
            ("Fe: 0.5", "Fee: 0.5"),
            ("", "waivers: [{check: spik, reason: x}]"),
        ],
        2,
    );
    let lines: Vec<_> =
        result["errors"].as_array().unwrap().iter().map(|error| error["line"].as_u64().unwrap()).collect();
    assert_eq!(lines, [5, 6, 13, 24]);
    let spec = small::spec(&[
        (", cite: §10", ""),
        ("5% * sample", "5% * sampel"),
        ("not spilled", "gas > 0 dscm"),
        ("gas >= 1 dscm", "gas >= 1 ug"),
    ]);
    let lint = Folder::new().write("spec.yaml", spec).run(&["lint", "spec.yaml", "--format", "json"]).exits(1).json();
    let codes: Vec<_> =
        lint["errors"].as_array().unwrap().iter().map(|error| error["code"].as_str().unwrap()).collect();
    assert_eq!(codes, ["unused-input", "unknown-name", "wrong-dimension", "missing-citation"]);
}

#[test]
fn a_spec_with_a_misspelt_head_is_not_passed_over() {
    let folder = small::folder(&[]);
    folder.write("specs/other.yaml", small::spec(&[("method:", "methd:")]));
    assert!(folder.run(&["methods", "--methods", "specs"]).exits(2).err.contains("did you mean `method`?"));
}

#[test]
fn decimal_commas_in_a_list_are_not_taken_for_more_items() {
    for (peaks, is_refused) in [
        ("[41,8, 42,1]", true),
        ("[41,8]", true),
        ("[41,42,43]", false),
        ("[41.8,42.1]", false),
        ("[\"41,8\", \"42,1\"]", false),
    ] {
        let dataset = format!("format: 1\nmethod: 101A@2014\nruns: [{{id: 1, fractions: {{A1: {{peaks: {peaks}}}}}}}]");
        let run = Folder::new().write("test.yaml", dataset).run(&["check", "test.yaml"]);
        assert_eq!(run.err.contains("could be one number or two"), is_refused, "{peaks}");
    }
}

#[test]
fn a_broken_spec_stops_a_check() {
    let folder = small::folder(&[]);
    folder.write("specs/small.yaml", small::spec(&[("cap: \"max", "capp: \"max")]));
    let refusal = folder.run(&["check", "test.yaml", "--methods", "specs", "--format", "json"]).exits(2).json();
    assert_eq!(refusal["errors"][1]["message"], "unknown key `capp`");
}

#[test]
fn equation_101a_1_as_misprinted_is_a_dimension_error() {
    let head = "{format: 1, method: 101A, version: x, title: x, effective: 2030-01-01, source: x, extends: 101A@2014";
    let spec = format!(
        "{head},\n fractions: {{A2: {{mass: aliquot_mass * dilution / aliquot_volume - aliquot_mass * dilution / aliquot_volume * volume}}}}}}"
    );
    let lint = Folder::new().write("spec.yaml", spec).run(&["lint", "spec.yaml"]).exits(1);
    assert!(
        lint.err.starts_with("error[wrong-dimension]") && lint.err.contains("a factor of 1 / volume"),
        "{}",
        lint.err
    );
}

#[test]
fn a_part_that_is_not_listed_is_pointed_out() {
    let folder = Folder::new();
    folder.write("small/method.yaml", small::spec(&[])).write("small/forgotten.yaml", "qc: {}");
    assert!(folder.run(&["lint", "small"]).exits(1).err.contains("`forgotten.yaml` is beside this file"));
}

#[test]
fn a_failed_example_prints_expected_beside_computed() {
    let spec = small::spec(&[(
        "expect: 2.5 ug/dscm}",
        "expect: 2.6 ug/dscm}\n      - {analyte: Fe, gas: 4 dscm, expect: 1 ug/dscm}\n      - {gass: 4 dscm, expect: missing}",
    )]);
    snapshot("diagnostics/examples", &Folder::new().write("spec.yaml", spec).run(&["test", "spec.yaml"]).exits(1).out);
}

#[test]
fn a_usage_error_is_an_error_object_under_json() {
    let refusal = run(&["check", "--format", "json", "--sctrict", "x.yaml"]).exits(2).json();
    assert_eq!((&refusal["format"], &refusal["errors"][0]["code"]), (&1.into(), &"usage".into()));
}

#[test]
fn input_past_a_limit_is_refused() {
    let bomb: String = (1..30)
        .map(|level| format!("  a{level}: &a{level} [{}]\n", vec![format!("*a{}", level - 1); 9].join(", ")))
        .collect();
    let (open, close) = ("[".repeat(100_000), "]".repeat(100_000));
    let datasets = [
        format!("format: 1\nabout:\n  a0: &a0 x\n{bomb}"),
        format!("format: 1\nabout: {open}{close}"),
        format!("format: 1\nabout: {open}"),
        format!("{{\"format\": 1, \"about\": {open}"),
        format!("{{\"format\": 1, \"about\": {open}{close}}}"),
        format!("format: 1\nabout:\n{}x", "- ".repeat(100_000)),
        small::dataset(&[("2 dscm", &format!("{} dscm", "1".repeat(100_000)))]),
        small::dataset(&[("runs:\n", &format!("runs:\n{}", "  - {}\n".repeat(2001)))]),
        small::dataset(&[("", &format!("waivers:\n{}", "- {check: cool, reason: x}\n".repeat(501)))]),
        format!(
            "format: 1\nmethod: Small@1\ntest: {{points: [{}]}}\nruns:\n{}",
            "{}, ".repeat(7000),
            (1..=2000).map(|id| format!("- id: {id}\n")).collect::<String>()
        ),
        "#".repeat((16 << 20) + 1),
    ];
    for (index, dataset) in datasets.iter().enumerate() {
        let refusal = small::folder(&[])
            .write("test.yaml", dataset)
            .run(&["check", "test.yaml", "--methods", "specs"])
            .exits(2)
            .err;
        assert!(refusal.starts_with("error[limit-exceeded]") && refusal.len() < 2000, "{index}: {refusal}");
    }
    for formula in [
        format!("{}true{}", "(".repeat(1000), ")".repeat(1000)),
        "not ".repeat(900) + "true",
        "1 + ".repeat(900) + "1 > 0",
    ] {
        let spec = replaced(&small::spec(&[]), "not spilled", &formula);
        assert!(
            Folder::new()
                .write("spec.yaml", spec)
                .run(&["lint", "spec.yaml"])
                .exits(1)
                .err
                .contains("error[limit-exceeded]")
        );
    }
}
