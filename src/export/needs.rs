//! Which inputs a test cannot do without, worked out from the formulas behind the required results and checks.

use typed_index_collections::ti_vec;

use crate::plan::{
    ByVariable, Combine, Connective, Domain, Fact, Op, Plan, Role, SampleKind, SheetBlock, Term, VariableId,
};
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
    /// `None` if it serves only minor checks.
    of_variables: ByVariable<Option<Need>>,
    is_on_sheet: ByVariable<bool>,
    /// What the formula at hand reads only if it is given.
    guarded: Vec<VariableId>,
}

fn terms(plan: &Plan, id: VariableId) -> impl Iterator<Item = &Term> {
    let variable = &plan.variables[id];
    variable.formula.iter().chain(&variable.by_fraction)
}

impl<'a> Needs<'a> {
    pub fn of(plan: &'a Plan, sheet: &[SheetBlock]) -> Needs<'a> {
        let of_variables = plan
            .variables
            .iter()
            .map(|variable| variable.required.then_some(Need::Required).or(variable.summary.then_some(Need::Optional)));
        let mut is_on_sheet = ti_vec![false; plan.variables.len()];
        for block in sheet {
            let columns = block.table.iter().flat_map(|&table| &plan.tables[table].variables);
            block.values.iter().chain(columns).for_each(|&id| is_on_sheet[id] = true);
        }
        let mut needs = Needs { plan, of_variables: of_variables.collect(), is_on_sheet, guarded: Vec::new() };
        for check in plan.criteria().filter(|check| !check.is_screen()) {
            let need = match check.severity {
                _ if check.scope.table.is_some() => continue,
                _ if check.required => Need::Required,
                Severity::Incomplete => Need::Required,
                Severity::Void => Need::Optional,
                Severity::Flag | Severity::Note => continue,
            };
            match &check.when {
                None if let Op::Given(reference) = &check.require.op => needs.raise(reference.variable, need),
                None => needs.mark(&check.require, need),
                Some(when) => needs.mark_where(when, &check.require, need),
            }
        }
        for &id in plan.order.iter().rev() {
            let variable = &plan.variables[id];
            let Some(need) = needs.of_variables[id] else { continue };
            // Results are mostly worked out from readings, whatever else may be entered.
            let is_entered = variable.entered && !variable.measured && !needs.is_total(id);
            let is_avoidable =
                is_entered || variable.when.is_some() || matches!(variable.role, Role::Input | Role::Cap(..));
            if !(is_entered && needs.is_on_sheet[id]) {
                let need = need.max(if is_avoidable { Need::Conditional } else { Need::Required });
                terms(plan, id).for_each(|term| needs.mark(term, need));
            }
        }
        needs
    }

    /// It may be entered, but follows from what the field sheet asks for.
    pub fn is_total(&self, id: VariableId) -> bool {
        let variable = &self.plan.variables[id];
        variable.entered && !variable.measured && variable.reads.iter().any(|&read| self.is_on_sheet[read])
    }

    /// Nothing that decides the verdict or is shown as a result rests on it.
    pub fn is_minor(&self, id: VariableId) -> bool {
        self.of_variables[id].is_none()
    }

    /// A term that counts only under a condition. To ask whether a value is given is not to ask for it.
    fn mark_where(&mut self, condition: &Term, term: &Term, need: Need) {
        let outside = self.guarded.len();
        let parts =
            if let Op::Logic(Connective::All, parts) = &condition.op { parts } else { std::slice::from_ref(condition) };
        for part in parts {
            if let Op::Given(reference) = &part.op {
                self.guarded.push(reference.variable);
            }
        }
        let lesser = need.max(Need::Conditional);
        self.mark(condition, if self.guarded.len() > outside { lesser } else { need });
        self.mark(term, lesser);
        self.guarded.truncate(outside);
    }

    fn mark_choice(&mut self, [condition, then, otherwise]: &[Term; 3], need: Need) {
        let asks_of_the_sheet = match &condition.op {
            Op::Fact(Fact::HasRows(table)) => self.plan.tables[*table].variables.iter().any(|&id| self.is_on_sheet[id]),
            _ => false,
        };
        if asks_of_the_sheet {
            self.mark(then, need);
        } else if otherwise.is_literal() {
            self.mark_where(condition, then, need);
        } else {
            self.mark(condition, need);
            [then, otherwise].into_iter().for_each(|branch| self.mark(branch, need.max(Need::Conditional)));
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn mark(&mut self, term: &Term, need: Need) {
        let lesser = need.max(Need::Conditional);
        match &term.op {
            Op::Variable(reference) => self.raise(reference.variable, need),
            Op::Given(reference) | Op::Computed(reference) => self.raise(reference.variable, lesser),
            Op::CapPart(part) => self.plan.caps.iter().for_each(|cap| self.raise(cap.part(*part), lesser)),
            Op::If(parts) => self.mark_choice(parts, need),
            Op::IfNone(parts) => parts.iter().zip([need, lesser]).for_each(|(part, need)| self.mark(part, need)),
            Op::Logic(Connective::Any, parts) => parts.iter().for_each(|part| self.mark(part, lesser)),
            // It has an answer without any rows.
            Op::Aggregate(aggregate)
                if matches!(aggregate.domain, Domain::Rows(..))
                    && (aggregate.filter.is_some() || matches!(aggregate.combine, Combine::Logic(_))) =>
            {
                term.parts().into_iter().for_each(|part| self.mark(part, lesser));
            }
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
        if !self.guarded.contains(&id) {
            self.of_variables[id] = Some(self.of_variables[id].map_or(need, |known| known.min(need)));
        }
    }

    pub fn need(&self, id: VariableId) -> Need {
        let variable = &self.plan.variables[id];
        let has_default = variable.role != Role::Equation && variable.formula.is_some();
        let is_computed = has_default || self.is_total(id);
        let has_another_way = match self.is_on_sheet[id] {
            true => is_computed && variable.formula.as_ref().is_some_and(|formula| !formula.is_literal()),
            false => !is_computed && variable.entered && !variable.measured,
        };
        let need = self.of_variables[id].unwrap_or(Need::Optional);
        match (has_another_way, is_computed) {
            (true, _) => need.max(Need::Conditional),
            (false, true) => Need::Optional,
            (false, false) => need,
        }
    }

    /// Its default, what may be given in its place, or what it is for.
    pub fn note(&self, id: VariableId) -> String {
        let (plan, variable) = (self.plan, &self.plan.variables[id]);
        let title = |id: VariableId| format!("“{}”", plan.variables[id].about.title);
        let readers = || plan.variables.keys().filter(|&other| plan.variables[other].reads.contains(&id));
        let instead = readers()
            .find(|&other| plan.variables[other].entered && !plan.variables[other].measured && !self.is_total(other));
        match (&variable.formula, variable.role) {
            _ if self.is_total(id) => "Computed if left empty".to_string(),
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
