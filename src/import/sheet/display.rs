//! A workbook's number as text: its own digits, with what its format adds to their meaning.

use calamine::ExcelDateTime;
use jiff::civil::DateTime;

use super::workbook::Shown;
use super::{Kind, Sight};
use crate::quantity::{DecimalMark, Numeral, Written};
use crate::source::quoted;

/// Spreadsheets keep this many, so any more are the noise of binary arithmetic.
const FIGURES: usize = 15;
const MOST_PADDING: usize = 30;
const LONGEST_CODE: usize = 255;

pub struct NumberFormat {
    /// There is at least one.
    sections: Vec<Section>,
    pub is_date: bool,
}

/// What a format says of some of its values, other than how to round.
#[derive(Default)]
struct Section {
    /// An operator and a bound.
    condition: Option<(String, f64)>,
    before: String,
    after: String,
    has_digits: bool,
    decimals: usize,
    /// The commas after its last digit, each of which shows the value in thousands.
    thousands: i32,
    is_percent: bool,
    is_scientific: bool,
}

impl NumberFormat {
    pub fn parse(code: &str) -> NumberFormat {
        let code = if code.is_empty() { "#".to_string() } else { code.replace("General", "#").replace("GENERAL", "#") };
        let (mut sections, mut section, mut in_decimals, mut is_date) = (Vec::new(), Section::default(), false, false);
        let mut characters = code.chars().take(LONGEST_CODE);
        while let Some(character) = characters.next() {
            let literal = if section.has_digits { &mut section.after } else { &mut section.before };
            match character {
                ';' => {
                    sections.push(std::mem::take(&mut section));
                    in_decimals = false;
                }
                '"' => literal.extend(characters.by_ref().take_while(|&next| next != '"')),
                '\\' => literal.extend(characters.next()),
                '_' | '*' => drop(characters.next()),
                '[' => {
                    let bracketed: String = characters.by_ref().take_while(|&next| next != ']').collect();
                    let bound = bracketed.trim_start_matches(['<', '>', '=']);
                    if let (operator @ [_, ..], Ok(bound)) =
                        (&bracketed.as_bytes()[..bracketed.len() - bound.len()], bound.trim().parse())
                    {
                        section.condition = Some((String::from_utf8_lossy(operator).into_owned(), bound));
                    }
                }
                '%' => section.is_percent = true,
                'E' | 'e' if section.has_digits => (section.is_scientific, in_decimals) = (true, false),
                'y' | 'm' | 'd' | 'h' | 's' | 'Y' | 'M' | 'D' | 'H' | 'S'
                    if !section.has_digits && sections.is_empty() =>
                {
                    is_date = true
                }
                '.' => in_decimals = true,
                ',' => section.thousands += i32::from(section.has_digits),
                '0' | '#' | '?' | '@' => {
                    (section.has_digits, section.thousands) = (true, 0);
                    section.decimals += usize::from(in_decimals && character == '0');
                }
                other if other.is_alphabetic() || "<>≤≥".contains(other) => literal.push(other),
                _ => {}
            }
        }
        sections.push(section);
        NumberFormat { sections, is_date }
    }

    /// The section that shows a value, and whether it drops the sign.
    fn section(&self, value: f64) -> (&Section, bool) {
        let sections = &self.sections[..self.sections.len().min(3)];
        if sections.iter().any(|section| section.condition.is_some()) {
            let holds = |(index, section): &(usize, &Section)| match &section.condition {
                Some((operator, bound)) => operator.contains(if value < *bound {
                    '<'
                } else if value > *bound {
                    '>'
                } else {
                    '='
                }),
                None if *index == 0 => value > 0.0,
                None => *index + 1 == sections.len() || value < 0.0,
            };
            return (sections.iter().enumerate().find(holds).map_or(&PLAIN, |(_, section)| section), false);
        }
        // Brackets and colours only spell the minus sign, but some laboratories enter a non-detect as its negative.
        let says_more = |section: &Section| {
            !section.has_digits || [&section.before, &section.after].iter().any(|text| text.contains('<'))
        };
        match sections {
            [_, negative, ..] if value < 0.0 && says_more(negative) => (negative, true),
            [_, _, zero] if value == 0.0 => (zero, false),
            _ => (&sections[0], false),
        }
    }

    pub fn show(&self, value: f64) -> Shown {
        if !value.is_finite() {
            return Shown::new(format!("the cell holds `{value}`, which is no number"), Kind::Fault);
        }
        match self.section(value) {
            (section, _) if !section.has_digits || section.before.trim() == "-" && value == 0.0 => {
                in_words(value, &section.before)
            }
            (section, drops_sign) => Shown::new(section.show(if drops_sign { -value } else { value }), Kind::Number),
        }
    }
}

static PLAIN: Section = Section {
    condition: None,
    before: String::new(),
    after: String::new(),
    has_digits: true,
    decimals: 0,
    thousands: 0,
    is_percent: false,
    is_scientific: false,
};

/// A number whose format shows other text in its place, or none.
fn in_words(value: f64, text: &str) -> Shown {
    match text.contains(char::is_alphanumeric) {
        true => Shown::new(text, Kind::Text),
        false => Shown { sight: Sight::Masked, ..Shown::new(PLAIN.show(value), Kind::Number) },
    }
}

/// The same for a file that saves the text which a number is shown as, and not its format.
pub fn as_shown(value: f64, is_percent: bool, text: Option<&String>) -> Shown {
    let Some(text) = text.filter(|text| value.is_finite() && !text.starts_with("##")) else {
        return NumberFormat::parse(if is_percent { "0%" } else { "" }).show(value);
    };
    let Some(start) = text.find(|character: char| character.is_ascii_digit()) else { return in_words(value, text) };
    let (before, digits) = text.split_at(text[..start].trim_end_matches(['.', ',']).len());
    let size = value.abs() * if is_percent { 100.0 } else { 1.0 };
    let is_rounding = |(numeral, _): &(Numeral, &str)| {
        (numeral.value.to_f64() - size).abs() <= 0.501 * 10f64.powi(numeral.last_digit) + size * 1e-14
    };
    let readings = [DecimalMark::Point, DecimalMark::Comma].map(|mark| Numeral::read(digits, mark).ok());
    match readings.into_iter().flatten().find(is_rounding) {
        _ if before.contains(['<', '≤']) => Shown::new(text, Kind::Text),
        Some((numeral, after)) => {
            let words = |text: &str| text.replace(['-', '−', '(', ')', '%'], "");
            let section = Section {
                before: words(before),
                after: words(after).trim_end().to_string(),
                decimals: numeral
                    .plain
                    .split_once('.')
                    .map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count()),
                is_percent,
                is_scientific: numeral.plain.contains(['E', 'e']),
                ..Section::default()
            };
            Shown::new(section.show(value), Kind::Number)
        }
        None => Shown::new(format!("the cell holds {value}, but shows {}", quoted(text)), Kind::Fault),
    }
}

impl Section {
    /// Never rounded to the format, but padded to it, since a reported value is judged by its last digit.
    fn show(&self, value: f64) -> String {
        let scientific = format!("{:.*e}", FIGURES - 1, value.abs());
        let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        let digits = mantissa.replace('.', "");
        let digits = digits.trim_end_matches('0');
        let shift = if value == 0.0 { 0 } else { 2 * i32::from(self.is_percent) - 3 * self.thousands };
        let exponent = exponent.parse::<i32>().unwrap_or(0) + shift;
        let is_scientific = self.is_scientific || exponent.unsigned_abs() as usize > MOST_PADDING;
        let whole_length = if is_scientific { 1 } else { exponent + 1 };
        let (whole, decimals) = match usize::try_from(whole_length) {
            Ok(length @ 1..) => {
                let (whole, decimals) = digits.split_at(length.min(digits.len()));
                (format!("{whole:0<length$}"), decimals.to_string())
            }
            _ => ("0".to_string(), "0".repeat(whole_length.unsigned_abs() as usize) + digits),
        };
        let decimals = format!("{decimals:0<width$}", width = self.decimals.min(MOST_PADDING));
        let sign = if value < 0.0 { "-" } else { "" };
        let point = if decimals.is_empty() { "" } else { "." };
        let power = if is_scientific { format!("E{exponent:+03}") } else { String::new() };
        let percent = if self.is_percent { " %" } else { "" };
        format!("{}{sign}{whole}{point}{decimals}{power}{percent}{}", self.before, self.after)
    }
}

pub fn date_text(moment: &ExcelDateTime) -> String {
    const LAST_DAY: f64 = 2_958_465.0;
    if moment.is_duration() || !(1.0..=LAST_DAY).contains(&moment.as_f64()) {
        return clock_text(moment.as_f64() * 86_400.0);
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    iso_text(&format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}.{milli:03}"))
}

/// To the nearest second, since a cell holds a time as a fraction of a day.
pub fn iso_text(iso: &str) -> String {
    let moment = iso.parse::<DateTime>().and_then(|moment| moment.round(jiff::Unit::Second));
    moment.map_or_else(|_| iso.to_string(), |moment| Written::of_date(moment).numeral.plain.into())
}

pub fn clock_text(seconds: f64) -> String {
    let seconds = seconds.round() as i64;
    format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_keeps_its_digits_and_what_its_format_means() {
        for (value, code, text) in [
            (0.1, "General", "0.1"),
            (0.1 + 0.2, "General", "0.3"),
            (0.0, "General", "0"),
            (-1250.0, "#,##0.0;(#,##0.0)", "-1250.0"),
            (0.0014, "0.00000", "0.00140"),
            (84.512, "0.0", "84.512"),
            (0.091, "0.00%", "9.10 %"),
            (9.1, "0.0\"%\"", "9.1%"),
            (0.000065, "0.00E+00", "6.50E-05"),
            (0.2, "\"<\"0.00", "<0.20"),
            (0.2, "[<0.05]\"<0.05\";0.00", "0.20"),
            (0.02, "[<0.05]\"<0.05\";0.00", "<0.05"),
            (0.0, "0.0;-0.0;\"ND\"", "ND"),
            (-0.5, "0.0;\"<\"0.0", "<0.5"),
            (12600.0, "#,##0.0,", "12.6"),
            (1e-40, "General", "1E-40"),
        ] {
            assert_eq!(NumberFormat::parse(code).show(value).text, text, "{code}");
        }
    }
}
