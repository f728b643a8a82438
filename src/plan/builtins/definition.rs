//! What a row of the table says of a function or an aggregate.

use std::borrow::Cow;

use crate::plan::{Amount, Cause, Question, Side, Value};
use crate::quantity::{Detection, Number};

pub enum Builtin {
    Function(&'static Function),
    Statistic(&'static Statistic),
    /// It decides for itself which of its arguments are evaluated, and where. So it has a node of its own in the tree.
    Form(&'static str, &'static str, Form),
}

/// It is applied only once all its arguments are known.
#[derive(Debug)]
pub struct Function {
    pub name: &'static str,
    pub usage: &'static str,
    pub takes: &'static [Takes],
    pub gives: Gives,
    pub evaluate: fn(&[Cow<Value>]) -> Result<Value, Cause>,
    /// The steps that it costs, by the length of its first argument.
    pub steps: fn(usize) -> usize,
    pub can_fail: bool,
    pub spreadsheet: Spreadsheet,
    pub direction: Direction,
    pub extent: Extent,
}

/// One number from many: from several values, a list, or the items of a domain.
#[derive(Debug)]
pub struct Statistic {
    pub name: &'static str,
    /// It takes `y` and `x` in turns.
    pub of_points: bool,
    pub gives: Gives,
    pub evaluate: fn(&[Number]) -> Result<Number, Cause>,
    /// Even where it has a number to work on.
    pub can_fail: bool,
    pub of_nothing: OfNothing,
    pub spreadsheet: Reduction,
    pub direction: Direction,
    pub extent: Extent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    If,
    IfNone,
    Sqrt,
    Given,
    Missing,
    Computed,
    MeasuredAs,
    Ask(Question),
    AskOfRun(Question),
    Position,
    Outer,
    OfRow,
    First(Option<Side>),
    Allowance,
    Any,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Number,
    /// A number with no dimension.
    Plain,
    List,
    NumberOrList,
    /// A number that can be compared with the first argument.
    Like,
    /// A distance between two values of the first argument.
    Distance,
    /// The same, which a plain number may leave out as 1. It cannot be a step between temperature readings.
    Step,
    /// A whole number, written out.
    Count,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gives {
    /// What its first argument is; for a statistic, one such number.
    Same,
    /// A distance between two such numbers.
    Distance,
    /// `y` per `x`.
    Ratio,
    Plain,
    Count,
    Answer,
}

/// What a statistic makes of values that do not apply, and of there being none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OfNothing {
    Zero,
    /// It passes over any operand that does not apply, and applies if another does.
    Skips,
    NoValue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spreadsheet {
    /// `{0}` and `{1}` stand for the arguments, in one unit.
    Template(&'static str),
    // A spreadsheet has no lists and no detection flags, so these take cells of their own.
    Within,
    Last,
    Agreeing,
    Detected,
    FullyDetected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    Call(&'static str),
    /// The first less the second.
    Difference(&'static str, &'static str),
}

/// How the result moves with the arguments. `diff` tells stricter from looser by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// It never falls as the first rises.
    Rises,
    /// It never turns false as the last rises.
    Loosens,
    Unknown,
}

/// Where the result lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Anywhere,
    NotNegative,
    /// It is not negative if they are not.
    Sum,
    /// Between the least and the greatest of them.
    Among,
    Least,
    Greatest,
}

impl Builtin {
    pub fn name(&self) -> &'static str {
        match self {
            Builtin::Function(function) => function.name,
            Builtin::Statistic(statistic) => statistic.name,
            Builtin::Form(name, ..) => name,
        }
    }
}

impl Statistic {
    /// It is one of its operands, so that one can say which decided.
    pub fn chooses(&self) -> bool {
        matches!(self.extent, Extent::Least | Extent::Greatest)
    }

    #[inline]
    pub fn apply(&self, numbers: &[Number], detection: Detection) -> Result<Amount, Cause> {
        let number = Some((self.evaluate)(numbers)?).filter(Number::is_finite).ok_or(Cause::TooLarge)?;
        Ok(Amount { number, detection: if self.gives == Gives::Count { Detection::NONE } else { detection } })
    }

    pub fn of(&self, amounts: &[Amount]) -> Result<Amount, Cause> {
        let numbers: Vec<Number> = amounts.iter().map(|amount| amount.number.clone()).collect();
        self.apply(&numbers, amounts.iter().fold(Detection::NONE, |so_far, amount| so_far | amount.detection))
    }
}
