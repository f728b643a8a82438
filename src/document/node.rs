//! The tree. Scalars stay text, so `0060`, `1.10` and `NO` mean what they say.

use std::ops::Deref;

use compact_str::CompactString;

use crate::source::{Code, Problem, Shared, Span, quoted, same_name};

/// In any letter case.
pub const YES_OR_NO: [(&str, bool); 6] =
    [("yes", true), ("no", false), ("y", true), ("n", false), ("true", true), ("false", false)];

#[derive(Clone, Debug)]
pub struct Node {
    pub content: Content,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Content {
    /// Nothing was written, which is the same as leaving the key out.
    Null,
    Text(CompactString),
    List(Shared<Vec<Node>>),
    /// In the order written. A repeated key is kept, for the reader to refuse.
    Map(Shared<Vec<Entry>>),
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: Word,
    pub value: Node,
}

/// A piece of text and its place.
#[derive(Clone, Debug)]
pub struct Word {
    pub text: CompactString,
    pub span: Span,
}

#[inline]
pub(super) fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(|one: char| one.is_whitespace() || one == '\u{200b}'),
    }
}

impl Word {
    pub fn new(text: impl Into<CompactString>, span: Span) -> Word {
        Word { text: text.into(), span }
    }
}

impl Deref for Word {
    type Target = str;
    fn deref(&self) -> &str {
        &self.text
    }
}

impl Entry {
    /// An entry whose key has the place of its value.
    pub fn new(key: &str, value: Node) -> Entry {
        Entry { key: Word::new(key, value.span), value }
    }
}

impl Node {
    pub fn null(span: Span) -> Node {
        Node { content: Content::Null, span }
    }

    /// Without stray spaces; null if nothing else is there.
    pub fn text(text: &str, span: Span) -> Node {
        match trimmed(text) {
            "" => Node::null(span),
            text => Node { content: Content::Text(text.into()), span },
        }
    }

    pub fn list(items: Vec<Node>, span: Span) -> Node {
        Node { content: Content::List(Shared::new(items)), span }
    }

    pub fn map(entries: Vec<Entry>, span: Span) -> Node {
        Node { content: Content::Map(Shared::new(entries)), span }
    }

    /// Those with a value, since an empty key is the same as none.
    pub fn filled_entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries().iter().filter(|entry| !entry.value.is_null())
    }

    pub fn is_null(&self) -> bool {
        matches!(self.content, Content::Null)
    }

    pub fn as_text(&self) -> Option<&str> {
        if let Content::Text(text) = &self.content { Some(text) } else { None }
    }

    /// Empty unless it is a list.
    pub fn items(&self) -> &[Node] {
        if let Content::List(items) = &self.content { items } else { &[] }
    }

    /// Empty unless it is a map.
    pub fn entries(&self) -> &[Entry] {
        if let Content::Map(entries) = &self.content { entries } else { &[] }
    }

    /// The value under a key, in any letter case, unless it is null.
    pub fn get(&self, key: &str) -> Option<&Node> {
        let exact = self.entries().iter().find(|entry| &*entry.key == key);
        let entry = exact.or_else(|| self.entries().iter().find(|entry| same_name(&entry.key, key)))?;
        Some(&entry.value).filter(|value| !value.is_null())
    }

    /// The value under a key, which is added as null if it is not there. Anything but a map becomes one.
    pub fn slot(&mut self, key: &str, span: Span) -> &mut Node {
        if !matches!(self.content, Content::Map(_)) {
            *self = Node::map(Vec::new(), span);
        }
        match &mut self.content {
            Content::Map(entries) => {
                let index = entries.iter().position(|entry| same_name(&entry.key, key)).unwrap_or_else(|| {
                    entries.push(Entry::new(key, Node::null(span)));
                    entries.len() - 1
                });
                &mut entries[index].value
            }
            _ => unreachable!("it was made a map above"),
        }
    }

    pub fn expect_text(&self, subject: &str) -> Result<&str, Problem> {
        self.as_text().ok_or_else(|| self.wrong_shape(subject, "a single value"))
    }

    /// Null is an empty list.
    pub fn expect_list(&self, subject: &str) -> Result<&[Node], Problem> {
        match &self.content {
            Content::List(_) | Content::Null => Ok(self.items()),
            _ => Err(self.wrong_shape(subject, "a list")),
        }
    }

    /// Null is an empty map.
    pub fn expect_map(&self, subject: &str) -> Result<&[Entry], Problem> {
        match &self.content {
            Content::Map(_) | Content::Null => Ok(self.entries()),
            _ => Err(self.wrong_shape(subject, "names with their values")),
        }
    }

    pub fn expect_yes_no(&self, subject: &str) -> Result<bool, Problem> {
        let text = self.expect_text(subject)?;
        let found = YES_OR_NO.into_iter().find(|(word, _)| word.eq_ignore_ascii_case(text));
        found.map(|(_, truth)| truth).ok_or_else(|| self.wrong_shape(subject, "yes or no"))
    }

    pub fn wrong_shape(&self, subject: &str, expected: &str) -> Problem {
        let found = match &self.content {
            Content::Null => "nothing".to_string(),
            Content::Text(text) => quoted(text),
            Content::List(_) => "a list".to_string(),
            Content::Map(_) => "names with values".to_string(),
        };
        Problem::new(Code::WrongShape, format!("{} takes {expected}, not {found}", quoted(subject)), self.span)
    }

    /// The values in the tree, itself included.
    pub fn size(&self) -> usize {
        1 + self.items().iter().chain(self.entries().iter().map(|entry| &entry.value)).map(Node::size).sum::<usize>()
    }
}

impl Word {
    pub fn repeated(&self) -> Problem {
        Problem::new(Code::RepeatedKey, format!("{} is given twice", quoted(self)), self.span)
            .help("keep one of the two")
    }
}
