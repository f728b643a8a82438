//! One layer of a spec, as read.

use super::release::{self, FIRST_RELEASE};
use super::*;

pub(super) const BUILT_IN: &str = "built-in";

/// A module, or one version of a method.
#[derive(Clone, Debug)]
pub(super) struct Layer {
    pub name: String,
    /// Where `methods/` has, or would have, a layer of this name.
    pub path: String,
    pub origin: Origin,
    pub release: u32,
    /// The head comes first.
    pub files: Vec<SpecFile>,
    /// It has a list of its own, if only an empty one.
    pub states_unconfirmed: bool,
}

impl Layer {
    /// A user's file that was written for the first release.
    pub fn is_saved(&self) -> bool {
        self.release == FIRST_RELEASE && !matches!(self.origin, Origin::Released(_))
    }

    /// The first release had a layer of its name.
    pub fn was_bundled(&self) -> bool {
        release::had(&self.path)
    }
}
