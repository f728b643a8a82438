//! A table of a workbook, such as traverse points: a row of names, a row of units, and then its rows.

use super::lines::{is_addition, is_figure, stray};
use super::tree::{Key, Subject, Tree, Value};
use super::{OWNER_COLUMN, Owner, TABLE_MARK};
use crate::import::sheet::{Cell, Remarks, Row};
use crate::source::{Problem, same_name};

pub struct TableReader<'a> {
    name: Key<'a>,
    names: &'a Row,
    units: Option<&'a Row>,
    /// That of the row above, for a row that names none.
    owner: Owner,
}

impl<'a> TableReader<'a> {
    /// `run` is that of the field sheet that it is on.
    pub fn starting(names: &'a Row, run: Option<&Owner>) -> Option<TableReader<'a>> {
        let first = &names.cells[0];
        let (mark, text) = first.text.split_at_checked(TABLE_MARK.len())?;
        let name = Key { text: text.trim(), span: first.span };
        let is_table = mark.eq_ignore_ascii_case(TABLE_MARK) && names.originals().count() > 1;
        is_table.then(|| TableReader { name, names, units: None, owner: run.cloned().unwrap_or(Owner::Test) })
    }

    pub fn read(&mut self, row: &'a Row, tree: &mut Tree<'a>, remarks: &mut Remarks) -> Result<(), Problem> {
        let first_column = self.names.cells[0].column;
        let first = row.get(first_column);
        if first.is_some_and(|cell| same_name(&cell.text, "unit") || same_name(&cell.text, "units")) {
            self.units = Some(row);
            return Ok(());
        }
        let is_owners =
            |cell: &&Cell| self.names.get(cell.column).is_some_and(|name| same_name(&name.text, OWNER_COLUMN));
        let owner = row.cells.iter().find(is_owners);
        let is_note = first.is_some_and(|cell| !is_figure(cell)) && row.originals().count() == 1;
        if is_note || first.into_iter().chain(owner).any(is_addition) {
            remarks.unread_row(row);
            return Ok(());
        }
        if let Some(cell) = owner {
            let id = cell.label()?;
            self.owner = Owner::parse(id).unwrap_or_else(|| Owner::Run(id.to_string()));
            tree.declare(&self.owner, cell.span);
        }
        let number = tree.next_row(&self.owner, self.name);
        for cell in row.cells.iter().filter(|cell| cell.column != first_column && !is_owners(cell)) {
            // A spec may call a column `total` too, and a spec's names are in lower case.
            match self
                .names
                .get(cell.column)
                .filter(|name| !(is_addition(name) && name.text.starts_with(char::is_uppercase)))
            {
                Some(name) => {
                    let line = Subject {
                        name: Key::of(name)?,
                        table: Some((self.name, number)),
                        fraction: None,
                        analyte: None,
                    };
                    tree.put(
                        &self.owner,
                        &line,
                        Value { cell, unit: self.units.and_then(|units| units.get(cell.column)) },
                    )?;
                }
                None => stray(cell, self.names.get(cell.column), remarks)?,
            }
        }
        Ok(())
    }
}
