//! Excel's `.xls` (BIFF8). `calamine` would keep its formats and fonts to itself, and lay out every empty cell.

use std::io::{Cursor, Read};

use calamine::{ExcelDateTime, ExcelDateTimeType};
use rustc_hash::FxHashMap;

use super::Kind;
use super::display::{NumberFormat, date_text};
use super::workbook::{Book, Font, MAX_SHEETS, Ranges, Shown, damaged, too_many_sheets, unsupported};
use crate::source::Error;

/// Its row and column, its style, and what it holds.
type StyledCell = ((u32, u32), u16, Shown);

const FORMULA: u16 = 0x06;
const END: u16 = 0x0a;
const COMMENT: u16 = 0x1c;
const DATE_MODE: u16 = 0x22;
const PASSWORD: u16 = 0x2f;
const FONT: u16 = 0x31;
const CONTINUE: u16 = 0x3c;
const COLUMNS: u16 = 0x7d;
const SHEET: u16 = 0x85;
const SHORT_NUMBERS: u16 = 0xbd;
const RICH_LABEL: u16 = 0xd6;
const STYLE: u16 = 0xe0;
const MERGED: u16 = 0xe5;
const STRINGS: u16 = 0xfc;
const SHARED_LABEL: u16 = 0xfd;
const CONDITIONAL_FORMAT: u16 = 0x1b0;
const TEXT_BOX: u16 = 0x1b6;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const TRUTH_OR_ERROR: u16 = 0x205;
const FORMULA_TEXT: u16 = 0x207;
const ROW: u16 = 0x208;
const SHORT_NUMBER: u16 = 0x27e;
const FORMAT: u16 = 0x41e;
const BEGIN: u16 = 0x809;

/// A record's bytes, and the stream after it, in which it may continue.
struct Record<'a> {
    kind: u16,
    bytes: &'a [u8],
    after: &'a [u8],
}

impl<'a> Record<'a> {
    fn first(stream: &'a [u8]) -> Option<Record<'a>> {
        let ([a, b, c, d], rest) = stream.split_first_chunk()?;
        let (bytes, after) = rest.split_at_checked(usize::from(u16::from_le_bytes([*c, *d])))?;
        Some(Record { kind: u16::from_le_bytes([*a, *b]), bytes, after })
    }

    fn byte(&mut self) -> Option<u8> {
        while self.bytes.is_empty() {
            let next = Record::first(self.after).filter(|next| next.kind == CONTINUE)?;
            (self.bytes, self.after) = (next.bytes, next.after);
        }
        self.bytes.split_off_first().copied()
    }

    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut array = [0; N];
        array.iter_mut().try_for_each(|byte| self.byte().map(|read| *byte = read))?;
        Some(array)
    }

    fn word(&mut self) -> Option<u16> {
        self.array().map(u16::from_le_bytes)
    }

    fn index(&mut self) -> Option<u32> {
        self.word().map(u32::from)
    }

    /// A number of 30 bits: whole or the top of a float, and perhaps in hundredths.
    fn short_number(&mut self) -> Option<f64> {
        let bits = u32::from_le_bytes(self.array()?);
        let value =
            if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { f64::from(bits as i32 >> 2) };
        Some(if bits & 1 == 0 { value } else { value / 100.0 })
    }

    /// A string of this many characters. Where it continues in another record, that says its width afresh.
    fn text(&mut self, length: u16, fonts: &[Font]) -> Option<Shown> {
        let flags = self.byte()?;
        let run_count = if flags & 8 == 0 { 0 } else { self.word()? };
        let phonetic = if flags & 4 == 0 { 0 } else { u32::from_le_bytes(self.array()?) };
        let (mut units, mut is_wide) = (Vec::new(), flags & 1 == 1);
        for _ in 0..length {
            if self.bytes.is_empty() {
                is_wide = self.byte()? & 1 == 1;
            }
            units.push(if is_wide { self.word()? } else { u16::from(self.byte()?) });
        }
        let (mut runs, mut start, mut font) = (Vec::new(), 0, Font::default());
        for _ in 0..run_count {
            let end = usize::from(self.word()?).clamp(start, units.len());
            runs.push((String::from_utf16_lossy(&units[start..end]), font));
            (start, font) = (end, font_at(fonts, self.word()?));
        }
        runs.push((String::from_utf16_lossy(&units[start..]), font));
        (0..phonetic).try_for_each(|_| self.byte().map(drop))?;
        Some(Shown::of_runs(runs.iter().map(|(text, font)| (text.as_str(), *font))))
    }

    fn counted_text(&mut self, fonts: &[Font]) -> Option<Shown> {
        let length = self.word()?;
        self.text(length, fonts)
    }
}

/// No font has the number 4.
fn font_at(fonts: &[Font], number: u16) -> Font {
    fonts.get(usize::from(number - u16::from(number > 4))).copied().unwrap_or_default()
}

fn built_in_format(number: u16) -> &'static str {
    match number {
        2 | 4 => "0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        14..=22 | 27..=36 | 45..=47 | 50..=58 => "yyyy",
        _ => "General",
    }
}

#[derive(Default)]
struct Globals {
    fonts: Vec<Font>,
    formats: FxHashMap<u16, NumberFormat>,
    /// The numbers of each style's font and format.
    styles: Vec<(u16, u16)>,
    strings: Vec<Shown>,
    /// Where each worksheet starts, its name, and whether it is hidden.
    sheets: Vec<(usize, String, bool)>,
    counts_from_1904: bool,
}

impl Globals {
    fn read(&mut self, record: &mut Record) -> Option<()> {
        match record.kind {
            DATE_MODE => self.counts_from_1904 = record.word()? == 1,
            FONT => {
                let [_, _, flags, _, _, _, _, _, script] = record.array()?;
                self.fonts.push(Font { is_struck: flags & 8 != 0, is_raised: script == 1 });
            }
            FORMAT => {
                let number = record.word()?;
                self.formats.insert(number, NumberFormat::parse(&record.counted_text(&[])?.text));
            }
            STYLE => {
                let (font, format) = (record.word()?, record.word()?);
                self.formats.entry(format).or_insert_with(|| NumberFormat::parse(built_in_format(format)));
                self.styles.push((font, format));
            }
            SHEET => {
                let (start, [hidden, kind, length]) = (u32::from_le_bytes(record.array()?), record.array()?);
                let name = record.text(u16::from(length), &[])?.text;
                self.sheets.extend((kind == 0).then_some((start as usize, name, hidden & 3 != 0)));
            }
            STRINGS => {
                record.array::<8>()?;
                while self.strings.len() <= super::MAX_CELLS
                    && let Some(text) = record.counted_text(&self.fonts)
                {
                    self.strings.push(text);
                }
            }
            _ => {}
        }
        Some(())
    }

    fn number(&self, style: u16, value: f64) -> Shown {
        match self.styles.get(usize::from(style)).and_then(|(_, format)| self.formats.get(format)) {
            Some(format) if format.is_date && value.is_finite() => {
                let moment = ExcelDateTime::new(value, ExcelDateTimeType::DateTime, self.counts_from_1904);
                Shown::new(date_text(&moment), Kind::Date)
            }
            Some(format) => format.show(value),
            None => NumberFormat::parse("").show(value),
        }
    }

    /// The cells of one record, each with its place and style.
    fn cells(&self, record: &mut Record) -> Option<Vec<StyledCell>> {
        let (row, column, style) = (record.index()?, record.index()?, record.word()?);
        let truth = |value: u8| Shown::new((value != 0).to_string(), Kind::Text);
        let shown = match record.kind {
            NUMBER => self.number(style, f64::from_le_bytes(record.array()?)),
            SHORT_NUMBER | SHORT_NUMBERS => self.number(style, record.short_number()?),
            SHARED_LABEL => self.strings.get(u32::from_le_bytes(record.array()?) as usize)?.clone(),
            LABEL => record.counted_text(&self.fonts)?,
            RICH_LABEL => Shown::new("the fonts of this cell cannot be read", Kind::Fault),
            TRUTH_OR_ERROR => match record.array()? {
                [value, 0] => truth(value),
                [code, _] => error(code),
            },
            _ => match record.array::<8>()? {
                [0, .., 0xff, 0xff] => {
                    // A shared formula or an array may stand between a formula and its text.
                    let next = std::iter::successors(Record::first(record.after), |next| Record::first(next.after));
                    let text = next.take(3).find(|next| next.kind == FORMULA_TEXT);
                    text.and_then(|mut text| text.counted_text(&[])).unwrap_or_else(Shown::uncomputed)
                }
                [1, _, value, .., 0xff, 0xff] => truth(value),
                [2, _, code, .., 0xff, 0xff] => error(code),
                [.., 0xff, 0xff] => Shown::new("", Kind::Text),
                bytes => self.number(style, f64::from_le_bytes(bytes)),
            },
        };
        let mut cells = vec![((row, column), style, shown)];
        while record.kind == SHORT_NUMBERS && record.bytes.len() >= 6 {
            let style = record.word()?;
            cells.push(((row, column + cells.len() as u32), style, self.number(style, record.short_number()?)));
        }
        Some(cells)
    }
}

fn error(code: u8) -> Shown {
    let names = [(0x07, "#DIV/0!"), (0x0f, "#VALUE!"), (0x17, "#REF!"), (0x1d, "#NAME?"), (0x24, "#NUM!")];
    Shown::error(names.iter().find(|(known, _)| *known == code).map_or("#N/A", |(_, name)| name))
}

fn read_ranges(record: &mut Record, ranges: &mut Ranges) -> Option<()> {
    match record.kind {
        ROW => {
            let (row, [.., flags]) = (record.index()?, record.array::<11>()?);
            ranges.hidden_rows.extend((flags & 0x20 != 0).then_some(row..=row));
        }
        COLUMNS => {
            let (first, last, [.., flags]) = (record.index()?, record.index()?, record.array::<5>()?);
            ranges.hidden_columns.extend((flags & 1 != 0).then_some(first..=last));
        }
        _ => {
            for _ in 0..record.word()? {
                let (top, bottom, left, right) = (record.index()?, record.index()?, record.index()?, record.index()?);
                ranges.merged.push(((top, left), (bottom, right)));
            }
        }
    }
    Some(())
}

pub fn read(bytes: &[u8], book: &mut Book) -> Result<(), Error> {
    let name = book.name;
    let is_locked_or_old = || unsupported(name, "this workbook has a password, is from before Excel 97 or is damaged");
    let cut_short = || damaged(name, "a record is cut short");
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|_| is_locked_or_old())?;
    let mut stream = Vec::new();
    let opened = file.open_stream("/Workbook").map_err(|_| is_locked_or_old())?;
    opened.take(bytes.len() as u64).read_to_end(&mut stream).map_err(|cause| damaged(name, cause))?;
    let mut record = Record::first(&stream).ok_or_else(cut_short)?;
    if record.kind != BEGIN || record.word() != Some(0x600) {
        return Err(is_locked_or_old());
    }
    let mut globals = Globals::default();
    while record.kind != END {
        record = Record::first(record.after).ok_or_else(cut_short)?;
        if record.kind == PASSWORD {
            return Err(is_locked_or_old());
        }
        globals.read(&mut record).ok_or_else(cut_short)?;
        if globals.sheets.len() > MAX_SHEETS {
            return Err(too_many_sheets(name));
        } else if globals.strings.len() > super::MAX_CELLS {
            return Err(super::too_many_cells(name));
        }
    }
    // Sheets that overlap could make a small file take long.
    let mut bytes_left = stream.len();
    for (start, sheet, is_hidden) in &globals.sheets {
        let (mut rest, mut ranges, mut depth) = (stream.get(*start..).unwrap_or_default(), Ranges::default(), 0);
        loop {
            let mut record = Record::first(rest).ok_or_else(cut_short)?;
            match record.kind {
                BEGIN => depth += 1,
                END if depth <= 1 => break,
                END => depth -= 1,
                // A chart inside the sheet has cells of its own.
                _ if depth > 1 => {}
                COMMENT | CONDITIONAL_FORMAT | TEXT_BOX => ranges.has_unseen = true,
                ROW | COLUMNS | MERGED => read_ranges(&mut record, &mut ranges).ok_or_else(cut_short)?,
                NUMBER | SHORT_NUMBER | SHORT_NUMBERS | SHARED_LABEL | LABEL | RICH_LABEL | TRUTH_OR_ERROR
                | FORMULA => {
                    for (position, style, shown) in globals.cells(&mut record).ok_or_else(cut_short)? {
                        let font =
                            globals.styles.get(usize::from(style)).map(|(font, _)| font_at(&globals.fonts, *font));
                        book.put(position, shown.struck_if(font.is_some_and(|font| font.is_struck)))?;
                    }
                }
                _ => {}
            }
            let read = rest.len() - record.after.len();
            bytes_left = bytes_left.checked_sub(read).ok_or_else(|| damaged(name, "its sheets overlap"))?;
            rest = record.after;
        }
        book.close_sheet(sheet, *is_hidden, ranges)?;
    }
    Ok(())
}
