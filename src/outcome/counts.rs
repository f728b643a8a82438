//! Counting the checks, with those that pass on a tester's word apart from those that pass on data.

use rustc_hash::FxHashSet;

use typed_index_collections::ti_vec;

use super::{Judged, Outcome, Status, Tally};
use crate::plan::*;
use crate::spec::Severity;

impl Outcome {
    /// The `counts` of a result.
    pub fn tally(&self) -> Tally {
        *self.tally.get_or_init(|| self.count())
    }

    fn count(&self) -> Tally {
        let (plan, mut tally) = (self.plan(), Tally::default());
        // Most checks cannot reach an answer at all, which spares tracing them.
        let mut reaches = ti_vec![false; plan.variables.len()];
        for &id in &plan.order {
            let variable = &plan.variables[id];
            reaches[id] = variable.kind == Type::Truth && self.test.is_given_anywhere(id)
                || variable.reads.iter().any(|&read| reaches[read]);
        }
        let names_one = |term: &Term| matches!(term.op, Op::Variable(reference) if reaches[reference.variable]);
        for of_check in self.judged.chunk_by(|one, next| one.check == next.check) {
            let check = &plan.checks[of_check[0].check];
            let may_be_answered = check.require.all_parts().any(names_one);
            for judged in of_check.iter().filter(|judged| !self.test.is_excluded(judged.place)) {
                *match judged.status {
                    Status::Pass if may_be_answered && self.passes_on_answers(judged) => &mut tally.pass_on_answers,
                    Status::Pass => &mut tally.pass_on_data,
                    Status::Fail => &mut tally.fail,
                    Status::Undetermined => &mut tally.undetermined,
                    Status::Waived => &mut tally.waived,
                } += 1;
                tally.screens += usize::from(judged.status == Status::Fail && check.is_screen());
                tally.could_void += usize::from(self.could_void(judged));
            }
        }
        Tally { pass: tally.pass_on_answers + tally.pass_on_data, ..tally }
    }

    /// It is undetermined, and would void the test if it failed.
    pub(crate) fn could_void(&self, judged: &Judged) -> bool {
        judged.status == Status::Undetermined
            && self.plan().checks[judged.check].severity == Severity::Void
            && !self.test.is_excluded(judged.place)
    }

    /// It passes, and all that the dataset gives behind it is answers of yes or no.
    pub(crate) fn passes_on_answers(&self, judged: &Judged) -> bool {
        if judged.status != Status::Pass {
            return false;
        }
        let (test, evaluator) = (&self.test, self.evaluator());
        let mut pending = vec![(&test.plan.checks[judged.check].require, judged.place)];
        let (mut seen, mut has_answer) = (FxHashSet::default(), false);
        while let Some((term, place)) = pending.pop() {
            let Some((id, place)) = evaluator.named(term, place) else {
                pending.extend(evaluator.operands(term, place));
                continue;
            };
            let variable = &test.plan.variables[id];
            match test.given(id, place) {
                _ if variable.role == Role::Option || test.slot(id, place).is_none() || !test.exists(place) => {}
                Some(_) if variable.kind == Type::Truth => has_answer = true,
                Some(_) => return false,
                None if seen.insert((id, place)) => {
                    pending.extend(evaluator.formulas(id, place).into_iter().map(|formula| (formula, place)));
                }
                None => {}
            }
        }
        has_answer
    }
}
