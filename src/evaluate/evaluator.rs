//! The value of a formula at a place, given the values of the variables that it reads.

use std::borrow::Cow;
use std::cell::Cell;

use super::answer::{Answer, Reply};
use crate::dataset::Test;
use crate::expr::Operator;
use crate::plan::*;
use crate::quantity::{Detection, Number};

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
        self.steps.set(self.steps.get().wrapping_add(steps as u64));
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

    #[inline(always)]
    pub(super) fn read(&self, reference: &Reference, place: &Place) -> &'a Value {
        self.test.slot_named(reference, place).map_or(&NOT_APPLICABLE, |slot| &self.values[slot])
    }

    /// Most operands are names and literals, which need no copy.
    #[inline(always)]
    pub(super) fn operand<'t>(&self, term: &'t Term, place: &Place) -> Cow<'t, Value>
    where
        'a: 't,
    {
        if let Op::Variable(reference) = &term.op {
            Cow::Borrowed(self.read(reference, place))
        } else if let Op::Literal(value) = &term.op {
            Cow::Borrowed(value)
        } else {
            Cow::Owned(self.reply(term, place))
        }
    }

    #[inline]
    pub fn evaluate(&self, term: &Term, place: Place) -> Value {
        self.reply(term, &place)
    }

    /// The same for a condition.
    #[inline]
    pub fn decide(&self, condition: &Term, place: &Place) -> Answer {
        self.reply(condition, place)
    }

    /// Each larger operation has a function of its own, so that the frequent ones do not pay for its stack frame.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn reply<R: Reply>(&self, term: &Term, place: &Place) -> R {
        self.spend(1);
        match &term.op {
            Op::Literal(value) => R::copy_of(value),
            Op::Variable(reference) => R::copy_of(self.read(reference, place)),
            Op::CapPart(part) => R::copy_of(self.cap_part(*part, place)),
            Op::Lookup(lookup) => self.lookup(lookup, place),
            Op::Fact(fact) => self.fact(*fact, place),
            Op::Given(reference) => {
                (self.test.is_given_anywhere(reference.variable) && self.is_given(reference, place)).into()
            }
            Op::Computed(reference) => {
                self.apart(|| self.by_own_inputs(reference.variable, Test::aim(*reference, *place)))
            }
            Op::Missing(_) => Answer::Missing.into(),
            Op::Negate(operand) => self.apart(|| self.of_number(operand, term, place, |number| Ok(-number))),
            Op::Not(operand) => self.not(operand, place).into(),
            Op::Arithmetic(operator, sides) => self.arithmetic(*operator, sides, term, place),
            Op::Power(base, halves) => self.apart(|| {
                self.of_number(base, term, place, |number| {
                    number.power(*halves).ok_or(if number.is_zero() {
                        Cause::DivisionByZero
                    } else {
                        Cause::NegativeRoot
                    })
                })
            }),
            Op::Compare(operands, comparisons) => self.comparison(operands, comparisons, place).into(),
            Op::In(member, labels) => self.membership(member, labels, place).into(),
            Op::If(parts) => match self.decide(&parts[0], place) {
                Answer::Yes => self.reply(&parts[1], place),
                Answer::No => self.reply(&parts[2], place),
                unknown @ (Answer::Missing | Answer::NotApplicable | Answer::Fault(_)) => unknown.into(),
            },
            Op::IfNone(parts) => self.if_none(parts, place),
            Op::Ask(question, operand) => self.ask(*question, operand, place),
            Op::Logic(connective, operands) => self.logic(connective.stops_at(), operands, place).into(),
            Op::Call(function, arguments) => self.call(function, arguments, term, place),
            Op::Reduce(statistic, operands) => self.apart(|| self.reduce(statistic, operands, term, place)),
            Op::Aggregate(aggregate) => self.aggregate(aggregate, term, place),
            Op::At(to, inner) => self.at(to, inner, place),
            Op::Clause(clause, inner) => self.clause(clause, inner, place),
        }
    }

    /// Keeps a value out of its caller's stack frame.
    #[inline(never)]
    pub(super) fn apart<R: Reply>(&self, value: impl FnOnce() -> Value) -> R {
        value().into()
    }

    #[inline(never)]
    fn cap_part(&self, part: CapPart, place: &Place) -> &'a Value {
        place.cap.map_or(&NOT_APPLICABLE, |cap| self.value(self.test.plan.caps[usize::from(cap)].part(part), *place))
    }

    #[inline(never)]
    fn if_none<R: Reply>(&self, [first, other]: &[Term; 2], place: &Place) -> R {
        let reply: R = self.reply(first, place);
        if reply.applies() { reply } else { self.reply(other, place) }
    }

    #[inline(never)]
    fn at<R: Reply>(&self, to: &Move, inner: &Term, place: &Place) -> R {
        self.reply(inner, &self.moved(*to, *place))
    }

    #[inline(never)]
    fn lookup<R: Reply>(&self, lookup: &Lookup, place: &Place) -> R {
        self.with_known(&lookup.keys, place, |keys| {
            R::copy_of(lookup.find(keys).map_or(&NOT_APPLICABLE, |entry| &lookup.entries[entry].1))
        })
    }

    /// The place's own run, fraction or analyte.
    #[inline(always)]
    pub(super) fn here(&self, index: Index, place: &Place) -> Option<Label> {
        match index {
            Index::Sample => place.sample().map(Label::Sample),
            Index::Fraction => place.fraction().map(Label::Fraction),
            Index::Analyte => {
                place.analyte().or_else(|| self.test.plan.implied_analyte(place.fraction())).map(Label::Analyte)
            }
        }
    }

    #[inline(never)]
    fn fact<R: Reply>(&self, fact: Fact, place: &Place) -> R {
        let test = self.test;
        match fact {
            Fact::Here(index) => self.here(index, place).map_or(Value::NotApplicable, Value::Label).into(),
            Fact::InSample(kind) => place.sample().is_some_and(|sample| test.samples[sample].kind == kind).into(),
            Fact::Position(table, level) => {
                Value::number(Number::count(test.rows[table][place.rows[level] as usize].number)).into()
            }
            Fact::HasRows(table) => (!test.rows_of(table, place.sample()).is_empty()).into(),
            Fact::UnitsFit(of) => self.units_fit(of).into(),
        }
    }

    #[inline(never)]
    fn clause<R: Reply>(&self, clause: &Clause, inner: &Term, place: &Place) -> R {
        let test = self.test;
        match *clause {
            Clause::UnlessGiven(id) => self.given_or_computed(id, inner, place).into(),
            Clause::InRange(id) => self.amended(inner, place, |value| {
                if let Value::Number(amount) = value
                    && !test.plan.variables[id].range.holds(&amount.number)
                {
                    *value = Value::error(Cause::OutOfRange(Box::new(amount.number.clone())));
                }
            }),
            Clause::ZeroUnlessDetected => self.amended(inner, place, |value| {
                if let Value::Number(amount) = value
                    && !amount.detection.is_detected()
                    && test.zeroes_non_detects(*place)
                {
                    amount.number = Number::ZERO;
                }
            }),
            Clause::Unflagged => self.amended(inner, place, |value| {
                if let Value::Number(amount) = value {
                    amount.detection = Detection::NONE;
                }
            }),
            Clause::MeasuredAs(table, level, dimension)
                if test.is_in_other_unit(table, place.rows[level], dimension) =>
            {
                Answer::NotApplicable.into()
            }
            Clause::MeasuredAs(..) | Clause::Allowance => self.reply(inner, place),
            Clause::NeedsEveryRun => match self.reply::<R>(inner, place) {
                reply if reply.applies() || self.lacking_runs(inner, *place).is_empty() => reply,
                _ => Answer::Missing.into(),
            },
            Clause::Demanded => self.apart(|| self.demanded(inner, *place)),
            Clause::IfKnown => match self.reply::<R>(inner, place) {
                reply if reply.is_known() => reply,
                _ => Answer::NotApplicable.into(),
            },
        }
    }

    #[inline(always)]
    fn amended<R: Reply>(&self, inner: &Term, place: &Place, amend: impl FnOnce(&mut Value)) -> R {
        let mut value = self.reply(inner, place);
        amend(&mut value);
        value.into()
    }

    #[inline(always)]
    pub(super) fn with_known<R: Reply>(&self, terms: &[Term], place: &Place, apply: impl Fn(&[Cow<Value>]) -> R) -> R {
        let unless_unknown = |values: &[Cow<Value>]| match values.iter().all(|value| value.is_known()) {
            true => apply(values),
            false => values.iter().fold(Value::Truth(true), |worst, value| unknown_of(&worst, value)).into(),
        };
        match terms {
            [only] => unless_unknown(&[self.operand(only, place)]),
            [a, b] => unless_unknown(&[self.operand(a, place), self.operand(b, place)]),
            [a, b, c] => unless_unknown(&[self.operand(a, place), self.operand(b, place), self.operand(c, place)]),
            _ => unless_unknown(&terms.iter().map(|term| self.operand(term, place)).collect::<Vec<_>>()),
        }
    }

    #[inline(never)]
    fn call<R: Reply>(&self, function: &Function, arguments: &[Term], term: &Term, place: &Place) -> R {
        self.with_known(arguments, place, |values| {
            if let Value::List(items) = &*values[0] {
                self.spend((function.steps)(items.len()));
                if self.is_spent() {
                    return fault(Cause::TooManySteps, term).into();
                }
            }
            (function.evaluate)(values).unwrap_or_else(|cause| fault(cause, term)).into()
        })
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
    fn arithmetic<R: Reply>(&self, operator: Operator, sides: &[Term; 2], term: &Term, place: &Place) -> R {
        let (left, right) = (self.operand(&sides[0], place), self.operand(&sides[1], place));
        let (Value::Number(a), Value::Number(b)) = (&*left, &*right) else { return unknown_of(&left, &right).into() };
        let number = match operator {
            Operator::Add => &a.number + &b.number,
            Operator::Subtract => &a.number - &b.number,
            Operator::Multiply => &a.number * &b.number,
            _ => match a.number.over(&b.number) {
                Some(quotient) => quotient,
                None => return fault(Cause::DivisionByZero, term).into(),
            },
        };
        if number.is_finite() {
            Value::Number(Amount { number, detection: a.detection | b.detection }).into()
        } else {
            fault(Cause::TooLarge, term).into()
        }
    }

    fn of_number(
        &self,
        operand: &Term,
        term: &Term,
        place: &Place,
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
}
