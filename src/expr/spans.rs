//! The place in the spec's file of each part of a formula.

use crate::document::Word;
use crate::source::Span;

pub struct Spans {
    whole: Span,
    /// Bytes of the formula, each with its place in the file. Those between follow on. Empty if none is known.
    marks: Vec<(usize, u32)>,
}

impl Spans {
    /// `as_written` is the file's text under the formula's span: with its quotes, folds and escapes.
    pub fn new(formula: &Word, as_written: &str) -> Spans {
        let header = if as_written.starts_with(['>', '|']) { as_written.find('\n').unwrap_or(0) } else { 0 };
        let (mut marks, mut index, mut from) = (Vec::new(), 0, header);
        while let Some(character) = formula[index..].chars().next() {
            if character.is_whitespace() {
                index += character.len_utf8();
                continue;
            }
            let Some(skipped) = as_written[from..].find(character) else {
                return Spans { whole: formula.span, marks: Vec::new() };
            };
            from += skipped;
            marks.push((index, formula.span.start + from as u32));
            let alike = formula[index..].bytes().zip(as_written[from..].bytes()).take_while(|(a, b)| a == b).count();
            let alike = formula.floor_char_boundary(index + alike) - index;
            (index, from) = (index + alike, from + alike);
        }
        Spans { whole: formula.span, marks }
    }

    pub fn of(&self, start: usize, end: usize) -> Span {
        let in_file = |byte: usize| {
            let (mark, place) = self.marks[..self.marks.partition_point(|(mark, _)| *mark <= byte)].last()?;
            Some((place + (byte - mark) as u32).min(self.whole.end.saturating_sub(1)))
        };
        match (in_file(start), in_file(end.saturating_sub(1))) {
            (Some(start), Some(last)) => Span { start, end: last + 1, ..self.whole },
            _ => self.whole,
        }
    }
}
