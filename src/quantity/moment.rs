//! Dates and clock times as numbers of seconds, and written as ISO 8601 has them.

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time, date};

use super::{Dimension, Number};

pub const DAY: Number = Number::integer(86_400);
/// From here a spreadsheet counts its days.
pub(super) const FIRST_DAY: DateTime = date(1899, 12, 30).at(0, 0, 0, 0);

/// To the second. A date at midnight is a day alone. `None` beyond the calendar.
pub(super) fn spell(seconds: &Number, dimension: Dimension) -> Option<String> {
    let moment = FIRST_DAY.checked_add(SignedDuration::from_secs(seconds.nearest_whole().to_f64() as i64)).ok()?;
    let clock = moment.strftime(if moment.second() == 0 { "%H:%M" } else { "%H:%M:%S" });
    Some(match dimension {
        Dimension::CLOCK => clock.to_string(),
        _ if moment.time() == Time::midnight() => moment.date().to_string(),
        _ => format!("{} {clock}", moment.date()),
    })
}
