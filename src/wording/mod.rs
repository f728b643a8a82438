//! Values, facts and errors in words.

mod facts;
mod message;
mod phrase;
mod style;
mod units;
mod weight;

pub use phrase::{capitalised, mid_sentence, spaced};
pub use style::{Style, Wording};
