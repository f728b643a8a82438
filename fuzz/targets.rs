//! What each fuzz target does with its bytes. The tests replay `tests/data/fuzz` through the same functions.

use std::sync::LazyLock;

use stackrules::{Dataset, Diff, Method, Methods, Outcome, Query};

pub type Target = fn(&[u8]);

pub const ALL: [(&str, Target); 5] =
    [("formula", formula), ("spec", spec), ("dataset", dataset), ("table", table), ("ert", dataset)];

const SPEC: &str = include_str!("../tests/data/small/spec.yaml");
const FIELD_DATA: &str = "{format: 1, method: M29@1996, runs: [{id: 1}, {id: 2}, {id: 3}], blanks: [{id: reagent}],
  sample_map: [{name: S-101, run: 3, fraction: Front half}, {name: Inlet, skip: yes},
               {name: Filter, fraction: 1A, sum: yes}, {name: Probe rinse, fraction: 1A, sum: yes}]}";

static METHODS: LazyLock<Methods> = LazyLock::new(|| Methods::bundled().unwrap());
static SMALL: LazyLock<Method> = LazyLock::new(|| METHODS.load("spec", SPEC.as_bytes()).unwrap());
static TEST: LazyLock<Dataset> =
    LazyLock::new(|| Dataset::from_bytes("test", include_bytes!("../tests/data/small/test.yaml")).unwrap());

/// An error must print too.
fn shown<T>(result: Result<T, stackrules::Error>) -> Option<T> {
    result.map_err(|error| (error.to_string(), error.to_json())).ok()
}

fn print(outcome: Outcome) {
    assert!(outcome.to_json().starts_with("{\"format\":1") && outcome.to_string().contains("Verdict"));
    let (value, check) =
        (outcome.values().pop().map(|value| value.name), outcome.checks().first().map(|check| check.id));
    for query in value.map(Query::value).into_iter().chain(check.map(Query::check)) {
        shown(outcome.explain(&query)).map(|explanation| explanation.to_string());
    }
}

/// What parses must print as what parses to the same, and then compile and run or be refused.
fn formula(bytes: &[u8]) {
    let Some(printed) = str::from_utf8(bytes).ok().and_then(stackrules::internals::reprinted) else { return };
    if printed.len() < 200 {
        assert_eq!(stackrules::internals::reprinted(&printed).as_ref(), Some(&printed));
    }
    spec(SPEC.replace("gas >= 1 dscm", &format!("'{}'", printed.replace('\'', "''"))).as_bytes());
}

fn spec(bytes: &[u8]) {
    let Some(method) = shown(METHODS.load("spec", bytes)) else { return };
    stackrules::internals::run_examples(&method);
    shown(method.check(&TEST)).into_iter().for_each(print);
    shown(Diff::between(&SMALL, &method, std::slice::from_ref(&TEST))).map(|diff| diff.to_markdown());
}

fn dataset(bytes: &[u8]) {
    for dataset in shown(Dataset::all_from_bytes("test", bytes)).unwrap_or_default() {
        let method = shown(METHODS.of_dataset(&dataset)).unwrap_or_else(|| SMALL.clone());
        shown(method.check(&dataset)).into_iter().for_each(print);
    }
}

fn table(bytes: &[u8]) {
    reads_table(bytes);
}

/// Whether the table was merged and the test judged.
pub fn reads_table(bytes: &[u8]) -> bool {
    let (method, field) =
        (METHODS.get("M29@1996").unwrap(), Dataset::from_bytes("field", FIELD_DATA.as_bytes()).unwrap());
    shown(method.merge_table(&field, "table", bytes).and_then(|merged| method.check(&merged))).is_some()
}
