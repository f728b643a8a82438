//! A spec compiled once: names to slots, units to factors, rules in order. A plan that exists has been checked.

mod aggregates;
mod builder;
mod builtins;
mod calls;
mod caps;
mod checks;
mod compile;
mod declare;
mod declare_types;
mod field_sheet;
mod indices;
mod lookup;
mod lower;
mod measurements;
mod model;
mod moments;
mod names;
mod order;
mod places;
mod screens;
mod term;
mod types;
mod unit_checks;
mod value;
mod variable;

pub use builtins::*;
pub use field_sheet::SheetBlock;
pub use model::*;
pub use term::*;
pub use types::{LabelKind, Measure, Temperature, Type};
pub use unit_checks::Misfit;
pub use value::{Amount, Cause, Fault, Label, MAX_ROW_LEVELS, Place, Value};
pub use variable::{Bound, CapPart, Choice, Range, Role, Scope, Variable};
