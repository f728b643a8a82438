//! Which changes a value or check owes its difference to: those met in evaluating it, through values that differ too.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;

use typed_index_collections::ti_vec;

use super::counterparts::Counterparts;
use super::form::Form;
use super::model::Change;
use super::side::{Side, Spot};
use crate::outcome::Judged;
use crate::plan::*;

/// Indices into the list of changes.
pub type Causes = BTreeSet<usize>;

/// A value that differs.
pub struct Difference {
    /// Where each side has it.
    pub places: [Option<(VariableId, Place)>; 2],
    pub causes: Causes,
}

pub struct Tracer<'a> {
    pub sides: [Side<'a>; 2],
    /// From each side to the other.
    pub counterparts: [Counterparts<'a>; 2],
    /// For each side's variables, whether any of the differences is of it.
    differs: [ByVariable<bool>; 2],
    /// For each side's variables, the change by which it comes or goes.
    comes_or_goes: [ByVariable<Option<usize>>; 2],
    changes: &'a [Change],
    /// From a rule's key to its change.
    by_key: BTreeMap<&'a str, usize>,
    /// In the new spec's order, and then the old's.
    pub differences: IndexMap<Spot, Difference>,
}

/// What evaluating something met.
#[derive(Default)]
struct Met {
    causes: Causes,
    /// Indices into the differences.
    reads: Vec<usize>,
}

impl<'a> Tracer<'a> {
    pub fn new(sides: [Side<'a>; 2], changes: &'a [Change]) -> Tracer<'a> {
        let mut tracer = Tracer {
            counterparts: [0, 1].map(|side| Counterparts::new(&sides[side], &sides[1 - side])),
            differs: sides.each_ref().map(|side| ti_vec![false; side.keys.plan.variables.len()]),
            comes_or_goes: Default::default(),
            by_key: changes.iter().enumerate().map(|(index, change)| (change.key.as_str(), index)).collect(),
            differences: IndexMap::new(),
            sides,
            changes,
        };
        tracer.comes_or_goes = tracer.sides.each_ref().map(|side| {
            side.keys.plan.variables.keys().map(|id| tracer.coming_or_going(&side.keys.variable(id))).collect()
        });
        [1, 0].into_iter().for_each(|side| tracer.find_differences(side));
        tracer.spread();
        tracer
    }

    /// Only what differs is given a name, since a test can have millions of values.
    fn find_differences(&mut self, index: usize) {
        let (side, other) = (&self.sides[index], &self.sides[1 - index]);
        for (id, variable) in side.keys.plan.variables.iter_enumerated() {
            side.outcome.test.visit_places_of(id, |place| {
                let value = side.outcome.value_at(id, place);
                let is_listed = variable.is_result() && (value.is_known() || matches!(value, Value::Fault(_)));
                let differs = match self.counterparts[index].value(id, place) {
                    Some(there) => !side.is_same((id, place), other, there),
                    None => is_listed || self.comes_or_goes[index][id].is_none(),
                };
                if differs {
                    let fresh = || Difference { places: [None; 2], causes: Causes::new() };
                    let difference = self.differences.entry(side.of_value(id, place)).or_insert_with(fresh);
                    (difference.places[index], self.differs[index][id]) = (Some((id, place)), true);
                }
            });
        }
    }

    /// Each difference takes the causes of those that it reads. The two specs need not share an order, so this goes on
    /// until nothing is new.
    fn spread(&mut self) {
        let mut readers = vec![Vec::new(); self.differences.len()];
        let mut pending = Vec::new();
        for (index, (spot, difference)) in self.differences.iter().enumerate() {
            let met = self.met_by_value(spot, difference.places);
            met.reads.iter().for_each(|&read| readers[read].push(index));
            pending.extend(met.causes.into_iter().map(|cause| (index, cause)));
        }
        while let Some((index, cause)) = pending.pop() {
            if self.differences[index].causes.insert(cause) {
                pending.extend(readers[index].iter().map(|&reader| (reader, cause)));
            }
        }
    }

    fn change(&self, key: &str) -> Option<(usize, &'a Change)> {
        self.by_key.get(key).map(|&index| (index, &self.changes[index]))
    }

    /// The rule's change, if that can move a value.
    fn moving(&self, key: &str) -> Option<usize> {
        self.change(key).filter(|(_, change)| change.moves_values()).map(|(index, _)| index)
    }

    /// The rule's coming or going, which is all that need be said.
    pub fn coming_or_going(&self, key: &str) -> Option<usize> {
        self.change(key).filter(|(_, change)| !change.is_paired()).map(|(index, _)| index)
    }

    /// The changes that can give one side a place that the other lacks.
    fn of_place(&self, spot: &Spot) -> impl Iterator<Item = usize> {
        let keys = [&spot.at.fraction, &spot.at.analyte, &spot.at.table].into_iter().flatten();
        keys.filter_map(|key| self.change(key)).map(|(index, _)| index)
    }

    fn met_by_value(&self, spot: &Spot, places: [Option<(VariableId, Place)>; 2]) -> Met {
        let mut met = Met::default();
        if let Some(cause) = self.coming_or_going(&spot.key) {
            met.causes.insert(cause);
            return met;
        } else if places.contains(&None) {
            met.causes.extend(self.of_place(spot));
        }
        let given = [0, 1].map(|side| {
            places[side].is_some_and(|(id, place)| self.sides[side].outcome.test.given(id, place).is_some())
        });
        // A dataset knows a renamed rule by one name only.
        if given[0] != given[1] {
            met.causes.extend(self.change(&spot.key).map(|(index, _)| index));
        }
        let is_in_cap = !spot.part.is_empty() && spot.part != CapPart::Subtracted.name();
        let moves_parts =
            |&index: &usize| self.changes[index].details.iter().any(|detail| !["cap", "when"].contains(&detail.key));
        met.causes.extend(self.moving(&spot.key).filter(|index| !is_in_cap || moves_parts(index)));
        for ((side, place), is_given) in self.sides.iter().zip(places).zip(given) {
            let Some((id, place)) = place else { continue };
            let variable = &side.keys.plan.variables[id];
            if is_given {
                self.read_option(side, "non_detects", variable.measured, &mut met);
                continue;
            }
            let fraction = place.fraction().filter(|_| !variable.by_fraction.is_empty());
            met.causes.extend(fraction.and_then(|fraction| self.moving(&side.keys.fraction(fraction))));
            let analyte = place.analyte().filter(|_| variable.additive);
            met.causes.extend(analyte.and_then(|analyte| self.moving(&side.keys.analyte(analyte))));
            side.outcome
                .evaluator()
                .formulas(id, place)
                .into_iter()
                .for_each(|term| self.walk(side, term, place, &mut met));
        }
        met
    }

    fn read(&self, side: &Side, id: VariableId, place: Place, met: &mut Met) {
        if let Some(cause) = self.comes_or_goes[side.index][id] {
            met.causes.insert(cause);
        } else if self.differs[side.index][id] {
            met.reads.extend(self.differences.get_index_of(&side.of_value(id, place)));
        }
    }

    fn read_option(&self, side: &Side, name: &str, bears: bool, met: &mut Met) {
        if let Some(option) = side.keys.plan.variable(name).filter(|_| bears) {
            self.read(side, option, Place::default(), met);
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn walk(&self, side: &Side, term: &Term, place: Place, met: &mut Met) {
        let (evaluator, keys, test) = (side.outcome.evaluator(), &side.keys, &side.outcome.test);
        if let Some((id, place)) = evaluator.named(term, place) {
            return self.read(side, id, place, met);
        }
        met.causes.extend(keys.group_in(term).and_then(|group| self.moving(&keys.group(group))));
        let of_table = |table: TableId| self.change(&keys.table(table)).map(|(index, _)| index);
        match &term.op {
            Op::Given(reference) => {
                let place = test.home(reference.variable, crate::dataset::Test::aim(*reference, place));
                self.read(side, reference.variable, place, met);
            }
            Op::Fact(Fact::UnitsFit(of)) => {
                for stated in test.stated_units(*of) {
                    let limit = test.limits.iter().find(|limit| stated.limit.as_deref() == Some(&limit.name));
                    let limit = limit.and_then(|limit| Some(keys.plan.standards[limit.standard?].about.rule.clone()));
                    let rules =
                        limit.map(|rule| keys.renamed(rule)).into_iter().chain([keys.variable(stated.variable)]);
                    met.causes.extend(rules.filter_map(|key| self.own_change(&key)));
                }
            }
            Op::Fact(Fact::HasRows(table)) => met.causes.extend(of_table(*table)),
            Op::Aggregate(aggregate) if let Domain::Rows(table, _) = aggregate.domain => {
                met.causes.extend(of_table(table))
            }
            Op::Lookup(lookup) => {
                let constant = &keys.plan.variables[lookup.constant];
                let values: Vec<Value> = lookup.keys.iter().map(|key| evaluator.evaluate(key, place)).collect();
                let words = lookup.find(&values).map(|entry| constant.entries[entry].0.iter().map(|word| &**word));
                let entry = words.map(|words| keys.entry(constant, words));
                let touches = |entry_form: &Option<Form>| entry_form.is_none() || *entry_form == entry;
                let change = self.change(&keys.variable(lookup.constant));
                let change =
                    change.filter(|(_, change)| change.details.iter().any(|detail| touches(&detail.entry_form)));
                met.causes.extend(change.map(|(index, _)| index));
            }
            Op::Literal(_)
            | Op::Variable(_)
            | Op::CapPart(_)
            | Op::Fact(_)
            | Op::Computed(_)
            | Op::Missing(_)
            | Op::Negate(_)
            | Op::Not(_)
            | Op::Arithmetic(..)
            | Op::Power(..)
            | Op::Compare(..)
            | Op::In(..)
            | Op::If(_)
            | Op::IfNone(_)
            | Op::Ask(..)
            | Op::Logic(..)
            | Op::Call(..)
            | Op::Reduce(..)
            | Op::Aggregate(_)
            | Op::At(..)
            | Op::Clause(..) => {}
        }
        evaluator.operands(term, place).into_iter().for_each(|(operand, place)| self.walk(side, operand, place, met));
    }

    fn gathered(&self, met: Met) -> Causes {
        met.reads.iter().flat_map(|&read| &self.differences[read].causes).copied().chain(met.causes).collect()
    }

    /// Of a limit on, or a report of, these values of one side.
    pub fn of_values(
        &self,
        side: usize,
        values: impl IntoIterator<Item = (VariableId, Place)>,
        is_audit: bool,
    ) -> Causes {
        let (side, mut met) = (&self.sides[side], Met::default());
        values.into_iter().for_each(|(id, place)| self.read(side, id, place, &mut met));
        self.read_option(side, "audit_tolerance", is_audit, &mut met);
        self.gathered(met)
    }

    pub fn of_check(&self, spot: &Spot, judged: [Option<&Judged>; 2]) -> Causes {
        if let Some(cause) = self.coming_or_going(&spot.key) {
            return Causes::from([cause]);
        }
        let mut met = Met::default();
        met.causes.extend(self.change(&spot.key).map(|(index, _)| index));
        for (side, judged) in self.sides.iter().zip(judged) {
            let Some(&Judged { check, place, .. }) = judged else { continue };
            let check = &side.keys.plan.checks[check];
            if let CheckSource::Given(_) = check.source {
                met.causes.extend(place.fraction().and_then(|fraction| self.moving(&side.keys.fraction(fraction))));
            }
            check.terms().for_each(|term| self.walk(side, term, place, &mut met));
        }
        let causes = self.gathered(met);
        if causes.is_empty() { self.of_place(spot).collect() } else { causes }
    }

    pub fn own_change(&self, key: &str) -> Option<usize> {
        self.by_key.get(key).copied()
    }

    /// The rules of these changes. If none was met, those of all that reach the rule. A rule that was only respelt is
    /// named where nothing else accounts for the difference.
    pub fn names(&self, causes: &Causes, key: &str) -> Vec<String> {
        let reaches = |change: &&Change| change.reaches.iter().any(|reach| reach.keys.iter().any(|one| one == key));
        let named = |is_respelt: bool| {
            let is_of_kind = |change: &&Change| change.is_respelt == is_respelt;
            let mut found: Vec<&Change> = causes.iter().map(|&index| &self.changes[index]).filter(is_of_kind).collect();
            if found.is_empty() {
                found.extend(self.changes.iter().filter(is_of_kind).filter(reaches));
            }
            found.iter().map(|change| change.rule.clone()).collect::<Vec<_>>()
        };
        Some(named(false)).filter(|names| !names.is_empty()).unwrap_or_else(|| named(true))
    }
}
