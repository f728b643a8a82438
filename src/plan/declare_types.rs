//! A value's type, units, range and choices.

use super::builder::Builder;
use super::*;
use crate::document::{Content, FromNode, Named, Node, Reader, Word};
use crate::quantity::{Dimension, Gas, Number, Unit, Written};
use crate::source::{Code, Problem, quoted};
use crate::spec::{GasState, ValueSpec, ValueType};

impl Builder<'_> {
    pub fn give_type(&mut self, variable: &mut Variable, body: &ValueSpec) -> Option<()> {
        let inferred = if body.choices.is_some() { ValueType::Choice } else { ValueType::Number };
        variable.kind = match body.r#type.unwrap_or(inferred) {
            ValueType::Number => Type::Number(self.give_units(variable, body)?),
            kind @ (ValueType::Count | ValueType::Date | ValueType::Time) => {
                self.give_own_unit(variable, body, kind)?
            }
            ValueType::List => Type::List(self.give_units(variable, body)?),
            ValueType::Choice => self.give_choices(variable, body.choices.as_ref()?)?,
            ValueType::YesNo => Type::Truth,
            ValueType::Text => Type::Text,
            ValueType::Analyte => Type::Label(LabelKind::Analyte),
            ValueType::Fraction => Type::Label(LabelKind::Fraction),
            ValueType::Run => Type::Label(LabelKind::Run),
        };
        let stray =
            [&body.unit, &body.english, &body.metric, &body.min, &body.above, &body.max].into_iter().flatten().next();
        match (stray, variable.kind) {
            (Some(word), kind) if kind.measure().is_none() => self.fail(Problem::new(
                Code::WrongType,
                format!("`{}` is {kind}, which has no unit or range", variable.name()),
                word.span,
            )),
            (_, kind) if variable.role == Role::Equation && !matches!(kind, Type::Number(_) | Type::Truth) => {
                let message = format!("an equation is a number, or yes or no, but `{}` is {kind}", variable.name());
                self.fail(Problem::new(Code::WrongType, message, variable.about.span))
            }
            _ => Some(()),
        }
    }

    /// A count, a date or a clock time.
    fn give_own_unit(&mut self, variable: &mut Variable, body: &ValueSpec, kind: ValueType) -> Option<Type> {
        if let Some(word) = [&body.unit, &body.english, &body.metric].into_iter().flatten().next() {
            let message = format!("`{}` is a {}, which has no unit", variable.name(), kind.name());
            return self.fail(Problem::new(Code::WrongType, message, word.span));
        }
        variable.unit = match kind {
            ValueType::Date => Unit::of_moments(Dimension::DATE),
            ValueType::Time => Unit::of_moments(Dimension::CLOCK),
            _ => {
                let min = body.above.is_none().then(|| Bound { value: Number::ZERO, text: "0".to_string() });
                variable.range = Range { min, is_whole: true, ..Range::default() };
                Unit::count()
            }
        };
        self.give_units(variable, body).map(Type::Number)
    }

    fn give_units(&mut self, variable: &mut Variable, body: &ValueSpec) -> Option<Measure> {
        let name = variable.about.id.clone();
        let is_difference = body.difference == Some(true);
        let parse = |word: &Word| {
            let unit = Unit::parse(word).map_err(|error| error.problem(&quoted(&name), word, word.span))?;
            Ok(if is_difference { unit.of_differences() } else { unit })
        };
        variable.unit = match &body.unit {
            Some(word) if **word == *"any" && variable.scope.table.is_some() => Unit::base("", Dimension::ROW_AMOUNT),
            Some(word) => self.problems.keep(parse(word))?,
            None => variable.unit.clone(),
        };
        let dimension = variable.unit.dimension();
        let mismatch = |word: &Word, found: Dimension| {
            Problem::new(
                Code::WrongDimension,
                format!("{} is {found}, but `{name}` is {dimension}", quoted(word)),
                word.span,
            )
        };
        for (word, slot) in [(&body.english, &mut variable.english), (&body.metric, &mut variable.metric)] {
            let fits = |word| {
                parse(word).and_then(|unit: Unit| {
                    if unit.dimension() == dimension { Ok(unit) } else { Err(mismatch(word, unit.dimension())) }
                })
            };
            *slot = word.as_ref().and_then(|word| self.problems.keep(fits(word)));
        }
        let said = [Some(&variable.unit), variable.english.as_ref(), variable.metric.as_ref()];
        variable.gas = match body.gas {
            Some(GasState::Actual) => Some(Gas::Actual),
            Some(GasState::Wet) => Some(Gas::WetStandard),
            Some(GasState::Dry) => Some(Gas::DryStandard),
            None => said.into_iter().flatten().find_map(Unit::gas),
        };
        let Range { min, above, max, .. } = &mut variable.range;
        for (word, slot) in [(&body.min, min), (&body.above, above), (&body.max, max)] {
            let Some((word, written)) = word.as_ref().and_then(|word| Some((word, self.written(&name, word)?))) else {
                continue;
            };
            if written.dimension() != dimension && !(dimension.has_row_amount() && written.base().is_zero()) {
                self.problems.add(mismatch(word, written.dimension()));
            }
            let unit =
                written.unit.map_or_else(Unit::none, |unit| if is_difference { unit.of_differences() } else { unit });
            *slot = Some(Bound { value: unit.to_base(&written.numeral.value), text: word.to_string() });
        }
        let temperature = match dimension {
            Dimension::TEMPERATURE if is_difference => Temperature::Difference,
            Dimension::TEMPERATURE => Temperature::Reading,
            _ => Temperature::Either,
        };
        Some(Measure { dimension, temperature })
    }

    fn give_choices(&mut self, variable: &mut Variable, node: &Node) -> Option<Type> {
        let mut reader = Reader { subject: "choices", span: node.span, problems: &mut self.problems };
        let written: Vec<(Word, Vec<Word>)> = match node.content {
            Content::Map(_) => Named::from_node(node, &mut reader)?.0,
            _ => Vec::<Word>::from_node(node, &mut reader)?.into_iter().map(|label| (label, Vec::new())).collect(),
        };
        let quantity = |(label, _): &(Word, _)| Written::parse(label).ok().filter(|written| written.unit.is_some());
        let quantities = written.iter().map(quantity).collect::<Option<Vec<Written>>>();
        let quantities =
            quantities.filter(|all| !all.is_empty() && all.iter().all(|one| one.dimension() == all[0].dimension()));
        for (index, (label, spellings)) in written.iter().enumerate() {
            let value = match &quantities {
                Some(quantities) => Value::number(quantities[index].base()),
                None => Value::Label(Label::Choice(
                    self.book.labels.iter().position(|known| known == &**label).unwrap_or_else(|| {
                        self.book.labels.push(label.to_string());
                        self.book.labels.len() - 1
                    }),
                )),
            };
            let spellings = spellings.iter().map(|spelling| spelling.to_string()).collect();
            variable.choices.push(Choice { label: label.to_string(), spellings, value });
        }
        let Some(unit) = quantities.and_then(|all| all[0].unit.clone()) else {
            return Some(Type::Label(LabelKind::Choice(self.book.variables.next_key())));
        };
        let temperature =
            if unit.dimension() == Dimension::TEMPERATURE { Temperature::Reading } else { Temperature::Either };
        variable.unit = unit;
        Some(Type::Number(Measure { dimension: variable.unit.dimension(), temperature }))
    }
}
