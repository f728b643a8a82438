//! A test's data: as written, and bound to the names and places of a method.

mod bind;
mod binder;
mod dates;
mod draft;
mod evidence;
mod file;
mod finish;
mod index;
mod layout;
mod limits;
mod misplaced;
mod places;
mod record_lists;
mod records;
mod reported;
mod standards;
mod stated_units;
mod test;
mod values;
mod waivers;

pub use bind::TOP_KEYS;
pub use binder::{Binder, Strictness};
pub use dates::Dates;
pub use file::{Dataset, DatasetFile, PARTS_JOINT, QUALIFIERS, REJECTED, SAMPLE_MAP, SampleMapEntry};
pub use index::At;
pub use records::{Indices, Limit, Reported, StatedUnit, Waiver};
pub use standards::limit_of_standard;
pub use test::{Given, Row, Sample, Test};
