//! A test computed and judged. Reports, derivations and exports read this, and compute nothing themselves.

mod fits;
mod judge;
mod limits;
mod line;
mod result;

pub use fits::Fit;
pub use judge::{Judged, Outcome, Status, Tally, Verdict};
pub use limits::{LimitResult, ReportedResult};
pub use result::{CheckItem, ResultFile, ValueItem};
