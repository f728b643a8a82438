//! Saying where a value belongs, when it is given elsewhere.

use super::Binder;
use crate::document::Word;
use crate::plan::{Place, Role, SampleKind, Variable};
use crate::source::{Code, Problem, listed, quoted};

impl Binder<'_> {
    /// Where the variable belongs, if not here.
    pub(super) fn misplaced(&self, variable: &Variable, place: Place) -> Option<String> {
        let scope = &variable.scope;
        let fits_sample = match self.kind_at(place) {
            None => scope.runs || !scope.blanks,
            Some(SampleKind::Run) => scope.runs,
            Some(_) => scope.blanks,
        };
        let fits_fraction = place.fraction().map_or(!scope.has_fraction(), |fraction| scope.covers(fraction));
        let sample = match (scope.runs, scope.blanks) {
            (true, true) => "a run or a blank",
            (true, false) => "a run, or `test`",
            (false, true) => "a blank",
            (false, false) => "`test`",
        };
        match variable.role {
            Role::Option => Some("it goes under `options`".to_string()),
            _ if !variable.can_be_given() => Some("it is fixed by the method's spec".to_string()),
            _ if fits_sample && fits_fraction => None,
            _ if scope.has_fraction() => {
                let fractions = listed(scope.covered().map(|fraction| &self.plan.fractions[fraction].about.id), "or");
                Some(format!("it goes under `fractions`, in {fractions}, of {sample}"))
            }
            _ => Some(format!("it goes directly under {sample}")),
        }
    }

    pub(super) fn wrong_place(&mut self, key: &Word, place: Place, help: String) {
        let here = match (place.fraction(), self.kind_at(place)) {
            (Some(fraction), _) => format!("in fraction {} here", self.plan.fractions[fraction].about.id),
            (None, None) => "directly under `test`".to_string(),
            (None, Some(SampleKind::Run)) => "directly in a run".to_string(),
            (None, Some(_)) => "directly in a blank".to_string(),
        };
        self.add(
            Problem::new(Code::WrongPlace, format!("{} cannot be given {here}", quoted(key)), key.span).help(help),
        );
    }

    pub(super) fn foreign_analyte(&mut self, key: &Word, place: Place) {
        let plan = self.plan;
        let (Some(fraction), Some(analyte)) = (place.fraction(), plan.find_analyte(key)) else { return };
        let message = format!("fraction {} does not hold {}", plan.fractions[fraction].about.id, quoted(key));
        let holders: Vec<&str> = plan
            .fractions
            .iter()
            .filter(|other| other.pairs[analyte].is_some())
            .map(|other| &*other.about.id)
            .collect();
        let help = (!holders.is_empty())
            .then(|| format!("{} is measured in {}", plan.analytes[analyte].id, listed(holders, "and")));
        self.add(Problem::new(Code::WrongPlace, message, key.span).help_if(help));
    }
}
