//! An empty dataset as YAML. A key with no value is the same as none, and what would count as data is commented out.

use std::fmt::Write;

use super::fields::Field;
use super::form::{Form, FormLine, FormTable, Page, Section, TOTALS};
use super::needs::Need;
use super::text::scalar;
use crate::import::form::{HEAD, OF_THE_SPEC, Owner, RECORD_LISTS};
use crate::source::{listed, printable};

const COMMENT_COLUMN: usize = 44;
const ADVICE: &str =
    "# Write each value with its unit, as `84.5 ft3`, and a non-detect as `<0.2 ug`. Leave empty what was not measured.
# A value under `test` stands for every run that lacks it. To use a blank or a row, take away each `# ` before it.
# What few tests record is listed at the end.
";
const OPTIONAL: &str = "
# Optional. What is filled in is judged, and no test needs it to be complete. To use a line, copy it to its place.
";

#[derive(Default)]
struct Writer {
    out: String,
    /// The indent from which lines are commented out.
    silent_from: Option<usize>,
}

fn describe(field: &Field) -> String {
    let form = match (field.unit.as_str(), field.is_list) {
        ("", true) => "a list".to_string(),
        (unit, true) => format!("a list; {unit}"),
        ("", _) => listed(&field.choices, "or"),
        (unit, _) => unit.to_string(),
    };
    let form = if form.is_empty() { form } else { format!(" ({form})") };
    let need = if field.need == Need::Optional { String::new() } else { format!(" [{}]", field.need.word()) };
    format!("{}{form}{need}{}{}", field.title, if field.note.is_empty() { "" } else { ". " }, field.note)
}

fn key(field: &Field) -> String {
    scalar(
        ["about.", "options.", "regulation.", OF_THE_SPEC]
            .iter()
            .find_map(|prefix| field.name.strip_prefix(prefix))
            .unwrap_or(&field.name),
    )
}

/// Totals are left to the end too, since the field sheet gives them.
fn is_apart(section: &Section) -> bool {
    section.page == Page::Optional || section.title == TOTALS
}

fn place_of(lines: &[FormLine]) -> String {
    let fractions: indexmap::IndexSet<&String> = lines.iter().filter_map(|line| line.fraction.as_ref()).collect();
    match lines[0].cells.keys().all(|&owner| owner == 0) {
        _ if !fractions.is_empty() => format!("In fraction {}", listed(fractions, "or")),
        true => "Under `test`".to_string(),
        false => "In a run".to_string(),
    }
}

impl Writer {
    fn line(&mut self, indent: usize, text: &str, comment: &str) {
        let mut line = " ".repeat(indent) + text;
        if let Some(from) = self.silent_from {
            line.insert_str(from, "# ");
        }
        let _ = match comment {
            "" => writeln!(self.out, "{line}"),
            _ => writeln!(self.out, "{line:COMMENT_COLUMN$} # {}", printable(comment)),
        };
    }

    fn silently(&mut self, indent: usize, is_silent: bool, write: impl FnOnce(&mut Writer)) {
        let before = self.silent_from;
        self.silent_from = before.or(is_silent.then_some(indent));
        write(self);
        self.silent_from = before;
    }

    /// The lines of one variable are next to each other.
    fn values(&mut self, indent: usize, lines: &[&FormLine], owner: usize) {
        for lines in lines.chunk_by(|one, other| one.field.name == other.field.name) {
            let (field, given) = (&lines[0].field, lines[0].cells.get(&owner).and_then(|texts| texts.first()));
            let value = given
                .map_or(String::new(), |text| format!(" {}", if text == "1" { text.clone() } else { scalar(text) }));
            self.line(indent, &format!("{}:{value}", key(field)), &describe(field));
            for (id, name) in lines.iter().filter_map(|line| line.analyte.as_ref()) {
                self.line(indent + 2, &format!("{}:", scalar(id)), name);
            }
        }
    }

    fn table(&mut self, indent: usize, table: &FormTable) {
        self.line(indent, &format!("{}:", table.name.trim_start_matches(OF_THE_SPEC)), &table.title);
        self.silently(indent + 2, true, |writer| writer.columns(indent + 2, table));
    }

    fn columns(&mut self, indent: usize, table: &FormTable) {
        for (index, column) in table.columns.iter().enumerate() {
            self.line(indent, &format!("{} {}:", if index == 0 { '-' } else { ' ' }, key(column)), &describe(column));
        }
    }

    /// Each row on one line, as on a field sheet. Only the first run says what the columns are.
    fn rows(&mut self, indent: usize, table: &FormTable, is_first: bool) {
        self.line(indent, &format!("{}:", table.name.trim_start_matches(OF_THE_SPEC)), &table.title);
        for column in table.columns.iter().filter(|_| is_first) {
            self.line(indent + 2, &format!("## {}", key(column)), &describe(column));
        }
        let cells: Vec<String> = table.columns.iter().map(|column| format!("{}: ", key(column))).collect();
        self.line(indent + 2, &format!("# - {{{}}}", cells.join(", ")), "");
    }

    fn field_sheet(&mut self, form: &Form, owner: usize) {
        let is_first = form.owners[owner - 1] == Owner::Test;
        for section in form.sections.iter().filter(|section| section.page == Page::FieldSheet) {
            if !section.is_for_all_runs && !section.lines.is_empty() {
                self.line(4, &format!("## {}", printable(&section.title)), "");
                self.values(4, &Vec::from_iter(&section.lines), owner);
            }
            section.table.iter().for_each(|&table| self.rows(4, &form.tables[table], is_first));
        }
    }

    /// Each name once, with the place that it is given in.
    fn optional(&mut self, form: &Form) {
        let sections = form.sections.iter().filter(|section| is_apart(section));
        let tables = form.tables.iter().filter(|table| table.is_minor);
        if sections.clone().next().is_some() || tables.clone().next().is_some() {
            self.out.push_str(OPTIONAL);
        }
        for section in sections {
            self.line(0, &format!("## {}", printable(&section.title)), "");
            for lines in section.lines.chunk_by(|one, other| one.field.name == other.field.name) {
                let field = &lines[0].field;
                self.line(0, &format!("# {}:", key(field)), &format!("{}. {}", place_of(lines), describe(field)));
            }
        }
        for table in tables {
            self.line(0, if table.per_run { "## In a run" } else { "## Under `test`" }, "");
            self.line(0, &format!("# {}:", table.name.trim_start_matches(OF_THE_SPEC)), &table.title);
            self.silently(0, true, |writer| writer.columns(2, table));
        }
    }

    fn sample(&mut self, form: &Form, owner: usize, id: &str) {
        let is_run = matches!(form.owners[owner], Owner::Run(_));
        let is_own = |line: &&FormLine| line.cells.contains_key(&owner) && line.field.name != "fractions";
        let sections = form.sections.iter().filter(|section| !is_apart(section) && section.page != Page::FieldSheet);
        let lines = || sections.clone().flat_map(|section| &section.lines).filter(is_own);
        self.line(2, &format!("- id: {}", scalar(id)), "");
        if is_run {
            self.field_sheet(form, owner);
        }
        let is_under_test =
            |line: &FormLine| is_run && line.field.need == Need::Optional && line.cells.contains_key(&0);
        self.values(
            4,
            &lines().filter(|line| line.fraction.is_none() && !is_under_test(line)).collect::<Vec<_>>(),
            owner,
        );
        let tables = form.tables.iter().filter(|table| !table.is_on_field_sheet && !table.is_minor);
        tables.filter(|table| table.per_run && is_run).for_each(|table| self.table(4, table));
        let fractions: indexmap::IndexSet<&String> = lines().filter_map(|line| line.fraction.as_ref()).collect();
        if !fractions.is_empty() {
            self.line(4, "fractions:", "");
        }
        for id in fractions {
            let is_here = |line: &&FormLine| line.fraction.as_ref() == Some(id);
            let section = sections.clone().find(|section| section.lines.iter().any(|line| is_here(&line)));
            let lines: Vec<&FormLine> = lines().filter(is_here).collect();
            self.silently(6, lines.iter().any(|line| line.is_substitute), |writer| {
                writer.line(6, &format!("{}:", scalar(id)), section.map_or("", |section| &section.title));
                writer.values(8, &lines, owner);
            });
        }
    }
}

pub fn write(form: &Form) -> String {
    let mut writer = Writer { out: format!("# {}\n{ADVICE}", printable(&form.title)), ..Writer::default() };
    let lines = |is_wanted: &dyn Fn(&FormLine, Page) -> bool| {
        let sections = form.sections.iter().filter(|section| !is_apart(section) && section.page != Page::FieldSheet);
        let all = sections.flat_map(|section| section.lines.iter().map(|line| (line, section.page)));
        all.filter(|(line, page)| is_wanted(line, *page)).map(|(line, _)| line).collect::<Vec<_>>()
    };
    let is_head = |line: &FormLine| HEAD.contains(&&*line.field.name);
    writer.values(0, &lines(&|line, _| is_head(line)), 0);
    for part in ["regulation", "about", "options"]
        .into_iter()
        .skip(usize::from(lines(&|line, _| line.field.name == "regulation.id").is_empty()))
    {
        writer.line(0, &format!("{part}:"), "");
        writer.values(2, &lines(&|line, _| line.field.name.split_once('.').is_some_and(|(first, _)| first == part)), 0);
    }
    writer.out.push_str("\ntest:\n");
    for section in form.sections.iter().filter(|section| section.is_for_all_runs) {
        writer.values(2, &Vec::from_iter(&section.lines), 0);
    }
    let is_of_test = |line: &FormLine| {
        let is_the_specs = !is_head(line) && !line.field.name.trim_start_matches(OF_THE_SPEC).contains('.');
        is_the_specs
            && line.fraction.is_none()
            && line.cells.contains_key(&0)
            && (line.cells.len() == 1 || line.field.need == Need::Optional)
    };
    writer.values(2, &lines(&|line, page| is_of_test(line) && page != Page::Checklist), 0);
    writer.values(2, &lines(&|line, page| is_of_test(line) && page == Page::Checklist), 0);
    let (record_lists, tables): (Vec<&FormTable>, Vec<&FormTable>) =
        form.tables.iter().partition(|table| RECORD_LISTS.contains(&&*table.name));
    tables.into_iter().filter(|table| !table.per_run && !table.is_minor).for_each(|table| writer.table(2, table));
    for (index, owner) in form.owners.iter().enumerate() {
        let (Owner::Run(id) | Owner::Blank(id)) = owner else { continue };
        let is_blank = matches!(owner, Owner::Blank(_));
        writer.out.push('\n');
        if std::mem::discriminant(owner) != std::mem::discriminant(&form.owners[index - 1]) {
            writer.line(0, if is_blank { "blanks:" } else { "runs:" }, "");
        }
        writer.silently(2, is_blank, |writer| writer.sample(form, index, id));
    }
    for table in record_lists {
        writer.out.push('\n');
        writer.table(0, table);
    }
    writer.optional(form);
    writer.out
}
