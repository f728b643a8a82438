//! The changes of meaning and of wording, for people.

use super::phrases::{id, some_of};
use crate::diff::model::{Both, Change, ChangeKind, Detail, Direction, Reach};
use crate::diff::rule::Section;
use crate::reference::page::{Entry, Page, RichText, formula, text};
use crate::terminal::Tone;

/// Names in a sentence, before the rest are counted.
const NAMED: usize = 4;
/// Entries of an added or removed constant that are shown.
const ENTRIES: usize = 3;
/// Old and new share a line if together they are no longer than this.
const ONE_LINE: usize = 72;
/// Versions that are named below a change.
const VERSIONS: usize = 16;

/// With its example, and what it reaches.
pub fn of_meaning(change: &Change) -> Entry {
    let mut entry = entry(change);
    if change.is_respelt {
        entry.lines.push(text("It is only rearranged, but gives another answer on these datasets."));
    }
    entry.lines.push(example(change));
    entry.lines.extend(change.reaches.as_ref().map(|reach| reaches(change, reach)));
    entry
}

fn example(change: &Change) -> RichText {
    match &change.example {
        None => RichText::default(),
        Some(None) => text("no example was found on which the two differ"),
        Some(Some(example)) => {
            let of = if example.rule == change.rule { RichText::default() } else { formula(id(&example.rule)) };
            let inputs = if example.words.is_empty() { "with no data" } else { &example.words };
            let answers = format!(": {inputs}: {} → {}", example.old.pretty, example.new.pretty);
            text("example").then(", in ", of).text(answers)
        }
    }
}

pub fn verb(kind: ChangeKind) -> &'static str {
    match kind {
        ChangeKind::Changed => "changed",
        ChangeKind::Removed => "removed",
        ChangeKind::Added => "added",
        ChangeKind::Renamed => "renamed",
    }
}

fn subject(change: &Change) -> RichText {
    let noun = text(change.section.noun());
    match (change.section, change.was.as_deref().filter(|_| change.kind == ChangeKind::Renamed)) {
        (Section::Method, _) => noun,
        (_, Some(was)) => noun.text(" ").code(id(was)).text(" → ").code(id(&change.rule)),
        (_, None) => noun.text(" ").code(id(&change.rule)),
    }
}

pub fn entry(change: &Change) -> Entry {
    let mark = match change.kind {
        ChangeKind::Changed => ('~', Tone::Doubtful),
        ChangeKind::Removed => ('-', Tone::Bad),
        ChangeKind::Added => ('+', Tone::Good),
        ChangeKind::Renamed => ('>', Tone::Doubtful),
    };
    let is_paired = change.is_paired();
    let cite = match &change.cite {
        Both { old, new } if is_paired && old != new => {
            format!("{} → {}", old.as_deref().unwrap_or("no citation"), new.as_deref().unwrap_or("no citation"))
        }
        Both { old, new } => new.clone().or(old.clone()).unwrap_or_default(),
    };
    let mut lines = vec![text(if change.section == Section::Method { "" } else { &change.title })];
    if is_paired {
        lines.extend(
            change.details.iter().filter(|detail| detail.key != "cite").flat_map(|detail| changed(detail, change)),
        );
    } else {
        lines.extend(whole(&change.details));
    }
    if !change.versions.is_empty() {
        lines.push(text("in ").then("", some_of(change.versions.iter().map(String::as_str), VERSIONS, "more", "more")));
    }
    lines.extend(change.on.iter().map(|method| text("on ").formula(method)));
    let head = RichText::default().strong(verb(change.kind)).then(" ", subject(change));
    Entry { mark: Some(mark), head, cite, lines }
}

fn label(detail: &Detail) -> RichText {
    text(format!("{}: ", detail.entry.as_deref().unwrap_or(detail.key)))
}

fn changed(detail: &Detail, change: &Change) -> Vec<RichText> {
    let direction = RichText::default().strong(match detail.direction {
        Some(Direction::Stricter) => "stricter",
        Some(Direction::Looser) => "looser",
        Some(Direction::SubtractsMore) => "allows more to be subtracted",
        Some(Direction::SubtractsLess) => "allows less to be subtracted",
        None => "",
    });
    if !(detail.added.is_empty() && detail.removed.is_empty()) {
        let members = [("gains ", &detail.added), ("loses ", &detail.removed)]
            .into_iter()
            .filter(|(_, members)| !members.is_empty());
        let members =
            members.map(|(verb, members)| text(verb).then("", RichText::joined(members.iter().map(formula), ", ")));
        return vec![label(detail).then("", RichText::joined(members, "; ")).then(" · ", direction)];
    }
    let is_prose = change.bears_on.is_none();
    let [old, new] = [&detail.old, &detail.new].map(|side| match side {
        Some(shown) if is_prose => text(&shown.pretty),
        Some(shown) => formula(&shown.pretty),
        None => text("(none)"),
    });
    match old.plain().chars().count() + new.plain().chars().count() <= ONE_LINE {
        true => vec![label(detail).then("", old).then(" → ", new).then(" · ", direction)],
        false => vec![
            text(format!("old {}: ", detail.key)).then("", old),
            text(format!("new {}: ", detail.key)).then("", new).then(" · ", direction),
        ],
    }
}

/// A rule that only one side has.
fn whole(details: &[Detail]) -> Vec<RichText> {
    let stated = |detail: &Detail| {
        let shown = detail.new.as_ref().or(detail.old.as_ref());
        label(detail).formula(shown.map_or("", |shown| &shown.pretty))
    };
    let is_said = |detail: &&Detail| !["title", "cite", "examples", "taken_as"].contains(&detail.key);
    let (entries, keys): (Vec<&Detail>, Vec<&Detail>) =
        details.iter().filter(is_said).partition(|detail| detail.entry.is_some());
    let (long, short): (Vec<RichText>, Vec<RichText>) =
        keys.into_iter().map(stated).partition(|line| line.plain().chars().count() > ONE_LINE / 2);
    let more =
        text(if entries.len() > ENTRIES { format!("and {} more", entries.len() - ENTRIES) } else { String::new() });
    let entries = RichText::joined(entries.into_iter().take(ENTRIES).map(stated).chain([more]), " · ");
    long.into_iter().chain([RichText::joined(short, " · "), entries]).collect()
}

fn reaches(change: &Change, reach: &Reach) -> RichText {
    let others =
        |names: &'_ [String]| names.iter().filter(|name| *name != id(&change.rule)).cloned().collect::<Vec<_>>();
    let (results, checks) = (others(&reach.results), others(&reach.checks));
    if change.section == Section::Check || change.details.is_empty() || results.is_empty() && checks.is_empty() {
        return RichText::default();
    }
    let results = some_of(results.iter().map(String::as_str), NAMED, "more result", "more results");
    let noun = ["", "the check ", "the checks "][checks.len().min(2)];
    let checks = text(noun).then("", some_of(checks.iter().map(String::as_str), NAMED / 2, "more", "more"));
    text("reaches ").then("", results.then("; ", checks))
}

/// A line for each kind of wording that differs.
pub fn wording_in_brief(page: &mut Page, changes: &[Change]) {
    let mut by_key: indexmap::IndexMap<String, indexmap::IndexSet<&str>> = indexmap::IndexMap::new();
    for change in changes {
        let keys = match (change.kind, change.section) {
            (_, Section::Method) => {
                let keys = change.details.iter().map(|detail| detail.key);
                by_key.entry("of the method itself".to_string()).or_default().extend(keys);
                continue;
            }
            (ChangeKind::Changed, _) => change.details.iter().map(|detail| detail.key.to_string()).collect(),
            (kind, section) => vec![format!("{} {}s", verb(kind), section.noun())],
        };
        keys.into_iter().for_each(|key| _ = by_key.entry(key).or_default().insert(id(&change.rule)));
    }
    for (key, rules) in by_key {
        let shown = if key.contains(' ') { 3 * NAMED } else { NAMED };
        page.entry(Entry {
            head: text(format!("{key}: ")).then("", some_of(rules, shown, "more", "more")),
            ..Entry::default()
        });
    }
}
