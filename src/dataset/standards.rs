//! The emission limits and fixed values that a spec brings, as a regulation does, applied to one test.

use super::Binder;
use super::file::LimitEntry;
use super::limits::limit;
use super::{Limit, Test};
use crate::document::Word;
use crate::plan::{Op, Place, Plan, Standard, Term, VariableId};
use crate::quantity::Written;
use crate::source::{Problem, listed, printable};
use crate::spec::CATEGORY;

/// It and its alternative. An error if the method has no such result or analyte.
pub fn limit_of_standard(plan: &Plan, index: usize) -> Result<Limit, Problem> {
    let Standard { about, body } = &plan.standards[index];
    let owner = plan.spec.regulation.as_ref().map_or(&plan.spec.listing.id, |regulation| &regulation.listing.id);
    let read = |title: &str, result: &Word, max: &Word| {
        let entry = LimitEntry {
            name: Word::new(format!("{owner}: {title}"), about.span),
            analytes: body.analytes.clone(),
            result: result.clone(),
            max: max.clone(),
            significant_figures: body.significant_figures,
        };
        limit(plan, &entry).map(|limit| Limit { standard: Some(index), ..limit })
    };
    let alternative = body.or.as_ref().map(|other| read(&other.title, &other.result, &other.max).map(Box::new));
    Ok(Limit { alternative: alternative.transpose()?, ..read(&body.title, &body.result, &body.max)? })
}

impl Test {
    /// The dataset's own limits are at the oxygen that it gave. Where that is set aside, their units say so.
    pub(super) fn keep_oxygen_of_limits(&mut self, set_aside: &[(VariableId, String)]) {
        for limit in self.limits.iter_mut().filter(|limit| limit.unit.oxygen().is_none()) {
            let Some(Term { op: Op::Variable(oxygen), .. }) = &self.plan.variables[limit.result].oxygen else {
                continue;
            };
            let Some((_, given)) = set_aside.iter().find(|(id, _)| *id == oxygen.variable) else { continue };
            let stated = Written::parse(&format!("1 {} @ {given} O2", limit.unit.text()));
            stated.ok().and_then(|stated| stated.unit).into_iter().for_each(|unit| limit.unit = unit);
        }
    }

    /// That of the source, under a regulation that has categories.
    pub fn category(&self) -> Option<&str> {
        let option = self.plan.variable(CATEGORY)?;
        let (variable, given) = (&self.plan.variables[option], self.given(option, Place::default()));
        let value = given.map(|given| &given.value).or(variable.formula.as_ref()?.literal());
        variable.choices.iter().find(|choice| Some(&choice.value) == value).map(|choice| choice.label.as_str())
    }
}

impl Binder<'_> {
    /// What a regulation fixes holds, whatever the dataset says. It returns what the dataset said.
    pub(super) fn drop_what_is_fixed(&mut self, test: &mut Test) -> Vec<(VariableId, String)> {
        let (plan, mut set_aside) = (self.plan, Vec::new());
        for assignment in self.draft.assignments.extract_if(.., |assignment| plan.variables[assignment.variable].fixed)
        {
            let (variable, given) = (&plan.variables[assignment.variable], &test.cells[assignment.cell]);
            let Some(default) = variable.formula.as_ref().filter(|default| default.literal() != Some(&given.value))
            else {
                continue;
            };
            let (title, fixed, given) =
                (&variable.about.title, default.text().trim_matches('"'), printable(&given.text).to_string());
            let notice =
                format!("{title} is fixed at {fixed} ({}). The dataset's {given} is not used.", variable.about.cite);
            test.notices.extend((!test.notices.contains(&notice)).then_some(notice));
            set_aside.push((assignment.variable, given));
        }
        set_aside
    }

    /// A test need not be of every pollutant that a regulation limits, but it must be of one.
    pub(super) fn add_standards(&mut self, test: &mut Test) {
        let plan = self.plan;
        let category = test.category();
        let applies = |standard: &Standard| {
            let categories = standard.body.categories.as_ref();
            categories.is_none_or(|categories| categories.words.iter().any(|word| Some(&**word) == category))
        };
        let indices = (0..plan.standards.len()).filter(|&index| applies(&plan.standards[index]));
        let limits: Vec<(usize, Option<Limit>)> =
            indices.map(|index| (index, limit_of_standard(plan, index).ok())).collect();
        let is_tested =
            |limit: &Limit| limit.analytes.is_empty() || limit.analytes.iter().any(|&analyte| test.is_tested(analyte));
        let has_one = limits.iter().any(|(_, limit)| limit.as_ref().is_some_and(is_tested));
        let (mut judged, mut passed_over) = (Vec::new(), Vec::new());
        for (index, limit) in limits {
            match limit.filter(|limit| !has_one || is_tested(limit)) {
                Some(limit) => judged.push(limit),
                None => passed_over.push(format!("“{}”", plan.standards[index].about.title)),
            }
        }
        if !passed_over.is_empty() {
            let limits = listed(passed_over, "and");
            test.notices.push(format!("This test has no result for these limits, and says nothing of them: {limits}."));
        }
        test.limits.extend(judged);
    }
}
