//! Delimited files and workbooks as sparse grids whose cells know their places.

mod delimited;
mod display;
mod numbers;
mod ods;
mod workbook;
mod xls;
mod xlsx;
mod xml;

use compact_str::CompactString;

pub use delimited::{DELIMITERS, escaped};
pub use numbers::{Marks, is_quantity, pieces};

use crate::source::{Code, Error, Problem, Sources, Span, cell_address, decode, listed, printable, quoted};

/// Filled cells in one file.
const MAX_CELLS: usize = 500_000;
/// The parts of a workbook once unpacked, and likewise the text of its cells.
const MAX_UNPACKED_BYTES: usize = 64 << 20;
pub const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const NAMED_IN_A_NOTICE: usize = 8;
const QUOTES: &str = "the titles and notes say";
const MOST_QUOTES: usize = 40;
const LONGEST_QUOTE: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Text,
    /// A workbook's own number, so its point is a decimal point.
    Number,
    /// A workbook's own date or time.
    Date,
    /// It has no value, and its text says why.
    Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    Shown,
    /// Its row or column is hidden.
    Hidden,
    /// Its format shows a dash or nothing in place of its number.
    Masked,
}

#[derive(Clone, Debug)]
pub struct Cell {
    /// Never empty.
    pub text: CompactString,
    pub kind: Kind,
    pub sight: Sight,
    pub column: u32,
    /// A copy has the place of its original.
    pub span: Span,
    /// It repeats the first cell of a merged range.
    pub is_copy: bool,
}

#[derive(Debug)]
pub struct Row {
    /// From 0.
    pub number: u32,
    /// From left to right. There is at least one.
    pub cells: Vec<Cell>,
    /// In a file split at commas, the fields of its line; otherwise 0.
    fields: usize,
}

#[derive(Debug)]
pub struct Sheet {
    pub name: Option<String>,
    pub file: u32,
    pub is_hidden: bool,
    /// It has comments, drawings or conditional formats, which a person sees and the reader does not.
    pub has_unseen: bool,
    pub rows: Vec<Row>,
}

/// A zip archive, or the container of Excel's old and of its encrypted files.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(workbook::COMPOUND_FILE)
}

/// The sheets that hold anything. Each becomes one of `sources`.
pub fn read(name: &str, bytes: &[u8], sources: &mut Sources) -> Result<Vec<Sheet>, Error> {
    let mut sheets = match is_workbook(bytes) {
        true => workbook::read(name, bytes, sources)?,
        false => vec![delimited::read(name, &decode(name, bytes)?, sources)?],
    };
    sheets.retain(|sheet| !sheet.rows.is_empty());
    Ok(sheets)
}

fn too_many_cells(name: &str) -> Error {
    Error::in_file(Code::LimitExceeded, name, format!("the file holds more than the limit of {MAX_CELLS} filled cells"))
}

impl Cell {
    pub fn new(text: &str, kind: Kind, span: Span) -> Option<Cell> {
        let is_stray = |character: char| character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}');
        let text = delimited::unescaped(text.trim_matches(is_stray));
        (!text.is_empty()).then(|| Cell {
            text: text.into(),
            kind,
            sight: Sight::Shown,
            column: span.end,
            span,
            is_copy: false,
        })
    }

    /// Some of its text, as a cell in the same place.
    pub fn part(&self, text: &str) -> Option<Cell> {
        Cell::new(text, Kind::Text, self.span)
    }

    /// Its text, unless it has no value.
    pub fn value(&self) -> Result<&str, Problem> {
        match self.kind {
            Kind::Fault => Err(Problem::new(Code::BadNumber, self.text.as_str(), self.span)
                .help("mend or recalculate it in a spreadsheet program and save the workbook, or type the value")),
            _ => Ok(&self.text),
        }
    }

    /// Its text as a name or id, which a number's format must not pad: run `1`, not `1.00`.
    pub fn label(&self) -> Result<&str, Problem> {
        let is_padded = self.kind == Kind::Number && self.text.contains('.') && !self.text.contains('E');
        self.value().map(|text| if is_padded { text.trim_end_matches('0').trim_end_matches('.') } else { text })
    }

    /// Its text where a number belongs.
    pub fn figure(&self) -> Result<&str, Problem> {
        if self.kind == Kind::Date {
            let message = format!("a number belongs here, but the cell holds the date or time {}", quoted(&self.text));
            return Err(Problem::new(Code::BadNumber, message, self.span)
                .help("give the cell the format General, and type the number again"));
        }
        self.value()
    }

    pub fn address(&self) -> String {
        address(self.span)
    }
}

/// Of the cell at that place, such as `B3`.
pub fn address(span: Span) -> String {
    cell_address(span.start as usize, span.end as usize)
}

impl Row {
    pub fn get(&self, column: u32) -> Option<&Cell> {
        self.cells.binary_search_by_key(&column, |cell| cell.column).ok().map(|index| &self.cells[index])
    }

    pub fn originals(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_copy)
    }

    /// Its cells in these columns, if it has any.
    pub fn within(&self, columns: std::ops::Range<u32>) -> Option<Row> {
        let before = |column: u32| self.cells.partition_point(|cell| cell.column < column);
        let cells = self.cells.get(before(columns.start)..before(columns.end))?.to_vec();
        (!cells.is_empty()).then_some(Row { number: self.number, cells, fields: self.fields })
    }

    /// Refuses a line that is longer than its header because a number's own comma split it.
    pub fn require_fit(&self, header: &Row) -> Result<(), Problem> {
        let is_split = |pair: &&[Cell]| {
            pair[0].column + 1 == pair[1].column
                && pair[0].text.trim_start_matches(['<', '-']).bytes().all(|byte| byte.is_ascii_digit())
                && pair[1].text.starts_with(|first: char| first.is_ascii_digit())
                && is_quantity(&pair[1].text)
        };
        match self.cells.windows(2).rfind(is_split).filter(|_| self.fields > header.fields) {
            None => Ok(()),
            Some(pair) => {
                let joined = quoted(&format!("{},{}", pair[0].text, pair[1].text));
                let message = format!("this row has more fields than the header, and {joined} may be one number");
                Err(Problem::new(Code::AmbiguousNumber, message, pair[0].span)
                    .help("put a number that holds a comma in quotes"))
            }
        }
    }
}

impl Sheet {
    /// How a notice calls it.
    pub fn title(&self, file: &str) -> String {
        match &self.name {
            Some(name) => format!("{}, sheet {}", printable(file), printable(name)),
            None => printable(file).into_owned(),
        }
    }
}

/// What a reader has to say of one sheet: each remark once, with the things that it is about.
#[derive(Default)]
pub struct Remarks(indexmap::IndexMap<String, indexmap::IndexSet<String>>);

impl Remarks {
    /// Of a title, a footnote or a comment, which people should read for themselves.
    pub fn quote(&mut self, text: &str) {
        let start = &text[..text.floor_char_boundary(LONGEST_QUOTE)];
        self.add(QUOTES, format!("`{}{}`", printable(start), if start.len() < text.len() { "…" } else { "" }));
    }

    pub fn add(&mut self, remark: impl Into<String>, about: impl Into<String>) {
        self.0.entry(remark.into()).or_default().insert(about.into());
    }

    pub fn unread(&mut self, cell: &Cell) {
        self.add("these cells are not read", format!("{} ({})", cell.address(), quoted(&cell.text)));
    }

    pub fn unread_row(&mut self, row: &Row) {
        self.add("these rows are not read", format!("{} ({})", row.number + 1, quoted(&row.cells[0].text)));
    }

    pub fn unread_column(&mut self, header: &str) {
        self.add("these columns are not read", quoted(header));
    }

    pub fn into_notices(self, title: &str) -> impl Iterator<Item = String> {
        self.0.into_iter().map(move |(remark, things)| {
            let most = if remark == QUOTES { MOST_QUOTES } else { NAMED_IN_A_NOTICE };
            let more = things.len().checked_sub(most).filter(|&more| more > 0);
            let named = things.into_iter().take(most).chain(more.map(|more| format!("{more} more")));
            format!("In {title}, {remark}: {}.", listed(named, "and"))
        })
    }
}
