//! Many datasets in one call.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::small;
use crate::support::{command, files_in, run, run_with_input};

const STREAM: [&str; 6] = ["check", "-", "--methods", "specs", "--format", "jsonl"];

fn line(gas: &str) -> String {
    serde_yaml::from_str::<Value>(&small::dataset(&[("2 dscm", gas)])).unwrap().to_string()
}

/// Each line's verdict, or its first error's code.
fn answers(printed: &str) -> Vec<String> {
    let answer =
        |result: Value| result["verdict"].as_str().or(result["errors"][0]["code"].as_str()).unwrap().to_string();
    printed.lines().map(|line| answer(serde_json::from_str(line).unwrap())).collect()
}

#[test]
fn a_stream_is_answered_in_order_and_goes_on_after_a_bad_line() {
    let folder = small::folder(&[]);
    let lines = [
        "not json".to_string(),
        line("2 dscm"),
        String::new(),
        line("2"),
        "{\"format\": 1,".to_string(),
        line("0.5 dscm"),
    ];
    let wanted = ["wrong-shape", "valid", "missing-unit", "syntax", "invalid"];
    let text = lines.join("\r\n");
    let wide: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), lines.join("\r").as_bytes(), &wide] {
        let from_file = folder
            .write("all.jsonl", bytes)
            .run(&["check", "all.jsonl", "--methods", "specs", "--format", "jsonl"])
            .exits(2);
        assert_eq!(answers(&from_file.out), wanted);
        assert!(
            from_file.out.contains("\"file\":\"all.jsonl\",\"line\":4")
                && from_file.out.contains("\"name\":\"all.jsonl:6\"")
        );
        assert_eq!(answers(&run_with_input(&folder.path(""), &STREAM, bytes).out), wanted);
    }
}

#[test]
fn many_lines_keep_their_order() {
    let folder = small::folder(&[]);
    let input: String = (1..=500).map(|gas| line(&format!("{gas} dscm")) + "\n").collect();
    let printed = run_with_input(&folder.path(""), &STREAM, input.as_bytes()).exits(0).out;
    assert_eq!(printed.lines().count(), 500);
    printed.lines().zip(1..).for_each(|(line, gas)| assert!(line.contains(&format!("gas is {gas} dscm,")), "{gas}"));
}

#[test]
fn each_line_is_answered_before_the_next_is_sent_and_a_closed_pipe_is_quiet() {
    let folder = small::folder(&[]);
    let mut child = command(&folder.path(""), &STREAM).spawn().unwrap();
    let (mut input, mut output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    for (gas, verdict) in [("2 dscm", "valid"), ("0.5 dscm", "invalid")] {
        let mut answer = String::new();
        writeln!(input, "{}", line(gas)).unwrap();
        output.read_line(&mut answer).unwrap();
        assert_eq!(answers(&answer), [verdict]);
    }
    drop(output);
    // Another test's child may hold a copy of the pipe for a moment, so lines are sent until the end shows.
    while writeln!(input, "{}", line("2 dscm")).is_ok() {}
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), &ended.stderr[..]), (Some(1), &b""[..]));
}

#[test]
fn standard_input_may_be_one_document() {
    let folder = small::folder(&[]);
    let pretty = serde_json::to_string_pretty(&serde_json::from_str::<Value>(&line("2 dscm")).unwrap()).unwrap();
    folder.run(&["convert", "test.yaml", "--methods", "specs", "-o", "test.csv"]).exits(0);
    let (table, noted) = (folder.read("test.csv"), format!("about: {{site: A}}\n{}", small::dataset(&[])));
    let flow = line("2 dscm").replacen("\"format\":", "format: ", 1).replacen(",", ",\n ", 1);
    for (document, format) in [small::dataset(&[]), pretty, line("2 dscm"), table, noted, flow]
        .iter()
        .flat_map(|document| [(document, "json"), (document, "jsonl")])
    {
        let run = run_with_input(
            &folder.path(""),
            &["check", "-", "--methods", "specs", "--format", format],
            document.as_bytes(),
        );
        assert_eq!(run.exits(0).json()["verdict"], "valid");
    }
    assert_eq!(answers(&run_with_input(&folder.path(""), &STREAM, b"").exits(2).out), ["unreadable"]);
    let stream = format!("error: no test, sorry\n{}\n", line("2 dscm"));
    assert_eq!(answers(&run_with_input(&folder.path(""), &STREAM, stream.as_bytes()).out), ["missing-key", "valid"]);
}

#[test]
fn the_exit_is_the_first_of_2_1_3_0_that_occurs() {
    let folder = small::folder(&[]);
    let steps = [("d.yaml", "2 dscm", 0), ("c/c.yml", "null", 3), ("b.yaml", "0.5 dscm", 1), ("a.yaml", "2", 2)];
    folder.write("tests/.hidden.yaml", "?").write("tests/notes.txt", "?");
    for (name, gas, code) in steps {
        folder.write(&format!("tests/{name}"), small::dataset(&[("2 dscm", gas)]));
        folder.run(&["check", "tests", "--methods", "specs"]).exits(code);
    }
    let all = folder.run(&["check", "tests", "--methods", "specs", "--format", "json"]).json();
    let verdicts: Vec<&Value> = all.as_array().unwrap().iter().map(|result| &result["verdict"]).collect();
    assert_eq!(verdicts, [&Value::Null, &json!("invalid"), &json!("incomplete"), &json!("valid")]);
    let text = folder.run(&["check", "tests", "--methods", "specs"]).out;
    assert!(
        text.ends_with("4 datasets: 1 valid, 1 incomplete, 1 invalid, 1 not checked; 2 criteria undetermined.\n"),
        "{text}"
    );
}

#[test]
fn a_line_is_the_whole_result_without_its_spaces() {
    let folder = small::folder(&[("id: \"2\"", "id: \"\\\\ \\\" \\t µ\"\n    exclude: Lost.")]);
    let of_small = |format| folder.run(&["check", "test.yaml", "--methods", "specs", "--format", format]);
    let mut pairs = vec![["json", "jsonl"].map(of_small)];
    for path in files_in("tests/data/failing", ".yaml").into_iter().chain(files_in("tests/data/format-1", "test.yaml"))
    {
        pairs.push(["json", "jsonl"].map(|format| run(&["check", &path, "--format", format])));
    }
    for [whole, line] in pairs {
        assert!(whole.json()["values"][0].is_object());
        assert_eq!(whole.json().to_string(), line.json().to_string());
    }
}
