//! The worked examples that a spec's rules hold.

mod build;
mod run;

pub use build::{Target, build as build_example};
pub use run::{ExampleResult, run_examples};
