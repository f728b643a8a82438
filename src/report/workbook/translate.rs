//! From a term at a place to a formula.

use super::Book;
use super::bounds::Bounds;
use super::formula::{Formula, Live, Marks, Need, Rank, joined};
use super::guard::{INAPPLICABLE, Target, any_unmet, truth_of};
use super::scale::Scale;
use crate::dataset::Test;
use crate::expr::{Comparison, Operator};
use crate::plan::*;

/// A longer operand gets a cell of its own.
const LONGEST_OPERAND: usize = 600;

impl Book<'_> {
    /// What a formula that names the variable reads.
    pub(super) fn read(&self, id: VariableId, place: Place) -> Live {
        let slot = self.test.slot(id, place);
        let recomputed = slot.filter(|_| self.prefers_inputs).and_then(|slot| self.recomputed.get(&slot));
        let found = recomputed.inspect(|_| self.met_recomputed.set(true)).or_else(|| self.values.get(&slot?));
        found.cloned().unwrap_or(Live::Fixed(Value::NotApplicable))
    }

    /// That of a cell for the term alone.
    pub(super) fn target_of(&self, term: &Term, place: Place) -> Target {
        match term.kind {
            Type::Truth => Target::answer(),
            _ => Target::new(&self.wording().unit_of(term, place), false),
        }
    }

    /// The term as something that can stand inside another formula.
    pub(super) fn operand(&mut self, term: &Term, place: Place) -> Live {
        let target = self.target_of(term, place);
        match self.translate(term, place, &target) {
            Live::Formula(formula) if formula.worded.is_some() || formula.text.len() > LONGEST_OPERAND => {
                self.step(self.part(formula.into(), term, place), &target).into()
            }
            other => other,
        }
    }

    pub(super) fn translate(&mut self, term: &Term, place: Place, target: &Target) -> Live {
        let steps = self.steps.rows.len();
        let live = match self.by_operation(term, place, target).unwrap_or_else(|unknown| unknown) {
            Live::Formula(formula) if term.kind == Type::Truth && formula.is_constant() => {
                self.as_exported(term, place)
            }
            other => other,
        };
        if matches!(live, Live::Fixed(_)) {
            self.steps.rows.truncate(steps);
        }
        live
    }

    fn as_exported(&self, term: &Term, place: Place) -> Live {
        match self.evaluator().evaluate(term, place) {
            Value::Number(_) if term.expr.name() == Some("pi") => {
                Formula::of("PI()".to_string(), Rank::Atom, Scale::BASE, &[]).into()
            }
            Value::Number(amount) => {
                Formula::literal(&amount.number, term.unit.as_ref().map_or(Scale::BASE, Scale::of)).into()
            }
            other => Live::Fixed(other),
        }
    }

    /// An error is the result where an operand can have no value.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn by_operation(&mut self, term: &Term, place: Place, target: &Target) -> Result<Live, Live> {
        Ok(match &term.op {
            Op::Lookup(lookup) if lookup.keys.iter().any(|key| key.kind.measure().is_some()) => {
                self.by_range(lookup, term, place, target)?
            }
            Op::Fact(Fact::UnitsFit(of)) => self.units_fit(self.test.stated_units(*of).collect()),
            Op::Literal(_) | Op::Lookup(_) | Op::Fact(_) | Op::Missing(_) | Op::In(..) => self.of_labels(term, place),
            Op::Compare(sides, _) if matches!(sides[0].kind, Type::Label(_) | Type::Text) => {
                self.of_labels(term, place)
            }
            Op::Variable(_) | Op::CapPart(_) => match self.evaluator().named(term, place) {
                Some((id, place)) => self.read(id, place),
                None => Live::Fixed(Value::NotApplicable),
            },
            Op::Computed(reference) => self.by_own_inputs(reference.variable, Test::aim(*reference, place)),
            Op::Given(reference) => self.is_given(*reference, place).unwrap_or_else(|| self.as_exported(term, place)),
            Op::Negate(_) if term.is_literal() => self.as_exported(term, place),
            Op::Negate(operand) => self.formula(operand, place, target)?.negated().into(),
            Op::Not(operand) => match self.operand(operand, place) {
                Live::Fixed(Value::Truth(truth)) => Live::Fixed(Value::Truth(!truth)),
                Live::Formula(formula) => Formula::call("NOT", &[&formula], Scale::BASE).into(),
                unknown @ Live::Fixed(_) => unknown,
            },
            Op::Arithmetic(operator, sides) => self.arithmetic(*operator, sides, place, target)?.into(),
            Op::Power(base, halves) => self.power(base, *halves, place, target)?.into(),
            Op::Compare(sides, comparisons) => self.comparison(sides, comparisons, place, target)?.into(),
            Op::If(parts) => self.choice(parts, term, place, target),
            Op::IfNone(parts) => self.if_none(parts, place, target),
            Op::Ask(Question::Excluded | Question::Fails | Question::Position, _) => self.of_labels(term, place),
            Op::Ask(Question::Known, operand) => is_known(&self.whole(operand, place, target)),
            Op::Ask(Question::MayApply, operand) => applying(self.whole(operand, place, target)).0,
            Op::Ask(Question::Applies, operand) => {
                let (applies, value) = applying(self.whole(operand, place, target));
                self.branch(
                    applies,
                    target,
                    |_| once_known(value, truth_of(true)),
                    |_| Live::Fixed(Value::Truth(false)),
                )
            }
            Op::At(to, inner) => self.translate(inner, self.evaluator().moved(*to, place), target),
            Op::Logic(connective, operands) => self.connective(connective.stops_at(), operands, place, target),
            Op::Call(function, arguments) => self.call(function, arguments, term, place, target)?,
            Op::Reduce(statistic, operands) => self.reduction(statistic, operands, place, target),
            Op::Clause(clause, inner) => self.clause(*clause, inner, place, target),
            Op::Aggregate(aggregate) => self.aggregate(aggregate, term, place, target),
        })
    }

    /// Labels are fixed, and so is what is asked of them.
    fn of_labels(&mut self, term: &Term, place: Place) -> Live {
        match term.parts().into_iter().all(|part| matches!(self.operand(part, place), Live::Fixed(_))) {
            true => self.as_exported(term, place),
            false => self.untranslatable(term),
        }
    }

    fn formula(&mut self, term: &Term, place: Place, target: &Target) -> Result<Formula, Live> {
        Ok(target.operands(vec![self.operand(term, place)])?.remove(0))
    }

    /// `None` where no cell decides it.
    fn is_given(&self, reference: Reference, place: Place) -> Option<Live> {
        let entries = self.entries.get(&self.test.slot(reference.variable, Test::aim(reference, place))?)?;
        let filled = entries.iter().filter(|entry| !entry.is_default);
        let filled: Vec<Formula> = filled.map(|entry| Formula::condition(format!("{}<>\"\"", entry.cell))).collect();
        (!filled.is_empty()).then(|| joined(true, filled).into())
    }

    fn arithmetic(
        &mut self,
        operator: Operator,
        sides: &[Term; 2],
        place: Place,
        target: &Target,
    ) -> Result<Formula, Live> {
        let is_product = matches!(operator, Operator::Multiply | Operator::Divide);
        let operands = sides.iter().map(|side| match &side.op {
            // A factor such as `1 - x` meets no threshold itself, and reads better unrounded.
            Op::Arithmetic(Operator::Subtract, inner)
                if is_product && inner.iter().any(|part| self.is_constant(part)) =>
            {
                let operands = inner.iter().map(|part| self.operand(part, place)).collect();
                match self.target_of(side, place).operands(operands).map(<[Formula; 2]>::try_from) {
                    Ok(Ok([left, right])) => left.minus(right).into(),
                    _ => self.operand(side, place),
                }
            }
            _ if is_product => self.factor(side, place),
            _ => self.operand(side, place),
        });
        let mut operands = target.operands(operands.collect())?;
        let (right, left) = (operands.remove(1), operands.remove(0));
        let is_of_moments = sides.iter().any(|side| side.kind.is_moment());
        Ok(match operator {
            Operator::Add if is_of_moments => left.plus(right).in_whole_milliseconds(),
            Operator::Subtract if is_of_moments => left.minus(right).in_whole_milliseconds(),
            Operator::Add => left.plus(right),
            Operator::Subtract => left.minus_rounded(right, self.size_of(sides, place)),
            Operator::Multiply => left.times(right),
            _ => left.over(right).failing_if(Bounds::of(&self.test.plan, &sides[1]).low <= 0.0),
        })
    }

    /// A percentage that is written in the formula stays one, so that it brings no unit into the product.
    pub(super) fn factor(&mut self, term: &Term, place: Place) -> Live {
        match self.operand(term, place) {
            Live::Formula(share)
                if term.literal().is_some() && term.unit.as_ref().is_some_and(|unit| unit.text() == "%") =>
            {
                Formula { text: format!("{}%", share.text), scale: Scale::BASE, ..share }.into()
            }
            other => other,
        }
    }

    fn is_constant(&self, term: &Term) -> bool {
        let is_of_spec = |id: VariableId| self.test.plan.variables[id].role == Role::Constant;
        term.is_literal() || matches!(term.op, Op::Variable(reference) if is_of_spec(reference.variable))
    }

    /// The largest number among the terms' values as exported; zero unless all are known.
    pub(super) fn size_of(&self, terms: &[Term], place: Place) -> f64 {
        let values: Vec<Value> = terms.iter().map(|term| self.evaluator().evaluate(term, place)).collect();
        size_of_values(&values)
    }

    fn power(&mut self, base: &Term, halves: i32, place: Place, target: &Target) -> Result<Formula, Live> {
        let low = Bounds::of(&self.test.plan, base).low;
        let can_fail = halves % 2 != 0 && low < 0.0 || halves <= 0 && low <= 0.0;
        Ok(self.formula(base, place, target)?.raised(halves).failing_if(can_fail))
    }

    fn comparison(
        &mut self,
        sides: &[Term],
        comparisons: &[Comparison],
        place: Place,
        target: &Target,
    ) -> Result<Formula, Live> {
        let formulas = target.operands(sides.iter().map(|side| self.operand(side, place)).collect())?;
        let compare = if sides[0].kind == Type::Truth { Formula::matched } else { Formula::compared };
        let pairs = comparisons.iter().zip(formulas.windows(2));
        Ok(joined(
            false,
            pairs.map(|(comparison, pair)| compare(pair[0].clone(), *comparison, pair[1].clone())).collect(),
        ))
    }

    /// `then` where the condition holds, and `otherwise` where it does not. Only what can be reached is translated.
    pub(super) fn branch(
        &mut self,
        condition: Live,
        target: &Target,
        then: impl FnOnce(&mut Self) -> Live,
        otherwise: impl FnOnce(&mut Self) -> Live,
    ) -> Live {
        match condition {
            Live::Fixed(Value::Truth(true)) => then(self),
            Live::Fixed(Value::Truth(false)) => otherwise(self),
            Live::Formula(condition) => target.either(condition, then(self), otherwise(self)),
            unknown => unknown,
        }
    }

    fn choice(&mut self, [condition, then, otherwise]: &[Term; 3], term: &Term, place: Place, target: &Target) -> Live {
        match self.operand(condition, place) {
            Live::Formula(_) if matches!(term.kind, Type::Label(_) | Type::Text) => self.untranslatable(term),
            condition => self.branch(
                condition,
                target,
                |book| book.translate(then, place, target),
                |book| book.translate(otherwise, place, target),
            ),
        }
    }

    fn if_none(&mut self, [first, other]: &[Term; 2], place: Place, target: &Target) -> Live {
        // One word in place of another needs no cell of its own.
        if let Some(word) = other.literal().filter(|value| !value.is_known()) {
            let inner = target.where_inapplicable(word.clone());
            return inner.settled(self.translate(first, place, &inner));
        }
        let (applies, value) = applying(self.operand(first, place));
        self.branch(applies, target, |_| value, |book| book.translate(other, place, target))
    }

    fn call(
        &mut self,
        function: &Function,
        arguments: &[Term],
        term: &Term,
        place: Place,
        target: &Target,
    ) -> Result<Live, Live> {
        let first = &arguments[0];
        Ok(match function.spreadsheet {
            Spreadsheet::Template(template) => {
                let mut formulas =
                    target.operands(arguments.iter().map(|argument| self.operand(argument, place)).collect())?;
                if first.kind.is_moment() {
                    formulas[0] = formulas[0].clone().in_whole_milliseconds();
                }
                let scale = if function.takes[0] == Takes::Plain { Scale::BASE } else { formulas[0].scale.absolute() };
                Formula::filled(template, formulas, scale).failing_if(function.can_fail).into()
            }
            Spreadsheet::Detected => once_known(self.whole(first, place, target), self.is_detected(first, place)),
            Spreadsheet::FullyDetected => {
                once_known(self.whole(first, place, target), self.is_fully_detected(first, place))
            }
            Spreadsheet::Within => self.within(arguments, place, target)?.into(),
            Spreadsheet::Last | Spreadsheet::Agreeing => self.untranslatable(term),
        })
    }

    /// Something that has a value just where the term has one, be it a list or not.
    pub(super) fn whole(&mut self, term: &Term, place: Place, target: &Target) -> Live {
        match term.kind {
            Type::List(_) => {
                match self.reduction(&COUNT, std::slice::from_ref(term), place, &Target::new(&target.unit, false)) {
                    Live::Formula(formula) if formula.worded.is_some() => self.untranslatable(term),
                    count => count,
                }
            }
            _ => match self.operand(term, place) {
                Live::Formula(formula) if formula.can_fail => {
                    self.step(self.part(formula.into(), term, place), &self.target_of(term, place)).into()
                }
                other => other,
            },
        }
    }
}

pub fn size_of_values<'v>(values: impl IntoIterator<Item = &'v Value>) -> f64 {
    let size = |value: &Value| value.amounts().iter().map(|amount| amount.number.to_f64().abs()).reduce(f64::max);
    values.into_iter().map(size).collect::<Option<Vec<f64>>>().into_iter().flatten().fold(0.0, f64::max)
}

/// Whether an operand applies, and the operand where it does.
pub fn applying(operand: Live) -> (Live, Live) {
    match operand {
        Live::Fixed(Value::NotApplicable) => (Live::Fixed(Value::Truth(false)), operand),
        Live::Formula(formula) if formula.marks().inapplicable => {
            let doubtful = formula.needs.iter().filter(|need| need.marks.inapplicable);
            let tests = doubtful.map(|need| Formula::condition(format!("{}<>\"{INAPPLICABLE}\"", need.cell))).collect();
            let sure = |need: &Need| Need { marks: Marks { inapplicable: false, ..need.marks }, ..*need };
            let (needs, cell) = (formula.needs.iter().map(sure).collect(), formula.cell.as_ref().map(sure));
            (joined(false, tests).into(), Formula { needs, cell, ..formula }.into())
        }
        other => (Live::Fixed(Value::Truth(true)), other),
    }
}

/// It is never missing itself.
pub fn is_known(operand: &Live) -> Live {
    match operand {
        Live::Fixed(value) => Live::Fixed(Value::Truth(value.is_known())),
        Live::Formula(formula) if formula.needs.is_empty() => Live::Fixed(Value::Truth(true)),
        Live::Formula(formula) => {
            let needs: Vec<Need> = formula.needs.iter().copied().collect();
            Formula::call("NOT", &[&any_unmet(&needs)], Scale::BASE).into()
        }
    }
}

/// An answer that stands only where the operand has a value.
fn once_known(operand: Live, answer: Formula) -> Live {
    match operand {
        Live::Formula(formula) => Formula { needs: formula.needs, ..answer }.into(),
        Live::Fixed(value) if value.is_known() => answer.into(),
        unknown => unknown,
    }
}
