//! Looking a constant up by labels and by ranges of numbers.

use std::sync::Arc;

use indexmap::IndexMap;

use super::builder::Builder;
use super::context::Context;
use super::*;
use crate::document::Word;
use crate::expr::{Expr, Shape};
use crate::quantity::Interval;
use crate::source::{Code, Problem, quoted};

impl Builder<'_> {
    pub fn lookup(&mut self, constant: VariableId, expr: &Arc<Expr>, context: &Context) -> Option<Term> {
        let variable = &mut self.book.variables[constant];
        variable.is_read = true;
        let (by, written, kind, unit) =
            (variable.by.clone(), variable.entries.clone(), variable.kind, variable.unit.clone());
        let mut keys = Vec::new();
        for name in &by {
            if self.find(name, context).is_some_and(|(id, _)| !self.book.variables[id].by.is_empty()) {
                let message = "a constant cannot be looked up by a constant";
                return self.fail(Problem::new(Code::WrongType, message, name.span));
            }
            let key = self.compile(&Expr::new(Shape::Name(name.text.clone()), expr.span), context)?;
            if !matches!(key.kind, Type::Label(_) | Type::Number(_)) {
                return self.wrong_type(&key, "a number, a choice, an analyte or a fraction");
            }
            keys.push(key);
        }
        let (mut entries, mut steps) = (Vec::new(), IndexMap::<_, Vec<(Interval, &Word)>>::new());
        for (words, value) in &written {
            let read: Option<Vec<Key>> = words.iter().zip(&keys).map(|(word, key)| self.key(word, key)).collect();
            for (level, key) in read.iter().flatten().enumerate() {
                if let Key::Range(range) = key {
                    let above: Vec<&str> = words[..level].iter().map(|word| &**word).collect();
                    steps.entry(above).or_default().push((range.clone(), &words[level]));
                }
            }
            entries.extend(read.map(|read| (read, Value::number(value.base()))));
        }
        steps.into_values().for_each(|steps| self.require_apart(steps));
        self.reads.push(constant);
        Some(Term::new(Op::Lookup(Box::new(Lookup { constant, keys, entries })), kind, Some(unit), expr))
    }

    fn key(&mut self, word: &Word, of: &Term) -> Option<Key> {
        if let Type::Label(kind) = of.kind {
            return self.label(word, kind).or_else(|| self.unknown_label(word, kind)).map(Key::Label);
        }
        let wanted = of.kind.measure()?.dimension;
        match Interval::parse(word, of.kind.is_temperature_difference()) {
            Some(range) if range.dimension == wanted => Some(Key::Range(range)),
            Some(range) => {
                let message = format!("{} is {}, but `{}` is {wanted}", quoted(word), range.dimension, of.text());
                self.fail(Problem::new(Code::WrongDimension, message, word.span))
            }
            None => {
                let message = format!("{} is not a range from low to high, each end with its unit", quoted(word));
                self.fail(Problem::new(Code::WrongShape, message, word.span).help(Interval::SPELLINGS))
            }
        }
    }

    fn require_apart(&mut self, mut steps: Vec<(Interval, &Word)>) {
        steps.dedup_by(|(_, one), (_, other)| one.text == other.text);
        steps.sort_by(|(one, _), (other, _)| one.start.cmp(&other.start));
        for [(lower, first), (higher, second)] in steps.array_windows() {
            if higher.starts_before_end_of(lower) {
                let message = format!("{} overlaps {}", quoted(second), quoted(first));
                self.problems.add(Problem::new(Code::Conflict, message, second.span).help(Interval::SPELLINGS));
            }
        }
    }
}
