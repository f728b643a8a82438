//! A laboratory's table of results, in whatever layout, merged into a dataset.
//!
//! Text that could change what a result means is understood or stops the import. A file goes through four steps:
//! `layout` finds its tables and the text around them; `table` makes a record of each value, with all that its row, its
//! column and the `titles` say of it; `settle` decides which records count; and `merge` puts those in the dataset.

mod columns;
mod controls;
mod dates;
mod describe;
mod header;
mod layout;
mod lexicon;
mod log;
mod map;
mod merge;
mod names;
mod phrase;
mod prose;
mod qualifiers;
mod readings;
mod record;
mod result;
mod settle;
mod statement;
mod table;
mod target;
mod titles;
mod to_record;
mod units;
mod values;
mod words;

use std::sync::Arc;

use rustc_hash::FxHashSet;

use self::controls::Parents;
use self::dates::Dates;
use self::layout::{Layout, SheetRow};
use self::lexicon::{EDITION, Lexicon, TECHNIQUE};
use self::log::{Log, unclear};
use self::map::Map;
use self::merge::{ANALYZED, COLLECTED, Merger};
use self::names::Names;
use self::prose::Prose;
use self::qualifiers::{Effect, Legend, Qualifier, plain_mark};
use self::record::Record;
use self::table::Rows;
use self::titles::Title;
use self::words::Role;
use super::sheet::{self, Cell, Kind, Row, Sheet};
use crate::dataset::Dataset;
use crate::plan::Plan;
use crate::source::{Code, Error, Problem, Span, sha256};

const MAX_COLUMNS: usize = 250;
const MAX_ROWS: usize = 20_000;
const MAX_RESULTS: usize = 50_000;
const MAX_TEXT_ROWS: usize = 5_000;
/// Of what cover sheets say, the notes that bear on results.
const MOST_NOTES: usize = 50;

/// A copy of the dataset with a laboratory's table merged in.
pub fn with_table(dataset: &Dataset, plan: &Plan, name: &str, bytes: &[u8]) -> Result<Dataset, Error> {
    let (mut sources, mut notices, mut log) = (dataset.sources.clone(), dataset.notices.clone(), Log::default());
    let sheets = sheet::read(name, bytes, &mut sources)?;
    let whole =
        Span::whole(sheets.first().ok_or_else(|| Error::in_file(Code::WrongShape, name, "the table is empty"))?.file);
    let too_large = || {
        let limits = format!(
            "{MAX_ROWS} filled rows, {MAX_TEXT_ROWS} rows of text, {MAX_COLUMNS} columns and {MAX_RESULTS} results"
        );
        Error::in_file(Code::LimitExceeded, name, format!("the table is larger than the limit of {limits}"))
    };
    let rows = || sheets.iter().flat_map(|sheet| &sheet.rows);
    let columns: FxHashSet<u32> = rows().flat_map(Row::originals).map(|cell| cell.column).collect();
    if rows().count() > MAX_ROWS || columns.len() > MAX_COLUMNS {
        return Err(too_large());
    }
    let lexicon = Lexicon::new(plan, &dataset.root);
    let map = Map::read(&dataset.root, &lexicon, &mut log.problems);
    let names = Names::new(lexicon, map);
    log.finish(&names, &sources)?;

    let is_read = |sheet: &&Sheet| !sheet.is_hidden && sheet.name.as_ref().is_none_or(|name| !names.map.skips(name));
    let layouts: Vec<Layout> = sheets.iter().filter(is_read).map(|sheet| Layout::of(&names, sheet)).collect();
    let values = |layout: &Layout| -> usize {
        let of_line = |line: &SheetRow| {
            if let SheetRow::Results(_, table) = line { layout.tables[*table].grouping.values.len() } else { 0 }
        };
        layout.lines.iter().map(of_line).sum()
    };
    let text = layouts.iter().flat_map(|layout| &layout.lines).filter(|line| matches!(line, SheetRow::Prose(..)));
    if layouts.iter().map(values).sum::<usize>() > MAX_RESULTS || text.count() > MAX_TEXT_ROWS {
        return Err(too_large());
    }
    let records = read_records(&names, &layouts, &mut log);
    if !layouts.iter().any(Layout::has_results) && log.is_clean() {
        log.problems.add(Problem::new(Code::WrongShape, "no table of results was found", whole).help(
            "head its columns `Run`, `Fraction`, `Analyte`, `Result` and `Unit`, or give each run a column, as `Run 1`",
        ));
    }
    let mut merger = Merger::new(&names.lexicon, &sources, (*dataset.root).clone());
    merge(&names, records, &mut merger, &mut log);
    log.finish(&names, &sources)?;

    for sheet in &sheets {
        let title = sheet.title(name);
        let cause = match layouts.iter().find(|layout| layout.sheet.file == sheet.file) {
            None if sheet.is_hidden => Some("it is hidden"),
            None => Some("the map skips it"),
            Some(layout) => (!layout.has_results()).then_some("it holds no table of them"),
        };
        notices.extend(cause.map(|cause| format!("No results are read from {title}: {cause}.")));
        if sheet.has_unseen && is_read(&sheet) {
            notices.push(format!(
                "Comments, text boxes or conditional formats in {title} cannot be seen: look whether they change a result."
            ));
        }
        notices.extend(log.take_remarks(sheet.file).into_notices(&title));
    }
    let (root, sha256) = (Arc::new(merger.root), sha256([dataset.sha256.as_bytes(), bytes]));
    Ok(Dataset { name: dataset.name.clone(), sha256, root, sources, notices })
}

/// The legends of every sheet, and those of their marks that some result bears.
fn read_legend(layouts: &[Layout]) -> (Legend, FxHashSet<String>) {
    let (mut legend, mut suffixes) = (Legend::default(), FxHashSet::default());
    for (layout, line) in layouts.iter().flat_map(|layout| layout.lines.iter().map(move |line| (layout, line))) {
        match line {
            SheetRow::Prose(_, parts) => {
                for part in parts {
                    if let Prose::Legend { mark, meaning, .. } = part {
                        legend.define(mark, &meaning.text);
                    }
                }
            }
            SheetRow::Results(row, table) => {
                let marked = layout.tables[*table]
                    .columns
                    .iter()
                    .filter(|column| matches!(column.role, Role::Result | Role::Qualifier));
                let cells = marked.filter_map(|column| row.get(column.index));
                suffixes.extend(
                    cells.map(|cell| {
                        cell.text.trim_start_matches(|one: char| one.is_ascii_digit() || "<.,".contains(one))
                    }),
                );
            }
            SheetRow::Astray(_) => {}
        }
    }
    let borne = suffixes
        .into_iter()
        .filter_map(|suffix| legend.read(suffix))
        .flatten()
        .map(|one| plain_mark(&one.code))
        .collect();
    (legend, borne)
}

fn read_records(names: &Names, layouts: &[Layout], log: &mut Log) -> Vec<Record> {
    let (legend, borne) = read_legend(layouts);
    let mut read_titles = |layout: &Layout| {
        let title = |line: &SheetRow| match line {
            SheetRow::Prose(_, parts) => Title::read(names, parts, &borne, log),
            SheetRow::Results(..) => Title::default(),
            SheetRow::Astray(row) => {
                log.problems.add(unclear(&row.cells[0], "labels a row that does not show which results it is about"));
                Title::default()
            }
        };
        layout.lines.iter().map(title).collect()
    };
    let titles: Vec<Vec<Title>> = layouts.iter().map(&mut read_titles).collect();
    let of_covers =
        || layouts.iter().zip(&titles).filter(|(layout, _)| !layout.has_results()).flat_map(|(_, titles)| titles);
    let notes: Vec<&Title> = of_covers().filter(|title| title.is_note()).take(MOST_NOTES).collect();
    let mut records = Vec::new();
    for (layout, titles) in layouts.iter().zip(&titles).filter(|(layout, _)| layout.has_results()) {
        let name =
            layout.sheet.name.as_ref().and_then(|name| Cell::new(name, Kind::Text, Span::whole(layout.sheet.file)));
        let of_sheet = name.map(|name| Title::of_sheet(names, &name, log)).unwrap_or_default();
        titles::walk(layout, titles, &of_sheet, |lines, mut context| {
            let Some(SheetRow::Results(_, table)) = lines.first() else { return };
            notes.iter().for_each(|note| context.add_note(note, false));
            let table = &layout.tables[*table];
            let last = vec![None; table.columns.len()];
            let mut rows =
                Rows { names, legend: &legend, marks: layout.marks, table, context, last, records: &mut records, log };
            for line in lines {
                if !rows.log.problems.is_full() {
                    let read = rows.read(line.row());
                    rows.log.problems.keep(read);
                }
            }
        });
    }
    // Words on non-detects are harmless where those are marked, and otherwise may be all that marks them.
    if records.iter().filter_map(|record| record.figure.as_ref()).all(|figure| !figure.below) && log.is_clean() {
        for cell in titles.iter().flatten().filter_map(|title| title.censoring.as_ref()) {
            log.problems.add(unclear(cell, "speaks of non-detects, but no result is marked as one"));
        }
    }
    records
}

fn merge(names: &Names, records: Vec<Record>, merger: &mut Merger, log: &mut Log) {
    let mut dates = Dates::default();
    let cells = records.iter().flat_map(|record| [&record.description.collected, &record.description.analyzed]);
    cells.flatten().for_each(|cell| dates.learn(&cell.text));
    let (mut controls, results): (Vec<Record>, Vec<Record>) =
        records.into_iter().partition(|record| record.description.phrase.spot.control.is_some());
    if log.is_clean() {
        settle::require_one_site(names, &results, &mut merger.root, log);
    }
    if log.has_names() {
        return;
    }
    let has_fractions = results.iter().any(|record| record.description.phrase.spot.fractions.is_some());
    let mut places = settle::choose(names, results, &merger.root, log);
    controls.extend(places.values_mut().filter_map(|records| readings::average(records, log)));
    for (place, records) in &places {
        let (parts, wholes): (Vec<Record>, Vec<Record>) =
            records.iter().cloned().partition(|record| record.description.phrase.part.is_some());
        let sum = Some(&parts[..]).filter(|parts| !parts.is_empty());
        let sum = sum.filter(|parts| log.problems.keep(settle::require_all_parts(names, place, parts)).is_some());
        for records in wholes.chunks(1).chain(sum) {
            let remarks = log.remarks(records[0].span);
            let merged = names.lexicon.target(&records[0], has_fractions, remarks).and_then(|target| {
                let (Some(target), description) = (target, &records[0].description) else { return Ok(()) };
                merger.add_result(&target, records, remarks)?;
                let stated = [(COLLECTED, &description.collected), (ANALYZED, &description.analyzed)].into_iter();
                stated
                    .filter_map(|(name, cell)| Some((name, cell.as_ref()?)))
                    .try_for_each(|(name, cell)| merger.add_date(&target, name, cell, &dates, remarks))
            });
            log.problems.keep(merged);
        }
        if log.problems.is_full() {
            return;
        }
    }
    let parents = Parents::of(merger, places.values().flatten());
    controls::add_all(merger, &parents, &controls, log);
    for cell in std::mem::take(&mut log.failures) {
        let note = Qualifier { code: "note".into(), meaning: cell.text.to_string(), effect: Effect::Fails };
        merger.add_qualifier(Vec::new(), &note, cell.span);
    }
    let Some(span) = places.values().flatten().next().map(|record| record.span) else { return };
    for (name, labels) in [(TECHNIQUE, &parents.techniques), (EDITION, &parents.editions)] {
        let first = labels.values().next().copied().flatten();
        let of_all = (None, first.filter(|_| labels.values().all(|other| *other == first)));
        for (analyte, label) in labels.iter().map(|(analyte, label)| (*analyte, *label)).chain([of_all]) {
            label.into_iter().for_each(|label| merger.add_choice(name, analyte, label, span));
        }
    }
}
