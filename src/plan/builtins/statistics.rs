//! Sums, means, spreads and lines of numbers that are all known.

use crate::plan::{Amount, Cause};
use crate::quantity::Number;

pub(super) fn sum<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> Number {
    let mut numbers = numbers.into_iter();
    numbers.next().map_or(Number::ZERO, |first| numbers.fold(first.clone(), |so_far, next| &so_far + next))
}

pub(super) fn mean(numbers: &[Number]) -> Result<Number, Cause> {
    match numbers {
        [only] => Ok(only.clone()),
        _ => sum(numbers).over(&Number::count(numbers.len())).ok_or(Cause::NothingToAverage),
    }
}

pub(super) fn median(numbers: &[Number]) -> Result<Number, Cause> {
    let mut sorted = numbers.to_vec();
    sorted.sort_unstable();
    mean(sorted.get(numbers.len().saturating_sub(1) / 2..=numbers.len() / 2).unwrap_or_default())
}

pub(super) fn span(numbers: &[Number]) -> Result<Number, Cause> {
    numbers.iter().max().zip(numbers.iter().min()).map(|(most, least)| most - least).ok_or(Cause::NothingToSpan)
}

/// `n Σab − Σa Σb`, which is exact, so that nothing is lost to cancellation.
fn co_spread<'a>(pairs: impl ExactSizeIterator<Item = (&'a Number, &'a Number)> + Clone) -> Number {
    let products = pairs.clone().fold(Number::ZERO, |so_far, (a, b)| &so_far + &(a * b));
    &(&Number::count(pairs.len()) * &products) - &(&sum(pairs.clone().map(|(a, _)| a)) * &sum(pairs.map(|(_, b)| b)))
}

pub(super) fn stdev(numbers: &[Number]) -> Result<Number, Cause> {
    let pairs = Number::count(numbers.len() * numbers.len().saturating_sub(1));
    // Roots are not exact, so the squares of equal ones need not cancel. Their differences do.
    let apart: Vec<Number> = numbers.iter().map(|number| number - &numbers[0]).collect();
    let variance = co_spread(apart.iter().zip(&apart)).abs().over(&pairs);
    variance.and_then(|variance| variance.sqrt()).ok_or(Cause::TooFewForDeviation)
}

const Y: usize = 0;
const X: usize = 1;

fn axis(points: &[Number], axis: usize) -> impl ExactSizeIterator<Item = &Number> + Clone {
    points.chunks_exact(2).map(move |point| &point[axis])
}

fn spread_of(points: &[Number], one: usize, other: usize) -> Number {
    co_spread(axis(points, one).zip(axis(points, other)))
}

pub(super) fn slope(points: &[Number]) -> Result<Number, Cause> {
    spread_of(points, Y, X).over(&spread_of(points, X, X)).ok_or(Cause::TooFewPoints)
}

pub(super) fn intercept(points: &[Number]) -> Result<Number, Cause> {
    let rest = &sum(axis(points, Y)) - &(&slope(points)? * &sum(axis(points, X)));
    rest.over(&Number::count(points.len() / 2)).ok_or(Cause::TooFewPoints)
}

pub(super) fn r_squared(points: &[Number]) -> Result<Number, Cause> {
    (&slope(points)? * &spread_of(points, Y, X)).over(&spread_of(points, Y, Y)).ok_or(Cause::TooFewPoints)
}

/// The largest group of two or more that spans no more than `span`; of equal groups, the one with the latest item.
pub(super) fn agreeing(amounts: &[Amount], span: &Number) -> Vec<Amount> {
    let mut order: Vec<usize> = (0..amounts.len()).collect();
    order.sort_by_key(|&index| &amounts[index].number);
    let group_from = |start: usize| {
        let highest = &amounts[order[start]].number + span;
        &order[start..][..order[start..].partition_point(|&index| amounts[index].number <= highest)]
    };
    let groups: Vec<&[usize]> = (0..order.len()).map(group_from).collect();
    let largest = groups.iter().map(|group| group.len()).max().unwrap_or(0).max(2);
    let latest_first = |group: &&[usize]| {
        let mut members = group.to_vec();
        members.sort_unstable_by(|a, b| b.cmp(a));
        members
    };
    let best = groups.iter().filter(|group| group.len() == largest).map(latest_first).max().unwrap_or_default();
    best.into_iter().rev().map(|index| amounts[index].clone()).collect()
}
