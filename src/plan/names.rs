//! What a name in a formula stands for, and whether it can be read from where the formula stands.

use std::sync::Arc;

use super::builder::Builder;
use super::context::{CapNames, Context};
use super::*;
use crate::document::Word;
use crate::expr::{Expr, Shape};
use crate::quantity::{Number, Unit};
use crate::source::{Code, Problem, Span, quoted};

pub(super) const BUILT_IN_NAMES: [&str; 24] = [
    "true",
    "false",
    "yes",
    "no",
    "pi",
    "analyte",
    "fraction",
    "this_analyte",
    "this_fraction",
    "this_run",
    "in_run",
    "in_reagent_blank",
    "in_field_blank",
    "runs",
    "blanks",
    "reagent_blanks",
    "field_blanks",
    "analytes",
    "blank_caps",
    "and",
    "or",
    "not",
    "over",
    "where",
];

fn cap_part(name: &str) -> Option<CapPart> {
    CapPart::ALL.into_iter().find(|part| part.name() == name)
}

impl Builder<'_> {
    /// A column of a table entered, a part of the cap being defined, or any other variable.
    pub fn find(&self, name: &str, context: &Context) -> Option<(VariableId, usize)> {
        let column = |(level, &table): (usize, &TableId)| {
            self.book.tables[table]
                .variables
                .iter()
                .find(|&&id| self.book.variables[id].name() == name)
                .map(|&id| (id, level))
        };
        let of_cap = || match context.cap {
            CapNames::Of(cap) => cap_part(name).map(|part| self.book.caps[cap].part(part)),
            _ => None,
        };
        context
            .rows
            .iter()
            .enumerate()
            .rev()
            .find_map(column)
            .or_else(|| of_cap().or(self.book.variable(name)).map(|id| (id, 0)))
    }

    pub fn is_name(&self, name: &str, context: &Context) -> bool {
        self.find(name, context).is_some()
            || BUILT_IN_NAMES.contains(&name)
            || context.cap == CapNames::Each && cap_part(name).is_some()
    }

    pub fn read(&mut self, reference: Reference, expr: &Arc<Expr>) -> Term {
        self.reads.push(reference.variable);
        let variable = &self.book.variables[reference.variable];
        let unit = variable.kind.measure().filter(|_| !variable.kind.has_row_amount()).map(|_| variable.unit.clone());
        Term::new(Op::Variable(reference), variable.kind, unit, expr)
    }

    pub fn name(&mut self, name: &str, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let found = self.find(name, context).map(|(id, _)| id);
        let is_column = found.is_some_and(|id| self.book.variables[id].scope.table.is_some());
        if let (Some(part), CapNames::Each, false) =
            (cap_part(name).filter(|part| *part != CapPart::FractionBlank), context.cap, is_column)
        {
            self.reads.extend(self.book.caps.iter().map(|cap| cap.part(part)));
            let mass = &self.book.variables[self.book.variable(MASS)?];
            return Some(Term::new(Op::CapPart(part), mass.kind, Some(mass.unit.clone()), expr));
        }
        match found {
            Some(id) if !self.book.variables[id].by.is_empty() => self.lookup(id, expr, context),
            None if BUILT_IN_NAMES.contains(&name) => self.built_in(name, expr, context),
            _ => self.reference(expr, context, false).map(|reference| self.read(reference, expr)),
        }
    }

    fn built_in(&mut self, name: &str, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let scope = &context.scope;
        let in_sample = |kind| (Op::Fact(Fact::InSample(kind)), Type::Truth, scope.has_sample());
        let here = |index, kind, has| (Op::Fact(Fact::Here(index)), Type::Label(kind), has);
        let (op, kind, has_index) = match name {
            "true" | "yes" | "false" | "no" => {
                (Op::Literal(Value::Truth(matches!(name, "true" | "yes"))), Type::Truth, true)
            }
            "pi" => (Op::Literal(Value::number(Number::approximate(std::f64::consts::PI))), Type::PLAIN, true),
            "in_run" => in_sample(SampleKind::Run),
            "in_reagent_blank" => in_sample(SampleKind::ReagentBlank),
            "in_field_blank" => in_sample(SampleKind::FieldBlank),
            "this_run" => here(Index::Sample, LabelKind::Run, scope.has_sample()),
            "fraction" | "this_fraction" => here(Index::Fraction, LabelKind::Fraction, scope.has_fraction()),
            "analyte" | "this_analyte" => {
                here(Index::Analyte, LabelKind::Analyte, scope.analyte || self.implies_analyte(scope.covered()))
            }
            _ => {
                let problem = Problem::new(Code::WrongType, format!("`{name}` is not a value"), expr.span);
                return self.fail(problem.help(format!("go over it, as in `count({name})` or `mean(x over {name})`")));
            }
        };
        if has_index {
            return Some(Term::new(op, kind, kind.measure().map(|_| Unit::none()), expr));
        }
        // The place of a row's rule is the row, so its own column stands in for the index.
        let columns = scope.table.iter().flat_map(|&table| &self.book.tables[table].variables);
        match columns.copied().find(|&id| matches!(op, Op::Fact(Fact::Here(_))) && self.book.variables[id].kind == kind)
        {
            Some(variable) => Some(self.read(Reference::to(variable), expr)),
            None => {
                let message = format!("`{name}` has no meaning in a rule that is per {}", self.book.per(scope));
                self.fail(Problem::new(Code::WrongIndex, message, expr.span))
            }
        }
    }

    /// Whether the method has one analyte, or there are fractions and each holds one.
    fn implies_analyte(&self, fractions: impl Iterator<Item = usize>) -> bool {
        let mut fractions = fractions.peekable();
        self.book.has_one_analyte()
            || fractions.peek().is_some() && fractions.all(|fraction| self.book.fractions[fraction].analytes.len() == 1)
    }

    /// `only_asks` whether it is given, which may be asked where it does not exist.
    pub fn reference(&mut self, expr: &Expr, context: &Context, only_asks: bool) -> Option<Reference> {
        let (name, picks): (&str, &[Word]) = match &expr.shape {
            Shape::Name(name) => (name, &[]),
            Shape::Pick(name, picks) => (name, picks),
            _ => {
                return self.fail(Problem::new(
                    Code::WrongType,
                    "the name of an input, equation or table is needed here",
                    expr.span,
                ));
            }
        };
        let Some((variable, level)) = self.find(name, context) else {
            return self.unknown_name(name, expr.span, context);
        };
        self.book.variables[variable].is_read = true;
        let mut reference = Reference { variable, level, fraction: None, analyte: None };
        for pick in picks {
            let scope = &self.book.variables[variable].scope;
            match (self.label(pick, LabelKind::Fraction), self.label(pick, LabelKind::Analyte)) {
                (Some(Label::Fraction(index)), _) if scope.covers(index) && reference.fraction.is_none() => {
                    reference.fraction = Some(index as u16)
                }
                (_, Some(Label::Analyte(index))) if scope.analyte && reference.analyte.is_none() => {
                    reference.analyte = Some(index as u16)
                }
                (None, None) => {
                    return self.unknown_label(
                        pick,
                        if scope.has_fraction() { LabelKind::Fraction } else { LabelKind::Analyte },
                    );
                }
                _ => {
                    return self.fail(Problem::new(
                        Code::WrongIndex,
                        format!("`{name}` has no value for {}", quoted(pick)),
                        pick.span,
                    ));
                }
            }
        }
        let Some((lacking, help)) = self.lacking_index(reference, &context.scope, only_asks) else {
            return Some(reference);
        };
        let message = format!(
            "`{name}` is per {}, but here there is {lacking}",
            self.book.per(&self.book.variables[variable].scope)
        );
        self.fail(Problem::new(Code::WrongIndex, message, expr.span).help(help))
    }

    fn lacking_index(&self, reference: Reference, here: &Scope, only_asks: bool) -> Option<(&'static str, String)> {
        let variable = &self.book.variables[reference.variable];
        let (name, scope) = (variable.name(), &variable.scope);
        let shares_samples = scope.runs && here.runs || scope.blanks && here.blanks || only_asks && here.has_sample();
        if scope.has_sample() && !shares_samples {
            let (lacking, domain) = if scope.runs { ("no run", "runs") } else { ("no blank", "reagent_blanks") };
            return Some((
                lacking,
                format!("aggregate it, as in `mean({name} over {domain})`, or change this rule's `per`"),
            ));
        }
        let fractions: Vec<usize> = match reference.fraction {
            Some(picked) => vec![picked.into()],
            None => here.covered().filter(|&fraction| !scope.has_fraction() || scope.covers(fraction)).collect(),
        };
        if scope.has_fraction() && fractions.is_empty() && !(only_asks && here.has_fraction()) {
            let first = scope.covered().next().map_or("", |fraction| &self.book.fractions[fraction].about.id);
            let lacking = if here.has_fraction() { "no fraction that has it" } else { "no fraction" };
            return Some((
                lacking,
                format!("aggregate it, as in `sum({name} over fractions)`, or pick one: `{name}[{first}]`"),
            ));
        }
        let has_analyte = here.analyte || reference.analyte.is_some() || self.implies_analyte(fractions.into_iter());
        (scope.analyte && !has_analyte).then(|| {
            let first = self.book.analyte_ids().next().unwrap_or_default();
            ("no analyte", format!("aggregate it, as in `sum({name} over analytes)`, or pick one: `{name}[{first}]`"))
        })
    }

    fn unknown_name<T>(&mut self, name: &str, span: Span, context: &Context) -> Option<T> {
        if self.broken.iter().any(|broken| broken == name) || self.problems.is_full() {
            return None;
        }
        let book = &self.book;
        let in_reach = |variable: &&Variable| match (variable.scope.table, variable.role) {
            (Some(table), _) => context.rows.contains(&table),
            (_, Role::Cap(..)) => variable.is_result() || context.cap != CapNames::None,
            _ => true,
        };
        let elsewhere =
            book.variables.iter().filter(|variable| variable.name() == name).find_map(|variable| variable.scope.table);
        let problem = match elsewhere.or(book.table(name)).map(|table| &book.tables[table].about.id) {
            Some(table) if table == name => {
                Problem::new(Code::WrongType, format!("`{name}` is a table, not a value"), span)
                    .help(format!("go over it, as in `count({name})` or `mean(x over {name})`"))
            }
            Some(table) => Problem::new(
                Code::WrongIndex,
                format!("`{name}` is per row of {table}, but here there is no such row"),
                span,
            )
            .help(format!("aggregate it, as in `mean({name} over {table})`")),
            None => Problem::unknown(
                "name",
                name,
                span,
                book.variables.iter().filter(in_reach).map(Variable::name).chain(BUILT_IN_NAMES),
            ),
        };
        self.fail(problem)
    }
}
