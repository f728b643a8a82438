//! Dates and clock times as numbers of seconds, read and written as ISO 8601 has them.

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time, date};

use super::{Dimension, Number, Numeral, Unit, Written};

pub const DAY: Number = Number::integer(86_400);
/// From here a spreadsheet counts its days.
const FIRST_DAY: DateTime = date(1899, 12, 30).at(0, 0, 0, 0);

impl Written {
    pub fn of_date(moment: DateTime) -> Written {
        Written::of_seconds(moment.duration_since(FIRST_DAY), Dimension::DATE)
    }

    pub fn of_clock(time: Time) -> Written {
        Written::of_seconds(time.duration_since(Time::midnight()), Dimension::CLOCK)
    }

    fn of_seconds(seconds: SignedDuration, dimension: Dimension) -> Written {
        let plain = spell(&Number::integer(seconds.as_secs()), dimension).unwrap_or_default().into();
        let numeral = Numeral { value: Number::ratio(seconds.as_secs(), 86_400, 0), last_digit: -5, plain };
        Written { below: false, numeral, unit: Some(Unit::of_moments(dimension)) }
    }

    /// `2021-05-11`, `2021-05-11 14:30` or `14:30`, each time with or without seconds.
    pub fn moment(text: &str) -> Option<Written> {
        let text = Some(text.trim()).filter(|text| text.bytes().all(|byte| b"0123456789-: T".contains(&byte)))?;
        match (text.find('-'), text.find(':')) {
            (Some(4), _) => text.parse().ok().map(Written::of_date),
            (None, Some(1)) => format!("0{text}").parse().ok().map(Written::of_clock),
            (None, Some(2)) => text.parse().ok().map(Written::of_clock),
            _ => None,
        }
    }

    /// As a spec writes a value: a quantity, a date or a clock time.
    pub fn in_spec(text: &str) -> Result<Written, super::QuantityError> {
        Written::parse(text).or_else(|error| Written::moment(text).ok_or(error))
    }
}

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
