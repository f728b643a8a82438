//! From a piece of a formula to what a cell shows: a value only when every cell behind it has one, and else a word.

use indexmap::IndexSet;

use super::formula::{Formula, Live, Marks, Need, Rank, joined};
use super::scale::{Scale, spelt};
use super::sheet::{Address, Cell, Content, Look, ranges};
use crate::plan::{Cause, Place, Range, Value, VariableId};
use crate::quantity::{Number, Unit};

pub const MISSING: &str = "not computed";
pub const INAPPLICABLE: &str = "n/a";
pub const ERROR: &str = "error";
/// Well within Excel's 255.
pub const MOST_ARGUMENTS: usize = 200;

#[derive(Clone, Copy)]
pub struct Words {
    pub yes: &'static str,
    pub no: &'static str,
    pub missing: &'static str,
    pub error: &'static str,
}

/// The cell that a formula is for.
#[derive(Clone)]
pub struct Target {
    pub unit: Unit,
    pub is_answer: bool,
    pub words: Words,
    /// Outside it, the value is an error.
    pub range: Range,
    /// What it shows where the formula does not apply.
    pub inapplicable: Value,
}

/// `COUNT` of any number of cells.
pub fn count_of(cells: impl IntoIterator<Item = Address>) -> String {
    let ranges = ranges(cells);
    ranges.chunks(MOST_ARGUMENTS).map(|ranges| format!("COUNT({})", ranges.join(","))).collect::<Vec<_>>().join("+")
}

/// For each range of the cells, how many hold the word.
pub fn counts_of_word(cells: impl IntoIterator<Item = Address>, word: &str) -> Vec<String> {
    ranges(cells).iter().map(|range| format!("COUNTIF({range},\"{word}\")")).collect()
}

/// Whether one of the cells holds the word; `None` if there are no cells.
pub fn any_holds(cells: impl IntoIterator<Item = Address>, word: &str) -> Option<Formula> {
    let test = |range: String| match range.contains(':') {
        true => Formula::condition(format!("COUNTIF({range},\"{word}\")>0")),
        false => Formula::condition(format!("{range}=\"{word}\"")),
    };
    let tests: Vec<Formula> = ranges(cells).into_iter().map(test).collect();
    (!tests.is_empty()).then(|| joined(true, tests))
}

/// A cell shows one word for every error, whatever its cause.
pub fn any_error() -> Value {
    Value::error(Cause::DoesNotApply)
}

fn quoted(word: &str) -> String {
    format!("\"{word}\"")
}

/// Whether one of the needs is not met.
pub fn any_unmet(needs: &[Need]) -> Formula {
    let (answers, numbers): (Vec<Need>, Vec<Need>) = needs.iter().partition(|need| need.is_answer);
    let count =
        (!numbers.is_empty()).then(|| format!("{}<{}", count_of(numbers.iter().map(|need| need.cell)), numbers.len()));
    let answers = answers.iter().map(|need| format!("AND({0}<>\"yes\",{0}<>\"no\")", need.cell));
    joined(true, count.into_iter().chain(answers).map(Formula::condition).collect())
}

impl Target {
    pub fn new(unit: &Unit, is_answer: bool) -> Target {
        let words = Words { yes: "yes", no: "no", missing: MISSING, error: ERROR };
        Target { unit: unit.clone(), is_answer, words, range: Range::default(), inapplicable: Value::NotApplicable }
    }

    pub fn answer() -> Target {
        Target::new(&Unit::none(), true)
    }

    pub fn where_inapplicable(&self, value: Value) -> Target {
        Target { inapplicable: value, ..self.clone() }
    }

    fn word(&self, value: &Value) -> (&'static str, Marks) {
        match if *value == Value::NotApplicable { &self.inapplicable } else { value } {
            Value::Truth(truth) => (if *truth { self.words.yes } else { self.words.no }, Marks::default()),
            Value::NotApplicable => (INAPPLICABLE, Marks { inapplicable: true, error: false }),
            Value::Fault(_) => (self.words.error, Marks { inapplicable: false, error: true }),
            _ => (self.words.missing, Marks::default()),
        }
    }

    /// The engine's value as the cell shows it. An error is shown where it arose, and is missing after that.
    pub fn content(&self, value: &Value, owner: Option<(VariableId, Place)>) -> Content {
        match value {
            Value::Number(amount) => Content::Number(self.unit.reading(&amount.number).to_f64()),
            Value::Fault(fault) if fault.origin.is_some() && fault.origin != owner => {
                Content::Text(self.words.missing.into())
            }
            other => Content::Text(self.word(other).0.into()),
        }
    }

    /// The cell, and what other formulas must know of it.
    pub fn cell(&self, live: Live, content: Content, look: Look) -> (Cell, Marks) {
        let (cell, is_fixed) = (Cell::new(content, look).in_unit(&self.unit), matches!(live, Live::Fixed(_)));
        let (text, marks) = self.text(live, &IndexSet::new());
        (if is_fixed { cell } else { cell.computed_by(text) }, marks)
    }

    fn text(&self, live: Live, met: &IndexSet<Need>) -> (String, Marks) {
        let formula = match live {
            Live::Formula(formula) => formula,
            Live::Fixed(value) => {
                let (word, marks) = self.word(&value);
                return (quoted(word), marks);
            }
        };
        let needs: Vec<Need> = formula.needs.difference(met).copied().collect();
        let (text, marks) = self.unguarded(formula);
        if needs.is_empty() {
            return (text, marks);
        }
        let (mut otherwise, mut marks) = (quoted(self.words.missing), marks);
        let with = |mark: fn(Marks) -> bool| needs.iter().filter(move |need| mark(need.marks)).map(|need| need.cell);
        for (test, value) in [
            (any_holds(with(|marks| marks.inapplicable), INAPPLICABLE), Value::NotApplicable),
            (any_holds(with(|marks| marks.error), ERROR), any_error()),
        ] {
            let (word, more) = self.word(&value);
            if let Some(test) = test.filter(|_| word != self.words.missing) {
                (otherwise, marks) = (format!("IF({},{},{otherwise})", test.text, quoted(word)), marks.or(more));
            }
        }
        (format!("IF({},{otherwise},{text})", any_unmet(&needs).text), marks)
    }

    fn unguarded(&self, formula: Formula) -> (String, Marks) {
        let (can_fail, Words { yes, no, error, .. }) = (formula.can_fail, self.words);
        let (text, marks) = match formula.worded {
            Some(marks) => (formula.text, marks),
            None if self.is_answer && formula.text == "TRUE" => (quoted(yes), Marks::default()),
            None if self.is_answer => (format!("IF({},\"{yes}\",\"{no}\")", formula.text), Marks::default()),
            None => self.within_range(formula.to(&Scale::of(&self.unit))),
        };
        match can_fail {
            true => (format!("IFERROR({text},\"{error}\")"), Marks { error: true, ..marks }),
            false => (text, marks),
        }
    }

    fn within_range(&self, formula: Formula) -> (String, Marks) {
        let is_inside = |number: &Number| self.range.holds(number);
        let tests = range_tests(&self.range, &self.unit, &formula.text);
        if tests.is_empty() || formula.literal.as_ref().is_some_and(is_inside) {
            return (formula.text, Marks::default());
        }
        let test = joined(false, tests.into_iter().map(Formula::condition).collect());
        (
            format!("IF({},{},\"{}\")", test.text, formula.text, self.words.error),
            Marks { inapplicable: false, error: true },
        )
    }

    /// The same, worded for this target, so that it can stand inside a formula for one that differs.
    pub fn settled(&self, live: Live) -> Live {
        match live {
            Live::Fixed(Value::NotApplicable) => Live::Fixed(self.inapplicable.clone()),
            Live::Formula(formula) if self.inapplicable != Value::NotApplicable && formula.marks().inapplicable => {
                self.worded(formula).into()
            }
            other => other,
        }
    }

    /// The whole text of this target's cell.
    pub fn worded(&self, formula: Formula) -> Formula {
        let (text, marks) = self.text(formula.into(), &IndexSet::new());
        Formula { worded: Some(marks), ..Formula::of(text, Rank::Atom, Scale::BASE, &[]) }
    }

    /// `IF`. Each branch needs its own cells only when it is taken.
    pub fn either(&self, condition: Formula, then: Live, otherwise: Live) -> Live {
        let is_plain = |live: &Live| match live {
            Live::Formula(formula) => formula.worded.is_none() && formula.needs.is_subset(&condition.needs),
            Live::Fixed(value) => matches!(value, Value::Truth(_)),
        };
        match (then, otherwise) {
            (Live::Fixed(Value::Missing), Live::Fixed(Value::Missing)) if condition.marks() == Marks::default() => {
                Live::Fixed(Value::Missing)
            }
            (Live::Fixed(one), Live::Fixed(other))
                if one == other && condition.needs.is_empty() && !condition.can_fail =>
            {
                Live::Fixed(one)
            }
            (then, otherwise) if is_plain(&then) && is_plain(&otherwise) => {
                plain_choice(condition, then, otherwise).into()
            }
            (then, otherwise) => {
                let [(then, one), (otherwise, other)] = [then, otherwise].map(|live| self.text(live, &condition.needs));
                let text = format!("IF({},{then},{otherwise})", condition.text);
                Formula { worded: Some(one.or(other)), ..Formula::of(text, Rank::Atom, Scale::BASE, &[&condition]) }
                    .into()
            }
        }
    }

    /// The value of the first test that holds, or else the last argument.
    pub fn first_of(&self, cases: Vec<(Option<Formula>, Live)>, otherwise: Live) -> Live {
        cases.into_iter().rev().fold(otherwise, |rest, (test, then)| match test {
            Some(test) => self.either(test, then, rest),
            None => rest,
        })
    }

    /// The operands of arithmetic, or what it comes to if one of them can have no value.
    pub fn operands(&self, operands: Vec<Live>) -> Result<Vec<Formula>, Live> {
        let (mut formulas, mut worst) = (Vec::new(), Value::Truth(true));
        for operand in operands {
            match operand {
                Live::Formula(formula) => formulas.push(formula),
                Live::Fixed(Value::Truth(truth)) => formulas.push(truth_of(truth)),
                Live::Fixed(value) if value.precedence() > worst.precedence() => worst = value,
                Live::Fixed(_) => {}
            }
        }
        let needs = formulas.iter().flat_map(|formula| &formula.needs).filter(|need| need.marks.inapplicable);
        match worst {
            Value::Truth(_) => Ok(formulas),
            Value::Missing => {
                let inapplicable = any_holds(needs.map(|need| need.cell), INAPPLICABLE);
                Err(self.first_of(vec![(inapplicable, Live::Fixed(Value::NotApplicable))], Live::Fixed(worst)))
            }
            worst => Err(Live::Fixed(worst)),
        }
    }
}

pub fn truth_of(truth: bool) -> Formula {
    Formula::of(if truth { "TRUE" } else { "FALSE" }.to_string(), Rank::Atom, Scale::BASE, &[])
}

fn plain_choice(condition: Formula, then: Live, otherwise: Live) -> Formula {
    let [then, otherwise] = [then, otherwise].map(|live| match live {
        Live::Formula(formula) => formula,
        Live::Fixed(value) => truth_of(value == Value::Truth(true)),
    });
    match (then.text.as_str(), otherwise.text.as_str()) {
        ("TRUE", "FALSE") => condition,
        ("FALSE", "TRUE") => Formula::call("NOT", &[&condition], Scale::BASE),
        (_, "FALSE") if !then.can_fail => joined(false, vec![condition, then]),
        ("TRUE", _) if !otherwise.can_fail => joined(true, vec![condition, otherwise]),
        _ => {
            let scale = if then.literal.is_some() { &otherwise } else { &then }.scale.clone();
            Formula::call("IF", &[&condition, &then.to(&scale), &otherwise.to(&scale)], scale)
        }
    }
}

/// The conditions under which a number in this unit is inside a range.
pub fn range_tests(range: &Range, unit: &Unit, number: &str) -> Vec<String> {
    let bounds = [(&range.min, ">="), (&range.above, ">"), (&range.max, "<=")].into_iter();
    bounds
        .filter_map(|(bound, sign)| Some(format!("{number}{sign}{}", spelt(&unit.reading(&bound.as_ref()?.value)))))
        .chain(range.is_whole.then(|| format!("MOD(ROUND({number},9),1)=0")))
        .collect()
}
