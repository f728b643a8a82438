//! What a report asks to be entered, with all that the web page needs to ask for it.

use indexmap::{IndexMap, IndexSet};
use serde_json::{Value, json};

use super::fields::Fields;
use super::layout::is_offered;
use super::needs::Needs;
use crate::dataset::At;
use crate::evaluate::Gap;
use crate::import::form::Owner;
use crate::outcome::Outcome;
use crate::plan::VariableId;
use crate::quantity::UnitSystem;
use crate::wording::{Style, capitalised};

/// Of one input. The next are asked for once these are entered.
const MOST_PLACES: usize = 60;

pub fn wanted(outcome: &Outcome, units: Option<UnitSystem>) -> Vec<Value> {
    let (test, plan, style) = (&outcome.test, &*outcome.test.plan, Style::for_people(units));
    let owners: Vec<Owner> = test.runs().map(|run| Owner::Run(test.samples[run].id.clone())).collect();
    let fields = Fields { plan, needs: Needs::of(plan, &[]), units, owners: &owners, analytes: test.analytes.clone() };
    let mut by_mark: IndexMap<String, IndexSet<Gap>> = IndexMap::new();
    let findings =
        outcome.findings(|judged| outcome.needs_attention(judged)).into_iter().chain(outcome.open_questions());
    let entries: Vec<_> = findings
        .filter(|finding| !finding.check.is_screen())
        .flat_map(|finding| outcome.entries(&finding, style))
        .collect();
    for entry in entries.into_iter().chain(outcome.lacking_inputs(style)) {
        by_mark.entry(entry.mark).or_default().extend(entry.gaps);
    }
    let field = |id: VariableId| {
        let field = fields.of(id);
        json!({
            "name": plan.variables[id].name(), "title": field.title, "note": field.note.replace('`', ""),
            "units": field.units, "choices": field.choices, "is_list": field.is_list,
        })
    };
    let place = |at: At| {
        let words = At { table: None, ..at }.to_string();
        json!({"at": at, "words": if words.is_empty() { "the test" } else { words.trim() }})
    };
    let describe = |(mark, mut gaps): (String, IndexSet<Gap>)| {
        gaps.retain(|gap| !matches!(gap, Gap::Nowhere(_)));
        gaps.sort_unstable();
        let first = *gaps.first()?;
        let (title, ids) = match first {
            Gap::Value(_, id) | Gap::Nowhere(id) => {
                (&plan.variables[id].about.title, plan.variables[id].can_be_given().then_some(vec![id])?)
            }
            Gap::Rows(_, table) => {
                let columns = plan.tables[table].variables.iter().copied();
                (&plan.tables[table].about.title, columns.filter(|&id| is_offered(&plan.variables[id])).collect())
            }
        };
        Some(json!({
            "key": mark, "name": first.name(test), "title": capitalised(title), "is_table": matches!(first, Gap::Rows(..)),
            "fields": Vec::from_iter(ids.into_iter().map(field)),
            "places": Vec::from_iter(gaps.iter().take(MOST_PLACES).map(|gap| place(gap.at(test)))),
        }))
    };
    by_mark.into_iter().filter_map(describe).collect()
}
