//! What every report says of an outcome, whatever its form.

use crate::dataset::{At, Limit};
use crate::outcome::{Outcome, Setting};
use crate::plan::{Place, Value, VariableId};
use crate::quantity::Unit;
use crate::source::listed;
use crate::wording::{Style, spaced};

/// Significant figures of results.
pub const FIGURES: u32 = 4;
const MOST_PLACES: usize = 6;

impl Outcome {
    /// The results that reports show: those marked `summary` that apply somewhere.
    pub(crate) fn summary_results(&self) -> Vec<VariableId> {
        let applies = |id: VariableId| {
            self.test.places_of(id).into_iter().any(|place| *self.value_at(id, place) != Value::NotApplicable)
        };
        let variables = &self.plan().variables;
        variables.keys().filter(|&id| (variables[id].summary || variables[id].required) && applies(id)).collect()
    }

    /// Why results are not computed, other than for want of an input.
    pub(crate) fn errors(&self) -> impl Iterator<Item = &(VariableId, Place)> {
        let inapplicable =
            self.uncomputed.iter().filter(|&&(id, place)| *self.value_at(id, place) == Value::NotApplicable);
        self.faults.iter().chain(inapplicable)
    }

    /// A result as a table has it, without its unit, and its detection flag.
    pub(crate) fn figure(&self, id: VariableId, place: Place, style: Style) -> (String, Option<&'static str>) {
        let unit = self.wording(style).unit_of_variable(id, place);
        match self.value_at(id, place) {
            Value::Number(amount) => (
                unit.padded_digits(&amount.number, FIGURES),
                self.plan().variables[id].measured.then(|| amount.detection.flag()),
            ),
            Value::NotApplicable => ("n/a".to_string(), None),
            Value::Fault(_) => ("error".to_string(), None),
            other => (self.wording(style).show(other, unit, FIGURES), None),
        }
    }
}

/// An option's value, with `°C` for `degC`.
fn pretty(value: &str) -> String {
    let quantity = value.split_once(' ').filter(|(digits, _)| digits.parse::<f64>().is_ok());
    let quantity = quantity.and_then(|(digits, unit)| Some(format!("{digits} {}", Unit::parse(unit).ok()?.pretty())));
    quantity.unwrap_or_else(|| spaced(value))
}

/// `runs 1 and 2`, or the first few places and a count of the rest.
pub fn places_in_words(places: &[At]) -> String {
    let table = places.first().and_then(|first| first.table).map(spaced);
    let places: Vec<At> = places.iter().map(|&at| At { table: at.table.and(table.as_deref()), ..at }).collect();
    type Index = for<'a> fn(At<'a>) -> (Option<String>, At<'a>);
    let indices: [(&str, Index); 4] = [
        ("runs ", |at| (at.run.map(String::from), At { run: None, ..at })),
        ("", |at| (at.analyte.map(String::from), At { analyte: None, ..at })),
        ("fractions ", |at| (at.fraction.map(String::from), At { fraction: None, ..at })),
        ("rows ", |at| (at.row.map(|row| row.to_string()), At { row: None, ..at })),
    ];
    for (before, index) in indices.into_iter().filter(|_| places.len() > 1) {
        let (ids, rests): (Vec<Option<String>>, Vec<At>) = places.iter().map(|&at| index(at)).unzip();
        if let Some(ids) =
            ids.into_iter().collect::<Option<Vec<String>>>().filter(|_| rests.iter().all(|rest| *rest == rests[0]))
        {
            let (rest, ids) = (rests[0].to_string(), format!("{before}{}", at_most(ids, 3 * MOST_PLACES, ", ")));
            return match (before, rest.is_empty()) {
                (_, true) => ids,
                ("runs ", _) => format!("{ids}; {rest}"),
                ("rows ", _) => format!("{rest} {ids}"),
                _ => format!("{rest}, {ids}"),
            };
        }
    }
    at_most(places.iter().map(At::to_string).collect(), MOST_PLACES, "; ")
}

fn at_most(items: Vec<String>, most: usize, separator: &str) -> String {
    match items.len().checked_sub(most) {
        Some(rest @ 2..) => format!("{} and {rest} more", items[..most].join(separator)),
        _ if separator == ", " => listed(items, "and"),
        _ => items.join(separator),
    }
}

impl Outcome {
    /// `Standard temperature: 293 K.` Unless `all`, the engine's own options are told only if the dataset sets them.
    pub(crate) fn settings_in_words(&self, all: bool) -> String {
        let is_told = |one: &Setting| (all || one.is_given || !one.is_built_in) && !one.is_category;
        let told = self.options().into_iter().filter(is_told);
        told.map(|one| format!("{}: {}.", one.title, pretty(&one.value))).collect::<Vec<_>>().join(" ")
    }

    /// `60-X@2020 · Its title · category new`.
    pub(crate) fn regulation_in_words(&self) -> Option<String> {
        let listing = &self.plan().spec.regulation.as_ref()?.listing;
        let category = self.test.category().map(|name| format!(" · category {}", spaced(name))).unwrap_or_default();
        Some(format!("{} · {}{category}", listing.name(), listing.title))
    }

    /// The section of the regulation, unless the limit is the dataset's own.
    pub(crate) fn cite_of(&self, limit: &Limit) -> Option<&str> {
        limit.standard.map(|index| self.plan().standards[index].about.cite.as_str())
    }
}
