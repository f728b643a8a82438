//! A compiled formula. This small tree is all that the evaluator, `explain`, `diff` and the workbook translate.
//!
//! A pass over it matches without a catch-all arm, which clippy holds, so a new node does not compile until each knows it.

use std::ops::{Deref, DerefMut};
use std::sync::{Arc, OnceLock};

use smallvec::{SmallVec, smallvec};

use super::{CapPart, Function, Index, Label, Measure, Statistic, TableId, Type, Value, VariableId};
use crate::expr::{Comparison, Expr, Notation, Operator, Shape, print_with};
use crate::quantity::{Dimension, Interval, Number, Unit};
use crate::source::Shared;

/// It fills one line of the processor's cache, since a test meets most of its terms only a few times.
#[derive(Clone, Debug)]
pub struct Term {
    pub op: Op,
    about: Shared<AboutTerm>,
}

/// What evaluating a term has no need of. A term dereferences to it.
#[derive(Clone, Debug)]
pub struct AboutTerm {
    pub kind: Type,
    /// The unit in which its value reads best. `None` for a row's own amount.
    pub unit: Option<Unit>,
    /// As written.
    pub expr: Arc<Expr>,
    /// The compiler put it around or beside what the spec wrote, whose `expr` it borrows.
    pub is_added: bool,
    text: OnceLock<String>,
}

impl Deref for Term {
    type Target = AboutTerm;
    fn deref(&self) -> &AboutTerm {
        &self.about
    }
}

impl DerefMut for Term {
    fn deref_mut(&mut self) -> &mut AboutTerm {
        &mut self.about
    }
}

#[derive(Clone, Debug)]
pub enum Op {
    Literal(Value),
    Variable(Reference),
    /// `sample`, `blank` and so on, of the cap that `over blank_caps` has reached.
    CapPart(CapPart),
    Lookup(Box<Lookup>),
    Fact(Fact),
    Given(Reference),
    /// What a result's own inputs give, whether or not it is given too. Without them, it does not apply.
    Computed(Reference),
    /// Missing, for want of a value that has no place to be read from.
    Missing(VariableId),
    Negate(Box<Term>),
    Not(Box<Term>),
    /// `+`, `-`, `*` or `/`.
    Arithmetic(Operator, Box<[Term; 2]>),
    /// The power is in halves.
    Power(Box<Term>, i32),
    Compare(Vec<Term>, Vec<Comparison>),
    In(Box<Term>, Vec<Label>),
    If(Box<[Term; 3]>),
    IfNone(Box<[Term; 2]>),
    Ask(Question, Box<Term>),
    /// `or` or `and`, which stops at the first operand that decides it.
    Logic(Connective, Vec<Term>),
    Call(&'static Function, Vec<Term>),
    /// Of several values or lists.
    Reduce(&'static Statistic, Vec<Term>),
    Aggregate(Box<Aggregate>),
    /// Its operand, evaluated at another place.
    At(Move, Box<Term>),
    Clause(Clause, Box<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub variable: VariableId,
    /// For a column, which of the tables entered it is in.
    pub level: usize,
    pub fraction: Option<u16>,
    pub analyte: Option<u16>,
}

#[derive(Clone, Debug)]
pub struct Lookup {
    pub constant: VariableId,
    pub keys: Vec<Term>,
    pub entries: Vec<(Vec<Key>, Value)>,
}

/// What an entry of a constant is for.
#[derive(Clone, Debug)]
pub enum Key {
    Label(Label),
    Range(Interval),
}

impl Key {
    pub fn fits(&self, value: &Value) -> bool {
        match self {
            Key::Label(label) => *value == Value::Label(*label),
            Key::Range(range) => value.as_number().is_some_and(|number| range.holds(number)),
        }
    }
}

impl Lookup {
    /// The index of the entry for these values of its keys.
    pub fn find(&self, values: &[impl std::borrow::Borrow<Value>]) -> Option<usize> {
        self.entries.iter().position(|(keys, _)| keys.iter().zip(values).all(|(key, value)| key.fits(value.borrow())))
    }
}

/// What the shape of a test decides: its runs, fractions and rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    /// The place's own run, fraction or analyte.
    Here(Index),
    InSample(SampleKind),
    HasRows(TableId),
    /// The number of the row, from 1, of this table at this level.
    Position(TableId, usize),
    /// No unit there names another gas, energy or oxygen than that of its value.
    UnitsFit(UnitsOf),
}

/// The parts of a dataset that have units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnitsOf {
    Values,
    Limits,
    Reported,
}

/// What can be asked of a value, or of the lack of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// It is missing where the value is.
    Applies,
    /// It is true where the value is missing.
    MayApply,
    Known,
    // These are asked of a run.
    Excluded,
    /// Whether it fails a criterion that is more than a note.
    Fails,
    Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Out of the innermost aggregate, which moved this index. Rows need no moving, since each has its own level.
    Outer(Option<Index>),
    /// To the run, fraction and analyte in these columns of the row at this level.
    Row(usize, [Option<VariableId>; 3]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Before,
    After,
}

/// What a rule's keys add to its formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clause {
    /// A value that the dataset gives stands in the formula's place.
    UnlessGiven(VariableId),
    /// Outside the variable's physical range, the value is an error.
    InRange(VariableId),
    /// Where non-detects count as zero, so does a result with nothing detected behind it. A formula with an offset,
    /// such as a calibration line, would otherwise make something of a zeroed reading.
    ZeroUnlessDetected,
    /// Without its detection flag, so that a blank never changes a sample's.
    Unflagged,
    /// It applies only if this table's row, at this level, has its amounts in this dimension.
    MeasuredAs(TableId, usize, Dimension),
    /// The caps' own formulas, added up.
    Allowance,
    /// A required check is missing, and not left out, if it rests on a mean that only some of the runs have a value for.
    NeedsEveryRun,
    /// In an aggregate over a required group, it is an error where it does not apply.
    Demanded,
    /// A screen without its data is left out.
    IfKnown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SampleKind {
    Run,
    ReagentBlank,
    FieldBlank,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    Any,
    All,
}

#[derive(Clone, Debug)]
pub struct Aggregate {
    pub combine: Combine,
    /// None for `count`, `y` and `x` for a line, and otherwise one.
    pub values: Vec<Term>,
    pub domain: Domain,
    pub filter: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub enum Combine {
    Logic(Connective),
    Statistic(&'static Statistic),
    /// The first item that passes the filter; or the nearest on one side of the run, or of the row at this level.
    First(Option<(Side, usize)>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Domain {
    Runs,
    /// The excluded ones too.
    AllRuns,
    /// Of one kind, or all.
    Blanks(Option<SampleKind>),
    Fractions(Vec<usize>),
    Analytes(Vec<usize>),
    /// The table, and its level among those entered.
    Rows(TableId, usize),
    Caps,
}

impl Reference {
    /// At the place of the formula itself.
    pub fn to(variable: VariableId) -> Reference {
        Reference { variable, level: 0, fraction: None, analyte: None }
    }
}

impl Connective {
    /// The answer of one operand that settles the whole.
    pub fn stops_at(self) -> bool {
        self == Connective::Any
    }
}

impl Domain {
    /// The index of a place that its items differ in.
    pub fn index(&self) -> Option<Index> {
        match self {
            Domain::Runs | Domain::AllRuns | Domain::Blanks(_) => Some(Index::Sample),
            Domain::Fractions(_) | Domain::Caps => Some(Index::Fraction),
            Domain::Analytes(_) => Some(Index::Analyte),
            Domain::Rows(..) => None,
        }
    }
}

impl Aggregate {
    pub fn statistic(&self) -> Option<&'static Statistic> {
        if let Combine::Statistic(statistic) = self.combine { Some(statistic) } else { None }
    }

    /// Arithmetic over the runs does not apply unless it applies to each.
    pub fn needs_every_item(&self) -> bool {
        matches!(self.domain, Domain::Runs | Domain::AllRuns) && self.statistic().is_some() && !self.values.is_empty()
    }
}

/// One list for both kinds of borrow.
macro_rules! parts {
    ($op:expr, $iter:ident, $($borrow:tt)+) => {
        match $op {
            Op::Literal(_)
            | Op::Variable(_)
            | Op::CapPart(_)
            | Op::Fact(_)
            | Op::Given(_)
            | Op::Computed(_)
            | Op::Missing(_) => SmallVec::new(),
            Op::Negate(part)
            | Op::Not(part)
            | Op::Power(part, _)
            | Op::In(part, _)
            | Op::Ask(_, part)
            | Op::At(_, part)
            | Op::Clause(_, part) => smallvec![$($borrow)+ **part],
            Op::Arithmetic(_, parts) | Op::IfNone(parts) => parts.$iter().collect(),
            Op::If(parts) => parts.$iter().collect(),
            Op::Compare(parts, _) | Op::Logic(_, parts) | Op::Call(_, parts) | Op::Reduce(_, parts) => {
                parts.$iter().collect()
            }
            Op::Lookup(lookup) => lookup.keys.$iter().collect(),
            Op::Aggregate(aggregate) => aggregate.values.$iter().chain(aggregate.filter.$iter()).collect(),
        }
    };
}

impl Term {
    pub(super) fn new(op: Op, kind: Type, unit: Option<Unit>, expr: &Arc<Expr>) -> Term {
        let about = AboutTerm { kind, unit, expr: Arc::clone(expr), is_added: false, text: OnceLock::new() };
        Term { op, about: Shared::new(about) }
    }

    /// A node of the compiler's own, of this term's type and in its place in the spec.
    pub(super) fn added(&self, op: Op) -> Term {
        let mut term = Term::new(op, self.kind, self.unit.clone(), &self.expr);
        term.is_added = true;
        term
    }

    /// As a spec would spell it.
    pub fn text(&self) -> &str {
        self.text.get_or_init(|| self.printed(Notation::Spec))
    }

    /// A label such as `ICP-AES` parses as arithmetic, but is not printed so.
    pub fn printed(&self, notation: Notation) -> String {
        let is_label = |term: &&Term| {
            matches!(term.literal(), Some(Value::Label(_) | Value::Text(_)))
                && !matches!(term.expr.shape, Shape::Quoted(_))
        };
        let labels: Vec<&Expr> = self.all_parts().filter(is_label).map(|term| &*term.expr).collect();
        print_with(&self.expr, notation, &mut |part| {
            labels.iter().find(|label| std::ptr::eq(**label, part))?.as_label()
        })
    }

    pub fn literal(&self) -> Option<&Value> {
        if let Op::Literal(value) = &self.op { Some(value) } else { None }
    }

    pub fn is_literal(&self) -> bool {
        if let Op::Negate(operand) = &self.op { operand.is_literal() } else { self.literal().is_some() }
    }

    /// How many temperature readings it is made of: two in `a + b`, and one in `(a + b) / 2` or `a + b - c`.
    pub fn readings(&self) -> Number {
        let Op::Arithmetic(operator, sides) = &self.op else {
            return Number::count(self.kind.measure().is_some_and(Measure::is_reading).into());
        };
        let [left, right] = &**sides;
        match (operator, left.literal().and_then(Value::as_number), right.literal().and_then(Value::as_number)) {
            (Operator::Add, ..) => &left.readings() + &right.readings(),
            (Operator::Subtract, ..) => &left.readings() - &right.readings(),
            (Operator::Multiply, Some(factor), _) => factor * &right.readings(),
            (Operator::Multiply, _, Some(factor)) => factor * &left.readings(),
            (Operator::Divide, _, Some(divisor)) => left.readings().over(divisor).unwrap_or(Number::ZERO),
            // Its weight is not known until there are data.
            _ => Number::ZERO,
        }
    }

    /// Its operands as written, whether or not they would be evaluated.
    pub fn parts(&self) -> SmallVec<[&Term; 4]> {
        parts!(&self.op, iter, &)
    }

    /// Itself and everything in it.
    pub fn all_parts(&self) -> impl Iterator<Item = &Term> {
        let mut pending: SmallVec<[&Term; 16]> = smallvec![self];
        std::iter::from_fn(move || pending.pop().inspect(|term| pending.extend(term.parts())))
    }
}

impl Op {
    pub(super) fn parts_mut(&mut self) -> SmallVec<[&mut Term; 4]> {
        parts!(self, iter_mut, &mut)
    }
}
