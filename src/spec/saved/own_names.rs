//! A saved layer's own names win: what a later layer has of the same name is renamed.

use rustc_hash::FxHashSet;

use super::Then;
use super::mentions::Walker;
use super::names::{CAPS, Defined, Inventory, Name};
use crate::source::{Code, Problem, Problems, quoted};
use crate::spec::SpecFile;
use crate::spec::layer::Layer;

const PREFIX: &str = "bundled_";
/// Words of the language that a column of the same name hides.
const PLACE_WORDS: [&str; 2] = ["analyte", "fraction"];

#[derive(Default)]
struct Mentions {
    names: FxHashSet<Name>,
    /// Each name read within a table, with the column that would capture it if there were one.
    captures: FxHashSet<(Name, Name)>,
}

impl Mentions {
    fn of<'a>(files: impl IntoIterator<Item = &'a mut SpecFile>, known: [&Inventory; 2]) -> Mentions {
        let mut found = Mentions::default();
        let visit = &mut |name: &Name, searched: &[&str]| {
            found.names.insert(name.clone());
            let column = |table: &&str| (name.clone(), Name::Column(table.to_string(), name.id().into()));
            found.captures.extend(searched.iter().map(column));
            false
        };
        let mut walker = Walker { known, prefix: "", visit };
        files.into_iter().for_each(|file| walker.file(file));
        found
    }
}

fn files<'a>(layers: &'a mut [&mut Layer]) -> impl Iterator<Item = &'a mut SpecFile> {
    layers.iter_mut().flat_map(|layer| &mut layer.files)
}

fn inventory<'a>(layers: impl Iterator<Item = &'a &'a mut Layer>) -> Inventory {
    Inventory::of(layers.map(|layer| layer.files.clone()))
}

/// What no renaming can keep apart is a problem.
pub(super) fn give_way(later: &mut [&mut Layer], saved: &mut [&mut Layer], then: &Then, problems: &mut Problems) {
    let (own, new) = (inventory(saved.iter()), inventory(later.iter()));
    let (as_saved, as_today) = ([&own, &then.rules], [&new, &then.rules]);
    let released = Mentions::of(&mut then.files.clone(), [&then.rules; 2]);
    let is_added = |name: &Name| new.has(name) && !then.had(name);
    let is_own = |name: &Name, rule: &Defined| {
        let is_in_bundled_table = |table: &str| then.had(&Name::Shared(table.into()));
        rule.is_complete && !then.had(name) && !matches!(name, Name::Column(table, _) if !is_in_bundled_table(table))
    };
    let mut clash = |rule: &Defined, cause: &str, help: &str| {
        let message = format!("{} {cause}", quoted(&rule.path));
        problems.add(Problem::new(Code::RepeatedName, message, rule.span).help(help));
    };
    let mut renamed: FxHashSet<Name> = FxHashSet::default();

    // Today's version of a copied layer is not loaded, but the later layers may read what it has gained.
    let in_copies = inventory(saved.iter().filter(|layer| layer.was_bundled()));
    // A module may read a name that it leaves to the method to define.
    let is_expected = |name: &Name| matches!(name, Name::Shared(_)) && released.names.contains(name);
    for (name, rule) in own.names.iter().filter(|(name, rule)| is_own(name, rule)) {
        match rule.section {
            // Datasets and laboratories name these, so the two could not be told apart.
            "analytes" | "fractions" if new.has(name) => {
                clash(rule, "is among today's bundled rules too", "take it away, or restate only the keys that differ")
            }
            "analytes" | "fractions" => {}
            _ if is_expected(name) => {}
            _ if new.has(name) || in_copies.has(name) => _ = renamed.insert(name.clone()),
            _ => {}
        }
    }

    // The compiler makes a check of each equation.
    let is_result = |rule: &Defined| ["equations", CAPS].contains(&rule.section);
    let has_own_check = |name: &Name| own.names.get(name).is_some_and(|check| is_own(name, check));
    let results = new.names.iter().filter(|(name, rule)| is_result(rule) && is_added(name)).map(|(name, _)| name);
    renamed.extend(results.filter(|name| has_own_check(&name.agreement())).cloned());
    let own_results = own.names.iter().filter(|(_, rule)| is_result(rule) && rule.is_complete);
    renamed.extend(own_results.map(|(name, _)| name.agreement()).filter(is_added));

    // A later column must not capture what a saved formula reads within its table.
    for (read, column) in Mentions::of(files(saved), as_saved).captures {
        let had_a_meaning = then.had(&read) || own.has(&read) || PLACE_WORDS.contains(&read.id());
        if had_a_meaning && is_added(&column) {
            renamed.insert(column);
        }
    }
    // Nor a saved column what a later formula reads.
    for capture @ (read, column) in &Mentions::of(files(later), as_today).captures {
        let Some(rule) = own.names.get(column).filter(|rule| is_own(column, rule)) else { continue };
        if is_added(read) {
            renamed.insert(read.clone());
        } else if !released.captures.contains(capture) {
            let cause = format!("hides the `{}` that today's bundled rules read in that table", read.id());
            clash(rule, &cause, "choose another name");
        }
    }

    // A cap goes with its value, and an equation with its mean.
    for cap in new.names.keys().filter(|name| matches!(name, Name::Rule(section, _) if section == CAPS)) {
        let pair = [cap.clone(), Name::subtracted(cap.id())];
        if pair.iter().any(|name| renamed.contains(name)) {
            renamed.extend(pair);
        }
    }
    let shared = renamed.iter().filter(|name| matches!(name, Name::Shared(_)));
    renamed.extend(shared.map(|name| Name::Shared(format!("mean_{}", name.id()))).filter(is_added).collect::<Vec<_>>());

    let taken: FxHashSet<&str> = own.names.keys().chain(new.names.keys()).map(Name::id).collect();
    let mut prefix = PREFIX.to_string();
    while renamed.iter().any(|name| taken.contains(&*format!("{prefix}{}", name.id()))) {
        prefix.push_str(PREFIX);
    }
    let mut walker = Walker { known: as_today, prefix: &prefix, visit: &mut |name, _| renamed.contains(name) };
    files(later).filter(|_| !renamed.is_empty()).for_each(|file| walker.file(file));
}
