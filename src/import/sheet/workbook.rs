//! What the workbooks of every format share: their limits, and the way from cells to sheets.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::ops::RangeInclusive;

use super::{Cell, Kind, MAX_CELLS, MAX_UNPACKED_BYTES, Row, Sheet, Sight, ods, too_many_cells, xls, xlsx};
use crate::source::{Code, Error, Source, Sources, Span, quoted};

pub const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
pub const MAX_SHEETS: usize = 250;
/// No cell of a spreadsheet lies further out.
const LAST_CELL: Position = (1 << 20, 1 << 14);

/// Row and column, from 0.
pub type Position = (u32, u32);
pub type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// A cell as a person sees it.
#[derive(Clone)]
pub struct Shown {
    pub text: String,
    pub kind: Kind,
    pub sight: Sight,
}

impl Shown {
    pub fn new(text: impl Into<String>, kind: Kind) -> Shown {
        Shown { text: text.into(), kind, sight: Sight::Shown }
    }

    pub fn uncomputed() -> Shown {
        Shown::new("the cell's formula was saved without its value", Kind::Fault)
    }

    pub fn error(error: &str) -> Shown {
        Shown::new(format!("the cell holds the error {}", quoted(error)), Kind::Fault)
    }

    /// Text from its runs. A footnote's raised digit stays raised, so that it joins no number.
    pub fn of_runs<'a>(runs: impl IntoIterator<Item = (&'a str, Font)>) -> Shown {
        let (mut text, mut is_struck) = (String::new(), false);
        for (run, font) in runs {
            is_struck |= font.is_struck && !run.trim().is_empty();
            if font.is_raised && !text.is_empty() {
                text.extend(run.starts_with(char::is_alphabetic).then_some(' '));
                let raised = |digit: u32| super::RAISED_DIGITS.chars().nth(digit as usize);
                text.extend(run.chars().map(|other| other.to_digit(10).and_then(raised).unwrap_or(other)));
            } else {
                text.push_str(run);
            }
        }
        Shown::new(text, Kind::Text).struck_if(is_struck)
    }

    pub fn struck_if(self, is_struck: bool) -> Shown {
        match is_struck && self.kind != Kind::Fault && !self.text.trim().is_empty() {
            true => Shown::new(format!("{} is struck out, in whole or in part", quoted(&self.text)), Kind::Fault),
            false => self,
        }
    }
}

/// What of a font bears on the meaning of its text.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Font {
    pub is_raised: bool,
    pub is_struck: bool,
}

/// What a sheet says of its cells' places.
#[derive(Default)]
pub struct Ranges {
    pub merged: Vec<(Position, Position)>,
    pub hidden_rows: Vec<RangeInclusive<u32>>,
    pub hidden_columns: Vec<RangeInclusive<u32>>,
    pub has_unseen: bool,
}

/// Gathers one sheet after another, sparsely, so that a stray cell far away costs nothing.
pub struct Book<'a> {
    pub name: &'a str,
    sources: &'a mut Sources,
    sheets: Vec<Sheet>,
    cells: BTreeMap<Position, Shown>,
    cells_left: usize,
    bytes_left: usize,
}

pub fn read(name: &str, bytes: &[u8], sources: &mut Sources) -> Result<Vec<Sheet>, Error> {
    let (cells_left, bytes_left) = (MAX_CELLS, MAX_UNPACKED_BYTES);
    let mut book = Book { name, sources, sheets: Vec::new(), cells: BTreeMap::new(), cells_left, bytes_left };
    if bytes.starts_with(COMPOUND_FILE) {
        xls::read(bytes, &mut book)?;
    } else {
        let mut archive = unpack(name, bytes)?;
        match (part(&mut archive, "workbook.xml"), part(&mut archive, "content.xml")) {
            (Some(main), _) => xlsx::read(bytes, &main, &mut archive, &mut book)?,
            (_, Some(content)) => {
                ods::read(&content, &part(&mut archive, "styles.xml").unwrap_or_default(), &mut book)?
            }
            _ => return Err(unsupported(name, "this kind of file is not read")),
        }
    }
    Ok(book.sheets)
}

pub fn damaged(name: &str, cause: impl std::fmt::Display) -> Error {
    Error::in_file(Code::Unreadable, name, format!("the workbook is damaged: {}", quoted(&cause.to_string())))
}

pub fn unsupported(name: &str, cause: &str) -> Error {
    Error::in_file(Code::UnsupportedFormat, name, format!("{cause}; save it as .xlsx, with no password"))
}

pub fn too_many_sheets(name: &str) -> Error {
    Error::in_file(Code::LimitExceeded, name, format!("the workbook has more than the limit of {MAX_SHEETS} sheets"))
}

fn too_large(name: &str) -> Error {
    let message = format!("the workbook unpacks to more than the limit of {} MB", MAX_UNPACKED_BYTES >> 20);
    Error::in_file(Code::LimitExceeded, name, message)
}

/// Unpacks every part to count it, since an archive may lie about sizes.
fn unpack<'a>(name: &str, bytes: &'a [u8]) -> Result<Archive<'a>, Error> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
    let mut left = MAX_UNPACKED_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|cause| damaged(name, cause))?;
        if part.size() > left {
            return Err(too_large(name));
        }
        let size = std::io::copy(&mut part.take(left + 1), &mut std::io::sink());
        left = left.checked_sub(size.map_err(|cause| damaged(name, cause))?).ok_or_else(|| too_large(name))?;
    }
    Ok(archive)
}

/// The text of the outermost part whose path ends so.
pub fn part(archive: &mut Archive, ending: &str) -> Option<String> {
    let ending = format!("/{}", ending.trim_start_matches('/').to_lowercase());
    let count = archive.len();
    let length = |index: usize| {
        let path = format!("/{}", String::from_utf8_lossy(archive.by_index_raw(index).ok()?.name_raw()));
        path.replace('\\', "/").to_lowercase().ends_with(&ending).then_some((path.len(), index))
    };
    let (_, index) = (0..count).filter_map(length).min()?;
    let mut bytes = Vec::new();
    archive.by_index(index).ok()?.read_to_end(&mut bytes).ok()?;
    Some(String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned()))
}

/// Whether a number is in any of some ranges, however many there are.
fn covered(mut ranges: Vec<RangeInclusive<u32>>) -> impl Fn(u32) -> bool {
    ranges.sort_by_key(|range| *range.start());
    let mut reach = 0;
    let reaches: Vec<u32> = (ranges.iter())
        .map(|range| {
            reach = reach.max(*range.end());
            reach
        })
        .collect();
    move |number| {
        ranges.partition_point(|range| *range.start() <= number).checked_sub(1).is_some_and(|at| reaches[at] >= number)
    }
}

impl Book<'_> {
    /// Counts one cell, or one thing that is said of cells, against the limits.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Error> {
        self.cells_left = self.cells_left.checked_sub(1).ok_or_else(|| too_many_cells(self.name))?;
        self.bytes_left = self.bytes_left.checked_sub(bytes).ok_or_else(|| too_large(self.name))?;
        Ok(())
    }

    pub fn put(&mut self, position: Position, shown: Shown) -> Result<(), Error> {
        if position.0 > LAST_CELL.0 || position.1 > LAST_CELL.1 {
            return Err(damaged(self.name, "a cell lies outside its sheet"));
        }
        self.spend(shown.text.len())?;
        self.cells.insert(position, shown);
        Ok(())
    }

    /// Makes a sheet of the cells put since the last.
    pub fn close_sheet(&mut self, name: &str, is_hidden: bool, ranges: Ranges) -> Result<(), Error> {
        if self.sheets.len() == MAX_SHEETS {
            return Err(too_many_sheets(self.name));
        }
        let file = self.sources.add(Source::sheet(self.name, Some(name.to_string())));
        let (hides_row, hides_column) = (covered(ranges.hidden_rows), covered(ranges.hidden_columns));
        let cell = |((row, column), Shown { text, kind, sight })| {
            let is_hidden = sight == Sight::Shown && (hides_row(row) || hides_column(column));
            let cell = Cell::new(&text, kind, Span { file, start: row, end: column })?;
            Some(((row, column), Cell { sight: if is_hidden { Sight::Hidden } else { sight }, ..cell }))
        };
        let mut cells: BTreeMap<Position, Cell> =
            std::mem::take(&mut self.cells).into_iter().filter_map(cell).collect();
        // The first cell of a merged range stands for the rest, but not past the sheet's last filled row.
        let last_row = cells.last_key_value().map_or(0, |((row, _), _)| *row);
        for (start, end) in ranges.merged {
            let Some(first) = cells.get(&start).cloned().filter(|_| start.1 <= end.1) else { continue };
            for row in start.0..=last_row.min(end.0) {
                for column in (start.1..=end.1).filter(|&column| (row, column) != start) {
                    self.spend(first.text.len())?;
                    cells.insert((row, column), Cell { column, is_copy: true, ..first.clone() });
                }
            }
        }
        let mut rows: Vec<Row> = Vec::new();
        for ((number, _), cell) in cells {
            match rows.last_mut().filter(|row| row.number == number) {
                Some(row) => row.cells.push(cell),
                None => rows.push(Row { number, cells: vec![cell], fields: 0 }),
            }
        }
        rows.retain(|row| row.originals().next().is_some());
        self.sheets.push(Sheet { name: Some(name.to_string()), file, is_hidden, has_unseen: ranges.has_unseen, rows });
        Ok(())
    }
}
