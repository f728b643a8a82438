//! A quantity as a dataset spells it: `<0.004 ug/mL`.

use super::numeral::{MAX_DIGITS, MAX_EXPONENT};
use super::unit_spelling::mistyped;
use super::{DecimalMark, Dimension, Number, Numeral, Unit};
use crate::source::{Code, Problem, Span, quoted};

#[derive(Clone, Debug)]
pub struct Written {
    /// It was written with `<`.
    pub below: bool,
    pub numeral: Numeral,
    pub unit: Option<Unit>,
}

#[derive(Clone, Debug)]
pub enum QuantityError {
    NotANumber,
    AmbiguousComma(String),
    TooManyDigits,
    ExponentTooLarge,
    UnknownUnit { unit: String, word: String },
    AmbiguousUnit(String, [&'static str; 2]),
    OffsetInCompound(String),
    BadCorrection(String),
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
}

impl QuantityError {
    /// `subject` names what was being read, and `text` is what was found.
    pub fn problem(&self, subject: &str, text: &str, span: Span) -> Problem {
        let (code, cause, help) = match self {
            Self::NotANumber => {
                let advice = "write a number, then its unit; a non-detect is its limit after `<`; leave out what was not measured";
                (Code::BadNumber, format!("{} is not a number", quoted(text)), Some(advice.to_string()))
            }
            Self::AmbiguousComma(digits) => (
                Code::AmbiguousNumber,
                format!("the comma in {} could mark thousands or decimals", quoted(digits)),
                Some(format!("write {} or {}", digits.replace(',', ""), digits.replace(',', "."))),
            ),
            Self::TooManyDigits => (Code::LimitExceeded, format!("the number has more than {MAX_DIGITS} digits"), None),
            Self::ExponentTooLarge => {
                (Code::LimitExceeded, format!("the exponent of {} is beyond ±{MAX_EXPONENT}", quoted(text)), None)
            }
            Self::UnknownUnit { unit, word } => {
                let within = if unit == word { String::new() } else { format!(" in {}", quoted(unit)) };
                let is_times = |rest: &str| rest.trim_start().starts_with(|next: char| next.is_ascii_digit());
                let help = match mistyped(word) {
                    Some(name) => format!("did you mean `{name}`?"),
                    None if word.eq_ignore_ascii_case("nm3") => {
                        "normal conditions differ from place to place: convert it to the method's own, as `dscm`".into()
                    }
                    None if unit.strip_prefix(['x', 'X', '×', '*']).is_some_and(is_times) => {
                        "write a power of ten as in `1.2e-3`; in a formula, multiply with `*`".into()
                    }
                    None => "use one of the units that the manual lists under Quantities, in formulas.md".into(),
                };
                (Code::UnknownUnit, format!("unknown unit {}{within}", quoted(word)), Some(help))
            }
            Self::BadCorrection(unit) => (
                Code::UnknownUnit,
                format!("the correction in the unit {} cannot be read", quoted(unit)),
                Some("only a concentration takes one, and only to oxygen under 21 %: `ug/dscm @ 7% O2`".to_string()),
            ),
            Self::AmbiguousUnit(word, [one, other]) => (
                Code::UnknownUnit,
                format!("the unit {} could be `{one}` or `{other}`", quoted(word)),
                Some(format!("write `{one}` or `{other}`")),
            ),
            Self::OffsetInCompound(unit) => (
                Code::UnknownUnit,
                format!("the unit {} multiplies or divides by a temperature reading", quoted(unit)),
                Some("use `K` or `degR` inside a compound unit".to_string()),
            ),
        };
        Problem::new(code, format!("{subject}: {cause}"), span).help_if(help)
    }
}
