//! Checking a call against its row in the table of functions.

use std::sync::Arc;

use super::builder::Builder;
use super::context::Context;
use super::*;
use crate::expr::{Call, Expr};
use crate::quantity::{Dimension, Number};
use crate::source::{Code, Problem};

impl Builder<'_> {
    pub fn call(&mut self, call: &Call, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        match builtin(&call.name) {
            Some(Builtin::Statistic(statistic)) => self.reduction(Combine::Statistic(statistic), call, expr, context),
            Some(Builtin::Function(function)) => self.function(function, call, expr, context),
            Some(&Builtin::Form(_, usage, form)) => self.form(form, usage, call, expr, context),
            None => {
                self.fail(Problem::unknown("function", &call.name, call.name.span, BUILTINS.iter().map(Builtin::name)))
            }
        }
    }

    pub fn misused<T>(&mut self, usage: &str, expr: &Expr) -> Option<T> {
        self.fail(
            Problem::new(Code::WrongType, "the function is not used as it can be", expr.span)
                .help(format!("write it as `{usage}`")),
        )
    }

    fn function(
        &mut self,
        function: &'static Function,
        call: &Call,
        expr: &Arc<Expr>,
        context: &Context,
    ) -> Option<Term> {
        let (exprs, takes) = (&call.arguments, function.takes);
        let lacks_step = takes.last() == Some(&Takes::Step) && exprs.len() + 1 == takes.len();
        if exprs.len() + usize::from(lacks_step) != takes.len() || call.domain.is_some() || call.filter.is_some() {
            return self.misused(function.usage, expr);
        }
        // Values that are compared are read together, since a bare zero takes its unit from the other.
        let compared = if takes.get(1) == Some(&Takes::Like) { 2 } else { 0 };
        let first = match compared {
            0 => Some(Vec::new()),
            _ => self.alike(&exprs[..compared], "compare", expr.span, context).map(|(terms, _)| terms),
        };
        let rest = self.each(&exprs[compared..], context, Self::compile);
        let mut arguments = [first?, rest?].concat();
        if lacks_step {
            // A whole number of what? Of a percentage, it would be hundreds.
            if arguments[0].unit.as_ref().is_none_or(|unit| !unit.name().is_empty()) {
                return self.misused(function.usage, expr);
            }
            arguments.push(arguments[0].added(Op::Literal(Value::number(Number::ONE))));
        }
        for (&takes, argument) in takes.iter().zip(&arguments) {
            self.require(takes, argument, &arguments[0], function.usage, expr)?;
        }
        if function.takes.last() != Some(&Takes::Step) {
            self.refuse_moment(&arguments[0], expr)?;
        }
        let kind = given_type(function.gives, &arguments, arguments[0].kind);
        let shown = if compared > 0 { arguments[1].kind } else { kind };
        let unit = shown.measure().and_then(|measure| self.unit_for(measure, arguments.iter().take(2)));
        let term = Term::new(Op::Call(function, arguments), kind, unit, expr);
        Some(if kind.is_moment() { super::moments::around_the_clock(term, expr) } else { term })
    }

    fn require(&mut self, takes: Takes, argument: &Term, first: &Term, usage: &str, call: &Expr) -> Option<()> {
        match (takes, argument.kind) {
            (Takes::Count, _) if argument.is_literal() && argument.text().parse::<u32>().is_ok() => Some(()),
            (Takes::Count, _) => self.misused(usage, call),
            (Takes::List | Takes::NumberOrList, Type::List(_)) => Some(()),
            (Takes::List, _) => self.wrong_type(argument, "a list"),
            (Takes::Number | Takes::NumberOrList | Takes::Like, Type::Number(_)) => Some(()),
            (Takes::Plain, Type::Number(measure)) => {
                self.fitting(Measure::PLAIN.alike(measure), "match", argument.expr.span).map(drop)
            }
            (Takes::Step, _) if first.kind.is_temperature_reading() => {
                self.wrong_type(first, "a difference, such as `x - 0 degC`,")
            }
            (Takes::Step, Type::PLAIN) if first.kind != Type::PLAIN => {
                let problem = Problem::new(Code::WrongDimension, "the step lacks a unit", argument.expr.span);
                self.fail(problem.help(format!("it is not a number of decimals: write it as `{usage}`")))
            }
            (Takes::Distance | Takes::Step, Type::Number(measure)) => {
                self.fitting(first.kind.measure()?.spread().alike(measure), "compare", call.span).map(drop)
            }
            _ => self.wrong_type(argument, "a number"),
        }
    }

    fn form(&mut self, form: Form, usage: &str, call: &Call, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let answer = |op| Some(Term::new(op, Type::Truth, None, expr));
        match (form, &call.arguments[..]) {
            (Form::Any, _) => self.reduction(Combine::Logic(Connective::Any), call, expr, context),
            (Form::All, _) => self.reduction(Combine::Logic(Connective::All), call, expr, context),
            (Form::First(side), _) => self.first(side, usage, call, expr, context),
            _ if call.domain.is_some() || call.filter.is_some() => self.misused(usage, expr),
            (Form::If, [condition, branches @ ..]) if branches.len() == 2 => {
                let (condition, branches) =
                    (self.truth(condition, context), self.alternatives(branches, expr, context));
                let ([then, otherwise], kind, unit) = branches?;
                Some(Term::new(Op::If(Box::new([condition?, then, otherwise])), kind, unit, expr))
            }
            (Form::IfNone, both @ [_, _]) => {
                let (both, kind, unit) = self.alternatives(both, expr, context)?;
                Some(Term::new(Op::IfNone(Box::new(both)), kind, unit, expr))
            }
            (Form::Sqrt, [square]) => {
                let (square, measure) = self.number(square, context)?;
                let measure = self.raised(measure, 1, expr.span)?;
                let unit = self.unit_for(measure, [&square]);
                Some(Term::new(Op::Power(Box::new(square), 1), Type::Number(measure), unit, expr))
            }
            (Form::Given, [name]) => match name.name().and_then(|name| self.book.table(name)) {
                Some(table) => {
                    self.enter_table(table, name, context).and_then(|_| answer(Op::Fact(Fact::HasRows(table))))
                }
                None => answer(Op::Given(self.reference(name, context, true)?)),
            },
            (Form::Missing, [name]) => self.missing(name, usage, expr, context),
            (Form::Computed, [name]) => {
                let reference = self.reference(name, context, false)?;
                let mut term = self.read(reference, expr);
                term.op = Op::Computed(reference);
                if self.book.variables[reference.variable].is_result() { Some(term) } else { self.misused(usage, expr) }
            }
            (Form::MeasuredAs, [amount, like]) => self.measured_as(amount, like, expr, context),
            (Form::AskOfRun(question), [run]) => self.of_run(question, run, expr, context),
            (Form::Position, [of]) => self.position(of, expr, context),
            (Form::Outer, [value]) => self.outer(value, expr, context),
            (Form::OfRow, [value]) => self.of_row(value, expr, context),
            (Form::Allowance, [caps]) if caps.name() == Some("blank_caps") => self.allowance(expr, context),
            (Form::Ask(question), [value]) => answer(Op::Ask(question, Box::new(self.compile(value, context)?))),
            _ => self.misused(usage, expr),
        }
    }

    fn missing(&mut self, argument: &Expr, usage: &str, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let Some(id) = argument.name().and_then(|name| self.book.variable(name)) else {
            return self.reference(argument, context, true).and_then(|_| self.misused(usage, expr));
        };
        let variable = &self.book.variables[id];
        let kind = variable.kind.measure().map_or(variable.kind, Type::Number);
        Some(Term::new(Op::Missing(id), kind, kind.measure().map(|_| variable.unit.clone()), expr))
    }

    /// Two values either of which may be the result.
    fn alternatives(
        &mut self,
        exprs: &[Arc<Expr>],
        expr: &Expr,
        context: &Context,
    ) -> Option<([Term; 2], Type, Option<crate::quantity::Unit>)> {
        let (terms, kind) = self.alike(exprs, "choose between", expr.span, context)?;
        let is_list = |kind: Type| matches!(kind, Type::List(_));
        if is_list(terms[0].kind) != is_list(terms[1].kind) {
            return self.wrong_type(&terms[1], &kind.to_string());
        }
        let unit = kind.measure().and_then(|measure| self.unit_for(measure, &terms));
        Some((terms.try_into().ok()?, kind, unit))
    }

    fn measured_as(
        &mut self,
        amount: &Arc<Expr>,
        like: &Arc<Expr>,
        expr: &Arc<Expr>,
        context: &Context,
    ) -> Option<Term> {
        let (amount, like) = (self.compile(amount, context), self.number(like, context));
        let (amount, (like, Measure { dimension, .. })) = (amount?, like?);
        let is_row_amount = amount.kind.measure().is_some_and(|measure| measure.dimension == Dimension::ROW_AMOUNT);
        let Some((table, level)) = self.row_of_amount(&amount).filter(|_| is_row_amount) else {
            return self.wrong_type(&amount, "a row's amount (`unit: any`)");
        };
        let (kind, measure) =
            (if let Type::List(_) = amount.kind { Type::List } else { Type::Number }, Measure::of(dimension));
        let op = Op::Clause(Clause::MeasuredAs(table, level, dimension), Box::new(amount));
        Some(Term::new(op, kind(measure), self.unit_for(measure, [&like]), expr))
    }

    /// The table whose row gives a term its dimension, and that table's level.
    fn row_of_amount(&self, term: &Term) -> Option<(TableId, usize)> {
        if let Op::Variable(reference) = term.op
            && term.kind.has_row_amount()
        {
            return Some((self.book.variables[reference.variable].scope.table?, reference.level));
        }
        let parts = if let Op::Aggregate(_) = term.op { Default::default() } else { term.parts() };
        parts.into_iter().find_map(|part| self.row_of_amount(part))
    }
}

/// `same` is the type of what it works on.
pub(super) fn given_type(gives: Gives, arguments: &[Term], same: Type) -> Type {
    let measure = |kind: Type| kind.measure().unwrap_or(Measure::PLAIN);
    match gives {
        Gives::Same => same,
        Gives::Distance => Type::Number(measure(same).spread()),
        Gives::Ratio => Type::Number(Measure::of(
            measure(same).spread().dimension.per(measure(arguments[1].kind).spread().dimension),
        )),
        Gives::Plain | Gives::Count => Type::PLAIN,
        Gives::Answer => Type::Truth,
    }
}
