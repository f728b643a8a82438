//! Arithmetic over the runs that never applies, since the first run has none before it and the last none after.

use rustc_hash::FxHashMap;

use crate::plan::*;
use crate::source::{Code, Problem};

/// The equations that lack a value in the run at one end.
type Lacking = FxHashMap<VariableId, Side>;

pub(super) fn without_a_neighbour(plan: &Plan) -> Vec<Problem> {
    let mut lacking = Lacking::default();
    for &id in &plan.order {
        let variable = &plan.variables[id];
        let formula = variable.formula.as_ref().filter(|_| variable.role == Role::Equation);
        let side = formula.and_then(|formula| side_needed(formula, &lacking));
        lacking.extend(side.map(|side| (id, side)));
    }
    let problem = |term: &Term| {
        let Op::Aggregate(aggregate) = &term.op else { return None };
        let values = aggregate.values.iter().filter(|_| aggregate.needs_every_item() && aggregate.filter.is_none());
        let (end, name) = match values.filter_map(|value| side_needed(value, &lacking)).next()? {
            Side::Before => ("first", "previous"),
            Side::After => ("last", "next"),
        };
        let message = format!("this never applies, since the {end} run has no {name} one");
        let help = format!("leave that run out: after `over runs`, write `where {name}(true)`");
        Some(Problem::new(Code::LikelySlip, message, term.expr.span).help(help))
    };
    plan.terms().flat_map(Term::all_parts).filter_map(problem).collect()
}

/// The side on which a number needs another run if it is to apply.
fn side_needed(term: &Term, lacking: &Lacking) -> Option<Side> {
    match &term.op {
        _ if term.kind.measure().is_none() => None,
        Op::Variable(read) => lacking.get(&read.variable).copied(),
        Op::Aggregate(aggregate) => match (aggregate.combine, &aggregate.domain) {
            (Combine::First(Some((side, _))), Domain::Runs | Domain::AllRuns) => Some(side),
            _ => None,
        },
        Op::Reduce(statistic, _) if statistic.of_nothing == OfNothing::Skips => None,
        Op::Negate(_) | Op::Arithmetic(..) | Op::Power(..) | Op::Call(..) | Op::Reduce(..) => {
            term.parts().into_iter().find_map(|part| side_needed(part, lacking))
        }
        _ => None,
    }
}
