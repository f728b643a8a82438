//! Passing over the items that an aggregate's `analyte == this_analyte` rules out, without evaluating it for each.

use super::Evaluator;
use crate::expr::Comparison;
use crate::plan::*;

/// Which items may count.
enum Sieve<'a> {
    /// The rows that have no other label in this column.
    Rows(TableId, usize, &'a [Value], Label),
    Analyte(usize),
}

impl<'a> Evaluator<'a> {
    /// Visits the items that may count, and returns how many items there are.
    #[inline(always)]
    pub fn visit_sifted(&self, aggregate: &Aggregate, place: &Place, mut visit: impl FnMut(&Place)) -> usize {
        let (test, mut count) = (self.test, 0);
        match self.sieve(aggregate, place) {
            None => self.visit_items(&aggregate.domain, place, |item| {
                count += 1;
                visit(item);
            }),
            Some(Sieve::Rows(table, level, column, wanted)) => {
                let (rows, mut item) = (test.rows_of(table, place.sample()), *place);
                count = rows.len();
                for (row, value) in rows.clone().zip(&column[rows]) {
                    if !matches!(value, Value::Label(label) if *label != wanted) {
                        item.rows[level] = row as u32;
                        visit(&item);
                    }
                }
            }
            Some(Sieve::Analyte(analyte)) => {
                let item = place.remembering(Some(Index::Analyte)).with_analyte(analyte);
                if test.exists(item) {
                    count = 1;
                    visit(&item);
                }
            }
        }
        self.spend(count);
        count
    }

    #[inline]
    fn sieve(&self, aggregate: &Aggregate, place: &Place) -> Option<Sieve<'a>> {
        if !matches!(aggregate.domain, Domain::Rows(..) | Domain::Analytes(_)) {
            return None;
        }
        let [own, other] = leading_equality(aggregate)?;
        let wanted = || match (&other.op, &aggregate.domain) {
            (Op::Literal(_), _) | (Op::Fact(Fact::Here(_)), Domain::Rows(..)) => self.plain_label(other, place),
            (Op::At(Move::Outer(_), _), domain) => match self.evaluate(other, place.remembering(domain.index())) {
                Value::Label(label) => Some(label),
                _ => None,
            },
            _ => None,
        };
        match (&aggregate.domain, &own.op) {
            (&Domain::Rows(table, level), Op::Variable(column))
                if column.level == level && self.test.plan.variables[column.variable].scope.table == Some(table) =>
            {
                // Rows that every run shares may be kept only once.
                let values =
                    Some(self.values_of(column.variable)).filter(|all| all.len() == self.test.rows[table].len());
                Some(Sieve::Rows(table, level, values?, wanted()?))
            }
            (Domain::Analytes(members), Op::Fact(Fact::Here(Index::Analyte))) => match wanted()? {
                Label::Analyte(analyte) if members.contains(&analyte) => Some(Sieve::Analyte(analyte)),
                _ => None,
            },
            _ => None,
        }
    }
}

/// The sides of an equality without which an item adds nothing, if nothing before it can err.
fn leading_equality(aggregate: &Aggregate) -> Option<&[Term; 2]> {
    let of_any = || aggregate.values.first().filter(|_| matches!(aggregate.combine, Combine::Logic(Connective::Any)));
    let mut condition = aggregate.filter.as_ref().or_else(of_any)?;
    while let Op::Logic(Connective::All, parts) = &condition.op {
        condition = parts.iter().find(|part| !matches!(part.op, Op::Given(_) | Op::Ask(Question::Known, _)))?;
    }
    match &condition.op {
        Op::Compare(sides, comparisons) if comparisons[..] == [Comparison::Equal] => sides[..].try_into().ok(),
        _ => None,
    }
}
