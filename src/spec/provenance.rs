//! Whether a spec is the bundled one, and if it only bears that one's name, which rules differ.

use std::sync::LazyLock;

use indexmap::{IndexMap, IndexSet};

use super::release::{FIRST_RELEASE, RELEASE};
use super::standing::Edits;
use super::{Catalog, MethodName, Provenance, Regulation, Spec, SpecOrigin};
use crate::document::{Content, Entry, Node};
use crate::source::{Span, listed};

/// The keys of a rule that change no result.
const WORDING: [&str; 7] = ["title", "symbol", "note", "cite", "action", "finding", "examples"];
/// The keys of a table that hold rules.
const TABLE_PARTS: [&str; 2] = ["columns", "equations"];
/// The sections whose order `first` can tell.
const ORDERED: [&str; 3] = ["analytes.", "fractions.", "blank_caps."];
/// Rules that a sentence names.
const NAMED: usize = 12;

static BUNDLED: LazyLock<Catalog> = LazyLock::new(|| Catalog::bundled().unwrap_or_default());

impl Provenance {
    pub const BUNDLED: Provenance = Provenance { origin: SpecOrigin::Bundled, release: Some(RELEASE), differs: None };

    /// Of a method, or of a regulation by itself.
    pub fn of(spec: &Spec) -> Provenance {
        let first_file = spec.regulation.as_ref().map_or(1, |regulation| regulation.first_file);
        if spec.is_compiled_in_from(first_file) {
            return Provenance::BUNDLED;
        }
        let name = MethodName { id: &spec.listing.id, version: Some(&spec.listing.version) };
        let listing = match spec.regulation {
            Some(_) => BUNDLED.choose_regulation(name, None, Span::NOWHERE),
            None => BUNDLED.choose(name, None, Span::NOWHERE),
        };
        let Ok(listing) = listing else { return Provenance::default() };
        let today = Spec::read(&listing.origin, &BUNDLED).ok();
        if today.as_ref().is_some_and(|today| today.sha256 == spec.sha256) {
            return Provenance::BUNDLED;
        }
        let first = Spec::of_first_release(&listing.origin, &BUNDLED);
        if first.as_ref().is_some_and(|first| first.sha256 == spec.sha256) {
            return Provenance { origin: SpecOrigin::Modified, release: Some(FIRST_RELEASE), differs: None };
        }
        let edits = [(RELEASE, today), (FIRST_RELEASE, first)]
            .into_iter()
            .filter_map(|(from_release, other)| Some(Edits { from_release, rules: differing_rules(spec, &other?) }));
        Provenance { origin: SpecOrigin::Modified, release: None, differs: edits.min_by_key(|edits| edits.rules.len()) }
    }

    /// How the spec of this name stands to the bundled ones, unless it is one of them.
    pub fn sentence(&self, name: &str) -> Option<String> {
        Some(match (self.origin, self.release, &self.differs) {
            (SpecOrigin::Bundled, ..) => return None,
            (SpecOrigin::Custom, ..) => format!("{name} is custom: it is none of the bundled specs."),
            (_, Some(release), _) => {
                format!(
                    "{name} is that of release {release}, unedited, and not the one bundled now, of release {RELEASE}."
                )
            }
            (_, None, None) => format!("{name} is modified."),
            (_, None, Some(Edits { from_release, rules })) => {
                let other = if *from_release == RELEASE {
                    "the bundled spec".into()
                } else {
                    format!("release {from_release}'s")
                };
                let more = (rules.len() > NAMED).then(|| format!("{} more", rules.len() - NAMED));
                match listed(rules.iter().take(NAMED).cloned().chain(more), "and") {
                    rules if rules.is_empty() => {
                        format!("{name} is modified: it differs from {other} in wording or layout.")
                    }
                    rules => format!("{name} is modified: it differs from {other} in {rules}."),
                }
            }
        })
    }

    /// `modified`, `custom` or `modified (release 1)`.
    pub fn label(&self) -> String {
        match self.release.filter(|release| *release != RELEASE) {
            Some(release) => format!("{} (release {release})", self.origin.name()),
            None => self.origin.name().to_string(),
        }
    }
}

impl Spec {
    /// Whether its files from this one on were all read from the binary, which alone has recordings of them.
    pub fn is_compiled_in_from(&self, file: u32) -> bool {
        self.sources.iter().skip(file as usize).all(|source| source.recording.is_some())
    }

    /// The regulation, if it was named by itself.
    pub fn as_regulation(&self) -> Option<&Regulation> {
        self.regulation.as_ref().filter(|regulation| regulation.stands_alone)
    }

    /// Only a regulation by itself has rules in which it has no say.
    pub fn has_a_say_in(&self, rule: &str) -> bool {
        self.as_regulation().is_none_or(|regulation| regulation.has_a_say_in(rule))
    }

    fn parts_not_bundled(&self) -> impl Iterator<Item = (&'static str, String, &Provenance)> {
        let regulation = self.regulation.iter().filter(|regulation| !regulation.stands_alone);
        let regulation = regulation.map(|regulation| ("regulation", regulation.listing.name(), &regulation.origin));
        let parts = [("spec", self.listing.name(), &self.provenance)].into_iter().chain(regulation);
        parts.filter(|(.., provenance)| provenance.origin != SpecOrigin::Bundled)
    }

    /// What stands beside every verdict that is not by the bundled rules: `modified spec`.
    pub fn origin_label(&self) -> Option<String> {
        let label = |(noun, _, provenance): (&str, String, &Provenance)| {
            let origin = provenance.origin.name();
            provenance.label().replacen(origin, &format!("{origin} {noun}"), 1)
        };
        Some(listed(self.parts_not_bundled().map(label), "and")).filter(|label| !label.is_empty())
    }

    /// For what is modified, a sentence with the rules that differ.
    pub fn origin_notes(&self) -> Vec<String> {
        let modified = self.parts_not_bundled().filter(|(.., provenance)| provenance.origin == SpecOrigin::Modified);
        modified.filter_map(|(_, name, provenance)| provenance.sentence(&name)).collect()
    }

    /// Where there is no label, a sentence for what is custom too.
    pub fn origin_sentences(&self) -> Vec<String> {
        self.named_origin_sentences().map(|(_, sentence)| sentence).collect()
    }

    pub fn named_origin_sentences(&self) -> impl Iterator<Item = (String, String)> {
        self.parts_not_bundled().filter_map(|(_, name, provenance)| provenance.sentence(&name).map(|said| (name, said)))
    }

    /// The label and the sentences together.
    pub fn origin_in_words(&self) -> Option<String> {
        let label = self.origin_label()?;
        let notes = self.origin_notes();
        Some(if notes.is_empty() { label } else { format!("{label}. {}", notes.join(" ")) })
    }
}

/// As they are written: another spelling of a formula counts, which `diff` would pass over.
fn differing_rules(spec: &Spec, other: &Spec) -> Vec<String> {
    let (own, others) = (rules(spec), rules(other));
    let differs = |name: &&String| match (own.get(*name), others.get(*name)) {
        (Some(one), Some(other)) => !are_same_entries(one, other),
        // A regulation may amend a method's rule in its wording alone.
        (one, other) => spec.as_regulation().is_none() || one.or(other).is_some_and(|keys| !keys.is_empty()),
    };
    let names = own.keys().chain(others.keys().filter(|name| !own.contains_key(*name)));
    let head = |spec: &Spec| {
        // A module that the first method has already shows in no rule, but may on another method.
        let uses: Vec<String> = spec.head.uses.iter().map(|name| name.to_string()).collect();
        let of_regulation = spec.as_regulation().map(|regulation| (regulation.allowed.clone(), uses));
        (spec.listing.effective, spec.listing.aliases.clone(), of_regulation)
    };
    let mut found: IndexSet<String> = names.filter(differs).cloned().collect();
    let removed = |spec: &Spec| -> IndexSet<String> {
        spec.as_regulation().iter().flat_map(|regulation| regulation.removed.clone()).collect()
    };
    found.extend(removed(spec).symmetric_difference(&removed(other)).cloned());
    for section in ORDERED {
        let [here, there] = [(&own, &others), (&others, &own)].map(|(one, other)| {
            one.keys().filter(|name| name.starts_with(section) && other.contains_key(*name)).collect::<Vec<_>>()
        });
        found.extend(here.into_iter().zip(there).filter(|(here, there)| here != there).map(|(name, _)| name.clone()));
    }
    found.into_iter().chain((head(spec) != head(other)).then(|| "method".to_string())).collect()
}

/// Each rule's keys without its wording. A table's columns and equations are rules of their own.
fn rules(spec: &Spec) -> IndexMap<String, Vec<&Entry>> {
    fn meaning<'n>(rule: &'n Node, also: &[&str]) -> Vec<&'n Entry> {
        rule.entries().iter().filter(|entry| !WORDING.contains(&&*entry.key) && !also.contains(&&*entry.key)).collect()
    }
    let mut rules = IndexMap::new();
    let written = spec.as_regulation().map_or(&spec.written, |regulation| &regulation.written);
    for (name, rule) in written.iter().filter(|(name, _)| !name.starts_with("interpretations.")) {
        let parts: &[&str] = if name.starts_with("tables.") { &TABLE_PARTS } else { &[] };
        rules.insert(name.clone(), meaning(rule, parts));
        for part in parts.iter().filter_map(|key| rule.get(key)).flat_map(Node::entries) {
            rules.insert(format!("{name}.{}", &*part.key), meaning(&part.value, &[]));
        }
    }
    rules
}

fn are_same_entries(one: &[&Entry], other: &[&Entry]) -> bool {
    let is_in_other =
        |entry: &&Entry| other.iter().any(|its| its.key.text == entry.key.text && is_same(&its.value, &entry.value));
    one.len() == other.len() && one.iter().all(is_in_other)
}

fn is_same(one: &Node, other: &Node) -> bool {
    match (&one.content, &other.content) {
        (Content::Null, Content::Null) => true,
        (Content::Text(one), Content::Text(other)) => one.split_whitespace().eq(other.split_whitespace()),
        (Content::List(one), Content::List(other)) => {
            one.len() == other.len() && one.iter().zip(other.iter()).all(|(one, other)| is_same(one, other))
        }
        (Content::Map(one), Content::Map(other)) => {
            are_same_entries(&Vec::from_iter(&**one), &Vec::from_iter(&**other))
        }
        _ => false,
    }
}
