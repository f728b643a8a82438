//! Two readings of one sample, in rows `#1` and `#2` of a table that averages them.

use super::log::Log;
use super::record::Record;
use super::result::Figure;
use super::words::{Control, Role};
use crate::import::sheet::address;
use crate::quantity::Number;

/// `None` unless both or neither were detected.
fn mean(first: &Figure, second: &Figure) -> Option<Figure> {
    let mean = &(&first.base() + &second.base()) * &Number::decimal(5, -1);
    first.with_base(&mean).filter(|_| first.below == second.below && first.is_like(second))
}

/// Puts their mean in place of one place's two readings, and returns those as a duplicate.
pub fn average(records: &mut Vec<Record>, log: &mut Log) -> Option<Record> {
    let [first, second] = &mut records[..] else { return None };
    if (first.description.reading, second.description.reading) != (Some(1), Some(2)) {
        return None;
    }
    let mean = mean(first.figure.as_ref()?, second.figure.as_ref()?)?;
    second.amounts.extend(first.figure.replace(mean).map(|reading| (Role::Unspiked, reading)));
    second.description.phrase.spot.control = Some(Control::Duplicate);
    first.description.qualifiers.append(&mut second.description.qualifiers);
    log.remarks(first.span).add("a result is the mean of the readings `#1` and `#2`, at", address(first.span));
    records.pop()
}
