//! Numbers against `dashu`'s fractions, around the bounds where machine integers and floats give out.

use dashu_base::Abs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::number::{Number, scaled};

fn integer() -> impl Strategy<Value = i128> {
    let near = |bound: u128, step: i128| i128::try_from(bound.saturating_add_signed(step)).unwrap_or(i128::MAX);
    let size = prop_oneof![
        0..12i128,
        (prop::sample::select(vec![16, 31, 32, 53, 55, 62, 63, 64, 65, 96, 126, 127]), -2..3i128)
            .prop_map(move |(bits, step)| near(1u128 << bits, step)),
        (0..39u32, -1..2i128).prop_map(move |(places, step)| near(10u128.pow(places), step)),
        (0..=i128::MAX, 0..127).prop_map(|(bits, shift)| bits >> shift),
    ];
    prop_oneof![30 => (size, any::<bool>()).prop_map(|(size, minus)| if minus { -size } else { size }), 1 => Just(i128::MIN)]
}

fn ten_to(exponent: i32) -> RBig {
    scaled(IBig::ONE, UBig::ONE, exponent).canonicalize()
}

/// One value in both forms.
fn pair() -> impl Strategy<Value = (Number, RBig)> {
    let exponent = prop_oneof![6 => Just(0), 4 => -40..40, 1 => 198..203, 1 => -202..-197, 1 => -420..420];
    (integer(), integer(), exponent).prop_map(|(top, bottom, exponent)| {
        let bottom = if bottom == 0 { 1 } else { bottom };
        let number = Number::decimal(top, exponent).over(&Number::decimal(bottom, 0)).unwrap();
        (number, RBig::from(top) * ten_to(exponent) / RBig::from(bottom))
    })
}

#[track_caller]
fn exact(number: &Number) -> RBig {
    assert!(number.is_exact(), "{number:?}");
    number.with_big(|big| big.clone().canonicalize())
}

fn nearest_even(value: &RBig) -> RBig {
    let above = value + RBig::from_parts(IBig::ONE, UBig::from(2u8));
    let whole = above.floor();
    let is_odd_tie = above.fract().is_zero() && &whole % 2 != 0;
    RBig::from(whole - IBig::from(u8::from(is_odd_tie)))
}

fn is_showable(value: &RBig) -> bool {
    value.is_zero() || (ten_to(-260)..ten_to(260)).contains(&value.clone().abs())
}

fn is_close(number: &Number, wanted: &RBig) -> bool {
    RBig::try_from(number.to_f64()).is_ok_and(|found| (found - wanted).abs() <= wanted.clone().abs() * ten_to(-13))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 6000, rng_seed: RngSeed::Fixed(29), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn arithmetic_and_order_are_exact((a, p) in pair(), (b, q) in pair()) {
        prop_assert_eq!(exact(&(&a + &b)), &p + &q);
        prop_assert_eq!(exact(&(&a - &b)), &p - &q);
        prop_assert_eq!(exact(&(&a * &b)), &p * &q);
        prop_assert_eq!(a.over(&b).as_ref().map(exact), (!q.is_zero()).then(|| &p / &q));
        prop_assert_eq!(a.power(-4).as_ref().map(exact), (!p.is_zero()).then(|| RBig::ONE / (&p * &p)));
        prop_assert_eq!([exact(&-&a), exact(&a.abs()), exact(&a.reduced())], [-p.clone(), p.clone().abs(), p.clone()]);
        prop_assert_eq!((a.cmp(&b), a.sign()), (p.cmp(&q), p.cmp(&RBig::ZERO)));
        // Near ties, and one value in two forms.
        prop_assert_eq!((&a + &b).cmp(&a), q.cmp(&RBig::ZERO));
        prop_assert_eq!(&(&a + &b) - &b, a);
    }

    #[test]
    fn the_float_is_the_nearest_one((a, p) in pair()) {
        let float = a.to_f64();
        prop_assert!(float != 0.0 || float.is_sign_positive());
        prop_assert!(float.is_finite() || float.is_infinite() && !a.is_finite());
        let distance = |float: f64| RBig::try_from(float).ok().map(|float| (float - &p).abs());
        for (own, neighbour) in [float.next_up(), float.next_down()].into_iter().filter_map(|next| distance(float).zip(distance(next))) {
            prop_assert!(own < neighbour || own == neighbour && float.to_bits() % 2 == 0, "{float:e}");
        }
    }

    #[test]
    fn roots_are_exact_for_squares_and_close_otherwise((a, p) in pair()) {
        prop_assert_eq!((&a * &a).sqrt().as_ref().map(exact), Some(p.clone().abs()));
        prop_assert_eq!(a.sqrt().is_some(), p >= RBig::ZERO);
        let root = RBig::try_from(a.abs().sqrt().unwrap().to_f64()).unwrap();
        prop_assert!((&root * &root - p.clone().abs()).abs() <= p.abs() * ten_to(-13));
    }

    #[test]
    fn an_approximate_operand_gives_a_close_result((a, p) in pair(), float in prop::sample::select(vec![0.0, -0.0, 1.5, -3e-200, 7e200])) {
        let (b, q) = (Number::approximate(float), RBig::try_from(float).unwrap());
        let quotient = b.over(&a).map(|found| (found, &q / &p));
        for (found, wanted) in quotient.into_iter().chain([(&a * &b, &p * &q)]).filter(|(_, wanted)| is_showable(wanted)) {
            prop_assert!(is_close(&found, &wanted), "{found:?}");
            prop_assert_eq!(found.to_f64().is_sign_negative(), wanted < RBig::ZERO);
        }
    }

    #[test]
    fn whole_numbers_are_found_at_every_size((a, p) in pair()) {
        let tie = &a.floor() + &Number::ratio(1, 2, 0);
        for (number, value) in [(&a, &p), (&tie, &exact(&tie))] {
            prop_assert_eq!(exact(&number.floor()), RBig::from(value.floor()));
            prop_assert_eq!(exact(&number.nearest_whole()), nearest_even(value));
        }
        if let Ok(value) = RBig::try_from(a.to_f64()) {
            let float = Number::approximate(a.to_f64());
            prop_assert_eq!(RBig::try_from(float.floor().to_f64()).unwrap(), RBig::from(value.floor()));
            prop_assert_eq!(RBig::try_from(float.nearest_whole().to_f64()).unwrap(), nearest_even(&value));
        }
    }

    #[test]
    fn rounding_keeps_the_figures_asked_for((a, p) in pair().prop_filter("beyond a float", |(_, p)| is_showable(p)), figures in 1..=36u32) {
        let size = p.clone().abs();
        let leading = (-260..260).collect::<Vec<i32>>().partition_point(|&power| ten_to(power) <= size) as i32 - 260;
        let step = ten_to(leading - figures as i32);
        prop_assert_eq!(exact(&a.rounded(figures)), nearest_even(&(&p / &step)) * step);
    }
}
