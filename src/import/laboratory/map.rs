//! The dataset's `sample_map`, which says what the laboratory's own names stand for.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lexicon::Lexicon;
use super::phrase::{Phrase, Sample, Setting, Site, Spot};
use super::words;
use crate::dataset::{SAMPLE_MAP, SampleMapEntry};
use crate::document::{FromNode, Node, Reader, Word};
use crate::source::{Code, Problem, Problems, limits, quoted};

#[derive(Default)]
pub struct Map {
    /// By the keys of their names.
    phrases: FxHashMap<String, Rc<Phrase>>,
    /// The names that are parts of a sum, with what each says.
    pub parts: Vec<(String, Spot)>,
    /// What a table's own list of samples says that its other ids stand for.
    listed: RefCell<FxHashMap<String, Rc<Phrase>>>,
}

impl Map {
    pub fn read(root: &Node, lexicon: &Lexicon, problems: &mut Problems) -> Map {
        let mut map = Map::default();
        let rows = root.get(SAMPLE_MAP).and_then(|rows| problems.keep(rows.expect_list(SAMPLE_MAP)));
        for row in rows.unwrap_or_default().iter().take(limits::SAMPLES) {
            let entry = SampleMapEntry::from_node(row, &mut Reader { subject: SAMPLE_MAP, span: row.span, problems });
            problems.keep(entry.map_or(Ok(()), |entry| map.add(&entry, lexicon)));
        }
        map
    }

    fn add(&mut self, entry: &SampleMapEntry, lexicon: &Lexicon) -> Result<(), Problem> {
        let (name, plan) = (&entry.name, lexicon.plan);
        let find = |word: &Word, is_run: bool| {
            let found = lexicon.sample(&words::key(word)).map(|(sample, _)| sample);
            let found = found.or_else(|| lexicon.blank(&format!("{}blank", words::key(word))));
            found.filter(|sample| matches!(sample, Sample::Run(_)) == is_run).ok_or_else(|| match is_run {
                true => Problem::unknown("run", word, word.span, []).help("name one of the dataset's runs"),
                false => Problem::unknown("blank", word, word.span, [])
                    .help("name one of the dataset's blanks, or write `reagent` or `field`"),
            })
        };
        let sample = match (&entry.run, &entry.blank) {
            (Some(_), Some(blank)) => {
                return Err(Problem::new(
                    Code::Conflict,
                    format!("{} is both a run and a blank", quoted(name)),
                    blank.span,
                ));
            }
            (run, blank) => run.as_ref().or(blank.as_ref()).map(|word| find(word, run.is_some())).transpose()?,
        };
        let fractions = |word: &Word| {
            let found = lexicon.members.get(&words::key(word)).and_then(|spot| spot.fractions.clone());
            let unknown = || Problem::unknown("fraction", word, word.span, []);
            found.ok_or_else(|| unknown().help(format!("write {}", crate::source::listed(plan.fraction_ids(), "or"))))
        };
        let spot = Spot { sample, fractions: entry.fraction.as_ref().map(fractions).transpose()?, ..Spot::default() };
        let is_skipped = entry.skip == Some(true);
        // A row that is not filled in yet says nothing, so its name is still reported as unknown.
        if spot.is_empty() && !is_skipped {
            return Ok(());
        }
        let part = (entry.sum == Some(true) && !is_skipped).then_some(self.parts.len());
        self.parts.extend(part.map(|_| (name.to_string(), spot.clone())));
        match self.phrases.insert(words::key(name), Rc::new(Phrase { is_skipped, part, ..Phrase::of(spot) })) {
            Some(_) => Err(name.repeated()),
            None => Ok(()),
        }
    }

    pub fn find(&self, text: &str, setting: Setting) -> Option<Rc<Phrase>> {
        let listed = self.listed.borrow();
        // A short number is a name only where names stand.
        let is_number = || {
            text.len() < 4 && !text.contains(char::is_alphabetic) || text.parse::<f64>().is_ok() && text.contains('.')
        };
        if self.phrases.is_empty() && listed.is_empty()
            || !matches!(setting, Setting::Samples | Setting::Header) && is_number()
        {
            return None;
        }
        let key = words::key(text);
        self.phrases.get(&key).or_else(|| listed.get(&key)).cloned()
    }

    pub fn skips(&self, text: &str) -> bool {
        self.find(text, Setting::Label).is_some_and(|phrase| phrase.is_skipped)
    }

    pub fn skips_site(&self, site: &Site) -> bool {
        site.ways().into_iter().flatten().any(|name| {
            let short = name.strip_prefix("unit ").map(|number| format!("u{number}"));
            !name.is_empty() && self.skips(name) || short.is_some_and(|short| self.skips(&short))
        })
    }

    pub fn list(&self, id: &str, phrase: Rc<Phrase>) {
        self.listed.borrow_mut().insert(words::key(id), phrase);
    }
}
