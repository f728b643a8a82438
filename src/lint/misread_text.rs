//! Text that YAML or a formula's grammar reads otherwise than its writer does.

use crate::document::{Content, Node, Word, parse_yaml_source};
use crate::expr::{ON_TOLERANCE, split_numbers};
use crate::source::{Code, Problem, Span, quoted};
use crate::spec::Spec;

/// The keys that may hold a formula.
pub(super) const FORMULAS: [&str; 8] = ["formula", "when", "require", "mass", "cap", "blank", "default", "by"];
/// The keys whose text is for people, however short. Under any other, that takes a few words.
const PROSE: [&str; 9] = ["title", "name", "note", "action", "cite", "source", "choices", "aliases", "message"];

pub(super) fn misread_text(spec: &Spec) -> Vec<Problem> {
    let mut problems = Vec::new();
    for (file, source) in (0..).zip(spec.sources.iter()).filter(|&(file, _)| spec.is_own_file(file)) {
        if let Ok(root) = parse_yaml_source(source, file) {
            visit("", &root, source.contents(), &mut problems);
        }
    }
    problems
}

fn visit(key: &str, node: &Node, file: &str, problems: &mut Vec<Problem>) {
    let Span { start, end, .. } = node.span;
    let (Some(as_written), Some(after)) = (file.get(start as usize..end as usize), file.get(end as usize..)) else {
        return;
    };
    match &node.content {
        Content::List(items) => items.iter().for_each(|item| visit(key, item, file, problems)),
        Content::Map(entries) => {
            for entry in entries.iter() {
                let as_written = file.get(entry.key.span.start as usize..entry.key.span.end as usize);
                problems.extend(as_written.and_then(|key| in_curly_quotes(key, entry.key.span)));
                visit(&entry.key, &entry.value, file, problems);
            }
        }
        // It has the place of its key.
        Content::Null if PROSE.contains(&key) => {
            problems.extend(after.strip_prefix(':').and_then(|after| cut_short(node, after)))
        }
        Content::Null => {}
        Content::Text(text) if FORMULAS.contains(&key) => {
            problems.extend(split_numbers(&Word::new(text.clone(), node.span), as_written));
            problems.extend(plus_or_minus(text, node.span));
        }
        Content::Text(_) if as_written.starts_with(['"', '\'', '>', '|']) => {}
        Content::Text(text) => {
            let is_prose = PROSE.contains(&key) || text.split_whitespace().count() > 2;
            problems.extend(cut_short(node, after).filter(|_| is_prose));
            problems.extend(in_curly_quotes(text, node.span));
        }
    }
}

/// A comment that reads as "number": `#1`, `# 3`, `#A`, `# of`. One that is set off as comments are is left alone.
fn cut_short(node: &Node, after: &str) -> Option<Problem> {
    let lost = after.lines().next()?.strip_prefix(' ')?.trim_end();
    let comment = lost.strip_prefix('#')?;
    let is_number_sign = match comment.strip_prefix(' ') {
        Some(words) => words.starts_with(|first: char| first.is_ascii_digit()) || words.starts_with("of "),
        None => true,
    };
    let message = format!("{} is a comment, and no part of the text", quoted(lost));
    let problem = Problem::new(Code::LikelySlip, message, node.span);
    is_number_sign
        .then(|| problem.help("put the whole text in quotes; if a comment is meant, put two spaces before it"))
}

fn plus_or_minus(formula: &str, span: Span) -> Option<Problem> {
    let mut unquoted = formula.split(['"', '\'']).step_by(2);
    let problem = Problem::new(Code::LikelySlip, "`+-` only subtracts, and is no tolerance", span);
    unquoted.any(|part| part.contains("+-")).then(|| problem.help(ON_TOLERANCE))
}

/// Around the whole text, or never closed, as when a comma between brackets has ended it.
fn in_curly_quotes(text: &str, span: Span) -> Option<Problem> {
    const CLOSING: [char; 6] = ['”', '“', '’', '‘', '»', '"'];
    let rest = text.strip_prefix(['“', '”', '„', '‘', '’', '«'])?;
    let is_whole = rest.strip_suffix(CLOSING).is_some_and(|inside| !inside.contains(['“', '”', '‘', '»']));
    let problem = Problem::new(Code::LikelySlip, "curly quotes do not quote a text, but become part of it", span);
    (is_whole || !rest.contains(CLOSING) && !text.starts_with('’'))
        .then(|| problem.help("write straight quotes, `\"`, or none"))
}
