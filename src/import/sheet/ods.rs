//! OpenDocument spreadsheets, which save each cell's text as it is shown beside its value.

use jiff::SignedDuration;
use rustc_hash::FxHashMap;

use super::Kind;
use super::display::{as_shown, clock_text, iso_text};
use super::workbook::{Book, Font, Position, Ranges, Shown, unsupported};
use super::xml::{Step, Tag, walk};
use crate::document::parse_time;
use crate::source::Error;

/// No sheet has more columns.
const COLUMNS: usize = 1 << 14;

#[derive(Clone, Copy, Default)]
struct Style {
    font: Font,
    is_hidden: bool,
}

#[derive(Default)]
struct OpenCell {
    kind: String,
    value: Option<String>,
    has_formula: bool,
    is_error: bool,
    repeats: u32,
    runs: Vec<(String, Font)>,
    /// Of the cell, and of each span that is open.
    fonts: Vec<Font>,
    paragraphs: usize,
    is_in_paragraph: bool,
}

#[derive(Default)]
struct Reader {
    styles: FxHashMap<String, Style>,
    open_style: String,
    sheet: Option<(String, bool)>,
    ranges: Ranges,
    column_fonts: Vec<Font>,
    at: Position,
    row: Vec<(u32, Shown)>,
    row_repeats: u32,
    cell: Option<OpenCell>,
    /// How deep it is inside a comment or a drawing, whose text is not the cell's.
    aside: usize,
    has_spreadsheet: bool,
}

pub fn read(content: &str, styles: &str, book: &mut Book) -> Result<(), Error> {
    let mut reader = Reader::default();
    for text in [styles, content] {
        walk(book.name, text, |step| reader.step(step, book))?;
    }
    if reader.has_spreadsheet { Ok(()) } else { Err(unsupported(book.name, "this kind of file is not read")) }
}

impl OpenCell {
    fn write(&mut self, text: &str) {
        let font = self.fonts.last().copied().unwrap_or_default();
        match self.runs.last_mut() {
            Some((last, same)) if *same == font => last.push_str(text),
            _ => self.runs.push((text.to_string(), font)),
        }
    }

    fn shown(self) -> Option<Shown> {
        let text = Shown::of_runs(self.runs.iter().map(|(text, font)| (text.as_str(), *font)));
        Some(match (self.kind.as_str(), self.value) {
            _ if text.kind == Kind::Fault => text,
            _ if self.is_error || self.has_formula && text.text.starts_with('#') => Shown::error(&text.text),
            ("", _) if self.has_formula && self.paragraphs == 0 => Shown::uncomputed(),
            ("float" | "percentage" | "currency", Some(value)) => as_shown(
                value.parse().unwrap_or(f64::NAN),
                self.kind == "percentage",
                (self.paragraphs > 0).then_some(&text.text),
            ),
            ("date", Some(value)) => Shown::new(iso_text(&value), Kind::Date),
            ("time", value) => {
                // Its format may hide the seconds, or the hours.
                let is_hidden = |held: &SignedDuration| parse_time(&text.text).is_none_or(|(shown, _)| shown != *held);
                let held = value.and_then(|value| value.parse().ok()).filter(is_hidden);
                Shown::new(held.map_or(text.text, |held| clock_text(held.as_secs_f64())), Kind::Date)
            }
            ("boolean" | "string", Some(value)) => Shown::new(value, Kind::Text),
            _ if text.text.is_empty() => return None,
            _ => text,
        })
    }
}

impl Reader {
    fn style(&self, tag: &Tag, attribute: &str) -> Option<Style> {
        self.styles.get(&tag.get(attribute)?).copied()
    }

    fn step(&mut self, step: Step, book: &mut Book) -> Result<(), Error> {
        match (step, &mut self.cell) {
            (Step::Open(..), _) if self.aside > 0 => self.aside += 1,
            (Step::Close(_), _) if self.aside > 0 => self.aside -= 1,
            (Step::Text(text), Some(cell)) if self.aside == 0 && cell.is_in_paragraph => cell.write(text),
            (Step::Open("p", _), Some(cell)) => {
                cell.write(if cell.paragraphs > 0 { "\n" } else { "" });
                (cell.paragraphs, cell.is_in_paragraph) = (cell.paragraphs + 1, true);
            }
            (Step::Close("p"), Some(cell)) => cell.is_in_paragraph = false,
            (Step::Open("s" | "tab" | "line-break", _), Some(cell)) => cell.write(" "),
            (Step::Open("span", tag), Some(cell)) => {
                let style = tag.get("style-name").and_then(|name| self.styles.get(&name));
                cell.fonts.extend(style.map(|style| style.font).or(cell.fonts.last().copied()));
            }
            (Step::Close("span"), Some(cell)) => drop(cell.fonts.pop()),
            (Step::Open(..), Some(cell)) if !cell.is_in_paragraph => (self.aside, self.ranges.has_unseen) = (1, true),
            (Step::Open(name, tag), None) => self.open(name, tag, book)?,
            (Step::Close(name), _) => self.close(name, book)?,
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, name: &str, tag: &Tag, book: &mut Book) -> Result<(), Error> {
        let count = |attribute: &str| tag.number(attribute).unwrap_or(1).max(1);
        let is_hidden = || tag.get("visibility").is_some_and(|visibility| visibility != "visible");
        let (row, column) = self.at;
        match name {
            "spreadsheet" => self.has_spreadsheet = true,
            "shapes" => (self.aside, self.ranges.has_unseen) = (1, true),
            "conditional-format" => self.ranges.has_unseen = true,
            "style" => {
                book.spend(0)?;
                self.open_style = tag.get("name").unwrap_or_default();
                self.styles.insert(self.open_style.clone(), self.style(tag, "parent-style-name").unwrap_or_default());
            }
            "text-properties" | "table-properties" => {
                let Some(style) = self.styles.get_mut(&self.open_style) else { return Ok(()) };
                if let Some(line) = tag.get("text-line-through-style").or(tag.get("text-line-through-type")) {
                    style.font.is_struck = line != "none";
                }
                if let Some(height) = tag.get("text-position") {
                    style.font.is_raised =
                        height.starts_with("super") || height.starts_with(|first| ('1'..='9').contains(&first));
                }
                style.is_hidden |= tag.get("display").is_some_and(|display| display == "false");
            }
            "table" => {
                let is_hidden = self.style(tag, "style-name").is_some_and(|style| style.is_hidden);
                self.sheet = Some((tag.get("name").unwrap_or_default(), is_hidden));
                (self.at, self.column_fonts) = ((0, 0), Vec::new());
            }
            "table-column" if self.column_fonts.len() < COLUMNS => {
                let first = self.column_fonts.len();
                let end = COLUMNS.min(first.saturating_add(count("number-columns-repeated") as usize));
                self.column_fonts.resize(end, self.style(tag, "default-cell-style-name").unwrap_or_default().font);
                self.ranges.hidden_columns.extend(is_hidden().then_some(first as u32..=end as u32 - 1));
            }
            "table-row" => {
                (self.row_repeats, self.at.1) = (count("number-rows-repeated"), 0);
                self.ranges.hidden_rows.extend(is_hidden().then_some(row..=row.saturating_add(self.row_repeats - 1)));
            }
            "table-cell" | "covered-table-cell" => {
                let [rows, columns] =
                    ["number-rows-spanned", "number-columns-spanned"].map(|spanned| count(spanned) - 1);
                let end = (row.saturating_add(rows), column.saturating_add(columns));
                self.ranges.merged.extend((end != self.at).then_some((self.at, end)));
                let font = self.style(tag, "style-name").map(|style| style.font);
                let font = font.or(self.column_fonts.get(column as usize).copied()).unwrap_or_default();
                self.cell = Some(OpenCell {
                    kind: tag.get("value-type").unwrap_or_default(),
                    value: ["value", "date-value", "time-value", "boolean-value", "string-value"]
                        .iter()
                        .find_map(|name| tag.get(name))
                        .filter(|value| !value.is_empty()),
                    has_formula: tag.get("formula").is_some(),
                    is_error: tag.has("value-type", "error"),
                    repeats: count("number-columns-repeated"),
                    fonts: vec![Font { is_raised: false, ..font }],
                    ..OpenCell::default()
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, book: &mut Book) -> Result<(), Error> {
        match name {
            "style" => self.open_style.clear(),
            "table-cell" | "covered-table-cell" => {
                let Some(cell) = self.cell.take() else { return Ok(()) };
                let columns = self.at.1..self.at.1.saturating_add(cell.repeats);
                self.at.1 = columns.end;
                if let Some(shown) = cell.shown() {
                    for column in columns {
                        book.put((self.at.0, column), shown.clone())?;
                        self.row.extend((self.row_repeats > 1).then(|| (column, shown.clone())));
                    }
                }
            }
            "table-row" => {
                let (cells, end) = (std::mem::take(&mut self.row), self.at.0.saturating_add(self.row_repeats));
                for row in (self.at.0..end).skip(1).take_while(|_| !cells.is_empty()) {
                    cells.iter().try_for_each(|(column, shown)| book.put((row, *column), shown.clone()))?;
                }
                self.at.0 = end;
            }
            "table" => {
                let Some((name, is_hidden)) = self.sheet.take() else { return Ok(()) };
                book.close_sheet(&name, is_hidden, std::mem::take(&mut self.ranges))?;
            }
            _ => {}
        }
        Ok(())
    }
}
