//! The field sheet's names, looked up. It decides no result, so its faults are only `lint`'s to report.

use super::{Plan, Role, Scope, TableId, VariableId};
use crate::document::Word;
use crate::source::{Code, Problem, quoted};

const MAX_ROWS: u32 = 100;

#[derive(Debug)]
pub struct SheetBlock {
    /// Empty if the spec gives none.
    pub title: String,
    pub values: Vec<VariableId>,
    pub is_for_all_runs: bool,
    pub table: Option<TableId>,
    pub rows: Option<usize>,
}

#[derive(Default)]
struct Names<'a> {
    seen: Vec<&'a str>,
    problems: Vec<Problem>,
}

impl<'a> Names<'a> {
    fn keep<Id>(&mut self, name: &'a Word, found: Result<Id, Problem>) -> Option<Id> {
        let found = if self.seen.contains(&&**name) { Err(name.repeated()) } else { found };
        self.seen.push(name);
        found.map_err(|problem| self.problems.push(problem)).ok()
    }
}

impl Plan {
    /// Its blocks, without the names that cannot stand there, and what is wrong with those.
    pub fn field_sheet(&self) -> (Vec<SheetBlock>, Vec<Problem>) {
        let (mut blocks, mut names) = (Vec::new(), Names::default());
        for block in self.spec.field_sheet.0.values() {
            blocks.push(SheetBlock {
                title: block.title.as_deref().unwrap_or_default().to_string(),
                values: block.values.iter().filter_map(|name| names.keep(name, self.value_of_a_run(name))).collect(),
                is_for_all_runs: block.all_runs == Some(true),
                table: block.table.as_ref().and_then(|name| names.keep(name, self.table_of_a_run(name))),
                rows: block.rows.map(|rows| rows.clamp(1, MAX_ROWS) as usize),
            });
        }
        (blocks, names.problems)
    }

    fn value_of_a_run(&self, name: &Word) -> Result<VariableId, Problem> {
        let names = || self.variables.iter().map(|variable| variable.name());
        let id = self.variable(name).ok_or_else(|| Problem::unknown("input", name, name.span, names()))?;
        let variable = &self.variables[id];
        let fits = (variable.role == Role::Input || variable.entered)
            && variable.scope == Scope { runs: true, ..Scope::default() };
        fits.then_some(id).ok_or_else(|| misplaced(name, "name an input or an `entered` equation with `per: run`"))
    }

    fn table_of_a_run(&self, name: &Word) -> Result<TableId, Problem> {
        let names = || self.tables.iter().map(|table| &*table.about.id);
        let id = self.table(name).ok_or_else(|| Problem::unknown("table", name, name.span, names()))?;
        self.tables[id].per_run.then_some(id).ok_or_else(|| misplaced(name, "name a table with `per: run`"))
    }
}

fn misplaced(name: &Word, help: &str) -> Problem {
    Problem::new(Code::WrongPlace, format!("{} cannot stand on a run's field sheet", quoted(name)), name.span)
        .help(help)
}
