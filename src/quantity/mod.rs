//! Exact numbers, units, and quantities as people write them.

mod basis;
mod detection;
mod dimension;
mod error;
mod interval;
mod moment;
mod number;
#[cfg(test)]
mod number_properties;
mod numeral;
mod rounding;
mod unit;
mod unit_spelling;
mod unit_table;
mod written;

use basis::Basis;
pub use basis::Gas;
pub use detection::{Detection, DetectionFlag};
pub use dimension::Dimension;
pub use error::QuantityError;
pub use interval::{Cut, Interval};
pub use moment::{DAY, is_same_moment, precision_of};
pub use number::Number;
pub use numeral::{DecimalMark, Numeral};
pub use unit::{Unit, UnitSystem};
pub use unit_spelling::typed_spelling;
pub use written::Written;
