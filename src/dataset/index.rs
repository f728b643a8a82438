//! Places in people's words: reading `run: "1", analyte: Pb`, and saying it back.

use std::fmt;

use schemars::JsonSchema;
use serde::Serialize;

use super::{Indices, Sample, Test};
use crate::document::Word;
use crate::plan::{Label, LabelKind, Place, Plan, SampleKind, Scope, TableId, Type};
use crate::source::{Code, Problem, Span, listed, printable, quoted};

const MOST_LISTED: usize = 12;

/// Where a value or check is: those of its indices that it has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct At<'a> {
    /// The run's id.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub run: Option<&'a str>,
    /// The blank's id.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blank: Option<&'a str>,
    /// The fraction's id.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fraction: Option<&'a str>,
    /// The analyte's id.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub analyte: Option<&'a str>,
    /// The table's name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<&'a str>,
    /// The row of that table, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
}

impl<'a> At<'a> {
    /// Without the indices that it shares with another.
    pub(crate) fn beside(self, other: At) -> At<'a> {
        let unless = |index: Option<&'a str>, other: Option<&str>| index.filter(|_| index != other);
        let (table, row) =
            if (self.table, self.row) == (other.table, other.row) { (None, None) } else { (self.table, self.row) };
        let (run, blank) = (unless(self.run, other.run), unless(self.blank, other.blank));
        At {
            run,
            blank,
            fraction: unless(self.fraction, other.fraction),
            analyte: unless(self.analyte, other.analyte),
            table,
            row,
        }
    }

    /// With the other's sample, fraction and analyte where it has none.
    pub(crate) fn or(self, other: At<'a>) -> At<'a> {
        let (run, blank) =
            if self.run.or(self.blank).is_some() { (self.run, self.blank) } else { (other.run, other.blank) };
        At { run, blank, fraction: self.fraction.or(other.fraction), analyte: self.analyte.or(other.analyte), ..self }
    }
}

/// `run 1, fraction 1A, Pb`; empty for the whole test.
impl fmt::Display for At<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut separator = "";
        for (before, id) in [
            ("run ", self.run),
            ("blank ", self.blank),
            ("fraction ", self.fraction),
            ("", self.analyte),
            ("", self.table),
        ] {
            if let Some(id) = id {
                write!(out, "{separator}{before}{}", printable(id))?;
                separator = ", ";
            }
        }
        self.row.map_or(Ok(()), |row| write!(out, " row {row}"))
    }
}

/// Some programs write every number with a point.
fn whole(number: &str) -> &str {
    number.strip_suffix(".0").unwrap_or(number)
}

/// The exact id first, then in any letter case.
pub(super) fn find_sample(samples: &[Sample], is_run: bool, id: &str, span: Span) -> Result<usize, Problem> {
    let of_kind = || samples.iter().enumerate().filter(|(_, sample)| (sample.kind == SampleKind::Run) == is_run);
    let found = of_kind()
        .find(|(_, sample)| sample.id == id)
        .or_else(|| of_kind().find(|(_, sample)| whole(&sample.id).eq_ignore_ascii_case(whole(id))));
    let unknown = || {
        Problem::unknown(
            if is_run { "run" } else { "blank" },
            id,
            span,
            of_kind().map(|(_, sample)| sample.id.as_str()),
        )
    };
    // Ids are often numbers, and the nearest number is no likelier than any other.
    let ids = || {
        (1..=MOST_LISTED)
            .contains(&of_kind().count())
            .then(|| format!("the ids are {}", listed(of_kind().map(|(_, sample)| quoted(&sample.id)), "and")))
    };
    found.map(|(index, _)| index).ok_or_else(|| unknown().help_if(ids()))
}

pub(super) fn find_analyte(plan: &Plan, word: &str, span: Span) -> Result<usize, Problem> {
    plan.find_analyte(word).ok_or_else(|| {
        let whole = plan.analyte_ids().find(|id| id.split(',').any(|piece| piece.trim() == word));
        let help = whole.map(|id| format!("inside `{{ }}` or `[ ]` a comma ends a name, so quote it: `\"{id}\"`"));
        Problem::unknown("analyte", word, span, plan.analyte_ids()).help_if(help)
    })
}

pub(super) fn find_fraction(plan: &Plan, word: &str, span: Span) -> Result<usize, Problem> {
    plan.find_fraction(word).ok_or_else(|| Problem::unknown("fraction", word, span, plan.fraction_ids()))
}

impl Test {
    pub fn at(&self, scope: &Scope, place: Place) -> At<'_> {
        self.at_in(scope.table, place)
    }

    /// For a place in the first row level of this table, or in none.
    pub fn at_in(&self, table: Option<TableId>, place: Place) -> At<'_> {
        let sample = |is_run: bool| {
            place
                .sample()
                .filter(|&sample| (sample < self.run_count) == is_run)
                .map(|sample| self.samples[sample].id.as_str())
        };
        At {
            run: sample(true),
            blank: sample(false),
            fraction: place.fraction().map(|fraction| self.plan.fractions[fraction].about.id.as_str()),
            analyte: place.analyte().map(|analyte| self.plan.analytes[analyte].id.as_str()),
            table: table.map(|table| self.plan.tables[table].about.id.as_str()),
            row: table.map(|table| self.rows[table][place.row()].number),
        }
    }

    pub fn label(&self, label: Label) -> &str {
        match label {
            Label::Analyte(analyte) => &self.plan.analytes[analyte].id,
            Label::Fraction(fraction) => &self.plan.fractions[fraction].about.id,
            Label::Sample(sample) => &self.samples[sample].id,
            Label::Choice(choice) => &self.plan.labels[choice],
        }
    }

    /// From the words for run, blank, fraction, analyte, table and row.
    pub fn indices(&self, [run, blank, fraction, analyte, table, row]: [Option<&Word>; 6]) -> Result<Indices, Problem> {
        let plan = &self.plan;
        let sample = match (run, blank) {
            (Some(_), Some(blank)) => {
                return Err(Problem::new(
                    Code::WrongIndex,
                    "a place is in a run or in a blank, not in both",
                    blank.span,
                ));
            }
            (run, blank) => {
                run.or(blank).map(|id| find_sample(&self.samples, run.is_some(), id, id.span)).transpose()?
            }
        };
        let unknown_table = |name: &Word| {
            Problem::unknown("table", name, name.span, plan.tables.iter().map(|table| table.about.id.as_str()))
        };
        let bad_row = |row: &Word| {
            Problem::new(Code::WrongShape, format!("a row is a whole number from 1, not {}", quoted(row)), row.span)
        };
        Ok(Indices {
            sample,
            fraction: fraction.map(|word| find_fraction(plan, word, word.span)).transpose()?,
            analyte: analyte.map(|word| find_analyte(plan, word, word.span)).transpose()?,
            table: table.map(|name| plan.find_table(name).ok_or_else(|| unknown_table(name))).transpose()?,
            row: row
                .map(|row| whole(row).parse().ok().filter(|&number| number > 0).ok_or_else(|| bad_row(row)))
                .transpose()?,
        })
    }

    /// Whether a place has each of these indices. A row also has those that its columns name.
    pub fn matches(&self, indices: Indices, scope: &Scope, place: Place) -> bool {
        let in_row = |label: Label| {
            let columns = scope.table.iter().flat_map(|&table| &self.plan.tables[table].variables);
            columns
                .filter_map(|&column| self.given(column, place))
                .any(|given| given.value == crate::plan::Value::Label(label))
        };
        let has = |wanted: Option<usize>, found: Option<usize>, label: fn(usize) -> Label| {
            wanted.is_none_or(|wanted| found == Some(wanted) || in_row(label(wanted)))
        };
        has(indices.sample, place.sample(), Label::Sample)
            && has(indices.fraction, place.fraction(), Label::Fraction)
            && has(
                indices.analyte,
                place.analyte().or_else(|| self.plan.implied_analyte(place.fraction())),
                Label::Analyte,
            )
            && indices.table.is_none_or(|table| scope.table == Some(table))
            && indices
                .row
                .is_none_or(|row| scope.table.is_some_and(|table| self.rows[table][place.row()].number == row))
    }
}

/// Refuses an index that the rule does not have. A row's columns count as its indices if `by_columns`.
pub(super) fn require_indices(
    test: &Test,
    name: &Word,
    scope: &Scope,
    indices: Indices,
    by_columns: bool,
) -> Result<(), Problem> {
    let plan = &test.plan;
    let columns = || scope.table.iter().filter(|_| by_columns).flat_map(|&table| &plan.tables[table].variables);
    let has_column = |kind| columns().any(|&column| plan.variables[column].kind == Type::Label(kind));
    let is_run = indices.sample.map(|sample| sample < test.run_count);
    let goes_unsaid = plan.has_one_analyte()
        || scope.has_fraction() && scope.covered().all(|fraction| plan.implied_analyte(Some(fraction)).is_some());
    let stray = [
        ("run", is_run == Some(true) && !scope.runs && !has_column(LabelKind::Run)),
        ("blank", is_run == Some(false) && !scope.blanks),
        (
            "fraction",
            indices.fraction.is_some_and(|fraction| !scope.covers(fraction)) && !has_column(LabelKind::Fraction),
        ),
        ("analyte", indices.analyte.is_some() && !scope.analyte && !goes_unsaid && !has_column(LabelKind::Analyte)),
        ("table", indices.table.is_some() && indices.table != scope.table),
        ("row", indices.row.is_some() && scope.table.is_none()),
    ];
    match stray.into_iter().find(|(_, is_stray)| *is_stray) {
        Some((index, _)) => Err(Problem::new(
            Code::WrongIndex,
            format!("{} is per {}, and has no such {index}", quoted(name), plan.per(scope)),
            name.span,
        )),
        None => Ok(()),
    }
}
