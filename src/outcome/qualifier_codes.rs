//! A laboratory's qualifiers, by the places that they mark.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

/// One index of a place, as a row or a result has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Reach {
    One(usize),
    /// The row does not say, so it is of each.
    Each,
    /// The result is a sum or a mean over it.
    Over,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Qualifiers {
    /// By sample, fraction and analyte.
    pub codes: FxHashMap<[Reach; 3], IndexSet<String>>,
    pub meanings: IndexMap<String, IndexSet<String>>,
}
