//! Reading an emission limit.

use super::file::LimitEntry;
use super::index::find_analyte;
use super::values::quantity;
use super::{Limit, Test};
use crate::document::{OneOrMany, Word};
use crate::plan::{Place, Plan, Variable};
use crate::source::{Code, Problem, quoted};

const MAX_FIGURES: u32 = 15;

impl Test {
    /// The places that are summed, for each run that counts.
    pub fn terms_of_limit(&self, limit: &Limit) -> Vec<Vec<Place>> {
        match self.plan.variables[limit.result].scope.runs {
            true => self.counted_runs().map(|run| limit.places_in(Place::of_sample(run))).collect(),
            false => vec![limit.places_in(Place::default())],
        }
    }
}

pub(super) fn limit(plan: &Plan, entry: &LimitEntry) -> Result<Limit, Problem> {
    let fits = |variable: &Variable| {
        let scope = &variable.scope;
        variable.can_be_given()
            && variable.kind.is_quantity()
            && !(scope.has_fraction() || scope.blanks && !scope.runs || scope.table.is_some())
    };
    let found = plan.find_variable(&entry.result);
    let result = found.filter(|&id| fits(&plan.variables[id])).ok_or_else(|| {
        if let Some(other) = found.map(|id| &plan.variables[id]).filter(|other| other.kind.is_moment()) {
            let message = format!("`{}` is {}, and only a quantity can have a limit", other.name(), other.kind);
            return Problem::new(Code::UnknownName, message, entry.result.span).help("hold it to a check in the spec");
        }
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

fn summed_analytes(plan: &Plan, written: &OneOrMany) -> Result<Vec<usize>, Problem> {
    let mut analytes: Vec<usize> = Vec::new();
    let parted = |word: &Word| {
        let (mut names, span) = (plan.analytes_named_in(word), word.span);
        // One with no name at all is refused like any other unknown name.
        names.extend(names.is_empty().then(String::new));
        names.into_iter().map(move |name| Word::new(name, span))
    };
    for word in written.words.iter().flat_map(parted) {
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
