//! Values, facts and errors in words.

mod facts;
mod message;
mod phrase;
mod style;

pub use phrase::{capitalised, mid_sentence, spaced};
pub use style::{Style, Wording};
