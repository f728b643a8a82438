//! Holding what a workbook shows against the engine's result.

use std::collections::{BTreeMap, BTreeSet};

use calamine::Data;
use serde_json::Value;

use super::file::{Workbook, address};

fn is_near(one: f64, other: f64) -> bool {
    // What is zero in exact arithmetic, such as a perfect line's intercept, can be noise in floats.
    (one - other).abs() <= 1e-9 * one.abs().max(other.abs()) || one * other == 0.0 && (one - other).abs() < 1e-12
}

fn shows(data: &Data, number: Option<f64>) -> bool {
    match (data, number) {
        (Data::Float(found), Some(wanted)) => is_near(*found, wanted),
        (Data::DateTime(found), Some(wanted)) => (found.as_f64() - wanted).abs() < 1e-8,
        (Data::String(word), Some(wanted)) => (word == "yes", wanted) == (true, 1.0) || word == "no" && wanted == 0.0,
        (Data::String(word), None) => ["not computed", "n/a", "error", ""].contains(&word.as_str()),
        (data, wanted) => *data == Data::Empty && wanted.is_none(),
    }
}

fn items<'a>(result: &'a Value, list: &str) -> &'a [Value] {
    result[list].as_array().unwrap_or_else(|| panic!("no {list} in {result}"))
}

/// The indices that a place has, each after its word.
fn in_words(at: &Value, indices: &[(&str, &str)]) -> String {
    let words = indices.iter().filter_map(|(index, before)| Some(format!("{before}{}", at[index].as_str()?)));
    words.collect::<Vec<_>>().join(", ") + &at.get("row").map(|row| format!(" row {row}")).unwrap_or_default()
}

fn column(at: &Value) -> String {
    Some(in_words(
        &serde_json::json!({"run": at["run"], "blank": at["blank"]}),
        &[("run", "Run "), ("blank", "Blank ")],
    ))
    .filter(|column| !column.is_empty())
    .unwrap_or("Whole test".to_string())
}

/// Every way in which the workbook differs from `result`. `exported` is the result that it was made from.
pub fn differences(workbook: &Workbook, result: &Value, exported: &Value) -> Vec<String> {
    [values(workbook, result, exported), checks(workbook, result), summary(workbook, result)].concat()
}

fn values(workbook: &Workbook, result: &Value, exported: &Value) -> Vec<String> {
    let key = |item: &Value| {
        let of = in_words(&item["at"], &[("fraction", ""), ("analyte", ""), ("table", "")]);
        (item["name"].as_str().unwrap().to_string(), of, column(&item["at"]))
    };
    let mut wanted: BTreeMap<_, _> =
        items(result, "values").iter().map(|item| (key(item), item["value"].as_f64())).collect();
    let known: BTreeSet<_> = items(exported, "values").iter().map(key).collect();
    let mut differences = Vec::new();
    for (cell, found) in workbook.grid("Results").into_iter().filter(|(_, found)| found.data != Data::Empty) {
        let place = (cell.name, cell.of, cell.column);
        let value = wanted.remove(&place).flatten();
        if (value.is_some() || known.contains(&place)) && !shows(&found.data, value) {
            differences.push(format!("Results!{} {place:?} is {}, not {value:?}", found.address, found.data));
        }
    }
    differences.extend(wanted.keys().map(|place| format!("{place:?} has no cell")));
    differences
}

fn checks(workbook: &Workbook, result: &Value) -> Vec<String> {
    let indices = [("run", "run "), ("blank", "blank "), ("fraction", "fraction "), ("analyte", ""), ("table", "")];
    let entry = |item: &Value| {
        let [id, status] = ["id", "status"].map(|key| item[key].as_str().unwrap().to_string());
        ((id, in_words(&item["at"], &indices)), status)
    };
    let mut wanted: BTreeMap<_, _> = items(result, "checks").iter().map(entry).collect();
    let mut differences = Vec::new();
    for (index, row) in workbook.rows("Checks").iter().enumerate().skip(3).filter(|(_, row)| row[8] != Data::Empty) {
        let place = (row[8].to_string(), row[1].to_string().split(": ").next().unwrap().to_string());
        let status = wanted.remove(&place).unwrap_or("n/a".to_string());
        // Of several screens with one cause, the engine keeps one. The workbook knows which only as it was exported.
        let (shown, is_screen) =
            (row[4].to_string().replace(" (error)", ""), row[7].to_string().starts_with("Screen: "));
        let is_raised = |word: &str| ["fail", "same cause"].contains(&word);
        let may_repeat = is_screen
            && is_raised(&shown)
            && (is_raised(&status) || result["counts"]["fail"] != 0 || result["counts"]["waived"] != 0);
        if shown != status && !may_repeat {
            differences.push(format!("Checks!{} {place:?} is {}, not {status}", address(index, 4), row[4]));
        }
    }
    differences.extend(wanted.keys().map(|place| format!("the check {place:?} has no row")));
    differences
}

fn summary(workbook: &Workbook, result: &Value) -> Vec<String> {
    let rows = workbook.rows("Summary");
    let row_of = |title: &str| rows.iter().position(|row| row[0] == title);
    let mut differences = Vec::new();
    let counts = [("passed", "pass"), ("failed", "fail"), ("waived", "waived"), ("undetermined", "undetermined")];
    let checks = workbook.rows("Checks");
    let screens =
        checks.iter().filter(|row| row[4] == "fail" && row[7].to_string().starts_with("Screen: ")).count() as u64;
    let mut result = result.clone();
    result["counts"]["fail"] =
        (result["counts"]["fail"].as_u64().unwrap() - result["counts"]["screens"].as_u64().unwrap() + screens).into();
    let result = &result;
    let counts = counts.map(|(word, key)| (format!("Criteria {word}"), result["counts"][key].to_string()));
    let verdict = ("Verdict on the test".to_string(), result["verdict"].as_str().unwrap().to_string());
    for (title, wanted) in counts.into_iter().chain([verdict]) {
        let found = rows[row_of(&title).unwrap()][1].to_string();
        differences.extend((found != wanted).then(|| format!("{title} is {found}, not {wanted}")));
    }
    for (title, list, number, column) in
        [("Limit", "limits", "value", 5), ("Reported value", "reported", "computed", 3)]
    {
        for (index, item) in items(result, list).iter().enumerate() {
            let row = &rows[row_of(title).unwrap() + 1 + index];
            let (flag, shown_flag) = (item["detection"].as_str().unwrap_or_default(), row[4].to_string());
            if !shows(&row[column], item[number].as_f64()) || item["status"] != row[9].to_string() || flag != shown_flag
            {
                differences.push(format!("{row:?} is not {item}"));
            }
        }
    }
    differences.extend(flags(&rows, row_of("Result").unwrap(), result));
    differences
}

/// The detection flags beside each run's concentration.
fn flags(rows: &[Vec<Data>], header: usize, result: &Value) -> Vec<String> {
    let concentrations = items(result, "values").iter().filter(|item| item["name"] == "concentration");
    let differs = |item: &Value| {
        let at = &item["at"];
        let run =
            rows[header].iter().position(|heading| heading.to_string().replace(" (excluded)", "") == column(at))?;
        let is_its = |row: &&Vec<Data>| at["analyte"] == row[1].to_string() && shows(&row[run], item["value"].as_f64());
        let found: Vec<String> = rows[header..].iter().filter(is_its).map(|row| row[run + 1].to_string()).collect();
        (!found.contains(&item["detection"].as_str()?.to_string())).then(|| format!("the flag of {item} is {found:?}"))
    };
    concentrations.filter_map(differs).collect()
}

/// The cells in which two workbooks of one layout differ.
pub fn unlike_cells(one: &Workbook, other: &Workbook) -> Vec<String> {
    let mut differences = Vec::new();
    for sheet in one.sheet_names() {
        let (ours, theirs) = (one.rows(&sheet), other.rows(&sheet));
        for (row, column) in one.formulas(&sheet).into_keys() {
            let is_same = match (&ours[row][column], &theirs[row][column]) {
                (Data::Float(one), Data::Float(other)) => is_near(*one, *other),
                (Data::DateTime(one), Data::DateTime(other)) => (one.as_f64() - other.as_f64()).abs() < 1e-8,
                (one, other) => one.to_string() == other.to_string(),
            };
            let (ours, theirs) = (&ours[row][column], &theirs[row][column]);
            differences
                .extend((!is_same).then(|| format!("{sheet}!{} was {ours}, and is {theirs}", address(row, column))));
        }
    }
    differences
}
