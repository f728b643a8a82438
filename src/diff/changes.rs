//! The changes between two sets of rules, in order of importance.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::direction::Directions;
use super::form::Form;
use super::model::{Area, Change, ChangeKind, Detail, Reach};
use super::rule::{ORDER, Pair, Property, Rule, Rules, Section, Shown, key_of};

/// The keys that say how a value is computed.
const FORMULAS: [&str; 10] =
    [ORDER, "cap", "blank", "formula", "mass", "value", "values", "default", "when", "members"];
/// The keys that say only what a dataset may hold.
const ADMISSION: [&str; 8] = ["min", "above", "max", "aliases", "name", "choices", "conditional", "entered"];
/// The keys that hold a formula.
const SPELT: [&str; 7] = ["cap", "blank", "formula", "mass", "default", "when", "require"];

pub struct Comparison<'a> {
    old: &'a Rules,
    new: &'a Rules,
    /// For each key, the keys of the rules that mention it in either spec.
    readers: BTreeMap<&'a str, BTreeSet<&'a str>>,
    directions: Directions<'a>,
}

impl<'a> Comparison<'a> {
    pub fn new(old: &'a Rules, new: &'a Rules) -> Comparison<'a> {
        let mut readers: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
        for (key, rule) in old.iter().chain(new) {
            rule.mentions.iter().for_each(|mention| readers.entry(mention).or_default().extend([key.as_str()]));
        }
        Comparison { old, new, readers, directions: Directions::new(old, new) }
    }

    fn all(&self) -> impl Iterator<Item = (&'a String, &'a Rule)> {
        self.new.iter().chain(self.old.iter().filter(|(key, _)| !self.new.contains_key(*key)))
    }

    /// The changes of meaning with the respelt rules after them, and the changes of wording.
    pub fn changes(&self) -> (Vec<Change>, Vec<Change>) {
        let (mut changes, mut respelt, mut wording) = (Vec::new(), Vec::new(), Vec::new());
        for (key, rule) in self.all() {
            let sides = [self.old.get(key), self.new.get(key)];
            let kind = match sides {
                [Some(old), Some(new)] if own_id(old) != own_id(new) => ChangeKind::Renamed,
                [Some(_), Some(_)] => ChangeKind::Changed,
                [Some(_), None] => ChangeKind::Removed,
                [None, _] => ChangeKind::Added,
            };
            let is_paired = sides.iter().all(Option::is_some);
            let in_lone_table =
                rule.table.as_ref().is_some_and(|table| self.old.contains_key(table) != self.new.contains_key(table));
            if in_lone_table && rule.section == Section::Column {
                continue;
            }
            let (mut words, mut meaning): (Vec<_>, Vec<_>) = differences(sides)
                .into_iter()
                .partition(|pair| pair.iter().flatten().all(|property| property.is_wording));
            words.retain(|pair| !meaning.iter().any(|other| key_of(other) == key_of(pair)));
            meaning.retain(|pair| is_paired || !goes_without_saying(pair));
            // An order that comes or goes does so with its formula.
            meaning.retain(|pair| key_of(pair) != ORDER || pair.iter().all(Option::is_some));
            let change = |kind, pairs: &[Pair]| Change {
                rule: rule.name.clone(),
                kind,
                was: sides[0].filter(|old| old.name != rule.name).map(|old| old.name.clone()),
                title: rule.title.clone(),
                cite: sides.map(|side| side.map(|rule| rule.cite.clone()).filter(|cite| !cite.is_empty())).into(),
                bears_on: None,
                direction: None,
                details: pairs.iter().map(|pair| detail(*pair)).collect(),
                reaches: None,
                example: None,
                versions: Vec::new(),
                on: None,
                is_respelt: false,
                section: rule.section,
                key: key.clone(),
            };
            // A required group makes demands by itself, whether or not a rule names it.
            let is_auxiliary = sides.iter().flatten().all(|rule| rule.is_auxiliary)
                && (is_paired || rule.property("required").is_none());
            let has_meaning = kind != ChangeKind::Changed && !is_auxiliary || is_paired && !meaning.is_empty();
            if has_meaning {
                let mut change = change(kind, &meaning);
                self.assess(&mut change, rule, &meaning);
                changes.push((self.rank(&change, sides), change));
            } else if let formulas @ [_, ..] = &respellings(sides)[..] {
                let mut change = Change { is_respelt: true, ..change(kind, formulas) };
                self.assess(&mut change, rule, formulas);
                respelt.push(change);
            }
            if kind != ChangeKind::Changed && !has_meaning {
                wording.push(change(kind, &[meaning, words].concat()));
            } else if is_paired && !words.is_empty() {
                wording.push(change(ChangeKind::Changed, &words));
            }
        }
        changes.sort_by_key(|(rank, _)| *rank);
        (changes.into_iter().map(|(_, change)| change).chain(respelt).collect(), wording)
    }

    fn assess(&self, change: &mut Change, rule: &Rule, pairs: &[Pair]) {
        let reach = self.reach(&change.key);
        if matches!(change.kind, ChangeKind::Changed | ChangeKind::Renamed) {
            let by_itself = change.details.iter_mut().zip(pairs);
            by_itself
                .for_each(|(detail, pair)| detail.direction = self.directions.of(&change.key, rule, *pair, &reach));
            let mut directions = change.details.iter().map(|detail| detail.direction);
            change.direction =
                directions.next().flatten().filter(|first| directions.all(|other| other == Some(*first)));
        } else if rule.section == Section::Table {
            let columns =
                self.all().filter(|(_, one)| one.section == Section::Column && one.table.as_ref() == Some(&change.key));
            let mut listing = Rule::default();
            listing.list("columns", columns.map(|(key, column)| (Form::word(key), own_id(column).to_string())));
            let is_added = change.kind == ChangeKind::Added;
            let columns = listing.properties.first();
            change
                .details
                .extend(columns.map(|_| detail([columns.filter(|_| !is_added), columns.filter(|_| is_added)])));
        }
        change.bears_on = Some(area(change, &reach));
        change.reaches = Some(reach);
    }

    fn reach(&self, key: &'_ str) -> Reach {
        let (mut reached, mut pending) = (BTreeSet::from([key]), vec![key]);
        while let Some(key) = pending.pop() {
            pending.extend(self.readers.get(key).into_iter().flatten().filter(|reader| reached.insert(reader)));
        }
        let mut rules: Vec<(&String, &Rule)> = self.all().filter(|(key, _)| reached.contains(key.as_str())).collect();
        let keys = rules.iter().map(|(key, _)| key.to_string()).collect();
        rules.sort_by_key(|(_, rule)| !rule.is_headline);
        let checks = rules.iter().filter(|(_, rule)| rule.section == Section::Check);
        Reach {
            results: rules.iter().filter_map(|(_, rule)| rule.result.clone()).collect(),
            checks: checks.map(|(_, rule)| rule.id().to_string()).collect(),
            headlines: rules.iter().filter(|(_, rule)| rule.is_headline).count(),
            keys,
        }
    }

    /// What moves a reported number comes first. What changed comes before what went or came, and grave checks before
    /// mild ones.
    fn rank(&self, change: &Change, sides: [Option<&Rule>; 2]) -> impl Ord + Copy + use<> {
        let is_headline = change.reaches.as_ref().is_some_and(|reach| reach.headlines > 0);
        let computes = change.details.iter().any(|detail| FORMULAS.contains(&detail.key));
        let kind = if change.kind == ChangeKind::Renamed && !change.details.is_empty() {
            ChangeKind::Changed
        } else {
            change.kind
        };
        let severity = sides.into_iter().flatten().filter_map(|rule| match &rule.property("severity")?.exact {
            Form::Number(weight) => Some(weight.to_f64() as u8),
            _ => None,
        });
        let in_results = change.bears_on == Some(Area::Results);
        let only_serves =
            !in_results && kind != ChangeKind::Changed && !matches!(change.section, Section::Check | Section::Limit);
        (
            change.bears_on,
            in_results && !is_headline || only_serves,
            kind,
            in_results && !computes,
            change.section,
            Reverse(severity.max()),
        )
    }
}

/// Of a rule that is stated whole.
fn goes_without_saying(pair: &Pair) -> bool {
    let is_number = pair.iter().flatten().any(|property| property.key == "type" && property.shown.plain == "number");
    is_number || ["section", "dimension", "energy"].contains(&key_of(pair))
}

/// Without the table that holds it.
fn own_id(rule: &Rule) -> &str {
    if rule.table.is_some() { rule.name.rsplit('.').next().unwrap_or_default() } else { rule.id() }
}

fn area(change: &Change, reach: &Reach) -> Area {
    let only = |keys: &[&str]| change.details.iter().all(|detail| keys.contains(&detail.key));
    let is_paired = matches!(change.kind, ChangeKind::Changed | ChangeKind::Renamed);
    match change.section {
        Section::Method => Area::Datasets,
        _ if is_paired && change.details.is_empty() => Area::Datasets,
        Section::Check | Section::Limit => Area::Criteria,
        Section::Equation if is_paired && only(&["required", "min", "above", "max"]) => Area::Criteria,
        Section::Input | Section::Column | Section::Table if !is_paired => Area::Datasets,
        _ if is_paired && only(&ADMISSION) => Area::Datasets,
        Section::Cap | Section::Fraction | Section::Analyte => Area::Results,
        _ if reach.headlines > 0 => Area::Results,
        _ if !reach.checks.is_empty() => Area::Criteria,
        Section::Equation | Section::Constant => Area::Results,
        _ if !reach.results.is_empty() => Area::Results,
        _ => Area::Datasets,
    }
}

/// The formulas of a rule that both sides have, where their text differs.
fn respellings(sides: [Option<&Rule>; 2]) -> Vec<Pair<'_>> {
    let pairs = SPELT.into_iter().map(|key| sides.map(|rule| rule?.property(key)));
    pairs.filter(|pair| matches!(pair, [Some(old), Some(new)] if old.shown != new.shown)).collect()
}

fn differences(sides: [Option<&Rule>; 2]) -> Vec<Pair<'_>> {
    let [old, new] = sides.map(|side| side.map_or(&[][..], |rule| &rule.properties[..]));
    let [in_old, in_new] = [old, new].map(|properties| {
        properties.iter().map(|property| (property.identity(), property)).collect::<BTreeMap<_, _>>()
    });
    let kept = new.iter().map(|property| [in_old.get(&property.identity()).copied(), Some(property)]);
    let dropped =
        old.iter().filter(|property| !in_new.contains_key(&property.identity())).map(|property| [Some(property), None]);
    kept.chain(dropped).filter(|pair| !matches!(pair, [Some(old), Some(new)] if old.says_the_same(new))).collect()
}

fn detail(pair @ [old, new]: Pair) -> Detail {
    let only_in = |one: Option<&Property>, other: Option<&Property>| -> Vec<String> {
        let Some((one, other)) = one.zip(other) else { return Vec::new() };
        let others: BTreeSet<&Form> = other.items.iter().map(|(form, _)| form).collect();
        one.items.iter().filter(|(form, _)| !others.contains(form)).map(|(_, text)| text.clone()).collect()
    };
    let entry = new.or(old).and_then(|property| property.entry.clone());
    Detail {
        key: key_of(&pair),
        old: old.map(|property| glossed(property, new)),
        new: new.map(|property| glossed(property, old)),
        added: only_in(new, old),
        removed: only_in(old, new),
        direction: None,
        entry: entry.as_ref().map(|(_, words)| words.clone()),
        entry_form: entry.map(|(form, _)| form),
    }
}

/// With the constants that the other side does not have alike, and beside another formula, the groups.
fn glossed(property: &Property, other: Option<&Property>) -> Shown {
    let mut shown = property.shown.clone();
    let groups = property.groups.iter().filter(|_| other.is_some());
    let is_shared =
        |gloss: &Shown| other.is_some_and(|other| other.constants.contains(gloss) || other.groups.contains(gloss));
    for gloss in property.constants.iter().chain(groups).filter(|gloss| !is_shared(gloss)) {
        shown.plain.extend(["; ", &gloss.plain]);
        shown.pretty.extend(["; ", &gloss.pretty]);
    }
    shown
}
