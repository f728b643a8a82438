//! What users of Windows meet, and which holds on every system: wildcards, files that cannot be used, and pipes.

use serde_json::Value;

use crate::small;
use crate::support::{Folder, Run, run_with_input};

fn run(folder: &Folder, words: &str) -> Run {
    folder.run(&words.split(' ').chain(["--methods", "specs", "--format", "json"]).collect::<Vec<_>>())
}

fn message(run: Run) -> String {
    let answer = run.exits(2).json();
    answer.get(0).unwrap_or(&answer)["errors"][0]["message"].as_str().unwrap().to_string()
}

#[test]
fn wildcards_are_expanded_in_the_order_of_the_names() {
    let folder = small::folder(&[]);
    for name in ["b/unit[2].yaml", "a/unit-10.yaml", "a/unit-1.yaml", "a/.hidden.yaml", "a/~$lock.yaml", "a/unit-1.bak"]
    {
        folder.write(name, small::dataset(&[]));
    }
    let checked = |pattern: &str| {
        let name = |result: &Value| result["dataset"]["name"].as_str().unwrap().replace('\\', "/");
        run(&folder, &format!("check {pattern}"))
            .exits(0)
            .json()
            .as_array()
            .unwrap()
            .iter()
            .map(name)
            .collect::<Vec<_>>()
    };
    assert_eq!(checked("*.yaml"), ["test.yaml"]);
    assert_eq!(checked("?/*.yaml"), ["a/unit-1.yaml", "a/unit-10.yaml", "b/unit[2].yaml"]);
    assert_eq!(checked("a/unit-?.yaml b/*[2].yaml"), ["a/unit-1.yaml", "b/unit[2].yaml"]);
    assert_eq!(checked("*/unit-10.yaml b*"), ["a/unit-10.yaml", "b/unit[2].yaml"]);
    assert_eq!(message(run(&folder, "check *.xlsx")), "no file matches this name");
    assert!(message(run(&folder, "check **/*.yaml")).contains("name a folder"));

    assert_eq!(run(&folder, "lint specs/*.yaml").exits(0).json()["specs"][0]["status"], "pass");
    let compared = run(&folder, "diff Small@1 Small@1 --on a/*.yaml").exits(0).json();
    assert_eq!(compared["datasets"].as_array().unwrap().len(), 2);
    assert!(message(run(&folder, "report a/*.yaml -o report.html")).starts_with("2 files match"));
    assert!(message(run(&folder, "convert t*.yaml -o test.yaml")).contains("is an input"));
}

#[test]
fn a_wildcard_takes_every_laboratory_table() {
    let (folder, header) = (small::folder(&[]), "Run,Fraction,Analyte,Result,Unit");
    folder.write("field.yaml", "format: 1\nmethod: Small@1\nruns: [{id: 1, gas: 2 dscm}]");
    folder
        .write("tin.csv", format!("{header}\n1,filter,Sn,10,ug"))
        .write("iron.csv", format!("{header}\n1,filter,Fe,4,ug"));
    let named = run(&folder, "check field.yaml --with iron.csv --with tin.csv").json();
    assert!(named["verdict"].is_string());
    assert_eq!(run(&folder, "check field.yaml --with *.csv").json(), named);
}

#[test]
fn a_file_error_keeps_the_systems_words() {
    let (folder, name) = (small::folder(&[]), format!("{}.yaml", "n".repeat(300)));
    let words = std::fs::File::create(folder.path(&name)).unwrap_err().to_string();
    assert_eq!(message(run(&folder, &format!("check {name}"))), format!("the file cannot be read: {words}"));
    assert_eq!(
        message(run(&folder, &format!("convert test.yaml -o {name}"))),
        format!("the file cannot be written: {words}")
    );
}

#[test]
fn a_read_only_file_is_not_replaced() {
    let folder = small::folder(&[]);
    let path = folder.write("filed.html", "as filed").path("filed.html");
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(&path, permissions).unwrap();
    assert!(message(run(&folder, "report test.yaml -o filed.html")).contains("read-only"));
    assert_eq!(folder.read("filed.html"), "as filed");
    assert!(path.metadata().unwrap().permissions().readonly());
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_permissions() {
    use std::os::unix::fs::PermissionsExt;
    let folder = small::folder(&[]);
    for mode in [0o600, 0o664] {
        let path = folder.write("private.html", "old").path("private.html");
        std::fs::set_permissions(&path, PermissionsExt::from_mode(mode)).unwrap();
        run(&folder, "report test.yaml -o private.html").exits(0);
        assert!(folder.read("private.html").contains("<html"));
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, mode);
    }
}

#[test]
fn a_dataset_has_the_same_hash_from_a_file_and_from_standard_input() {
    let (folder, yaml) = (small::folder(&[]), small::dataset(&[]));
    let json = serde_yaml::from_str::<Value>(&yaml).unwrap();
    run(&folder, "convert test.yaml -o test.csv").exits(0);
    run(&folder, "convert test.yaml -o test.xlsx").exits(0);
    let texts = [format!("\r\n \r\n{}", yaml.replace('\n', "\r\n")), format!("{json}\r\n\r\n"), format!("{json:#}\n")];
    let encodings = |text: &String| {
        let marked = format!("\u{feff}{text}");
        [text.clone().into_bytes(), marked.encode_utf16().flat_map(u16::to_le_bytes).collect(), marked.into_bytes()]
    };
    let sheets = ["test.csv", "test.xlsx"].map(|name| std::fs::read(folder.path(name)).unwrap());
    for (index, bytes) in texts.iter().flat_map(encodings).chain(sheets).enumerate() {
        let saved = run(folder.write("saved", &bytes), "check saved").exits(0).json();
        let piped = run_with_input(&folder.path(""), &["check", "-", "--methods", "specs", "--format", "json"], &bytes);
        assert_eq!(piped.exits(0).json()["dataset"]["sha256"], saved["dataset"]["sha256"], "{index}");
    }
}

#[test]
fn a_run_id_may_start_with_an_underscore() {
    let folder = small::folder(&[("id: \"1\"", "id: _a"), ("id: \"2\"", "id: __2_")]);
    let wanted = run(&folder, "check test.yaml").exits(0).json()["values"].take();
    for name in ["test.csv", "test.xlsx"] {
        run(&folder, &format!("convert test.yaml -o {name}")).exits(0);
        assert_eq!(run(&folder, &format!("check {name}")).json()["values"], wanted);
    }
}
