//! Specs as written: finding their files, and applying their layers.

mod catalog;
mod field_sheet;
mod format;
mod layer;
mod layers;
mod origin;
#[cfg(feature = "cli")]
mod own_folder;
mod provenance;
mod regulation;
mod release;
mod rules;
mod saved;
mod stack;
mod standing;

pub use catalog::{Catalog, Listing, MethodName};
pub use format::*;
pub use layers::{Rule, Spec};
pub use origin::Origin;
pub use regulation::{CATEGORY, METHOD_CHECK, Regulation};
pub use release::RELEASE;
#[cfg(feature = "cli")]
pub use release::files_of_release;
pub use rules::SECTIONS;
pub use standing::{Provenance, SpecOrigin};
