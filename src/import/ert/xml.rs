//! The rows of an export. Only the fields that the layout names are kept.

use std::ops::Range;

use indexmap::IndexSet;
use quick_xml::Reader;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, Event};
use rustc_hash::FxHashMap;

use super::layout::ErtTable;
use crate::quantity::{DecimalMark, Numeral, QuantityError};
use crate::source::{Code, Problem, Span, limits, quoted};

const ROOT: &str = "dataroot";
const LONGEST_FIELD: usize = 4000;

pub struct Field {
    pub name: &'static str,
    /// Without stray spaces, and never empty.
    pub text: String,
    pub span: Span,
}

pub struct Row {
    pub table: &'static ErtTable,
    pub span: Span,
    fields: Vec<Field>,
    /// The names of the fields that hold something, are not read, and could matter.
    pub unread: Vec<String>,
}

#[derive(Default)]
pub struct Export {
    rows: FxHashMap<&'static str, Vec<Row>>,
    pub skipped_tables: IndexSet<String>,
    /// The elements of the fields that were kept.
    kept: Vec<Range<usize>>,
}

impl Field {
    /// ERT writes a decimal point, so a comma marks thousands.
    pub fn number(&self) -> Result<Numeral, Problem> {
        match Numeral::read(&self.text, DecimalMark::Point) {
            Ok((numeral, "")) => Ok(numeral),
            Ok(_) | Err(QuantityError::NotANumber) => {
                let message = format!("`{}` is {}, which is not a number", self.name, quoted(&self.text));
                Err(Problem::new(Code::BadNumber, message, self.span))
            }
            Err(error) => Err(error.problem(&quoted(self.name), &self.text, self.span)),
        }
    }
}

fn is_zero(text: &str) -> bool {
    text.parse() == Ok(0.0)
}

impl Row {
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// The field, unless it holds the zero that ERT starts it with.
    pub fn entered(&self, name: &str) -> Option<&Field> {
        self.field(name).filter(|field| !is_zero(&field.text))
    }

    /// Empty if the row lacks it.
    pub fn text(&self, name: &str) -> &str {
        self.field(name).map_or("", |field| &field.text)
    }

    /// Keeps a field that is read, and says whether it did.
    fn add(&mut self, name: &str, text: &str, span: Span) -> Result<bool, Problem> {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        match self.table.field(name) {
            _ if text.is_empty() => {}
            Some(name) if self.field(name).is_some() => {
                return Err(Problem::new(Code::RepeatedKey, format!("`{name}` is given twice in one row"), span));
            }
            Some(name) if text.len() > LONGEST_FIELD => {
                let message = format!("`{name}` is longer than the limit of {LONGEST_FIELD} characters");
                return Err(Problem::new(Code::LimitExceeded, message, span));
            }
            Some(name) => {
                self.fields.push(Field { name, text, span });
                return Ok(true);
            }
            None if self.table.warns_of(name) && !is_zero(&text) => self.unread.push(name.to_string()),
            None => {}
        }
        Ok(false)
    }
}

/// The element that is open inside a row.
#[derive(Default)]
struct OpenField {
    start: usize,
    text_start: usize,
    text: String,
}

impl Export {
    pub fn parse(text: &str) -> Result<Export, Problem> {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let (mut export, mut row, mut field) = (Export::default(), None::<Row>, OpenField::default());
        let (mut depth, mut elements) = (0, 0);
        loop {
            let start = reader.buffer_position() as usize;
            let event =
                reader.read_event().map_err(|cause| malformed(&cause.to_string(), Span::new(0, start, start)))?;
            let end = reader.buffer_position() as usize;
            let span = Span::new(0, start, end);
            match event {
                Event::Start(tag) => {
                    (depth, elements) = (depth + 1, elements + 1);
                    let name = tag.local_name().into_inner();
                    within_limits(depth, elements, span)?;
                    match (depth, &row) {
                        (1, _) if elements > 1 => return Err(malformed("more follows the end of the export", span)),
                        (1, _) if !name.eq_ignore_ascii_case(ROOT) => return Err(not_an_export(name, span)),
                        (2, _) => row = export.open(name, span),
                        (3, _) => field = OpenField { start, text_start: end, text: String::new() },
                        (4, Some(_)) => return Err(malformed("a field holds an element, where ERT writes text", span)),
                        _ => {}
                    }
                }
                Event::End(tag) => {
                    if let (3, Some(row)) = (depth, &mut row)
                        && row.add(tag.local_name().into_inner(), &field.text, Span::new(0, field.text_start, start))?
                    {
                        export.kept.push(field.start..end);
                    }
                    if let Some(row) = row.take_if(|_| depth == 2) {
                        export.rows.entry(row.table.name).or_default().push(row);
                    }
                    depth -= 1;
                }
                Event::Text(text) => field.text.push_str(&text),
                Event::CData(text) => field.text.push_str(&text),
                Event::GeneralRef(reference) => field.text.push(character(&reference, span)?),
                Event::DocType(_) => {
                    let message = "the file has a document type declaration, which no ERT export has";
                    let problem = Problem::new(Code::UnsupportedFormat, message, span);
                    return Err(problem.help("entities are never expanded; export the test again from ERT"));
                }
                Event::Eof if depth > 0 || elements == 0 => return Err(malformed("the file is cut short", span)),
                Event::Eof => return Ok(export),
                _ => {}
            }
        }
    }

    fn open(&mut self, name: &str, span: Span) -> Option<Row> {
        let table = ErtTable::named(name);
        if table.is_none() && !self.skipped_tables.contains(name) {
            self.skipped_tables.insert(name.to_string());
        }
        table.map(|table| Row { table, span, fields: Vec::new(), unread: Vec::new() })
    }

    pub fn rows(&self, table: &str) -> &[Row] {
        self.rows.get(table).map_or(&[], Vec::as_slice)
    }

    /// The text with all but the kept fields blanked out, so that no excerpt can show a contact's details.
    pub fn redacted(&self, text: &str) -> String {
        let mut redacted = String::with_capacity(text.len());
        for kept in &self.kept {
            redacted
                .extend(text[redacted.len()..kept.start].bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
            redacted.push_str(&text[kept.clone()]);
        }
        redacted
    }
}

fn character(reference: &BytesRef, span: Span) -> Result<char, Problem> {
    let found = reference.resolve_char_ref().ok().flatten().or_else(|| resolve_xml_entity(reference)?.chars().next());
    found.ok_or_else(|| malformed("an entity is not one of XML's own five, and no other is expanded", span))
}

fn within_limits(depth: usize, elements: usize, span: Span) -> Result<(), Problem> {
    let message = if depth > limits::NESTING {
        format!("elements are nested deeper than the limit of {}", limits::NESTING)
    } else if elements > limits::NODES {
        format!("the export has more than the limit of {} elements", limits::NODES)
    } else {
        return Ok(());
    };
    Err(Problem::new(Code::LimitExceeded, message, span))
}

fn malformed(cause: &str, span: Span) -> Problem {
    let cause: String = cause.chars().take(200).collect();
    Problem::new(Code::Syntax, format!("the XML cannot be read: {cause}"), span)
}

fn not_an_export(root: &str, span: Span) -> Problem {
    let message = format!("this XML is not an ERT export: its root is {}, not `{ROOT}`", quoted(root));
    Problem::new(Code::UnsupportedFormat, message, span)
}
