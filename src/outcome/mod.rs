//! A test computed and judged. Reports, derivations and exports read this, and compute nothing themselves.

mod checks;
mod fits;
mod judge;
mod limits;
mod line;
mod result;
mod screens;

pub use checks::Judged;
pub use fits::Fit;
pub use judge::{Outcome, Status, Tally, Verdict};
pub use limits::{LimitResult, ReportedResult};
pub use result::{CheckItem, ResultFile, ValueItem};
