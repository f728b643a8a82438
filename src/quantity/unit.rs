//! Reading a unit, and converting to and from it.

use std::cell::RefCell;
use std::sync::Arc;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::basis::split_oxygen;
use super::unit_spelling::{named, plain_spelling, pretty_spelling};
use super::unit_table::Named;
use super::{Basis, Dimension, Gas, Number, QuantityError};

const MAX_LENGTH: usize = 80;
const MAX_HALVES: i32 = 12;
const MAX_REMEMBERED: usize = 512;

/// The units in which people read results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnitSystem {
    /// Feet, pounds and degrees Fahrenheit, where the spec names such a unit.
    English,
    /// Metres, grams and degrees Celsius.
    Metric,
}

#[derive(Clone, Debug)]
pub struct Unit(Arc<Definition>);

#[derive(Clone, Debug)]
struct Definition {
    text: CompactString,
    scale: Scale,
    basis: Basis,
    oxygen: Option<Number>,
    is_count: bool,
}

#[derive(Clone, Debug)]
struct Scale {
    dimension: Dimension,
    factor: Number,
    offset: Option<Number>,
}

thread_local! {
    /// A dataset spells the same few units hundreds of times.
    static REMEMBERED: RefCell<FxHashMap<CompactString, Unit>> = RefCell::default();
}

impl Unit {
    /// That of a plain number.
    pub fn none() -> Unit {
        Unit::base("", Dimension::NONE)
    }

    /// The coherent unit of a dimension, under the given name.
    pub fn base(text: &str, dimension: Dimension) -> Unit {
        let scale = Scale { dimension, factor: Number::ONE, offset: None };
        Unit(Arc::new(Definition { text: text.into(), scale, basis: Basis::NONE, oxygen: None, is_count: false }))
    }

    /// That of a plain number that is printed without decimals.
    pub fn count() -> Unit {
        Unit(Arc::new(Definition { is_count: true, ..Definition::clone(&Unit::none().0) }))
    }

    /// That of dates or of clock times. It has no text, and its reading is a spreadsheet's number of days.
    pub fn of_moments(dimension: Dimension) -> Unit {
        let scale = Scale { dimension, factor: super::DAY, offset: None };
        Unit(Arc::new(Definition { scale, ..Definition::clone(&Unit::none().0) }))
    }

    pub fn is_count(&self) -> bool {
        self.0.is_count
    }

    /// Its text, or what a number of days stands for.
    pub fn name(&self) -> &str {
        match self.dimension() {
            Dimension::DATE => "date",
            Dimension::CLOCK => "time",
            _ => self.text(),
        }
    }

    pub fn parse(text: &str) -> Result<Unit, QuantityError> {
        if let Some(unit) = REMEMBERED.with_borrow(|units| units.get(text).cloned()) {
            return Ok(unit);
        }
        let unknown =
            || QuantityError::UnknownUnit { unit: text.into(), word: text.chars().take(MAX_LENGTH).collect() };
        if text.len() > MAX_LENGTH {
            return Err(unknown());
        }
        let plain = plain_spelling(text);
        let bad_correction = || QuantityError::BadCorrection(text.into());
        let (rest, oxygen) = split_oxygen(&plain).ok_or_else(bad_correction)?;
        let mut reader = Reader { rest, whole: text, basis: Basis::NONE };
        let scale = reader.product()?;
        if !reader.rest.is_empty() || scale.factor.is_zero() || !scale.factor.is_finite() {
            return Err(unknown());
        }
        if oxygen.is_some() && ![Dimension::NONE, Dimension::MASS.per(Dimension::VOLUME)].contains(&scale.dimension) {
            return Err(bad_correction());
        }
        let scale = Scale { factor: scale.factor.reduced(), ..scale };
        let mut basis = reader.basis;
        // The regulations state a heat input in megawatts too.
        basis.is_electricity.take_if(|is_electricity| *is_electricity && scale.dimension == Dimension::POWER);
        let unit = Unit(Arc::new(Definition { text: text.into(), scale, basis, oxygen, is_count: false }));
        REMEMBERED.with_borrow_mut(|units| {
            if units.len() >= MAX_REMEMBERED {
                units.clear();
            }
            units.insert(text.into(), unit.clone());
        });
        Ok(unit)
    }

    /// As it was written.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// As it is printed for people: `µg/m³`, `°F`.
    pub fn pretty(&self) -> String {
        pretty_spelling(self.text())
    }

    /// The gas that it names: dry standard for `ug/dscm`, and none for `ug/m3`.
    pub fn gas(&self) -> Option<Gas> {
        self.0.basis.gas
    }

    /// The share of oxygen that it is corrected to: 0.07 for `ug/dscm @ 7% O2`.
    pub fn oxygen(&self) -> Option<&Number> {
        self.0.oxygen.as_ref()
    }

    /// True for `lb/GWh`, false for `lb/TBtu`, and `None` if it names neither, as `ng/J` and `MW` do not.
    pub fn is_electricity(&self) -> Option<bool> {
        self.0.basis.is_electricity
    }

    pub fn dimension(&self) -> Dimension {
        self.0.scale.dimension
    }

    /// One of this unit, in base units.
    pub fn factor(&self) -> &Number {
        &self.0.scale.factor
    }

    /// What is added to a reading before the factor applies: 273.15 for `degC`.
    pub fn offset(&self) -> Option<&Number> {
        self.0.scale.offset.as_ref()
    }

    /// The same steps counted from zero, for a difference between two readings.
    pub fn of_differences(&self) -> Unit {
        match self.offset() {
            None => self.clone(),
            Some(_) => Unit(Arc::new(Definition {
                scale: Scale { offset: None, ..self.0.scale.clone() },
                ..Definition::clone(&self.0)
            })),
        }
    }

    pub fn to_base(&self, reading: &Number) -> Number {
        match self.offset() {
            Some(offset) => &(reading + offset) * self.factor(),
            None => reading * self.factor(),
        }
    }

    pub fn reading(&self, base: &Number) -> Number {
        let steps = base.over(self.factor()).unwrap_or(Number::ZERO);
        match self.offset() {
            Some(offset) => &steps - offset,
            None => steps,
        }
    }

    /// A value held in base units, as it is written before this unit.
    pub fn digits(&self, base: &Number, figures: u32) -> String {
        let moment = self.dimension().is_moment().then(|| super::moment::spell(base, self.dimension()));
        moment.flatten().unwrap_or_else(|| self.reading(base).show(figures))
    }

    /// The same as a column of results has it, with the zeros that a measurement needs.
    pub fn padded_digits(&self, base: &Number, figures: u32) -> String {
        match self.is_count() || self.dimension().is_moment() {
            true => self.digits(base, figures),
            false => self.reading(base).show_padded(figures),
        }
    }

    /// A value held in base units, as a number and this unit.
    pub fn show(&self, base: &Number, figures: u32) -> String {
        let mut text = self.digits(base, figures);
        if !self.text().is_empty() {
            text.push(' ');
            text.push_str(self.text());
        }
        text
    }
}

struct Reader<'a> {
    rest: &'a str,
    whole: &'a str,
    basis: Basis,
}

impl Reader<'_> {
    fn take(&mut self, sign: char) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn unknown(&self, word: &str) -> QuantityError {
        QuantityError::UnknownUnit {
            unit: self.whole.into(),
            word: if word.is_empty() { self.whole } else { word }.into(),
        }
    }

    fn product(&mut self) -> Result<Scale, QuantityError> {
        let mut result = self.factor()?;
        loop {
            let halves = match () {
                () if self.take('*') => 2,
                () if self.take('/') => -2,
                () => return Ok(result),
            };
            let next = self.factor()?;
            let (so_far, next) = (self.raised(result, 2)?, self.raised(next, halves)?);
            let dimension = so_far.dimension.times(next.dimension);
            result = Scale { dimension, factor: &so_far.factor * &next.factor, offset: None };
        }
    }

    fn factor(&mut self) -> Result<Scale, QuantityError> {
        let root = self.take('√');
        let base = if self.take('(') {
            let inner = self.product()?;
            if !self.take(')') {
                return Err(self.unknown(""));
            }
            inner
        } else {
            let (word, rest) = self.rest.split_at(self.rest.find(['*', '/', '^', '(', ')']).unwrap_or(self.rest.len()));
            self.rest = rest;
            self.word(word)?
        };
        if !self.take('^') {
            return if root { self.raised(base, 1) } else { Ok(base) };
        }
        let (power, rest) = self.rest.split_at(self.rest.find(['*', '/', ')']).unwrap_or(self.rest.len()));
        self.rest = rest;
        match power.parse::<f32>().map(|power| power * 2.0) {
            Ok(halves) if !root && halves.fract() == 0.0 && halves.abs() <= MAX_HALVES as f32 => {
                self.raised(base, halves as i32)
            }
            _ => Err(self.unknown("")),
        }
    }

    fn raised(&self, scale: Scale, halves: i32) -> Result<Scale, QuantityError> {
        if scale.offset.is_some() {
            return Err(QuantityError::OffsetInCompound(self.whole.into()));
        }
        match (scale.dimension.power(halves), scale.factor.power(halves)) {
            (Some(dimension), Some(factor)) => Ok(Scale { dimension, factor, offset: None }),
            _ => Err(self.unknown("")),
        }
    }

    fn word(&mut self, word: &str) -> Result<Scale, QuantityError> {
        if word == "1" && self.rest.starts_with('/') {
            return Ok(Scale { dimension: Dimension::NONE, factor: Number::ONE, offset: None });
        }
        let scale = |unit: &Named| Scale {
            dimension: unit.dimension,
            factor: unit.factor.clone(),
            offset: unit.offset.clone(),
        };
        if let Some(unit) = named(word)? {
            self.basis = self.basis.then(unit.basis);
            return Ok(scale(unit));
        }
        for (digit, halves) in [('2', 4), ('3', 6)] {
            if let Some(unit) = word.strip_suffix(digit).map(named).transpose()?.flatten()
                && unit.dimension == Dimension::LENGTH
            {
                return self.raised(scale(unit), halves);
            }
        }
        Err(self.unknown(word))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::Written;
    use crate::quantity::error::mistyped;

    fn base(text: &str) -> Number {
        Written::parse(text).unwrap().base()
    }

    #[test]
    fn whole_power_units_convert_exactly() {
        for (one, other) in [
            ("760 mmHg", "101325 Pa"),
            ("1 in. Hg", "25.4 mmHg"),
            ("1 inHg", "13.6 in H₂O"),
            ("1 inH2O", "25.4 mmH2O"),
            ("68 °F", "20 degC"),
            ("20 deg C", "293.15 K"),
            ("491.67 degR", "0 °C"),
            ("1 ton", "2000 lbs"),
            ("7000 gr", "1 lb"),
            ("1 ft³", "1728 in3"),
            ("1 dscf", "1 cu. ft."),
            ("1 acfm", "60 ft3/hr"),
            ("1 µg/ml", "1 mg/L"),
            ("1 MCG", "1000 ng"),
            ("1 lb/TBtu", "1e-6 lb/MMBTU"),
            ("1 Mg", "1e9 mg"),
            ("1 %", "10000 ppm"),
            ("29 lb/lb-mole", "29 g/g-mole"),
            ("29 lb/lb mol", "29 kg/kmol"),
            ("29 lb/lb·mol", "29 lb/lbmol"),
            ("60 dscfh", "1 dscfm"),
            ("1 dscmm", "60 dscm/hr"),
            ("60 acmm", "1 m3/s"),
            ("3600 scfh", "1 wscf/s"),
            ("60 fpm", "1 ft/s"),
            ("4.38 tons/yr", "1 lb/hr"),
            ("4.38 TPY", "1 lb/hr"),
            ("1 MW", "1000 kWh/h"),
            ("1 kW", "1 kJ/s"),
            ("1 lb/MW-hr", "1000 lb/GWh"),
            ("5 ug/dscm @ 7% O2", "5 ug/m3"),
        ] {
            assert_eq!(base(one), base(other), "{one} and {other}");
        }
    }

    #[test]
    fn doubtful_units_are_refused() {
        for text in ["1 MG", "1 degC/min", "1 ft^0.25", "1 (m", "1 m/", "1 g2", "1 m^99"] {
            assert!(Written::parse(text).is_err(), "{text}");
        }
        for unit in
            ["gr/dscf @ 12% CO2", "ug/dscm @ 7%", "ug/dscm @ 70% O2", "ug/dscm @ -7% O2", "dscfm @ 7% O2", "@ 7% O2"]
        {
            assert!(Unit::parse(unit).is_err(), "{unit}");
        }
    }

    #[test]
    fn a_unit_tells_its_gas_and_its_energy() {
        for (gas, units) in [
            (None, "m3 ft3 cfm scf lb/scf ug/m3 ppm"),
            (Some(Gas::Actual), "acf acfm ACMM dcf gr/acf"),
            (Some(Gas::WetStandard), "wscf wscfm scfm scfh mg/wscm"),
            (Some(Gas::DryStandard), "dscm dscfh dscmm µg/dscm dscf/MMBtu (dscf/min) ppmvd"),
        ] {
            units.split(' ').for_each(|unit| assert_eq!(Unit::parse(unit).unwrap().gas(), gas, "{unit}"));
        }
        for (is_electricity, units) in [
            (None, "lb/hr MW ng/J"),
            (Some(true), "kWh lb/GWh lb/MW-hr lb/(MW*h) Btu/kWh"),
            (Some(false), "lb/TBtu MMBtu/hr"),
        ] {
            for unit in units.split(' ') {
                assert_eq!(Unit::parse(unit).unwrap().is_electricity(), is_electricity, "{unit}");
            }
        }
    }

    #[test]
    fn a_unit_tells_its_oxygen() {
        for ending in [
            " @ 7% O2",
            " at 7 % O2",
            "@7%O2",
            " corrected to 7% O2",
            ", corr. to 7.0% O₂",
            " (at 7 percent oxygen)",
            " @ 7% 02",
        ] {
            let unit = Unit::parse(&format!("ug/dscm{ending}")).unwrap();
            assert_eq!(
                (unit.oxygen(), unit.gas()),
                (Some(&Number::decimal(7, -2)), Some(Gas::DryStandard)),
                "{ending}"
            );
        }
        assert_eq!(Unit::parse("mg/m3 at 11% O2").unwrap().oxygen(), Some(&Number::decimal(11, -2)));
        assert_eq!(Unit::parse("ug/dscm").unwrap().oxygen(), None);
    }

    #[test]
    fn only_the_same_unit_is_suggested() {
        for (word, meant) in [("dcsm", "dscm"), ("inH20", "inH2O"), ("Celcius", "Celsius"), ("miligram", "milligram")] {
            assert_eq!(mistyped(word), Some(meant));
        }
        for word in
            "fph mph gpm mscf MMscf Nm3 kcal MBtu mH2O ppt ppmw umol millimeter microliter cmHg dscfd lbf".split(' ')
        {
            assert_eq!(mistyped(word), None, "{word}");
        }
    }
}
