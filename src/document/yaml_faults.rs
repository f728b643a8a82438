//! From where the YAML parser stopped to where the writer went wrong, which may be lines away.

use super::event::Refusal;
use super::yaml::too_deep;
use crate::source::{Code, Problem, Span, quoted};

pub fn problem(refusal: Refusal, text: &str, file: u32) -> Problem {
    let place = |at: Option<usize>, length| at.map_or(Span::whole(file), |at| Span::new(file, at, at + length));
    let (cause, at) = match refusal {
        Refusal::Syntax(cause, at) => (cause, at.filter(|&at| text.is_char_boundary(at))),
        Refusal::Tag(tag, at) => {
            let message = format!("{} is a YAML tag, which has no meaning here", quoted(&tag));
            return Problem::new(Code::Syntax, message, place(at, tag.len()))
                .help("take it away, or quote text that starts with `!`; in a formula, write `not`");
        }
    };
    if cause.contains("recursion limit") || cause.contains("nesting") {
        return too_deep(place(at, 1));
    }
    let invalid = |cause: &str, span| Problem::new(Code::Syntax, format!("this is not valid YAML: {cause}"), span);
    if let Some(tab) = at.filter(|_| cause.contains("tab")).and_then(|at| indenting_tab(text, at)) {
        return invalid("this line is indented with a tab", place(Some(tab), 1)).help("indent with spaces");
    }
    let is_about_a_key =
        ["simple key", "mapping values", "comment intercepting"].iter().any(|words| cause.contains(words))
            || cause.contains("did not find expected") && at.is_some_and(|at| is_key_after_a_comment(text, at));
    if let Some(line) = at.filter(|_| is_about_a_key).and_then(|at| without_a_colon(text, at)) {
        return invalid("this line lacks the `: ` after its key", place(Some(line.start), line.content.len()))
            .help("write `key: value`, with a space after the colon; text that runs on must be indented further");
    }
    invalid(&cause, place(at, 1))
        .help("check the indentation (spaces, not tabs) and brackets, and quote text that holds `: ` or ` #`")
}

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

/// The parser may name the value before the tab, so the search goes on from its line.
fn indenting_tab(text: &str, at: usize) -> Option<usize> {
    let mut start = line_start(text, at);
    text[start..].split_inclusive('\n').find_map(|line| {
        let body = line.trim_start();
        let tab = line[..line.len() - body.len()].find('\t').filter(|_| !body.is_empty()).map(|tab| start + tab);
        start += line.len();
        tab
    })
}

/// A line without its indentation, dash and comment.
#[derive(Clone, Copy)]
struct BareLine<'a> {
    start: usize,
    content: &'a str,
    is_item: bool,
}

impl<'a> BareLine<'a> {
    fn at(text: &'a str, start: usize) -> BareLine<'a> {
        let whole = text[start..].lines().next().unwrap_or_default();
        let body = whole.trim_start().trim_start_matches("- ").trim_start();
        let content = if body.starts_with('#') { "" } else { body.split(" #").next().unwrap_or(body).trim_end() };
        BareLine { start: start + whole.len() - body.len(), content, is_item: whole.trim_start().starts_with("- ") }
    }

    fn has_key(self) -> bool {
        let before_brackets = self.content.split(['{', '[']).next().unwrap_or_default();
        before_brackets.is_empty() || before_brackets.contains(": ") || before_brackets.ends_with(':')
    }
}

/// A comment ends text that runs on, so the parser has no fault to find with that text.
fn is_key_after_a_comment(text: &str, at: usize) -> bool {
    let start = line_start(text, at);
    let above = text[..start].lines().map(str::trim).rfind(|line| !line.is_empty());
    above.is_some_and(|line| line.starts_with('#')) && BareLine::at(text, start).has_key()
}

/// A first key without its colon is taken for text that runs on, and the parser stops only at the next key.
fn without_a_colon(text: &str, at: usize) -> Option<BareLine<'_>> {
    let stop = line_start(text, at);
    let own = BareLine::at(text, stop);
    if !own.has_key() {
        return Some(own);
    } else if text.get(own.start..at).is_none_or(|before| before.contains(": ")) {
        return None;
    }
    let starts = std::iter::successors(Some(stop), |&start| Some(line_start(text, start.checked_sub(1)?))).skip(1);
    let mut first = None;
    for line in starts.map(|start| BareLine::at(text, start)).filter(|line| !matches!(line.content, "" | "---")) {
        if line.has_key() {
            return first.filter(|_| line.content.ends_with(':'));
        } else if line.is_item {
            return Some(line);
        }
        first = Some(line);
    }
    first
}
