//! Evaluating what goes over several values, or over an index or a table.

use smallvec::SmallVec;

use super::Evaluator;
use super::evaluator::{fault, unknown_of};
use crate::plan::*;
use crate::quantity::{Detection, Dimension, Number};

/// What an aggregate has met so far.
#[derive(Default)]
struct Gathered {
    numbers: SmallVec<[Number; 6]>,
    detection: Detection,
    /// Of the items that are not known, the one that would be the result.
    unknown: Option<Value>,
    items: usize,
    /// Those that pass the filter and apply.
    counted: usize,
    /// `any` has met a yes, or `all` a no.
    is_decided: bool,
    /// That of the rows' own amounts.
    dimension: Option<Dimension>,
}

impl Gathered {
    fn note(&mut self, unknown: &Value) {
        self.unknown = Some(unknown_of(self.unknown.as_ref().unwrap_or(unknown), unknown));
    }

    #[inline]
    fn take(&mut self, amount: &Amount) {
        self.numbers.push(amount.number.clone());
        self.detection = self.detection | amount.detection;
    }

    #[inline]
    fn result(&mut self, statistic: &Statistic, term: &Term) -> Value {
        self.unknown.take().unwrap_or_else(|| {
            statistic.apply(&self.numbers, self.detection).map_or_else(|cause| fault(cause, term), Value::Number)
        })
    }
}

impl Evaluator<'_> {
    #[inline]
    fn gather(&self, value: &Value, gathered: &mut Gathered) {
        match value {
            Value::Number(amount) => gathered.take(amount),
            Value::List(amounts) => {
                self.spend(amounts.len());
                amounts.iter().for_each(|amount| gathered.take(amount));
            }
            unknown => gathered.note(unknown),
        }
    }

    #[inline(never)]
    pub(super) fn reduce(&self, statistic: &Statistic, operands: &[Term], term: &Term, place: Place) -> Value {
        let mut gathered = Gathered::default();
        for operand in operands {
            let value = self.operand(operand, place);
            if statistic.of_nothing != OfNothing::Skips || !matches!(*value, Value::NotApplicable) {
                gathered.counted += 1;
                self.gather(&value, &mut gathered);
            }
        }
        if gathered.counted == 0 { Value::NotApplicable } else { gathered.result(statistic, term) }
    }

    /// The places that an aggregate goes over, before its filter.
    pub fn items(&self, domain: &Domain, place: Place) -> SmallVec<[Place; 8]> {
        let mut items = SmallVec::new();
        self.visit_items(domain, place, &mut |item| items.push(item));
        items
    }

    /// The same, but of `first`, `previous` and `next` only as far as the one that decides.
    pub fn items_of(&self, aggregate: &Aggregate, place: Place) -> SmallVec<[Place; 8]> {
        let Combine::First(from) = aggregate.combine else { return self.items(&aggregate.domain, place) };
        let mut items = SmallVec::new();
        for item in self.candidates(&aggregate.domain, from, place) {
            items.push(item);
            if !matches!(self.filtered(aggregate, item), Value::Truth(false) | Value::NotApplicable) {
                break;
            }
        }
        items
    }

    /// The nearest first. They come one by one, so that each row's neighbour does not cost the whole table.
    pub fn candidates(
        &self,
        domain: &Domain,
        from: Option<(Side, usize)>,
        place: Place,
    ) -> Box<dyn Iterator<Item = Place> + '_> {
        let Some((side, level)) = from else { return Box::new(self.items(domain, place).into_iter()) };
        let (test, place, takes_excluded) = (self.test, place.remembering(domain.index()), *domain == Domain::AllRuns);
        let beside = |all: std::ops::Range<usize>, own: usize| -> Box<dyn Iterator<Item = usize>> {
            if side == Side::Before {
                Box::new((all.start..own.min(all.end)).rev())
            } else {
                Box::new(own + 1..all.end)
            }
        };
        match *domain {
            Domain::Rows(table, inner) => {
                let own = place.rows[level] as usize;
                Box::new(
                    beside(test.rows_of(table, test.rows[table][own].run), own)
                        .map(move |row| place.with_row(inner, row)),
                )
            }
            _ => {
                let runs =
                    beside(test.runs(), place.sample().unwrap_or_default()).map(move |run| place.with_sample(run));
                Box::new(runs.filter(move |run| takes_excluded || !test.is_excluded(*run)))
            }
        }
    }

    pub fn filtered(&self, aggregate: &Aggregate, item: Place) -> Value {
        aggregate.filter.as_ref().map_or(Value::Truth(true), |filter| self.evaluate(filter, item))
    }

    fn first(&self, aggregate: &Aggregate, from: Option<(Side, usize)>, place: Place) -> Value {
        for item in self.candidates(&aggregate.domain, from, place) {
            self.spend(1);
            match self.filtered(aggregate, item) {
                Value::Truth(true) => return self.evaluate(&aggregate.values[0], item),
                Value::Truth(false) | Value::NotApplicable => {}
                unknown => return unknown,
            }
        }
        of_no_match(aggregate)
    }

    fn visit_items(&self, domain: &Domain, place: Place, visit: &mut dyn FnMut(Place)) {
        let (test, place) = (self.test, place.remembering(domain.index()));
        let exists = |place: &Place| test.exists(*place);
        match domain {
            Domain::Runs => test.counted_runs().map(|run| place.with_sample(run)).for_each(visit),
            Domain::AllRuns => test.runs().map(|run| place.with_sample(run)).for_each(visit),
            Domain::Blanks(kind) => {
                let of_kind = test.blanks().filter(|&blank| kind.is_none_or(|kind| test.samples[blank].kind == kind));
                of_kind.map(|blank| place.with_sample(blank)).for_each(visit);
            }
            Domain::Fractions(members) => {
                members.iter().map(|&fraction| place.with_fraction(fraction)).filter(exists).for_each(visit)
            }
            Domain::Analytes(members) => {
                members.iter().map(|&analyte| place.with_analyte(analyte)).filter(exists).for_each(visit)
            }
            Domain::Rows(table, level) => {
                test.rows_of(*table, place.sample()).map(|row| place.with_row(*level, row)).for_each(visit)
            }
            Domain::Caps => {
                for (index, cap) in test.plan.caps.iter().enumerate() {
                    let place = Place { cap: Some(index as u16), ..place };
                    let applies = |place: &Place| {
                        !matches!(self.value(cap.part(CapPart::Subtracted), *place), Value::NotApplicable)
                    };
                    match cap.each_fraction {
                        true => cap
                            .fractions
                            .iter()
                            .map(|&fraction| place.with_fraction(fraction))
                            .filter(applies)
                            .for_each(&mut *visit),
                        false => Some(place).filter(applies).into_iter().for_each(&mut *visit),
                    }
                }
            }
        }
    }

    #[inline(never)]
    pub(super) fn aggregate(&self, aggregate: &Aggregate, term: &Term, place: Place) -> Value {
        let Aggregate { combine, domain, values, .. } = aggregate;
        if self.is_spent() {
            return fault(Cause::TooManySteps, term);
        }
        let mut gathered = Gathered::default();
        if !matches!(combine, Combine::First(_)) {
            let mut gather = |item| self.gather_item(aggregate, term, item, &mut gathered);
            match self.sift(aggregate, place, &mut gather) {
                Some(passed_over) => gathered.items += passed_over,
                None => self.visit_items(domain, place, &mut gather),
            }
        }
        self.spend(gathered.items);
        match *combine {
            Combine::First(from) => self.first(aggregate, from, place),
            Combine::Logic(connective) => match gathered.unknown {
                Some(unknown) if !gathered.is_decided || matches!(unknown, Value::Fault(_)) => unknown,
                _ => Value::Truth(gathered.is_decided == connective.stops_at()),
            },
            Combine::Statistic(statistic) if gathered.unknown.is_some() => gathered.result(statistic, term),
            Combine::Statistic(_) if values.is_empty() => Value::number(Number::count(gathered.counted)),
            Combine::Statistic(statistic) if gathered.counted == 0 => of_no_items(statistic, domain, gathered.items),
            Combine::Statistic(statistic) if matches!(domain, Domain::Blanks(_)) => {
                gathered.result(statistic, term).without_detection()
            }
            Combine::Statistic(statistic) => gathered.result(statistic, term),
        }
    }

    fn gather_item(&self, aggregate: &Aggregate, term: &Term, item: Place, gathered: &mut Gathered) {
        let Aggregate { combine, values, domain, filter } = aggregate;
        gathered.items += 1;
        match filter.as_ref().map(|filter| self.evaluate(filter, item)) {
            None | Some(Value::Truth(true)) => {}
            Some(Value::Truth(false) | Value::NotApplicable) => return,
            Some(unknown) => return gathered.note(&unknown),
        }
        let may_skip = !aggregate.needs_every_item();
        match &values[..] {
            [only] => match &*self.operand(only, item) {
                Value::NotApplicable if may_skip => return,
                Value::Truth(truth) => {
                    gathered.is_decided |=
                        matches!(combine, Combine::Logic(connective) if connective.stops_at() == *truth)
                }
                value => self.gather(value, gathered),
            },
            [y, x] => {
                let point = [y, x].map(|value| self.operand(value, item));
                if may_skip && matches!(unknown_of(&point[0], &point[1]), Value::NotApplicable) {
                    return;
                }
                point.iter().for_each(|value| self.gather(value, gathered));
            }
            _ => {}
        }
        gathered.counted += 1;
        if let Domain::Rows(table, level) = domain
            && values.iter().any(|value| value.kind.has_row_amount())
            && let Some(unit) = &self.test.rows[*table][item.rows[*level] as usize].unit
            && *gathered.dimension.get_or_insert(unit.dimension()) != unit.dimension()
        {
            gathered.note(&fault(Cause::MixedUnits, term));
        }
    }
}

/// What a statistic comes to where none of a domain's `items` is counted.
pub fn of_no_items(statistic: &Statistic, domain: &Domain, items: usize) -> Value {
    match statistic.of_nothing {
        OfNothing::Zero => Value::number(Number::ZERO),
        _ if items == 0 && matches!(domain, Domain::Rows(..)) => Value::Missing,
        OfNothing::Skips | OfNothing::NoValue => Value::NotApplicable,
    }
}

/// What `first`, `previous` or `next` comes to where there is no such item. A criterion on one must not vanish.
pub fn of_no_match(aggregate: &Aggregate) -> Value {
    if aggregate.values[0].kind == Type::Truth { Value::Truth(false) } else { Value::NotApplicable }
}
