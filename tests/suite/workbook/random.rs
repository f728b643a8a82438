//! Seeded random edits, typed into a workbook and computed by LibreOffice, must give what the engine gives for them.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::{Value, json};
use stackrules::{Dataset, Method, Methods, ReportKind};

use super::file::Workbook;
use super::libreoffice::{Trial, assert_agreement, changed};
use super::{Export, dataset, language, of_every_method};
use crate::support::read;

/// For each dataset. `EDIT_SEED` and `EDIT_TRIALS` in the environment give a longer search.
const TRIALS: u64 = 2;
const SEED: u64 = 29;
const EDITS: std::ops::Range<usize> = 6..30;

#[derive(Clone, Debug)]
enum Edit {
    /// A number is multiplied by it, and a yes or no is turned round.
    Times(f64),
    TurnLessThan,
    Empty,
}

fn edit() -> impl Strategy<Value = Edit> {
    prop_oneof![
        4 => (80..125).prop_map(|percent| Edit::Times(f64::from(percent) / 100.0)),
        2 => prop::sample::select(&[0.0, 0.1, 0.5, 2.0, 10.0, -1.0][..]).prop_map(Edit::Times),
        3 => Just(Edit::TurnLessThan),
        1 => Just(Edit::Empty),
    ]
}

/// The JSON pointer of each value that a cell of the workbook could hold, and the name of its input.
fn cells(node: &Value, pointer: &str, name: &str, names: &BTreeSet<String>, found: &mut Vec<(String, String)>) {
    match node {
        Value::Array(items) => items
            .iter()
            .zip(0..)
            .for_each(|(item, index)| cells(item, &format!("{pointer}/{index}"), name, names, found)),
        Value::Object(map) => map.iter().for_each(|(key, value)| {
            cells(value, &format!("{pointer}/{key}"), if names.contains(key) { key } else { name }, names, found)
        }),
        _ if !name.is_empty() => found.push((pointer.to_string(), name.to_string())),
        _ => {}
    }
}

/// `None` for what is neither a number nor an answer.
fn edited(value: &Value, edit: &Edit) -> Option<Value> {
    let text = value.as_str().map_or_else(|| value.to_string(), String::from);
    let (digits, unit) = text.split_once(' ').unwrap_or((&text, ""));
    let answer =
        [("yes", "no"), ("true", "no"), ("no", "yes"), ("false", "yes")].into_iter().find(|pair| pair.0 == text);
    let number = digits.trim_start_matches('<').parse::<f64>().ok();
    let sign = |is_turned: bool| if digits.starts_with('<') != is_turned { "<" } else { "" };
    Some(match edit {
        Edit::Empty if answer.is_some() || number.is_some() => Value::Null,
        _ if let Some((_, other)) = answer => json!(other),
        Edit::Times(factor) => json!(format!("{}{:.5e} {unit}", sign(false), number? * factor + 0.0).trim()),
        _ => json!(format!("{}{:e} {unit}", sign(true), number?).trim()),
    })
}

fn export(method: &Method, dataset: &Value) -> Option<Export> {
    let outcome = method.check(&Dataset::from_value("test", dataset).ok()?).ok()?;
    let workbook = Workbook(outcome.report(ReportKind::Workbook, None).unwrap());
    Some(Export { workbook, result: serde_json::from_str(&outcome.to_json()).unwrap() })
}

fn trials(name: &str, method: &Method, original: &Value, runner: &mut TestRunner, count: u64) -> Vec<Trial> {
    let before = export(method, original).unwrap();
    let inputs = before.workbook.rows("Inputs");
    let column = inputs[2].iter().position(|heading| heading == "Name").unwrap();
    let live = inputs.iter().filter(|row| !row[column + 1].to_string().contains("fixed at export"));
    let (names, mut places) = (live.map(|row| row[column].to_string()).collect(), Vec::new());
    for part in ["test", "runs", "blanks"] {
        cells(&original[part], &format!("/{part}"), "", &names, &mut places);
    }
    let trial = |_| {
        let (mut dataset, mut told) = (original.clone(), Vec::new());
        let edits = prop::collection::vec((any::<Index>(), edit()), EDITS).new_tree(runner).unwrap().current();
        for (index, edit) in edits {
            let ((pointer, input), mut next) = (index.get(&places), dataset.clone());
            let cell = next.pointer_mut(pointer).unwrap();
            let Some(value) = edited(cell, &edit) else { continue };
            let is_item = pointer.rsplit('/').next().unwrap().parse::<usize>().is_ok();
            if value.is_null() && (is_item || !stackrules::internals::is_only_a_number(method, input)) {
                continue;
            }
            *cell = value.clone();
            if stackrules::internals::accepts(method, &Dataset::from_value("test", &next).unwrap()) {
                dataset = next;
                told.push(format!("{pointer} = {value}"));
            }
        }
        changed(format!("{name} with {}", told.join(", ")), &before, export(method, &dataset).unwrap())
    };
    let trials: Vec<Trial> = (0..count).filter_map(trial).collect();
    assert!(!trials.is_empty(), "{name} did not change");
    trials
}

#[test]
#[ignore = "needs LibreOffice"]
fn random_edits_are_computed_as_the_engine_computes_them() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |text| text.parse().unwrap());
    let (rng_seed, count) = (RngSeed::Fixed(setting("EDIT_SEED", SEED)), setting("EDIT_TRIALS", TRIALS));
    let mut runner = TestRunner::new(ProptestConfig { rng_seed, ..ProptestConfig::default() });
    let (methods, mut all) = (Methods::bundled().unwrap(), Vec::new());
    for path in of_every_method() {
        let original = dataset(&path);
        let method = methods.get(original["method"].as_str().unwrap()).unwrap();
        all.extend(trials(&path, &method, &original, &mut runner, count));
    }
    let invented = ["traps", "dioxins"].map(|name| {
        (dataset(&format!("tests/data/invented/{name}-test.yaml")), format!("tests/data/invented/{name}.yaml"))
    });
    for (original, spec) in invented.into_iter().chain([language()]) {
        all.extend(trials(&spec, &methods.load(&spec, read(&spec).as_bytes()).unwrap(), &original, &mut runner, count));
    }
    assert_agreement(all);
}
