//! The rules so far, as each layer adds to, amends and removes them.

use indexmap::IndexMap;

use super::SpecFile;
use crate::document::{Content, Entry, Named, Node, Word};
use crate::source::{Code, Problem, Problems, fold, quoted, same_name};

pub const SECTIONS: [&str; 12] = [
    "analytes",
    "groups",
    "fractions",
    "constants",
    "options",
    "inputs",
    "tables",
    "equations",
    "blank_caps",
    "qc",
    "interpretations",
    "limits",
];

/// The keys of a table that hold rules of their own.
pub(super) const TABLE_PARTS: [&str; 2] = ["columns", "equations"];

/// Keys that speak of others, and so do not outlive an amendment of those.
const DEPENDENT_KEYS: [(&str, &[&str]); 3] =
    [("finding", &["require", "title"]), ("usual", &["unit", "type", "per"]), ("steady", &["unit", "type", "per"])];

#[derive(Clone, Debug)]
pub(super) struct Written {
    pub section: &'static str,
    pub id: Word,
    pub node: Node,
    /// The module or method that first wrote it.
    pub layer: String,
    last_layer: String,
}

/// By `section.id`, in the order first written.
#[derive(Debug, Default)]
pub(super) struct Rules(pub IndexMap<String, Written>);

impl Rules {
    /// Removals come first, so that a layer can write a rule afresh, and citations last.
    pub fn apply(&mut self, layer: &str, mut files: Vec<SpecFile>, problems: &mut Problems) {
        for name in files.iter().flat_map(|file| &file.remove) {
            problems.keep(self.remove(name));
        }
        for file in &mut files {
            for (section, named) in SECTIONS.into_iter().zip(sections(file)) {
                for (id, node) in std::mem::take(&mut named.0) {
                    self.write(layer, section, id, node, problems);
                }
            }
        }
        for (section, cites) in files.iter().flat_map(|file| &file.citations.0) {
            for (id, cite) in &cites.0 {
                let name = Word::new(format!("{}.{}", &**section, &**id), id.span);
                if let Some(rule) = problems.keep(self.find(&name)) {
                    *rule.slot("cite", id.span) = cite.clone();
                }
            }
        }
    }

    pub fn into_nodes(self) -> IndexMap<String, Node> {
        self.0.into_iter().map(|(name, rule)| (name, rule.node)).collect()
    }

    fn write(&mut self, layer: &str, section: &'static str, id: Word, node: Node, problems: &mut Problems) {
        let name = format!("{section}.{}", &*id);
        match self.0.get_mut(&name) {
            None => {
                drop(self.0.insert(name, Written { section, id, node, layer: layer.into(), last_layer: layer.into() }))
            }
            Some(rule) if rule.last_layer == layer => problems.add(id.repeated()),
            Some(rule) => {
                // What is wrong with it now is likeliest in the file that touched it last.
                (rule.last_layer, rule.id.span) = (layer.into(), id.span);
                amend(
                    &mut rule.node,
                    node,
                    &id,
                    if section == "tables" { Level::Table } else { Level::Rule },
                    problems,
                );
            }
        }
    }

    fn unknown(&self, name: &Word) -> Problem {
        let in_tables = self.0.iter().flat_map(|(table, rule)| {
            let parts = TABLE_PARTS.iter().filter_map(|part| rule.node.get(part)).flat_map(Node::entries);
            parts.map(move |entry| format!("{table}.{}", &*entry.key))
        });
        let known: Vec<String> = self.0.keys().cloned().chain(in_tables).collect();
        Problem::unknown("rule", name, name.span, known.iter().map(String::as_str))
    }

    /// The list that holds a table's column or equation, and its index there.
    fn in_table(&mut self, name: &str) -> Option<(&mut Vec<Entry>, usize)> {
        let (table, id) = name.rsplit_once('.')?;
        let Content::Map(keys) = &mut self.0.get_mut(table)?.node.content else { return None };
        keys.iter_mut().filter(|entry| TABLE_PARTS.contains(&&*entry.key)).find_map(|part| {
            match &mut part.value.content {
                Content::Map(entries) => {
                    entries.iter().position(|entry| &*entry.key == id).map(|index| (&mut **entries, index))
                }
                _ => None,
            }
        })
    }

    fn find(&mut self, name: &Word) -> Result<&mut Node, Problem> {
        if let Some(index) = self.0.get_index_of(&**name) {
            return Ok(&mut self.0[index].node);
        }
        let unknown = match self.in_table(name) {
            Some(_) => Problem::new(Code::UnknownName, "", name.span),
            None => self.unknown(name),
        };
        self.in_table(name).map(|(entries, index)| &mut entries[index].value).ok_or(unknown)
    }

    fn remove(&mut self, name: &Word) -> Result<(), Problem> {
        if self.0.shift_remove(&**name).is_some() {
            return Ok(());
        }
        match self.in_table(name) {
            Some((entries, index)) => drop(entries.remove(index)),
            None => return Err(self.unknown(name)),
        }
        Ok(())
    }
}

pub(super) fn sections(file: &mut SpecFile) -> [&mut Named<Node>; SECTIONS.len()] {
    [
        &mut file.analytes,
        &mut file.groups,
        &mut file.fractions,
        &mut file.constants,
        &mut file.options,
        &mut file.inputs,
        &mut file.tables,
        &mut file.equations,
        &mut file.blank_caps,
        &mut file.qc,
        &mut file.interpretations,
        &mut file.limits,
    ]
}

#[derive(Clone, Copy)]
enum Level {
    Table,
    TablePart,
    Rule,
}

fn amend(old: &mut Node, new: Node, id: &Word, level: Level, problems: &mut Problems) {
    let Content::Map(entries) = new.content else {
        let problem = match new.is_null() {
            true => Problem::new(Code::WrongShape, format!("the amendment of {} is empty", quoted(id)), id.span),
            false => new.wrong_shape(id, "the keys that change"),
        };
        return problems.add(problem.help("to take a rule away, list it under `remove`"));
    };
    if let (Level::Rule, Content::Map(inherited)) = (level, &mut old.content) {
        let is_restated = |key: &&str| entries.iter().any(|entry| same_name(&entry.key, key));
        for (dependent, _) in DEPENDENT_KEYS.iter().filter(|(_, keys)| keys.iter().any(is_restated)) {
            inherited.retain(|entry| !same_name(&entry.key, dependent));
        }
    }
    let mut seen = rustc_hash::FxHashSet::default();
    for Entry { key, value } in entries.into_owned() {
        if !seen.insert(fold(&key)) {
            problems.add(key.repeated());
        }
        let slot = old.slot(&key, key.span);
        match level {
            Level::Table if !slot.is_null() && TABLE_PARTS.iter().any(|part| same_name(part, &key)) => {
                amend(slot, value, &key, Level::TablePart, problems);
            }
            Level::TablePart if !slot.is_null() => amend(slot, value, &key, Level::Rule, problems),
            _ => *slot = value,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::parse_yaml;

    #[test]
    fn a_key_goes_with_those_that_it_speaks_of() -> Result<(), Problem> {
        for (amendment, left) in [
            ("{cite: x}", "finding usual steady cite"),
            ("{require: x}", "usual steady require"),
            ("{Title: x}", "usual steady Title"),
            ("{require: x, finding: y}", "usual steady require finding"),
            ("{unit: x}", "finding unit"),
            ("{type: x}", "finding type"),
            ("{per: x, usual: y}", "finding per usual"),
        ] {
            let mut rule = parse_yaml("{finding: a, usual: b, steady: c}", 0)?;
            let id = Word::new("rule", rule.span);
            amend(&mut rule, parse_yaml(amendment, 0)?, &id, Level::Rule, &mut Problems::default());
            assert_eq!(rule.entries().iter().map(|entry| &*entry.key).collect::<Vec<_>>().join(" "), left);
        }
        Ok(())
    }
}
