//! The schema of datasets. It may pass what the engine refuses, but never refuses what the engine reads.

use schemars::schema_for;
use serde_json::{Map, Value, json};

use super::spellings::{self, ALSO};
use crate::dataset::{DatasetFile, REJECTED};
use crate::methods::Method;
use crate::plan::{Fraction, LabelKind, Plan, Role, Table, Type, Variable};

/// A number, as far as a pattern can tell: what follows it is not looked up.
const NUMBER: &str = r"^\s*<?\s*[-+−–]?[.,]?[0-9]";
const WITH_UNIT: &str = r"[0-9.,\s]*([eE][-+]?[0-9]+)?\s*([^0-9.,\seE]|[eE][a-zA-Z])";
/// Every spelling of a date has its year in full.
const DATE: &str = "[0-9]{4}";
const TIME: &str = "[0-9]:?[0-9]{2}";

fn outline() -> Value {
    let mut schema = schema_for!(DatasetFile).to_value();
    let mut replace = |key: &str, mut with: Value| {
        with["description"] = schema["properties"][key]["description"].take();
        schema["properties"][key] = with;
    };
    replace("format", json!({"enum": [1, "1", "1.0"]}));
    replace("date", json!({"type": ["string", "number", "null"], "pattern": DATE, "minimum": 10_000_101}));
    replace("about", json!({}));
    schema
}

pub fn of_any_method() -> Value {
    spellings::admit_all(outline())
}

/// With what any known regulation adds, since a command can put any dataset under one.
pub fn of_method(method: &Method) -> Value {
    let mut schema = of_plan(&method.plan);
    method.pairings().iter().for_each(|pairing| widen(&mut schema, of_plan(&pairing.plan)));
    spellings::admit_all(schema)
}

/// Makes a schema take what another does too.
fn widen(schema: &mut Value, mut other: Value) {
    for key in ["title", "description"] {
        if let (Some(own), Some(others)) = (schema.get(key), other.get_mut(key)) {
            others.clone_from(own);
        }
    }
    let both_have = |key: &str| schema.get(key).is_some() && other.get(key).is_some();
    if *schema == other || schema["anyOf"].as_array().is_some_and(|choices| choices.contains(&other)) {
    } else if both_have("properties") || both_have("enum") {
        for key in ["properties", "$defs", "enum", ALSO] {
            match (schema.get_mut(key), other[key].take()) {
                (Some(Value::Object(own)), Value::Object(others)) => {
                    others
                        .into_iter()
                        .for_each(|(name, one)| widen(own.entry(name).or_insert_with(|| one.clone()), one));
                }
                (Some(Value::Array(own)), Value::Array(mut others)) => {
                    others.retain(|one| !own.contains(one));
                    own.append(&mut others);
                }
                _ => {}
            }
        }
    } else if both_have("items") {
        widen(&mut schema["items"], other["items"].take());
    } else if let Some(choices) = schema.get_mut("anyOf").and_then(Value::as_array_mut) {
        choices.push(other);
    } else {
        let description = schema["description"].as_str().unwrap_or_default().to_string();
        *schema = json!({"description": description, "anyOf": [schema.take(), other]});
    }
}

/// The engine passes over a name that is out of its place, as long as it has no value.
fn open_record(properties: Map<String, Value>) -> Value {
    let mut schema = record(properties);
    schema["additionalProperties"] = json!({"type": ["null"], "description": "The method has no such name here"});
    schema
}

fn analyte_names(plan: &Plan, is_wanted: impl Fn(usize) -> bool) -> Value {
    let analytes = || plan.analytes.iter().enumerate().filter(|(index, _)| is_wanted(*index)).map(|(_, one)| one);
    let others: Vec<&String> = analytes().flat_map(|one| one.aliases.iter().chain([&one.name])).collect();
    json!({"enum": analytes().map(|one| &one.id).collect::<Vec<_>>(), ALSO: others})
}

fn fraction_aliases(plan: &Plan, is_wanted: impl Fn(&Fraction) -> bool) -> Value {
    plan.fractions.iter().filter(|one| is_wanted(one)).flat_map(|one| one.aliases.clone()).collect()
}

fn record(properties: Map<String, Value>) -> Value {
    json!({"type": ["object", "null"], "properties": properties, "additionalProperties": false})
}

/// In the spec's own spellings.
fn of_plan(plan: &Plan) -> Value {
    let mut schema = outline();
    schema["title"] = json!(format!("Dataset for {}", plan.name()));
    let options = plan.variables.iter().filter(|variable| variable.role == Role::Option);
    schema["properties"]["options"] =
        record(options.map(|option| (option.name().to_string(), of_variable(plan, option, None))).collect());
    schema["properties"]["test"] = open_record(of_sample(plan, &|runs, blanks| runs || !blanks, true));
    let id = json!({"type": ["string", "number", "boolean"]});
    let exclude = json!({"type": ["string", "number", "boolean", "null"], "description": "Why the run is left out of the means and the verdict"});
    let kind = json!({"enum": ["reagent", "field", null], "description": "Field blanks are judged, never subtracted"});
    for (key, are_runs, extra) in [("runs", true, ("exclude", exclude)), ("blanks", false, ("kind", kind))] {
        let mut properties = Map::from_iter([("id".to_string(), id.clone()), (extra.0.to_string(), extra.1)]);
        properties.extend(of_sample(plan, &|runs, blanks| if are_runs { runs } else { blanks }, are_runs));
        let mut sample = open_record(properties);
        sample["required"] = json!(["id"]);
        schema["properties"][key] = json!({"type": ["array", "null"], "items": sample});
    }
    let [limited, reported] = [false, true].map(|takes_moments| {
        let fits = |kind: Type| kind.is_quantity() || takes_moments && kind.is_moment();
        let results = plan.variables.iter().filter(|variable| variable.can_be_given() && fits(variable.kind));
        let mut results: Vec<&str> = results.map(Variable::name).collect();
        results.sort_unstable();
        results.dedup();
        results
    });
    let mut checks: Vec<&str> = plan.checks.iter().map(|check| check.about.id.as_str()).collect();
    checks.sort_unstable();
    checks.dedup();
    for (entry, key, names) in
        [("LimitEntry", "result", &limited), ("ReportedEntry", "name", &reported), ("WaiverEntry", "check", &checks)]
    {
        let property = &mut schema["$defs"][entry]["properties"][key];
        *property = json!({"enum": names, "description": property["description"].as_str().unwrap_or(key)});
    }
    schema
}

/// `fits` takes whether a value is of runs, and whether of blanks.
fn of_sample(plan: &Plan, fits: &dyn Fn(bool, bool) -> bool, in_runs: bool) -> Map<String, Value> {
    let variables = |fraction: Option<usize>| -> Map<String, Value> {
        let here = plan.variables.iter().filter(|variable| {
            let scope = &variable.scope;
            let fits_fraction = fraction.map_or(!scope.has_fraction(), |fraction| scope.covers(fraction));
            variable.can_be_given() && scope.table.is_none() && fits(scope.runs, scope.blanks) && fits_fraction
        });
        here.map(|variable| (variable.name().to_string(), of_variable(plan, variable, fraction))).collect()
    };
    let mut properties = variables(None);
    let tables = plan.tables.iter().filter(|table| fits(table.per_run, false));
    properties.extend(tables.map(|table| (table.about.id.to_string(), of_table(plan, table))));
    let is_here = |fraction: &Fraction| if in_runs { fraction.in_runs } else { fraction.in_blanks };
    let fractions = plan.fractions.iter().enumerate().filter(|(_, fraction)| is_here(fraction));
    let fractions = fractions.map(|(index, fraction)| {
        let mut schema = open_record(variables(Some(index)));
        if fraction.conditional {
            schema = json!({"anyOf": [schema, {"enum": ["absent"]}]});
        }
        schema["description"] = json!(fraction.about.title);
        (fraction.about.id.to_string(), schema)
    });
    let mut fractions = open_record(fractions.collect());
    fractions[ALSO] = fraction_aliases(plan, is_here);
    properties.insert("fractions".to_string(), fractions);
    properties
}

fn of_table(plan: &Plan, table: &Table) -> Value {
    let columns = table.variables.iter().map(|&id| &plan.variables[id]).filter(|column| column.can_be_given());
    let row = record(columns.map(|column| (column.name().to_string(), of_variable(plan, column, None))).collect());
    json!({"description": table.about.title, "type": ["array", "null"], "items": row})
}

fn of_variable(plan: &Plan, variable: &Variable, fraction: Option<usize>) -> Value {
    let or_nothing = |mut names: Value| {
        names["enum"].as_array_mut().into_iter().for_each(|names| names.push(Value::Null));
        names
    };
    let number = match variable.unit.name() {
        "date" => {
            json!({"type": ["string", "number", "null"], "pattern": DATE, "examples": ["1998-05-14", "1998-05-14 14:30"]})
        }
        "time" => json!({"type": ["string", "number", "null"], "pattern": TIME, "examples": ["14:30"]}),
        "" => json!({"type": ["string", "number", "null"], "pattern": NUMBER}),
        unit => {
            json!({"type": ["string", "null"], "pattern": format!("{NUMBER}{WITH_UNIT}"), "examples": [format!("1 {unit}")]})
        }
    };
    let mut schema = match variable.kind {
        _ if !variable.choices.is_empty() => {
            let names = variable.choices.iter().flat_map(|choice| [&choice.label].into_iter().chain(&choice.spellings));
            let names = or_nothing(json!({"enum": names.collect::<Vec<_>>()}));
            // A choice among quantities may be made in any unit.
            if variable.kind.measure().is_some() { json!({"anyOf": [names, number]}) } else { names }
        }
        Type::Number(_) => number,
        Type::List(_) => json!({"anyOf": [{"type": "array", "items": number}, number]}),
        Type::Truth => json!({"enum": ["yes", "no", true, false, null], ALSO: spellings::yes_or_no()}),
        Type::Label(LabelKind::Analyte) => or_nothing(analyte_names(plan, |_| true)),
        Type::Label(LabelKind::Fraction) => {
            or_nothing(json!({"enum": plan.fraction_ids().collect::<Vec<_>>(), ALSO: fraction_aliases(plan, |_| true)}))
        }
        _ => json!({"type": ["string", "number", "boolean", "null"]}),
    };
    if variable.measured && variable.scope.table.is_none() {
        schema = json!({"anyOf": [schema, {"enum": [REJECTED]}]});
    }
    if variable.scope.analyte {
        let held = analyte_names(plan, |analyte| {
            fraction.is_none_or(|fraction| plan.fractions[fraction].pairs[analyte].is_some())
        });
        let by_analyte = json!({"type": ["object", "null"], "propertyNames": held, "additionalProperties": schema});
        schema = if variable.measured && plan.implied_analyte(fraction).or(variable.default_analyte).is_none() {
            by_analyte
        } else {
            json!({"anyOf": [by_analyte, schema]})
        };
    }
    let computed =
        if variable.role == Role::Input || variable.role == Role::Option { "" } else { " (computed unless given)" };
    schema["description"] = json!(format!("{}{computed}", variable.about.title));
    schema
}
