//! The project's own claims: its manual, its layers, and its promise to open old files.

use serde_json::Value;

use crate::support::{Folder, files_below, files_in, read, root, run};

#[path = "../../fuzz/targets.rs"]
pub mod fuzz_targets;

fn pages() -> Vec<String> {
    [vec!["README.md".to_string()], files_in("docs", ".md")].concat()
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

#[test]
fn the_readme_shows_what_the_first_command_prints() {
    let (readme, printed) = (read("README.md"), run(&["check", "examples/m29-1996.yaml"]).exits(0).out);
    for line in blocks(&readme, "text")[0].lines().filter(|line| *line != "…") {
        assert!(printed.lines().any(|printed| printed == line), "{line}");
    }
}

#[test]
fn the_commands_of_the_readme_and_the_audit_guide_run() {
    let folder = Folder::new();
    for path in ["examples", "methods", "tests/data/cases/m29/blank-caps.yaml"].into_iter().flat_map(files_below) {
        folder.write(&path, std::fs::read(root().join(&path)).unwrap());
    }
    let (readme, guide) = (read("README.md"), read("docs/auditing.md"));
    let commands = readme
        .split('`')
        .chain(blocks(&guide, "sh").into_iter().flat_map(str::lines))
        .filter_map(|text| text.strip_prefix("stackrules "));
    let commands: Vec<&str> = commands.filter(|command| *command != "serve").collect();
    assert!(commands.len() > 15);
    for command in commands {
        let run = folder.run(&command.replace("SHELL", "powershell").split(' ').collect::<Vec<_>>());
        assert!([0, 1, 3].contains(&run.code) && !run.err.contains("error"), "{command}: {}", run.err);
    }
}

#[test]
fn the_spec_and_the_dataset_in_the_manual_work() {
    let (specs, datasets, folder) = (read("docs/specs.md"), read("docs/datasets.md"), Folder::new());
    folder.write("dust.yaml", blocks(&specs, "yaml")[0]).write("test.yaml", blocks(&datasets, "yaml")[0]);
    folder.run(&["lint", "dust.yaml"]).exits(0);
    assert!(folder.run(&["test", "dust.yaml"]).exits(0).out.contains("3 examples passed"));
    let result = folder.run(&["check", "test.yaml", "--format", "json"]).exits(3).json();
    assert_eq!((&result["reported"][0]["status"], &result["limits"][0]["status"]), (&"pass".into(), &"pass".into()));
}

/// A model that had read only the manual wrote these specs, and worked out the reported values apart from the engine.
#[test]
fn a_method_written_from_the_manual_alone_runs() {
    let (specs, test) = ("tests/data/newcomer/specs", "tests/data/newcomer/test.yaml");
    assert_eq!(run(&["lint", specs]).exits(0).out, "No problems in 2 specs.\n");
    run(&["test", specs]).exits(0);
    assert!(run(&["check", test, "--methods", specs, "--strict"]).exits(0).out.contains("Reported  10 confirmed"));
}

#[test]
fn the_wheel_has_the_licences() {
    for file in ["LICENSE-APACHE", "LICENSE-MIT"] {
        assert_eq!(read(&format!("python/{file}")), read(file));
        assert!(read("python/pyproject.toml").contains(file));
    }
}

#[test]
fn every_link_of_the_manual_leads_somewhere() {
    for page in pages() {
        let text = read(&page);
        let targets = text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.is_empty() && !target.starts_with("http")) {
            assert!(root().join(&page).with_file_name(target).exists(), "{page}: {target}");
        }
    }
}

#[test]
fn each_module_imports_only_from_those_above_it() {
    let page = read("docs/architecture.md");
    let table = page.split("\n\n").find(|block| block.starts_with("| Module")).unwrap();
    let modules: Vec<&str> = table.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next()).collect();
    for path in files_below("src")
        .into_iter()
        .filter(|path| path.ends_with(".rs") && path != "src/lib.rs" && path != "src/main.rs")
    {
        let (module, text) = (path.split(['/', '.']).nth(1).unwrap(), read(&path));
        let own =
            modules.iter().position(|known| *known == module).unwrap_or_else(|| panic!("{module} is not in the table"));
        for later in &modules[own + 1..] {
            assert!(
                !text.contains(&format!("crate::{later}:")) && !text.contains(&format!("crate::{later};")),
                "{path} imports {later}"
            );
        }
    }
}

#[test]
fn the_engine_knows_no_method() {
    for path in
        files_below("src").into_iter().filter(|path| path.ends_with(".rs") && !path.starts_with("src/import/ert"))
    {
        let text = read(&path).to_lowercase();
        let code: String = text
            .split("#[cfg(test)]")
            .next()
            .unwrap()
            .lines()
            .filter(|line| !line.trim_start().starts_with("//") && !line.contains("stackrules "))
            .collect();
        ["m29", "d6784", "101a", "mercury", "isokinetic", "impinger"]
            .iter()
            .for_each(|word| assert!(!code.contains(word), "{path}: {word}"));
    }
}

/// These files stand for what users have saved. They are never edited.
#[test]
fn files_saved_in_format_1_still_open_whole() {
    let checked = |path: &str, method: &str| {
        let mut result = run(&["check", path, "--method", method, "--format", "json"]).exits(1).json();
        for check in result["checks"].as_array_mut().unwrap() {
            check.as_object_mut().unwrap().remove("sources");
        }
        result
    };
    let wanted = checked("tests/data/format-1/test.yaml", "M29@1996");
    // Run 1 has 10 ug of mercury in 2 dscm. The blank of 2 ug is capped at 0.6 ug, and at 0.8 ug by the revision.
    let first = |result: &Value| {
        crate::support::find(result, "values", "concentration", &serde_json::json!({"run": "1", "analyte": "Hg"}))
            .unwrap()["value"]
            .clone()
    };
    assert_eq!(
        (first(&wanted), first(&checked("tests/data/format-1/test.yaml", "tests/data/format-1/revision.yaml"))),
        (0.0047.into(), 0.0046.into())
    );
    for ending in ["json", "csv", "xlsx"] {
        let result = checked(&format!("tests/data/format-1/test.{ending}"), "M29@1996");
        assert!(
            ["values", "checks", "limits", "reported", "excluded"].iter().all(|key| result[key] == wanted[key]),
            "{ending}"
        );
    }
    run(&["test", "tests/data/format-1/revision.yaml"]).exits(0);
}

/// The targets hold their own assertions. An input that broke one goes in `tests/data/fuzz`, as `READER-what-it-broke`.
#[test]
fn the_fuzz_targets_hold_on_a_seed_and_on_past_findings() {
    let (spec, dataset, export) =
        (crate::small::spec(&[]), crate::small::dataset(&[]), read("examples/ert-export.xml"));
    let seeds = ["(((1))) in [a] or gas > 1 L", &spec, &dataset, "Run,Fraction,Analyte,Result\n1,1A,Pb,2 ug", &export];
    let findings: Vec<_> = std::fs::read_dir(root().join("tests/data/fuzz")).into_iter().flatten().flatten().collect();
    for ((name, target), seed) in fuzz_targets::ALL.into_iter().zip(seeds) {
        target(seed.as_bytes());
        let own = findings.iter().filter(|file| file.file_name().to_string_lossy().starts_with(name));
        own.for_each(|file| target(&std::fs::read(file.path()).unwrap()));
    }
}
