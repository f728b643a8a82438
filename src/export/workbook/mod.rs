//! A data sheet as a workbook: a field sheet for each run, then what every test needs, and last what few have.

mod field_sheet;
mod lines;
mod sheet;
mod tables;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};

use self::sheet::Sheet;
use super::form::{Form, FormLine, FormTable, Page, Section, capitalised, owner_title};
use super::needs::Need;
use crate::import::form::Owner;
use crate::source::{Code, Error};

const MORE_ROWS: &str = "Rows may be added, and empty ones are ignored.";

pub fn write(form: &Form) -> Result<Vec<u8>, Error> {
    build(form).map_err(|cause| super::refusal(Code::Unwritable, format!("the workbook cannot be written: {cause}")))
}

fn build(form: &Form) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    // A fixed date, so that the same dataset gives the same bytes.
    book.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    let mut names = Vec::new();
    let shared = for_all_runs(form);
    let on = |page: Page| form.sections.iter().filter(move |section| section.page == page);
    let (options, head): (Vec<&Section>, Vec<&Section>) =
        on(Page::Test).partition(|section| section.lines.iter().all(|line| line.field.name.starts_with("options.")));
    let first: Vec<&Section> = head.into_iter().chain(&shared).chain(options).collect();
    add_page(&mut book, form, Page::Test, &first, &mut names)?;
    let field_sheet: Vec<&Section> = on(Page::FieldSheet).collect();
    for (index, owner) in form.owners.iter().enumerate() {
        if matches!(owner, Owner::Run(_)) && !field_sheet.is_empty() {
            field_sheet::add(&mut book, form, unused_name(&owner_title(owner), &mut names), &field_sheet, index)?;
        }
    }
    for page in [Page::Field, Page::Laboratory, Page::Masses, Page::Checklist] {
        add_page(&mut book, form, page, &Vec::from_iter(on(page)), &mut names)?;
    }
    let with_rows = form.tables.iter().filter(|table| !table.owners(&form.owners).is_empty());
    let (minor, tables): (Vec<&FormTable>, Vec<&FormTable>) = with_rows.partition(|table| table.is_minor);
    for table in tables {
        let need = if table.need == Need::Optional { "Optional" } else { "Required where it applies" };
        let advice = format!("{}. {need}. {MORE_ROWS}", table.title);
        let sheet = Sheet::add(&mut book, form, unused_name(&capitalised(&table.name), &mut names), &advice)?;
        if table.need == Need::Optional { sheet.aside() } else { sheet }.table(table)?;
    }
    add_page(&mut book, form, Page::Optional, &Vec::from_iter(on(Page::Optional)), &mut names)?;
    if !minor.is_empty() {
        let advice = format!("What is filled in is judged, and no test needs it to be complete. {MORE_ROWS}");
        Sheet::add(&mut book, form, unused_name("Optional tables", &mut names), &advice)?.aside().tables(&minor)?;
    }
    book.save_to_buffer()
}

/// The field sheet's values that are asked for, or given, once for all runs.
fn for_all_runs(form: &Form) -> Vec<Section> {
    let of_section = |section: &Section| {
        let of_line = |line: &FormLine| {
            let texts = line.cells.get(&0).filter(|texts| section.is_for_all_runs || !texts.is_empty())?;
            Some(FormLine { cells: [(0, texts.clone())].into(), ..line.clone() })
        };
        let lines = section.lines.iter().filter_map(of_line).collect();
        Section::new(Page::Test, format!("{}, for all runs", section.title), lines)
    };
    let sections = form.sections.iter().filter(|section| section.page == Page::FieldSheet);
    sections.map(of_section).filter(|section| !section.lines.is_empty()).collect()
}

fn add_page(
    book: &mut Workbook,
    form: &Form,
    page: Page,
    sections: &[&Section],
    names: &mut Vec<String>,
) -> Result<(), XlsxError> {
    if sections.is_empty() {
        return Ok(());
    }
    let (name, advice) = describe(page);
    let sheet = Sheet::add(book, form, unused_name(name, names), advice)?;
    if page == Page::Optional { sheet.aside() } else { sheet }.sections(sections)
}

fn describe(page: Page) -> (&'static str, &'static str) {
    match page {
        Page::Test => (
            "Test",
            "What holds for the whole test. Sheets with a grey tab are optional. Any unit may be changed to another of its kind.",
        ),
        Page::FieldSheet | Page::Field => (
            "Field data",
            "A value under “All runs” stands for every run that has none of its own. For one more run, insert a column and head it like the others.",
        ),
        Page::Laboratory => (
            "Laboratory",
            "Write a non-detect as <0.2. If the laboratory sent a table, leave its results empty here and merge it in with --with.",
        ),
        Page::Masses => (
            "Masses",
            "Only if the laboratory reports masses in place of its readings and volumes. Write a non-detect as <0.2.",
        ),
        Page::Checklist => ("Checklist", "The first answers stand for every item below that is left empty."),
        Page::Optional => ("Optional", "What is filled in is judged, and no test needs it to be complete."),
    }
}

/// Excel takes 31 characters but not every one, and no two names that differ only in case.
fn unused_name(wanted: &str, taken: &mut Vec<String>) -> String {
    let fit = |letter: char| if letter.is_control() || "[]:*?/\\'".contains(letter) { '_' } else { letter };
    let short: String = wanted.chars().take(26).map(fit).collect();
    let is_taken = taken.contains(&short.to_lowercase()) || short.eq_ignore_ascii_case("history");
    let name = if is_taken { format!("{short} {}", taken.len()) } else { short };
    taken.push(name.to_lowercase());
    name
}
