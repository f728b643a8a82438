//! A test computed and judged. Reports, derivations and exports read this, and compute nothing themselves.

mod checks;
mod counts;
mod fits;
mod ids;
mod items;
mod judge;
mod limits;
mod line;
mod qualifier_codes;
mod qualifiers;
mod result;
mod screens;
mod settings;
mod sources;
mod status;
mod units;

pub use checks::Judged;
pub use fits::Fit;
pub use ids::{DatasetId, MethodId, RegulationId};
pub use items::{FaultItem, LimitItem, MissingItem, ReportedItem};
pub use judge::Outcome;
pub use limits::{LimitResult, ReportedResult};
pub use result::{CheckItem, ResultFile, ResultOptions, ValueItem};
pub use settings::Setting;
pub use sources::SourceItem;
pub use status::{Status, Tally, Verdict};
