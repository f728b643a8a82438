//! A constant that is looked up by a number, which follows that number through the table's steps.

use super::Book;
use super::formula::{Formula, Live, Rank, joined};
use super::guard::{Target, truth_of};
use super::scale::Scale;
use super::steps::Part;
use crate::expr::Comparison;
use crate::plan::{Key, Lookup, Place, Term, Value};
use crate::quantity::Interval;

/// Steps in one cell. A spreadsheet nests only so deep.
const MOST_NESTED: usize = 20;

fn is_within(number: &Formula, range: &Interval) -> Formula {
    let ends = [
        (&range.start, [Comparison::AtLeast, Comparison::Greater]),
        (&range.end, [Comparison::Less, Comparison::AtMost]),
    ];
    let tests = ends.into_iter().filter_map(|(cut, comparisons)| {
        let cut = cut.as_ref()?;
        let threshold = Formula::literal(&cut.number, number.scale.clone());
        Some(number.clone().compared(comparisons[usize::from(cut.is_above)], threshold))
    });
    joined(false, tests.collect())
}

impl Book<'_> {
    pub(super) fn by_range(
        &mut self,
        lookup: &Lookup,
        term: &Term,
        place: Place,
        target: &Target,
    ) -> Result<Live, Live> {
        let keys: Vec<Live> = lookup.keys.iter().map(|key| self.operand(key, place)).collect();
        let numbers = target.operands(keys.clone())?;
        let (own, mut cases) = (self.target_of(term, place), Vec::new());
        for (entry, value) in &lookup.entries {
            let test = |(wanted, key): (&Key, &Live)| match (wanted, key) {
                (Key::Range(range), Live::Formula(number)) => Some(Some(is_within(number, range))),
                (_, Live::Fixed(label)) if wanted.fits(label) => Some(None),
                _ => None,
            };
            let tests: Option<Vec<Option<Formula>>> = entry.iter().zip(&keys).map(test).collect();
            if let Some((tests, number)) = tests.zip(value.as_number()) {
                let holds = joined(false, tests.into_iter().flatten().collect());
                cases.push((Some(holds), Formula::literal(number, Scale::of(&own.unit)).into()));
            }
        }
        // With no step for these labels, it is still missing if the number is.
        let needs = Formula::of(truth_of(false).text, Rank::Atom, Scale::BASE, &numbers.iter().collect::<Vec<_>>());
        if cases.is_empty() {
            cases.push((Some(needs), Live::Fixed(Value::NotApplicable)));
        }
        let (mut found, values) = (Live::Fixed(Value::NotApplicable), self.evaluator().evaluate(term, place));
        let exported = lookup.keys.iter().map(|key| self.evaluator().evaluate(key, place)).collect::<Vec<_>>();
        let is_open = |keys: &[Key]| {
            keys.iter().zip(&exported).all(|(key, value)| matches!(key, Key::Range(_)) || key.fits(value))
        };
        let before = lookup
            .find(&exported)
            .map(|entry| lookup.entries[..entry].iter().filter(|(keys, _)| is_open(keys)).count());
        while cases.len() > MOST_NESTED {
            let live = own.first_of(cases.split_off(cases.len() - MOST_NESTED), found);
            let value =
                if before.is_some_and(|before| before < cases.len()) { Value::NotApplicable } else { values.clone() };
            found = self.step(Part { live, label: format!("{}, its later steps", term.text()), value }, &own).into();
        }
        Ok(target.first_of(cases, found))
    }
}
