//! Reading YAML.

use rustc_hash::FxHashMap;

use super::event::{Event, Events};
use super::{Content, Entry, Node, Word, yaml_faults};
use crate::source::{Code, Problem, Source, Span, limits};

/// A long text weighs as several values, so that aliases cannot multiply it past the limit.
const BYTES_PER_VALUE: usize = 64;

pub fn parse_yaml(text: &str, file: u32) -> Result<Node, Problem> {
    // Text pasted from a page has non-breaking spaces, which YAML takes for letters. Two spaces keep every offset.
    let spaced = text.contains('\u{a0}').then(|| with_plain_spaces(text));
    let text = spaced.as_deref().unwrap_or(text);
    read(Events::parse(text), text, file)
}

/// From the source's recording, if it has one.
pub fn parse_yaml_source(source: &Source, file: u32) -> Result<Node, Problem> {
    match source.recording {
        Some(recording) => read(Events::Recorded(recording, source.contents()), source.contents(), file),
        None => parse_yaml(source.contents(), file),
    }
}

fn read<'a>(events: Events<'a>, text: &'a str, file: u32) -> Result<Node, Problem> {
    let (anchors, open) = (FxHashMap::default(), Vec::new());
    let mut reader = Reader { events, text, file, anchors, open, weight: 0, copied: 0, deepest: 0 };
    let mut root: Option<Node> = None;
    loop {
        match reader.next()? {
            (Event::End, _) => return Ok(root.unwrap_or(Node::null(Span::whole(file)))),
            (event, span) => match reader.node(event, span, 0)? {
                empty if empty.is_null() => {}
                node if root.is_none() => root = Some(node),
                _ => {
                    let problem = Problem::new(Code::Syntax, "the file holds a second document", span);
                    return Err(problem.help("keep each in a file of its own"));
                }
            },
        }
    }
}

/// Indentation must keep its width, so there the spare bytes go to the end of the line.
fn with_plain_spaces(text: &str) -> String {
    let plain_line = |line: &str| {
        let body = line.trim_start_matches([' ', '\u{a0}', '-']);
        let indent = &line[..line.len() - body.len()];
        let body = body.replace(":\u{a0}", ":  ").replace("\u{a0}#", "  #");
        let body = if body.trim_end().ends_with([':', ']', '}', '"', '\'']) { body.trim_end() } else { &body };
        let mut plain = indent.replace('\u{a0}', " ") + body;
        plain.extend((plain.len()..line.len()).map(|_| ' '));
        plain
    };
    text.split('\n').map(plain_line).collect::<Vec<_>>().join("\n")
}

struct Anchored {
    node: Node,
    weight: usize,
    depth: usize,
}

struct Reader<'a> {
    events: Events<'a>,
    text: &'a str,
    file: u32,
    anchors: FxHashMap<usize, Anchored>,
    /// The entries of the maps that are still being read, so that each is allocated once.
    open: Vec<Entry>,
    weight: usize,
    copied: usize,
    deepest: usize,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Result<(Event<'a>, Span), Problem> {
        match self.events.take() {
            Ok(Some((event, range))) => Ok((event, Span::new(self.file, range.start, range.end))),
            Ok(None) => Ok((Event::End, Span::whole(self.file))),
            Err(refusal) => Err(yaml_faults::problem(refusal, self.text, self.file)),
        }
    }

    fn node(&mut self, event: Event, span: Span, depth: usize) -> Result<Node, Problem> {
        if depth > limits::NESTING {
            return Err(too_deep(span));
        }
        let (weight_before, deepest_before) = (self.weight, std::mem::replace(&mut self.deepest, depth));
        self.weight += 1;
        if self.weight > limits::NODES {
            return Err(too_many_values(span));
        }
        let (node, anchor) = match event {
            Event::Scalar(value, anchor) => {
                self.weight += value.len() / BYTES_PER_VALUE;
                (Node::text(&value, span), anchor)
            }
            Event::List(anchor) => (self.list(span, depth)?, anchor),
            Event::Map(anchor) => (self.map(span, depth)?, anchor),
            Event::Alias(anchor) => (self.alias(anchor, span, depth)?, 0),
            Event::End => return Err(Problem::new(Code::Syntax, "this is not valid YAML: a value was expected", span)),
        };
        if anchor != 0 {
            let (weight, depth) = (self.weight - weight_before, self.deepest - depth);
            self.anchors.insert(anchor, Anchored { node: node.clone(), weight, depth });
            self.count_copy(weight, span)?;
        }
        self.deepest = self.deepest.max(deepest_before);
        Ok(node)
    }

    fn count_copy(&mut self, weight: usize, span: Span) -> Result<(), Problem> {
        self.copied += weight;
        if self.copied > limits::ALIASED_NODES {
            let message = format!("anchors and aliases repeat more than the limit of {} values", limits::ALIASED_NODES);
            return Err(Problem::new(Code::LimitExceeded, message, span));
        }
        Ok(())
    }

    fn alias(&mut self, anchor: usize, span: Span, depth: usize) -> Result<Node, Problem> {
        let Some(Anchored { node, weight, depth: below }) = self.anchors.get(&anchor) else {
            return Err(Problem::new(Code::Syntax, "this alias is inside the value that it names", span));
        };
        if depth + below > limits::NESTING {
            return Err(too_deep(span));
        }
        let (node, weight) = (node.clone(), *weight);
        self.deepest = depth + below;
        self.weight += weight;
        self.count_copy(weight, span)?;
        Ok(node)
    }

    fn list(&mut self, start: Span, depth: usize) -> Result<Node, Problem> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::End, end) => return Ok(Node::list(items, start.to(end))),
                (event, span) => items.push(self.node(event, span, depth + 1)?),
            }
        }
    }

    fn map(&mut self, start: Span, depth: usize) -> Result<Node, Problem> {
        let (first, mut merged) = (self.open.len(), Vec::new());
        let end = loop {
            let key = match self.next()? {
                (Event::End, end) => break end,
                (event, span) => self.node(event, span, depth + 1)?,
            };
            let Content::Text(text) = key.content else {
                return Err(Problem::new(Code::Syntax, "a key must be a name", key.span));
            };
            let (event, span) = self.next()?;
            let mut value = self.node(event, span, depth + 1)?;
            if value.is_null() {
                value.span = key.span;
            }
            if text == "<<" {
                for map in if value.items().is_empty() { std::slice::from_ref(&value) } else { value.items() } {
                    merged.extend_from_slice(map.expect_map("<<")?);
                }
            } else {
                self.open.push(Entry { key: Word { text, span: key.span }, value });
            }
        };
        let mut entries = self.open.split_off(first);
        if !merged.is_empty() {
            let mut taken: rustc_hash::FxHashSet<_> = entries.iter().map(|entry| entry.key.text.clone()).collect();
            entries.extend(merged.into_iter().filter(|entry| taken.insert(entry.key.text.clone())));
        }
        Ok(Node::map(entries, start.to(end)))
    }
}

pub(super) fn too_deep(span: Span) -> Problem {
    Problem::new(Code::LimitExceeded, format!("values are nested deeper than the limit of {}", limits::NESTING), span)
}

pub(super) fn too_many_values(span: Span) -> Problem {
    Problem::new(Code::LimitExceeded, format!("the file holds more than the limit of {} values", limits::NODES), span)
}
