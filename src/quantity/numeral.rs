//! Reading the digits of a number, whichever way they are grouped.

use compact_str::CompactString;
use dashu_int::{IBig, UBig};

use super::error::{MAX_DIGITS, MAX_EXPONENT};
use super::number::scaled;
use super::{Number, QuantityError};

/// Which sign a file puts before decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
    /// A lone point is decimal; a lone comma is too, unless it could group thousands.
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Numeral {
    pub value: Number,
    /// The power of ten of the last digit written.
    pub last_digit: i32,
    /// The same digits with a decimal point and no grouping.
    pub plain: CompactString,
}

fn is_space_or_tick(character: char) -> bool {
    matches!(character, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’')
}

/// Whether these digits and separators are thousands in groups of three.
fn is_grouped(whole: &str) -> bool {
    let mut groups = whole.split(|character: char| !character.is_ascii_digit());
    let leads = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    let mut separators = whole.chars().filter(|character| !character.is_ascii_digit());
    let first_separator = separators.next();
    leads && groups.all(|group| group.len() == 3) && separators.all(|separator| Some(separator) == first_separator)
}

impl Numeral {
    /// The usual case, quickly: a few digits, perhaps with a point among them, then a space and a unit.
    fn read_plain(text: &str) -> Option<(Numeral, &str)> {
        let (mut digits, mut point) = (0i64, None);
        for (index, &byte) in text.as_bytes().iter().enumerate().take(18) {
            match byte {
                b'0'..=b'9' => digits = digits * 10 + i64::from(byte - b'0'),
                b'.' if index > 0 && point.is_none() => point = Some(index),
                b' ' if text.as_bytes()[..index].last()?.is_ascii_digit()
                    && !text.as_bytes().get(index + 1)?.is_ascii_digit() =>
                {
                    let last_digit = point.map_or(0, |point| (point + 1) as i32 - index as i32);
                    let (plain, rest) = text.split_at(index);
                    return Some((
                        Numeral { value: Number::ratio(digits, 1, last_digit), last_digit, plain: plain.into() },
                        rest,
                    ));
                }
                _ => break,
            }
        }
        None
    }

    /// Reads the number that `text` starts with, and returns what follows it.
    pub fn read(text: &str, mark: DecimalMark) -> Result<(Numeral, &str), QuantityError> {
        if let Some(read) = Numeral::read_plain(text).filter(|_| mark != DecimalMark::Comma) {
            return Ok(read);
        }
        let unsigned = text.strip_prefix(['-', '−', '–']);
        let negative = unsigned.is_some();
        let body = unsigned.or_else(|| text.strip_prefix('+')).unwrap_or(text);
        let (mantissa, rest) = body.split_at(mantissa_length(body));
        let (whole, decimals) = split_at_mark(mantissa, mark)?;
        let (exponent_text, rest) = rest.split_at(exponent_length(rest));

        let mut plain = CompactString::const_new(if negative { "-" } else { "" });
        let (mut digits, mut count) = (0i128, 0);
        for (part, is_decimals) in [(whole, false), (decimals, true)] {
            if is_decimals && !part.is_empty() {
                plain.push_str(if whole.is_empty() { "0." } else { "." });
            }
            for digit in part.bytes().filter(u8::is_ascii_digit) {
                plain.push(char::from(digit));
                digits = digits.wrapping_mul(10).wrapping_add(i128::from(digit - b'0'));
                count += 1;
            }
        }
        match count {
            0 => return Err(QuantityError::NotANumber),
            1..=MAX_DIGITS => {}
            _ => return Err(QuantityError::TooManyDigits),
        }
        let exponent = match exponent_text.get(1..).map(str::parse::<i32>) {
            None => 0,
            Some(Ok(exponent)) if (-MAX_EXPONENT..=MAX_EXPONENT).contains(&exponent) => exponent,
            Some(_) => return Err(QuantityError::ExponentTooLarge),
        };
        let last_digit = exponent - decimals.len() as i32;
        let value = if count <= 38 {
            Number::decimal(if negative { -digits } else { digits }, last_digit)
        } else {
            let digits: IBig = plain.replace('.', "").parse().map_err(|_| QuantityError::NotANumber)?;
            Number::big(scaled(digits, UBig::ONE, last_digit))
        };
        plain.push_str(exponent_text);
        Ok((Numeral { value, last_digit, plain }, rest))
    }
}

fn mantissa_length(text: &str) -> usize {
    let mut length = 0;
    for (index, character) in text.char_indices() {
        let after = &text.as_bytes()[index + character.len_utf8()..];
        let digit_follows = after.first().is_some_and(u8::is_ascii_digit);
        let belongs = match character {
            '0'..='9' => true,
            '.' => digit_follows || index > 0,
            ',' => digit_follows,
            other => {
                is_space_or_tick(other)
                    && index > 0
                    && after.iter().take(4).take_while(|byte| byte.is_ascii_digit()).count() == 3
            }
        };
        if !belongs {
            break;
        }
        length = index + character.len_utf8();
    }
    length
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match unsigned.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        digits => text.len() - unsigned.len() + digits,
    }
}

/// The whole part, perhaps grouped, and the decimals.
fn split_at_mark(mantissa: &str, mark: DecimalMark) -> Result<(&str, &str), QuantityError> {
    let (whole, decimals) = match mantissa.rfind(['.', ',']) {
        None => (mantissa, ""),
        Some(last) => {
            let is_comma = mantissa.as_bytes()[last] == b',';
            let groups = is_grouped(mantissa)
                && match (mantissa[..last].contains(['.', ',']), is_comma, mark) {
                    (true, ..) | (_, true, DecimalMark::Point) | (_, false, DecimalMark::Comma) => true,
                    (_, true, DecimalMark::Unknown) => return Err(QuantityError::AmbiguousComma(mantissa.into())),
                    _ => false,
                };
            if !groups && mantissa[..last].contains(if is_comma { ',' } else { '.' }) {
                return Err(QuantityError::NotANumber);
            }
            if groups { (mantissa, "") } else { (&mantissa[..last], &mantissa[last + 1..]) }
        }
    };
    let all_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if all_digits(decimals) && (all_digits(whole) || is_grouped(whole)) {
        Ok((whole, decimals))
    } else {
        Err(QuantityError::NotANumber)
    }
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point, Unknown};
    use super::*;

    #[test]
    fn grouping_and_decimal_marks_are_told_apart() {
        for (text, mark, plain) in [
            ("1,250.5", Unknown, "1250.5"),
            ("1.250,5", Unknown, "1250.5"),
            ("1 250,5", Unknown, "1250.5"),
            ("1,250,000", Unknown, "1250000"),
            ("0,250", Unknown, "0.250"),
            ("41,8", Unknown, "41.8"),
            ("1.250", Unknown, "1.250"),
            ("1.250 ug", Unknown, "1.250"),
            ("1.250 ug", Comma, "1250"),
            ("1 250 ug", Unknown, "1250"),
            ("5. ug", Unknown, "5"),
            ("1,250", Point, "1250"),
            ("1,250", Comma, "1.250"),
            ("1.250", Comma, "1250"),
            ("−.5", Unknown, "-0.5"),
            ("6.57E-05", Unknown, "6.57E-05"),
        ] {
            assert_eq!(Numeral::read(text, mark).unwrap().0.plain, plain, "{text}");
        }
    }

    #[test]
    fn what_could_be_misread_is_refused() {
        for text in
            ["1,250", "1.2.3", "12,34,5", "1,250,5", "1.5 250", "1e101", "1e99999999999", "", "-", &"1".repeat(61)]
        {
            assert!(Numeral::read(text, Unknown).is_err(), "{text}");
        }
    }
}
