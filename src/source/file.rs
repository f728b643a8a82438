//! Named texts and sheets, and places in them.

use std::fmt;
use std::sync::{Arc, OnceLock};

/// In bytes.
const BLOCK: usize = 1024;

/// Bytes of a text, or one cell of a sheet (`start` is then its row and `end` its column, from 0).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: u32,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// Of something that no file holds.
    pub const NOWHERE: Span = Span::whole(u32::MAX);

    pub fn new(file: u32, start: usize, end: usize) -> Span {
        Span { file, start: start as u32, end: end as u32 }
    }

    /// A file, and no place in it.
    pub const fn whole(file: u32) -> Span {
        Span { file, start: u32::MAX, end: u32::MAX }
    }

    pub fn to(self, last: Span) -> Span {
        Span { end: last.end.max(self.end), ..self }
    }
}

#[derive(Debug)]
pub struct Source {
    pub name: String,
    /// For a bundled spec, its YAML events as they were recorded at build time.
    pub recording: Option<&'static [u8]>,
    content: Content,
}

#[derive(Debug)]
enum Content {
    Text {
        text: String,
        first_line: usize,
        line_starts: OnceLock<Vec<u32>>,
        /// The characters before each block, so that a column of a long line is not counted from its start.
        characters: OnceLock<Vec<u32>>,
    },
    /// A sheet of a workbook, or with no name a delimited file.
    Sheet(Option<String>),
}

impl Source {
    pub fn text(name: impl Into<String>, text: String) -> Source {
        Source::excerpt(name, text, 1)
    }

    /// A text that starts on a later line of its file.
    pub fn excerpt(name: impl Into<String>, text: String, first_line: usize) -> Source {
        Source {
            name: name.into(),
            recording: None,
            content: Content::Text { text, first_line, line_starts: OnceLock::new(), characters: OnceLock::new() },
        }
    }

    pub fn sheet(file: impl Into<String>, sheet: Option<String>) -> Source {
        Source { name: file.into(), recording: None, content: Content::Sheet(sheet) }
    }

    /// Empty for a sheet.
    pub fn contents(&self) -> &str {
        match &self.content {
            Content::Text { text, .. } => text,
            Content::Sheet(_) => "",
        }
    }

    fn characters_in(&self, bytes: std::ops::Range<usize>) -> usize {
        let Content::Text { text, characters, .. } = &self.content else { return 0 };
        let count = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count();
        if bytes.len() <= BLOCK {
            return count(&text.as_bytes()[bytes]);
        }
        let blocks = characters.get_or_init(|| {
            let sums = text.as_bytes().chunks(BLOCK).scan(0, |sum, block| {
                *sum += count(block) as u32;
                Some(*sum)
            });
            std::iter::once(0).chain(sums).collect()
        });
        let before = |end: usize| blocks[end / BLOCK] as usize + count(&text.as_bytes()[end - end % BLOCK..end]);
        before(bytes.end) - before(bytes.start)
    }

    /// The number of the line that holds a byte, and where that line starts.
    pub(super) fn line_of(&self, offset: u32) -> Option<(usize, usize)> {
        let Content::Text { text, first_line, line_starts, .. } = &self.content else { return None };
        text.get(..offset as usize)?;
        let starts = line_starts.get_or_init(|| {
            std::iter::once(0).chain(text.match_indices('\n').map(|(index, _)| index as u32 + 1)).collect()
        });
        let index = starts.partition_point(|&start| start <= offset) - 1;
        Some((first_line + index, starts[index] as usize))
    }
}

/// The files that spans refer to by number.
#[derive(Clone, Debug, Default)]
pub struct Sources(Vec<Arc<Source>>);

impl Sources {
    pub fn add(&mut self, source: impl Into<Arc<Source>>) -> u32 {
        self.0.push(source.into());
        self.0.len() as u32 - 1
    }

    pub fn get(&self, file: u32) -> Option<&Arc<Source>> {
        self.0.get(file as usize)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Arc<Source>> {
        self.0.iter()
    }

    /// The text under a span; empty in a sheet.
    pub fn slice(&self, span: Span) -> &str {
        self.get(span.file)
            .and_then(|source| source.contents().get(span.start as usize..span.end as usize))
            .unwrap_or("")
    }

    pub fn locate(&self, span: Span) -> Option<Location> {
        let source = self.get(span.file)?;
        let mut location = Location { file: source.name.clone(), sheet: None, cell: None, line: None, column: None };
        match &source.content {
            Content::Sheet(sheet) => {
                location.sheet.clone_from(sheet);
                if span != Span::whole(span.file) {
                    location.cell = Some(cell_address(span.start as usize, span.end as usize));
                    (location.line, location.column) = (Some(span.start as usize + 1), Some(span.end as usize + 1));
                }
            }
            Content::Text { first_line, .. } => match source.line_of(span.start) {
                Some((line, start)) => {
                    location.line = Some(line);
                    location.column = Some(source.characters_in(start..span.start as usize) + 1);
                }
                None => location.line = Some(*first_line).filter(|&line| line > 1),
            },
        }
        Some(location)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, schemars::JsonSchema)]
pub struct Location {
    pub file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
    pub line: Option<usize>,
    pub column: Option<usize>,
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.file)?;
        if let Some(sheet) = &self.sheet {
            write!(out, ", sheet {sheet}")?;
        }
        match (&self.cell, self.line) {
            (Some(cell), _) => write!(out, ", cell {cell}"),
            (None, Some(line)) => write!(out, ":{line}"),
            (None, None) => Ok(()),
        }
    }
}

/// `B3` for row 2 and column 1.
pub fn cell_address(row: usize, column: usize) -> String {
    let mut letters = String::new();
    let mut rest = column + 1;
    while rest > 0 {
        letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    format!("{letters}{}", row + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_column_far_along_a_line_counts_characters() {
        let mut sources = Sources::default();
        let file = sources.add(Source::text("long", format!("é\n{}", "µg".repeat(2047))));
        for pairs in [0, 1, 341, 342, 682, 1023, 2047] {
            let location = sources.locate(Span::new(file, 3 + 3 * pairs, 3 + 3 * pairs));
            assert_eq!(location.map(|at| (at.line, at.column)), Some((Some(2), Some(2 * pairs + 1))));
        }
    }
}
