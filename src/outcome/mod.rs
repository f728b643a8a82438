//! A test computed and judged. Reports, derivations and exports read this, and compute nothing themselves.

mod checks;
mod counts;
mod fits;
mod ids;
mod items;
mod judge;
mod limits;
mod line;
mod qualifiers;
mod result;
mod screens;
mod settings;
mod sources;
mod units;

pub use checks::Judged;
pub use counts::Tally;
pub use fits::Fit;
pub use ids::{DatasetId, MethodId, RegulationId};
pub use items::{FaultItem, LimitItem, MissingItem, ReportedItem};
pub use judge::{Outcome, Status, Verdict};
pub use limits::{LimitResult, ReportedResult};
pub use result::{CheckItem, ResultFile, ResultOptions, ValueItem};
pub use settings::Setting;
pub use sources::SourceItem;
