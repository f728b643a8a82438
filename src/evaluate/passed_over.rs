//! The items that an aggregate passes over because they do not apply, where that must not go unsaid.

use smallvec::SmallVec;

use super::evaluator::fault;
use super::{Answer, Evaluator};
use crate::plan::*;

/// How many yes-or-no equations deep a pass is followed.
const MOST_DEPTH: usize = 2;

impl<'a> Evaluator<'a> {
    /// An item of a required group.
    pub(super) fn demanded(&self, item: &Term, place: Place) -> Value {
        match (self.evaluate(item, place), place.analyte()) {
            (Value::NotApplicable, Some(analyte)) => {
                let lacking = self.inapplicable_part(item, place);
                let id = match &lacking.op {
                    Op::Lookup(lookup) => Some(lookup.constant),
                    _ => self.named(lacking, place).map(|(id, _)| id),
                };
                fault(Cause::Demanded(analyte, id), item)
            }
            (value, _) => value,
        }
    }

    /// The innermost part for which a term does not apply.
    pub fn inapplicable_part<'t>(&self, term: &'t Term, place: Place) -> &'t Term
    where
        'a: 't,
    {
        let mut operands = self.operands(term, place).into_iter();
        let cause =
            operands.find(|&(part, there)| there == place && self.evaluate(part, place) == Value::NotApplicable);
        cause.map_or(term, |(part, _)| self.inapplicable_part(part, place))
    }

    /// Whether a condition that holds does so only because an `all` or `any` has items, but applies to none.
    pub fn holds_for_want_of_items(&self, condition: &Term, place: Place) -> bool {
        self.is_hollow(condition, place, true, MOST_DEPTH)
    }

    /// The answer counts only if the term comes to `truth`. Most terms have no aggregate, and are not evaluated.
    fn is_hollow(&self, term: &Term, place: Place, truth: bool, depth: usize) -> bool {
        let has_truth = |part: &Term| self.evaluate(part, place).as_truth() == Some(truth);
        match &term.op {
            Op::Not(part) => self.is_hollow(part, place, !truth, depth),
            Op::Clause(_, part) => self.is_hollow(part, place, truth, depth),
            Op::If(parts) => {
                let [then, otherwise] = [1, 2].map(|branch| self.is_hollow(&parts[branch], place, truth, depth));
                (then || otherwise)
                    && if self.evaluate(&parts[0], place) == Value::Truth(true) { then } else { otherwise }
            }
            Op::Logic(connective, parts) => {
                let hollow: SmallVec<[bool; 8]> =
                    parts.iter().map(|part| self.is_hollow(part, place, truth, depth)).collect();
                let has_other_ground = || parts.iter().zip(&hollow).any(|(part, hollow)| !hollow && has_truth(part));
                hollow.contains(&true) && (connective.stops_at() != truth || !has_other_ground())
            }
            Op::Aggregate(aggregate)
                if let (Combine::Logic(connective), [value]) = (aggregate.combine, &aggregate.values[..])
                    && connective.stops_at() != truth =>
            {
                let mut items = self.items(&aggregate.domain, place).into_iter();
                let mut has_items = false;
                let none_applies = items.all(|item| {
                    let filter = self.filtered(aggregate, &item);
                    has_items |= !matches!(filter, Answer::No);
                    !matches!(filter, Answer::Yes)
                        || self.evaluate(value, item) == Value::NotApplicable
                        || self.is_hollow(value, item, truth, depth)
                });
                none_applies && has_items
            }
            Op::Variable(_) if depth > 0 => self.named(term, place).is_some_and(|(id, place)| {
                let formula = self.test.plan.variables[id].formula.as_ref();
                formula.is_some_and(|formula| self.is_hollow(formula, place, truth, depth - 1))
                    && self.test.given(id, place).is_none()
            }),
            _ => false,
        }
    }
}
