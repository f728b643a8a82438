//! Tools for those who write and review specs.

mod example;
mod example_keys;
mod examples;
mod formula_mistakes;
mod lint;
mod misread_text;

pub use example::{Target, build as build_example};
pub use examples::{ExampleResult, run_examples};
pub use lint::{lint, overlapping_dates};
