//! One run's field sheet, which prints on one page: values in two panels, and narrow tables side by side.

use rust_xlsxwriter::{DataValidation, Format, FormatAlign, Workbook, XlsxError};

use super::sheet::{DARK, FAINT, LEGEND, Sheet, Written, band, boxed, faint, heading, lines_of, plain};
use crate::export::contents::Texts;
use crate::export::form::{Form, FormLine, FormTable, Section, owner_title};
use crate::export::needs::Need;
use crate::import::form::{RUN_MARK, TABLE_MARK, THIS_RUN};

const LEAST_COLUMNS: u16 = 14;
const COLUMN_WIDTH: f64 = 9.5;
/// Of a panel's columns: one for the value, one for its unit and two for its name. The title has the rest.
const BESIDE_THE_TITLE: u16 = 4;
const ROW_HEIGHT: f64 = 18.0;
/// Of each line of a wrapped text.
const TEXT_HEIGHT: f64 = 12.0;
const ADVICE: &str =
    "Leave spare rows empty, or insert more. For one more run, copy this sheet and change the run at its top.";

struct FieldSheet<'a> {
    sheet: Sheet<'a>,
    run: usize,
    /// The columns of each of the two panels.
    half: u16,
    /// The first that is still free.
    row: u32,
}

pub fn add(book: &mut Workbook, form: &Form, name: String, sections: &[&Section], run: usize) -> Written {
    let table_of = |section: &Section| section.table.map(|table| &form.tables[table]);
    let widest = sections.iter().filter_map(|section| table_of(section)).map(columns_of).max().unwrap_or(0);
    let half = widest.max(LEAST_COLUMNS).div_ceil(2);
    let cells = book.add_worksheet().set_name(name)?;
    cells.set_screen_gridlines(false).set_portrait().set_print_fit_to_pages(1, 1).set_print_center_horizontally(true);
    cells.set_margins(0.4, 0.4, 0.4, 0.4, 0.2, 0.2).set_column_range_width(0, 2 * half - 1, COLUMN_WIDTH)?;
    let mut page = FieldSheet { sheet: Sheet { cells, form }, run, half, row: 0 };
    page.head()?;
    let mut sections = sections.iter().peekable();
    while let Some(section) = sections.next() {
        if !section.lines.is_empty() {
            page.values(section)?;
        }
        let Some(table) = table_of(section) else { continue };
        let is_narrow = |table: &FormTable| columns_of(table) <= half;
        let fits =
            |next: &&&Section| is_narrow(table) && next.lines.is_empty() && table_of(next).is_some_and(is_narrow);
        let beside = sections.next_if(fits).and_then(|next| Some((&*next.title, table_of(next)?)));
        page.tables(&Vec::from_iter([(&*section.title, table)].into_iter().chain(beside)))?;
    }
    Ok(())
}

fn columns_of(table: &FormTable) -> u16 {
    table.columns.len() as u16 + 1
}

fn small() -> Format {
    plain().set_font_size(7).set_font_color(FAINT)
}

impl FieldSheet<'_> {
    fn wide(&mut self, row: u32, first: u16, count: u16, text: &str, format: &Format) -> Written {
        if count > 1 {
            self.sheet.cells.merge_range(row, first, row, first + count - 1, "", format)?;
        }
        self.sheet.text(row, first, text, format)
    }

    fn head(&mut self) -> Written {
        let (form, large) = (self.sheet.form, plain().set_bold().set_font_size(16).set_font_color(DARK));
        self.wide(0, 0, 3, RUN_MARK, &large)?;
        let run = boxed().set_bold().set_font_size(16).set_align(FormatAlign::Center).set_num_format("@");
        self.wide(0, 3, 3, &owner_title(&form.owners[self.run]), &run)?;
        self.sheet.cells.set_row_height(0, 26)?;
        let lines = form.sections.iter().flat_map(|section| &section.lines);
        let about = lines.filter(|line| ["about.facility", "about.source"].contains(&&*line.field.name));
        let about = about.flat_map(|line| line.cells.values().flatten());
        let subject = Vec::from_iter([&form.title].into_iter().chain(about).map(String::as_str)).join(" · ");
        self.sheet.text(1, 0, &subject, &plain().set_bold().set_font_color(DARK))?;
        for (row, text) in [(2, LEGEND), (3, ADVICE)] {
            self.sheet.text(row, 0, text, &small().set_font_size(8))?;
            self.sheet.cells.set_row_height(row, TEXT_HEIGHT)?;
        }
        self.row = 4;
        Ok(())
    }

    /// After a gap, the headings of one or two panels.
    fn headings(&mut self, titles: &[&str]) -> Written {
        self.sheet.cells.set_row_height(self.row, 5)?.set_row_height(self.row + 1, 17)?;
        let width = 2 * self.half / titles.len() as u16;
        for (panel, title) in (0..).zip(titles) {
            self.wide(self.row + 1, panel * width, width, title, &band())?;
        }
        self.row += 2;
        Ok(())
    }

    fn values(&mut self, section: &Section) -> Written {
        let only = if section.is_for_all_runs { " (only what differs from the sheet Test)" } else { "" };
        self.headings(&[&format!("{}{only}", section.title)])?;
        let (top, title_width) = (self.row, self.half - BESIDE_THE_TITLE);
        let mut heights = vec![ROW_HEIGHT; section.lines.len().div_ceil(2)];
        for (first, lines) in [0, self.half].into_iter().zip(section.lines.chunks(heights.len())) {
            self.wide(top, first, title_width, "Item", &small())?;
            for (column, title) in (first + title_width..).zip([THIS_RUN, "Unit"]) {
                self.sheet.text(top, column, title, &small().set_align(FormatAlign::Center))?;
            }
            self.sheet.text(top, first + title_width + 2, "Name", &small().set_indent(1))?;
            for ((row, line), height) in (top + 1..).zip(lines).zip(&mut heights) {
                *height = height.max(self.line(row, first, line, section.is_for_all_runs)?);
            }
        }
        for (row, height) in (top..).zip([TEXT_HEIGHT].iter().chain(&heights)) {
            self.sheet.cells.set_row_height(row, *height)?;
        }
        self.row += 1 + heights.len() as u32;
        Ok(())
    }

    /// Returns the height that it needs.
    fn line(&mut self, row: u32, first: u16, line: &FormLine, is_for_all_runs: bool) -> Result<f64, XlsxError> {
        let (field, title_width) = (&line.field, self.half - BESIDE_THE_TITLE);
        let title = format!("{}{}", field.title, if field.is_list { " (with ; between them)" } else { "" });
        self.wide(row, first, title_width, &title, &boxed().set_font_size(9).set_text_wrap())?;
        let is_shared = is_for_all_runs || line.cells.get(&0).is_some_and(|texts| !texts.is_empty());
        let (column, texts) = (first + title_width, line.cells.get(&self.run).cloned().unwrap_or_default());
        self.sheet.value(row, column, field, if is_shared { Need::Optional } else { field.need }, &texts)?;
        self.sheet.drop_down((row, column), (row, column), &field.choices, true)?;
        // Excel refuses a long hint, and a cell has only one validation.
        let hint = DataValidation::new().set_input_message(field.advice()).ok();
        if let Some(hint) = hint.filter(|_| field.choices.is_empty() && !field.note.is_empty()) {
            self.sheet.cells.add_data_validation(row, column, row, column, &hint)?;
        }
        self.sheet.unit(row, column + 1, field)?;
        self.sheet.text(row, column + 2, &field.name, &small().set_indent(1))?;
        let of_title = lines_of(&title, 1.25 * COLUMN_WIDTH * f64::from(title_width));
        Ok(TEXT_HEIGHT * of_title.max(lines_of(&texts.join("; "), COLUMN_WIDTH)) + 1.0)
    }

    fn tables(&mut self, tables: &[(&str, &FormTable)]) -> Written {
        self.headings(&Vec::from_iter(tables.iter().map(|(title, _)| *title)))?;
        let titles = tables.iter().flat_map(|(_, table)| &table.columns);
        let height = titles.map(|field| lines_of(&field.title, COLUMN_WIDTH)).fold(1.0, f64::max);
        self.sheet.cells.set_row_height(self.row, height * 11.0 + 4.0)?.set_row_height(self.row + 1, TEXT_HEIGHT)?;
        let mut count = 0;
        for (first, (_, table)) in [0, self.half].into_iter().zip(tables) {
            count = count.max(self.table(first, table)?);
        }
        for row in self.row + 2..self.row + 3 + count {
            self.sheet.cells.set_row_height(row, ROW_HEIGHT)?;
        }
        self.row += 3 + count;
        Ok(())
    }

    /// Returns how many rows it has.
    fn table(&mut self, first: u16, table: &FormTable) -> Result<u32, XlsxError> {
        let (top, sheet) = (self.row, &mut self.sheet);
        let titles = heading().set_font_size(8).set_align(FormatAlign::Center);
        let names = boxed().set_font_size(7).set_font_color(FAINT).set_align(FormatAlign::Center).set_shrink();
        let label = faint().set_align(FormatAlign::Center);
        sheet.text(top, first, "Row", &titles)?;
        sheet.text(top + 1, first, &format!("{TABLE_MARK} {}", table.name), &names)?;
        sheet.text(top + 2, first, "Unit", &label)?;
        let rows = table.rows.get(&self.run).map_or(&[][..], Vec::as_slice);
        let count = if rows.is_empty() { table.room } else { rows.len() } as u32;
        for number in 1..=count {
            sheet.cells.write_with_format(top + 2 + number, first, number, &label)?;
        }
        for ((column, index), field) in (first + 1..).zip(0..).zip(&table.columns) {
            sheet.text(top, column, &field.title, &titles)?;
            sheet.text(top + 1, column, &field.name, &names)?;
            sheet.unit(top + 2, column, field)?;
            for row in 0..count {
                let texts = rows.get(row as usize).map(|cells: &Vec<Texts>| cells[index].clone()).unwrap_or_default();
                sheet.value(top + 3 + row, column, field, field.need, &texts)?;
            }
            sheet.drop_down((top + 3, column), (top + 2 + count, column), &field.choices, true)?;
        }
        Ok(count)
    }
}
