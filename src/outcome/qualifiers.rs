//! The laboratory's marks, from the table `qualifiers`, at the results that they belong to.

use rustc_hash::FxHashMap;

use super::Outcome;
use crate::dataset::{QUALIFIERS, Test};
use crate::plan::{Label, Place, Value, VariableId};

/// By sample, fraction and analyte. With no fraction, those of all the sample's fractions.
pub(super) type Qualifiers = FxHashMap<(usize, Option<usize>, usize), Vec<String>>;

fn gather(test: &Test) -> Option<Qualifiers> {
    let plan = &test.plan;
    let (table, mut found) = (plan.table(QUALIFIERS)?, Qualifiers::default());
    let code = plan.find_column(table, "code")?;
    for place in test.places_of(code) {
        let cell = |name: &str| test.given(plan.find_column(table, name)?, place);
        let index = |name: &str| match cell(name)?.value {
            Value::Label(Label::Sample(index) | Label::Fraction(index) | Label::Analyte(index)) => Some(index),
            _ => None,
        };
        let blank = || test.blanks().find(|&blank| cell("blank").is_some_and(|id| id.text == test.samples[blank].id));
        let (Some(sample), Some(analyte), Some(code)) = (index("run").or_else(blank), index("analyte"), cell("code"))
        else {
            continue;
        };
        let sums = (0..plan.analytes.len()).filter(|&sum| plan.analytes[sum].sum_of.contains(&analyte));
        let wholes = sums.chain([analyte]).map(|analyte| (sample, None, analyte));
        for key in wholes.chain([(sample, index("fraction"), analyte)]) {
            let codes = found.entry(key).or_default();
            if !codes.iter().any(|known| *known == code.text) {
                codes.push(code.text.to_string());
            }
        }
    }
    Some(found)
}

impl Outcome {
    /// Those of a fraction's result, or of all the fractions behind a run's.
    pub(crate) fn qualifiers_at(&self, id: VariableId, place: Place) -> &[String] {
        let (all, variable) =
            (self.qualifiers.get_or_init(|| gather(&self.test).unwrap_or_default()), &self.plan().variables[id]);
        let scope = &variable.scope;
        if all.is_empty() || !variable.measured || !scope.has_sample() || scope.table.is_some() {
            return &[];
        }
        let key = |(sample, analyte)| (sample, place.fraction().filter(|_| scope.has_fraction()), analyte);
        place.sample().zip(place.analyte()).and_then(|both| all.get(&key(both))).map_or(&[], Vec::as_slice)
    }
}
