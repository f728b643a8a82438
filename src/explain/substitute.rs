//! A formula with the numbers in place of its names.

use rustc_hash::FxHashMap;

use super::{Deriver, FIGURES};
use crate::expr::{Expr, Notation, Operator, Shape, print_with};
use crate::plan::*;
use crate::quantity::{Unit, UnitSystem};

/// An aggregate of more items shows only its first and last.
const MOST_ITEMS: usize = 7;

/// The text that stands for each part, by the part's address.
type Replacements = FxHashMap<*const Expr, String>;

fn printed(term: &Term, replacements: &Replacements) -> String {
    print_with(&term.expr, Notation::Pretty, &mut |part| replacements.get(&std::ptr::from_ref(part)).cloned())
}

impl<'a> Deriver<'a> {
    /// The branch that is taken, through any `if`s at the top, and the conditions that led to it.
    pub(super) fn branch<'t>(&self, mut term: &'t Term, place: Place) -> (&'t Term, Vec<&'t Term>)
    where
        'a: 't,
    {
        let mut conditions = Vec::new();
        while let (Op::If(_), [(condition, _), (taken, _)]) = (&term.op, &self.wording.operands(term, place)[..]) {
            conditions.push(*condition);
            term = taken;
        }
        (term, conditions)
    }

    pub(super) fn substituted(&self, term: &Term, place: Place) -> String {
        let mut replacements = Replacements::default();
        self.replace_names(term, place, false, &mut replacements);
        printed(term, &replacements)
    }

    /// With each operand of a `min`, `max` or comparison worked out, so that one sees which decides.
    pub(super) fn simplified(&self, term: &Term, place: Place) -> Option<String> {
        fn chooses(term: &Term) -> bool {
            matches!(term.op, Op::Reduce(statistic, _) if statistic.chooses())
                || matches!(term.op, Op::Logic(..) | Op::Compare(..) | Op::Not(_))
        }
        let (mut replacements, mut pending) = (Replacements::default(), vec![term]);
        while let Some(parent) = pending.pop().filter(|term| chooses(term)) {
            let unit = self.wording.unit_of(parent, place);
            for part in parent.parts() {
                match chooses(part) {
                    true => pending.push(part),
                    false => {
                        drop(replacements.insert(
                            &*part.expr,
                            self.wording.show(&self.wording.evaluate(part, place), &unit, FIGURES),
                        ))
                    }
                }
            }
        }
        (!replacements.is_empty()).then(|| printed(term, &replacements))
    }

    /// In a product, a temperature is shown as absolute, as it is computed.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn replace_names(&self, term: &Term, place: Place, in_product: bool, replacements: &mut Replacements) {
        let text = match &term.op {
            Op::Literal(_) => return,
            Op::Ask(Question::Known, _) => self.shown(term, place, in_product),
            Op::Aggregate(aggregate) if let Some(text) = self.spelt_out(term, aggregate, place) => text,
            Op::If(_)
                if let (taken, conditions) = self.branch(term, place)
                    && !conditions.is_empty() =>
            {
                let text = self.substituted(taken, place);
                if matches!(taken.expr.shape, Shape::Binary(..) | Shape::Compare(..)) {
                    format!("({text})")
                } else {
                    text
                }
            }
            Op::Variable(_)
            | Op::CapPart(_)
            | Op::Lookup(_)
            | Op::Fact(_)
            | Op::Given(_)
            | Op::Computed(_)
            | Op::Missing(_)
            | Op::At(..)
            | Op::Clause(Clause::Allowance, _)
            | Op::Aggregate(_) => self.shown(term, place, in_product),
            op @ (Op::Negate(_)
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
            | Op::Clause(..)) => {
                let in_product = matches!(op, Op::Arithmetic(Operator::Multiply | Operator::Divide, _) | Op::Power(..))
                    || in_product && matches!(op, Op::Arithmetic(..) | Op::Reduce(..));
                return term
                    .parts()
                    .into_iter()
                    .for_each(|part| self.replace_names(part, place, in_product, replacements));
            }
        };
        replacements.insert(&*term.expr, text);
    }

    /// `mean(1 µg, 2 µg, 3 µg)`
    fn spelt_out(&self, term: &Term, aggregate: &Aggregate, place: Place) -> Option<String> {
        let (Shape::Call(call), [inner]) = (&term.expr.shape, &aggregate.values[..]) else { return None };
        let wording = &self.wording;
        let mut items = wording.items_of(aggregate, place);
        items.retain(|&mut item| {
            wording.passes(aggregate, item) && wording.evaluate(inner, item) != Value::NotApplicable
        });
        let show = |&item: &Place| self.shown(inner, item, false);
        let list = match &items[..] {
            _ if wording.evaluate(term, place) == Value::Missing => return None,
            [] => return None,
            [first, second, .., last] if items.len() > MOST_ITEMS => {
                format!("{}, {}, … {}; {} in all", show(first), show(second), show(last), items.len())
            }
            items => items.iter().map(show).collect::<Vec<_>>().join(", "),
        };
        Some(format!("{}({list})", &*call.name))
    }

    fn shown(&self, term: &Term, place: Place, is_absolute: bool) -> String {
        let (unit, figures) = match self.wording.named(term, place) {
            Some((id, place)) => self.unit_and_figures(id, place),
            None => (self.wording.unit_of(term, place), FIGURES),
        };
        let absolute = Unit::parse(if self.style.units == Some(UnitSystem::English) { "degR" } else { "K" }).ok();
        let (unit, figures) =
            absolute.filter(|_| is_absolute && unit.offset().is_some()).map_or((unit, figures), |unit| (unit, FIGURES));
        self.wording.show(&self.wording.evaluate(term, place), &unit, figures)
    }
}
