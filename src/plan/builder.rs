//! The steps from a spec to its plan.

use std::sync::Arc;

use super::context::Context;
use super::*;
use crate::document::{Content, Node, Word};
use crate::expr::{Call, Expr, Operator, Shape};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Span, quoted};
use crate::spec::{MethodName, Rule, SECTIONS, Spec, ValueSpec};

pub(super) struct Builder<'a> {
    pub spec: &'a Spec,
    pub book: Rulebook,
    pub problems: Problems,
    /// Names whose declaration failed. Using one is no further fault.
    pub broken: Vec<String>,
    /// What the formulas compiled since this was last taken evaluate.
    pub reads: Vec<VariableId>,
    pub are_caps_defined: bool,
    pub is_in_screen: bool,
    /// The one that the screen being compiled reads.
    pub median: Option<VariableId>,
}

/// What a rule says of itself, as the spec wrote it.
pub(super) struct Heading<'a> {
    pub title: &'a str,
    pub cite: &'a Option<Node>,
    pub needs_cite: bool,
    pub note: &'a Option<Word>,
    pub examples: &'a [Node],
}

impl<'a> Heading<'a> {
    /// Of a rule that must cite its section.
    pub fn cited(title: &'a str, cite: &'a Option<Node>, note: &'a Option<Word>, examples: &'a [Node]) -> Heading<'a> {
        Heading { title, cite, needs_cite: true, note, examples }
    }
}

impl Plan {
    pub fn compile(spec: Spec) -> Result<Plan, Error> {
        let (plan, problems) = Plan::compile_as_far_as_possible(spec);
        problems.finish(ErrorKind::Spec, &plan.spec.sources).map(|()| plan)
    }

    /// With any problems, the plan is fit only to be linted further.
    pub fn compile_as_far_as_possible(spec: Spec) -> (Plan, Problems) {
        let (problems, broken) = (spec.problems.clone(), spec.unread.clone());
        let mut builder = Builder {
            spec: &spec,
            book: Rulebook::default(),
            problems,
            broken,
            reads: Vec::new(),
            are_caps_defined: false,
            is_in_screen: false,
            median: None,
        };
        // Both are large, and a table's columns and the screens come on top of the rules.
        builder.book.variables.reserve(2 * spec.written.len());
        builder.book.checks.reserve(spec.written.len());
        if builder.declare_indices().is_some() {
            let declared = builder.declare_variables();
            let caps = builder.declare_caps();
            builder.define_variables(&declared);
            builder.define_masses();
            builder.define_caps(caps);
            builder.are_caps_defined = true;
            // A screen is no use of a value.
            let is_read: Vec<bool> = builder.book.variables.iter().map(|variable| variable.is_read).collect();
            let screens = builder.declare_screens(&declared);
            builder.order();
            builder.find_measurements();
            builder.lower_variables();
            let screens = builder.compile_screens(screens);
            builder.book.variables.iter_mut().zip(is_read).for_each(|(variable, is_read)| variable.is_read = is_read);
            builder.define_checks(screens);
            builder.define_standards();
            builder.define_interpretations();
        }
        let Builder { book, problems, .. } = builder;
        (Plan { spec, rules: book }, problems)
    }
}

/// Whether `name` is the rule, or a section or table that holds it.
fn covers(name: &str, rule: &str) -> bool {
    rule.as_bytes().get(name.len()).is_none_or(|next| *next == b'.') && rule.starts_with(name)
}

/// A few are joined by `+`. Hundreds would make that tree too deep.
fn sum_of(parts: Vec<Arc<Expr>>, span: Span) -> Option<Arc<Expr>> {
    if parts.len() <= 8 {
        return parts.into_iter().reduce(|sum, part| Expr::new(Shape::Binary(Operator::Add, sum, part), span));
    }
    Some(Expr::new(
        Shape::Call(Call { name: Word::new("sum", span), arguments: parts, domain: None, filter: None }),
        span,
    ))
}

impl Builder<'_> {
    pub fn fail<T>(&mut self, problem: Problem) -> Option<T> {
        self.problems.add(problem);
        None
    }

    pub fn about<T>(&mut self, rule: &Rule<T>, heading: Heading) -> About {
        let cite = heading.cite.as_ref().and_then(|cite| self.citation(cite));
        if cite.is_none() && heading.needs_cite {
            let problem =
                Problem::new(Code::MissingCitation, format!("{} cites no section", quoted(&rule.name)), rule.id.span);
            let help = format!("add `cite:` to the rule, or to the `citations:` of {}", self.spec.listing.name());
            self.problems.add(problem.help(help));
        }
        let names = |words: &[Word]| words.iter().any(|word| covers(word, &rule.name) || **word == rule.layer);
        let unconfirmed = (self.spec.head.unconfirmed.iter()).find(|entry| {
            names(&entry.rules.words) && !entry.except.as_ref().is_some_and(|except| names(&except.words))
        });
        About {
            rule: rule.name.clone(),
            id: rule.id.text.clone(),
            title: heading.title.to_string(),
            cite: cite.unwrap_or_default(),
            note: heading.note.as_deref().map(String::from),
            unconfirmed: unconfirmed
                .filter(|_| {
                    !rule.is_built_in() && !self.is_of_regulation(rule) && !rule.name.starts_with("interpretations.")
                })
                .map(|entry| entry.because.to_string()),
            span: rule.id.span,
            examples: heading.examples.to_vec(),
        }
    }

    pub fn is_of_regulation<T>(&self, rule: &Rule<T>) -> bool {
        self.spec.regulation.as_ref().is_some_and(|regulation| regulation.wrote(rule.id.span))
    }

    /// From a map by method: that of this method, or of the nearest that it extends.
    fn citation(&mut self, cite: &Node) -> Option<String> {
        let mut lineage =
            self.spec.layers.iter().rev().map(|layer| MethodName::parse(layer)).filter(|name| name.version.is_some());
        let node = match cite.content {
            Content::Map(_) => lineage.find_map(|name| cite.get(name.id))?,
            _ => cite,
        };
        self.problems.keep(node.expect_text("cite")).map(String::from)
    }

    fn define_variables(&mut self, declared: &[(VariableId, &ValueSpec)]) {
        for &(id, body) in declared {
            let context = Context::of(&self.book.variables[id].scope);
            let when = body.when.as_ref().and_then(|when| self.condition(when, &context));
            let formula = body
                .formula
                .as_ref()
                .or(body.default.as_ref())
                .and_then(|formula| self.formula_of(id, formula, &context));
            let reads = self.take_reads();
            self.book.variables[id].oxygen = body.oxygen.as_ref().and_then(|oxygen| self.share(oxygen, &context));
            let sums = self.sums(id, &context);
            let variable = &mut self.book.variables[id];
            (variable.when, variable.formula, variable.by_analyte, variable.reads) = (when, formula, sums, reads);
        }
    }

    fn share(&mut self, formula: &Word, context: &Context) -> Option<Term> {
        let expr = self.parse(formula)?;
        let (term, measure) = self.number(&expr, context)?;
        self.fitting(Measure::PLAIN.alike(measure), "match", expr.span).map(|_| term)
    }

    /// An additive equation reads itself, at analytes that are evaluated first.
    fn sums(&mut self, id: VariableId, context: &Context) -> Vec<(usize, Term)> {
        let variable = &self.book.variables[id];
        let (name, span, was_read) = (variable.name(), variable.about.span, variable.is_read);
        let pick = |&part: &usize| {
            Expr::new(Shape::Pick(Word::new(name, span), vec![Word::new(&*self.book.analytes[part].id, span)]), span)
        };
        let analytes = self.book.analytes.iter().enumerate().filter(|_| variable.additive);
        let sums: Vec<_> = analytes
            .filter_map(|(index, analyte)| Some((index, sum_of(analyte.sum_of.iter().map(pick).collect(), span)?)))
            .collect();
        let sums =
            sums.into_iter().filter_map(|(index, sum)| Some((index, self.compile_for(id, &sum, context)?))).collect();
        self.reads.clear();
        self.book.variables[id].is_read = was_read;
        sums
    }

    fn define_masses(&mut self) {
        let Some(first) = self.spec.fractions.first() else { return };
        let declared = self.book.variable(MASS).filter(|&id| {
            let Variable { role, scope, kind, .. } = &self.book.variables[id];
            *role == Role::Equation
                && scope.runs
                && scope.analyte
                && matches!(kind, Type::Number(_))
                && scope.covered().count() == self.book.fractions.len()
        });
        let Some(mass) = declared else {
            if !self.broken.iter().any(|name| name == MASS) {
                let problem =
                    Problem::new(Code::MissingKey, "a spec with fractions needs the equation `mass`", first.id.span);
                self.problems.add(
                    problem.help("declare it with no formula, a unit, and `per: [run, blank, fraction, analyte]`"),
                );
            }
            return;
        };
        for (index, rule) in self.spec.fractions.iter().enumerate() {
            let Fraction { in_runs, in_blanks, .. } = self.book.fractions[index];
            let fractions = Some((0..self.book.fractions.len()).map(|other| other == index).collect());
            let context =
                Context::of(&Scope { runs: in_runs, blanks: in_blanks, fractions, analyte: true, table: None });
            let formula = self.formula_of(mass, &rule.body.mass, &context);
            self.book.variables[mass].by_fraction.extend(formula);
        }
        let reads = self.take_reads();
        self.book.variables[mass].reads.extend(reads);
    }

    fn define_standards(&mut self) {
        for rule in &self.spec.limits {
            let body = rule.body.clone();
            let about = self.about(rule, Heading::cited(&body.title, &body.cite, &body.note, &body.examples));
            if let Some(categories) = &body.categories {
                match self.book.variable(crate::spec::CATEGORY) {
                    Some(option) => _ = self.labels(&categories.words, LabelKind::Choice(option)),
                    None => self.problems.add(Problem::new(
                        Code::MissingKey,
                        "the spec lists no `categories`",
                        categories.span,
                    )),
                }
            }
            for name in [&body.result].into_iter().chain(body.or.as_ref().map(|other| &other.result)) {
                self.book.variable(name).into_iter().for_each(|id| self.book.variables[id].is_read = true);
            }
            self.book.standards.push(Standard { about, body });
        }
    }

    fn define_interpretations(&mut self) {
        let book = &self.book;
        let mut known: Vec<(String, Subject)> = Vec::new();
        let shown =
            |variable: &&Variable| variable.is_result() || !matches!(variable.role, Role::Cap(..) | Role::Median);
        known.extend(
            book.variables
                .iter_enumerated()
                .filter(|(_, variable)| shown(variable))
                .map(|(id, variable)| (variable.about.rule.clone(), Subject::Variable(id))),
        );
        known.extend(book.criteria().zip(0..).map(|(check, id)| (check.about.rule.clone(), Subject::Check(id))));
        known.extend(
            book.fractions.iter().zip(0..).map(|(fraction, id)| (fraction.about.rule.clone(), Subject::Fraction(id))),
        );
        known.extend(
            book.analytes
                .iter()
                .zip(0..)
                .map(|(analyte, id)| (format!("analytes.{}", analyte.id), Subject::Analyte(id))),
        );
        known.extend(book.tables.iter_enumerated().map(|(id, table)| (table.about.rule.clone(), Subject::Table(id))));
        known.extend(book.standards.iter().map(|standard| (standard.about.rule.clone(), Subject::Method)));
        known.extend(book.groups.iter().map(|group| (format!("groups.{}", group.id), Subject::Method)));

        let spec = self.spec;
        // An interpretation goes with the last of its rules.
        let is_gone = |word: &Word| {
            spec.removed.iter().any(|name| covers(name, word)) && !known.iter().any(|(rule, _)| covers(word, rule))
        };
        let mut require_known = |word: &Word, or_layer: bool| {
            let is_known = SECTIONS.contains(&&**word)
                || spec.written.contains_key(&**word)
                || known.iter().any(|(rule, _)| rule == &**word);
            if !(is_known || or_layer && spec.layers.iter().any(|layer| layer == &**word)) {
                let rules = known.iter().map(|(rule, _)| rule.as_str()).chain(SECTIONS);
                self.problems.add(Problem::unknown("rule", word, word.span, rules));
            }
        };
        for entry in &spec.head.unconfirmed {
            entry
                .rules
                .words
                .iter()
                .chain(entry.except.iter().flat_map(|except| &except.words))
                .filter(|word| !is_gone(word))
                .for_each(|word| require_known(word, true));
        }
        spec.interpretations
            .iter()
            .flat_map(|rule| &rule.body.rules.words)
            .filter(|word| !is_gone(word))
            .for_each(|word| require_known(word, false));

        for rule in spec.interpretations.iter().filter(|rule| !rule.body.rules.words.iter().all(is_gone)) {
            let body = &rule.body;
            let bears = |name: &str| body.rules.words.iter().any(|word| covers(word, name));
            let interpretation = Interpretation {
                about: self.about(
                    rule,
                    Heading { title: "", cite: &body.cite, needs_cite: false, note: &None, examples: &[] },
                ),
                rules: body.rules.words.iter().filter(|word| !is_gone(word)).map(|word| word.to_string()).collect(),
                when: body.when.as_ref().and_then(|when| self.condition(when, &Context::of(&Scope::default()))),
                text_says: body.text_says.to_string(),
                taken_as: body.taken_as.to_string(),
                because: body.because.to_string(),
                subjects: known.iter().filter(|(name, _)| bears(name)).map(|(_, subject)| *subject).collect(),
            };
            self.book.interpretations.push(interpretation);
        }
    }

    pub fn take_reads(&mut self) -> Vec<VariableId> {
        let mut reads = std::mem::take(&mut self.reads);
        reads.sort_unstable();
        reads.dedup();
        reads
    }
}
