//! Exact numbers, units, and quantities as people write them.

mod detection;
mod dimension;
mod number;
#[cfg(test)]
mod number_properties;
mod numeral;
mod rounding;
mod unit;
mod unit_table;
mod written;

pub use detection::Detection;
pub use dimension::Dimension;
pub use number::Number;
pub use numeral::{DecimalMark, Numeral};
pub use unit::{Unit, UnitSystem};
pub use written::{QuantityError, Written};
