//! Checking what reads a value at another place than the formula's own, or asks where that is.

use std::rc::Rc;
use std::sync::Arc;

use super::builder::Builder;
use super::context::{CapNames, Context};
use super::*;
use crate::expr::{Call, Expr};
use crate::quantity::Unit;
use crate::source::{Code, Problem};

impl Context {
    /// The same, noting that it is inside an aggregate that stands in `outer` and moves that index.
    pub fn inside(mut self, outer: &Context, moved: Option<Index>) -> Context {
        self.outer = Some(Rc::new((outer.clone(), moved)));
        self.restored.retain(|index| Some(*index) != moved);
        self
    }
}

impl Builder<'_> {
    fn misplaced<T>(&mut self, message: &str, help: &str, expr: &Expr) -> Option<T> {
        self.fail(Problem::new(Code::WrongIndex, message, expr.span).help(help))
    }

    fn at(&mut self, to: Move, value: &Arc<Expr>, expr: &Arc<Expr>, there: &Context) -> Option<Term> {
        let value = self.compile(value, there)?;
        let (kind, unit) = (value.kind, value.unit.clone());
        Some(Term::new(Op::At(to, Box::new(value)), kind, unit, expr))
    }

    pub fn outer(&mut self, value: &Arc<Expr>, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let Some((outer, moved)) = context.outer.as_deref() else {
            return self.misplaced("`outer` is not inside an aggregate", "write the name by itself", expr);
        };
        // A place remembers one earlier run, fraction and analyte.
        if moved.is_some_and(|index| context.restored.contains(&index)) {
            let message = "`outer` cannot reach past two aggregates over the same thing";
            return self.misplaced(message, "make the inner aggregate an equation of its own", expr);
        }
        let restored = context.restored.iter().copied().chain(*moved).collect();
        self.at(Move::Outer(*moved), value, expr, &Context { restored, ..outer.clone() })
    }

    /// At the run, fraction and analyte that the row's columns name.
    pub fn of_row(&mut self, value: &Arc<Expr>, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let Some(&table) = context.rows.last() else {
            return self.misplaced("`of_row` is not in a row", "make the rule `per` a table, or go over one", expr);
        };
        let columns = [LabelKind::Run, LabelKind::Fraction, LabelKind::Analyte].map(|kind| {
            let mut columns = self.book.tables[table].variables.iter().copied();
            columns.find(|&id| self.book.variables[id].kind == Type::Label(kind))
        });
        for &column in columns.iter().flatten() {
            self.book.variables[column].is_read = true;
            self.reads.push(column);
        }
        let [run, fraction, analyte] = columns.map(|column| column.is_some());
        let here = &context.scope;
        let scope = Scope {
            runs: run || here.runs,
            blanks: !run && here.blanks,
            fractions: if fraction { Some(vec![true; self.book.fractions.len()]) } else { here.fractions.clone() },
            analyte: analyte || here.analyte,
            table: None,
        };
        self.at(Move::Row(context.rows.len() - 1, columns), value, expr, &Context::of(&scope))
    }

    pub fn position(&mut self, of: &Arc<Expr>, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let Some(table) = of.name().and_then(|name| self.book.table(name)) else {
            return self.of_run(Question::Position, of, expr, context);
        };
        let Some(level) = context.rows.iter().rposition(|&entered| entered == table) else {
            return self.misplaced("here there is no row of that table", "make the rule `per` it, or go over it", expr);
        };
        Some(Term::new(Op::Fact(Fact::Position(table, level)), Type::PLAIN, Some(Unit::none()), expr))
    }

    pub fn of_run(&mut self, question: Question, run: &Arc<Expr>, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let run = self.compile(run, context)?;
        if run.kind != Type::Label(LabelKind::Run) {
            return self.wrong_type(&run, "a run, such as `this_run`,");
        }
        if question == Question::Fails && !self.is_in_screen {
            return self.misplaced("only a screen can ask whether a run fails", "give the check `basis: screen`", expr);
        }
        let (kind, unit) =
            if question == Question::Position { (Type::PLAIN, Some(Unit::none())) } else { (Type::Truth, None) };
        Some(Term::new(Op::Ask(question, Box::new(run)), kind, unit, expr))
    }

    /// `first`, `previous` and `next`. Without `over`, the last two go by the row's own table, or else by the runs.
    pub fn first(
        &mut self,
        side: Option<Side>,
        usage: &str,
        call: &Call,
        expr: &Arc<Expr>,
        context: &Context,
    ) -> Option<Term> {
        let own = context.rows.last().map_or("runs", |&table| &self.book.tables[table].about.id);
        let own = side.map(|_| Expr::new(crate::expr::Shape::Name(own.into()), expr.span));
        let ([value], Some(domain)) = (&call.arguments[..], call.domain.clone().or(own)) else {
            return self.misused(usage, expr);
        };
        let (domain, inner) = self.domain(&domain, context)?;
        let from = match (side, &domain) {
            (None, _) => None,
            (Some(side), Domain::Runs | Domain::AllRuns) if context.scope.runs => Some((side, 0)),
            (Some(side), Domain::Rows(table, _))
                if let Some(level) = context.rows.iter().rposition(|own| own == table) =>
            {
                Some((side, level))
            }
            _ => return self.misplaced("here there is no row or run to start from", "change this rule's `per`", expr),
        };
        let (filter, value) =
            (call.filter.as_ref().map(|filter| self.truth(filter, &inner)), self.compile(value, &inner)?);
        if let Type::List(_) = value.kind {
            return self.wrong_type(&value, "a single value");
        }
        if from.is_some() {
            self.require_moving(&value, &domain, call, context)?;
        }
        let filter = filter.map_or(Some(None), |filter| filter.map(Some))?;
        let (kind, unit) = (value.kind, value.unit.clone());
        let aggregate = Aggregate { combine: Combine::First(from), values: vec![value], domain, filter };
        Some(Term::new(Op::Aggregate(Box::new(aggregate)), kind, unit, expr))
    }

    /// In a row, a run's value is the same in the next row, and the row's own value is the same in the next run.
    fn require_moving(&mut self, value: &Term, domain: &Domain, call: &Call, context: &Context) -> Option<()> {
        let (mut reads_run, mut levels) = (false, Vec::new());
        for part in value.all_parts() {
            match &part.op {
                Op::Variable(read) | Op::Given(read) | Op::Computed(read) => {
                    let scope = &self.book.variables[read.variable].scope;
                    levels.extend(scope.table.map(|_| read.level));
                    reads_run |= scope.runs && scope.table.is_none();
                }
                Op::Fact(Fact::Position(_, level)) | Op::At(Move::Row(level, _), _) => levels.push(*level),
                Op::Fact(Fact::Here(Index::Sample) | Fact::HasRows(_)) => reads_run = true,
                Op::Aggregate(inner)
                    if let (Combine::First(Some((_, from))), Domain::Rows(..)) = (inner.combine, &inner.domain) =>
                {
                    levels.push(from)
                }
                _ => {}
            }
        }
        let (name, text, entered) = (&*call.name, value.text(), context.rows.len());
        let (message, help) = match domain {
            Domain::Rows(..) if reads_run && !levels.contains(&entered) => (
                format!("`{text}` is the same in each of a run's rows"),
                format!("for the {name} run's, write `{name}({text} over runs)`"),
            ),
            Domain::Runs | Domain::AllRuns
                if !reads_run && levels.iter().max().is_some_and(|&level| level < entered) =>
            {
                (
                    format!("`{text}` is of this row, which the {name} run does not have"),
                    format!("for the {name} row's, write `{name}({text})`"),
                )
            }
            _ => return Some(()),
        };
        self.misplaced(&message, &help, &value.expr)
    }

    /// The most that the caps would let a blank take off a run's analyte, whether or not there is a blank.
    pub fn allowance(&mut self, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let has_place = context.scope.runs && (context.scope.analyte || self.book.has_one_analyte());
        let mass =
            self.book.variable(MASS).filter(|_| has_place && self.are_caps_defined && context.cap == CapNames::None);
        let Some(mass) = mass else {
            return self.misplaced(
                "`allowance` needs a check that is per run and analyte",
                "change this rule's `per`",
                expr,
            );
        };
        let frame = self.read(Reference::to(mass), expr);
        let of_cap = |cap: &Cap| {
            let part = |part| frame.added(Op::Variable(Reference::to(cap.part(part))));
            let limit = cap.limit.clone().unwrap_or_else(|| part(CapPart::Detected));
            let limit = limit.only_if(cap.when.clone()).only_if(Some(part(CapPart::Sample).asked(Question::MayApply)));
            let (combine, domain) = (Combine::Statistic(&TOTAL), Domain::Fractions(cap.fractions.clone()));
            match cap.each_fraction {
                true => frame.added(Op::Aggregate(Box::new(Aggregate {
                    combine,
                    values: vec![limit],
                    domain,
                    filter: None,
                }))),
                false => limit,
            }
        };
        let zero = frame.added(Op::Literal(Value::number(crate::quantity::Number::ZERO)));
        let total = frame.added(Op::Reduce(&TOTAL, self.book.caps.iter().map(of_cap).chain([zero]).collect()));
        Some(Term::new(Op::Clause(Clause::Allowance, Box::new(total)), frame.kind, frame.unit.clone(), expr))
    }
}
