//! Comparisons, logic, and what can be asked of a value.

use super::Evaluator;
use super::answer::{Answer, Reply};
use super::evaluator::unknown_of;
use crate::dataset::{StatedUnit, Test};
use crate::expr::Comparison;
use crate::plan::*;
use crate::quantity::Number;
use crate::spec::Severity;

impl Evaluator<'_> {
    #[inline(never)]
    pub(super) fn not(&self, operand: &Term, place: &Place) -> Answer {
        match self.decide(operand, place) {
            Answer::Yes => Answer::No,
            Answer::No => Answer::Yes,
            unknown => unknown,
        }
    }

    /// `or` stops at the first that is true, and `and` at the first that is false.
    #[inline(never)]
    pub(super) fn logic(&self, stops_at: bool, operands: &[Term], place: &Place) -> Answer {
        let (mut is_missing, mut all_apply, mut some_apply) = (false, true, false);
        for operand in operands {
            match self.decide(operand, place) {
                Answer::Yes if !stops_at => some_apply = true,
                Answer::No if stops_at => some_apply = true,
                Answer::Missing => is_missing = true,
                Answer::NotApplicable => all_apply = false,
                decisive => return decisive,
            }
        }
        match (is_missing, if stops_at { some_apply } else { all_apply }) {
            (true, _) => Answer::Missing,
            (false, true) => Answer::from(!stops_at),
            (false, false) => Answer::NotApplicable,
        }
    }

    /// The label that a term is, if one can tell at a glance.
    #[inline(always)]
    pub(super) fn plain_label(&self, term: &Term, place: &Place) -> Option<Label> {
        let value = match &term.op {
            Op::Fact(Fact::Here(index)) => return self.here(*index, place),
            Op::Variable(reference) => self.read(reference, place),
            _ => term.literal()?,
        };
        if let Value::Label(label) = value { Some(*label) } else { None }
    }

    #[inline(always)]
    pub(super) fn comparison(&self, operands: &[Term], comparisons: &[Comparison], place: &Place) -> Answer {
        match (operands, comparisons) {
            ([left, right], &[comparison @ (Comparison::Equal | Comparison::Unequal)]) => {
                self.equality(left, comparison, right, place)
            }
            ([left, right], &[comparison]) => self.of_two(left, comparison, right, place),
            _ => self.chain(operands, comparisons, place),
        }
    }

    /// Most are of two labels.
    #[inline(never)]
    fn equality(&self, left: &Term, comparison: Comparison, right: &Term, place: &Place) -> Answer {
        match self.plain_label(left, place).and_then(|left| Some(left == self.plain_label(right, place)?)) {
            Some(is_equal) => Answer::from(is_equal == (comparison == Comparison::Equal)),
            None => self.of_two(left, comparison, right, place),
        }
    }

    #[inline(never)]
    fn of_two(&self, left: &Term, comparison: Comparison, right: &Term, place: &Place) -> Answer {
        let (left, right) = (self.operand(left, place), self.operand(right, place));
        match left.is_known() && right.is_known() {
            true => holds(comparison, &left, &right).into(),
            false => unknown_of(&left, &right).into(),
        }
    }

    #[inline(never)]
    fn chain(&self, operands: &[Term], comparisons: &[Comparison], place: &Place) -> Answer {
        self.with_known(operands, place, |values| {
            let mut links = comparisons.iter().zip(values.windows(2));
            Answer::from(links.all(|(comparison, pair)| holds(*comparison, &pair[0], &pair[1])))
        })
    }

    #[inline(never)]
    pub(super) fn membership(&self, member: &Term, labels: &[Label], place: &Place) -> Answer {
        if let Some(label) = self.plain_label(member, place) {
            return labels.contains(&label).into();
        }
        match &*self.operand(member, place) {
            Value::Label(label) => labels.contains(label).into(),
            unknown => Answer::copy_of(unknown),
        }
    }

    #[inline(never)]
    pub(super) fn is_given(&self, reference: &Reference, place: &Place) -> bool {
        let test = self.test;
        test.slot_named(reference, place).is_some_and(|slot| test.given_in(slot).is_some())
            && (test.plan.variables[reference.variable].scope.table.is_some()
                || test.exists(test.home(reference.variable, Test::aim(*reference, *place))))
    }

    #[inline(never)]
    pub(super) fn ask<R: Reply>(&self, question: Question, operand: &Term, place: &Place) -> R {
        match question {
            Question::Known => self.decide(operand, place).is_known().into(),
            Question::MayApply => self.decide(operand, place).applies().into(),
            Question::Applies => match self.decide(operand, place) {
                unknown @ (Answer::Missing | Answer::Fault(_)) => unknown.into(),
                answer => answer.applies().into(),
            },
            Question::Excluded => {
                self.of_run(operand, place, |run| self.test.is_excluded(Place::of_sample(run)).into())
            }
            Question::Fails => self.of_run(operand, place, |run| (run < self.test.run_count && self.fails(run)).into()),
            Question::Position => self.of_run(operand, place, |run| Value::number(Number::count(run + 1)).into()),
        }
    }

    #[inline(never)]
    fn of_run<R: Reply>(&self, run: &Term, place: &Place, reply: impl FnOnce(usize) -> R) -> R {
        if let Some(Label::Sample(run)) = self.plain_label(run, place) {
            return reply(run);
        }
        match self.reply(run, place) {
            Value::Label(Label::Sample(run)) => reply(run),
            unknown => unknown.into(),
        }
    }

    fn fails(&self, run: usize) -> bool {
        let mut fails = false;
        for check in self
            .test
            .plan
            .criteria()
            .filter(|check| check.scope.runs && !check.is_screen() && check.severity != Severity::Note)
        {
            self.test.visit_places_in(&check.scope, Some(run), |place| {
                fails = fails || !self.is_spent() && self.evaluate(&check.definition, place).as_truth() == Some(false);
            });
        }
        fails
    }

    #[inline(never)]
    pub(super) fn units_fit(&self, of: UnitsOf) -> bool {
        self.test.stated_units(of).all(|stated| self.misfit(stated).is_none())
    }

    /// An oxygen that is not known is no misfit: nor is the value that is corrected to it known.
    pub fn misfit(&self, stated: &StatedUnit) -> Option<Misfit> {
        let variable = &self.test.plan.variables[stated.variable];
        variable.misfit(&stated.unit).or_else(|| {
            let oxygen = self.evaluate(variable.oxygen.as_ref()?, stated.place);
            (oxygen.as_number()? != stated.unit.oxygen()?).then_some(Misfit::Oxygen)
        })
    }
}

#[inline]
pub fn holds(comparison: Comparison, left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Number(left), Value::Number(right)) => comparison.holds(left.number.cmp(&right.number)),
        (Value::Label(left), Value::Label(right)) => (left == right) == (comparison == Comparison::Equal),
        _ => (left == right) == (comparison == Comparison::Equal),
    }
}
