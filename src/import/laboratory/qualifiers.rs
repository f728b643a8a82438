//! The marks beside results: the usual ones, and those that a table's own legend explains.

use rustc_hash::FxHashMap;

use super::statement::Statement;
use super::words::{self, is_among};
use crate::import::sheet::RAISED_DIGITS;

const LONGEST: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// It says only that the analyte was found.
    Nothing,
    NotDetected,
    /// The result stands.
    Informs,
    /// The result stands, but something failed.
    Fails,
    /// Likewise, and a result from a dilution takes its place.
    OverRange,
    Rejects,
    /// Its legend changes the number in a way that is not known.
    Unclear,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Qualifier {
    pub code: String,
    pub meaning: String,
    pub effect: Effect,
}

const NOT_DETECTED: &str =
    "u nd bdl bld brl bql notdetected nondetect nondetected nonedetected undetected belowdetectionlimit";

const USUAL: [(&str, Effect, &str); 13] = [
    ("= ADL DETECTED NONE", Effect::Nothing, ""),
    ("J J+ J- TR DNQ I", Effect::Informs, "estimated"),
    ("D", Effect::Informs, "from a dilution"),
    ("B B1 B2 V", Effect::Fails, "also found in the laboratory's blank"),
    ("E", Effect::OverRange, "above the calibrated range"),
    ("H H1 H2 H3 HT", Effect::Fails, "prepared or analyzed after the holding time"),
    ("F1 N M M1 M2 M3 S", Effect::Fails, "a spike's recovery is outside the laboratory's limits"),
    ("F2 F3 F5 *1", Effect::Fails, "duplicates differ by more than the laboratory's limit"),
    ("* *+ *- Q", Effect::Fails, "quality control is outside the laboratory's limits"),
    (
        "^ ^+ ^- ^1 ^1+ ^1- ^2 ^3 ^3+ ^3- ^6 ^6+",
        Effect::Fails,
        "an instrument check is outside the laboratory's limits",
    ),
    ("P", Effect::Fails, "not properly preserved"),
    ("R REJECTED", Effect::Rejects, "rejected"),
    ("<", Effect::NotDetected, "not detected"),
];

fn usual(code: &str) -> Option<Qualifier> {
    let (capitals, key) = (code.to_uppercase(), words::key(code));
    let is_plain = !code.contains(['*', '^', '<', '>', '†']) && !code.contains(|one| RAISED_DIGITS.contains(one));
    let wanted = if is_plain && is_among(&key, NOT_DETECTED) { "<" } else { &capitals };
    let (_, effect, meaning) = USUAL.iter().find(|(codes, ..)| is_among(wanted, codes))?;
    Some(Qualifier { code: code.to_string(), meaning: meaning.to_string(), effect: *effect })
}

/// `1` of `¹` or `(1)`.
pub fn plain_mark(mark: &str) -> String {
    let lowered = |one: char| {
        RAISED_DIGITS.chars().position(|raised| raised == one).and_then(|digit| char::from_digit(digit as u32, 10))
    };
    mark.trim_matches(|edge: char| "()[]. ".contains(edge)).chars().map(|one| lowered(one).unwrap_or(one)).collect()
}

#[derive(Default)]
pub struct Legend(FxHashMap<String, Qualifier>);

impl Legend {
    pub fn define(&mut self, code: &str, meaning: &str) {
        let (code, said) = (plain_mark(code), Statement::of(meaning));
        let usual = usual(&code).map(|usual| usual.effect);
        let effect = match usual {
            Some(effect @ (Effect::NotDetected | Effect::Nothing)) => effect,
            _ if said.rejects => Effect::Rejects,
            _ if said.corrected == Some(true) || said.scales || !said.units.is_empty() => Effect::Unclear,
            // What is below a reporting limit may still be detected.
            _ if said.censors && says_undetected(meaning) => Effect::NotDetected,
            None if said.censors => Effect::Unclear,
            _ if words::has_any(&words::split(meaning), "between estimated")
                && !said.fails
                && usual != Some(Effect::OverRange) =>
            {
                Effect::Informs
            }
            Some(Effect::Rejects) if !said.fails => Effect::Rejects,
            Some(effect @ (Effect::Informs | Effect::OverRange)) => effect,
            _ => Effect::Fails,
        };
        self.0.insert(code.clone(), Qualifier { code, meaning: meaning.trim().to_string(), effect });
    }

    fn one(&self, code: &str) -> Option<Qualifier> {
        self.0.get(&plain_mark(code)).cloned().or_else(|| usual(code))
    }

    /// The qualifiers in a text, such as `U`, `J, B`, `JB` or `F1^2`. `None` if any is not known.
    pub fn read(&self, text: &str) -> Option<Vec<Qualifier>> {
        let text = text.trim();
        if text.chars().all(|dash| "-–—".contains(dash)) {
            return Some(Vec::new());
        } else if let Some(only) = self.one(text.trim_matches(['(', ')', '[', ']'])) {
            return Some(vec![only]);
        } else if text.len() > LONGEST {
            return None;
        }
        let mut found = Vec::new();
        for word in text.split([' ', ',', ';', '/', '(', ')', '[', ']']).filter(|word| !word.is_empty()) {
            let mut rest = word;
            // Letters run together only in capitals and a few at a time, or any word would pass.
            let is_code =
                word.chars().filter(char::is_ascii_alphabetic).count() <= 3 && !word.contains(char::is_lowercase);
            while !rest.is_empty() {
                let mut ends =
                    (1..=rest.len()).rev().filter(|&end| rest.is_char_boundary(end) && (is_code || end == word.len()));
                let (end, qualifier) = ends.find_map(|end| Some((end, self.one(&rest[..end])?)))?;
                found.push(qualifier);
                rest = &rest[end..];
            }
        }
        Some(found)
    }
}

fn says_undetected(meaning: &str) -> bool {
    let key = words::key(meaning);
    [
        "notdetected",
        "nondetect",
        "undetected",
        "belowdetection",
        "belowthedetection",
        "belowmdl",
        "belowthemdl",
        "lessthanthedetection",
        "lessthanmdl",
    ]
    .iter()
    .any(|words| key.contains(words))
        && !key.contains("blank")
}

/// By the usual codes alone.
pub fn read_usual(text: &str) -> Option<Vec<Qualifier>> {
    Legend::default().read(text)
}

pub fn says_not_detected(text: &str) -> bool {
    text.contains(|one: char| one.is_alphabetic() || one == '<')
        && read_usual(text).is_some_and(|found| found.iter().any(|one| one.effect == Effect::NotDetected))
}
