//! The names in a laboratory's table that only a map can explain, in a form that a program can offer choices from.

use schemars::JsonSchema;
use serde::Serialize;

use super::printable;

/// Names in a laboratory's table for which the dataset's `sample_map` needs a row, and what a row may choose from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Unmapped {
    /// Each once, in the order of the table.
    pub names: Vec<UnmappedName>,
    /// The choices for `run`.
    pub runs: Vec<String>,
    /// The choices for `blank`.
    pub blanks: Vec<String>,
    /// The choices for `fraction`.
    pub fractions: Vec<UnmappedFraction>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct UnmappedName {
    pub name: String,
    /// Where it first stands.
    pub sheet: Option<String>,
    pub cell: Option<String>,
    /// The run that the name itself states, if it does.
    pub run: Option<String>,
    /// Likewise the blank.
    pub blank: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct UnmappedFraction {
    pub id: String,
    pub title: String,
}

impl Unmapped {
    /// The map to fill in.
    pub(super) fn to_yaml(&self) -> String {
        let text = |text: &str| serde_json::Value::from(printable(text)).to_string();
        let row = |UnmappedName { name, run, blank, .. }: &UnmappedName| {
            let (key, id) = if blank.is_some() { ("blank", blank) } else { ("run", run) };
            format!("\n  - {{name: {}, {key}: {}, fraction: \"\"}}", text(name), text(id.as_deref().unwrap_or("")))
        };
        format!("sample_map:{}", self.names.iter().map(row).collect::<String>())
    }
}
