//! Blank corrections, and which term of each governed.

use super::Evaluator;
use crate::plan::*;

/// One cap at one place.
#[derive(Clone, Copy, Debug)]
pub struct Correction<'a> {
    pub cap: &'a Cap,
    pub place: Place,
    /// `None` if it could not be computed.
    pub governing: Option<Governing<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub enum Governing<'a> {
    /// All of the blank is subtracted.
    Blank,
    /// The term of the cap that decided it.
    Cap(&'a Term),
    /// No more is subtracted than was detected.
    Detected,
    /// The cap's `when` is false.
    Condition(&'a Term),
    /// The option `blank_correction` is `none`.
    Option,
    /// The dataset gives the amount.
    Given,
}

impl<'a> Governing<'a> {
    /// As `governed_by` has it.
    pub fn name(self) -> &'a str {
        match self {
            Governing::Blank => "blank",
            Governing::Cap(term) | Governing::Condition(term) => term.text(),
            Governing::Detected => "detected",
            Governing::Option => "blank_correction",
            Governing::Given => "given",
        }
    }
}

impl<'a> Evaluator<'a> {
    /// Every cap that applies, by cap and then by place.
    pub fn corrections(&self) -> Vec<Correction<'a>> {
        let mut corrections = Vec::new();
        for cap in &self.test.plan.caps {
            self.test.visit_places_of(cap.part(CapPart::Subtracted), |place| {
                if *self.value(cap.part(CapPart::Subtracted), place) != Value::NotApplicable {
                    corrections.push(Correction { cap, place, governing: self.governing(cap, place) });
                }
            });
        }
        corrections
    }

    pub fn governing(&self, cap: &'a Cap, place: Place) -> Option<Governing<'a>> {
        let part = |part| self.value(cap.part(part), place).as_number();
        let subtracted = part(CapPart::Subtracted)?;
        let is_off = || {
            let option = self.test.plan.variable("blank_correction").map(|option| self.value(option, place));
            matches!(option, Some(Value::Label(label)) if self.test.label(*label) != "capped")
        };
        Some(match (&cap.when, &cap.limit) {
            _ if self.test.given(cap.part(CapPart::Subtracted), place).is_some() => Governing::Given,
            _ if subtracted.is_zero() && is_off() => Governing::Option,
            (Some(when), _) if self.evaluate(when, place) == Value::Truth(false) => Governing::Condition(when),
            _ if part(CapPart::Blank) == Some(subtracted) => Governing::Blank,
            (_, Some(limit)) if part(CapPart::Detected) != Some(subtracted) => {
                Governing::Cap(self.deciding(limit, place))
            }
            _ => Governing::Detected,
        })
    }

    /// The operand of `min`, `max` or `if` that is the result, as deep as those go.
    pub fn deciding(&self, term: &'a Term, place: Place) -> &'a Term {
        let chosen = if let Op::Reduce(statistic, parts) = &term.op
            && statistic.chooses()
        {
            let result = self.evaluate(term, place);
            parts.iter().find(|part| result.is_known() && self.evaluate(part, place).as_number() == result.as_number())
        } else if let Op::If(_) = term.op {
            self.operands(term, place).get(1).map(|(branch, _)| *branch)
        } else {
            None
        };
        chosen.map_or(term, |chosen| self.deciding(chosen, place))
    }

    /// For a cap's value, or an equation that adds up the caps.
    pub fn governed_by(&self, variable: &'a Variable, place: Place) -> Option<std::borrow::Cow<'a, str>> {
        let plan = &self.test.plan;
        match (variable.role, &variable.formula_at(place)?.op) {
            (Role::Cap(cap, CapPart::Subtracted), _) => Some(self.governing(&plan.caps[cap], place)?.name().into()),
            (_, Op::Aggregate(aggregate)) if aggregate.domain == Domain::Caps => {
                let items = self.items(&Domain::Caps, place);
                let mut text = String::new();
                for &item in &items {
                    let cap = &plan.caps[usize::from(item.cap?)];
                    let name = item
                        .fraction()
                        .filter(|_| cap.each_fraction)
                        .map_or(&cap.about.id, |fraction| &plan.fractions[fraction].about.id);
                    let governing = self.governing(cap, item)?.name();
                    match items.len() {
                        1 => return Some(governing.into()),
                        _ => text.extend([if text.is_empty() { "" } else { "; " }, name, ": ", governing]),
                    }
                }
                Some(text.into()).filter(|_| !items.is_empty())
            }
            _ => None,
        }
    }
}
