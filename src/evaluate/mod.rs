//! The value of every formula of a test, and what each rests on. It puts nothing into words.

mod aggregate;
mod compute;
mod corrections;
mod evaluator;
mod foresight;
mod gaps;
mod sieve;
mod trace;

pub use aggregate::{of_no_items, of_no_match};
pub use compute::compute;
pub use corrections::{Correction, Governing};
pub use evaluator::{Evaluator, holds};
pub use gaps::{Gap, Gaps};
