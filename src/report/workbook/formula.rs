//! A piece of a spreadsheet formula, with its unit and the cells that it cannot do without.

use indexmap::IndexSet;

use super::scale::{Scale, is_short, live_places_for, places_for, quotient, spelt};
use super::sheet::Address;
use crate::expr::Comparison;
use crate::plan::Value;
use crate::quantity::Number;

const COMPARED_DIGITS: i32 = 12;
/// A difference keeps this many digits of its larger side, and so drops the noise of binary fractions.
const SUBTRACTED_DIGITS: i32 = 14;

/// A term at a place.
#[derive(Clone, Debug)]
pub enum Live {
    /// No input can change it. It is never a number.
    Fixed(Value),
    Formula(Formula),
}

/// How tightly a formula holds together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Comparison,
    Sum,
    Product,
    Atom,
}

/// What a cell can hold besides a value, or the word for a missing one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Marks {
    pub inapplicable: bool,
    pub error: bool,
}

/// A cell that must hold a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Need {
    pub cell: Address,
    pub is_answer: bool,
    pub marks: Marks,
}

#[derive(Clone, Debug)]
pub struct Formula {
    /// It holds only if every need is met.
    pub text: String,
    pub rank: Rank,
    pub scale: Scale,
    pub needs: IndexSet<Need>,
    /// Set if the text already gives what a cell shows: a number in the cell's unit, or a word.
    pub worded: Option<Marks>,
    /// It can give a spreadsheet's own error, as by a division by zero.
    pub can_fail: bool,
    /// In base units, if it is just a number.
    pub literal: Option<Number>,
    /// Set if it is just this cell's value.
    pub cell: Option<Need>,
}

impl From<Formula> for Live {
    fn from(formula: Formula) -> Live {
        Live::Formula(formula)
    }
}

impl Marks {
    pub fn or(self, other: Marks) -> Marks {
        Marks { inapplicable: self.inapplicable || other.inapplicable, error: self.error || other.error }
    }
}

impl Formula {
    /// It takes on the needs of its parts.
    pub fn of(text: String, rank: Rank, scale: Scale, parts: &[&Formula]) -> Formula {
        let needs = parts.iter().flat_map(|part| &part.needs).copied().collect();
        let can_fail = parts.iter().any(|part| part.can_fail);
        Formula { text, rank, scale, needs, worded: None, can_fail, literal: None, cell: None }
    }

    /// A test that can always be made.
    pub fn condition(text: String) -> Formula {
        Formula::of(text, Rank::Comparison, Scale::BASE, &[])
    }

    pub fn literal(base: &Number, scale: Scale) -> Formula {
        let reading = scale.reading(base);
        let rank = if reading.sign().is_lt() { Rank::Sum } else { Rank::Atom };
        Formula { literal: Some(base.clone()), ..Formula::of(spelt(&reading), rank, scale, &[]) }
    }

    pub fn reference(need: Need, scale: Scale) -> Formula {
        let formula = match need.is_answer {
            true => Formula::condition(format!("{}=\"yes\"", need.cell)),
            false => Formula::of(need.cell.to_string(), Rank::Atom, scale, &[]),
        };
        Formula { needs: IndexSet::from([need]), cell: Some(need), ..formula }
    }

    pub fn call(name: &str, arguments: &[&Formula], scale: Scale) -> Formula {
        let texts: Vec<&str> = arguments.iter().map(|argument| argument.text.as_str()).collect();
        Formula::of(format!("{name}({})", texts.join(",")), Rank::Atom, scale, arguments)
    }

    /// A template with `{0}`, `{1}` and so on for the arguments, which are all put in the one scale.
    pub fn filled(template: &str, arguments: Vec<Formula>, scale: Scale) -> Formula {
        let arguments: Vec<Formula> = arguments.into_iter().map(|argument| argument.to(&scale)).collect();
        let fill = |text: String, (index, argument): (usize, &Formula)| {
            text.replace(&format!("({{{index}}})"), &format!("({})", argument.text))
                .replace(&format!("{{{index}}}"), &argument.at_least(Rank::Atom))
        };
        let text = arguments.iter().enumerate().fold(template.to_string(), fill);
        let rank = if template.matches('(').count() == 1 && template.ends_with(')') { Rank::Atom } else { Rank::Sum };
        Formula::of(text, rank, scale, &arguments.iter().collect::<Vec<_>>())
    }

    pub fn failing_if(self, can_fail: bool) -> Formula {
        Formula { can_fail: self.can_fail || can_fail, ..self }
    }

    /// What it can come to besides a value or a missing one.
    pub fn marks(&self) -> Marks {
        let own = self.worded.unwrap_or_default().or(Marks { inapplicable: false, error: self.can_fail });
        self.needs.iter().fold(own, |marks, need| marks.or(need.marks))
    }

    /// It reads no cell.
    pub fn is_constant(&self) -> bool {
        self.needs.is_empty() && !self.text.contains('!')
    }

    pub fn at_least(&self, rank: Rank) -> String {
        if self.rank < rank { format!("({})", self.text) } else { self.text.clone() }
    }

    fn changed(&self, text: String, rank: Rank) -> Formula {
        Formula::of(text, rank, self.scale.clone(), &[self])
    }

    fn shifted(self, by: &Number) -> Formula {
        let sign = if by.sign().is_lt() { '-' } else { '+' };
        if by.is_zero() { self } else { self.changed(format!("{}{sign}{}", self.text, spelt(&by.abs())), Rank::Sum) }
    }

    fn scaled(self, by: &Number) -> Formula {
        let (times, over) = (spelt(by), spelt(&quotient(&Number::ONE, by)));
        let factor = if over.len() < times.len() { format!("/{over}") } else { format!("*{times}") };
        if times == "1" { self } else { self.changed(self.at_least(Rank::Product) + &factor, Rank::Product) }
    }

    /// The same quantity in another unit. A literal keeps its own digits, unless it converts to few.
    pub fn to(self, scale: &Scale) -> Formula {
        match &self.literal {
            _ if self.scale == *scale => return self,
            Some(base) if is_short(&scale.reading(base)) => return Formula::literal(base, scale.clone()),
            _ => {}
        }
        let (ratio, literal) = (quotient(&self.scale.factor, &scale.factor), self.literal.clone());
        let after = &(&self.scale.offset * &ratio) - &scale.offset;
        let before = quotient(&after, &ratio);
        let converted = match spelt(&before).len() < spelt(&after).len() {
            true => self.shifted(&before).scaled(&ratio),
            false => self.scaled(&ratio).shifted(&after),
        };
        Formula { scale: scale.clone(), literal, ..converted }
    }

    /// A temperature reading counted from absolute zero.
    pub fn absolute(self) -> Formula {
        let scale = self.scale.absolute();
        self.to(&scale)
    }

    pub fn abs(self) -> Formula {
        let inner = self.absolute();
        Formula::call("ABS", &[&inner], inner.scale.clone())
    }

    pub fn negated(self) -> Formula {
        let inner = self.absolute();
        inner.changed(format!("-{}", inner.at_least(Rank::Atom)), Rank::Sum)
    }

    /// The power is in halves.
    pub fn raised(self, halves: i32) -> Formula {
        let base = self.absolute();
        let scale = Scale::by(base.scale.factor.power(halves).unwrap_or(Number::ONE));
        let (text, rank) = match halves {
            1 => (format!("SQRT({})", base.text), Rank::Atom),
            _ => (format!("{}^{}", base.at_least(Rank::Atom), f64::from(halves) / 2.0), Rank::Product),
        };
        Formula::of(text, rank, scale, &[&base])
    }

    pub fn times(self, other: Formula) -> Formula {
        let (left, right) = (self.absolute(), other.absolute());
        let scale = Scale::by((&left.scale.factor * &right.scale.factor).reduced());
        let text = format!("{}*{}", left.at_least(Rank::Product), right.at_least(Rank::Product));
        Formula::of(text, Rank::Product, scale, &[&left, &right])
    }

    pub fn over(self, other: Formula) -> Formula {
        let (left, right) = (self.absolute(), other.absolute());
        let scale = Scale::by(quotient(&left.scale.factor, &right.scale.factor));
        let text = format!("{}/{}", left.at_least(Rank::Product), right.at_least(Rank::Atom));
        Formula::of(text, Rank::Product, scale, &[&left, &right])
    }

    /// Both in the steps of the one that is no literal. Two readings get one zero too.
    fn in_like_steps(self, other: Formula) -> (Formula, Formula) {
        let like = |leader: &Formula, follower: Formula| match (&leader.scale.offset, &follower.scale.offset) {
            (one, other) if one.is_zero() || other.is_zero() => follower.to(&leader.scale.absolute()),
            _ => follower.to(&leader.scale),
        };
        if self.literal.is_some() && other.literal.is_none() {
            (like(&other, self), other)
        } else {
            let other = like(&self, other);
            (self, other)
        }
    }

    pub fn plus(self, other: Formula) -> Formula {
        let (left, right) = self.in_like_steps(other);
        let scale = Scale { offset: &left.scale.offset + &right.scale.offset, ..left.scale.clone() };
        Formula::of(format!("{}+{}", left.text, right.at_least(Rank::Product)), Rank::Sum, scale, &[&left, &right])
    }

    pub fn minus(self, other: Formula) -> Formula {
        let (left, right) = self.in_like_steps(other);
        let scale = Scale { offset: &left.scale.offset - &right.scale.offset, ..left.scale.clone() };
        Formula::of(format!("{}-{}", left.text, right.at_least(Rank::Product)), Rank::Sum, scale, &[&left, &right])
    }

    /// So that 25.05 − 25.00 is 0.05. `size` is that of the larger side as exported, in base units.
    pub fn minus_rounded(self, other: Formula, size: f64) -> Formula {
        let (left, right) = self.in_like_steps(other);
        if [&left, &right].iter().any(|side| side.text == "0") {
            return if right.text == "0" && right.scale.offset.is_zero() { left } else { left.minus(right) };
        }
        let places = places_for(SUBTRACTED_DIGITS, size / left.scale.factor.to_f64()).map_or_else(
            || live_places_for(SUBTRACTED_DIGITS, &shorter(&left, &right).text),
            |places| places.to_string(),
        );
        let difference = left.minus(right);
        difference.changed(format!("ROUND({},{places})", difference.text), Rank::Atom)
    }

    /// A spreadsheet holds a time as a fraction of a day, which is seldom exact.
    pub fn in_whole_milliseconds(self) -> Formula {
        let seconds = self.to(&Scale::BASE);
        seconds.changed(format!("ROUND({},3)", seconds.text), Rank::Atom)
    }

    /// Of two numbers, to twelve significant digits.
    pub fn compared(self, comparison: Comparison, other: Formula) -> Formula {
        if self.literal.is_some() && other.literal.is_none() {
            return other.compared(comparison.mirrored(), self);
        }
        let (right, left) = (other.to(&self.scale), self);
        let (sign, less) = (sign(comparison), right.at_least(Rank::Product));
        let threshold = right.literal.as_ref().map(|base| left.scale.reading(base));
        let text = match threshold.map(|number| (places_for(COMPARED_DIGITS, number.to_f64()), is_short(&number))) {
            Some((None, _)) => format!("{}{sign}0", left.text),
            Some((Some(places), true)) => format!("ROUND({},{places}){sign}{}", left.text, right.text),
            Some((Some(places), false)) => format!("ROUND({}-{less},{places}){sign}0", left.text),
            None => {
                let places = live_places_for(COMPARED_DIGITS, &shorter(&left, &right).text);
                format!("ROUND({}-{less},{places}){sign}0", left.text)
            }
        };
        Formula::of(text, Rank::Comparison, Scale::BASE, &[&left, &right])
    }

    /// Of two answers.
    pub fn matched(self, comparison: Comparison, other: Formula) -> Formula {
        let text = format!("{}{}{}", self.at_least(Rank::Sum), sign(comparison), other.at_least(Rank::Sum));
        Formula::of(text, Rank::Comparison, Scale::BASE, &[&self, &other])
    }
}

/// Rounding matters only where two sides are nearly equal, so either can give the size.
fn shorter<'f>(one: &'f Formula, other: &'f Formula) -> &'f Formula {
    if one.text.len() < other.text.len() { one } else { other }
}

fn sign(comparison: Comparison) -> &'static str {
    match comparison {
        Comparison::Less => "<",
        Comparison::AtMost => "<=",
        Comparison::Greater => ">",
        Comparison::AtLeast => ">=",
        Comparison::Equal => "=",
        Comparison::Unequal => "<>",
    }
}

/// `AND` or `OR` of one or more conditions.
pub fn joined(is_any: bool, mut conditions: Vec<Formula>) -> Formula {
    match conditions.len() {
        1 => conditions.remove(0),
        _ => Formula::call(if is_any { "OR" } else { "AND" }, &conditions.iter().collect::<Vec<_>>(), Scale::BASE),
    }
}
