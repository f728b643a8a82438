//! Values, facts and errors in words.

mod facts;
mod message;
mod style;

pub use style::{Style, Wording};
