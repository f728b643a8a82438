//! Datasets as CSV and workbooks. No plan is needed to read one, since a spec's name stands beside each title.

mod field_sheet;
mod lines;
mod tables;
mod tree;

use self::field_sheet::FieldSheet;
use self::lines::Lines;
use self::tables::TableReader;
use self::tree::Tree;
use super::sheet::{self, DELIMITERS, Marks, Remarks, Row};
use crate::dataset::{Dataset, SAMPLE_MAP};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Sources, Span, fold, sha256};

/// The keys of a dataset that hold one value, and those that hold rows.
pub const HEAD: [&str; 3] = ["format", "method", "date"];
pub const RECORD_LISTS: [&str; 4] = ["limits", "waivers", "reported", SAMPLE_MAP];
/// Before a spec's name that is also one of those.
pub const OF_THE_SPEC: &str = "test.";
/// Before a table's name, in the first cell of the row that names its columns.
pub const TABLE_MARK: &str = "table:";
/// The column of a table that says whose row it is.
pub const OWNER_COLUMN: &str = "for run";
/// At the top of a field sheet, before the cell that names its run.
pub const RUN_MARK: &str = "Field sheet of";
/// The header of a field sheet's values.
pub const THIS_RUN: &str = "This run";

const LINES_SEARCHED: usize = 50;

/// Whose values a column or a row holds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Owner {
    Test,
    Run(String),
    Blank(String),
}

impl Owner {
    /// `Test`, `Run 1`, `Blank: reagent` or `Field blank`. Only after `: ` may an id start with `_`.
    fn parse(text: &str) -> Option<Owner> {
        let after = |word: &str| {
            let rest = text.get(word.len()..).filter(|_| text[..word.len()].eq_ignore_ascii_case(word))?;
            let is_gap = |gap: char| gap.is_whitespace() || gap == '_' && !rest.starts_with(": ");
            let id = rest.strip_prefix([':', '_', '-']).unwrap_or(rest).trim_start_matches(is_gap);
            (!id.is_empty() && !rest.starts_with(char::is_alphabetic)).then(|| id.to_string())
        };
        match fold(text).as_str() {
            "test" | "value" | "all_runs" => Some(Owner::Test),
            folded => (after("run").map(Owner::Run))
                .or_else(|| after("blank").map(Owner::Blank))
                .or_else(|| folded.split('_').any(|word| word == "blank").then(|| Owner::Blank(text.to_string()))),
        }
    }
}

/// Whether a text is a delimited dataset: one of its first lines is a header with `Name` and a column of values.
pub fn is_delimited(text: &str) -> bool {
    let is_header = |line: &str| {
        let cells = || line.split(DELIMITERS).map(|cell| cell.trim().trim_matches('"').trim());
        cells().any(|cell| cell.eq_ignore_ascii_case("name")) && cells().any(|cell| Owner::parse(cell).is_some())
    };
    let lines = text.lines().take(LINES_SEARCHED);
    lines.take_while(|line| !line.starts_with("format:") && !line.starts_with('{')).any(is_header)
}

enum Block<'a> {
    Lines(Lines<'a>),
    Table(TableReader<'a>),
}

impl<'a> Block<'a> {
    fn starting(row: &'a Row, run: Option<&Owner>) -> Option<Block<'a>> {
        TableReader::starting(row, run).map(Block::Table).or_else(|| Lines::starting(row, run).map(Block::Lines))
    }
}

/// Whether a file can be read as sheets, of which none has a dataset's headers.
#[cfg(feature = "server")]
pub fn is_other_table(name: &str, bytes: &[u8]) -> bool {
    let sheets = sheet::read(name, bytes, &mut Sources::default());
    sheets
        .is_ok_and(|sheets| sheets.iter().flat_map(|sheet| &sheet.rows).all(|row| Block::starting(row, None).is_none()))
}

pub fn read(name: &str, bytes: &[u8]) -> Result<Dataset, Error> {
    let (mut sources, mut problems, mut notices) = (Sources::default(), Problems::default(), Vec::new());
    let sheets = sheet::read(name, bytes, &mut sources)?;
    let field_sheets: Vec<_> = sheets.iter().map(|sheet| problems.keep(FieldSheet::of(&sheet.rows))).collect();
    let mut tree = Tree::default();
    let mut is_dataset = false;
    for (sheet, field_sheet) in sheets.iter().zip(&field_sheets) {
        let Some(field_sheet) = field_sheet else { continue };
        let (rows, run) = match field_sheet {
            None => (&sheet.rows, None),
            Some(FieldSheet { run, span, rows }) => {
                let Some(()) = problems.keep(tree.declare_field_sheet(run, *span)) else { continue };
                (rows, Some(run))
            }
        };
        let (mut remarks, mut block) = (Remarks::default(), None);
        let mut rows = rows.iter().peekable();
        while let Some(row) = rows.next().filter(|_| !problems.is_full()) {
            let is_titles = rows
                .peek()
                .is_some_and(|next| next.number == row.number + 1 && TableReader::starting(next, run).is_some());
            // The heading of the next table, above its titles.
            let is_heading = row.originals().count() == 1
                && matches!(block, Some(Block::Table(_)))
                && rows.clone().nth(1).is_some_and(|names| {
                    names.cells[0].column == row.cells[0].column && TableReader::starting(names, run).is_some()
                });
            let read = match (Block::starting(row, run), &mut block) {
                (Some(next), _) => {
                    block = Some(next);
                    Ok(())
                }
                _ if (is_titles || is_heading) && !row.cells.iter().any(lines::is_figure) => Ok(()),
                (_, Some(Block::Lines(lines))) => lines.read(row, &mut tree, &mut remarks),
                (_, Some(Block::Table(table))) => table.read(row, &mut tree, &mut remarks),
                (_, None) => {
                    row.originals().filter(|cell| lines::is_figure(cell)).for_each(|cell| remarks.unread(cell));
                    Ok(())
                }
            };
            problems.keep(read);
        }
        is_dataset |= block.is_some();
        match block {
            Some(_) => notices.extend(remarks.into_notices(&sheet.title(name))),
            None => notices.push(format!("Nothing is read from {}: it has no header with `Name`.", sheet.title(name))),
        }
    }
    let whole = Span::whole(sheets.first().map_or(0, |sheet| sheet.file));
    if !is_dataset {
        problems.add(
            Problem::new(Code::WrongShape, "this is no dataset: no header has `Name` beside `Test` or `Run 1`", whole)
                .help(
                    "start from `stackrules template`; a laboratory's table goes with the field data, after `--with`",
                ),
        );
    }
    let mut marks = Marks::default();
    tree.visit_figures(&mut |cell| marks.learn(cell));
    let root = tree.finish(whole, marks, &mut problems, &mut notices);
    problems.finish(ErrorKind::Dataset, &sources)?;
    Ok(Dataset { notices, ..Dataset::new(name, sha256([bytes]), root, sources)? })
}
