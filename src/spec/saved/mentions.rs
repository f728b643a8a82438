//! Every place where a file defines or mentions a name, and renaming it there.

use super::names::{CAPS, Defined, Inventory, Name};
use crate::document::{Content, Entry, Node, Word};
use crate::source::fold;
use crate::spec::rules::{TABLE_PARTS, sections};
use crate::spec::{SECTIONS, SpecFile};

/// Keys that name no rule. Any key that is not known here is taken for a formula.
const PLAIN_KEYS: &[&str] = &[
    "gas",
    "stated",
    "fixed",
    "categories",
    "basis",
    "working",
    "title",
    "symbol",
    "note",
    "cite",
    "action",
    "name",
    "aliases",
    "text_says",
    "taken_as",
    "because",
    "unit",
    "english",
    "metric",
    "min",
    "above",
    "max",
    "value",
    "values",
    "choices",
    "type",
    "severity",
    "only_in",
    "incidental",
];
const LABEL_KEYS: [&str; 6] = ["members", "sum_of", "analytes", "fractions", "replaces", "non_detects"];
/// Within a cap these are its own, as columns are within a table.
const CAP_PARTS: [&str; 5] = ["fraction_blank", "sample", "detected", "blank", "subtracted"];

/// Is told each name, and the tables whose columns would come before it. Says whether to rename it.
pub(super) type Visit<'a> = &'a mut dyn FnMut(&Name, &[&str]) -> bool;

pub(super) struct Walker<'a> {
    /// What the files' names stand for.
    pub known: [&'a Inventory; 2],
    pub prefix: &'a str,
    pub visit: Visit<'a>,
}

/// Each text of a value, a list or a map.
fn each_text(node: &mut Node, change: &mut dyn FnMut(&str) -> String) {
    match &mut node.content {
        Content::Null => {}
        Content::Text(text) => *text = change(text).into(),
        Content::List(items) => items.iter_mut().for_each(|item| each_text(item, change)),
        Content::Map(entries) => entries.iter_mut().for_each(|entry| each_text(&mut entry.value, change)),
    }
}

pub(super) fn entries(node: &mut Node) -> &mut [Entry] {
    if let Content::Map(entries) = &mut node.content { entries } else { &mut [] }
}

/// The words of `unconfirmed`, which name rules as `section.id`.
pub(super) fn unconfirmed(file: &mut SpecFile) -> impl Iterator<Item = &mut Word> {
    let lists = file.unconfirmed.iter_mut().flat_map(|entry| [Some(&mut entry.rules), entry.except.as_mut()]);
    lists.flatten().flat_map(|list| &mut list.words)
}

/// Changes each rule that an interpretation names.
pub(super) fn interpreted(file: &mut SpecFile, change: &mut dyn FnMut(&str) -> String) {
    let keys = file.interpretations.0.iter_mut().flat_map(|(_, rule)| entries(rule));
    keys.filter(|entry| fold(&entry.key) == "rules").for_each(|entry| each_text(&mut entry.value, change));
}

impl Walker<'_> {
    pub fn file(&mut self, file: &mut SpecFile) {
        for word in &mut file.remove {
            word.text = self.path(word).into();
        }
        unconfirmed(file).for_each(|word| word.text = self.path(word).into());
        interpreted(file, &mut |path| self.path(path));
        for (_, block) in &mut file.field_sheet.0 {
            for name in block.values.iter_mut().chain(&mut block.table) {
                name.text = self.spelt(&Name::Shared(name.to_string())).into();
            }
        }
        for (section, cites) in &mut file.citations.0 {
            for (id, _) in &mut cites.0 {
                // A column is cited under `tables` as `table.id`, or under `tables.table`.
                let path = self.path(&format!("{}.{}", &**section, &**id));
                id.text = path.splitn(section.split('.').count() + 1, '.').last().unwrap_or_default().into();
            }
            section.text = self.path(section).into();
        }
        for (section, rules) in SECTIONS.into_iter().zip(sections(file)) {
            for (id, rule) in &mut rules.0 {
                let name = Name::of(section, id);
                // An amendment leaves out the `per` that it keeps.
                let per = rule.get("per").or_else(|| self.defined(&name).find_map(|rule| rule.node.get("per")));
                let per = per.and_then(|per| per.items().first().unwrap_or(per).as_text());
                let table = per.filter(|per| self.is_of("tables", &Name::Shared(per.to_string())));
                let table = if section == CAPS { Some(CAPS) } else { table }.map(String::from);
                self.rule(&name, rule, table.as_deref().as_slice());
                id.text = self.spelt(&name).into();
            }
        }
    }

    fn rule(&mut self, name: &Name, rule: &mut Node, rows: &[&str]) {
        for Entry { key, value } in entries(rule) {
            match &*fold(key) {
                key if PLAIN_KEYS.contains(&key) || key == "rules" => {}
                key if LABEL_KEYS.contains(&key) => each_text(value, &mut |word| self.spelt_if("groups", word)),
                key if TABLE_PARTS.contains(&key) => {
                    for Entry { key, value } in entries(value) {
                        let column = Name::Column(name.id().into(), key.to_string());
                        self.rule(&column, value, &[name.id()]);
                        key.text = self.spelt(&column).into();
                    }
                }
                "per" => each_text(value, &mut |word| self.spelt_if("tables", word)),
                "by" => each_text(value, &mut |word| self.key_of_constant(word)),
                "examples" => self.example(value, rows),
                "finding" => each_text(value, &mut |text| self.placeholders(text, rows)),
                "default" if value.as_text().is_some_and(|text| self.is_label_of(name, text)) => {}
                _ => each_text(value, &mut |text| self.formula(text, rows)),
            }
        }
    }

    /// It is read wherever the constant is, which may be in a row of any table.
    fn key_of_constant(&mut self, word: &str) -> String {
        let names = self.known.into_iter().flat_map(|known| known.names.keys());
        let shared = Name::Shared(word.into());
        let columns = names.filter(|name| matches!(name, Name::Column(_, id) if id == word));
        let meant = columns.chain([&shared]).fold(false, |any, name| self.mention(name, &[]) | any);
        self.prefixed(meant, word)
    }

    fn example(&mut self, node: &mut Node, rows: &[&str]) {
        if let Content::List(items) = &mut node.content {
            items.iter_mut().for_each(|item| self.example(item, rows));
        }
        for Entry { key, value } in entries(node) {
            let (name, _) = self.resolve(key, rows);
            let table = self.is_of("tables", &name).then_some(name.id());
            self.example(value, table.as_slice());
            key.text = self.spelt(&name).into();
        }
    }

    /// `section.id` or `tables.table.id`
    fn path(&mut self, path: &str) -> String {
        match path.split('.').collect::<Vec<_>>()[..] {
            [section, id] => format!("{section}.{}", self.spelt(&Name::of(section, id))),
            ["tables", table, id] => {
                let column = self.spelt(&Name::Column(table.into(), id.into()));
                format!("tables.{}.{column}", self.spelt(&Name::Shared(table.into())))
            }
            _ => path.to_string(),
        }
    }

    fn defined<'s>(&'s self, name: &'s Name) -> impl Iterator<Item = &'s Defined> {
        self.known.iter().filter_map(|known| known.names.get(name))
    }

    pub fn is_of(&self, section: &str, name: &Name) -> bool {
        self.defined(name).any(|rule| rule.section == section)
    }

    /// Whether a word that is set against this name is a label or text, and so no name.
    pub fn is_label_of(&self, name: &Name, word: &str) -> bool {
        self.defined(name).any(|Defined { node, .. }| {
            let lists_it = |choices: &Node| {
                choices.items().iter().any(|label| label.as_text() == Some(word))
                    || choices.entries().iter().any(|entry| &*entry.key == word)
            };
            node.get("choices").is_some_and(lists_it) || node.get("type").and_then(Node::as_text) == Some("text")
        })
    }

    /// What a word stands for within these tables, and those of them that were searched in vain.
    pub fn resolve<'r>(&self, word: &str, rows: &'r [&'r str]) -> (Name, &'r [&'r str]) {
        let column = |table: &str| Name::Column(table.into(), word.into());
        let has_it = |table: &&str| match *table {
            CAPS => CAP_PARTS.contains(&word),
            _ => self.defined(&column(table)).next().is_some(),
        };
        match rows.iter().rposition(has_it) {
            Some(level) => (column(rows[level]), &rows[level + 1..]),
            None => (Name::Shared(word.into()), rows),
        }
    }

    pub fn mention(&mut self, name: &Name, searched: &[&str]) -> bool {
        (self.visit)(name, searched)
    }

    pub fn value(&mut self, word: &str, rows: &[&str]) -> bool {
        let (name, searched) = self.resolve(word, rows);
        self.mention(&name, searched)
    }

    /// For a word that is a rule's name only if the rule is of this section.
    pub fn only_if(&mut self, section: &str, word: &str) -> bool {
        let name = Name::Shared(word.into());
        self.is_of(section, &name) && self.mention(&name, &[])
    }

    fn spelt_if(&mut self, section: &str, word: &str) -> String {
        let is_renamed = self.only_if(section, word);
        self.prefixed(is_renamed, word)
    }

    fn spelt(&mut self, name: &Name) -> String {
        let is_renamed = self.mention(name, &[]);
        self.prefixed(is_renamed, name.id())
    }

    fn prefixed(&self, is_renamed: bool, word: &str) -> String {
        format!("{}{word}", if is_renamed { self.prefix } else { "" })
    }
}
