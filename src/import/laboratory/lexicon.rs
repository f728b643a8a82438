//! The names that the spec and the field data give to runs, blanks, fractions, analytes and techniques.

use rustc_hash::{FxHashMap, FxHashSet};

use super::phrase::{Sample, Spot};
use super::words::{self, is_digit};
use crate::document::Node;
use crate::plan::{Plan, Role};
use crate::source::same_name;

pub const TECHNIQUE: &str = "technique";
pub const EDITION: &str = "analytical_method";

/// How a result was measured, by the spec's labels.
#[derive(Clone)]
pub struct Analysis {
    pub technique: String,
    /// Of the analytical method, if the spec knows it.
    pub edition: Option<String>,
}

pub struct Lexicon<'a> {
    pub plan: &'a Plan,
    pub runs: Vec<&'a str>,
    /// With whether each is a field blank.
    pub blanks: Vec<(&'a str, bool)>,
    /// `None` for a key that two samples share.
    samples: FxHashMap<String, Option<Sample>>,
    run_numbers: FxHashMap<String, Option<Sample>>,
    pub members: FxHashMap<String, Spot>,
    /// What the spec's fractions are kept in. Such a word alone names only some of a sample.
    pub vessels: FxHashSet<String>,
    /// The ways to write the method's name.
    pub method: Vec<String>,
    /// The label that each spelling stands for.
    pub techniques: FxHashMap<String, &'a str>,
}

/// `1` of `Run 01`, `R1` or `Run no. 1`, and whether such a word came before it.
pub fn run_number(key: &str) -> (&str, bool) {
    let prefixes = ["testrun", "runnumber", "runno", "run", "test", "sample", "r"];
    let rest = prefixes.iter().find_map(|prefix| key.strip_prefix(prefix)).filter(|rest| !rest.is_empty());
    let number = rest.unwrap_or(key);
    // Some programs save a column of whole numbers as `1.0`.
    let number = number.strip_suffix(".0").unwrap_or(number);
    (Some(number.trim_start_matches('0')).filter(|digits| !digits.is_empty()).unwrap_or(number), rest.is_some())
}

/// Whether a blank's name says field or reagent, and what else it says.
fn blank_name(key: &str) -> Option<(Option<bool>, &str)> {
    let kinds = [("reagent", false), ("fieldreagent", false), ("field", true), ("rb", false), ("fb", true)];
    let key = key.strip_prefix("blank").filter(|rest| !rest.is_empty()).map_or((key, false), |rest| (rest, true));
    let (kind, rest) = match kinds.iter().find_map(|(word, is_field)| Some((*is_field, key.0.strip_prefix(word)?))) {
        Some((is_field, rest)) => {
            let endings = ["blanktrain", "trainblank", "blanks", "blank", "blk"];
            (Some(is_field), endings.iter().find_map(|ending| rest.strip_prefix(ending)).unwrap_or(rest))
        }
        None if key.1 => (None, key.0),
        None => (None, key.0.strip_prefix("blank")?),
    };
    rest.chars().all(is_digit).then_some((kind, rest))
}

impl<'a> Lexicon<'a> {
    pub fn new(plan: &'a Plan, root: &'a Node) -> Lexicon<'a> {
        let listed = |key: &str| root.get(key).map_or(&[][..], Node::items).iter();
        let text = |node: &'a Node, key: &str| node.get(key).and_then(Node::as_text).unwrap_or("");
        let runs: Vec<&str> = listed("runs").map(|run| text(run, "id")).collect();
        let blanks: Vec<_> =
            listed("blanks").map(|blank| (text(blank, "id"), same_name(text(blank, "kind"), "field"))).collect();
        let (mut samples, mut run_numbers) = (FxHashMap::default(), FxHashMap::default());
        let note = |known: &mut FxHashMap<String, Option<Sample>>, key: String, sample: Sample| {
            known.entry(key).and_modify(|shared| *shared = None).or_insert(Some(sample));
        };
        for (index, id) in runs.iter().enumerate() {
            let words = words::split(id);
            note(&mut samples, words::join(&words), Sample::Run(index));
            // `U1-M29-R2` is run 2 too.
            let endings = (0..words.len()).rev().map(|start| words::join(&words[start..]));
            let key = endings
                .take(3)
                .find(|ending| matches!(run_number(ending), (number, true) if number.chars().all(is_digit)));
            note(&mut run_numbers, run_number(&key.unwrap_or(words::join(&words))).0.to_string(), Sample::Run(index));
        }
        for (index, (id, _)) in blanks.iter().enumerate() {
            note(&mut samples, words::key(id), Sample::Blank(index));
        }
        let listing = &plan.spec.listing;
        let id = words::key(&listing.id);
        let number = id.strip_prefix('m').unwrap_or(&id);
        let prefixes = ["m", "method", "epa", "epam", "epamethod", "usepamethod", "astm", "sw"];
        let method = (prefixes.iter().map(|prefix| format!("{prefix}{number}")))
            .chain([number.to_string()])
            .chain(listing.aliases.iter().map(|alias| words::key(alias)))
            .collect();
        let choices =
            plan.variables.iter().filter(|variable| variable.name() == TECHNIQUE).flat_map(|one| &one.choices);
        let techniques = choices
            .flat_map(|choice| {
                choice.spellings.iter().chain([&choice.label]).map(|name| (words::key(name), &*choice.label))
            })
            .collect();
        let names = plan.fractions.iter().flat_map(|fraction| fraction.aliases.iter().chain([&fraction.about.title]));
        let vessels = names
            .flat_map(|name| vessels(name))
            .flat_map(|vessel| short_forms(&vessel))
            .filter(|word| word.len() > 1)
            .collect();
        Lexicon { plan, runs, blanks, samples, run_numbers, members: members(plan), vessels, method, techniques }
    }

    /// Whether a word names some of a sample, and not all.
    pub fn is_part(&self, word: &str) -> bool {
        let is_in_a_title =
            || self.plan.fractions.iter().any(|fraction| fraction.about.title.to_lowercase().contains(word));
        words::is_among(word, words::PARTS) || self.vessels.contains(word) || word.len() > 7 && is_in_a_title()
    }

    /// With whether its name is one only where nothing else is said: `1`, `Blank`.
    pub fn sample(&self, key: &str) -> Option<(Sample, bool)> {
        let after_method = self.method.iter().find_map(|method| key.strip_prefix(&**method)?.strip_prefix('.'));
        let (number, says_run) = run_number(after_method.unwrap_or(key));
        let is_bare = key.starts_with(is_digit) || key.len() == 1;
        match (self.samples.get(key), self.run_numbers.get(number)) {
            (Some(listed), _) => Some((listed.clone()?, is_bare || words::is_among(key, "blank field reagent"))),
            (_, Some(run)) => Some((run.clone()?, !says_run && after_method.is_none())),
            _ => Some((self.blank(key)?, blank_name(key)?.0.is_none() || words::is_among(key, "field reagent"))),
        }
    }

    /// A blank by its kind. It is new only if the dataset has none that it could be.
    pub fn blank(&self, key: &str) -> Option<Sample> {
        let (kind, number) = blank_name(key)?;
        let of_kind = || self.blanks.iter().enumerate().filter(|(_, (_, is_field))| *is_field == kind.unwrap_or(false));
        let has_number = |id: &str| {
            let key = words::key(id);
            blank_name(&key).map_or(&*key, |(_, number)| number) == number
        };
        let fitting: Vec<usize> =
            of_kind().filter(|(_, (id, _))| number.is_empty() || has_number(id)).map(|(index, _)| index).collect();
        match (&fitting[..], kind) {
            (&[only], _) if kind.is_some() || self.blanks.iter().all(|(_, is_field)| !is_field) => {
                Some(Sample::Blank(only))
            }
            ([], Some(is_field)) if of_kind().next().is_none() && key != "reagent" && key != "field" => {
                let id = format!("{} {number}", if is_field { "field" } else { "reagent" });
                Some(Sample::NewBlank { id: id.trim_end().to_string(), is_field })
            }
            _ => None,
        }
    }

    pub fn id<'s>(&'s self, sample: &'s Sample) -> &'s str {
        match sample {
            Sample::Run(run) => self.runs[*run],
            Sample::Blank(blank) => self.blanks[*blank].0,
            Sample::NewBlank { id, .. } => id,
        }
    }

    /// `None` for a run.
    pub fn is_field_blank(&self, sample: &Sample) -> Option<bool> {
        match sample {
            Sample::Run(_) => None,
            Sample::Blank(blank) => Some(self.blanks[*blank].1),
            Sample::NewBlank { is_field, .. } => Some(*is_field),
        }
    }

    /// What a text such as `ICP-MS` or `SW6020B` names.
    pub fn analysis(&self, text: &str, is_title: bool) -> Option<Analysis> {
        let words = words::split(text);
        let technique = self.technique(&words, is_title)?.to_string();
        let is_named = |label: &&String| {
            let (key, mut names) = (words::key(label), words.windows(1).chain(words.windows(2)).map(words::join));
            key.contains(is_digit) && names.any(|name| name.ends_with(&key))
        };
        let editions = self.plan.variable(EDITION).map_or(&[][..], |id| &self.plan.variables[id].choices);
        Some(Analysis { technique, edition: editions.iter().map(|choice| &choice.label).find(is_named).cloned() })
    }

    /// The one technique that some words name. In a title, a number counts only after a word for it.
    fn technique(&self, words: &[String], is_title: bool) -> Option<&'a str> {
        let (mut found, mut start) = (Vec::new(), 0);
        while start < words.len() {
            let named = (start + 1..=words.len().min(start + 2)).rev().find_map(|end| {
                let key = words::join(&words[start..end]);
                let number = key.trim_start_matches("sw846").trim_matches(|edge: char| !is_digit(edge));
                let is_announced = !is_title || words::has_any(&words[..start], "method methods epa sw sw846");
                let by_number = || self.techniques.get(number).filter(|_| is_announced);
                let by_name = self.techniques.get(&key).filter(|_| !key.starts_with(is_digit));
                Some((*by_name.or_else(by_number)?, end))
            });
            found.extend(named.map(|(label, _)| label));
            start = named.map_or(start + 1, |(_, end)| end);
        }
        found.first().copied().filter(|first| found.iter().all(|other| other == first))
    }
}

/// The words of a fraction's name that are followed by a number: `container` of `Container 4`.
fn vessels(name: &str) -> Vec<String> {
    let words = words::split(name);
    let is_numbered = |pair: &&[String]| pair[0].len() > 5 && pair[0].is_ascii() && pair[1].starts_with(is_digit);
    words.windows(2).filter(is_numbered).map(|pair| pair[0].clone()).collect()
}

/// `containers`, `containerno`, `cont` and so on, of `container`. The last is its initial.
fn short_forms(vessel: &str) -> [String; 7] {
    let one = vessel.strip_suffix('s').unwrap_or(vessel);
    let start = |length: usize| one[..length].to_string();
    [one.to_string(), format!("{one}s"), format!("{one}no"), start(4), start(3), start(3) + "s", start(1)]
}

/// The spec's inputs, analytes and fractions by every name that they have. A later one wins.
fn members(plan: &Plan) -> FxHashMap<String, Spot> {
    let mut members = FxHashMap::default();
    for (id, variable) in plan.variables.iter_enumerated() {
        let is_typed_in = variable.role == Role::Input || variable.entered;
        if is_typed_in
            && variable.scope.has_sample()
            && variable.scope.table.is_none()
            && variable.kind.measure().is_some()
        {
            for name in [variable.about.title.as_str(), variable.name()] {
                members.insert(words::key(name), Spot { variable: Some(id), ..Spot::default() });
            }
        }
    }
    for (index, analyte) in plan.analytes.iter().enumerate() {
        for name in [&analyte.id, &analyte.name].into_iter().chain(&analyte.aliases) {
            let (key, spot) = (words::key(name), Spot { analyte: Some(index), ..Spot::default() });
            // A laboratory's `Total lead` is all the lead in the sample, and no sum of rows.
            members.entry(format!("total{key}")).or_insert_with(|| spot.clone());
            members.entry(format!("{key}total")).or_insert_with(|| spot.clone());
            members.insert(key, spot);
        }
    }
    let mut fractions: FxHashMap<String, Spot> = FxHashMap::default();
    for (index, fraction) in plan.fractions.iter().enumerate() {
        let own =
            [fraction.about.title.clone(), fraction.about.id.to_string(), format!("fraction {}", fraction.about.id)];
        for name in own.iter().chain(&fraction.aliases) {
            // `Front half (Hg)` is what `Front half` means for that analyte.
            let narrowed = name.strip_suffix(')').and_then(|name| name.rsplit_once('('));
            let name =
                narrowed.filter(|(_, analyte)| plan.find_analyte(analyte).is_some()).map_or(&**name, |(name, _)| name);
            let key = words::key(name);
            let shortened = vessels(name)
                .into_iter()
                .flat_map(|vessel| short_forms(&vessel).map(|short| key.replacen(&vessel, &short, 1)));
            for key in shortened.chain([key.replace("and", ""), key.replace("half", "1.2"), key.clone()]) {
                let named = fractions.entry(key).or_default().fractions.get_or_insert_default();
                named.extend((!named.contains(&index)).then_some(index));
            }
        }
    }
    members.extend(fractions);
    members
}
