//! A result on one line, byte for byte as serde writes it, which a test holds.
//!
//! A result has a thousand values and checks, and serde would search each of their keys for characters to escape.

use serde::Serialize;

use super::{CheckItem, ResultFile, ValueItem};
use crate::dataset::At;

struct JsonWriter(Vec<u8>);

impl ResultFile<'_> {
    pub(crate) fn to_line(&self) -> String {
        let mut line = JsonWriter(Vec::with_capacity(4096 + 128 * self.values.len() + 320 * self.checks.len()));
        line.any("", &self.head);
        line.0.pop();
        line.list(",\"values\":[", &self.values, JsonWriter::value);
        line.list(",\"checks\":[", &self.checks, JsonWriter::check);
        let brace = line.0.len();
        line.any("", &self.tail);
        line.0[brace] = b',';
        String::from_utf8(line.0).unwrap_or_default()
    }
}

/// In pieces of one length, which the processor takes at once. Most texts are too short for that otherwise.
#[inline]
fn needs_escapes(text: &[u8]) -> bool {
    let is_special = |byte: &u8| (*byte < b' ') | (*byte == b'"') | (*byte == b'\\');
    let has_one = |piece: &[u8; 16]| piece.iter().fold(false, |found, byte| found | is_special(byte));
    match text.last_chunk() {
        Some(last) => text.as_chunks().0.iter().any(has_one) || has_one(last),
        None => text.iter().any(is_special),
    }
}

impl JsonWriter {
    #[inline]
    fn raw(&mut self, text: &str) {
        self.0.extend_from_slice(text.as_bytes());
    }

    #[inline]
    fn any(&mut self, before: &str, value: &impl Serialize) {
        self.raw(before);
        // Writing to memory cannot fail, and every key is text.
        _ = serde_json::to_writer(&mut self.0, value);
    }

    /// Nothing at all for `None`.
    #[inline(always)]
    fn text<'a>(&mut self, before: &str, text: impl Into<Option<&'a str>>) {
        match text.into() {
            None => {}
            Some(text) if needs_escapes(text.as_bytes()) => self.any(before, &text),
            Some(text) => {
                self.raw(before);
                self.0.push(b'"');
                self.raw(text);
                self.0.push(b'"');
            }
        }
    }

    fn list<T>(&mut self, before: &str, items: &[T], write: fn(&mut JsonWriter, &T)) {
        self.raw(before);
        for (index, item) in items.iter().enumerate() {
            self.raw(if index == 0 { "" } else { "," });
            write(self, item);
        }
        self.raw("]");
    }

    fn at(&mut self, &At { run, blank, fraction, analyte, table, row }: &At) {
        self.raw(",\"at\":");
        let brace = self.0.len();
        self.text(",\"run\":", run);
        self.text(",\"blank\":", blank);
        self.text(",\"fraction\":", fraction);
        self.text(",\"analyte\":", analyte);
        self.text(",\"table\":", table);
        row.iter().for_each(|row| self.any(",\"row\":", row));
        match self.0.get_mut(brace) {
            Some(first_comma) => *first_comma = b'{',
            None => self.raw("{"),
        }
        self.raw("}");
    }

    fn value(&mut self, ValueItem { name, at, value, unit, detection, qualifiers, governed_by, given }: &ValueItem) {
        self.text("{\"name\":", *name);
        self.at(at);
        self.any(",\"value\":", value);
        self.text(",\"unit\":", *unit);
        self.text(",\"detection\":", *detection);
        if !qualifiers.is_empty() {
            self.any(",\"qualifiers\":", qualifiers);
        }
        self.text(",\"governed_by\":", governed_by.as_deref());
        self.raw(if *given { ",\"given\":true}" } else { "}" });
    }

    fn check(&mut self, check: &CheckItem) {
        let CheckItem {
            id,
            at,
            status,
            severity,
            basis,
            title,
            cite,
            message,
            sources,
            action,
            reason,
            unconfirmed,
            excluded,
        } = check;
        self.text("{\"id\":", *id);
        self.at(at);
        self.text(",\"status\":", status.name());
        self.text(",\"severity\":", severity.name());
        self.text(",\"basis\":", basis.name());
        self.text(",\"title\":", *title);
        self.text(",\"cite\":", *cite);
        self.text(",\"message\":", message.as_str());
        sources.iter().for_each(|sources| self.any(",\"sources\":", sources));
        self.text(",\"action\":", *action);
        self.text(",\"reason\":", *reason);
        self.raw(if *unconfirmed { ",\"unconfirmed\":true" } else { "" });
        self.raw(if *excluded { ",\"excluded\":true}" } else { "}" });
    }
}
