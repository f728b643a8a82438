//! Physical dimensions, with half powers.

use std::fmt;

/// Twice the power of each base: mass, length, time, temperature, moles, equivalents, a table row's own amount,
/// and a moment. A moment is never multiplied, so its power only tells a date from a clock time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dimension([i16; 8]);

const BASES: [&str; 7] = ["mass", "length", "time", "temperature", "moles", "equivalents", "the row's amount"];

const NAMES: [(Dimension, &str); 10] = [
    (Dimension::MASS, "mass"),
    (Dimension::VOLUME, "volume"),
    (Dimension::TIME, "time"),
    (Dimension::LENGTH, "length"),
    (Dimension::AREA, "area"),
    (Dimension::PRESSURE, "pressure"),
    (Dimension::ENERGY, "heat"),
    (Dimension::TEMPERATURE, "temperature"),
    (Dimension::MOLES, "moles"),
    (Dimension::EQUIVALENTS, "equivalents"),
];

impl Dimension {
    pub const NONE: Dimension = Dimension([0; 8]);
    pub const MASS: Dimension = Dimension([2, 0, 0, 0, 0, 0, 0, 0]);
    pub const LENGTH: Dimension = Dimension([0, 2, 0, 0, 0, 0, 0, 0]);
    pub const AREA: Dimension = Dimension([0, 4, 0, 0, 0, 0, 0, 0]);
    pub const VOLUME: Dimension = Dimension([0, 6, 0, 0, 0, 0, 0, 0]);
    pub const TIME: Dimension = Dimension([0, 0, 2, 0, 0, 0, 0, 0]);
    pub const FLOW: Dimension = Dimension([0, 6, -2, 0, 0, 0, 0, 0]);
    pub const SPEED: Dimension = Dimension([0, 2, -2, 0, 0, 0, 0, 0]);
    pub const PRESSURE: Dimension = Dimension([2, -2, -4, 0, 0, 0, 0, 0]);
    pub const ENERGY: Dimension = Dimension([2, 4, -4, 0, 0, 0, 0, 0]);
    pub const POWER: Dimension = Dimension([2, 4, -6, 0, 0, 0, 0, 0]);
    pub const MASS_FLOW: Dimension = Dimension([2, 0, -2, 0, 0, 0, 0, 0]);
    pub const TEMPERATURE: Dimension = Dimension([0, 0, 0, 2, 0, 0, 0, 0]);
    pub const MOLES: Dimension = Dimension([0, 0, 0, 0, 2, 0, 0, 0]);
    pub const EQUIVALENTS: Dimension = Dimension([0, 0, 0, 0, 0, 2, 0, 0]);
    pub const NORMALITY: Dimension = Dimension([0, -6, 0, 0, 0, 2, 0, 0]);
    /// Stands for whichever dimension a table's row chose.
    pub const ROW_AMOUNT: Dimension = Dimension([0, 0, 0, 0, 0, 0, 2, 0]);

    /// In seconds from the day on which a spreadsheet's count starts.
    pub const DATE: Dimension = Dimension([0, 0, 0, 0, 0, 0, 0, 2]);
    /// In seconds from midnight.
    pub const CLOCK: Dimension = Dimension([0, 0, 0, 0, 0, 0, 0, 4]);

    /// A date or a clock time.
    pub fn is_moment(self) -> bool {
        self.0[7] != 0
    }

    pub fn times(self, other: Dimension) -> Dimension {
        Dimension(std::array::from_fn(|base| self.0[base].saturating_add(other.0[base])))
    }

    pub fn per(self, other: Dimension) -> Dimension {
        Dimension(std::array::from_fn(|base| self.0[base].saturating_sub(other.0[base])))
    }

    /// Raised to `halves / 2`; `None` if that leaves a quarter power.
    pub fn power(self, halves: i32) -> Option<Dimension> {
        let mut raised = [0; 8];
        for (result, doubled) in raised.iter_mut().zip(self.0) {
            let quadrupled = i32::from(doubled).checked_mul(halves)?;
            *result = i16::try_from(quadrupled / 2).ok().filter(|_| quadrupled % 2 == 0)?;
        }
        Some(Dimension(raised))
    }

    /// The coherent unit, for a value that no spec has a unit for: `kg*m^-3`.
    pub fn base_units(self) -> String {
        self.factors(["kg", "m", "s", "K", "mol", "eq", "amount"]).join("*")
    }

    fn factors(self, bases: [&str; 7]) -> Vec<String> {
        (bases.iter().zip(self.0).filter(|(_, doubled)| *doubled != 0))
            .map(
                |(base, doubled)| {
                    if doubled == 2 { base.to_string() } else { format!("{base}^{}", f32::from(doubled) / 2.0) }
                },
            )
            .collect()
    }

    pub fn has_row_amount(self) -> bool {
        self.0[6] != 0
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Dimension::NONE => return out.write_str("a plain number"),
            Dimension::DATE => return out.write_str("a date"),
            Dimension::CLOCK => return out.write_str("a clock time"),
            _ => {}
        }
        for (named, name) in NAMES {
            for (halves, before, after) in [(2, "", ""), (1, "the root of ", ""), (-2, "1 / ", ""), (4, "", " squared")]
            {
                if named.power(halves) == Some(*self) && (halves == 2 || NAMES.iter().all(|(other, _)| other != self)) {
                    return write!(out, "{before}{name}{after}");
                }
            }
        }
        for (top, over) in NAMES {
            if let Some((_, under)) =
                NAMES.iter().find(|(bottom, _)| top.per(*bottom) == *self && *self != Dimension::SPEED)
            {
                return write!(out, "{over} per {under}");
            }
        }
        if *self == Dimension::SPEED {
            return out.write_str("length per time");
        }
        out.write_str(&self.factors(BASES).join(" × "))
    }
}
