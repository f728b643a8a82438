//! Checking what goes over several values, or over an index or a table.

use std::sync::Arc;

use super::builder::Builder;
use super::calls::given_type;
use super::context::{CapNames, Context};
use super::*;
use crate::document::Word;
use crate::expr::{Call, Expr, Shape};
use crate::source::{Code, Problem};

const DOMAINS: [&str; 8] =
    ["runs", "all_runs", "blanks", "reagent_blanks", "field_blanks", "fractions", "analytes", "blank_caps"];

impl Builder<'_> {
    fn is_domain(&self, expr: &Expr) -> bool {
        let is_named =
            |name| DOMAINS.contains(&name) || self.book.group(name).is_some() || self.book.table(name).is_some();
        matches!(expr.shape, Shape::Labels(_)) || expr.name().is_some_and(is_named)
    }

    pub fn reduction(&mut self, combine: Combine, call: &Call, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let (counts, of_points) = match combine {
            Combine::Statistic(statistic) => (statistic.gives == Gives::Count, statistic.of_points),
            Combine::Logic(_) | Combine::First(_) => (false, false),
        };
        let (domain, exprs) = match (&call.domain, &call.arguments[..]) {
            (None, [only]) if counts && (self.is_domain(only) || call.filter.is_some()) => (Some(only), &[][..]),
            (Some(_), _) if counts => return self.misused("count(DOMAIN where condition)", expr),
            (Some(domain), values) if values.len() == 1 + usize::from(of_points) => (Some(domain), values),
            (None, values) if !of_points && call.filter.is_none() => (None, values),
            _ => {
                let values = if of_points { "y, x" } else { "x" };
                return self.misused(&format!("{}({values} over DOMAIN)", &*call.name), expr);
            }
        };
        let Some(domain) = domain else {
            let (values, kind, unit) = self.combined(combine, exprs, expr, context)?;
            let op = match combine {
                Combine::Logic(connective) => Op::Logic(connective, values),
                Combine::Statistic(statistic) => Op::Reduce(statistic, values),
                Combine::First(_) => return None,
            };
            return Some(Term::new(op, kind, unit, expr));
        };
        let is_demanded = self.names_required_group(domain);
        let (domain, inner) = self.domain(domain, context)?;
        let filter = call.filter.as_ref().map(|filter| self.truth(filter, &inner));
        let (values, kind, unit) = self.combined(combine, exprs, expr, &inner)?;
        let demanded = |term: Term| if is_demanded { term.under(Clause::Demanded) } else { term };
        let filter = filter.map_or(Some(None), |filter| filter.map(Some))?.map(demanded);
        let values = values.into_iter().map(demanded).collect();
        Some(Term::new(Op::Aggregate(Box::new(Aggregate { combine, values, domain, filter })), kind, unit, expr))
    }

    fn names_required_group(&self, domain: &Expr) -> bool {
        let is_required = |name: &str| self.book.group(name).is_some_and(|group| !group.demanded.is_empty());
        match &domain.shape {
            Shape::Labels(words) => words.iter().any(|word| is_required(word)),
            _ => domain.name().is_some_and(is_required),
        }
    }

    /// The values, and the type and unit of what is made of them.
    fn combined(
        &mut self,
        combine: Combine,
        exprs: &[Arc<Expr>],
        expr: &Expr,
        context: &Context,
    ) -> Option<(Vec<Term>, Type, Option<crate::quantity::Unit>)> {
        let statistic = match combine {
            Combine::Logic(_) | Combine::First(_) => {
                return Some((self.each(exprs, context, Self::truth)?, Type::Truth, None));
            }
            Combine::Statistic(statistic) => statistic,
        };
        let (terms, measure) = if exprs.is_empty() {
            (Vec::new(), Measure::PLAIN)
        } else if statistic.of_points {
            let (terms, measures): (Vec<Term>, Vec<Measure>) =
                self.each(exprs, context, Self::number)?.into_iter().unzip();
            (terms, measures[0])
        } else {
            let (terms, kind) = self.alike(exprs, "combine", expr.span, context)?;
            let Some(measure) = kind.measure() else { return self.wrong_type(&terms[0], "a number") };
            (terms, measure)
        };
        if let (Extent::Sum, [first, ..]) = (statistic.extent, &terms[..]) {
            self.refuse_moment(first, expr)?;
        }
        let kind = given_type(statistic.gives, &terms, Type::Number(measure));
        let lenders = match statistic.gives {
            Gives::Plain | Gives::Count => 0,
            _ if statistic.of_points => 1,
            _ => terms.len(),
        };
        let unit = self.unit_for(kind.measure()?, &terms[..lenders]);
        Some((terms, kind, unit))
    }

    pub fn enter_table(&mut self, table: TableId, expr: &Expr, context: &Context) -> Option<Context> {
        self.book.tables[table].is_read = true;
        let name = &self.book.tables[table].about.id;
        if self.book.tables[table].per_run && !context.scope.runs {
            let problem = Problem::new(
                Code::WrongIndex,
                format!("`{name}` is a table of each run, but here there is no run"),
                expr.span,
            );
            return self.fail(problem.help("put this inside an aggregate `over runs`, or change this rule's `per`"));
        }
        if context.rows.len() == MAX_ROW_LEVELS {
            return self.fail(Problem::new(
                Code::LimitExceeded,
                format!("a formula can be in {MAX_ROW_LEVELS} tables at once"),
                expr.span,
            ));
        }
        Some(Context { rows: context.rows.iter().copied().chain([table]).collect(), ..context.clone() })
    }

    /// What an aggregate goes over, and the context inside it.
    pub fn domain(&mut self, expr: &Expr, context: &Context) -> Option<(Domain, Context)> {
        if let Some(table) = expr.name().and_then(|name| self.book.table(name)) {
            return Some((
                Domain::Rows(table, context.rows.len()),
                self.enter_table(table, expr, context)?.inside(context, None),
            ));
        }
        let domain = match (&expr.shape, expr.name().unwrap_or_default()) {
            (Shape::Labels(words), _) => self.members_of(words),
            (_, "runs") => Domain::Runs,
            (_, "blanks") => Domain::Blanks(None),
            (_, "reagent_blanks") => Domain::Blanks(Some(SampleKind::ReagentBlank)),
            (_, "field_blanks") => Domain::Blanks(Some(SampleKind::FieldBlank)),
            (_, "fractions") => Domain::Fractions((0..self.book.fractions.len()).collect()),
            (_, "analytes") => Domain::Analytes((0..self.book.analytes.len()).collect()),
            (_, "blank_caps") => Domain::Caps,
            (_, group) if self.book.group(group).is_some() => self.members_of(&[Word::new(group, expr.span)]),
            (_, "all_runs") => Domain::AllRuns,
            (_, name) if self.broken.iter().any(|broken| broken == name) => return None,
            (_, name) => {
                let tables = self.book.tables.iter().map(|table| &*table.about.id);
                let known = DOMAINS.into_iter().chain(tables).chain(self.book.groups.iter().map(|group| &*group.id));
                let problem = Problem::unknown("domain", name, expr.span, known);
                return self.fail(problem);
            }
        };
        let mut inner = context.clone().inside(context, domain.index());
        let scope = &mut inner.scope;
        match &domain {
            Domain::Runs | Domain::AllRuns => (scope.runs, scope.blanks) = (true, false),
            Domain::Blanks(_) => (scope.runs, scope.blanks) = (false, true),
            Domain::Fractions(members) => scope.fractions = Some(self.fraction_set(members)),
            Domain::Analytes(_) => scope.analyte = true,
            _ if scope.runs && (scope.analyte || self.book.has_one_analyte()) && self.book.variable(MASS).is_some() => {
                inner.cap = CapNames::Each
            }
            _ => {
                return self.fail(Problem::new(
                    Code::WrongIndex,
                    "`blank_caps` needs a run, an analyte and the equation `mass`",
                    expr.span,
                ));
            }
        }
        Some((domain, inner))
    }

    /// Fractions or analytes, whichever the first is.
    fn members_of(&mut self, words: &[Word]) -> Domain {
        let first =
            words.first().map(|word| self.book.group(word).and_then(|group| group.members.first()).unwrap_or(word));
        if first.is_some_and(|word| {
            self.label(word, LabelKind::Analyte).is_some() && self.label(word, LabelKind::Fraction).is_none()
        }) {
            Domain::Analytes(self.members(words, LabelKind::Analyte))
        } else {
            Domain::Fractions(self.members(words, LabelKind::Fraction))
        }
    }
}
