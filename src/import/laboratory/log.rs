//! What reading a table has to say: faults, names that only a map can explain, and remarks on each sheet.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::names::Names;
use super::phrase::{Sample, Setting};
use super::words;
use crate::dataset::SAMPLE_MAP;
use crate::import::sheet::{Cell, Remarks};
use crate::source::{
    Code, Error, ErrorKind, Problem, Problems, Sources, Span, Unmapped, UnmappedName, limits, listed, quoted,
};

#[derive(Default)]
pub struct Log {
    pub problems: Problems,
    /// Sentences in which the laboratory reports that something failed.
    pub failures: Vec<Cell>,
    /// By their keys, each as it is first spelt and where.
    unknown: IndexMap<String, (String, Span)>,
    /// What is wrong with those names, if it is not that they are unknown.
    cause: Option<Problem>,
    remarks: FxHashMap<u32, Remarks>,
}

/// Of text that could change what results mean.
pub fn unclear(cell: &Cell, cause: &str) -> Problem {
    Problem::new(Code::Unclear, format!("{} {cause}", quoted(&cell.text)), cell.span).help(format!(
        "ask the laboratory for a table that needs no such words; to pass them over, or the row or column that they label, add their whole text to `{SAMPLE_MAP}` with `skip: yes`"
    ))
}

impl Log {
    /// On the sheet that holds this place.
    pub fn remarks(&mut self, span: Span) -> &mut Remarks {
        self.remarks.entry(span.file).or_default()
    }

    pub fn take_remarks(&mut self, file: u32) -> Remarks {
        self.remarks.remove(&file).unwrap_or_default()
    }

    pub fn unknown(&mut self, name: &str, span: Span) {
        if self.unknown.len() < limits::PROBLEMS {
            self.unknown.entry(words::key(name)).or_insert_with(|| (name.to_string(), span));
        }
    }

    /// Names of which the map must skip some.
    pub fn rivals(&mut self, problem: Problem, names: &[(&str, Span)]) {
        names.iter().for_each(|(name, span)| self.unknown(name, *span));
        self.cause.get_or_insert(problem);
    }

    pub fn has_names(&self) -> bool {
        !self.unknown.is_empty()
    }

    pub fn is_clean(&self) -> bool {
        self.problems.is_empty() && self.unknown.is_empty()
    }

    pub fn finish(&mut self, names: &Names, sources: &Sources) -> Result<(), Error> {
        let others = std::mem::take(&mut self.problems).finish(ErrorKind::Dataset, sources);
        let Some((_, (_, first))) = self.unknown.first() else { return others };
        let lexicon = &names.lexicon;
        let problem = self.cause.take().unwrap_or_else(|| {
            let all = listed(self.unknown.values().map(|(name, _)| quoted(name)), "and");
            let runs = listed(lexicon.runs.iter().take(24).map(|id| quoted(id)), "and");
            let known = if runs.is_empty() { "no runs yet".to_string() } else { format!("the runs {runs}") };
            Problem::new(Code::UnknownName, format!("unknown run, blank or fraction: {all}"), *first).help(format!(
                "the field data has {known}; under `{SAMPLE_MAP}` there, give each name its `run` or `blank` and its `fraction`, with `sum: yes` for parts that were analyzed apart, or `skip: yes`"
            ))
        });
        let name = |(name, span): &(String, Span)| {
            // Only what the name says in so many words is filled in.
            let phrase = names.read(name, Setting::Samples);
            let sample = phrase.spot.sample.as_ref().filter(|_| problem.code == Code::UnknownName);
            let id = |is_run: bool| {
                sample
                    .filter(|sample| matches!(sample, Sample::Run(_)) == is_run)
                    .map(|one| lexicon.id(one).to_string())
            };
            let (sheet, cell) = sources.locate(*span).map_or((None, None), |place| (place.sheet, place.cell));
            UnmappedName { name: name.clone(), sheet, cell, run: id(true), blank: id(false) }
        };
        let unlisted = [("reagent", false), ("field", true)].into_iter();
        let unlisted = unlisted.filter(|(_, is_field)| lexicon.blanks.iter().all(|(_, kind)| kind != is_field));
        let unmapped = Unmapped {
            names: self.unknown.values().map(name).collect(),
            runs: lexicon.runs.iter().map(|id| id.to_string()).collect(),
            blanks: lexicon.blanks.iter().copied().chain(unlisted).map(|(id, _)| id.to_string()).collect(),
            fractions: fraction_choices(names),
        };
        let error = Problems::from(problem).into_error(ErrorKind::Dataset, sources).with_unmapped(unmapped);
        Err(others.err().into_iter().fold(error, Error::and))
    }
}

/// The spec's fractions, then one name for each set of them that the analyte chooses from.
fn fraction_choices(names: &Names) -> Vec<crate::source::UnmappedFraction> {
    let (lexicon, plan) = (&names.lexicon, names.lexicon.plan);
    let choice = |id: &str, title: String| crate::source::UnmappedFraction { id: id.to_string(), title };
    let mut choices: Vec<_> = plan.fractions.iter().map(|one| choice(&one.about.id, one.about.title.clone())).collect();
    let mut sets = Vec::new();
    for alias in plan.fractions.iter().flat_map(|fraction| &fraction.aliases) {
        let set = lexicon.members.get(&words::key(alias)).and_then(|spot| spot.fractions.as_ref());
        if let Some(set) = set.filter(|set| set.len() > 1 && !sets.contains(set)) {
            let ids = listed(set.iter().map(|&fraction| &plan.fractions[fraction].about.id), "or");
            choices.push(choice(alias, format!("{ids}, by the analyte")));
            sets.push(set);
        }
    }
    choices
}
