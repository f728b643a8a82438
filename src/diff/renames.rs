//! Which rules that went and came are one rule under two names.

use std::collections::{BTreeMap, BTreeSet};

use super::form::Form;
use super::plan_rules::rules;
use super::rule::{Rule, Rules, Section};
use super::translate::{Keys, Renames};
use crate::plan::Plan;

/// One rename can reveal another, in a rule that reads it. Past this, the rest are removals and additions.
const ROUNDS: usize = 24;

/// The renames, and the old plan's rules under the new keys.
pub fn find(plan: &Plan, new: &Rules) -> (Renames, Rules) {
    let mut renames = Renames::new();
    let mut old = rules(&Keys { plan, renames: &renames });
    for _ in 0..ROUNDS {
        let found =
            [by_title, by_meaning].into_iter().map(|mark| matches(&old, new, mark)).find(|found| !found.is_empty());
        let Some(found) = found else { break };
        renames.extend(found);
        old = rules(&Keys { plan, renames: &renames });
    }
    (renames, old)
}

type Mark = fn(&str, &Rule, &Rules) -> Option<Form>;

/// The pairs whose mark is that of just one rule on each side.
fn matches(old: &Rules, new: &Rules, mark: Mark) -> Renames {
    let marks = |side: &Rules, other: &Rules| {
        let mut marks: BTreeMap<_, Vec<String>> = BTreeMap::new();
        for (key, rule) in side.iter().filter(|(key, _)| !other.contains_key(*key)) {
            if let Some(mark) = mark(key, rule, side) {
                marks.entry((rule.section, rule.table.clone(), mark)).or_default().push(key.clone());
            }
        }
        marks
    };
    let came = marks(new, old);
    let pair = |(mark, went): (_, Vec<String>)| match (&went[..], &came.get(&mark)?[..]) {
        ([went], [came]) => Some((went.clone(), came.clone())),
        _ => None,
    };
    marks(old, new).into_iter().filter_map(pair).collect()
}

fn by_title(_: &str, rule: &Rule, _: &Rules) -> Option<Form> {
    Some(Form::Word(crate::source::fold(&rule.title)))
}

/// Many inputs are alike in all but their titles, so the same rules must also use them.
fn by_meaning(key: &str, rule: &Rule, side: &Rules) -> Option<Form> {
    let properties = rule.properties.iter().filter(|property| !property.is_wording);
    let property = |property: &super::rule::Property| {
        Form::list(
            [Form::word(property.key), property.exact.clone()]
                .into_iter()
                .chain(property.entry_form().cloned())
                .collect(),
        )
    };
    let users = side.iter().filter(|(_, other)| other.mentions.contains(key));
    let users: BTreeSet<&str> = match rule.section {
        Section::Cap | Section::Equation | Section::Check | Section::Fraction | Section::Group => {
            return Some(Form::set(properties.map(property)));
        }
        Section::Table => users.filter_map(|(user, _)| user.strip_prefix(key)?.strip_prefix('.')).collect(),
        _ => users.map(|(user, _)| user.as_str()).collect(),
    };
    (!users.is_empty()).then(|| Form::set(properties.map(property).chain(users.into_iter().map(Form::word))))
}
