//! How values are put for a reader: in which unit, and with which signs.

use std::borrow::Cow;

use crate::evaluate::Evaluator;
use crate::expr::Notation;
use crate::plan::*;
use crate::quantity::{Number, Unit, UnitSystem};

/// Of a list.
const MOST_ITEMS: usize = 24;

/// How numbers, units and formulas are put.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub units: Option<UnitSystem>,
    /// With `µg` and `×`, for people.
    pub pretty: bool,
    /// With titles and words in place of names and formulas.
    pub titles: bool,
    /// A finding that has words of its own goes without the facts behind it.
    pub terse: bool,
}

impl Style {
    pub fn for_people(units: Option<UnitSystem>) -> Style {
        Style { units, pretty: true, ..Style::default() }
    }

    pub fn for_testers(units: Option<UnitSystem>) -> Style {
        Style { titles: true, ..Style::for_people(units) }
    }

    pub fn unit(self, unit: &Unit) -> Cow<'_, str> {
        if self.pretty { unit.pretty().into() } else { unit.text().into() }
    }

    pub fn formula(self, term: &Term) -> Cow<'_, str> {
        if self.pretty { term.printed(Notation::Pretty).into() } else { term.text().into() }
    }

    /// A number held in base units, with its unit.
    pub fn quantity(self, number: &Number, unit: &Unit, figures: u32) -> String {
        self.with_unit(unit.digits(number, figures), unit)
    }

    pub fn with_unit(self, mut digits: String, unit: &Unit) -> String {
        if !unit.text().is_empty() {
            digits.extend([" ", &self.unit(unit)]);
        }
        digits
    }
}

/// Puts one test's values into words.
pub struct Wording<'a> {
    pub evaluator: Evaluator<'a>,
    pub style: Style,
}

impl<'a> std::ops::Deref for Wording<'a> {
    type Target = Evaluator<'a>;
    fn deref(&self) -> &Evaluator<'a> {
        &self.evaluator
    }
}

impl<'a> Wording<'a> {
    /// The unit in which a variable is shown at a place.
    pub fn unit_of_variable(&self, id: VariableId, place: Place) -> &'a Unit {
        let variable = &self.test.plan.variables[id];
        if variable.kind.has_row_amount() { self.test.unit_at(id, place) } else { variable.unit_in(self.style.units) }
    }

    /// The unit in which a term's value is shown; for a comparison, its sides'.
    pub fn unit_of(&self, term: &Term, place: Place) -> Unit {
        let unit = match &term.unit {
            Some(unit) if self.style.units.is_none() => Some(unit),
            // The chosen system has its say through a variable that is in the same unit.
            Some(unit) => {
                self.borrowed_unit(term, place, &|variable| variable.unit.text() == unit.text()).or(Some(unit))
            }
            None => self.borrowed_unit(term, place, &|variable| variable.kind.has_row_amount()),
        };
        let is_difference = |term: &Term| term.kind.is_temperature_difference();
        match unit {
            Some(unit)
                if unit.offset().is_some()
                    && (is_difference(term)
                        || term.kind == Type::Truth && term.parts().into_iter().any(is_difference)) =>
            {
                unit.of_differences()
            }
            unit => unit.cloned().unwrap_or_else(Unit::none),
        }
    }

    fn borrowed_unit(&self, term: &Term, place: Place, fits: &dyn Fn(&Variable) -> bool) -> Option<&'a Unit> {
        match self.named(term, place) {
            Some((id, place)) => fits(&self.test.plan.variables[id]).then(|| self.unit_of_variable(id, place)),
            None => self
                .operands(term, place)
                .into_iter()
                .find_map(|(operand, place)| self.borrowed_unit(operand, place, fits)),
        }
    }

    pub fn show(&self, value: &Value, unit: &Unit, figures: u32) -> String {
        match value {
            Value::Number(amount) => self.style.quantity(&amount.number, unit, figures),
            Value::List(amounts) if amounts.is_empty() => "[]".to_string(),
            Value::List(amounts) => {
                let items = amounts.iter().take(MOST_ITEMS).map(|amount| unit.digits(&amount.number, figures));
                let items: Vec<String> =
                    items.chain((amounts.len() > MOST_ITEMS).then(|| format!("… {} in all", amounts.len()))).collect();
                self.style.with_unit(format!("[{}]", items.join(", ")), unit)
            }
            Value::Truth(truth) => if *truth { "yes" } else { "no" }.to_string(),
            Value::Label(label) => self.name_of_label(*label).into_owned(),
            Value::Text(text) => text.to_string(),
            Value::Missing => "missing".to_string(),
            Value::NotApplicable => "not applicable".to_string(),
            Value::Fault(_) => "an error".to_string(),
        }
    }
}
