//! JSON Schemas of the formats, and of one method's datasets.

mod dataset;
mod spellings;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde_json::{Map, Value, json};

pub use self::dataset::of_method;
use crate::outcome::ResultFile;
use crate::source::Diagnostic;
use crate::spec::SpecFile;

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
        "dataset" => dataset::of_any_method(),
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
