//! One spec's outcome, with its values and checks named in words that both specs share.

use super::model::Where;
use super::translate::Keys;
use crate::outcome::{Judged, Outcome};
use crate::plan::*;
use crate::quantity::Number;

/// One spec's outcome.
pub struct Side<'a> {
    /// 0 for the old spec, and 1 for the new.
    pub index: usize,
    pub outcome: &'a Outcome,
    pub keys: Keys<'a>,
}

/// A value or check at a place, in words that both sides share.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Spot {
    pub key: String,
    /// Which part of a cap it is, or that it is the check of a given value.
    pub part: &'static str,
    pub at: Where,
}

impl Side<'_> {
    fn spot(&self, key: String, part: &'static str, scope: &Scope, place: Place) -> Spot {
        let mut at = Where::from(self.outcome.test.at(scope, place));
        at.fraction = place.fraction().map(|fraction| self.keys.fraction(fraction));
        at.analyte = place.analyte().map(|analyte| self.keys.analyte(analyte));
        at.table = scope.table.map(|table| self.keys.table(table));
        Spot { key, part, at }
    }

    /// A variable's key, and which part of a cap it is.
    pub fn name_of_value(&self, id: VariableId) -> (String, &'static str) {
        let part = if let Role::Cap(_, part) = self.keys.plan.variables[id].role { part.name() } else { "" };
        (self.keys.variable(id), part)
    }

    pub fn name_of_check(&self, check: usize) -> (String, &'static str) {
        let check = &self.keys.plan.checks[check];
        match check.source {
            CheckSource::Given(id) => (self.keys.variable(id), "given"),
            _ => (self.keys.renamed(check.about.rule.clone()), ""),
        }
    }

    pub fn of_value(&self, id: VariableId, place: Place) -> Spot {
        let (key, part) = self.name_of_value(id);
        self.spot(key, part, &self.keys.plan.variables[id].scope, place)
    }

    pub fn of_check(&self, judged: &Judged) -> Spot {
        let (key, part) = self.name_of_check(judged.check);
        self.spot(key, part, &self.keys.plan.checks[judged.check].scope, judged.place)
    }

    pub fn is_same(
        &self,
        (id, place): (VariableId, Place),
        other: &Side,
        (other_id, there): (VariableId, Place),
    ) -> bool {
        let same_amount =
            |one: &Amount, other: &Amount| one.detection == other.detection && is_same(&one.number, &other.number);
        match (self.outcome.value_at(id, place), other.outcome.value_at(other_id, there)) {
            (one @ (Value::Number(_) | Value::List(_)), two @ (Value::Number(_) | Value::List(_))) => {
                let (one, two) = (one.amounts(), two.amounts());
                one.len() == two.len() && one.iter().zip(two).all(|(one, two)| same_amount(one, two))
            }
            (Value::Fault(_), Value::Fault(_)) => true,
            (one @ Value::Label(_), two) => self.keys.value(one) == other.keys.value(two),
            (one, two) => one == two,
        }
    }
}

/// A root or a power of e may differ in its last digits when factors change places.
pub fn is_same(one: &Number, other: &Number) -> bool {
    let is_rounded = !(one.is_exact() && other.is_exact());
    one == other || is_rounded && (one.to_f64() - other.to_f64()).abs() <= one.to_f64().abs() * 1e-12
}
