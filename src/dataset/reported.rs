//! Reading a value that a test report printed.

use super::file::ReportedEntry;
use super::index::require_indices;
use super::values::quantity;
use super::{Dates, Indices, Reported, Test};
use crate::plan::{Place, Role, Type, Variable, VariableId};
use crate::source::{Code, Problem, Span, quoted, same_name};

pub(super) fn reported(test: &Test, entry: &ReportedEntry, dates: &mut Dates) -> Result<Reported, Problem> {
    let (plan, name) = (&test.plan, &entry.name);
    let indices = test.indices(
        [&entry.run, &entry.blank, &entry.fraction, &entry.analyte, &entry.table, &entry.row].map(Option::as_ref),
    )?;
    let is_number = |variable: &Variable| matches!(variable.kind, Type::Number(_)) && variable.can_be_given();
    let in_tables = || {
        plan.tables
            .keys()
            .filter(|&table| indices.table.is_none_or(|named| named == table))
            .find_map(|table| plan.find_column(table, name))
    };
    let found = match indices.table.is_some() || indices.row.is_some() {
        true => in_tables().or_else(|| plan.find_variable(name)),
        false => plan.find_variable(name).or_else(in_tables),
    };
    let id = found.filter(|&id| is_number(&plan.variables[id])).ok_or_else(|| {
        if let Some(other) = found.map(|id| &plan.variables[id]).filter(|other| other.can_be_given()) {
            let message = format!("`{}` is {}, and only a number or a date can be reported", other.name(), other.kind);
            return Problem::new(Code::UnknownName, message, name.span);
        }
        let known = plan.variables.iter().filter(|variable| {
            is_number(variable) && variable.role != Role::Input && !same_name(variable.name(), name)
        });
        Problem::unknown("result", name, name.span, known.map(Variable::name))
    })?;
    let variable = &plan.variables[id];
    require_indices(test, name, &variable.scope, indices, false)?;
    let place = whole_place(test, id, indices, name.span)?;
    let (written, unit) = match variable.kind.is_moment() {
        true => (dates.read(variable.unit.dimension(), &entry.value, entry.value.span)?, variable.unit.clone()),
        false => quantity(variable, &entry.value, entry.value.span)?,
    };
    if variable.kind.has_row_amount() && unit.dimension() != test.unit_at(id, place).dimension() {
        return Err(Problem::new(
            Code::WrongDimension,
            format!("{} is not in a unit of its row's kind", quoted(&entry.value)),
            entry.value.span,
        ));
    }
    Ok(Reported {
        variable: id,
        place,
        half_step: written.half_step(),
        span: entry.value.span,
        is_below: written.below,
        digits: format!("{}{}", if written.below { "<" } else { "" }, written.numeral.plain),
        value: written.numeral.value,
        unit,
    })
}

/// The one place that the indices name.
fn whole_place(test: &Test, id: VariableId, indices: Indices, span: Span) -> Result<Place, Problem> {
    let (plan, variable) = (&test.plan, &test.plan.variables[id]);
    let (name, scope) = (variable.name(), &variable.scope);
    let lacks = |index: &str| {
        let problem = Problem::new(
            Code::MissingKey,
            format!("`{name}` is per {}, so this needs `{index}`", plan.per(scope)),
            span,
        );
        problem.help_if(
            plan.mean_of(id)
                .filter(|_| index == "run")
                .map(|mean| format!("the mean over the runs is `{}`", plan.variables[mean].name())),
        )
    };
    let mut place = Place::default();
    if scope.has_sample() {
        place = place.with_sample(indices.sample.ok_or_else(|| lacks(if scope.runs { "run" } else { "blank" }))?);
    }
    if scope.has_fraction() {
        place = place.with_fraction(indices.fraction.ok_or_else(|| lacks("fraction"))?);
    }
    if scope.analyte {
        place = place.with_analyte(
            indices.analyte.or_else(|| plan.implied_analyte(indices.fraction)).ok_or_else(|| lacks("analyte"))?,
        );
    }
    let Some(table) = scope.table else { return Ok(place) };
    let number = indices.row.ok_or_else(|| lacks("row"))?;
    let no_row =
        || Problem::new(Code::UnknownName, format!("`{}` has no row {number}", plan.tables[table].about.id), span);
    test.rows_of(table, place.sample()).nth(number - 1).map(|row| place.with_row(0, row)).ok_or_else(no_row)
}
