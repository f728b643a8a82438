//! Opens a schema to the other spellings that the engine reads: any letter case and separator, and every scalar as text.
//!
//! An editor still offers the spec's own. What stands under a key in another spelling is not looked at.

use indexmap::IndexSet;
use serde_json::{Map, Value, json};

use crate::document::YES_OR_NO;
use crate::source::fold;

/// Beside `enum` or `properties`, further names that are read but not offered. It is not left in the schema.
pub const ALSO: &str = "also";
/// Text of nothing but spaces is no value.
const BLANK: &str = r"^\s*$";
const SEPARATOR: &str = "[\\s_\u{200b}\u{feff}-]";

pub fn yes_or_no() -> [&'static str; 6] {
    YES_OR_NO.map(|(word, _)| word)
}

pub fn admit_all(mut schema: Value) -> Value {
    let mut patterns = IndexSet::new();
    admit(&mut schema, &mut patterns);
    for (index, pattern) in patterns.into_iter().enumerate() {
        schema["$defs"][format!("Spellings{index}")] = json!({"type": "string", "pattern": pattern});
    }
    schema
}

/// Matches whatever `same_name` takes for one of the names.
fn pattern<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let letter = |letter: char| match letter.to_uppercase().collect::<Vec<_>>()[..] {
        _ if letter == '_' => format!("{SEPARATOR}+"),
        _ if r"\^$.|?*+()[]{}".contains(letter) => format!("\\{letter}"),
        [capital] if capital != letter => format!("[{letter}{capital}]"),
        _ => letter.to_string(),
    };
    let names: IndexSet<String> = names.into_iter().map(|name| fold(name).chars().map(letter).collect()).collect();
    format!("^{SEPARATOR}*({}){SEPARATOR}*$", Vec::from_iter(names).join("|"))
}

fn texts(list: Option<&Value>) -> impl Iterator<Item = &str> {
    list.and_then(Value::as_array).into_iter().flatten().filter_map(Value::as_str)
}

/// `patterns` are those of choices, which many values share.
fn admit(schema: &mut Value, patterns: &mut IndexSet<String>) {
    let Some(schema) = schema.as_object_mut() else { return };
    for (key, inner) in schema.iter_mut() {
        match (key.as_str(), inner) {
            ("properties" | "$defs", Value::Object(all)) => all.values_mut().for_each(|one| admit(one, patterns)),
            ("anyOf", Value::Array(all)) => all.iter_mut().for_each(|one| admit(one, patterns)),
            ("items" | "additionalProperties" | "propertyNames", one) => admit(one, patterns),
            _ => {}
        }
    }
    let also = schema.shift_remove(ALSO);
    if let Some(choices) = schema.shift_remove("enum") {
        let may_be_blank = choices.as_array().is_some_and(|all| all.contains(&Value::Null));
        let names = || texts(Some(&choices)).chain(texts(also.as_ref()));
        let (index, _) = patterns.insert_full(pattern(names().chain(may_be_blank.then_some(""))));
        let mut any = vec![json!({"enum": choices}), json!({"$ref": format!("#/$defs/Spellings{index}")})];
        // Without its quotes, a name such as `3` is a number to other readers.
        let bare: Vec<Value> = names().filter_map(|name| serde_json::from_str(name).ok()).collect();
        any.extend((!bare.is_empty()).then(|| json!({"enum": bare})));
        schema.insert("anyOf".into(), any.into());
    }
    admit_keys(schema, also.as_ref());
    admit_text(schema);
}

fn admit_keys(schema: &mut Map<String, Value>, also: Option<&Value>) {
    let Some(properties) = schema.get("properties").and_then(Value::as_object) else { return };
    let known = pattern(properties.keys().map(String::as_str).chain(texts(also)));
    schema.insert("patternProperties".into(), json!({known: true}));
    let has = |key: &str| json!({"anyOf": [{"required": [key]}, {"not": {"propertyNames": {"not": {"pattern": pattern([key])}}}}]});
    let required: Vec<Value> = texts(schema.shift_remove("required").as_ref()).map(has).collect();
    schema.extend((!required.is_empty()).then(|| ("allOf".into(), required.into())));
}

fn admit_text(schema: &mut Map<String, Value>) {
    let Some(kinds) = schema.get("type") else { return };
    let mut kinds: IndexSet<String> = texts(Some(kinds)).chain(kinds.as_str()).map(String::from).collect();
    let mut ways: Vec<String> = schema.get("pattern").and_then(Value::as_str).map(String::from).into_iter().collect();
    if kinds.contains("string") && ways.is_empty() {
        return;
    }
    ways.extend(kinds.contains("null").then(|| BLANK.to_string()));
    ways.extend(kinds.contains("boolean").then(|| pattern(yes_or_no())));
    ways.extend(kinds.contains("integer").then(|| r"^\s*\+?[0-9]+(\.0)?\s*$".to_string()));
    if !ways.is_empty() {
        kinds.insert("string".to_string());
        schema.insert("type".into(), Vec::from_iter(kinds).into());
        schema.insert("pattern".into(), ways.join("|").into());
    }
}
