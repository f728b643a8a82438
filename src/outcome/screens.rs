//! One cause gives one finding: of the screens that fail, those that only repeat another are set aside.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Judged, Status};
use crate::evaluate::Evaluator;
use crate::spec::Severity;

/// Tracing a finding costs as much as computing all that it rests on. Past this many, screens are only merged.
const MOST_TRACED: usize = 300;

/// A failed screen that is not a finding of its own.
#[derive(Clone, Copy, Debug)]
pub struct Repeat {
    pub screen: Judged,
    /// The finding of the same screen at another place, which names this one too.
    pub told_with: Option<Judged>,
}

/// Takes them out of `judged`.
pub(super) fn set_aside_repeats(evaluator: &Evaluator, judged: &mut Vec<Judged>) -> Vec<Repeat> {
    let (test, checks) = (evaluator.test, &evaluator.test.plan.checks);
    let is_failure = |one: &Judged| matches!(one.status, Status::Fail | Status::Waived) && !test.is_excluded(one.place);
    let is_raised = |one: &Judged| one.status == Status::Fail && checks[one.check].is_screen();
    if !judged.iter().any(is_raised) {
        return Vec::new();
    }
    // One cell of a laboratory's table gives its row several values, so a place in a file alone is no cause.
    let cells_of = |one: &Judged| -> FxHashSet<_> {
        let sources = evaluator.sources(&checks[one.check].require, one.place).into_iter();
        sources.filter_map(|(id, place)| Some((id, test.given(id, place)?.span))).collect()
    };
    let failures = judged.iter().enumerate().filter(|(_, one)| is_failure(one)).take(MOST_TRACED);
    let mut failures: Vec<_> =
        failures.map(|(index, one)| (cells_of(one), checks[one.check].severity, index)).collect();
    // The finding that rests on the fewest values is the nearest to the cause.
    failures.sort_by_key(|(cells, severity, index)| (cells.len(), *severity, is_raised(&judged[*index]), *index));
    let (mut causes, mut explained) = (Vec::<(FxHashSet<_>, Severity)>::new(), FxHashSet::default());
    for (cells, severity, index) in failures.into_iter().filter(|(cells, ..)| !cells.is_empty()) {
        if is_raised(&judged[index])
            && causes.iter().any(|(cause, as_grave)| *as_grave <= severity && cause.is_subset(&cells))
        {
            explained.insert(index);
        } else {
            causes.push((cells, severity));
        }
    }
    let (mut repeats, mut firsts, mut indices) = (Vec::new(), FxHashMap::default(), 0..);
    judged.retain(|one| {
        let is_explained = indices.next().is_some_and(|index| explained.contains(&index));
        let merges = !is_explained && is_raised(one) && checks[one.check].severity == Severity::Note;
        let told_with =
            merges.then(|| *firsts.entry(one.check).or_insert(*one)).filter(|first| first.place != one.place);
        let is_repeat = is_explained || told_with.is_some();
        repeats.extend(is_repeat.then_some(Repeat { screen: *one, told_with }));
        !is_repeat
    });
    repeats
}
