//! The spec's criteria, and the checks that every result has without being written.

use std::sync::Arc;

use super::builder::{Builder, Heading};
use super::compile::Context;
use super::*;
use crate::document::Word;
use crate::expr::{Call, Comparison, Expr, Shape};
use crate::source::{Code, Problem, Span, quoted};
use crate::spec::Severity;

impl Builder<'_> {
    pub fn define_checks(&mut self) {
        for rule in &self.spec.checks {
            let body = &rule.body;
            let about = self.about(rule, Heading::cited(&body.title, &body.cite, &body.note, &body.examples));
            self.require_lower_case(&rule.id);
            let Some(scope) = self.scope(&body.per, body.fractions.as_ref()) else { continue };
            let context = Context::of(&scope);
            let when = body.when.as_ref().and_then(|when| self.condition(when, &context));
            let Some(require) = self.condition(&body.require, &context) else { continue };
            let (required, action) = (body.required == Some(true), body.action.as_deref().map(String::from));
            self.book.checks.push(Check { required, action, ..Check::new(about, scope, when, require, body.severity) });
        }
        let taken: rustc_hash::FxHashMap<_, _> =
            self.book.checks.iter().map(|check| (check.about.id.clone(), check.about.span)).collect();
        for id in 0..self.book.variables.len() {
            let Some(check) = self.agreement(id) else { continue };
            if let Some(&span) = taken.get(&check.about.id) {
                let name = self.book.variables[id].name();
                let message = format!("{} is the built-in check of a given `{name}`", quoted(&check.about.id));
                self.problems.add(Problem::new(Code::RepeatedName, message, span).help("choose another id"));
            }
            self.book.checks.push(check);
        }
    }

    /// `within(x, computed(x), audit_tolerance)`, when `given(x)`.
    fn agreement(&mut self, id: VariableId) -> Option<Check> {
        let variable = Some(&self.book.variables[id]).filter(|variable| variable.is_result())?;
        let (span, scope, kind) = (variable.about.span, variable.scope.clone(), variable.kind);
        let about = About {
            id: format!("given_{}", variable.name()).into(),
            title: format!("The given {} agrees with its own inputs", variable.name()),
            note: None,
            unconfirmed: None,
            examples: Vec::new(),
            rule: variable.about.rule.clone(),
            cite: variable.about.cite.clone(),
            span,
        };
        let name = Expr::new(Shape::Name(variable.about.id.clone()), span);
        let given = self.read(Reference::to(id), &name);
        let computed =
            Term::new(Op::Computed(Reference::to(id)), kind, given.unit.clone(), &call("computed", [&name], span));
        let (exprs, unit) = ([Arc::clone(&name), Arc::clone(&computed.expr)], given.unit.clone());
        let (op, expr) = match builtin("within") {
            Some(Builtin::Function(within)) if kind != Type::Truth => {
                let share = self.audit_tolerance(span);
                let expr = call("within", [&exprs[0], &exprs[1], &share.expr], span);
                (Op::Call(within, vec![given, computed, share]), expr)
            }
            _ => (
                Op::Compare(vec![given, computed], vec![Comparison::Equal]),
                Expr::new(Shape::Compare(exprs.into(), vec![Comparison::Equal]), span),
            ),
        };
        let when = Term::new(Op::Given(Reference::to(id)), Type::Truth, None, &call("given", [&name], span));
        Some(Check {
            source: CheckSource::Given(id),
            action: Some("The given value is used. Correct it or its inputs, or leave it out.".to_string()),
            ..Check::new(about, scope, Some(when), Term::new(op, Type::Truth, unit, &expr), Severity::Flag)
        })
    }

    /// Zero, if the spec has taken the option away.
    fn audit_tolerance(&mut self, span: Span) -> Term {
        let name = Expr::new(Shape::Name(AUDIT_TOLERANCE.into()), span);
        match self.book.variable(AUDIT_TOLERANCE) {
            Some(option) => self.read(Reference::to(option), &name),
            None => Term::new(Op::Literal(Value::number(crate::quantity::Number::ZERO)), Type::PLAIN, None, &name),
        }
    }
}

impl Check {
    fn new(about: About, scope: Scope, when: Option<Term>, require: Term, severity: Severity) -> Check {
        let definition = require.clone().only_if(when.clone());
        let source = CheckSource::Written;
        Check { about, scope, when, require, definition, source, severity, required: false, action: None }
    }
}

fn call<const N: usize>(name: &str, arguments: [&Arc<Expr>; N], span: Span) -> Arc<Expr> {
    let arguments = arguments.map(Arc::clone).into();
    Expr::new(Shape::Call(Call { name: Word::new(name, span), arguments, domain: None, filter: None }), span)
}
