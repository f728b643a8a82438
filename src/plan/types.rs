//! The types of formulas, and which of them go together.

use std::fmt;

use super::VariableId;
use crate::expr::Operator;
use crate::quantity::{Dimension, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Number(Measure),
    List(Measure),
    Truth,
    Label(LabelKind),
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelKind {
    Analyte,
    Fraction,
    Run,
    /// One of this variable's choices.
    Choice(VariableId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measure {
    pub dimension: Dimension,
    pub temperature: Temperature,
}

/// What a temperature stands for. Every other dimension is `Either`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Temperature {
    Reading,
    /// A reading written in the formula in `degC` or `degF`, where it is easily meant as a difference.
    WrittenReading,
    Difference,
    Either,
}

/// Why two measures do not go together, and what to do about it.
pub(super) struct Clash(pub String, pub String);

pub(super) const OF_MOMENTS: &str =
    "a date (2021-05-11) or a clock time (14:30) is compared with another, taken from another, or moved by a duration";
const USE_ABSOLUTE: &str = "`degC` and `degF` name a reading; write a difference in `K` or `degR`";

impl Measure {
    pub const PLAIN: Measure = Measure::of(Dimension::NONE);

    pub const fn of(dimension: Dimension) -> Measure {
        Measure { dimension, temperature: Temperature::Either }
    }

    pub(super) fn of_literal(unit: &Unit) -> Measure {
        let temperature = if unit.offset().is_some() { Temperature::WrittenReading } else { Temperature::Either };
        Measure { dimension: unit.dimension(), temperature }
    }

    pub(super) fn is_reading(self) -> bool {
        matches!(self.temperature, Temperature::Reading | Temperature::WrittenReading)
    }

    /// That of the distance between two such values.
    pub(super) fn spread(self) -> Measure {
        match self.dimension {
            Dimension::TEMPERATURE => Measure { temperature: Temperature::Difference, ..self },
            Dimension::DATE | Dimension::CLOCK => Measure::of(Dimension::TIME),
            _ => self,
        }
    }

    fn same_dimension(self, other: Measure) -> Result<(), Clash> {
        if self.dimension == other.dimension {
            return Ok(());
        }
        let help = match (self.dimension, other.dimension) {
            (one, other) if one.is_moment() || other.is_moment() => OF_MOMENTS.to_string(),
            (Dimension::NONE, _) | (_, Dimension::NONE) => {
                "one side lacks a unit, or a factor; zero needs its unit too".to_string()
            }
            (wanted, found) => format!("they differ by a factor of {}", wanted.per(found)),
        };
        Err(Clash(format!("{} and {}", self.dimension, other.dimension), help))
    }

    /// That of values that are compared, or stand in for each other.
    pub(super) fn alike(self, other: Measure) -> Result<Measure, Clash> {
        self.same_dimension(other)?;
        match (self.temperature, other.temperature) {
            (Temperature::Either, _) => Ok(other),
            (_, Temperature::Either) => Ok(self),
            (one, other) if one == other => Ok(self),
            _ if self.is_reading() && other.is_reading() => Ok(Measure { temperature: Temperature::Reading, ..self }),
            _ => Err(Clash("a temperature reading and a temperature difference".into(), USE_ABSOLUTE.into())),
        }
    }

    pub(super) fn arithmetic(self, operator: Operator, other: Measure) -> Result<Measure, Clash> {
        use Temperature::{Difference, Either, Reading, WrittenReading};
        let written = self.temperature == WrittenReading || other.temperature == WrittenReading;
        let with = |temperature| Ok(Measure { temperature, ..self });
        match (self.dimension, operator, other.dimension) {
            (one, _, other) if !one.is_moment() && !other.is_moment() => {}
            (one, Operator::Subtract, other) if one == other => return Ok(self.spread()),
            (_, Operator::Add | Operator::Subtract, Dimension::TIME)
            | (Dimension::DATE, Operator::Add, Dimension::CLOCK) => return Ok(self),
            (Dimension::TIME, Operator::Add, _) | (Dimension::CLOCK, Operator::Add, Dimension::DATE) => {
                return Ok(other);
            }
            (one, _, other) => return Err(Clash(format!("{one} and {other}"), OF_MOMENTS.into())),
        }
        if matches!(operator, Operator::Multiply | Operator::Divide) {
            let dimension = match operator {
                Operator::Multiply => self.dimension.times(other.dimension),
                _ => self.dimension.per(other.dimension),
            };
            return match (self.dimension, other.dimension) {
                _ if written => Err(Clash("a reading in `degC` or `degF`".into(), "write it in `K` or `degR`".into())),
                (_, Dimension::NONE) => Ok(self),
                (Dimension::NONE, _) if operator == Operator::Multiply => Ok(other),
                _ => Ok(Measure::of(dimension)),
            };
        }
        self.same_dimension(other)?;
        match (operator, self.is_reading(), other.is_reading()) {
            (Operator::Add, true, true) if written => {
                Err(Clash("two temperature readings".into(), USE_ABSOLUTE.into()))
            }
            (Operator::Subtract, false, true) if self.temperature == Difference => {
                Err(Clash("a temperature difference and a reading".into(), USE_ABSOLUTE.into()))
            }
            (Operator::Subtract, _, true) => with(Difference),
            (Operator::Subtract, true, _) if other.temperature == Either => with(Either),
            (_, true, _) | (_, _, true) => with(Reading),
            _ => with(if self.temperature == other.temperature { self.temperature } else { Either }),
        }
    }
}

impl Type {
    pub const PLAIN: Type = Type::Number(Measure::PLAIN);

    /// Of a number, or of a list's items.
    pub fn measure(self) -> Option<Measure> {
        match self {
            Type::Number(measure) | Type::List(measure) => Some(measure),
            _ => None,
        }
    }

    /// A date or a clock time.
    pub fn is_moment(self) -> bool {
        self.measure().is_some_and(|measure| measure.dimension.is_moment())
    }

    /// One number, which is no date or clock time.
    pub fn is_quantity(self) -> bool {
        matches!(self, Type::Number(_)) && !self.is_moment()
    }

    pub fn is_temperature_difference(self) -> bool {
        self.measure().is_some_and(|measure| measure.temperature == Temperature::Difference)
    }

    pub fn is_temperature_reading(self) -> bool {
        self.measure().is_some_and(|measure| measure.temperature == Temperature::Reading)
    }

    pub fn has_row_amount(self) -> bool {
        self.measure().is_some_and(|measure| measure.dimension.has_row_amount())
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Type::Number(measure) if measure.dimension.is_moment() => return measure.dimension.fmt(out),
            Type::Number(_) => "a number",
            Type::List(_) => "a list",
            Type::Truth => "yes or no",
            Type::Label(LabelKind::Analyte) => "an analyte",
            Type::Label(LabelKind::Fraction) => "a fraction",
            Type::Label(LabelKind::Run) => "a run",
            Type::Label(LabelKind::Choice(_)) => "a choice",
            Type::Text => "text",
        })
    }
}
