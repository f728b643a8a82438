//! Two regulations: which changes are theirs and not their method's, and which show only on another method.

use super::model::Change;
use super::rule::Section;
use crate::methods::Method;
use crate::plan::Plan;
use crate::source::Error;

/// On one and the same method, every change is the regulations'. Otherwise it is one to a rule in which either has a say.
pub fn owns(plans: [&Plan; 2]) -> impl Fn(&Change) -> bool {
    let [old, new] = plans.map(|plan| {
        let first_file = plan.spec.regulation.as_ref().map_or(0, |regulation| regulation.first_file);
        plan.spec.sources.iter().take(first_file as usize).map(|source| source.contents())
    });
    let is_same_method = old.eq(new);
    move |change| match change.section {
        Section::Method => plans.iter().all(|plan| plan.spec.regulation.as_ref().is_none_or(|own| own.stands_alone)),
        _ => is_same_method || plans.iter().any(|plan| has_a_say_in(plan, &change.rule)),
    }
}

/// A screen that a value's `usual` or `steady` stands for is no written rule.
fn has_a_say_in(plan: &Plan, rule: &str) -> bool {
    let Some(regulation) = &plan.spec.regulation else { return true };
    let is_screened = |name: &String| {
        let value = name.split_once('.').map_or("", |(_, id)| id);
        let screened = ["qc.usual_", "qc.steady_"].iter().find_map(|kind| rule.strip_prefix(kind));
        screened.is_some_and(|id| id == value || name.starts_with("tables.") && id.starts_with(value))
    };
    regulation.has_a_say_in(rule) || regulation.written.keys().any(is_screened)
}

/// Both on each further method that both allow. An amendment may restate what the first method says, and not what these do.
pub fn on_other_methods(sides: [&Method; 2]) -> Result<Vec<[Method; 2]>, Error> {
    let [old, new] = sides.map(Method::allowed_versions);
    let is_compared = |name: &String| sides.iter().all(|side| side.plan.spec.method().name() == *name);
    let mut pairs = Vec::new();
    for name in new.iter().filter(|name| old.contains(name) && !is_compared(name)) {
        match sides.map(|side| side.on(name)) {
            [None, _] | [_, None] | [Some(Err(_)), Some(Err(_))] => {}
            [Some(old), Some(new)] => pairs.push([old?, new?]),
        }
    }
    Ok(pairs)
}
