//! The lines that a test's formulas fitted, with their points.

use super::Outcome;
use crate::evaluate::Evaluator;
use crate::plan::*;
use crate::quantity::Number;

/// A least-squares line. Its numbers are in base units.
pub struct Fit<'a> {
    /// The rule whose formula fitted it, and that rule's indices and place.
    pub rule: (&'a About, &'a Scope, Place),
    pub domain: &'a Domain,
    pub y: &'a Term,
    pub x: &'a Term,
    /// The place of the first point.
    pub first: Place,
    /// `x`, then `y`.
    pub points: Vec<[Number; 2]>,
    pub slope: Number,
    pub intercept: Number,
    /// `None` for a level line.
    pub r_squared: Option<Number>,
}

impl Outcome {
    /// Each different line, up to `most`.
    pub(crate) fn fits(&self, most: usize) -> Vec<Fit<'_>> {
        let (evaluator, plan, mut fits) = (self.evaluator(), self.plan(), Vec::new());
        for (id, variable) in plan.variables.iter_enumerated() {
            if variable.terms().any(has_line) {
                for place in self.test.places_of(id) {
                    for term in evaluator.formulas(id, place) {
                        evaluator.find_fits(term, place, (&variable.about, &variable.scope, place), most, &mut fits);
                    }
                }
            }
        }
        for judged in &self.judged {
            let check = &plan.checks[judged.check];
            evaluator.find_fits(
                &check.require,
                judged.place,
                (&check.about, &check.scope, judged.place),
                most,
                &mut fits,
            );
        }
        fits
    }
}

fn line_of(term: &Term) -> Option<&Aggregate> {
    let Op::Aggregate(aggregate) = &term.op else { return None };
    aggregate.statistic()?.of_points.then_some(aggregate)
}

fn has_line(term: &Term) -> bool {
    term.all_parts().any(|part| line_of(part).is_some())
}

impl<'a> Evaluator<'a> {
    fn find_fits(
        &self,
        term: &'a Term,
        place: Place,
        rule: (&'a About, &'a Scope, Place),
        most: usize,
        fits: &mut Vec<Fit<'a>>,
    ) {
        if fits.len() >= most || !has_line(term) {
            return;
        }
        let Some(aggregate) = line_of(term) else {
            for (operand, place) in self.operands(term, place) {
                self.find_fits(operand, place, rule, most, fits);
            }
            return;
        };
        let is_new = |fit: &Fit| !fits.iter().any(|other| other.points == fit.points && other.y.text() == fit.y.text());
        let fit = self.evaluate(term, place).is_known().then(|| self.fit(aggregate, place, rule)).flatten();
        fits.extend(fit.filter(is_new));
    }

    fn fit(&self, aggregate: &'a Aggregate, place: Place, rule: (&'a About, &'a Scope, Place)) -> Option<Fit<'a>> {
        let [y, x] = &aggregate.values[..] else { return None };
        let (mut first, mut amounts) = (None, Vec::new());
        for item in self.items_of(aggregate, place).into_iter().filter(|&item| self.passes(aggregate, item)) {
            if let (Value::Number(y), Value::Number(x)) = (self.evaluate(y, item), self.evaluate(x, item)) {
                first.get_or_insert(item);
                amounts.extend([y, x]);
            }
        }
        let fitted = |name| match builtin(name)? {
            Builtin::Statistic(statistic) => statistic.of(&amounts).ok().map(|amount| amount.number),
            _ => None,
        };
        Some(Fit {
            rule,
            domain: &aggregate.domain,
            y,
            x,
            first: first?,
            points: amounts.chunks_exact(2).map(|pair| [pair[1].number.clone(), pair[0].number.clone()]).collect(),
            slope: fitted("slope")?,
            intercept: fitted("intercept")?,
            r_squared: fitted("r_squared"),
        })
    }
}
