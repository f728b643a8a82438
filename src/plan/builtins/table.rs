//! Every function and aggregate: its name, signature, evaluation, spreadsheet formula and direction.

use std::borrow::Cow;

use super::definition::{Direction::*, Extent::*, *};
use super::statistics;
use crate::plan::{Amount, Cause, Question, Side, Value};
use crate::quantity::Number;

pub fn builtin(name: &str) -> Option<&'static Builtin> {
    BUILTINS.iter().find(|builtin| builtin.name() == name)
}

pub static BUILTINS: &[Builtin] = &[
    Builtin::Form("if", "if(condition, a, b)", Form::If),
    Builtin::Form("if_none", "if_none(x, other)", Form::IfNone),
    Builtin::Form("sqrt", "sqrt(x)", Form::Sqrt),
    Builtin::Form("given", "given(name)", Form::Given),
    Builtin::Form("missing", "missing(name)", Form::Missing),
    Builtin::Form("computed", "computed(name)", Form::Computed),
    Builtin::Form("measured_as", "measured_as(x, 1 ug/L)", Form::MeasuredAs),
    Builtin::Form("applies", "applies(x)", Form::Ask(Question::Applies)),
    Builtin::Form("known", "known(x)", Form::Ask(Question::Known)),
    Builtin::Form("excluded", "excluded(this_run)", Form::AskOfRun(Question::Excluded)),
    Builtin::Form("fails", "fails(this_run)", Form::AskOfRun(Question::Fails)),
    Builtin::Form("position", "position(TABLE)", Form::Position),
    Builtin::Form("outer", "outer(x)", Form::Outer),
    Builtin::Form("of_row", "of_row(x)", Form::OfRow),
    Builtin::Form("first", "first(x over DOMAIN where condition)", Form::First(None)),
    Builtin::Form("previous", "previous(x where condition)", Form::First(Some(Side::Before))),
    Builtin::Form("next", "next(x where condition)", Form::First(Some(Side::After))),
    Builtin::Form("allowance", "allowance(blank_caps)", Form::Allowance),
    Builtin::Form("any", "any(x over DOMAIN)", Form::Any),
    Builtin::Form("all", "all(x over DOMAIN)", Form::All),
    Builtin::Function(&Function {
        name: "abs",
        usage: "abs(x)",
        evaluate: |arguments| changed(arguments, |number| Ok(number.abs())),
        spreadsheet: Spreadsheet::Template("ABS({0})"),
        extent: NotNegative,
        ..FUNCTION
    }),
    Builtin::Function(&Function {
        name: "exp",
        usage: "exp(x)",
        takes: &[Takes::Plain],
        gives: Gives::Plain,
        evaluate: |arguments| changed(arguments, |number| Ok(Number::approximate(number.to_f64().exp()))),
        can_fail: true,
        spreadsheet: Spreadsheet::Template("EXP({0})"),
        direction: Rises,
        extent: NotNegative,
        ..FUNCTION
    }),
    Builtin::Function(&Function {
        name: "ln",
        usage: "ln(x)",
        takes: &[Takes::Plain],
        gives: Gives::Plain,
        evaluate: |arguments| {
            changed(arguments, |number| match number.sign().is_gt() {
                true => Ok(Number::approximate(number.to_f64().ln())),
                false => Err(Cause::Logarithm),
            })
        },
        can_fail: true,
        spreadsheet: Spreadsheet::Template("LN({0})"),
        direction: Rises,
        ..FUNCTION
    }),
    Builtin::Function(&Function {
        name: "round",
        usage: "round(x, 0.1 mg)",
        evaluate: |arguments| in_steps(arguments, Number::nearest_whole),
        spreadsheet: Spreadsheet::Template("IF(MOD(ROUND({0}/{1},9),1)=0.5,2*ROUND({0}/{1}/2,0),ROUND({0}/{1},0))*{1}"),
        ..FLOOR
    }),
    Builtin::Function(&FLOOR),
    Builtin::Function(&Function {
        name: "ceiling",
        usage: "ceiling(x, 0.1 mg)",
        evaluate: |arguments| in_steps(arguments, |steps| -&(-steps).floor()),
        spreadsheet: Spreadsheet::Template("-INT(-ROUND({0}/{1},9))*{1}"),
        ..FLOOR
    }),
    Builtin::Function(&Function {
        name: "mod",
        usage: "mod(x, 10)",
        evaluate: |arguments| in_steps(arguments, |steps| steps - &steps.floor()),
        spreadsheet: Spreadsheet::Template("ROUND({0}-INT(ROUND({0}/{1},9))*{1},11-INT(LOG10(ABS({1}))))"),
        gives: Gives::Distance,
        direction: Unknown,
        ..FLOOR
    }),
    Builtin::Function(&Function {
        name: "within",
        usage: "within(x, target, 15 %)",
        takes: &[Takes::NumberOrList, Takes::Like, Takes::Plain],
        gives: Gives::Answer,
        evaluate: |arguments| {
            let (target, share) = (number(&arguments[1]), number(&arguments[2]));
            let allowed = (target * share).abs();
            Ok(Value::Truth(arguments[0].amounts().iter().all(|amount| (&amount.number - target).abs() <= allowed)))
        },
        spreadsheet: Spreadsheet::Within,
        direction: Loosens,
        ..FUNCTION
    }),
    Builtin::Function(&Function {
        name: "last",
        usage: "last(list, 2)",
        takes: &[Takes::List, Takes::Count],
        evaluate: |arguments| {
            let amounts = arguments[0].amounts();
            let start = amounts.len().checked_sub(number(&arguments[1]).to_f64() as usize);
            Ok(start.map_or(Value::Missing, |start| Value::List(amounts[start..].into())))
        },
        spreadsheet: Spreadsheet::Last,
        extent: Among,
        ..FUNCTION
    }),
    Builtin::Function(&Function {
        name: "agreeing",
        usage: "agreeing(list, 0.05 mL)",
        takes: &[Takes::List, Takes::Distance],
        evaluate: |arguments| {
            Ok(Value::List(statistics::agreeing(arguments[0].amounts(), number(&arguments[1])).into()))
        },
        steps: |length| length + length.saturating_pow(2) / 16,
        spreadsheet: Spreadsheet::Agreeing,
        extent: Among,
        ..FUNCTION
    }),
    Builtin::Function(&Function {
        name: "detected",
        usage: "detected(x)",
        takes: &[Takes::NumberOrList],
        gives: Gives::Answer,
        evaluate: |arguments| Ok(Value::Truth(arguments[0].detection().is_detected())),
        spreadsheet: Spreadsheet::Detected,
        ..FUNCTION
    }),
    Builtin::Function(&Function {
        name: "fully_detected",
        usage: "fully_detected(x)",
        takes: &[Takes::NumberOrList],
        gives: Gives::Answer,
        evaluate: |arguments| Ok(Value::Truth(arguments[0].detection().is_fully_detected())),
        spreadsheet: Spreadsheet::FullyDetected,
        ..FUNCTION
    }),
    Builtin::Statistic(&SUM),
    Builtin::Statistic(&TOTAL),
    Builtin::Statistic(&MEAN),
    Builtin::Statistic(&Statistic {
        name: "median",
        evaluate: statistics::median,
        spreadsheet: Reduction::Call("MEDIAN"),
        ..MEAN
    }),
    Builtin::Statistic(&MIN),
    Builtin::Statistic(&MAX),
    Builtin::Statistic(&Statistic {
        name: "stdev",
        evaluate: statistics::stdev,
        can_fail: true,
        spreadsheet: Reduction::Call("STDEV"),
        ..SPREAD
    }),
    Builtin::Statistic(&SPREAD),
    Builtin::Statistic(&COUNT),
    Builtin::Statistic(&LINE),
    Builtin::Statistic(&Statistic {
        name: "intercept",
        gives: Gives::Same,
        evaluate: statistics::intercept,
        spreadsheet: Reduction::Call("INTERCEPT"),
        ..LINE
    }),
    Builtin::Statistic(&Statistic {
        name: "r_squared",
        gives: Gives::Plain,
        evaluate: statistics::r_squared,
        spreadsheet: Reduction::Call("RSQ"),
        extent: NotNegative,
        ..LINE
    }),
];

/// What a function is unless its row says otherwise.
const FUNCTION: Function = Function {
    name: "",
    usage: "",
    takes: &[Takes::Number],
    gives: Gives::Same,
    evaluate: |arguments| Ok(arguments[0].clone().into_owned()),
    steps: |length| length,
    can_fail: false,
    spreadsheet: Spreadsheet::Template("{0}"),
    direction: Unknown,
    extent: Anywhere,
};

const FLOOR: Function = Function {
    name: "floor",
    usage: "floor(x, 0.1 mg)",
    takes: &[Takes::Number, Takes::Step],
    evaluate: |arguments| in_steps(arguments, Number::floor),
    can_fail: true,
    spreadsheet: Spreadsheet::Template("INT(ROUND({0}/{1},9))*{1}"),
    direction: Rises,
    ..FUNCTION
};

pub const MEAN: Statistic = Statistic {
    name: "mean",
    of_points: false,
    gives: Gives::Same,
    evaluate: statistics::mean,
    can_fail: false,
    of_nothing: OfNothing::NoValue,
    spreadsheet: Reduction::Call("AVERAGE"),
    direction: Rises,
    extent: Among,
};

pub const SUM: Statistic = Statistic {
    name: "sum",
    evaluate: |numbers| Ok(statistics::sum(numbers)),
    of_nothing: OfNothing::Zero,
    spreadsheet: Reduction::Call("SUM"),
    extent: Sum,
    ..MEAN
};

pub const TOTAL: Statistic = Statistic { name: "total", of_nothing: OfNothing::Skips, ..SUM };

pub const MIN: Statistic = Statistic {
    name: "min",
    evaluate: |numbers| numbers.iter().min().cloned().ok_or(Cause::NothingToChoose),
    spreadsheet: Reduction::Call("MIN"),
    extent: Least,
    ..MEAN
};

pub const MAX: Statistic = Statistic {
    name: "max",
    evaluate: |numbers| numbers.iter().rev().max().cloned().ok_or(Cause::NothingToChoose),
    spreadsheet: Reduction::Call("MAX"),
    extent: Greatest,
    ..MEAN
};

pub const COUNT: Statistic = Statistic {
    name: "count",
    gives: Gives::Count,
    evaluate: |numbers| Ok(Number::count(numbers.len())),
    of_nothing: OfNothing::Zero,
    spreadsheet: Reduction::Call("COUNT"),
    ..SPREAD
};

const SPREAD: Statistic = Statistic {
    name: "span",
    gives: Gives::Distance,
    evaluate: statistics::span,
    spreadsheet: Reduction::Difference("MAX", "MIN"),
    direction: Unknown,
    extent: NotNegative,
    ..MEAN
};

const LINE: Statistic = Statistic {
    name: "slope",
    of_points: true,
    gives: Gives::Ratio,
    evaluate: statistics::slope,
    can_fail: true,
    spreadsheet: Reduction::Call("SLOPE"),
    direction: Unknown,
    extent: Anywhere,
    ..MEAN
};

/// The signature has made sure that it is one.
fn number(value: &Value) -> &Number {
    static ZERO: Number = Number::ZERO;
    value.as_number().unwrap_or(&ZERO)
}

/// The first argument with another number, and the same detection flag.
fn changed(arguments: &[Cow<Value>], change: impl FnOnce(&Number) -> Result<Number, Cause>) -> Result<Value, Cause> {
    let number = Some(change(number(&arguments[0]))?).filter(Number::is_finite).ok_or(Cause::TooLarge)?;
    Ok(Value::Number(Amount { number, detection: arguments[0].detection() }))
}

/// The first argument, changed as a number of steps of the second.
fn in_steps(arguments: &[Cow<Value>], change: fn(&Number) -> Number) -> Result<Value, Cause> {
    let step = number(&arguments[1]);
    changed(arguments, |number| Ok(&change(&without_noise(number.over(step).ok_or(Cause::DivisionByZero)?)) * step))
}

/// A root or a logarithm that misses a whole or a half only in its last digits is on it, lest noise cost a whole step.
fn without_noise(steps: Number) -> Number {
    if steps.is_exact() {
        return steps;
    }
    let nearest = &(&steps + &steps).nearest_whole() * &Number::decimal(5, -1);
    let noise = (steps.to_f64().abs() * 1e-13).min(1e-9);
    if (&steps - &nearest).to_f64().abs() <= noise { nearest } else { steps }
}
