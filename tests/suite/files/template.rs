//! `template`

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use super::{as_read, first_error};
use crate::support::{Folder, replaced, snapshot};

/// A number too.
fn reads(cell: &Data, text: &str) -> bool {
    cell.to_string().as_str() == text
}

#[test]
fn an_untouched_template_of_any_method_loads_and_holds_no_data() {
    for method in stackrules::Methods::bundled().unwrap().names() {
        let folder = Folder::new();
        for file in ["empty.xlsx", "empty.csv", "empty.yaml"] {
            folder.run(&["template", &method, "-o", file, "--runs", "2"]).exits(0);
            let result = folder.run(&["check", file, "--format", "json"]).exits(3).json();
            let is_data =
                |item: &Value| item["given"] == true || item["at"].get("blank").or(item["at"].get("row")).is_some();
            assert!(
                !["values", "checks"].iter().any(|list| result[list].as_array().unwrap().iter().any(is_data)),
                "{method} {file}"
            );
        }
        for file in ["empty.xlsx", "empty.csv"] {
            let (dataset, notices) = as_read(&folder, &[file]);
            assert_eq!(dataset, json!({"format": 1, "method": method}));
            assert!(!notices.contains("read"), "{method} {file}: {notices}");
        }
        let yaml: Value = serde_yaml::from_str(&folder.read("empty.yaml")).unwrap();
        assert_eq!([&yaml["method"], &yaml["runs"][1]["id"]], [method.as_str(), "2"]);
        assert!(yaml["blanks"].is_null());
    }
}

/// A sheet, what its row holds, its column's header, and what is typed there.
type Typed<'a> = (&'a str, &'a [&'a str], &'a str, &'a str);

/// Writes `filled.xlsx` from a template of Method 29. A header that comes several times is the nearest one above and to
/// the left of the last label; a row of a table is the first below its header.
fn fill_in(folder: &Folder, typed: &[Typed]) {
    folder.run(&["template", "M29@1996", "-o", "empty.xlsx", "--analytes", "lead,Hg", "--units", "english"]).exits(0);
    let (mut empty, mut filled): (Xlsx<_>, _) =
        (calamine::open_workbook(folder.path("empty.xlsx")).unwrap(), rust_xlsxwriter::Workbook::new());
    for (name, cells) in empty.worksheets() {
        let sheet = filled.add_worksheet().set_name(&name).unwrap();
        for (row, column, cell) in cells.used_cells() {
            assert_ne!(*cell, "Cd");
            sheet.write(row as u32, column as u16, cell.to_string()).unwrap();
        }
        for (_, labels, header, text) in typed.iter().filter(|(sheet, ..)| *sheet == name) {
            let place = |row: &[Data], label: &str| row.iter().position(|cell| reads(cell, label));
            let headers = || cells.used_cells().filter(|(_, _, cell)| **cell == **header);
            let top = headers().next().unwrap().0;
            let is_it = |(row, cells): &(usize, &[Data])| {
                *row >= top && labels.iter().all(|label| place(cells, label).is_some())
            };
            let (row, found) = cells.rows().enumerate().find(is_it).unwrap();
            let label = place(found, labels[labels.len() - 1]).unwrap();
            let column = headers().map(|(_, column, _)| column).min_by_key(|column| column.abs_diff(label)).unwrap();
            sheet.write(row as u32, column as u16, *text).unwrap();
        }
    }
    filled.save(folder.path("filled.xlsx")).unwrap();
}

#[test]
fn a_workbook_filled_in_part_holds_just_what_was_typed() {
    let folder = Folder::new();
    fill_in(
        &folder,
        &[
            ("Test", &["stack_diameter"], "Value", "72"),
            ("Run 1", &["nozzle_readings"], "This run", "0.250; 0.251"),
            ("Run 1", &["meter_start"], "This run", "412.305"),
            ("Run 1", &["pitot_lines_tight"], "This run", "yes"),
            ("Run 1", &["1"], "mass_after", "750"),
            ("Run 1", &["1"], "oxygen", "9.1"),
            ("Run 2", &["1"], "stack_temperature", "295"),
            ("Field data", &["meter_volume"], "Run 2", "84.5"),
            ("Laboratory", &["reading", "2A", "Pb"], "Blank: reagent", "<0.004"),
            ("Spikes", &["1"], "analyte", "Hg"),
            ("Spikes", &["1"], "recovery", "96"),
            ("Optional", &["meter_check_runs"], "All runs", "3"),
            ("Optional tables", &["1"], "thermometer", "70"),
        ],
    );
    let (dataset, notices) = as_read(&folder, &["filled.xlsx"]);
    let wanted = json!({
        "format": 1,
        "method": "M29@1996",
        "test": {
            "stack_diameter": "72 in",
            "spikes": [{"analyte": "Hg", "recovery": "96 %"}],
            "meter_check_runs": 3,
            "thermocouple_checks": [{"thermometer": "70 °F"}],
        },
        "runs": [
            {
                "id": "1",
                "nozzle_readings": ["0.250 in", "0.251 in"],
                "meter_start": "412.305 ft³",
                "pitot_lines_tight": "yes",
                "impingers": [{"mass_after": "750 g"}],
                "gas_analyses": [{"oxygen": "9.1 %"}],
            },
            {"id": "2", "points": [{"stack_temperature": "295 °F"}], "meter_volume": "84.5 ft³"},
        ],
        "blanks": [{"id": "reagent", "kind": "reagent", "fractions": {"2A": {"reading": {"Pb": "<0.004 µg/mL"}}}}],
    });
    assert_eq!(dataset, wanted);
    assert_eq!(notices, "Run 3 holds nothing, and is left out.\n");
}

#[test]
fn a_field_sheet_is_of_the_run_at_its_top_and_of_no_other() {
    let folder = Folder::new();
    let renamed = |text| ("Run 2", &["Field sheet of"][..], "Run 2", text);
    fill_in(&folder, &[renamed("4"), ("Run 2", &["1"], "minutes", "5")]);
    assert_eq!(as_read(&folder, &["filled.xlsx"]).0["runs"], json!([{"id": "4", "points": [{"minutes": "5 min"}]}]));
    let unmarked = ("Run 2", &["Run 2"][..], "Field sheet of", " ");
    for (typed, code) in [(renamed("Run 1"), "repeated-name"), (renamed(" "), "missing-key"), (unmarked, "missing-key")]
    {
        fill_in(&folder, &[typed]);
        let error = first_error(&folder, &["filled.xlsx"]);
        assert_eq!([&error["code"], &error["sheet"]], [code, "Run 2"], "{error}");
    }
}

#[test]
fn what_the_field_sheet_requires_is_enough_for_a_run_and_none_of_it_can_be_left_out() {
    // Synthetic.
    let required = [
        ("nozzle_readings", "0.250; 0.250; 0.250"),
        ("pitot_coefficient", "0.84"),
        ("meter_factor", "1"),
        ("barometric_pressure", "29.5"),
        ("static_pressure", "-0.5"),
        ("meter_start", "400"),
        ("meter_end", "485"),
        ("points.velocity_head", "0.7"),
        ("points.stack_temperature", "295"),
        ("points.orifice_pressure", "1.6"),
        ("points.meter_inlet", "80"),
        ("points.meter_outlet", "70"),
        ("leak_rate", "0.003"),
        ("gas_analyses.oxygen", "9"),
        ("gas_analyses.carbon_dioxide", "10"),
    ];
    let one_way = [
        ("stack_diameter", "72"),
        ("points.minutes", "120"),
        ("impingers.mass_before", "600"),
        ("impingers.mass_after", "900"),
    ];
    let folder = Folder::new();
    folder.run(&["template", "M29@2023", "-o", "empty.csv", "--runs", "1", "--units", "english"]).exits(0);
    let text = folder.read("empty.csv");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    let rows: Vec<Vec<String>> = reader.deserialize().map(Result::unwrap).collect();
    let [name, table, row, fraction, run, need] = ["Name", "Table", "Row", "Fraction", "Run 1", "Need"]
        .map(|title| rows[0].iter().position(|cell| cell == title).unwrap());
    let key = |cells: &[String]| format!("{}.{}", cells[table], cells[name]).trim_start_matches('.').to_string();
    let marked =
        rows.iter().filter(|cells| cells[need] == "required" && cells[fraction].is_empty()).map(|cells| key(cells));
    let marked: Vec<String> = marked.filter(|key| !["format", "method", "kind"].contains(&key.as_str())).collect();
    assert_eq!(marked, required.map(|(key, _)| key));

    for (name, _) in one_way {
        assert_eq!(rows.iter().find(|cells| key(cells) == name).unwrap()[need], "conditional", "{name}");
    }

    let is_whole_without = |left_out: &str| {
        let mut writer = csv::Writer::from_writer(Vec::new());
        for mut cells in rows.clone() {
            let typed = required.iter().chain(&one_way).find(|(own, _)| *own == key(&cells) && *own != left_out);
            if let Some((_, value)) = typed.filter(|_| ["", "1"].contains(&cells[row].as_str())) {
                cells[run] = value.to_string();
            }
            writer.write_record(cells).unwrap();
        }
        let result = folder
            .write("test.csv", writer.into_inner().unwrap())
            .run(&["check", "test.csv", "--format", "json"])
            .json();
        let find = |list, name| crate::support::find(&result, list, name, &json!({"run": "1"}));
        ["isokinetic", "dry_flow"].iter().all(|name| find("values", name).is_some_and(|item| item["value"].is_number()))
            && find("checks", "post_test_leak_check").unwrap()["status"] == "pass"
    };
    assert!(is_whole_without(""));
    required.iter().for_each(|(key, _)| assert!(!is_whole_without(key), "{key}"));
}

#[test]
fn the_spec_says_what_is_on_the_field_sheet() {
    let folder = Folder::new();
    let spec = "format: 1\nrelease: 2\nmethod: Mine\nversion: '1'\ntitle: Mine\neffective: 2026-01-01\nsource: An example\n\
        extends: M29@2023\nremove: [inputs.operator]\n\
        inputs: {weather: {title: Weather, per: run, type: text, for_the_record: true}}\n\
        field_sheet: {run: {values: [weather]}, recovery: {values: [leak_rate]}, points: {rows: 48}}\n";
    folder.write("mine.yaml", spec).run(&["template", "mine.yaml", "-o", "empty.xlsx"]).exits(0);
    let mut book: Xlsx<_> = calamine::open_workbook(folder.path("empty.xlsx")).unwrap();
    let cells = book.worksheet_range("Run 3").unwrap();
    let has = |text: &str| cells.used_cells().any(|(_, _, cell)| reads(cell, text));
    assert_eq!(["weather", "meter_start", "48", "operator", "49"].map(has), [true, true, true, false, false]);

    for (name, message) in
        [("wether", "did you mean `weather`"), ("isokinetic", "cannot stand on"), ("weather, weather", "given twice")]
    {
        folder.write("mine.yaml", replaced(spec, "[weather]", &format!("[{name}]")));
        let run = folder.run(&["lint", "mine.yaml"]);
        assert!(format!("{}{}", run.out, run.err).contains(message), "{name}: {}{}", run.out, run.err);
    }
}

#[test]
fn a_template_is_made_from_any_spec_and_says_what_is_required() {
    let folder = Folder::new();
    folder.write("dust.yaml", crate::support::read("tests/data/files/dust.yaml"));
    for (file, name) in [("test.csv", "files/template-csv"), ("test.yaml", "files/template-yaml")] {
        folder.run(&["template", "dust.yaml", "-o", file, "--runs", "2", "--units", "english"]).exits(0);
        snapshot(name, &folder.read(file));
    }
    let table = replaced(&folder.read("test.csv"), "catch,,,,PM,mg,,,", "catch,,,,PM,mg,,10,");
    folder.write("test.csv", replaced(&table, "gas_volume,,,,,dscf,,,", "gas_volume,,,,,dscf,,2 dscm,"));
    let result = folder.run(&["check", "test.csv", "--method", "dust.yaml", "--format", "json"]).json();
    assert_eq!(crate::support::find(&result, "values", "concentration", &json!({"run": "1", "analyte": "PM"})).unwrap()["value"].as_f64(), Some(5.0));
    folder.run(&["template", "dust.yaml", "-o", "dust.yaml"]).exits(2);
}

#[test]
fn the_same_request_gives_the_same_bytes_and_a_bad_one_gives_no_file() {
    let folder = Folder::new();
    let bytes = ["one.xlsx", "two.xlsx"].map(|file| {
        folder.run(&["template", "M12@2014", "-o", file]).exits(0);
        std::fs::read(folder.path(file)).unwrap()
    });
    assert!(bytes[0] == bytes[1]);
    for (option, value) in [("--runs", "0"), ("--runs", "101"), ("--analytes", "Fe")] {
        let run = folder.run(&["template", "M12@2014", "-o", "bad.xlsx", option, value]).exits(2);
        assert!(run.err.contains(value) && !folder.path("bad.xlsx").exists(), "{}", run.err);
    }
}
