//! Which analytes and fractions a sample has, where no `measured` input of a fraction says so.

use super::draft::Draft;
use crate::plan::{Label, Place, Plan, Role, Value, Variable};

impl Draft {
    pub(super) fn add_unmeasured_results(&mut self, plan: &Plan) {
        let is_result_input = |variable: &Variable| variable.measured && variable.role == Role::Input;
        let has_no_results = !plan.variables.iter().any(|variable| is_result_input(variable) && variable.scope.analyte);
        let fractions = || plan.fractions.iter().enumerate().filter(|(_, fraction)| !fraction.evidence.is_empty());
        for assignment in self.assignments.iter().filter(|_| has_no_results || fractions().next().is_some()) {
            let (place, span) = (assignment.place, self.cells[assignment.cell].span);
            for (index, fraction) in
                fractions().filter(|(_, fraction)| fraction.evidence.contains(&assignment.variable))
            {
                let places = fraction.analytes.iter().map(|&analyte| place.with_fraction(index).with_analyte(analyte));
                let fits = |held: &Place| {
                    place.fraction.or(held.fraction) == held.fraction && place.analyte.or(held.analyte) == held.analyte
                };
                self.results.extend(places.filter(fits).map(|held| (held, span)));
            }
            let variable = &plan.variables[assignment.variable];
            let is_of_run = variable.scope.runs && (variable.is_result() || variable.formula.is_none());
            if has_no_results && plan.fractions.is_empty() && is_of_run && place.analyte.is_some() {
                self.results.push((place, span));
            }
        }
        for table in self.tables.iter().filter(|table| plan.tables[table.table].per_run) {
            let is_of_results = plan.tables[table.table].variables.iter().any(|&id| plan.variables[id].flags_results);
            for &(_, cell) in table.rows.iter().flat_map(|row| &row.cells).filter(|_| is_of_results) {
                if let Value::Label(Label::Analyte(analyte)) = self.cells[cell].value {
                    self.results.push((Place::default().with_analyte(analyte), self.cells[cell].span));
                }
            }
        }
    }
}
