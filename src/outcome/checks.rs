//! Judging every check at every place.

use super::Status;
use crate::dataset::Waiver;
use crate::evaluate::{Answer, Evaluator};
use crate::plan::{Check, CheckSource, Place};

/// One check at one place.
#[derive(Clone, Copy, Debug)]
pub struct Judged {
    /// An index into the plan's checks.
    pub check: usize,
    pub place: Place,
    pub status: Status,
    /// It is undetermined because a formula erred.
    pub erred: bool,
    /// It fails on what the inputs of a given result come to, though not on the result as given.
    pub on_inputs: bool,
    /// An index into the test's waivers.
    pub waiver: Option<usize>,
}

#[derive(Default)]
pub(super) struct Judgements {
    /// A screen is among them only where it fails.
    pub judged: Vec<Judged>,
    /// Each place at which a required check is left out although its `when` holds.
    pub left_out: Vec<(usize, Place)>,
    /// Each at which one passes only because it applies to none of the items that it goes over.
    pub hollow: Vec<(usize, Place)>,
}

/// Whether the dataset gives a result together with its inputs.
pub(super) fn gives_both(evaluator: &Evaluator) -> bool {
    let test = evaluator.test;
    let given = |check: &&Check| matches!(check.source, CheckSource::Given(id) if test.is_given_anywhere(id));
    test.plan.checks.iter().filter(given).any(|check| {
        test.places(&check.scope).into_iter().any(|place| evaluator.evaluate(&check.definition, place).is_known())
    })
}

pub(super) fn judge(evaluator: &Evaluator, on_inputs: Option<&Evaluator>) -> Judgements {
    let test = evaluator.test;
    let mut all = Judgements { judged: Vec::with_capacity(256), ..Judgements::default() };
    for (index, check) in test.plan.checks.iter().enumerate() {
        if matches!(check.source, CheckSource::Given(id) if !test.is_given_anywhere(id)) {
            continue;
        }
        let on_inputs = on_inputs.filter(|_| check.is_judged_on_inputs());
        if [evaluator].into_iter().chain(on_inputs).all(|one| one.never_applies(&check.definition, &check.scope))
            && !check.required
        {
            continue;
        }
        test.visit_places(&check.scope, |place| {
            if evaluator.is_spent() {
                return;
            }
            let found = evaluator.decide(&check.definition, &place);
            let fails = |evaluator: &Evaluator| matches!(evaluator.decide(&check.definition, &place), Answer::No);
            let on_inputs = !matches!(found, Answer::No) && on_inputs.is_some_and(fails);
            let waiver = || test.waivers.iter().position(|waiver: &Waiver| waiver.reaches(test, index, place));
            let is_needed = || check.required && !test.is_excluded(place);
            let (status, waiver) = match &found {
                _ if on_inputs || matches!(found, Answer::No) => {
                    waiver().map_or((Status::Fail, None), |waiver| (Status::Waived, Some(waiver)))
                }
                Answer::Yes if check.is_screen() => return,
                Answer::Yes => {
                    if is_needed() && evaluator.holds_for_want_of_items(&check.require, place) {
                        all.hollow.push((index, place));
                    }
                    (Status::Pass, None)
                }
                Answer::NotApplicable => {
                    let is_due =
                        || check.when.iter().all(|when| evaluator.evaluate(when, place).as_truth() == Some(true));
                    if is_needed() && is_due() {
                        all.left_out.push((index, place));
                    }
                    return;
                }
                _ => (Status::Undetermined, None),
            };
            let erred = !on_inputs && matches!(found, Answer::Fault(_));
            all.judged.push(Judged { check: index, place, status, erred, on_inputs, waiver });
        });
    }
    all
}
