//! A rule's `when`, range, flags and given value, put into one tree with its formula. Nothing later knows of those keys.

use super::builder::Builder;
use super::*;
use crate::expr::{Expr, Operator, Shape};

impl Term {
    /// Inside a node of the compiler's own.
    fn wrapped(self, op: impl FnOnce(Term) -> Op) -> Term {
        let mut frame = self.added(Op::Literal(Value::Missing));
        frame.op = op(self);
        frame
    }

    pub(super) fn under(self, clause: Clause) -> Term {
        self.wrapped(|term| Op::Clause(clause, Box::new(term)))
    }

    /// It does not apply unless the condition holds.
    pub(super) fn only_if(self, condition: Option<Term>) -> Term {
        let Some(condition) = condition else { return self };
        let nothing = self.added(Op::Literal(Value::NotApplicable));
        self.wrapped(|term| Op::If(Box::new([condition, term, nothing])))
    }

    /// That value in its place, where it does not apply.
    fn or_else(self, value: Value) -> Term {
        let other = self.added(Op::Literal(value));
        self.wrapped(|term| Op::IfNone(Box::new([term, other])))
    }

    pub(super) fn asked(self, question: Question) -> Term {
        let mut answer = self.wrapped(|term| Op::Ask(question, Box::new(term)));
        (answer.kind, answer.unit) = (Type::Truth, None);
        answer
    }
}

impl Builder<'_> {
    pub fn lower_variables(&mut self) {
        for id in self.book.order.clone() {
            let variable = &self.book.variables[id];
            let of_fractions = variable.by_fraction.iter().map(|formula| (formula, variable.when.as_ref()));
            let of_sums = variable.by_analyte.iter().map(|(_, formula)| (formula, None));
            let lowered = of_fractions.chain(of_sums).map(|(formula, when)| self.lowered(id, formula, when));
            let otherwise = match &variable.formula {
                Some(formula) => self.lowered(id, formula, variable.when.as_ref()),
                None => {
                    let value = if variable.role == Role::Constant { Value::NotApplicable } else { Value::Missing };
                    let name = Expr::new(Shape::Name(variable.about.id.clone()), variable.about.span);
                    Term::new(Op::Missing(id), variable.kind, None, &name).added(Op::Literal(value))
                }
            };
            let definitions = lowered.chain([otherwise]).map(|term| term.under(Clause::UnlessGiven(id))).collect();
            let rests_on_mean = variable.terms().any(|term| self.rests_on_mean(term));
            let is_plain =
                variable.kind == Type::Truth || variable.kind == Type::PLAIN && variable.unit.text().is_empty();
            let counts =
                is_plain && !variable.entered && variable.formula.iter().flat_map(Term::all_parts).any(is_count);
            let is_whole = is_plain
                && variable.role == Role::Equation
                && variable.formula.as_ref().is_some_and(|formula| self.is_whole(formula) && !formula.is_literal());
            let variable = &mut self.book.variables[id];
            if is_whole {
                variable.unit = crate::quantity::Unit::count();
            }
            (variable.definitions, variable.rests_on_mean, variable.counts) = (definitions, rests_on_mean, counts);
        }
    }

    /// Whether it is made of counts and whole numbers, in a way that keeps it whole.
    fn is_whole(&self, term: &Term) -> bool {
        let keeps = |statistic: &Statistic| matches!(statistic.extent, Extent::Sum) || statistic.chooses();
        let all = |parts: &[Term]| parts.iter().all(|part| self.is_whole(part));
        match &term.op {
            _ if term.kind != Type::PLAIN => false,
            Op::Literal(value) => value.as_number().is_some_and(|number| number.floor() == *number),
            Op::Variable(read) => self.book.variables[read.variable].unit.is_count(),
            Op::Fact(_) | Op::Ask(..) | Op::Missing(_) => true,
            Op::Lookup(lookup) => {
                lookup.entries.iter().filter_map(|(_, value)| value.as_number()).all(|number| number.floor() == *number)
            }
            Op::Arithmetic(operator, sides) => *operator != Operator::Divide && all(&sides[..]),
            Op::If(parts) => all(&parts[1..]),
            Op::IfNone(parts) => all(&parts[..]),
            Op::At(_, inner) | Op::Negate(inner) | Op::Clause(Clause::Demanded, inner) => self.is_whole(inner),
            Op::Call(function, parts)
                if function.gives == Gives::Same && function.takes.last() == Some(&Takes::Step) =>
            {
                all(&parts[1..])
            }
            Op::Call(function, parts) => function.gives != Gives::Plain && all(parts),
            Op::Reduce(statistic, parts) => statistic.gives == Gives::Count || keeps(statistic) && all(parts),
            Op::Aggregate(aggregate) => {
                aggregate.values.is_empty() || aggregate.statistic().is_none_or(keeps) && all(&aggregate.values)
            }
            _ => false,
        }
    }

    pub fn rests_on_mean(&self, term: &Term) -> bool {
        term.all_parts().any(|part| {
            matches!(&part.op, Op::Aggregate(aggregate) if aggregate.needs_every_item())
                || matches!(part.op, Op::Variable(read) if self.book.variables[read.variable].rests_on_mean)
        })
    }

    fn lowered(&self, id: VariableId, formula: &Term, when: Option<&Term>) -> Term {
        let variable = &self.book.variables[id];
        let mut term = formula.clone();
        let cap = if let Role::Cap(cap, part) = variable.role { Some((&self.book.caps[cap], part)) } else { None };
        let subtracts = cap.filter(|(_, part)| *part == CapPart::Subtracted);
        if variable.role == Role::Input && !term.is_literal() {
            term = term.or_else(Value::Missing);
        } else if !variable.by_fraction.is_empty() || subtracts.is_some() {
            // Passing over either would lower a result, or skip its correction, with nothing to show for it.
            term = term.or_else(Value::error(Cause::DoesNotApply));
        }
        for (clause, is_needed) in [
            (Clause::ZeroUnlessDetected, variable.measured),
            (Clause::InRange(id), variable.range != Range::default()),
            (Clause::Unflagged, cap.is_some_and(|(_, part)| part != CapPart::Sample)),
        ] {
            if is_needed {
                term = term.under(clause);
            }
        }
        let has_blank = subtracts.map(|(cap, _)| {
            formula.added(Op::Variable(Reference::to(cap.part(CapPart::Blank)))).asked(Question::MayApply)
        });
        term.only_if(has_blank.or(when.cloned()))
    }
}

fn is_count(term: &Term) -> bool {
    matches!(&term.op, Op::Aggregate(aggregate) if aggregate.values.is_empty() || matches!(aggregate.combine, Combine::Logic(_)))
}
