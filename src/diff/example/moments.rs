//! The dates and clock times that the search for an example tries.

use super::inputs::Leaf;
use crate::plan::Variable;
use crate::quantity::{DAY, Dimension, Number, Unit, Written};

/// Dates are made up from this one on.
const FIRST_DATE: &str = "2020-01-01";
const DAYS: [i64; 9] = [1, 2, 5, 10, 20, 50, 100, 1000, 10_000];
const HOURS: [i64; 6] = [1, 2, 3, 6, 9, 12];

/// A date is counted in days and a clock time in hours, so that a round number is a round moment.
fn step(dimension: Dimension) -> Number {
    if dimension == Dimension::CLOCK { Number::integer(3600) } else { DAY }
}

fn in_steps(seconds: &Number, dimension: Dimension) -> Number {
    seconds.over(&step(dimension)).unwrap_or(Number::ZERO)
}

/// From a number of steps.
pub fn spelt(steps: &Number, dimension: Dimension) -> String {
    Unit::of_moments(dimension).digits(&(steps * &step(dimension)), 15)
}

/// So many steps into the variable's range.
pub fn made_up(variable: &Variable, steps: i64) -> Option<String> {
    let (dimension, range) = (variable.unit.dimension(), &variable.range);
    let usual = if dimension == Dimension::CLOCK { Number::ZERO } else { Written::moment(FIRST_DATE)?.base() };
    let bounds = [&range.min, &range.above, &range.max].into_iter().flatten().map(|bound| bound.value.clone());
    let later = |start: Number| [&start + &(&Number::integer(steps) * &step(dimension)), start];
    let found = [usual].into_iter().chain(bounds).flat_map(later).find(|moment| range.holds(moment))?;
    Some(spelt(&in_steps(&found, dimension), dimension))
}

/// In steps: its own value, and what to try in its place. A rule holds a moment against another, or against one that it
/// names, and often with a duration that it names between the two.
pub fn candidates(own: &Written, leaves: &[Leaf], thresholds: &[(Dimension, Number)]) -> (Number, Vec<Number>) {
    const MOST: usize = 4;
    let dimension = own.dimension();
    let named = |wanted| thresholds.iter().filter(move |(own, _)| *own == wanted).map(|(_, number)| number.clone());
    let others = leaves.iter().filter_map(|leaf| Written::moment(&leaf.text));
    let others = others.filter(|other| other.dimension() == dimension).map(|other| other.base());
    let durations: Vec<Number> = named(Dimension::TIME).take(MOST).chain([Number::ZERO]).collect();
    let mut found = Vec::new();
    for anchor in others.take(MOST).chain(named(dimension).take(MOST)) {
        found.extend(durations.iter().flat_map(|duration| [&anchor + duration, &anchor - duration]));
    }
    let round: &[i64] = if dimension == Dimension::CLOCK { &HOURS } else { &DAYS };
    let round = round.iter().flat_map(|&steps| [steps, -steps]).chain([0]);
    found.extend(round.map(|steps| &own.base() + &(&Number::integer(steps) * &step(dimension))));
    let on_the_clock = |seconds: &Number| match seconds.over(&DAY).filter(|_| dimension == Dimension::CLOCK) {
        Some(days) => seconds - &(&days.floor() * &DAY),
        None => seconds.clone(),
    };
    (in_steps(&own.base(), dimension), found.iter().map(|found| in_steps(&on_the_clock(found), dimension)).collect())
}
