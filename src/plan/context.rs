//! Where a formula stands.

use super::{Index, Scope, TableId};

/// The indices that a formula has where it stands.
#[derive(Clone, Debug)]
pub(super) struct Context {
    /// Its `table` is not used: see `rows`.
    pub scope: Scope,
    /// The tables entered, outermost first.
    pub rows: Vec<TableId>,
    pub cap: CapNames,
    /// Inside an aggregate: the context in which that stands, and the index that it moves.
    pub outer: Option<std::rc::Rc<(Context, Option<Index>)>>,
    /// The indices that `outer` has already moved back.
    pub restored: Vec<Index>,
}

/// Whose `sample` and `blank` a formula can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CapNames {
    None,
    Of(usize),
    Each,
}

impl Context {
    pub fn of(scope: &Scope) -> Context {
        Context {
            scope: scope.clone(),
            rows: scope.table.into_iter().collect(),
            cap: CapNames::None,
            outer: None,
            restored: Vec::new(),
        }
    }
}

/// Stands for the runs' median in a screen's text. The variable itself has a name that no spec can write.
pub(super) const MEDIAN: &str = "median__";
