//! Dates and clock times: held as numbers of seconds, and written as in ISO 8601.

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time, date};

use super::{Dimension, Number};

pub const DAY: Number = Number::integer(86_400);
/// From here a spreadsheet counts its days.
pub(super) const FIRST_DAY: DateTime = date(1899, 12, 30).at(0, 0, 0, 0);

/// The seconds in the last part with which it is spelt: a day, a minute or a second.
pub fn precision_of(seconds: &Number, dimension: Dimension) -> Number {
    let mut steps = (dimension == Dimension::DATE).then_some(DAY).into_iter().chain([Number::integer(60)]);
    steps.find(|step| cut_off(seconds, step) == *seconds).unwrap_or(Number::ONE)
}

/// Whether `exact`, cut off at the precision of `written`, is that.
pub fn is_same_moment(written: &Number, exact: &Number, dimension: Dimension) -> bool {
    let shown = cut_off(&exact.nearest_whole(), &precision_of(written, dimension));
    shown == *written || dimension == Dimension::CLOCK && (&shown - written).abs() == DAY
}

fn cut_off(seconds: &Number, step: &Number) -> Number {
    &seconds.over(step).unwrap_or(Number::ZERO).floor() * step
}

/// To the second. A date at midnight is a day alone. `None` beyond the calendar.
pub(super) fn spell(seconds: &Number, dimension: Dimension) -> Option<String> {
    let moment = FIRST_DAY.checked_add(SignedDuration::from_secs(seconds.nearest_whole().to_f64() as i64)).ok()?;
    let clock = moment.strftime(if moment.second() == 0 { "%H:%M" } else { "%H:%M:%S" });
    Some(match dimension {
        Dimension::CLOCK if *seconds == DAY => "24:00".to_string(),
        Dimension::CLOCK => clock.to_string(),
        _ if moment.time() == Time::midnight() => moment.date().to_string(),
        _ => format!("{} {clock}", moment.date()),
    })
}
