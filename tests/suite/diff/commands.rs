//! The bundled methods, and the ways to name a spec.

use serde_json::json;

use super::{diff, fields, folder};
use crate::support::{Folder, read, replaced, run};

#[test]
fn the_mercury_cap_comes_first() {
    let found = run(&["diff", "M29@1996", "0060@1996", "--format", "json"]).exits(1).json();
    let cap = &found["changes"][0];
    assert_eq!(
        [&cap["rule"], &cap["direction"], &cap["cite"]["old"]],
        ["blank_caps.mercury", "subtracts_more", "§8.5.4"]
    );
    assert_eq!(fields(&cap["details"], &["old", "new"]), ["max(0.6 ug, 5 % * sample) max(6 ug, 5 % * sample)"]);
    assert!(cap["reaches"]["results"].as_array().unwrap().contains(&json!("concentration")));
    let text = run(&["diff", "M29@1996", "0060@1996"]).out;
    assert!(
        text.lines().take(10).any(|line| line.contains("max(0.6 µg, 5 % × sample) → max(6 µg, 5 % × sample)")),
        "{text}"
    );
}

#[test]
fn each_bundled_method_equals_itself_and_can_be_held_against_the_next() {
    let listing = run(&["methods", "--format", "json"]).json();
    let names: Vec<String> =
        fields(&listing["methods"], &["id", "version"]).iter().map(|name| name.replace(' ', "@")).collect();
    for (name, next) in names.iter().zip(names.iter().cycle().skip(1)) {
        assert_eq!(
            run(&["diff", name, name]).exits(0).out,
            format!("{name} → {name}\nBoth sides are the same files, so nothing can differ.\n")
        );
        let rules = |old, new| {
            let changes = &run(&["diff", old, new, "--format", "json"]).exits(1).json()["changes"];
            fields(changes, &["rule"]).len()
        };
        assert_eq!(rules(name, next), rules(next, name), "{name} and {next}");
    }
}

#[test]
fn wording_is_folded_into_a_few_lines_unless_it_is_asked_for() {
    let markdown = |more: &[&str]| run(&[&["diff", "M29@1996", "M29@2023", "--format", "markdown"], more].concat()).out;
    let (brief, full) = (markdown(&[]), markdown(&["--wording"]));
    let (meaning, folded) = brief.split_once("<details>").unwrap();
    assert!(4 * folded.len() < meaning.len() && full.len() > 2 * brief.len(), "{folded}");
    assert!(meaning.lines().take(6).any(|line| line.contains("Unconfirmed rules may hide changes")), "{meaning}");
}

#[test]
fn a_copy_of_the_tree_has_its_own_modules() {
    let folder = Folder::new();
    folder.run(&["methods", "--export", "copy"]).exits(0);
    folder.run(&["diff", "M29@2023", "copy/M29/2023"]).exits(0);
    let blanks = "copy/shared/multi-metals/blanks.yaml";
    folder.write(blanks, replaced(&folder.read(blanks), "1.4 ug/in2", "1.2 ug/in2"));
    let found = folder.run(&["diff", "M29@2023", "copy/M29/2023", "--format", "json"]).exits(1).json();
    assert_eq!(fields(&found["changes"], &["rule", "direction"]), ["constants.front_half_allowance subtracts_less"]);
}

#[test]
fn a_revision_is_compared_with_all_its_layers_applied() {
    let folder = Folder::new();
    let head = "format: 1\nmethod: M29\nversion: next\ntitle: Invented\neffective: 2023-05-30\nsource: None\nextends: M29@2023\n";
    folder.write("cited.yaml", format!("{head}citations: {{qc: {{isokinetic: §1}}}}\n"));
    folder.run(&["diff", "M29@2023", "cited.yaml"]).exits(0);
    folder.write("shorter.yaml", format!("{head}remove: [qc.blank_filters]\n"));
    let found = folder.run(&["diff", "M29@2023", "shorter.yaml", "--format", "json"]).exits(1).json();
    assert_eq!(fields(&found["changes"], &["kind", "rule"]), ["removed qc.blank_filters"]);
}

#[cfg(unix)]
#[test]
fn a_spec_may_come_through_a_pipe() {
    let folder = folder(&[("cap: max(0.6 ug", "cap: max(6 ug")]);
    let arguments = ["diff", "/dev/stdin", "new.yaml", "--format", "json"];
    let found = crate::support::run_with_input(&folder.path(""), &arguments, folder.read("old.yaml").as_bytes());
    assert_eq!(fields(&found.exits(1).json()["changes"], &["rule"]), ["blank_caps.mercury"]);
}

#[test]
fn a_spec_that_does_not_load_is_an_error() {
    let folder = folder(&[("cap: max(0.6 ug", "cap: max(0.6 mL")]);
    assert_eq!(diff(&folder, &["--format", "json"]).exits(2).json()["errors"][0]["code"], "wrong-dimension");
    assert!(folder.run(&["diff", "old.yaml", "old.yaml", "--on", "none.yaml"]).exits(2).err.contains("no such file"));
}

/// Its first spec is saved whole. A later one takes the place of all from its own first key on.
#[test]
fn the_guide_to_revising_works_as_written() {
    let (folder, guide) = (Folder::new(), read("docs/revising.md"));
    folder.write("unit-2.yaml", read("examples/m29-2023.yaml"));
    let (mut spec, mut printed) = (String::new(), String::new());
    for block in guide.split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("yaml", text) => {
                spec.truncate(spec.find(text.lines().next().unwrap()).unwrap_or(0));
                spec += text;
                folder.write("my-methods/m29-draft.yaml", &spec);
            }
            ("sh", lines) => {
                printed.clear();
                for line in lines.lines() {
                    let words: Vec<&str> = line.split(['>', '#']).next().unwrap().split_whitespace().skip(1).collect();
                    printed += &folder.run(&words).exits(i32::from(line.ends_with("# exit 1"))).out;
                }
            }
            // The lines of the bundled specs move as those are edited.
            (_, shown) => shown
                .lines()
                .for_each(|line| assert!(printed.contains(line.split(".yaml:").next().unwrap()), "{line}\n{printed}")),
        }
    }
    assert!(printed.contains("qualified"));
}
