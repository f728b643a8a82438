//! The spec's criteria, and the checks that every result has without being written.

use std::sync::Arc;

use super::builder::{Builder, Heading};
use super::context::Context;
use super::screens::Screen;
use super::*;
use crate::document::Word;
use crate::expr::{Call, Comparison, Expr, Shape};
use crate::source::{Code, Problem, Span, quoted};
use crate::spec::{Basis, CheckSpec, Rule, Severity};

impl Builder<'_> {
    /// A check that the spec writes takes the place of a value's own screen of the same id.
    pub fn compile_screens(&mut self, mut screens: Vec<Screen>) -> Vec<Check> {
        screens.retain(|screen| !self.spec.checks.iter().any(|rule| rule.id.text == screen.id.text));
        let compile = |Screen { id, scope, body, median }| {
            self.median = median;
            self.check(&Rule { name: format!("qc.{}", &*id), id, layer: String::new(), body }, scope)
        };
        let checks = screens.into_iter().filter_map(compile).collect();
        self.median = None;
        checks
    }

    fn check(&mut self, rule: &Rule<CheckSpec>, scope: Scope) -> Option<Check> {
        let (body, context) = (&rule.body, Context::of(&scope));
        let basis = body.basis.unwrap_or(if self.is_of_regulation(rule) { Basis::Regulation } else { Basis::Method });
        self.is_in_screen = basis == Basis::Screen;
        let heading = Heading::cited(&body.title, &body.cite, &body.note, &body.examples);
        let mut about = self.about(rule, Heading { needs_cite: !self.is_in_screen, ..heading });
        if self.is_in_screen {
            (about.cite, about.unconfirmed) = (self.reason_of_screen(rule, &about.cite)?, None);
        }
        let when = body.when.as_ref().and_then(|when| self.condition(when, &context));
        let require = self.condition(&body.require, &context);
        let finding = body.finding.as_ref().and_then(|finding| self.finding(finding, &context));
        let (required, action) = (body.required == Some(true), body.action.as_deref().map(String::from));
        let mut check =
            Check { basis, finding, required, action, ..Check::new(about, scope, when, require?, body.severity) };
        if check.is_screen() {
            let is_counted = check.scope.runs.then(|| {
                let run = check.require.added(Op::Fact(Fact::Here(Index::Sample)));
                check.require.added(Op::Not(Box::new(run.asked(Question::Excluded))))
            });
            check.definition = check.definition.only_if(is_counted).under(Clause::IfKnown);
        } else if required {
            let (mut when, mut require) = (check.when.clone(), check.require.clone());
            when.iter_mut().chain([&mut require]).for_each(|condition| self.need_every_run(condition));
            check.definition = require.only_if(when);
        }
        Some(check)
    }

    /// At each mean itself, since `or` and an aggregate pass over what does not apply. A formula that asks whether
    /// it applies, or gives a value in its place, has seen to that.
    fn need_every_run(&self, term: &mut Term) {
        if !self.rests_on_mean(term) {
            return;
        }
        match &mut term.op {
            Op::Ask(..) => return,
            Op::IfNone(parts) => return self.need_every_run(&mut parts[1]),
            op => op.parts_mut().into_iter().for_each(|part| self.need_every_run(part)),
        }
        let is_mean = matches!(&term.op, Op::Aggregate(aggregate) if aggregate.needs_every_item());
        if is_mean || matches!(term.op, Op::Variable(_)) && !matches!(term.kind, Type::List(_)) {
            *term = term.clone().under(Clause::NeedsEveryRun);
        }
    }

    fn reason_of_screen(&mut self, rule: &Rule<CheckSpec>, cite: &str) -> Option<String> {
        let (body, name) = (&rule.body, quoted(&rule.name));
        if body.severity < Severity::Flag || body.required == Some(true) {
            let message =
                format!("{name} is a screen, so it can only be a `note` or a `flag`, and cannot be `required`");
            self.problems
                .add(Problem::new(Code::Conflict, message, rule.id.span).help("only a text can reject a test"));
        }
        let Some(because) = &body.because else {
            let problem =
                Problem::new(Code::MissingKey, format!("{name} is a screen, but lacks `because`"), rule.id.span);
            return self.fail(problem.help("say why a reviewer would ask it"));
        };
        Some(if cite.is_empty() {
            format!("Screen: {}", &**because)
        } else {
            format!("Screen: {} ({cite})", &**because)
        })
    }

    fn finding(&mut self, text: &Word, context: &Context) -> Option<Finding> {
        let (mut pieces, mut rest) = (Vec::new(), &**text);
        while let Some((before, after)) = rest.split_once('{') {
            let Some((formula, after)) = after.split_once('}') else {
                return self.fail(Problem::new(Code::FormulaSyntax, "a `{` in the finding has no `}`", text.span));
            };
            let formula = if formula == "run" && !self.is_name("run", context) { "this_run" } else { formula };
            let expr = self.parse(&Word::new(formula, text.span))?;
            pieces.push((before.to_string(), Some(self.compile(&expr, context)?)));
            rest = after;
        }
        pieces.push((rest.to_string(), None));
        Some(Finding { as_written: text.to_string(), pieces })
    }

    pub fn define_checks(&mut self, screens: Vec<Check>) {
        for rule in &self.spec.checks {
            self.require_lower_case(&rule.id);
            let check =
                self.scope(&rule.body.per, rule.body.fractions.as_ref()).and_then(|scope| self.check(rule, scope));
            self.book.checks.extend(check);
        }
        self.is_in_screen = false;
        self.book.checks.extend(screens);
        let taken: rustc_hash::FxHashSet<_> = self.book.checks.iter().map(|check| check.about.id.clone()).collect();
        let agreements: Vec<Check> = self.book.variables.keys().filter_map(|id| self.agreement(id)).collect();
        for mut check in agreements.into_iter().chain(Check::of_units()) {
            // A spec may have had the id before the engine did.
            if taken.contains(&check.about.id) {
                check.about.id = format!("bundled_{}", check.about.id).into();
            }
            self.book.checks.push(check);
        }
    }

    /// `within(x, computed(x), audit_tolerance)`, when `given(x)`. A share of a date has no meaning.
    fn agreement(&mut self, id: VariableId) -> Option<Check> {
        let variable = Some(&self.book.variables[id]).filter(|variable| variable.is_result())?;
        let (span, scope, kind) = (variable.about.span, variable.scope.clone(), variable.kind);
        let about = About {
            id: format!("given_{}", variable.name()).into(),
            title: format!("{}, as given, agrees with its own inputs", variable.about.title),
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
            _ if kind.is_moment() => self.same_moment(id).map(|same| (same.op.clone(), Arc::clone(&same.expr)))?,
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
    pub(super) fn new(about: About, scope: Scope, when: Option<Term>, require: Term, severity: Severity) -> Check {
        let definition = require.clone().only_if(when.clone());
        let (source, basis) = (CheckSource::Written, Basis::Method);
        Check {
            about,
            scope,
            when,
            require,
            definition,
            source,
            basis,
            finding: None,
            severity,
            required: false,
            action: None,
        }
    }
}

fn call<const N: usize>(name: &str, arguments: [&Arc<Expr>; N], span: Span) -> Arc<Expr> {
    let arguments = arguments.map(Arc::clone).into();
    Expr::new(Shape::Call(Call { name: Word::new(name, span), arguments, domain: None, filter: None }), span)
}
