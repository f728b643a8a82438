//! Putting what a table says into the dataset's tree.

use rustc_hash::FxHashSet;

use super::dates::Dates;
use super::describe::Standing;
use super::lexicon::{EDITION, Lexicon, TECHNIQUE};
use super::phrase::{Sample, Spot};
use super::qualifiers::{Effect, Qualifier};
use super::record::Record;
use super::record::is_whole_mass;
use super::result::Figure;
use super::target::{Target, lacks};
use super::words;
use crate::dataset::{PARTS_JOINT, QUALIFIERS, REJECTED, SAMPLE_MAP};
use crate::document::{Content, Entry, Node};
use crate::import::sheet::{Cell, Remarks};
use crate::plan::VariableId;
use crate::plan::{Plan, Type};
use crate::quantity::{Number, Written};
use crate::source::{Code, Problem, Sources, Span, limits, quoted, same_name};

pub struct Merger<'a> {
    pub plan: &'a Plan,
    lexicon: &'a Lexicon<'a>,
    sources: &'a Sources,
    pub root: Node,
    /// The rows that the dataset had before, which a table that is merged twice must not add again.
    known_rows: FxHashSet<String>,
}

impl<'a> Merger<'a> {
    pub fn new(lexicon: &'a Lexicon, sources: &'a Sources, root: Node) -> Merger<'a> {
        let tables = root.get("test").map_or(&[][..], Node::entries);
        let known_rows = tables
            .iter()
            .flat_map(|table| table.value.items().iter().map(|row| row_key(&table.key, row.entries())))
            .collect();
        Merger { plan: lexicon.plan, lexicon, sources, root, known_rows }
    }

    /// One result, or the parts of one.
    pub fn add_result(&mut self, target: &Target, records: &[Record], remarks: &mut Remarks) -> Result<(), Problem> {
        let span = records[0].span;
        let is_mass = |record: &Record| is_whole_mass(self.plan, record) || record.figure.is_none();
        if records.len() > 1 && !records.iter().all(is_mass) {
            return Err(Problem::new(Code::WrongDimension, "only masses can be summed", span)
                .help(format!("take `sum` out of `{SAMPLE_MAP}`")));
        }
        let texts: Option<Vec<String>> =
            records.iter().map(|record| record.figure.as_ref().map(Figure::text)).collect();
        self.put(
            target,
            Node::text(&texts.map_or(REJECTED.to_string(), |texts| texts.join(PARTS_JOINT)), span),
            remarks,
        )?;
        let spot = Spot {
            sample: Some(target.sample.clone()),
            fractions: target.fraction.map(|one| [one].into_iter().collect()),
            analyte: target.analyte,
            ..Spot::default()
        };
        for record in records {
            if let Some((factor, title)) = &record.dilution {
                self.dilute(target, factor, title, is_whole_mass(self.plan, record), remarks)?;
            }
            self.add_qualifiers(&spot, record, remarks);
        }
        Ok(())
    }

    /// Those of a result, or of quality control.
    pub fn add_qualifiers(&mut self, spot: &Spot, record: &Record, remarks: &mut Remarks) {
        let (description, span) = (&record.description, record.span);
        let is_unmarked = description.standing == Standing::Rejected
            && description.qualifiers.iter().all(|one| one.effect != Effect::Rejects);
        let rejection =
            is_unmarked.then(|| Qualifier { code: "R".into(), meaning: "rejected".into(), effect: Effect::Rejects });
        let is_control = description.phrase.spot.control.is_some();
        for qualifier @ Qualifier { code, meaning, effect } in description.qualifiers.iter().chain(&rejection) {
            if matches!(effect, Effect::Nothing | Effect::NotDetected) || is_control && *effect == Effect::Informs {
                continue;
            }
            self.add_qualifier(self.place_cells(spot, span).unwrap_or_default(), qualifier, span);
            let subject = if is_control { "the laboratory's own samples" } else { "results" };
            let fate = if *effect == Effect::Rejects && !is_control { "are missing" } else { "are used as they stand" };
            remarks.add(
                format!("{subject} with the qualifier {} ({}) {fate}", quoted(code), crate::source::printable(meaning)),
                crate::import::sheet::address(span),
            );
        }
    }

    pub fn add_qualifier(&mut self, mut row: Vec<Entry>, Qualifier { code, meaning, effect }: &Qualifier, span: Span) {
        let failure = if *effect == Effect::Informs { "no" } else { "yes" };
        let cells = [("code", &**code), ("meaning", meaning), ("failure", failure)];
        row.extend(cells.map(|(key, text)| Entry::new(key, Node::text(text, span))));
        let key = row_key(QUALIFIERS, &row);
        self.add_row(QUALIFIERS, row, span);
        self.known_rows.insert(key);
    }

    /// The cells of a row that name a place. `None` if it lacks its analyte.
    pub fn place_cells(&self, spot: &Spot, span: Span) -> Option<Vec<Entry>> {
        let plan = self.plan;
        let (fraction, analyte) = match self.lexicon.analyte(spot.analyte, spot.fraction(plan), span) {
            Ok(analyte) => (spot.fraction(plan), analyte?),
            Err(_) => (None, spot.analyte?),
        };
        let sample = spot
            .sample
            .as_ref()
            .map(|one| (if matches!(one, Sample::Run(_)) { "run" } else { "blank" }, self.lexicon.id(one)));
        let cells = sample
            .into_iter()
            .chain(fraction.map(|one| ("fraction", &*plan.fractions[one].about.id)))
            .chain([("analyte", &*plan.analytes[analyte].id)]);
        Some(cells.map(|(key, text)| Entry::new(key, Node::text(text, span))).collect())
    }

    /// The label that a table's column has for a word.
    pub fn choice(&self, table: &str, column: &str, word: &str) -> Option<String> {
        let plan = self.plan;
        let choices = &plan.variables[plan.find_column(plan.find_table(table)?, column)?].choices;
        let spelt = || choices.iter().find(|choice| choice.spellings.iter().any(|spelling| spelling == word));
        let label = choices.iter().find(|choice| choice.label == word).or_else(spelt).map(|choice| &*choice.label);
        // A spec with no word for a control sample has it among its quality control samples.
        Some(label.unwrap_or(if word == "laboratory_control" { "quality_control" } else { word }).to_string())
    }

    /// The technique that the dataset itself states for an analyte.
    pub fn stated_technique(&self, analyte: Option<usize>) -> Option<String> {
        [TECHNIQUE, EDITION].into_iter().find_map(|name| {
            let node = self.root.get("test")?.get(name)?;
            let own =
                node.entries().iter().find(|entry| analyte.is_some() && self.plan.find_analyte(&entry.key) == analyte);
            Some(self.lexicon.analysis(own.map_or(node, |entry| &entry.value).as_text()?, false)?.technique)
        })
    }

    pub fn has_column(&self, table: &str, column: &str) -> bool {
        self.plan.find_table(table).and_then(|table| self.plan.find_column(table, column)).is_some()
    }

    /// False if the spec has no such table, or none that takes these cells.
    pub fn add_row(&mut self, name: &str, row: Vec<Entry>, span: Span) -> bool {
        let plan = self.plan;
        let Some(table) = plan.find_table(name).filter(|&table| !plan.tables[table].per_run) else { return false };
        let fits = |entry: &Entry| {
            plan.find_column(table, &entry.key).is_some_and(|id| {
                let choices = &plan.variables[id].choices;
                choices.is_empty() || choices.iter().any(|choice| Some(&*choice.label) == entry.value.as_text())
            })
        };
        if !row.iter().all(fits) {
            return false;
        }
        let rows = self.root.slot("test", span).slot(name, span);
        match &mut rows.content {
            _ if self.known_rows.contains(&row_key(name, &row)) => {}
            Content::List(items) => items.push(Node::map(row, span)),
            Content::Null => *rows = Node::list(vec![Node::map(row, span)], span),
            _ => return false,
        }
        true
    }

    /// Answers an input of the test or of an analyte, where the spec has it and the dataset leaves it open.
    pub fn add_choice(&mut self, name: &str, analyte: Option<usize>, label: &str, span: Span) {
        let plan = self.plan;
        let Some(variable) = plan.variable(name).map(|id| &plan.variables[id]) else { return };
        let is_known = variable.choices.iter().any(|choice| choice.label == label);
        if !is_known || variable.scope.has_fraction() || variable.scope.analyte != analyte.is_some() {
            return;
        }
        let mut node = self.root.slot("test", span).slot(name, span);
        if let Some(analyte) = analyte.filter(|_| node.as_text().is_none()) {
            node = child(node, &plan.analytes[analyte].id, span, |key| plan.find_analyte(key) == Some(analyte));
        }
        if node.is_null() {
            *node = Node::text(label, span);
        }
    }

    /// A fraction keeps its earliest collection and its latest analysis, which are the furthest apart.
    pub fn add_date(
        &mut self,
        target: &Target,
        name: &str,
        cell: &Cell,
        dates: &Dates,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        let plan = self.plan;
        let fits = |id: &VariableId| {
            let scope = &plan.variables[*id].scope;
            target.fraction.is_some_and(|fraction| scope.covers(fraction))
                && if matches!(target.sample, Sample::Run(_)) { scope.runs } else { scope.blanks }
        };
        let Some(variable) = plan.variable(name).filter(fits) else { return Ok(()) };
        let Some(date) = dates.read(&cell.text) else {
            remarks.add("these dates could be two, or are none, and are not read", quoted(&cell.text));
            return Ok(());
        };
        let node = self.node(&Target { variable, ..target.clone() }, cell.span, remarks)?;
        let is_further = |old: &str| node.span.file == cell.span.file && (old < date.as_str()) == (name == ANALYZED);
        if node.is_null() || node.as_text().is_some_and(is_further) {
            *node = Node::text(&date, cell.span);
        }
        Ok(())
    }

    /// Most laboratories report a concentration with its dilution already applied, and some without.
    fn dilute(
        &mut self,
        target: &Target,
        factor: &Figure,
        title: &str,
        is_whole_mass: bool,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        let plan = self.plan;
        let input = plan.variables.position(|variable| {
            target.fraction.is_some_and(|fraction| variable.scope.covers(fraction))
                && words::role(variable.name()) == Some(words::Role::Dilution)
        });
        match input.filter(|_| !is_whole_mass) {
            Some(variable) if target.is_named => {
                self.put(&Target { variable, ..target.clone() }, Node::text(&factor.text(), factor.span), remarks)
            }
            Some(_) if factor.numeral.value != Number::ONE => {
                let message = format!(
                    "the table does not show whether its result already includes this dilution of {}",
                    factor.numeral.plain
                );
                let name = plan.variables[target.variable].name();
                Err(Problem::new(Code::Conflict, message, factor.span).help(format!(
                    "if it does, list {} under `{SAMPLE_MAP}` with `skip: yes`; if not, head the results `{name}`",
                    quoted(title)
                )))
            }
            _ => {
                remarks.unread_column(title);
                Ok(())
            }
        }
    }

    fn node(&mut self, target: &Target, span: Span, remarks: &mut Remarks) -> Result<&mut Node, Problem> {
        let (plan, variable) = (self.plan, &self.plan.variables[target.variable]);
        let mut node = sample_node(&mut self.root, &target.sample, span, remarks)?;
        if let Some(fraction) = target.fraction {
            let id = &plan.fractions[fraction].about.id;
            node = child(node.slot("fractions", span), id, span, |key| plan.find_fraction(key) == Some(fraction));
        }
        if node.as_text().is_none() {
            node = child(node, variable.name(), span, |key| same_name(key, variable.name()));
        }
        let is_for_all = matches!(node.content, Content::Text(_) | Content::List(_));
        if let Some(analyte) = target.analyte.filter(|_| variable.scope.analyte && !is_for_all) {
            node = child(node, &plan.analytes[analyte].id, span, |key| plan.find_analyte(key) == Some(analyte));
        }
        Ok(node)
    }

    fn put(&mut self, target: &Target, value: Node, remarks: &mut Remarks) -> Result<(), Problem> {
        let (lexicon, sources, span) = (self.lexicon, self.sources, value.span);
        let is_replicate = matches!(self.plan.variables[target.variable].kind, Type::List(_));
        let node = self.node(target, span, remarks)?;
        let is_of_this_sheet = node.span.file == span.file;
        let is_repeated = is_same_quantity(node, &value);
        match &mut node.content {
            Content::Null if is_replicate => *node = Node::list(vec![value], span),
            Content::Null => *node = value,
            Content::Text(old) if old == REJECTED => *node = value,
            _ if value.as_text() == Some(REJECTED) && !is_of_this_sheet => {}
            Content::List(items) if is_replicate && is_of_this_sheet => items.push(value),
            _ if is_repeated => {}
            _ => {
                let other = sources.locate(node.span).map_or(String::new(), |location| format!(" ({location})"));
                let (new, old) =
                    (quoted(value.as_text().unwrap_or("")), node.as_text().map_or("another".to_string(), quoted));
                let place = describe(lexicon, target);
                let message = format!("two different results for {place}: {new} here, and {old}{other}");
                return Err(Problem::new(Code::Conflict, message, span).help(format!("keep the one that holds; under `{SAMPLE_MAP}`, a sample or a rerun can be skipped, and parts summed")));
            }
        }
        Ok(())
    }
}

pub const COLLECTED: &str = "date_collected";
pub const ANALYZED: &str = "date_analyzed";

fn row_key(table: &str, row: &[Entry]) -> String {
    let texts = row.iter().flat_map(|entry| entry.value.items().iter().chain([&entry.value])).filter_map(Node::as_text);
    let mut texts: Vec<&str> = texts.collect();
    texts.sort_unstable();
    format!("{table}:{}", texts.join("|"))
}

fn describe(lexicon: &Lexicon, target: &Target) -> String {
    let plan = lexicon.plan;
    let sample = format!(
        "{} {}",
        if matches!(target.sample, Sample::Run(_)) { "run" } else { "blank" },
        lexicon.id(&target.sample)
    );
    let fraction =
        target.fraction.map_or(String::new(), |fraction| format!(", fraction {}", plan.fractions[fraction].about.id));
    let analyte = target.analyte.map_or(String::new(), |analyte| format!(", {}", plan.analytes[analyte].id));
    format!("`{}` of {sample}{fraction}{analyte}", plan.variables[target.variable].name())
}

fn is_same_quantity(one: &Node, other: &Node) -> bool {
    let read = |node: &Node| {
        Written::parse(node.as_text()?).ok().map(|written| (written.below, written.base(), written.dimension()))
    };
    one.as_text() == other.as_text() || read(one).is_some_and(|one| Some(one) == read(other))
}

/// The value under the key that means the same, however the dataset spells it.
fn child<'n>(node: &'n mut Node, key: &str, span: Span, means_it: impl Fn(&str) -> bool) -> &'n mut Node {
    let spelt = node.entries().iter().find(|entry| means_it(&entry.key)).map(|entry| entry.key.text.clone());
    node.slot(spelt.as_deref().unwrap_or(key), span)
}

fn sample_node<'n>(
    root: &'n mut Node,
    sample: &Sample,
    span: Span,
    remarks: &mut Remarks,
) -> Result<&'n mut Node, Problem> {
    let list = root.slot(if matches!(sample, Sample::Run(_)) { "runs" } else { "blanks" }, span);
    if list.is_null() {
        *list = Node::list(Vec::new(), span);
    }
    let wrong_shape = list.wrong_shape("blanks", "a list");
    let Content::List(items) = &mut list.content else { return Err(wrong_shape) };
    let index = match sample {
        Sample::Run(index) | Sample::Blank(index) => *index,
        Sample::NewBlank { id, is_field } => {
            let listed = items.iter().position(|item| item.get("id").and_then(Node::as_text) == Some(id));
            if listed.is_none() && items.len() < limits::SAMPLES {
                let kind = if *is_field { "field" } else { "reagent" };
                remarks.add(format!("a {kind} blank that the field data does not list is added"), quoted(id));
                let entries =
                    [("id", id.as_str()), ("kind", kind)].map(|(key, text)| Entry::new(key, Node::text(text, span)));
                items.push(Node::map(entries.into(), span));
            }
            listed.unwrap_or(items.len() - 1)
        }
    };
    items.get_mut(index).ok_or_else(|| lacks("run or blank", span))
}
