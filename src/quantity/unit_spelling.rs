//! The ways in which a unit is typed and printed.

use super::QuantityError;
use super::unit_table::{Named, UNITS};

/// As typed, and as printed for people.
const SIGNS: [(&str, &str); 10] = [
    ("ug", "µg"),
    ("uL", "µL"),
    ("deg", "°"),
    ("m3", "m³"),
    ("ft3", "ft³"),
    ("m2", "m²"),
    ("ft2", "ft²"),
    ("in2", "in²"),
    ("^0.5", "^½"),
    ("*", "·"),
];

pub fn pretty_spelling(text: &str) -> String {
    SIGNS.iter().fold(text.to_string(), |text, (typed, sign)| text.replace(typed, sign))
}

/// `ug/m3` for `µg/m³`.
pub fn typed_spelling(text: &str) -> String {
    SIGNS.iter().fold(text.to_string(), |text, (typed, sign)| text.replace(sign, typed))
}

/// Takes out what typing adds: `in. Hg` is `inHg`, `ft³` is `ft3`, and `lb per hr` is `lb/hr`.
pub fn plain_spelling(text: &str) -> String {
    let characters: Vec<char> = text.replace(" per ", "/").chars().collect();
    let mut plain = String::new();
    for (index, &character) in characters.iter().enumerate() {
        match character {
            'µ' | 'μ' | 'Μ' => plain.push('u'),
            '²' | '₂' => plain.push('2'),
            '³' => plain.push('3'),
            '½' => plain.push_str(if plain.ends_with('^') { "0.5" } else { "^0.5" }),
            '·' | '⋅' | '×' => plain.push('*'),
            '‐' | '‑' | '–' | '−' => plain.push('-'),
            'º' | '˚' => plain.push('°'),
            '.' | ','
                if index > 0
                    && characters[index - 1].is_ascii_digit()
                    && characters.get(index + 1).is_some_and(char::is_ascii_digit) =>
            {
                plain.push('.');
            }
            '.' => {}
            space if space.is_whitespace() => {}
            other => plain.push(other),
        }
    }
    // The dot of `lb/lb·mol` joins one word, and does not multiply.
    plain.replace("^(1/2)", "^0.5").replace("lb/lb*mol", "lb/lbmol")
}

/// Letter case is forgiven where only one unit fits.
pub fn named(word: &str) -> Result<Option<&'static Named>, QuantityError> {
    if let Some(unit) = UNITS.iter().find(|unit| unit.spellings.contains(&word)) {
        return Ok(Some(unit));
    }
    let mut fitting =
        UNITS.iter().filter(|unit| unit.spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(word)));
    match (fitting.next(), fitting.next()) {
        (Some(one), Some(other)) => {
            Err(QuantityError::AmbiguousUnit(word.into(), [one.spellings[0], other.spellings[0]]))
        }
        (only, _) => Ok(only),
    }
}
