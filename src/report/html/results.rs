//! The results by run, and the mass in each fraction.

use maud::{Markup, html};

use super::{Page, detection, in_tables, table, unconfirmed};
use crate::dataset::At;
use crate::plan::{MASS, Place, Role, TableId, Type, Value, VariableId};

/// With more analytes than this there is a table for each result, and otherwise one for each analyte.
const FEW_ANALYTES: usize = 4;

/// A row of a table that has a column for each sample.
struct ResultRow {
    title: Markup,
    id: VariableId,
    place: Place,
}

impl Page<'_> {
    pub(super) fn results(&self) -> Markup {
        let (shown, variables) = (self.outcome.summary_results(), &self.plan.variables);
        let of_runs = |id: VariableId, analyte: bool| {
            let scope = &variables[id].scope;
            scope.table.is_none() && !scope.has_fraction() && scope.runs && scope.analyte == analyte
        };
        let picked =
            |fits: &dyn Fn(VariableId) -> bool| shown.iter().copied().filter(|&id| fits(id)).collect::<Vec<_>>();
        let of_analytes = picked(&|id| of_runs(id, true));
        let titled = |ids: &[VariableId], place: Place| {
            let title = |id: VariableId| html! { (variables[id].about.title) (unconfirmed(&variables[id].about)) };
            ids.iter().map(|&id| ResultRow { title: title(id), id, place }).collect::<Vec<_>>()
        };
        let of = |analyte: usize| Place::default().with_analyte(analyte);
        let runs: Vec<usize> = self.test.runs().collect();
        let tables = html! {
            (self.others(&picked(&|id| variables[id].scope.table.is_none() && !of_runs(id, false) && !of_runs(id, true))))
            (self.by_sample(html! { "Runs" }, &titled(&picked(&|id| of_runs(id, false)), Place::default()), &runs))
            @if self.test.analytes.len() <= FEW_ANALYTES {
                @for &analyte in &self.test.analytes {
                    (self.by_sample(html! { (self.analyte_name(analyte)) }, &titled(&of_analytes, of(analyte)), &runs))
                }
            } @else {
                @for &id in &of_analytes {
                    @let line = |&analyte: &usize| ResultRow { title: html! { (self.analyte_name(analyte)) }, id, place: of(analyte) };
                    @let caption = html! { (variables[id].about.title) (unconfirmed(&variables[id].about)) };
                    (self.by_sample(caption, &self.test.analytes.iter().map(line).collect::<Vec<_>>(), &runs))
                }
            }
            @for table in self.plan.tables.keys() {
                (self.by_row(table, &picked(&|id| variables[id].scope.table == Some(table))))
            }
        };
        html! {
            (tables)
            @if !tables.0.is_empty() && !self.test.analytes.is_empty() && of_analytes.iter().any(|&id| variables[id].measured) {
                p.note { "Of the measurements behind a result, all were detected (ADL), some (DLL) or none (BDL)." }
            }
            @if let Some(qualifiers) = self.outcome.qualifiers_in_words() { p.note { (qualifiers) } }
        }
    }

    /// The means, where the spec has them, close the last table.
    fn by_sample(&self, caption: Markup, lines: &[ResultRow], samples: &[usize]) -> Markup {
        let last = in_tables(samples).len().saturating_sub(1);
        let has_means = lines.iter().any(|line| self.plan.mean_of(line.id).is_some());
        html! {
            @for (index, columns) in in_tables(samples).enumerate().filter(|_| !lines.is_empty()) {
                @let with_means = has_means && index == last;
                div.scrolls { table.results {
                    thead { tr {
                        th.caption scope="col" { (caption) }
                        th scope="col" { "Unit" }
                        @for &sample in columns { (self.sample_head(sample)) }
                        @if with_means { th.number scope="col" { "Mean" (detection(None)) } }
                    } }
                    tbody.means[with_means] { @for line in lines { tr {
                        th scope="row" { (line.title) }
                        td.unit { (self.unit(line.id, line.place)) }
                        @for &sample in columns {
                            @let place = line.place.with_sample(sample);
                            @if self.test.exists(place) { (self.cell(line.id, place)) } @else { td {} }
                        }
                        @if with_means {
                            @if let Some(mean) = self.plan.mean_of(line.id) { (self.cell(mean, line.place)) } @else { td {} }
                        }
                    } } }
                } }
            }
        }
    }

    /// Results that are of the whole test, or have indices that no other table has.
    fn others(&self, results: &[VariableId]) -> Markup {
        let rows = html! {
            @for &id in results {
                @let variable = &self.plan.variables[id];
                @for place in self.test.places_of(id) { tr {
                    th scope="row" { (variable.about.title) (unconfirmed(&variable.about)) }
                    td { (self.test.at(&variable.scope, place)) }
                    td.unit { (self.unit(id, place)) }
                    (self.cell(id, place))
                } }
            }
        };
        let head = html! { th.caption { "Test" } th {} th { "Unit" } th.number { "Value" (detection(None)) } };
        html! { @if !rows.0.is_empty() { (table(None, head, rows)) } }
    }

    /// The columns that tell a table's rows apart.
    pub(super) fn label_columns(&self, table: TableId) -> Vec<VariableId> {
        let is_label = |&id: &VariableId| {
            let variable = &self.plan.variables[id];
            variable.role == Role::Input && matches!(variable.kind, Type::Label(_)) && self.test.is_given_anywhere(id)
        };
        self.plan.tables[table].variables.iter().copied().filter(is_label).collect()
    }

    fn by_row(&self, id: TableId, results: &[VariableId]) -> Markup {
        let Some(&first) = results.first() else { return html! {} };
        let (labels, variables) = (self.label_columns(id), &self.plan.variables);
        let head = html! {
            th {}
            @for &label in &labels { th { (variables[label].about.title) } }
            @for &result in results { th.number { (variables[result].about.title) } th {} }
        };
        let rows = html! {
            @for place in self.test.places_of(first) { tr {
                th scope="row" { (At { table: None, ..self.test.at_in(Some(id), place) }) }
                @for &label in &labels { td { (self.test.given(label, place).map_or("", |given| &given.text)) } }
                @for &result in results {
                    (self.cell(result, place))
                    td.unit { @if self.outcome.value_at(result, place).is_known() { (self.unit(result, place)) } }
                }
            } }
        };
        html! { div.rows { (table(Some(html! { (self.plan.tables[id].about.title) }), head, rows)) } }
    }

    pub(super) fn fractions(&self) -> Markup {
        let Some(id) = self.plan.variable(MASS).filter(|&id| !self.plan.variables[id].by_fraction.is_empty()) else {
            return html! {};
        };
        let has_mass =
            |place: Place| self.test.exists(place) && *self.outcome.value_at(id, place) != Value::NotApplicable;
        let samples: Vec<usize> = (0..self.test.samples.len()).collect();
        let (mut lines, mut present) = (Vec::new(), vec![false; self.plan.fractions.len()]);
        for &analyte in &self.test.analytes {
            for (index, fraction) in self.plan.fractions.iter().enumerate() {
                let place = Place::default().with_analyte(analyte).with_fraction(index);
                if samples.iter().any(|&sample| has_mass(place.with_sample(sample))) {
                    present[index] = true;
                    let title = html! { (self.plan.analytes[analyte].id) " in " (fraction.about.id) };
                    lines.push(ResultRow { title, id, place });
                }
            }
        }
        let is_known =
            |line: &ResultRow, sample: usize| self.outcome.value_at(id, line.place.with_sample(sample)).is_known();
        if !lines.iter().any(|line| samples.iter().any(|&sample| is_known(line, sample))) {
            return html! {};
        }
        let present: Vec<usize> = (0..present.len()).filter(|&fraction| present[fraction]).collect();
        html! {
            div.together { (self.shares(id, &present)) }
            (self.by_sample(html! { "Mass before blank correction" }, &lines, &samples))
        }
    }
}
