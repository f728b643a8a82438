//! Dates in their usual spellings.

use jiff::SignedDuration;
use jiff::civil::Date;

use crate::source::{Code, Problem, Span, quoted};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// How a date in numbers that ends with its year is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DayOrder {
    MonthFirst,
    DayFirst,
}

impl DayOrder {
    /// The order that a text shows beyond doubt, as `5/21/2021` does.
    pub fn shown_by(text: &str) -> Option<DayOrder> {
        let day = Some(split_time(text).0.trim()).filter(|day| day.len() <= 12)?;
        let parts = day.split(['/', '-', '.', ' ']).filter(|part| !part.is_empty());
        let [first, second, year] = parts.collect::<Vec<_>>()[..] else { return None };
        let (first, second) = (first.parse().ok()?, second.parse().ok()?);
        let year = year.parse().ok().filter(|_| year.len() == 4)?;
        match (Date::new(year, first, second), Date::new(year, second, first)) {
            (Ok(_), Err(_)) => Some(DayOrder::MonthFirst),
            (Err(_), Ok(_)) => Some(DayOrder::DayFirst),
            _ => None,
        }
    }
}

/// Refuses what could be two dates, such as `5/6/1998`: the date picks the version of the method.
pub fn parse_date(text: &str, span: Span) -> Result<Date, Problem> {
    parse_date_among(text, span, || Ok(None))
}

/// `order` is that of the dates around it. It is asked only of a text that could be two dates.
pub fn parse_date_among(
    text: &str,
    span: Span,
    order: impl FnOnce() -> Result<Option<DayOrder>, Problem>,
) -> Result<Date, Problem> {
    let refuse = |cause: &str| {
        Problem::new(Code::BadDate, format!("{} {cause}", quoted(text)), span).help("write it as 1998-05-14")
    };
    let day_part = split_time(text).0.to_lowercase();
    let parts: Vec<&str> =
        day_part.split(|character: char| !character.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    let number = |part: &str| part.trim_end_matches(['s', 't', 'n', 'd', 'r', 'h']).parse::<i16>().ok();
    let named = |part: &str| {
        MONTHS.iter().position(|month| part.len() >= 3 && month.starts_with(part)).map(|index| index as i16 + 1)
    };
    let date = |year: &str, month: Option<i16>, day: &str| {
        let year = number(year).filter(|_| year.len() == 4)?;
        Date::new(year, i8::try_from(month?).ok()?, i8::try_from(number(day)?).ok()?).ok()
    };
    let found = match parts[..] {
        [digits] if digits.len() == 8 && digits.is_ascii() => date(&digits[..4], number(&digits[4..6]), &digits[6..]),
        [year, month, day] if year.len() == 4 && year.parse::<u16>().is_ok() => {
            date(year, named(month).or(number(month)), day)
        }
        [month, day, year] | [_, month, day, year] if named(month).is_some() => date(year, named(month), day),
        [day, month, year] | [_, day, month, year] if named(month).is_some() => date(year, named(month), day),
        [first, second, year] => match (date(year, number(first), second), date(year, number(second), first)) {
            (Some(one), Some(other)) if one != other => match order()? {
                Some(DayOrder::MonthFirst) => Some(one),
                Some(DayOrder::DayFirst) => Some(other),
                // Those who write dates with points nearly all put the day first.
                None if day_part.contains('.') => Some(other),
                None => return Err(refuse(&format!("could be the date {one} or {other}"))),
            },
            (one, other) => one.or(other),
        },
        _ => None,
    };
    found.ok_or_else(|| refuse("is not a date with a year of four digits"))
}

/// Such as `after 4 Mar 2024`, `2-3 Mar 2024` or `≤2024-03-05`, in which `parse_date` finds a day all the same.
pub fn says_more_than_a_day(text: &str) -> bool {
    const WEEKDAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
    let day = split_time(text).0.to_lowercase();
    let is_mark = |one: char| one.is_whitespace() || "-–/.,".contains(one);
    let parts: Vec<&str> = day.split(is_mark).filter(|part| !part.is_empty()).collect();
    parts.iter().any(|part| !part.chars().all(char::is_alphanumeric))
        || parts.len() == 4 && !WEEKDAYS.iter().any(|weekday| parts[0].starts_with(weekday))
}

/// The day, and the time of day if there is one.
pub fn split_time(text: &str) -> (&str, &str) {
    let hour = text.find(':').map(|colon| text[..colon].trim_end_matches(|one: char| one.is_ascii_digit()).len());
    hour.map_or((text, ""), |hour| (text[..hour].trim_end_matches('T'), &text[hour..]))
}

/// `14:30`, `14:30:15`, `2:30 PM` or `1430`, and the time zone that follows it. `24:00` is the midnight that ends a day.
pub fn parse_time(text: &str) -> Option<(SignedDuration, &str)> {
    let (clock, rest) = text.split_at(text.find(|one: char| !one.is_ascii_digit() && one != ':').unwrap_or(text.len()));
    let parts: Vec<&str> = match clock.len() {
        3 | 4 if !clock.contains(':') => <[&str; 2]>::from(clock.split_at(clock.len() - 2)).into(),
        _ => clock.split(':').collect(),
    };
    let sixtieths = |part: &str| part.parse::<i64>().ok().filter(|number| part.len() == 2 && *number < 60);
    let (hour, seconds, rest) = match parts[..] {
        [hour, minute] => (hour, sixtieths(minute)? * 60, rest),
        [hour, minute, second] => {
            let whole = rest.strip_prefix('.').map(|rest| rest.trim_start_matches(|one: char| one.is_ascii_digit()));
            (hour, sixtieths(minute)? * 60 + sixtieths(second)?, whole.unwrap_or(rest))
        }
        _ => return None,
    };
    let (hour, rest) = (i64::from(hour.parse::<u8>().ok()?), rest.trim());
    let is_offset = rest.starts_with(['+', '-']) && matches!(rest.len(), 3 | 5 | 6) && clock.contains(':');
    let (hour, zone) = match &*rest.to_lowercase().replace(['.', ' '], "") {
        "am" if (1..=12).contains(&hour) => (hour % 12, ""),
        "pm" if (1..=12).contains(&hour) => (hour % 12 + 12, ""),
        "" | "z" => (hour, rest),
        offset if is_offset && offset[1..].bytes().all(|byte| byte.is_ascii_digit() || byte == b':') => (hour, rest),
        _ => return None,
    };
    Some((SignedDuration::from_secs(hour * 3600 + seconds), zone)).filter(|(time, _)| time.as_secs() <= 86_400)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_spellings_give_one_date() {
        let spellings = [
            "1998-05-14",
            "1998/5/14",
            "19980514",
            "5/14/1998",
            "14/05/1998",
            "14.05.1998",
            "May 14, 1998",
            "14-May-1998",
        ];
        let longer = ["14th May 1998", "Thursday, May 14, 1998", "1998-05-14T00:00:00", "5/14/1998 8:30 AM"];
        for text in spellings.into_iter().chain(longer) {
            assert_eq!(parse_date(text, Span::NOWHERE), Ok(jiff::civil::date(1998, 5, 14)), "{text}");
        }
    }

    #[test]
    fn usual_spellings_give_one_time() {
        let minutes = |text| parse_time(text).map(|(time, _)| time.as_mins());
        for text in ["14:30", "14:30:00", "2:30 PM", "2:30p.m.", "1430", "14:30:00.000Z", "14:30-05:00"] {
            assert_eq!(minutes(text), Some(870), "{text}");
        }
        assert_eq!(["12:05 AM", "12:05 PM", "24:00"].map(minutes), [Some(5), Some(725), Some(1440)]);
        for text in ["14", "14:3", "14:60", "24:01", "14:30 PM", "0.6", "14:30 h", "1430-1530", ""] {
            assert_eq!(minutes(text), None, "{text}");
        }
    }

    #[test]
    fn doubtful_dates_are_refused() {
        for text in ["5/6/1998", "5/14/98", "1998-02-30", "May 1998", "35929"] {
            assert!(parse_date(text, Span::NOWHERE).is_err(), "{text}");
        }
    }
}
