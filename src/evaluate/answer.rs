//! What a condition comes to. Most of a test's formulas are conditions, and this fits in registers where a value does not.

use std::sync::Arc;

use crate::plan::{Fault, Value};

pub enum Answer {
    No,
    Yes,
    Missing,
    NotApplicable,
    Fault(Arc<Fault>),
}

/// A value or an answer. The evaluator is written once, for whichever its caller wants.
pub(super) trait Reply: From<bool> + From<Answer> + From<Value> {
    fn copy_of(value: &Value) -> Self;
    fn is_known(&self) -> bool;
    fn applies(&self) -> bool;
}

impl Reply for Value {
    #[inline(always)]
    fn copy_of(value: &Value) -> Value {
        value.clone()
    }

    #[inline(always)]
    fn is_known(&self) -> bool {
        Value::is_known(self)
    }

    #[inline(always)]
    fn applies(&self) -> bool {
        !matches!(self, Value::NotApplicable)
    }
}

impl Reply for Answer {
    /// Any other known value counts as a yes, which is all that `known` and `applies` ask.
    #[inline(always)]
    fn copy_of(value: &Value) -> Answer {
        match value {
            Value::Truth(false) => Answer::No,
            Value::Truth(true) | Value::Number(_) | Value::Label(_) | Value::List(_) | Value::Text(_) => Answer::Yes,
            Value::Missing => Answer::Missing,
            Value::NotApplicable => Answer::NotApplicable,
            Value::Fault(fault) => Answer::Fault(Arc::clone(fault)),
        }
    }

    #[inline(always)]
    fn is_known(&self) -> bool {
        matches!(self, Answer::No | Answer::Yes)
    }

    #[inline(always)]
    fn applies(&self) -> bool {
        !matches!(self, Answer::NotApplicable)
    }
}

impl From<bool> for Answer {
    #[inline(always)]
    fn from(truth: bool) -> Answer {
        if truth { Answer::Yes } else { Answer::No }
    }
}

impl From<bool> for Value {
    #[inline(always)]
    fn from(truth: bool) -> Value {
        Value::Truth(truth)
    }
}

impl From<Value> for Answer {
    #[inline]
    fn from(value: Value) -> Answer {
        Answer::copy_of(&value)
    }
}

impl From<Answer> for Value {
    #[inline(always)]
    fn from(answer: Answer) -> Value {
        match answer {
            Answer::No => Value::Truth(false),
            Answer::Yes => Value::Truth(true),
            Answer::Missing => Value::Missing,
            Answer::NotApplicable => Value::NotApplicable,
            Answer::Fault(fault) => Value::Fault(fault),
        }
    }
}
