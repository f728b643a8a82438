//! Reading JSON, with its numbers kept as the digits written and its places known.

use serde::de::IgnoredAny;

use super::node::trimmed;
use super::yaml::{too_deep, too_many_values};
use super::{Entry, Node, Word};
use crate::source::{Code, Problem, Span, limits};

/// serde_json judges the syntax, but gives no places, so the tree is built by a walk over text known to be valid.
pub fn parse_json(text: &str, file: u32) -> Result<Node, Problem> {
    let mut walk = Walk { text, file, at: 0, values: 0 };
    match serde_json::from_str::<IgnoredAny>(text) {
        Ok(_) => walk.node(0),
        Err(error) => Err(walk.malformed(0, &error)),
    }
}

struct Walk<'a> {
    text: &'a str,
    file: u32,
    at: usize,
    values: usize,
}

impl Walk<'_> {
    /// Moves to the first byte for which `stops` holds, and returns it.
    fn seek(&mut self, stops: impl Fn(u8) -> bool) -> Option<u8> {
        let rest = self.text.as_bytes().get(self.at..)?;
        let length = rest.iter().position(|&byte| stops(byte)).unwrap_or(rest.len());
        self.at += length;
        rest.get(length).copied()
    }

    fn next_token(&mut self) -> Option<u8> {
        self.seek(|byte| byte > b' ' && byte != b',' && byte != b':')
    }

    /// Whether a list or map has another member. If not, it moves past the closing bracket.
    fn has_member(&mut self) -> bool {
        let is_closed = matches!(self.next_token(), Some(b']' | b'}') | None);
        self.at += usize::from(is_closed);
        !is_closed
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(self.file, start, self.at)
    }

    fn node(&mut self, depth: usize) -> Result<Node, Problem> {
        let (first, start) = (self.next_token(), self.at);
        self.at += 1;
        self.values += 1;
        match first {
            _ if depth > limits::NESTING => Err(too_deep(self.span_from(start))),
            _ if self.values > limits::NODES => Err(too_many_values(self.span_from(start))),
            Some(b'{') => {
                let mut entries = Vec::with_capacity(8);
                while self.has_member() {
                    self.at += 1;
                    let key = self.string(self.at - 1, |text, span| Word::new(trimmed(text), span))?;
                    entries.push(Entry { key, value: self.node(depth + 1)? });
                }
                Ok(Node::map(entries, self.span_from(start)))
            }
            Some(b'[') => {
                let mut items = Vec::new();
                while self.has_member() {
                    items.push(self.node(depth + 1)?);
                }
                Ok(Node::list(items, self.span_from(start)))
            }
            Some(b'"') => self.string(start, Node::text),
            _ => {
                self.seek(|byte| byte <= b' ' || matches!(byte, b',' | b']' | b'}'));
                let word = self.text.get(start..self.at).filter(|word| *word != "null");
                Ok(Node::text(word.unwrap_or_default(), self.span_from(start)))
            }
        }
    }

    /// The rest of the string whose quote is at `start`.
    fn string<T>(&mut self, start: usize, make: impl FnOnce(&str, Span) -> T) -> Result<T, Problem> {
        let mut has_escapes = false;
        while self.seek(|byte| byte == b'"' || byte == b'\\') == Some(b'\\') {
            (has_escapes, self.at) = (true, self.at + 2);
        }
        self.at += 1;
        let span = self.span_from(start);
        match has_escapes {
            false => Ok(make(&self.text[start + 1..self.at - 1], span)),
            true => match serde_json::from_str::<String>(&self.text[start..self.at]) {
                Ok(text) => Ok(make(&text, span)),
                Err(error) => Err(self.malformed(start, &error)),
            },
        }
    }

    /// For an error in the text from `start` on.
    fn malformed(&self, start: usize, error: &serde_json::Error) -> Problem {
        let line_start: usize =
            self.text[start..].split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let at = self.text.floor_char_boundary(start + line_start + error.column().saturating_sub(1));
        let cause = error.to_string();
        let cause = cause.split(" at line ").next().unwrap_or_default();
        Problem::new(Code::Syntax, format!("this is not valid JSON: {cause}"), Span::new(self.file, at, at + 1))
    }
}
