//! From the seeds to inputs on which two versions of a rule differ, by changing one value at a time.

use std::collections::VecDeque;

use super::inputs::{changed, leaves, respelt, with_leaf, without};
use super::moments;
use super::seeds::{alternatives, thresholds};
use super::trial::{Answers, Contrast, Trial, contrast, kinds};
use crate::document::Node;
use crate::quantity::{Dimension, Number, Unit, Written};

/// Sets of inputs that are tried around the small seeds of one rule, and around its large ones.
const AROUND_SEEDS: [usize; 2] = [500, 150];
/// Powers of ten by which all of a seed's numbers are moved together.
const SCALES: [i32; 4] = [1, 2, -1, -2];
/// Powers of ten that one number is moved, up and down.
const DECADES: i32 = 2;
/// Halvings of the gap between two numbers that give different answers.
const HALVINGS: usize = 24;
/// Of the numbers that a rule names, those that are tried for one value.
const THRESHOLDS: usize = 16;
/// These say where the rule is evaluated, which a reader needs even if the first place would do.
const PLACES: [&str; 4] = ["fraction", "analyte", "category", "sample_kind"];

pub struct Search<'a> {
    trial: &'a Trial<'a>,
    thresholds: Vec<(Dimension, Number)>,
    /// The trials that are left for the whole comparison, and for the seeds in hand.
    in_all: &'a mut usize,
    left: usize,
    best: Option<(Node, Answers)>,
}

impl<'a> Search<'a> {
    pub fn new(trial: &'a Trial<'a>, trials: &'a mut usize) -> Search<'a> {
        Search { trial, thresholds: thresholds(trial), in_all: trials, left: 0, best: None }
    }

    /// The answers are those of the very inputs that are returned.
    pub fn run(mut self, seeds: [Vec<Node>; 2]) -> Option<(Node, Answers)> {
        for (seeds, allowed) in seeds.into_iter().zip(AROUND_SEEDS) {
            // The seeds themselves are tried however many changes came before.
            self.left = seeds.len() + allowed.min(*self.in_all);
            let mut starts: VecDeque<_> =
                seeds.into_iter().filter_map(|seed| self.attempt(&seed).map(|answers| (seed, answers))).collect();
            let mut met: Vec<_> = starts.iter().map(|(_, answers)| kinds(answers)).collect();
            for (seed, _) in starts.iter().take(4) {
                SCALES.into_iter().for_each(|power| drop(self.attempt(&scaled(seed, power))));
            }
            while let Some((start, _)) = starts.pop_front().filter(|_| !self.is_over()) {
                for (other, answers) in self.vary_words(&start) {
                    // A word that makes the rule apply opens a way that the seeds did not.
                    if !met.contains(&kinds(&answers)) {
                        met.push(kinds(&answers));
                        starts.push_front((other, answers));
                    }
                }
                let leaves = leaves(&start);
                for (index, leaf) in leaves.iter().enumerate() {
                    leaf.quantity().iter().for_each(|written| self.vary_number(&start, index, written));
                    if let Some(moment) = Written::moment(&leaf.text) {
                        let (own, others) = moments::candidates(&moment, &leaves, &self.thresholds);
                        self.close_in(&own, others, |steps| {
                            with_leaf(&start, index, &moments::spelt(steps, moment.dimension()))
                        });
                    }
                }
            }
        }
        self.best.take().map(|found| self.simplified(found))
    }

    fn found(&self) -> Contrast {
        self.best.as_ref().map_or(Contrast::None, |(_, answers)| contrast(answers))
    }

    fn is_over(&self) -> bool {
        self.left == 0 || self.found() == Contrast::Plain
    }

    fn attempt(&mut self, inputs: &Node) -> Option<Answers> {
        if self.is_over() {
            return None;
        }
        (self.left, *self.in_all) = (self.left - 1, self.in_all.saturating_sub(1));
        let answers = self.trial.answers(inputs)?;
        if contrast(&answers) > self.found() {
            self.best = Some((inputs.clone(), answers.clone()));
        }
        Some(answers)
    }

    fn vary_words(&mut self, start: &Node) -> Vec<(Node, Answers)> {
        let mut tried = Vec::new();
        for (index, leaf) in leaves(start).iter().enumerate() {
            for other in alternatives(self.trial, leaf).iter().map(|word| with_leaf(start, index, word)) {
                tried.extend(self.attempt(&other).map(|answers| (other, answers)));
            }
        }
        tried
    }

    /// Tries round numbers and the rule's own.
    fn vary_number(&mut self, start: &Node, index: usize, written: &Written) {
        let (own, unit) = (&written.numeral.value, written.unit.clone().unwrap_or_else(Unit::none));
        let decade = if own.is_zero() { 0 } else { own.abs().to_f64().log10().floor() as i32 };
        let round = (decade - DECADES..=decade + DECADES)
            .flat_map(|power| [1, 2, 5].map(|digit| Number::decimal(digit, power)));
        let named = self.thresholds.iter().filter(|(dimension, _)| *dimension == written.dimension());
        let mut numbers: Vec<Number> =
            named.take(THRESHOLDS).map(|(_, number)| unit.reading(number).rounded(12)).collect();
        numbers.extend(round.chain([Number::ZERO, own.clone()]));
        self.close_in(own, numbers, |number| with_leaf(start, index, &respelt(written, number)));
    }

    /// Tries the numbers nearest to its `own` first, and then closes in wherever the answer turns.
    fn close_in(&mut self, own: &Number, mut numbers: Vec<Number>, inputs: impl Fn(&Number) -> Node) {
        numbers.sort_by_key(|number| ((number - own).abs(), number.clone()));
        numbers.dedup();
        let mut at = |number: &Number| self.attempt(&inputs(number)).as_ref().map(kinds);
        let mut tried: Vec<_> =
            numbers.into_iter().filter_map(|number| at(&number).map(|kinds| (number, kinds))).collect();
        tried.sort_by(|one, other| one.0.cmp(&other.0));
        for pair in tried.windows(2).filter(|pair| pair[0].1 != pair[1].1) {
            let (mut low, mut high) = (pair[0].0.clone(), pair[1].0.clone());
            for _ in 0..HALVINGS {
                let Some(middle) = roundest_between(&low, &high) else { break };
                let Some(found) = at(&middle) else { break };
                *(if found == pair[0].1 { &mut low } else { &mut high }) = middle;
            }
        }
    }

    /// Without the inputs that it does not need, and with the others as round as they can be.
    fn simplified(&self, mut found: (Node, Answers)) -> (Node, Answers) {
        let accept = |found: &mut (Node, Answers), inputs: Node| {
            let is_as_good =
                |answers: &Answers| kinds(answers) == kinds(&found.1) && contrast(answers) == contrast(&found.1);
            self.trial.answers(&inputs).filter(is_as_good).map(|answers| *found = (inputs, answers)).is_some()
        };
        for entry in found.0.clone().entries().iter().filter(|entry| !PLACES.contains(&&*entry.key)) {
            let fewer = without(&found.0, &[&entry.key]);
            accept(&mut found, fewer);
        }
        for (index, leaf) in leaves(&found.0).iter().enumerate() {
            let Some(written) = leaf.quantity() else { continue };
            for number in rounder(&written.numeral.value) {
                let other = with_leaf(&found.0, index, &respelt(&written, &number));
                if accept(&mut found, other) {
                    break;
                }
            }
        }
        found
    }
}

fn scaled(seed: &Node, power: i32) -> Node {
    changed(seed, |_, leaf| {
        leaf.quantity().map(|own| respelt(&own, &(&own.numeral.value * &Number::decimal(1, power))))
    })
}

/// The powers of ten from that of a number's first digit down.
fn steps(size: &Number, count: i32) -> impl Iterator<Item = Number> + use<> {
    let first = size.abs().to_f64().log10().floor().clamp(-200.0, 200.0) as i32;
    (0..count).map(move |down| Number::decimal(1, first - down))
}

/// Near the middle, and with the fewest digits.
fn roundest_between(low: &Number, high: &Number) -> Option<Number> {
    let middle = (low + high).over(&Number::integer(2))?;
    let mut near = steps(&(high - low), 2).filter_map(|step| Some(&middle.over(&step)?.nearest_whole() * &step));
    near.find(|number| low < number && number < high)
}

/// Its neighbours with fewer digits, the roundest first. Zero is none, since it would show little.
fn rounder(number: &Number) -> Vec<Number> {
    let mut found = Vec::new();
    for step in steps(number, 4) {
        let below = &number.over(&step).unwrap_or(Number::ZERO).floor() * &step;
        if below == *number {
            break;
        }
        let mut neighbours = [&below + &step, below];
        neighbours.sort_by_key(|neighbour| (neighbour - number).abs());
        found.extend(neighbours.into_iter().filter(|neighbour| !neighbour.is_zero()));
    }
    found
}
