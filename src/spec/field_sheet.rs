//! The layout of a run's field sheet, to which each layer may add.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::SpecFile;
use crate::document::{Word, record};

record! {
    /// A part of the sheet that a template prints for each run.
    pub struct SheetBlockSpec {
        /// Its heading. A table's own title serves too.
        title: Option<Word>,
        /// Inputs and `entered` equations of a run. A later layer's come after those that the block has.
        values: Vec<Word>,
        /// The values seldom change between runs, so a template asks for them once.
        all_runs: Option<bool>,
        /// A table of a run.
        table: Option<Word>,
        /// The empty rows that the table is printed with.
        rows: Option<u32>,
    }
}

/// By id, in the order first written.
#[derive(Debug, Default)]
pub struct FieldSheet(pub IndexMap<String, SheetBlockSpec>);

impl FieldSheet {
    /// What the layer removes leaves the sheet, and what it names again moves.
    pub(super) fn apply(&mut self, files: &[SpecFile]) {
        let removals = files.iter().flat_map(|file| &file.remove).filter_map(|rule| rule.split_once('.'));
        let removed = removals.filter(|(section, _)| ["inputs", "equations", "tables"].contains(section));
        let blocks = files.iter().flat_map(|file| &file.field_sheet.0);
        let moved = blocks.flat_map(|(_, block)| block.values.iter().chain(&block.table)).map(|name| &**name);
        let gone: FxHashSet<&str> = removed.map(|(_, id)| id).chain(moved).collect();
        for block in self.0.values_mut() {
            block.values.retain(|name| !gone.contains(&**name));
            block.table.take_if(|name| gone.contains(name.text.as_str()));
        }
        for (id, new) in files.iter().flat_map(|file| &file.field_sheet.0) {
            let amend = |block: &mut SheetBlockSpec| {
                block.title = new.title.clone().or(block.title.take());
                block.values.extend(new.values.iter().cloned());
                block.all_runs = new.all_runs.or(block.all_runs);
                block.table = new.table.clone().or(block.table.take());
                block.rows = new.rows.or(block.rows);
            };
            self.0.entry(id.to_string()).and_modify(amend).or_insert_with(|| new.clone());
        }
    }
}
