//! Dates and clock times that are given, reported, rounded or read from cells.

use serde_json::{Value, json};

use crate::language::{assert_refused, check, folder, run, values};
use crate::support::find;

pub const RULES: &str = "
inputs:
  sampled: {title: Sampled, per: run, type: date}
  analyzed: {title: Analyzed, per: run, type: date}
  start: {title: Start, per: run, type: time}
equations:
  held: {title: Held, per: run, unit: s, formula: analyzed - sampled, cite: x}
  due: {title: Due, per: run, type: date, formula: sampled + 28 days, summary: true, cite: x}
  warm: {title: Warm, per: run, type: time, formula: start + 90 s, summary: true, cite: x}
  nearest: {title: Nearest, per: run, type: time, formula: 'round(start, 1 h)', cite: x}
  following: {title: Following, per: run, type: time, formula: 'ceiling(start, 30 min)', cite: x}
qc:
  early: {title: Early, per: run, require: 'nearest < 06:00', severity: note, cite: x}
  in_time: {title: In time, per: run, require: analyzed <= due, severity: note, cite: x}
";

/// Each is held against 2021-06-08 14:30:45, or against 00:00:30.
pub const STATED: [(&str, &str, &str); 10] = [
    ("due", "2021-06-08", "pass"),
    ("due", "2021-06-08 14:30", "pass"),
    ("due", "2021-06-08 14:30:45", "pass"),
    ("due", "2021-06-08 14:30:44", "fail"),
    ("due", "2021-06-08 14:31", "fail"),
    ("due", "2021-06-09", "fail"),
    ("due", "2021-12-25", "fail"),
    ("warm", "00:00", "pass"),
    ("warm", "00:00:30", "pass"),
    ("warm", "00:01", "fail"),
];

/// A run for each of those, which gives it or has it reported.
pub fn stating(is_given: bool) -> Value {
    let (mut runs, mut reported) = (Vec::new(), Vec::new());
    for (id, (name, value, _)) in STATED.into_iter().enumerate() {
        runs.push(json!({"id": id.to_string(), "sampled": "2021-05-11 14:30:45", "start": "23:59"}));
        match is_given {
            true => runs[id][name] = json!(value),
            false => reported.push(json!({"name": name, "run": id.to_string(), "value": value})),
        }
    }
    json!({"format": 1, "runs": runs, "reported": reported})
}

#[test]
fn a_given_or_reported_date_agrees_only_to_its_last_part() {
    let [given, reported] = [true, false].map(|is_given| {
        let data = stating(is_given);
        check(RULES, &format!("runs: {}\nreported: {}", data["runs"], data["reported"])).json()
    });
    for (id, (name, value, status)) in STATED.into_iter().enumerate() {
        let agreement = find(&given, "checks", &format!("given_{name}"), &json!({"run": id.to_string()})).unwrap();
        assert_eq!([&agreement["status"], &reported["reported"][id]["status"]], [status; 2], "{value}");
    }
    assert_eq!(
        [&reported["reported"][0]["reported"], &reported["reported"][0]["unit"]],
        [&json!(44355.0), &json!("date")]
    );
}

#[test]
fn a_reported_date_is_shown_and_converted_as_one_but_has_no_limit() {
    let data = "runs: [{id: '1', sampled: 5/13/2021}]\nreported: [{name: due, run: '1', value: 6/9/2021}]";
    let folder = folder(RULES, data);
    for file in ["copy.xlsx", "copy.csv"] {
        run(&folder, &["convert", "test.yaml", "-o", file]).exits(0);
        let printed = run(&folder, &["check", file]).exits(1).out;
        assert!(printed.contains("2021-06-09  2021-06-10  WRONG"), "{printed}");
    }
    let limited = "runs: [{id: '1'}]\nlimits: [{name: x, result: due, max: 2021-06-01}]";
    assert_refused(check(RULES, limited), "`due` is a date");
}

#[test]
fn dates_with_points_share_the_order_of_their_file() {
    // 10 days, and 16 from the fifth of November.
    for (analyzed, held) in [("5.21.2021", "864000"), ("5/21/2021", "864000"), ("2021-11-21", "1382400")] {
        let data = format!("runs: [{{id: '1', sampled: 5.11.2021, analyzed: {analyzed}}}]");
        assert_eq!(values(&check(RULES, &data).json(), "held"), [held], "{analyzed}");
    }
    for about in ["{a: 5/21/2021, b: 21/5/2021}", "{issued: 7/21/2023}", "{sop: 1.13.2019}"] {
        let saved = format!("date: 5.11.2021\nabout: {about}\nruns: [{{id: '1'}}]");
        assert_eq!(check(RULES, &saved).json()["date"], "2021-11-05", "{about}");
    }
}

#[test]
fn a_clock_time_takes_the_place_of_a_dates_own() {
    let rules = RULES.replace("formula: analyzed - sampled", "formula: analyzed - (sampled + start)");
    for (sampled, start, hours) in
        [("2024-03-05 14:00", "14:00", 34), ("2024-03-05", "14:00", 34), ("2024-03-05", "24:00", 24)]
    {
        let data = format!("runs: [{{id: '1', sampled: {sampled}, start: '{start}', analyzed: 2024-03-07}}]");
        let folder = folder(&rules, &data);
        for file in ["copy.xlsx", "copy.csv", "copy.yaml"] {
            run(&folder, &["convert", "test.yaml", "-o", file]).exits(0);
            let result = run(&folder, &["check", file, "--format", "json"]).json();
            assert_eq!(values(&result, "held"), [(hours * 3600).to_string()], "{sampled} {start} {file}");
        }
    }
}

#[test]
fn a_date_with_a_word_or_a_second_day_is_refused() {
    let with = |date: &str| check(RULES, &format!("runs: [{{id: '1', sampled: '{date}'}}]"));
    for date in ["2-3 Mar 2024", "after 4 Mar 2024", "Feb-Mar 5 2024", "≤2024-03-05", "~5 Mar 2024", "2024-03-05?"] {
        assert_refused(with(date), "is not a date");
    }
    assert_eq!(values(&with("Tues., March 5, 2024").json(), "due"), ["45384"]);
}

#[test]
fn a_rounded_clock_time_wraps_at_midnight() {
    let result = check(RULES, "runs: [{id: '1', start: '23:40', sampled: 2021-05-11, analyzed: 2021-06-09}]").json();
    assert_eq!([values(&result, "nearest"), values(&result, "following")], [["0"], ["0"]]);
    let of = |id| find(&result, "checks", id, &json!({"run": "1"})).unwrap();
    assert_eq!(of("early")["status"], "pass");
    assert_eq!(of("in_time")["message"], "Analyzed is 2021-06-09, after due (2021-06-08)");
}

#[test]
fn a_cell_keeps_its_seconds() {
    let (folder, mut book) = (folder(RULES, ""), rust_xlsxwriter::Workbook::new());
    let (sheet, format) = (book.add_worksheet(), rust_xlsxwriter::Format::new().set_num_format("m/d/yy h:mm"));
    sheet.write_row(0, 0, ["Name", "Test", "Run 1"]).unwrap().write_row(1, 0, ["format", "1"]).unwrap();
    // A hair before midnight, and 45 s past it.
    for (row, name, days) in [(2, "sampled", 44326.9999999), (3, "analyzed", 44327.0 + 45.0 / 86400.0)] {
        sheet.write(row, 0, name).unwrap().write_with_format(row, 2, days, &format).unwrap();
    }
    book.save(folder.path("test.xlsx")).unwrap();

    let text = |text: &str| format!(r#"<table-cell value-type="string"><p>{text}</p></table-cell>"#);
    let held = |name, kind, value| {
        let cell = format!(r#"<table-cell value-type="{kind}" {kind}-value="{value}"><p>05:58</p></table-cell>"#);
        format!("{}<table-cell/>{cell}", text(name))
    };
    let rows = [
        ["Name", "Test", "Run 1"].map(text).concat(),
        ["format", "1"].map(text).concat(),
        held("sampled", "date", "2021-05-11"),
        held("analyzed", "date", "2021-05-11T00:00:45"),
        held("start", "time", "PT05H58M30S"),
    ];
    let rows = rows.map(|row| format!("<table-row>{row}</table-row>")).concat();
    let content =
        format!(r#"<document-content><spreadsheet><table name="Data">{rows}</table></spreadsheet></document-content>"#);
    let mut archive = zip::ZipWriter::new(std::fs::File::create(folder.path("test.ods")).unwrap());
    archive.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut archive, content.as_bytes()).unwrap();
    archive.finish().unwrap();

    let [xlsx, ods] = ["test.xlsx", "test.ods"].map(|file| run(&folder, &["check", file, "--format", "json"]).json());
    assert_eq!([values(&xlsx, "held"), values(&ods, "held"), values(&ods, "warm")], [["45"], ["45"], ["0.25"]]);
}
