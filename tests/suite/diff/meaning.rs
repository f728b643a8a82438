//! What is a change of meaning, what is one of wording, and what is none.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{Edits, diff, fields, folder};
use crate::support::{Folder, replaced, run};

fn compared(edits: Edits, code: i32) -> Value {
    let found = diff(&folder(edits), &["--format", "json"]);
    assert_eq!(found.code, code, "{edits:?}\n{}", found.out);
    found.json()
}

/// `rule key direction` for each detail.
fn details(changes: &Value) -> Vec<String> {
    let of_change = |change: &Value| {
        let rule = change["rule"].as_str().unwrap().to_string();
        fields(&change["details"], &["key", "direction"]).into_iter().map(move |detail| format!("{rule} {detail}"))
    };
    changes.as_array().unwrap().iter().flat_map(of_change).collect()
}

/// The text, what it becomes, and the one difference that this makes.
#[rustfmt::skip]
const MEANING: &[(&str, &str, &str)] = &[
    ("effective: 2020-01-01", "effective: 2020-01-02", "method effective"),
    ("aliases: [Smut]", "aliases: []", "method aliases"),
    ("name: Cadmium", "name: Cadmia", "analytes.Cd name"),
    ("[Plumbum]", "[Plumbum, Blei]", "analytes.Pb aliases"),
    ("sum_of: [Pb, Cd]", "sum_of: [Pb, Cd, Hg]", "analytes.Both sum_of"),
    ("[Front half]", "[FH]", "fractions.front aliases"),
    ("analytes: [Hg]", "analytes: [Hg, Cd]", "fractions.back analytes"),
    ("mass: 2 * reading", "mass: 3 * reading", "fractions.rinse mass"),
    ("replaces: []", "replaces: [front]", "fractions.rinse replaces"),
    ("conditional: false", "conditional: true", "fractions.back conditional"),
    ("only_in: blanks, ", "", "fractions.rinse only_in"),
    ("value: 1 ug", "value: 2 ug", "constants.allowance value subtracts_more"),
    ("value: 1 dscm", "value: 1.000000000000000000001 dscm", "constants.least_gas value stricter"),
    ("value: 0.6 L/min", "value: 0.7 L/min", "constants.leak_ceiling value looser"),
    ("Cd: 70 %", "Cd: 60 %", "constants.spike_floor values looser"),
    ("{Pb: 80 %}", "{Pb: 80 %, Cd: 80 %}", "constants.spike_floor values"),
    ("by: [technique, analyte]", "by: [technique, this_analyte]", "constants.spike_floor by"),
    ("[dry, wet]", "[dry, wet, damp]", "options.basis choices"),
    ("default: dry", "default: wet", "options.basis default"),
    ("options:\n", "options:\n  non_detects: {default: half}\n", "options.non_detects default"),
    ("[ICP-AES]", "[ICP-OES]", "tables.spikes.technique choices"),
    ("default: 100 mL", "default: 150 mL", "inputs.volume default"),
    ("max: 100 dscm", "max: 90 dscm", "inputs.gas_volume max stricter"),
    (", max: 100 dscm", "", "inputs.gas_volume max looser"),
    ("above: 0 mL", "above: 1 mL", "inputs.volume above stricter"),
    ("min: 0 L/min", "min: -1 L/min", "inputs.leak_rate min looser"),
    ("non_detects: limit", "non_detects: zero", "inputs.leak_rate non_detects"),
    ("at_least: 2", "at_least: 3", "inputs.weighings at_least stricter"),
    ("min: 0 ug/mL, measured: true", "min: 0 ug/mL", "inputs.reading measured"),
    ("difference: true, ", "", "inputs.drift difference"),
    ("oven, per: test", "oven, per: run", "inputs.drift per"),
    ("oven, per: test", "oven, type: list, per: test", "inputs.drift type"),
    ("type: list, unit: mg", "type: list, unit: mL", "inputs.weighings unit"),
    ("unit: ug/dscm", "unit: mg/dscm", "equations.concentration unit"),
    ("when: basis == dry", "when: basis != dry", "equations.concentration when"),
    ("total_mass / gas_volume", "total_mass / (gas_volume + 1 L)", "equations.concentration formula"),
    ("total_mass / gas_volume", "total_mass[Pb] / gas_volume", "equations.concentration formula"),
    ("total_mass / gas_volume", "total_mass * (1 / (1 / (1 / gas_volume)))", "equations.concentration formula"),
    ("total(mass over fractions)", "sum(mass over fractions)", "equations.total_mass formula"),
    ("mass over fractions", "mass over [front]", "equations.total_mass formula"),
    ("mass over fractions", "mass over fractions where detected(mass)", "equations.total_mass formula"),
    ("subtracted over", "blank over", "equations.total_mass formula"),
    ("found / added", "added / found", "tables.spikes.recovery formula"),
    ("4 % * gas_volume", "3 % * gas_volume", "equations.allowed_leak formula stricter"),
    ("    required: true\n", "", "equations.concentration required looser"),
    ("    summary: true\n", "", "equations.concentration summary"),
    ("    additive: true\n", "", "equations.total_mass additive"),
    ("entered: true, ", "", "equations.mass entered"),
    ("cap: max(0.6 ug", "cap: max(6 ug", "blank_caps.mercury cap subtracts_more"),
    ("0.6 ug, 5% * sample", "0.6 ug, 4% * sample", "blank_caps.mercury cap subtracts_less"),
    ("max(0.6 ug, 5% * sample)", "max(6 ug, 4% * sample)", "blank_caps.mercury cap"),
    ("max(0.6 ug, 5% * sample)", "0.6 ug", "blank_caps.mercury cap subtracts_less"),
    ("max(0.6 ug, 5% * sample)", "none", "blank_caps.mercury cap subtracts_more"),
    ("fractions: [back]", "fractions: [back, rinse]", "blank_caps.mercury fractions"),
    ("fractions: [back]", "fractions: [back]\n    each_fraction: true", "blank_caps.mercury each_fraction"),
    ("fractions: [back]", "fractions: [back]\n    when: sealed", "blank_caps.mercury when subtracts_less"),
    ("fractions: [back]", "fractions: [back]\n    blank: mean(mass over blanks)", "blank_caps.mercury blank"),
    ("gas_volume >= least_gas", "gas_volume > least_gas", "qc.enough_gas require stricter"),
    ("gas_volume >= least_gas", "gas_volume >= 0.9 dscm", "qc.enough_gas require looser"),
    ("gas_volume >= least_gas", "gas_volume >= least_gas or sealed", "qc.enough_gas require looser"),
    ("gas_volume >= least_gas", "gas_volume <= least_gas", "qc.enough_gas require"),
    ("leak_rate <= allowed_leak", "2 * leak_rate <= allowed_leak", "qc.leak require stricter"),
    // Nothing says that the allowed leak cannot be negative.
    ("leak_rate <= allowed_leak", "leak_rate <= 2 * allowed_leak", "qc.leak require"),
    ("(weighings), 2 %", "(weighings), 3 %", "qc.steady require looser"),
    ("10 mL <= volume <= 500 mL", "20 mL <= volume <= 400 mL", "qc.small_jar require stricter"),
    ("10 mL <= volume <= 500 mL", "20 mL <= volume <= 600 mL", "qc.small_jar require"),
    ("10 mL <= volume <= 500 mL", "volume <= 500 mL", "qc.small_jar require looser"),
    ("fractions: [front], require", "fractions: [front, back], require", "qc.small_jar fractions stricter"),
    ("> 0.1 dscm", "> 0.2 dscm", "qc.sealed when looser"),
    ("when: analyte in metals, ", "", "qc.spike when stricter"),
    ("when: analyte in metals", "when: 'analyte in [Pb]'", "qc.spike when looser"),
    ("given(leak_rate)", "given(weighings)", "qc.sealed when"),
    ("severity: note", "basis: regulation, severity: note", "qc.sealed basis"),
    ("severity: note", "severity: void", "qc.sealed severity stricter"),
    ("required: true, action", "action", "qc.enough_gas required looser"),
    ("Hg: {name: Mercury}", "Hg: {name: Mercury, incidental: true}", "analytes.Hg incidental"),
    ("unit: L/min, min: 0 L/min", "unit: L/min, gas: dry, min: 0 L/min", "inputs.leak_rate gas"),
    ("    summary: true\n", "    summary: true\n    oxygen: 7 %\n", "equations.concentration oxygen"),
    ("default: dry", "default: dry, fixed: true", "options.basis fixed"),
    ("title: Reading,", "title: Reading, default_analyte: Pb,", "inputs.reading default_analyte"),
    ("held, per: run", "held, per: [run, analyte]", "qc.leak per"),
];

#[rustfmt::skip]
const WORDING: &[(&str, &str, &str)] = &[
    ("method: Soot", "method: Grime", "method method"),
    ("version: \"2020\"", "version: \"2021\"", "method version"),
    ("title: Metals in soot", "title: Soot", "method title"),
    ("source: An example", "source: A sample", "method source"),
    ("Made up.", "Invented.", "method provenance"),
    ("[Everything real]", "[]", "method not_covered"),
    ("is torn", "is lost", "qc.sealed unconfirmed"),
    ("name: Cadmium", "name: cadmium", "analytes.Cd name"),
    ("Metals but mercury", "Metals", "groups.metals title"),
    ("symbol: A", "symbol: B", "constants.allowance symbol"),
    ("symbol: A", "symbol: A, stated: true", "constants.allowance stated"),
    ("english: dscf", "english: ft3", "inputs.gas_volume english"),
    ("english: dscf", "english: dscf, metric: L", "inputs.gas_volume metric"),
    ("type: list, unit: mg", "type: list, unit: g", "inputs.weighings unit"),
    (", for_the_record: true", "", "inputs.drift for_the_record"),
    ("On a dry basis.", "Dry.", "equations.concentration note"),
    ("cite: §5.2", "cite: §12.5", "blank_caps.mercury cite"),
    ("blank: 2 ug", "blank: 3 ug", "blank_caps.mercury examples"),
    ("severity: note", "finding: It leaked, severity: note", "qc.sealed finding"),
    ("Repeat the run.", "Try again.", "qc.enough_gas action"),
    ("Nothing.", "Little.", "interpretations.blank-held text_says"),
    ("is held to", "stops at", "interpretations.blank-held taken_as"),
    ("is negative", "is below zero", "interpretations.blank-held because"),
    ("rules: [blank_caps]", "rules: [blank_caps.front]", "interpretations.blank-held rules"),
];

const REGULATION: &str =
    "format: 1\nregulation: Kilns\nversion: '1'\ntitle: Invented\neffective: 2020-01-01\nsource: None
methods: {allowed: [M11], cite: §1}\ncategories: [wet, dry]
limits: {gas: {title: Gas, categories: wet, result: concentration, max: 5 mg/dscm, cite: §2}}\n";

#[rustfmt::skip]
const OF_REGULATIONS: &[(&str, &str, &str)] = &[
    ("[M11]", "[M11, M12]", "method methods"),
    ("[wet, dry]", "[wet, dry, damp]", "options.category choices"),
    ("categories: wet", "categories: dry", "limits.gas categories"),
    ("result: concentration", "result: mean_concentration", "limits.gas result"),
    ("max: 5 mg", "max: 6 mg", "limits.gas max looser"),
    ("cite: §2", "significant_figures: 2, cite: §2", "limits.gas significant_figures"),
    ("cite: §2", "or: {title: Mean, result: mean_concentration, max: 6 mg/dscm}, cite: §2", "limits.gas or"),
];

#[test]
fn each_change_to_a_regulation_is_found_once() {
    let folder = Folder::new();
    for (old, new, wanted) in OF_REGULATIONS {
        folder.write("old.yaml", REGULATION).write("new.yaml", replaced(REGULATION, old, new));
        assert_eq!(details(&diff(&folder, &["--format", "json"]).exits(1).json()["changes"]), [*wanted]);
    }
}

#[test]
fn each_change_of_meaning_is_found_once_and_with_its_direction() {
    let found = MEANING.iter().map(|(old, new, wanted)| (details(&compared(&[(old, new)], 1)["changes"]), wanted));
    let wrong: Vec<_> = found.filter(|(found, wanted)| found != &[**wanted]).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn each_change_of_wording_is_listed_apart_and_exits_0() {
    for (old, new, wanted) in WORDING {
        let found = compared(&[(old, new)], 0);
        assert_eq!(details(&found["wording"]), [*wanted], "{old} → {new}");
        assert_eq!(found["changes"], json!([]));
    }
}

#[test]
fn every_key_of_the_spec_format_is_tried() {
    let schema = run(&["schema", "spec"]).exits(0).json();
    let records = schema["$defs"].as_object().unwrap().values().chain([&schema]);
    let keys = records.filter_map(|record| record["properties"].as_object()).flat_map(|keys| keys.keys());
    let tried: BTreeSet<&str> =
        MEANING.iter().chain(WORDING).chain(OF_REGULATIONS).flat_map(|(.., wanted)| wanted.split([' ', '.'])).collect();
    // These only say how the rules are put together, but for `members`, which has a test of its own.
    let apart = [
        "format",
        "release",
        "module",
        "extends",
        "uses",
        "parts",
        "remove",
        "citations",
        "except",
        "columns",
        "members",
        "regulation",
        "allowed",
    ];
    // These make or unmake a rule.
    let apart = [&apart[..], &["usual", "steady", "working"]].concat();
    // These only lay out templates and reports.
    let apart = [&apart[..], &["field_sheet", "all_runs", "table", "rows"]].concat();
    let untried: Vec<&String> =
        keys.filter(|key| !tried.contains(key.as_str()) && !apart.contains(&key.as_str())).collect();
    assert!(untried.is_empty(), "{untried:?}");
}

#[test]
fn another_spelling_is_no_change_at_all() {
    let found = compared(
        &[
            ("0.6 ug", "600 ng"),
            ("max(600 ng, 5% * sample)", "max(sample * 0.05, (600 ng))  # a comment"),
            ("allowance, 5% * sample", "allowance, sample / 20"),
            ("value: 1 dscm", "value: 1000 L"),
            ("max: 100 dscm", "max: 1e5 L"),
            ("gas_volume >= least_gas", "not (gas_volume < least_gas)"),
            ("leak_rate <= allowed_leak", "allowed_leak >= leak_rate"),
            ("10 mL <= volume <= 500 mL", "volume <= 0.5 L and volume >= 10 mL"),
            ("4 % * gas_volume / 60 min", "gas_volume / 1 h * 4 %"),
            (
                "total(mass over fractions) - sum(subtracted over blank_caps)",
                "-sum(subtracted over blank_caps) + total(mass over fractions)",
            ),
            ("given(leak_rate) and gas_volume > 0.1 dscm", "gas_volume > 0.1 dscm and given(leak_rate)"),
            ("basis == dry", "dry == basis"),
            ("when: analyte in metals", "when: 'analyte in [Cd, Pb]'"),
            ("members: [Pb, Cd]", "members: [Cd, Pb]"),
            ("analytes: metals", "analytes: [Cd, Pb]"),
            ("[dry, wet]", "[wet, dry]"),
            ("per: [run, analyte]", "per: [analyte, run]"),
            ("by: [technique, analyte]", "by: [analyte, technique]"),
            ("{ICP: {Pb: 75 %, Cd: 70 %}, AA: {Pb: 80 %}}", "{Cd: {ICP: 0.7}, Pb: {AA: 0.8, ICP: 0.75}}"),
            (
                "  Pb: {name: Lead, aliases: [Plumbum]}\n  Cd: {name: Cadmium}",
                "  Cd: {name: Cadmium}\n  Pb: {aliases: [PLUMBUM], name: Lead}",
            ),
            ("conditional: false, ", ""),
            ("unit: ug/dscm", "unit: µg/dscm"),
            ("fractions: [back]", "fractions: back\n    blank: mean(mass over reagent_blanks)"),
        ],
        0,
    );
    assert_eq!([&found["changes"], &found["wording"]], [&json!([]); 2]);
}

#[test]
fn the_order_of_and_counts_where_one_side_can_guard_against_an_error() {
    let folder = folder(&[("require: sealed", "require: 1 L/min / leak_rate > 2 and sealed")]);
    folder.write(
        "old.yaml",
        folder.read("new.yaml").replace("1 L/min / leak_rate > 2 and sealed", "sealed and 1 L/min / leak_rate > 2"),
    );
    assert_eq!(details(&diff(&folder, &["--format", "json"]).exits(1).json()["changes"]), ["qc.sealed require"]);
}

#[test]
fn a_number_that_moves_into_a_constant_is_no_change_unless_it_changes() {
    let named = |value: &str| format!("constants:\n  floor: {{title: Floor, value: {value}, cite: §5.2}}\n");
    let moved = compared(&[("cap: max(0.6 ug", "cap: max(floor"), ("constants:\n", &named("600 ng"))], 0);
    assert_eq!(fields(&moved["wording"], &["rule", "kind"]), ["constants.floor added"]);
    let raised = compared(&[("cap: max(0.6 ug", "cap: max(floor"), ("constants:\n", &named("6 ug"))], 1);
    assert_eq!(details(&raised["changes"]), ["blank_caps.mercury cap subtracts_more"]);
    assert_eq!(raised["changes"][0]["details"][0]["new"], "max(floor, 5 % * sample); floor = 6 ug");
}

#[test]
fn a_groups_change_is_told_at_the_group_and_reaches_its_users() {
    let found = compared(&[("members: [Pb, Cd]", "members: [Pb, Cd, Hg]")], 1);
    assert_eq!(details(&found["changes"]), ["groups.metals members", "fractions.front analytes"]);
    assert_eq!(found["changes"][0]["reaches"]["results"][0], "concentration");
    assert_eq!(found["changes"][0]["details"][0]["added"], json!(["Hg"]));
    assert_eq!(found["changes"][0]["reaches"]["checks"], json!(["spike"]));
}

#[test]
fn a_group_that_only_a_criterion_reads_has_a_direction() {
    let group = ("groups:\n", "groups:\n  allowed: {title: Allowed, members: [ICP, AA]}\n");
    let folder = folder(&[group, ("recovery >= spike_floor", "recovery >= spike_floor and technique in allowed")]);
    folder.write("old.yaml", folder.read("new.yaml").replace("[ICP, AA]", "[AA]"));
    assert_eq!(
        details(&diff(&folder, &["--format", "json"]).exits(1).json()["changes"]),
        ["groups.allowed members looser"]
    );
}

#[test]
fn a_label_with_a_hyphen_is_shown_as_it_is_spelt() {
    let folder = folder(&[("AA", "GF-AA"), ("when: analyte in metals", "when: technique == GF-AA")]);
    assert!(diff(&folder, &[]).exits(1).out.contains("technique = GF-AA"));
}

#[test]
fn a_renamed_rule_is_one_rename_whatever_refers_to_it() {
    let cases: [(Edits, &str); 8] = [
        (&[("gas_volume", "sampled_gas")], "inputs.gas_volume inputs.sampled_gas"),
        (&[("gas_volume", "sampled_gas"), ("Gas sampled", "Dry gas")], "inputs.gas_volume inputs.sampled_gas"),
        (&[("total_mass", "catch"), ("Total mass", "Catch")], "equations.total_mass equations.catch"),
        (&[("enough_gas: {title: Enough", "gas: {title: Ample")], "qc.enough_gas qc.gas"),
        (&[("  mercury:", "  quicksilver:")], "blank_caps.mercury blank_caps.quicksilver"),
        (&[("spikes", "additions")], "tables.spikes tables.additions"),
        (&[("  back:", "  rear:"), ("[back]", "[rear]")], "fractions.back fractions.rear"),
        (&[("Cd", "CAD")], "analytes.Cd analytes.CAD"),
    ];
    for (edits, wanted) in cases {
        let changes = &compared(edits, 1)["changes"];
        assert_eq!(fields(changes, &["kind", "was", "rule"]), [format!("renamed {wanted}")]);
        assert_eq!(changes[0]["details"], json!([]));
    }
    let of_constant = compared(&[("least_gas", "smallest_sample")], 0);
    assert_eq!(fields(&of_constant["wording"], &["kind", "rule"]), ["renamed constants.smallest_sample"]);
    let with_change = compared(&[("  mercury:", "  quicksilver:"), ("cap: max(0.6", "cap: max(6")], 1);
    assert_eq!(details(&with_change["changes"]), ["blank_caps.quicksilver cap subtracts_more"]);
}

#[test]
fn rules_that_come_and_go_are_not_taken_for_renames() {
    let found = compared(
        &[
            ("drift: {title: Drift of the oven", "chill: {title: Chill of the bath"),
            (
                "leak: {title: The train held, per: run, require: leak_rate <=",
                "tight: {title: Tight, per: run, require: leak_rate <",
            ),
            ("tables:\n", "tables:\n  notes: {title: Notes, per: run, columns: {words: {title: Words, type: text}}}\n"),
        ],
        1,
    );
    let wanted =
        ["removed qc.leak", "added qc.tight", "removed inputs.drift", "added tables.notes", "added inputs.chill"];
    assert_eq!(fields(&found["changes"], &["kind", "rule"]), wanted);
}

#[test]
fn a_table_or_a_value_may_move() {
    let table = compared(&[("title: Spikes\n    per: test", "title: Spikes\n    per: run")], 1);
    assert_eq!(details(&table["changes"]), ["tables.spikes per"]);
    let constant = "  least_gas: {title: Least gas, value: 1 dscm, cite: §3.2}\n";
    let option = "options:\n  least_gas: {title: Least gas, unit: dscm, default: 1 dscm, cite: §3.2}\n";
    let moved = compared(&[(constant, ""), ("options:\n", option)], 1);
    assert_eq!(fields(&moved["changes"], &["kind", "was", "rule"]), ["changed constants.least_gas options.least_gas"]);
}

#[test]
fn a_change_names_what_it_reaches() {
    let found = compared(&[("value: 1 ug", "value: 2 ug"), ("value: 0.6 L/min", "value: 0.7 L/min")], 1);
    assert_eq!(
        found["changes"][0]["reaches"],
        json!({"results": ["concentration", "total_mass", "front_subtracted"], "checks": []})
    );
    assert_eq!(found["changes"][1]["reaches"], json!({"results": ["allowed_leak"], "checks": ["leak"]}));
    assert_eq!(fields(&found["changes"], &["bears_on"]), ["results", "criteria"]);
}

#[test]
fn a_required_group_is_meaning_although_no_rule_names_it() {
    let found = compared(&[("groups:\n", "groups:\n  must: {title: Must, members: [Hg], required: true}\n")], 1);
    assert_eq!(fields(&found["changes"], &["kind", "rule"]), ["added groups.must"]);
    assert_eq!(found["changes"][0]["reaches"]["results"][0], "concentration");
}

#[test]
fn an_order_counts_where_a_formula_takes_the_first() {
    let (lead, cadmium) = ("  Pb: {name: Lead, aliases: [Plumbum]}\n", "  Cd: {name: Cadmium}\n");
    let swapped = [format!("{lead}{cadmium}"), format!("{cadmium}{lead}")];
    for (domain, old, new) in [
        ("analytes", &*swapped[0], &*swapped[1]),
        ("metals", "members: [Pb, Cd]", "members: [Cd, Pb]"),
        ("[Pb, Hg]", "[Pb, Hg]", "[Hg, Pb]"),
    ] {
        let require = format!("require: 'first(total_mass over {domain}) < 1 ug'");
        let folder = folder(&[("require: sealed", &require)]);
        folder.write("old.yaml", replaced(&folder.read("new.yaml"), old, new));
        assert_eq!(details(&diff(&folder, &["--format", "json"]).exits(1).json()["changes"]), ["qc.sealed order"]);
    }
}

#[test]
fn a_unit_of_another_energy_is_meaning() {
    let folder = folder(&[("unit: K, difference: true", "unit: kWh")]);
    folder.write("old.yaml", folder.read("new.yaml").replace("kWh", "MMBtu"));
    assert_eq!(details(&diff(&folder, &["--format", "json"]).exits(1).json()["changes"]), ["inputs.drift energy"]);
}
