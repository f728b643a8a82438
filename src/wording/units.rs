//! A unit that says something else than the spec does of its value.

use indexmap::IndexMap;

use super::Wording;
use crate::dataset::{At, StatedUnit};
use crate::plan::*;
use crate::source::{printable, quoted};

const MOST_NAMED: usize = 4;

impl Wording<'_> {
    /// Each misfit once, with the places that have it. `None` if there is none.
    pub fn misfits<'s>(&self, stated: impl Iterator<Item = &'s StatedUnit>) -> Option<String> {
        let mut groups: IndexMap<_, (&StatedUnit, Misfit, Vec<At>)> = IndexMap::new();
        for (stated, misfit) in stated.filter_map(|stated| Some((stated, self.misfit(stated)?))) {
            let key = (&stated.limit, stated.variable, stated.unit.text());
            let at = self.test.at(&self.test.plan.variables[stated.variable].scope, stated.place);
            groups.entry(key).or_insert((stated, misfit, Vec::new())).2.push(at);
        }
        let told = groups.values().map(|(stated, misfit, places)| self.misfit_in_words(stated, *misfit, places));
        (!groups.is_empty()).then(|| first_few(told).join("; "))
    }

    fn misfit_in_words(&self, stated: &StatedUnit, misfit: Misfit, places: &[At]) -> String {
        let variable = &self.test.plan.variables[stated.variable];
        let (name, unit) = (self.name_of(stated.variable), self.style.unit(&stated.unit));
        let subject = match &stated.limit {
            Some(limit) => format!("The limit {} is", quoted(limit)),
            None => {
                let places =
                    first_few(places.iter().map(|at| self.name_of_place(*at)).filter(|at| !at.is_empty())).join("; ");
                let at = if places.is_empty() { places } else { format!(" ({})", printable(&places)) };
                format!(
                    "{}{at} is {}",
                    variable.about.title,
                    if stated.of == UnitsOf::Values { "given" } else { "reported" }
                )
            }
        };
        let energy = |is_electricity| if is_electricity { "electricity generated" } else { "heat input" };
        let fault = match misfit {
            Misfit::Gas { said, wanted } => {
                format!(", which is of {}, but {name} is of {}", said.name(), wanted.name())
            }
            Misfit::Energy { says_electricity } => {
                format!(", which is of {}, but {name} is of {}", energy(says_electricity), energy(!says_electricity))
            }
            Misfit::Uncorrected => format!(", but {name} is not corrected to any oxygen"),
            Misfit::Oxygen => variable.oxygen.as_ref().map_or(String::new(), |oxygen| {
                let share = self.show(&self.evaluate(oxygen, stated.place), &self.unit_of(oxygen, stated.place), 6);
                format!(", but {name} is corrected to {share} ({})", self.phrase(oxygen))
            }),
        };
        let meant = self.in_such_a_unit(stated).filter(|_| misfit != Misfit::Oxygen);
        let advice = meant.map(|meant| format!(" (was `{meant}` meant?)"));
        format!("{subject} in {unit}{fault}{}", advice.unwrap_or_default())
    }

    /// The only result with the same indices of which the spec says what the unit says.
    fn in_such_a_unit(&self, stated: &StatedUnit) -> Option<&str> {
        let (variables, unit) = (&self.test.plan.variables, &stated.unit);
        let is_meant = |other: &&Variable| {
            other.is_result()
                && other.scope == variables[stated.variable].scope
                && other.unit.dimension() == unit.dimension()
                && other.misfit(unit).is_none()
                && (other.gas.is_some() && other.gas == unit.gas() || other.unit.is_electricity().is_some())
        };
        let mut names = variables.iter().filter(is_meant).map(Variable::name);
        names.next().filter(|_| names.next().is_none())
    }
}

fn first_few(mut items: impl Iterator<Item = String>) -> Vec<String> {
    let mut few: Vec<String> = items.by_ref().take(MOST_NAMED).collect();
    few.extend(Some(items.count()).filter(|rest| *rest > 0).map(|rest| format!("and {rest} more")));
    few
}
