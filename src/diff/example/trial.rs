//! One rule of both specs, evaluated on the same inputs in the way that `stackrules test` runs an example.

use std::mem::{Discriminant, discriminant};
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use crate::diff::form::Form;
use crate::diff::rule::Shown;
use crate::diff::side::is_same;
use crate::diff::translate::Keys;
use crate::document::{Content, Entry, Node, Word};
use crate::evaluate::{Evaluator, compute};
use crate::examples::{Target, build_example};
use crate::outcome::{Outcome, Status};
use crate::plan::*;
use crate::quantity::{Number, Unit};
use crate::spec::Severity;
use crate::wording::{Style, Wording};

const FIGURES: u32 = 4;

#[derive(Clone)]
pub enum Answer {
    Pass,
    /// A limit has no severity.
    Fail(Option<Severity>),
    Number(Number, Unit),
    /// Any other value, and that in words.
    Other(Form, String),
    NotApplicable,
    /// Whether that leaves the test incomplete.
    Missing(bool),
    Error,
}

/// The old spec's and the new one's.
pub type Answers = [Answer; 2];

/// How well two answers show a change.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Contrast {
    None,
    /// One side has no answer, and nothing fails.
    Weak,
    Plain,
}

pub fn kinds(answers: &Answers) -> [Discriminant<Answer>; 2] {
    answers.each_ref().map(discriminant)
}

pub fn contrast(answers: &Answers) -> Contrast {
    let plain_if = |differs: bool| if differs { Contrast::Plain } else { Contrast::None };
    match answers {
        [Answer::Fail(old), Answer::Fail(new)] => plain_if(old != new),
        [Answer::Number(old, _), Answer::Number(new, _)] => plain_if(!is_same(old, new)),
        [Answer::Other(old, _), Answer::Other(new, _)] => plain_if(old != new),
        [Answer::Missing(old), Answer::Missing(new)] => plain_if(old != new),
        // It would show only that an input was left out.
        [Answer::Missing(_), _] | [_, Answer::Missing(_)] => Contrast::None,
        [Answer::Fail(_), _] | [_, Answer::Fail(_)] => Contrast::Plain,
        [old, new] if discriminant(old) != discriminant(new) => Contrast::Weak,
        _ => Contrast::None,
    }
}

pub fn shown(answers: &Answers) -> [Shown; 2] {
    let figures = match answers {
        [Answer::Number(old, unit), Answer::Number(new, _)] => {
            unit.reading(old).figures_apart_from(&unit.reading(new), FIGURES)
        }
        _ => FIGURES,
    };
    let both_fail = matches!(answers, [Answer::Fail(_), Answer::Fail(_)]);
    answers.each_ref().map(|answer| match answer {
        Answer::Pass => "pass".into(),
        Answer::Fail(Some(severity)) if both_fail => Shown::from(&*format!("fail ({})", severity.name())),
        Answer::Fail(_) => "fail".into(),
        Answer::Number(number, unit) => Shown {
            plain: Style::default().quantity(number, unit, figures),
            pretty: Style::for_people(None).quantity(number, unit, figures),
        },
        Answer::Other(_, words) => words.as_str().into(),
        Answer::NotApplicable => "not applicable".into(),
        Answer::Missing(true) => "undetermined (required)".into(),
        Answer::Missing(false) => "undetermined".into(),
        Answer::Error => "error".into(),
    })
}

/// The rules that can be evaluated, by their keys.
pub fn targets(keys: &Keys) -> IndexMap<String, Target> {
    let plan = keys.plan;
    let own = |about: &About| keys.renamed(about.rule.clone());
    let equations = plan.variables.keys().filter(|&id| plan.variables[id].role == Role::Equation);
    let mut targets = IndexMap::new();
    targets.extend(plan.caps.iter().zip(0..).map(|(cap, index)| (own(&cap.about), Target::Cap(index))));
    let criteria = plan.checks.iter().zip(0..).filter(|(check, _)| check.source == CheckSource::Written);
    targets.extend(criteria.map(|(check, index)| (own(&check.about), Target::Check(index))));
    targets.extend(equations.map(|id| (keys.variable(id), Target::Variable(id))));
    targets.extend((0..plan.fractions.len()).map(|index| (keys.fraction(index), Target::Fraction(index))));
    targets.extend(plan.standards.iter().zip(0..).map(|(limit, index)| (own(&limit.about), Target::Limit(index))));
    targets
}

/// The formulas that the spec wrote for a rule.
pub fn terms(plan: &Plan, target: Target) -> Vec<&Term> {
    match target {
        Target::Variable(id) => plan.variables[id].when.iter().chain(&plan.variables[id].formula).collect(),
        Target::Fraction(index) => {
            plan.variable(MASS).and_then(|mass| plan.variables[mass].by_fraction.get(index)).into_iter().collect()
        }
        Target::Cap(index) => plan.caps[index].when.iter().chain(&plan.caps[index].limit).collect(),
        Target::Check(index) => plan.checks[index].terms().collect(),
        Target::Limit(_) => Vec::new(),
    }
}

/// The variable that a part of a formula names.
pub fn named_by(part: &Term) -> Option<VariableId> {
    match &part.op {
        Op::Variable(reference) | Op::Given(reference) => Some(reference.variable),
        Op::Lookup(lookup) => Some(lookup.constant),
        _ => None,
    }
}

pub fn reads(plan: &Plan, target: Target, id: VariableId) -> bool {
    terms(plan, target).into_iter().flat_map(Term::all_parts).any(|part| named_by(part) == Some(id))
}

pub struct Trial<'a> {
    plans: &'a [Arc<Plan>; 2],
    keys: &'a [Keys<'a>; 2],
    targets: [Target; 2],
    /// For each side, the names that only the other knows, each with its own name for that if it has one.
    foreign: [FxHashMap<&'a str, Option<&'a str>>; 2],
}

impl<'a> Trial<'a> {
    pub fn new(plans: &'a [Arc<Plan>; 2], keys: &'a [Keys<'a>; 2], targets: [Target; 2]) -> Trial<'a> {
        let names = keys.each_ref().map(|keys| {
            let variables = keys.plan.variables.iter_enumerated();
            let variables = variables.filter(|(_, variable)| variable.can_be_given() || variable.role == Role::Option);
            let tables = keys.plan.tables.iter_enumerated().map(|(id, table)| (keys.table(id), &*table.about.id));
            variables
                .map(|(id, variable)| (keys.variable(id), variable.name()))
                .chain(tables)
                .collect::<FxHashMap<_, _>>()
        });
        let foreign = [0, 1].map(|side| {
            let own: rustc_hash::FxHashSet<&str> = names[side].values().copied().collect();
            let others = names[1 - side].iter().filter(|(_, name)| !own.contains(**name));
            others.map(|(key, name)| (*name, names[side].get(key).copied())).collect()
        });
        Trial { plans, keys, targets, foreign }
    }

    /// The new spec first.
    pub fn sides(&self) -> [(&'a Plan, Target); 2] {
        [1, 0].map(|side| (self.keys[side].plan, self.targets[side]))
    }

    pub fn about(&self, side: usize) -> &'a About {
        let plan = self.keys[side].plan;
        match self.targets[side] {
            Target::Variable(id) => &plan.variables[id].about,
            Target::Fraction(index) => &plan.fractions[index].about,
            Target::Cap(index) => &plan.caps[index].about,
            Target::Check(index) => &plan.checks[index].about,
            Target::Limit(index) => &plan.standards[index].about,
        }
    }

    /// `None` if either spec refuses the inputs, or the two take them for different places.
    pub fn answers(&self, inputs: &Node) -> Option<Answers> {
        let ((old, here), (new, there)) = (self.answer(0, inputs)?, self.answer(1, inputs)?);
        here.iter()
            .zip(&there)
            .all(|(here, there)| here == there || here.is_none() || there.is_none())
            .then_some([old, new])
    }

    /// With the keys of its fraction and analyte.
    fn answer(&self, side: usize, inputs: &Node) -> Option<(Answer, [Option<String>; 2])> {
        let (plan, keys, target) = (&self.plans[side], &self.keys[side], self.targets[side]);
        let fraction = inputs.get("fraction").and_then(Node::as_text).and_then(|word| plan.find_fraction(word));
        if let (Target::Check(check), Some(fraction)) = (target, fraction)
            && plan.checks[check].scope.has_fraction()
            && !plan.checks[check].scope.covers(fraction)
        {
            return Some((Answer::NotApplicable, [None, None]));
        }
        let (test, place) = build_example(plan, target, &self.as_known(side, inputs)).ok()?;
        let at = [place.fraction().map(|index| keys.fraction(index)), place.analyte().map(|index| keys.analyte(index))];
        if let Target::Limit(index) = target {
            let outcome = Outcome::of(test).ok()?;
            let found = outcome.test.limits.iter().position(|limit| limit.standard == Some(index));
            let answer = found.map_or(Answer::NotApplicable, |found| match outcome.limits[found].status {
                Status::Pass => Answer::Pass,
                Status::Fail | Status::Waived => Answer::Fail(None),
                Status::Undetermined => Answer::Missing(false),
            });
            return Some((answer, at));
        }
        let (values, steps) = compute(&test, false);
        let wording = Wording { evaluator: Evaluator::new(&test, &values, steps), style: Style::default() };
        let (check, id) =
            (if let Target::Check(check) = target { Some(&plan.checks[check]) } else { None }, target.variable(plan));
        let value = match check {
            Some(check) => wording.evaluate(&check.definition, place),
            None => wording.value(id?, place).clone(),
        };
        let answer = match (value, check) {
            _ if wording.is_spent() => return None,
            (Value::Truth(true), Some(_)) => Answer::Pass,
            (Value::Truth(false), Some(check)) => Answer::Fail(Some(check.severity)),
            (Value::Number(amount), _) => Answer::Number(amount.number, test.unit_at(id?, place).clone()),
            (Value::Missing, _) => Answer::Missing(check.is_some_and(|check| check.required)),
            (Value::NotApplicable, _) => Answer::NotApplicable,
            (Value::Fault(_), _) => Answer::Error,
            (other, _) => Answer::Other(keys.value(&other), wording.show(&other, test.unit_at(id?, place), FIGURES)),
        };
        Some((answer, at))
    }

    /// In one spec's own names, and without what it does not know.
    fn as_known(&self, side: usize, node: &Node) -> Node {
        let entry = |Entry { key, value }: &Entry| {
            let name = self.foreign[side].get(&**key).copied().unwrap_or(Some(&**key))?;
            Some(Entry { key: Word::new(name, key.span), value: self.as_known(side, value) })
        };
        match &node.content {
            Content::Map(entries) => Node::map(entries.iter().filter_map(entry).collect(), node.span),
            Content::List(items) => Node::list(items.iter().map(|item| self.as_known(side, item)).collect(), node.span),
            Content::Null | Content::Text(_) => node.clone(),
        }
    }
}
