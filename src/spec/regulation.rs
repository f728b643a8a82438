//! A regulation: layers that go on top of whichever method a test used.

use indexmap::IndexMap;

use super::layer::Layer;
use super::rules::Rules;
use super::{Listing, MethodName, SpecFile};
use crate::document::{Entry, Named, Node, Word};
use crate::source::{Code, Problem, Problems, Span, listed};

/// The option that holds a regulation's category.
pub const CATEGORY: &str = "category";
/// The check that the regulation allows the test's method.
pub const METHOD_CHECK: &str = "regulation_method";

#[derive(Clone, Debug)]
pub struct Regulation {
    pub listing: Listing,
    /// The method beneath it.
    pub method: Listing,
    /// Its files are the spec's sources from this one on.
    pub first_file: u32,
    pub(super) first_layer: usize,
    /// Of the text of those files.
    pub sha256: String,
    /// How they stand to the bundled ones.
    pub origin: super::Provenance,
    pub provenance: Option<String>,
    pub allowed: Vec<String>,
    pub is_allowed: bool,
    /// It was named by itself, so the spec goes by its name. The method is the first that it allows.
    pub stands_alone: bool,
    /// By `section.id`, the keys that its own layers wrote, without those of the method's rule that they amend.
    pub written: IndexMap<String, Node>,
    /// The rules that its own layers took away.
    pub removed: Vec<String>,
}

impl Regulation {
    pub fn wrote(&self, span: Span) -> bool {
        span.file >= self.first_file && span != Span::NOWHERE
    }

    /// Whether it wrote, amended or removed a rule, or the table that holds it.
    pub fn has_a_say_in(&self, rule: &str) -> bool {
        let table = rule.rsplit_once('.').map(|(table, _)| table);
        let is_own = |name: &str| self.written.contains_key(name) || self.removed.iter().any(|gone| gone == name);
        is_own(rule) || table.is_some_and(is_own)
    }

    /// Takes note of one of its layers. What is wrong in it shows when it goes on the method.
    pub(super) fn record(&mut self, layer: &Layer, own: &mut Rules) {
        self.removed.extend(layer.files.iter().flat_map(|file| &file.remove).map(|name| name.to_string()));
        own.apply(&layer.name, layer.files.clone(), &mut Problems::default());
    }
}

/// The last layer to list any decides. The list is not empty.
pub(super) fn allowed_methods<'h>(
    heads: impl DoubleEndedIterator<Item = &'h SpecFile>,
    at: Span,
) -> Result<&'h super::MethodsSpec, Problem> {
    heads.rev().find_map(|head| head.methods.as_ref()).filter(|methods| !methods.allowed.words.is_empty()).ok_or_else(
        || {
            Problem::new(Code::MissingKey, "the regulation does not say which `methods` it allows", at)
                .help("write `methods: {allowed: [ID], cite: SECTION}`")
        },
    )
}

fn rule(keys: &[(&str, &str)], span: Span) -> Node {
    Node::map(keys.iter().map(|(key, text)| Entry::new(key, Node::text(text, span))).collect(), span)
}

/// Writes a head's `categories` as an option, and its `methods` as a check.
pub(super) fn spell_out(layers: &mut [Layer], regulation: &mut Regulation, at: Span) -> Result<(), Problem> {
    let (beneath, own) = layers.split_at_mut(regulation.first_layer);
    let methods = allowed_methods(own.iter().map(|layer| &layer.files[0]), at)?.clone();
    let is_beneath = |id: &Word| {
        let wanted = MethodName::parse(id);
        beneath.iter().map(|layer| MethodName::parse(&layer.name)).any(|name| {
            name.version.is_some()
                && name.is_same_method(wanted.id)
                && wanted.version.is_none_or(|version| name.version == Some(version))
        })
    };
    regulation.allowed = methods.allowed.words.iter().map(|word| word.to_string()).collect();
    regulation.is_allowed = methods.allowed.words.iter().any(is_beneath);
    let (id, span) = (&regulation.listing.id, methods.allowed.span);
    for head in own.iter_mut().map(|layer| &mut layer.files[0]) {
        let Some(choices) = head.categories.clone() else { continue };
        let first = choices
            .items()
            .iter()
            .filter_map(Node::as_text)
            .chain(choices.entries().iter().map(|entry| &*entry.key))
            .next();
        let keys = [("title", "Category of the source"), ("default", first.unwrap_or_default()), ("cite", id)];
        let mut option = rule(&keys, choices.span);
        *option.slot("choices", choices.span) = choices.clone();
        head.options.0.push((Word::new(CATEGORY, choices.span), option));
    }
    let finding = format!("{id} calls for {}, not {}.", listed(&regulation.allowed, "or"), regulation.method.id);
    let keys = [
        ("title", &*format!("{id} allows the method")),
        ("finding", &finding.replace(['{', '}'], "")),
        ("per", "test"),
        ("require", if regulation.is_allowed { "true" } else { "false" }),
        ("severity", "flag"),
        ("action", "If the agency approved this method, record that as a waiver."),
        ("cite", &methods.cite),
    ];
    let check = (Word::new(METHOD_CHECK, span), rule(&keys, span));
    own.last_mut().into_iter().for_each(|layer| layer.files[0].qc.0.push(check.clone()));
    Ok(())
}

/// A regulation is written with no one method in mind, so a whole check of its own never amends the method's.
pub(super) fn keep_checks_apart(layer: &mut Layer, rules: &Rules, regulation: &Regulation) {
    for (id, node) in layer.files.iter_mut().flat_map(|file| &mut file.qc.0) {
        let is_the_methods = rules.0.get(&format!("qc.{}", &**id)).is_some_and(|rule| !regulation.wrote(rule.id.span));
        if is_the_methods && ["title", "per", "require"].iter().all(|key| node.get(key).is_some()) {
            id.text = format!("regulation_{}", &**id).into();
        }
    }
}

/// For a method whose names its other rules do not fit. What it fixes of the method's is the basis of the limits, and stays.
pub(super) fn keep_only_limits(layer: &mut Layer, beneath: &[Layer], bare: &SpecFile) {
    let fixed = |file: &SpecFile, section: fn(&SpecFile) -> &Named<Node>| -> Vec<(Word, Node)> {
        let of_method = || beneath.iter().flat_map(|layer| &layer.files).flat_map(|file| &section(file).0);
        let is_kept = |(id, node): &&(Word, Node)| {
            node.get("fixed").is_some() && of_method().any(|(other, _)| other.text == id.text)
        };
        section(file).0.iter().filter(is_kept).cloned().collect()
    };
    for file in &mut layer.files {
        let mut kept = SpecFile { limits: file.limits.clone(), provenance: file.provenance.clone(), ..bare.clone() };
        kept.options.0 = file.options.0.iter().filter(|(id, _)| &**id == CATEGORY).cloned().collect();
        kept.options.0.extend(fixed(file, |file| &file.options));
        kept.inputs.0 = fixed(file, |file| &file.inputs);
        kept.qc.0 = file.qc.0.iter().filter(|(id, _)| &**id == METHOD_CHECK).cloned().collect();
        *file = kept;
    }
}
