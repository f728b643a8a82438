//! What every rule says of itself.

use compact_str::CompactString;

use crate::document::Node;
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct About {
    /// `section.id`, or `tables.table.id`.
    pub rule: String,
    pub id: CompactString,
    pub title: String,
    /// Empty where none is needed.
    pub cite: String,
    pub note: Option<String>,
    /// Why this edition's source does not bear it out.
    pub unconfirmed: Option<String>,
    pub span: Span,
    pub examples: Vec<Node>,
}
