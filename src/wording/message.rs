//! Why a check came out as it did, and why a value has none.

use super::facts::FIGURES;
use super::{Wording, capitalised, mid_sentence};
use crate::dataset::At;
use crate::evaluate::{Answer, Gap, Gaps};
use crate::plan::*;
use crate::source::listed;

const MOST_GAPS: usize = 4;

impl Wording<'_> {
    /// `holds` is `None` for a check that is undetermined.
    pub fn message(&self, check: &Check, place: Place, holds: Option<bool>) -> String {
        let message = self.grounds(check, place, holds);
        if self.style.titles && (check.finding.is_none() || holds != Some(false)) {
            capitalised(&message)
        } else {
            message
        }
    }

    fn grounds(&self, check: &Check, place: Place, holds: Option<bool>) -> String {
        let Some(holds) = holds else {
            let trace = |gaps: &mut Gaps| self.gaps_of_term(&check.definition, place, gaps, MOST_GAPS + 1);
            let value = self.evaluate(&check.definition, place);
            let here = if value == Value::Missing { self.test.at(&check.scope, place) } else { At::default() };
            return self.why_not(&value, trace, here);
        };
        match &check.source {
            CheckSource::Written if let Some(finding) = check.finding.as_ref().filter(|_| !holds) => {
                self.finding(finding, check, place)
            }
            CheckSource::Written => self.facts(&check.require, place, holds),
            CheckSource::Units(of) => self.misfits(self.test.stated_units(*of)).unwrap_or_default(),
            CheckSource::Given(id) => {
                let (given, computed, unit) =
                    (self.value(*id, place), self.computed(*id, place), self.unit_of_variable(*id, place));
                let both = given.as_number().zip(computed.as_number()).filter(|_| !holds);
                let figures = both.map_or(FIGURES, |(given, computed)| {
                    unit.reading(given).figures_apart_from(&unit.reading(computed), FIGURES)
                });
                let [given, computed] = [given, &computed].map(|value| self.show(value, unit, figures));
                let (name, joint) = (self.name_of(*id), if holds { "and" } else { "but" });
                format!("{name} is given as {given}, {joint} its inputs give {computed}")
            }
        }
    }

    /// The facts follow, unless it has numbers of its own or ends with a full stop.
    fn finding(&self, finding: &Finding, check: &Check, place: Place) -> String {
        let (mut text, mut has_numbers) = (String::new(), false);
        let compared = self.unit_of(&check.require, place);
        for (words, term) in &finding.pieces {
            text.push_str(words);
            let Some(term) = term else { continue };
            // A bound is read in the unit of what it is held against.
            let is_bound = check.require.all_parts().any(|part| part.text() == term.text());
            let unit = self.unit_of(term, place);
            let unit = if is_bound && unit.dimension() == compared.dimension() && check.require.unit.is_some() {
                &compared
            } else {
                &unit
            };
            let value = self.evaluate(term, place);
            let is_a_limit = matches!((&term.op, &value), (Op::Variable(_), Value::Number(amount))
                if amount.detection.flag() == "BDL" && !amount.number.is_zero());
            text.extend([
                if is_a_limit { "<" } else { "" },
                &crate::source::printable(&self.show(&value, unit, FIGURES)),
            ]);
            has_numbers |= term.kind.measure().is_some();
        }
        if has_numbers || self.style.terse || text.ends_with('.') {
            text
        } else {
            format!("{text}: {}", self.facts_after(&text, &check.require, place))
        }
    }

    /// Why an `all` has judged nothing, if that is not for lack of items.
    pub(super) fn passed_over(&self, aggregate: &Aggregate, place: Place) -> Option<String> {
        let items = self.items(&aggregate.domain, place).into_iter();
        let mut items = items.filter(|&item| !matches!(self.filtered(aggregate, &item), Answer::No));
        let first = items.next()?;
        let term = if self.passes(aggregate, first) { aggregate.values.first() } else { aggregate.filter.as_ref() };
        let lacking = self.phrase(self.inapplicable_part(term?, first));
        let others = Some(items.count()).filter(|others| *others > 0).map(|others| format!(" (or to {others} more)"));
        let first = self.item_name(&aggregate.domain, first);
        Some(format!("nothing is judged, since {lacking} does not apply to {first}{}", others.unwrap_or_default()))
    }

    /// Why a variable has no value at a place.
    pub fn why_no_value(&self, id: VariableId, place: Place) -> String {
        let variable = &self.test.plan.variables[id];
        match (self.value(id, place), place.analyte()) {
            (_, Some(analyte)) if !self.test.is_tested(analyte) => {
                format!("no run holds a result for {}", self.test.plan.analytes[analyte].id)
            }
            (Value::NotApplicable, _) => match self.name_of_place(self.test.at(&variable.scope, place)) {
                at if at.is_empty() => format!("{} does not apply", self.name_of(id)),
                at => format!("{} does not apply to {at}", self.name_of(id)),
            },
            (value, _) => self.why_not(value, |gaps| self.gaps_of_value(id, place, gaps, MOST_GAPS + 1), At::default()),
        }
    }

    pub fn cause_of(&self, fault: &Fault) -> String {
        let cause = match &fault.cause {
            Cause::DivisionByZero => "division by zero",
            Cause::NegativeRoot => "the root of a negative number",
            Cause::Logarithm => "the logarithm of a number that is not above zero",
            Cause::TooLarge => "too large a number",
            Cause::TooManySteps => "too many steps",
            Cause::NothingToAverage => "there are no values to average",
            Cause::NothingToChoose => "there are no values to choose from",
            Cause::NothingToSpan => "there are no values to span",
            Cause::TooFewForDeviation => "a standard deviation needs two values",
            Cause::TooFewPoints => "a line needs two points that differ",
            Cause::MixedUnits => "the rows' amounts are in units of different kinds",
            Cause::DoesNotApply => "its formula does not apply here",
            Cause::Demanded(analyte, lacking) => &format!(
                "its group requires {}, for which {} has no value",
                self.test.plan.analytes[*analyte].id,
                lacking.map_or("the formula".into(), |id| self.name_of(id)),
            ),
            Cause::OutOfRange(number) => &fault.origin.map_or(String::new(), |(id, place)| {
                let needed = self.test.plan.variables[id].range.broken_by(number).unwrap_or_default();
                format!("it comes to {}, but must be {needed}", self.test.unit_at(id, place).show(number, 6))
            }),
        };
        fault
            .formula
            .as_ref()
            .filter(|_| !self.style.titles)
            .map_or_else(|| cause.to_string(), |formula| format!("{cause} in `{formula}`"))
    }

    pub fn name_of_gap(&self, gap: Gap) -> String {
        match gap {
            _ if !self.style.titles => gap.name(self.test).to_string(),
            Gap::Rows(_, table) => format!("rows of {}", self.name_of_table(table)),
            Gap::Value(_, id) | Gap::Nowhere(id) if self.test.plan.variables[id].kind == Type::Truth => {
                format!("an answer to {}", self.name_of(id))
            }
            Gap::Value(_, id) | Gap::Nowhere(id) => mid_sentence(&self.test.plan.variables[id].about.title),
        }
    }

    /// What is at `here` is named without its place.
    fn why_not(&self, value: &Value, trace: impl FnOnce(&mut Gaps), here: At) -> String {
        let test = self.test;
        let placed = |name: &str, at: At| match at.beside(here) {
            rest if rest == At::default() => name.to_string(),
            rest => format!("{name} ({})", self.name_of_place(rest)),
        };
        if let Value::Fault(fault) = value {
            let origin = fault
                .origin
                .map(|(id, place)| placed(&self.name_of(id), test.at(&test.plan.variables[id].scope, place)));
            return format!("{} cannot be computed: {}", origin.as_deref().unwrap_or("it"), self.cause_of(fault));
        }
        let mut gaps = Gaps::default();
        trace(&mut gaps);
        let mut names: Vec<String> =
            gaps.found.iter().take(MOST_GAPS).map(|gap| placed(&self.name_of_gap(*gap), gap.at(test))).collect();
        names.extend((gaps.found.len() > MOST_GAPS).then(|| "more".to_string()));
        format!("missing {}", if names.is_empty() { "data".to_string() } else { listed(names, "and") })
    }
}
