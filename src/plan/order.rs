//! The order of evaluation, and the cycles that would prevent one.

use typed_index_collections::ti_vec;

use super::VariableId;
use super::builder::Builder;
use crate::source::{Code, Problem, Span};

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Unseen,
    Open,
    Done,
}

impl Builder<'_> {
    /// Depth first with a stack of its own, since a chain of equations may be of any length.
    pub fn order(&mut self) {
        let variables = &self.book.variables;
        let mut visits = ti_vec![Visit::Unseen; variables.len()];
        let is_users = |span: &Span| self.spec.sources.get(span.file).is_some_and(|source| source.recording.is_none());
        let mut reported = rustc_hash::FxHashSet::default();
        for root in variables.keys() {
            let mut path: Vec<(VariableId, usize)> =
                if visits[root] == Visit::Unseen { vec![(root, 0)] } else { Vec::new() };
            while let Some((id, next)) = path.last_mut() {
                visits[*id] = Visit::Open;
                let Some(&read) = variables[*id].reads.get(*next) else {
                    visits[*id] = Visit::Done;
                    self.book.order.push(*id);
                    path.pop();
                    continue;
                };
                *next += 1;
                match visits[read] {
                    Visit::Unseen => path.push((read, 0)),
                    // One slip closes many cycles, which all come back to the same variable.
                    Visit::Open if !self.problems.is_full() && reported.insert(read) => {
                        let cycle: Vec<VariableId> =
                            path.iter().map(|(id, _)| *id).skip_while(|&id| id != read).chain([read]).collect();
                        let names: Vec<&str> = cycle.iter().map(|&id| variables[id].name()).collect();
                        // The rule written last is the likeliest to have closed the cycle.
                        let spans = cycle.iter().map(|&id| {
                            variables[id].formula.as_ref().map_or(variables[id].about.span, |term| term.expr.span)
                        });
                        let message = format!("`{}` depends on itself: {}", names[0], names.join(" → "));
                        let problem = Problem::new(
                            Code::Cycle,
                            message,
                            spans.max_by_key(|span| (is_users(span), *span)).unwrap_or(variables[read].about.span),
                        );
                        self.problems
                            .add(problem.help("one of these must be an input, or be computed from other values"));
                    }
                    _ => {}
                }
            }
        }
    }
}
