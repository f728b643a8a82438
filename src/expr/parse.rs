//! From a formula's text to its tree, with each part placed in the spec's file.

use std::cell::OnceCell;
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use super::spans::Spans;
use super::tokens::{Rule, Token, recorded, replay, tokens};
use super::{Call, Comparison, Expr, Operator, Shape, advice};
use crate::document::Word;
use crate::quantity::typed_spelling;
use crate::source::{Code, Problem, Span, limits, quoted};

static BUNDLED: LazyLock<FxHashMap<&[u8], &[u8]>> =
    LazyLock::new(|| recorded(include_bytes!(concat!(env!("OUT_DIR"), "/formulas"))).collect());

/// How tightly a sign binds.
fn precedence(sign: Rule) -> u8 {
    match sign {
        Rule::or => 1,
        Rule::and => 2,
        Rule::not => 3,
        Rule::comparison => 4,
        Rule::member => 5,
        Rule::add | Rule::subtract => 6,
        Rule::multiply | Rule::divide => 7,
        Rule::negate => 8,
        _ => 9,
    }
}

/// `as_written` is the file's text under the formula's span: with its quotes, folds and escapes.
pub fn parse(formula: &Word, as_written: &str) -> Result<Arc<Expr>, Problem> {
    let spans = Spans::new(formula, as_written);
    let tokens = match BUNDLED.get(formula.as_bytes()) {
        Some(bytes) => replay(bytes),
        None => {
            within_limits(formula).and_then(|()| tokens(formula).map_err(|at| syntax_problem(formula, at, &spans)))?
        }
    };
    let reader = Reader { formula, spans, foreign_call: OnceCell::new() };
    let expression = reader.expression(Parts(tokens.get(1..).unwrap_or_default()));
    reader.foreign_call.into_inner().map_or(Ok(expression), Err)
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
fn syntax_problem(formula: &str, at: usize, spans: &Spans) -> Problem {
    let (found, help) = advice::on_syntax(formula, at);
    let (message, span) = match &formula[found.clone()] {
        "" => (
            "the formula ends too soon".to_string(),
            spans.of(formula.floor_char_boundary(found.start.saturating_sub(1)), found.start),
        ),
        text if formula[..found.start].trim().is_empty() => {
            (format!("the formula cannot start with {}", quoted(text)), spans.of(found.start, found.end))
        }
        text => (format!("the formula cannot go on with {}", quoted(text)), spans.of(found.start, found.end)),
    };
    Problem::new(Code::FormulaSyntax, message, span).help(help)
}

/// Each `1,000` or `0,05` inside a call, where it parses as two arguments.
pub fn split_numbers(formula: &Word, as_written: &str) -> Vec<Problem> {
    let mut numbers = within_limits(formula).ok().and_then(|()| tokens(formula).ok()).unwrap_or_default();
    numbers.retain(|token| token.rule == Rule::number);
    let problem = |pair: &[Token]| {
        let (start, end) = (pair[0].start, pair[1].end);
        let text = &formula[start..end];
        if &formula[pair[0].end..pair[1].start] != "," || !advice::is_one_number(text, formula) {
            return None;
        }
        let span = Spans::new(formula, as_written).of(start, end);
        let problem = Problem::new(Code::LikelySlip, format!("{} is read as two values", quoted(text)), span);
        Some(problem.help(format!("{}; if two are meant, put a space after the comma", advice::on_comma(text))))
    };
    numbers.windows(2).filter_map(problem).collect()
}

/// A tree, and whether it is a comparison that a further one may join.
type Parsed = (Arc<Expr>, bool);

/// The tokens directly inside one, each with those inside it.
#[derive(Clone, Copy)]
struct Parts<'a>(&'a [Token]);

impl<'a> Iterator for Parts<'a> {
    type Item = (Token, Parts<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let token = *self.0.split_off_first()?;
        Some((token, Parts(self.0.split_off(..token.inside)?)))
    }
}

struct Reader<'a> {
    formula: &'a str,
    spans: Spans,
    /// The first call of a spreadsheet's function.
    foreign_call: OnceCell<Problem>,
}

impl Reader<'_> {
    fn text(&self, token: Token) -> &str {
        self.formula[token.start..token.end].trim_end()
    }

    fn span(&self, token: Token) -> Span {
        self.spans.of(token.start, token.start + self.text(token).len())
    }

    fn word(&self, token: Token) -> Word {
        let text = self.text(token);
        Word::new(if token.rule == Rule::quoted { &text[1..text.len() - 1] } else { text }, self.span(token))
    }

    fn words(&self, labels: Parts) -> Vec<Word> {
        labels.map(|(label, _)| self.word(label)).collect()
    }

    fn expression(&self, mut parts: Parts) -> Arc<Expr> {
        self.as_far_as_signs_bind(0, &mut parts)
    }

    fn as_far_as_signs_bind(&self, least: u8, parts: &mut Parts) -> Arc<Expr> {
        let first = match parts.next() {
            Some((sign @ Token { rule: Rule::not | Rule::negate, .. }, _)) => {
                let operand = self.as_far_as_signs_bind(precedence(sign.rule), parts);
                let span = self.span(sign).to(operand.span);
                Expr::new(if sign.rule == Rule::not { Shape::Not(operand) } else { Shape::Negate(operand) }, span)
            }
            Some((token, inside)) => self.operand(token, inside),
            // The grammar has an operand after every sign.
            None => Expr::new(Shape::Name("".into()), Span::NOWHERE),
        };
        let mut left = (first, false);
        while let Some(&sign) = parts.0.first().filter(|sign| precedence(sign.rule) >= least) {
            parts.next();
            let right = self.as_far_as_signs_bind(precedence(sign.rule) + u8::from(sign.rule != Rule::power), parts);
            left = join(left, sign.rule, self.text(sign), right);
        }
        left.0
    }

    fn operand(&self, token: Token, inside: Parts) -> Arc<Expr> {
        let mut parts = inside;
        let shape = match (token.rule, parts.next(), parts.next()) {
            (Rule::bracketed, Some((_, inner)), _) => Arc::unwrap_or_clone(self.expression(inner)).shape,
            (Rule::quantity, Some((number, _)), unit) => Shape::Quantity {
                number: if self.text(number) == "½" { "0.5" } else { self.text(number) }.into(),
                unit: match unit.map_or("", |(unit, _)| self.text(unit)) {
                    typed if typed.is_ascii() => typed.into(),
                    pasted => typed_spelling(pasted).into(),
                },
            },
            (Rule::labels, ..) => Shape::Labels(self.words(inside)),
            (Rule::reference, Some((name, _)), Some((Token { rule: Rule::labels, .. }, labels))) => {
                Shape::Pick(self.word(name), self.words(labels))
            }
            (Rule::reference, Some((name, _)), Some((_, arguments))) => {
                Shape::Call(self.call(self.word(name), arguments))
            }
            (Rule::moment, ..) => Shape::Quantity { number: self.text(token).into(), unit: "".into() },
            (Rule::quoted, ..) => Shape::Quoted(self.word(token).text),
            _ => Shape::Name(self.text(token).into()),
        };
        Expr::new(shape, self.span(token))
    }

    fn call(&self, name: Word, arguments: Parts) -> Call {
        if let Some(help) = advice::on_function(&name) {
            self.foreign_call.get_or_init(|| Problem::unknown("function", &name, name.span, []).help(help));
        }
        let mut call = Call { name, arguments: Vec::new(), domain: None, filter: None };
        for (part, inside) in arguments {
            match part.rule {
                Rule::expression => call.arguments.push(self.expression(inside)),
                Rule::domain => call.domain = inside.last().map(|(domain, inside)| self.operand(domain, inside)),
                Rule::filter => call.filter = inside.last().map(|(_, filter)| self.expression(filter)),
                _ => {}
            }
        }
        call
    }
}

fn join((left, is_open_chain): Parsed, sign: Rule, written: &str, right: Arc<Expr>) -> Parsed {
    let span = left.span.to(right.span);
    let is_written = |comparison: &Comparison| [comparison.sign(), comparison.pretty_sign()].contains(&written);
    if let Some(comparison) = Comparison::ALL.into_iter().find(is_written) {
        let (mut operands, mut comparisons) = match &left.shape {
            Shape::Compare(operands, comparisons) if is_open_chain => (operands.clone(), comparisons.clone()),
            _ => (vec![left], Vec::new()),
        };
        operands.push(right);
        comparisons.push(comparison);
        return (Expr::new(Shape::Compare(operands, comparisons), span), true);
    }
    let operator = match sign {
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
