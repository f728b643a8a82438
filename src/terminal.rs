//! Colour, wrapping and aligned columns for a terminal.

use std::sync::OnceLock;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::source::printable;

/// Prose is wrapped to this, however wide the terminal is.
const PROSE_WIDTH: usize = 110;
const LEAST_COLUMNS: usize = 20;
/// A column of words is not wrapped to less.
const LEAST_CELL: usize = 18;
const GUTTER: usize = 2;

/// The command line sets it, if it is known. The library never does.
static COLUMNS: OnceLock<usize> = OnceLock::new();

pub fn set_columns(columns: usize) {
    COLUMNS.get_or_init(|| columns.max(LEAST_COLUMNS));
}

/// The width to which prose is wrapped.
pub fn prose_width() -> usize {
    COLUMNS.get().map_or(PROSE_WIDTH, |columns| PROSE_WIDTH.min(*columns))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Strong,
    Faint,
    Good,
    Doubtful,
    Bad,
}

/// Text being put together for a terminal. Whatever goes in is made printable, and no line is wider than the terminal.
#[derive(Debug)]
pub struct Screen {
    out: String,
    line: Vec<(char, Tone)>,
    colour: bool,
    room: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: String,
    pub tone: Tone,
    pub is_right_aligned: bool,
}

impl Cell {
    pub fn left(text: impl Into<String>) -> Cell {
        Cell { text: text.into(), ..Cell::default() }
    }

    pub fn right(text: impl Into<String>) -> Cell {
        Cell { is_right_aligned: true, ..Cell::left(text) }
    }

    pub fn toned(self, tone: Tone) -> Cell {
        Cell { tone, ..self }
    }
}

impl Screen {
    pub fn new(colour: bool) -> Screen {
        Screen::at_most(usize::MAX, colour)
    }

    /// With this width if the terminal's is not known.
    pub fn at_most(columns: usize, colour: bool) -> Screen {
        Screen { out: String::new(), line: Vec::new(), colour, room: COLUMNS.get().copied().unwrap_or(columns) }
    }

    pub fn put(&mut self, tone: Tone, text: &str) -> &mut Screen {
        self.line.extend(printable(text).chars().map(|character| (character, tone)));
        self
    }

    pub fn plain(&mut self, text: &str) -> &mut Screen {
        self.put(Tone::Plain, text)
    }

    /// What does not fit goes on under the line's own margin, a little further in.
    pub fn end_line(&mut self) {
        let margin = self.line.iter().take_while(|(character, _)| " │├└─".contains(*character)).count();
        self.end_line_under(margin + 2, self.room);
    }

    /// The same as prose, going on at this column.
    pub fn end_prose(&mut self, indent: usize) {
        self.end_line_under(indent, prose_width());
    }

    fn end_line_under(&mut self, indent: usize, room: usize) {
        let line = std::mem::take(&mut self.line);
        let stem = |index: usize| match line.get(index) {
            Some(&('│' | '├', tone)) => ('│', tone),
            _ => (' ', Tone::Plain),
        };
        let margin: Vec<(char, Tone)> = (0..indent.min(room / 2)).map(stem).collect();
        let (mut rest, mut before) = (trimmed(&line), &margin[..0]);
        loop {
            let fits = fitting(rest.iter().map(|(character, _)| *character), room - before.len());
            let least = if before.is_empty() { margin.len() } else { 0 };
            let space = || (least + 1..=fits).rev().find(|&index| rest[index].0 == ' ');
            let end = if fits == rest.len() { fits } else { space().unwrap_or(fits) };
            self.write(before);
            self.write(trimmed(&rest[..end]));
            self.out.push('\n');
            rest = &rest[end + rest[end..].iter().take_while(|(character, _)| *character == ' ').count()..];
            before = &margin;
            if rest.is_empty() {
                return;
            }
        }
    }

    fn write(&mut self, text: &[(char, Tone)]) {
        for piece in text.chunk_by(|one, next| one.1 == next.1) {
            let code = match piece[0].1 {
                _ if !self.colour => "",
                Tone::Plain => "",
                Tone::Strong => "\x1b[1m",
                Tone::Faint => "\x1b[2m",
                Tone::Good => "\x1b[1;32m",
                Tone::Doubtful => "\x1b[1;33m",
                Tone::Bad => "\x1b[1;31m",
            };
            self.out.push_str(code);
            self.out.extend(piece.iter().map(|(character, _)| character));
            self.out.push_str(if code.is_empty() { "" } else { "\x1b[0m" });
        }
    }

    /// One empty line, unless there is one already.
    pub fn gap(&mut self) {
        if !self.out.is_empty() && !self.out.ends_with("\n\n") {
            self.out.push('\n');
        }
    }

    pub fn heading(&mut self, text: &str) {
        self.gap();
        self.put(Tone::Strong, text).end_line();
    }

    /// Wrapped, with later lines indented a little further.
    pub fn paragraph(&mut self, indent: usize, tone: Tone, text: &str) {
        for (index, line) in wrapped(text, prose_width().saturating_sub(indent + 2)).iter().enumerate() {
            self.plain(&" ".repeat(if index == 0 { indent } else { indent + 2 })).put(tone, line).end_line();
        }
    }

    /// Too wide a table has its words wrapped. If that is not enough, its last columns go on below, beside the first again.
    pub fn table(&mut self, indent: usize, rows: &[Vec<Cell>]) {
        let cells = |column: usize| rows.iter().filter_map(move |row| row.get(column));
        let widest = |column: usize| cells(column).map(|cell| printable(&cell.text).width()).max().unwrap_or(0);
        let count = rows.iter().map(Vec::len).max().unwrap_or(0);
        let column = |index: usize| {
            let (width, is_words) = (widest(index), !cells(index).any(|cell| cell.is_right_aligned));
            let least = width.min(if is_words { LEAST_CELL } else { self.room / 3 });
            Column { index, width, least, is_words }
        };
        let columns: Vec<Column> = (0..count).map(column).filter(|column| column.width > 0).collect();
        let room = self.room.saturating_sub(indent).saturating_add(GUTTER);
        let least = |columns: &[Column]| columns.iter().map(|column| column.least + GUTTER).sum::<usize>();
        let labels = columns.iter().take_while(|column| column.is_words).count().min(2);
        let (labels, mut rest) = columns.split_at(labels.min(columns.len().saturating_sub(1)));
        while !rest.is_empty() {
            let taken =
                (2..=rest.len()).take_while(|&end| least(labels) + least(&rest[..end]) <= room).last().unwrap_or(1);
            let mut part = [labels, &rest[..taken]].concat();
            let mut excess = part.iter().map(|column| column.width + GUTTER).sum::<usize>().saturating_sub(room);
            while excess > 0 {
                let Some(column) = part.iter_mut().max_by_key(|column| (column.width > column.least, column.width))
                else {
                    break;
                };
                column.width = column.width.saturating_sub(1).max(1);
                excess -= 1;
            }
            rows.iter().for_each(|row| self.row(indent, row, &part));
            rest = &rest[taken..];
            if !rest.is_empty() {
                self.gap();
            }
        }
    }

    fn row(&mut self, indent: usize, row: &[Cell], columns: &[Column]) {
        let cells: Vec<_> = columns.iter().filter_map(|column| Some((row.get(column.index)?, column.width))).collect();
        let lines: Vec<Vec<String>> =
            cells.iter().map(|(cell, width)| within(&printable(&cell.text), *width)).collect();
        for line in 0..lines.iter().map(Vec::len).max().unwrap_or(1) {
            self.plain(&" ".repeat(indent));
            for ((cell, width), lines) in cells.iter().zip(&lines) {
                let text = lines.get(line).map_or("", String::as_str);
                let padding = " ".repeat(width.saturating_sub(text.width()));
                let (before, after) = if cell.is_right_aligned { (&*padding, "") } else { ("", &*padding) };
                self.plain(before).put(cell.tone, text).plain(after).plain(&" ".repeat(GUTTER));
            }
            self.end_line();
        }
    }

    pub fn finish(mut self) -> String {
        let rest = std::mem::take(&mut self.line);
        self.write(&rest);
        self.out
    }
}

#[derive(Clone, Copy)]
struct Column {
    index: usize,
    width: usize,
    least: usize,
    is_words: bool,
}

fn trimmed(line: &[(char, Tone)]) -> &[(char, Tone)] {
    &line[..line.iter().rposition(|(character, _)| *character != ' ').map_or(0, |last| last + 1)]
}

/// How many of the characters fit; at least one, if there is one.
fn fitting(characters: impl Iterator<Item = char>, room: usize) -> usize {
    let mut used = 0;
    let fits = |&(index, character): &(usize, char)| {
        used += character.width().unwrap_or(0);
        used <= room || index == 0
    };
    characters.enumerate().take_while(fits).count()
}

/// A cell's lines, which keep its margin. A word that is too long is cut.
fn within(text: &str, width: usize) -> Vec<String> {
    if text.width() <= width {
        return vec![text.to_string()];
    }
    let margin = (text.len() - text.trim_start_matches(' ').len()).min(width / 2);
    let hang = (margin + 2 * usize::from(margin > 0)).min(width / 2);
    let mut lines = Vec::new();
    for line in wrapped(text, width - hang) {
        let mut rest = &line[..];
        while !rest.is_empty() {
            let end = rest.char_indices().nth(fitting(rest.chars(), width - hang)).map_or(rest.len(), |(end, _)| end);
            lines.push(" ".repeat(if lines.is_empty() { margin } else { hang }) + &rest[..end]);
            rest = &rest[end..];
        }
    }
    lines
}

/// Lines of at most that width, unless a word is longer.
pub fn wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= width => line.extend([" ", word]),
            _ => lines.push(word.to_string()),
        }
    }
    lines
}
