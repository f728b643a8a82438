//! Checking a formula's types and dimensions, and turning it into a term.

use std::sync::Arc;

use super::builder::Builder;
use super::context::{Context, MEDIAN};
use super::types::Clash;
use super::*;
use crate::document::Word;
use crate::expr::{Comparison, Expr, Operator, Shape, parse};
use crate::quantity::{Dimension, Number, Unit, Written};
use crate::source::{Code, Problem, Span, quoted};

const MAX_POWER: i32 = 12;

impl Builder<'_> {
    pub fn parse(&mut self, formula: &Word) -> Option<Arc<Expr>> {
        let expr = self.problems.keep(parse(formula, self.spec.sources.slice(formula.span)))?;
        let Some(median) = self.median.map(|median| &self.book.variables[median].about.id) else { return Some(expr) };
        let named = |part: &Arc<Expr>| Expr::new(Shape::Name(median.clone()), part.span);
        Some(expr.substitute(&mut |part| (part.name()? == MEDIAN).then(|| named(part))))
    }

    pub fn condition(&mut self, formula: &Word, context: &Context) -> Option<Term> {
        let expr = self.parse(formula)?;
        self.truth(&expr, context)
    }

    /// A formula that must give what the variable is declared to be.
    pub fn formula_of(&mut self, id: VariableId, formula: &Word, context: &Context) -> Option<Term> {
        let expr = match self.book.variables[id].kind {
            Type::Text => Expr::new(Shape::Quoted(formula.text.clone()), formula.span),
            Type::Label(kind) if self.label(formula, kind).is_some() => {
                Expr::new(Shape::Quoted(formula.text.clone()), formula.span)
            }
            _ => self.parse(formula)?,
        };
        self.compile_for(id, &expr, context)
    }

    pub fn compile_for(&mut self, id: VariableId, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let wanted = self.book.variables[id].kind;
        let term = self.compile_like(expr, wanted, context)?;
        let variable = &self.book.variables[id];
        let name = if matches!(variable.role, Role::Cap(..)) { &variable.about.rule } else { variable.name() };
        let problem = match (wanted, term.kind) {
            (Type::Number(wanted), Type::Number(found)) | (Type::List(wanted), Type::List(found)) => match wanted
                .alike(found)
            {
                Ok(_) => return Some(term),
                Err(Clash(_, help)) if wanted.dimension == found.dimension => {
                    let message =
                        format!("of `{name}` and its formula, one is a temperature reading and the other a difference");
                    Problem::new(Code::WrongDimension, message, expr.span)
                        .help(format!("see `difference: true`; {help}"))
                }
                Err(_) => {
                    let message =
                        format!("`{name}` is {}, but this formula gives {}", wanted.dimension, found.dimension);
                    let help = match wanted.dimension.is_moment() || found.dimension.is_moment() {
                        true => super::types::OF_MOMENTS.to_string(),
                        false => format!("it lacks a factor of {}", wanted.dimension.per(found.dimension)),
                    };
                    Problem::new(Code::WrongDimension, message, expr.span).help(help)
                }
            },
            (Type::Label(LabelKind::Choice(_)), Type::Label(LabelKind::Choice(_))) => return Some(term),
            (wanted, found) if wanted == found => return Some(term),
            (wanted, found) => Problem::new(
                Code::WrongType,
                format!("`{name}` is {wanted}, but this formula gives {found}"),
                expr.span,
            ),
        };
        self.fail(problem)
    }

    /// Beside a choice, a word is first of all one of its labels.
    pub fn compile_like(&mut self, expr: &Arc<Expr>, like: Type, context: &Context) -> Option<Term> {
        let literal = |value| Some(Term::new(Op::Literal(value), like, None, expr));
        match (like, expr.as_label()) {
            (Type::Label(kind), Some(text)) => match self.label(&text, kind) {
                Some(label) => literal(Value::Label(label)),
                None if expr.name().is_some_and(|name| self.is_name(name, context)) => self.compile(expr, context),
                None => self.unknown_label(&Word::new(text, expr.span), kind),
            },
            (_, None) if is_missing(expr) => {
                self.compile(expr, context).map(|term| Term::new(term.op.clone(), like, term.unit.clone(), expr))
            }
            (Type::Text, Some(text)) => literal(Value::Text(Arc::new(text))),
            // A row chooses its own unit, so a formula has none to put on zero.
            (Type::Number(measure) | Type::List(measure), Some(text)) if like.has_row_amount() && text == "0" => {
                Some(Term::new(Op::Literal(Value::number(Number::ZERO)), Type::Number(measure), None, expr))
            }
            _ => self.compile(expr, context),
        }
    }

    pub fn compile(&mut self, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        match &expr.shape {
            Shape::Quantity { number, unit } => self.quantity(number, unit, expr),
            Shape::Name(name) => self.name(name, expr, context),
            Shape::Pick(..) => {
                let reference = self.reference(expr, context, false)?;
                Some(self.read(reference, expr))
            }
            Shape::Quoted(_) | Shape::Labels(_) => {
                let problem = Problem::new(Code::WrongType, "a label is not a value", expr.span);
                self.fail(problem.help("put it after `==`, `!=` or `in`"))
            }
            Shape::Negate(operand) => {
                let (operand, measure) = self.number(operand, context)?;
                if let (Temperature::WrittenReading, Shape::Quantity { number, unit }) =
                    (measure.temperature, &operand.expr.shape)
                {
                    return self.quantity(&format!("-{number}"), unit, expr);
                }
                self.refuse_moment(&operand, expr)?;
                let unit = operand.unit.clone();
                Some(Term::new(Op::Negate(Box::new(operand)), Type::Number(measure), unit, expr))
            }
            Shape::Not(operand) => {
                Some(Term::new(Op::Not(Box::new(self.truth(operand, context)?)), Type::Truth, None, expr))
            }
            Shape::Binary(operator @ (Operator::And | Operator::Or), ..) => {
                let mut sides = Vec::new();
                chained(expr, *operator, &mut sides);
                let connective = if *operator == Operator::And { Connective::All } else { Connective::Any };
                Some(Term::new(Op::Logic(connective, self.each(sides, context, Self::truth)?), Type::Truth, None, expr))
            }
            Shape::Binary(Operator::In, left, right) => self.membership(left, right, expr, context),
            Shape::Binary(Operator::Power, base, power) => self.power(base, power, expr, context),
            Shape::Binary(operator, left, right) => self.arithmetic(*operator, [left, right], expr, context),
            Shape::Compare(operands, comparisons) => self.comparison(operands, comparisons, expr, context),
            Shape::Call(call) => self.call(call, expr, context),
        }
    }

    /// Compiles all of them even if one fails, so that every fault is reported.
    pub fn each<'e, T>(
        &mut self,
        exprs: impl IntoIterator<Item = &'e Arc<Expr>>,
        context: &Context,
        compile: impl Fn(&mut Self, &Arc<Expr>, &Context) -> Option<T>,
    ) -> Option<Vec<T>> {
        let compiled: Vec<Option<T>> = exprs.into_iter().map(|expr| compile(self, expr, context)).collect();
        compiled.into_iter().collect()
    }

    pub fn wrong_type<T>(&mut self, term: &Term, wanted: &str) -> Option<T> {
        let problem = Problem::new(
            Code::WrongType,
            format!("{} is {}, where {wanted} is needed", quoted(term.text()), term.kind),
            term.expr.span,
        );
        let help = match term.kind {
            Type::List(_) => Some("reduce the list to one number, as with `mean(...)`".to_string()),
            Type::Number(_) if wanted.starts_with("yes") => Some("compare it with something".to_string()),
            _ => None,
        };
        self.fail(problem.help_if(help))
    }

    pub fn truth(&mut self, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let term = self.compile(expr, context)?;
        if term.kind == Type::Truth { Some(term) } else { self.wrong_type(&term, "yes or no") }
    }

    pub fn number(&mut self, expr: &Arc<Expr>, context: &Context) -> Option<(Term, Measure)> {
        let term = self.compile(expr, context)?;
        if let Type::Number(measure) = term.kind { Some((term, measure)) } else { self.wrong_type(&term, "a number") }
    }

    pub fn fitting(&mut self, measure: Result<Measure, Clash>, doing: &str, span: Span) -> Option<Measure> {
        let problem =
            |Clash(what, help)| Problem::new(Code::WrongDimension, format!("cannot {doing} {what}"), span).help(help);
        self.problems.keep(measure.map_err(problem))
    }

    fn quantity(&mut self, number: &str, unit: &str, expr: &Arc<Expr>) -> Option<Term> {
        let text = format!("{number} {unit}");
        let written = Written::in_spec(&text).map_err(|error| {
            if number.contains(':') || number.matches('-').count() == 2 && unit.is_empty() {
                return Problem::new(Code::BadDate, format!("there is no date or time {}", quoted(number)), expr.span);
            }
            let problem = error.problem("in the formula", &text, expr.span);
            let holds_a_name =
                unit.split(['*', '/', '(', ')']).any(|word| word.contains('_') || self.book.variable(word).is_some());
            problem.help_if(
                holds_a_name
                    .then(|| "between a quantity and a name goes a `*` or `/` with spaces around it".to_string()),
            )
        });
        let written = self.problems.keep(written)?;
        let unit = written.unit.clone().unwrap_or_else(Unit::none);
        Some(Term::new(
            Op::Literal(Value::number(written.base().reduced())),
            Type::Number(Measure::of_literal(&unit)),
            Some(unit),
            expr,
        ))
    }

    /// The unit in which a computed value reads best: an operand's, or else one that the spec uses.
    pub fn unit_for<'t>(&self, measure: Measure, operands: impl IntoIterator<Item = &'t Term>) -> Option<Unit> {
        let Measure { dimension, temperature } = measure;
        if dimension.has_row_amount() {
            return None;
        }
        let fits = |unit: &&Unit| {
            unit.dimension() == dimension && (unit.offset().is_none() || temperature != Temperature::Difference)
        };
        let mut operands: Vec<&Term> = operands.into_iter().collect();
        operands.sort_by_key(|term| term.is_literal());
        let own =
            operands.iter().filter_map(|term| term.unit.as_ref()).filter(fits).find(|unit| !unit.text().is_empty());
        Some(match (own, dimension) {
            (Some(unit), _) => unit.clone(),
            (None, Dimension::NONE) => Unit::none(),
            (None, Dimension::DATE | Dimension::CLOCK) => Unit::of_moments(dimension),
            (None, Dimension::TEMPERATURE) => Unit::base("K", dimension),
            (None, _) => match self.book.variables.iter().map(|variable| &variable.unit).find(fits) {
                Some(unit) => unit.clone(),
                None => Unit::base(&dimension.base_units(), dimension),
            },
        })
    }

    fn arithmetic(
        &mut self,
        operator: Operator,
        sides: [&Arc<Expr>; 2],
        expr: &Arc<Expr>,
        context: &Context,
    ) -> Option<Term> {
        let [left, right] = sides.map(|side| self.number(side, context));
        let ((left, of_left), (right, of_right)) = (left?, right?);
        let doing = match operator {
            Operator::Add => "add",
            Operator::Subtract => "subtract with",
            Operator::Multiply => "multiply by",
            _ => "divide with",
        };
        let mut measure = self.fitting(of_left.arithmetic(operator, of_right), doing, expr.span)?;
        // `a + b - c` is a reading. It may still stand for a difference, as which specs have had to declare it.
        if operator == Operator::Subtract
            && measure.temperature == Temperature::Difference
            && right.readings().sign().is_gt()
            && &left.readings() - &right.readings() == Number::ONE
        {
            measure.temperature = Temperature::Either;
        }
        // `5 % * meter_factor` is a meter factor, not a percentage.
        let scales = |term: &&Term| {
            matches!(operator, Operator::Multiply | Operator::Divide) && term.is_literal() && term.kind == Type::PLAIN
        };
        // Nor is one percentage over another.
        let texts = [&left, &right].map(|side| side.unit.as_ref().map(Unit::text));
        let cancels = operator == Operator::Divide && texts[0] == texts[1];
        let unit = self.unit_for(measure, [&left, &right].into_iter().filter(|term| !cancels && !scales(term)));
        let term = Term::new(Op::Arithmetic(operator, Box::new([left, right])), Type::Number(measure), unit, expr);
        Some(super::moments::around_the_clock(term, expr))
    }

    fn power(&mut self, base: &Arc<Expr>, power: &Arc<Expr>, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let (base, measure) = self.number(base, context)?;
        let (sign, size) = if let Shape::Negate(size) = &power.shape { (-2.0, size) } else { (2.0, power) };
        let halves = match &size.shape {
            Shape::Quantity { number, unit } if unit.is_empty() => number.parse::<f64>().ok().map(|size| size * sign),
            _ => None,
        };
        let Some(halves) = halves.filter(|halves| halves.fract() == 0.0 && halves.abs() <= f64::from(2 * MAX_POWER))
        else {
            let message = format!("a power is a whole or half number up to {MAX_POWER}, written out");
            return self.fail(Problem::new(Code::WrongType, message, power.span));
        };
        let measure = self.raised(measure, halves as i32, expr.span)?;
        let unit = self.unit_for(measure, []);
        Some(Term::new(Op::Power(Box::new(base), halves as i32), Type::Number(measure), unit, expr))
    }

    pub fn raised(&mut self, measure: Measure, halves: i32, span: Span) -> Option<Measure> {
        self.fitting(measure.arithmetic(Operator::Multiply, Measure::PLAIN), "take a power of", span)?;
        let message = || format!("this power of {} is neither whole nor half", measure.dimension);
        measure
            .dimension
            .power(halves)
            .map(Measure::of)
            .or_else(|| self.fail(Problem::new(Code::WrongDimension, message(), span)))
    }

    /// Terms that must be of one type, and that type. A label or a bare zero takes its meaning from the others.
    pub fn alike(
        &mut self,
        exprs: &[Arc<Expr>],
        doing: &str,
        span: Span,
        context: &Context,
    ) -> Option<(Vec<Term>, Type)> {
        let leads = |expr: &Arc<Expr>| {
            !is_missing(expr)
                && (expr.as_label().is_none() || expr.name().is_some_and(|name| self.is_name(name, context)))
        };
        let lead = exprs.iter().position(leads).unwrap_or(0);
        let first = self.compile(exprs.get(lead)?, context);
        let like = first.as_ref().map(|first| first.kind);
        let others = exprs.iter().enumerate().filter(|(index, _)| *index != lead).map(|(_, expr)| expr);
        let mut terms = self.each(others, context, |builder, expr, context| match like {
            Some(like) => builder.compile_like(expr, like, context),
            None if expr.as_label().is_some() => None,
            None => builder.compile(expr, context),
        })?;
        terms.insert(lead, first?);
        let mut kind = terms[0].kind;
        for term in &terms[1..] {
            match (&mut kind, term.kind) {
                (Type::Number(so_far) | Type::List(so_far), Type::Number(next) | Type::List(next)) => {
                    *so_far = self.fitting(so_far.alike(next), doing, span)?;
                }
                (Type::Label(LabelKind::Choice(_)), Type::Label(LabelKind::Choice(_))) => {}
                (so_far, next) if *so_far == next => {}
                (so_far, _) => return self.wrong_type(term, &so_far.to_string()),
            }
        }
        Some((terms, kind))
    }

    fn comparison(
        &mut self,
        operands: &[Arc<Expr>],
        comparisons: &[Comparison],
        expr: &Arc<Expr>,
        context: &Context,
    ) -> Option<Term> {
        let (terms, kind) = self.alike(operands, "compare", expr.span, context)?;
        let orders =
            comparisons.iter().any(|comparison| !matches!(comparison, Comparison::Equal | Comparison::Unequal));
        let unfit =
            |term: &&Term| matches!(term.kind, Type::List(_)) || orders && !matches!(term.kind, Type::Number(_));
        if let Some(term) = terms.iter().find(unfit) {
            return self.wrong_type(term, "a number");
        }
        // A comparison's unit is that in which its sides are shown.
        let is_spelt = |term: &&Term| term.is_literal() || matches!(term.op, Op::Variable(_));
        let has_spelt_unit = terms.iter().any(|term| is_spelt(&term));
        let unit = kind
            .measure()
            .and_then(|measure| self.unit_for(measure, terms.iter().filter(|term| is_spelt(term) || !has_spelt_unit)));
        Some(Term::new(Op::Compare(terms, comparisons.to_vec()), Type::Truth, unit, expr))
    }

    fn membership(&mut self, left: &Arc<Expr>, right: &Arc<Expr>, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let member = self.compile(left, context)?;
        let Type::Label(kind) = member.kind else {
            return self.wrong_type(&member, "a choice, an analyte or a fraction");
        };
        let labels = match &right.shape {
            Shape::Labels(words) => self.labels(words, kind),
            Shape::Name(group) => self.labels(&[Word::new(group.clone(), right.span)], kind),
            _ => {
                return self.fail(Problem::new(
                    Code::WrongType,
                    "after `in` goes a list in brackets, or a group",
                    right.span,
                ));
            }
        };
        Some(Term::new(Op::In(Box::new(member), labels), Type::Truth, None, expr))
    }
}

fn is_missing(expr: &Expr) -> bool {
    matches!(&expr.shape, Shape::Call(call) if &*call.name == "missing")
}

fn chained<'e>(expr: &'e Arc<Expr>, operator: Operator, sides: &mut Vec<&'e Arc<Expr>>) {
    match &expr.shape {
        Shape::Binary(found, left, right) if *found == operator => {
            chained(left, operator, sides);
            chained(right, operator, sides);
        }
        _ => sides.push(expr),
    }
}
