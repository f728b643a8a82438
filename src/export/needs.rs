//! Which inputs a test cannot do without, worked out from the formulas behind the required results and checks.

use crate::plan::{Connective, Domain, Fact, Op, Plan, Role, SampleKind, Term, VariableId};
use crate::source::listed;
use crate::spec::Severity;

const NAMED_IN_A_NOTE: usize = 3;

/// From the most needed to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Required,
    /// Only in some cases, or unless another value is given.
    Conditional,
    Optional,
}

impl Need {
    pub const ALL: [Need; 3] = [Need::Required, Need::Conditional, Need::Optional];

    pub fn word(self) -> &'static str {
        match self {
            Need::Required => "required",
            Need::Conditional => "conditional",
            Need::Optional => "optional",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Need::Required => "Required",
            Need::Conditional => "Required where it applies, or in place of another value",
            Need::Optional => "Optional",
        }
    }
}

pub struct Needs<'a> {
    plan: &'a Plan,
    of_variables: Vec<Need>,
}

fn terms(plan: &Plan, id: VariableId) -> impl Iterator<Item = &Term> {
    let variable = &plan.variables[id];
    variable.formula.iter().chain(&variable.by_fraction)
}

impl<'a> Needs<'a> {
    pub fn of(plan: &'a Plan) -> Needs<'a> {
        let of_variables =
            plan.variables.iter().map(|variable| if variable.required { Need::Required } else { Need::Optional });
        let mut needs = Needs { plan, of_variables: of_variables.collect() };
        for check in plan.criteria().filter(|check| check.required || check.severity == Severity::Incomplete) {
            let need = if check.scope.table.is_some() { Need::Optional } else { Need::Required };
            check.when.iter().for_each(|when| needs.mark(when, need));
            needs.mark(&check.require, if check.when.is_some() { need.max(Need::Conditional) } else { need });
        }
        for &id in plan.order.iter().rev() {
            let variable = &plan.variables[id];
            let is_avoidable = variable.when.is_some() || matches!(variable.role, Role::Input | Role::Cap(..))
                // Results are mostly worked out from readings, whatever else may be entered.
                || variable.entered && !variable.measured;
            let need = needs.of_variables[id].max(if is_avoidable { Need::Conditional } else { Need::Required });
            terms(plan, id).for_each(|term| needs.mark(term, need));
        }
        needs
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn mark(&mut self, term: &Term, need: Need) {
        let lesser = need.max(Need::Conditional);
        match &term.op {
            Op::Variable(reference) => self.raise(reference.variable, need),
            Op::Given(reference) | Op::Computed(reference) => self.raise(reference.variable, lesser),
            Op::CapPart(part) => self.plan.caps.iter().for_each(|cap| self.raise(cap.part(*part), lesser)),
            Op::If(_) | Op::IfNone(_) => {
                term.parts()
                    .into_iter()
                    .enumerate()
                    .for_each(|(index, part)| self.mark(part, if index == 0 { need } else { lesser }));
            }
            Op::Logic(Connective::Any, parts) => parts.iter().for_each(|part| self.mark(part, lesser)),
            Op::Literal(_)
            | Op::Lookup(_)
            | Op::Fact(_)
            | Op::Missing(_)
            | Op::Negate(_)
            | Op::Not(_)
            | Op::Arithmetic(..)
            | Op::Power(..)
            | Op::Compare(..)
            | Op::In(..)
            | Op::Ask(..)
            | Op::Logic(..)
            | Op::Call(..)
            | Op::Reduce(..)
            | Op::Aggregate(_)
            | Op::At(..)
            | Op::Clause(..) => term.parts().into_iter().for_each(|part| self.mark(part, need)),
        }
    }

    fn raise(&mut self, id: VariableId, need: Need) {
        self.of_variables[id] = self.of_variables[id].min(need);
    }

    pub fn need(&self, id: VariableId) -> Need {
        let variable = &self.plan.variables[id];
        let has_default = variable.role != Role::Equation && variable.formula.is_some();
        if has_default { Need::Optional } else { self.of_variables[id] }
    }

    /// Its default, what may be given in its place, or what it is for.
    pub fn note(&self, id: VariableId) -> String {
        let (plan, variable) = (self.plan, &self.plan.variables[id]);
        let title = |id: VariableId| format!("“{}”", plan.variables[id].about.title);
        let readers = || (0..plan.variables.len()).filter(|&other| plan.variables[other].reads.contains(&id));
        let instead = readers().find(|&other| plan.variables[other].entered && !plan.variables[other].measured);
        match (&variable.formula, variable.role) {
            (_, Role::Equation) => {
                let table = variable
                    .reads
                    .iter()
                    .find_map(|&read| plan.variables[read].scope.table)
                    .filter(|&table| Some(table) != variable.scope.table);
                let inputs: Vec<VariableId> =
                    variable.reads.iter().copied().filter(|&read| plan.variables[read].role == Role::Input).collect();
                match table {
                    Some(table) => format!("Or fill in the table “{}”", plan.tables[table].about.title),
                    None if (1..=NAMED_IN_A_NOTE).contains(&inputs.len()) => {
                        format!("Or give {}", listed(inputs.into_iter().map(title), "and"))
                    }
                    None => "Computed if left empty".to_string(),
                }
            }
            (Some(Term { op: Op::Variable(other), .. }), _) => {
                format!("If empty: as `{}`", plan.variables[other.variable].name())
            }
            (Some(default), _) if default.is_literal() => format!("If empty: {}", default.text().trim_matches('"')),
            (Some(_), _) => "If empty: the method's own value".to_string(),
            (None, _) if variable.scope.table.is_some() => String::new(),
            (None, _) => match (instead, readers().find(|&other| plan.variables[other].summary)) {
                (Some(other), _) if self.need(id) != Need::Required => format!("In place of {}", title(other)),
                (_, Some(result)) if self.need(id) == Need::Optional => format!("For {}", title(result)),
                _ => String::new(),
            },
        }
    }
}

/// Whether any rule of the method speaks of field blanks.
pub fn has_field_blanks(plan: &Plan) -> bool {
    let mentions = |term: &Term| {
        matches!(term.op, Op::Fact(Fact::InSample(SampleKind::FieldBlank)))
            || matches!(&term.op, Op::Aggregate(aggregate) if aggregate.domain == Domain::Blanks(Some(SampleKind::FieldBlank)))
    };
    let criteria = plan.criteria().filter(|check| !check.is_screen()).flat_map(crate::plan::Check::terms);
    plan.variables
        .iter()
        .filter(|variable| !variable.working)
        .flat_map(crate::plan::Variable::terms)
        .chain(criteria)
        .flat_map(Term::all_parts)
        .any(mentions)
}
