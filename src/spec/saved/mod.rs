//! Layers that were saved for the first release, among layers that have grown since.

mod formula;
mod mentions;
mod moves;
mod names;
mod own_names;

use rustc_hash::FxHashSet;

use self::names::{Inventory, Name};
use super::layer::Layer;
use super::release::{FIRST_RELEASE, RELEASE};
use super::stack::{Stack, released_files};
use super::{Origin, SpecFile};
use crate::document::{Content, Node};
use crate::source::{Error, Span, listed};

/// The rules that a spec's saved layers could see when they were written.
pub(super) struct Then {
    files: Vec<SpecFile>,
    rules: Inventory,
    /// Also those of a copied layer that a further one removes, and those of the user's own later layers.
    names: FxHashSet<Name>,
}

/// What a saved layer's writer never saw, and so does not answer for.
#[derive(Debug, Default)]
pub struct Additions {
    rules: FxHashSet<String>,
    examples: FxHashSet<Span>,
}

impl Additions {
    /// By `section.id`, or `tables.table.id`.
    pub fn has_rule(&self, name: &str) -> bool {
        self.rules.contains(name)
    }

    pub fn has_example(&self, example: &Node) -> bool {
        self.examples.contains(&example.span)
    }
}

impl Then {
    /// `first` is the spec as it stands on the first release. The user's later layers may have been upgraded since, so
    /// what they define beneath a saved one was there to be seen.
    fn of(first: &[Layer]) -> Then {
        let first_saved = first.iter().position(Layer::is_saved).unwrap_or(0);
        let (mut bundled, mut users, mut names) = (Vec::new(), Vec::new(), FxHashSet::default());
        for (index, layer) in first.iter().enumerate() {
            match layer.origin {
                Origin::Released(_) => bundled.push(layer.files.clone()),
                _ if layer.was_bundled() => {
                    let original = released_files(&layer.path).unwrap_or_default();
                    names.extend(Inventory::of([original.clone()]).names.into_keys());
                    bundled.push(original);
                }
                Origin::Disk(_) if index < first_saved => users.push(layer.files.clone()),
                _ => {}
            }
        }
        let files = [bundled.concat(), users.concat()].concat();
        let (rules, users) = (Inventory::of(bundled), Inventory::of(users));
        names.extend(rules.names.keys().cloned());
        names.extend(users.names.into_iter().filter(|(_, rule)| rule.is_complete).map(|(name, _)| name));
        Then { files, rules, names }
    }

    fn had(&self, name: &Name) -> bool {
        self.names.contains(name)
    }
}

/// Keeps the saved layers' own names apart from those added since. `None` if all layers are of one release.
pub(super) fn reconcile(stack: &mut Stack, first: impl FnOnce() -> Option<Stack>) -> Option<(Then, Additions)> {
    let first_saved = stack.layers.iter().position(Layer::is_saved)?;
    if stack.layers.iter().all(Layer::is_saved) {
        return None;
    }
    let first = first().map_or_else(|| stack.layers.clone(), |first| first.layers);
    let then = Then::of(&first);
    // A later layer of the user's that builds on a saved one means that one's names.
    let is_users = |layer: &Layer| {
        !matches!(layer.origin, Origin::Bundled(_))
            && !layer.was_bundled()
            && first.iter().any(|known| known.origin.name() == layer.origin.name())
    };
    // So does a regulation of the user's, which the first release could not read.
    let regulations_from = stack.regulation.as_ref().map_or(usize::MAX, |regulation| regulation.first_layer);
    let is_own_regulation = |index, layer: &Layer| index >= regulations_from && Origin::bundled(&layer.path).is_none();
    let (mut saved, mut later) = (Vec::new(), Vec::new());
    for (index, layer) in stack.layers.iter_mut().enumerate() {
        if layer.release == FIRST_RELEASE {
            saved.push(layer);
        } else if index < first_saved || !(is_users(layer) || is_own_regulation(index, layer)) {
            later.push(layer);
        }
    }
    let known: FxHashSet<String> = then.files.iter().flat_map(examples).map(|(text, _)| text).collect();
    let examples = later.iter().flat_map(|layer| &layer.files).flat_map(examples);
    let examples = examples.filter(|(text, _)| !known.contains(text)).map(|(_, span)| span).collect();
    own_names::give_way(&mut later, &mut saved, &then, &mut stack.problems);
    let added = Inventory::of(later.iter().map(|layer| layer.files.clone())).names;
    let rules = added.into_iter().filter(|(name, _)| !then.had(name)).map(|(_, rule)| rule.path).collect();
    Some((then, Additions { rules, examples }))
}

/// Each example with its rule's id as one text, and its place.
fn examples(file: &SpecFile) -> Vec<(String, Span)> {
    fn spell(node: &Node) -> String {
        match &node.content {
            Content::Null => String::new(),
            Content::Text(text) => text.to_string(),
            Content::List(items) => format!("{:?}", items.iter().map(spell).collect::<Vec<_>>()),
            Content::Map(entries) => {
                format!("{:?}", entries.iter().map(|entry| (&*entry.key, spell(&entry.value))).collect::<Vec<_>>())
            }
        }
    }
    let mut file = file.clone();
    let mut found = Vec::new();
    for (id, rule) in super::rules::sections(&mut file).into_iter().flat_map(|section| &section.0) {
        let rules = names::table_parts(rule).map(|(_, part)| &part.value).chain([rule]);
        let examples = rules.filter_map(|rule| rule.get("examples")).flat_map(Node::items);
        found.extend(examples.map(|example| (format!("{} {}", &**id, spell(example)), example.span)));
    }
    found
}

/// For a spec that holds copies of the first release's layers, as an old export does.
pub(super) fn copies_notice(stack: &Stack) -> Option<String> {
    let copies: Vec<&str> = stack
        .layers
        .iter()
        .rev()
        .filter(|layer| layer.is_saved() && layer.was_bundled())
        .map(|layer| &*layer.name)
        .collect();
    let names = listed(&copies, "and");
    (!copies.is_empty()).then(|| format!("These specs are release 1's, and lack later corrections: {names}."))
}

fn passed_over(stack: &Stack) -> Option<String> {
    let (first, others) = stack.passed_over.split_first()?;
    Some(if others.is_empty() { first.clone() } else { format!("{first} and {} more", others.len()) })
}

pub(super) fn later_method_notice(stack: &Stack) -> Option<String> {
    let files = passed_over(stack)?;
    Some(format!("This method is later than release 1, so bundled files are used in place of {files}."))
}

pub(super) fn fallback_notice(stack: &Stack, obstacle: &Error) -> String {
    let why = obstacle.diagnostics().first().map_or(String::new(), |first| {
        let line = first.line.map(|line| format!(":{line}")).unwrap_or_default();
        format!("{}{}", first.message, first.file.as_ref().map(|file| format!(" ({file}{line})")).unwrap_or_default())
    });
    let unused = passed_over(stack).map(|files| format!(" Release 1's files are used in place of {files}."));
    let unused = unused.unwrap_or_default();
    format!(
        "{} is built on release 1's bundled rules and lacks later corrections, because it does not load on today's: \
         {why}.{unused} To upgrade it, mend what `stackrules lint` shows, and add `release: {RELEASE}` to its head file.",
        stack.listing.name()
    )
}
