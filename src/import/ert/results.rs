//! The laboratory's masses, the production rate, and the results that ERT printed.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::layout::{self, Method};
use super::notes::Notes;
use super::run::{Run, same_key};
use super::xml::{Export, Field, Row};
use super::{quantity, text_entry};
use crate::document::{Entry, Node};
use crate::quantity::{Dimension, Numeral, Unit};
use crate::source::{Problem, quoted};

/// Of ERT's rates and factors, which it prints without their trailing zeros.
const PRINTED_FIGURES: u32 = 3;

fn dimension(unit: &str) -> Option<Dimension> {
    Unit::parse(unit).ok().map(|unit| unit.dimension())
}

fn is_mass(unit: &str) -> bool {
    dimension(unit) == Some(Dimension::MASS)
}

fn is_mass_rate(unit: &str) -> bool {
    dimension(unit) == Some(Dimension::MASS.per(Dimension::TIME))
}

fn analyte(run: &Run, compound: &str, method: &Method, notes: &mut Notes) -> Option<&'static str> {
    let analyte = method.analyte(compound);
    if analyte.is_none() {
        notes.of_run(run, format!("{} is not an analyte of {}, and was skipped", quoted(compound), method.id));
    }
    analyte
}

/// The run's `total_mass`.
pub fn masses(run: &Run, method: &Method, notes: &mut Notes) -> Result<Option<Entry>, Problem> {
    let mut rows: IndexMap<&str, Vec<&Row>> = IndexMap::new();
    for row in run.rows(layout::LABORATORY) {
        if let Some(analyte) = analyte(run, row.text("Compound"), method, notes) {
            rows.entry(analyte).or_default().push(row);
        }
    }
    let mut entries = Vec::new();
    for (analyte, rows) in rows {
        let (row, unit) = (rows[0], rows[0].text("Units"));
        let differs = |other: &&Row| other.text("Mass") != row.text("Mass") || other.text("Units") != unit;
        let cause = match row.entered("Mass") {
            _ if rows.iter().any(differs) => "has several masses that differ".to_string(),
            None => "has a mass that is empty or 0".to_string(),
            Some(_) if unit.is_empty() => "has a mass without a unit".to_string(),
            Some(_) if !is_mass(unit) => format!("is in {}, which is not known as a mass", quoted(unit)),
            Some(mass) if mass.text.starts_with(char::is_alphabetic) => {
                format!("has {} for its mass, and no number", quoted(&mass.text))
            }
            Some(mass) => {
                let limit = mass.text.strip_prefix('<').map(str::trim_start);
                let is_below = is_flagged_below(run, row, analyte, method, notes) || limit.is_some();
                let digits = Field { text: limit.unwrap_or(&mass.text).to_string(), ..*mass }.number()?.plain;
                let sign = if is_below { "<" } else { "" };
                entries.push(text_entry(analyte, &format!("{sign}{digits} {unit}"), mass.span));
                continue;
            }
        };
        notes.of_run(run, format!("{analyte} {cause}, so it has no `total_mass`"));
    }
    Ok((!entries.is_empty()).then(|| Entry::new("total_mass", Node::map(entries, run.header.span))))
}

fn is_flagged_below(run: &Run, row: &Row, analyte: &str, method: &Method, notes: &mut Notes) -> bool {
    let printed = run.rows(layout::MASSES).filter(|row| row.field("Flag").is_some());
    let rows = printed.filter(|row| method.analyte(row.text("PollName")) == Some(analyte)).chain([row]);
    let mut is_below = false;
    for flag in rows.filter_map(|row| row.field("Flag")) {
        let says_below = ["BDL", "ND", "<"].iter().any(|word| same_key(word, &flag.text));
        let taken_as = if says_below { "the limit of a non-detect" } else { "detected, whatever the flag means" };
        notes.of_run(
            run,
            format!("{analyte} has the `Flag` {}, and its mass is taken as {taken_as}", quoted(&flag.text)),
        );
        is_below |= says_below;
    }
    is_below
}

/// The process parameter that emission factors are per.
pub struct Production<'a> {
    /// Or why there is none, if that needs saying.
    parameter: Result<&'a Row, Option<String>>,
    by_process_run: FxHashMap<&'a str, Vec<&'a Field>>,
}

impl<'a> Production<'a> {
    pub fn of(export: &'a Export) -> Production<'a> {
        let all = export.rows(layout::PARAMETERS);
        let coded: Vec<&Row> = all.iter().filter(|row| row.entered("SCC").is_some()).collect();
        let parameter = match coded[..] {
            [only] if is_mass_rate(only.text("UOM")) => Ok(only),
            [only] => Err(Some(format!("The process rate is in {}, not a mass per time", quoted(only.text("UOM"))))),
            [] => Err((!all.is_empty()).then(|| "No process parameter has an `SCC`".to_string())),
            _ => Err(Some("Several process parameters have an `SCC`".to_string())),
        };
        let mut by_process_run: FxHashMap<&str, Vec<&Field>> = FxHashMap::default();
        let id = parameter.as_ref().ok().map(|row| row.text("ProcessParamID"));
        for row in export.rows(layout::PROCESS).iter().filter(|row| Some(row.text("ProcessParamID")) == id) {
            by_process_run.entry(row.text("Run")).or_default().extend(row.entered("Value"));
        }
        Production { parameter, by_process_run }
    }

    /// The run's `process_rate`.
    pub fn rate(&self, run: &Run, notes: &mut Notes) -> Result<Option<Entry>, Problem> {
        let values = run.header.entered("ProcRunID").and_then(|id| self.by_process_run.get(&*id.text));
        match (&self.parameter, values.map_or(&[][..], Vec::as_slice)) {
            (Ok(parameter), [value, others @ ..]) if others.iter().all(|other| other.text == value.text) => {
                return quantity("process_rate", value, parameter.text("UOM")).map(Some);
            }
            (Ok(_), _) => notes.of_run(run, "`ProcRunID` does not lead to one process rate, so none is used"),
            (Err(Some(cause)), _) => notes.of_test(format!("{cause}, so there is no `process_rate`")),
            (Err(None), _) => {}
        }
        Ok(None)
    }
}

/// What ERT printed for one run, each result once.
struct Printed<'a> {
    run: &'a Run<'a>,
    /// The run's `total_mass`, by analyte.
    masses: Option<&'a Node>,
    items: IndexMap<(&'static str, Option<&'static str>), Node>,
}

/// The run's entries of `reported`.
pub fn printed(
    run: &Run,
    method: &Method,
    production: &Production,
    masses: Option<&Node>,
    notes: &mut Notes,
) -> Vec<Node> {
    let mut printed = Printed { run, masses, items: IndexMap::new() };
    for flow in run.rows(layout::FLOWS).filter_map(|row| row.entered("qaw")) {
        printed.add("actual_flow", None, flow, "cfm", notes);
    }
    for row in run.rows(layout::RATES) {
        let Some(value) = row.entered("EmissionValue") else { continue };
        let Some(analyte) = analyte(run, row.text("PollName"), method, notes) else { continue };
        match row.text("EmissionUnit") {
            unit if is_mass_rate(unit) => printed.add("emission_rate", Some(analyte), value, unit, notes),
            unit => notes.of_run(run, format!("Results printed in {} are not confirmed", quoted(unit))),
        }
    }
    for row in run.rows(layout::FACTORS) {
        let Some(value) = row.entered("EF") else { continue };
        let Some(analyte) = analyte(run, row.text("PollName"), method, notes) else { continue };
        let (mass, measure) = (row.text("POLL_UNIT"), row.text("MEASURE"));
        let unit = format!("{mass}/{measure}");
        let is_of_rate = |parameter: &&Row| row.field("SCC").is_none_or(|code| code.text == parameter.text("SCC"));
        if is_mass(mass) && is_mass(measure) && production.parameter.as_ref().is_ok_and(is_of_rate) {
            printed.add("emission_per_output", Some(analyte), value, &unit, notes);
        } else {
            let [unit, code] = [&unit, row.text("SCC")].map(quoted);
            notes.of_run(run, format!("Emission factors printed in {unit} for the SCC {code} are not confirmed"));
        }
    }
    printed.items.into_values().collect()
}

impl Printed<'_> {
    fn add(&mut self, name: &'static str, analyte: Option<&'static str>, field: &Field, unit: &str, notes: &mut Notes) {
        let Ok(numeral) = field.number() else {
            let text = quoted(&field.text);
            return notes.of_run(self.run, format!("`{}` is {text}, not a number, and is not confirmed", field.name));
        };
        let digits = if analyte.is_some() { with_lost_zeros(&numeral) } else { numeral.plain.to_string() };
        // ERT marks a non-detect beside its mass, and not in the numbers that follow from it.
        let mass = analyte.and_then(|analyte| self.masses?.get(analyte)?.as_text());
        let value = format!("{}{digits} {unit}", if mass.is_some_and(|mass| mass.starts_with('<')) { "<" } else { "" });
        let words = [("name", Some(name)), ("run", Some(self.run.id())), ("analyte", analyte), ("value", Some(&value))];
        let entries = words.into_iter().filter_map(|(key, text)| Some(text_entry(key, text?, field.span))).collect();
        let first = self.items.entry((name, analyte)).or_insert(Node::map(entries, field.span));
        if first.get("value").and_then(Node::as_text) != Some(&value) {
            notes.of_run(self.run, format!("`{}` is printed more than once; only the first is confirmed", field.name));
        }
    }
}

/// `0.00037` is 0.000370, and `1200` is 1.20e3.
fn with_lost_zeros(numeral: &Numeral) -> String {
    let value = &numeral.value;
    if value.rounded(PRINTED_FIGURES) != *value {
        numeral.plain.to_string()
    } else if value.to_f64().abs() < 1000.0 {
        value.show_padded(PRINTED_FIGURES)
    } else {
        format!("{:.*e}", PRINTED_FIGURES as usize - 1, value.to_f64())
    }
}
