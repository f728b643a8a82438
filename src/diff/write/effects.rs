//! The effect on datasets, for people.

use indexmap::{IndexMap, IndexSet};

use super::phrases::{causes, duration, percent, some_of};
use crate::diff::model::{Effect, Moved, Prominence, Reading, Where};
use crate::outcome::{Tally, Verdict};
use crate::reference::page::{Entry, Page, RichText, formula, text};
use crate::source::plural;

/// Effects that are shown below the change that causes them.
const BELOW_A_CHANGE: usize = 4;
/// Rows of a dataset's table.
const ROWS: usize = 60;
const NAMED: usize = 6;
/// Values that move by one percentage are told in one line if they are this many.
const ALIKE: usize = 3;

/// A value, check, limit or reported value that differs.
struct Row<'a> {
    /// Empty for a value.
    noun: &'static str,
    name: &'a str,
    at: &'a Where,
    shown: &'a [String; 2],
    /// A percentage, or a duration.
    shift: String,
    /// Its number differs, and neither its status nor its flag.
    only_moves: bool,
    causes: &'a [String],
    prominence: Prominence,
}

impl<'a> Row<'a> {
    fn of<T>(noun: &'static str, moved: &'a Moved<T>) -> Row<'a> {
        let Moved { name, at, shown, causes, prominence, .. } = moved;
        Row {
            noun,
            name,
            at,
            shown,
            shift: moved.seconds.map_or_else(|| percent(moved.percent), duration),
            only_moves: false,
            causes,
            prominence: *prominence,
        }
    }

    fn of_reading(noun: &'static str, moved: &'a Moved<Reading>) -> Row<'a> {
        let [old, new] = [&moved.old, &moved.new].map(|side| side.as_ref().map(|side| (side.status, side.detection)));
        let row = Row::of(noun, moved);
        Row { only_moves: old == new && !row.shift.is_empty(), ..row }
    }

    fn what(&self) -> RichText {
        if self.noun == "limit " { text(self.noun).text(self.name) } else { text(self.noun).formula(self.name) }
    }

    fn old_and_new(&self) -> String {
        format!(" {} → {}", self.shown[0], self.shown[1])
    }
}

/// What matters most comes first.
fn rows(effect: &Effect) -> Vec<Row<'_>> {
    let mut rows: Vec<Row> = effect.limits.iter().map(|moved| Row::of_reading("limit ", moved)).collect();
    let findings = effect.checks.iter().filter(|moved| moved.prominence == Prominence::Leading);
    rows.extend(findings.map(|moved| Row::of("check ", moved)));
    rows.extend(effect.reported.iter().map(|moved| Row::of_reading("reported ", moved)));
    rows.extend(effect.values.iter().map(|moved| Row::of_reading("", moved)));
    rows.sort_by_key(|row| row.prominence);
    rows
}

pub fn summary(effects: &[Effect]) -> RichText {
    let count = |differs: fn(&Effect) -> bool| effects.iter().filter(|effect| differs(effect)).count();
    let counts = [
        ("the verdict", count(|effect| effect.verdict.old != effect.verdict.new)),
        ("a limit's status", count(|effect| effect.limits.iter().any(Moved::flips))),
        ("values", count(|effect| effect.values.iter().any(|value| value.prominence != Prominence::OneSided))),
        ("checks", count(|effect| !effect.checks.is_empty())),
        ("a reported value's status", count(|effect| !effect.reported.is_empty())),
        ("what can be read", count(|effect| effect.unknown.old.is_some() || effect.unknown.new.is_some())),
    ];
    let differing = counts.iter().filter(|(_, count)| *count > 0);
    let differing =
        differing.map(|(what, count)| if effects.len() == 1 { what.to_string() } else { format!("{what} in {count}") });
    let (datasets, differing) = (plural(effects.len(), "dataset", "datasets"), crate::source::listed(differing, "and"));
    match (effects.len(), differing.is_empty()) {
        (0, _) => RichText::default(),
        (_, true) => text(format!("On {datasets}, no result, check or verdict changes.")),
        (_, false) => text(format!("On {datasets}, this changes {differing}.")),
    }
}

/// For each rule that is a cause, its most prominent effects. Of numbers that move alike, one stands for all.
pub fn by_change(effects: &[Effect]) -> IndexMap<&str, Vec<RichText>> {
    let all = effects.iter().flat_map(|effect| rows(effect).into_iter().map(|row| (&*effect.name, row)));
    let mut all: Vec<(&str, Row)> = all.filter(|(_, row)| row.prominence != Prominence::OneSided).collect();
    all.sort_by_key(|(_, row)| (row.prominence, row.only_moves));
    let mut found: IndexMap<&str, (Vec<_>, usize)> = IndexMap::new();
    for one @ (_, row) in &all {
        for cause in row.causes {
            let (shown, rest) = found.entry(cause).or_default();
            let stands_for_it = |(_, other): &&(&str, Row)| {
                other.prominence < row.prominence || row.only_moves && other.shift == row.shift
            };
            if shown.len() == BELOW_A_CHANGE || shown.iter().any(stands_for_it) { *rest += 1 } else { shown.push(one) }
        }
    }
    let line = |(dataset, row): &(&str, Row)| {
        let shift = if row.shift.is_empty() { String::new() } else { format!(" ({})", row.shift) };
        text(*dataset).then(", ", text(row.at.to_string())).then(": ", row.what()).text(row.old_and_new() + &shift)
    };
    let more = |rest: usize| (rest > 0).then(|| text(format!("and {}", plural(rest, "more effect", "more effects"))));
    found
        .into_iter()
        .map(|(rule, (shown, rest))| (rule, shown.into_iter().map(line).chain(more(rest)).collect()))
        .collect()
}

pub fn sections(page: &mut Page, effects: &[Effect], names: &[String; 2]) {
    let (same, differing): (Vec<&Effect>, Vec<&Effect>) = effects.iter().partition(|effect| effect.is_none());
    differing.iter().for_each(|effect| section(page, effect, names));
    if !same.is_empty() && !differing.is_empty() {
        page.heading(3, "Datasets without a difference");
        page.paragraph(some_of(same.iter().map(|effect| effect.name.as_str()), NAMED, "more", "more"));
    }
}

fn verdict(verdict: Option<Verdict>, counts: Option<Tally>) -> String {
    match verdict.zip(counts) {
        Some((verdict, counts)) => format!("{} ({} undetermined)", verdict.name(), counts.undetermined),
        None => "refused".to_string(),
    }
}

fn section(page: &mut Page, effect: &Effect, names: &[String; 2]) {
    page.heading(3, format!("Effect on {}", effect.name));
    let verdicts = format!(
        "{} → {}",
        verdict(effect.verdict.old, effect.counts.old),
        verdict(effect.verdict.new, effect.counts.new)
    );
    page.paragraph(match effect.verdict.old == effect.verdict.new {
        true => text(format!("The verdict stays: {verdicts}")),
        false => RichText::default()
            .strong(format!("The verdict changes: {verdicts}"))
            .then(", through ", causes(&effect.causes)),
    });
    for (name, errors) in names.iter().zip([&effect.errors.old, &effect.errors.new]) {
        let Some(errors) = errors else { continue };
        let lines = errors.iter().map(|error| {
            let place =
                error.cell.clone().map(|cell| format!("cell {cell}")).or(error.line.map(|line| format!("line {line}")));
            text(place.unwrap_or_default()).then(": ", text(&error.message))
        });
        page.entry(Entry { head: text(format!("{name} refuses it:")), lines: lines.collect(), ..Entry::default() });
    }
    for (name, unknown) in names.iter().zip([&effect.unknown.old, &effect.unknown.new]) {
        let Some(unknown) = unknown else { continue };
        let lines = unknown.iter().map(|one| {
            let more = if one.count > 1 { format!(" and {} more", one.count - 1) } else { String::new() };
            text(&one.message).then(" · ", text(one.place.clone().unwrap_or_default() + &more))
        });
        let head = text(format!("{name} does not know these, and is computed without them:"));
        page.entry(Entry { head, lines: lines.collect(), ..Entry::default() });
    }
    table(page, effect);
}

/// Takes out the values that move by one percentage, and gives a line for each such group that reports would show.
fn take_alike(rows: &mut Vec<Row>, least: Prominence) -> Vec<RichText> {
    let is_value = |row: &Row| row.noun.is_empty() && row.only_moves;
    let mut groups: IndexMap<String, Vec<&Row>> = IndexMap::new();
    rows.iter().filter(|row| is_value(row)).for_each(|row| groups.entry(row.shift.clone()).or_default().push(row));
    groups.retain(|_, group| group.len() >= ALIKE && group[0].prominence <= least);
    groups.truncate(ROWS);
    let line = |(shift, group): (&String, &Vec<&Row>)| {
        let names: IndexSet<&str> = group.iter().map(|row| row.name).collect();
        let rules: IndexSet<&String> = group.iter().flat_map(|row| row.causes).collect();
        let first = group[0].what().then(" at ", text(group[0].at.to_string())).text(",").text(group[0].old_and_new());
        let count = RichText::default().strong(format!("{} values move by {shift}", group.len()));
        let rules = causes(&rules.into_iter().cloned().collect::<Vec<_>>());
        let others = names.into_iter().skip(1).collect::<Vec<_>>();
        count.then(", through ", rules).then(": ", first).then("; also ", some_of(others, ALIKE, "more", "more"))
    };
    let lines = groups.iter().map(line).collect();
    let told: IndexSet<String> = groups.into_keys().collect();
    rows.retain(|row| !(is_value(row) && told.contains(&row.shift)));
    lines
}

fn table(page: &mut Page, effect: &Effect) {
    let mut rows = rows(effect);
    // Intermediate values are listed where no reported result stands for them.
    let has_headlines = effect.values.iter().any(|moved| moved.prominence < Prominence::Minor);
    let least = if has_headlines { Prominence::Headline } else { Prominence::Minor };
    let alike = take_alike(&mut rows, least);
    let wanted = rows.iter().filter(|row| row.prominence <= least).count();
    let rest = rows.split_off(wanted.min(ROWS));
    let shared = rows
        .first()
        .map(|row| row.causes)
        .filter(|first| rows.len() > 1 && !first.is_empty() && rows.iter().all(|row| row.causes == *first));
    let cells = |row: &Row| {
        let cause = if shared.is_some() { RichText::default() } else { causes(row.causes) };
        vec![row.what(), text(row.at.to_string()), text(&row.shown[0]), text(&row.shown[1]), text(&row.shift), cause]
    };
    page.table(&["What", "Where", "Old", "New", "Change", "Cause"], rows.iter().map(cells).collect());
    if let Some(shared) = shared {
        page.paragraph(text("All of these are caused by ").then("", causes(shared)).text("."));
    }
    alike.into_iter().for_each(|line| page.item(line));
    let rest_names: IndexSet<String> = rest.iter().map(|row| row.what().plain()).collect();
    if !rest.is_empty() {
        let names = some_of(rest_names.iter().map(String::as_str), NAMED, "more", "more");
        page.paragraph(
            text(format!("Not listed: {}, in ", plural(rest.len(), "difference", "differences")))
                .then("", names)
                .text("."),
        );
    }
    let mut quiet: IndexMap<&[String; 2], IndexSet<&str>> = IndexMap::new();
    for check in effect.checks.iter().filter(|check| check.prominence == Prominence::Minor) {
        quiet.entry(&check.shown).or_default().insert(&check.name);
    }
    for ([old, new], checks) in quiet {
        let checks = some_of(checks, NAMED, "more", "more");
        page.paragraph(text("Checks, ").then("", formula(format!("{old} → {new}"))).then(": ", checks).text("."));
    }
}
