//! The inputs of an example, which are a small tree, as in a spec's `examples`.

use serde_json::{Map, Value};

use crate::document::{Content, Entry, Node};
use crate::quantity::{Number, Unit, Written};
use crate::source::Span;

/// Keys below which digits are a name.
const NAMES: [&str; 6] = ["id", "run", "blank_id", "fraction", "analyte", "point"];
const FIGURES: u32 = 15;

/// One value of the tree.
pub struct Leaf {
    /// The nearest key above it.
    pub key: String,
    pub text: String,
}

impl Leaf {
    pub fn quantity(&self) -> Option<Written> {
        Written::parse(&self.text).ok().filter(|_| !NAMES.contains(&&*self.key))
    }
}

pub fn text(text: &str) -> Node {
    Node::text(text, Span::NOWHERE)
}

pub fn map(entries: Vec<Entry>) -> Node {
    Node::map(entries, Span::NOWHERE)
}

/// Another number in the same unit.
pub fn respelt(written: &Written, number: &Number) -> String {
    let (sign, unit) = (if written.below { "<" } else { "" }, written.unit.as_ref().map_or("", Unit::text));
    format!("{sign}{} {unit}", number.show(FIGURES)).trim_end().to_string()
}

fn visit(node: &mut Node, key: &str, each: &mut dyn FnMut(&str, &mut Node)) {
    match &mut node.content {
        Content::Null => {}
        Content::Text(_) => each(key, node),
        Content::List(items) => items.iter_mut().for_each(|item| visit(item, key, each)),
        Content::Map(entries) => entries.iter_mut().for_each(|entry| visit(&mut entry.value, &entry.key, each)),
    }
}

/// With each leaf for which `change`, given its number, has another text.
pub fn changed(inputs: &Node, mut change: impl FnMut(usize, Leaf) -> Option<String>) -> Node {
    let (mut inputs, mut count) = (inputs.clone(), 0);
    visit(&mut inputs, "", &mut |key, node| {
        let leaf = Leaf { key: key.to_string(), text: node.as_text().unwrap_or_default().to_string() };
        if let Some(other) = change(count, leaf) {
            *node = text(&other);
        }
        count += 1;
    });
    inputs
}

pub fn with_leaf(inputs: &Node, index: usize, text: &str) -> Node {
    changed(inputs, |number, _| (number == index).then(|| text.to_string()))
}

pub fn leaves(inputs: &Node) -> Vec<Leaf> {
    let mut leaves = Vec::new();
    changed(inputs, |_, leaf| {
        leaves.push(leaf);
        None
    });
    leaves
}

pub fn without(inputs: &Node, keys: &[&str]) -> Node {
    map(inputs.entries().iter().filter(|entry| !keys.contains(&&*entry.key)).cloned().collect())
}

pub fn to_json(inputs: &Node) -> Map<String, Value> {
    fn value(node: &Node) -> Value {
        match &node.content {
            Content::Null => Value::Null,
            Content::Text(text) => text.as_str().into(),
            Content::List(items) => items.iter().map(value).collect(),
            Content::Map(_) => to_json(node).into(),
        }
    }
    inputs.entries().iter().map(|entry| (entry.key.to_string(), value(&entry.value))).collect()
}

/// `sample 10 µg, blank 2 µg`
pub fn in_words(inputs: &Node) -> String {
    fn value(node: &Node) -> String {
        match &node.content {
            Content::Null => "none".to_string(),
            Content::Text(text) => match Written::parse(text).ok().and_then(|written| written.unit) {
                Some(unit) => text.replace(unit.text(), &unit.pretty()),
                None => text.to_string(),
            },
            Content::List(items) => format!("[{}]", items.iter().map(value).collect::<Vec<_>>().join(", ")),
            Content::Map(_) => format!("({})", in_words(node)),
        }
    }
    let entries = inputs.entries().iter().map(|entry| format!("{} {}", &*entry.key, value(&entry.value)));
    entries.collect::<Vec<_>>().join(", ")
}
