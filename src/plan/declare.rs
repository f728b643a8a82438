//! Declaring constants, options, inputs, tables and equations, before any formula is read.

use super::builder::{Builder, Heading};
use super::names::BUILT_IN_NAMES;
use super::*;
use crate::document::{FromNode, Named, Node, Reader, Word};
use crate::expr::{Expr, Shape};
use crate::quantity::{Unit, Written};
use crate::source::{Code, Problem, quoted};
use crate::spec::{ConstantSpec, Rule, TablePer, ValueSpec, ValueType};

/// Keys that a dataset has beside the spec's names.
const DATASET_KEYS: [&str; 4] = ["id", "kind", "exclude", "fractions"];

impl<'a> Builder<'a> {
    /// Returns the variables whose formulas are still to be compiled.
    pub fn declare_variables(&mut self) -> Vec<(VariableId, &'a ValueSpec)> {
        let spec = self.spec;
        for rule in &spec.constants {
            let constant = self.constant(rule);
            self.add_named(&rule.id, constant);
        }
        let mut declared = Vec::new();
        for (rules, role) in
            [(&spec.options, Role::Option), (&spec.inputs, Role::Input), (&spec.equations, Role::Equation)]
        {
            if role == Role::Equation {
                self.declare_tables(&mut declared);
            }
            for rule in rules {
                let variable = self.variable(rule, &rule.body, role, None);
                declared.extend(self.add_named(&rule.id, variable).map(|id| (id, &rule.body)));
            }
        }
        declared
    }

    fn declare_tables(&mut self, declared: &mut Vec<(VariableId, &'a ValueSpec)>) {
        for rule in &self.spec.tables {
            let (body, table) = (&rule.body, self.book.tables.next_key());
            self.require_free_name(&rule.id);
            let about = self.about(
                rule,
                Heading { title: &body.title, cite: &body.cite, needs_cite: false, note: &body.note, examples: &[] },
            );
            let (per_run, for_the_record) = (body.per == TablePer::Run, body.for_the_record == Some(true));
            self.book.tables.push(Table { about, per_run, variables: Vec::new(), for_the_record, is_read: false });
            for (named, role) in [(&body.columns, Role::Input), (&body.equations, Role::Equation)] {
                for (id, column) in &named.0 {
                    self.require_lower_case(id);
                    if self.book.find_column(table, id).is_some() {
                        self.problems.add(Problem::new(
                            Code::RepeatedName,
                            format!("{} is already a column", quoted(id)),
                            id.span,
                        ));
                    }
                    let name = format!("{}.{}", rule.name, &**id);
                    match self.variable(
                        &Rule { name, id: id.clone(), layer: rule.layer.clone(), body: () },
                        column,
                        role,
                        Some(table),
                    ) {
                        Some(variable) => {
                            declared.push((self.book.variables.next_key(), column));
                            self.book.tables[table].variables.push(self.book.variables.next_key());
                            self.book.variables.push(variable);
                        }
                        None => self.broken.push(id.to_string()),
                    }
                }
            }
        }
    }

    pub fn add_named(&mut self, name: &Word, variable: Option<Variable>) -> Option<VariableId> {
        self.require_free_name(name);
        let Some(variable) = variable else {
            self.broken.push(name.to_string());
            return None;
        };
        let id = self.book.variables.next_key();
        self.book.names.entry(name.text.clone()).or_insert(id);
        self.book.variables.push(variable);
        Some(id)
    }

    pub fn require_lower_case(&mut self, id: &Word) {
        let fits = id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'));
        if !fits || !id.starts_with(|first: char| first.is_ascii_lowercase()) {
            let problem = Problem::new(Code::WrongShape, format!("{} cannot be an id", quoted(id)), id.span);
            self.problems
                .add(problem.help("an id is lower-case letters, digits and underscores, and starts with a letter"));
        }
    }

    pub fn require_free_name(&mut self, name: &Word) {
        self.require_lower_case(name);
        let book = &self.book;
        let owner = (book.variable(name).map(|id| book.variables[id].about.rule.clone()))
            .or_else(|| book.tables.iter().find(|table| table.about.id == **name).map(|table| table.about.rule.clone()))
            .or_else(|| book.group(name).map(|group| format!("groups.{}", group.id)))
            .map(|rule| format!("the name of `{rule}`"));
        let reserved = BUILT_IN_NAMES.iter().chain(&DATASET_KEYS).any(|word| *word == &**name);
        if let Some(owner) = owner.or_else(|| reserved.then(|| "a word of the language".to_string())) {
            let problem = Problem::new(Code::RepeatedName, format!("{} is already {owner}", quoted(name)), name.span);
            self.problems.add(problem.help("choose another name, or list the earlier rule under `remove`"));
        }
    }

    pub fn written(&mut self, subject: &str, word: &Word) -> Option<Written> {
        let parsed = Written::in_spec(word).map_err(|error| error.problem(&quoted(subject), word, word.span));
        let written = self.problems.keep(parsed)?;
        if written.below {
            return self.fail(Problem::new(
                Code::BadNumber,
                format!("{} cannot be a non-detect", quoted(subject)),
                word.span,
            ));
        }
        Some(written)
    }

    fn constant(&mut self, rule: &Rule<ConstantSpec>) -> Option<Variable> {
        let body = &rule.body;
        let heading = Heading::cited(&body.title, &body.cite, &body.note, &body.examples);
        let about = self.about(rule, heading);
        let mut entries = Vec::new();
        match (&body.value, &body.by, &body.values) {
            (Some(value), None, None) => entries.push((Vec::new(), self.written(&rule.id, value)?)),
            (None, Some(by), Some(values)) => {
                self.entries(&rule.id, values, by.words.len(), &mut Vec::new(), &mut entries)
            }
            _ => {}
        }
        let Some((_, first)) = entries.first().cloned() else {
            let message = format!("{} needs either `value`, or `by` and `values`", quoted(&rule.name));
            return self.fail(Problem::new(Code::MissingKey, message, rule.id.span));
        };
        if let Some((keys, other)) = entries.iter().find(|(_, entry)| entry.dimension() != first.dimension()) {
            let message = format!("this entry is {}, but the first is {}", other.dimension(), first.dimension());
            return self.fail(Problem::new(
                Code::WrongDimension,
                message,
                keys.last().map_or(rule.id.span, |key| key.span),
            ));
        }
        let unit = first.unit.clone().unwrap_or_else(Unit::none);
        let temperature = if unit.offset().is_some() { Temperature::Reading } else { Temperature::Either };
        let kind = Type::Number(Measure { dimension: unit.dimension(), temperature });
        let mut constant = Variable::new(about, Role::Constant, Scope::default(), kind, unit.clone());
        constant.symbol = body.symbol.as_deref().map(String::from);
        match &body.value {
            Some(value) => {
                let expr = Expr::new(
                    Shape::Quantity { number: first.numeral.plain.clone(), unit: unit.text().into() },
                    value.span,
                );
                constant.formula = Some(Term::new(Op::Literal(Value::number(first.base())), kind, Some(unit), &expr));
            }
            None => {
                (constant.by, constant.entries) = (body.by.iter().flat_map(|by| by.words.clone()).collect(), entries)
            }
        }
        Some(constant)
    }

    fn entries(
        &mut self,
        name: &Word,
        node: &Node,
        levels: usize,
        keys: &mut Vec<Word>,
        entries: &mut Vec<(Vec<Word>, Written)>,
    ) {
        let mut reader = Reader { subject: name, span: node.span, problems: &mut self.problems };
        if keys.len() == levels {
            let value = Word::from_node(node, &mut reader).and_then(|word| self.written(name, &word));
            return entries.extend(value.map(|value| (keys.clone(), value)));
        }
        for (key, inner) in Named::<Node>::from_node(node, &mut reader).map_or(Vec::new(), |named| named.0) {
            keys.push(key);
            self.entries(name, &inner, levels, keys, entries);
            keys.pop();
        }
    }

    fn variable<T>(
        &mut self,
        rule: &Rule<T>,
        body: &ValueSpec,
        role: Role,
        table: Option<TableId>,
    ) -> Option<Variable> {
        let needs_cite = !rule.is_built_in() && (role != Role::Input || body.default.is_some());
        let about = self.about(
            rule,
            Heading { title: &body.title, cite: &body.cite, needs_cite, note: &body.note, examples: &body.examples },
        );
        self.require_fitting_keys(rule, body, role, table.is_some());
        let scope = match (table, &body.per) {
            (Some(table), _) => self.scope_of_rows(table),
            (None, Some(per)) => self.scope(per, body.fractions.as_ref())?,
            (None, None) if role == Role::Option => Scope::default(),
            (None, None) => return None,
        };
        if let (None, Some(per), Some(_)) = (table, &body.per, scope.table) {
            let problem = Problem::new(Code::WrongIndex, "only a check can be per table", per.span);
            return self.fail(problem.help("write it under the table's own `columns` or `equations`"));
        }
        let mut variable = Variable::new(about, role, scope, Type::Text, Unit::none());
        self.give_type(&mut variable, body)?;
        let is_set = |flag: Option<bool>| flag == Some(true);
        variable.symbol = body.symbol.as_deref().map(String::from);
        (variable.measured, variable.non_detects) = (is_set(body.measured), body.non_detects);
        (variable.at_least, variable.for_the_record) =
            (body.at_least.unwrap_or(1) as usize, is_set(body.for_the_record));
        (variable.entered, variable.required) = (is_set(body.entered), is_set(body.required));
        (variable.summary, variable.additive) = (is_set(body.summary), is_set(body.additive));
        (variable.working, variable.fixed) = (is_set(body.working), is_set(body.fixed));
        if let Some(id) = &body.default_analyte {
            variable.default_analyte = self.book.find_analyte(id);
            if variable.default_analyte.is_none() {
                self.problems.add(Problem::unknown("analyte", id, id.span, self.book.analyte_ids()));
            }
        }
        variable.flags_results = variable.measured;
        // A sum over analytes, such as a toxic equivalent, carries their flag.
        let is_of_analyte = variable.scope.analyte || (table.is_some() || role == Role::Equation) && !variable.additive;
        let is_amount = variable.kind.measure().is_some_and(|measure| !measure.dimension.is_moment());
        if (variable.measured || variable.additive) && !(is_of_analyte && is_amount) {
            let message =
                format!("{} is `measured` or `additive`, but is not a number per analyte", quoted(&rule.name));
            return self.fail(Problem::new(Code::WrongIndex, message, rule.id.span));
        }
        Some(variable)
    }

    fn require_fitting_keys<T>(&mut self, rule: &Rule<T>, body: &ValueSpec, role: Role, in_table: bool) {
        let (is_input, is_equation) = (role == Role::Input, role == Role::Equation);
        let has_indices = role != Role::Option && !in_table;
        let is_mass = is_equation && !in_table && *rule.id == *MASS && !self.spec.fractions.is_empty();
        // Each key, whether it is there, whether it may be, and whether it must be.
        for (key, present, allowed, needed) in [
            ("per", body.per.is_some(), has_indices, has_indices),
            ("fractions", body.fractions.is_some(), has_indices, false),
            ("formula", body.formula.is_some(), is_equation && !is_mass, is_equation && !is_mass),
            ("default", body.default.is_some(), !is_equation, role == Role::Option),
            ("choices", body.choices.is_some(), !is_equation, body.r#type == Some(ValueType::Choice)),
            ("when", body.when.is_some(), is_equation, false),
            ("entered", body.entered.is_some(), is_equation, false),
            ("required", body.required.is_some(), is_equation, false),
            ("summary", body.summary.is_some(), is_equation, false),
            (
                "working",
                body.working.is_some(),
                is_equation && [body.entered, body.required, body.summary] == [None; 3],
                false,
            ),
            ("fixed", body.fixed.is_some(), body.default.is_some(), false),
            ("default_analyte", body.default_analyte.is_some(), is_input && !in_table, false),
            ("additive", body.additive.is_some(), is_equation, false),
            ("non_detects", body.non_detects.is_some(), role != Role::Option, false),
            ("gas", body.gas.is_some(), body.unit.is_some(), false),
            ("oxygen", body.oxygen.is_some(), body.unit.is_some(), false),
            ("at_least", body.at_least.is_some(), body.r#type == Some(ValueType::List), false),
            ("for_the_record", body.for_the_record.is_some(), is_input, false),
        ] {
            if present && !allowed {
                let keys = self.spec.written.get(&rule.name).map_or(&[][..], Node::entries);
                let span = keys.iter().find(|entry| &*entry.key == key).map_or(rule.id.span, |entry| entry.key.span);
                self.problems.add(Problem::new(
                    Code::UnknownKey,
                    format!("{} cannot have `{key}`", quoted(&rule.name)),
                    span,
                ));
            } else if needed && !present {
                self.problems.add(Problem::new(
                    Code::MissingKey,
                    format!("{} lacks `{key}`", quoted(&rule.name)),
                    rule.id.span,
                ));
            }
        }
    }
}
