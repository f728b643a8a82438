//! What a formula could come to anywhere in a test. Most rules are about data that a test lacks, and need no visit to each place.

use super::Evaluator;
use crate::plan::{Clause, Fact, Op, Question, Scope, Term, Value};

/// Visiting so many costs no more than foreseeing them.
const FEW_PLACES: usize = 4;

/// A set of the kinds of value.
type Kinds = u8;
const YES: Kinds = 1;
const NO: Kinds = 2;
const OTHER: Kinds = 4;
const MISSING: Kinds = 8;
const NOT_APPLICABLE: Kinds = 16;
const FAULT: Kinds = 32;
const KNOWN: Kinds = YES | NO | OTHER;
const UNKNOWN: Kinds = MISSING | NOT_APPLICABLE | FAULT;
const ANY: Kinds = KNOWN | UNKNOWN;

fn kind_of(value: &Value) -> Kinds {
    match value {
        Value::Truth(true) => YES,
        Value::Truth(false) => NO,
        Value::Missing => MISSING,
        Value::NotApplicable => NOT_APPLICABLE,
        Value::Fault(_) => FAULT,
        Value::Number(_) | Value::Label(_) | Value::List(_) | Value::Text(_) => OTHER,
    }
}

fn only_if(kinds: Kinds, of: Kinds, then: impl FnOnce() -> Kinds) -> Kinds {
    if kinds & of == 0 { 0 } else { then() }
}

impl Evaluator<'_> {
    /// If so, it does not apply at any place. If not, it may or may not.
    pub fn never_applies(&self, term: &Term, scope: &Scope) -> bool {
        let never = match self.test.size(scope) {
            0 => true,
            1..=FEW_PLACES => false,
            _ => self.possible(term) == NOT_APPLICABLE,
        };
        let applies = |place| self.afresh().evaluate(term, place) != Value::NotApplicable;
        debug_assert!(!never || !self.test.places(scope).into_iter().any(applies), "{} applies", term.text());
        never
    }

    /// It may hold too many kinds, but never too few.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn possible(&self, term: &Term) -> Kinds {
        let strict =
            |parts: &[Term]| if parts.iter().all(|part| self.possible(part) & KNOWN != 0) { ANY } else { UNKNOWN };
        match &term.op {
            Op::Literal(value) => kind_of(value),
            Op::Variable(reference) => {
                let mut kinds = self.values_of(reference.variable).iter().map(kind_of);
                kinds.try_fold(NOT_APPLICABLE, |all, kind| (kind != OTHER).then_some(all | kind)).unwrap_or(ANY)
            }
            Op::Given(reference) if !self.test.is_given_anywhere(reference.variable) => NO,
            Op::Fact(Fact::HasRows(table)) if self.test.rows[*table].is_empty() => NO,
            Op::Given(_) | Op::Fact(Fact::HasRows(_) | Fact::InSample(_)) => YES | NO,
            Op::Ask(Question::Excluded, run) if matches!(run.op, Op::Fact(_)) => YES | NO | NOT_APPLICABLE,
            Op::Ask(Question::Known, part) => {
                let kinds = self.possible(part);
                only_if(kinds, KNOWN, || YES) | only_if(kinds, UNKNOWN, || NO)
            }
            Op::Not(part) => {
                let kinds = self.possible(part);
                kinds & !(YES | NO) | only_if(kinds, YES, || NO) | only_if(kinds, NO, || YES)
            }
            Op::If(parts) => {
                let kinds = self.possible(&parts[0]);
                kinds & !(YES | NO)
                    | only_if(kinds, YES, || self.possible(&parts[1]))
                    | only_if(kinds, NO, || self.possible(&parts[2]))
            }
            Op::Logic(connective, parts) => {
                let (stop, go_on) = if connective.stops_at() { (YES, NO) } else { (NO, YES) };
                let (mut all, mut can_go_through) = (0, true);
                for kinds in parts.iter().map(|part| self.possible(part)) {
                    all |= kinds & !go_on;
                    if kinds & !(stop | FAULT) == 0 {
                        return all & (stop | FAULT | OTHER);
                    }
                    can_go_through &= go_on == NO || kinds & YES != 0;
                }
                if can_go_through { all | go_on } else { all }
            }
            Op::Clause(Clause::IfKnown, part) => self.possible(part) & KNOWN | NOT_APPLICABLE,
            Op::Clause(Clause::UnlessGiven(id), part) if !self.test.is_given_anywhere(*id) => self.possible(part),
            Op::Arithmetic(_, parts) => strict(&parts[..]),
            Op::Compare(parts, _) | Op::Call(_, parts) => strict(parts),
            Op::Clause(..)
            | Op::Ask(..)
            | Op::Fact(_)
            | Op::CapPart(_)
            | Op::Lookup(_)
            | Op::Computed(_)
            | Op::Missing(_)
            | Op::Negate(_)
            | Op::Power(..)
            | Op::In(..)
            | Op::IfNone(_)
            | Op::Reduce(..)
            | Op::Aggregate(_)
            | Op::At(..) => ANY,
        }
    }
}
