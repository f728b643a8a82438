//! Sheets with a line for each value, and the runs side by side.

use std::collections::BTreeSet;

use rust_xlsxwriter::FormatAlign;

use super::sheet::{CLOSED, HEADER_ROW, LINE_HEIGHT, Sheet, Written, band, boxed, faint, heading, lines_of};
use crate::export::form::{FormLine, Section, owner_title};
use crate::export::needs::Need;
use crate::import::form::Owner;

impl Sheet<'_> {
    pub fn sections(&mut self, sections: &[&Section]) -> Written {
        let lines = || sections.iter().flat_map(|section| &section.lines);
        let owners: BTreeSet<usize> = lines().flat_map(|line| line.cells.keys().copied()).collect();
        let (has_fraction, has_analyte) =
            (lines().any(|line| line.fraction.is_some()), lines().any(|line| line.analyte.is_some()));
        let labels = [
            ("Item", 48.0, true),
            ("Fraction", 9.0, has_fraction),
            ("Analyte", 8.0, has_analyte),
            ("Unit", 11.0, true),
        ];
        let mut columns: Vec<(String, f64)> =
            labels.into_iter().filter(|label| label.2).map(|(title, width, _)| (title.to_string(), width)).collect();
        let first_value = columns.len() as u16;
        let value_width = if owners.len() == 1 { 34.0 } else { 14.0 };
        columns.extend(owners.iter().map(|&owner| {
            (
                if owners.len() == 1 && owner == 0 {
                    "Value".to_string()
                } else {
                    owner_title(&self.form.owners[owner])
                },
                value_width,
            )
        }));
        columns.extend([("Note".to_string(), 40.0), ("Name".to_string(), 26.0)]);
        let last = columns.len() as u16 - 1;
        for (column, (title, width)) in (0..).zip(&columns) {
            let is_centred = (1..last - 1).contains(&column);
            self.text(
                HEADER_ROW,
                column,
                title,
                &if is_centred { heading().set_align(FormatAlign::Center) } else { heading() },
            )?;
            self.cells.set_column_width(column, *width)?;
        }
        self.cells
            .set_row_height(HEADER_ROW, 28)?
            .set_freeze_panes(HEADER_ROW + 1, 0)?
            .set_repeat_rows(HEADER_ROW, HEADER_ROW)?;
        let mut row = HEADER_ROW;
        for section in sections {
            row += 1;
            let band = band();
            (0..=last)
                .try_for_each(|column| self.text(row, column, if column == 0 { &section.title } else { "" }, &band))?;
            self.cells.set_row_height(row, 19)?;
            for line in &section.lines {
                row += 1;
                let title = match &line.analyte {
                    Some((_, name)) if line.is_of_several => format!("{name}: {}", line.field.title),
                    _ => line.field.title.clone(),
                };
                self.text(row, 0, &title, &boxed().set_text_wrap())?;
                let ids = [
                    has_fraction.then_some(line.fraction.as_deref()),
                    has_analyte.then_some(line.analyte.as_ref().map(|(id, _)| id.as_str())),
                ];
                for (column, id) in (1..).zip(ids.into_iter().flatten()) {
                    self.text(row, column, id.unwrap_or(""), &boxed().set_align(FormatAlign::Center))?;
                }
                self.unit(row, first_value - 1, &line.field)?;
                self.entries(row, first_value, line, &owners)?;
                self.text(row, last - 1, &line.field.advice(), &faint())?;
                self.text(row, last, &line.field.name, &faint())?;
                let of_values = line.cells.values().map(|texts| lines_of(&texts.join("; "), value_width));
                let height = of_values
                    .chain([
                        lines_of(&title, 54.0),
                        lines_of(&line.field.advice(), 50.0),
                        lines_of(&line.field.name, 32.0),
                    ])
                    .fold(1.0, f64::max);
                self.cells.set_row_height(row, height * LINE_HEIGHT + 3.0)?;
            }
        }
        Ok(())
    }

    fn entries(&mut self, row: u32, first: u16, line: &FormLine, owners: &BTreeSet<usize>) -> Written {
        for (column, owner) in (first..).zip(owners) {
            let Some(texts) = line.cells.get(owner) else {
                self.text(row, column, "", &boxed().set_background_color(CLOSED))?;
                continue;
            };
            // No run needs a value for all runs, and not every test has each blank.
            let least = match self.form.owners[*owner] {
                Owner::Test if line.cells.len() > 1 => Need::Optional,
                Owner::Blank(_) => Need::Conditional,
                _ => Need::Required,
            };
            self.value(row, column, &line.field, line.field.need.max(least), texts)?;
            self.drop_down((row, column), (row, column), &line.field.choices, true)?;
        }
        Ok(())
    }
}
