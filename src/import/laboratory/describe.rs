//! What the cells beside and above a result say of it, each by the role of its column or label.

use super::lexicon::Analysis;
use super::log::unclear;
use super::names::{Names, cut_serial, is_telling};
use super::phrase::{Phrase, Sample, Setting, Site, Spot};
use super::qualifiers::{Effect, Qualifier, says_not_detected};
use super::statement::Statement;
use super::units::LabUnit;
use super::words::{self, Control, Role, has_any, is_among, is_digit};
use crate::import::sheet::{Cell, Kind};
use crate::source::{Code, Problem, Span, quoted};

/// Types of sample and of result that say only that it is an ordinary one.
const ORDINARY: &str = "n normal sample samp smp smpl sa ps cs fs reg regular routine field fieldsample client clientsample \
    original primary unknown grab composite air stack emission emissions trg target a";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    #[default]
    Reported,
    Rejected,
    /// The laboratory reports another result in its place, or none.
    Withheld,
}

#[derive(Clone, Default)]
pub struct Description {
    pub phrase: Phrase,
    /// What free text suggests, for want of anything else.
    pub hints: Spot,
    /// Its type is stated to be that of an ordinary sample.
    pub is_ordinary: bool,
    /// Its analyte is called total, which makes it a total if nothing names its fraction.
    pub says_total: bool,
    /// A title calls the numbers below it recoveries.
    pub is_recovery: bool,
    /// Which of a sample's two readings it is.
    pub reading: Option<u8>,
    pub standing: Standing,
    /// Whether a blank was taken off, with the text that says so.
    pub corrected: Option<(bool, Cell)>,
    /// Each must be the result's.
    pub units: Vec<(LabUnit, Span)>,
    pub qualifiers: Vec<Qualifier>,
    pub analysis: Option<Analysis>,
    pub collected: Option<Cell>,
    pub analyzed: Option<Cell>,
    /// The keys of the sample's ids, or for quality control those of the sample that it was made from.
    pub ids: Vec<String>,
    /// Names that only a map can explain.
    pub unknown: Vec<Cell>,
    /// An analyte that the method lacks.
    pub foreign: Option<Cell>,
    /// Text that may name a part of the sample, and so matters if nothing names its fraction.
    pub doubt: Option<Cell>,
    /// It stops the import unless the result is passed over anyway.
    pub fault: Option<Problem>,
    other_cas: Option<Cell>,
    blank_kind: Option<(Sample, Span)>,
}

pub enum Foreign {
    Yes,
    /// It is too like one of the method's to be passed over.
    No(Problem),
}

/// Of a label of an analyte that is not understood.
pub fn foreign_analyte(names: &Names, cell: &Cell) -> Foreign {
    let phrase = names.read(&cell.text, Setting::Label);
    let is_slip = |name: &&str| {
        name.len() > 3 && phrase.rest.iter().any(|word| strsim::damerau_levenshtein(word, &name.to_lowercase()) == 1)
    };
    let meant = names.lexicon.plan.analytes.iter().map(|analyte| analyte.name.as_str()).find(is_slip);
    match (phrase.spot.analyte, meant) {
        (Some(_), _) if has_any(&phrase.rest, words::SPECIES) => Foreign::Yes,
        (Some(_), _) => Foreign::No(unclear(cell, "names an analyte, but not all of its words are understood")),
        (None, Some(meant)) => Foreign::No(Problem::unknown("analyte", &cell.text, cell.span, [meant])),
        _ if phrase.is_mixed || Statement::of(&cell.text).corrected == Some(true) => {
            Foreign::No(unclear(cell, "stands where one analyte belongs"))
        }
        _ => Foreign::Yes,
    }
}

fn is_cas(text: &str) -> bool {
    let lengths: Vec<usize> =
        text.split('-').map(|part| if part.chars().all(is_digit) { part.len() } else { 0 }).collect();
    matches!(lengths[..], [2..=7, 2, 1])
}

pub fn contradiction(span: Span) -> Problem {
    Problem::new(Code::Conflict, "this cell's row and column name two different runs, fractions or analytes", span)
}

impl Description {
    pub fn fail(&mut self, problem: Problem) {
        self.fault.get_or_insert(problem);
    }

    pub fn merge(&mut self, phrase: &Phrase, span: Span) {
        self.units.extend(phrase.unit.clone().map(|unit| (unit, span)));
        match self.phrase.and(&Phrase {
            role: phrase.role.filter(|role| *role == Role::Recovery),
            unit: None,
            ..phrase.clone()
        }) {
            Some(both) => self.phrase = both,
            None => self.fail(contradiction(span)),
        }
    }

    /// What it says, and what a heading above it says of the rest.
    pub fn under(mut self, above: &Description) -> Description {
        let is_own_control = self.phrase.spot.control.is_some();
        let is_placed = self.phrase.spot.sample.is_some() || is_own_control;
        let is_summary = self.phrase.is_summary;
        self.phrase = Phrase { is_summary, ..self.phrase.or(&above.phrase) };
        self.phrase.spot.control.take_if(|_| self.is_ordinary && !is_own_control);
        self.hints = self.hints.or(&above.hints);
        self.is_recovery |= above.is_recovery;
        self.standing = self.standing.max(above.standing);
        self.corrected = self.corrected.or_else(|| above.corrected.clone());
        self.analysis = match (self.analysis, above.analysis.clone()) {
            (Some(own), Some(above)) if own.edition.is_none() && own.technique == above.technique => Some(above),
            (own, above) => own.or(above),
        };
        self.collected = self.collected.or_else(|| above.collected.clone());
        self.analyzed = self.analyzed.or_else(|| above.analyzed.clone());
        self.doubt = self.doubt.or_else(|| above.doubt.clone());
        self.fault = self.fault.or_else(|| above.fault.clone());
        self.blank_kind = self.blank_kind.or_else(|| above.blank_kind.clone());
        self.foreign = self.foreign.or_else(|| above.foreign.clone().filter(|_| self.phrase.spot.analyte.is_none()));
        if !is_placed {
            self.ids.extend(above.ids.iter().take(4).cloned());
            self.unknown.extend(above.unknown.iter().take(4).cloned());
        }
        self
    }

    /// Once every cell is in, what they leave open or contradict.
    pub fn settle(&mut self, names: &Names) {
        let spot = &mut self.phrase.spot;
        if let Some((blank, span)) = self.blank_kind.take() {
            let kind = |sample: &Sample| names.lexicon.is_field_blank(sample);
            if kind(spot.sample.get_or_insert_with(|| blank.clone())) != kind(&blank) {
                self.fault.get_or_insert(Problem::new(
                    Code::Conflict,
                    "this type of sample is not the one that its id names",
                    span,
                ));
            }
        }
        match (self.other_cas.take(), spot.analyte) {
            (Some(cell), None) => self.foreign = self.foreign.take().or(Some(cell)),
            (Some(cell), Some(analyte))
                if names.lexicon.plan.analytes[analyte].aliases.iter().any(|alias| is_cas(alias)) =>
            {
                let message = format!(
                    "{} is not the CAS number of {}",
                    quoted(&cell.text),
                    names.lexicon.plan.analytes[analyte].name
                );
                self.fault.get_or_insert(
                    Problem::new(Code::Conflict, message, cell.span).help("ask the laboratory which it measured"),
                );
            }
            _ => {}
        }
        spot.fractions = spot.fractions.take().or_else(|| self.hints.fractions.clone());
        spot.analyte = spot.analyte.or(self.hints.analyte);
    }

    /// `title` is the header or the label that gives the cell its role.
    pub fn add(&mut self, names: &Names, role: Role, title: &str, cell: &Cell) {
        let text = match cell.label() {
            Ok(text) if words::says_nothing(text) && role != Role::Analyte => return,
            Ok(text) => text,
            Err(problem) if role.is_label() => return self.fail(problem),
            Err(_) => return,
        };
        if role != Role::Sample && names.map.skips(text) {
            // A note that the map passes over does not take its row with it.
            self.phrase.is_skipped |= role != Role::Comment || !Statement::of(text).bears_on_numbers();
            return;
        }
        match role {
            Role::Sample => self.sample(names, text, cell),
            Role::Fraction => self.fraction(names, title, cell),
            Role::Analyte => self.analyte(names, cell),
            Role::Cas => match names.whole(text, Setting::Label).filter(|phrase| phrase.spot.analyte.is_some()) {
                Some(phrase) => self.merge(&phrase, cell.span),
                None => self.other_cas = Some(cell.clone()).filter(|_| is_cas(text)),
            },
            Role::OtherId => self.other_id(names, text, cell),
            Role::Parent => self.ids.push(words::key(text)),
            Role::SampleType => self.sample_type(names, cell),
            // Above a spike, `Source` gives the sample that it was made from.
            Role::Location
                if words::key(title) == "source" && words::is_serial(text) && self.phrase.spot.control.is_some() =>
            {
                self.ids.push(words::key(text))
            }
            Role::Location => {
                let phrase = names.read(text, Setting::Label);
                let name = Some(phrase.rest.join(" ").into())
                    .filter(|_| !phrase.rest.is_empty() && phrase.spot.sample.is_none());
                self.phrase.site = self.phrase.site.or(&Site { name, prefix: None, ..phrase.site.clone() });
                self.hint(names, cell);
            }
            Role::Method => self.analysis = names.lexicon.analysis(text, false).or(self.analysis.take()),
            Role::Collected => self.collected = Some(cell.clone()),
            Role::Analyzed => self.analyzed = Some(cell.clone()),
            Role::Reportable | Role::Rejected | Role::Corrected => self.answer(role, title, cell),
            Role::Comment => self.comment(names, title, cell),
            _ => {}
        }
    }

    fn sample(&mut self, names: &Names, text: &str, cell: &Cell) {
        let phrase = names.read(text, Setting::Samples);
        self.ids.push(without_control(text));
        self.ids.extend(cut_serial(text).map(|(_, serial)| words::key(serial)));
        self.phrase.is_summary |=
            phrase.spot.sample.is_none() && phrase.spot.fractions.is_none() && words::key(text).starts_with("total");
        match names.id(text, Setting::Samples) {
            Some(_) if phrase.spot.control.is_some() && (phrase.is_mixed || is_telling(&phrase)) => {
                self.merge(&Phrase::of(Spot { control: phrase.spot.control, ..Spot::default() }), cell.span)
            }
            Some(_) if !phrase.spot.is_empty() || phrase.is_summary || phrase.is_skipped => {
                self.merge(&phrase, cell.span)
            }
            _ => {
                self.phrase.site = self.phrase.site.or(&Site { prefix: None, ..phrase.site.clone() });
                self.unknown.push(cell.clone());
            }
        }
    }

    fn other_id(&mut self, names: &Names, text: &str, cell: &Cell) {
        let is_only_blank = self.ids == ["blank"] && names.map.find("blank", Setting::Samples).is_none();
        self.ids.push(without_control(text));
        if let Some(mapped) = names.map.find(text, Setting::Label) {
            // The map, or a cover sheet's list, says what the row's unknown id stands for.
            if mapped.spot.sample.is_some() && self.phrase.spot.sample.is_none() {
                self.unknown.clear();
            }
            return if self.phrase.spot.sample.is_none() || mapped.part.is_some() {
                self.merge(&mapped, cell.span)
            } else {
                self.hints = self.hints.or(&mapped.spot)
            };
        }
        let control = names.read(text, Setting::Samples).spot.control;
        if is_only_blank && control == Some(Control::MethodBlank) {
            self.phrase.spot.sample = None;
        }
        // A serial number may start with any letters, so it makes a run's sample only a spike or a duplicate.
        let control = control.filter(|control| {
            self.phrase.spot.sample.is_none() || control.has_parent() && without_control(text) != words::key(text)
        });
        self.merge(&Phrase::of(Spot { control, ..Spot::default() }), cell.span);
        self.hint(names, cell);
    }

    fn fraction(&mut self, names: &Names, title: &str, cell: &Cell) {
        let text = cell.label().unwrap_or_default();
        let is_of_fractions = |phrase: &std::rc::Rc<Phrase>| phrase.spot.fractions.is_some();
        let titled = || names.whole(&format!("{title} {text}"), Setting::Label).filter(is_of_fractions);
        match names
            .whole(text, Setting::Label)
            .filter(|phrase| !phrase.spot.is_empty() || phrase.is_summary)
            .or_else(titled)
        {
            Some(phrase) => self.merge(&phrase, cell.span),
            // In EQuIS, the fraction is total, dissolved or neither.
            None if is_among(&words::key(text), "t n") => {}
            None => self.unknown.push(cell.clone()),
        }
    }

    fn analyte(&mut self, names: &Names, cell: &Cell) {
        let phrase = names.read(&cell.text, Setting::Label);
        let is_corrected = if phrase.is_whole() { None } else { Statement::of(&cell.text).corrected };
        self.says_total |= cell.text.to_lowercase().contains("total");
        match (phrase.spot.analyte, is_corrected) {
            _ if phrase.is_whole() && (!phrase.spot.is_empty() || phrase.is_summary) => self.merge(&phrase, cell.span),
            (Some(analyte), Some(is_corrected))
                if phrase.rest.len() <= 3 && phrase.spot.fractions.is_none() && phrase.unit.is_none() =>
            {
                self.corrected = Some((is_corrected, cell.clone()));
                self.merge(&Phrase::of(Spot { analyte: Some(analyte), ..Spot::default() }), cell.span);
            }
            _ => match foreign_analyte(names, cell) {
                Foreign::Yes => self.foreign = Some(cell.clone()),
                Foreign::No(problem) => self.fail(problem),
            },
        }
    }

    fn sample_type(&mut self, names: &Names, cell: &Cell) {
        let (key, phrase) = (words::key(&cell.text), names.read(&cell.text, Setting::Samples));
        let control = match key.trim_end_matches(is_digit) {
            key if is_among(key, ORDINARY) => return self.is_ordinary = true,
            "sc" | "tic" => return,
            // A sample of another client, a surrogate, an internal standard and the like.
            "nc" | "os" | "sur" | "is" | "ic" | "rs" | "kd" | "rpd" | "cal" | "std" | "standard" => {
                Some(Control::Other)
            }
            "blank" | "blk" if self.phrase.spot.sample.is_none() => Some(Control::MethodBlank),
            "blank" | "blk"
                if self.phrase.spot.sample.as_ref().and_then(|one| names.lexicon.is_field_blank(one)).is_some() =>
            {
                return;
            }
            _ => phrase.spot.control,
        };
        match (control, &phrase.spot.sample) {
            (Some(_), _) => self.merge(&Phrase::of(Spot { control, ..Spot::default() }), cell.span),
            (_, Some(blank)) if phrase.is_whole() && names.lexicon.is_field_blank(blank).is_some() => {
                self.blank_kind = Some((blank.clone(), cell.span))
            }
            _ if phrase.is_whole() && phrase.spot.fractions.is_some() => self.merge(&phrase, cell.span),
            _ if phrase.names_a_part && phrase.rest.iter().all(|word| names.lexicon.is_part(word)) => {
                self.doubt = Some(cell.clone())
            }
            _ => self.fail(unclear(cell, "is no known type of sample")),
        }
    }

    fn answer(&mut self, role: Role, title: &str, cell: &Cell) {
        // In EDF, `PR` marks the primary value among those of one analyte.
        let is_primary = (words::key(title) == "pvccode").then(|| cell.text.eq_ignore_ascii_case("PR"));
        match (role, is_primary.or(words::yes_or_no(&cell.text))) {
            (Role::Reportable, Some(false)) if has_any(&words::split(title), "valid accepted usable useable") => {
                self.standing = self.standing.max(Standing::Rejected)
            }
            (Role::Reportable, Some(false)) => self.standing = Standing::Withheld,
            (Role::Rejected, Some(true)) => self.standing = self.standing.max(Standing::Rejected),
            (Role::Corrected, Some(answer)) => {
                self.corrected = cell.part(&format!("{title}: {}", cell.text)).map(|said| (answer, said))
            }
            (_, Some(_)) => {}
            (Role::Corrected, None) if is_among(&words::key(&cell.text), "none notapplied") => {}
            (_, None) => self.fail(unclear(cell, &format!("is neither yes nor no, under {}", quoted(title)))),
        }
    }

    /// What free text shows of the place and the fraction.
    pub fn hint(&mut self, names: &Names, cell: &Cell) {
        let phrase = names.whole(&cell.text, Setting::Label).unwrap_or_else(|| names.read(&cell.text, Setting::Prose));
        self.phrase.site = self.phrase.site.or(&Site { prefix: None, ..phrase.site.clone() });
        if has_any(&phrase.rest, "street st road rd avenue ave") {
            return;
        }
        let is_part = |word: &String| {
            names.lexicon.is_part(word) && (phrase.spot.fractions.is_none() || !names.lexicon.vessels.contains(word))
        };
        let is_in_doubt = phrase.is_mixed && cell.text.contains(char::is_alphabetic)
            || phrase.rest.iter().any(is_part)
            || phrase.spot.fractions.is_some() && has_any(&phrase.rest, "not excluding excludes without except plus");
        match is_in_doubt {
            true => self.doubt = self.doubt.take().or_else(|| Some(cell.clone())),
            false => self.hints.fractions = self.hints.fractions.take().or_else(|| phrase.spot.fractions.clone()),
        }
    }

    /// A cell of a column of comments, or of one that is not understood.
    fn comment(&mut self, names: &Names, title: &str, cell: &Cell) {
        let text = cell.text.as_str();
        let qualifier = |effect: Effect| Qualifier { code: "note".into(), meaning: text.to_string(), effect };
        let is_of_result = words::key(title).contains("result") || names.role(title) == Some(Role::Comment);
        if text.starts_with(['<', '≤']) && (is_of_result && text.len() < 12 || text.len() == 1)
            || says_not_detected(text)
        {
            return self.qualifiers.push(qualifier(Effect::NotDetected));
        } else if cell.kind != Kind::Text || !text.contains(char::is_alphabetic) {
            return;
        } else if let Some(unit) = LabUnit::among_words(text) {
            // A column of units that is not the result's names what it is of.
            let is_of_other = words::split(title).len() > 1
                && !is_of_result
                && !has_any(&words::split(title), "report reported reporting");
            return self.units.extend((!is_of_other && text.len() > 1).then_some((unit, cell.span)));
        }
        let whole = names
            .whole(text, Setting::Label)
            .filter(|phrase| phrase.spot.control.is_some() || phrase.spot.sample.is_some());
        if let Some(phrase) = whole {
            return self.merge(&phrase, cell.span);
        }
        let said = Statement::of(text);
        let is_of_control =
            names.read(text, Setting::Prose).spot.control.is_some_and(|control| control != Control::Unstated);
        if said.scales
            || has_any(&words::split(text), words::OTHER_RESULTS)
            || said.censors && !said.names_a_mark
            || is_of_control && !said.fails && said.corrected.is_none() && words::split(text).len() < 6
        {
            self.fail(unclear(cell, "could change what its row's result means"));
        } else if said.rejects || text == "R" && is_of_result {
            self.standing = self.standing.max(Standing::Rejected);
        } else if said.fails {
            self.qualifiers.push(qualifier(Effect::Fails));
        }
        self.corrected = said.corrected.map(|answer| (answer, cell.clone())).or(self.corrected.take());
        self.units.extend(said.units.into_iter().map(|(_, unit)| (unit, cell.span)));
        self.hint(names, cell);
    }
}

/// The key of an id without the word that ends it and makes it a spike or a duplicate: `140-4` of `140-4 MS`.
fn without_control(text: &str) -> String {
    let key = words::key(text);
    let ends = (1..key.len()).filter(|&at| key.is_char_boundary(at) && key.len() - at < 24);
    let start = ends.into_iter().find(|&at| words::control(&key[at..]).is_some_and(Control::has_parent));
    key[..start.unwrap_or(key.len())].to_string()
}
