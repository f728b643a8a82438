//! Where the search for an example starts: the rule's own examples, and round numbers for whatever it reads.

use indexmap::IndexSet;

use super::inputs::{self, Leaf, map, text, without};
use super::trial::{Trial, named_by, terms};
use crate::diff::model::Change;
use crate::document::{Entry, Node};
use crate::examples::Target;
use crate::plan::*;
use crate::quantity::{Dimension, Number, Written};
use crate::source::Span;

/// Numbers that differ, so that a swap shows, and numbers that agree, so that a tolerance holds.
const PATTERNS: [&[i64]; 2] = [&[10, 2, 5, 4, 20, 8], &[10]];
/// Powers of ten by which such a number is brought into its range.
const SCALES: [i32; 7] = [0, 1, 2, -1, 3, -2, -3];
/// Values that a seed can have and still be tried early.
const SMALL: usize = 8;
/// For an amount that takes any unit.
const ANY_UNIT: &str = "ug";

/// The small seeds, then the large. Each has the `fixed` entries.
pub fn all(trial: &Trial, fixed: &[Entry]) -> [Vec<Node>; 2] {
    let mut own: Vec<Node> = Vec::new();
    for example in [1, 0].into_iter().flat_map(|side| &trial.about(side).examples) {
        let example = without(example, &["expect", trial.sides()[0].1.answer_key()]);
        if !own.iter().any(|known| inputs::to_json(known) == inputs::to_json(&example)) {
            own.push(example);
        }
    }
    let (mut small, large): (Vec<Node>, Vec<Node>) =
        own.into_iter().partition(|seed| inputs::leaves(seed).len() <= SMALL);
    // These are sure to name all that the rule reads, but its own are more lifelike. Any mass is lifelike for a cap.
    let at = if matches!(trial.sides()[0].1, Target::Cap(_)) { 0 } else { small.len().min(2) };
    small.splice(at..at, PATTERNS.map(|pattern| made_up(trial, pattern)));
    small.push(map(Vec::new()));
    let with_fixed = |mut seed: Node| {
        fixed.iter().for_each(|entry| *seed.slot(&entry.key, Span::NOWHERE) = entry.value.clone());
        seed
    };
    [small, large].map(|seeds| seeds.into_iter().map(with_fixed).collect())
}

/// What looks up the first changed entry of a constant.
pub fn of_entry(constant: &Variable, change: &Change) -> Option<Vec<Entry>> {
    let wanted = change.details.iter().find_map(|detail| detail.entry.as_deref())?;
    let spelt = |labels: &[crate::document::Word]| labels.iter().map(|label| &**label).collect::<Vec<_>>().join(", ");
    let (labels, _) = constant.entries.iter().find(|(labels, _)| spelt(labels) == wanted)?;
    // A range is no value. The search finds a number in it.
    let keys =
        constant.by.iter().zip(labels).filter(|(_, label)| crate::quantity::Interval::parse(label, false).is_none());
    Some(keys.map(|(name, label)| Entry::new(name.trim_start_matches("this_"), text(label))).collect())
}

/// The parts of a rule's formulas, and of the steps of working that they read.
fn parts(plan: &Plan, target: Target) -> Vec<&Term> {
    let (mut formulas, mut seen, mut parts) = (terms(plan, target), IndexSet::new(), Vec::new());
    while let Some(formula) = formulas.pop() {
        for part in formula.all_parts() {
            let step = named_by(part).filter(|&id| !plan.variables[id].can_be_given() && seen.insert(id));
            let step = step.map(|id| &plan.variables[id]).filter(|step| !matches!(step.role, Role::Cap(..)));
            formulas.extend(step.into_iter().flat_map(Variable::terms));
            parts.push(part);
        }
    }
    // They were met from right to left.
    parts.reverse();
    parts
}

fn made_up(trial: &Trial, pattern: &[i64]) -> Node {
    let (mut seed, mut numbers) = (map(Vec::new()), pattern.iter().copied().cycle());
    for (plan, target) in trial.sides() {
        let (parts, scope) = (parts(plan, target), target.scope(plan));
        let mut wanted: IndexSet<VariableId> = match target {
            Target::Cap(cap) => [CapPart::Sample, CapPart::Blank].map(|part| plan.caps[cap].part(part)).into(),
            Target::Limit(_) => plan.variable(crate::spec::CATEGORY).into_iter().chain(target.variable(plan)).collect(),
            _ => IndexSet::new(),
        };
        let can_be_given = |id: &VariableId| {
            let variable = &plan.variables[*id];
            (variable.can_be_given() || variable.role == Role::Option) && Some(*id) != target.variable(plan)
        };
        wanted.extend(parts.iter().filter_map(|part| named_by(part)).filter(can_be_given));
        let asks = |index: Index| parts.iter().any(|part| matches!(part.op, Op::Fact(Fact::Here(own)) if own == index));
        let is_of_fractions = matches!(target, Target::Check(_)) && scope.has_fraction() || asks(Index::Fraction);
        let fraction = scope.covered().next().filter(|_| is_of_fractions).map(|index| &*plan.fractions[index].about.id);
        let analyte = plan.analyte_ids().next().filter(|_| asks(Index::Analyte));
        for (key, word) in [("fraction", fraction), ("analyte", analyte)] {
            if let (Some(word), None) = (word, seed.get(key)) {
                *seed.slot(key, Span::NOWHERE) = text(word);
            }
        }
        for variable in wanted.into_iter().map(|id| &plan.variables[id]) {
            let table =
                variable.scope.table.filter(|&table| Some(table) != scope.table).map(|table| &plan.tables[table]);
            let mut holder = match table {
                Some(table) => seed.get(&table.about.id).and_then(|rows| rows.items().first()).cloned(),
                None => Some(seed.clone()),
            }
            .unwrap_or_else(|| map(Vec::new()));
            if holder.get(variable.name()).is_none()
                && let Some(value) = value_for(plan, variable, &parts, &mut numbers)
            {
                *holder.slot(variable.name(), Span::NOWHERE) = value;
                match table {
                    Some(table) => *seed.slot(&table.about.id, Span::NOWHERE) = Node::list(vec![holder], Span::NOWHERE),
                    None => seed = holder,
                }
            }
        }
    }
    seed
}

fn value_for(
    plan: &Plan,
    variable: &Variable,
    parts: &[&Term],
    numbers: &mut impl Iterator<Item = i64>,
) -> Option<Node> {
    let mut number = || {
        let (digits, unit) = (i128::from(numbers.next()?), &variable.unit);
        let mut scaled = SCALES.iter().map(|&scale| Number::decimal(digits, scale));
        let number = scaled.find(|number| variable.range.holds(&unit.to_base(number)))?;
        let unit = if variable.kind.has_row_amount() { ANY_UNIT } else { unit.text() };
        Some(text(&format!("{} {unit}", number.show(6))))
    };
    match variable.kind {
        _ if !variable.choices.is_empty() => {
            // One that the formulas name is likely to make the rule apply.
            let is_named = |choice: &&Choice| {
                parts.iter().any(|part| match (&part.op, &choice.value) {
                    (Op::In(_, labels), Value::Label(label)) => labels.contains(label),
                    _ => part.literal() == Some(&choice.value),
                })
            };
            variable.choices.iter().find(is_named).or(variable.choices.first()).map(|choice| text(&choice.label))
        }
        Type::Number(measure) if measure.dimension.is_moment() => {
            super::moments::made_up(variable, numbers.next()?).map(|moment| text(&moment))
        }
        Type::Number(_) => number(),
        Type::List(_) => {
            let items: Option<Vec<Node>> = (0..variable.at_least.max(2)).map(|_| number()).collect();
            Some(Node::list(items?, Span::NOWHERE))
        }
        Type::Truth => Some(text("yes")),
        Type::Label(LabelKind::Analyte) => plan.analyte_ids().next().map(text),
        Type::Label(LabelKind::Fraction) => plan.fraction_ids().next().map(text),
        Type::Label(LabelKind::Run) => Some(text("1")),
        Type::Label(LabelKind::Choice(_)) | Type::Text => None,
    }
}

/// The other words that a value can be, if it is one of a few.
pub fn alternatives(trial: &Trial, leaf: &Leaf) -> Vec<String> {
    let mut words: IndexSet<&str> = IndexSet::new();
    for (plan, _) in trial.sides() {
        for variable in plan.variables.iter().filter(|variable| variable.name() == leaf.key) {
            words.extend(variable.choices.iter().map(|choice| choice.label.as_str()));
            words.extend(["yes", "no"].into_iter().filter(|_| variable.kind == Type::Truth));
        }
        words.extend(plan.analyte_ids().filter(|_| leaf.key == "analyte"));
        words.extend(plan.fraction_ids().filter(|_| leaf.key == "fraction"));
    }
    words.into_iter().filter(|word| *word != leaf.text).map(String::from).collect()
}

/// The numbers that the rule names in either spec, in base units.
pub fn thresholds(trial: &Trial) -> Vec<(Dimension, Number)> {
    let mut found = Vec::new();
    for (plan, target) in trial.sides() {
        for part in parts(plan, target) {
            let literal = part.literal().and_then(Value::as_number).zip(part.kind.measure());
            found.extend(literal.map(|(number, measure)| (measure.dimension, number.clone())));
            let entries = named_by(part).into_iter().flat_map(|id| &plan.variables[id].entries);
            found.extend(entries.map(|(_, value)| (value.dimension(), value.base())));
        }
        if let Target::Limit(index) = target {
            found.extend(Written::parse(&plan.standards[index].body.max).map(|max| (max.dimension(), max.base())));
        }
    }
    found
}
