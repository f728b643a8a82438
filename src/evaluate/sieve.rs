//! Passing over the items that an aggregate's `analyte == this_analyte` rules out, without evaluating it for each.

use super::Evaluator;
use crate::expr::Comparison;
use crate::plan::*;

impl Evaluator<'_> {
    /// Visits the items that may count, and returns how many others there are. `None` if it cannot tell them apart.
    pub(super) fn sift(&self, aggregate: &Aggregate, place: Place, mut visit: impl FnMut(Place)) -> Option<usize> {
        let (test, place) = (self.test, place.remembering(aggregate.domain.index()));
        let [own, other] = leading_equality(aggregate)?;
        let is_alike_for_all = matches!(other.op, Op::Literal(_) | Op::At(Move::Outer(_), _))
            || matches!((&other.op, &aggregate.domain), (Op::Fact(Fact::Here(_)), Domain::Rows(..)));
        let Value::Label(wanted) = is_alike_for_all.then(|| self.evaluate(other, place))? else { return None };
        match (&aggregate.domain, &own.op, wanted) {
            (&Domain::Rows(table, level), Op::Variable(column), _)
                if column.level == level && test.plan.variables[column.variable].scope.table == Some(table) =>
            {
                let mut passed_over = 0;
                for item in test.rows_of(table, place.sample()).map(|row| place.with_row(level, row)) {
                    match &*self.operand(own, item) {
                        Value::Label(label) if *label != wanted => passed_over += 1,
                        _ => visit(item),
                    }
                }
                Some(passed_over)
            }
            (Domain::Analytes(members), Op::Fact(Fact::Here(Index::Analyte)), Label::Analyte(analyte)) => {
                let item = place.with_analyte(analyte);
                if members.contains(&analyte) && test.exists(item) {
                    visit(item);
                }
                Some(0)
            }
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
