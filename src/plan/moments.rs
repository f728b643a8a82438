//! What dates and clock times add to the checking of a formula.

use std::sync::Arc;

use super::builder::Builder;
use super::context::Context;
use super::types::OF_MOMENTS;
use super::*;
use crate::document::Word;
use crate::expr::Expr;
use crate::quantity::{DAY, Dimension, Unit};
use crate::source::{Code, Problem};

impl Builder<'_> {
    /// For what has no meaning with a date or a clock time, such as a sum.
    pub fn refuse_moment(&mut self, term: &Term, expr: &Expr) -> Option<()> {
        if !term.kind.is_moment() {
            return Some(());
        }
        let message = format!("this cannot be done with {}", term.kind);
        self.fail(Problem::new(Code::WrongDimension, message, expr.span).help(OF_MOMENTS))
    }

    /// Whether a given date or clock time is the computed one, cut off at the second, the minute or the day.
    pub fn same_moment(&mut self, id: VariableId) -> Option<Term> {
        let variable = &self.book.variables[id];
        let (name, was_read, context) = (variable.name(), variable.is_read, Context::of(&variable.scope));
        let exact = format!("round(computed({name}), 1 s)");
        let mut formula = format!("{name} == {exact} or {name} == floor({exact}, 1 min)");
        if variable.unit.dimension() == Dimension::DATE {
            formula += &format!(" or {name} == floor({exact}, 1 day)");
        }
        let same = self.condition(&Word::new(formula, variable.about.span), &context);
        self.book.variables[id].is_read = was_read;
        same
    }
}

/// A sum, a difference or a rounding, which wraps around midnight if it is of a clock time.
pub(super) fn around_the_clock(mut term: Term, expr: &Arc<Expr>) -> Term {
    let has = |term: &Term, dimension| term.kind == Type::Number(Measure::of(dimension));
    let [is_of_clock, is_of_date] =
        [Dimension::CLOCK, Dimension::DATE].map(|dimension| term.parts().into_iter().any(|side| has(side, dimension)));
    if has(&term, Dimension::TIME) && (is_of_clock || is_of_date) {
        term.unit = Unit::parse(if is_of_clock { "min" } else { "days" }).ok();
    }
    if is_of_clock && is_of_date {
        // The clock time takes the place of the date's own time of day.
        for date in term.op.parts_mut().into_iter().filter(|side| has(side, Dimension::DATE)) {
            *date = by_the_day("floor", date.clone(), &date.expr);
        }
    }
    if is_of_clock && !is_of_date { by_the_day("mod", term, expr) } else { term }
}

/// `function(term, 24 h)`
fn by_the_day(function: &str, term: Term, expr: &Arc<Expr>) -> Term {
    let Some(Builtin::Function(function)) = builtin(function) else { return term };
    let mut day = term.added(Op::Literal(Value::number(DAY)));
    (day.kind, day.unit) = (Type::Number(Measure::of(Dimension::TIME)), Unit::parse("h").ok());
    let (kind, unit) = (term.kind, term.unit.clone());
    Term::new(Op::Call(function, vec![term, day]), kind, unit, expr)
}
