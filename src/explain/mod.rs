//! A value or check, derived down to the input cells.

mod query;
mod step;
mod substitute;
mod text;
mod tree;

pub use query::Query;
pub use step::{Basis, Deriver, Step};
pub use tree::Explanation;

/// Enough that an auditor's calculator comes to the same result.
const FIGURES: u32 = 6;
