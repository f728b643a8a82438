//! The emission limits that a spec brings, as a regulation does, held against one test.

use super::bind::Binder;
use super::claims::limit;
use super::file::LimitEntry;
use super::{Limit, Test};
use crate::document::Word;
use crate::plan::{Place, Plan, Standard};
use crate::source::{Problem, listed};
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
    /// That of the source, under a regulation that has categories.
    pub fn category(&self) -> Option<&str> {
        let option = self.plan.variable(CATEGORY)?;
        let (variable, given) = (&self.plan.variables[option], self.given(option, Place::default()));
        let value = given.map(|given| &given.value).or(variable.formula.as_ref()?.literal());
        variable.choices.iter().find(|choice| Some(&choice.value) == value).map(|choice| choice.label.as_str())
    }
}

impl Binder<'_> {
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
