//! Which inputs are the measurements behind a result, where the spec does not mark them `measured`.

use typed_index_collections::ti_vec;

use super::builder::Builder;
use super::*;
use crate::expr::Operator;

impl Builder<'_> {
    pub fn find_measurements(&mut self) {
        self.find_evidence();
        let variables = &mut self.book.variables;
        let mut rests_on_result = ti_vec![false; variables.len()];
        for &id in &self.book.order {
            rests_on_result[id] =
                variables[id].measured || variables[id].reads.iter().any(|&read| rests_on_result[read]);
        }
        let mut is_part: ByVariable<bool> = variables.iter().map(|variable| variable.measured).collect();
        for &id in self.book.order.iter().rev() {
            let variable = &mut variables[id];
            if is_part[id] {
                variable.flags_results |= variable.role == Role::Input && variable.non_detects.is_some();
                let formulas = variable.formula.iter().chain(&variable.by_fraction);
                formulas.for_each(|formula| mark_parts(formula, &rests_on_result, &mut is_part));
            }
        }
    }

    fn find_evidence(&mut self) {
        let variables = &self.book.variables;
        let Some(mass) = self.book.variable(MASS) else { return };
        for (fraction, formula) in self.book.fractions.iter_mut().zip(&variables[mass].by_fraction) {
            let mut read: indexmap::IndexSet<VariableId> = named_in(formula).collect();
            let mut next = 0;
            while let Some(&id) = read.get_index(next) {
                read.extend(variables[id].reads.iter().copied());
                next += 1;
            }
            read.retain(|&id| {
                let variable = &variables[id];
                variable.scope.has_sample()
                    && (variable.is_result() || variable.role == Role::Input && variable.formula.is_none())
            });
            // A value that all fractions or all analytes share says less than one of their own.
            let rank = |&id: &VariableId| {
                let Variable { measured, role, scope, .. } = &variables[id];
                (*role == Role::Input).then_some((
                    *measured,
                    scope.has_fraction(),
                    scope.analyte && fraction.analytes.len() > 1,
                ))
            };
            let Some(best @ (is_measured, has_fraction, _)) = read.iter().filter_map(rank).max() else { continue };
            let stands_for_it = |id: &VariableId| {
                let scope = &variables[*id].scope;
                rank(id).map_or(!is_measured && scope.has_fraction() && (scope.analyte || !best.2), |rank| rank == best)
            };
            if !(is_measured && has_fraction) {
                fraction.evidence = read.into_iter().filter(stands_for_it).chain([mass]).collect();
            }
        }
    }
}

fn named_in(term: &Term) -> impl Iterator<Item = VariableId> {
    term.all_parts().filter_map(|part| if let Op::Variable(read) = part.op { Some(read.variable) } else { None })
}

/// The values that an amount is made of. What only scales a result, divides it or is taken off it is none of them, so a
/// leak rate or a background never decides a flag.
fn mark_parts(term: &Term, rests_on_result: &ByVariable<bool>, is_part: &mut ByVariable<bool>) {
    let holds_result = |term: &Term| named_in(term).any(|id| rests_on_result[id]);
    let parts = match &term.op {
        _ if term.kind.measure().is_none() => Vec::new(),
        Op::Variable(read) => return is_part[read.variable] = true,
        Op::Arithmetic(Operator::Multiply, _) if holds_result(term) => {
            term.parts().into_iter().filter(|factor| holds_result(factor)).collect()
        }
        Op::Arithmetic(Operator::Subtract | Operator::Divide, sides) => vec![&sides[0]],
        Op::Call(_, arguments) => vec![&arguments[0]],
        Op::Lookup(_) => Vec::new(),
        _ => term.parts().to_vec(),
    };
    parts.into_iter().for_each(|part| mark_parts(part, rests_on_result, is_part));
}
