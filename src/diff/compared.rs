//! Two plans, and the changes between them.

use std::sync::Arc;

use super::changes::Comparison;
use super::model::Change;
use super::translate::{Keys, Renames};
use super::{plan_rules, renames};
use crate::plan::Plan;

#[derive(Debug)]
pub struct Compared {
    /// The old and the new.
    pub plans: [Arc<Plan>; 2],
    pub renames: Renames,
    /// Those of meaning, and after them the rules that were only respelt.
    pub changes: Vec<Change>,
    pub wording: Vec<Change>,
}

impl Compared {
    pub fn new(plans: [&Arc<Plan>; 2]) -> Compared {
        let new_rules = plan_rules::rules(&Keys { plan: plans[1], renames: &Renames::new() });
        let (renames, old_rules) = renames::find(plans[0], &new_rules);
        let (changes, wording) = Comparison::new(&old_rules, &new_rules).changes();
        Compared { plans: plans.map(Arc::clone), renames, changes, wording }
    }

    pub fn changes_where(&self, is_wanted: impl Fn(&Change) -> bool) -> Vec<Change> {
        self.changes.iter().filter(|change| is_wanted(change)).cloned().collect()
    }

    pub fn is_of(&self, plans: [&Arc<Plan>; 2]) -> bool {
        self.plans.iter().zip(plans).all(|(own, other)| Arc::ptr_eq(own, other))
    }
}
