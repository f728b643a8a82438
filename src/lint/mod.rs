//! What is wrong with a spec, or is likely to be, although it may load.

mod example_keys;
mod faults;
mod formula_mistakes;
mod misread_text;
mod neighbours;

pub use faults::{lint, overlapping_dates};
