//! A data sheet as one rectangle: a line for each value, and a column for the test and for each run and blank.

use super::contents::Texts;
use super::fields::Field;
use super::form::{Form, FormTable, Page, Section, owner_title};
use super::needs::Need;
use crate::import::sheet::escaped;
use crate::quantity::Written;
use crate::source::{Code, Error};

/// Excel takes a file without it for its own code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Each cell of a table takes a line, so a template has no more rows than this.
const MOST_ROWS: usize = 12;

/// The line's table, row, fraction and analyte.
type Place<'a> = [&'a str; 4];

fn record<'a>(form: &Form, field: &Field, place: Place, cell: impl Fn(usize) -> Option<&'a Texts>) -> Vec<String> {
    let words = |text: &str| escaped(text, true).into_owned();
    let value = |owner: usize| {
        let text = cell(owner).map_or(String::new(), |texts| texts.join("; "));
        let is_bare_number = field.is_number && Written::parse(&text).is_ok_and(|written| written.unit.is_none());
        if is_bare_number { text } else { words(&text) }
    };
    let mut record: Vec<String> =
        [field.title.as_str(), &field.name].into_iter().chain(place).chain([&*field.unit]).map(words).collect();
    record.extend((0..form.owners.len()).map(value));
    if form.is_template {
        let choices = crate::source::listed(&field.choices, "or");
        let notes = [choices, field.advice()].into_iter().filter(|note| !note.is_empty()).collect::<Vec<_>>();
        record.extend([field.need.word().to_string(), words(&notes.join(". "))]);
    }
    record
}

fn rows(form: &Form, table: &FormTable) -> Vec<Vec<String>> {
    let count = match (form.is_template, table.is_on_field_sheet) {
        (false, _) => table.rows.values().map(Vec::len).max().unwrap_or(0),
        (true, false) if table.need == Need::Optional => 1,
        (true, _) => table.room.min(MOST_ROWS),
    };
    let mut records = Vec::new();
    for (row, (index, column)) in
        (0..count).flat_map(|row| table.columns.iter().enumerate().map(move |column| (row, column)))
    {
        let cell = |owner: usize| {
            table.rows.get(&owner)?.get(row).map(|cells| &cells[index]).filter(|texts| !texts.is_empty())
        };
        if form.is_template || table.rows.keys().any(|&owner| cell(owner).is_some()) {
            // Not every test has a further row.
            let least = if row == 0 { table.need } else { table.need.max(Need::Conditional) };
            let field = Field { need: column.need.max(least), ..column.clone() };
            records.push(record(form, &field, [&table.name, &(row + 1).to_string(), "", ""], cell));
        }
    }
    records
}

pub fn write(form: &Form) -> Result<Vec<u8>, Error> {
    let mut header = ["Item", "Name", "Table", "Row", "Fraction", "Analyte", "Unit", "Test"].map(String::from).to_vec();
    header.extend(form.owners.iter().skip(1).map(owner_title));
    header.extend(["Need", "Note"].map(String::from).into_iter().filter(|_| form.is_template));
    let mut records = vec![header];
    let (main, optional): (Vec<&Section>, Vec<&Section>) =
        form.sections.iter().partition(|section| section.page != Page::Optional);
    let (minor, tables): (Vec<&FormTable>, Vec<&FormTable>) =
        form.tables.iter().filter(|table| !table.is_on_field_sheet).partition(|table| table.is_minor);
    let heading = |title: &str| form.is_template.then(|| vec![escaped(title, true).into_owned()]);
    for (sections, tables, prefix) in [(main, tables, ""), (optional, minor, "Optional: ")] {
        for section in sections {
            records.extend(heading(&format!("{prefix}{}", section.title)));
            records.extend(section.lines.iter().filter(|line| form.is_template || line.is_filled()).map(|line| {
                let analyte = line.analyte.as_ref().map_or("", |(id, _)| id);
                let place = ["", "", line.fraction.as_deref().unwrap_or(""), analyte];
                record(form, &line.field, place, |owner| line.cells.get(&owner))
            }));
            records.extend(section.table.iter().flat_map(|&table| rows(form, &form.tables[table])));
        }
        for table in tables {
            records.extend(heading(&format!("{prefix}{}", table.title)));
            records.extend(rows(form, table));
        }
    }
    let width = records[0].len();
    records.iter_mut().for_each(|record| record.resize(width, String::new()));
    let mut writer = csv::Writer::from_writer(BYTE_ORDER_MARK.as_bytes().to_vec());
    let refuse = |cause: String| super::refusal(Code::Unwritable, format!("the table cannot be written: {cause}"));
    records.iter().try_for_each(|record| writer.write_record(record)).map_err(|cause| refuse(cause.to_string()))?;
    writer.into_inner().map_err(|cause| refuse(cause.to_string()))
}
