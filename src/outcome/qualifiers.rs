//! A laboratory's qualifiers, which stay with the result that they mark and with what is worked out from it.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::Outcome;
use super::qualifier_codes::{Qualifiers, Reach};
use crate::dataset::QUALIFIERS;
use crate::plan::{Label, Place, Value, VariableId};

impl Outcome {
    fn read_qualifiers(&self) -> Qualifiers {
        let (test, plan, mut all) = (&self.test, self.plan(), Qualifiers::default());
        let Some(table) = plan.table(QUALIFIERS).filter(|&table| !test.rows[table].is_empty()) else { return all };
        let blanks: FxHashMap<&str, usize> = test.blanks().map(|blank| (&*test.samples[blank].id, blank)).collect();
        for row in 0..test.rows[table].len() {
            let given = |name: &str| {
                let column = plan.tables[table].variables.iter().find(|&&id| plan.variables[id].name() == name)?;
                test.given(*column, test.place_of_row(table, row))
            };
            let reach = |name: &str| match given(name).map(|given| &given.value) {
                Some(Value::Label(Label::Sample(index) | Label::Fraction(index) | Label::Analyte(index))) => {
                    Reach::One(*index)
                }
                _ => Reach::Each,
            };
            let Some(code) = given("code").map(|given| given.text.to_string()) else { continue };
            let samples = match (given("blank"), reach("run")) {
                (Some(blank), _) => blanks.get(&*blank.text).map(|&blank| Reach::One(blank)).into_iter().collect(),
                (_, Reach::One(run)) if test.samples[run].exclude.is_some() => vec![Reach::One(run)],
                (_, run) => vec![run, Reach::Over],
            };
            let mut analytes = vec![reach("analyte")];
            if let Reach::One(part) = analytes[0] {
                let sums = (0..plan.analytes.len()).filter(|&sum| plan.analytes[sum].sum_of.contains(&part));
                analytes.extend(sums.map(Reach::One));
            }
            for (&sample, &analyte) in samples.iter().flat_map(|sample| analytes.iter().map(move |one| (sample, one))) {
                for fraction in [reach("fraction"), Reach::Over] {
                    all.codes.entry([sample, fraction, analyte]).or_default().insert(code.clone());
                }
            }
            all.meanings.entry(code).or_default().extend(given("meaning").map(|given| given.text.to_string()));
        }
        all
    }

    /// The codes that bear on a measured value. A blank's stay with the blank, and an excluded run's out of the means.
    pub(crate) fn qualifiers_of(&self, id: VariableId, place: Place) -> Vec<&str> {
        let (all, variable) = (self.qualifiers.get_or_init(|| self.read_qualifiers()), &self.plan().variables[id]);
        if all.codes.is_empty() || !variable.measured || !variable.scope.analyte || variable.scope.table.is_some() {
            return Vec::new();
        }
        let reaches = |index: Option<usize>| index.map_or([Reach::Over; 2], |index| [Reach::One(index), Reach::Each]);
        let (place, mut codes) = (self.test.home(id, place), IndexSet::new());
        for sample in reaches(place.sample()) {
            for fraction in reaches(place.fraction()) {
                let found = reaches(place.analyte()).map(|analyte| all.codes.get(&[sample, fraction, analyte]));
                codes.extend(found.into_iter().flatten().flatten().map(String::as_str));
            }
        }
        codes.into_iter().collect()
    }

    /// `The laboratory's qualifiers: [J] estimated.`
    pub(crate) fn qualifiers_in_words(&self) -> Option<String> {
        let meanings = &self.qualifiers.get_or_init(|| self.read_qualifiers()).meanings;
        let told = meanings.iter().map(|(code, meanings)| {
            let meanings: Vec<&str> = meanings.iter().map(|meaning| meaning.trim_end_matches('.')).collect();
            format!("[{code}] {}", meanings.join(", or ")).trim_end().to_string()
        });
        (!meanings.is_empty()).then(|| format!("The laboratory's qualifiers: {}.", told.collect::<Vec<_>>().join("; ")))
    }
}
