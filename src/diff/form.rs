//! A formula's meaning, in a shape that two plans can be compared by: names for slots, base units and a fixed order.

use crate::quantity::Number;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    Number(Number),
    Truth(bool),
    /// A label, or other text that stands for itself.
    Word(String),
    /// The key of a rule that has a value.
    Name(String),
    Apply(Head, Vec<Form>),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Head {
    /// Its first operand is a number, and so is that of a product.
    Sum,
    Product,
    Reciprocal,
    /// In halves.
    Power(i32),
    Not,
    And,
    Or,
    /// Comparisons that must all hold, and of which all are evaluated.
    Chain,
    Less,
    AtMost,
    Equal,
    Unequal,
    /// A member, and a set.
    In,
    Set,
    Min,
    Max,
    If,
    Within,
    /// It never falls as its first operand rises, nor is below zero unless that is. The others say what it is.
    Rising(String),
    /// The same, with any sign.
    RisingSigned(String),
    /// It is never below zero.
    Size(String),
    Other(String),
}

impl Form {
    pub fn word(text: impl Into<String>) -> Form {
        Form::Word(text.into())
    }

    pub fn list(items: Vec<Form>) -> Form {
        Form::Apply(Head::Other(String::new()), items)
    }

    pub fn sorted(head: Head, mut operands: Vec<Form>) -> Form {
        operands.sort();
        Form::Apply(head, operands)
    }

    pub fn set(members: impl IntoIterator<Item = Form>) -> Form {
        let members: std::collections::BTreeSet<Form> = members.into_iter().collect();
        Form::Apply(Head::Set, members.into_iter().collect())
    }

    /// Its operands if it has that head, and otherwise itself alone.
    pub fn operands(self, head: &Head) -> Vec<Form> {
        match self {
            Form::Apply(own, operands) if own == *head => operands,
            other => vec![other],
        }
    }

    pub fn sum(terms: Vec<Form>) -> Form {
        let (constant, terms) = gathered(Head::Sum, terms, Number::ZERO, |one, other| one + other);
        joined(Head::Sum, constant, terms, Number::ZERO)
    }

    pub fn product(factors: Vec<Form>) -> Form {
        let (coefficient, factors) = gathered(Head::Product, factors, Number::ONE, |one, other| one * other);
        joined(Head::Product, coefficient, factors, Number::ONE)
    }

    pub fn negated(self) -> Form {
        match self {
            Form::Apply(Head::Sum, terms) => Form::sum(terms.into_iter().map(Form::negated).collect()),
            other => Form::product(vec![Form::Number(Number::integer(-1)), other]),
        }
    }

    /// `1 / (1 / x)` stays as it is, since it errs where `x` is zero.
    pub fn reciprocal(self) -> Form {
        let invert = |factor: Form| match &factor {
            Form::Number(number) if let Some(inverse) = Number::ONE.over(number).filter(Number::is_exact) => {
                Form::Number(inverse)
            }
            _ => Form::Apply(Head::Reciprocal, vec![factor]),
        };
        Form::product(self.operands(&Head::Product).into_iter().map(invert).collect())
    }

    pub fn opposite(self) -> Form {
        match self {
            Form::Apply(head @ (Head::Less | Head::AtMost), mut sides) => {
                sides.reverse();
                Form::Apply(if head == Head::Less { Head::AtMost } else { Head::Less }, sides)
            }
            Form::Apply(Head::Equal, sides) => Form::Apply(Head::Unequal, sides),
            Form::Apply(Head::Unequal, sides) => Form::Apply(Head::Equal, sides),
            other => Form::Apply(Head::Not, vec![other]),
        }
    }

    pub fn size(&self) -> usize {
        1 + if let Form::Apply(_, operands) = self { operands.iter().map(Form::size).sum() } else { 0 }
    }
}

/// The exact numbers made into one, and the other operands in order.
fn gathered(
    head: Head,
    operands: Vec<Form>,
    mut number: Number,
    combine: fn(&Number, &Number) -> Number,
) -> (Number, Vec<Form>) {
    let mut others = Vec::new();
    for operand in operands.into_iter().flat_map(|operand| operand.operands(&head)) {
        match &operand {
            Form::Number(found) if let Some(both) = Some(combine(&number, found)).filter(Number::is_exact) => {
                number = both
            }
            _ => others.push(operand),
        }
    }
    others.sort();
    (number, others)
}

fn joined(head: Head, number: Number, mut others: Vec<Form>, neutral: Number) -> Form {
    match others.len() {
        0 => Form::Number(number),
        1 if number == neutral => others.remove(0),
        _ => Form::Apply(head, std::iter::once(Form::Number(number)).chain(others).collect()),
    }
}
