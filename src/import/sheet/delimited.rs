//! CSV and its kin. The `csv` crate would lose empty lines, and with them the numbers of rows, and lets an open quote
//! swallow the rest of a file.

use std::borrow::Cow;

use super::{Cell, Kind, MAX_CELLS, Row, Sheet, too_many_cells};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Source, Sources, Span};

pub const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];
const FIELDS_SAMPLED: usize = 5000;

pub fn read(name: &str, text: &str, sources: &mut Sources) -> Result<Sheet, Error> {
    let file = sources.add(Source::sheet(name, None));
    let (delimiter, text) = declared_delimiter(text).unwrap_or_else(|| (likeliest_delimiter(text), text));
    let (mut rows, mut cells, mut count) = (Vec::new(), Vec::new(), 0);
    for field in Fields::new(text, delimiter) {
        let span = Span::new(file, field.row, field.column);
        let Some(text) = field.text else {
            let problem = Problem::new(Code::Syntax, "the quote that opens this cell is never closed", span);
            return Err(Problems::from(problem).into_error(ErrorKind::Dataset, sources));
        };
        cells.extend(Cell::new(&text, Kind::Text, span));
        if count + cells.len() > MAX_CELLS {
            return Err(too_many_cells(name));
        }
        if field.ends_row && !cells.is_empty() {
            count += cells.len();
            let fields = if delimiter == ',' { field.column + 1 } else { 0 };
            rows.push(Row { number: span.start, cells: std::mem::take(&mut cells), fields });
        }
    }
    Ok(Sheet { name: None, file, is_hidden: false, has_unseen: false, rows })
}

/// Excel's first line, `sep=;`.
fn declared_delimiter(text: &str) -> Option<(char, &str)> {
    let (first, rest) = text.split_once('\n')?;
    let declared = first.trim_start_matches('"').strip_prefix("sep=")?.chars().next()?;
    DELIMITERS.contains(&declared).then_some((declared, rest))
}

/// The one that leaves the most fields free of the others. A comma inside a number or a sentence is no delimiter.
fn likeliest_delimiter(text: &str) -> char {
    let is_clean = |text: &str| {
        let is_inner = |after: &str| after.starts_with(|next: char| next == ' ' || next.is_ascii_digit());
        !text.is_empty() && !text.contains(&DELIMITERS[1..]) && text.split(',').skip(1).all(is_inner)
    };
    let score = |delimiter: &char| {
        let fields = Fields::new(text, *delimiter).filter(|field| field.column > 0 || !field.ends_row);
        fields.take(FIELDS_SAMPLED).filter(|field| field.text.as_deref().is_some_and(is_clean)).count()
    };
    DELIMITERS.into_iter().rev().max_by_key(score).unwrap_or(',')
}

struct Field<'a> {
    /// `None` if its quote is not closed.
    text: Option<Cow<'a, str>>,
    row: usize,
    column: usize,
    ends_row: bool,
}

struct Fields<'a> {
    rest: Option<&'a str>,
    delimiter: char,
    row: usize,
    column: usize,
}

impl Fields<'_> {
    fn new(text: &str, delimiter: char) -> Fields<'_> {
        Fields { rest: Some(text), delimiter, row: 0, column: 0 }
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = Field<'a>;

    fn next(&mut self) -> Option<Field<'a>> {
        let (start, row, column) = (self.rest.take()?, self.row, self.column);
        let (inside, after) = match start.trim_start_matches(' ').strip_prefix('"') {
            None => (None, start),
            Some(opened) => match closing_quote(opened) {
                Some(end) => (Some(&opened[..end]), &opened[end + 1..]),
                None => return Some(Field { text: None, row, column, ends_row: true }),
            },
        };
        let (plain, rest) = after.split_at(after.find([self.delimiter, '\n']).unwrap_or(after.len()));
        let ends_row = !rest.starts_with(self.delimiter);
        (self.row, self.column) = if ends_row { (row + 1, 0) } else { (row, column + 1) };
        self.rest = rest.get(1..);
        let text = inside.map_or(Cow::Borrowed(plain), |inside| Cow::Owned(inside.replace("\"\"", "\"") + plain));
        Some(Field { text: Some(text), row, column, ends_row })
    }
}

fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}

/// Whether an apostrophe before this text is a spreadsheet's mark for text, and no part of it.
fn is_marked(after: &str) -> bool {
    after.starts_with(|next: char| FORMULA_STARTS.contains(&next) || next == '\'' || next.is_ascii_digit())
}

/// Text as a cell must hold it to be read back. Where a program would take it for a formula, it gets an apostrophe.
pub fn escaped(text: &str, formulas_run: bool) -> Cow<'_, str> {
    match formulas_run && text.starts_with(FORMULA_STARTS) || text.strip_prefix('\'').is_some_and(is_marked) {
        true => Cow::Owned(format!("'{text}")),
        false => Cow::Borrowed(text),
    }
}

pub(super) fn unescaped(text: &str) -> &str {
    text.strip_prefix('\'').filter(|after| is_marked(after)).unwrap_or(text)
}
