//! Formulas that add up, but that hardly anyone means.

use crate::expr::Operator;
use crate::plan::*;
use crate::quantity::{Dimension, Number, Unit};
use crate::source::{Code, Problem, quoted};

pub(super) fn formula_mistakes(plan: &Plan) -> Vec<Problem> {
    let at =
        |term: &Term, message: &str, help: &str| Problem::new(Code::LikelySlip, message, term.expr.span).help(help);
    let parts = || plan.terms().flat_map(Term::all_parts);
    let alone = parts().filter_map(|term| mistake(term).map(|(message, help)| at(term, &message, help)));

    let in_percent = plan.variables.iter().filter(|variable| is_percent(&variable.unit));
    let shares = in_percent.flat_map(|variable| variable.formula.iter().chain(&variable.by_fraction));
    let hundreds = shares.chain(parts().flat_map(compared_with_percent)).filter_map(times_a_hundred).map(|term| {
        at(
            term,
            "this multiplies a percentage by 100",
            "`%` is a unit, so 0.95 is 95 % already: leave the 100 out, or write 2 for 200",
        )
    });

    let sums = plan.terms().flat_map(sums_of_readings).map(|term| {
        let help =
            "temperatures are absolute, so 20 degC and 20 degC make 313 degC: take their `mean`, or add a difference";
        at(term, "this adds two temperature readings", help)
    });
    alone.chain(hundreds).chain(sums).chain(parts().filter_map(|term| bare_step(plan, term))).collect()
}

/// A range such as `below 5`, in a constant that is looked up by a percentage.
fn bare_step(plan: &Plan, term: &Term) -> Option<Problem> {
    let Op::Lookup(lookup) = &term.op else { return None };
    let keys = plan.variables[lookup.constant].entries.iter().flat_map(|(words, _)| words.iter().zip(&lookup.keys));
    let is_bare =
        |word: &str| word.rsplit(' ').next().and_then(|last| last.parse().ok()).is_some_and(|last: f64| last > 1.0);
    let (range, _) = keys.into_iter().find(|(word, key)| is_in_percent(key) && is_bare(word))?;
    let (message, help) = bare_share(range);
    Some(Problem::new(Code::LikelySlip, message, range.span).help(help))
}

fn bare_share(text: &str) -> (String, &'static str) {
    (format!("{} has no `%`, so it is a hundred times that many percent", quoted(text)), "write `%` after it")
}

fn has_a_percentage_as_factor(term: &Term) -> bool {
    match &term.op {
        Op::Arithmetic(Operator::Multiply, sides) => sides.iter().any(has_a_percentage_as_factor),
        op => matches!(op, Op::Variable(_)) && is_in_percent(term),
    }
}

fn is_percent(unit: &Unit) -> bool {
    unit.dimension() == Dimension::NONE && *unit.factor() == Number::decimal(1, -2)
}

fn is_in_percent(term: &Term) -> bool {
    term.unit.as_ref().is_some_and(is_percent)
}

fn is_hundred(term: &Term) -> bool {
    is_bare(term) && number(term) == Some(&Number::integer(100))
}

/// With either sign. A relative percent difference has 200, for the mean of two below the line.
fn makes_percent(term: &Term) -> bool {
    match &term.op {
        Op::Negate(size) => makes_percent(size),
        _ => is_hundred(term) || is_bare(term) && number(term) == Some(&Number::integer(200)),
    }
}

fn is_hundredth(term: &Term) -> bool {
    match &term.op {
        Op::Arithmetic(Operator::Divide, sides) => is_hundred(&sides[1]),
        _ => has_no_unit(term) && number(term) == Some(&Number::decimal(1, -2)),
    }
}

/// The sides of a comparison, or of `within`, of which another is in percent.
fn compared_with_percent(term: &Term) -> &[Term] {
    let sides = match &term.op {
        Op::Compare(sides, _) => &sides[..],
        Op::Call(function, arguments) if function.spreadsheet == Spreadsheet::Within => &arguments[..2],
        _ => &[],
    };
    if sides.iter().any(is_in_percent) { sides } else { &[] }
}

/// The product in which a bare 100 scales this value.
fn times_a_hundred(term: &Term) -> Option<&Term> {
    match &term.op {
        Op::Arithmetic(Operator::Multiply, sides) if sides.iter().any(makes_percent) => Some(term),
        Op::Arithmetic(Operator::Divide, sides) if makes_percent(&sides[0]) || is_hundredth(&sides[1]) => Some(term),
        // A 100 below the line undoes one above it.
        Op::Arithmetic(Operator::Divide, sides) if sides[1].all_parts().any(is_hundred) => None,
        Op::Arithmetic(Operator::Divide, sides) => times_a_hundred(&sides[0]),
        _ => term.parts().into_iter().filter(|part| part.kind.measure().is_some()).find_map(times_a_hundred),
    }
}

/// Each stretch of arithmetic is judged whole, since what is around a sum may make a mean of it.
fn sums_of_readings(formula: &Term) -> impl Iterator<Item = &Term> {
    let is_arithmetic = |term: &&Term| matches!(term.op, Op::Arithmetic(..));
    let adds_two = |term: &Term| matches!(&term.op, Op::Arithmetic(Operator::Add, sides) if sides.iter().all(|side| side.readings().sign().is_gt()));
    let inner = formula.all_parts().filter(move |term| !is_arithmetic(term)).flat_map(Term::parts);
    let stretches = inner.chain([formula]).filter(is_arithmetic);
    // Other arithmetic around a `sum` may make a mean of it.
    let keeps_sums = |term: &&Term| !matches!(term.op, Op::Arithmetic(operator, _) if operator != Operator::Add);
    let mut pending = vec![formula];
    let bare = std::iter::from_fn(move || {
        pending.pop().inspect(|term| pending.extend(Some(*term).filter(keeps_sums).into_iter().flat_map(Term::parts)))
    });
    let added = stretches.filter(move |term| term.readings() > Number::ONE && term.all_parts().any(adds_two));
    added.chain(bare.filter(|term| sums_readings(term)))
}

fn sums_readings(term: &Term) -> bool {
    let is_reading = |value: &&Term| value.readings() >= Number::ONE;
    match &term.op {
        Op::Reduce(statistic, values) if statistic.extent == Extent::Sum => {
            let count = |value: &Term| if matches!(value.kind, Type::List(_)) { 2 } else { 1 };
            values.iter().filter(is_reading).map(count).sum::<usize>() > 1
        }
        // A filter may leave just one.
        Op::Aggregate(aggregate) if aggregate.filter.is_none() => {
            aggregate.statistic().is_some_and(|statistic| statistic.extent == Extent::Sum)
                && aggregate.values.iter().any(|value| is_reading(&value))
        }
        _ => false,
    }
}

/// A step such as a spreadsheet's `ROUND` takes for a number of decimals. Whole things do come in twos and fives.
fn is_number_of_decimals(step: &Term, of: &Term) -> bool {
    let is_count = of.unit.as_ref().is_some_and(Unit::is_count)
        || matches!(&of.op, Op::Aggregate(aggregate) if aggregate.values.is_empty());
    step.is_literal() && !step.is_added && !is_count && matches!(step.text().parse(), Ok(-6..=0 | 2..=6i8))
}

fn has_no_unit(term: &Term) -> bool {
    term.unit.as_ref().is_some_and(|unit| unit.text().is_empty())
}

fn number(term: &Term) -> Option<&Number> {
    term.literal()?.as_number()
}

/// A bare number above 1, which as a share is more than 100 %.
fn is_bare(term: &Term) -> bool {
    has_no_unit(term) && number(term).is_some_and(|number| *number > Number::ONE)
}

fn mistake(term: &Term) -> Option<(String, &'static str)> {
    let bare_share = |bare: &Term| bare_share(bare.text());
    match &term.op {
        Op::Arithmetic(Operator::Add | Operator::Subtract, sides) if sides.iter().any(is_in_percent) => {
            sides.iter().find(|side| is_bare(side)).map(bare_share)
        }
        Op::Call(function, arguments)
            if function.gives == Gives::Same
                && function.takes.last() == Some(&Takes::Step)
                && is_number_of_decimals(&arguments[1], &arguments[0]) =>
        {
            Some((
                format!("{} is a step, not a number of decimals", quoted(arguments[1].text())),
                "for two decimals write `0.01`; if the step is meant, write it with a point, as `5.0`",
            ))
        }
        Op::Arithmetic(Operator::Add, sides) => {
            let is_reading = |side: &Term| side.kind.is_temperature_reading();
            // 460 degR is 255.6 K.
            let is_offset =
                |side: &Term| number(side).is_some_and(|kelvins| [255, 273].contains(&(kelvins.to_f64() as i64)));
            let converts = sides.iter().any(is_reading) && sides.iter().any(is_offset);
            converts.then(|| {
                (
                    "this adds the offset of a temperature scale".to_string(),
                    "every temperature is held as absolute already: leave it out",
                )
            })
        }
        Op::Arithmetic(Operator::Divide, sides) if has_a_percentage_as_factor(&sides[0]) && is_hundred(&sides[1]) => {
            Some((
                "this divides a percentage by 100".to_string(),
                "`%` is a unit, so 95 % is 0.95 already: leave the 100 out",
            ))
        }
        Op::Compare(sides, _)
            if sides.windows(2).any(|pair| pair[0].text() == pair[1].text() && !pair[0].is_literal()) =>
        {
            Some((
                "this compares a value with itself".to_string(),
                "in a row, the place's own are `this_analyte`, `this_fraction` and `this_run`",
            ))
        }
        Op::Compare(sides, _) if sides.iter().any(is_in_percent) => {
            sides.iter().find(|side| is_bare(side)).map(bare_share)
        }
        Op::Call(function, arguments) if function.spreadsheet == Spreadsheet::Within => {
            arguments.last().filter(|share| is_bare(share)).map(bare_share)
        }
        _ => None,
    }
}
