//! A quantity as a dataset spells it: `<0.004 ug/mL`.

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time};

use super::moment::{FIRST_DAY, spell};
use super::{DecimalMark, Dimension, Number, Numeral, QuantityError, Unit};

#[derive(Clone, Debug)]
pub struct Written {
    /// It was written with `<`.
    pub below: bool,
    pub numeral: Numeral,
    pub unit: Option<Unit>,
}

impl Written {
    pub fn parse(text: &str) -> Result<Written, QuantityError> {
        Written::parse_with(text, DecimalMark::Unknown)
    }

    pub fn parse_with(text: &str, mark: DecimalMark) -> Result<Written, QuantityError> {
        let text = text.trim();
        let limit = text.strip_prefix('<').map(str::trim_start);
        let (numeral, rest) = Numeral::read(limit.unwrap_or(text), mark)?;
        let unit = match rest.trim_start() {
            "" => None,
            unit => Some(Unit::parse(unit)?),
        };
        Ok(Written { below: limit.is_some(), numeral, unit })
    }

    pub fn base(&self) -> Number {
        self.unit.as_ref().map_or_else(|| self.numeral.value.clone(), |unit| unit.to_base(&self.numeral.value))
    }

    pub fn dimension(&self) -> Dimension {
        self.unit.as_ref().map_or(Dimension::NONE, Unit::dimension)
    }

    /// Half a unit of the last digit written, in the unit written.
    pub fn half_step(&self) -> Number {
        Number::decimal(5, self.numeral.last_digit - 1)
    }

    pub fn of_date(moment: DateTime) -> Written {
        Written::of_seconds(moment.duration_since(FIRST_DAY), Dimension::DATE)
    }

    /// Up to 24:00, the midnight that ends a day.
    pub fn of_clock(since_midnight: SignedDuration) -> Written {
        Written::of_seconds(since_midnight, Dimension::CLOCK)
    }

    fn of_seconds(seconds: SignedDuration, dimension: Dimension) -> Written {
        let plain = spell(&Number::integer(seconds.as_secs()), dimension).unwrap_or_default().into();
        let numeral = Numeral { value: Number::ratio(seconds.as_secs(), 86_400, 0), last_digit: -5, plain };
        Written { below: false, numeral, unit: Some(Unit::of_moments(dimension)) }
    }

    /// `2021-05-11`, `2021-05-11 14:30` or `14:30`, each time with or without seconds.
    pub fn moment(text: &str) -> Option<Written> {
        let text = Some(text.trim()).filter(|text| text.bytes().all(|byte| b"0123456789-: T".contains(&byte)))?;
        let clock = |time: Time| Written::of_clock(time.duration_since(Time::midnight()));
        match (text.find('-'), text.find(':')) {
            (Some(4), _) => text.parse().ok().map(Written::of_date),
            (None, Some(1)) => format!("0{text}").parse().ok().map(clock),
            (None, Some(2)) => text.parse().ok().map(clock),
            _ => None,
        }
    }

    /// As a spec writes a value: a quantity, a date or a clock time.
    pub fn in_spec(text: &str) -> Result<Written, super::QuantityError> {
        Written::parse(text).or_else(|error| Written::moment(text).ok_or(error))
    }
}
