//! What a dataset holds, by the places of its method and no longer as a tree.

use std::collections::BTreeMap;

use super::needs::has_field_blanks;
use crate::dataset::{Dates, Test};
use crate::document::{Content, Entry, Node};
use crate::import::form::{Owner, RECORD_LISTS};
use crate::plan::{Plan, SampleKind, TableId, Variable, VariableId};
use crate::quantity::Written;
use crate::source::fold;

/// One cell's text, or that of each reading in a list. Empty if it is not filled in.
pub type Texts = Vec<String>;
/// By column name.
pub type Record = BTreeMap<String, Texts>;
/// By the position of the owner in `Contents::owners`.
pub type ByOwner<T> = BTreeMap<usize, T>;

#[derive(Default)]
pub struct Contents {
    pub is_template: bool,
    pub method: String,
    pub regulation: Option<String>,
    pub date: Option<String>,
    pub about: Vec<(String, String)>,
    /// The test, then its runs and blanks.
    pub owners: Vec<Owner>,
    /// Of `id`, `kind` and `exclude`.
    pub keywords: BTreeMap<&'static str, ByOwner<Texts>>,
    /// By variable, fraction and analyte.
    pub values: BTreeMap<(VariableId, Option<usize>, Option<usize>), ByOwner<Texts>>,
    /// The fractions that are said to be absent.
    pub absent: BTreeMap<usize, ByOwner<Texts>>,
    pub tables: BTreeMap<TableId, ByOwner<Vec<Record>>>,
    pub record_lists: [Vec<Record>; 4],
}

/// With a decimal point and no grouping, whatever the dataset used, so that no sheet mixes the two marks.
fn plain(text: &str) -> String {
    let Ok(Written { below, numeral, unit }) = Written::parse(text) else { return text.to_string() };
    let unit = unit.map_or(String::new(), |unit| format!(" {}", unit.text()));
    format!("{}{}{unit}", if below { "<" } else { "" }, numeral.plain)
}

fn texts(node: &Node, is_number: bool) -> Texts {
    let items = if let Content::List(items) = &node.content { &items[..] } else { std::slice::from_ref(node) };
    items.iter().filter_map(Node::as_text).map(|text| if is_number { plain(text) } else { text.to_string() }).collect()
}

/// A date is written as ISO has it, since the one that showed the order of day and month may be rewritten.
fn texts_of(variable: &Variable, node: &Node, dates: &mut Dates) -> Texts {
    let dimension = variable.unit.dimension();
    match node.as_text().filter(|_| dimension.is_moment()).map(|text| dates.read(dimension, text, node.span)) {
        Some(Ok(moment)) => vec![moment.numeral.plain.into()],
        _ => texts(node, variable.kind.measure().is_some()),
    }
}

impl Contents {
    pub fn empty(plan: &Plan, runs: usize) -> Contents {
        let about = ["facility", "source"].map(|key| (key.to_string(), String::new()));
        let mut contents = Contents {
            is_template: true,
            method: plan.spec.method().name(),
            regulation: plan.spec.regulation.as_ref().map(|regulation| regulation.listing.name()),
            about: about.into(),
            ..Contents::default()
        };
        contents.owners = [Owner::Test].into_iter().chain((1..=runs).map(|run| Owner::Run(run.to_string()))).collect();
        let has_blanks = plan.variables.iter().any(|variable| variable.scope.blanks);
        for kind in [("reagent", has_blanks), ("field", has_blanks && has_field_blanks(plan))]
            .into_iter()
            .filter_map(|(kind, is_used)| is_used.then_some(kind))
        {
            contents.say("kind", contents.owners.len(), kind);
            contents.owners.push(Owner::Blank(kind.to_string()));
        }
        contents
    }

    /// `test` is `root` bound, so every name in it is known.
    pub fn of(root: &Node, test: &Test) -> Contents {
        let plan = &*test.plan;
        let method = root.get("method").and_then(Node::as_text).map_or_else(|| plan.name(), str::to_string);
        let mut contents = Contents {
            method,
            regulation: test.plan.spec.regulation.as_ref().map(|regulation| regulation.listing.name()),
            date: test.date.map(|date| date.to_string()),
            about: test.about.clone(),
            owners: vec![Owner::Test],
            ..Contents::default()
        };
        let dates = &mut Dates::of(root);
        for part in ["options", "test"].into_iter().filter_map(|key| root.get(key)) {
            contents.read(plan, part, 0, None, dates);
        }
        let nodes = ["runs", "blanks"].into_iter().filter_map(|key| root.get(key)).flat_map(Node::items);
        for ((sample, node), owner) in test.samples.iter().zip(nodes).zip(1..) {
            let id = sample.id.clone();
            contents.owners.push(if sample.kind == SampleKind::Run { Owner::Run(id) } else { Owner::Blank(id) });
            if contents.read(plan, node, owner, None, dates) == 0 {
                contents.say("id", owner, &sample.id);
            }
            match (sample.kind, &sample.exclude) {
                (SampleKind::Run, None) => {}
                (SampleKind::Run, Some(reason)) => contents.say("exclude", owner, reason),
                (SampleKind::ReagentBlank, _) => contents.say("kind", owner, "reagent"),
                (SampleKind::FieldBlank, _) => contents.say("kind", owner, "field"),
            }
        }
        contents.record_lists = RECORD_LISTS.map(|key| {
            let cell =
                |Entry { key, value }: &Entry| (fold(key), texts(value, ["max", "value"].contains(&&*fold(key))));
            root.get(key)
                .map_or(&[][..], Node::items)
                .iter()
                .map(|row| row.filled_entries().map(cell).collect())
                .collect()
        });
        let [_, _, reported, _] = &mut contents.record_lists;
        for (row, read) in reported.iter_mut().zip(&test.reported).filter(|(_, read)| read.unit.dimension().is_moment())
        {
            row.insert("value".into(), vec![read.digits.clone()]);
        }
        contents
    }

    fn say(&mut self, keyword: &'static str, owner: usize, text: &str) {
        self.keywords.entry(keyword).or_default().insert(owner, vec![text.to_string()]);
    }

    /// Returns how many values it found.
    fn read(&mut self, plan: &Plan, node: &Node, owner: usize, fraction: Option<usize>, dates: &mut Dates) -> usize {
        let mut count = 0;
        for Entry { key, value } in node.filled_entries() {
            if let Some(id) = plan.find_variable(key) {
                let variable = &plan.variables[id];
                let for_all = (plan.implied_analyte(fraction).filter(|_| variable.scope.analyte), value);
                for (analyte, node) in
                    value.filled_entries().map(|entry| (plan.find_analyte(&entry.key), &entry.value)).chain([for_all])
                {
                    let texts = texts_of(variable, node, dates);
                    if !texts.is_empty() {
                        self.values.entry((id, fraction, analyte)).or_default().insert(owner, texts);
                        count += 1;
                    }
                }
            } else if let Some(table) = plan.find_table(key) {
                let mut cell = |Entry { key, value }: &Entry| {
                    let column = &plan.variables[plan.find_column(table, key)?];
                    Some((column.name().to_string(), texts_of(column, value, dates)))
                };
                let rows: Vec<Record> =
                    value.items().iter().map(|row| row.filled_entries().filter_map(&mut cell).collect()).collect();
                count += rows.len();
                self.tables.entry(table).or_default().insert(owner, rows);
            } else if fold(key) == "fractions" {
                for (index, node) in
                    value.filled_entries().filter_map(|entry| Some((plan.find_fraction(&entry.key)?, &entry.value)))
                {
                    if node.as_text().is_some() {
                        self.absent.entry(index).or_default().insert(owner, texts(node, false));
                        count += 1;
                    }
                    count += self.read(plan, node, owner, Some(index), dates);
                }
            }
        }
        count
    }
}
