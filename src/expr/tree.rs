//! The tree of a formula. Names are still words here; the plan gives them meaning.

use std::cmp::Ordering;
use std::sync::Arc;

use compact_str::CompactString;

use crate::document::Word;
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub shape: Shape,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Shape {
    /// The unit is empty for a plain number, a date and a clock time.
    Quantity {
        number: CompactString,
        unit: CompactString,
    },
    Name(CompactString),
    Quoted(CompactString),
    /// `[1A, 2A]`
    Labels(Vec<Word>),
    /// `mass[1A, Pb]`
    Pick(Word, Vec<Word>),
    Negate(Arc<Expr>),
    Not(Arc<Expr>),
    Binary(Operator, Arc<Expr>, Arc<Expr>),
    /// A chain, with one more operand than comparisons.
    Compare(Vec<Arc<Expr>>, Vec<Comparison>),
    Call(Call),
}

#[derive(Clone, Debug)]
pub struct Call {
    pub name: Word,
    pub arguments: Vec<Arc<Expr>>,
    pub domain: Option<Arc<Expr>>,
    pub filter: Option<Arc<Expr>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Or,
    And,
    In,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

impl Comparison {
    pub const ALL: [Comparison; 6] =
        [Self::Less, Self::AtMost, Self::Greater, Self::AtLeast, Self::Equal, Self::Unequal];

    pub fn sign(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::AtLeast => ">=",
            Self::Equal => "==",
            Self::Unequal => "!=",
        }
    }

    /// As it is printed for people.
    pub fn pretty_sign(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::AtLeast => "≥",
            Self::Equal => "=",
            Self::Unequal => "≠",
            Self::Less | Self::Greater => self.sign(),
        }
    }

    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
        }
    }

    /// The same comparison with its sides changed over.
    pub fn mirrored(self) -> Comparison {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Greater => Self::Less,
            Self::AtLeast => Self::AtMost,
            same => same,
        }
    }
}

impl Expr {
    pub fn new(shape: Shape, span: Span) -> Arc<Expr> {
        Arc::new(Expr { shape, span })
    }

    pub fn name(&self) -> Option<&str> {
        if let Shape::Name(name) = &self.shape { Some(name) } else { None }
    }

    /// The label that this spells, as `ICP-AES` and `3B` do although they parse as arithmetic.
    pub fn as_label(&self) -> Option<String> {
        match &self.shape {
            Shape::Name(text) | Shape::Quoted(text) => Some(text.to_string()),
            Shape::Quantity { number, unit } => Some(format!("{number}{unit}")),
            Shape::Binary(Operator::Subtract, left, right) => {
                Some(format!("{}-{}", left.as_label()?, right.as_label()?))
            }
            _ => None,
        }
    }

    /// A copy in which each part for which `replace` has something is that instead.
    pub fn substitute(self: &Arc<Expr>, replace: &mut dyn FnMut(&Arc<Expr>) -> Option<Arc<Expr>>) -> Arc<Expr> {
        if let Some(replacement) = replace(self) {
            return replacement;
        }
        let mut part = |part: &Arc<Expr>| part.substitute(replace);
        let shape = match &self.shape {
            Shape::Negate(operand) => Shape::Negate(part(operand)),
            Shape::Not(operand) => Shape::Not(part(operand)),
            Shape::Binary(operator, left, right) => Shape::Binary(*operator, part(left), part(right)),
            Shape::Compare(operands, comparisons) => {
                Shape::Compare(operands.iter().map(part).collect(), comparisons.clone())
            }
            Shape::Call(call) => Shape::Call(Call {
                name: call.name.clone(),
                arguments: call.arguments.iter().map(&mut part).collect(),
                domain: call.domain.as_ref().map(&mut part),
                filter: call.filter.as_ref().map(part),
            }),
            _ => return Arc::clone(self),
        };
        Expr::new(shape, self.span)
    }
}
