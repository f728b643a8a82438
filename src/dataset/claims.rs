//! What a dataset says about its results: limits, waivers and reported values.

use super::bind::Binder;
use super::file::{LimitEntry, ReportedEntry, SAMPLE_MAP, SampleMapEntry, WaiverEntry};
use super::index::find_analyte;
use super::values::quantity;
use super::{Indices, Test};
use crate::document::{FromNode, OneOrMany, Reader, Word};
use crate::plan::{LabelKind, Place, Plan, Role, Scope, Type, Variable, VariableId};
use crate::quantity::{Number, Unit};
use crate::source::{Code, Problem, Span, limits, quoted, same_name};

const MAX_FIGURES: u32 = 15;

#[derive(Clone, Debug)]
pub struct Limit {
    pub name: String,
    pub result: VariableId,
    /// Empty if the result is not per analyte.
    pub analytes: Vec<usize>,
    /// In `unit`.
    pub max: Number,
    pub unit: Unit,
    pub significant_figures: Option<u32>,
    /// Of its `max`.
    pub span: Span,
    /// Which of the plan's it is, unless it is the dataset's own.
    pub standard: Option<usize>,
    /// It may be met in this one's place.
    pub alternative: Option<Box<Limit>>,
}

impl Limit {
    /// The places that are summed in one run, or in the whole test.
    pub fn places_in(&self, sample: Place) -> Vec<Place> {
        if self.analytes.is_empty() {
            vec![sample]
        } else {
            self.analytes.iter().map(|&analyte| sample.with_analyte(analyte)).collect()
        }
    }
}

impl Test {
    /// The places that are summed, for each run that counts.
    pub fn terms_of_limit(&self, limit: &Limit) -> Vec<Vec<Place>> {
        match self.plan.variables[limit.result].scope.runs {
            true => self.counted_runs().map(|run| limit.places_in(Place::of_sample(run))).collect(),
            false => vec![limit.places_in(Place::default())],
        }
    }
}

#[derive(Clone, Debug)]
pub struct Waiver {
    pub check: usize,
    pub indices: Indices,
    pub reason: String,
}

impl Waiver {
    pub fn reaches(&self, test: &Test, check: usize, place: Place) -> bool {
        let checks = &test.plan.checks;
        checks[self.check].about.id == checks[check].about.id && test.matches(self.indices, &checks[check].scope, place)
    }
}

#[derive(Clone, Debug)]
pub struct Reported {
    pub variable: VariableId,
    pub place: Place,
    /// In `unit`.
    pub value: Number,
    pub unit: Unit,
    /// It was printed with `<`.
    pub is_below: bool,
    /// The digits as printed, with any `<`.
    pub digits: String,
    /// Half a unit of the last of them.
    pub half_step: Number,
    pub span: Span,
}

impl Binder<'_> {
    pub(super) fn read_claims(&mut self, test: &mut Test) {
        self.records::<SampleMapEntry>(SAMPLE_MAP, limits::SAMPLES);
        let mut names = rustc_hash::FxHashSet::default();
        for entry in self.records::<LimitEntry>("limits", limits::CLAIMS) {
            if !names.insert(entry.name.text.clone()) {
                self.add(Problem::new(
                    Code::RepeatedName,
                    format!("there is already a limit {}", quoted(&entry.name)),
                    entry.name.span,
                ));
            }
            test.limits.extend(self.keep(limit(self.plan, &entry)));
        }
        for entry in self.records::<WaiverEntry>("waivers", limits::CLAIMS) {
            let waiver = self.keep(waiver(test, &entry));
            test.waivers.extend(waiver);
        }
        let mut places = rustc_hash::FxHashSet::default();
        for entry in self.records::<ReportedEntry>("reported", usize::MAX) {
            let Some(reported) = self.keep(reported(test, &entry)) else { continue };
            if !places.insert((reported.variable, reported.place)) {
                let message = format!("{} is already reported for this place", quoted(&entry.name));
                self.add(Problem::new(Code::RepeatedName, message, entry.name.span).help("keep one of the two"));
            }
            test.reported.push(reported);
        }
    }

    fn records<T: FromNode>(&mut self, key: &str, most: usize) -> Vec<T> {
        let node = self.dataset.root.get(key);
        if let Some(item) = node.and_then(|node| node.items().get(most)) {
            self.add(Problem::new(Code::LimitExceeded, format!("the test has more than {most} {key}"), item.span));
            return Vec::new();
        }
        node.and_then(|node| {
            Vec::from_node(node, &mut Reader { subject: key, span: node.span, problems: &mut self.problems })
        })
        .unwrap_or_default()
    }
}

pub(super) fn limit(plan: &Plan, entry: &LimitEntry) -> Result<Limit, Problem> {
    let fits = |variable: &Variable| {
        let scope = &variable.scope;
        variable.can_be_given()
            && variable.kind.is_quantity()
            && !(scope.has_fraction() || scope.blanks && !scope.runs || scope.table.is_some())
    };
    let result = plan.find_variable(&entry.result).filter(|&id| fits(&plan.variables[id])).ok_or_else(|| {
        let known = plan.variables.iter().filter(|variable| fits(variable) && variable.is_result()).map(Variable::name);
        Problem::unknown("result", &entry.result, entry.result.span, known)
    })?;
    let variable = &plan.variables[result];
    let analytes = match (&entry.analytes, variable.scope.analyte) {
        (Some(written), true) if !written.words.is_empty() => summed_analytes(plan, written)?,
        (_, true) => vec![
            plan.implied_analyte(None)
                .ok_or_else(|| Problem::new(Code::MissingKey, "this limit lacks `analytes`", entry.name.span))?,
        ],
        (Some(written), false) => {
            return Err(Problem::new(
                Code::WrongIndex,
                format!("`{}` is not per analyte", variable.name()),
                written.span,
            ));
        }
        (None, false) => Vec::new(),
    };
    let (max, unit) = quantity(variable, &entry.max, entry.max.span)?;
    if max.below || unit.to_base(&max.numeral.value).sign().is_lt() {
        let problem = Problem::new(Code::OutOfRange, format!("`max` cannot be {}", quoted(&entry.max)), entry.max.span);
        return Err(problem.help("write the highest value that passes, with no sign before it"));
    }
    if entry.significant_figures.is_some_and(|figures| !(1..=MAX_FIGURES).contains(&figures)) {
        return Err(Problem::new(
            Code::OutOfRange,
            format!("`significant_figures` must be from 1 to {MAX_FIGURES}"),
            entry.name.span,
        ));
    }
    Ok(Limit {
        name: entry.name.to_string(),
        result,
        analytes,
        max: max.numeral.value,
        unit,
        significant_figures: entry.significant_figures,
        span: entry.max.span,
        standard: None,
        alternative: None,
    })
}

/// A cell may list several, and a name may have commas of its own: `2,3,7,8-TCDD, OCDD`.
fn parted_at_commas(plan: &Plan, word: &Word) -> Vec<Word> {
    const MOST_COMMAS: usize = 12;
    let (mut rest, mut names) = (&word.split(',').collect::<Vec<_>>()[..], Vec::new());
    while !rest.is_empty() {
        let is_name = |&count: &usize| plan.find_analyte(rest[..count].join(",").trim()).is_some();
        let (name, after) = rest.split_at((1..=rest.len().min(MOST_COMMAS)).rfind(is_name).unwrap_or(1));
        names.push(Word::new(name.join(",").trim(), word.span));
        rest = after;
    }
    names.retain(|name| !name.is_empty() || word.trim_matches([',', ' ']).is_empty());
    names
}

fn summed_analytes(plan: &Plan, written: &OneOrMany) -> Result<Vec<usize>, Problem> {
    let mut analytes: Vec<usize> = Vec::new();
    for word in written.words.iter().flat_map(|word| parted_at_commas(plan, word)) {
        let analyte = find_analyte(plan, &word, word.span)?;
        let holds = |sum: usize, part: usize| sum == part || plan.analytes[sum].sum_of.contains(&part);
        if analytes.iter().any(|&other| holds(other, analyte) || holds(analyte, other)) {
            return Err(Problem::new(
                Code::RepeatedName,
                format!("{} would be counted twice", quoted(&word)),
                word.span,
            ));
        }
        analytes.push(analyte);
    }
    Ok(analytes)
}

/// Refuses an index that the rule does not have. A row's columns count as its indices if `by_columns`.
fn require_indices(test: &Test, name: &Word, scope: &Scope, indices: Indices, by_columns: bool) -> Result<(), Problem> {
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

fn waiver(test: &Test, entry: &WaiverEntry) -> Result<Waiver, Problem> {
    let plan = &test.plan;
    let unknown = || {
        Problem::unknown(
            "check",
            &entry.check,
            entry.check.span,
            plan.checks.iter().map(|check| check.about.id.as_str()),
        )
    };
    let check = plan.find_check(&entry.check).ok_or_else(unknown)?;
    let indices = test.indices(
        [&entry.run, &entry.blank, &entry.fraction, &entry.analyte, &entry.table, &entry.row].map(Option::as_ref),
    )?;
    // A given value and a given column of the same name have checks of the same id.
    let fits = |&other: &usize| {
        plan.checks[other].about.id == plan.checks[check].about.id
            && require_indices(test, &entry.check, &plan.checks[other].scope, indices, true).is_ok()
    };
    let check = (0..plan.checks.len()).rfind(fits).unwrap_or(check);
    require_indices(test, &entry.check, &plan.checks[check].scope, indices, true)?;
    Ok(Waiver { check, indices, reason: entry.reason.to_string() })
}

fn reported(test: &Test, entry: &ReportedEntry) -> Result<Reported, Problem> {
    let (plan, name) = (&test.plan, &entry.name);
    let indices = test.indices(
        [&entry.run, &entry.blank, &entry.fraction, &entry.analyte, &entry.table, &entry.row].map(Option::as_ref),
    )?;
    let is_number = |variable: &Variable| variable.kind.is_quantity() && variable.can_be_given();
    let in_tables = || {
        (0..plan.tables.len())
            .filter(|&table| indices.table.is_none_or(|named| named == table))
            .find_map(|table| plan.find_column(table, name))
    };
    let found = match indices.table.or(indices.row) {
        Some(_) => in_tables().or_else(|| plan.find_variable(name)),
        None => plan.find_variable(name).or_else(in_tables),
    };
    let id = found.filter(|&id| is_number(&plan.variables[id])).ok_or_else(|| {
        let known = plan.variables.iter().filter(|variable| {
            is_number(variable) && variable.role != Role::Input && !same_name(variable.name(), name)
        });
        Problem::unknown("result", name, name.span, known.map(Variable::name))
    })?;
    let variable = &plan.variables[id];
    require_indices(test, name, &variable.scope, indices, false)?;
    let place = whole_place(test, id, indices, name.span)?;
    let (written, unit) = quantity(variable, &entry.value, entry.value.span)?;
    if variable.kind.has_row_amount() && unit.dimension() != test.unit_at(id, place).dimension() {
        return Err(Problem::new(
            Code::WrongDimension,
            format!("{} is not in a unit of its row's kind", quoted(&entry.value)),
            entry.value.span,
        ));
    }
    Ok(Reported {
        variable: id,
        place,
        half_step: written.half_step(),
        span: entry.value.span,
        is_below: written.below,
        digits: format!("{}{}", if written.below { "<" } else { "" }, written.numeral.plain),
        value: written.numeral.value,
        unit,
    })
}

/// The one place that the indices name.
fn whole_place(test: &Test, id: VariableId, indices: Indices, span: Span) -> Result<Place, Problem> {
    let (plan, variable) = (&test.plan, &test.plan.variables[id]);
    let (name, scope) = (variable.name(), &variable.scope);
    let lacks = |index: &str| {
        let problem = Problem::new(
            Code::MissingKey,
            format!("`{name}` is per {}, so this needs `{index}`", plan.per(scope)),
            span,
        );
        problem.help_if(
            plan.mean_of(id)
                .filter(|_| index == "run")
                .map(|mean| format!("the mean over the runs is `{}`", plan.variables[mean].name())),
        )
    };
    let mut place = Place::default();
    if scope.has_sample() {
        place = place.with_sample(indices.sample.ok_or_else(|| lacks(if scope.runs { "run" } else { "blank" }))?);
    }
    if scope.has_fraction() {
        place = place.with_fraction(indices.fraction.ok_or_else(|| lacks("fraction"))?);
    }
    if scope.analyte {
        place = place.with_analyte(
            indices.analyte.or_else(|| plan.implied_analyte(indices.fraction)).ok_or_else(|| lacks("analyte"))?,
        );
    }
    let Some(table) = scope.table else { return Ok(place) };
    let number = indices.row.ok_or_else(|| lacks("row"))?;
    let no_row =
        || Problem::new(Code::UnknownName, format!("`{}` has no row {number}", plan.tables[table].about.id), span);
    test.rows_of(table, place.sample()).nth(number - 1).map(|row| place.with_row(0, row)).ok_or_else(no_row)
}
