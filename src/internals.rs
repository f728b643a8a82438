//! Doors for this project's benchmarks, fuzz targets and property tests.

use std::hint::black_box;

use crate::dataset::Test;
use crate::document::{Word, parse_yaml, parse_yaml_source};
use crate::evaluate::{Evaluator, compute};
use crate::expr::{Notation, Operator, parse, print};
use crate::outcome::Outcome;
use crate::plan::*;
use crate::source::Span;

/// A formula parsed and printed again, if it parses.
pub fn reprinted(formula: &str) -> Option<String> {
    let expr = parse(&Word::new(formula, Span::new(0, 0, formula.len())), formula).ok()?;
    Some(print(&expr, Notation::Spec))
}

/// Computes every value of a test from its inputs again, and returns how many slots there are.
pub fn compute_again(outcome: &Outcome) -> usize {
    black_box(compute(&outcome.test, false)).0.len()
}

/// A job as the engine does it, or with `plainly` as it would without its shortcut.
pub type Shortcut<'a> = Box<dyn Fn(bool) + 'a>;

pub fn shortcuts(outcome: &Outcome) -> [(&'static str, Shortcut<'_>); 3] {
    let (plan, result) = (outcome.plan(), outcome.result());
    let write = move |plainly| {
        _ = black_box(if plainly { serde_json::to_string(&result).unwrap_or_default() } else { result.to_line() })
    };
    let read = |plainly| {
        for source in plan.spec.sources.iter() {
            _ = black_box(if plainly { parse_yaml(source.contents(), 0) } else { parse_yaml_source(source, 0) });
        }
    };
    let (mut texts, mut pending) = (Vec::new(), Vec::from_iter(plan.spec.written.values()));
    while let Some(node) = pending.pop() {
        texts.extend(["formula", "when", "require"].into_iter().filter_map(|key| node.get(key)?.as_text()));
        pending.extend(node.entries().iter().filter(|entry| &*entry.key != "examples").map(|entry| &entry.value));
    }
    // Only a text that is a bundled formula to the letter has a recording.
    let spelt = |end| texts.iter().map(|text| Word::new(format!("{}{end}", text.trim()), Span::NOWHERE)).collect();
    let formulas: [Vec<Word>; 2] = ["", " "].map(spelt);
    let compile =
        move |plainly| formulas[usize::from(plainly)].iter().for_each(|text| _ = black_box(parse(text, text)));
    [("a result as JSON", Box::new(write)), ("the spec's YAML", Box::new(read)), ("its formulas", Box::new(compile))]
}

/// Whether the method would take the dataset, without computing it.
pub fn accepts(method: &crate::Method, dataset: &crate::Dataset) -> bool {
    Test::bind(&method.plan, dataset, crate::dataset::Strictness::Strict).is_ok()
}

/// Whether leaving out a value of that name leaves the test's shape as it is: no default or formula takes its place, and
/// no analyte or fraction is there because of it.
pub fn is_only_a_number(method: &crate::Method, name: &str) -> bool {
    let plan = &method.plan;
    plan.variables.iter_enumerated().filter(|(_, variable)| variable.name() == name).all(|(id, variable)| {
        let is_evidence = variable.measured || plan.fractions.iter().any(|fraction| fraction.evidence.contains(&id));
        variable.role == Role::Input && variable.formula.is_none() && !is_evidence
    })
}

/// A formula at one place, in plain numbers and base units, for an evaluator that knows no indices.
pub enum Scalar {
    Number(f64),
    Truth(bool),
    /// A slot and its value.
    Slot(usize, f64),
    /// An operator as a spec spells it, or a function's name.
    Apply(&'static str, Vec<Scalar>),
}

/// Every formula that gives a number in a test, with its place and that number.
fn formulas(outcome: &Outcome) -> Vec<(&Term, Place, f64)> {
    let (test, mut formulas) = (&outcome.test, Vec::new());
    for &id in
        test.plan.order.iter().filter(|&&id| matches!(test.plan.variables[id].role, Role::Equation | Role::Cap(..)))
    {
        for place in test.places_of(id).into_iter().filter(|&place| test.given(id, place).is_none()) {
            let both = test.plan.variables[id].formula_at(place).zip(outcome.value_at(id, place).as_number());
            formulas.extend(both.map(|(formula, number)| (formula, place, number.to_f64())));
        }
    }
    formulas
}

/// Those formulas for another evaluator, each with the number that it gives here.
pub fn scalar_formulas(outcome: &Outcome) -> Vec<(Scalar, f64)> {
    formulas(outcome)
        .into_iter()
        .map(|(formula, place, number)| (scalar(&outcome.evaluator(), formula, place), number))
        .collect()
}

/// A job that evaluates those formulas once each, and stores nothing.
pub fn evaluation(outcome: &Outcome) -> impl FnMut() {
    let formulas = formulas(outcome);
    move || {
        let evaluator = outcome.evaluator();
        formulas.iter().for_each(|&(formula, place, _)| _ = black_box(evaluator.evaluate(formula, place)));
    }
}

/// Aggregates are unrolled, and what is not arithmetic is replaced by its value, so the other evaluator has less to do.
fn scalar(evaluator: &Evaluator, term: &Term, place: Place) -> Scalar {
    let value = evaluator.evaluate(term, place);
    let number = value.as_number().map_or(0.0, |number| number.to_f64());
    let each = |terms: smallvec::SmallVec<[&Term; 4]>| {
        terms.into_iter().map(|term| scalar(evaluator, term, place)).collect::<Vec<Scalar>>()
    };
    let are_known = term
        .parts()
        .into_iter()
        .all(|part| matches!(evaluator.evaluate(part, place), Value::Number(_) | Value::Truth(_)));
    let reduction = |combine: Combine| match combine {
        Combine::First(_) => None,
        Combine::Logic(connective) => Some(if connective.stops_at() { "or" } else { "and" }),
        Combine::Statistic(statistic) if statistic.extent == Extent::Sum => Some("+"),
        Combine::Statistic(statistic) => ["mean", "min", "max"].into_iter().find(|name| *name == statistic.name),
    };
    let applied = match &term.op {
        Op::Aggregate(aggregate) => {
            let items =
                evaluator.items_of(aggregate, place).into_iter().filter(|&item| evaluator.passes(aggregate, item));
            let terms = items.flat_map(|item| aggregate.values.iter().map(move |value| (value, item)));
            let terms = terms.filter(|&(value, item)| evaluator.evaluate(value, item).is_known());
            reduction(aggregate.combine)
                .map(|name| (name, terms.map(|(value, item)| scalar(evaluator, value, item)).collect()))
        }
        Op::If(parts) => Some(("if", each(parts.iter().collect()))),
        _ if !are_known => None,
        Op::Arithmetic(Operator::Add, _) => Some(("+", each(term.parts()))),
        Op::Arithmetic(Operator::Subtract, _) => Some(("-", each(term.parts()))),
        Op::Arithmetic(Operator::Multiply, _) => Some(("*", each(term.parts()))),
        Op::Arithmetic(..) => Some(("/", each(term.parts()))),
        Op::Power(_, 1) => Some(("sqrt", each(term.parts()))),
        Op::Power(base, halves) => {
            Some(("^", vec![scalar(evaluator, base, place), Scalar::Number(f64::from(*halves) / 2.0)]))
        }
        Op::Compare(_, comparisons) if let [comparison] = comparisons[..] => {
            Some((comparison.sign(), each(term.parts())))
        }
        Op::Call(function, _) if function.name == "exp" => Some(("exp", each(term.parts()))),
        Op::Logic(connective, _) => reduction(Combine::Logic(*connective)).map(|name| (name, each(term.parts()))),
        Op::Reduce(statistic, _) => reduction(Combine::Statistic(statistic)).map(|name| (name, each(term.parts()))),
        _ => None,
    };
    let slot = evaluator.named(term, place).and_then(|(id, place)| Test::slot(evaluator.test, id, place));
    match (applied, value, slot) {
        (Some((name, operands)), ..) if !operands.is_empty() => Scalar::Apply(name, operands),
        (_, Value::Truth(truth), _) => Scalar::Truth(truth),
        (_, _, Some(slot)) => Scalar::Slot(slot, number),
        _ => Scalar::Number(number),
    }
}

/// Runs a spec's examples, and returns how many pass.
pub fn run_examples(method: &crate::Method) -> usize {
    crate::examples::run_examples(&method.plan).iter().filter(|example| example.passed).count()
}
