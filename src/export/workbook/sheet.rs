//! One worksheet, and the look of its cells.

use rust_xlsxwriter::{
    Color, DataValidation, DataValidationErrorStyle, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use crate::export::contents::Texts;
use crate::export::fields::Field;
use crate::export::form::Form;
use crate::export::needs::Need;
use crate::import::sheet::escaped;
use crate::quantity::Unit;

pub const DARK: u32 = 0x1f3a5f;
pub const BAND: u32 = 0xdde5ef;
pub const RULE: u32 = 0xb8bec6;
pub const CLOSED: u32 = 0xe9e9e9;
pub const FAINT: u32 = 0x6b7280;
pub const HEADER_ROW: u32 = 3;
pub const LINE_HEIGHT: f64 = 13.5;
pub const LEGEND: &str = "Dark yellow: required. Light yellow: required where it applies, or one of two ways. White: optional. Leave empty what was not measured.";

pub type Written = Result<(), XlsxError>;

pub fn plain() -> Format {
    Format::new().set_font_size(10).set_align(FormatAlign::VerticalCenter)
}

pub fn boxed() -> Format {
    plain().set_border(FormatBorder::Thin).set_border_color(RULE)
}

pub fn faint() -> Format {
    boxed().set_font_size(9).set_font_color(FAINT).set_text_wrap()
}

pub fn heading() -> Format {
    boxed().set_bold().set_font_color(Color::White).set_background_color(DARK).set_text_wrap()
}

pub fn entry(field: &Field, need: Need) -> Format {
    let colour = match need {
        Need::Required => 0xffe699,
        Need::Conditional => 0xfff8dc,
        Need::Optional => 0xffffff,
    };
    let format = boxed().set_background_color(colour).set_align(FormatAlign::Center);
    // As text, so that Excel leaves `1-2`, `0060` and `1.40` as they are typed.
    if field.is_number && !field.is_list { format } else { format.set_num_format("@").set_text_wrap() }
}

pub fn lines_of(text: &str, width: f64) -> f64 {
    (text.chars().count() as f64 / width).ceil().clamp(1.0, 20.0)
}

pub fn band() -> Format {
    plain().set_bold().set_font_color(DARK).set_background_color(BAND)
}

pub struct Sheet<'a> {
    pub cells: &'a mut Worksheet,
    pub form: &'a Form,
}

impl<'a> Sheet<'a> {
    pub fn add(book: &'a mut Workbook, form: &'a Form, name: String, advice: &str) -> Result<Sheet<'a>, XlsxError> {
        let cells = book.add_worksheet().set_name(&name)?;
        cells
            .set_screen_gridlines(false)
            .set_landscape()
            .set_print_fit_to_pages(1, 0)
            .set_footer("&L&A&RPage &P of &N");
        cells.set_margins(0.5, 0.5, 0.5, 0.7, 0.3, 0.3);
        cells.write_with_format(
            0,
            0,
            format!("{name} · {}", form.title),
            &plain().set_bold().set_font_size(13).set_font_color(DARK),
        )?;
        cells.set_row_height(0, 24)?;
        for (row, text) in [(1, advice), (2, LEGEND)] {
            cells.write_with_format(row, 0, text, &plain().set_font_size(9).set_font_color(FAINT))?;
        }
        Ok(Sheet { cells, form })
    }

    /// Greys its tab, since most tests leave it empty.
    pub fn aside(self) -> Sheet<'a> {
        self.cells.set_tab_color(RULE);
        self
    }

    pub fn text(&mut self, row: u32, column: u16, text: &str, format: &Format) -> Written {
        self.cells.write_string_with_format(row, column, escaped(text, false), format).map(drop)
    }

    /// A number stays one, and its format keeps the zeros that end it.
    pub fn value(&mut self, row: u32, column: u16, field: &Field, need: Need, texts: &Texts) -> Written {
        let (text, format) = (texts.join("; "), entry(field, need));
        let decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let number = text.parse::<f64>().ok().filter(|number| {
            field.is_number
                && !field.is_list
                && number.is_finite()
                && text.len() <= 15
                && format!("{number:.decimals$}") == text
        });
        match number {
            Some(number) if decimals > 0 && text.ends_with('0') => self
                .cells
                .write_with_format(row, column, number, &format.set_num_format(format!("0.{}", "0".repeat(decimals))))
                .map(drop),
            Some(number) => self.cells.write_with_format(row, column, number, &format).map(drop),
            None => self.text(row, column, &text, &format),
        }
    }

    /// A template shows `°F` and `µg`; a filled sheet keeps the dataset's own spelling.
    pub fn unit_text(&self, unit: &str) -> String {
        let pretty = Unit::parse(unit).ok().filter(|_| self.form.is_template).map(|unit| unit.pretty());
        pretty.filter(|pretty| Unit::parse(pretty).is_ok()).unwrap_or_else(|| unit.to_string())
    }

    pub fn unit(&mut self, row: u32, column: u16, field: &Field) -> Written {
        self.text(row, column, &self.unit_text(&field.unit), &boxed().set_align(FormatAlign::Center))?;
        let units: Vec<String> =
            field.units.iter().map(|unit| self.unit_text(unit)).filter(|_| field.units.len() > 1).collect();
        self.drop_down((row, column), (row, column), &units, false)
    }

    /// Excel has no room for a long list, and takes a comma for the end of a choice.
    pub fn drop_down(&mut self, first: (u32, u16), last: (u32, u16), choices: &[String], warns: bool) -> Written {
        let fits = !choices.is_empty() && !choices.iter().any(|choice| choice.contains(','));
        let Some(list) = DataValidation::new().allow_list_strings(choices).ok().filter(|_| fits) else { return Ok(()) };
        let list = list.set_error_style(DataValidationErrorStyle::Warning).show_error_message(warns);
        self.cells.add_data_validation(first.0, first.1, last.0, last.1, &list).map(drop)
    }
}
