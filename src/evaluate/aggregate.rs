//! Evaluating what goes over several values, or over an index or a table.

use smallvec::SmallVec;

use super::Evaluator;
use super::answer::{Answer, Reply};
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
    /// Those that pass the filter and apply.
    counted: usize,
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

    pub(super) fn reduce(&self, statistic: &Statistic, operands: &[Term], term: &Term, place: &Place) -> Value {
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

    #[inline(always)]
    pub fn filtered(&self, aggregate: &Aggregate, item: &Place) -> Answer {
        aggregate.filter.as_ref().map_or(Answer::Yes, |filter| self.decide(filter, item))
    }

    #[inline(always)]
    pub(super) fn aggregate<R: Reply>(&self, aggregate: &Aggregate, term: &Term, place: &Place) -> R {
        match aggregate.combine {
            _ if self.is_spent() => self.apart(|| fault(Cause::TooManySteps, term)),
            Combine::First(from) => self.first(aggregate, from, place),
            Combine::Logic(connective) => self.any_or_all(aggregate, connective.stops_at(), place).into(),
            Combine::Statistic(statistic) => self.apart(|| self.statistic(aggregate, statistic, term, place)),
        }
    }

    #[inline(never)]
    fn first<R: Reply>(&self, aggregate: &Aggregate, from: Option<(Side, usize)>, place: &Place) -> R {
        for item in self.candidates(&aggregate.domain, from, *place) {
            self.spend(1);
            match self.filtered(aggregate, &item) {
                Answer::Yes => return self.reply(&aggregate.values[0], &item),
                Answer::No | Answer::NotApplicable => {}
                unknown => return unknown.into(),
            }
        }
        of_no_match(aggregate).into()
    }

    /// An error in any item is the result, even where another item decides.
    #[inline(never)]
    fn any_or_all(&self, aggregate: &Aggregate, stops_at: bool, place: &Place) -> Answer {
        let (mut is_decided, mut is_missing, mut error) = (false, false, None);
        self.visit_sifted(aggregate, place, |item| {
            let answer = match self.filtered(aggregate, item) {
                Answer::Yes => self.decide(&aggregate.values[0], item),
                Answer::No => return,
                unknown => unknown,
            };
            match answer {
                Answer::Yes => is_decided |= stops_at,
                Answer::No => is_decided |= !stops_at,
                Answer::Missing => is_missing = true,
                Answer::NotApplicable => {}
                Answer::Fault(fault) => _ = error.get_or_insert(fault),
            }
        });
        match error {
            Some(fault) => Answer::Fault(fault),
            None if is_missing && !is_decided => Answer::Missing,
            None => Answer::from(is_decided == stops_at),
        }
    }

    fn statistic(&self, aggregate: &Aggregate, statistic: &Statistic, term: &Term, place: &Place) -> Value {
        let (Aggregate { domain, values, .. }, mut gathered) = (aggregate, Gathered::default());
        let items = self.visit_sifted(aggregate, place, |item| match self.filtered(aggregate, item) {
            Answer::Yes => self.gather_item(aggregate, term, item, &mut gathered),
            Answer::No | Answer::NotApplicable => {}
            unknown => gathered.note(&unknown.into()),
        });
        match domain {
            _ if gathered.unknown.is_some() => gathered.result(statistic, term),
            _ if values.is_empty() => Value::number(Number::count(gathered.counted)),
            _ if gathered.counted == 0 => of_no_items(statistic, domain, items),
            Domain::Blanks(_) => gathered.result(statistic, term).without_detection(),
            _ => gathered.result(statistic, term),
        }
    }

    #[inline(never)]
    fn gather_item(&self, aggregate: &Aggregate, term: &Term, item: &Place, gathered: &mut Gathered) {
        let Aggregate { values, domain, .. } = aggregate;
        match &values[..] {
            [only] => match &*self.operand(only, item) {
                Value::NotApplicable if !aggregate.needs_every_item() => return,
                value => self.gather(value, gathered),
            },
            [y, x] => {
                let point = [y, x].map(|value| self.operand(value, item));
                if !aggregate.needs_every_item() && matches!(unknown_of(&point[0], &point[1]), Value::NotApplicable) {
                    return;
                }
                point.iter().for_each(|value| self.gather(value, gathered));
            }
            _ => {}
        }
        gathered.counted += 1;
        if let Domain::Rows(table, level) = domain
            && let Some(unit) = &self.test.rows[*table][item.rows[*level] as usize].unit
            && values.iter().any(|value| value.kind.has_row_amount())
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
