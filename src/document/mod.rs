//! YAML, JSON and sheets as one tree that knows its places.

mod date;
mod event;
mod json;
mod node;
mod record;
mod yaml;
mod yaml_faults;

pub use date::{DayOrder, parse_date, parse_date_among, parse_time, says_more_than_a_day, split_time};
pub use json::parse_json;
pub use node::{Content, Entry, Node, Word, YES_OR_NO};
pub use record::{FromNode, Named, OneOrMany, Reader, key_of, read_fields, read_keyword, require_format};
pub(crate) use record::{keywords, record};
pub use yaml::{parse_yaml, parse_yaml_source};
