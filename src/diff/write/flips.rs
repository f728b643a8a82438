//! What matters most in the effect on datasets: verdicts and limits that flip, and checks that newly fail or are open.

use indexmap::IndexMap;

use super::phrases::causes;
use crate::diff::model::{Effect, Finding, Moved, Reading};
use crate::outcome::{Status, Verdict};
use crate::reference::page::{Page, RichText, text};
use crate::source::plural;

/// Lines of each kind.
const LINES: usize = 20;

pub fn section(page: &mut Page, effects: &[Effect]) {
    let kinds = [
        ("verdicts", verdicts(effects)),
        ("limits", statuses(effects, "Limit", |effect| &effect.limits)),
        ("checks that newly fail", checks(effects, "Newly fails", |old, new| !fails(old) && fails(new))),
        ("checks newly open", checks(effects, "Newly open", |old, new| !is_open(old) && is_open(new))),
        ("checks of another severity", checks(effects, "Another severity", |old, new| fails(old) && fails(new))),
        ("checks", checks(effects, "No longer fails", |old, new| fails(old) && !fails(new) && !is_open(new))),
        ("reported values", statuses(effects, "Reported", |effect| &effect.reported)),
    ];
    if kinds.iter().any(|(_, lines)| !lines.is_empty()) {
        page.heading(3, "What matters");
    }
    for (noun, lines) in kinds {
        let rest = lines.len().saturating_sub(LINES);
        lines.into_iter().take(LINES).for_each(|line| page.item(line));
        if rest > 0 {
            page.item(text(format!("More {noun}, under their datasets: {rest}")));
        }
    }
}

fn verdicts(effects: &[Effect]) -> Vec<RichText> {
    let name = |verdict: Option<Verdict>| verdict.map_or("refused", Verdict::name);
    let line = |Effect { name: dataset, verdict, causes: rules, .. }: &Effect| {
        let flip = RichText::default().strong(format!("Verdict {} → {}", name(verdict.old), name(verdict.new)));
        flip.then(": ", text(dataset)).then(", through ", causes(rules))
    };
    effects.iter().filter(|effect| effect.verdict.old != effect.verdict.new).map(line).collect()
}

fn statuses(effects: &[Effect], noun: &str, list: fn(&Effect) -> &[Moved<Reading>]) -> Vec<RichText> {
    let line = |effect: &Effect, Moved { name, at, shown: [old, new], causes: rules, .. }: &Moved<Reading>| {
        let place = text(&effect.name).then(", ", text(at.to_string()));
        let flip = RichText::default().strong(noun).text(format!(" {name}, {old} → {new}"));
        flip.then(": ", place).then(", through ", causes(rules))
    };
    let flips = effects.iter().flat_map(|effect| list(effect).iter().map(move |moved| (effect, moved)));
    flips.filter(|(_, moved)| moved.flips()).map(|(effect, moved)| line(effect, moved)).collect()
}

fn fails(finding: Option<&Finding>) -> bool {
    finding.is_some_and(|finding| matches!(finding.status, Status::Fail | Status::Waived))
}

fn is_open(finding: Option<&Finding>) -> bool {
    finding.is_some_and(|finding| finding.status == Status::Undetermined)
}

/// A line for each check, however many places and datasets it is at. The gravest come first.
fn checks(effects: &[Effect], label: &str, is_wanted: fn(Option<&Finding>, Option<&Finding>) -> bool) -> Vec<RichText> {
    let mut groups: IndexMap<_, Vec<(&Effect, &Moved<Finding>)>> = IndexMap::new();
    for effect in effects {
        for moved in effect.checks.iter().filter(|moved| is_wanted(moved.old.as_ref(), moved.new.as_ref())) {
            groups.entry((&moved.name, &moved.shown)).or_default().push((effect, moved));
        }
    }
    let mut lines: Vec<_> = groups.into_values().filter_map(|group| line(label, &group)).collect();
    lines.sort_by_key(|(weight, _)| std::cmp::Reverse(*weight));
    lines.into_iter().map(|(_, line)| line).collect()
}

fn line(label: &str, group: &[(&Effect, &Moved<Finding>)]) -> Option<(u8, RichText)> {
    let (effect, first) = *group.first()?;
    let finding = first.new.as_ref().or(first.old.as_ref())?;
    let datasets = group.chunk_by(|one, next| std::ptr::eq(one.0, next.0)).count();
    let place = match (datasets, group.len()) {
        (1, 1) => text(&effect.name).then(", ", text(first.at.to_string())),
        (1, places) => text(format!("{}, at {places} places", effect.name)),
        _ => text(format!("{} and {}", effect.name, plural(datasets - 1, "more dataset", "more datasets"))),
    };
    let what = text(format!(" “{}” (", finding.title)).formula(&first.name);
    let what = what.text(format!("), {} → {}", first.shown[0], first.shown[1]));
    let line = RichText::default().strong(label).then("", what).then(": ", place);
    Some((crate::diff::plan_rules::weight(finding.severity), line))
}
