//! `and`, `or`, `all` and `any`, where one decisive operand outweighs those that are missing.

use super::Book;
use super::formula::{Formula, Live, Marks, Need, joined};
use super::guard::{ERROR, INAPPLICABLE, Target, any_error, any_holds, counts_of_word};
use super::steps::Part;
use crate::plan::{Place, Term, Value};

/// More than this get a cell each.
const MOST_INLINE: usize = 12;

/// When the result does not apply, if nothing else decides it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Inapplicable {
    IfOneIs,
    IfAllAre,
    Never,
}

fn word(truth: bool) -> &'static str {
    if truth { "yes" } else { "no" }
}

impl Book<'_> {
    /// `or` if it stops at true, else `and`.
    pub(super) fn connective(&mut self, stops_at: bool, operands: &[Term], place: Place, target: &Target) -> Live {
        let mut parts = Vec::new();
        for operand in operands {
            let live = self.translate(operand, place, &Target::answer());
            parts.push(self.part(live, operand, place));
        }
        self.logic(stops_at, parts, if stops_at { Inapplicable::IfAllAre } else { Inapplicable::IfOneIs }, target)
    }

    pub(super) fn logic(&mut self, stops_at: bool, parts: Vec<Part>, mut rule: Inapplicable, target: &Target) -> Live {
        let is_sure = |live: &Live| matches!(live, Live::Formula(formula) if formula.needs.is_empty() && formula.worded.is_none() && !formula.can_fail);
        let is_few = parts.iter().filter(|part| is_sure(&part.live)).count() <= MOST_INLINE;
        let (mut sure, mut unsure, mut undecided) = (Vec::new(), Vec::new(), Value::Truth(!stops_at));
        for part in parts {
            let is_inline = is_few && is_sure(&part.live);
            if rule == Inapplicable::IfAllAre && (is_inline || matches!(part.live, Live::Fixed(Value::Truth(_)))) {
                rule = Inapplicable::Never;
            }
            match part.live {
                Live::Fixed(Value::Truth(truth)) if truth != stops_at => {}
                Live::Fixed(Value::Missing) => undecided = Value::Missing,
                Live::Fixed(Value::NotApplicable) => {
                    if rule == Inapplicable::IfOneIs && undecided != Value::Missing {
                        undecided = Value::NotApplicable;
                    }
                }
                Live::Fixed(decisive) => return Live::Fixed(decisive),
                Live::Formula(formula) if is_inline => sure.push(formula),
                Live::Formula(_) => unsure.push(part),
            }
        }
        let rest = match unsure.is_empty() {
            true if rule == Inapplicable::IfAllAre && undecided.is_known() => Live::Fixed(Value::NotApplicable),
            true => Live::Fixed(undecided),
            false => match in_one_formula(stops_at, &unsure, rule).filter(|_| undecided.is_known()) {
                Some(formula) => formula.into(),
                None => self.over_cells(stops_at, unsure, rule, undecided, target),
            },
        };
        let decided = Live::Fixed(Value::Truth(stops_at));
        match (sure.is_empty(), stops_at) {
            (true, _) => rest,
            (false, true) => target.either(joined(true, sure), decided, rest),
            (false, false) => target.either(joined(false, sure), rest, decided),
        }
    }

    fn over_cells(
        &mut self,
        stops_at: bool,
        parts: Vec<Part>,
        rule: Inapplicable,
        undecided: Value,
        target: &Target,
    ) -> Live {
        let is_few = parts.len() <= MOST_INLINE;
        let mut cell_of = |part: Part| match &part.live {
            Live::Formula(formula) if is_few && formula.cell.is_some() => formula.cell,
            _ => self.step(part, &Target::answer()).cell,
        };
        let cells: Vec<Need> = parts.into_iter().filter_map(&mut cell_of).collect();
        let with = |cells: &[Need], has: fn(Marks) -> bool| -> Vec<_> {
            cells.iter().filter(|need| has(need.marks)).map(|need| need.cell).collect()
        };
        let (all, doubtful) = (with(&cells, |_| true), with(&cells, |marks| marks.inapplicable));
        let (decided, fixed) = (Live::Fixed(Value::Truth(stops_at)), Live::Fixed);

        // An operand that decides, and comes before any that can err, spares the others.
        let safe = cells.iter().take_while(|need| is_few && !need.marks.error).count();
        let mut cases = vec![
            (any_holds(all[..safe].iter().copied(), word(stops_at)), decided.clone()),
            (any_holds(with(&cells, |marks| marks.error), ERROR), fixed(any_error())),
            (any_holds(all[safe..].iter().copied(), word(stops_at)), decided),
        ];
        if undecided != Value::Missing {
            let neutral = counts_of_word(all.iter().copied(), word(!stops_at)).join("+");
            let others = counts_of_word(all.iter().copied().filter(|_| !doubtful.is_empty()), INAPPLICABLE);
            let known = std::iter::once(neutral.clone()).chain(others).collect::<Vec<_>>().join("+");
            cases.push((Some(Formula::condition(format!("{known}<{}", all.len()))), fixed(Value::Missing)));
            let inapplicable = match rule {
                Inapplicable::IfOneIs => any_holds(doubtful, INAPPLICABLE),
                Inapplicable::IfAllAre if doubtful.len() == all.len() => {
                    Some(Formula::condition(format!("{neutral}=0")))
                }
                _ => None,
            };
            cases.push((inapplicable, fixed(Value::NotApplicable)));
        }
        target.first_of(cases, fixed(undecided))
    }
}

/// Operands that rest on the same cells are known or unknown together, so plain `AND` or `OR` will do.
fn in_one_formula(stops_at: bool, parts: &[Part], rule: Inapplicable) -> Option<Formula> {
    let formula = |part: &Part| match &part.live {
        Live::Formula(formula) if formula.worded.is_none() => Some(formula.clone()),
        _ => None,
    };
    let formulas: Vec<Formula> =
        parts.get(MOST_INLINE).is_none().then(|| parts.iter().map(formula).collect::<Option<_>>())??;
    let (first, others) = formulas.split_first()?;
    let go_together = others.iter().all(|other| other.needs == first.needs && !other.can_fail);
    (go_together && (rule != Inapplicable::Never || !first.marks().inapplicable)).then(|| joined(stops_at, formulas))
}
