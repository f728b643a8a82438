//! Examples that cannot be run, for the names in them.

use std::sync::Arc;

use crate::document::Node;
use crate::examples::{Target, build_example};
use crate::plan::Plan;
use crate::source::{Code, Error, ErrorKind, Problem, Problems, nearest, same_name};

/// Whether an example gives what it expects is for `test` to say.
pub(super) fn faulty_examples(plan: &Arc<Plan>) -> Vec<Error> {
    let examples =
        Target::all(plan).flat_map(|(about, target)| about.examples.iter().map(move |example| (target, example)));
    examples
        .filter(|(_, example)| plan.spec.is_own_file(example.span.file) && !plan.spec.additions.has_example(example))
        .filter_map(|(target, example)| fault(plan, target, example))
        .collect()
}

fn fault(plan: &Arc<Plan>, target: Target, example: &Node) -> Option<Error> {
    let fail = |problem: Problem| Problems::from(problem).into_error(ErrorKind::Spec, &plan.spec.sources);
    let (answer, mut keys) = (target.answer_key(), example.entries().iter().map(|entry| &entry.key));
    if example.get(answer).is_none() {
        return Some(fail(match keys.find(|key| !same_name(key, answer) && nearest(key, [answer]).is_some()) {
            Some(key) => Problem::unknown_key(key, key.span, [answer]),
            None => Problem::new(Code::MissingKey, format!("the example lacks `{answer}`"), example.span),
        }));
    }
    if let Some(constant) =
        target.variable(plan).map(|id| &plan.variables[id]).filter(|constant| !constant.by.is_empty())
    {
        let known = || constant.by.iter().map(|name| &**name).chain([answer]);
        let stray = keys.find(|key| !known().any(|name| same_name(name, key)))?;
        return Some(fail(Problem::unknown_key(stray, stray.span, known())));
    }
    let of_names = [Code::UnknownKey, Code::UnknownName, Code::RepeatedKey, Code::WrongPlace].map(Code::name);
    build_example(plan, target, example)
        .err()
        .filter(|error| error.diagnostics().iter().any(|fault| of_names.contains(&fault.code)))
}
