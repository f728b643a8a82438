//! A dataset's tree as YAML and as JSON, written so that any reader keeps its ids and digits.

use std::fmt::Write;

use serde_json::Value;

use crate::dataset::TOP_KEYS;
use crate::document::{Content, Entry, Node};
use crate::source::{fold, pretty_json};

const WIDTH: usize = 120;
/// Keys below which a number is a name, or digits that were printed.
const WORDS: [&str; 12] =
    ["method", "date", "about", "id", "exclude", "run", "blank", "fraction", "name", "reason", "value", "max"];

fn in_order(root: &Node) -> Vec<&Entry> {
    let mut entries: Vec<&Entry> = root.filled_entries().collect();
    entries.sort_by_key(|entry| TOP_KEYS.iter().position(|key| *key == fold(&entry.key)));
    entries
}

fn is_words(key: &str) -> bool {
    WORDS.contains(&fold(key).as_str())
}

/// The text as a number, if every reader would give the same digits back. `0.840` and `0060` are not.
fn as_number(text: &str) -> Option<serde_json::Number> {
    text.parse::<serde_json::Number>().ok().filter(|number| number.to_string() == text && !text.contains('e'))
}

pub fn json(root: &Node) -> String {
    fn object<'a>(entries: impl Iterator<Item = &'a Entry>, words: bool) -> Value {
        entries.map(|entry| (entry.key.to_string(), value(&entry.value, words || is_words(&entry.key)))).collect()
    }
    fn value(node: &Node, words: bool) -> Value {
        match &node.content {
            Content::Null => Value::Null,
            Content::Text(text) => {
                as_number(text).filter(|_| !words).map_or_else(|| text.as_str().into(), Value::Number)
            }
            Content::List(items) => items.iter().map(|item| value(item, words)).collect(),
            Content::Map(_) => object(node.filled_entries(), words),
        }
    }
    pretty_json(&object(in_order(root).into_iter(), false)) + "\n"
}

/// Text that is text in every version of YAML, in quotes unless it plainly needs none.
pub fn scalar(text: &str) -> String {
    const KEYWORDS: [&str; 9] = ["y", "n", "yes", "no", "true", "false", "on", "off", "null"];
    let is_safe = text.chars().all(|character| character.is_alphanumeric() || " ./%<^_-+()@°".contains(character));
    let is_quantity =
        text.split_once(' ').is_some_and(|(number, _)| number.trim_start_matches('<').parse::<f64>().is_ok());
    let is_fraction = text.len() == 2
        && text.starts_with(|first: char| first.is_ascii_digit())
        && text.ends_with(char::is_alphabetic);
    let is_word = text.starts_with(char::is_alphabetic)
        && !KEYWORDS.contains(&&*text.to_lowercase())
        && text.parse::<f64>().is_err();
    if is_safe && (is_word || is_quantity || is_fraction) {
        return text.to_string();
    }
    let mut quoted = String::from('"');
    for character in text.chars() {
        let _ = match character {
            '"' | '\\' => write!(quoted, "\\{character}"),
            '\n' => write!(quoted, "\\n"),
            '\0'..='\u{1f}' | '\u{7f}'..='\u{a0}' | '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}' => {
                write!(quoted, "\\u{:04x}", u32::from(character))
            }
            _ => write!(quoted, "{character}"),
        };
    }
    quoted + "\""
}

fn flow(node: &Node, words: bool) -> String {
    let entry =
        |entry: &Entry| format!("{}: {}", scalar(&entry.key), flow(&entry.value, words || is_words(&entry.key)));
    match &node.content {
        Content::Null => "null".to_string(),
        Content::Text(text) if !words && as_number(text).is_some() => text.to_string(),
        Content::Text(text) => scalar(text),
        Content::List(items) => {
            format!("[{}]", items.iter().map(|item| flow(item, words)).collect::<Vec<_>>().join(", "))
        }
        Content::Map(_) => format!("{{{}}}", node.filled_entries().map(entry).collect::<Vec<_>>().join(", ")),
    }
}

/// Whether it holds nothing but values and lists of values.
fn is_flat(node: &Node) -> bool {
    let is_value = |node: &Node| node.entries().is_empty() && node.items().iter().all(|item| item.as_text().is_some());
    node.items().iter().all(|item| item.as_text().is_some())
        && node.filled_entries().all(|entry| is_value(&entry.value))
}

fn block(out: &mut String, Entry { key, value }: &Entry, start: &str, words: bool) {
    let (words, indent) = (words || is_words(key), " ".repeat(start.len() + 2));
    let _ = write!(out, "{start}{}:", scalar(key));
    let short = is_flat(value).then(|| flow(value, words));
    if let Some(short) =
        short.filter(|short| value.entries().is_empty() || start.len() + key.len() + short.len() + 2 <= WIDTH)
    {
        let _ = writeln!(out, " {short}");
        return;
    }
    out.push('\n');
    value.filled_entries().for_each(|entry| block(out, entry, &indent, words));
    for item in value.items() {
        if item.entries().is_empty() || is_flat(item) && item.get("id").is_none() {
            let _ = writeln!(out, "{indent}- {}", flow(item, words));
            continue;
        }
        for (index, entry) in item.filled_entries().enumerate() {
            block(out, entry, &format!("{indent}{} ", if index == 0 { '-' } else { ' ' }), words);
        }
    }
}

pub fn yaml(root: &Node) -> String {
    let mut out = String::new();
    for entry in in_order(root) {
        if !TOP_KEYS[..6].contains(&&*fold(&entry.key)) {
            out.push('\n');
        }
        block(&mut out, entry, "", false);
    }
    out
}
