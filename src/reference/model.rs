//! A resolved spec, with the keys that a spec has. The comments become the descriptions in its JSON Schema.

use schemars::JsonSchema;
use serde::Serialize;

use crate::spec::{Provenance, Severity};

/// One version of one method, with all its layers applied. Later releases may add fields.
#[derive(Serialize, JsonSchema)]
pub struct Reference {
    /// The version of this format: 1.
    pub format: u32,
    pub method: MethodHead,
    pub analytes: Vec<Analyte>,
    pub groups: Vec<Group>,
    pub fractions: Vec<Fraction>,
    pub options: Vec<Value>,
    pub constants: Vec<Constant>,
    pub inputs: Vec<Value>,
    pub tables: Vec<TableEntry>,
    pub equations: Vec<Value>,
    pub blank_caps: Vec<Cap>,
    pub qc: Vec<Check>,
    pub interpretations: Vec<Interpretation>,
    /// Of a regulation: the methods that it allows. It lists only its own rules.
    pub allowed_methods: Vec<String>,
    /// Of a regulation: the method whose rules it is shown to amend, as `ID@VERSION`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shown_on: Option<String>,
    /// Of a regulation: the rules that it takes away.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub remove: Vec<String>,
    pub limits: Vec<Limit>,
}

#[derive(Serialize, JsonSchema)]
pub struct Limit {
    #[serde(flatten)]
    pub heading: Heading,
    pub categories: Vec<String>,
    pub analytes: Vec<String>,
    pub result: String,
    pub max: String,
    pub significant_figures: Option<u32>,
    /// The `result` and `max` of a limit that may be met in its place.
    pub or: Option<[String; 2]>,
}

#[derive(Serialize, JsonSchema)]
pub struct MethodHead {
    pub id: String,
    pub version: String,
    /// Of the text of every file of the spec.
    pub sha256: String,
    #[serde(flatten)]
    pub standing: Provenance,
    pub title: String,
    /// The first day in force.
    pub effective: String,
    pub source: String,
    pub aliases: Vec<String>,
    pub extends: Option<String>,
    /// How well the source is known.
    pub provenance: Option<String>,
    pub not_covered: Vec<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Heading {
    pub id: String,
    pub title: String,
    pub cite: Option<String>,
    pub note: Option<String>,
    /// Why this edition's source does not bear the rule out.
    pub unconfirmed: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Analyte {
    pub id: String,
    pub name: String,
    pub aliases: Vec<String>,
    pub sum_of: Vec<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Group {
    pub id: String,
    pub title: String,
    pub members: Vec<String>,
    pub required: bool,
}

#[derive(Serialize, JsonSchema)]
pub struct Fraction {
    #[serde(flatten)]
    pub heading: Heading,
    pub aliases: Vec<String>,
    pub analytes: Vec<String>,
    pub mass: Option<String>,
    pub replaces: Vec<String>,
    pub conditional: bool,
    /// `runs` or `blanks`; null for both.
    pub only_in: Option<&'static str>,
}

#[derive(Serialize, JsonSchema)]
pub struct Constant {
    #[serde(flatten)]
    pub heading: Heading,
    pub symbol: Option<String>,
    /// Null if it is looked up.
    pub value: Option<String>,
    pub by: Vec<String>,
    pub values: Vec<ConstantEntry>,
}

#[derive(Serialize, JsonSchema)]
pub struct ConstantEntry {
    /// A label for each name of `by`.
    pub at: Vec<String>,
    pub value: String,
}

#[derive(Serialize, JsonSchema)]
pub struct Indices {
    /// `test`, a table's name, or any of `run`, `blank`, `fraction` and `analyte`.
    pub per: Vec<String>,
    /// Empty unless it is per fraction.
    pub fractions: Vec<String>,
}

/// An input, an option, an equation, or a column or equation of a table.
#[derive(Serialize, JsonSchema)]
pub struct Value {
    #[serde(flatten)]
    pub heading: Heading,
    pub symbol: Option<String>,
    #[serde(flatten)]
    pub indices: Indices,
    pub r#type: &'static str,
    /// `any` if each row chooses; null for a plain number, or what is no number.
    pub unit: Option<String>,
    pub english: Option<String>,
    pub metric: Option<String>,
    pub min: Option<String>,
    pub above: Option<String>,
    pub max: Option<String>,
    pub difference: bool,
    pub gas: Option<&'static str>,
    pub oxygen: Option<String>,
    pub measured: bool,
    /// Null too where a regulation fixes whatever default the test's method has.
    pub default: Option<String>,
    /// A regulation's category has no default.
    #[serde(skip)]
    pub must_be_chosen: bool,
    pub choices: Vec<Choice>,
    pub non_detects: Option<&'static str>,
    pub at_least: Option<usize>,
    pub for_the_record: bool,
    /// Null for `mass`, whose formulas are the fractions'.
    pub formula: Option<String>,
    pub when: Option<String>,
    pub entered: bool,
    pub required: bool,
    pub summary: bool,
    pub additive: bool,
    pub working: bool,
    pub fixed: bool,
}

#[derive(Serialize, JsonSchema)]
pub struct Choice {
    pub label: String,
    pub spellings: Vec<String>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Table")]
pub struct TableEntry {
    #[serde(flatten)]
    pub heading: Heading,
    /// `test` or `run`.
    pub per: &'static str,
    pub for_the_record: bool,
    pub columns: Vec<Value>,
    pub equations: Vec<Value>,
}

#[derive(Serialize, JsonSchema)]
pub struct Cap {
    #[serde(flatten)]
    pub heading: Heading,
    pub fractions: Vec<String>,
    /// Null if there is none.
    pub cap: Option<String>,
    pub blank: Option<String>,
    pub each_fraction: bool,
    pub when: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Check {
    #[serde(flatten)]
    pub heading: Heading,
    #[serde(flatten)]
    pub indices: Indices,
    pub when: Option<String>,
    pub require: String,
    pub finding: Option<String>,
    pub severity: Severity,
    pub basis: crate::spec::Basis,
    pub required: bool,
    pub action: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Interpretation {
    pub id: String,
    pub rules: Vec<String>,
    pub when: Option<String>,
    pub text_says: String,
    pub taken_as: String,
    pub because: String,
    pub cite: Option<String>,
}
