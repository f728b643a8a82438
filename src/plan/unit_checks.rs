//! What a unit says besides its size (which gas, which energy, at what oxygen), held against what a value is.

use super::*;
use crate::expr::{Expr, Shape};
use crate::quantity::{Gas, Unit};
use crate::source::Span;
use crate::spec::{Basis, Severity};

/// How a unit differs from its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misfit {
    Gas {
        said: Gas,
        wanted: Gas,
    },
    Energy {
        says_electricity: bool,
    },
    /// The unit is corrected to an oxygen, and the value to none.
    Uncorrected,
    /// Both are corrected, but not to the same.
    Oxygen,
}

impl Variable {
    /// As far as that is known without the data.
    pub fn misfit(&self, unit: &Unit) -> Option<Misfit> {
        let gas = unit.gas().zip(self.gas).filter(|(said, wanted)| said != wanted);
        let energy = unit.is_electricity().filter(|said| {
            let units = [Some(&self.unit), self.english.as_ref(), self.metric.as_ref()];
            units.into_iter().flatten().find_map(Unit::is_electricity) == Some(!said)
        });
        (gas.map(|(said, wanted)| Misfit::Gas { said, wanted }))
            .or(energy.map(|says_electricity| Misfit::Energy { says_electricity }))
            .or((unit.oxygen().is_some() && self.oxygen.is_none()).then_some(Misfit::Uncorrected))
    }

    pub fn may_misfit(&self, unit: &Unit) -> bool {
        unit.oxygen().is_some() || self.misfit(unit).is_some()
    }
}

impl Check {
    /// The three screens that every spec has.
    pub(super) fn of_units() -> [Check; 3] {
        let checks = [
            (
                UnitsOf::Values,
                "value_units",
                "values",
                "The number is used as it stands. Convert it, or correct its unit.",
            ),
            (UnitsOf::Limits, "limit_units", "limits", "The limit is not judged. Correct its result or its unit."),
            (UnitsOf::Reported, "reported_units", "reported values", "Correct the result that it names, or its unit."),
        ];
        checks.map(|(of, id, subject, action)| {
            let about = About {
                rule: format!("qc.{id}"),
                id: id.into(),
                title: format!("The units of the {subject} name the right gas, energy and oxygen"),
                cite: "Screen: Such units are alike in size, but the numbers in them are not alike.".to_string(),
                note: None,
                unconfirmed: None,
                span: Span::whole(0),
                examples: Vec::new(),
            };
            let name = Expr::new(Shape::Name(id.into()), about.span);
            let require = Term::new(Op::Fact(Fact::UnitsFit(of)), Type::Truth, None, &name);
            Check {
                source: CheckSource::Units(of),
                basis: Basis::Screen,
                action: Some(action.to_string()),
                ..Check::new(about, Scope::default(), None, require, Severity::Flag)
            }
        })
    }
}
