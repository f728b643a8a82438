//! Checks, waivers and the verdict.

use std::sync::OnceLock;

use super::checks::{Judgements, gives_both, judge};
use super::qualifier_codes::Qualifiers;
use super::screens::{Repeat, set_aside_repeats};
use super::{Judged, LimitResult, ReportedResult, Status, Tally, Verdict};
use crate::dataset::Test;
use crate::evaluate::{Evaluator, Gap, Gaps, compute};
use crate::plan::*;
use crate::wording::{Style, Wording};

use crate::source::{Code, Error, Problem, Span, listed};
use crate::spec::Severity;

/// That a message names.
const MOST_PLACES: usize = 6;

/// A test, computed and judged.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub(crate) test: Test,
    values: Vec<Value>,
    /// The same with each given result replaced by what its inputs come to, if the dataset gives both anywhere.
    on_inputs: Option<Vec<Value>>,
    pub(crate) judged: Vec<Judged>,
    pub(crate) repeats: Vec<Repeat>,
    /// One for each of the test's limits, and likewise for its reported values.
    pub(crate) limits: Vec<LimitResult>,
    pub(crate) reported: Vec<ReportedResult>,
    /// The values whose own formulas erred.
    pub(crate) faults: Vec<(VariableId, Place)>,
    /// The required results that could not be computed, outside excluded runs.
    pub(crate) uncomputed: Vec<(VariableId, Place)>,
    verdict: Verdict,
    pub(super) tally: OnceLock<Tally>,
    pub(super) qualifiers: OnceLock<Qualifiers>,
}

impl Outcome {
    pub(crate) fn of(mut test: Test) -> Result<Outcome, Error> {
        let (values, steps) = compute(&test, false);
        let evaluator = Evaluator::new(&test, &values, steps);
        let on_inputs = (!evaluator.is_spent() && gives_both(&evaluator)).then(|| compute(&test, true));
        let second =
            on_inputs.as_ref().map(|(values, steps)| Evaluator::new(&test, values, *steps).preferring_inputs(true));
        let Judgements { mut judged, left_out, hollow } = judge(&evaluator, second.as_ref());
        if evaluator.is_spent() || second.as_ref().is_some_and(Evaluator::is_spent) {
            let message = format!("computing the test takes more than the limit of {} steps", test.most_steps());
            return Err(test.dataset.error(
                Problem::new(Code::LimitExceeded, message, Span::whole(0)).help("split it into several tests"),
            ));
        }
        let (alternatives, limits): (Vec<_>, Vec<_>) =
            test.limits.iter().map(|limit| evaluator.limit_or_alternative(limit)).unzip();
        let reported = test.reported.iter().map(|reported| evaluator.reported(reported)).collect();
        let faults =
            values.iter().filter_map(|value| if let Value::Fault(fault) = value { fault.origin } else { None });
        let mut faults: Vec<(VariableId, Place)> = faults.collect();
        faults.sort_unstable();
        faults.dedup();
        let mut uncomputed = Vec::new();
        for id in test.plan.variables.keys().filter(|&id| test.plan.variables[id].required) {
            let is_lacking = |place: &Place| !test.is_excluded(*place) && !evaluator.value(id, *place).is_known();
            uncomputed.extend(test.places_of(id).into_iter().filter(is_lacking).map(|place| (id, place)));
        }
        let repeats = set_aside_repeats(&Evaluator::new(&test, &values, 0), &mut judged);
        let (notices, on_inputs) = (notices(&test, &judged, &left_out, &hollow), on_inputs.map(|(values, _)| values));
        test.notices.extend(notices);
        for (own, alternative) in test.limits.iter_mut().zip(alternatives) {
            alternative.met.into_iter().for_each(|limit| *own = limit);
            test.notices.extend(alternative.notice);
        }
        let mut outcome = Outcome {
            test,
            values,
            on_inputs,
            judged,
            repeats,
            limits,
            reported,
            faults,
            uncomputed,
            verdict: Verdict::Valid,
            tally: OnceLock::new(),
            qualifiers: OnceLock::new(),
        };
        outcome.verdict = outcome.find_verdict();
        Ok(outcome)
    }

    /// The same in less memory, for one that is kept while another is computed.
    pub(crate) fn compacted(mut self) -> Outcome {
        let mut computed: Vec<&mut Vec<Value>> = std::iter::once(&mut self.values).chain(&mut self.on_inputs).collect();
        self.test.keep_repeated_rows_once(&mut computed);
        self
    }

    /// The judgement of the test.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The exit code of `stackrules check`: 0 passed, 1 findings, 3 undetermined.
    /// Under `strict`, a qualified test gives 1, and any undetermined check 3.
    pub fn exit_code(&self, strict: bool) -> u8 {
        let statuses =
            || self.limits.iter().map(|limit| limit.status).chain(self.reported.iter().map(|reported| reported.status));
        if self.verdict == Verdict::Invalid
            || statuses().any(|status| status == Status::Fail)
            || strict && self.verdict == Verdict::Qualified
        {
            1
        } else if self.verdict == Verdict::Incomplete
            || statuses().any(|status| status == Status::Undetermined)
            || strict && self.tally().undetermined > 0
        {
            3
        } else {
            0
        }
    }

    pub(crate) fn plan(&self) -> &Plan {
        &self.test.plan
    }

    pub(crate) fn evaluator(&self) -> Evaluator<'_> {
        Evaluator::new(&self.test, &self.values, 0)
    }

    pub(crate) fn wording(&self, style: Style) -> Wording<'_> {
        Wording { evaluator: self.evaluator(), style }
    }

    /// With each given result replaced by what its inputs come to, or as the dataset has it.
    pub(crate) fn evaluator_on(&self, inputs: bool) -> Evaluator<'_> {
        let values = self.on_inputs.as_ref().filter(|_| inputs).unwrap_or(&self.values);
        Evaluator::new(&self.test, values, 0).preferring_inputs(inputs)
    }

    pub(crate) fn message(&self, judged: &Judged, style: Style) -> String {
        let check = &self.plan().checks[judged.check];
        let holds = (judged.status != Status::Undetermined).then_some(judged.status == Status::Pass);
        let wording = Wording { evaluator: self.evaluator_on(judged.on_inputs), style };
        let mut message = wording.message(check, judged.place, holds);
        message.extend(judged.on_inputs.then_some(" (as worked out from the data, not as given)"));
        if check.is_screen() {
            let here = self.test.at(&check.scope, judged.place);
            let is_told_here = |repeat: &&Repeat| {
                repeat.told_with.is_some_and(|first| (first.check, first.place) == (judged.check, judged.place))
            };
            let mut others =
                self.repeats.iter().filter(is_told_here).map(|repeat| self.test.at(&check.scope, repeat.screen.place));
            let named: Vec<String> =
                others.by_ref().take(MOST_PLACES).map(|at| wording.name_of_place(at.beside(here))).collect();
            let rest = Some(others.count()).filter(|rest| *rest > 0).map(|rest| format!("{rest} more"));
            message.extend(
                (!named.is_empty())
                    .then(|| format!(" (likewise {})", listed([named.join("; ")].into_iter().chain(rest), "and"))),
            );
        }
        message
    }

    /// Why a variable has no value at a place.
    pub(crate) fn why_no_value(&self, id: VariableId, place: Place) -> String {
        self.wording(Style::default()).why_no_value(id, place)
    }

    pub(crate) fn value_at(&self, variable: VariableId, place: Place) -> &Value {
        self.evaluator().value(variable, place)
    }

    /// The checks outside excluded runs.
    pub(crate) fn counted(&self) -> impl Iterator<Item = &Judged> {
        self.judged.iter().filter(|judged| !self.test.is_excluded(judged.place))
    }

    /// It failed, or keeps the test from being complete.
    pub(crate) fn needs_attention(&self, judged: &Judged) -> bool {
        // Nothing need be on file for a run that is excluded.
        let is_moot =
            self.test.is_excluded(judged.place) && self.plan().checks[judged.check].severity == Severity::Incomplete;
        matches!(judged.status, Status::Fail | Status::Waived) && !is_moot
            || self.verdict_of_check(judged) != Verdict::Valid
    }

    /// The verdict that one check would give if all else were in order.
    pub(crate) fn verdict_of_check(&self, judged: &Judged) -> Verdict {
        let check = &self.plan().checks[judged.check];
        match (judged.status, check.severity) {
            _ if self.test.is_excluded(judged.place) => Verdict::Valid,
            (Status::Undetermined, _) if check.required || judged.erred => Verdict::Incomplete,
            (Status::Pass | Status::Undetermined, _) | (_, Severity::Note) => Verdict::Valid,
            (Status::Waived, _) | (_, Severity::Flag) => Verdict::Qualified,
            (_, Severity::Incomplete) => Verdict::Incomplete,
            (_, Severity::Void) => Verdict::Invalid,
        }
    }

    /// No run that counts holds a result, which leaves the test incomplete.
    pub(crate) fn has_no_result(&self) -> bool {
        has_no_result(&self.test)
    }

    fn find_verdict(&self) -> Verdict {
        let worst = self
            .judged
            .iter()
            .map(|judged| self.verdict_of_check(judged))
            .max_by_key(|verdict| *verdict as u8)
            .unwrap_or(Verdict::Valid);
        let erred = self.faults.iter().any(|&(_, place)| !self.test.is_excluded(place));
        if worst != Verdict::Invalid && (erred || !self.uncomputed.is_empty() || self.has_no_result()) {
            Verdict::Incomplete
        } else {
            worst
        }
    }

    /// The absent inputs behind every result, check, limit and reported value that could not be computed.
    pub(crate) fn missing(&self) -> Vec<Gap> {
        let evaluator = self.evaluator();
        let mut gaps = self.gaps_of_results(|variable| {
            variable.summary || variable.required || !(variable.is_read || variable.working)
        });
        for judged in self.judged.iter().filter(|judged| judged.status == Status::Undetermined && !judged.erred) {
            evaluator.gaps_of_term(&self.plan().checks[judged.check].definition, judged.place, &mut gaps, usize::MAX);
        }
        gaps.sorted()
    }

    /// Those behind the results that reports show.
    pub(crate) fn missing_from_results(&self) -> Vec<Gap> {
        self.gaps_of_results(|variable| variable.summary || variable.required).sorted()
    }

    fn gaps_of_results(&self, is_wanted: fn(&Variable) -> bool) -> Gaps {
        let (evaluator, test) = (self.evaluator(), &self.test);
        let mut gaps = Gaps::default();
        let mut trace = |id: VariableId, place: Place| {
            if *evaluator.value(id, place) == Value::Missing {
                evaluator.gaps_of_value(id, place, &mut gaps, usize::MAX);
            }
        };
        for (id, variable) in test.plan.variables.iter_enumerated() {
            if variable.role == Role::Equation && is_wanted(variable) {
                test.visit_places_of(id, |place| trace(id, place));
            }
        }
        test.limits.iter().for_each(|limit| {
            test.terms_of_limit(limit).into_iter().flatten().for_each(|place| trace(limit.result, place))
        });
        test.reported.iter().for_each(|reported| trace(reported.variable, reported.place));
        gaps
    }

    /// Those that bear on this result.
    pub(crate) fn interpretations(&self) -> impl Iterator<Item = &Interpretation> {
        let test = &self.test;
        let was_applied = move |subject: &Subject| match *subject {
            Subject::Variable(id) => {
                test.plan.variables[id].role == Role::Constant
                    || self.values[test.slots_of(id)].iter().any(Value::is_known)
            }
            Subject::Check(check) => self.judged.binary_search_by_key(&check, |judged| judged.check).is_ok(),
            Subject::Fraction(fraction) => test.exists(Place::default().with_fraction(fraction)),
            Subject::Analyte(analyte) => test.is_tested(analyte),
            Subject::Table(table) => !test.rows[table].is_empty(),
            Subject::Method => true,
        };
        test.plan.interpretations.iter().filter(move |interpretation| {
            let is_false = |when: &Term| self.evaluator().evaluate(when, Place::default()) == Value::Truth(false);
            interpretation.subjects.iter().any(was_applied) && !interpretation.when.as_ref().is_some_and(is_false)
        })
    }
}

fn has_no_result(test: &Test) -> bool {
    let needs = |index: fn(&Scope) -> bool| {
        test.plan.variables.iter().any(|variable| variable.required && index(&variable.scope))
    };
    test.analytes.is_empty() && needs(|scope| scope.analyte)
        || test.counted_runs().next().is_none() && needs(|scope| scope.runs)
}

/// ` at run 1 and run 2`, or nothing for the whole test.
fn at_places(mut places: impl ExactSizeIterator<Item = String>) -> String {
    let mut named: Vec<String> = places.by_ref().take(MOST_PLACES).collect();
    if named.iter().any(|place| place.contains(',')) {
        named = vec![named.join("; ")];
    }
    named.extend((places.len() > 0).then(|| format!("{} more", places.len())));
    Some(listed(named, "and")).filter(|at| !at.is_empty()).map(|at| format!(" at {at}")).unwrap_or_default()
}

fn notices(test: &Test, judged: &[Judged], left_out: &[(usize, Place)], hollow: &[(usize, Place)]) -> Vec<String> {
    let mut notices = Vec::new();
    if has_no_result(test) {
        notices.push("No run that counts holds a result for any analyte, so the test is incomplete.".to_string());
    }
    for (places, fate) in [(left_out, "is left out"), (hollow, "passes with nothing judged")] {
        for places in places.chunk_by(|one, other| one.0 == other.0) {
            let Check { about, scope, .. } = &test.plan.checks[places[0].0];
            let at = at_places(places.iter().map(|&(_, place)| test.at(scope, place).to_string()));
            let id = &about.id;
            notices.push(format!("The required check `{id}` {fate}{at}, since a value that it reads does not apply."));
        }
    }
    let waived: Vec<&Judged> = judged.iter().filter(|judged| judged.status == Status::Waived).collect();
    for waiver in &test.waivers {
        let check = &test.plan.checks[waiver.check];
        if !waived.iter().any(|judged| waiver.reaches(test, judged.check, judged.place)) {
            notices.push(format!("A waiver of `{}` matches no failed check, and changes nothing.", check.about.id));
        }
    }
    notices.dedup();
    notices
}
