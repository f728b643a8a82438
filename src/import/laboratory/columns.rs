//! What each column of a table holds, by its header and, where that leaves it open, by its cells.

use std::collections::BTreeMap;

use super::describe::{Foreign, foreign_analyte};
use super::header::{Header, names_a_label, phrase_of};
use super::log::unclear;
use super::names::{Names, before_brackets, is_like_a_sample, is_telling};
use super::phrase::{Phrase, Setting, Spot};
use super::qualifiers::{read_usual, says_not_detected};
use super::result::is_result;
use super::statement::Statement;
use super::units::LabUnit;
use super::words::{self, Role, has_any};
use crate::import::sheet::{Cell, Row};
use crate::source::{Code, Problem, quoted};

/// Words of a header above numbers that are no results.
const OTHER_NUMBERS: &str = "limit limits rpd order no number item line uncertainty error criteria rsd low high min max \
    mw weight volume isotope wavelength year month day";

#[derive(Clone, Debug)]
pub struct Column<'a> {
    pub index: u32,
    /// Its header's text; empty if it has none.
    pub title: String,
    /// `Comment` if it is not understood.
    pub role: Role,
    pub phrase: Phrase,
    /// A name above it that is not understood, such as the laboratory's own id, and that matters if nothing else
    /// places its results.
    pub stray: Option<&'a Cell>,
    /// The cell that says that a blank was taken off its results.
    pub corrected: Option<&'a Cell>,
    /// What stops the import once the column holds anything.
    pub fault: Option<Fault<'a>>,
    is_understood: bool,
}

#[derive(Clone, Debug)]
pub enum Fault<'a> {
    Unknown(&'a Cell),
    Foreign(&'a Cell),
    Problem(Problem),
}

impl Column<'_> {
    pub fn holds_results(&self) -> bool {
        self.role == Role::Result && !self.phrase.is_skipped
    }
}

pub fn columns<'a>(names: &Names, header: &Header<'a>, body: &[&'a Row]) -> Vec<Column<'a>> {
    let mut contents: BTreeMap<u32, Vec<&Cell>> = BTreeMap::new();
    for cell in header.rows.iter().flat_map(|row| &row.cells) {
        contents.entry(cell.column).or_default();
    }
    for cell in body.iter().filter(|row| row.originals().count() > 1).flat_map(|row| &row.cells) {
        contents.entry(cell.column).or_default().extend(Some(cell).filter(|cell| !words::says_nothing(&cell.text)));
    }
    let (mut columns, mut headers) = (Vec::new(), Vec::new());
    for (&index, cells) in &contents {
        let above = header.cells_of(names, index);
        let mut column = titled(names, index, &above);
        label_by_contents(names, &mut column, cells);
        columns.push(column);
        headers.push(above);
    }
    let results = || columns.iter().filter(|column| column.holds_results());
    let shape = Shape {
        has_results: columns.iter().any(|column| {
            column.holds_results() && column.phrase.spot.variable.is_none() || column.role == Role::Recovery
        }),
        is_wide: results().any(|column| column.phrase.spot.is_placed()),
        has_analytes_across: results().any(|column| column.phrase.spot.analyte.is_some()),
        has_analytes: columns.iter().any(|column| column.role == Role::Analyte),
    };
    for (column, above) in columns.iter_mut().zip(&headers) {
        judge_by_contents(names, column, above, &contents[&column.index], &shape);
    }
    // In California's EDF, `RUN_NUMBER` counts the laboratory's analyses of a sample.
    if columns.iter().any(|column| words::is_among(&words::key(&column.title), "parlabel labsampid qccode")) {
        columns
            .iter_mut()
            .filter(|column| words::key(&column.title) == "runnumber")
            .for_each(|one| one.role = Role::Inert);
    }
    // Beside other results, `Sample result` is what a sample held before its spike.
    if columns.iter().filter(|column| column.holds_results() && column.phrase.spot.is_empty()).count() > 1 {
        columns
            .iter_mut()
            .filter(|column| words::key(&column.title) == "sampleresult")
            .for_each(|one| one.role = Role::Unspiked);
    }
    for role in [Role::Sample, Role::Analyte] {
        keep_best_label(names, role, &mut columns, &contents);
    }
    let has_samples = columns.iter().any(|column| column.role == Role::Sample || column.phrase.spot.sample.is_some());
    if let Some(ids) = columns.iter_mut().find(|column| column.role == Role::OtherId).filter(|_| !has_samples) {
        ids.phrase.role = Some(Role::Sample);
    }
    let is_part =
        |column: &Column| column.holds_results() && !column.phrase.is_summary && column.phrase.spot.control.is_none();
    let is_mass = |column: &Column| {
        column.phrase.unit.as_ref().is_none_or(|unit| unit.unit.dimension() == crate::quantity::Dimension::MASS)
    };
    let has_parts =
        columns.iter().any(|column| is_part(column) && column.phrase.spot.variable.is_none() && is_mass(column));
    for column in columns.iter_mut().filter(|column| column.role == Role::Result && column.phrase.is_summary) {
        column.phrase.is_skipped |=
            has_parts && column.phrase.spot.fractions.is_none() && column.phrase.spot.analyte.is_none()
                || shape.is_wide && !column.phrase.spot.is_placed() && has_samples && shape.has_analytes_across;
    }
    columns
}

/// What the columns that are understood show of the table.
struct Shape {
    has_results: bool,
    /// Its headers name runs, fractions or analytes.
    is_wide: bool,
    has_analytes_across: bool,
    has_analytes: bool,
}

fn titled<'a>(names: &Names, index: u32, above: &[&'a Cell]) -> Column<'a> {
    let title = above.iter().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" ");
    let understood = || above.iter().filter_map(|cell| phrase_of(names, cell));
    let is_of_labels = understood().all(|phrase| {
        names_a_label(&phrase) || phrase.spot.is_empty() && phrase.role.is_none_or(|role| role == Role::Unit)
    });
    let label = understood().rfind(|phrase| names_a_label(phrase)).filter(|_| is_of_labels);
    let (mut phrase, mut stray, mut corrected) =
        (Some(Phrase::default()).filter(|_| understood().next().is_some()), None, None);
    for (level, &cell) in above.iter().enumerate() {
        let is_lowest = level + 1 == above.len();
        phrase = match phrase_of(names, cell) {
            Some(more) if names_a_label(&more) && !is_lowest => phrase,
            Some(more) => phrase.and_then(|phrase| phrase.and(&more)),
            None if words::key(&cell.text).is_empty() => phrase,
            None => {
                let (loose, said) = (names.read(&cell.text, Setting::Header), Statement::of(&cell.text));
                let is_of_correction = |word: &String| {
                    words::is_among(word, "blank reagent corrected corr net subtracted not uncorrected less")
                };
                let is_corrected = said.corrected.or(has_any(&loose.rest, "net corr corrected").then_some(true));
                if let Some(is_corrected) =
                    is_corrected.filter(|_| loose.rest.iter().all(is_of_correction) && !loose.is_mixed)
                {
                    corrected = corrected.or(Some(cell).filter(|_| is_corrected));
                    let spot = Spot {
                        sample: loose.spot.sample.clone().filter(|one| names.lexicon.is_field_blank(one).is_none()),
                        control: None,
                        ..loose.spot.clone()
                    };
                    phrase.unwrap_or_default().and(&Phrase {
                        spot,
                        role: loose.role.or(Some(Role::Result)),
                        ..(*loose).clone()
                    })
                } else {
                    let is_id = !is_lowest || cell.text.contains(words::is_digit);
                    // Under a run's name, the laboratory's id may repeat the fraction: `4471-1 FH`.
                    let is_of_named_sample = phrase.as_ref().is_some_and(|phrase| phrase.spot.sample.is_some())
                        && loose.spot == Spot { fractions: loose.spot.fractions.clone(), ..Spot::default() }
                        && !loose.is_mixed;
                    let is_harmless = is_id
                        && !is_like_a_sample(&cell.text)
                        && !is_telling(&loose)
                        && !said.bears_on_numbers()
                        && (loose.spot.is_empty() || is_of_named_sample);
                    stray = stray.or(Some(cell));
                    phrase.filter(|_| is_harmless).and_then(|phrase| phrase.and(&Phrase::of(loose.spot.clone())))
                }
            }
        };
    }
    let whole = || names.whole(&title, Setting::Header).filter(|_| above.len() > 1);
    let mut phrase = label.or_else(whole).map(|phrase| (*phrase).clone()).or(phrase);
    if above.iter().any(|cell| names.map.skips(&cell.text)) || names.map.skips(&title) {
        phrase = Some(Phrase { is_skipped: true, role: Some(Role::Result), ..Phrase::default() });
    }
    let role = phrase.as_ref().and_then(|phrase| match phrase.role {
        Some(Role::Sample) if phrase.spot.control == Some(words::Control::Unstated) => Some(Role::Sample),
        Some(role) if !role.is_label() || phrase.spot.is_empty() => Some(role),
        _ if phrase.spot.is_empty() && phrase.unit.is_none() && !phrase.is_summary && phrase.site.side.is_none() => {
            None
        }
        _ => Some(Role::Result),
    });
    let (phrase, is_understood) = (phrase.unwrap_or_default(), role.is_some());
    Column { index, title, role: role.unwrap_or(Role::Comment), phrase, stray, corrected, fault: None, is_understood }
}

/// A column of labels is of whatever most of its cells name: `Component` may head fractions or analytes.
fn label_by_contents(names: &Names, column: &mut Column, cells: &[&Cell]) {
    if column.is_understood && (!column.role.is_label() || column.role == Role::Cas) {
        return;
    }
    let phrases: Vec<_> = cells.iter().filter_map(|cell| names.id(&cell.text, Setting::Label)).collect();
    let count = |role: Role| phrases.iter().filter(|phrase| phrase.spot.has(role)).count();
    let has_runs = || {
        let is_run = |cell: &&Cell| {
            cell.label()
                .ok()
                .and_then(|text| names.id(text, Setting::Samples))
                .is_some_and(|id| id.spot.sample.is_some())
        };
        column.role == Role::Sample && cells.iter().any(is_run)
    };
    let is_enough = |role: &Role| match column.is_understood {
        true => count(*role) > 0 && count(column.role) == 0 && !has_runs(),
        false => 2 * count(*role) > cells.len(),
    };
    if let Some(role) = [Role::Sample, Role::Analyte, Role::Fraction].into_iter().find(is_enough) {
        // Under `Sample`, a fraction's name is read as it is.
        if column.role != Role::Sample || role != Role::Fraction {
            (column.role, column.is_understood) = (role, true);
        }
    }
}

/// What the header leaves open, the cells may show. A column is never passed over if it could change a result.
fn judge_by_contents<'a>(names: &Names, column: &mut Column<'a>, above: &[&'a Cell], cells: &[&Cell], shape: &Shape) {
    let are_all = |test: fn(&str) -> bool| !cells.is_empty() && cells.iter().all(|cell| test(&cell.text));
    let are_qualifiers = are_all(|text| read_usual(text).is_some());
    let are_answers = are_all(|text| words::yes_or_no(text).is_some());
    let has_non_detects = cells.iter().any(|cell| says_not_detected(&cell.text));
    let figure = cells.iter().find(|cell| is_result(cell) && !says_not_detected(&cell.text));
    let (key, is_untitled) = (words::key(&column.title), column.title.is_empty());
    // In EDF, `SRM` names the source of a standard.
    if key == "srm" && figure.is_none() {
        column.role = Role::Inert;
    } else if column.role == Role::Result
        && column.stray.is_some()
        && shape.is_wide
        && !column.phrase.spot.is_placed()
        && !column.phrase.is_skipped
    {
        column.fault = unknown_results(names, above, shape).or(column.stray.map(Fault::Unknown));
    }
    if column.role == Role::Result {
        let is_half_of_a_pair = above.last().is_some_and(|cell| cell.is_copy) || are_all(|text| text == "<");
        let is_bare = !column.phrase.spot.is_placed() && column.phrase.role.is_none();
        column.role = match figure {
            _ if column.corrected.is_some() && are_answers && !are_all(|text| text.parse::<u8>().is_ok()) => {
                Role::Corrected
            }
            None if column.phrase.is_skipped && !has_non_detects => Role::Inert,
            _ if column.phrase.is_skipped && !shape.is_wide => Role::Inert,
            None if are_qualifiers && is_half_of_a_pair => Role::Qualifier,
            None if is_bare && column.phrase.spot.control.is_some() && are_answers => {
                let is_any = cells.iter().any(|cell| words::yes_or_no(&cell.text) == Some(true));
                column.fault = above
                    .last()
                    .filter(|_| is_any && column.phrase.spot.control != Some(words::Control::Other))
                    .map(|cell| Fault::Problem(unclear(cell, "heads answers that could make results quality control")));
                Role::Inert
            }
            None if is_bare && !has_non_detects && !cells.is_empty() && column.phrase.unit.is_none() => {
                Role::SampleType
            }
            _ => Role::Result,
        };
        return;
    } else if column.is_understood || cells.is_empty() {
        return;
    }
    let words = words::split(&column.title);
    let fault = |cause: &str| above.last().map(|cell| Fault::Problem(unclear(cell, cause)));
    match figure {
        _ if is_untitled && are_all(|text| LabUnit::among_words(text).is_some()) => column.role = Role::Unit,
        Some(cell) if is_untitled => {
            let problem = Problem::new(Code::WrongShape, "this number is in a column that has no header", cell.span);
            column.fault = Some(Fault::Problem(problem.help("give the column a header, or take it away")));
        }
        None if is_untitled && are_qualifiers => column.role = Role::Qualifier,
        _ if are_answers && words::is_among(&key, "nd nondetect notdetected bdl") => column.role = Role::Censored,
        _ if are_answers && words::is_among(&key, "rejected reject void invalid") => column.role = Role::Rejected,
        _ if are_answers && words::is_among(&key, "report reported") => column.role = Role::Reportable,
        // The forms of EPA's Contract Laboratory Program give the technique under `M`, where `MS` is no spike.
        None if key == "m" => column.role = Role::Method,
        None if has_any(&words, "qual quals qualifier qualifiers") => column.role = Role::Qualifier,
        None if are_qualifiers && !are_answers && (key == "c" || key.ends_with("flag") || key.ends_with("note")) => {
            column.role = Role::Qualifier
        }
        None if are_answers => {
            let said = Statement::of(&column.title);
            let varies = cells.iter().any(|cell| words::yes_or_no(&cell.text) != words::yes_or_no(&cells[0].text));
            if varies
                || said.bears_on_numbers()
                || has_any(&words, "report reported detected detect used accept approved valid")
                || has_any(&words, words::OTHER_RESULTS) && words::yes_or_no(&cells[0].text) == Some(true)
            {
                column.fault = fault("heads answers that could change what results mean");
            }
        }
        Some(_)
            if has_any(&words, "multiplier scale scaling exponent power")
                && !are_all(|text| text.parse() == Ok(1.0)) =>
        {
            column.fault = fault("heads numbers that could scale the results");
        }
        Some(_)
            if has_any(&words, "pct percent fraction portion split")
                && has_any(&words, "analyzed analysed digested used taken")
                && !are_all(|text| ["1", "100"].contains(&text.trim_end_matches(['%', ' ']))) =>
        {
            column.fault = fault("could mean that the results are of only a part of the sample");
        }
        _ if figure.is_some()
            || has_non_detects && shape.is_wide && !is_untitled && !are_all(|text| text.len() == 1) =>
        {
            column.fault = unknown_results(names, above, shape);
            if column.fault.is_some() {
                // It keeps its place among the results, so that its qualifiers go to no other column.
                column.role = Role::Result;
            }
        }
        None if has_non_detects && are_qualifiers => column.role = Role::Qualifier,
        _ => {}
    }
}

/// The fault of a header above numbers that is not understood, unless they are plainly no results.
fn unknown_results<'a>(names: &Names, above: &[&'a Cell], shape: &Shape) -> Option<Fault<'a>> {
    let cell = *above.iter().find(|cell| phrase_of(names, cell).is_none()).or(above.last())?;
    let start = names.whole(before_brackets(&cell.text), Setting::Header).filter(|_| cell.text.contains(['(', '[']));
    let loose = names.read(&cell.text, Setting::Header);
    let is_of_others = above.iter().any(|cell| has_any(&words::split(&cell.text), OTHER_NUMBERS))
        || loose.role.is_some_and(|role| role != Role::Result && !role.is_label());
    let foreign = || foreign_analyte(names, cell);
    Some(match start {
        _ if shape.has_analytes_across
            && !is_of_others
            && loose.spot.sample.is_none()
            && matches!(foreign(), Foreign::Yes) =>
        {
            Fault::Foreign(cell)
        }
        Some(start)
            if start.role.map_or(start.spot.is_placed(), |role| role == Role::Result) && !loose.names_a_part =>
        {
            let message = format!("what the header {} has in brackets is no known unit", quoted(&cell.text));
            Fault::Problem(
                Problem::new(Code::UnknownUnit, message, cell.span).help("write the unit alone there, as in `(ug)`"),
            )
        }
        _ if is_of_others && (shape.has_results || !is_like_a_sample(&cell.text)) => return None,
        _ if above.iter().all(|cell| phrase_of(names, cell).is_some()) && above.len() > 1 => {
            Fault::Problem(unclear(cell, "contradicts the header above it"))
        }
        _ if Statement::of(&cell.text).scales => Fault::Problem(unclear(cell, "could scale the results")),
        _ if is_like_a_sample(&cell.text) => Fault::Unknown(cell),
        _ if shape.has_results && !shape.is_wide => return None,
        _ if !shape.has_analytes
            && let Foreign::No(problem) = foreign() =>
        {
            Fault::Problem(problem)
        }
        _ if loose.role == Some(Role::Result) => {
            Fault::Problem(unclear(cell, "heads results, but not all of its words are understood"))
        }
        _ if !shape.has_results && !shape.has_analytes => return None,
        _ => Fault::Unknown(cell),
    })
}

/// Of `Client ID` and `Sample no.`, the one that says most plainly what it is. The others may still add to it.
fn keep_best_label(names: &Names, role: Role, columns: &mut [Column], contents: &BTreeMap<u32, Vec<&Cell>>) {
    let count = |column: &Column, setting: Setting| {
        let phrases = contents[&column.index].iter().filter_map(|cell| names.id(cell.label().ok()?, setting));
        phrases.filter(|phrase| phrase.spot.has(role)).count()
    };
    let rank = |column: &&Column| {
        let key = words::key(&column.title);
        let is_of_client = ["client", "field", "customer", "sys"].iter().any(|word| key.starts_with(word));
        let named = count(column, Setting::Samples);
        // A column of test codes, such as `Pb ICPMS`, gives way to one that is headed as the analyte's.
        let is_headed =
            key.starts_with("run") || role == Role::Analyte && column.phrase.role == Some(role) && key != "analysis";
        (is_headed && named > 0, count(column, Setting::Label), is_of_client, named)
    };
    if columns.iter().filter(|column| column.role == role).count() < 2 {
        return;
    }
    let best = columns.iter().rev().filter(|column| column.role == role).max_by_key(rank).map(|column| column.index);
    for column in columns.iter_mut().filter(|column| column.role == role && Some(column.index) != best) {
        column.role = if role == Role::Sample { Role::OtherId } else { Role::Comment };
    }
}
