//! Titles, headings and footnotes, which say of many rows what a column says of one.

use rustc_hash::FxHashSet;

use super::describe::Description;
use super::layout::{Layout, SheetRow};
use super::log::{Log, unclear};
use super::names::{Names, is_like_a_sample};
use super::phrase::{Phrase, Setting, Spot};
use super::prose::{Prose, is_sentence, is_waived};
use super::qualifiers::plain_mark;
use super::result::is_result;
use super::statement::Statement;
use super::units::LabUnit;
use super::words::{self, Control, Role, has_any};
use crate::import::sheet::Cell;

/// Of headings, and likewise of stated units, that hold at one time.
const MOST_HELD: usize = 50;

/// A unit that a text states for the results of some analyte or fraction, or for all.
#[derive(Clone)]
pub struct StatedUnit {
    pub scope: Spot,
    pub unit: LabUnit,
    pub cell: Cell,
    /// A result in another unit contradicts it.
    pub is_binding: bool,
    /// It is not only part of one table's title.
    is_for_all: bool,
}

/// What one row of text says.
#[derive(Clone, Default)]
pub struct Title {
    pub description: Description,
    pub units: Vec<StatedUnit>,
    /// It speaks of non-detects without saying how they are marked.
    pub censoring: Option<Cell>,
    /// It is a sentence or a footnote, which may be about the rows above it.
    pub is_sentence: bool,
    pub is_footnote: bool,
    /// It is not understood, and may start a block of other results.
    is_opaque: bool,
    /// It says that results follow, which ends any heading of quality control.
    heads_results: bool,
}

impl Title {
    /// `marks` are those that results bear.
    pub fn read(names: &Names, parts: &[Prose], marks: &FxHashSet<String>, log: &mut Log) -> Title {
        let mut title = Title::default();
        for part in parts {
            match part {
                Prose::Pair(role, label, value) => title.pair(names, *role, label, value, log),
                Prose::Text(cell) => title.text(names, cell, false, log),
                Prose::Legend { mark, meaning, is_definition } => {
                    title.is_footnote = true;
                    let is_sign = !plain_mark(mark).starts_with(char::is_alphabetic) || !is_definition;
                    if is_sign && !mark.contains('<') && !marks.contains(&plain_mark(mark)) {
                        title.text(names, meaning, *is_definition, log);
                    } else {
                        log.remarks(meaning.span).quote(&format!("{mark}: {}", meaning.text));
                    }
                }
            }
        }
        title.is_sentence |= title.is_footnote;
        title
    }

    pub fn of_sheet(names: &Names, name: &Cell, log: &mut Log) -> Title {
        let mut title = Title::default();
        title.understand(names, name, false, log);
        title.units.iter_mut().for_each(|stated| stated.is_binding = false);
        title
    }

    fn pair(&mut self, names: &Names, role: Role, label: &Cell, value: &Cell, log: &mut Log) {
        match role {
            Role::Unit => match LabUnit::parse(&value.text) {
                Ok(unit) if LabUnit::among_words(&value.text).is_some() => self.units.push(StatedUnit {
                    scope: Spot::default(),
                    unit,
                    cell: value.clone(),
                    is_for_all: role == Role::Unit,
                    is_binding: true,
                }),
                // `Unit: 2` is a part of the plant.
                _ if words::key(&label.text) == "unit" && !Statement::of(&value.text).bears_on_numbers() => value
                    .part(&format!("Unit {}", value.text))
                    .iter()
                    .for_each(|site| self.description.hint(names, site)),
                _ if Statement::of(&value.text).units.is_empty() && !names.map.skips(&value.text) => {
                    self.description.fail(unclear(value, "is no known unit"))
                }
                _ => self.text(names, value, false, log),
            },
            Role::Inert => {
                log.remarks(value.span).quote(&format!("{}: {}", label.text.trim_end_matches(':'), value.text))
            }
            // `Analysis: Metals` and `Description: Stack gas` name no analyte and no run.
            Role::Analyte | Role::Sample
                if names.id(&value.text, Setting::Samples).is_none()
                    && !has_any(&words::split(&label.text), "sample id run analyte element") =>
            {
                self.text(names, value, false, log)
            }
            Role::Analyte
                if names.read(&value.text, Setting::Label).spot.analyte.is_none()
                    && words::key(&label.text) != "analyte" =>
            {
                self.text(names, value, false, log)
            }
            Role::Comment => {
                self.text(names, value, false, log);
                self.is_opaque = false;
            }
            _ if role.is_label() || role.describes() => {
                self.description.add(names, role, &label.text, value);
                let stated = std::mem::take(&mut self.description.units).into_iter();
                self.units.extend(stated.map(|(unit, _)| StatedUnit {
                    scope: Spot::default(),
                    unit,
                    cell: value.clone(),
                    is_for_all: role == Role::Unit,
                    is_binding: true,
                }));
            }
            _ => log.remarks(value.span).quote(&format!("{}: {}", label.text.trim_end_matches(':'), value.text)),
        }
    }

    fn text(&mut self, names: &Names, cell: &Cell, is_definition: bool, log: &mut Log) {
        if is_result(cell) && cell.text.contains(words::is_digit) && !cell.text.contains(char::is_alphabetic) {
            log.remarks(cell.span).unread(cell);
        } else if is_waived(names, &cell.text) || !self.understand(names, cell, is_definition, log) {
            log.remarks(cell.span).quote(&cell.text);
        }
    }

    /// Tells whether every word is understood.
    fn understand(&mut self, names: &Names, cell: &Cell, is_definition: bool, log: &mut Log) -> bool {
        let (text, description) = (cell.text.as_str(), &mut self.description);
        description.analysis = names.lexicon.analysis(text, true).or(description.analysis.take());
        let (said, words) = (Statement::of(text), words::split(text));
        description.is_recovery |= has_any(&words, "recovery recoveries") && !is_sentence(&words);
        if let Some(phrase) = names.whole(text, Setting::Label) {
            let scope = Spot { analyte: phrase.spot.analyte, ..Spot::default() };
            self.units.extend(phrase.unit.clone().map(|unit| StatedUnit {
                scope,
                unit,
                cell: cell.clone(),
                is_for_all: phrase.spot.is_empty() && phrase.role != Some(Role::Analyte),
                is_binding: true,
            }));
            description.phrase = Phrase { role: None, unit: None, ..description.phrase.or(&phrase) };
            description.phrase.spot.control = description.phrase.spot.control.or(other_numbers(&words));
            self.heads_results |= phrase.role == Some(Role::Result) && phrase.spot.control.is_none();
            return true;
        }
        let is_sentence = is_sentence(&words);
        self.is_sentence |= is_sentence;
        self.is_footnote |= words.first().is_some_and(|first| first.starts_with("note"));
        if said.fails
            && !is_definition
            && !has_any(&words, "if when any unless diluted")
            && log.failures.len() < MOST_HELD
        {
            log.failures.push(cell.clone());
        }
        for (is_said, cause) in [
            (said.rejects && !is_definition, "says that something is rejected or lost, but no result is marked so"),
            (said.scales, "could mean that the numbers are not the amounts in the samples"),
            (said.hides_censoring, "could mean that non-detects look like other results"),
        ] {
            if is_said {
                log.problems.add(unclear(cell, cause));
            }
        }
        self.censoring = self
            .censoring
            .take()
            .or(Some(cell.clone()).filter(|_| said.censors && !said.names_a_mark && !is_definition));
        description.corrected = said.corrected.map(|answer| (answer, cell.clone())).or(description.corrected.take());
        for (clause, unit) in &said.units {
            let spot = &names.read(clause, Setting::Prose).spot;
            let scope = Spot {
                analyte: spot.analyte,
                fractions: spot.fractions.clone(),
                sample: spot.sample.clone(),
                ..Spot::default()
            };
            self.units.push(StatedUnit {
                scope,
                unit: unit.clone(),
                cell: cell.clone(),
                is_for_all: is_sentence || has_any(&words, "all results"),
                is_binding: !said.allows_exceptions,
            });
        }
        let phrase = names.read(text, Setting::Prose);
        if is_sentence || self.is_footnote {
            let omits = has_any(&words, "only not excludes excluding without")
                && phrase.names_a_part
                && !has_any(&phrase.rest, "part portion half acid water");
            if omits && has_any(&words, "result results value values") {
                log.problems.add(unclear(cell, "could mean that the results lack a part of the sample"));
            }
            // A sentence places results only if it says that they are of one fraction or place.
            if has_any(&words, "result results values data only") {
                description.hint(names, cell);
            }
            return false;
        }
        description.hint(names, cell);
        let is_with_results = has_any(&words, "and with including") && has_any(&words, "result results sample samples");
        let control = phrase.spot.control.filter(|control| {
            !is_with_results
                && said.corrected.is_none()
                && (*control != Control::Unstated
                    || phrase.rest.len() <= 3 && !has_any(&words, "level reviewed review approved manager officer by"))
        });
        if has_any(&words, words::OTHER_RESULTS) && !has_any(&words, "and with including") {
            description.fail(unclear(cell, "could make the results below it other than those of the test's samples"));
        }
        let control = control.or(other_numbers(&words));
        self.heads_results |= control.is_none() && has_any(&words, "result results");
        let sample = phrase.spot.sample.clone().filter(|_| said.corrected.is_none());
        if sample.is_some()
            && phrase.rest.iter().any(|word| words::is_among(word, words::TELLING) && !said.bears_on_numbers())
            || sample.is_none()
                && control.is_none()
                && is_like_a_sample(text)
                && text.len() > 2
                && said.corrected.is_none()
                && !has_any(&words, "runs")
        {
            description.unknown.push(cell.clone());
        } else {
            description.phrase.spot = description.phrase.spot.or(&Spot { sample, control, ..Spot::default() });
        }
        description.hints.analyte =
            description.hints.analyte.or(phrase.spot.analyte.filter(|_| !has_any(&phrase.rest, words::SPECIES)));
        description.phrase.is_summary |= phrase.is_summary;
        self.is_opaque |=
            !said.bears_on_numbers() && !has_any(&words, "page continued") && description.analysis.is_none();
        false
    }

    /// Whether it says anything that could hold for results which are not below it.
    pub fn is_note(&self) -> bool {
        let states = self.states();
        !self.units.is_empty() || self.description.corrected.is_some() || self.is_sentence && states[1] || states[4]
    }

    /// Whether it states each of the things that a later heading replaces.
    fn states(&self) -> [bool; 6] {
        let Description { phrase, hints, unknown, doubt, foreign, analysis, fault, .. } = &self.description;
        [
            phrase.spot.sample.is_some()
                || !unknown.is_empty()
                || phrase.is_skipped && phrase.site == Default::default(),
            phrase.spot.fractions.is_some() || hints.fractions.is_some() || doubt.is_some(),
            phrase.spot.control.is_some() || fault.is_some(),
            phrase.spot.analyte.is_some() || hints.analyte.is_some() || foreign.is_some(),
            phrase.site.side.is_some() || phrase.site.plant.is_some() || phrase.site.name.is_some(),
            analysis.is_some(),
        ]
    }
}

/// What a title makes of the numbers below it, if it calls them something else than results.
fn other_numbers(words: &[String]) -> Option<Control> {
    let are_limits = has_any(words, "mdl mdls lod lods uncertainty uncertainties")
        || has_any(words, "limit limits") && has_any(words, "detection reporting quantitation");
    match has_any(words, "and with including result results report reported to") {
        false
            if are_limits
                && words.len() <= 6
                && !words.last().is_some_and(|last| last.starts_with(words::is_digit)) =>
        {
            Some(Control::Other)
        }
        false if has_any(words, "recovery recoveries") && has_any(words, "pct percent") => Some(Control::Unstated),
        _ => None,
    }
}

/// What holds for some rows of results.
#[derive(Clone, Default)]
pub struct Context {
    pub description: Description,
    /// The nearest comes last.
    pub units: Vec<StatedUnit>,
}

impl Context {
    /// Takes what a footnote or a cover sheet says, for want of anything nearer.
    pub fn add_note(&mut self, note: &Title, is_binding: bool) {
        let (own, said) = (&mut self.description, &note.description);
        if said.corrected.as_ref().is_some_and(|(is_corrected, _)| *is_corrected)
            && (is_binding || own.corrected.is_none())
        {
            own.corrected = said.corrected.clone();
        }
        own.hints.fractions =
            own.hints.fractions.take().or_else(|| said.hints.fractions.clone().filter(|_| note.is_sentence));
        own.doubt = own.doubt.take().or_else(|| said.doubt.clone().filter(|_| note.is_sentence));
        own.analysis = own.analysis.take().or_else(|| said.analysis.clone().filter(|_| is_binding));
        if !is_binding {
            own.phrase.site = own.phrase.site.or(&super::phrase::Site { prefix: None, ..said.phrase.site.clone() });
        }
        let stated = note
            .units
            .iter()
            .map(|stated| StatedUnit { is_binding: stated.is_binding && is_binding, ..stated.clone() });
        self.units.splice(..0, stated.take(MOST_HELD.saturating_sub(self.units.len())));
    }
}

/// The headings that hold at one row of a sheet. A later one ends any earlier one of its kind, and those under that.
#[derive(Default)]
struct Headings {
    held: Vec<Title>,
    /// How many of those stood above the last results.
    used: usize,
    units: Vec<StatedUnit>,
    corrected: Option<(bool, Cell)>,
}

impl Headings {
    fn add(&mut self, title: &Title) {
        let states = title.states();
        let is_replaced = |earlier: &Title| {
            let earlier = earlier.states();
            (0..states.len()).any(|kind| states[kind] && earlier[kind])
        };
        let used = &self.held[..self.used];
        let ends_controls = states[0] && used.iter().all(|earlier| !earlier.states()[0])
            || states[1] && !states[0]
            || title.heads_results;
        let end = used.iter().position(|earlier| is_replaced(earlier) || ends_controls && earlier.states()[2]);
        // A heading that only changes the technique leaves the sample as it is.
        let end = end.filter(|_| states[..5].contains(&true) || title.heads_results);
        if let Some(end) = end.or(Some(0).filter(|_| title.is_opaque && !states.contains(&true) && !title.is_sentence))
        {
            self.held.drain(end..self.used);
            self.used = end;
        }
        if self.held.len() == MOST_HELD {
            let least = self.held.iter().position(|held| !held.states()[..5].contains(&true)).unwrap_or(0);
            self.held.remove(least);
            self.used -= usize::from(least < self.used);
        }
        self.held.push(title.clone());
        self.corrected = title.description.corrected.clone().or(self.corrected.take());
        if title.units.iter().any(|stated| stated.scope.is_empty()) {
            self.units.retain(|stated| stated.is_binding);
        } else if !title.is_sentence && (title.is_opaque || states[3] || states[5]) {
            // Another analysis may have another unit, unless the last one was stated for all.
            self.units.retain(|stated| stated.is_binding || stated.is_for_all);
        }
        self.units.extend(title.units.iter().take(MOST_HELD).cloned());
        self.units.drain(..self.units.len().saturating_sub(MOST_HELD));
    }

    fn context(&mut self, of_sheet: &Title) -> Context {
        self.used = self.held.len();
        let held = || self.held.iter().rev().chain([of_sheet]).map(|title| &title.description);
        let mut description = held().fold(Description::default(), |nearer, above| {
            // What a nearer title hints at stands against what one further up says.
            let hides_fraction = nearer.hints.fractions.is_some() || nearer.doubt.is_some();
            let mut above = above.clone();
            above.phrase.spot.fractions.take_if(|_| hides_fraction && above.phrase.spot.sample.is_none());
            above.hints.fractions.take_if(|_| hides_fraction);
            nearer.under(&above)
        });
        description.phrase.is_summary = held().any(|one| one.phrase.is_summary);
        description.corrected = self.corrected.clone().or(description.corrected);
        Context { description, units: of_sheet.units.iter().chain(&self.units).cloned().collect() }
    }
}

/// Calls `visit` with each stretch of results that no text interrupts, and what holds for it. `titles` go with the lines.
pub fn walk(layout: &Layout, titles: &[Title], of_sheet: &Title, mut visit: impl FnMut(&[SheetRow], Context)) {
    let table_of = |line: &SheetRow| if let SheetRow::Results(_, table) = line { Some(*table) } else { None };
    let lines = &layout.lines;
    let last = lines.iter().rposition(|line| table_of(line).is_some()).unwrap_or(0);
    let footnotes: Vec<&Title> = titles.iter().skip(last).filter(|title| title.is_note()).take(MOST_HELD).collect();
    let (mut headings, mut start, mut last_table) = (Headings::default(), 0, None);
    for stretch in lines.chunk_by(|one, other| table_of(one) == table_of(other)) {
        let end = start + stretch.len();
        if let Some(table) = table_of(&stretch[0]) {
            let mut context = headings.context(of_sheet);
            // What follows these rows without a gap, or is marked as a footnote, is about them too.
            let mut number = stretch[stretch.len() - 1].row().number;
            for (line, title) in lines[end..]
                .iter()
                .zip(&titles[end..])
                .take_while(|(line, _)| table_of(line).is_none() && end <= last)
                .take(MOST_HELD)
            {
                let is_adjacent = line.row().number == number + 1 && title.is_sentence;
                number += u32::from(is_adjacent);
                if is_adjacent || title.is_footnote {
                    context.add_note(title, true);
                }
            }
            footnotes.iter().for_each(|note| context.add_note(note, true));
            visit(stretch, context);
            last_table = Some(table);
        } else {
            if lines.get(end).and_then(table_of) != last_table
                || titles[start..end].iter().any(|title| !title.units.is_empty())
            {
                headings.units.iter_mut().for_each(|stated| stated.is_binding = false);
            }
            titles[start..end]
                .iter()
                .filter(|title| !(title.is_footnote && last_table.is_some()))
                .for_each(|title| headings.add(title));
        }
        start = end;
    }
}
