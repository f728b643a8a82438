//! One method as a readable reference.

mod model;
pub mod page;
mod resolve;
mod write;

pub use self::model::Reference;
use crate::plan::{LabelKind, Plan, Scope, Type, Variable};
use crate::quantity::Dimension;

/// A rule's `per`, as a spec spells it.
pub fn scope_words(plan: &Plan, scope: &Scope) -> Vec<String> {
    match scope.table {
        Some(table) => vec![plan.tables[table].about.id.to_string()],
        None => plan.per(scope).split(", ").map(String::from).collect(),
    }
}

/// A value's `type`, as a spec spells it.
pub fn type_name(variable: &Variable) -> &'static str {
    match variable.kind {
        _ if !variable.choices.is_empty() => "choice",
        _ if variable.range.is_whole => "count",
        Type::Number(measure) if measure.dimension == Dimension::DATE => "date",
        Type::Number(measure) if measure.dimension == Dimension::CLOCK => "time",
        Type::Number(_) => "number",
        Type::List(_) => "list",
        Type::Truth => "yes_no",
        Type::Text => "text",
        Type::Label(LabelKind::Choice(_)) => "choice",
        Type::Label(LabelKind::Analyte) => "analyte",
        Type::Label(LabelKind::Fraction) => "fraction",
        Type::Label(LabelKind::Run) => "run",
    }
}
