//! Running the examples that a spec holds.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;

use super::build::{Target, build};
use crate::document::Node;
use crate::outcome::Outcome;
use crate::plan::*;
use crate::quantity::{Interval, Unit, Written};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, same_name};
use crate::wording::Style;

/// One example of one rule.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ExampleResult {
    /// As `section.id`.
    pub rule: String,
    pub file: Option<String>,
    pub line: Option<usize>,
    /// As written, on one line.
    pub example: String,
    #[serde(skip)]
    pub passed: bool,
    pub expected: String,
    /// The value, or why the example cannot be run.
    pub computed: String,
}

pub fn run_examples(plan: &Arc<Plan>) -> Vec<ExampleResult> {
    let mut results = Vec::new();
    for (about, target) in Target::all(plan) {
        for example in &about.examples {
            let (passed, computed) = run(plan, target, example).unwrap_or_else(|error| {
                let causes = error.diagnostics().iter().map(|fault| {
                    [Some(&*fault.message), fault.help.as_deref()].into_iter().flatten().collect::<Vec<_>>().join("; ")
                });
                (false, format!("nothing, since the example cannot be run: {}", causes.collect::<Vec<_>>().join("; ")))
            });
            if !passed && plan.spec.additions.has_example(example) {
                continue;
            }
            let expected = example.get(target.answer_key()).and_then(Node::as_text).unwrap_or("nothing").to_string();
            let (file, line) = plan
                .spec
                .sources
                .locate(example.span)
                .map_or((None, None), |location| (Some(location.file), location.line));
            let example = plan.spec.sources.slice(example.span).split_whitespace().collect::<Vec<_>>().join(" ");
            results.push(ExampleResult { rule: about.rule.clone(), file, line, example, passed, expected, computed });
        }
    }
    results
}

/// Whether it gives what it expects, and what it gives.
fn run(plan: &Arc<Plan>, target: Target, example: &Node) -> Result<(bool, String), Error> {
    let fail = |problem: Problem| Problems::from(problem).into_error(ErrorKind::Spec, &plan.spec.sources);
    let key = target.answer_key();
    let answer = example
        .get(key)
        .ok_or_else(|| fail(Problem::new(Code::MissingKey, format!("it lacks `{key}`"), example.span)))?;
    let expected = answer.expect_text(key).map_err(fail)?;
    if let Some(constant) =
        target.variable(plan).map(|id| &plan.variables[id]).filter(|variable| !variable.by.is_empty())
    {
        let value = entry_of(constant, example).map_err(fail)?;
        return compare(&value, &constant.unit, constant, expected, answer, |value| word_for(value).to_string())
            .map_err(fail);
    }
    let (test, place) = build(plan, target, example)?;
    let outcome = Outcome::of(test)?;
    let wording = outcome.wording(Style::default());
    if let Target::Limit(index) = target {
        let found = outcome.test.limits.iter().zip(&outcome.limits).find(|(limit, _)| limit.standard == Some(index));
        let status = found.map_or("not applicable", |(_, result)| result.status.name());
        return Ok((expected == status, status.to_string()));
    }
    let Some(id) = target.variable(plan) else {
        let judged = outcome
            .judged
            .iter()
            .find(|judged| matches!(target, Target::Check(check) if check == judged.check) && judged.place == place);
        return Ok(match judged {
            // A screen is among the findings only where it is the nearest to a cause.
            None => {
                let found = if let Target::Check(check) = target {
                    wording.evaluate(&plan.checks[check].definition, place).as_truth()
                } else {
                    None
                };
                let status = found.map_or("not applicable", |holds| if holds { "pass" } else { "fail" });
                (expected == status, status.to_string())
            }
            Some(judged) => {
                let holds = expected == judged.status.name() || judged.erred && expected == "error";
                (holds, format!("{} ({})", judged.status.name(), outcome.message(judged, Style::default())))
            }
        });
    };
    if outcome.test.given(id, place).is_some() && plan.variables[id].role != Role::Input {
        return Err(fail(Problem::new(Code::Conflict, "it gives the very value that it is to test", example.span)));
    }
    let describe = |value: &Value| match value {
        Value::Missing => wording.why_no_value(id, place),
        Value::Fault(_) => format!("error ({})", wording.why_no_value(id, place)),
        _ => wording.show(value, &Unit::none(), 8),
    };
    compare(wording.value(id, place), outcome.test.unit_at(id, place), &plan.variables[id], expected, answer, describe)
        .map_err(fail)
}

fn entry_of(constant: &Variable, example: &Node) -> Result<Value, Problem> {
    let key = |name: &str| {
        example
            .get(name)
            .and_then(Node::as_text)
            .ok_or_else(|| Problem::new(Code::MissingKey, format!("it lacks `{name}`"), example.span))
    };
    let keys = constant.by.iter().map(|name| key(name)).collect::<Result<Vec<&str>, Problem>>()?;
    let is_within =
        |range: Interval, value: Written| range.dimension == value.dimension() && range.holds(&value.base());
    let fits = |label: &str, key: &str| {
        let number = Interval::parse(label, false).zip(Written::in_spec(key).ok());
        same_name(label, key) || number.is_some_and(|(range, value)| is_within(range, value))
    };
    let entry =
        constant.entries.iter().find(|(labels, _)| labels.iter().zip(&keys).all(|(label, key)| fits(label, key)));
    Ok(entry.map_or(Value::NotApplicable, |(_, value)| Value::number(value.base())))
}

fn word_for(value: &Value) -> &'static str {
    match value {
        Value::Missing => "missing",
        Value::NotApplicable => "not applicable",
        Value::Fault(_) => "error",
        _ => "a value",
    }
}

fn compare(
    value: &Value,
    unit: &Unit,
    variable: &Variable,
    expected: &str,
    answer: &Node,
    describe: impl Fn(&Value) -> String,
) -> Result<(bool, String), Problem> {
    let Value::Number(amount) = value else {
        let holds = match value {
            Value::Truth(truth) => answer.expect_yes_no("expect") == Ok(*truth),
            _ if value.is_known() => describe(value) == expected,
            _ => word_for(value) == expected,
        };
        return Ok((holds, describe(value)));
    };
    let rough = expected.strip_prefix("about ");
    let text = rough.unwrap_or(expected);
    let written = match Written::in_spec(text) {
        Ok(written) => written,
        Err(_) if text.starts_with(char::is_alphabetic) => return Ok((false, unit.show(&amount.number, 8))),
        Err(error) => return Err(error.problem("`expect`", text, answer.span)),
    };
    if written.dimension() != unit.dimension() {
        return Ok((false, unit.show(&amount.number, 8)));
    }
    let is_difference = variable.kind.is_temperature_difference();
    let unit = written
        .unit
        .as_ref()
        .map_or_else(Unit::none, |unit| if is_difference { unit.of_differences() } else { unit.clone() });
    let (computed, wanted) = (unit.reading(&amount.number), &written.numeral.value);
    let is_near = if rough.is_some() { (&computed - wanted).abs() <= written.half_step() } else { computed == *wanted };
    let sign = if written.below && !amount.detection.is_detected() { "<" } else { "" };
    Ok((
        is_near && written.below != sign.is_empty(),
        format!("{sign}{}", unit.show(&amount.number, computed.figures_apart_from(wanted, 8))),
    ))
}
