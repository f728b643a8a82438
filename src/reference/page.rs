//! A document that is put together once, and written for a terminal or as Markdown.

#[cfg(feature = "server")]
mod html;

use unicode_width::UnicodeWidthStr;

use crate::source::printable;
use crate::terminal::{Cell, Screen, Tone, prose_width, wrapped};

#[derive(Clone, Debug)]
enum Piece {
    Text(String),
    Code(String),
    Strong(String),
    /// Code in Markdown, and bare on a terminal.
    Formula(String),
}

/// Running text. Whatever goes in stays text in either format.
#[derive(Clone, Debug, Default)]
pub struct RichText(Vec<Piece>);

pub fn text(words: impl Into<String>) -> RichText {
    RichText::default().text(words)
}

pub fn formula(words: impl Into<String>) -> RichText {
    RichText::default().formula(words)
}

impl RichText {
    fn with(mut self, piece: fn(String) -> Piece, words: String) -> RichText {
        self.0.extend((!words.is_empty()).then(|| piece(printable(&words).into_owned())));
        self
    }

    pub fn text(self, words: impl Into<String>) -> RichText {
        self.with(Piece::Text, words.into())
    }

    pub fn code(self, words: impl Into<String>) -> RichText {
        self.with(Piece::Code, words.into())
    }

    pub fn strong(self, words: impl Into<String>) -> RichText {
        self.with(Piece::Strong, words.into())
    }

    pub fn formula(self, words: impl Into<String>) -> RichText {
        self.with(Piece::Formula, words.into())
    }

    /// With the separator between the two, unless either is empty.
    pub fn then(self, separator: &str, other: RichText) -> RichText {
        let mut line = if self.is_empty() || other.is_empty() { self } else { self.text(separator) };
        line.0.extend(other.0);
        line
    }

    pub fn joined(lines: impl IntoIterator<Item = RichText>, separator: &str) -> RichText {
        lines.into_iter().fold(RichText::default(), |so_far, line| so_far.then(separator, line))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn plain(&self) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Code(words) => format!("`{words}`"),
            Piece::Text(words) | Piece::Strong(words) | Piece::Formula(words) => words.clone(),
        };
        self.0.iter().map(piece).collect()
    }

    fn markdown(&self, in_table: bool) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Text(words) => escaped(words),
            Piece::Strong(words) => format!("**{}**", escaped(words.trim())),
            Piece::Code(words) | Piece::Formula(words) if in_table => code_span(&words.replace('|', "\\|")),
            Piece::Code(words) | Piece::Formula(words) => code_span(words),
        };
        let line: String = self.0.iter().map(piece).collect();
        if in_table { line } else { without_block_mark(line.trim_start()) }
    }
}

fn escaped(words: &str) -> String {
    let characters: Vec<char> = words.chars().collect();
    let in_word =
        |index: Option<usize>| index.and_then(|index| characters.get(index)).is_some_and(|one| one.is_alphanumeric());
    let mut out = String::new();
    for (index, &character) in characters.iter().enumerate() {
        let is_inert = character == '_' && in_word(index.checked_sub(1)) && in_word(Some(index + 1));
        if "\\`*_[]<>|&#~$".contains(character) && !is_inert {
            out.push('\\');
        }
        out.push(character);
    }
    out
}

fn code_span(words: &str) -> String {
    let longest = words.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let (fence, pad) = ("`".repeat(longest + 1), if longest > 0 { " " } else { "" });
    format!("{fence}{pad}{words}{pad}{fence}")
}

/// A line must not start a list, a rule or a heading of its own.
fn without_block_mark(line: &str) -> String {
    let (digits, rest) = line.split_at(line.find(|character: char| !character.is_ascii_digit()).unwrap_or(0));
    let is_mark = match digits {
        "" => rest.starts_with(['-', '+', '=']),
        _ => rest.starts_with(['.', ')']) && rest[1..].chars().next().is_none_or(char::is_whitespace),
    };
    if is_mark { format!("{digits}\\{rest}") } else { line.to_string() }
}

/// An item of a list, with lines of detail below it.
#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// What a terminal shows in place of a bullet.
    pub mark: Option<(char, Tone)>,
    pub head: RichText,
    pub cite: String,
    pub lines: Vec<RichText>,
}

#[derive(Clone, Debug)]
pub enum Block {
    /// The level is from 1.
    Heading(usize, String),
    Paragraph(RichText),
    Entry(Entry),
    /// A column that is empty throughout is left out.
    Table(Vec<&'static str>, Vec<Vec<RichText>>),
    /// Detail that Markdown folds away under a label, and a terminal leaves out.
    Folded(&'static str, Vec<Block>),
}

#[derive(Debug, Default)]
pub struct Page(pub Vec<Block>);

/// The column at which a terminal shows citations.
const CITE_COLUMN: usize = 59;
/// Columns read so much better than paragraphs that a table may be wider than prose.
const TABLE_WIDTH: usize = 140;

impl Page {
    pub fn heading(&mut self, level: usize, words: impl Into<String>) {
        self.0.push(Block::Heading(level, words.into()));
    }

    pub fn paragraph(&mut self, line: RichText) {
        self.0.extend((!line.is_empty()).then_some(Block::Paragraph(line)));
    }

    pub fn entry(&mut self, mut entry: Entry) {
        entry.lines.retain(|line| !line.is_empty());
        self.0.push(Block::Entry(entry));
    }

    /// An entry of one line.
    pub fn item(&mut self, head: RichText) {
        self.entry(Entry { head, ..Entry::default() });
    }

    pub fn table(&mut self, header: &[&'static str], mut rows: Vec<Vec<RichText>>) {
        let is_used = |column: usize| rows.iter().any(|row| row.get(column).is_some_and(|cell| !cell.is_empty()));
        let used: Vec<bool> = (0..header.len()).map(is_used).collect();
        let mut header = header.to_vec();
        keep(&mut header, &used);
        rows.iter_mut().for_each(|row| keep(row, &used));
        self.0.extend((!rows.is_empty()).then_some(Block::Table(header, rows)));
    }

    pub fn to_text(&self, colour: bool) -> String {
        let mut screen = Screen::new(colour);
        let mut follows_heading = false;
        for block in &self.0 {
            match block {
                Block::Heading(_, words) => screen.heading(words),
                Block::Paragraph(line) => {
                    wrapped(&line.plain(), prose_width()).iter().for_each(|line| screen.plain(line).end_line())
                }
                Block::Entry(entry) => entry_as_text(&mut screen, entry),
                Block::Table(header, rows) => {
                    if !follows_heading {
                        screen.gap();
                    }
                    table_as_text(&mut screen, header, rows);
                    screen.gap();
                }
                Block::Folded(..) => {}
            }
            follows_heading = matches!(block, Block::Heading(..));
        }
        screen.finish().trim_end().to_string() + "\n"
    }

    pub fn to_markdown(&self) -> String {
        markdown(&self.0)
    }
}

fn keep<T>(cells: &mut Vec<T>, used: &[bool]) {
    let mut used = used.iter();
    cells.retain(|_| used.next() == Some(&true));
}

fn entry_as_text(screen: &mut Screen, entry: &Entry) {
    let ((mark, tone), head) = (entry.mark.unwrap_or((' ', Tone::Plain)), entry.head.plain());
    let padding = CITE_COLUMN.saturating_sub(head.width() + 2).max(2);
    if 2 + head.width() + if entry.cite.is_empty() { 0 } else { padding + entry.cite.width() } <= prose_width() {
        screen.put(tone, &format!("{mark} ")).plain(&head).plain(&" ".repeat(padding));
        screen.put(Tone::Faint, &entry.cite).end_line();
    } else {
        screen.paragraph(if mark == ' ' { 2 } else { 0 }, Tone::Plain, &format!("{mark} {head}"));
        screen.paragraph(4, Tone::Faint, &entry.cite);
    }
    entry.lines.iter().for_each(|line| screen.paragraph(4, Tone::Plain, &line.plain()));
}

/// In columns, or if those would be too wide, each row as a paragraph.
fn table_as_text(screen: &mut Screen, header: &[&str], rows: &[Vec<RichText>]) {
    let mut cells = vec![header.iter().map(|title| Cell::left(*title).toned(Tone::Faint)).collect::<Vec<_>>()];
    cells.extend(rows.iter().map(|row| row.iter().map(|cell| Cell::left(cell.plain())).collect()));
    let width = |column: usize| cells.iter().filter_map(|row| row.get(column)).map(|cell| cell.text.width()).max();
    if (0..header.len()).filter_map(width).map(|width| width + 2).sum::<usize>() <= TABLE_WIDTH {
        return screen.table(2, &cells);
    }
    for row in &cells[1..] {
        let filled = |columns: std::ops::Range<usize>| {
            header.iter().zip(row).take(columns.end).skip(columns.start).filter(|(_, cell)| !cell.text.is_empty())
        };
        let subject: Vec<&str> = filled(0..2).map(|(_, cell)| cell.text.as_str()).collect();
        let facts = filled(2..header.len()).map(|(title, cell)| format!("{}: {}", title.to_lowercase(), cell.text));
        screen.paragraph(2, Tone::Plain, &subject.join(" · "));
        screen.paragraph(6, Tone::Plain, &facts.collect::<Vec<_>>().join(" · "));
    }
}

fn markdown(blocks: &[Block]) -> String {
    let mut out = String::new();
    for (index, block) in blocks.iter().enumerate() {
        let continues_list = index > 0 && matches!(blocks[index - 1..=index], [Block::Entry(_), Block::Entry(_)]);
        if index > 0 && !continues_list {
            out.push('\n');
        }
        out += &match block {
            Block::Heading(level, words) => format!("{} {}\n", "#".repeat(*level), escaped(&printable(words))),
            Block::Paragraph(line) => line.markdown(false) + "\n",
            Block::Entry(entry) => {
                let head = entry.head.clone().then(" · ", text(&entry.cite)).markdown(false);
                let lines: String = entry.lines.iter().map(|line| format!("  - {}\n", line.markdown(false))).collect();
                format!("- {head}\n{lines}")
            }
            Block::Table(header, rows) => {
                let row = |row: &Vec<RichText>| {
                    format!("| {} |\n", row.iter().map(|cell| cell.markdown(true)).collect::<Vec<_>>().join(" | "))
                };
                let rows: String = rows.iter().map(row).collect();
                format!("| {} |\n|{}\n{rows}", header.join(" | "), "---|".repeat(header.len()))
            }
            Block::Folded(label, blocks) => {
                format!("<details>\n<summary>{label}</summary>\n\n{}\n</details>\n", markdown(blocks))
            }
        };
    }
    out
}
