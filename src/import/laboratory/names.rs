//! Reading a text as the names that it is made of, with the words that are left over.

use std::cell::RefCell;
use std::rc::Rc;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::lexicon::{Lexicon, run_number};
use super::map::Map;
use super::phrase::{Phrase, Setting, Site, Spot};
use super::units::{LabUnit, with_unit};
use super::words::{self, Control, Role, has_any, is_among, is_digit};

const LONGEST_NAME: usize = 200;
/// Of one name, counting each change between letters and digits.
const MOST_ATOMS: usize = 16;
const MOST_REMEMBERED: usize = 50_000;

pub struct Names<'a> {
    pub lexicon: Lexicon<'a>,
    pub map: Map,
    /// A table says the same few things again and again.
    phrases: RefCell<FxHashMap<(CompactString, Setting), Rc<Phrase>>>,
}

/// One name in a text.
#[derive(Clone)]
enum Piece {
    Known(Box<Phrase>),
    /// A run or blank by a name that could be any number or any blank.
    Bare(Box<Phrase>),
    /// It adds nothing after a fraction.
    Vessel,
    Unknown,
}

impl<'a> Names<'a> {
    pub fn new(lexicon: Lexicon<'a>, map: Map) -> Names<'a> {
        Names { lexicon, map, phrases: RefCell::default() }
    }

    /// What is understood of a text.
    pub fn read(&self, text: &str, setting: Setting) -> Rc<Phrase> {
        let own = self.read_unmapped(text, setting);
        match self.map.find(text, setting) {
            Some(mapped) if mapped.is_skipped => {
                Rc::new(Phrase { site: Site { prefix: None, ..own.site.clone() }, ..(*mapped).clone() })
            }
            // A part must be given its fraction, or it would pass for the whole sample.
            Some(mapped) if mapped.spot.fractions.is_some() || !own.names_a_part => {
                let spot = mapped.spot.or(&Spot { fractions: own.spot.fractions.clone(), ..Spot::default() });
                Rc::new(Phrase { spot, unit: own.unit.clone(), ..(*mapped).clone() })
            }
            _ => own,
        }
    }

    fn read_unmapped(&self, text: &str, setting: Setting) -> Rc<Phrase> {
        let mut phrases = self.phrases.borrow_mut();
        if phrases.len() == MOST_REMEMBERED {
            phrases.clear();
        }
        let start = &text[..text.floor_char_boundary(LONGEST_NAME)];
        Rc::clone(phrases.entry((start.into(), setting)).or_insert_with(|| Rc::new(self.parse(start, setting))))
    }

    /// `None` unless every word is understood.
    pub fn whole(&self, text: &str, setting: Setting) -> Option<Rc<Phrase>> {
        // Most cells are numbers, and only a short one can be a name.
        let is_number = text.len() > 3 && text.chars().all(|one| is_digit(one) || ".,<".contains(one));
        if is_number
            && setting != Setting::Samples
            && self.map.find(text, setting).is_none()
            && self.lexicon.sample(text).is_none()
        {
            return None;
        }
        Some(self.read(text, setting)).filter(|phrase| phrase.is_whole() && text.len() <= LONGEST_NAME)
    }

    /// The same, but a run's or a blank's id may start with a code, and that of quality control may hold anything.
    pub fn id(&self, text: &str, setting: Setting) -> Option<Rc<Phrase>> {
        if !text.contains(char::is_alphabetic) {
            return self.whole(text, setting);
        }
        let phrase = self.read(text, setting);
        let is_control = phrase.spot.control.is_some() && (setting == Setting::Samples || phrase.role.is_none());
        let is_coded = phrase.spot.sample.is_some() && !phrase.is_mixed && !phrase.has_suffix && !is_telling(&phrase);
        (text.len() <= LONGEST_NAME && (phrase.is_whole() || is_control || is_coded)).then_some(phrase)
    }

    /// The role that a text names, if it names nothing else.
    pub fn role(&self, text: &str) -> Option<Role> {
        self.whole(text, Setting::Header).filter(|phrase| phrase.spot.is_empty())?.role
    }

    fn parse(&self, text: &str, setting: Setting) -> Phrase {
        let plain = self.fold(text, setting);
        if plain.is_whole() || setting == Setting::Prose {
            return plain;
        }
        // The laboratory's own number after a name adds nothing, unless it makes the sample something else.
        let numbered = cut_serial(text).filter(|(_, serial)| self.fold(serial, Setting::Samples).spot.is_empty());
        if let Some(named) = numbered.map(|(name, _)| self.fold(name, setting)).filter(|one| one.spot.sample.is_some())
        {
            return named;
        }
        let cuts = with_unit(text).map(|(head, unit)| match head {
            "" => Phrase { unit: Some(unit), ..Phrase::default() },
            _ => Phrase { unit: Some(unit), ..self.fold(head, setting) },
        });
        cuts.min_by_key(|phrase| phrase.rest.len()).unwrap_or(plain)
    }

    /// The pieces as one phrase.
    fn fold(&self, text: &str, setting: Setting) -> Phrase {
        let pieces = self.pieces(text, setting);
        let (mut phrase, mut rest, mut has_suffix, mut mixed) = (Phrase::default(), Vec::new(), false, Vec::new());
        let has_unknown = pieces.iter().any(|(piece, _)| matches!(piece, Piece::Unknown));
        let named_samples =
            pieces.iter().filter(|(piece, _)| matches!(piece, Piece::Known(one) if one.spot.sample.is_some())).count();
        for (index, (piece, words)) in pieces.iter().enumerate() {
            let follows_fraction = index
                .checked_sub(1)
                .is_some_and(|before| matches!(&pieces[before].0, Piece::Known(one) if one.spot.fractions.is_some()));
            let stands_clear = match setting {
                Setting::Samples => index == 0 || follows_fraction && index + 1 == pieces.len(),
                _ => {
                    pieces.len() == 1 && setting == Setting::Header
                        || words == "blank" && setting != Setting::Prose && index == 0
                }
            };
            match piece {
                Piece::Vessel if follows_fraction => {}
                Piece::Bare(more) | Piece::Known(more)
                    if matches!(piece, Piece::Known(_)) || stands_clear && !has_unknown && named_samples == 0 =>
                {
                    match phrase.and(more) {
                        Some(both) => phrase = both,
                        None => mixed.push(more),
                    }
                }
                _ => {
                    has_suffix |= phrase.spot.sample.is_some();
                    rest.push(words.clone());
                }
            }
        }
        for other in &mixed {
            phrase.spot.sample.take_if(|_| other.spot.sample.is_some());
            phrase.spot.fractions.take_if(|_| other.spot.fractions.is_some());
            phrase.spot.analyte.take_if(|_| other.spot.analyte.is_some());
            phrase.site.side.take_if(|_| other.site.side.is_some());
            phrase.role.take_if(|_| other.role.is_some());
        }
        let has_bare = pieces.iter().any(|(piece, _)| matches!(piece, Piece::Bare(_)));
        match &rest[..] {
            // An isotope's mass number: `208 Pb`.
            [number] if phrase.spot.analyte.is_some() && !has_bare && matches!(number.parse(), Ok(9..=260)) => {
                rest.clear()
            }
            // A batch's blank: `B4I0551-BLK1`.
            [.., batch, last]
                if phrase.spot.is_empty() && last.starts_with("blk") && batch.matches(is_digit).count() > 3 =>
            {
                phrase.spot.control = Some(Control::MethodBlank)
            }
            _ => {}
        }
        if phrase.spot.sample.is_some() && setting != Setting::Prose {
            // Long numbers are dates and serial numbers, which tell no places apart.
            let code: Vec<&str> =
                rest.iter().map(String::as_str).filter(|word| word.len() < 4 || !word.chars().all(is_digit)).collect();
            let is_run = matches!(phrase.spot.sample, Some(super::phrase::Sample::Run(_)));
            phrase.site.prefix = (is_run || !code.is_empty()).then(|| code.join("-").into());
        }
        let is_mixed = mixed.iter().any(|other| setting != Setting::Prose || other.spot.fractions.is_some());
        Phrase {
            names_a_part: rest.iter().any(|word| self.lexicon.is_part(word)),
            rest,
            has_suffix,
            is_mixed: is_mixed || pieces.is_empty(),
            ..phrase
        }
    }

    /// The cut that leaves the fewest words over, and then has the fewest names. Only names may share a word: `R1FH`.
    fn pieces(&self, text: &str, setting: Setting) -> Vec<(Piece, String)> {
        let words = words::split(text);
        let mut atoms: Vec<(&str, usize)> = Vec::new();
        for (number, word) in words.iter().enumerate() {
            let mut rest = word.as_str();
            while !rest.is_empty() {
                let (atom, after) =
                    rest.split_at(rest.find(|next| is_digit(next) != rest.starts_with(is_digit)).unwrap_or(rest.len()));
                atoms.push((atom, number));
                rest = after;
            }
        }
        let is_edge = |at: usize| at == 0 || at == atoms.len() || atoms[at - 1].1 != atoms[at].1;
        type Score = (usize, usize);
        let mut best: Vec<Option<(Score, usize, Piece)>> = vec![None; atoms.len() + 1];
        best[atoms.len()] = Some(((0, 0), atoms.len(), Piece::Unknown));
        for start in (0..atoms.len()).rev() {
            let mut key = String::new();
            for end in start + 1..=atoms.len() {
                let (atom, word) = atoms[end - 1];
                let is_one_word = word == atoms[start].1;
                if end - start > MOST_ATOMS && !is_one_word {
                    break;
                }
                key = words::join(&[&key, atom]);
                let Some(((unknown, count), ..)) = best[end] else { continue };
                let is_apart = is_edge(start) && is_edge(end);
                let piece = match self.name(&key, setting, start == 0, is_one_word) {
                    Some(Piece::Bare(_)) if !is_apart && setting != Setting::Samples => continue,
                    Some(piece) if is_apart || setting != Setting::Prose && !is_symbol(&piece) => piece,
                    _ if is_apart && is_one_word => Piece::Unknown,
                    _ => continue,
                };
                // A number that is left beside a name is far more often part of it than a run.
                let is_glued = matches!(piece, Piece::Bare(_)) && !is_edge(start);
                let cost = (unknown + usize::from(matches!(piece, Piece::Unknown)), count + 1);
                if !is_glued && best[start].as_ref().is_none_or(|(least, ..)| cost <= *least) {
                    best[start] = Some((cost, end, piece));
                }
            }
        }
        let (mut pieces, mut start) = (Vec::new(), 0);
        while let Some((_, end, piece)) = best[start].take().filter(|_| start < atoms.len()) {
            pieces.push((piece, words::join(&atoms[start..end].iter().map(|(atom, _)| atom).collect::<Vec<_>>())));
            start = end;
        }
        pieces
    }

    fn name(&self, key: &str, setting: Setting, is_first: bool, is_one_word: bool) -> Option<Piece> {
        let (lexicon, is_prose) = (&self.lexicon, setting == Setting::Prose);
        let known = |phrase: Phrase| Piece::Known(Box::new(phrase));
        let filler = || {
            let is_filler = !is_first && is_among(key, words::FILLERS)
                || setting == Setting::Samples && !is_first && is_among(key, words::RERUNS)
                || !key.starts_with(is_digit) && lexicon.techniques.contains_key(key)
                || lexicon.method.iter().any(|method| method == key) && (is_first || !key.starts_with(is_digit));
            is_filler.then(|| known(Phrase::default()))
        };
        let role = || {
            let role = words::role(key).filter(|role| match setting {
                Setting::Samples => matches!(role, Role::Sample | Role::Analyte | Role::Result | Role::Recovery),
                _ => !is_prose,
            });
            Some(known(Phrase { role: Some(role?), ..Phrase::default() }))
        };
        let sample = || {
            let (sample, is_bare) = lexicon.sample(key)?;
            let phrase = Box::new(Phrase::of(Spot { sample: Some(sample), ..Spot::default() }));
            let is_word = is_prose && (is_bare || key.len() < 3 && !key.contains(is_digit));
            (!is_word).then_some(if is_bare { Piece::Bare(phrase) } else { Piece::Known(phrase) })
        };
        let member = || {
            let spot = lexicon.members.get(key)?;
            let is_word = spot.variable.is_some()
                || is_among(key, words::PARTS)
                || key.len() < 3 && (key.starts_with(is_digit) || is_among(key, "as be co p"));
            (!is_prose || !is_word).then(|| known(Phrase::of(spot.clone())))
        };
        let control = || {
            let stem = key.trim_end_matches(is_digit);
            let control = words::control(key).or_else(|| words::control(stem).filter(|_| is_one_word))?;
            let is_clear = !is_prose || is_first || key.len() > 3 || control == Control::Unstated;
            is_clear.then(|| known(Phrase::of(Spot { control: Some(control), ..Spot::default() })))
        };
        let other = || match key {
            _ if is_among(key, words::SUMMARIES) => Some(known(Phrase { is_summary: true, ..Phrase::default() })),
            _ if lexicon.vessels.contains(key) || is_among(key, "solution contents") => Some(Piece::Vessel),
            _ => site(key, is_one_word).map(|site| known(Phrase { site, ..Phrase::default() })),
        };
        match setting {
            Setting::Header => filler().or_else(role).or_else(sample).or_else(member),
            Setting::Samples => sample().or_else(member).or_else(filler).or_else(role),
            Setting::Label | Setting::Prose => member().or_else(sample).or_else(filler).or_else(role),
        }
        .or_else(control)
        .or_else(other)
    }
}

/// An analyte inside a word is chance: `P1`, `CO2`.
fn is_symbol(piece: &Piece) -> bool {
    matches!(piece, Piece::Known(phrase) if phrase.spot.analyte.is_some())
}

fn site(key: &str, is_one_word: bool) -> Option<Site> {
    if is_among(key, words::SIDES) {
        return Some(Site { side: Some(key.into()), ..Site::default() });
    }
    let mut kinds = words::PLANT.split(' ').map(|kind| (kind, kind)).chain([("u", "unit")]);
    kinds.find_map(|(word, kind)| {
        let number = key.strip_prefix(word)?;
        let number = number.strip_prefix("no").unwrap_or(number);
        let is_number = number.starts_with(is_digit) && number.len() <= 3 && !number.contains('.');
        let is_letter = number.len() == 1 && !is_one_word && word != "u";
        (is_number || is_letter).then(|| Site { plant: Some(format!("{kind} {number}").into()), ..Site::default() })
    })
}

/// Whether words that are not understood could change what a result means.
pub fn is_telling(Phrase { rest, names_a_part, .. }: &Phrase) -> bool {
    *names_a_part
        || has_any(rest, words::TELLING)
        || rest.iter().any(|word| {
            word.len() > 1 && LabUnit::among_words(word).is_some()
                || matches!(run_number(word), (number, true) if number.chars().all(is_digit))
        })
}

/// Whether a header is meant as a run or a blank.
pub fn is_like_a_sample(text: &str) -> bool {
    let words = words::split(before_brackets(text));
    let is_numbered = |key: &str| matches!(run_number(key), (number, true) if number.starts_with(is_digit));
    words.windows(1).chain(words.windows(2)).any(|words| is_numbered(&words::join(words)))
        || words.iter().rfind(|word| word.parse::<u32>().is_err()).is_some_and(|last| last == "blank")
        || text.len() <= 2 && text.parse::<u32>().is_ok()
}

/// The name and the laboratory's number of `Run 1 (24I0412-01)`.
pub fn cut_serial(text: &str) -> Option<(&str, &str)> {
    text.strip_suffix(')')?.rsplit_once('(').filter(|(_, serial)| words::is_serial(serial))
}

pub fn before_brackets(text: &str) -> &str {
    text.split(['(', '[']).next().unwrap_or(text)
}
