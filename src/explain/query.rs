//! What is to be explained, and the places that it picks out.

use crate::document::Word;
use crate::outcome::Outcome;
use crate::plan::{Place, Role, Scope, Value, Variable, VariableId};
use crate::source::{Code, Problem, Span, listed, quoted, same_name};

/// A value, check or limit by its name, narrowed by any of its indices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Query {
    pub(crate) name: String,
    pub(crate) is_check: bool,
    /// Run, blank, fraction, analyte, table and row.
    pub(crate) indices: [Option<String>; 6],
    /// The most levels below the value.
    pub(crate) depth: Option<usize>,
}

impl Query {
    /// An equation, input, constant or limit.
    pub fn value(name: impl Into<String>) -> Query {
        Query { name: name.into(), ..Query::default() }
    }

    /// A check.
    pub fn check(id: impl Into<String>) -> Query {
        Query { is_check: true, ..Query::value(id) }
    }

    fn with(mut self, index: usize, word: String) -> Query {
        self.indices[index] = Some(word);
        self
    }

    /// Only in this run.
    pub fn run(self, id: impl Into<String>) -> Query {
        self.with(0, id.into())
    }

    /// Only in this blank.
    pub fn blank(self, id: impl Into<String>) -> Query {
        self.with(1, id.into())
    }

    /// Only in this fraction.
    pub fn fraction(self, id: impl Into<String>) -> Query {
        self.with(2, id.into())
    }

    /// Only for this analyte.
    pub fn analyte(self, id: impl Into<String>) -> Query {
        self.with(3, id.into())
    }

    /// Only in this table.
    pub fn table(self, name: impl Into<String>) -> Query {
        self.with(4, name.into())
    }

    /// Only in this row, counted from 1.
    pub fn row(self, number: usize) -> Query {
        self.with(5, number.to_string())
    }

    /// Only this many levels below the value.
    pub fn depth(self, levels: usize) -> Query {
        Query { depth: Some(levels), ..self }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    Value(VariableId, Place),
    Check(usize, Place),
    Limit(usize),
}

/// Where it applies; or, if it applies nowhere that the query allows, where it does not.
pub(super) fn targets(outcome: &Outcome, query: &Query) -> Result<Vec<Target>, Problem> {
    let (test, plan, name) = (&outcome.test, outcome.plan(), query.name.trim());
    let words = query.indices.clone().map(|word| word.map(|word| Word::new(word, Span::NOWHERE)));
    let mut indices = test.indices(words.each_ref().map(Option::as_ref))?;
    let (table, column) = name.split_once('.').map_or((None, name), |(table, column)| (plan.find_table(table), column));
    indices.table = indices.table.or(table);
    let columns = plan.tables.keys().filter(|&table| indices.table.is_none_or(|named| named == table));
    let columns: Vec<VariableId> = columns.filter_map(|table| plan.find_column(table, column)).collect();
    let variables = match plan.find_variable(name) {
        _ if query.is_check => Vec::new(),
        Some(id) if columns.is_empty() || indices.table.is_none() && indices.row.is_none() => vec![id],
        _ => columns,
    };
    // An index that a rule lacks narrows nothing: the volume of run 1 is the same for every analyte.
    let narrowed = |scope: &Scope, places: Vec<Place>| {
        let mut indices = indices;
        if scope.table.is_none() {
            indices.sample = indices.sample.filter(|_| scope.has_sample());
            indices.fraction = indices.fraction.filter(|_| scope.has_fraction());
            indices.analyte = indices.analyte.filter(|_| scope.analyte);
        }
        places.into_iter().filter(|&place| test.matches(indices, scope, place)).collect::<Vec<Place>>()
    };
    let mut found: Vec<(Target, bool)> = Vec::new();
    let scope = if let Some(&first) = variables.first() {
        for id in variables {
            let places = narrowed(&plan.variables[id].scope, test.places_of(id));
            found.extend(
                places
                    .into_iter()
                    .map(|place| (Target::Value(id, place), *outcome.value_at(id, place) != Value::NotApplicable)),
            );
        }
        &plan.variables[first].scope
    } else if let Some(index) = plan.find_check(name) {
        for (index, check) in
            plan.checks.iter().enumerate().filter(|(_, check)| check.about.id == plan.checks[index].about.id)
        {
            let applies = |place| outcome.evaluator().evaluate(&check.definition, place) != Value::NotApplicable;
            let places = narrowed(&check.scope, test.places(&check.scope));
            found.extend(places.into_iter().map(|place| (Target::Check(index, place), applies(place))));
        }
        &plan.checks[index].scope
    } else if let Some(index) = test.limits.iter().position(|limit| same_name(&limit.name, name)) {
        return Ok(vec![Target::Limit(index)]);
    } else if query.is_check {
        return Err(Problem::unknown(
            "check",
            name,
            Span::NOWHERE,
            plan.criteria().map(|check| check.about.id.as_str()),
        ));
    } else {
        let values = plan
            .variables
            .iter()
            .filter(|variable| variable.is_result() || !matches!(variable.role, Role::Cap(..) | Role::Median))
            .map(Variable::name);
        return Err(Problem::unknown(
            "value",
            name,
            Span::NOWHERE,
            values.chain(test.limits.iter().map(|limit| limit.name.as_str())),
        ));
    };
    if found.is_empty() {
        let analytes = listed(test.analytes.iter().map(|&analyte| &plan.analytes[analyte].id), "and");
        let of_analytes = if scope.analyte && !analytes.is_empty() {
            format!(", and this test has {analytes}")
        } else {
            String::new()
        };
        let problem =
            Problem::new(Code::WrongIndex, format!("this test has no {} at that place", quoted(name)), Span::NOWHERE);
        return Err(problem.help(format!("it is per {}{of_analytes}", plan.per(scope))));
    }
    let applies_somewhere = found.iter().any(|(_, applies)| *applies);
    Ok(found.into_iter().filter(|(_, applies)| *applies == applies_somewhere).map(|(target, _)| target).collect())
}
