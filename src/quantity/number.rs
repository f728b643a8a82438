//! Rational numbers that stay in machine integers for as long as they fit.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::Relaxed;

/// A fraction is put in lowest terms past this size.
const REDUCE_BITS: usize = 8192;
/// A fraction still this large in lowest terms becomes approximate, which bounds the cost of any operation.
const EXACT_BITS: usize = 4096;
const MAX_SMALL_EXPONENT: i32 = 200;

pub(super) const POWERS_OF_TEN: [i128; 39] = {
    let mut powers = [1; 39];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = powers[i - 1] * 10;
        i += 1;
    }
    powers
};

#[derive(Clone, Debug)]
pub struct Number(pub(super) Repr);

#[derive(Clone, Debug)]
pub(super) enum Repr {
    Small(Small),
    Big(Arc<Relaxed>),
    Approximate(f64),
}

/// `numerator / denominator × 10^exponent`, not in lowest terms: a gcd costs more than it saves.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(4))]
pub(super) struct Small {
    pub numerator: i128,
    pub denominator: i128,
    pub exponent: i32,
}

#[inline]
fn product(a: i128, b: i128) -> Option<i128> {
    match (i64::try_from(a), i64::try_from(b)) {
        (Ok(a), Ok(b)) => Some(i128::from(a) * i128::from(b)),
        _ => a.checked_mul(b),
    }
}

#[inline]
fn shifted(value: i128, places: i32) -> Option<i128> {
    if places == 0 { Some(value) } else { product(value, *POWERS_OF_TEN.get(usize::try_from(places).ok()?)?) }
}

impl Small {
    #[inline]
    fn new(numerator: i128, denominator: i128, exponent: i32) -> Option<Small> {
        // Leaving out the least integer keeps negation total.
        (exponent.abs() <= MAX_SMALL_EXPONENT && numerator != i128::MIN).then_some(Small {
            numerator,
            denominator,
            exponent,
        })
    }

    /// Both numerators over one denominator and exponent.
    #[inline]
    fn aligned(self, other: Small) -> Option<(i128, i128, i128, i32)> {
        let exponent = { self.exponent }.min(other.exponent);
        let a = shifted(self.numerator, self.exponent - exponent)?;
        let b = shifted(other.numerator, other.exponent - exponent)?;
        let (under_a, under_b) = (self.denominator, other.denominator);
        if under_a == under_b {
            return Some((a, b, under_a, exponent));
        }
        Some((product(a, under_b)?, product(b, under_a)?, product(under_a, under_b)?, exponent))
    }

    #[inline]
    fn plus(self, other: Small) -> Option<Small> {
        // A zero's own denominator and exponent would only make the sum longer.
        if self.numerator == 0 || other.numerator == 0 {
            return Some(if self.numerator == 0 { other } else { self });
        }
        let (a, b, denominator, exponent) = self.aligned(other)?;
        Small::new(a.checked_add(b)?, denominator, exponent)
    }

    #[inline]
    fn times(self, other: Small) -> Option<Small> {
        let numerator = product(self.numerator, other.numerator)?;
        Small::new(numerator, product(self.denominator, other.denominator)?, self.exponent + other.exponent)
    }

    #[inline]
    fn inverse(self) -> Small {
        let Small { numerator, denominator, exponent } = self;
        Small { numerator: denominator * numerator.signum(), denominator: numerator.abs(), exponent: -exponent }
    }

    /// As a plain fraction of two integers.
    pub fn unscaled(self) -> Option<(i128, i128)> {
        match self.exponent {
            up @ 0.. => Some((shifted(self.numerator, up)?, self.denominator)),
            down => Some((self.numerator, shifted(self.denominator, -down)?)),
        }
    }

    fn nearest_f64(self) -> Option<f64> {
        let (numerator, denominator) = self.unscaled()?;
        let (top, bottom) = (numerator.unsigned_abs(), denominator.unsigned_abs());
        if top == 0 {
            return Some(0.0);
        }
        if (top | bottom) >> 53 == 0 {
            return Some(numerator as i64 as f64 / denominator as i64 as f64);
        }
        let shift = top.leading_zeros();
        let quotient = (top << shift) / bottom;
        // With 56 bits and a sticky last one, the conversion rounds as the whole quotient would.
        let sticky = u128::from(quotient * bottom != top << shift);
        (quotient >> 55 != 0).then(|| (quotient | sticky) as f64 / 2f64.powi(shift as i32) * numerator.signum() as f64)
    }
}

/// By halves, since converting all 128 bits at once is a slow call.
fn widened(value: i128) -> f64 {
    let size = value.unsigned_abs();
    ((size >> 64) as u64 as f64 * (u64::MAX as f64) + size as u64 as f64).copysign(if value < 0 { -1.0 } else { 1.0 })
}

fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl Number {
    pub const ZERO: Number = Number::integer(0);
    pub const ONE: Number = Number::integer(1);

    pub const fn integer(value: i64) -> Number {
        Number::ratio(value, 1, 0)
    }

    /// `numerator / denominator × 10^exponent`, for a positive denominator and a modest exponent.
    pub const fn ratio(numerator: i64, denominator: i64, exponent: i32) -> Number {
        Number(Repr::Small(Small { numerator: numerator as i128, denominator: denominator as i128, exponent }))
    }

    pub fn count(count: usize) -> Number {
        Number::decimal(count as i128, 0)
    }

    pub fn decimal(digits: i128, exponent: i32) -> Number {
        match Small::new(digits, 1, exponent) {
            Some(small) => Number(Repr::Small(small)),
            None => Number::big(scaled(IBig::from(digits), UBig::ONE, exponent)),
        }
    }

    pub fn approximate(value: f64) -> Number {
        // Adding zero turns -0 into 0, which would otherwise print with a sign and sort below it.
        Number(Repr::Approximate(value + 0.0))
    }

    pub(super) fn big(value: Relaxed) -> Number {
        let bits = |value: &Relaxed| value.numerator().bit_len().max(value.denominator().bit_len());
        if bits(&value) <= REDUCE_BITS {
            return Number(Repr::Big(Arc::new(value)));
        }
        let lowest = value.canonicalize().relax();
        if bits(&lowest) <= EXACT_BITS {
            Number(Repr::Big(Arc::new(lowest)))
        } else {
            Number::approximate(lowest.to_f64().value())
        }
    }

    pub fn is_exact(&self) -> bool {
        !matches!(self.0, Repr::Approximate(_))
    }

    /// Whether a 64-bit float can show it.
    pub fn is_finite(&self) -> bool {
        match &self.0 {
            Repr::Small(_) => true,
            Repr::Big(big) => big.numerator().bit_len() < big.denominator().bit_len() + 900,
            Repr::Approximate(value) => value.abs() < 1e270,
        }
    }

    pub fn sign(&self) -> Ordering {
        match &self.0 {
            Repr::Small(small) => { small.numerator }.cmp(&0),
            Repr::Big(big) => big.numerator().cmp(&IBig::ZERO),
            Repr::Approximate(value) => value.partial_cmp(&0.0).unwrap_or(Ordering::Greater),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    pub fn abs(&self) -> Number {
        if self.sign().is_lt() { -self } else { self.clone() }
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Small(small) => small.nearest_f64().unwrap_or_else(|| self.with_big(|big| big.to_f64().value())),
            Repr::Big(big) => big.to_f64().value() + 0.0,
            Repr::Approximate(value) => *value,
        }
    }

    /// Within a few units of the last place, for arithmetic that is approximate anyway.
    #[inline]
    pub(super) fn roughly(&self) -> f64 {
        match &self.0 {
            &Repr::Small(Small { numerator, denominator, exponent }) => {
                let ratio = widened(numerator) / widened(denominator);
                let scale = 10f64.powi(exponent.abs());
                if exponent < 0 { ratio / scale } else { ratio * scale }
            }
            Repr::Big(big) => big.to_f64_fast(),
            Repr::Approximate(value) => *value,
        }
    }

    pub(super) fn with_big<T>(&self, using: impl FnOnce(&Relaxed) -> T) -> T {
        match &self.0 {
            Repr::Small(small) => {
                let denominator = UBig::from({ small.denominator }.unsigned_abs());
                using(&scaled(IBig::from(small.numerator), denominator, small.exponent))
            }
            Repr::Big(big) => using(big),
            Repr::Approximate(value) => using(&Relaxed::try_from(*value).unwrap_or(Relaxed::ZERO)),
        }
    }

    #[inline]
    fn combine(
        &self,
        other: &Number,
        small: impl FnOnce(Small, Small) -> Option<Small>,
        big: fn(&Relaxed, &Relaxed) -> Relaxed,
        float: fn(f64, f64) -> f64,
    ) -> Number {
        if let (Repr::Small(a), Repr::Small(b)) = (&self.0, &other.0)
            && let Some(result) = small(*a, *b)
        {
            return Number(Repr::Small(result));
        }
        self.combine_slowly(other, big, float)
    }

    #[inline(never)]
    fn combine_slowly(
        &self,
        other: &Number,
        big: fn(&Relaxed, &Relaxed) -> Relaxed,
        float: fn(f64, f64) -> f64,
    ) -> Number {
        let exactly = || self.with_big(|a| other.with_big(|b| big(a, b)));
        if self.is_exact() && other.is_exact() {
            return Number::big(exactly());
        }
        let (a, b) = (self.roughly(), other.roughly());
        let is_lost = self.is_beyond_floats(a) && b.is_finite() || other.is_beyond_floats(b) && a.is_finite();
        Number::approximate(if is_lost { exactly().to_f64().value() } else { float(a, b) })
    }

    /// Whether this is an exact number that its rough value turns into zero or infinity.
    fn is_beyond_floats(&self, roughly: f64) -> bool {
        !roughly.is_normal() && self.is_exact() && !self.is_zero()
    }

    /// `None` for a division by zero.
    #[inline]
    pub fn over(&self, divisor: &Number) -> Option<Number> {
        (!divisor.is_zero()).then(|| self.combine(divisor, |a, b| a.times(b.inverse()), |a, b| a / b, |a, b| a / b))
    }

    /// Exact for the square of a fraction; `None` below zero.
    pub fn sqrt(&self) -> Option<Number> {
        if self.sign().is_lt() {
            return None;
        }
        let exact = match &self.0 {
            Repr::Approximate(_) => None,
            Repr::Small(small)
                if let Some(square) = product(small.numerator, small.denominator)
                    && let Some(square) = shifted(square, small.exponent.rem_euclid(2)) =>
            {
                let root = square.isqrt();
                (root * root == square)
                    .then(|| Small::new(root, small.denominator, small.exponent.div_euclid(2)))
                    .flatten()
                    .map(|root| Number(Repr::Small(root)))
            }
            _ => self.with_big(|big| {
                let square = big.numerator().unsigned_abs() * big.denominator();
                let root = square.sqrt();
                (&root * &root == square)
                    .then(|| Number::big(Relaxed::from_parts(root.into(), big.denominator().clone())))
            }),
        };
        Some(exact.unwrap_or_else(|| Number::approximate(self.rough_root())))
    }

    fn rough_root(&self) -> f64 {
        let roughly = self.roughly();
        if !self.is_beyond_floats(roughly) {
            return roughly.sqrt();
        }
        // Such a number has hundreds of digits above or below the line, so a whole root is close enough.
        self.with_big(|big| {
            let root = (big.numerator().unsigned_abs() * big.denominator()).sqrt();
            Relaxed::from_parts(root.into(), big.denominator().clone()).to_f64().value()
        })
    }

    /// Raised to `halves / 2`; `None` for the root of a negative number or a negative power of zero.
    pub fn power(&self, halves: i32) -> Option<Number> {
        let whole = (0..halves.abs() / 2).fold(Number::ONE, |result, _| &result * self);
        let raised = if halves % 2 == 0 { whole } else { &whole * &self.sqrt()? };
        if halves < 0 { Number::ONE.over(&raised) } else { Some(raised) }
    }

    /// The same number in its smallest form: worth the cost for one that many others are computed from.
    pub fn reduced(&self) -> Number {
        match &self.0 {
            Repr::Small(small) if { small.denominator } > 1 << 16 => {
                let Small { numerator, denominator, exponent } = *small;
                let common = gcd(numerator.unsigned_abs(), denominator.unsigned_abs()) as i128;
                Number(Repr::Small(Small {
                    numerator: numerator / common,
                    denominator: denominator / common,
                    exponent,
                }))
            }
            Repr::Big(big) => {
                let lowest = Relaxed::clone(big).canonicalize().relax();
                match (i128::try_from(lowest.numerator()), i128::try_from(lowest.denominator())) {
                    (Ok(top), Ok(bottom)) if let Some(small) = Small::new(top, bottom, 0) => Number(Repr::Small(small)),
                    _ => Number::big(lowest),
                }
            }
            _ => self.clone(),
        }
    }
}

pub(super) fn scaled(numerator: IBig, denominator: UBig, exponent: i32) -> Relaxed {
    let places = exponent.unsigned_abs() as usize;
    let scale =
        POWERS_OF_TEN.get(places).map_or_else(|| UBig::from(10u8).pow(places), |&power| UBig::from(power as u128));
    if exponent < 0 {
        Relaxed::from_parts(numerator, denominator * scale)
    } else {
        Relaxed::from_parts(numerator * scale, denominator)
    }
}

impl Add for &Number {
    type Output = Number;
    #[inline]
    fn add(self, other: &Number) -> Number {
        self.combine(other, Small::plus, |a, b| a + b, |a, b| a + b)
    }
}

impl Sub for &Number {
    type Output = Number;
    #[inline]
    fn sub(self, other: &Number) -> Number {
        self.combine(other, |a, b| a.plus(Small { numerator: -b.numerator, ..b }), |a, b| a - b, |a, b| a - b)
    }
}

impl Mul for &Number {
    type Output = Number;
    #[inline]
    fn mul(self, other: &Number) -> Number {
        self.combine(other, Small::times, |a, b| a * b, |a, b| a * b)
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        &Number::ZERO - self
    }
}

impl Ord for Number {
    #[inline]
    fn cmp(&self, other: &Number) -> Ordering {
        if let (Repr::Small(a), Repr::Small(b)) = (&self.0, &other.0) {
            if a.numerator == 0 || b.numerator == 0 {
                return { a.numerator }.cmp(&{ b.numerator });
            } else if let Some((a, b, ..)) = a.aligned(*b) {
                return a.cmp(&b);
            }
        }
        // Rough values are good to about 15 digits, so they decide all but near ties.
        let (a, b) = (self.roughly(), other.roughly());
        if a.is_normal() && b.is_normal() && (a - b).abs() > 1e-9 * a.abs() {
            return a.total_cmp(&b);
        }
        if self.is_exact() && other.is_exact() {
            self.with_big(|a| other.with_big(|b| a.cmp(b)))
        } else {
            self.to_f64().total_cmp(&other.to_f64())
        }
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}
