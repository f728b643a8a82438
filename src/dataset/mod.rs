//! A test's data: as written, and bound to the names and places of a method.

mod bind;
mod claims;
mod dates;
mod draft;
mod evidence;
mod file;
mod index;
mod places;
mod standards;
mod stated_units;
mod test;
mod values;

pub use bind::{Binder, Strictness, TOP_KEYS};
pub use claims::{Limit, Reported, Waiver};
pub use dates::Dates;
pub use file::{Dataset, DatasetFile, PARTS_JOINT, QUALIFIERS, REJECTED, SAMPLE_MAP, SampleMapEntry};
pub use index::{At, Indices};
pub use standards::limit_of_standard;
pub use stated_units::StatedUnit;
pub use test::{Given, Row, Sample, Test};
