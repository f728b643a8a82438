//! What a formula can come to, and where.

use std::sync::Arc;

use super::{Index, VariableId};
use crate::quantity::{Detection, Number};

/// Tables that a formula can be inside at once.
pub const MAX_ROW_LEVELS: usize = 3;

/// Where a formula is evaluated. An index that it does not have is `None`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place {
    /// A run or a blank. The runs come first.
    pub sample: Option<u16>,
    pub fraction: Option<u16>,
    pub analyte: Option<u16>,
    /// Inside `over blank_caps`.
    pub cap: Option<u16>,
    /// The row of each table entered, outermost first, counted through all runs.
    pub rows: [u32; MAX_ROW_LEVELS],
    /// The sample, fraction and analyte from before an aggregate moved each: one more than its index, or 0.
    pub outer: [u16; 3],
}

impl Place {
    pub fn of_sample(sample: usize) -> Place {
        Place { sample: Some(sample as u16), ..Place::default() }
    }

    pub fn with_sample(self, sample: usize) -> Place {
        Place { sample: Some(sample as u16), ..self }
    }

    pub fn with_fraction(self, fraction: usize) -> Place {
        Place { fraction: Some(fraction as u16), ..self }
    }

    pub fn with_analyte(self, analyte: usize) -> Place {
        Place { analyte: Some(analyte as u16), ..self }
    }

    pub fn with_row(mut self, level: usize, row: usize) -> Place {
        self.rows[level] = row as u32;
        self
    }

    fn index_mut(&mut self, index: Index) -> &mut Option<u16> {
        match index {
            Index::Sample => &mut self.sample,
            Index::Fraction => &mut self.fraction,
            Index::Analyte => &mut self.analyte,
        }
    }

    /// Before an aggregate moves that index.
    #[inline]
    pub fn remembering(mut self, index: Option<Index>) -> Place {
        if let Some(index) = index {
            self.outer[index as usize] = self.index_mut(index).map_or(0, |own| own + 1);
        }
        self
    }

    pub fn restoring(mut self, index: Option<Index>) -> Place {
        if let Some(index) = index {
            *self.index_mut(index) = self.outer[index as usize].checked_sub(1);
        }
        self
    }

    pub fn sample(self) -> Option<usize> {
        self.sample.map(usize::from)
    }

    pub fn fraction(self) -> Option<usize> {
        self.fraction.map(usize::from)
    }

    pub fn analyte(self) -> Option<usize> {
        self.analyte.map(usize::from)
    }

    /// The row of a rule that is per table.
    pub fn row(self) -> usize {
        self.rows[0] as usize
    }
}

/// A number in base units, with what was detected behind it.
#[derive(Clone, Debug, PartialEq)]
pub struct Amount {
    pub number: Number,
    pub detection: Detection,
}

impl From<Number> for Amount {
    fn from(number: Number) -> Amount {
        Amount { number, detection: Detection::NONE }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Label {
    Analyte(usize),
    Fraction(usize),
    Sample(usize),
    /// An index into the plan's `labels`.
    Choice(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub cause: Cause,
    /// The part of a formula in which it arose, as a spec spells it.
    pub formula: Option<String>,
    /// The value whose own formula erred.
    pub origin: Option<(VariableId, Place)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    DivisionByZero,
    NegativeRoot,
    Logarithm,
    TooLarge,
    TooManySteps,
    NothingToAverage,
    NothingToChoose,
    NothingToSpan,
    TooFewForDeviation,
    TooFewPoints,
    MixedUnits,
    /// The value came to this.
    OutOfRange(Box<Number>),
    DoesNotApply,
    /// Nothing applies to this analyte of a required group, for want of this value if one is to blame.
    Demanded(usize, Option<VariableId>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(Amount),
    Truth(bool),
    Label(Label),
    List(Arc<[Amount]>),
    Text(Arc<String>),
    /// An input is absent. Which one is traced only when someone asks.
    Missing,
    NotApplicable,
    Fault(Arc<Fault>),
}

impl Value {
    pub fn number(number: Number) -> Value {
        Value::Number(number.into())
    }

    pub fn error(cause: Cause) -> Value {
        Value::Fault(Arc::new(Fault { cause, formula: None, origin: None }))
    }

    pub fn as_number(&self) -> Option<&Number> {
        if let Value::Number(amount) = self { Some(&amount.number) } else { None }
    }

    pub fn as_truth(&self) -> Option<bool> {
        if let Value::Truth(truth) = self { Some(*truth) } else { None }
    }

    /// A number as a list of one; empty for anything but a number or a list.
    pub fn amounts(&self) -> &[Amount] {
        match self {
            Value::Number(amount) => std::slice::from_ref(amount),
            Value::List(amounts) => amounts,
            _ => &[],
        }
    }

    pub fn detection(&self) -> Detection {
        self.amounts().iter().fold(Detection::NONE, |so_far, amount| so_far | amount.detection)
    }

    /// Neither missing, nor not applicable, nor an error.
    pub fn is_known(&self) -> bool {
        self.precedence() == 0
    }

    /// Among the operands of arithmetic, the highest is the result.
    pub fn precedence(&self) -> u8 {
        match self {
            Value::Fault(_) => 3,
            Value::NotApplicable => 2,
            Value::Missing => 1,
            _ => 0,
        }
    }

    pub fn without_detection(self) -> Value {
        match self {
            Value::Number(amount) => Value::number(amount.number),
            other => other,
        }
    }
}
