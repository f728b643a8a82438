//! A formula as a tester would say it: titles for names, and words for signs.

use std::borrow::Cow;

use super::Wording;
use crate::dataset::At;
use crate::expr::{Comparison, Operator};
use crate::plan::*;
use crate::source::listed;

/// Arithmetic of more parts than this is not spelt out.
const MOST_PARTS: usize = 9;
const MOST_NAMED: usize = 4;

/// A title or a sentence as it is put inside another. `ICP` and `Method 5` keep their capitals.
pub fn mid_sentence(text: &str) -> String {
    let mut words = text.split(' ');
    let (first, second) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
    let is_word =
        first == "A" || first.len() > 1 && !first.chars().skip(1).any(|next| next.is_uppercase() || next.is_numeric());
    let is_name = first != "Run" && first != "A" && second.starts_with(|next: char| next.is_numeric());
    with_first(text, is_word && !is_name, char::to_ascii_lowercase)
}

/// `pH` keeps its small letter.
pub fn capitalised(text: &str) -> String {
    let is_word = !text.split(' ').next().unwrap_or_default().contains(char::is_uppercase);
    with_first(text, is_word, char::to_ascii_uppercase)
}

fn with_first(text: &str, is_changed: bool, change: fn(&char) -> char) -> String {
    let mut rest = text.chars();
    match rest.next() {
        Some(first) if is_changed => format!("{}{}", change(&first), rest.as_str()),
        _ => text.to_string(),
    }
}

/// `standard additions` for `standard_additions`.
pub fn spaced(id: &str) -> String {
    id.replace('_', " ")
}

fn of_statistic(name: &str) -> String {
    spaced(match name {
        "min" => "lowest",
        "max" => "highest",
        "count" => "number",
        "span" => "spread",
        "stdev" => "standard deviation",
        "r_squared" => "R²",
        other => other,
    })
}

impl<'a> Wording<'a> {
    /// Its name, or for a tester its title. That of a yes or no is quoted, lest it be read as a fact.
    pub fn name_of(&self, id: VariableId) -> Cow<'a, str> {
        let variable = &self.test.plan.variables[id];
        match variable.kind {
            _ if !self.style.titles => variable.name().into(),
            Type::Truth if self.style.pretty => format!("“{}”", variable.about.title).into(),
            Type::Truth => format!("\"{}\"", variable.about.title).into(),
            _ => mid_sentence(self.short_title(variable)).into(),
        }
    }

    /// Without what follows a comma or stands in brackets, unless that tells it from another value.
    fn short_title(&self, variable: &'a Variable) -> &'a str {
        let title = &*variable.about.title;
        let Some(end) = [", ", " ("].iter().filter_map(|mark| title.find(mark)).min() else { return title };
        let is_namesake = |other: &Variable| {
            let rest = other.about.title.strip_prefix(&title[..end]);
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(", ") || rest.starts_with(" ("))
                && other.name() != variable.name()
                && !other.working
        };
        if self.test.plan.variables.iter().any(is_namesake) { title } else { &title[..end] }
    }

    pub(super) fn name_of_table(&self, table: TableId) -> Cow<'a, str> {
        let id = &*self.test.plan.tables[table].about.id;
        if self.style.titles { spaced(id).into() } else { id.into() }
    }

    pub(super) fn name_of_label(&self, label: Label) -> Cow<'a, str> {
        let text = self.test.label(label);
        if self.style.titles && !matches!(label, Label::Sample(_)) { spaced(text).into() } else { text.into() }
    }

    pub fn name_of_place(&self, at: At) -> String {
        let table = at.table.filter(|_| self.style.titles).map(spaced);
        At { table: table.as_deref().or(at.table), ..at }.to_string()
    }

    /// As the spec wrote it, or for a tester in words.
    pub(super) fn phrase<'t>(&self, term: &'t Term) -> Cow<'t, str> {
        if self.style.titles { self.in_words(term).into() } else { self.style.formula(term) }
    }

    /// Too long to be said.
    pub(super) fn is_intricate(&self, term: &Term) -> bool {
        let is_said = |term: &Term| matches!(term.op, Op::Aggregate(_)) || term.kind == Type::Truth;
        let chooses = |term: &Term| matches!(term.op, Op::If(_));
        self.style.titles && !is_said(term) && (chooses(term) || term.all_parts().nth(MOST_PARTS).is_some())
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn in_words(&self, term: &Term) -> String {
        let all = |terms: &[Term], joint: &str| listed(terms.iter().map(|term| self.in_words(term)), joint);
        match &term.op {
            _ if self.is_intricate(term) => self.worked_out_from(term),
            Op::Literal(Value::Label(label)) => self.name_of_label(*label).into_owned(),
            Op::Literal(_) => self.style.formula(term).into_owned(),
            Op::Variable(reference) => self.referred_to(reference),
            Op::CapPart(part) => format!("the {}", spaced(part.name())),
            Op::Lookup(lookup) => self.name_of(lookup.constant).into_owned(),
            Op::Missing(id) => self.name_of(*id).into_owned(),
            Op::Given(reference) => format!("{} is on file", self.referred_to(reference)),
            Op::Computed(reference) => format!("{} as worked out", self.referred_to(reference)),
            Op::Fact(Fact::Here(Index::Sample)) => "the run".to_string(),
            Op::Fact(Fact::Here(Index::Fraction)) => "the fraction".to_string(),
            Op::Fact(Fact::Here(Index::Analyte)) => "the analyte".to_string(),
            Op::Fact(Fact::InSample(SampleKind::Run)) => "it is a run".to_string(),
            Op::Fact(Fact::InSample(SampleKind::ReagentBlank)) => "it is a reagent blank".to_string(),
            Op::Fact(Fact::InSample(SampleKind::FieldBlank)) => "it is a field blank".to_string(),
            Op::Fact(Fact::HasRows(table)) => format!("the table of {} has rows", self.name_of_table(*table)),
            Op::Fact(Fact::Position(..)) => "the row's number".to_string(),
            Op::Fact(Fact::UnitsFit(_)) => "the units fit their values".to_string(),
            Op::Negate(inner) => format!("-{}", self.in_words(inner)),
            Op::Not(inner) => self.denied(inner),
            Op::Arithmetic(operator, sides) => self.arithmetic(*operator, sides),
            Op::Compare(operands, comparisons) => {
                let link = |(pair, comparison): (&[Term], &Comparison)| {
                    let relation =
                        if *comparison == Comparison::Equal { "" } else { relation(*comparison, true, pair[0].kind) };
                    let [left, right] = [&pair[0], &pair[1]].map(|side| self.in_words(side));
                    format!("{left} is {}", format!("{relation} {right}").trim_start())
                };
                listed(operands.windows(2).zip(comparisons).map(link), "and")
            }
            Op::In(member, labels) => {
                let labels = listed(labels.iter().map(|&label| self.name_of_label(label)), "or");
                format!("{} is {labels}", self.in_words(member))
            }
            Op::Logic(Connective::All, parts) => all(parts, "and"),
            Op::Logic(Connective::Any, parts) => all(parts, "or"),
            Op::Ask(question, operand) => match question {
                Question::Applies | Question::MayApply => format!("{} applies", self.in_words(operand)),
                Question::Known => format!("{} is known", self.in_words(operand)),
                Question::Excluded => "the run is excluded".to_string(),
                Question::Fails => "the run fails a criterion".to_string(),
                Question::Position => "the run's number".to_string(),
            },
            Op::Call(function, arguments) => match (function.name, &arguments[..]) {
                ("abs", [Term { op: Op::Arithmetic(Operator::Subtract, sides), .. }]) => {
                    format!("the difference between {}", all(&sides[..], "and"))
                }
                ("abs", [one]) => format!("{}, whatever its sign,", self.in_words(one)),
                ("within", [found, target, share]) => {
                    format!("{} is within {} of {}", self.in_words(found), self.in_words(share), self.in_words(target))
                }
                ("detected", [one]) => format!("{} is detected", self.in_words(one)),
                ("last", [list, ..]) => format!("the last of {}", self.in_words(list)),
                _ if term.kind == Type::Truth => format!("{} are in order", self.names_in(term)),
                _ => self.worked_out_from(term),
            },
            Op::Reduce(statistic, operands) => {
                format!("the {} of {}", of_statistic(statistic.name), all(operands, "and"))
            }
            Op::Aggregate(aggregate) => self.aggregated(aggregate),
            Op::If(parts) => {
                let [condition, one, other] = [0, 1, 2].map(|index| self.in_words(&parts[index]));
                format!("{one} if {condition}, or else {other}")
            }
            Op::IfNone(parts) => self.in_words(&parts[0]),
            Op::At(_, inner) | Op::Clause(_, inner) => self.in_words(inner),
            Op::Power(..) => self.worked_out_from(term),
        }
    }

    /// The opposite of a condition.
    pub(super) fn denied(&self, condition: &Term) -> String {
        let words = self.in_words(condition);
        let is_one_fact = matches!(condition.op, Op::Given(_) | Op::In(..) | Op::Fact(_) | Op::Ask(..) | Op::Call(..));
        match &condition.op {
            Op::Variable(_) => format!("the answer to {words} is no"),
            _ if is_one_fact && words.matches(" is ").count() == 1 => words.replace(" is ", " is not "),
            _ => format!("it is not so that {words}"),
        }
    }

    fn referred_to(&self, reference: &Reference) -> String {
        let place = Place { fraction: reference.fraction, analyte: reference.analyte, ..Place::default() };
        match self.test.at_in(None, place).to_string() {
            at if at.is_empty() => self.name_of(reference.variable).into_owned(),
            at => format!("{} ({at})", self.name_of(reference.variable)),
        }
    }

    fn arithmetic(&self, operator: Operator, sides: &[Term; 2]) -> String {
        let side = |side: &Term| match side.op {
            Op::Arithmetic(Operator::Add | Operator::Subtract, _) if operator != Operator::Add => {
                format!("({})", self.in_words(side))
            }
            _ => self.in_words(side),
        };
        let (left, right) = (side(&sides[0]), side(&sides[1]));
        let word = match operator {
            Operator::Add => "plus",
            Operator::Subtract => "less",
            Operator::Multiply if left.ends_with('%') => "of",
            Operator::Multiply => "times",
            _ => "divided by",
        };
        format!("{left} {word} {right}")
    }

    fn aggregated(&self, aggregate: &Aggregate) -> String {
        let mut items = match &aggregate.domain {
            Domain::Rows(table, _) => self.name_of_table(*table).into_owned(),
            Domain::Runs | Domain::AllRuns => "runs".to_string(),
            Domain::Blanks(Some(SampleKind::FieldBlank)) => "field blanks".to_string(),
            Domain::Blanks(Some(_)) => "reagent blanks".to_string(),
            Domain::Blanks(None) => "blanks".to_string(),
            Domain::Fractions(_) => "fractions".to_string(),
            Domain::Analytes(_) => "analytes".to_string(),
            Domain::Caps => "blank corrections".to_string(),
        };
        match aggregate.filter.as_ref() {
            Some(filter) if filter.all_parts().nth(MOST_PARTS).is_some() => items.push_str(" that count"),
            Some(filter) => items.extend([" (where ", &self.in_words(filter), ")"]),
            None => {}
        }
        let values = listed(aggregate.values.iter().map(|value| self.in_words(value)), "against");
        match aggregate.combine {
            Combine::Statistic(_) if values.is_empty() => format!("the number of {items}"),
            Combine::Statistic(statistic) => {
                format!("the {} of {values} over the {items}", of_statistic(statistic.name))
            }
            Combine::Logic(Connective::All) => format!("{values} in all the {items}"),
            Combine::Logic(Connective::Any) => format!("{values} in one of the {items}"),
            Combine::First(None) => format!("{values} in the first of the {items}"),
            Combine::First(Some((Side::Before, _))) => format!("{values} in the previous of the {items}"),
            Combine::First(Some((Side::After, _))) => format!("{values} in the next of the {items}"),
        }
    }

    fn worked_out_from(&self, term: &Term) -> String {
        format!("the value worked out from {}", self.names_in(term))
    }

    fn names_in(&self, term: &Term) -> String {
        let named = |part: &Term| if let Op::Variable(reference) = part.op { Some(reference.variable) } else { None };
        let mut ids: Vec<VariableId> = term.all_parts().filter_map(named).collect();
        ids.reverse();
        let ids: indexmap::IndexSet<VariableId> = ids.into_iter().collect();
        let names = ids.iter().take(MOST_NAMED).map(|&id| self.name_of(id));
        let rest = (ids.len() > MOST_NAMED).then_some("more").or(ids.is_empty().then_some("the data"));
        listed(names.chain(rest.map(Cow::from)), "and")
    }
}

pub(super) fn relation(comparison: Comparison, holds: bool, of: Type) -> &'static str {
    let either = |of_amounts, of_moments| if of.is_moment() { of_moments } else { of_amounts };
    match (comparison, holds) {
        (Comparison::Less, true) | (Comparison::AtLeast, false) => either("below", "before"),
        (Comparison::Greater, true) | (Comparison::AtMost, false) => either("above", "after"),
        (Comparison::AtMost, true) => either("at most", "no later than"),
        (Comparison::AtLeast, true) => either("at least", "no earlier than"),
        (Comparison::Less, false) => either("not below", "not before"),
        (Comparison::Greater, false) => either("not above", "not after"),
        (Comparison::Equal, true) | (Comparison::Unequal, false) => "equal to",
        (Comparison::Equal, false) | (Comparison::Unequal, true) => "not",
    }
}
