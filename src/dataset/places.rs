//! Which places a test has, and the slot in which each variable's value at each is kept.

use std::ops::Range;

use super::Test;
use super::layout::{Layout, Within};
use crate::plan::{Place, Reference, Role, Scope, TableId, Value, VariableId};
use crate::source::limits;

impl Test {
    pub(super) fn layout(&self, scope: &Scope, first: usize) -> Layout {
        let within = match (scope.has_fraction(), scope.analyte) {
            _ if scope.table.is_some() => Within::Row,
            (true, true) => Within::Pair,
            (true, false) => Within::Fraction,
            (false, true) => Within::Analyte,
            (false, false) => Within::Nothing,
        };
        let samples = (scope.has_sample() && scope.table.is_none()).then(|| self.samples_of(scope));
        Layout { slots: first..first + self.size(scope), samples, width: self.width(scope), within }
    }

    pub fn slot_count(&self) -> usize {
        self.slots.len()
    }

    /// Keeps just once each column that is the same in every run, as those of a table under `test` are. `computed` are
    /// the values by slot, which are moved to match. Nothing can be computed into the slots afterwards.
    pub fn keep_repeated_rows_once(&mut self, computed: &mut [&mut Vec<Value>]) {
        fn repeats<T: PartialEq>(items: &[T], period: usize) -> bool {
            period > 0 && items.len() > period && items.iter().zip(&items[period..]).all(|(one, later)| one == later)
        }
        fn kept<T: Clone>(items: &[T], ranges: &[Range<usize>]) -> Vec<T> {
            ranges.iter().flat_map(|range| items[range.clone()].iter().cloned()).collect()
        }
        let (mut ranges, mut count) = (Vec::new(), 0);
        for id in self.layouts.keys() {
            let period = self.plan.variables[id].scope.table.map_or(0, |table| self.rows_of(table, Some(0)).len());
            let layout = &mut self.layouts[id];
            let mut slots = layout.slots.clone();
            if repeats(&self.slots[slots.clone()], period)
                && computed.iter().all(|values| repeats(&values[slots.clone()], period))
            {
                (layout.within, layout.width) = (Within::RepeatedRow, period);
                slots.end = slots.start + period;
            }
            layout.slots = count..count + slots.len();
            count += slots.len();
            ranges.push(slots);
        }
        if count < self.slots.len() {
            self.slots = kept(&self.slots, &ranges);
            computed.iter_mut().for_each(|values| **values = kept(values, &ranges));
        }
    }

    /// How many steps of formulas computing it may take.
    #[inline]
    pub fn most_steps(&self) -> u64 {
        limits::STEPS + limits::STEPS_PER_VALUE * self.slots.len() as u64
    }

    pub fn slots_of(&self, variable: VariableId) -> Range<usize> {
        self.layouts[variable].slots.clone()
    }

    /// Slots for each sample.
    #[inline]
    fn width(&self, scope: &Scope) -> usize {
        match (scope.has_fraction(), scope.analyte) {
            (true, true) => self.plan.pairs.len(),
            (true, false) => self.plan.fractions.len(),
            (false, true) => self.plan.analytes.len(),
            (false, false) => 1,
        }
    }

    #[inline]
    fn samples_of(&self, scope: &Scope) -> Range<usize> {
        (if scope.runs { 0 } else { self.run_count })..(if scope.blanks { self.samples.len() } else { self.run_count })
    }

    /// The most places that a rule with these indices can have.
    pub fn size(&self, scope: &Scope) -> usize {
        match scope.table {
            Some(table) => self.rows[table].len(),
            None if scope.has_sample() => self.samples_of(scope).len() * self.width(scope),
            None => self.width(scope),
        }
    }

    /// `None` where the variable cannot have a value. Indices that it lacks are ignored.
    #[inline(always)]
    pub fn slot(&self, variable: VariableId, place: Place) -> Option<usize> {
        self.slot_named(&Reference::to(variable), &place)
    }

    /// The slot that a name in a formula points to.
    #[inline(always)]
    pub fn slot_named(&self, reference: &Reference, place: &Place) -> Option<usize> {
        let Layout { slots, samples, width, within } = &self.layouts[reference.variable];
        let fraction = || reference.fraction.or(place.fraction).map(usize::from);
        let analyte =
            || reference.analyte.or(place.analyte).map(usize::from).or_else(|| self.plan.implied_analyte(fraction()));
        let within = match within {
            Within::Nothing => 0,
            Within::Analyte => analyte()?,
            Within::Fraction => fraction()?,
            Within::Pair => self.plan.fractions[fraction()?].pairs[analyte()?]?,
            Within::Row => place.rows[reference.level] as usize,
            Within::RepeatedRow => place.rows[reference.level] as usize % width,
        };
        let before = match samples {
            None => 0,
            Some(samples) => {
                (place.sample.map(usize::from).filter(|sample| samples.contains(sample))? - samples.start) * width
            }
        };
        Some(slots.start + before + within)
    }

    /// The place that a name in a formula points to, with all the indices of the formula's own.
    #[inline]
    pub fn aim(reference: Reference, mut place: Place) -> Place {
        place.rows[0] = place.rows[reference.level];
        Place { fraction: reference.fraction.or(place.fraction), analyte: reference.analyte.or(place.analyte), ..place }
    }

    /// The place with just the indices that the variable has.
    pub fn home(&self, variable: VariableId, place: Place) -> Place {
        let scope = &self.plan.variables[variable].scope;
        if let Some(table) = scope.table {
            return self.place_of_row(table, place.row());
        }
        let analyte =
            place.analyte.or_else(|| self.plan.implied_analyte(place.fraction()).map(|analyte| analyte as u16));
        Place {
            sample: place.sample.filter(|_| scope.has_sample()),
            fraction: place.fraction.filter(|_| scope.has_fraction()),
            analyte: analyte.filter(|_| scope.analyte),
            ..Place::default()
        }
    }

    pub fn place_of_row(&self, table: TableId, row: usize) -> Place {
        self.rows[table][row].run.map_or_else(Place::default, Place::of_sample).with_row(0, row)
    }

    /// Whether the place's sample has its fraction, and that fraction its analyte.
    #[inline(always)]
    pub fn exists(&self, place: Place) -> bool {
        let plan = &self.plan;
        match (place.sample(), place.fraction(), place.analyte()) {
            (_, None, analyte) => analyte.is_none_or(|analyte| self.is_tested[analyte]),
            (Some(sample), Some(fraction), None) => self.has_fraction[sample * plan.fractions.len() + fraction],
            (Some(sample), Some(fraction), Some(analyte)) => {
                plan.fractions[fraction].pairs[analyte].is_some_and(|pair| self.holds[sample * plan.pairs.len() + pair])
            }
            (None, Some(_), _) => self.exists_in_some_sample(place),
        }
    }

    fn exists_in_some_sample(&self, place: Place) -> bool {
        (0..self.samples.len()).any(|sample| self.exists(place.with_sample(sample)))
    }

    /// Every place of a rule with these indices, in the order of results.
    pub fn places(&self, scope: &Scope) -> Vec<Place> {
        let mut places = Vec::new();
        self.visit_places(scope, |place| places.push(place));
        places
    }

    pub fn visit_places(&self, scope: &Scope, visit: impl FnMut(Place)) {
        self.visit_places_in(scope, None, visit);
    }

    /// Those of one run, or of all samples.
    pub fn visit_places_in(&self, scope: &Scope, run: Option<usize>, mut visit: impl FnMut(Place)) {
        if let Some(table) = scope.table {
            return self.rows_of(table, run).for_each(|row| visit(self.place_of_row(table, row)));
        }
        let mut within = |sample: Place| match (scope.has_fraction(), scope.analyte) {
            (false, false) => visit(sample),
            (false, true) => self.analytes.iter().for_each(|&analyte| visit(sample.with_analyte(analyte))),
            (true, false) => {
                scope
                    .covered()
                    .map(|fraction| sample.with_fraction(fraction))
                    .filter(|&place| self.exists(place))
                    .for_each(&mut visit);
            }
            (true, true) => {
                for fraction in scope.covered() {
                    let places = self.plan.fractions[fraction]
                        .analytes
                        .iter()
                        .map(|&analyte| sample.with_fraction(fraction).with_analyte(analyte));
                    places.filter(|&place| self.exists(place)).for_each(&mut visit);
                }
            }
        };
        match scope.has_sample() {
            true => run
                .map_or(self.samples_of(scope), |run| run..run + 1)
                .for_each(|sample| within(Place::of_sample(sample))),
            false => within(Place::default()),
        }
    }

    /// A cap has a place only where the run has one of its fractions.
    pub fn visit_places_of(&self, variable: VariableId, mut visit: impl FnMut(Place)) {
        let variable = &self.plan.variables[variable];
        match variable.role {
            Role::Cap(cap, _) if !variable.scope.has_fraction() => self.visit_places(&variable.scope, |place| {
                if self.plan.caps[cap].fractions.iter().any(|&fraction| self.exists(place.with_fraction(fraction))) {
                    visit(place);
                }
            }),
            _ => self.visit_places(&variable.scope, visit),
        }
    }

    pub fn places_of(&self, variable: VariableId) -> Vec<Place> {
        let mut places = Vec::new();
        self.visit_places_of(variable, |place| places.push(place));
        places
    }
}
