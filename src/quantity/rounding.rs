//! Rounding, ties to even, and printing.

use std::cmp::Ordering;
use std::fmt::Write;

use compact_str::ToCompactString;
use dashu_base::{BitTest, DivRemEuclid};
use dashu_int::IBig;

use super::number::{Number, POWERS_OF_TEN, Repr};

/// The most digits that can be asked for, all of which fit a machine integer.
const MAX_DIGITS: u32 = 36;
/// Below this, floats hold every whole number. From here up they hold nothing else.
const EVERY_WHOLE_FLOAT: f64 = (1u64 << 53) as f64;

impl Number {
    /// The greatest whole number that is not above it.
    pub fn floor(&self) -> Number {
        self.whole(f64::floor, |_, _| false)
    }

    /// The nearest whole number, and the even one of two that are equally near.
    pub fn nearest_whole(&self) -> Number {
        self.whole(f64::round_ties_even, |against_half, odd| against_half.is_gt() || against_half.is_eq() && odd)
    }

    /// `rounds_up` is told how the part above the floor compares with a half, and whether the floor is odd.
    #[inline]
    fn whole(&self, of_float: fn(f64) -> f64, rounds_up: impl Fn(Ordering, bool) -> bool) -> Number {
        match &self.0 {
            Repr::Small(small) if let Some((top, bottom)) = small.unscaled() => {
                let (floor, rest) = (top.div_euclid(bottom), top.rem_euclid(bottom));
                Number::decimal(floor + i128::from(rounds_up(rest.cmp(&(bottom - rest)), floor % 2 != 0)), 0)
            }
            Repr::Approximate(value) if value.abs() < EVERY_WHOLE_FLOAT => Number::integer(of_float(*value) as i64),
            Repr::Approximate(_) => self.clone(),
            _ => self.with_big(|big| {
                let (floor, rest) = big.numerator().div_rem_euclid(IBig::from(big.denominator().clone()));
                let up = rounds_up((rest << 1).cmp(big.denominator()), floor.bit(0));
                Number::big((floor + IBig::from(u8::from(up))).into()).reduced()
            }),
        }
    }

    /// The nearest whole number, if it fits.
    fn nearest_integer(&self) -> Option<i128> {
        match self.nearest_whole().0 {
            Repr::Small(small) => Some(small.numerator),
            Repr::Approximate(value) => (value.abs() < 1e38).then_some(value as i128),
            Repr::Big(_) => None,
        }
    }

    /// `digits × 10^exponent`, with exactly that many digits unless the number is zero.
    fn significant_digits(&self, figures: u32) -> (i128, i32) {
        let figures = figures.clamp(1, if self.is_exact() { MAX_DIGITS } else { 15 });
        let roughly = self.roughly();
        let size = roughly.abs();
        if !size.is_normal() || !(1e-270..1e270).contains(&size) {
            return (0, 0);
        }
        // The estimate starts low, so that a number just under a power of ten keeps all its digits.
        let mut exponent = (size.log10() - 1e-9).floor() as i32 + 1 - figures as i32;
        loop {
            // A float decides, unless it is near a tie or has too few digits to spare.
            let scaled = roughly * 10f64.powi(-exponent);
            let nearest = (scaled + 0.5f64.copysign(scaled)) as i64;
            let is_plain = figures <= 9 && (scaled - nearest as f64).abs() < 0.499;
            let exactly = || (self * &Number::decimal(1, -exponent)).nearest_integer();
            match if is_plain { Some(nearest.into()) } else { exactly() } {
                Some(digits) if digits.abs() < POWERS_OF_TEN[figures as usize] => return (digits, exponent),
                Some(_) => exponent += 1,
                None => return (0, 0),
            }
        }
    }

    pub fn rounded(&self, figures: u32) -> Number {
        let (digits, exponent) = self.significant_digits(figures);
        Number::decimal(digits, exponent)
    }

    /// To at most that many significant figures: `2.5`, not `2.500`.
    pub fn show(&self, figures: u32) -> String {
        let (mut digits, mut exponent) = self.digits_to_show(figures);
        while digits != 0 && digits % 10 == 0 {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        spell(digits, exponent)
    }

    /// To that many significant figures, as a column of results has them: `2.500`.
    pub fn show_padded(&self, figures: u32) -> String {
        let (digits, exponent) = self.digits_to_show(figures);
        spell(digits, exponent)
    }

    /// A whole part is kept whole, since `13450` for 13447 would claim a zero that is not there.
    fn digits_to_show(&self, figures: u32) -> (i128, i32) {
        match self.significant_digits(figures) {
            (_, over @ 1..) if figures + over as u32 <= 9 => self.significant_digits(figures + over as u32),
            shown => shown,
        }
    }

    /// The fewest figures, from `least` up, that tell this number from `other`.
    pub fn figures_apart_from(&self, other: &Number, least: u32) -> u32 {
        if self == other {
            return least;
        }
        (least..MAX_DIGITS).find(|&figures| self.rounded(figures) != other.rounded(figures)).unwrap_or(MAX_DIGITS)
    }
}

fn spell(digits: i128, exponent: i32) -> String {
    if digits == 0 {
        return "0".into();
    }
    // With room for a unit.
    let mut text = String::with_capacity(32);
    text.push_str(digits.unsigned_abs().to_compact_string().as_str());
    let point = text.len() as i32 + exponent;
    if !(-4..=12).contains(&point) {
        if text.len() > 1 {
            text.insert(1, '.');
        }
        let _ = write!(text, "e{}", point - 1);
    } else if exponent >= 0 {
        text.extend((0..exponent).map(|_| '0'));
    } else if point > 0 {
        text.insert(point as usize, '.');
    } else {
        text.insert_str(0, &"0.0000"[..(2 - point) as usize]);
    }
    if digits < 0 {
        text.insert(0, '-');
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_go_to_the_even_digit() {
        for (digits, rounded) in [(225, 220), (235, 240), (-225, -220), (226, 230), (995, 1000), (5, 5)] {
            assert_eq!(Number::integer(digits).rounded(2), Number::integer(rounded));
        }
    }

    #[test]
    fn numbers_are_shown_as_people_write_them() {
        let shown = |digits, exponent| Number::decimal(digits, exponent).show(4);
        assert_eq!(shown(25, -1), "2.5");
        assert_eq!(shown(134_467, -1), "13447");
        assert_eq!(shown(657, -7), "0.0000657");
        assert_eq!(shown(-657, -9), "-6.57e-7");
        assert_eq!(shown(99_996, -3), "100");
        assert_eq!(Number::ratio(1, 3, 0).show(4), "0.3333");
        assert_eq!(Number::decimal(25, -1).show_padded(4), "2.500");
    }

    #[test]
    fn a_near_miss_gets_the_digits_that_show_it() {
        assert_eq!(Number::decimal(110_004, -3).figures_apart_from(&Number::integer(110), 4), 6);
    }
}
