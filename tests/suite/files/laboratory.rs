//! `--with`

use serde_json::{Value, json};

use super::{TWO_RUNS, as_read, first_error};
use crate::support::{Folder, read, snapshot};

pub(super) const WITH: [&str; 3] = ["field.yaml", "--with", "lab.csv"];

/// The named tables of a file that holds several.
pub(super) fn tables(file: &str) -> Vec<(String, String)> {
    let text = read(&format!("tests/data/files/{file}"));
    let tables = text.split("\n== ").skip(1).map(|part| part.split_once('\n').unwrap());
    tables.map(|(name, table)| (name.to_string(), table.to_string())).collect()
}

#[track_caller]
pub(super) fn merged(field: &str, table: impl AsRef<[u8]>) -> (Value, String) {
    as_read(Folder::new().write("field.yaml", field).write("lab.csv", table), &WITH)
}

fn field_data(method: &str) -> String {
    format!("format: 1\nmethod: {method}\nruns: [{{id: \"1\"}}]\n")
}

#[test]
fn the_cases_give_their_known_answers() {
    crate::cases::hold("tests/data/files/cases");
}

#[test]
fn every_layout_gives_the_same_results_and_says_what_it_passed_over() {
    let run = |id: &str, [front_lead, front_cadmium, back_lead, back_cadmium]: [&str; 4]| {
        let half =
            |lead: &str, cadmium: &str| json!({"mass": {"Pb": format!("{lead} ug"), "Cd": format!("{cadmium} ug")}});
        json!({"id": id, "fractions": {"1A": half(front_lead, front_cadmium), "2A": half(back_lead, back_cadmium)}})
    };
    let wanted = json!([run("1", ["1250.5", "<0.2", "12.6", "0.31"]), run("2", ["987.2", "4.02", "<0.5", "<0.1"])]);
    let mut said = String::new();
    for (name, table) in [tables("layouts.txt"), tables("deliverables.txt")].concat() {
        let (mut dataset, notices) = merged(TWO_RUNS, table);
        for run in dataset["runs"].as_array_mut().unwrap() {
            let fractions = run["fractions"].as_object_mut().unwrap();
            fractions.values_mut().for_each(|fraction| *fraction = json!({"mass": fraction["mass"]}));
        }
        let runs: Value =
            serde_json::from_str(&dataset["runs"].to_string().replace('µ', "u").replace("UG", "ug")).unwrap();
        assert_eq!(runs, wanted, "{name}");
        assert!(dataset.get("blanks").is_none(), "{name}");
        said += &format!("== {name}\n{notices}");
    }
    snapshot("files/layouts", &said);
}

#[test]
fn what_could_be_misread_is_refused_at_its_cell() {
    let mut said = String::new();
    for (name, table) in tables("refused.txt") {
        let error = first_error(Folder::new().write("field.yaml", TWO_RUNS).write("lab.csv", table), &WITH);
        let [code, cell, message, help] =
            ["code", "cell", "message", "help"].map(|key| error[key].as_str().unwrap_or(""));
        assert!(name.ends_with(&format!(": {code} {cell}")), "{name}: {error}");
        said += &format!("== {name}\n{message}\n{help}\n");
    }
    snapshot("files/refused", &said);
}

#[test]
fn a_comma_means_what_the_other_numbers_show() {
    for (other, lead) in [("0.5", "1250 ug"), ("0,5", "1.250 ug")] {
        let table = format!("Run\tFraction\tAnalyte\tResult (ug)\r1\t1A\tPb\t1,250\r1\t1A\tCd\t{other}\r");
        let utf16: Vec<u8> = "\u{feff}".encode_utf16().chain(table.encode_utf16()).flat_map(u16::to_le_bytes).collect();
        assert_eq!(merged(TWO_RUNS, utf16).0["runs"][0]["fractions"]["1A"]["mass"]["Pb"], lead);
    }
}

#[test]
fn the_unit_or_the_header_tells_which_input_is_meant() {
    let table =
        "Run,Fraction,Analyte,Result,Unit\n1,1A,Pb,52,ug/L\n1,2A,Pb,0.3,mg\n1,1B,Hg,24,ng/aliquot\n1,2B,Hg,900,ng\n";
    let (dataset, notices) = merged(TWO_RUNS, table);
    let wanted = json!({
        "1A": {"reading": {"Pb": "52 ug/L"}},
        "2A": {"mass": {"Pb": "0.3 mg"}},
        "1B": {"aliquot_mass": {"Hg": "24 ng"}},
        "2B": {"mass": {"Hg": "900 ng"}},
    });
    assert_eq!(dataset["runs"][0]["fractions"], wanted);
    assert!(notices.contains("not as `aliquot_mass`") && notices.contains("D5"), "{notices}");

    let (dataset, _) =
        merged(TWO_RUNS, "Run,Fraction,Analyte,Reading (ug/mL),DF,Volume (mL)\n1,1A,Pb,0.5,5,300\n1,1A,Cd,0.1,1,300\n");
    let wanted =
        json!({"reading": {"Pb": "0.5 ug/mL", "Cd": "0.1 ug/mL"}, "dilution": {"Pb": 5, "Cd": 1}, "volume": "300 mL"});
    assert_eq!(dataset["runs"][0]["fractions"]["1A"], wanted);

    let (dataset, notices) = merged(TWO_RUNS, "Run,Analyte,Total (ug)\n1,Pb,12\n");
    assert_eq!(dataset["runs"][0]["total_mass"], json!({"Pb": "12 ug"}));
    assert!(notices.contains("`total_mass`"), "{notices}");
}

#[test]
fn what_a_method_leaves_no_choice_about_goes_without_saying() {
    let (lead, _) = merged(&field_data("M12@2014"), "Sample,Lead (ug)\nRun 1,410\nFilter blank,2\nAcid blank,<1\n");
    assert_eq!(lead["runs"][0]["fractions"], json!({"sample": {"mass": {"Pb": "410 ug"}}}));
    assert_eq!(
        lead["blanks"][0]["fractions"],
        json!({"filter": {"mass": {"Pb": "2 ug"}}, "acid": {"mass": {"Pb": "<1 ug"}}})
    );

    let (mercury, _) = merged(&field_data("101A@1996"), "Run,Fraction,Result,Unit\n1,A.1,31,ug\n1,HCl,2,ug\n");
    assert_eq!(
        mercury["runs"][0]["fractions"],
        json!({"A1": {"mass": {"Hg": "31 ug"}}, "A2": {"mass": {"Hg": "2 ug"}}})
    );

    let table = "Run,Fraction,Analyte,Result,Unit\n1,Container 3,Mercury,4.1,ug/L\n1,KMnO4,Hg,2,ug\n";
    let (species, _) = merged(&field_data("D6784@2016"), table);
    assert_eq!(
        species["runs"][0]["fractions"],
        json!({"KCl": {"reading": {"Hg2": "4.1 ug/L"}}, "KMnO4": {"mass": {"Hg0": "2 ug"}}})
    );

    let (dust, _) = merged(&field_data("M5@2023"), "Run,Fraction,Result (mg)\n1,Filter,12\n1,Acetone rinse,3\n");
    assert_eq!(dust["runs"][0]["fractions"]["PM_rinse"], json!({"mass": {"PM": "3 mg"}}));

    let table = "Sample,Parameter,Result,Unit\nRun 1,Titration,37.46,mL\nReagent blank,Titrations,49.72,mL\nReagent blank,Titrations,49.72,mL\n";
    let (sulfide, _) = merged(&field_data("M11@2014"), table);
    assert_eq!(sulfide["runs"][0]["titration"], "37.46 mL");
    assert_eq!(sulfide["blanks"][0]["titrations"], json!(["49.72 mL", "49.72 mL"]));
}

#[test]
fn a_blank_is_found_by_its_kind_and_a_field_blank_stays_one() {
    let field = format!("{TWO_RUNS}blanks: [{{id: B-7}}]\n");
    let (dataset, notices) =
        merged(&field, "Analyte,Fraction,Unit,Reagent Blank,Field Blank,Lab Blank\nPb,1A,ug,1,2,3\n");
    let lead = |mass: &str| json!({"1A": {"mass": {"Pb": mass}}});
    let wanted =
        json!([{"id": "B-7", "fractions": lead("1 ug")}, {"id": "field", "kind": "field", "fractions": lead("2 ug")}]);
    assert_eq!(dataset["blanks"], wanted);
    assert_eq!(dataset["test"]["method_blanks"], json!([{"analyte": "Pb", "kind": "method", "found": "3 ug"}]));
    assert!(notices.contains("field blank"), "{notices}");
}

#[test]
fn tables_add_up_but_never_overrule_the_field_data_or_each_other() {
    let field = "format: 1\nmethod: M29@1996\nruns: [{id: Run 1, fractions: {Front half: {mass: {Lead: 12 ug}}}}]\n";
    let table = |row: &str| format!("Run,Fraction,Analyte,Result,Unit\n{row}\n");
    let folder = Folder::new();
    folder
        .write("field.yaml", field)
        .write("lab.csv", table("1,1A,Cd,3,ug"))
        .write("same.csv", table("1,1A,Pb,0.012,mg"));
    folder.write("lead.csv", table("1,1A,Pb,13,ug")).write("cadmium.csv", table("1,1A,Cd,<3,ug"));
    let with = |other: &'static str| [&WITH[..], &["--with", other]].concat();
    let (dataset, _) = as_read(&folder, &with("same.csv"));
    assert_eq!(dataset["runs"][0]["fractions"], json!({"Front half": {"mass": {"Lead": "12 ug", "Cd": "3 ug"}}}));
    for (other, first) in [("lead.csv", "field.yaml:3"), ("cadmium.csv", "lab.csv, cell D2")] {
        let error = first_error(&folder, &with(other));
        assert_eq!((&error["code"], &error["file"]), (&json!("conflict"), &json!(other)));
        assert!(error["message"].as_str().unwrap().contains(first), "{error}");
    }
    let digest = |arguments: &[&str]| {
        folder.run(&[&["check", "--format", "json"], arguments].concat()).json()["dataset"]["sha256"].to_string()
    };
    let digests = std::collections::BTreeSet::from([digest(&["field.yaml"]), digest(&WITH), digest(&with("same.csv"))]);
    assert_eq!(digests.len(), 3);
}
