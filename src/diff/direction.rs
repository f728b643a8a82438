//! Whether a change makes a method stricter or looser.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::{BTreeMap, BTreeSet};

use super::form::Form;
use super::model::{Direction, Reach};
use super::rule::{Pair, Rule, Rules, Section, key_of};
use super::trend::{Trend, Trends, together};

pub struct Directions<'a> {
    new: &'a Rules,
    unsigned: BTreeSet<String>,
}

/// Of something that is the more lenient, the higher it is.
fn leniency(trend: Ordering) -> Option<Direction> {
    trend.is_ne().then_some(if trend.is_gt() { Direction::Looser } else { Direction::Stricter })
}

fn subtraction(trend: Ordering) -> Option<Direction> {
    trend.is_ne().then_some(if trend.is_gt() { Direction::SubtractsMore } else { Direction::SubtractsLess })
}

impl<'a> Directions<'a> {
    pub fn new(old: &Rules, new: &'a Rules) -> Directions<'a> {
        let is_unsigned =
            |key: &&String| [old, new].iter().filter_map(|side| side.get(*key)).all(|rule| rule.is_unsigned);
        Directions { new, unsigned: old.keys().chain(new.keys()).filter(is_unsigned).cloned().collect() }
    }

    fn trends(&self) -> Trends<'_> {
        Trends { unsigned: &self.unsigned, moving: BTreeMap::new() }
    }

    /// Of one property of the rule with that key, as if nothing else had changed.
    pub fn of(&self, key: &str, rule: &Rule, pair: Pair, reach: &Reach) -> Option<Direction> {
        // What a key that is left out comes to, beside any value that it can have.
        let trend = |absent: Option<Ordering>| match pair {
            [Some(old), Some(new)] => self.trends().of(&old.exact, &new.exact),
            [Some(_), None] => absent,
            [None, _] => absent.map(Ordering::reverse),
        };
        let has_no_cap = |side: usize| pair[side].is_some_and(|property| property.exact == Form::word("none"));
        match (rule.section, key_of(&pair)) {
            (Section::Cap, "cap") if has_no_cap(0) || has_no_cap(1) => subtraction(has_no_cap(1).cmp(&has_no_cap(0))),
            (Section::Cap, "cap" | "when") => subtraction(trend(Some(Greater))?),
            (Section::Check, "require") | (_, "max") => leniency(trend(Some(Greater))?),
            (Section::Check, "when") => leniency(trend(Some(Greater))?.reverse()),
            (Section::Check, "fractions") => leniency(trend(None)?.reverse()),
            (_, "min" | "above") if is_lower_bound_alone(rule, &pair) => leniency(trend(Some(Less))?.reverse()),
            (_, "severity" | "required" | "at_least") => leniency(trend(Some(Less))?.reverse()),
            (_, "value" | "values" | "formula" | "default") => self.downstream(key, trend(None)?, reach),
            (_, "members") if self.is_read_by_formulas_alone(key) => self.downstream(key, trend(None)?, reach),
            _ => None,
        }
    }

    /// A group may also stand in a rule's list of fractions or analytes, which no formula shows.
    fn is_read_by_formulas_alone(&self, key: &str) -> bool {
        let mut readers = self.new.values().filter(|rule| rule.mentions.contains(key));
        readers.all(|rule| rule.section == Section::Check && rule.property("fractions").is_none())
    }

    /// What a value's rise or fall does to the caps that read it; or, if no reported result rests on it, to the checks.
    fn downstream(&self, key: &str, trend: Ordering, reach: &Reach) -> Option<Direction> {
        let mut trends = self.trends();
        trends.moving.insert(key.to_string(), Some(trend));
        let reached = || reach.keys.iter().filter(|other| *other != key).filter_map(|key| self.new.get_key_value(key));
        let readers: Vec<&Rule> = reached().map(|(_, rule)| rule).filter(|rule| rule.mentions.contains(key)).collect();
        if !readers.is_empty() && readers.iter().all(|rule| rule.section == Section::Cap) {
            let of_cap = |cap: &&Rule| {
                together([follow(&trends, cap, "cap"), follow(&trends, cap, "when"), still(&trends, cap, "blank")])
            };
            return subtraction(together(readers.iter().map(of_cap))?);
        } else if reach.headlines > 0 {
            return None;
        }
        // A value only ever goes from still to moving to unknown, so this ends.
        let mut is_settled = false;
        while !std::mem::replace(&mut is_settled, true) {
            for (key, rule) in reached().filter(|(_, rule)| rule.section != Section::Check) {
                let before = trends.moving.get(key).copied().unwrap_or(Some(Equal));
                let parts =
                    [follow(&trends, rule, "formula"), follow(&trends, rule, "default"), still(&trends, rule, "when")];
                let has_formula = rule.property("formula").or(rule.property("default")).is_some();
                let after = together(parts.into_iter().chain([before])).filter(|_| has_formula);
                is_settled &= before == after;
                trends.moving.insert(key.clone(), after);
            }
        }
        let of_check = |check: &Rule| {
            together([follow(&trends, check, "require"), follow(&trends, check, "when").map(Ordering::reverse)])
        };
        leniency(together(
            reached().filter(|(_, rule)| rule.section == Section::Check).map(|(_, check)| of_check(check)),
        )?)
    }
}

/// `min: 0 m` that becomes `above: 0 m` is one change, and neither half of it says which way.
fn is_lower_bound_alone(rule: &Rule, pair: &Pair) -> bool {
    let other = if key_of(pair) == "min" { "above" } else { "min" };
    pair.iter().all(Option::is_some) || pair[1].is_none() && rule.property(other).is_none()
}

/// How a rule's formula moves with the values that do.
fn follow(trends: &Trends, rule: &Rule, key: &str) -> Trend {
    rule.property(key).map_or(Some(Equal), |property| trends.of(&property.named, &property.named))
}

/// For a formula of which nothing can be said if it moves at all.
fn still(trends: &Trends, rule: &Rule, key: &str) -> Trend {
    follow(trends, rule, key).filter(|trend| trend.is_eq())
}
