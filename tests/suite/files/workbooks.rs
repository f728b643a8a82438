//! Workbooks as people and programs save them.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Note, Workbook, Worksheet};
use serde_json::json;

use super::{TWO_RUNS, as_read, first_error};
use crate::support::Folder;

const WITH: [&str; 3] = ["field.yaml", "--with", "book.xlsx"];

/// Rows with `|` between their cells. What looks like a number is one.
fn sheet<'a>(book: &'a mut Workbook, name: &str, rows: &[&str]) -> &'a mut Worksheet {
    let sheet = book.add_worksheet().set_name(name).unwrap();
    for (row, line) in (0..).zip(rows) {
        for (column, text) in (0..).zip(line.split('|')) {
            match text.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, text).unwrap(),
            };
        }
    }
    sheet
}

fn saved(book: &mut Workbook) -> Folder {
    let folder = Folder::new();
    folder.write("field.yaml", TWO_RUNS).write("book.xlsx", book.save_to_buffer().unwrap());
    folder
}

fn shown(code: &str) -> Format {
    Format::new().set_num_format(code)
}

const HEAD: [&str; 3] = ["Name|Unit|Test|Run 1", "format||1", "method||M29@1996"];

#[test]
fn formats_and_formulas_give_the_values_that_they_show() {
    let mut book = Workbook::new();
    let data = sheet(
        &mut book,
        "Data",
        &[&HEAD[..], &["date", "oxygen|%", "meter_factor", "duration|min", "leak_rate|cfm"]].concat(),
    );
    data.write_with_format(3, 2, ExcelDateTime::from_ymd(1998, 5, 6).unwrap(), &shown("m/d/yy")).unwrap();
    data.write_with_format(4, 3, 0.091, &shown("0.0%")).unwrap();
    data.write(5, 3, 0.1 + 0.7).unwrap();
    data.write(6, 3, Formula::new("=2*60").set_result("120")).unwrap();
    data.write_with_format(7, 3, 0.002, &shown("\"<\"0.000")).unwrap();
    let reported = sheet(&mut book, "Reported", &["table: reported|name|run|value", "Unit|||min", "1|duration|1"]);
    reported.write_with_format(2, 3, 120, &shown("0.00")).unwrap();
    let (dataset, _) = as_read(&saved(&mut book), &["book.xlsx"]);
    assert_eq!(dataset["date"], "1998-05-06");
    assert_eq!(
        dataset["runs"],
        json!([{"id": "1", "oxygen": "9.1 %", "meter_factor": 0.8, "duration": "120 min", "leak_rate": "<0.002 cfm"}])
    );
    assert_eq!(dataset["reported"], json!([{"name": "duration", "run": "1", "value": "120.00 min"}]));
}

#[test]
fn a_cell_without_a_number_is_refused_by_sheet_and_cell() {
    type Fill = fn(&mut Worksheet);
    let fills: [(Fill, &str); 3] = [
        (|sheet| _ = sheet.write(3, 3, Formula::new("=2*60")).unwrap(), "without its value"),
        (|sheet| _ = sheet.write(3, 3, Formula::new("=1/0").set_result("#DIV/0!")).unwrap(), "#DIV/0!"),
        (|sheet| _ = sheet.write_with_format(3, 3, 0.625, &shown("h:mm")).unwrap(), "15:00"),
    ];
    for (fill, cause) in fills {
        let mut book = Workbook::new();
        fill(sheet(&mut book, "Data", &[&HEAD[..], &["duration|min"]].concat()));
        let error = first_error(&saved(&mut book), &["book.xlsx"]);
        assert_eq!([&error["sheet"], &error["cell"]], ["Data", "D4"], "{error}");
        assert!(error["message"].as_str().unwrap().contains(cause), "{error}");
    }
}

#[test]
fn merged_cells_and_the_names_of_sheets_place_a_laboratorys_results() {
    let mut book = Workbook::new();
    sheet(&mut book, "Cover", &["Example Laboratory", "Project|4471"]);
    let metals =
        sheet(&mut book, "Metals", &["", "", "||Result (ug)|Q|Result (ug)|Q", "|Lead|12.5||0.5|U", "|Cadmium|0.2|U|4"]);
    for (top, left, bottom, right, text) in [
        (0, 0, 0, 5, "Report"),
        (1, 0, 2, 0, "Fraction"),
        (1, 1, 2, 1, "Analyte"),
        (1, 2, 1, 3, "Run 1"),
        (1, 4, 1, 5, "Run 2"),
        (3, 0, 4, 0, "Front Half"),
    ] {
        metals.merge_range(top, left, bottom, right, text, &Format::new()).unwrap();
    }
    metals.write(1_000_000, 200, "x").unwrap();
    sheet(&mut book, "Run 2", &["Fraction|Mercury (ug)", "2B|18.4"]);
    sheet(&mut book, "Draft", &["Run|Fraction|Lead (ug)", "1|2A|99"]).set_hidden(true);
    let (dataset, notices) = as_read(&saved(&mut book), &WITH);
    assert_eq!(dataset["runs"][0]["fractions"], json!({"1A": {"mass": {"Pb": "12.5 ug", "Cd": "<0.2 ug"}}}));
    assert_eq!(
        dataset["runs"][1]["fractions"],
        json!({"1A": {"mass": {"Pb": "<0.5 ug", "Cd": "4 ug"}}, "2B": {"mass": {"Hg": "18.4 ug"}}})
    );
    assert!(
        ["sheet Cover", "`x`", "sheet Draft: it is hidden"].iter().all(|words| notices.contains(words)),
        "{notices}"
    );
}

#[test]
fn a_result_merged_over_two_fractions_is_not_counted_twice() {
    let mut book = Workbook::new();
    let metals = sheet(&mut book, "Metals", &["Run|Fraction|Lead (ug)", "1|1A", "1|2A"]);
    metals.merge_range(1, 2, 2, 2, "12.5", &Format::new()).unwrap();
    let error = first_error(&saved(&mut book), &WITH);
    assert_eq!([&error["code"], &error["cell"]], ["conflict", "C2"]);
}

#[test]
fn a_notice_says_that_a_comment_cannot_be_seen() {
    for has_comment in [false, true] {
        let mut book = Workbook::new();
        let metals = sheet(&mut book, "Metals", &["Run|Fraction|Lead (ug)", "1|1A|12.5"]);
        if has_comment {
            metals.insert_note(1, 2, &Note::new("in mg")).unwrap();
        }
        assert_eq!(as_read(&saved(&mut book), &WITH).1.contains("sheet Metals cannot be seen"), has_comment);
    }
}

/// The files are synthetic, and were saved in each format by LibreOffice.
#[test]
fn every_format_is_read_as_a_person_sees_it() {
    for ending in ["xlsx", "xls", "ods"] {
        let folder = |name: &str| {
            let path = format!("{}/tests/data/files/seen/{name}.{ending}", env!("CARGO_MANIFEST_DIR"));
            let folder = Folder::new();
            folder.write("field.yaml", TWO_RUNS).write("book.xlsx", std::fs::read(path).unwrap());
            folder
        };
        // A raised 1, a format with a condition, one with a sign, and a formula above a hidden row of 99.
        let (dataset, _) = as_read(&folder("seen"), &WITH);
        let masses = json!({"Pb": "126 ug", "Cd": "<0.5 ug", "As": "<0.20 ug", "Zn": "12.6 ug"});
        assert_eq!(dataset["runs"][0]["fractions"]["1A"]["mass"], masses, "{ending}");
        assert_eq!(
            [&dataset["runs"][1], &dataset["test"]["spikes"][0]["recovery"]],
            [&json!({"id": "2"}), &json!("40 %")]
        );

        // A cell that is struck out, one that is in part, and a zero that is shown as a dash.
        let result = folder("struck").run(&[&["check", "--format", "json"][..], &WITH].concat()).exits(2).json();
        let cells: Vec<_> = result["errors"].as_array().unwrap().iter().map(|error| &error["cell"]).collect();
        assert_eq!(cells, ["C2", "C3", "C4"], "{ending}");
    }
}

#[test]
fn an_open_document_may_repeat_empty_cells_but_not_filled_ones_past_the_limit() {
    let check = |cell: &str| {
        let text = |text: &str| format!("<table-cell><p>{text}</p></table-cell>");
        let content = format!(
            "<spreadsheet><table name='A'><table-row>{}{}</table-row><table-row>{}{}</table-row>\
             <table-row number-rows-repeated='1000000'><table-cell number-columns-repeated='16000'>{cell}</table-cell></table-row></table></spreadsheet>",
            text("Sample"),
            text("Lead (ug)"),
            text("Run 1 FH"),
            text("12"),
        );
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        archive.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
        let folder = Folder::new();
        folder.write("field.yaml", TWO_RUNS).write("book.xlsx", archive.finish().unwrap().into_inner());
        folder.run(&[&["check", "--format", "json"][..], &WITH].concat()).json()
    };
    assert_eq!(check("")["verdict"], "incomplete");
    assert_eq!(check("<p>1</p>")["errors"][0]["code"], "limit-exceeded");
}

#[test]
fn a_laboratorys_table_past_a_limit_is_refused() {
    let head = "Sample,Analyte,Result (ug)\nRun 1 FH,Pb,12\n";
    for more in ["Run 1 FH,Pb,12\n".repeat(20_000), "Seen\n".repeat(5_001), "x,".repeat(251)] {
        let folder = Folder::new();
        folder.write("field.yaml", TWO_RUNS).write("lab.csv", format!("{head}{more}"));
        assert_eq!(first_error(&folder, &["field.yaml", "--with", "lab.csv"])["code"], "limit-exceeded");
    }
}

#[test]
fn what_is_too_large_or_no_workbook_is_refused() {
    let zipped = |part: &str, size: usize| {
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        archive.start_file(part, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(&vec![b' '; size]).unwrap();
        archive.finish().unwrap().into_inner()
    };
    for (bytes, code) in [
        (zipped("xl/workbook.xml", 65 << 20), "limit-exceeded"),
        ("Name,Test\n".bytes().chain("a,1\n".repeat(250_001).bytes()).collect(), "limit-exceeded"),
        (zipped("content.xml", 10), "unsupported-format"),
        (b"\xd0\xcf\x11\xe0 an old workbook".to_vec(), "unsupported-format"),
        (zipped("xl/workbook.xml", 10)[..40].to_vec(), "unreadable"),
    ] {
        assert_eq!(first_error(Folder::new().write("book.xlsx", bytes), &["book.xlsx"])["code"], code);
    }
}
