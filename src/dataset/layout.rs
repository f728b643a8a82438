//! Where a variable's slots are.

use std::ops::Range;

/// It repeats a little of the plan, since reading a value is what formulas do most.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub slots: Range<usize>,
    /// `None` if it is not per run or blank.
    pub samples: Option<Range<usize>>,
    /// Slots for each sample.
    pub width: usize,
    pub within: Within,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Within {
    Nothing,
    Analyte,
    Fraction,
    Pair,
    Row,
    /// Every run has the same rows, and `width` is how many.
    RepeatedRow,
}
