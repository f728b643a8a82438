//! From a tree back to text, with only the brackets that it needs.

use super::{Expr, Operator, Shape};
use crate::document::Word;
use crate::quantity::Unit;

/// Either parses back to the same tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// As a spec spells it.
    Spec,
    /// For reading, with `×`, `≤` and `µg`.
    Pretty,
}

#[cfg(any(test, feature = "internals"))]
pub fn print(expr: &Expr, notation: Notation) -> String {
    print_with(expr, notation, &mut |_| None)
}

/// Prints the text that `replace` gives in place of a part, such as its value.
pub fn print_with(expr: &Expr, notation: Notation, replace: &mut dyn FnMut(&Expr) -> Option<String>) -> String {
    let mut printer = Printer { out: String::new(), pretty: notation == Notation::Pretty, replace };
    printer.part(expr, 0);
    printer.out
}

const NOT: u8 = 3;
const COMPARE: u8 = 4;
const NEGATE: u8 = 8;
const ATOM: u8 = 10;

fn strength(operator: Operator) -> u8 {
    match operator {
        Operator::Or => 1,
        Operator::And => 2,
        Operator::In => 5,
        Operator::Add | Operator::Subtract => 6,
        Operator::Multiply | Operator::Divide => 7,
        Operator::Power => 9,
    }
}

struct Printer<'a> {
    out: String,
    pretty: bool,
    replace: &'a mut dyn FnMut(&Expr) -> Option<String>,
}

impl Printer<'_> {
    /// In brackets, if it binds less tightly than `least`.
    fn part(&mut self, expr: &Expr, least: u8) {
        let replacement = (self.replace)(expr);
        let binds = match (&replacement, &expr.shape) {
            (Some(text), _) if text.starts_with('-') => strength(Operator::Add),
            (Some(text), _) if text.contains(' ') => NEGATE,
            (Some(_), _) => ATOM,
            (_, Shape::Binary(operator, ..)) => strength(*operator),
            (_, Shape::Compare(..)) => COMPARE,
            (_, Shape::Not(_)) => NOT,
            (_, Shape::Negate(_)) => NEGATE,
            // `2 m^2` would square the unit alone.
            (_, Shape::Quantity { unit, .. }) if !unit.is_empty() => NEGATE,
            _ => ATOM,
        };
        self.out.push_str(if binds < least { "(" } else { "" });
        match replacement {
            Some(text) => self.out.push_str(&text),
            None => self.shape(&expr.shape),
        }
        self.out.push_str(if binds < least { ")" } else { "" });
    }

    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Quantity { number, unit } => {
                self.out.push_str(number);
                if !unit.is_empty() {
                    let pretty = self.pretty.then(|| Unit::parse(unit).ok()).flatten().map(|unit| unit.pretty());
                    self.out.extend([" ", pretty.as_deref().unwrap_or(unit)]);
                }
            }
            Shape::Name(name) => self.out.push_str(name),
            Shape::Quoted(text) => self.quoted(text),
            Shape::Labels(labels) => self.labels(labels),
            Shape::Pick(name, labels) => {
                self.out.push_str(name);
                self.labels(labels);
            }
            Shape::Negate(operand) => {
                self.out.push('-');
                self.part(operand, NEGATE);
            }
            Shape::Not(operand) => {
                self.out.push_str("not ");
                self.part(operand, NOT);
            }
            Shape::Binary(operator, left, right) => self.binary(*operator, left, right),
            Shape::Compare(operands, comparisons) => {
                for (index, operand) in operands.iter().enumerate() {
                    self.part(operand, COMPARE + 1);
                    let sign =
                        comparisons.get(index).map(|how| if self.pretty { how.pretty_sign() } else { how.sign() });
                    self.out.extend(sign.into_iter().flat_map(|sign| [" ", sign, " "]));
                }
            }
            Shape::Call(call) => {
                self.out.extend([&call.name, "("]);
                for (index, argument) in call.arguments.iter().enumerate() {
                    self.out.push_str(if index > 0 { ", " } else { "" });
                    self.part(argument, 0);
                }
                for (keyword, part) in [(" over ", &call.domain), (" where ", &call.filter)] {
                    if let Some(part) = part {
                        self.out.push_str(keyword);
                        self.part(part, 0);
                    }
                }
                self.out.push(')');
            }
        }
    }

    fn binary(&mut self, operator: Operator, left: &Expr, right: &Expr) {
        let sign = match operator {
            Operator::Or => " or ",
            Operator::And => " and ",
            Operator::In => " in ",
            Operator::Add => " + ",
            Operator::Subtract if self.pretty => " − ",
            Operator::Subtract => " - ",
            Operator::Multiply if self.pretty => " × ",
            Operator::Multiply => " * ",
            Operator::Divide => " / ",
            Operator::Power => "^",
        };
        let (on_left, on_right) = match operator {
            Operator::Power => (ATOM, strength(operator)),
            // After a number, `in` would be read as inches.
            Operator::In if !matches!(left.shape, Shape::Name(_) | Shape::Pick(..) | Shape::Call(_)) => {
                (ATOM + 1, ATOM)
            }
            _ => (strength(operator), strength(operator) + 1),
        };
        self.part(left, on_left);
        self.out.push_str(sign);
        self.part(right, on_right);
    }

    fn labels(&mut self, labels: &[Word]) {
        for (index, label) in labels.iter().enumerate() {
            self.out.push_str(if index == 0 { "[" } else { ", " });
            if !label.is_empty()
                && label.chars().all(|character| character.is_ascii_alphanumeric() || "_-.".contains(character))
            {
                self.out.push_str(label);
            } else {
                self.quoted(label);
            }
        }
        self.out.push(']');
    }

    fn quoted(&mut self, text: &str) {
        let mark = if text.contains('"') { "'" } else { "\"" };
        self.out.extend([mark, text, mark]);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use proptest::prelude::*;

    use super::*;
    use crate::expr::{Call, Comparison, parse};
    use crate::source::Span;

    fn word(text: &str) -> Word {
        Word::new(text, Span::NOWHERE)
    }

    fn tree() -> impl Strategy<Value = Arc<Expr>> {
        use Operator::*;
        let expr = |shape| Expr::new(shape, Span::NOWHERE);
        let labels = || prop::collection::vec("1A|b-c|x y".prop_map(|text| word(&text)), 1..3);
        let leaf = prop_oneof![
            ("0|2|1\\.5|3e-2", "|||%|in|ug/in2|inH2O\\^0\\.5|ug/m3|degF|uL|ft3/min|lb/lb-mole|mmHg\\*m3/\\(K\\*mol\\)")
                .prop_map(|(number, unit)| Shape::Quantity { number: number.into(), unit: unit.into() }),
            "a|min|order|notch".prop_map(|name| Shape::Name(name.into())),
            "3B|it's".prop_map(|text| Shape::Quoted(text.into())),
            labels().prop_map(Shape::Labels),
            labels().prop_map(|labels| Shape::Pick(word("a"), labels)),
        ];
        leaf.prop_map(expr).prop_recursive(5, 40, 3, move |inner| {
            let operator = prop::sample::select(vec![Or, And, In, Add, Subtract, Multiply, Divide, Power]);
            let chain = prop::collection::vec((prop::sample::select(Comparison::ALL.to_vec()), inner.clone()), 1..3);
            let call = (prop::collection::vec(inner.clone(), 1..3), any::<bool>(), prop::option::of(inner.clone()));
            let shapes = prop_oneof![
                4 => (operator, inner.clone(), inner.clone()).prop_map(|(operator, left, right)| Shape::Binary(operator, left, right)),
                1 => inner.clone().prop_map(Shape::Negate),
                1 => inner.clone().prop_map(Shape::Not),
                1 => (inner, chain).prop_map(|(first, chain)| {
                    let (comparisons, rest): (Vec<_>, Vec<_>) = chain.into_iter().unzip();
                    Shape::Compare([vec![first], rest].concat(), comparisons)
                }),
                1 => call.prop_map(move |(arguments, has_domain, filter)| {
                    Shape::Call(Call { name: word("sum"), arguments, domain: has_domain.then(|| expr(Shape::Name("runs".into()))), filter })
                }),
            ];
            shapes.prop_map(expr)
        })
    }

    /// The tree as text, without its places.
    fn outline(expr: &Expr) -> String {
        format!("{expr:?}")
            .split("Span {")
            .map(|part| part.split_once('}').filter(|_| part.starts_with(" file")).map_or(part, |(_, rest)| rest))
            .collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 4000, rng_seed: proptest::test_runner::RngSeed::Fixed(29), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn print_then_parse_is_the_identity(tree in tree(), notation in prop::sample::select(vec![Notation::Spec, Notation::Pretty])) {
            let text = print(&tree, notation);
            let parsed = parse(&word(&text), "").map_err(|problem| TestCaseError::fail(format!("{text}: {}", problem.message)))?;
            prop_assert_eq!(outline(&parsed), outline(&tree), "{}", text);
        }
    }
}
