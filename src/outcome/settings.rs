//! What the results are worked out under: the options, and the constants that the spec wants stated.

use super::Outcome;
use crate::plan::{Place, Role, VariableId};
use crate::spec::CATEGORY;
use crate::wording::Style;

const FIGURES: u32 = 8;

/// An option or a constant as it stands for a test.
pub struct Setting<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub value: String,
    pub is_given: bool,
    pub is_built_in: bool,
    /// That of the source, under a regulation.
    pub is_category: bool,
}

impl Outcome {
    pub(crate) fn options(&self) -> Vec<Setting<'_>> {
        let plan = self.plan();
        let setting = |(id, is_built_in): (VariableId, bool)| {
            let (variable, value) = (&plan.variables[id], self.value_at(id, Place::default()));
            let label =
                variable.choices.iter().find(|choice| choice.value == *value).map(|choice| choice.label.clone());
            Setting {
                name: variable.name(),
                title: &variable.about.title,
                value: label.unwrap_or_else(|| self.wording(Style::default()).show(value, &variable.unit, FIGURES)),
                is_given: self.test.is_given_anywhere(id),
                is_built_in,
                is_category: plan.spec.regulation.is_some() && variable.name() == CATEGORY,
            }
        };
        let options = plan.spec.options.iter().filter_map(|rule| Some((plan.variable(&rule.id)?, rule.is_built_in())));
        let stated = plan.spec.constants.iter().filter(|rule| rule.body.stated == Some(true));
        let stated = stated.filter_map(|rule| plan.variable(&rule.id));
        let has_one_value =
            |&id: &VariableId| plan.variables[id].role == Role::Constant && plan.variables[id].by.is_empty();
        options.chain(stated.filter(has_one_value).map(|id| (id, false))).map(setting).collect()
    }
}
