//! `show`, and the pages of the manual that are made from it.

use serde_json::{Value, json};

use crate::support::{Folder, assert_fresh, files_in, read, replaced, run, snapshot};

const SOOT: &str = "tests/data/diff/soot.yaml";

fn bundled() -> Vec<String> {
    [names_of("methods"), names_of("regulations")].concat()
}

fn names_of(kind: &str) -> Vec<String> {
    let listing = run(&["methods", "--format", "json"]).exits(0).json();
    let name = |method: &Value| format!("{}@{}", text(&method["id"]), text(&method["version"]));
    listing[kind].as_array().unwrap().iter().map(name).collect()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn page_of(name: &str) -> String {
    format!("methods/{}.md", name.replace('@', "-"))
}

fn rule<'a>(rules: &'a Value, id: &str) -> &'a Value {
    rules.as_array().unwrap().iter().find(|rule| rule["id"] == id).unwrap()
}

#[test]
fn a_method_reads_as_text_and_as_markdown() {
    snapshot("show/text", &run(&["show", SOOT]).exits(0).out);
    snapshot("show/markdown", &run(&["show", SOOT, "--format", "markdown"]).exits(0).out);
}

#[test]
fn json_has_the_keys_of_a_spec() {
    let shown = run(&["show", SOOT, "--format", "json"]).exits(0).json();
    assert_eq!(shown["method"]["not_covered"], json!(["Everything real"]));
    assert_eq!(rule(&shown["fractions"], "front")["analytes"], json!(["Pb", "Cd"]));
    assert_eq!(rule(&shown["blank_caps"], "mercury")["cap"], "max(0.6 ug, 5 % * sample)");
    assert_eq!(rule(&shown["options"], "basis")["default"], "dry");
    assert_eq!(rule(&shown["constants"], "spike_floor")["values"][1], json!({"at": ["ICP", "Cd"], "value": "70 %"}));
    assert_eq!(rule(&shown["qc"], "sealed")["unconfirmed"], "The page is torn.");
    assert_eq!(rule(&rule(&shown["tables"], "spikes")["equations"], "recovery")["formula"], "found / added");
    let volume = rule(&shown["inputs"], "volume");
    assert_eq!([&volume["unit"], &volume["above"], &volume["default"]], ["mL", "0 mL", "100 mL"]);
    assert_eq!(volume["per"], json!(["run", "blank", "fraction"]));
}

#[test]
fn every_rule_of_a_bundled_method_is_shown_with_its_citation() {
    for name in bundled() {
        let (shown, out) = (run(&["show", &name, "--format", "json"]).json(), run(&["show", &name]).exits(0).out);
        let out = out.split_whitespace().collect::<Vec<_>>().join(" ");
        for rule in shown.as_object().unwrap().values().filter_map(Value::as_array).flatten() {
            for key in ["id", "cite", "formula", "require", "cap", "mass", "default", "unconfirmed"] {
                assert!(out.contains(text(&rule[key])), "{name} lacks the {key} of {}", rule["id"]);
            }
        }
    }
}

#[test]
fn a_regulation_is_shown_as_it_is_applied() {
    let options = run(&["show", "60-Eb@2024", "--format", "json"]).json()["options"].take();
    assert_eq!(["category", "standard_temperature"].map(|id| rule(&options, id)["default"].is_null()), [true; 2]);
    let [combustors, refineries] = ["60-Eb", "60-J"].map(|id| run(&["show", id, "--format", "markdown"]).out);
    assert!(combustors.contains("| the method's own, fixed |") && combustors.contains("| none: it must be given |"));
    assert!(refineries.contains("`method in [M11]`"));
    assert!(!refineries.contains("## Options") && !refineries.contains("may give"));
}

#[test]
fn units_choose_what_is_shown() {
    let line = |units: &str| {
        let out = run(&["show", SOOT, "--format", "markdown", "--units", units]).exits(0).out;
        out.lines().find(|line| line.starts_with("| `gas_volume`")).unwrap().to_string()
    };
    assert!(line("english").contains("| `dscf` |"));
    assert!(line("metric").contains("| `dscm` |"));
}

#[test]
fn a_bare_id_is_the_newest_version_and_says_so() {
    let shown = run(&["show", "29"]).exits(0);
    assert!(shown.out.starts_with("M29@2023: ") && shown.err.contains("M29@2023, the newest"));
    assert!(run(&["show", "M92"]).exits(2).err.contains("M29"));
}

#[test]
fn a_specs_words_stay_text() {
    let folder = Folder::new();
    let spec = replaced(&read(SOOT), "title: Gas sampled", r#"title: "<b>a</b> | [b](c) *d* \e[31m\n# e""#);
    folder.write("soot.yaml", replaced(&spec, "[Everything real]", r#"["1. first", "- second", "![x](y)"]"#));
    let markdown = folder.run(&["show", "soot.yaml", "--format", "markdown"]).exits(0).out;
    assert!(
        markdown.contains("| \\<b\\>a\\</b\\> \\| \\[b\\](c) \\*d\\* \u{fffd}\\[31m \\# e (`V_m`) |"),
        "{markdown}"
    );
    assert!(markdown.contains("- 1\\. first\n- \\- second\n- !\\[x\\](y)\n"));
    assert!(!folder.run(&["show", "soot.yaml"]).out.contains('\x1b'));
}

#[test]
fn the_page_of_each_method_is_fresh() {
    let mut pages = Vec::new();
    for name in bundled() {
        let page = run(&["show", &name, "--format", "markdown"]).exits(0).out;
        pages.push(format!("docs/{}", page_of(&name)));
        assert_fresh(
            &pages[pages.len() - 1],
            &format!("<!-- Made by `stackrules show {name} --format markdown`. -->\n\n{page}"),
        );
    }
    pages.sort();
    assert_eq!(files_in("docs/methods", ".md"), pages);
}

#[test]
fn the_list_of_methods_is_fresh() {
    let rows = |kind: &str| -> String {
        let row = |name: String| {
            let head = &run(&["show", &name, "--format", "json"]).exits(0).json()["method"];
            let [title, effective, source] = ["title", "effective", "source"].map(|key| text(&head[key]));
            format!("| [{name}]({}) | {title} | {effective} | {source} |\n", page_of(&name))
        };
        names_of(kind).into_iter().map(row).collect()
    };
    let page = format!(
        "<!-- Made from the specs by tests/suite/show.rs. -->

# The bundled methods

Each version links to its reference, which `stackrules show METHOD` prints too. It starts with how well the text is known and what
the spec leaves out. The inputs, equations, caps, criteria and interpretations follow, with their citations. No agency has reviewed or
approved these specs, and amendments between two bundled versions are not included.

| Method | Of | In force from | Source |
|---|---|---|---|
{}
## Regulations

[Regulations and permits](regulations.md) says how to use them. The permit governs.

| Regulation | Of | Text as of | Source |
|---|---|---|---|
{}",
        rows("methods"),
        rows("regulations")
    );
    assert_fresh("docs/methods.md", &page);
}
