//! A stretch of values in words, as a table of steps has them: `0.3 m to below 0.61 m`.

use super::{Dimension, Number, Written};

/// A point between values: just below a number, or just above it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cut {
    pub number: Number,
    pub is_above: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Interval {
    pub start: Option<Cut>,
    pub end: Option<Cut>,
    pub dimension: Dimension,
}

impl Interval {
    pub const SPELLINGS: &str = "write `below 1 m`, `up to 1 m`, `1 m to 2 m`, `above 1 m to below 2 m`, `from 2 m` or \
        `above 2 m`; an end is included unless it has `above` or `below`";

    /// `None` if it is none, or holds no value. In an interval `of_differences`, `degC` counts from zero.
    pub fn parse(text: &str, of_differences: bool) -> Option<Interval> {
        let text = text.trim();
        let (start, end) = match text.split_once(" up to ").or_else(|| text.split_once(" to ")) {
            _ if let Some(end) = text.strip_prefix("up to ") => (None, Some(end)),
            Some((start, end)) => (Some(start), Some(end)),
            None if text.starts_with("below ") => (None, Some(text)),
            None if text.starts_with("above ") || text.starts_with("from ") => (Some(text), None),
            None => (Some(text), Some(text)),
        };
        let mut dimensions = Vec::new();
        let mut cut = |text: &str, excluding: &str, is_end: bool| {
            let excluded = text.strip_prefix(excluding);
            let written = Written::in_spec(excluded.unwrap_or(text)).ok().filter(|written| !written.below)?;
            dimensions.push(written.dimension());
            let steps = written.unit.as_ref().filter(|_| of_differences).map(|unit| unit.of_differences());
            let number = steps.map_or_else(|| written.base(), |steps| steps.to_base(&written.numeral.value));
            Some(Some(Cut { number, is_above: is_end == excluded.is_none() }))
        };
        let start = start.map_or(Some(None), |text| cut(text.trim_start_matches("from "), "above ", false))?;
        let end = end.map_or(Some(None), |text| cut(text, "below ", true))?;
        let interval = Interval { start, end, dimension: dimensions[0] };
        (dimensions.last() == dimensions.first() && interval.starts_before_end_of(&interval)).then_some(interval)
    }

    pub fn starts_before_end_of(&self, other: &Interval) -> bool {
        self.start.as_ref().zip(other.end.as_ref()).is_none_or(|(start, end)| start < end)
    }

    pub fn holds(&self, number: &Number) -> bool {
        let is_past = |cut: &Cut| if cut.is_above { *number > cut.number } else { *number >= cut.number };
        self.start.as_ref().is_none_or(is_past) && !self.end.as_ref().is_some_and(is_past)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_end_is_included_unless_it_says_otherwise() {
        for (text, held) in [
            ("below 2", &[1][..]),
            ("up to 2", &[1, 2]),
            ("2", &[2]),
            ("2 to 3", &[2, 3]),
            ("from 2 to below 4", &[2, 3]),
            ("above 2 up to 4", &[3, 4]),
            ("from 4", &[4, 5]),
            ("above 4", &[5]),
        ] {
            let interval = Interval::parse(text, false).unwrap();
            assert_eq!(
                (1..=5).filter(|&one| interval.holds(&Number::integer(one))).collect::<Vec<_>>(),
                held,
                "{text}"
            );
        }
        for text in ["3 to 2", "2 to below 2", "1 to 2 m", "under 2", "<2", "below 1 to 2"] {
            assert_eq!(Interval::parse(text, false), None, "{text}");
        }
    }
}
