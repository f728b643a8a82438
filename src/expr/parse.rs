//! From a formula's text to its tree, with each part placed in the spec's file.

use std::cell::OnceCell;
use std::sync::{Arc, LazyLock};

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::{Call, Comparison, Expr, Operator, Shape, advice};
use crate::document::Word;
use crate::quantity::typed_spelling;
use crate::source::{Code, Problem, Span, limits, quoted};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/formula.pest"]
struct Grammar;

static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let left = |rule| Op::infix(rule, Assoc::Left);
    PrattParser::new()
        .op(left(Rule::or))
        .op(left(Rule::and))
        .op(Op::prefix(Rule::not))
        .op(left(Rule::comparison))
        .op(left(Rule::member))
        .op(left(Rule::add) | left(Rule::subtract))
        .op(left(Rule::multiply) | left(Rule::divide))
        .op(Op::prefix(Rule::negate))
        .op(Op::infix(Rule::power, Assoc::Right))
});

/// `as_written` is the file's text under the formula's span: with its quotes, folds and escapes.
pub fn parse(formula: &Word, as_written: &str) -> Result<Arc<Expr>, Problem> {
    within_limits(formula)?;
    let places = Places::new(formula, as_written);
    let mut pairs = Grammar::parse(Rule::formula, formula).map_err(|error| {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        syntax_problem(formula, at, &places)
    })?;
    let expression = places.expression(pairs.next().ok_or_else(|| syntax_problem(formula, 0, &places))?);
    places.foreign_call.into_inner().map_or(Ok(expression), Err)
}

/// These bound the depth of the tree, and so of everything that walks it.
fn within_limits(formula: &Word) -> Result<(), Problem> {
    let refuse =
        |what: String| Problem::new(Code::LimitExceeded, format!("the formula has more than {what}"), formula.span);
    if formula.chars().count() > limits::FORMULA_CHARACTERS {
        return Err(refuse(format!("{} characters", limits::FORMULA_CHARACTERS)));
    }
    let mut depth = 0usize;
    for byte in formula.bytes() {
        depth = (depth + usize::from(byte == b'(')).saturating_sub(usize::from(byte == b')'));
        if depth > limits::NESTING {
            return Err(refuse(format!("{} levels of brackets", limits::NESTING)));
        }
    }
    if formula.len() <= limits::FORMULA_OPERATORS {
        return Ok(());
    }
    let words = formula.split(|character: char| !character.is_ascii_alphabetic());
    let operators = formula.matches(['+', '-', '−', '*', '×', '·', '/', '^']).count()
        + words.filter(|word| matches!(*word, "and" | "or" | "not" | "in")).count();
    if operators > limits::FORMULA_OPERATORS {
        return Err(refuse(format!("{} operators", limits::FORMULA_OPERATORS)).help("split it into several equations"));
    }
    Ok(())
}

/// The first place at which the formula goes wrong, with what its writer most likely meant.
fn syntax_problem(formula: &str, at: usize, places: &Places) -> Problem {
    let (found, help) = advice::on_syntax(formula, at);
    let (message, span) = match &formula[found.clone()] {
        "" => (
            "the formula ends too soon".to_string(),
            places.span(formula.floor_char_boundary(found.start.saturating_sub(1)), found.start),
        ),
        text if formula[..found.start].trim().is_empty() => {
            (format!("the formula cannot start with {}", quoted(text)), places.span(found.start, found.end))
        }
        text => (format!("the formula cannot go on with {}", quoted(text)), places.span(found.start, found.end)),
    };
    Problem::new(Code::FormulaSyntax, message, span).help(help)
}

/// Each `1,000` or `0,05` inside a call, where it parses as two arguments.
pub fn split_numbers(formula: &Word, as_written: &str) -> Vec<Problem> {
    let Some(pairs) = within_limits(formula).ok().and_then(|()| Grammar::parse(Rule::formula, formula).ok()) else {
        return Vec::new();
    };
    let numbers: Vec<_> =
        pairs.flatten().filter(|pair| pair.as_rule() == Rule::number).map(|pair| pair.as_span()).collect();
    let problem = |pair: &[pest::Span]| {
        let (start, end) = (pair[0].start(), pair[1].end());
        let text = &formula[start..end];
        if &formula[pair[0].end()..pair[1].start()] != "," || !advice::is_one_number(text, formula) {
            return None;
        }
        let span = Places::new(formula, as_written).span(start, end);
        let problem = Problem::new(Code::LikelySlip, format!("{} is read as two values", quoted(text)), span);
        Some(problem.help(format!("{}; if two are meant, put a space after the comma", advice::on_comma(text))))
    };
    numbers.windows(2).filter_map(problem).collect()
}

/// The place in the file of each byte of the formula.
struct Places {
    whole: Span,
    offsets: Vec<u32>,
    /// The first call of a spreadsheet's function.
    foreign_call: OnceCell<Problem>,
}

/// A tree, and whether it is a comparison that a further one may join.
type Parsed = (Arc<Expr>, bool);

impl Places {
    fn new(formula: &Word, as_written: &str) -> Places {
        let header = if as_written.starts_with(['>', '|']) { as_written.find('\n').unwrap_or(0) } else { 0 };
        let mut offsets = Vec::with_capacity(formula.len());
        let (mut from, written) = (header, as_written.as_bytes());
        for (index, character) in formula.char_indices() {
            let bytes = &formula.as_bytes()[index..index + character.len_utf8()];
            let is_space = character.is_whitespace();
            let is_here =
                |at: &usize| written[*at] == bytes[0] && written[at + 1..].iter().zip(&bytes[1..]).all(|(a, b)| a == b);
            let Some(at) = (if is_space { Some(from) } else { (from..written.len()).find(is_here) }) else {
                offsets.clear();
                break;
            };
            (at..at + bytes.len()).for_each(|byte| offsets.push(formula.span.start + byte as u32));
            from = if is_space { at } else { at + bytes.len() };
        }
        Places { whole: formula.span, offsets, foreign_call: OnceCell::new() }
    }

    fn span(&self, start: usize, end: usize) -> Span {
        match (self.offsets.get(start), self.offsets.get(end.saturating_sub(1))) {
            (Some(&start), Some(&last)) => Span { start, end: last + 1, ..self.whole },
            _ => self.whole,
        }
    }

    fn word(&self, pair: &Pair<Rule>) -> Word {
        let (start, text) = (pair.as_span().start(), pair.as_str().trim_end());
        let unquoted = if pair.as_rule() == Rule::quoted { &text[1..text.len() - 1] } else { text };
        Word::new(unquoted, self.span(start, start + text.len()))
    }

    fn expression(&self, pair: Pair<Rule>) -> Arc<Expr> {
        let mut parser = PRECEDENCE
            .map_primary(|operand| (self.operand(operand), false))
            .map_prefix(|sign, (operand, _): Parsed| {
                let span = self.word(&sign).span.to(operand.span);
                (
                    Expr::new(
                        if sign.as_rule() == Rule::not { Shape::Not(operand) } else { Shape::Negate(operand) },
                        span,
                    ),
                    false,
                )
            })
            .map_infix(|left, sign, (right, _)| join(left, &sign, right));
        parser.parse(pair.into_inner()).0
    }

    fn operand(&self, pair: Pair<Rule>) -> Arc<Expr> {
        let Word { text, span } = self.word(&pair);
        let rule = pair.as_rule();
        let mut parts = pair.into_inner();
        let shape = match (rule, parts.next()) {
            (Rule::bracketed, Some(inner)) => Arc::unwrap_or_clone(self.expression(inner)).shape,
            (Rule::quantity, Some(number)) => Shape::Quantity {
                number: if number.as_str() == "½" { "0.5" } else { number.as_str() }.into(),
                unit: match parts.next().map_or("", |unit| unit.as_str()) {
                    typed if typed.is_ascii() => typed.into(),
                    pasted => typed_spelling(pasted).into(),
                },
            },
            (Rule::labels, first) => {
                Shape::Labels(first.into_iter().chain(parts).map(|label| self.word(&label)).collect())
            }
            (Rule::reference, Some(name)) => match parts.next() {
                None => Shape::Name(name.as_str().into()),
                Some(labels) if labels.as_rule() == Rule::labels => {
                    Shape::Pick(self.word(&name), labels.into_inner().map(|label| self.word(&label)).collect())
                }
                Some(arguments) => Shape::Call(self.call(self.word(&name), arguments)),
            },
            (Rule::moment, _) => Shape::Quantity { number: text, unit: "".into() },
            (Rule::quoted, _) => Shape::Quoted(text),
            _ => Shape::Name(text),
        };
        Expr::new(shape, span)
    }

    fn call(&self, name: Word, arguments: Pair<Rule>) -> Call {
        if let Some(help) = advice::on_function(&name) {
            self.foreign_call.get_or_init(|| Problem::unknown("function", &name, name.span, []).help(help));
        }
        let mut call = Call { name, arguments: Vec::new(), domain: None, filter: None };
        for part in arguments.into_inner() {
            match part.as_rule() {
                Rule::expression => call.arguments.push(self.expression(part)),
                Rule::domain => call.domain = part.into_inner().next_back().map(|domain| self.operand(domain)),
                Rule::filter => call.filter = part.into_inner().next_back().map(|filter| self.expression(filter)),
                _ => {}
            }
        }
        call
    }
}

fn join((left, is_open_chain): Parsed, sign: &Pair<Rule>, right: Arc<Expr>) -> Parsed {
    let span = left.span.to(right.span);
    let is_written = |comparison: &Comparison| [comparison.sign(), comparison.pretty_sign()].contains(&sign.as_str());
    if let Some(comparison) = Comparison::ALL.into_iter().find(is_written) {
        let (mut operands, mut comparisons) = match &left.shape {
            Shape::Compare(operands, comparisons) if is_open_chain => (operands.clone(), comparisons.clone()),
            _ => (vec![left], Vec::new()),
        };
        operands.push(right);
        comparisons.push(comparison);
        return (Expr::new(Shape::Compare(operands, comparisons), span), true);
    }
    let operator = match sign.as_rule() {
        Rule::or => Operator::Or,
        Rule::and => Operator::And,
        Rule::member => Operator::In,
        Rule::add => Operator::Add,
        Rule::subtract => Operator::Subtract,
        Rule::multiply => Operator::Multiply,
        Rule::divide => Operator::Divide,
        _ => Operator::Power,
    };
    (Expr::new(Shape::Binary(operator, left, right), span), false)
}
