//! Files, places in them, and what is said about bad input.

mod code;
mod decode;
mod diagnostic;
mod file;
mod folder;
pub mod limits;
mod output;
mod shared;
mod stack;
mod unmapped;
mod words;

pub use code::Code;
pub use decode::{decode, read_file, read_limited, sha256};
pub use diagnostic::{Diagnostic, Error, ErrorKind, Problem, Problems};
pub use file::{Location, Source, Sources, Span, cell_address};
pub use folder::{files_below, is_hidden};
pub use output::{json, pretty_json};
pub use shared::Shared;
pub use stack::with_deep_stack;
pub use unmapped::{Unmapped, UnmappedFraction, UnmappedName};
pub use words::{fold, listed, nearest, plural, printable, quoted, same_name, suggestion};
