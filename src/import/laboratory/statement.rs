//! What a sentence claims of results: their unit, or that they are corrected, scaled, censored or rejected.

use super::units::LabUnit;
use super::words::{self, has_any, is_among, is_digit};
use crate::quantity::Dimension;

const LONGEST: usize = 4000;
const NEGATIONS: &str = "not no none never without nor neither before prior isn aren wasn weren";
const RESULTS: &str = "result results value values unit units reported expressed given data concentration \
    concentrations mass masses amount amounts all";
const LOOKS: &str = "bold boldface italic italics italicized shaded grey gray red blue yellow colour color coloured \
    colored highlighted underlined parentheses parenthesis brackets negative zero zeros half";

#[derive(Clone, Debug, Default)]
pub struct Statement {
    /// Whether a blank was taken off, if it says.
    pub corrected: Option<bool>,
    pub rejects: bool,
    /// The numbers are not the amounts themselves: they are in thousands, or of a part of the sample.
    pub scales: bool,
    /// It speaks of non-detects.
    pub censors: bool,
    /// It says how non-detects are marked.
    pub names_a_mark: bool,
    /// It says that non-detects look different, or were replaced by something.
    pub hides_censoring: bool,
    /// Quality control failed, or a holding time was missed.
    pub fails: bool,
    /// Each with the clause that states it.
    pub units: Vec<(String, LabUnit)>,
    /// Its unit gives way to any other.
    pub allows_exceptions: bool,
}

impl Statement {
    pub fn of(text: &str) -> Statement {
        let mut statement = Statement::default();
        let texts = text.split(['\n', ';']).flat_map(|line| line.split(". ")).filter(|text| !text.is_empty());
        for sentence in texts.map(|sentence| &sentence[..sentence.floor_char_boundary(LONGEST)]) {
            let words = words::split(sentence);
            statement.read_sentence(sentence, &words);
            let clauses = [", ", " but ", " except ", " and "].iter().fold(vec![sentence], |clauses, joint| {
                clauses.into_iter().flat_map(|clause| clause.split(joint)).collect()
            });
            for clause in clauses {
                statement.read_clause(clause, has_any(&words, RESULTS));
            }
        }
        statement
    }

    /// Whether it could change a result's number.
    pub fn bears_on_numbers(&self) -> bool {
        self.corrected == Some(true)
            || self.rejects
            || self.scales
            || self.censors
            || self.hides_censoring
            || !self.units.is_empty()
    }

    fn read_sentence(&mut self, sentence: &str, words: &[String]) {
        let says =
            |phrases: &str| (1..=3).any(|length| words.windows(length).any(|some| is_among(&some.concat(), phrases)));
        let has_limit = says(
            "mdl dl lod rl loq pql detectionlimit detectionlimits reportinglimit reportinglimits limitofdetection",
        );
        let is_between = says("between estimated above greater");
        let censors = says("notdetected nondetect nondetects nondetected undetected nd nds bdl censored")
            || has_limit
                && !is_between
                && says("below lessthan under aredetection arethe isthe aremdl arereporting isdetection");
        self.censors |= censors;
        self.names_a_mark |= censors && (sentence.contains('<') || says("u j flag flagged qualifier qualified asnd"));
        self.hides_censoring |= (censors || has_limit && !is_between)
            && (has_any(words, LOOKS) && !says("fronthalf backhalf")
                || says("1.2")
                || sentence.contains("1/2")
                || sentence.contains('½'))
            && (says("nondetects") || !says("detections detects hits"));
        let is_negated = has_any(words, "no none not never") || has_any(words, "all") && has_any(words, "met within");
        self.fails |= says(
            "outside exceeded exceeds failed fails missed past expired outofhold outofcontrol broken leaked leaking",
        ) && !is_negated;
        self.allows_exceptions |= says("unless");
    }

    fn read_clause(&mut self, clause: &str, is_of_results: bool) {
        let words = words::split(clause);
        let says =
            |phrases: &str| (1..=4).any(|length| words.windows(length).any(|some| is_among(&some.concat(), phrases)));
        let is_negated = |at: usize| {
            has_any(&words[..at], NEGATIONS)
                || words[..at].iter().rev().take(2).any(|word| word == "non")
                || words.last().is_some_and(|last| is_among(last, "no n none false"))
                || says("notapplied notperformed notmade notbeen")
        };
        let starts = |stems: &str| words.iter().position(|word| stems.split(' ').any(|stem| word.starts_with(stem)));
        let has_blank = says("blank blanks background");
        let is_of_dilution = starts("dilut").is_some();
        let is_of_recovery = says("forrecovery forspikerecovery forrecoveries recoverycorrected recoveryadjusted");
        if starts("uncorrected").is_some() {
            self.corrected.get_or_insert(false);
        } else if let Some(at) = starts("corrected correction subtract deduct blankcorrect")
            .or(starts("adjust net").filter(|_| has_blank || is_of_recovery))
            .or(starts("removed taken").filter(|_| has_blank && says("removedfrom takenoff takenout takenaway")))
            .or(starts("less minus")
                .filter(|_| says("lessblank minusblank lessreagentblank minusreagentblank lesstheblank")))
        {
            let is_of_other =
                says("moisture solids weight volume interelement interference oxygen o2 report typographical");
            if is_of_recovery && !has_blank {
                self.scales |= !is_negated(at);
            } else if is_of_dilution && !has_blank {
                self.scales |= is_negated(at);
            } else if has_blank || !is_of_other && (has_any(&words, RESULTS) || words.len() == 1) {
                self.corrected = Some(self.corrected == Some(true) || !is_negated(at));
            }
        }
        let rejection = words.iter().position(|word| {
            is_among(
                word,
                "rejected reject invalid invalidated void voided unusable superseded lost discarded disregard \
                 cancelled canceled dnr",
            )
        });
        self.rejects |= rejection.is_some_and(|at| !is_negated(at)) && !says("liability liable willbediscarded")
            || says("donotuse notbeused notusable notreportable donotreport notvalid")
                && !says("thisreport signature certificate");
        let power = |word: &str| word.strip_prefix("10").is_some_and(|zeros| zeros.chars().all(|zero| zero == '0'));
        let is_times_ten = words.windows(2).any(|pair| pair[0] == "x" && power(&pair[1]))
            || words.iter().any(|word| word.strip_prefix('x').is_some_and(power))
            || clause.contains("10^")
            || clause.replace(' ', "").contains("×10");
        self.scales |= is_times_ten && !is_of_dilution
            || says("peraliquot thousands multiply divide bemultiplied bedivided")
            || says("ppb ppm ppt ppbv ppmv") && !(clause.contains('=') && says("partsper"))
            || says("pcto2 pctoxygen pctco2")
            || says("halfofeachfilter halfofthefilter halffilter halfofeachsample halfofthesample")
            || is_of_results
                && (says("split thealiquot analiquot aliquotonly") && !says("analyzed analysed")
                    || says("fortheportion forthealiquot asoxide asoxides astheoxide")
                    || is_of_dilution && says("notinclude notapplied before"));
        self.read_unit(clause, is_of_results || words.len() <= 8);
    }

    fn read_unit(&mut self, clause: &str, is_of_results: bool) {
        let is_gap = |one: char| one.is_whitespace() || "()[]:,=*".contains(one);
        let spaced = clause.replace(" per ", "/").replace(" / ", "/");
        let tokens: Vec<&str> =
            spaced.split(is_gap).map(|token| token.trim_end_matches('.')).filter(|token| !token.is_empty()).collect();
        for (index, token) in tokens.iter().enumerate() {
            let before = index.checked_sub(1).map_or("", |before| tokens[before]);
            let is_amount = before.parse::<f64>().is_ok()
                && !words::is_among(&words::key(tokens[index.saturating_sub(2)]), "run method unit fraction container");
            if is_amount
                || token.starts_with(is_digit)
                || !(is_of_results || before == "in")
                || token.len() == 1 && before != "in"
            {
                continue;
            }
            let is_mass =
                |text: &str| LabUnit::parse(text).is_ok_and(|found| found.unit.dimension() == Dimension::MASS);
            match LabUnit::among_words(token) {
                Some(found) if found.unit.dimension() != Dimension::VOLUME => {
                    self.units.push((clause.to_string(), found))
                }
                _ => self.scales |= token.split_once('/').is_some_and(|(above, _)| above.len() > 1 && is_mass(above)),
            }
        }
    }
}
