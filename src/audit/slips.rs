//! Formulas that add up, but that hardly anyone means.

use crate::expr::Operator;
use crate::plan::*;
use crate::quantity::Number;
use crate::source::{Code, Problem, quoted};

pub(super) fn slips(plan: &Plan) -> Vec<Problem> {
    let problem = |term: &Term| {
        slip(term).map(|(message, help)| Problem::new(Code::LikelySlip, message, term.expr.span).help(help))
    };
    plan.terms().flat_map(Term::all_parts).filter_map(problem).collect()
}

fn number(term: &Term) -> Option<&Number> {
    term.literal()?.as_number()
}

/// A bare number above 1, which as a share is more than 100 %.
fn is_bare(term: &Term) -> bool {
    term.unit.as_ref().is_some_and(|unit| unit.text().is_empty())
        && number(term).is_some_and(|number| *number > Number::ONE)
}

fn slip(term: &Term) -> Option<(String, &'static str)> {
    let bare_share = |bare: &Term| {
        (
            format!("{} has no `%`, so it is a hundred times that many percent", quoted(bare.text())),
            "write `%` after it",
        )
    };
    match &term.op {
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
        Op::Compare(sides, _)
            if sides.windows(2).any(|pair| pair[0].text() == pair[1].text() && !pair[0].is_literal()) =>
        {
            Some((
                "this compares a value with itself".to_string(),
                "in a row, the place's own are `this_analyte`, `this_fraction` and `this_run`",
            ))
        }
        Op::Compare(sides, _) if sides.iter().any(|side| side.unit.as_ref().is_some_and(|unit| unit.text() == "%")) => {
            sides.iter().find(|side| is_bare(side)).map(bare_share)
        }
        Op::Call(function, arguments) if function.spreadsheet == Spreadsheet::Within => {
            arguments.last().filter(|share| is_bare(share)).map(bare_share)
        }
        _ => None,
    }
}
