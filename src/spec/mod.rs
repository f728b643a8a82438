//! Specs as written: finding their files, and applying their layers.

mod catalog;
mod format;
mod layers;
mod origin;
mod release;
mod rules;

pub use catalog::{Catalog, Listing, MethodName};
pub use format::*;
pub use layers::{Rule, Spec};
pub use origin::{BUNDLED, Origin};
pub use rules::SECTIONS;
