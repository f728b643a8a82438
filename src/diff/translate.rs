//! From a plan's slots and terms to keys and forms.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use super::form::{Form, Head};
use crate::expr::{Comparison, Expr, Operator, Shape};
use crate::plan::*;
use crate::quantity::{Cut, Interval};

/// From the old spec's keys to the new one's.
pub type Renames = BTreeMap<String, String>;

/// Names a plan's rules by keys that both specs share. An input, equation, constant or option is `value.NAME`, so that
/// it is still itself in another section; any other rule has its own name.
pub struct Keys<'a> {
    pub plan: &'a Plan,
    pub renames: &'a Renames,
}

impl Keys<'_> {
    pub fn renamed(&self, key: String) -> String {
        self.renames.get(&key).cloned().unwrap_or(key)
    }

    /// The parts of a cap have the cap's key.
    pub fn variable(&self, id: VariableId) -> String {
        let variable = &self.plan.variables[id];
        self.renamed(match (variable.role, variable.scope.table) {
            (Role::Cap(..), _) => variable.about.rule.clone(),
            (_, Some(table)) => format!("{}.{}", self.table(table), variable.name()),
            _ => format!("value.{}", variable.name()),
        })
    }

    pub fn table(&self, table: TableId) -> String {
        self.renamed(self.plan.tables[table].about.rule.clone())
    }

    pub fn fraction(&self, fraction: usize) -> String {
        self.renamed(self.plan.fractions[fraction].about.rule.clone())
    }

    pub fn analyte(&self, analyte: usize) -> String {
        self.renamed(format!("analytes.{}", self.plan.analytes[analyte].id))
    }

    pub fn group(&self, id: &str) -> String {
        self.renamed(format!("groups.{id}"))
    }

    /// An analyte, fraction or choice, where the spec does not say which it is.
    pub fn member(&self, word: &str) -> String {
        let renamed = |section| self.renames.get(&format!("{section}.{word}"))?.split_once('.');
        ["analytes", "fractions"].into_iter().find_map(renamed).map_or(word, |(_, id)| id).to_string()
    }

    /// An entry of a constant, whatever the order of its `by`.
    pub fn entry<'w>(&self, constant: &Variable, labels: impl Iterator<Item = &'w str>) -> Form {
        let mut pairs: Vec<(&str, &str)> = constant.by.iter().map(|name| &**name).zip(labels).collect();
        pairs.sort_by_key(|(name, _)| name.trim_start_matches("this_"));
        Form::list(pairs.into_iter().map(|(_, label)| self.key(label)).collect())
    }

    /// A range is the same whatever its units and words.
    fn key(&self, word: &str) -> Form {
        let (word, open) = (self.member(word), || Form::word("open"));
        let cut = |cut: Cut| Form::list(vec![Form::Number(cut.number), Form::Truth(cut.is_above)]);
        match Interval::parse(&word, false) {
            Some(Interval { start, end, .. }) => Form::list([start, end].map(|end| end.map_or_else(open, cut)).into()),
            None => Form::Word(word),
        }
    }

    fn label(&self, label: Label) -> Form {
        Form::Word(match label {
            Label::Analyte(analyte) => self.analyte(analyte),
            Label::Fraction(fraction) => self.fraction(fraction),
            Label::Choice(choice) => self.plan.labels[choice].clone(),
            Label::Sample(sample) => sample.to_string(),
        })
    }

    pub fn value(&self, value: &Value) -> Form {
        match value {
            Value::Number(amount) => Form::Number(amount.number.clone()),
            Value::Truth(truth) => Form::Truth(*truth),
            Value::Label(label) => self.label(*label),
            Value::Text(text) => Form::word(text.as_str()),
            other => Form::Word(format!("{other:?}")),
        }
    }

    /// What a term takes the first of, in order, and that in words. Everything else treats its members as a set.
    pub fn order_in(&self, term: &Term) -> Option<(Form, String)> {
        let plan = self.plan;
        let members: Vec<(String, &str)> = match &term.op {
            Op::Aggregate(aggregate) if matches!(aggregate.combine, Combine::First(_)) => match &aggregate.domain {
                Domain::Analytes(all) => all.iter().map(|&one| (self.analyte(one), &*plan.analytes[one].id)).collect(),
                Domain::Fractions(all) => {
                    all.iter().map(|&one| (self.fraction(one), &*plan.fractions[one].about.id)).collect()
                }
                Domain::Caps => {
                    plan.caps.iter().map(|cap| (self.renamed(cap.about.rule.clone()), &*cap.about.id)).collect()
                }
                Domain::Runs | Domain::AllRuns | Domain::Blanks(_) | Domain::Rows(..) => return None,
            },
            // Of two columns that name an analyte, say, one decides where a row leads.
            Op::At(Move::Row(_, columns), _) => {
                columns.iter().flatten().map(|&id| (self.variable(id), plan.variables[id].name())).collect()
            }
            _ => return None,
        };
        let (keys, ids): (Vec<String>, Vec<&str>) = members.into_iter().unzip();
        Some((Form::list(keys.into_iter().map(Form::Word).collect()), ids.join(", ")))
    }

    /// The name of the group that a term tests for or goes over.
    pub fn group_in<'t>(&self, term: &'t Term) -> Option<&'t str> {
        set_in(term)?.name().filter(|name| self.plan.group(name).is_some())
    }
}

/// The set or domain as written.
fn set_in(term: &Term) -> Option<&Expr> {
    match (&term.op, &term.expr.shape) {
        (Op::In(..), Shape::Binary(Operator::In, _, set)) => Some(set),
        (Op::Aggregate(_), Shape::Call(call)) => call.domain.as_deref().or(call.arguments.first().map(|only| &**only)),
        _ => None,
    }
}

pub struct Translator<'a> {
    keys: &'a Keys<'a>,
    /// Constants and groups stay names, so that a change to one is not also a change to each rule that names it.
    keeps_names: bool,
    /// The keys of the rules that the terms so far rest on.
    pub mentions: RefCell<BTreeSet<String>>,
}

impl<'a> Translator<'a> {
    pub fn new(keys: &'a Keys<'a>, keeps_names: bool) -> Translator<'a> {
        Translator { keys, keeps_names, mentions: RefCell::default() }
    }

    fn mention(&self, key: String) -> Form {
        self.mentions.borrow_mut().insert(key.clone());
        Form::Name(key)
    }

    fn all(&self, terms: &[Term]) -> Vec<Form> {
        terms.iter().map(|term| self.form(term)).collect()
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn form(&self, term: &Term) -> Form {
        let other = |name: &str, operands| Form::Apply(Head::Other(name.into()), operands);
        match &term.op {
            Op::Literal(value) => self.keys.value(value),
            Op::Variable(reference) => self.read(*reference),
            Op::CapPart(part) => {
                self.keys.plan.caps.iter().for_each(|cap| drop(self.mention(self.keys.variable(cap.part(*part)))));
                Form::Apply(Head::Size(part.name().into()), Vec::new())
            }
            Op::Lookup(lookup) => Form::Apply(
                Head::Rising("lookup".into()),
                vec![self.mention(self.keys.variable(lookup.constant)), Form::set(self.all(&lookup.keys))],
            ),
            Op::Fact(Fact::Here(index)) => other(&format!("this {index:?}"), Vec::new()),
            Op::Fact(Fact::UnitsFit(of)) => other(&format!("units of {of:?}"), Vec::new()),
            Op::Fact(Fact::InSample(kind)) => other(&format!("in {kind:?}"), Vec::new()),
            // Whether a result is given does not rest on its formula.
            Op::Given(reference) if self.keys.plan.variables[reference.variable].is_result() => {
                other("given", vec![Translator::new(self.keys, self.keeps_names).reference(*reference)])
            }
            Op::Given(reference) => other("given", vec![self.reference(*reference)]),
            Op::Fact(Fact::Position(table, level)) => Form::Apply(
                Head::Size(format!("position at level {level}")),
                vec![self.mention(self.keys.table(*table))],
            ),
            Op::At(Move::Outer(_), inner) => Form::Apply(Head::Rising("outer".into()), vec![self.form(inner)]),
            Op::At(Move::Row(..), inner) => Form::Apply(Head::Rising("of row".into()), vec![self.form(inner)]),
            Op::Clause(Clause::Allowance, _) => {
                Form::Apply(Head::Size("allowance".into()), vec![self.domain(term, &Domain::Caps)])
            }
            Op::Computed(reference) => other("computed", vec![self.reference(*reference)]),
            Op::Fact(Fact::HasRows(table)) => other("given", vec![self.mention(self.keys.table(*table))]),
            Op::Missing(id) => other("missing", vec![Form::Word(self.keys.variable(*id))]),
            Op::Negate(operand) => self.form(operand).negated(),
            Op::Not(operand) => self.form(operand).opposite(),
            Op::Arithmetic(operator, sides) => {
                let (left, right) = (self.form(&sides[0]), self.form(&sides[1]));
                match operator {
                    Operator::Add => Form::sum(vec![left, right]),
                    Operator::Subtract => Form::sum(vec![left, right.negated()]),
                    Operator::Multiply => Form::product(vec![left, right]),
                    Operator::Divide | Operator::Power | Operator::In | Operator::And | Operator::Or => {
                        Form::product(vec![left, right.reciprocal()])
                    }
                }
            }
            Op::Power(base, halves) => Form::Apply(Head::Power(*halves), vec![self.form(base)]),
            Op::Compare(operands, comparisons) => self.comparison(operands, comparisons),
            Op::In(member, labels) => {
                Form::Apply(Head::In, vec![self.form(member), self.set(term, labels.iter().copied())])
            }
            Op::If(parts) => Form::Apply(Head::If, self.all(&parts[..])),
            Op::IfNone(parts) => Form::Apply(Head::RisingSigned("if_none".into()), self.all(&parts[..])),
            Op::Ask(question, operand) => other(&format!("{question:?}"), vec![self.form(operand)]),
            Op::Logic(Connective::All, operands) => self.logic(Head::And, operands),
            Op::Logic(Connective::Any, operands) => self.logic(Head::Or, operands),
            Op::Call(function, arguments) => {
                Form::Apply(head_of(function.name, function.direction, function.extent), self.all(arguments))
            }
            Op::Reduce(statistic, operands) if statistic.chooses() => {
                Form::sorted(if statistic.extent == Extent::Least { Head::Min } else { Head::Max }, self.all(operands))
            }
            Op::Reduce(statistic, operands) => {
                let head = head_of(statistic.name, statistic.direction, statistic.extent);
                Form::Apply(head, vec![Form::sorted(Head::Other(String::new()), self.all(operands))])
            }
            Op::Clause(Clause::MeasuredAs(_, _, dimension), inner) => {
                Form::Apply(Head::Rising(format!("measured as {dimension:?}")), vec![self.form(inner)])
            }
            // These stand for keys of the rule, which are compared by themselves.
            Op::Clause(
                Clause::UnlessGiven(_)
                | Clause::InRange(_)
                | Clause::ZeroUnlessDetected
                | Clause::Unflagged
                | Clause::NeedsEveryRun
                | Clause::Demanded
                | Clause::IfKnown,
                inner,
            ) => self.form(inner),
            Op::Aggregate(aggregate) => {
                let mut operands = self.all(&aggregate.values);
                operands.push(other("over", vec![self.domain(term, &aggregate.domain)]));
                operands.extend(aggregate.filter.iter().map(|filter| other("where", vec![self.form(filter)])));
                let head = match aggregate.combine {
                    Combine::First(from) => Head::Rising(format!("first {from:?}")),
                    Combine::Logic(connective) => Head::Rising(format!("{connective:?}")),
                    Combine::Statistic(statistic) => head_of(statistic.name, statistic.direction, statistic.extent),
                };
                Form::Apply(head, operands)
            }
        }
    }

    fn read(&self, reference: Reference) -> Form {
        let (variable, name) = (&self.keys.plan.variables[reference.variable], self.reference(reference));
        match &variable.formula {
            Some(value) if variable.role == Role::Median || variable.role == Role::Constant && !self.keeps_names => {
                self.form(value)
            }
            _ => name,
        }
    }

    fn reference(&self, Reference { variable, level, fraction, analyte }: Reference) -> Form {
        let mut picks: Vec<Form> = Vec::new();
        picks.extend((level > 0).then(|| Form::Word(format!("level {level}"))));
        picks.extend(fraction.map(|fraction| self.keys.label(Label::Fraction(fraction.into()))));
        picks.extend(analyte.map(|analyte| self.keys.label(Label::Analyte(analyte.into()))));
        match self.keys.plan.variables[variable].role {
            Role::Cap(_, part) if part != CapPart::Subtracted => Form::Apply(Head::Size(part.name().into()), picks),
            _ if picks.is_empty() => self.mention(self.keys.variable(variable)),
            _ => Form::Apply(
                Head::Rising("pick".into()),
                vec![self.mention(self.keys.variable(variable)), Form::list(picks)],
            ),
        }
    }

    fn set(&self, term: &Term, members: impl Iterator<Item = Label>) -> Form {
        let group = self.keys.group_in(term).map(|group| self.mention(self.keys.group(group)));
        let written = group.or_else(|| set_in(term)?.name().map(Form::word));
        written.filter(|_| self.keeps_names).unwrap_or_else(|| Form::set(members.map(|label| self.keys.label(label))))
    }

    fn domain(&self, term: &Term, domain: &Domain) -> Form {
        match domain {
            Domain::Fractions(members) => self.set(term, members.iter().map(|&member| Label::Fraction(member))),
            Domain::Analytes(members) => self.set(term, members.iter().map(|&member| Label::Analyte(member))),
            Domain::Rows(table, _) => self.mention(self.keys.table(*table)),
            Domain::Caps => {
                let caps = self.keys.plan.caps.iter();
                caps.for_each(|cap| drop(self.mention(self.keys.variable(cap.part(CapPart::Subtracted)))));
                Form::word("caps")
            }
            Domain::Runs | Domain::AllRuns | Domain::Blanks(_) => Form::Word(format!("{domain:?}")),
        }
    }

    fn comparison(&self, operands: &[Term], comparisons: &[Comparison]) -> Form {
        let sides = self.all(operands);
        // Each link holds a copy of its sides, which would double with every chain inside a chain.
        if comparisons.len() > 1 && operands.iter().any(has_chain) {
            return Form::Apply(Head::Other(format!("{comparisons:?}")), sides);
        }
        let link = |(comparison, pair): (&Comparison, &[Form])| {
            let (forward, mirrored) = (pair.to_vec(), pair.iter().rev().cloned().collect());
            match comparison {
                Comparison::Less => Form::Apply(Head::Less, forward),
                Comparison::AtMost => Form::Apply(Head::AtMost, forward),
                Comparison::Greater => Form::Apply(Head::Less, mirrored),
                Comparison::AtLeast => Form::Apply(Head::AtMost, mirrored),
                Comparison::Equal => Form::sorted(Head::Equal, forward),
                Comparison::Unequal => Form::sorted(Head::Unequal, forward),
            }
        };
        let mut links: Vec<Form> = comparisons.iter().zip(sides.windows(2)).map(link).collect();
        match sides[..] {
            [_, _] => links.remove(0),
            // Between two numbers, which cannot be missing, a chain is the same as `and`.
            [Form::Number(_), _, Form::Number(_)] => Form::sorted(Head::And, links),
            _ => Form::sorted(Head::Chain, links),
        }
    }

    /// `and` and `or` stop early, so that an operand may guard a later one against an error. Neighbours are put in
    /// order only if the same values can make them err.
    fn logic(&self, head: Head, operands: &[Term]) -> Form {
        let with_risks: Vec<(BTreeSet<Form>, &Term)> = operands.iter().map(|term| (self.risks(term), term)).collect();
        let in_order = |neighbours: &[(BTreeSet<Form>, &Term)]| {
            let mut forms: Vec<Form> = Vec::new();
            for (_, term) in neighbours {
                let form = self.form(term);
                if matches!(term.op, Op::Compare(..)) { forms.extend(form.operands(&head)) } else { forms.push(form) }
            }
            forms.sort();
            forms
        };
        let neighbours = with_risks.chunk_by(|one, next| !self.keeps_names && one.0 == next.0);
        Form::Apply(head.clone(), neighbours.flat_map(in_order).collect())
    }

    /// The parts of a term that can be an error, and then make it one.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn risks(&self, term: &Term) -> BTreeSet<Form> {
        match &term.op {
            Op::Literal(_) | Op::Fact(_) | Op::Given(_) => BTreeSet::new(),
            Op::Variable(reference) => {
                let variable = &self.keys.plan.variables[reference.variable];
                let is_safe = !variable.is_result() && variable.formula.as_ref().is_none_or(Term::is_literal);
                (!is_safe).then(|| self.reference(*reference)).into_iter().collect()
            }
            Op::Arithmetic(Operator::Add | Operator::Subtract | Operator::Multiply, _)
            | Op::Ask(..)
            | Op::Negate(_)
            | Op::Not(_)
            | Op::Compare(..)
            | Op::In(..)
            | Op::Lookup(_) => term.parts().into_iter().flat_map(|part| self.risks(part)).collect(),
            Op::Call(function, parts) if !function.can_fail => parts.iter().flat_map(|part| self.risks(part)).collect(),
            Op::Logic(_, parts) if parts.iter().all(|part| self.risks(part).is_empty()) => BTreeSet::new(),
            Op::Aggregate(aggregate)
                if aggregate.statistic().is_none_or(|statistic| statistic.gives == Gives::Count)
                    && term.parts().into_iter().all(|part| self.risks(part).is_empty()) =>
            {
                BTreeSet::new()
            }
            Op::CapPart(_)
            | Op::Computed(_)
            | Op::Missing(_)
            | Op::Arithmetic(..)
            | Op::Power(..)
            | Op::If(_)
            | Op::IfNone(_)
            | Op::Logic(..)
            | Op::Call(..)
            | Op::Reduce(..)
            | Op::Aggregate(_)
            | Op::At(..)
            | Op::Clause(..) => BTreeSet::from([Form::word(term.text())]),
        }
    }
}

fn has_chain(term: &Term) -> bool {
    matches!(&term.op, Op::Compare(operands, _) if operands.len() > 2) || term.parts().into_iter().any(has_chain)
}

fn head_of(name: &str, direction: Direction, extent: Extent) -> Head {
    match (direction, extent) {
        (Direction::Loosens, _) => Head::Within,
        (Direction::Rises, Extent::Anywhere) => Head::RisingSigned(name.into()),
        (Direction::Rises, _) => Head::Rising(name.into()),
        (Direction::Unknown, Extent::NotNegative) => Head::Size(name.into()),
        (Direction::Unknown, _) => Head::Other(name.into()),
    }
}
