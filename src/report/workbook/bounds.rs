//! How low and high a term can be while every input is in its range. A formula tests only what this leaves open.

use crate::expr::Operator;
use crate::plan::{Clause, Extent, Op, Plan, Range, Role, Term, Value, VariableId};

/// Stands for the least number above zero.
const TINY: f64 = 1e-30;

#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: f64,
    pub high: f64,
}

impl Bounds {
    const ANY: Bounds = Bounds { low: f64::NEG_INFINITY, high: f64::INFINITY };

    fn from(low: f64) -> Bounds {
        Bounds { low, ..Bounds::ANY }
    }

    fn either(self, other: Bounds) -> Bounds {
        Bounds { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The part of a range that a value within these bounds can break.
    pub fn can_break(self, range: &Range) -> Range {
        Range {
            min: range.min.clone().filter(|bound| self.low < bound.value.to_f64()),
            above: range.above.clone().filter(|bound| self.low <= bound.value.to_f64()),
            max: range.max.clone().filter(|bound| self.high > bound.value.to_f64()),
            is_whole: range.is_whole,
        }
    }

    fn of_variable(plan: &Plan, id: VariableId) -> Bounds {
        let variable = &plan.variables[id];
        let Range { min, above, max, .. } = &variable.range;
        let lows =
            min.iter().map(|bound| bound.value.to_f64()).chain(above.iter().map(|bound| bound.value.to_f64() + TINY));
        let (low, high) =
            (lows.fold(f64::NEG_INFINITY, f64::max), max.as_ref().map_or(f64::INFINITY, |max| max.value.to_f64()));
        match &variable.formula {
            Some(value) if variable.role == Role::Constant && value.is_literal() => Bounds::of(plan, value),
            // A non-detect may count as zero.
            _ if variable.measured || variable.non_detects.is_some() => Bounds { low: low.min(0.0), high },
            _ => Bounds { low, high },
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn of(plan: &Plan, term: &Term) -> Bounds {
        let of = |term: &Term| Bounds::of(plan, term);
        match &term.op {
            Op::Literal(Value::Number(amount)) => Bounds { low: amount.number.to_f64(), high: amount.number.to_f64() },
            Op::Variable(reference) => Bounds::of_variable(plan, reference.variable),
            // What has no value stretches no bound.
            Op::Literal(_) | Op::Missing(_) => Bounds { low: f64::INFINITY, high: f64::NEG_INFINITY },
            Op::CapPart(_) => Bounds::from(0.0),
            Op::Power(square, 1) => Bounds::from(of(square).low.max(0.0).sqrt()),
            Op::Arithmetic(operator, sides) => arithmetic(*operator, of(&sides[0]), of(&sides[1])),
            Op::Power(base, halves) => match of(base).low {
                low if low > 0.0 => Bounds::from(TINY),
                low if low >= 0.0 || halves % 4 == 0 => Bounds::from(0.0),
                _ => Bounds::ANY,
            },
            Op::If(parts) => of(&parts[1]).either(of(&parts[2])),
            Op::IfNone(parts) => of(&parts[0]).either(of(&parts[1])),
            Op::Clause(Clause::ZeroUnlessDetected, inner) => of(inner).either(Bounds { low: 0.0, high: 0.0 }),
            Op::At(_, inner) | Op::Clause(_, inner) => of(inner),
            Op::Call(function, parts) => within(function.extent, vec![of(&parts[0])]),
            Op::Reduce(statistic, parts) => within(statistic.extent, parts.iter().map(of).collect()),
            Op::Aggregate(aggregate) => within(
                aggregate.statistic().map_or(Extent::Among, |statistic| statistic.extent),
                aggregate.values.iter().map(of).collect(),
            ),
            Op::Lookup(_)
            | Op::Fact(_)
            | Op::Given(_)
            | Op::Computed(_)
            | Op::Negate(_)
            | Op::Not(_)
            | Op::Compare(..)
            | Op::In(..)
            | Op::Ask(..)
            | Op::Logic(..) => Bounds::ANY,
        }
    }
}

fn arithmetic(operator: Operator, left: Bounds, right: Bounds) -> Bounds {
    match operator {
        Operator::Add => Bounds { low: left.low + right.low, high: left.high + right.high },
        Operator::Subtract => Bounds { low: left.low - right.high, high: left.high - right.low },
        _ if left.low > 0.0 && right.low > 0.0 => Bounds::from(TINY),
        _ if left.low >= 0.0 && right.low >= 0.0 => Bounds::from(0.0),
        _ => Bounds::ANY,
    }
}

fn within(extent: Extent, parts: Vec<Bounds>) -> Bounds {
    let all = parts.iter().copied().reduce(Bounds::either).unwrap_or(Bounds::ANY);
    match extent {
        Extent::Among => all,
        Extent::Least => Bounds { high: parts.iter().map(|part| part.high).fold(all.high, f64::min), ..all },
        Extent::Greatest => Bounds { low: parts.iter().map(|part| part.low).fold(all.low, f64::max), ..all },
        Extent::Sum if all.low >= 0.0 => Bounds::from(0.0),
        Extent::NotNegative => Bounds::from(0.0),
        Extent::Sum | Extent::Anywhere => Bounds::ANY,
    }
}
