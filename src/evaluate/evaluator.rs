//! The value of a formula at a place, given the values of the variables that it reads.

use std::borrow::Cow;
use std::cell::Cell;

use smallvec::SmallVec;

use crate::dataset::{StatedUnit, Test};
use crate::expr::{Comparison, Operator};
use crate::plan::*;
use crate::quantity::Number;
use crate::spec::Severity;

static NOT_APPLICABLE: Value = Value::NotApplicable;

pub struct Evaluator<'a> {
    pub test: &'a Test,
    /// By slot.
    values: &'a [Value],
    /// A given result yields to what its own inputs come to.
    pub(super) prefers_inputs: bool,
    steps: Cell<u64>,
}

/// Of two operands of which one is not known, the one that is the result.
#[cold]
pub(super) fn unknown_of(one: &Value, other: &Value) -> Value {
    if one.precedence() >= other.precedence() { one } else { other }.clone()
}

#[cold]
pub(super) fn fault(cause: Cause, term: &Term) -> Value {
    Value::Fault(std::sync::Arc::new(Fault { cause, formula: Some(term.text().to_string()), origin: None }))
}

impl<'a> Evaluator<'a> {
    pub fn new(test: &'a Test, values: &'a [Value], steps: u64) -> Evaluator<'a> {
        Evaluator { test, values, prefers_inputs: false, steps: Cell::new(steps) }
    }

    pub fn preferring_inputs(self, prefers_inputs: bool) -> Evaluator<'a> {
        Evaluator { prefers_inputs, ..self }
    }

    /// With no steps taken.
    pub(super) fn afresh(&self) -> Evaluator<'a> {
        Evaluator { steps: Cell::new(0), ..*self }
    }

    /// It has taken more steps than the limit, so that its answers may be errors.
    pub fn is_spent(&self) -> bool {
        self.steps.get() > self.test.most_steps()
    }

    #[inline]
    pub(super) fn spend(&self, steps: usize) {
        self.steps.set(self.steps.get().saturating_add(steps as u64));
    }

    pub(super) fn steps(&self) -> u64 {
        self.steps.get()
    }

    #[inline(always)]
    pub fn value(&self, variable: VariableId, place: Place) -> &'a Value {
        self.test.slot(variable, place).map_or(&NOT_APPLICABLE, |slot| &self.values[slot])
    }

    /// At every slot that it has.
    pub(super) fn values_of(&self, variable: VariableId) -> &'a [Value] {
        &self.values[self.test.slots_of(variable)]
    }

    /// Most operands are names and literals, which need no copy.
    #[inline(always)]
    pub(super) fn operand<'t>(&self, term: &'t Term, place: Place) -> Cow<'t, Value>
    where
        'a: 't,
    {
        if let Op::Variable(reference) = &term.op {
            Cow::Borrowed(self.test.slot_named(reference, &place).map_or(&NOT_APPLICABLE, |slot| &self.values[slot]))
        } else if let Op::Literal(value) = &term.op {
            Cow::Borrowed(value)
        } else {
            Cow::Owned(self.evaluate(term, place))
        }
    }

    /// Each larger operation has a function of its own, so that the frequent ones do not pay for its stack frame.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn evaluate(&self, term: &Term, place: Place) -> Value {
        self.spend(1);
        match &term.op {
            Op::Literal(_) | Op::Variable(_) => self.operand(term, place).into_owned(),
            Op::CapPart(_) => {
                self.named(term, place).map_or(&NOT_APPLICABLE, |(id, place)| self.value(id, place)).clone()
            }
            Op::Lookup(lookup) => self.lookup(lookup, place),
            Op::Fact(fact) => self.fact(*fact, place),
            Op::Given(reference) => Value::Truth(self.is_given(*reference, place)),
            Op::Computed(reference) => self.by_own_inputs(reference.variable, Test::aim(*reference, place)),
            Op::Missing(_) => Value::Missing,
            Op::Negate(operand) => self.of_number(operand, term, place, |number| Ok(-number)),
            Op::Not(operand) => on_answer(self.evaluate(operand, place), |truth| Value::Truth(!truth)),
            Op::Arithmetic(operator, sides) => self.arithmetic(*operator, sides, term, place),
            Op::Power(base, halves) => self.of_number(base, term, place, |number| {
                number.power(*halves).ok_or(if number.is_zero() { Cause::DivisionByZero } else { Cause::NegativeRoot })
            }),
            Op::Compare(operands, comparisons) => self.comparison(operands, comparisons, place),
            Op::In(member, labels) => {
                let member = self.operand(member, place);
                if let Value::Label(label) = &*member {
                    Value::Truth(labels.contains(label))
                } else {
                    member.into_owned()
                }
            }
            Op::If(parts) => on_answer(self.evaluate(&parts[0], place), |truth| {
                self.evaluate(&parts[if truth { 1 } else { 2 }], place)
            }),
            Op::IfNone(parts) => {
                let value = self.evaluate(&parts[0], place);
                if let Value::NotApplicable = value { self.evaluate(&parts[1], place) } else { value }
            }
            Op::Ask(question, operand) => self.answer(*question, &self.operand(operand, place)),
            Op::Logic(connective, operands) => self.logic(connective.stops_at(), operands, place),
            Op::Call(function, arguments) => self.call(function, arguments, term, place),
            Op::Reduce(statistic, operands) => self.reduce(statistic, operands, term, place),
            Op::Aggregate(aggregate) => self.aggregate(aggregate, term, place),
            Op::At(to, inner) => self.evaluate(inner, self.moved(*to, place)),
            Op::Clause(clause, inner) => self.clause(clause, inner, place),
        }
    }

    #[inline(never)]
    fn lookup(&self, lookup: &Lookup, place: Place) -> Value {
        self.with_known(&lookup.keys, place, |keys| {
            lookup.find(keys).map_or(Value::NotApplicable, |entry| lookup.entries[entry].1.clone())
        })
    }

    #[inline(never)]
    fn fact(&self, fact: Fact, place: Place) -> Value {
        let (test, label) = (self.test, |label: Option<Label>| label.map_or(Value::NotApplicable, Value::Label));
        match fact {
            Fact::Here(Index::Sample) => label(place.sample().map(Label::Sample)),
            Fact::Here(Index::Fraction) => label(place.fraction().map(Label::Fraction)),
            Fact::Here(Index::Analyte) => {
                label(place.analyte().or_else(|| test.plan.implied_analyte(place.fraction())).map(Label::Analyte))
            }
            Fact::InSample(kind) => {
                Value::Truth(place.sample().is_some_and(|sample| test.samples[sample].kind == kind))
            }
            Fact::Position(table, level) => {
                Value::number(Number::count(test.rows[table][place.rows[level] as usize].number))
            }
            Fact::HasRows(table) => Value::Truth(!test.rows_of(table, place.sample()).is_empty()),
            Fact::UnitsFit(of) => Value::Truth(test.stated_units(of).all(|stated| self.misfit(stated).is_none())),
        }
    }

    /// An oxygen that is not known is no misfit: nor is the value that is corrected to it known.
    pub fn misfit(&self, stated: &StatedUnit) -> Option<Misfit> {
        let variable = &self.test.plan.variables[stated.variable];
        variable.misfit(&stated.unit).or_else(|| {
            let oxygen = self.evaluate(variable.oxygen.as_ref()?, stated.place);
            (oxygen.as_number()? != stated.unit.oxygen()?).then_some(Misfit::Oxygen)
        })
    }

    #[inline(never)]
    fn is_given(&self, reference: Reference, place: Place) -> bool {
        let (test, place) = (self.test, Test::aim(reference, place));
        test.given(reference.variable, place).is_some() && test.exists(test.home(reference.variable, place))
    }

    /// An index that a row does not name stays as it is.
    pub fn moved(&self, to: Move, place: Place) -> Place {
        match to {
            Move::Outer(index) => place.restoring(index),
            Move::Row(level, columns) => columns.into_iter().flatten().fold(place, |there, column| {
                match self.value(column, place.with_row(0, place.rows[level] as usize)) {
                    Value::Label(Label::Sample(run)) => there.with_sample(*run),
                    Value::Label(Label::Fraction(fraction)) => there.with_fraction(*fraction),
                    Value::Label(Label::Analyte(analyte)) => there.with_analyte(*analyte),
                    _ => there,
                }
            }),
        }
    }

    #[inline(never)]
    fn answer(&self, question: Question, value: &Value) -> Value {
        let of_run = |answer: &dyn Fn(usize) -> Value| match value {
            Value::Label(Label::Sample(run)) => answer(*run),
            unknown => unknown.clone(),
        };
        match question {
            Question::Applies if matches!(value, Value::Missing | Value::Fault(_)) => value.clone(),
            Question::Applies | Question::MayApply => Value::Truth(!matches!(value, Value::NotApplicable)),
            Question::Known => Value::Truth(value.is_known()),
            Question::Excluded => of_run(&|run| Value::Truth(self.test.is_excluded(Place::of_sample(run)))),
            Question::Fails => of_run(&|run| Value::Truth(run < self.test.run_count && self.fails(run))),
            Question::Position => of_run(&|run| Value::number(Number::count(run + 1))),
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
    fn clause(&self, clause: &Clause, inner: &Term, place: Place) -> Value {
        let test = self.test;
        match *clause {
            Clause::UnlessGiven(id) => self.given_or_computed(id, inner, place),
            Clause::InRange(id) => match self.evaluate(inner, place) {
                Value::Number(amount) if !test.plan.variables[id].range.holds(&amount.number) => {
                    Value::error(Cause::OutOfRange(Box::new(amount.number)))
                }
                value => value,
            },
            Clause::ZeroUnlessDetected => match self.evaluate(inner, place) {
                Value::Number(amount) if !amount.detection.is_detected() && test.zeroes_non_detects(place) => {
                    Value::Number(Amount { number: Number::ZERO, ..amount })
                }
                value => value,
            },
            Clause::Unflagged => self.evaluate(inner, place).without_detection(),
            Clause::MeasuredAs(table, level, dimension)
                if test.is_in_other_unit(table, place.rows[level], dimension) =>
            {
                Value::NotApplicable
            }
            Clause::MeasuredAs(..) | Clause::Allowance => self.evaluate(inner, place),
            Clause::NeedsEveryRun => match self.evaluate(inner, place) {
                Value::NotApplicable if !self.lacking_runs(inner, place).is_empty() => Value::Missing,
                value => value,
            },
            Clause::IfKnown => {
                Some(self.evaluate(inner, place)).filter(Value::is_known).unwrap_or(Value::NotApplicable)
            }
        }
    }

    #[inline(never)]
    fn comparison(&self, operands: &[Term], comparisons: &[Comparison], place: Place) -> Value {
        if let ([left, right], [comparison]) = (operands, comparisons) {
            let (left, right) = (self.operand(left, place), self.operand(right, place));
            return match left.is_known() && right.is_known() {
                true => Value::Truth(holds(*comparison, &left, &right)),
                false => unknown_of(&left, &right),
            };
        }
        self.with_known(operands, place, |values| {
            let mut links = comparisons.iter().zip(values.windows(2));
            Value::Truth(links.all(|(comparison, pair)| holds(*comparison, &pair[0], &pair[1])))
        })
    }

    #[inline(never)]
    fn arithmetic(&self, operator: Operator, sides: &[Term; 2], term: &Term, place: Place) -> Value {
        let (left, right) = (self.operand(&sides[0], place), self.operand(&sides[1], place));
        let (Value::Number(a), Value::Number(b)) = (&*left, &*right) else { return unknown_of(&left, &right) };
        let number = match operator {
            Operator::Add => &a.number + &b.number,
            Operator::Subtract => &a.number - &b.number,
            Operator::Multiply => &a.number * &b.number,
            _ => match a.number.over(&b.number) {
                Some(quotient) => quotient,
                None => return fault(Cause::DivisionByZero, term),
            },
        };
        if number.is_finite() {
            Value::Number(Amount { number, detection: a.detection | b.detection })
        } else {
            fault(Cause::TooLarge, term)
        }
    }

    #[inline(never)]
    fn of_number(
        &self,
        operand: &Term,
        term: &Term,
        place: Place,
        apply: impl FnOnce(&Number) -> Result<Number, Cause>,
    ) -> Value {
        match &*self.operand(operand, place) {
            Value::Number(amount) => match apply(&amount.number) {
                Ok(number) if number.is_finite() => Value::Number(Amount { number, detection: amount.detection }),
                Ok(_) => fault(Cause::TooLarge, term),
                Err(cause) => fault(cause, term),
            },
            other => other.clone(),
        }
    }

    fn with_known(&self, terms: &[Term], place: Place, apply: impl FnOnce(&[Cow<Value>]) -> Value) -> Value {
        let mut values: SmallVec<[Cow<Value>; 3]> = SmallVec::new();
        let mut is_known = true;
        for term in terms {
            let value = self.operand(term, place);
            is_known &= value.is_known();
            values.push(value);
        }
        if is_known {
            apply(&values)
        } else {
            values.iter().fold(Value::Truth(true), |worst, value| unknown_of(&worst, value))
        }
    }

    #[inline(never)]
    fn call(&self, function: &Function, arguments: &[Term], term: &Term, place: Place) -> Value {
        self.with_known(arguments, place, |values| {
            if let Value::List(items) = &*values[0] {
                self.spend((function.steps)(items.len()));
                if self.is_spent() {
                    return fault(Cause::TooManySteps, term);
                }
            }
            (function.evaluate)(values).unwrap_or_else(|cause| fault(cause, term))
        })
    }

    /// `or` stops at the first that is true, and `and` at the first that is false.
    #[inline(never)]
    fn logic(&self, stops_at: bool, operands: &[Term], place: Place) -> Value {
        let (mut is_missing, mut all_apply, mut some_apply) = (false, true, false);
        for operand in operands {
            match self.evaluate(operand, place) {
                Value::Truth(truth) if truth != stops_at => some_apply = true,
                Value::Missing => is_missing = true,
                Value::NotApplicable => all_apply = false,
                decisive => return decisive,
            }
        }
        match (is_missing, if stops_at { some_apply } else { all_apply }) {
            (true, _) => Value::Missing,
            (false, true) => Value::Truth(!stops_at),
            (false, false) => Value::NotApplicable,
        }
    }
}

#[inline(always)]
fn on_answer(condition: Value, then: impl FnOnce(bool) -> Value) -> Value {
    if let Value::Truth(truth) = condition { then(truth) } else { condition }
}

#[inline]
pub fn holds(comparison: Comparison, left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Number(left), Value::Number(right)) => comparison.holds(left.number.cmp(&right.number)),
        (Value::Label(left), Value::Label(right)) => (left == right) == (comparison == Comparison::Equal),
        _ => (left == right) == (comparison == Comparison::Equal),
    }
}
