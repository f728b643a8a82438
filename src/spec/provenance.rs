//! Whether a spec is the bundled one, and if it only bears that one's name, which rules differ.

use std::sync::LazyLock;

use indexmap::IndexMap;

use super::release::{FIRST_RELEASE, RELEASE};
use super::standing::Edits;
use super::{Catalog, MethodName, Provenance, Spec, SpecOrigin};
use crate::document::{Content, Entry, Node};
use crate::source::{Span, listed};

/// The keys of a rule that change no result.
const WORDING: [&str; 7] = ["title", "symbol", "note", "cite", "action", "finding", "examples"];
/// The keys of a table that hold rules.
const TABLE_PARTS: [&str; 2] = ["columns", "equations"];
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

    /// How the spec of this name differs from the bundled one, if it is modified.
    fn sentence(&self, name: &str) -> Option<String> {
        Some(match (self.origin, self.release, &self.differs) {
            (SpecOrigin::Bundled | SpecOrigin::Custom, ..) => return None,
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

    /// Whether it wrote or amended a rule, or the table that holds it. Only a regulation by itself has other rules.
    pub fn has_a_say_in(&self, rule: &str) -> bool {
        let written = self.written.get(rule).or_else(|| self.written.get(rule.rsplit_once('.')?.0));
        let keys = written.iter().flat_map(|written| written.entries()).map(|entry| entry.key.span);
        keys.chain([Span::NOWHERE]).any(|span| self.is_about(span))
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
        self.parts_not_bundled().filter_map(|(_, name, provenance)| provenance.sentence(&name)).collect()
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
        _ => true,
    };
    let names = own.keys().chain(others.keys().filter(|name| !own.contains_key(*name)));
    let head = |spec: &Spec| {
        let allowed = spec.regulation.as_ref().map(|regulation| regulation.allowed.clone());
        (spec.listing.effective, spec.listing.aliases.clone(), allowed)
    };
    names.filter(differs).cloned().chain((head(spec) != head(other)).then(|| "method".to_string())).collect()
}

/// Each rule's keys without its wording. A table's columns and equations are rules of their own.
fn rules(spec: &Spec) -> IndexMap<String, Vec<&Entry>> {
    fn meaning<'n>(rule: &'n Node, also: &[&str]) -> Vec<&'n Entry> {
        rule.entries().iter().filter(|entry| !WORDING.contains(&&*entry.key) && !also.contains(&&*entry.key)).collect()
    }
    let mut rules = IndexMap::new();
    for (name, rule) in
        spec.written.iter().filter(|(name, _)| !name.starts_with("interpretations.") && spec.has_a_say_in(name))
    {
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
            one.len() == other.len() && one.iter().zip(other).all(|(one, other)| is_same(one, other))
        }
        (Content::Map(one), Content::Map(other)) => are_same_entries(&Vec::from_iter(one), &Vec::from_iter(other)),
        _ => false,
    }
}
