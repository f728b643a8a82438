//! A table's dates, whose order of day and month is whatever its other dates show.

use jiff::civil::Date;

use super::words::is_digit;
use crate::document::{parse_date, split_time};
use crate::source::Span;

#[derive(Default)]
pub struct Dates {
    month_first: bool,
    day_first: bool,
}

/// Without its time, and with a year of four digits.
fn parts(text: &str) -> (Vec<&str>, Option<String>) {
    let (day, _) = split_time(text);
    let parts: Vec<&str> = day.split(|one: char| !one.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    let year = parts.last().filter(|_| parts.len() == 3 && parts[0].len() < 4).map(|year| match year.parse::<u8>() {
        Ok(short @ 80..100) => format!("19{short}"),
        Ok(_) if year.len() == 2 => format!("20{year}"),
        _ => year.to_string(),
    });
    (parts, year)
}

/// The dates that three numbers could be, with the month first and with the day first.
fn readings(text: &str) -> Option<[Option<Date>; 2]> {
    let (parts, year) = parts(text);
    let (year, first, second) = (year?.parse().ok()?, parts[0].parse().ok()?, parts[1].parse().ok()?);
    Some([Date::new(year, first, second).ok(), Date::new(year, second, first).ok()])
}

fn time(text: &str) -> Option<String> {
    let (before, after) = text.split_once(':')?;
    let hour: u8 = before[before.trim_end_matches(is_digit).len()..].parse().ok()?;
    let minute: u8 = after.get(..2)?.parse().ok()?;
    let hour = match after.to_lowercase().trim_end_matches(['.', 'm']).chars().last() {
        Some('p') => hour % 12 + 12,
        Some('a') => hour % 12,
        _ => hour,
    };
    let second: u8 = after[2..].strip_prefix(':').and_then(|rest| rest.get(..2)?.parse().ok()).unwrap_or(0);
    let seconds = if (1..60).contains(&second) { format!(":{second:02}") } else { String::new() };
    (hour < 24 && minute < 60 && (hour, minute, second) != (0, 0, 0))
        .then(|| format!(" {hour:02}:{minute:02}{seconds}"))
}

impl Dates {
    pub fn learn(&mut self, text: &str) {
        if let Some([month_first, day_first]) = readings(text) {
            self.month_first |= month_first.is_some() && day_first.is_none();
            self.day_first |= day_first.is_some() && month_first.is_none();
        }
    }

    /// As `2021-05-11` or `2021-05-11 14:30`. `None` if it is no date, or could be two.
    pub fn read(&self, text: &str) -> Option<String> {
        let date = match (readings(text), parts(text)) {
            (Some([Some(one), Some(other)]), _) if one != other => match (self.month_first, self.day_first) {
                (true, false) => one,
                (false, true) => other,
                (false, false) if split_time(text).0.contains('.') => other,
                _ => return None,
            },
            (Some([one, other]), _) => one.or(other)?,
            (None, (parts, Some(year))) => {
                parse_date(&format!("{} {} {year}", parts[0], parts[1]), Span::NOWHERE).ok()?
            }
            (None, _) => parse_date(text, Span::NOWHERE).ok()?,
        };
        Some(format!("{date}{}", time(text).unwrap_or_default()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn other_dates_show_which_comes_first() {
        let mut dates = Dates::default();
        assert_eq!(dates.read("5/6/21"), None);
        assert_eq!(dates.read("5/6/21 2:05 p.m."), None);
        assert_eq!(dates.read("5.6.21").as_deref(), Some("2021-06-05"));
        dates.learn("5/21/2021 9:30");
        assert_eq!(dates.read("5.6.21 14:05:45").as_deref(), Some("2021-05-06 14:05:45"));
        assert_eq!(dates.read("5/6/21 2:05 PM").as_deref(), Some("2021-05-06 14:05"));
        assert_eq!(dates.read("06-May-21 00:00").as_deref(), Some("2021-05-06"));
        assert_eq!(dates.read("20210506").as_deref(), Some("2021-05-06"));
        dates.learn("21/5/2021");
        assert_eq!(dates.read("5/6/21"), None);
    }
}
