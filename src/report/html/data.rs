//! The data on file, as they were entered: every run's field data, and the test's own values and tables.

use maud::{Markup, html};

use super::{Page, in_tables, table};
use crate::plan::{Place, Role, Scope, TableId, VariableId};

/// Of all the tables of a section together.
const MOST_ROWS: usize = 20_000;
/// More columns than this go on to a further table.
const MOST_COLUMNS: usize = 10;

impl Page<'_> {
    pub(super) fn field_data(&self) -> Markup {
        let (ids, runs) = (self.entered(|scope| scope.runs), self.test.runs().collect::<Vec<_>>());
        html! {
            @for columns in in_tables(&runs).filter(|_| !ids.is_empty()) {
                (table(
                    None,
                    html! { th.caption { "As entered" } @for &run in columns { th scope="col" { (self.sample_name(run)) } } },
                    html! { @for &id in &ids { tr {
                        th scope="row" { (self.plan.variables[id].about.title) }
                        @for &run in columns { (self.entry(id, Place::of_sample(run), "")) }
                    } } },
                ))
            }
            (self.tables(true))
        }
    }

    pub(super) fn test_data(&self) -> Markup {
        let ids = self.entered(|scope| !scope.has_sample());
        let rows = html! { @for &id in &ids { tr {
            th scope="row" { (self.plan.variables[id].about.title) } (self.entry(id, Place::default(), ""))
        } } };
        html! {
            @if !ids.is_empty() { (table(None, html! { th.caption { "As entered" } th { "Value" } }, rows)) }
            (self.tables(false))
        }
    }

    /// What is given of the runs or of the test, apart from fractions, analytes and tables.
    fn entered(&self, fits: fn(&Scope) -> bool) -> Vec<VariableId> {
        let is_entered = |&id: &VariableId| {
            let (role, scope) = (self.plan.variables[id].role, &self.plan.variables[id].scope);
            let is_plain = scope.table.is_none() && !scope.has_fraction() && !scope.analyte;
            role != Role::Option && is_plain && fits(scope) && self.test.is_given_anywhere(id)
        };
        self.plan.variables.keys().filter(is_entered).collect()
    }

    /// `unit` is in the column's heading.
    fn entry(&self, id: VariableId, place: Place, unit: &str) -> Markup {
        let text = self.test.given(id, place).map_or("", |given| &given.text);
        html! { td class=[self.mark(id, place)] { (text.strip_suffix(unit).unwrap_or(text)) } }
    }

    fn tables(&self, per_run: bool) -> Markup {
        let owners: Vec<Option<usize>> = if per_run { self.test.runs().map(Some).collect() } else { vec![None] };
        let ids = self.plan.tables.keys().filter(|&id| self.plan.tables[id].per_run == per_run);
        let (mut shown, mut rows) = (Vec::new(), 0);
        for (id, run) in ids.flat_map(|id| owners.iter().map(move |&run| (id, run))) {
            rows += self.test.rows_of(id, run).len();
            shown.extend((rows <= MOST_ROWS).then(|| self.rows(id, run)));
        }
        html! {
            @for table in shown { (table) }
            @if rows > MOST_ROWS { p.note { "The tables have " (rows) " rows, which is too many to show them all." } }
        }
    }

    fn rows(&self, id: TableId, run: Option<usize>) -> Markup {
        let places: Vec<Place> = self.test.rows_of(id, run).map(|row| self.test.place_of_row(id, row)).collect();
        let texts =
            |column: VariableId| places.iter().filter_map(move |&place| Some(&*self.test.given(column, place)?.text));
        let shared_unit = |column: VariableId| {
            let first = texts(column).next()?;
            let unit = first
                .find(' ')
                .filter(|_| self.plan.variables[column].kind.measure().is_some())
                .map(|gap| &first[gap..]);
            let is_shared = |unit: &&str| texts(column).all(|text| text.ends_with(unit) && !text.contains(';'));
            Some((column, unit.filter(is_shared).unwrap_or_default()))
        };
        let columns: Vec<(VariableId, &str)> =
            self.plan.tables[id].variables.iter().copied().filter_map(shared_unit).collect();
        let caption =
            html! { @if let Some(run) = run { (self.sample_name(run)) ": " } (self.plan.tables[id].about.title) };
        html! { @for columns in columns.chunks(MOST_COLUMNS) {
            div.entered { (table(
                Some(caption.clone()),
                html! { th { "Row" } @for (column, unit) in columns {
                    th { (self.plan.variables[*column].about.title) @if !unit.is_empty() { "," (unit) } }
                } },
                html! { @for &place in &places { tr {
                    th scope="row" { (self.test.rows[id][place.row()].number) }
                    @for &(column, unit) in columns { (self.entry(column, place, unit)) }
                } } },
            )) }
        } }
    }
}
