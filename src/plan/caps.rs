//! Blank caps, spelt out as ordinary formulas, so that whatever walks formulas need not know of caps.

use std::sync::Arc;

use super::builder::{Builder, Heading};
use super::context::{CapNames, Context};
use super::*;
use crate::document::Word;
use crate::expr::{Expr, parse};
use crate::quantity::Number;
use crate::source::{Code, Problem, quoted};
use crate::spec::CapSpec;

const DEFAULT_BLANK: &str = "mean(mass over reagent_blanks)";
const NO_CAP: &str = "none";

impl<'a> Builder<'a> {
    /// Returns the caps whose formulas are still to be compiled.
    pub fn declare_caps(&mut self) -> Vec<&'a CapSpec> {
        let mut declared = Vec::new();
        for rule in &self.spec.caps {
            let body = &rule.body;
            let heading = Heading::cited(&body.title, &body.cite, &body.note, &body.examples);
            let about = self.about(rule, heading);
            let fractions = self.members(&body.fractions.words, LabelKind::Fraction);
            let Some(mass) = self.book.variable(MASS).filter(|_| !fractions.is_empty()) else {
                if self.problems.is_empty() {
                    self.problems.add(Problem::new(
                        Code::MissingKey,
                        "a cap needs fractions, and the equation `mass`",
                        body.fractions.span,
                    ));
                }
                continue;
            };
            let (each_fraction, first) = (body.each_fraction == Some(true), self.book.variables.next_key());
            let cap = Cap { about, fractions, each_fraction, first, limit: None, when: None };
            for part in CapPart::ALL {
                let variable = self.cap_variable(&cap, part, mass);
                match part {
                    CapPart::Subtracted => {
                        _ = self.add_named(&Word::new(variable.name(), rule.id.span), Some(variable))
                    }
                    _ => self.book.variables.push(variable),
                }
            }
            self.book.caps.push(cap);
            declared.push(body);
        }
        declared
    }

    fn cap_variable(&self, cap: &Cap, part: CapPart, mass: VariableId) -> Variable {
        let title = match part {
            CapPart::FractionBlank => "The fraction's blank",
            CapPart::Sample => "Mass in the sample",
            CapPart::Detected => "Mass detected in the sample",
            CapPart::Blank => "Mass in the blank",
            CapPart::Subtracted => &cap.about.title,
        };
        let id =
            if part == CapPart::Subtracted { format!("{}_subtracted", cap.about.id) } else { part.name().to_string() };
        let about = About { id: id.into(), title: title.into(), examples: Vec::new(), ..cap.about.clone() };
        let fractions =
            (cap.each_fraction || part == CapPart::FractionBlank).then(|| self.fraction_set(&cap.fractions));
        let scope = Scope { runs: true, fractions, analyte: true, ..Scope::default() };
        let mass = &self.book.variables[mass];
        let mut variable =
            Variable::new(about, Role::Cap(self.book.caps.len(), part), scope, mass.kind, mass.unit.clone());
        variable.range.min = Some(Bound { value: Number::ZERO, text: mass.unit.show(&Number::ZERO, 1) });
        variable.measured = part == CapPart::Sample;
        variable
    }

    pub fn define_caps(&mut self, declared: Vec<&CapSpec>) {
        for (index, body) in declared.into_iter().enumerate() {
            self.define_cap(index, body);
            self.reads.clear();
        }
    }

    fn define_cap(&mut self, index: usize, body: &CapSpec) -> Option<()> {
        let cap = &self.book.caps[index];
        let (span, subtracted, each_fraction) = (cap.about.span, cap.part(CapPart::Subtracted), cap.each_fraction);
        let zero = self.book.variables[subtracted].unit.show(&Number::ZERO, 1);
        let ids: Vec<String> =
            cap.fractions.iter().map(|&fraction| format!("\"{}\"", self.book.fractions[fraction].about.id)).collect();
        let over = format!("over [{}]", ids.join(", "));
        let template = |text: &str| Word::new(text, span);
        let [sample, detected, blank] = match each_fraction {
            true => ["mass".to_string(), format!("if(detected(mass), mass, {zero})"), "fraction_blank".to_string()],
            false => [
                format!("total(mass {over})"),
                format!("sum(mass {over} where detected(mass))"),
                format!("total(fraction_blank {over})"),
            ],
        };
        let context = |builder: &Builder, id: VariableId| Context {
            cap: CapNames::Of(index),
            ..Context::of(&builder.book.variables[id].scope)
        };
        let fraction_blank = body.blank.clone().unwrap_or_else(|| template(DEFAULT_BLANK));
        for (part, formula) in
            CapPart::ALL.into_iter().zip([fraction_blank, template(&sample), template(&detected), template(&blank)])
        {
            let id = self.book.caps[index].part(part);
            self.book.variables[id].formula = self.formula_of(id, &formula, &context(self, id));
            self.book.variables[id].reads = self.take_reads();
        }

        let context = context(self, subtracted);
        let when = body.when.as_ref().map(|when| self.condition(when, &context));
        let limit = (*body.cap != *NO_CAP).then(|| self.formula_of(subtracted, &body.cap, &context));
        let (when, limit) =
            (when.map_or(Some(None), |when| when.map(Some))?, limit.map_or(Some(None), |limit| limit.map(Some))?);
        let text = format!(
            "if(blank_correction == capped {} and blank > {zero}, min(blank, {} detected), {zero})",
            if when.is_some() { "and WHEN" } else { "" },
            if limit.is_some() { "CAP," } else { "" },
        );
        let written = |part: &Arc<Expr>| match part.name()? {
            "WHEN" => when.as_ref().map(|when| Arc::clone(&when.expr)),
            "CAP" => limit.as_ref().map(|limit| Arc::clone(&limit.expr)),
            _ => None,
        };
        let Ok(formula) = parse(&template(&text), "") else {
            return self.fail(Problem::new(
                Code::UnknownUnit,
                format!("a formula cannot spell {}, the unit of `mass`", quoted(&zero)),
                span,
            ));
        };
        self.book.variables[subtracted].formula = self.compile(&formula.substitute(&mut { written }), &context);
        self.book.variables[subtracted].reads = self.take_reads();
        (self.book.caps[index].limit, self.book.caps[index].when) = (limit, when);
        Some(())
    }
}
