//! The places that an aggregate goes over.

use smallvec::SmallVec;

use super::{Answer, Evaluator};
use crate::plan::*;

impl Evaluator<'_> {
    /// The places that an aggregate goes over, before its filter.
    pub fn items(&self, domain: &Domain, place: Place) -> SmallVec<[Place; 8]> {
        let mut items = SmallVec::new();
        self.visit_items(domain, &place, |item| items.push(*item));
        items
    }

    /// The same, but of `first`, `previous` and `next` only as far as the one that decides.
    pub fn items_of(&self, aggregate: &Aggregate, place: Place) -> SmallVec<[Place; 8]> {
        let Combine::First(from) = aggregate.combine else { return self.items(&aggregate.domain, place) };
        let mut items = SmallVec::new();
        for item in self.candidates(&aggregate.domain, from, place) {
            items.push(item);
            if !matches!(self.filtered(aggregate, &item), Answer::No | Answer::NotApplicable) {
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

    #[inline(always)]
    pub(super) fn visit_items(&self, domain: &Domain, place: &Place, mut visit: impl FnMut(&Place)) {
        let (test, mut item) = (self.test, place.remembering(domain.index()));
        match domain {
            Domain::Runs | Domain::AllRuns | Domain::Blanks(_) => {
                for sample in if let Domain::Blanks(_) = domain { test.blanks() } else { test.runs() } {
                    item.sample = Some(sample as u16);
                    let is_wanted = match domain {
                        Domain::Runs => test.samples[sample].exclude.is_none(),
                        Domain::Blanks(Some(kind)) => test.samples[sample].kind == *kind,
                        _ => true,
                    };
                    if is_wanted {
                        visit(&item);
                    }
                }
            }
            Domain::Fractions(members) => {
                for &fraction in members {
                    item.fraction = Some(fraction as u16);
                    if test.exists(item) {
                        visit(&item);
                    }
                }
            }
            Domain::Analytes(members) => {
                for &analyte in members {
                    item.analyte = Some(analyte as u16);
                    if test.exists(item) {
                        visit(&item);
                    }
                }
            }
            Domain::Rows(table, level) => {
                for row in test.rows_of(*table, place.sample()) {
                    item.rows[*level] = row as u32;
                    visit(&item);
                }
            }
            Domain::Caps => self.visit_caps(item, &mut visit),
        }
    }

    #[inline(never)]
    fn visit_caps(&self, place: Place, visit: &mut dyn FnMut(&Place)) {
        for (index, cap) in (0..).zip(&self.test.plan.caps) {
            let mut visit_if_it_applies = |item: Place| {
                if !matches!(self.value(cap.part(CapPart::Subtracted), item), Value::NotApplicable) {
                    visit(&item);
                }
            };
            let item = Place { cap: Some(index), ..place };
            match cap.each_fraction {
                true => cap.fractions.iter().for_each(|&fraction| visit_if_it_applies(item.with_fraction(fraction))),
                false => visit_if_it_applies(item),
            }
        }
    }
}
