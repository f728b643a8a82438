//! From a tree to typed records, with every fault reported and every place kept.

use std::borrow::Cow;

use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::{Content, Node, Word};
use crate::source::{Code, Problem, Problems, Span, fold, quoted, same_name};

/// The only format of datasets and specs so far.
const FORMAT: &str = "1";

/// What is being read, for messages, and where they go.
pub struct Reader<'a> {
    pub subject: &'a str,
    /// The place of the subject's name.
    pub span: Span,
    pub problems: &'a mut Problems,
}

impl Reader<'_> {
    pub fn read<T: FromNode>(&mut self, key: &Word, node: &Node) -> Option<T> {
        T::from_node(node, &mut Reader { subject: key, span: key.span, problems: self.problems })
    }
}

pub trait FromNode: Sized {
    /// `None` once the reason is recorded.
    fn from_node(node: &Node, reader: &mut Reader) -> Option<Self>;

    /// What a record holds when the key is left out; `None` if it is required.
    fn absent() -> Option<Self> {
        None
    }
}

pub type Field<'a> = Option<&'a super::Entry>;

/// Sorts a map's entries under the known keys, and reports the unknown and repeated ones.
pub fn read_fields<'a, const N: usize>(node: &'a Node, keys: [&str; N], reader: &mut Reader) -> Option<[Field<'a>; N]> {
    let mut fields = [None; N];
    for entry in reader.problems.keep(node.expect_map(reader.subject))? {
        let exact = keys.iter().position(|key| *key == &*entry.key);
        match exact.or_else(|| keys.iter().position(|key| same_name(key, &entry.key))) {
            Some(index) if fields[index].is_some() => reader.problems.add(entry.key.repeated()),
            Some(index) => fields[index] = Some(entry),
            None if reader.problems.is_full() => break,
            None => reader.problems.add(Problem::unknown_key(&entry.key, entry.key.span, keys)),
        }
    }
    Some(fields.map(|field| field.filter(|entry: &&super::Entry| !entry.value.is_null())))
}

impl Reader<'_> {
    pub fn field<T: FromNode>(&mut self, key: &str, field: Field) -> Option<T> {
        match field {
            // A bad optional value does not hide the record's other faults.
            Some(entry) => self.read(&entry.key, &entry.value).or_else(T::absent),
            None => T::absent().or_else(|| {
                let message = format!("{} lacks `{key}`", quoted(self.subject));
                self.problems.add(Problem::new(Code::MissingKey, message, self.span));
                None
            }),
        }
    }
}

/// A field such as `type` is written `r#type`.
pub const fn key_of(field: &str) -> &str {
    if let [b'r', b'#', ..] = field.as_bytes() { field.split_at(2).1 } else { field }
}

/// Declares a struct that is read from a map, and described in JSON Schema by the same fields.
macro_rules! record {
    ($(#[$about:meta])* pub struct $name:ident { $($(#[$field_about:meta])* $field:ident: $kind:ty,)* }) => {
        $(#[$about])*
        #[derive(Clone, Debug, schemars::JsonSchema)]
        #[schemars(deny_unknown_fields)]
        pub struct $name { $($(#[$field_about])* pub $field: $kind,)* }

        impl $crate::document::FromNode for $name {
            fn from_node(node: &$crate::document::Node, reader: &mut $crate::document::Reader) -> Option<Self> {
                let keys = [$(const { $crate::document::key_of(stringify!($field)) },)*];
                let [$($field,)*] = $crate::document::read_fields(node, keys, reader)?;
                $(let $field = reader.field::<$kind>(const { $crate::document::key_of(stringify!($field)) }, $field);)*
                Some($name { $($field: $field?,)* })
            }
        }
    };
}
pub(crate) use record;

/// Declares an enum that is read from, and shown as, one of a few words.
macro_rules! keywords {
    ($(#[$about:meta])* pub enum $name:ident { $($(#[$variant_about:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, schemars::JsonSchema)]
        pub enum $name { $($(#[$variant_about])* #[serde(rename = $word)] $variant,)* }

        impl $name {
            /// The word for it in files and results.
            pub fn name(self) -> &'static str {
                match self { $($name::$variant => $word,)* }
            }
        }

        impl $crate::document::FromNode for $name {
            fn from_node(node: &$crate::document::Node, reader: &mut $crate::document::Reader) -> Option<Self> {
                $crate::document::read_keyword(node, &[$($name::$variant,)*], $name::name, reader)
            }
        }
    };
}
pub(crate) use keywords;

pub fn read_keyword<T: Copy>(node: &Node, all: &[T], name: fn(T) -> &'static str, reader: &mut Reader) -> Option<T> {
    let text = reader.problems.keep(node.expect_text(reader.subject))?;
    let found = all.iter().copied().find(|&keyword| same_name(name(keyword), text));
    if found.is_none() {
        reader.problems.add(Problem::unknown(
            reader.subject,
            text,
            node.span,
            all.iter().map(|&keyword| name(keyword)),
        ));
    }
    found
}

/// Checked before anything else, since a later format may mean other things by the same keys.
pub fn require_format(root: &Node) -> Result<(), Problem> {
    root.expect_map("the file")?;
    match root.get("format") {
        None => Err(Problem::new(Code::MissingKey, "the file does not state its `format`", root.span)
            .help(format!("start it with `format: {FORMAT}`"))),
        Some(node) => match node.expect_text("format")? {
            FORMAT | "1.0" => Ok(()),
            other => {
                Err(Problem::new(Code::UnsupportedFormat, format!("format {} is not known", quoted(other)), node.span)
                    .help(format!("this release reads format {FORMAT}; a later format needs a later release")))
            }
        },
    }
}

impl FromNode for Word {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<Word> {
        reader.problems.keep(node.expect_text(reader.subject)).map(|text| Word::new(text, node.span))
    }
}

impl FromNode for bool {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<bool> {
        reader.problems.keep(node.expect_yes_no(reader.subject))
    }
}

impl FromNode for u32 {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<u32> {
        let count = node.as_text().and_then(|text| text.strip_suffix(".0").unwrap_or(text).parse().ok());
        reader.problems.keep(count.ok_or_else(|| node.wrong_shape(reader.subject, "a whole number")))
    }
}

impl FromNode for Node {
    fn from_node(node: &Node, _: &mut Reader) -> Option<Node> {
        Some(node.clone())
    }
}

impl<T: FromNode> FromNode for Option<T> {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<Self> {
        T::from_node(node, reader).map(Some)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }
}

impl<T: FromNode> FromNode for Vec<T> {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<Self> {
        let items = reader.problems.keep(node.expect_list(reader.subject))?;
        let subject = reader.subject;
        let read =
            |item: &Node| T::from_node(item, &mut Reader { subject, span: item.span, problems: reader.problems });
        Some(items.iter().filter_map(read).collect())
    }

    fn absent() -> Option<Self> {
        Some(Vec::new())
    }
}

/// A list, which may be written as its only item.
#[derive(Clone, Debug)]
pub struct OneOrMany {
    pub words: Vec<Word>,
    pub span: Span,
}

impl FromNode for OneOrMany {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<Self> {
        let words = match node.content {
            Content::List(_) => Vec::from_node(node, reader)?,
            _ => vec![Word::from_node(node, reader)?],
        };
        Some(OneOrMany { words, span: node.span })
    }
}

/// Records under names of the writer's choosing, in the order written.
#[derive(Clone, Debug)]
pub struct Named<T>(pub Vec<(Word, T)>);

impl<T: FromNode> FromNode for Named<T> {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<Self> {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut named = Vec::new();
        for entry in reader.problems.keep(node.expect_map(reader.subject))? {
            if !seen.insert(fold(&entry.key)) {
                reader.problems.add(entry.key.repeated());
            } else if let Some(value) = reader.read(&entry.key, &entry.value) {
                named.push((entry.key.clone(), value));
            }
        }
        Some(Named(named))
    }

    fn absent() -> Option<Self> {
        Some(Named(Vec::new()))
    }
}

macro_rules! described_as {
    ($kind:ty $(where $parameter:ident)?, |$generator:pat_param| $schema:expr) => {
        impl$(<$parameter: JsonSchema>)? JsonSchema for $kind {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                stringify!($kind).into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    };
}

described_as!(Word, |_| json_schema!({"type": ["string", "number", "boolean"]}));
described_as!(Node, |_| json_schema!({}));
described_as!(
    OneOrMany,
    |_| json_schema!({"type": ["string", "number", "array"], "items": {"type": ["string", "number"]}})
);
described_as!(Named<T> where T, |generator| IndexMap::<String, T>::json_schema(generator));
