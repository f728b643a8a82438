//! The description of the routes, as OpenAPI 3.1.

use schemars::generate::SchemaSettings;
use serde_json::{Map, Value, json};

use super::call::Call;
use super::parameters::{FLAG, Parameter, Part};
use super::reply::{JSON, Reply};
use super::routes::{ROUTES, Route, Verbs};
use crate::diff::DiffFile;
use crate::explain::Explanation;
use crate::outcome::ResultFile;
use crate::source::{Diagnostic, Error};

pub fn document(_: &Call) -> Result<Reply, Error> {
    let settings =
        SchemaSettings::draft2020_12().with(|settings| settings.definitions_path = "/components/schemas".into());
    let mut generator = settings.for_serialize().into_generator();
    let diagnostics = json!({"type": "array", "items": generator.subschema_for::<Diagnostic>()});
    let (result, error) = (generator.subschema_for::<ResultFile>(), json!({"$ref": "#/components/schemas/Error"}));
    let schemas = json!({
        "/v1/check": {"anyOf": [result, {"type": "array", "items": {"anyOf": [result, error]}}]},
        "/v1/explain": generator.subschema_for::<Explanation>(),
        "/v1/diff": generator.subschema_for::<DiffFile>(),
        "/v1/lint": versioned(json!({"specs": list_of(&["name", "status"]), "errors": diagnostics})),
        "/v1/methods": versioned(json!({"methods": list_of(&["id", "version", "title", "effective", "source"])})),
        "/v1/spec": versioned(json!({"files": list_of(&["name", "text"])})),
        "/v1/schema": {"type": "object", "required": ["$schema"], "properties": {"$schema": {"type": "string"}}},
        "/healthz": versioned(json!({"status": {"type": "string", "enum": ["ok"]}, "version": {"type": "string"}})),
    });
    let mut components = generator.take_definitions(true);
    components.values_mut().for_each(crate::schema::plain_enums);
    components.insert("Error".to_string(), versioned(json!({"errors": diagnostics})));
    let path = |route: &Route| {
        let verbs: &[&str] = match route.verbs {
            Verbs::Get => &["get"],
            Verbs::Post => &["post"],
            Verbs::Either => &["get", "post"],
        };
        let operations =
            verbs.iter().map(|verb| (verb.to_string(), operation(route, verb, schemas.get(route.path), &error)));
        (route.path.to_string(), Value::Object(operations.collect()))
    };
    Ok(Reply::json(&json!({
        "openapi": "3.1.0",
        "info": {"title": "stackrules", "version": env!("CARGO_PKG_VERSION"), "description": env!("CARGO_PKG_DESCRIPTION")},
        "tags": [{"name": "api"}, {"name": "page", "description": "These serve the web page, and may change with it."}],
        "paths": ROUTES.iter().map(path).collect::<Map<_, _>>(),
        "components": {"schemas": components},
    })))
}

fn record(properties: Map<String, Value>) -> Value {
    json!({"type": "object", "required": properties.keys().collect::<Vec<_>>(), "properties": properties})
}

fn versioned(properties: Value) -> Value {
    let properties = properties.as_object().into_iter().flatten().map(|(key, schema)| (key.clone(), schema.clone()));
    record([("format".to_string(), json!({"const": 1}))].into_iter().chain(properties).collect())
}

/// Of records that have at least these texts.
fn list_of(keys: &[&str]) -> Value {
    json!({"type": "array", "items": record(keys.iter().map(|key| (key.to_string(), json!({"type": "string"}))).collect())})
}

fn parameter(parameter: &Parameter) -> Value {
    let mut schema = json!({"type": "string"});
    if parameter.choices == FLAG {
        schema["type"] = json!("boolean");
    } else if !parameter.choices.is_empty() {
        schema["enum"] = json!(parameter.choices);
    }
    let Parameter { name, meaning, is_required, .. } = parameter;
    json!({"name": name, "in": "query", "description": meaning, "required": is_required, "schema": schema})
}

fn part(part: &Part) -> Value {
    let file = json!({"type": "string", "format": "binary", "description": part.meaning});
    if part.repeats { json!({"type": "array", "items": file}) } else { file }
}

fn operation(route: &Route, verb: &str, schema: Option<&Value>, error: &Value) -> Value {
    let mut parameters: Vec<Value> = route.parameters.iter().map(parameter).collect();
    if let Some((_, name)) = route.path.strip_suffix('}').and_then(|path| path.split_once('{')) {
        parameters.push(json!({"name": name, "in": "path", "required": true, "schema": {"type": "string"}}));
    }
    let content = |&media_type: &&str| {
        let schema = schema.filter(|_| media_type == JSON).map_or(json!({}), |schema| json!({"schema": schema}));
        (media_type.split(';').next().unwrap_or_default().to_string(), schema)
    };
    let refusal = |meaning: &str| json!({"description": meaning, "content": {JSON: {"schema": error}}});
    let words =
        route.path.split(|character: char| !character.is_alphanumeric()).filter(|word| !["", "v1"].contains(word));
    let mut operation = json!({
        "operationId": std::iter::once(verb).chain(words).collect::<Vec<_>>().join("_"),
        "summary": route.summary,
        "tags": [if route.is_promised() { "api" } else { "page" }],
        "parameters": parameters,
        "responses": {
            "200": {"description": "The answer", "content": route.gives.iter().map(content).collect::<Map<_, _>>()},
            "4XX": refusal("The request, or a file in it, cannot be used"),
            "5XX": refusal("The server is too busy, or failed"),
        },
    });
    if let Some(first) = route.parts.first().filter(|_| verb == "post") {
        let parts: Map<String, Value> = route.parts.iter().map(|one| (one.name.to_string(), part(one))).collect();
        operation["requestBody"] = json!({"content": {
            "application/octet-stream": {"schema": part(first)},
            "multipart/form-data": {"schema": {"type": "object", "properties": parts, "additionalProperties": false}},
        }});
    }
    operation
}
