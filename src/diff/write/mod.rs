//! A comparison for people, with what matters most at the top.

mod changes;
mod effects;
mod flips;
mod phrases;

use self::changes::verb;
use self::phrases::{id, some_of};
use super::model::{Area, ChangeKind, DiffFile, SpecChange, SpecChangeKind, SpecId};
use crate::reference::page::{Block, Entry, Page, RichText, text};
use crate::source::plural;
use crate::spec::SpecOrigin;

/// Characters of changed wording that are shown one by one, unasked.
const WORDING_IN_FULL: usize = 1200;
/// Datasets whose effects are not folded away.
const UNFOLDED: usize = 3;
const NAMED: usize = 3;

#[derive(Clone, Copy, Debug, Default)]
pub struct Layout {
    /// It is for Markdown or HTML, and not for a terminal.
    pub can_fold: bool,
    /// Each change of wording is shown, however many there are.
    pub all_wording: bool,
}

pub fn page(file: &DiffFile, layout: Layout) -> Page {
    let mut page = Page::default();
    let names = names(&file.old, &file.new);
    page.heading(2, format!("{} → {}", names[0], names[1]));
    page.paragraph(text(summary(file)));
    page.paragraph(effects::summary(&file.datasets));
    page.paragraph(text(modified(file)));
    page.paragraph(unconfirmed(file, &names));
    flips::section(&mut page, &file.datasets);
    specs(&mut page, file);
    let effects = effects::by_change(&file.datasets);
    for changes in file.changes.chunk_by(|one, next| one.bears_on == next.bears_on) {
        page.heading(
            3,
            match changes[0].bears_on {
                Some(Area::Results) => "Results",
                Some(Area::Criteria) => "Criteria",
                _ => "What a dataset holds",
            },
        );
        for change in changes {
            let mut entry = changes::of_meaning(change);
            entry.lines.extend(effects.get(&*change.rule).into_iter().flatten().cloned());
            page.entry(entry);
        }
    }
    let mut datasets = Page::default();
    effects::sections(&mut datasets, &file.datasets, &names);
    add(&mut page, "The effect on each dataset", datasets, layout.can_fold && file.datasets.len() > UNFOLDED);
    add(&mut page, "Wording and citations", wording(file, layout), layout.can_fold);
    page
}

fn add(page: &mut Page, label: &'static str, part: Page, is_folded: bool) {
    match is_folded && !part.0.is_empty() {
        true => page.0.push(Block::Folded(label, part.0)),
        false => page.0.extend(part.0),
    }
}

/// With their origins unless both are bundled, and with their files if they have one name. A folder has no version.
fn names(old: &SpecId, new: &SpecId) -> [String; 2] {
    let is_ambiguous = (&old.id, &old.version) == (&new.id, &new.version) && old.file != new.file;
    let is_plain = !is_ambiguous && [old, new].iter().all(|side| side.origin == Some(SpecOrigin::Bundled));
    [old, new].map(|SpecId { id, version, file, provenance, .. }| match file.as_ref().filter(|_| is_ambiguous) {
        _ if version.is_empty() => id.clone(),
        _ if is_plain => format!("{id}@{version}"),
        Some(file) => format!("{id}@{version} ({}, {file})", provenance.origin.name()),
        None => format!("{id}@{version} ({})", provenance.origin.name()),
    })
}

/// An edit that both sides have shows in no change. Nor does one in the method or regulation that a dataset brings.
fn modified(file: &DiffFile) -> String {
    let sides = [("old", &file.old), ("new", &file.new)].into_iter();
    let sides = sides.filter(|(_, side)| side.origin == Some(SpecOrigin::Modified));
    let sentence = |(which, side): (&str, &SpecId)| side.provenance.sentence(&format!("The {which} spec"));
    let is_compared = |name: &String| {
        [&file.old, &file.new].iter().any(|side| *name == format!("{}@{}", side.id, side.version))
            || file.specs.iter().any(|spec| spec.name == *name)
    };
    let of_datasets = file.datasets.iter().flat_map(|effect| &effect.origin_notes);
    let of_datasets = of_datasets.filter(|(name, _)| !is_compared(name)).map(|(_, sentence)| sentence.clone());
    let all: indexmap::IndexSet<String> = sides.filter_map(sentence).chain(of_datasets).collect();
    Vec::from_iter(all).join(" ")
}

fn summary(file: &DiffFile) -> String {
    let kinds = [ChangeKind::Changed, ChangeKind::Removed, ChangeKind::Added, ChangeKind::Renamed];
    let counts = kinds.map(|kind| (file.changes.iter().filter(|change| change.kind == kind).count(), verb(kind)));
    let counts: Vec<String> =
        counts.iter().filter(|(count, _)| *count > 0).map(|(count, verb)| format!("{count} {verb}")).collect();
    let comes_or_goes = |kind| matches!(kind, SpecChangeKind::Added | SpecChangeKind::Removed);
    let meaning = match file.changes.len() {
        0 if file.datasets.iter().any(|effect| !effect.is_none()) => {
            "No rule was seen to change, but the outcomes differ."
        }
        0 if file.specs.iter().any(|spec| comes_or_goes(spec.kind)) => "The folders do not hold the same specs.",
        0 if file.same_files => "Both sides are the same files, so nothing can differ.",
        0 => "No change of meaning.",
        count => &format!("{} of meaning: {}.", plural(count, "change", "changes"), counts.join(", ")),
    };
    match file.wording.len() {
        0 => meaning.to_string(),
        count => format!("{meaning} Wording or citations differ in {}.", plural(count, "rule", "rules")),
    }
}

fn unconfirmed(file: &DiffFile, names: &[String; 2]) -> RichText {
    let (old, new) = (&file.unconfirmed.old, &file.unconfirmed.new);
    let of = |name: &str, rules: &Option<Vec<String>>| {
        rules.as_ref().map_or_else(RichText::default, |rules| {
            let some = some_of(rules.iter().map(|rule| id(rule)), NAMED, "more", "more");
            text(format!("{} of {name} (", plural(rules.len(), "rule", "rules"))).then("", some).text(")")
        })
    };
    let sides = if old == new { of("both", new) } else { of(&names[0], old).then(" and ", of(&names[1], new)) };
    match sides.is_empty() {
        true => sides,
        false => RichText::default()
            .strong("Unconfirmed rules may hide changes.")
            .then(" The source at hand does not bear out ", sides)
            .text(", where a change in the published text would not show."),
    }
}

fn specs(page: &mut Page, file: &DiffFile) {
    if !file.specs.is_empty() {
        page.heading(3, "Specs");
    }
    for (kind, label) in [
        (SpecChangeKind::Changed, "changed in meaning: "),
        (SpecChangeKind::Removed, "only in the old folder: "),
        (SpecChangeKind::Added, "only in the new folder: "),
        (SpecChangeKind::Reworded, "changed in wording alone: "),
        (SpecChangeKind::Same, "the same: "),
    ] {
        let names = file.specs.iter().filter(|spec| spec.kind == kind).map(|spec| &*spec.name);
        let names = some_of(names, file.specs.len(), "more", "more");
        if !names.is_empty() {
            page.item(text(label).then("", names));
        }
    }
    for origin in [SpecOrigin::Modified, SpecOrigin::Custom] {
        for (sides, label) in
            [([true, true], "both sides"), ([true, false], "the old side"), ([false, true], "the new side")]
        {
            let has_it =
                |spec: &&SpecChange| [spec.origin.old, spec.origin.new].map(|own| own == Some(origin)) == sides;
            let names =
                some_of(file.specs.iter().filter(has_it).map(|spec| &*spec.name), file.specs.len(), "more", "more");
            if !names.is_empty() {
                page.item(text(format!("{} on {label}: ", origin.name())).then("", names));
            }
        }
    }
}

fn wording(file: &DiffFile, layout: Layout) -> Page {
    let mut page = Page::default();
    if !(file.wording.is_empty() || layout.can_fold) {
        page.heading(3, "Wording and citations");
    }
    let entries: Vec<Entry> = file.wording.iter().map(changes::entry).collect();
    let size =
        |entry: &Entry| entry.lines.iter().map(|line| line.plain().len()).sum::<usize>() + entry.head.plain().len();
    if layout.all_wording || entries.iter().map(size).sum::<usize>() <= WORDING_IN_FULL {
        entries.into_iter().for_each(|entry| page.entry(entry));
    } else {
        changes::wording_in_brief(&mut page, &file.wording);
        page.paragraph(text("The option ").code("--wording").text(" and the JSON give each in full."));
    }
    page
}
