//! What a unit says besides its size: which gas, which energy, and at what oxygen.

use super::{DecimalMark, Number, Numeral};

/// The state of the gas that a volume is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gas {
    /// At its own temperature and pressure.
    Actual,
    WetStandard,
    DryStandard,
}

impl Gas {
    pub fn name(self) -> &'static str {
        match self {
            Gas::Actual => "actual gas",
            Gas::WetStandard => "wet standard gas",
            Gas::DryStandard => "dry standard gas",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Basis {
    pub gas: Option<Gas>,
    pub is_electricity: Option<bool>,
}

impl Basis {
    pub const NONE: Basis = Basis { gas: None, is_electricity: None };

    /// Of two words the later holds, since it is what the unit is per: `Btu/kWh`.
    pub fn then(self, later: Basis) -> Basis {
        Basis { gas: later.gas.or(self.gas), is_electricity: later.is_electricity.or(self.is_electricity) }
    }
}

/// Parts `ug/dscm@7%O2`, which has lost its spaces, into a unit and a share. `None` for any other correction.
pub fn split_oxygen(plain: &str) -> Option<(&str, Option<Number>)> {
    fn without<'a>(text: &'a str, endings: &[&str]) -> Option<&'a str> {
        endings.iter().find_map(|ending| {
            let (rest, end) = text.split_at_checked(text.len().checked_sub(ending.len())?)?;
            end.eq_ignore_ascii_case(ending).then_some(rest)
        })
    }
    let unbracketed = plain.strip_suffix(')').unwrap_or(plain);
    let Some(percent) = without(unbracketed, &["%O2", "%02", "%oxygen", "percentO2", "percentoxygen"]) else {
        return (!plain.contains('@') && without(unbracketed, &["%CO2"]).is_none()).then_some((plain, None));
    };
    let words = percent.trim_end_matches(|character: char| character.is_ascii_digit() || character == '.');
    let (numeral, _) = Numeral::read(&percent[words.len()..], DecimalMark::Point).ok()?;
    let rest = without(words, &["@", "at", "to"])?;
    let rest = without(rest, &["corrected", "corr", "adjusted", "referenced"]).unwrap_or(rest);
    let rest = if unbracketed.len() < plain.len() { rest.strip_suffix('(')? } else { rest };
    let share = &numeral.value * &Number::decimal(1, -2);
    (share < Number::decimal(21, -2)).then(|| (rest.trim_end_matches(','), Some(share)))
}
