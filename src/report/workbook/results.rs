//! The sheet of every computed value, each after those that it reads.

use std::collections::BTreeMap;

use typed_index_collections::ti_vec;

use super::Book;

use super::formula::{Formula, Live, Need};
use super::grid::{RowKey, column_of};
use super::guard::Target;
use super::scale::Scale;
use super::sheet::{Cell, Look, aside_heading};

use crate::plan::{ByVariable, CapPart, Place, Plan, Role, Type, Value, Variable, VariableId};

const SECTIONS: [&str; 4] =
    ["Constants of the method", "Test and runs", "Fractions and analytes", "Values that only checks read"];

/// Each variable's section, which is never before that of one that it reads.
fn sections(plan: &Plan) -> ByVariable<usize> {
    let is_of_qc = |variable: &Variable| {
        variable.kind == Type::Truth
            || variable.working
            || variable.role == Role::Median
            || variable.scope.table.is_some_and(|table| !plan.tables[table].per_run)
    };
    let mut feeds_results: ByVariable<bool> =
        plan.variables.iter().map(|variable| variable.summary || !is_of_qc(variable)).collect();
    for &id in plan.order.iter().rev() {
        if feeds_results[id] {
            plan.variables[id].reads.iter().for_each(|&read| feeds_results[read] = true);
        }
    }
    let mut sections = ti_vec![0; plan.variables.len()];
    for &id in &plan.order {
        let variable = &plan.variables[id];
        let own = match variable.role {
            Role::Constant => 0,
            _ if !feeds_results[id] => 3,
            _ => 1 + usize::from(variable.scope.has_fraction() || variable.scope.analyte),
        };
        sections[id] = variable.reads.iter().map(|&read| sections[read]).fold(own, usize::max);
    }
    sections
}

/// A value that is to have a cell.
struct Pending {
    place: Place,
    slot: usize,
    live: Live,
    target: Target,
}

impl Book<'_> {
    pub(super) fn lay_out_results(&mut self) {
        let last = [("Citation", 30.0), ("Name", 24.0), ("Formula in the spec", 64.0)];
        let columns = self.grid_columns(last.map(|(title, width)| aside_heading(title, width)).into());
        self.results.start("Every value, each below those that it is computed from.", columns);
        let (plan, sections) = (&self.test.plan, sections(&self.test.plan));
        for (section, title) in SECTIONS.into_iter().enumerate() {
            self.results.section(title);
            let start = self.results.rows.len();
            for &id in plan.order.iter().filter(|&&id| sections[id] == section) {
                // A sum of analytes reads its parts, so it comes in a second pass.
                let places = self.test.places_of(id).into_iter();
                let (sums, parts) = places.partition(|&place| plan.variables[id].is_sum_at(place));
                self.add_values(id, parts);
                self.add_values(id, sums);
            }
            if self.results.rows.len() == start {
                self.results.rows.pop();
            }
        }
    }

    pub(super) fn target_of_value(&self, id: VariableId, place: Place) -> Target {
        let unit = self.wording().unit_of_variable(id, place);
        Target::new(unit, self.test.plan.variables[id].kind == Type::Truth)
    }

    fn add_values(&mut self, id: VariableId, places: Vec<Place>) {
        let variable = &self.test.plan.variables[id];
        let mut rows: BTreeMap<RowKey, Vec<Pending>> = BTreeMap::new();
        for place in places {
            let Some(slot) = self.test.slot(id, place) else { continue };
            let (value, mut target) = (self.outcome.value_at(id, place), self.target_of_value(id, place));
            self.work_on(&variable.about.title, &variable.about.cite, self.test.at(&variable.scope, place));
            let live = match self.entry(id, place) {
                _ if !matches!(variable.kind, Type::Number(_) | Type::Truth) => {
                    self.require_fixed(id, place);
                    self.values.insert(slot, Live::Fixed(value.clone()));
                    continue;
                }

                Some(entry) if variable.measured && !variable.is_result() && !entry.is_default => {
                    target = Target::new(&entry.unit, false);
                    entry.entered(&target)
                }
                Some(entry) if !variable.is_result() => {
                    let operand = self.entered_operand(&entry, variable.name().to_string(), value);
                    self.values.insert(slot, operand.into());
                    continue;
                }
                _ => self.translate(variable.definition_at(place), place, &target),
            };
            rows.entry(self.row_key(variable, place, &target.unit)).or_default().push(Pending {
                place,
                slot,
                live,
                target,
            });
        }
        for (key, row) in rows {
            self.add_result_row(id, &key, row);
        }
    }

    /// A label's default must not rest on a number.
    fn require_fixed(&mut self, id: VariableId, place: Place) {
        let variable = &self.test.plan.variables[id];
        if let (Type::Label(_) | Type::Text, Some(default), None) =
            (variable.kind, &variable.formula, self.test.given(id, place))
        {
            self.operand(default, place);
        }
    }

    fn add_result_row(&mut self, id: VariableId, key: &RowKey, values: Vec<Pending>) {
        let (plan, variable) = (&self.test.plan, &self.test.plan.variables[id]);
        let is_shown = values.iter().any(|value| match &value.live {
            Live::Fixed(Value::NotApplicable) => false,
            Live::Fixed(Value::Missing) => variable.summary || variable.required,
            _ => true,
        });
        let title = match variable.role {
            Role::Cap(cap, part) if part != CapPart::Subtracted => {
                format!("{}: {}", plan.caps[cap].about.title, variable.about.title.to_lowercase())
            }
            Role::Cap(..) => format!("{}: subtracted", variable.about.title),
            _ => variable.about.title.clone(),
        };
        let (mut row, mut formulas) = (self.grid_row(&title, variable.scope.table, key), Vec::new());
        for Pending { place, slot, live, target } in values {
            let address = self.results.next(column_of(place));
            let fixed = if let Live::Fixed(value) = &live { Some(value.clone()) } else { None };
            let content = match (&fixed, self.outcome.value_at(id, place)) {
                (Some(Value::Missing), _) => target.content(&Value::Missing, None),
                (_, value) => target.content(value, Some((id, place))),
            };
            let is_literal = matches!(&live, Live::Formula(formula) if formula.literal.is_some());
            let is_as_written =
                self.entries.get(&slot).is_some_and(|entries| entries[0].unit.text() == target.unit.text());
            let (mut cell, mut marks) =
                target.cell(live, content, if is_as_written || is_literal { Look::Stated } else { Look::Value });
            cell.formula.take_if(|_| is_literal && variable.role == Role::Constant);
            // An error counts against the test where it arises. What follows from it is not computed.
            marks.error = false;
            let need = Need { cell: address, is_answer: target.is_answer, marks };
            self.values.insert(
                slot,
                match fixed {
                    Some(Value::Fault(_)) => Live::Fixed(Value::Missing),
                    Some(value) => Live::Fixed(value),
                    None => Formula::reference(need, Scale::of(&target.unit)).into(),
                },
            );
            self.shown.extend(is_shown.then_some((slot, address)));
            row[address.column] = cell;
            formulas.push(match (self.entries.contains_key(&slot), variable.formula_at(place)) {
                (false, Some(formula)) => match variable.when.as_ref().filter(|_| !variable.is_sum_at(place)) {
                    Some(when) => format!("{}, when {}", self.style.formula(formula), self.style.formula(when)),
                    None => self.style.formula(formula).into_owned(),
                },
                _ if variable.is_result() => "given".to_string(),
                _ => "as entered".to_string(),
            });
        }
        formulas.sort();
        formulas.dedup();
        row.extend([&variable.about.cite, variable.name(), &formulas.join("; or ")].map(Cell::aside));
        if is_shown {
            self.results.push(row);
        }
    }
}
