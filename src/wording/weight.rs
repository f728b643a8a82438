//! Which of the facts behind a condition are worth telling.

use crate::evaluate::Evaluator;
use crate::plan::*;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    /// Something is on file, or is not.
    Presence,
    /// A yes or no, or a search of rows.
    Answer,
    Number,
}

impl Evaluator<'_> {
    /// The parts that give an `and` or `or` its truth, less those that only guard the others.
    /// `not given(x) or x < 1` fails because of the number, and not because it is given.
    pub fn telling<'t>(&self, connective: Connective, parts: &'t [Term], place: Place, truth: bool) -> Vec<&'t Term> {
        let weighed: Vec<_> =
            self.with_truth(parts, place, truth).map(|part| (part, self.weight(part, place, truth))).collect();
        let heaviest = weighed.iter().map(|(_, weight)| *weight).max().unwrap_or(Weight::Presence);
        let least = match (connective, truth) {
            (Connective::Any, false) => heaviest,
            (Connective::All, true) => heaviest.min(Weight::Answer),
            (Connective::Any, true) | (Connective::All, false) => Weight::Presence,
        };
        weighed.into_iter().filter(|(_, weight)| *weight >= least).map(|(part, _)| part).collect()
    }

    fn with_truth<'t>(&self, parts: &'t [Term], place: Place, truth: bool) -> impl Iterator<Item = &'t Term> {
        parts.iter().filter(move |part| self.evaluate(part, place) == Value::Truth(truth))
    }

    fn weight(&self, condition: &Term, place: Place, truth: bool) -> Weight {
        match &condition.op {
            Op::Given(_) | Op::Fact(_) | Op::Ask(..) => Weight::Presence,
            Op::Not(inner) => self.weight(inner, place, !truth),
            Op::Logic(_, parts) => {
                let weights = self.with_truth(parts, place, truth).map(|part| self.weight(part, place, truth));
                weights.max().unwrap_or(Weight::Presence)
            }
            Op::Compare(..) | Op::Call(..) => Weight::Number,
            _ => Weight::Answer,
        }
    }
}
