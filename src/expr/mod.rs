//! Formulas as written: their tree, and how it is parsed and printed.

mod advice;
mod parse;
mod print;
mod spans;
mod tokens;
mod tree;

pub use advice::ON_TOLERANCE;
pub use parse::{parse, split_numbers};
#[cfg(feature = "internals")]
pub use print::print;
pub use print::{Notation, print_with};
pub use tree::{Call, Comparison, Expr, Operator, Shape};
