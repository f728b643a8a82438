//! Small, round inputs on which the two versions of a changed rule differ.

mod inputs;
mod moments;
mod search;
mod seeds;
mod trial;

use self::search::Search;
use self::trial::{Trial, reads, targets};
use super::compared::Compared;
use super::model::{Change, Example};
use super::rule::Section;
use super::translate::{Keys, Renames};
use crate::examples::Target;

/// Sets of inputs that one comparison may search through, however many changes it has.
pub const TRIALS: usize = 20_000;
/// Of the rules that read a changed constant, those that are tried.
const READERS: usize = 3;

pub fn is_due(change: &Change) -> bool {
    use Section::{Cap, Check, Constant, Equation, Fraction, Limit};
    change.is_paired()
        && !change.details.is_empty()
        && matches!(change.section, Limit | Cap | Constant | Equation | Fraction | Check)
}

/// `trials` is lessened by those that were made.
pub fn find(compared: &Compared, change: &Change, trials: &mut usize) -> Option<Example> {
    if change.section != Section::Check && !change.moves_values() {
        return None;
    }
    let unrenamed = Renames::new();
    let keys =
        [(0, &compared.renames), (1, &unrenamed)].map(|(side, renames)| Keys { plan: &compared.plans[side], renames });
    let [old, new] = keys.each_ref().map(targets);
    let constant = keys[1].plan.variables.keys().find(|&id| keys[1].variable(id) == change.key);
    let constant = constant.filter(|_| change.section == Section::Constant);
    let is_wanted = |key: &str, target: Target| match constant {
        Some(constant) => reads(keys[1].plan, target, constant),
        None => key == change.key,
    };
    let wanted = new.iter().filter(|(key, target)| is_wanted(key, **target));
    wanted.filter_map(|(key, target)| Some([*old.get(key)?, *target])).take(READERS).find_map(|targets| {
        let trial = Trial::new(&compared.plans, &keys, targets);
        let entry = constant.and_then(|constant| seeds::of_entry(&keys[1].plan.variables[constant], change));
        let (inputs, answers) = Search::new(&trial, trials).run(seeds::all(&trial, &entry.unwrap_or_default()))?;
        let [old, new] = trial::shown(&answers);
        let rule = trial.about(1).rule.clone();
        Some(Example { rule, inputs: inputs::to_json(&inputs), old, new, words: inputs::in_words(&inputs) })
    })
}
