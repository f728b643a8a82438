//! Why a text is no quantity, and what to write.

use super::unit_table::{Named, UNITS};
use crate::source::{Code, Problem, Span, quoted};

pub const MAX_DIGITS: usize = 60;

pub const MAX_EXPONENT: i32 = 100;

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

/// The unit that a word is a slip of the fingers for. One letter more, less or other makes another unit of a short
/// word (`fpm` and `fps`, `mscf` and `dscf`), so only a word that is spelt out is forgiven that.
pub(super) fn mistyped(word: &str) -> Option<&'static str> {
    let word = word.to_lowercase().replace("h20", "h2o");
    let is_slip_for = |known: &str| match strsim::damerau_levenshtein(&word, known) {
        0 => true,
        1 if strsim::levenshtein(&word, known) == 2 => word.len() > 2,
        1 => {
            known.len() > 5
                && word.get(..3) == known.get(..3)
                && known.ends_with(char::is_alphabetic)
                && !known.contains('-')
        }
        _ => false,
    };
    let fitting = |unit: &Named| unit.spellings.iter().copied().find(|known| is_slip_for(&known.to_lowercase()));
    let mut found = UNITS.iter().filter_map(fitting);
    found.next().filter(|_| found.next().is_none())
}
