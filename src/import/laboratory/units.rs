//! Units as laboratories write them.

use crate::quantity::{Dimension, QuantityError, Unit};

/// A laboratory's unit, and what it says the amount is in.
#[derive(Clone, Debug)]
pub struct LabUnit {
    pub unit: Unit,
    /// `sample` for `ug/sample`.
    pub per: Option<&'static str>,
}

impl LabUnit {
    pub fn parse(text: &str) -> Result<LabUnit, QuantityError> {
        const WHOLES: [&str; 9] = ["sample", "samp", "smpl", "smp", "train", "fraction", "filter", "total", "aliquot"];
        let text = text.trim_matches(|edge: char| edge.is_whitespace() || "()[]（）,:".contains(edge));
        let lower = text.to_ascii_lowercase();
        let text = if lower.starts_with("total ") { text["total ".len()..].trim_start() } else { text };
        let per = WHOLES.into_iter().find(|whole| lower.ends_with(whole));
        let text = &text[..text.len().saturating_sub(per.map_or(0, str::len))];
        let text = text.trim_end().trim_end_matches("per").trim_end_matches([' ', '/', ',']);
        // No laboratory weighs tonnes, so this is `mg` with a capital.
        let unit = match text.split_at_checked(2) {
            Some(("MG", rest)) if per.is_some() || rest.starts_with('/') => Unit::parse(&format!("mg{rest}"))?,
            Some((capital @ ("Mg" | "MG"), _)) => {
                return Err(QuantityError::AmbiguousUnit(capital.into(), ["mg", "tonne"]));
            }
            _ => Unit::parse(in_symbols(text))?,
        };
        Ok(LabUnit { unit, per })
    }

    /// A mass, a volume or a mass in a volume. Other units are too easily ordinary words: `in`, `C`, `d`.
    pub fn among_words(text: &str) -> Option<LabUnit> {
        let usual = [Dimension::MASS, Dimension::VOLUME, Dimension::MASS.per(Dimension::VOLUME)];
        LabUnit::parse(text).ok().filter(|found| usual.contains(&found.unit.dimension()))
    }

    pub fn is_same(&self, other: &LabUnit) -> bool {
        self.unit.dimension() == other.unit.dimension()
            && self.unit.factor() == other.unit.factor()
            && self.unit.oxygen() == other.unit.oxygen()
            && self.is_of_aliquot() == other.is_of_aliquot()
    }

    pub fn is_of_aliquot(&self) -> bool {
        self.per == Some("aliquot")
    }
}

fn in_symbols(text: &str) -> &str {
    let names = [("nanogram", "ng"), ("microgram", "ug"), ("milligram", "mg"), ("percent", "%")];
    let is_it = |(name, _): &(&str, &str)| text.trim_end_matches(['s', 'S']).eq_ignore_ascii_case(name);
    names.into_iter().find(is_it).map_or(text, |(_, symbol)| symbol)
}

/// A mass in a gas and a mass in a solution have one dimension, so only the unit's name tells them apart.
pub fn is_of_gas(unit: &Unit) -> bool {
    let below = unit.text().split_once('/').map_or(String::new(), |(_, below)| below.to_lowercase());
    ["scm", "dcm", "acm", "cf", "ft"].iter().any(|gas| below.contains(gas))
        || ["m3", "m³", "m^3"].contains(&below.trim())
        || unit.oxygen().is_some()
}

/// Each way to cut a text into words and the unit that ends it: `Result (ug/mL)`, `Run 1, ug`, `results in ug`.
pub fn with_unit(text: &str) -> impl Iterator<Item = (&str, LabUnit)> {
    let cuts = text.char_indices().filter(|(_, character)| character.is_whitespace() || "([（,:_".contains(*character));
    let cuts = cuts.map(|(at, character)| (at, at + character.len_utf8(), "([（".contains(character)));
    [(0, 0, false)].into_iter().chain(cuts).filter_map(move |(end, start, is_bracketed)| {
        let tail = text[start..].trim_end_matches(|last| ".*†‡".contains(last));
        let unit = if is_bracketed { LabUnit::parse(tail).ok() } else { LabUnit::among_words(tail) }?;
        Some((text[..end].trim_end().trim_end_matches(" in"), unit))
    })
}
