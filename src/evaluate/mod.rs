//! The value of every formula of a test, and what each rests on. It puts nothing into words.

mod aggregate;
mod answer;
mod compute;
mod conditions;
mod corrections;
mod evaluator;
mod foresight;
mod gaps;
mod items;
mod passed_over;
mod sieve;
mod trace;

pub use aggregate::{of_no_items, of_no_match};
pub use answer::Answer;
pub use compute::compute;
pub use conditions::holds;
pub use corrections::{Correction, Governing};
pub use evaluator::Evaluator;
pub use gaps::{Gap, Gaps};
