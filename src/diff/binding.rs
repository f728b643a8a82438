//! One dataset under two specs, each of which passes over what only the other knows.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::model::Unknown;
use crate::dataset::{Dataset, Strictness, Test};
use crate::document::Node;
use crate::methods::Method;
use crate::outcome::Outcome;
use crate::source::{Error, Problem, Problems, Span};

/// The outcome under each spec. It is an error if neither can read the dataset, or some part of it.
pub fn outcomes(prepared: [Result<(Method, Dataset), Error>; 2]) -> Result<[Result<Outcome, Error>; 2], Error> {
    let outcomes = prepared.map(|prepared| {
        let (method, dataset) = prepared?;
        Outcome::of(Test::bind(&method.plan, &dataset, Strictness::Lenient)?).map(Outcome::compacted)
    });
    match &outcomes {
        [Err(old), Err(new)] => return Err(new.clone().and(old.clone())),
        [Ok(old), Ok(new)] => {
            require_known(&new.test, &old.test)?;
            require_known(&old.test, &new.test)?;
        }
        _ => {}
    }
    Ok(outcomes)
}

/// Refuses what one test passed over, if the other passed over it too, or over a key that holds it.
fn require_known(test: &Test, other: &Test) -> Result<(), Error> {
    let skipped: FxHashSet<Span> = other.skipped.iter().map(|problem| problem.span).collect();
    let mut unread = skipped.clone();
    spans_below(&other.dataset.root, &skipped, false, &mut unread);
    let mut problems = Problems::default();
    test.skipped
        .iter()
        .filter(|problem| unread.contains(&problem.span))
        .for_each(|problem| problems.add(problem.clone()));
    if problems.is_empty() { Ok(()) } else { Err(test.dataset.error(problems)) }
}

fn spans_below(node: &Node, keys: &FxHashSet<Span>, is_below: bool, spans: &mut FxHashSet<Span>) {
    spans.extend(is_below.then_some(node.span));
    node.items().iter().for_each(|item| spans_below(item, keys, is_below, spans));
    for entry in node.entries() {
        spans.extend(is_below.then_some(entry.key.span));
        spans_below(&entry.value, keys, is_below || keys.contains(&entry.key.span), spans);
    }
}

/// What a test passed over, each thing once.
pub fn unknown(test: &Test) -> Option<Vec<Unknown>> {
    let mut by_message: IndexMap<&str, Unknown> = IndexMap::new();
    for Problem { message, span, .. } in &test.skipped {
        let place = || test.dataset.sources.locate(*span).map(|location| location.to_string());
        by_message
            .entry(message)
            .or_insert_with(|| Unknown { message: message.clone(), place: place(), count: 0 })
            .count += 1;
    }
    (!by_message.is_empty()).then(|| by_message.into_values().collect())
}
