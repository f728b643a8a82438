//! The functions and aggregates of the language. Every pass learns what it needs of one from its row in `table.rs`.

mod definition;
mod statistics;
mod table;

pub use definition::*;
pub use table::{BUILTINS, COUNT, MAX, MEAN, MIN, SUM, TOTAL, builtin};
