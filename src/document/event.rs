//! YAML as a stream of events, from the parser or from a recording of it.
//!
//! Parsing the bundled specs would slow a cold start, so `build.rs` records their events with this file.

use std::borrow::Cow;
use std::ops::Range;

use granit_parser::{Options, Parser, ScalarStyle, StrInput, Tag};

/// An anchor is a number, and 0 is none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event<'a> {
    /// Empty for null.
    Scalar(Cow<'a, str>, usize),
    List(usize),
    Map(usize),
    Alias(usize),
    /// Of a list or a map.
    End,
}

#[derive(Debug)]
pub enum Refusal {
    /// The parser's words, and the byte at which it stopped.
    Syntax(String, Option<usize>),
    /// A tag whose meaning would be lost, and its first byte.
    Tag(String, Option<usize>),
}

/// The standard tags that only name what their value is anyway.
const PLAIN_TAGS: [&str; 12] =
    ["str", "int", "float", "bool", "null", "seq", "map", "timestamp", "merge", "set", "omap", "pairs"];

fn is_plain(tag: &Tag, is_quoted: bool) -> bool {
    // Some writers put a lone `!` before quoted text.
    is_quoted && tag.original() == "!"
        || tag.suffix_in_namespace("tag:yaml.org,2002:").is_some_and(|name| PLAIN_TAGS.contains(&&*name))
}

pub enum Events<'a> {
    Parsed(Box<Parser<'a, StrInput<'a>>>),
    /// What is left of a recording, and the text that it is of.
    Recorded(&'a [u8], &'a str),
}

// Each recorded event is a kind, then its start, end and anchor. A scalar that is not as written has its text after those.
const AS_WRITTEN: u8 = 0;
const REWRITTEN: u8 = 1;
const LIST: u8 = 2;
const MAP: u8 = 3;
const ALIAS: u8 = 4;
const END: u8 = 5;

impl<'a> Events<'a> {
    pub fn parse(text: &'a str) -> Events<'a> {
        let mut options = Options::default();
        options.emit_comments = false;
        Events::Parsed(Box::new(Parser::new_from_str_with_options(text, options)))
    }

    /// The next event and its bytes in the text.
    pub fn take(&mut self) -> Result<Option<(Event<'a>, Range<usize>)>, Refusal> {
        use granit_parser::Event as Parsed;
        let parser = match self {
            Events::Recorded(recording, text) => return Ok(replay(recording, text)),
            Events::Parsed(parser) => parser,
        };
        while let Some(next) = parser.next_event() {
            let (event, span) =
                next.map_err(|error| Refusal::Syntax(error.info().to_string(), error.marker().byte_offset()))?;
            let is_quoted =
                matches!(&event, Parsed::Scalar { style, .. } if !matches!(style, ScalarStyle::Plain { .. }));
            if let Parsed::Scalar { tag: Some(tag), .. }
            | Parsed::SequenceStart { tag: Some(tag), .. }
            | Parsed::MappingStart { tag: Some(tag), .. } = &event
                && !is_plain(tag, is_quoted)
            {
                return Err(Refusal::Tag(tag.original(), span.tag_start().unwrap_or(span.start).byte_offset()));
            }
            let event = match event {
                Parsed::Scalar { value, tag, anchor_id, .. } => {
                    let is_text = is_quoted || tag.is_some_and(|tag| tag.is_yaml_core_schema_tag("str"));
                    let is_null = !is_text && matches!(&*value, "~" | "null" | "Null" | "NULL");
                    Event::Scalar(if is_null { Cow::Borrowed("") } else { value }, anchor_id)
                }
                Parsed::SequenceStart { anchor_id, .. } => Event::List(anchor_id),
                Parsed::MappingStart { anchor_id, .. } => Event::Map(anchor_id),
                Parsed::Alias { anchor_id, .. } => Event::Alias(anchor_id),
                Parsed::SequenceEnd { .. } | Parsed::MappingEnd { .. } => Event::End,
                Parsed::StreamEnd { .. } => break,
                _ => continue,
            };
            return Ok(Some((event, span.byte_range().unwrap_or(0..0))));
        }
        Ok(None)
    }
}

/// `None` if the text is not valid YAML.
#[allow(dead_code, reason = "build.rs calls it")]
pub fn record(text: &str) -> Option<Vec<u8>> {
    let (mut events, mut recording) = (Events::parse(text), Vec::new());
    while let Some((event, range)) = events.take().ok()? {
        let (kind, anchor, rewritten) = match &event {
            Event::Scalar(value, anchor) if text.get(range.clone()) == Some(value) => (AS_WRITTEN, *anchor, None),
            Event::Scalar(value, anchor) => (REWRITTEN, *anchor, Some(value)),
            Event::List(anchor) => (LIST, *anchor, None),
            Event::Map(anchor) => (MAP, *anchor, None),
            Event::Alias(anchor) => (ALIAS, *anchor, None),
            Event::End => (END, 0, None),
        };
        recording.push(kind);
        for number in [range.start, range.end, anchor].into_iter().chain(rewritten.map(|value| value.len())) {
            recording.extend(u32::try_from(number).ok()?.to_le_bytes());
        }
        recording.extend(rewritten.iter().flat_map(|value| value.bytes()));
    }
    Some(recording)
}

fn replay<'a>(recording: &mut &'a [u8], text: &'a str) -> Option<(Event<'a>, Range<usize>)> {
    let kind = *recording.split_off_first()?;
    let mut number = || Some(u32::from_le_bytes(recording.split_off(..4)?.try_into().ok()?) as usize);
    let (range, anchor) = (number()?..number()?, number()?);
    let event = match kind {
        AS_WRITTEN => Event::Scalar(text.get(range.clone())?.into(), anchor),
        REWRITTEN => {
            let length = number()?;
            Event::Scalar(str::from_utf8(recording.split_off(..length)?).ok()?.into(), anchor)
        }
        LIST => Event::List(anchor),
        MAP => Event::Map(anchor),
        ALIAS => Event::Alias(anchor),
        _ => Event::End,
    };
    Some((event, range))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recording_replays_the_parsers_events() {
        let text = "a: &x [1, \"two\\n\", ~, {b: µ}]\nc: *x\nd: >-\n  folded\n  text\n";
        let recording = record(text).unwrap();
        let [parsed, replayed] = [Events::parse(text), Events::Recorded(&recording, text)]
            .map(|mut events| std::iter::from_fn(|| events.take().unwrap()).collect::<Vec<_>>());
        assert_eq!((parsed.len(), &parsed), (16, &replayed));
    }
}
