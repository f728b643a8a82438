//! JSON Schemas of the formats, and of one method's datasets.

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde_json::{Map, Value, json};

use crate::dataset::DatasetFile;
use crate::outcome::ResultFile;
use crate::plan::{LabelKind, Plan, Role, Table, Type, Variable};
use crate::source::Diagnostic;
use crate::spec::SpecFile;

/// A number, as far as a pattern can tell: what follows it is not looked up.
const NUMBER: &str = r"^\s*$|^\s*<?\s*[-+−]?[.,]?[0-9]";
const WITH_UNIT: &str = r"[0-9.,\s]*([eE][-+]?[0-9]+)?\s*([^0-9.,\seE]|[eE][a-z])";

/// Why a command or a request could not run.
#[derive(JsonSchema)]
#[schemars(title = "Error")]
#[expect(dead_code, reason = "only its schema is used")]
struct ErrorFile {
    /// The version of this format: 1.
    format: u32,
    /// Every fault that was found.
    #[schemars(length(min = 1))]
    errors: Vec<Diagnostic>,
}

pub fn named(name: &str) -> Option<Value> {
    let mut schema = match name {
        "spec" => of_spec(),
        "dataset" => schema_for!(DatasetFile).to_value(),
        "result" => of_output::<ResultFile>(),
        "error" => of_output::<ErrorFile>(),
        _ => return None,
    };
    plain_enums(&mut schema);
    Some(schema)
}

/// Of something that is written, never read.
pub fn of_output<T: JsonSchema>() -> Value {
    SchemaSettings::default().for_serialize().into_generator().into_root_schema_for::<T>().to_value()
}

/// Writes each choice among words as one `enum`, since generators of clients fail on a `oneOf` of constants.
pub fn plain_enums(schema: &mut Value) {
    let words_of = |choice: &Value| match (choice.get("const"), choice.get("enum")) {
        (Some(word), _) => Some(vec![word.as_str()?.to_string()]),
        (_, words) => words?.as_array()?.iter().map(|word| word.as_str().map(String::from)).collect(),
    };
    let choices = schema.get("oneOf").and_then(Value::as_array).cloned().unwrap_or_default();
    let words = choices.iter().map(words_of).collect::<Option<Vec<Vec<String>>>>().filter(|words| !words.is_empty());
    match (schema, words) {
        (Value::Object(record), Some(words)) => {
            let meaning = |(choice, words): (&Value, &Vec<String>)| {
                Some(format!("`{}`: {}", words.join("`, `"), choice.get("description")?.as_str()?))
            };
            let own = record.get("description").and_then(Value::as_str).map(String::from);
            let lines: Vec<String> = own.into_iter().chain(choices.iter().zip(&words).filter_map(meaning)).collect();
            record.shift_remove("oneOf");
            record.extend(
                [("description", json!(lines.join("\n"))), ("type", json!("string")), ("enum", json!(words.concat()))]
                    .map(|(key, value)| (key.to_string(), value)),
            );
        }
        (Value::Object(record), None) => record.values_mut().for_each(plain_enums),
        (Value::Array(items), _) => items.iter_mut().for_each(plain_enums),
        _ => {}
    }
}

/// A file may only amend a rule, so no key is required, and any may be null. `lint` knows what is.
fn of_spec() -> Value {
    fn loosen(record: &mut Value) {
        let Some(record) = record.as_object_mut() else { return };
        record.shift_remove("required");
        let properties =
            record.get_mut("properties").and_then(Value::as_object_mut).into_iter().flat_map(Map::values_mut);
        for kind in properties.filter_map(|property| property.get_mut("type")) {
            let mut kinds = kind.as_array().cloned().unwrap_or_else(|| vec![kind.clone()]);
            if !kinds.contains(&json!("null")) {
                kinds.push(json!("null"));
            }
            *kind = kinds.into();
        }
    }
    let mut schema = schema_for!(SpecFile).to_value();
    loosen(&mut schema);
    schema.get_mut("$defs").and_then(Value::as_object_mut).into_iter().flat_map(Map::values_mut).for_each(loosen);
    schema["title"] = json!("Spec");
    schema
}

fn record(properties: Map<String, Value>) -> Value {
    json!({"type": ["object", "null"], "properties": properties, "additionalProperties": false})
}

/// It offers the spec's own spellings, although datasets may use others.
pub fn of_method(plan: &Plan) -> Value {
    let mut schema = schema_for!(DatasetFile).to_value();
    schema["title"] = json!(format!("Dataset for {}", plan.name()));
    let options = plan.variables.iter().filter(|variable| variable.role == Role::Option);
    schema["properties"]["options"] =
        record(options.map(|option| (option.name().to_string(), of_variable(plan, option, None))).collect());
    schema["properties"]["test"] = record(of_sample(plan, &|runs, blanks| runs || !blanks, true));
    let id = json!({"type": ["string", "number"]});
    let exclude = json!({"type": ["string", "boolean", "null"], "description": "Why the run is left out of the means and the verdict"});
    let kind = json!({"enum": ["reagent", "field", null], "description": "Field blanks are judged, never subtracted"});
    for (key, are_runs, extra) in [("runs", true, ("exclude", exclude)), ("blanks", false, ("kind", kind))] {
        let mut properties = Map::from_iter([("id".to_string(), id.clone()), (extra.0.to_string(), extra.1)]);
        properties.extend(of_sample(plan, &|runs, blanks| if are_runs { runs } else { blanks }, are_runs));
        let mut sample = record(properties);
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
        schema["$defs"][entry]["properties"][key]["enum"] = json!(names);
    }
    plain_enums(&mut schema);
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
    let fractions = plan
        .fractions
        .iter()
        .enumerate()
        .filter(|(_, fraction)| if in_runs { fraction.in_runs } else { fraction.in_blanks });
    let fractions = fractions.map(|(index, fraction)| {
        let mut schema = record(variables(Some(index)));
        if fraction.conditional {
            schema = json!({"anyOf": [schema, {"enum": ["absent"]}]});
        }
        schema["description"] = json!(fraction.about.title);
        (fraction.about.id.to_string(), schema)
    });
    properties.extend((!plan.fractions.is_empty()).then(|| ("fractions".to_string(), record(fractions.collect()))));
    properties
}

fn of_table(plan: &Plan, table: &Table) -> Value {
    let columns = table.variables.iter().map(|&id| &plan.variables[id]).filter(|column| column.can_be_given());
    let row = record(columns.map(|column| (column.name().to_string(), of_variable(plan, column, None))).collect());
    json!({"description": table.about.title, "type": ["array", "null"], "items": row})
}

fn of_variable(plan: &Plan, variable: &Variable, fraction: Option<usize>) -> Value {
    let one_of =
        |names: Vec<&str>| json!({"enum": names.into_iter().map(Value::from).chain([Value::Null]).collect::<Vec<_>>()});
    let number = match variable.unit.name() {
        "date" => json!({"type": ["string", "number", "null"], "examples": ["1998-05-14", "1998-05-14 14:30"]}),
        "time" => json!({"type": ["string", "number", "null"], "examples": ["14:30"]}),
        "" => json!({"type": ["string", "number", "null"], "pattern": NUMBER}),
        unit => {
            json!({"type": ["string", "null"], "pattern": format!("{NUMBER}{WITH_UNIT}"), "examples": [format!("1 {unit}")]})
        }
    };
    let mut schema = match variable.kind {
        _ if !variable.choices.is_empty() => one_of(
            variable
                .choices
                .iter()
                .flat_map(|choice| std::iter::once(&choice.label).chain(&choice.spellings))
                .map(String::as_str)
                .collect(),
        ),
        Type::Number(_) => number,
        Type::List(_) => json!({"anyOf": [{"type": "array", "items": number}, number]}),
        Type::Truth => json!({"enum": ["yes", "no", true, false, null]}),
        Type::Label(LabelKind::Analyte) => one_of(plan.analyte_ids().collect()),
        Type::Label(LabelKind::Fraction) => one_of(plan.fraction_ids().collect()),
        _ => json!({"type": ["string", "number", "null"]}),
    };
    if variable.scope.analyte {
        let held = plan
            .analyte_ids()
            .enumerate()
            .filter(|(analyte, _)| fraction.is_none_or(|fraction| plan.fractions[fraction].pairs[*analyte].is_some()));
        let by_analyte = json!({"type": ["object", "null"], "propertyNames": {"enum": held.map(|(_, id)| id).collect::<Vec<_>>()}, "additionalProperties": schema});
        schema = if variable.measured && plan.implied_analyte(fraction).is_none() {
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
