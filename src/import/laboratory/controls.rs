//! The laboratory's own quality control, as rows of the spec's tables.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::lexicon::{EDITION, TECHNIQUE};
use super::log::Log;
use super::merge::Merger;
use super::phrase::{Sample, Spot};
use super::record::Record;
use super::result::Figure;
use super::target::lacks;
use super::words::{Control, Role};
use crate::document::{Entry, Node};
use crate::quantity::Number;
use crate::source::{Code, Problem, quoted};

/// The results that quality control may have been made from, and the techniques that they were measured by.
#[derive(Default)]
pub struct Parents<'a> {
    by_place: FxHashMap<(Sample, Option<usize>, Option<usize>), &'a Record>,
    by_id: FxHashMap<(&'a str, Option<usize>), Option<&'a Record>>,
    /// `None` for an analyte that was measured by several.
    pub techniques: BTreeMap<Option<usize>, Option<&'a str>>,
    pub editions: BTreeMap<Option<usize>, Option<&'a str>>,
}

impl<'a> Parents<'a> {
    pub fn of(merger: &Merger, results: impl Iterator<Item = &'a Record>) -> Parents<'a> {
        let mut parents = Parents::default();
        for record in results {
            let (description, spot) = (&record.description, &record.description.phrase.spot);
            let place = spot.sample.clone().map(|sample| (sample, spot.fraction(merger.plan), spot.analyte));
            parents.by_place.extend(place.filter(|_| description.phrase.part.is_none()).map(|place| (place, record)));
            for id in &description.ids {
                let known = parents.by_id.entry((id, spot.analyte)).or_insert(Some(record));
                known.take_if(|other| other.span != record.span);
            }
            if let Some(analysis) = &description.analysis {
                let (technique, edition) = (analysis.technique.as_str(), analysis.edition.as_deref());
                parents.editions.entry(spot.analyte).or_insert(edition).take_if(|other| Some(*other) != edition);
                parents.techniques.entry(spot.analyte).or_insert(Some(technique)).take_if(|other| *other != technique);
            }
        }
        parents
    }

    fn find(&self, merger: &Merger, record: &Record) -> Option<&'a Record> {
        let spot = &record.description.phrase.spot;
        let by_place = self.by_place.get(&(
            spot.sample.clone().unwrap_or(Sample::Run(usize::MAX)),
            spot.fraction(merger.plan),
            spot.analyte,
        ));
        by_place
            .copied()
            .or_else(|| record.description.ids.iter().find_map(|id| *self.by_id.get(&(id.as_str(), spot.analyte))?))
    }
}

type Cells = Vec<(&'static str, Node)>;

fn cell(name: &'static str, figure: &Figure) -> (&'static str, Node) {
    (name, Node::text(&figure.text(), figure.span))
}

fn percent(name: &'static str, figure: &Figure) -> (&'static str, Node) {
    (name, Node::text(&format!("{} %", figure.numeral.plain), figure.span))
}

/// How far a number may be from what was printed.
fn half_step(figure: &Figure) -> f64 {
    let step = Number::decimal(5, figure.numeral.last_digit - 1);
    figure.unit.as_ref().map_or(step.clone(), |unit| unit.unit.to_base(&step)).to_f64()
}

/// The recovery in percent that some amounts give, and whether the printed one is that but for rounding.
fn recomputed(recovery: &Figure, found: &Figure, before: Option<&Figure>, known: &Figure) -> (f64, bool) {
    let size = |figure: &Figure| if figure.below { 0.0 } else { figure.base().to_f64() };
    let computed = 100.0 * (size(found) - before.map_or(0.0, size)) / size(known);
    let slack = 100.0 * (half_step(found) + before.map_or(0.0, half_step)) / size(known);
    (computed, (computed - recovery.numeral.value.to_f64()).abs() <= slack + 2.0)
}

struct Amounts<'a> {
    found: Option<&'a Figure>,
    known: Option<Figure>,
    before: Option<&'a Figure>,
    recovery: Option<&'a Figure>,
}

impl Amounts<'_> {
    /// The printed recovery is used as it stands. Its amounts go with it where they contradict it, so both are judged.
    fn of_spike(&self) -> Option<Cells> {
        let all = self.found.zip(self.before).zip(self.known.as_ref());
        let all = all.filter(|((found, before), known)| found.is_like(before) && found.is_like(known));
        let all = all.filter(|((found, before), known)| {
            self.recovery.is_none_or(|recovery| !recomputed(recovery, found, Some(before), known).1)
        });
        let mut cells: Cells = self.known.iter().map(|known| cell("added", known)).collect();
        cells
            .extend(all.into_iter().flat_map(|((found, before), _)| [cell("unspiked", before), cell("spiked", found)]));
        cells.extend(self.recovery.map(|recovery| percent("recovery", recovery)));
        (all.is_some() || self.recovery.is_some()).then_some(cells)
    }

    /// Where its amounts and its recovery contradict each other, the one that is further off is judged.
    fn of_standard(&self) -> Option<Cells> {
        let pair = self.found.zip(self.known.as_ref()).filter(|(found, known)| found.is_like(known));
        let is_worse = |recovery: &&Figure| {
            pair.is_none_or(|(found, known)| {
                let (computed, agrees) = recomputed(recovery, found, None, known);
                !agrees && (recovery.numeral.value.to_f64() - 100.0).abs() > (computed - 100.0).abs()
            })
        };
        match self.recovery.filter(is_worse) {
            Some(recovery) => Some(vec![("known", Node::text("100 %", recovery.span)), percent("found", recovery)]),
            None => pair.map(|(found, known)| vec![cell("known", known), cell("found", found)]),
        }
    }
}

fn amounts<'a>(record: &'a Record, control: Control, parent: Option<&'a Record>) -> Amounts<'a> {
    let is_recovery = |figure: &&Figure| {
        figure.unit.as_ref().is_some_and(|unit| unit.unit.text() == "%")
            || record.description.phrase.role == Some(Role::Recovery)
    };
    let recovery = record.amount(Role::Recovery).or(record.figure.as_ref().filter(is_recovery));
    let found = record.amount(Role::Spiked).or(record.figure.as_ref().filter(|figure| !is_recovery(figure)));
    // A spike may have been made in an aliquot, so the sample's own result serves only for want of a recovery.
    let of_parent = parent
        .and_then(|parent| parent.figure.as_ref())
        .filter(|_| recovery.is_none() || control == Control::Duplicate);
    let before = record.amount(Role::Unspiked).or(of_parent);
    let added = |expected: &Figure| match before.filter(|before| !before.below && before.is_like(expected)) {
        _ if !control.has_parent() => Some(expected.clone()),
        None => before.map(|_| expected.clone()),
        Some(before) => expected.with_base(&(&expected.base() - &before.base())),
    };
    let known = record.amount(Role::Known).cloned().or_else(|| added(record.amount(Role::Expected)?));
    Amounts { found, known: known.filter(|known| known.numeral.value.sign().is_gt() && !known.below), before, recovery }
}

/// What a sample is whose table says only that it is quality control.
fn kind_of(record: &Record) -> Control {
    let spot = &record.description.phrase.spot;
    match spot.control {
        Some(Control::Unstated) if spot.sample.is_none() && record.amount(Role::Unspiked).is_none() => Control::Sample,
        Some(Control::Unstated) if record.amount(Role::Recovery).or(record.amount(Role::Known)).is_some() => {
            Control::Spike
        }
        control => control.unwrap_or(Control::Other),
    }
}

fn reporting_limit(record: &Record, found: &Figure) -> Option<(&'static str, Node)> {
    let limit = record
        .amount(Role::ReportingLimit)
        .filter(|limit| limit.is_like(found) && limit.numeral.value.sign().is_gt())?;
    Some(cell("reporting_limit", &Figure { below: false, ..limit.clone() }))
}

fn pair(record: &Record, first: Option<&Figure>, second: Option<&Figure>) -> Option<Cells> {
    let (first, second) = first.zip(second).filter(|(first, second)| first.is_like(second))?;
    let readings = ("readings", Node::list(vec![cell("", first).1, cell("", second).1], record.span));
    Some([readings].into_iter().chain(reporting_limit(record, second)).collect())
}

/// The table that takes a sample, its kind there, and its numbers.
fn row_of(record: &Record, control: Control, amounts: &Amounts) -> (&'static str, &'static str, Option<Cells>) {
    let blank = || {
        amounts.found.map(|found| [cell("found", found)].into_iter().chain(reporting_limit(record, found)).collect())
    };
    match control {
        Control::MethodBlank => ("method_blanks", "method", blank()),
        Control::CalibrationBlank | Control::InitialBlank => ("method_blanks", "calibration", blank()),
        Control::InterferenceBlank if amounts.known.is_none() => ("method_blanks", "interference", blank()),
        Control::Spike | Control::SpikeDuplicate | Control::PostSpike => ("spikes", "laboratory", amounts.of_spike()),
        Control::FieldSpike => ("spikes", "field", amounts.of_spike()),
        Control::Duplicate => ("duplicates", "", pair(record, amounts.before, amounts.found)),
        Control::Sample | Control::SampleDuplicate => ("standards", "laboratory_control", amounts.of_standard()),
        Control::SecondSource => ("standards", "quality_control", amounts.of_standard()),
        Control::Continuing => ("standards", "continuing", amounts.of_standard()),
        Control::Interference | Control::InterferenceBlank => ("standards", "interference", amounts.of_standard()),
        Control::Reference => ("standards", "reference", amounts.of_standard()),
        Control::LowLevel => ("standards", "low_level", amounts.of_standard()),
        Control::Other | Control::Unstated => ("", "", None),
    }
}

pub fn add_all(merger: &mut Merger, parents: &Parents, records: &[Record], log: &mut Log) {
    // The last spike of each place, which the next spike duplicate repeats.
    let mut spikes = FxHashMap::default();
    for record in records {
        let (spot, span, control) = (&record.description.phrase.spot, record.span, kind_of(record));
        let parent = parents.find(merger, record).filter(|_| control.has_parent());
        let amounts = amounts(record, control, parent);
        let of_analyte = Spot { analyte: spot.analyte, ..Spot::default() };
        let place = match parent {
            Some(parent) => spot.or(&parent.description.phrase.spot),
            None if control.has_parent() => spot.clone(),
            None => of_analyte.clone(),
        };
        let (table, kind, cells) = row_of(record, control, &amounts);
        let Some(mut cells) = cells else {
            // A bare number may be a recovery that failed.
            if let Some(figure) = amounts.found.filter(|figure| figure.unit.is_none() && !table.is_empty()) {
                let message = format!("this {} of quality control has no unit", quoted(&figure.numeral.plain));
                let help = "head its column `% Recovery`, or give its unit and the known value";
                log.problems.add(Problem::new(Code::MissingUnit, message, span).help(help));
            }
            let remark = "quality control cannot be judged for want of its known value or its sample's result, in rows";
            log.remarks(span).add(remark, (span.start + 1).to_string());
            continue;
        };
        let mark = match control {
            Control::SecondSource | Control::InitialBlank => "initial",
            Control::PostSpike => "post_digestion",
            _ => "",
        };
        cells.extend(merger.has_column(table, mark).then(|| (mark, Node::text("yes", span))));
        add_row(merger, parents, record, &place, (table, kind, cells), log);
        merger.add_qualifiers(&of_analyte, record, log.remarks(span));

        let key = (place.sample.clone(), place.fraction(merger.plan), place.analyte);
        let added = amounts.known.as_ref().map(Figure::text);
        if control == Control::Spike {
            spikes.insert(key, (amounts.found, added));
        } else if control == Control::SpikeDuplicate
            && let Some((first, _)) = spikes.remove(&key).filter(|(_, other)| added.is_none() || *other == added)
            && let Some(cells) = pair(record, first, amounts.found)
        {
            // The row names no run, since its readings hold the spike too.
            add_row(merger, parents, record, &of_analyte, ("duplicates", "", cells), log);
        }
    }
}

fn add_row(
    merger: &mut Merger,
    parents: &Parents,
    record: &Record,
    place: &Spot,
    (table, kind, mut cells): (&str, &str, Cells),
    log: &mut Log,
) {
    let span = record.span;
    let Some(mut row) = merger.place_cells(place, span) else {
        return log.problems.add(lacks("analyte", span).help("give it in a column headed `Analyte`"));
    };
    row.retain(|entry| &*entry.key != "blank");
    cells.retain(|(name, _)| *name != "reporting_limit" || merger.has_column(table, name));
    let own = record.description.analysis.as_ref().map(|analysis| analysis.technique.as_str());
    let stated = merger.stated_technique(place.analyte);
    let technique = own.or_else(|| *parents.techniques.get(&place.analyte)?).or(stated.as_deref());
    if technique.is_none() && merger.plan.variable(EDITION).is_some() {
        let remark = format!("quality control names no technique, which the dataset's `{EDITION}` can tell, in rows");
        log.remarks(span).add(remark, (span.start + 1).to_string());
    }
    let kind = merger.choice(table, "kind", kind);
    let words = [(TECHNIQUE, technique), ("kind", kind.as_deref())]
        .into_iter()
        .filter_map(|(name, text)| Some((name, Node::text(text?, span))));
    row.extend(words.chain(cells).map(|(name, node)| Entry::new(name, node)));
    let remark = match merger.add_row(table, row, span) {
        true => format!("quality control goes into the table `{table}`, from rows"),
        false => format!("{} has no table for the quality control in rows", merger.plan.name()),
    };
    log.remarks(span).add(remark, (span.start + 1).to_string());
}
