//! Sheets that hold one table, or several below each other.

use rust_xlsxwriter::{FormatAlign, XlsxError};

use super::sheet::{BAND, HEADER_ROW, LINE_HEIGHT, Sheet, Written, band, boxed, faint, heading, lines_of};
use crate::export::contents::Texts;
use crate::export::fields::Field;
use crate::export::form::{FormTable, owner_title};
use crate::export::needs::Need;
use crate::import::form::{OWNER_COLUMN, TABLE_MARK};

/// In a table of the whole test that has a sheet to itself, where rows are cheap.
const LEAST_ROWS: usize = 20;
const LONGEST_NOTE_IN_A_HEADER: usize = 45;
const SHARED_WIDTH: f64 = 20.0;

fn width_of(field: &Field) -> f64 {
    let has_long_choices = field.choices.iter().any(|choice| choice.len() > 16);
    match field.name.as_str() {
        "reason" => 50.0,
        _ if field.is_list || has_long_choices || !field.is_number && field.choices.is_empty() => 28.0,
        name => name.len().max(15) as f64,
    }
}

impl Sheet<'_> {
    pub fn table(&mut self, table: &FormTable) -> Written {
        self.cells.set_freeze_panes(HEADER_ROW + 3, 0)?.set_repeat_rows(HEADER_ROW, HEADER_ROW + 2)?;
        self.table_at(HEADER_ROW, table, true).map(drop)
    }

    pub fn tables(&mut self, tables: &[&FormTable]) -> Written {
        let mut row = HEADER_ROW;
        for table in tables {
            let last = table.columns.len() as u16 + u16::from(table.per_run);
            self.cells.merge_range(row, 0, row, last.max(1), "", &band())?;
            self.text(row, 0, &table.title, &band())?;
            row = self.table_at(row + 1, table, false)? + 2;
        }
        Ok(())
    }

    /// Returns its last row.
    fn table_at(&mut self, top: u32, table: &FormTable, is_alone: bool) -> Result<u32, XlsxError> {
        let (names_row, units_row, first) = (top + 1, top + 2, 1 + u16::from(table.per_run));
        let (titles, small) = (heading().set_align(FormatAlign::Center), faint().set_align(FormatAlign::Center));
        let fitted = |width: f64| if is_alone { width } else { SHARED_WIDTH };
        let mark = format!("{TABLE_MARK} {}", table.name);
        for (column, texts) in (0..first).zip([["Row", &mark, "Unit"], ["Run", OWNER_COLUMN, ""]]) {
            self.text(top, column, texts[0], &titles)?;
            self.text(names_row, column, texts[1], &small)?;
            self.text(units_row, column, texts[2], &small)?;
            self.cells.set_column_width(column, fitted(if column == 0 { mark.len().max(12) as f64 } else { 11.0 }))?;
        }
        let mut height: f64 = 2.0;
        for (column, field) in (first..).zip(&table.columns) {
            let width = fitted(width_of(field));
            let note = Some(field.advice()).filter(|note| note.len() <= LONGEST_NOTE_IN_A_HEADER).unwrap_or_default();
            self.text(
                top,
                column,
                &if note.is_empty() { field.title.clone() } else { format!("{}\n({note})", field.title) },
                &titles,
            )?;
            height = height.max(
                lines_of(&field.title, width - 2.0) + if note.is_empty() { 0.0 } else { lines_of(&note, width - 4.0) },
            );
            self.text(names_row, column, &field.name, &small)?;
            self.unit(units_row, column, field)?;
            self.cells.set_column_width(column, width)?;
        }
        self.cells.set_row_height(top, height * LINE_HEIGHT + 6.0)?;
        let (mut row, empty) = (units_row, vec![Texts::new(); table.columns.len()]);
        for (owner, rows) in table.owners(&self.form.owners) {
            let room = if is_alone && !table.per_run {
                LEAST_ROWS
            } else if rows.is_empty() {
                table.room
            } else {
                0
            };
            for index in 0..rows.len().max(room) {
                row += 1;
                let label = boxed().set_align(FormatAlign::Center);
                let label = if index == 0 { label.set_bold().set_background_color(BAND) } else { label };
                self.cells.write_with_format(row, 0, index as u32 + 1, &label)?;
                if table.per_run {
                    self.text(row, 1, &owner_title(&self.form.owners[owner]), &label)?;
                }
                for ((column, field), texts) in (first..).zip(&table.columns).zip(rows.get(index).unwrap_or(&empty)) {
                    self.value(row, column, field, field.need.max(table.need).max(Need::Conditional), texts)?;
                }
            }
        }
        (first..).zip(&table.columns).try_for_each(|(column, field)| {
            self.drop_down((units_row + 1, column), (row, column), &field.choices, true)
        })?;
        Ok(row)
    }
}
