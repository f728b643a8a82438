//! Anything that has a value at some places: an input, equation, constant, option or part of a cap.

use super::{About, CapPart, Place, TableId, Term, Type, Value, VariableId};
use crate::document::Word;
use crate::quantity::{Gas, Number, Unit, UnitSystem, Written};
use crate::spec::CountsAs;

#[derive(Debug)]
pub struct Variable {
    pub about: About,
    pub symbol: Option<String>,
    pub role: Role,
    pub scope: Scope,
    pub kind: Type,
    /// The unit of results. It has no text for a plain number, or for a row's own amount.
    pub unit: Unit,
    pub english: Option<Unit>,
    pub metric: Option<Unit>,
    pub range: Range,
    pub choices: Vec<Choice>,
    /// The gas that its key `gas`, or else one of its units, says that it is of.
    pub gas: Option<Gas>,
    /// That which it is corrected to.
    pub oxygen: Option<Term>,
    pub measured: bool,
    /// Its non-detects decide a result's flag: it is `measured`, or a result is made of it.
    pub flags_results: bool,
    pub non_detects: Option<CountsAs>,
    pub at_least: usize,
    pub for_the_record: bool,
    pub entered: bool,
    pub required: bool,
    pub summary: bool,
    pub additive: bool,
    pub working: bool,
    pub fixed: bool,
    pub default_analyte: Option<usize>,
    pub when: Option<Term>,
    /// An equation's formula, the default of an input or option, or a constant's value.
    pub formula: Option<Term>,
    /// In place of `formula`, for the fractions' mass.
    pub by_fraction: Vec<Term>,
    /// In place of `formula`, for each analyte that is a sum of others.
    pub by_analyte: Vec<(usize, Term)>,
    /// All of the above as one tree: for each fraction's formula, for each sum, and last for anywhere else.
    pub definitions: Vec<Term>,
    /// The names by which a constant is looked up, and its entries.
    pub by: Vec<Word>,
    pub entries: Vec<(Vec<Word>, Written)>,
    /// The variables that its formulas evaluate.
    pub reads: Vec<VariableId>,
    /// Its formula counts rows or samples, or asks of them, so it has an answer even where there are none.
    pub counts: bool,
    /// It reads arithmetic over the runs, itself or through others.
    pub rests_on_mean: bool,
    /// Some formula names it.
    pub is_read: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Input,
    Equation,
    Constant,
    Option,
    Cap(usize, CapPart),
    /// Of the runs, for the screen of a value that is `steady`.
    Median,
}

/// The indices of a rule.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scope {
    pub runs: bool,
    pub blanks: bool,
    /// Whether it covers each fraction, if it is per fraction.
    pub fractions: Option<Vec<bool>>,
    pub analyte: bool,
    pub table: Option<TableId>,
}

impl Scope {
    pub fn has_sample(&self) -> bool {
        self.runs || self.blanks
    }

    pub fn has_fraction(&self) -> bool {
        self.fractions.is_some()
    }

    pub fn covers(&self, fraction: usize) -> bool {
        self.fractions.as_ref().is_some_and(|covered| covered[fraction])
    }

    pub fn covered(&self) -> impl Iterator<Item = usize> + '_ {
        self.fractions.iter().flatten().enumerate().filter(|(_, covered)| **covered).map(|(fraction, _)| fraction)
    }
}

/// What is physically possible.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Range {
    pub min: Option<Bound>,
    pub above: Option<Bound>,
    pub max: Option<Bound>,
    pub is_whole: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    pub value: Number,
    pub text: String,
}

impl Range {
    #[inline]
    pub fn holds(&self, number: &Number) -> bool {
        self.min.as_ref().is_none_or(|min| *number >= min.value)
            && self.above.as_ref().is_none_or(|above| *number > above.value)
            && self.max.as_ref().is_none_or(|max| *number <= max.value)
            && (!self.is_whole || number.floor() == *number)
    }

    /// What the number must be, if it is not: `at most 100 %`.
    #[inline]
    pub fn broken_by(&self, number: &Number) -> Option<String> {
        let said = |bound: &str, of_amounts: &str, of_moments: &str| {
            let is_moment = crate::quantity::Written::moment(bound).is_some();
            Some(format!("{} {bound}", if is_moment { of_moments } else { of_amounts }))
        };
        match self {
            Range { min: Some(min), .. } if *number < min.value => said(&min.text, "at least", "no earlier than"),
            Range { above: Some(above), .. } if *number <= above.value => said(&above.text, "above", "after"),
            Range { max: Some(max), .. } if *number > max.value => said(&max.text, "at most", "no later than"),
            Range { is_whole: true, .. } if number.floor() != *number => Some("a whole number".to_string()),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Choice {
    pub label: String,
    pub spellings: Vec<String>,
    /// A label, or for an option among quantities a number.
    pub value: Value,
}

impl Variable {
    pub(super) fn new(about: About, role: Role, scope: Scope, kind: Type, unit: Unit) -> Variable {
        Variable {
            about,
            role,
            scope,
            kind,
            unit,
            symbol: None,
            english: None,
            metric: None,
            range: Range::default(),
            choices: Vec::new(),
            gas: None,
            oxygen: None,
            measured: false,
            flags_results: false,
            non_detects: None,
            at_least: 0,
            for_the_record: false,
            entered: false,
            required: false,
            summary: false,
            additive: false,
            working: false,
            fixed: false,
            default_analyte: None,
            counts: false,
            rests_on_mean: false,
            when: None,
            formula: None,
            by_fraction: Vec::new(),
            by_analyte: Vec::new(),
            definitions: Vec::new(),
            by: Vec::new(),
            entries: Vec::new(),
            reads: Vec::new(),
            is_read: false,
        }
    }

    pub fn name(&self) -> &str {
        &self.about.id
    }

    /// As the spec wrote it.
    pub fn formula_at(&self, place: Place) -> Option<&Term> {
        let of_sums = self.by_analyte.iter().map(|(_, term)| term);
        self.by_fraction.iter().chain(of_sums).chain(&self.formula).nth(self.case_at(place))
    }

    #[inline]
    pub fn definition_at(&self, place: Place) -> &Term {
        &self.definitions[self.case_at(place)]
    }

    #[inline]
    fn case_at(&self, place: Place) -> usize {
        let (fractions, sums) = (self.by_fraction.len(), &self.by_analyte);
        place.fraction().filter(|&fraction| fraction < fractions).unwrap_or_else(|| {
            fractions + sums.iter().position(|(analyte, _)| Some(*analyte) == place.analyte()).unwrap_or(sums.len())
        })
    }

    /// Its `when` and its formulas, as the spec wrote them.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.when.iter().chain(&self.formula).chain(&self.by_fraction)
    }

    /// Here it is the sum of its values for other analytes, and not its own formula.
    pub fn is_sum_at(&self, place: Place) -> bool {
        self.by_analyte.iter().any(|(analyte, _)| place.analyte() == Some(*analyte))
    }

    /// Results list it.
    pub fn is_result(&self) -> bool {
        matches!(self.role, Role::Equation | Role::Cap(_, CapPart::Subtracted)) && !self.working
    }

    /// A dataset may give it under `test`, a run, a blank or a row.
    pub fn can_be_given(&self) -> bool {
        self.role == Role::Input || self.is_result()
    }

    /// The unit that people read it in; with no choice made, that of results.
    pub fn unit_in(&self, system: Option<UnitSystem>) -> &Unit {
        match system {
            Some(UnitSystem::English) => self.english.as_ref(),
            Some(UnitSystem::Metric) => self.metric.as_ref(),
            None => None,
        }
        .unwrap_or(&self.unit)
    }
}
