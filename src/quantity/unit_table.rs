//! The units of the field, in kilograms, metres, seconds and kelvins.

use super::{Basis, Dimension as D, Gas, Number};

pub struct Named {
    /// The usual spelling, then the others.
    pub spellings: &'static [&'static str],
    pub dimension: D,
    pub factor: Number,
    /// Added to a reading before the factor applies.
    pub offset: Option<Number>,
    pub basis: Basis,
}

impl Named {
    const fn of_gas(mut self, gas: Gas) -> Named {
        self.basis.gas = Some(gas);
        self
    }

    const fn heat(mut self) -> Named {
        self.basis.is_electricity = Some(false);
        self
    }

    const fn electric(mut self) -> Named {
        self.basis.is_electricity = Some(true);
        self
    }
}

const fn unit(spellings: &'static [&'static str], dimension: D, top: i64, bottom: i64, exponent: i32) -> Named {
    Named { spellings, dimension, factor: Number::ratio(top, bottom, exponent), offset: None, basis: Basis::NONE }
}

const fn scale(spellings: &'static [&'static str], top: i64, bottom: i64, hundredths: i64) -> Named {
    let factor = Number::ratio(top, bottom, 0);
    let offset = Some(Number::ratio(hundredths, 1, -2));
    Named { spellings, dimension: D::TEMPERATURE, factor, offset, basis: Basis::NONE }
}

const POUND: i64 = 45_359_237;
const CUBIC_FOOT: i64 = 28_316_846_592;
/// The international-table Btu.
const BTU: i64 = 105_505_585_262;

// 760 mmHg = 101325 Pa, so 1 mmHg = 20265/152 Pa; 1 inHg = 25.4 mmHg = 13.6 inH2O.
pub static UNITS: &[Named] = &[
    unit(&["pg"], D::MASS, 1, 1, -15),
    unit(&["ng", "nanogram", "nanograms"], D::MASS, 1, 1, -12),
    unit(&["ug", "mcg", "microgram", "micrograms"], D::MASS, 1, 1, -9),
    unit(&["mg", "milligram", "milligrams"], D::MASS, 1, 1, -6),
    unit(&["g", "gm", "gram", "grams"], D::MASS, 1, 1, -3),
    unit(&["kg"], D::MASS, 1, 1, 0),
    unit(&["Mg", "tonne", "tonnes"], D::MASS, 1, 1, 3),
    unit(&["gr", "grain", "grains"], D::MASS, POUND / 7, 1, -11),
    unit(&["lb", "lbs", "pound", "pounds"], D::MASS, POUND, 1, -8),
    unit(&["ton", "tons"], D::MASS, POUND * 2, 1, -5),
    unit(&["uL"], D::VOLUME, 1, 1, -9),
    unit(&["mL", "cc", "milliliter", "milliliters"], D::VOLUME, 1, 1, -6),
    unit(&["L", "liter", "liters", "litre", "litres"], D::VOLUME, 1, 1, -3),
    unit(&["cf", "cuft"], D::VOLUME, CUBIC_FOOT, 1, -12),
    // The methods write these two of wet and of dry gas alike.
    unit(&["scm"], D::VOLUME, 1, 1, 0),
    unit(&["scf"], D::VOLUME, CUBIC_FOOT, 1, -12),
    unit(&["dscm", "sdcm"], D::VOLUME, 1, 1, 0).of_gas(Gas::DryStandard),
    unit(&["dscf", "sdcf"], D::VOLUME, CUBIC_FOOT, 1, -12).of_gas(Gas::DryStandard),
    unit(&["wscm"], D::VOLUME, 1, 1, 0).of_gas(Gas::WetStandard),
    unit(&["wscf"], D::VOLUME, CUBIC_FOOT, 1, -12).of_gas(Gas::WetStandard),
    // `dcm` and `dcf` are dry, but at the meter's own temperature and pressure.
    unit(&["acm", "wacm", "dcm"], D::VOLUME, 1, 1, 0).of_gas(Gas::Actual),
    unit(&["acf", "wacf", "dcf"], D::VOLUME, CUBIC_FOOT, 1, -12).of_gas(Gas::Actual),
    unit(&["mm"], D::LENGTH, 1, 1, -3),
    unit(&["cm"], D::LENGTH, 1, 1, -2),
    unit(&["m", "meter", "meters", "metre", "metres"], D::LENGTH, 1, 1, 0),
    unit(&["in", "inch", "inches"], D::LENGTH, 254, 1, -4),
    unit(&["ft", "foot", "feet"], D::LENGTH, 3048, 1, -4),
    unit(&["sqin"], D::AREA, 64_516, 1, -8),
    unit(&["sqft"], D::AREA, 9_290_304, 1, -8),
    unit(&["s", "sec", "secs", "second", "seconds"], D::TIME, 1, 1, 0),
    unit(&["min", "mins", "minute", "minutes"], D::TIME, 6, 1, 1),
    unit(&["h", "hr", "hrs", "hour", "hours"], D::TIME, 36, 1, 2),
    unit(&["day", "d", "days"], D::TIME, 864, 1, 2),
    unit(&["yr", "yrs", "year", "years"], D::TIME, 8760 * 36, 1, 2),
    unit(&["cfm"], D::FLOW, CUBIC_FOOT / 6, 1, -13),
    unit(&["cfh"], D::FLOW, CUBIC_FOOT / 36, 1, -14),
    unit(&["dscfm", "sdcfm"], D::FLOW, CUBIC_FOOT / 6, 1, -13).of_gas(Gas::DryStandard),
    unit(&["dscfh", "sdcfh"], D::FLOW, CUBIC_FOOT / 36, 1, -14).of_gas(Gas::DryStandard),
    unit(&["dscfs"], D::FLOW, CUBIC_FOOT, 1, -12).of_gas(Gas::DryStandard),
    unit(&["dscmm"], D::FLOW, 1, 60, 0).of_gas(Gas::DryStandard),
    unit(&["dscmh"], D::FLOW, 1, 3600, 0).of_gas(Gas::DryStandard),
    unit(&["dscms"], D::FLOW, 1, 1, 0).of_gas(Gas::DryStandard),
    // Reports print `acfm`, `scfm` and `dscfm` side by side, and the second is the wet flow.
    unit(&["wscfm", "scfm"], D::FLOW, CUBIC_FOOT / 6, 1, -13).of_gas(Gas::WetStandard),
    unit(&["wscfh", "scfh"], D::FLOW, CUBIC_FOOT / 36, 1, -14).of_gas(Gas::WetStandard),
    unit(&["wscfs", "scfs"], D::FLOW, CUBIC_FOOT, 1, -12).of_gas(Gas::WetStandard),
    unit(&["wscmm", "scmm"], D::FLOW, 1, 60, 0).of_gas(Gas::WetStandard),
    unit(&["wscmh", "scmh"], D::FLOW, 1, 3600, 0).of_gas(Gas::WetStandard),
    unit(&["wscms", "scms"], D::FLOW, 1, 1, 0).of_gas(Gas::WetStandard),
    unit(&["acfm", "wacfm"], D::FLOW, CUBIC_FOOT / 6, 1, -13).of_gas(Gas::Actual),
    unit(&["acfh", "wacfh"], D::FLOW, CUBIC_FOOT / 36, 1, -14).of_gas(Gas::Actual),
    unit(&["acfs"], D::FLOW, CUBIC_FOOT, 1, -12).of_gas(Gas::Actual),
    unit(&["acmm"], D::FLOW, 1, 60, 0).of_gas(Gas::Actual),
    unit(&["acmh"], D::FLOW, 1, 3600, 0).of_gas(Gas::Actual),
    unit(&["acms"], D::FLOW, 1, 1, 0).of_gas(Gas::Actual),
    unit(&["Lpm"], D::FLOW, 1, 6, -4),
    unit(&["fps"], D::SPEED, 3048, 1, -4),
    unit(&["fpm"], D::SPEED, 508, 1, -5),
    unit(&["tpy"], D::MASS_FLOW, POUND * 2, 8760 * 36, -7),
    unit(&["mmHg", "torr"], D::PRESSURE, 20_265, 152, 0),
    unit(&["inHg", "inchHg", "inchesHg", "\"Hg"], D::PRESSURE, 20_265 * 127, 76, -1),
    unit(&["mmH2O", "mmWC", "mmwater"], D::PRESSURE, 20_265, 152 * 136, 1),
    unit(&["cmH2O"], D::PRESSURE, 20_265, 152 * 136, 2),
    unit(&["inH2O", "inchH2O", "inchesH2O", "inWC", "inwater", "\"H2O"], D::PRESSURE, 20_265 * 127, 76 * 136, 0),
    unit(&["Pa"], D::PRESSURE, 1, 1, 0),
    unit(&["hPa", "mbar"], D::PRESSURE, 1, 1, 2),
    unit(&["kPa"], D::PRESSURE, 1, 1, 3),
    scale(&["degC", "°C", "℃", "C", "Celsius"], 1, 1, 27_315),
    scale(&["degF", "°F", "℉", "F", "Fahrenheit"], 5, 9, 45_967),
    unit(&["K", "degK", "°K", "kelvin"], D::TEMPERATURE, 1, 1, 0),
    unit(&["degR", "°R", "R", "Rankine"], D::TEMPERATURE, 5, 9, 0),
    // Standards state both heat input and electric output in joules.
    unit(&["J"], D::ENERGY, 1, 1, 0),
    unit(&["kJ"], D::ENERGY, 1, 1, 3),
    unit(&["MJ"], D::ENERGY, 1, 1, 6),
    unit(&["GJ"], D::ENERGY, 1, 1, 9),
    unit(&["Btu"], D::ENERGY, BTU, 1, -8).heat(),
    unit(&["MMBtu"], D::ENERGY, BTU, 1, -2).heat(),
    unit(&["TBtu"], D::ENERGY, BTU, 1, 4).heat(),
    unit(&["kWh", "kWhr", "kW-h", "kW-hr"], D::ENERGY, 36, 1, 5).electric(),
    unit(&["MWh", "MWhr", "MW-h", "MW-hr"], D::ENERGY, 36, 1, 8).electric(),
    unit(&["GWh", "GWhr", "GW-h", "GW-hr"], D::ENERGY, 36, 1, 11).electric(),
    unit(&["kW"], D::POWER, 1, 1, 3).electric(),
    unit(&["MW"], D::POWER, 1, 1, 6).electric(),
    unit(&["GW"], D::POWER, 1, 1, 9).electric(),
    unit(&["mol", "mole", "moles", "gmol", "gmole", "g-mol", "g-mole"], D::MOLES, 1, 1, 0),
    unit(&["kmol", "kmole", "kgmol", "kgmole", "kg-mol", "kg-mole"], D::MOLES, 1, 1, 3),
    unit(&["lbmol", "lbmole", "lbmoles", "lb-mol", "lb-mole", "lb-moles"], D::MOLES, POUND, 1, -5),
    unit(&["mmol"], D::MOLES, 1, 1, -3),
    unit(&["N"], D::NORMALITY, 1, 1, 3),
    unit(&["eq"], D::EQUIVALENTS, 1, 1, 0),
    unit(&["meq"], D::EQUIVALENTS, 1, 1, -3),
    unit(&["%", "percent", "pct"], D::NONE, 1, 1, -2),
    unit(&["ppm", "ppmv"], D::NONE, 1, 1, -6),
    unit(&["ppb", "ppbv"], D::NONE, 1, 1, -9),
    unit(&["ppmvd", "ppmdv", "ppmd"], D::NONE, 1, 1, -6).of_gas(Gas::DryStandard),
    unit(&["ppmvw", "ppmwv"], D::NONE, 1, 1, -6).of_gas(Gas::WetStandard),
];
