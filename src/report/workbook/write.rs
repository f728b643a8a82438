//! From sheets to the bytes of an `.xlsx` file.

use rust_xlsxwriter::{
    Color, ConditionalFormatFormula, DataValidation, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder,
    Formula, Workbook, Worksheet, XlsxError,
};

use super::checks::{BAD_INPUT, ERRED};
use super::guard::{ERROR, INAPPLICABLE, MISSING};
use super::inputs::OUT_OF_RANGE;
use super::refusal;
use super::scale::places_for;
use super::sheet::{Accepts, Cell, Content, Look, Sheet, Tab};
use crate::source::{Code, Problem, cell_address, printable};

// Excel's limits.
const LONGEST_FORMULA: usize = 8192;
const DEEPEST_NESTING: usize = 64;
const LONGEST_TEXT: usize = 32_000;
const LONGEST_MESSAGE: usize = 250;
const MOST_VALIDATIONS: usize = 65_000;
const TALLEST_ROW: f64 = 409.0;

const INK: u32 = 0x1F_3A_5F;
/// Words that stand out, with their ink and background.
const SIGNALS: [(&[&str], u32, u32); 4] = [
    (&["fail", "invalid", "exceeded", "not confirmed", ERROR, ERRED, OUT_OF_RANGE, BAD_INPUT], 0x9C_00_06, 0xFF_C7_CE),
    (&["undetermined", "incomplete", "qualified", "waived", MISSING], 0x7F_4F_00, 0xFC_E4_C4),
    (&["pass", "valid", "all met", "all confirmed"], 0x00_61_00, 0xDD_F0_DD),
    (&[INAPPLICABLE], 0x80_80_80, 0xFF_FF_FF),
];

pub fn bytes(sheets: &[Sheet]) -> Result<Vec<u8>, Problem> {
    sheets.iter().try_for_each(within_limits)?;
    let write = || {
        let mut workbook = Workbook::new();
        // The same input gives the same bytes, so the file does not carry the time.
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
        sheets.iter().try_for_each(|sheet| write_sheet(sheet, workbook.add_worksheet()))?;
        workbook.save_to_buffer()
    };
    write().map_err(|cause| refusal(Code::Unwritable, format!("the workbook cannot be written: {cause}")))
}

/// A sheet's own name goes without saying.
fn formula_on(tab: Tab, cell: &Cell) -> Option<String> {
    cell.formula.as_ref().map(|formula| formula.replace(&format!("{}!", tab.name()), ""))
}

fn within_limits(sheet: &Sheet) -> Result<(), Problem> {
    let depth = |formula: &str| {
        let steps = formula.chars().map(|character| i32::from(character == '(') - i32::from(character == ')'));
        steps.fold((0, 0), |(depth, most), step| (depth + step, most.max(depth + step))).1 as usize
    };
    for row in &sheet.rows {
        let mut formulas = row.iter().filter_map(|cell| formula_on(sheet.tab, cell));
        if formulas.any(|formula| formula.len() >= LONGEST_FORMULA || depth(&formula) > DEEPEST_NESTING) {
            let title = if let Content::Text(title) = &row[0].content { title } else { sheet.tab.name() };
            let message =
                format!("the formula of {} would be longer or deeper than Excel allows", crate::source::quoted(title));
            return Err(refusal(Code::LimitExceeded, message));
        }
    }
    Ok(())
}

fn write_sheet(sheet: &Sheet, out: &mut Worksheet) -> Result<(), XlsxError> {
    out.set_name(sheet.tab.name())?.set_screen_gridlines(false).set_formula_result_default("");
    out.set_landscape()
        .set_print_fit_to_pages(1, 0)
        .set_margins(0.4, 0.4, 0.5, 0.6, 0.3, 0.3)
        .set_footer("&L&A&RPage &P of &N");
    for (column, width) in (0..).zip(&sheet.widths) {
        // A number that does not fit is shown as `###`.
        let formats = sheet.rows.iter().filter_map(|row| row.get(usize::from(column))?.number_format);
        if *width > 0.0 {
            out.set_column_width(column, formats.map(|format| format.len() as f64 + 1.0).fold(*width, f64::max))?
        } else {
            out.set_column_hidden(column)?
        };
    }
    let (last_row, last_column) = (sheet.rows.len().saturating_sub(1) as u32, sheet.widths.len() as u16 - 1);
    let mut validations = 0;
    for (row, cells) in (0..).zip(&sheet.rows) {
        out.set_row_height(row, height(cells, &sheet.widths))?;
        for (column, cell) in (0..).zip(cells) {
            if cell.look == Look::Paragraph {
                out.merge_range(row, column, row, last_column, "", &format(sheet.tab, cell))?;
            }
            write_cell(sheet.tab, cell, row, column, out)?;
            if let Some(accepts) = cell.accepts.as_ref().filter(|_| validations < MOST_VALIDATIONS) {
                out.add_data_validation(row, column, row, column, &validation(accepts)?)?;
                validations += 1;
            }
        }
    }
    if let Some(header) = sheet.header.map(|header| header as u32) {
        out.set_freeze_panes(header + 1, 0)?.set_repeat_rows(header, header)?;
        // Sorting any other sheet would move cells from under the formulas that read them.
        if sheet.tab == Tab::Checks && last_row > header {
            out.autofilter(header, 0, last_row, last_column)?;
        }
    }
    if sheet.tab == Tab::Inputs {
        out.set_tab_color(Color::RGB(0xFF_D9_4D));
    }
    // The columns of words that are not live, such as a severity, stay plain.
    let is_live = |cell: &Cell| matches!(cell.look, Look::Value | Look::Stated | Look::Status | Look::Verdict);
    let Some(last_live) = sheet.rows.iter().filter_map(|row| row.iter().rposition(is_live)).max() else {
        return Ok(());
    };
    for (words, ink, background) in SIGNALS {
        let tests: Vec<String> = words.iter().map(|word| format!("{}=\"{word}\"", cell_address(0, 1))).collect();
        let format = Format::new().set_font_color(Color::RGB(ink)).set_background_color(Color::RGB(background));
        let rule =
            ConditionalFormatFormula::new().set_rule(format!("=OR({})", tests.join(",")).as_str()).set_format(format);
        out.add_conditional_format(0, 1, last_row, last_live.max(1) as u16, &rule)?;
    }
    Ok(())
}

fn write_cell(tab: Tab, cell: &Cell, row: u32, column: u16, out: &mut Worksheet) -> Result<(), XlsxError> {
    let format = cell.number_format.into_iter().fold(format(tab, cell), Format::set_num_format);
    match (formula_on(tab, cell), &cell.content) {
        (Some(formula), content) => {
            let result = match content {
                Content::Empty => String::new(),
                Content::Number(number) => format!("{number:?}"),
                Content::Text(text) => cut(text, LONGEST_TEXT),
            };
            out.write_formula_with_format(row, column, Formula::new(formula).set_result(result), &format)?
        }
        (None, Content::Empty) => out.write_blank(row, column, &format)?,
        (None, Content::Number(number)) => out.write_number_with_format(row, column, *number, &format)?,
        (None, Content::Text(text)) => out.write_string_with_format(row, column, cut(text, LONGEST_TEXT), &format)?,
    };
    Ok(())
}

fn cut(text: &str, most: usize) -> String {
    printable(&text[..text.floor_char_boundary(most)]).into_owned()
}

fn validation(accepts: &Accepts) -> Result<DataValidation, XlsxError> {
    match accepts {
        Accepts::YesNo => DataValidation::new().allow_list_strings(&["yes", "no"]),
        Accepts::Number { condition, in_words } => DataValidation::new()
            .allow_custom(Formula::new(condition))
            .set_error_message(cut(in_words, LONGEST_MESSAGE)),
    }
}

/// In points. Not every spreadsheet program fits a row to its wrapped text.
fn height(cells: &[Cell], widths: &[f64]) -> f64 {
    let of_cell = |(cell, width): (&Cell, &f64)| {
        let Content::Text(text) = &cell.content else { return 0.0 };
        match cell.look {
            Look::Title => 24.0,
            Look::Verdict => 18.0,
            Look::Paragraph => 15.0 * lines(text, widths.iter().sum()),
            Look::Header | Look::ValueHeader | Look::AsideHeader => 15.0 * lines(text, width * 0.95),
            Look::Label | Look::Status => 14.5 * lines(text, *width),
            Look::Aside => 12.5 * lines(text, (width - 1.0) * 1.2),
            _ => 0.0,
        }
    };
    cells.iter().zip(widths).filter(|(_, width)| **width > 0.0).map(of_cell).fold(15.0, f64::max).min(TALLEST_ROW)
}

/// How many a text takes, at that many characters to a line.
fn lines(text: &str, room: f64) -> f64 {
    let (mut lines, mut used) = (1.0, -1.0);
    for length in text.split(' ').map(|word| word.chars().count() as f64) {
        used += 1.0 + length;
        if used > room {
            (lines, used) = (lines + (length / room).ceil() - f64::from(used <= length), length % room);
        }
    }
    lines
}

/// Decimals to suit the exported value. One that has become much smaller shows all its digits, never as zero.
fn number_format(figures: i32, content: &Content) -> String {
    let &Content::Number(number) = content else { return "General".to_string() };
    match places_for(figures, number) {
        Some(places) if places > figures + 3 => format!("0.{}E+00", "0".repeat(figures as usize - 1)),
        Some(places) if number > 0.0 => {
            let decimals = if places > 0 { format!(".{}", "0".repeat(places as usize)) } else { String::new() };
            format!("[>={}]0{decimals};General", format!("1e{}", figures - 2 - places.max(0)).parse().unwrap_or(1.0))
        }
        _ => "General".to_string(),
    }
}

fn format(tab: Tab, cell: &Cell) -> Format {
    let plain = Format::new().set_align(FormatAlign::VerticalCenter);
    let ruled = plain.clone().set_border_bottom(FormatBorder::Thin).set_border_bottom_color(Color::RGB(0xE0_E0_E0));
    let right = ruled.clone().set_align(FormatAlign::Right);
    let header =
        plain.clone().set_bold().set_text_wrap().set_font_color(Color::White).set_background_color(Color::RGB(INK));
    let input = |background| {
        let boxed = plain.clone().set_border(FormatBorder::Thin).set_border_color(Color::RGB(0xBF_BF_BF));
        boxed.set_align(FormatAlign::Right).set_font_color(Color::Blue).set_background_color(Color::RGB(background))
    };
    match cell.look {
        Look::Plain => plain,
        Look::Title => plain.set_bold().set_font_size(15).set_font_color(Color::RGB(INK)),
        Look::Line => plain.set_italic().set_font_color(Color::RGB(0x59_59_59)),
        Look::Paragraph => plain.set_text_wrap(),
        Look::Section => plain.set_bold().set_font_color(Color::RGB(INK)).set_background_color(Color::RGB(0xE4_EA_F2)),
        Look::Header => header,
        Look::ValueHeader => header.set_align(FormatAlign::Right),
        Look::AsideHeader => header.set_align(FormatAlign::Left).set_indent(1),
        Look::Label => ruled.set_text_wrap(),
        Look::Aside => ruled
            .set_text_wrap()
            .set_font_size(9)
            .set_font_color(Color::RGB(0x59_59_59))
            .set_align(FormatAlign::Left)
            .set_indent(u8::from(cell.formula.is_none())),
        Look::Value if cell.formula.is_some() => {
            right.set_num_format(number_format(if tab == Tab::Summary { 4 } else { 5 }, &cell.content))
        }
        Look::Value | Look::Stated => right,
        Look::Finding => plain.set_font_color(Color::RGB(0x9C_00_06)),
        Look::Status if tab == Tab::Summary => right,
        Look::Status => ruled.set_text_wrap(),
        Look::Verdict if cell.formula.is_some() => right.set_bold().set_font_size(12),
        Look::Verdict => ruled.set_bold().set_font_size(12),
        Look::Input => input(0xFF_F6_C8),
        Look::Unstated => input(0xE3_F1_FB),
    }
}
