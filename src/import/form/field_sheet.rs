//! The sheet of one run, on which blocks stand side by side under headings.

use super::lines::{Lines, is_figure};
use super::tables::TableReader;
use super::{Owner, RUN_MARK, TABLE_MARK, THIS_RUN};
use crate::import::sheet::{Cell, Row};
use crate::source::{Code, Problem, Span, same_name};

pub struct FieldSheet {
    pub run: Owner,
    /// Where the run is named.
    pub span: Span,
    /// Those of each block after those of the block before it, without the headings.
    pub rows: Vec<Row>,
}

impl FieldSheet {
    /// `None` for any other sheet.
    pub fn of(rows: &[Row]) -> Result<Option<FieldSheet>, Problem> {
        let is_mark = |cell: &&Cell| same_name(cell.text.trim_end_matches(':'), RUN_MARK);
        let Some((at, mark)) =
            rows.iter().enumerate().find_map(|(at, row)| Some((at, row.cells.iter().find(is_mark)?)))
        else {
            return rows.iter().find_map(orphan).map_or(Ok(None), |header| Err(nameless(header.span)));
        };
        let named = rows[at].originals().find(|cell| cell.column > mark.column).ok_or_else(|| nameless(mark.span))?;
        let id = named.label()?;
        let run = match Owner::parse(id) {
            None => Owner::Run(id.to_string()),
            Some(run @ Owner::Run(_)) => run,
            Some(Owner::Test | Owner::Blank(_)) => return Err(nameless(named.span)),
        };
        if let Some(second) = rows[at + 1..].iter().find_map(|row| row.originals().find(is_mark)) {
            let problem = Problem::new(Code::WrongShape, "a second field sheet starts here", second.span);
            return Err(problem.help("give each run a sheet of its own"));
        }
        let rows = in_turn(rows.iter().filter(|row| row.number != rows[at].number), &run);
        Ok(Some(FieldSheet { run, span: named.span, rows }))
    }
}

/// The header of a run's values, on a sheet that names no run.
fn orphan(row: &Row) -> Option<&Cell> {
    let find = |title: &str| row.cells.iter().find(|cell| same_name(&cell.text, title));
    find("name").and(find(THIS_RUN))
}

fn nameless(span: Span) -> Problem {
    Problem::new(Code::MissingKey, "this field sheet does not say which run it is of", span)
        .help(format!("write `{RUN_MARK}` in a cell at its top, and the run in the next cell, as `Run 4`"))
}

/// The row's cells under each block, for blocks that start in these columns.
fn split<'a>(row: &'a Row, starts: &'a [u32]) -> impl Iterator<Item = Option<Row>> + 'a {
    let firsts = [0].into_iter().chain(starts.iter().skip(1).copied());
    let ends = starts.iter().skip(1).copied().chain([u32::MAX]);
    firsts.zip(ends).map(|(first, end)| row.within(first..end))
}

/// The columns in which blocks start, if the row is their header.
fn starts(row: &Row, run: &Owner) -> Option<Vec<u32>> {
    let is_first = |cell: &&Cell| same_name(&cell.text, "item") || cell.text.to_lowercase().starts_with(TABLE_MARK);
    let mut starts: Vec<u32> = row.originals().filter(is_first).map(|cell| cell.column).collect();
    if starts.is_empty() {
        starts.push(row.cells[0].column);
    }
    let is_header =
        |part: Row| TableReader::starting(&part, None).is_some() || Lines::starting(&part, Some(run)).is_some();
    let are_headers = split(row, &starts).all(|part| part.is_some_and(is_header));
    are_headers.then_some(starts)
}

fn in_turn<'a>(rows: impl Iterator<Item = &'a Row>, run: &Owner) -> Vec<Row> {
    let mut bands: Vec<(Vec<u32>, Vec<&Row>)> = vec![(vec![0], Vec::new())];
    for row in rows {
        let Some((_, above)) = bands.last_mut() else { break };
        let Some(starts) = starts(row, run) else {
            above.push(row);
            continue;
        };
        let is_words = |row: &Row| !row.cells.iter().any(is_figure);
        if TableReader::starting(row, None).is_some() {
            above.pop_if(|titles| titles.number + 1 == row.number && is_words(titles));
        }
        above.pop_if(|heading| is_words(heading) && heading.originals().all(|cell| starts.contains(&cell.column)));
        bands.push((starts, vec![row]));
    }
    let mut ordered = Vec::new();
    for (starts, rows) in bands {
        let mut blocks: Vec<Vec<Row>> = starts.iter().map(|_| Vec::new()).collect();
        for row in rows {
            blocks.iter_mut().zip(split(row, &starts)).for_each(|(block, part)| block.extend(part));
        }
        ordered.extend(blocks.into_iter().flatten());
    }
    ordered
}
