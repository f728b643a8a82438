//! What every report says of an outcome, whatever its form.

use crate::dataset::At;
use crate::outcome::Outcome;
use crate::plan::{Place, Value, VariableId};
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
        (0..variables.len()).filter(|&id| (variables[id].summary || variables[id].required) && applies(id)).collect()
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

/// An option as it stands for a test.
pub struct Setting<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub value: String,
    pub is_given: bool,
    pub is_built_in: bool,
}

impl Outcome {
    pub(crate) fn options(&self) -> Vec<Setting<'_>> {
        let (plan, place) = (self.plan(), Place::default());
        let setting = |rule: &'_ crate::spec::Rule<_>| {
            let id = plan.variable(&rule.id)?;
            let (variable, value) = (&plan.variables[id], self.value_at(id, place));
            let label =
                variable.choices.iter().find(|choice| choice.value == *value).map(|choice| choice.label.clone());
            let value =
                label.unwrap_or_else(|| self.wording(Style::for_people(None)).show(value, &variable.unit, 2 * FIGURES));
            Some(Setting {
                name: variable.name(),
                title: &variable.about.title,
                value,
                is_given: self.test.is_given_anywhere(id),
                is_built_in: rule.is_built_in(),
            })
        };
        plan.spec.options.iter().filter_map(setting).collect()
    }
}

impl Setting<'_> {
    /// `reference oxygen: 7 %`.
    pub fn in_words(&self) -> String {
        format!("{}: {}", crate::wording::mid_sentence(self.title), spaced(&self.value))
    }
}
