//! Which of a file's results count: those of one location, as measured, and the best where there are reruns or totals.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::describe::Standing;
use super::log::{Log, unclear};
use super::names::Names;
use super::phrase::{Sample, Setting, Site};
use super::qualifiers::Effect;
use super::record::Record;
use super::units::is_of_gas;
use crate::dataset::SAMPLE_MAP;
use crate::document::Node;
use crate::import::sheet::address;
use crate::plan::VariableId;
use crate::source::{Code, Problem, Span, listed, quoted, same_name};

/// The key under `about` that keeps the location, so that a later table is held against it.
const LOCATION: &str = "location of the samples";

/// Refuses results from more than one location, or from another than the dataset's.
pub fn require_one_site(names: &Names, records: &[Record], root: &mut Node, log: &mut Log) {
    let mut site = Site::default();
    for way in 0..site.ways().len() {
        let mut found: IndexMap<&str, Span> = IndexMap::new();
        for record in records {
            found.extend(
                record.description.phrase.site.ways()[way]
                    .as_deref()
                    .filter(|name| !found.contains_key(name))
                    .map(|name| (name, record.span)),
            );
        }
        if let Some((_, &span)) = found.get_index(1) {
            let rivals: Vec<(&str, Span)> =
                found.iter().map(|(name, span)| (*name, *span)).filter(|(name, _)| !name.is_empty()).take(20).collect();
            let all = rivals
                .iter()
                .map(|(name, _)| quoted(name))
                .chain(found.get("").map(|_| "one with no name".to_string()));
            let message = format!("the table seems to hold results of more than one location: {}", listed(all, "and"));
            let help = format!(
                "a test is of one; list each other under `{SAMPLE_MAP}` with `skip: yes`, or give each sample's whole id its run there"
            );
            return log.rivals(Problem::new(Code::Conflict, message, span).help(help), &rivals);
        }
    }
    records.iter().for_each(|record| site = site.or(&record.description.phrase.site));
    let Some(span) = records.first().map(|record| record.span) else { return };
    let about = root.get("about").map_or(Vec::new(), |about| {
        about.entries().iter().map(|entry| &entry.value).chain([about]).filter_map(Node::as_text).collect()
    });
    let (mut plant, mut side) = (site.plant.as_ref(), site.side.as_ref());
    for text in about.into_iter().chain(names.lexicon.runs.iter().copied()) {
        let known = &names.read(text, Setting::Prose).site;
        (plant, side) = (plant.filter(|_| known.plant.is_none()), side.filter(|_| known.side.is_none()));
        let mut pairs = site
            .ways()
            .into_iter()
            .zip(known.ways())
            .take(2)
            .filter_map(|(own, known)| own.as_ref().zip(known.as_ref()));
        if let Some((own, _)) = pairs.find(|(own, known)| own != known) {
            let message = format!("the table's results are of {}, but the test is of {}", quoted(own), quoted(text));
            let help = format!(
                "take the table of the test's own location, or give each sample's whole id its run under `{SAMPLE_MAP}`"
            );
            return log.problems.add(Problem::new(Code::Conflict, message, span).help(help));
        }
    }
    let words: Vec<&str> = [&site.plant, &site.side, &site.prefix, &site.name]
        .into_iter()
        .flatten()
        .map(|name| name.as_str())
        .filter(|name| !name.is_empty())
        .collect();
    if !words.is_empty() {
        log.remarks(span)
            .add("all samples are taken to be this test's, whose location or code is", quoted(&words.join(" ")));
    }
    if (side.is_some() || plant.is_some())
        && root.get("about").is_none_or(|about| !about.entries().is_empty() && about.get(LOCATION).is_none())
    {
        *root.slot("about", span).slot(LOCATION, span) = Node::text(&words.join(" "), span);
    }
}

/// A result's run or blank, fraction, analyte and input.
pub type Place = (Option<Sample>, Option<usize>, Option<usize>, Option<VariableId>);

/// The results of each place. There are several only where the map sums them, or where the table repeats itself.
pub fn choose(names: &Names, records: Vec<Record>, root: &Node, log: &mut Log) -> IndexMap<Place, Vec<Record>> {
    let plan = names.lexicon.plan;
    let whole =
        |record: &Record| (record.description.phrase.spot.sample.clone(), record.description.phrase.spot.analyte);
    let has_fraction = |record: &&Record| record.description.phrase.spot.fractions.is_some() && !record.is_total;
    let in_fractions: FxHashSet<_> = records.iter().filter(has_fraction).map(whole).collect();
    let mut places: IndexMap<(Place, Option<usize>), Vec<Record>> = IndexMap::new();
    for record in records {
        let (spot, span) = (&record.description.phrase.spot, record.span);
        let is_corrected = record.description.corrected.as_ref().is_some_and(|(is_corrected, _)| *is_corrected);
        let is_in_gas =
            record.figure.as_ref().and_then(|one| one.unit.as_ref()).is_some_and(|one| is_of_gas(&one.unit));
        let is_derived = record.is_total || (is_corrected || is_in_gas) && spot.fractions.is_none();
        if is_derived && in_fractions.contains(&whole(&record)) {
            log.remarks(span).add("totals are not read where their fractions are", address(span));
        } else {
            let place = (
                spot.sample.clone(),
                spot.fraction(plan),
                spot.analyte,
                spot.variable.filter(|&id| plan.variables[id].name() != crate::plan::MASS),
            );
            places.entry((place, record.description.phrase.part)).or_default().push(record);
        }
    }
    let is_uncorrected = root
        .get("options")
        .and_then(|options| options.get("blank_correction")?.as_text())
        .is_some_and(|choice| same_name(choice, "none"));
    let mut chosen: IndexMap<Place, Vec<Record>> = IndexMap::new();
    for ((place, _), mut rivals) in places {
        let corrected = |record: &Record| {
            record.description.corrected.clone().filter(|(is_corrected, _)| *is_corrected).map(|(_, cell)| cell)
        };
        let rank = |record: &Record| {
            let is_over_range = record.description.qualifiers.iter().any(|one| one.effect == Effect::OverRange);
            (
                corrected(record).is_some(),
                record.is_hidden,
                record.description.standing == Standing::Rejected,
                is_over_range,
            )
        };
        let best = rivals.iter().map(rank).min();
        for worse in rivals.extract_if(.., |record| Some(rank(record)) != best) {
            let remark =
                "results that are corrected, hidden, rejected or above the range give way to others for the same place";
            log.remarks(worse.span).add(remark, address(worse.span));
        }
        for record in &rivals {
            match corrected(record) {
                Some(cell) if !is_uncorrected => log.problems.add(
                    unclear(&cell, "says that results are already corrected, and the method allows only its own blank correction")
                        .help("ask the laboratory for the results as measured; or set the option `blank_correction: none`, so that nothing is subtracted twice"),
                ),
                Some(cell) => log.remarks(cell.span).add("results that the laboratory corrected are used as they stand", quoted(&cell.text)),
                None => {}
            }
            if record.is_hidden {
                log.remarks(record.span)
                    .add("these results are in hidden rows or columns, and are read", address(record.span));
            }
        }
        chosen.entry(place).or_default().append(&mut rivals);
    }
    chosen
}

/// Refuses a sum that lacks one of the parts that the map lists for its place.
pub fn require_all_parts(names: &Names, (sample, fraction, ..): &Place, records: &[Record]) -> Result<(), Problem> {
    let is_run = matches!(sample, Some(Sample::Run(_)));
    for (index, (name, spot)) in names.map.parts.iter().enumerate() {
        let is_of_place = (spot.sample == *sample || spot.sample.is_none() && is_run)
            && spot.fractions.as_ref().is_none_or(|named| fraction.is_some_and(|fraction| named.contains(&fraction)));
        let count = records.iter().filter(|record| record.description.phrase.part == Some(index)).count();
        if count > 1 {
            let message = format!("the table has {count} results of this analyte for the part {}", quoted(name));
            return Err(Problem::new(Code::Conflict, message, records[0].span).help("keep the one that holds"));
        } else if is_of_place && count == 0 {
            let message =
                format!("this result is one part of a sum, but the table has none for the part {}", quoted(name));
            return Err(Problem::new(Code::MissingKey, message, records[0].span)
                .help("all the parts of a sum must be in one file, for each analyte"));
        }
    }
    Ok(())
}
