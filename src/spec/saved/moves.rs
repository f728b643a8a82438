//! A saved amendment follows a rule that has moved to another section under the same name.

use super::Then;
use super::mentions::{entries, interpreted, unconfirmed};
use super::names::{Name, table_parts};
use crate::document::{Content, Entry, Named, Node, Word};
use crate::source::same_name;
use crate::spec::layer::Layer;
use crate::spec::rules::{Rules, sections};
use crate::spec::{SECTIONS, SpecFile};

const VALUES: [&str; 4] = ["constants", "options", "inputs", "equations"];

/// Keys that have no like in the new section stay, and are refused there.
fn translate(amendment: &mut Node, to: &str) {
    let Content::Map(keys) = &mut amendment.content else { return };
    keys.retain(|entry| to == "inputs" || to == "columns" || !same_name(&entry.key, "for_the_record"));
    for entry in keys.iter_mut().filter(|entry| to == "options" && same_name(&entry.key, "value")) {
        entry.key.text = "default".into();
    }
}

impl Then {
    /// `rules` are those of the layers before this one.
    pub fn follow_moves(&self, layer: &mut Layer, rules: &Rules) {
        if !layer.is_saved() {
            return;
        }
        let removed: Vec<Word> = layer.files.iter().flat_map(|file| file.remove.clone()).collect();
        for (name, was) in &self.rules.names {
            // What the layer writes after a removal is its own, and stays in its section.
            let is_removed = |path: &str| removed.iter().any(|word| &**word == path);
            match name {
                Name::Shared(id) if VALUES.contains(&was.section) && !rules.0.contains_key(&was.path) => {
                    let Some(to) = VALUES.into_iter().find(|to| rules.0.contains_key(&format!("{to}.{id}"))) else {
                        continue;
                    };
                    let is_fresh = is_removed(&was.path);
                    layer.files.iter_mut().for_each(|file| follow(file, id, was.section, to, is_fresh));
                }
                Name::Column(table, id) if !is_removed(&was.path) && !is_removed(&format!("tables.{table}")) => {
                    let now = rules.0.get(&format!("tables.{table}"));
                    let now = now.and_then(|now| table_parts(&now.node).find(|(_, entry)| *entry.key == **id));
                    let Some((to, _)) = now.filter(|(to, _)| *to != was.section) else { continue };
                    let tables = layer.files.iter_mut().flat_map(|file| &mut file.tables.0);
                    for (_, node) in tables.filter(|(name, _)| **name == **table) {
                        follow_in_table(node, id, was.section, to);
                    }
                }
                _ => {}
            }
        }
    }
}

fn follow(file: &mut SpecFile, id: &str, from: &str, to: &str, is_fresh: bool) {
    let path = |path: &str| if path == format!("{from}.{id}") { format!("{to}.{id}") } else { path.to_string() };
    file.remove.iter_mut().for_each(|word| word.text = path(word).into());
    if is_fresh {
        return;
    }
    unconfirmed(file).for_each(|word| word.text = path(word).into());
    interpreted(file, &mut |word| path(word));
    let take = |named: &mut Named<Node>| named.0.extract_if(.., |(key, _)| **key == *id).next();
    let cites = file.citations.0.iter_mut().find(|(section, _)| **section == *from);
    if let Some(cite) = cites.and_then(|(_, cites)| take(cites)) {
        file.citations.0.push((Word::new(to, cite.0.span), Named(vec![cite])));
    }
    let section = |file: &mut SpecFile, wanted: &str, act: &mut dyn FnMut(&mut Named<Node>)| {
        SECTIONS.into_iter().zip(sections(file)).filter(|(name, _)| *name == wanted).for_each(|(_, named)| act(named))
    };
    let mut amendment = None;
    section(file, from, &mut |named| amendment = take(named));
    amendment.iter_mut().for_each(|(_, keys)| translate(keys, to));
    section(file, to, &mut |named| named.0.extend(amendment.take()));
}

fn follow_in_table(table: &mut Node, id: &str, from: &str, to: &str) {
    let part = entries(table).iter_mut().find(|entry| same_name(&entry.key, from));
    let Some(Content::Map(rules)) = part.map(|part| &mut part.value.content) else { return };
    let Some(Entry { key, mut value }) = rules.extract_if(.., |entry| *entry.key == *id).next() else { return };
    translate(&mut value, to);
    *table.slot(to, key.span).slot(id, key.span) = value;
}
