//! A rules engine for stack-emission test methods: it computes a test, judges it and shows its work.
//!
//! [`Methods`] holds the specs, a [`Dataset`] one test's data, and an [`Outcome`] what came of the two.
//!
//! ```
//! use stackrules::{Dataset, Methods, Verdict};
//!
//! let test = "
//! format: 1
//! method: M29@1996
//! runs:
//!   - {id: 1, standard_volume: 2 dscm, total_mass: {Pb: 50 ug}}
//! ";
//! let outcome = Methods::bundled()?.check(&Dataset::from_bytes("unit-2.yaml", test.as_bytes())?)?;
//! let lead = outcome.values().into_iter().find(|value| value.name == "concentration");
//! assert_eq!(lead.map(|value| (value.value, value.unit)), Some((0.025, "mg/dscm")));
//! assert_eq!(outcome.verdict(), Verdict::Incomplete);
//! # Ok::<(), stackrules::Error>(())
//! ```
#![forbid(unsafe_code)]
#![warn(missing_docs)]
// Much of the engine is reached only through the command line and the server.
#![cfg_attr(not(all(feature = "cli", feature = "server")), allow(dead_code, unused_imports))]

mod source;

mod quantity;

mod document;

mod expr;

mod spec;

mod plan;

mod dataset;

mod import;

mod evaluate;

mod wording;

mod outcome;

mod methods;

mod terminal;

mod explain;

mod report;

mod export;

mod reference;

mod diff;

mod examples;

mod lint;

mod schema;

mod library;

#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;

#[cfg(feature = "server")]
mod server;

#[cfg(feature = "cli")]
mod cli;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{embedded, main as run_command_line};
pub use dataset::{At, Dataset};
pub use diff::Diff;
pub use explain::{Explanation, Query};
pub use methods::{Method, Methods};
pub use outcome::{
    CheckItem, DatasetId, FaultItem, LimitItem, MethodId, MissingItem, Outcome, RegulationId, ReportedItem,
    ResultOptions, SourceItem, Status, Tally, ValueItem, Verdict,
};
pub use quantity::{DetectionFlag, UnitSystem};
pub use report::ReportKind;
pub use source::{Diagnostic, Error, ErrorKind};
pub use spec::{Basis, Severity, SpecOrigin};
