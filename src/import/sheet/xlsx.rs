//! Excel's `.xlsx`. `calamine` gives the values; what it passes over, runs of text and hidden rows, is read here.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use rustc_hash::FxHashMap;

use super::Kind;
use super::display::{NumberFormat, date_text};
use super::workbook::{Archive, Book, Font, MAX_SHEETS, Position, Ranges, Shown, damaged, part, too_many_sheets};
use super::xml::{Step, walk};
use crate::source::Error;

type Values<'a> = Xlsx<Cursor<&'a [u8]>>;

pub fn read(bytes: &[u8], main: &str, archive: &mut Archive, book: &mut Book) -> Result<(), Error> {
    let name = book.name;
    let mut values = Xlsx::new(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
    let mut listed = values.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    if listed.len() > MAX_SHEETS {
        return Err(too_many_sheets(name));
    }
    let (mut awaits_calculation, mut ids, mut paths) = (false, FxHashMap::default(), FxHashMap::default());
    for text in [main, &part(archive, "workbook.xml.rels").unwrap_or_default()] {
        walk(name, text, |step| {
            match step {
                Step::Open("calcPr", tag) => awaits_calculation = tag.is_set("fullCalcOnLoad"),
                Step::Open("sheet", tag) => ids.extend(tag.get("name").zip(tag.get("id"))),
                Step::Open("Relationship", tag) => paths.extend(tag.get("Id").zip(tag.get("Target"))),
                _ => {}
            }
            Ok(())
        })?;
    }
    let shared = shared_runs(&part(archive, "sharedStrings.xml").unwrap_or_default(), book)?;
    let mut read_paths = Vec::new();
    for sheet in listed {
        let path = ids.get(&sheet.name).and_then(|id| paths.get(id)).filter(|path| !read_paths.contains(path));
        let text = path.and_then(|path| part(archive, path)).ok_or_else(|| damaged(name, "a sheet is lost"))?;
        read_paths.extend(path);
        put_values(&mut values, &sheet.name, book)?;
        let mut ranges = put_runs(&text, &shared, book)?;
        for position in
            uncomputed(&mut values, &sheet.name, awaits_calculation).map_err(|cause| damaged(name, cause))?
        {
            book.put(position, Shown::uncomputed())?;
        }
        let merged = values.merge_cells_by_sheet_name(&sheet.name).map_err(|cause| damaged(name, cause))?;
        ranges.merged = merged.into_iter().map(|range| (range.start, range.end)).collect();
        book.close_sheet(&sheet.name, sheet.visible != SheetVisible::Visible, ranges)?;
    }
    Ok(())
}

fn put_values(values: &mut Values, sheet: &str, book: &mut Book) -> Result<(), Error> {
    let name = book.name;
    let mut reader = values.worksheet_cells_reader(sheet).map_err(|cause| damaged(name, cause))?;
    let mut formats = FxHashMap::default();
    while let Some((cell, id)) = reader.next_cell_with_style_id().map_err(|cause| damaged(name, cause))? {
        let style = reader.styles().get(id);
        let mut number = |value: f64| {
            let code = || style.and_then(|style| style.number_format.as_ref()).map_or("", |format| &format.format_code);
            formats.entry(id).or_insert_with(|| NumberFormat::parse(code())).show(value)
        };
        let shown = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(value) => number(*value as f64),
            DataRef::Float(value) => number(*value),
            DataRef::String(text) => Shown::new(text, Kind::Text),
            DataRef::SharedString(text) => Shown::new(*text, Kind::Text),
            DataRef::Bool(truth) => Shown::new(truth.to_string(), Kind::Text),
            DataRef::DateTime(moment) => Shown::new(date_text(moment), Kind::Date),
            DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => Shown::new(text, Kind::Date),
            DataRef::Error(error) => Shown::error(&error.to_string()),
        };
        let is_struck = style.and_then(|style| style.font.as_ref()).is_some_and(|font| font.has_strikethrough());
        book.put(cell.get_position(), shown.struck_if(is_struck))?;
    }
    Ok(())
}

/// Formulas with no value. Some libraries write a zero for each, and ask for all to be computed on opening.
fn uncomputed(values: &mut Values, sheet: &str, mut are_stand_ins: bool) -> Result<Vec<Position>, XlsxError> {
    let mut reader = values.worksheet_cells_reader(sheet)?;
    let (mut empty, mut zeros) = (Vec::new(), Vec::new());
    while let Some(cell) = reader.next_cell_with_formula_metadata()? {
        match cell.value {
            _ if cell.formula.is_none() => {}
            DataRef::Empty => empty.push(cell.pos),
            DataRef::Float(0.0) => zeros.push(cell.pos),
            _ => are_stand_ins = false,
        }
    }
    empty.extend(zeros.into_iter().filter(|_| are_stand_ins));
    Ok(empty)
}

/// The runs of the string that is being walked through.
#[derive(Default)]
struct Runs {
    runs: Vec<(String, Font)>,
    font: Font,
    is_in_text: bool,
    is_phonetic: bool,
}

impl Runs {
    fn step(&mut self, step: &Step) {
        match step {
            Step::Open("r", _) | Step::Close("r") => self.font = Font::default(),
            Step::Open("vertAlign", tag) => self.font.is_raised = tag.get("val").is_some_and(|at| at == "superscript"),
            Step::Open("strike", tag) => self.font.is_struck = tag.get("val").is_none() || tag.is_set("val"),
            Step::Open("rPh", _) | Step::Close("rPh") => self.is_phonetic = matches!(step, Step::Open(..)),
            Step::Open("t", _) | Step::Close("t") => self.is_in_text = matches!(step, Step::Open(..)),
            Step::Text(text) if self.is_in_text && !self.is_phonetic => match self.runs.last_mut() {
                Some((last, font)) if *font == self.font => last.push_str(text),
                _ => self.runs.push((text.to_string(), self.font)),
            },
            _ => {}
        }
    }

    /// `None` if its fonts change nothing.
    fn take(&mut self) -> Option<Shown> {
        let runs = std::mem::take(self).runs;
        (runs.iter().any(|(_, font)| *font != Font::default()))
            .then(|| Shown::of_runs(runs.iter().map(|(text, font)| (text.as_str(), *font))))
    }
}

/// By the string's number.
fn shared_runs(text: &str, book: &mut Book) -> Result<FxHashMap<usize, Shown>, Error> {
    let (mut found, mut runs, mut count) = (FxHashMap::default(), Runs::default(), 0);
    walk(book.name, text, |step| {
        runs.step(&step);
        if let Step::Close("si") = step {
            if let Some(shown) = runs.take() {
                book.spend(0)?;
                found.insert(count, shown);
            }
            count += 1;
        }
        Ok(())
    })?;
    Ok(found)
}

fn position(address: &str) -> Option<Position> {
    let (letters, digits) = address.split_at(address.find(|character: char| character.is_ascii_digit())?);
    let add = |column: u32, letter: char| column.checked_mul(26)?.checked_add(letter.to_digit(36)?.checked_sub(9)?);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, letters.chars().try_fold(0, add)?.checked_sub(1)?))
}

/// Puts the cells whose runs matter over their plain text, and finds what is hidden.
fn put_runs(text: &str, shared: &FxHashMap<usize, Shown>, book: &mut Book) -> Result<Ranges, Error> {
    let (mut ranges, mut runs) = (Ranges::default(), Runs::default());
    let (mut at, mut is_shared, mut is_in_value): (Position, _, _) = ((0, 0), false, false);
    walk(book.name, text, |step| {
        runs.step(&step);
        match step {
            Step::Open("col", tag) if tag.is_set("hidden") => {
                let [first, last] = ["min", "max"].map(|end| tag.number(end).unwrap_or(1).saturating_sub(1));
                ranges.hidden_columns.push(first..=last);
            }
            Step::Open("row", tag) => {
                at = (tag.number("r").map_or(at.0, |number| number.saturating_sub(1)), 0);
                ranges.hidden_rows.extend(tag.is_set("hidden").then_some(at.0..=at.0));
            }
            Step::Open("conditionalFormatting" | "legacyDrawing" | "drawing", _) => ranges.has_unseen = true,
            Step::Close("row") => at.0 = at.0.saturating_add(1),
            Step::Open("c", tag) => {
                at = tag.get("r").and_then(|address| position(&address)).unwrap_or(at);
                is_shared = !shared.is_empty() && tag.get("t").is_some_and(|kind| kind == "s");
            }
            Step::Close("c") => at.1 = at.1.saturating_add(1),
            Step::Open("v", _) | Step::Close("v") => is_in_value = matches!(step, Step::Open(..)),
            Step::Text(number) if is_in_value && is_shared => {
                let found = number.trim().parse().ok().and_then(|number: usize| shared.get(&number));
                found.map_or(Ok(()), |shown| book.put(at, shown.clone()))?;
            }
            Step::Close("is") => runs.take().map_or(Ok(()), |shown| book.put(at, shown))?,
            _ => {}
        }
        Ok(())
    })?;
    Ok(ranges)
}
