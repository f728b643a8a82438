//! Whether one form is never below another, or never above it. True is above false.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::{BTreeMap, BTreeSet};

use super::form::{Form, Head};
use crate::quantity::Number;

/// How the new stands to the old, whatever the data. `None` where that depends on the data, or cannot be told.
pub type Trend = Option<Ordering>;

/// The trend of a whole that rises with each of its parts.
pub fn together(trends: impl IntoIterator<Item = Trend>) -> Trend {
    trends.into_iter().try_fold(Equal, |so_far, trend| match (so_far, trend?) {
        (Equal, other) | (other, Equal) => Some(other),
        (one, other) => (one == other).then_some(one),
    })
}

pub struct Trends<'a> {
    /// The keys of the values that cannot be below zero.
    pub unsigned: &'a BTreeSet<String>,
    /// The values that move by themselves.
    pub moving: BTreeMap<String, Trend>,
}

/// Operands that correspond, with their trend.
type Pairs<'f> = Vec<(&'f Form, &'f Form, Ordering)>;

impl Trends<'_> {
    pub fn of(&self, old: &Form, new: &Form) -> Trend {
        // `x` is also a sum, product, minimum or conjunction of one.
        let larger = if old.size() > new.size() { old } else { new };
        if let Form::Apply(
            head @ (Head::Sum | Head::Product | Head::Min | Head::Max | Head::And | Head::Chain | Head::Or),
            _,
        ) = larger
        {
            return self.unordered(head, &operands(old, head), &operands(new, head));
        }
        match (old, new) {
            (Form::Number(old), Form::Number(new)) => Some(new.cmp(old)),
            (Form::Truth(old), Form::Truth(new)) => Some(new.cmp(old)),
            (Form::Name(old), Form::Name(new)) if old == new => self.moving.get(new).copied().unwrap_or(Some(Equal)),
            (Form::Word(old), Form::Word(new)) if old == new => Some(Equal),
            (Form::Apply(old_head, old), Form::Apply(new_head, new)) => self.applied([old_head, new_head], old, new),
            (Form::Truth(truth), _) => Some(if *truth { Less } else { Greater }),
            (_, Form::Truth(truth)) => Some(if *truth { Greater } else { Less }),
            _ => None,
        }
    }

    fn applied(&self, heads: [&Head; 2], old: &[Form], new: &[Form]) -> Trend {
        if heads == [&Head::Set; 2] {
            let holds = |whole: &[Form], part: &[Form]| part.iter().all(|member| whole.contains(member));
            let (grows, shrinks) = (holds(new, old), holds(old, new));
            return (grows || shrinks).then(|| grows.cmp(&shrinks));
        }
        let is_order = |head: &Head| matches!(head, Head::Less | Head::AtMost);
        if old.len() != new.len() || heads[0] != heads[1] && !heads.into_iter().all(is_order) {
            return None;
        }
        let trends: Vec<Ordering> = old.iter().zip(new).map(|(old, new)| self.of(old, new)).collect::<Option<_>>()?;
        let is_unsigned = |index: usize| self.is_unsigned(&old[index]) && self.is_unsigned(&new[index]);
        match (heads[1], &trends[..]) {
            (Head::Less | Head::AtMost, &[left, right]) => {
                together([Some(left.reverse()), Some(right), Some(heads[1].cmp(heads[0]))])
            }
            _ if trends.iter().all(|trend| trend.is_eq()) => Some(Equal),
            (Head::Not, &[only]) => Some(only.reverse()),
            (Head::Reciprocal, &[only]) if is_unsigned(0) => Some(only.reverse()),
            (Head::Power(halves), &[base]) if is_unsigned(0) || halves % 2 != 0 => {
                Some(if *halves < 0 { base.reverse() } else { base })
            }
            (Head::In, &[Equal, set]) => Some(set),
            (Head::If, &[Equal, one, other]) => together([Some(one), Some(other)]),
            (Head::Within, &[Equal, Equal, share]) if is_unsigned(2) => Some(share),
            (Head::Rising(_) | Head::RisingSigned(_), [first, rest @ ..]) if rest.iter().all(|trend| trend.is_eq()) => {
                Some(*first)
            }
            _ => None,
        }
    }

    fn unordered(&self, head: &Head, old: &[Form], new: &[Form]) -> Trend {
        if *head == Head::Product {
            return self.product(old, new);
        }
        let (pairs, dropped, added) = self.paired(old, new)?;
        let extra = |operand: &&Form| match head {
            Head::Max | Head::Or => Some(Greater),
            Head::Sum => self.is_unsigned(operand).then_some(Greater),
            _ => Some(Less),
        };
        let dropped = dropped.iter().map(|operand| extra(operand).map(Ordering::reverse));
        together(pairs.iter().map(|pair| Some(pair.2)).chain(added.iter().map(extra)).chain(dropped))
    }

    /// A factor moves a product its own way only if no other factor can be negative.
    fn product(&self, old: &[Form], new: &[Form]) -> Trend {
        let ([Form::Number(from), old @ ..], [Form::Number(to), new @ ..]) = (old, new) else { return None };
        let (pairs, dropped, added) = self.paired(old, new)?;
        if !(dropped.is_empty() && added.is_empty()) || from.sign() != to.sign() {
            return None;
        }
        let scale = to.abs().cmp(&from.abs());
        let moved = pairs.iter().filter(|pair| pair.2.is_ne()).count() + usize::from(scale.is_ne());
        let signed: Vec<_> =
            pairs.iter().filter(|pair| !(self.is_unsigned(pair.0) && self.is_unsigned(pair.1))).collect();
        let is_sound = moved == 0 || signed.is_empty() || moved == 1 && matches!(signed[..], [only] if only.2.is_ne());
        let trend = together(pairs.iter().map(|pair| Some(pair.2)).chain([Some(scale)])).filter(|_| is_sound)?;
        Some(if to.sign().is_lt() { trend.reverse() } else { trend })
    }

    /// The pairs, then what is left of the old and of the new. Any pairing proves what it shows.
    fn paired<'f>(&self, old: &'f [Form], new: &'f [Form]) -> Option<(Pairs<'f>, Vec<&'f Form>, Vec<&'f Form>)> {
        let (mut pairs, mut changed, mut dropped) = (Vec::new(), Vec::new(), Vec::new());
        let mut added: Vec<&Form> = new.iter().collect();
        for old in old {
            match added.iter().position(|new| *new == old) {
                Some(index) => pairs.push((old, added.remove(index), self.of(old, old)?)),
                None => changed.push(old),
            }
        }
        for old in changed {
            match added.iter().enumerate().find_map(|(index, new)| Some((index, self.of(old, new)?))) {
                Some((index, trend)) => pairs.push((old, added.remove(index), trend)),
                None => dropped.push(old),
            }
        }
        Some((pairs, dropped, added))
    }

    fn is_unsigned(&self, form: &Form) -> bool {
        match form {
            Form::Number(number) => number.sign().is_ge(),
            Form::Name(key) => self.unsigned.contains(key),
            Form::Apply(Head::Size(_), _) => true,
            Form::Apply(Head::Power(halves), _) if halves % 4 != 2 && halves % 4 != -2 => true,
            Form::Apply(Head::Max, operands) => operands.iter().any(|operand| self.is_unsigned(operand)),
            Form::Apply(Head::Sum | Head::Product | Head::Reciprocal | Head::Power(_) | Head::Min, operands) => {
                operands.iter().all(|operand| self.is_unsigned(operand))
            }
            Form::Apply(Head::Rising(_), operands) => operands.first().is_some_and(|first| self.is_unsigned(first)),
            Form::Apply(Head::Other(name), items) if name.is_empty() => items.iter().all(|item| self.is_unsigned(item)),
            _ => false,
        }
    }
}

fn operands(form: &Form, head: &Head) -> Vec<Form> {
    match (form, head) {
        (Form::Apply(own, operands), _) if own == head => operands.clone(),
        (Form::Apply(Head::And | Head::Chain, operands), Head::And | Head::Chain) => operands.clone(),
        (Form::Number(_), _) => vec![form.clone()],
        (_, Head::Sum) => vec![Form::Number(Number::ZERO), form.clone()],
        (_, Head::Product) => vec![Form::Number(Number::ONE), form.clone()],
        _ => vec![form.clone()],
    }
}
