//! The names that some layers define.

use indexmap::IndexMap;

use crate::document::{Entry, Node};
use crate::source::{Problems, Span};
use crate::spec::SpecFile;
use crate::spec::rules::{Rules, TABLE_PARTS};

/// The sections that share one set of names.
pub(super) const SHARED: [&str; 6] = ["groups", "constants", "options", "inputs", "tables", "equations"];
pub(super) const CAPS: &str = "blank_caps";

/// An id, with the set of names that it is in.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Name {
    Shared(String),
    /// A table, and its column or equation.
    Column(String, String),
    /// A section that has names of its own, and a rule of it.
    Rule(String, String),
}

impl Name {
    pub fn of(section: &str, id: &str) -> Name {
        if SHARED.contains(&section) { Name::Shared(id.into()) } else { Name::Rule(section.into(), id.into()) }
    }

    pub fn id(&self) -> &str {
        let (Name::Shared(id) | Name::Column(_, id) | Name::Rule(_, id)) = self;
        id
    }

    /// The value that the compiler makes of a cap.
    pub fn subtracted(cap: &str) -> Name {
        Name::Shared(format!("{cap}_subtracted"))
    }

    /// The check that the compiler makes of an equation.
    pub fn agreement(&self) -> Name {
        Name::of("qc", &format!("given_{}", self.id()))
    }
}

pub(super) struct Defined {
    /// `section.id` or `tables.table.id`
    pub path: String,
    /// Of a table's part, `columns` or `equations`.
    pub section: &'static str,
    pub node: Node,
    pub span: Span,
    /// It has the keys that its section requires, so it need amend nothing.
    pub is_complete: bool,
}

pub(super) struct Inventory {
    /// With the value of each cap.
    pub names: IndexMap<Name, Defined>,
}

/// A table's columns and equations, each with the key that it is under.
pub(super) fn table_parts(table: &Node) -> impl Iterator<Item = (&'static str, &Entry)> {
    let entries = |part| table.get(part).map_or(&[][..], Node::entries).iter().map(move |entry| (part, entry));
    TABLE_PARTS.into_iter().flat_map(entries)
}

fn is_complete(name: &Name, section: &str, rule: &Node) -> bool {
    let required: &[&str] = match (name, section) {
        (Name::Column(..), "equations") => &["title", "formula"],
        (_, "analytes") => &["name"],
        (_, "fractions") => &["title", "analytes", "mass"],
        (_, "constants") if rule.get("values").is_some() => &["title", "by"],
        (_, "constants") => &["title", "value"],
        (_, "options") => &["title", "default"],
        // The fractions give it its formulas.
        (_, "equations") if name.id() == "mass" => &["title", "per"],
        (_, "equations") => &["title", "per", "formula"],
        (_, "inputs" | "tables") => &["title", "per"],
        (_, CAPS) => &["title", "fractions", "cap"],
        (_, "qc") => &["title", "per", "require", "severity"],
        (_, "interpretations") => &["rules", "text_says", "taken_as", "because"],
        _ => &["title"],
    };
    required.iter().all(|key| rule.get(key).is_some())
}

impl Inventory {
    /// The layers' faults are reported when they are applied in earnest.
    pub fn of(layers: impl IntoIterator<Item = Vec<SpecFile>>) -> Inventory {
        let mut rules = Rules::default();
        for (number, mut files) in layers.into_iter().enumerate() {
            files.iter_mut().for_each(|file| file.citations.0.clear());
            rules.apply(&number.to_string(), files, &mut Problems::default());
        }
        let mut names = IndexMap::new();
        let mut add = |name: Name, path: String, section: &'static str, node: &Node, span: Span| {
            let is_complete = is_complete(&name, section, node);
            names.insert(name, Defined { path, section, node: node.clone(), span, is_complete });
        };
        for (path, rule) in rules.0 {
            for (part, Entry { key, value }) in table_parts(&rule.node) {
                let name = Name::Column(rule.id.to_string(), key.to_string());
                add(name, format!("{path}.{}", &**key), part, value, key.span);
            }
            if rule.section == CAPS {
                add(Name::subtracted(&rule.id), path.clone(), CAPS, &rule.node, rule.id.span);
            }
            add(Name::of(rule.section, &rule.id), path, rule.section, &rule.node, rule.id.span);
        }
        Inventory { names }
    }

    pub fn has(&self, name: &Name) -> bool {
        self.names.contains_key(name)
    }
}
