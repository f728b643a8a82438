//! The report as a tidy table of every value.

use crate::outcome::Outcome;
use crate::plan::{Place, Role, Value, VariableId};
use crate::quantity::{Number, Unit, UnitSystem};
use crate::source::{Code, Error, Problem, Span, printable};
use crate::wording::Style;

const HEADER: [&str; 18] = [
    "name",
    "run",
    "blank",
    "fraction",
    "analyte",
    "table",
    "row",
    "item",
    "value",
    "unit",
    "detection",
    "status",
    "source",
    "excluded",
    "governed_by",
    "title",
    "cite",
    "qualifiers",
];
/// Without it, Excel reads `§` and `µ` in the machine's own code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn csv(outcome: &Outcome, units: Option<UnitSystem>) -> Result<Vec<u8>, Error> {
    let unwritable = |cause: &dyn std::fmt::Display| {
        Error::request(Problem::new(Code::Unwritable, format!("the table cannot be written: {cause}"), Span::NOWHERE))
    };
    let mut writer = csv::Writer::from_writer(Vec::from(BYTE_ORDER_MARK));
    writer.write_record(HEADER).map_err(|cause| unwritable(&cause))?;
    // No value can have this name, which has a space.
    if let Some(origin) = Some(outcome.plan().spec.origin_sentences().join(" ")).filter(|notes| !notes.is_empty()) {
        let cell = |column| match column {
            "name" => "origin of the rules".to_string(),
            "value" => as_text(&origin),
            _ => String::new(),
        };
        writer.write_record(HEADER.map(cell)).map_err(|cause| unwritable(&cause))?;
    }
    for id in outcome.plan().variables.keys() {
        for place in outcome.test.places_of(id) {
            for record in records(outcome, id, place, Style { units, ..Style::default() }) {
                writer.write_record(record).map_err(|cause| unwritable(&cause))?;
            }
        }
    }
    writer.into_inner().map_err(|cause| unwritable(&cause))
}

/// Text that a spreadsheet would take for a formula starts with an apostrophe.
pub(super) fn as_text(text: &str) -> String {
    let text = printable(text);
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text.into_owned() }
}

/// With the digits that give the same float back.
fn digits(number: &Number, unit: &Unit) -> String {
    if unit.dimension().is_moment() {
        return unit.digits(number, 15);
    }
    let reading = unit.reading(number).to_f64();
    if reading == 0.0 || (1e-6..1e15).contains(&reading.abs()) { format!("{reading}") } else { format!("{reading:e}") }
}

/// One record, or one for each item of a list. An input that is not there has none.
fn records(outcome: &Outcome, id: VariableId, place: Place, style: Style) -> Vec<[String; 18]> {
    let (test, wording) = (&outcome.test, outcome.wording(style));
    let (variable, value) = (&test.plan.variables[id], wording.value(id, place));
    let source = match variable.role {
        _ if *value == Value::NotApplicable => return Vec::new(),
        Role::Equation | Role::Cap(..) | Role::Median if !variable.is_result() => return Vec::new(),
        Role::Input | Role::Option if test.given(id, place).is_some() => "input",
        Role::Input | Role::Option if value.is_known() => "default",
        Role::Input | Role::Option => return Vec::new(),
        Role::Constant => "constant",
        _ if test.given(id, place).is_some() => "given",
        _ => "computed",
    };
    let (at, unit) = (test.at(&variable.scope, place), wording.unit_of_variable(id, place));
    let status = match value {
        Value::Missing => "missing",
        Value::Fault(_) => "error",
        _ => "ok",
    };
    let record = |item: Option<usize>, value: String, detection: &str| {
        let text = |text: Option<&str>| as_text(text.unwrap_or_default());
        let count = |number: Option<usize>| number.map(|number| number.to_string()).unwrap_or_default();
        [
            as_text(variable.name()),
            text(at.run),
            text(at.blank),
            text(at.fraction),
            text(at.analyte),
            text(at.table),
            count(at.row),
            count(item),
            value,
            as_text(unit.text()),
            detection.to_string(),
            status.to_string(),
            source.to_string(),
            if test.is_excluded(place) { "yes" } else { "no" }.to_string(),
            text(wording.governed_by(variable, place).as_deref()),
            as_text(&variable.about.title),
            as_text(&variable.about.cite),
            as_text(&outcome.qualifiers_of(id, place).join(" ")),
        ]
    };
    match value {
        Value::Number(_) | Value::List(_) => (1..)
            .zip(value.amounts())
            .map(|(item, amount)| {
                let detection = match (variable.measured, variable.non_detects) {
                    (true, _) => amount.detection.flag(),
                    (false, Some(_)) if !amount.detection.is_detected() => "BDL",
                    _ => "",
                };
                record(matches!(value, Value::List(_)).then_some(item), digits(&amount.number, unit), detection)
            })
            .collect(),
        Value::Truth(truth) => vec![record(None, u8::from(*truth).to_string(), "")],
        Value::Label(_) | Value::Text(_) => vec![record(None, as_text(&wording.show(value, unit, 0)), "")],
        _ => vec![record(None, String::new(), "")],
    }
}
