//! Findings and errors as a SARIF 2.1.0 log, which editors and code-review tools show at their places.

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::findings::Finding;
use super::summary::FIGURES;
use crate::outcome::{Outcome, SourceItem, Status, Verdict};
use crate::plan::VariableId;
use crate::source::Diagnostic;
use crate::wording::Style;

/// One result, and the rule that it is of.
pub struct Item {
    result: Value,
    rule: Value,
}

/// Written piece by piece, so that only its rules are held.
#[derive(Default)]
pub struct Log {
    rules: IndexMap<String, Value>,
}

impl Log {
    pub const START: &str = r#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":["#;

    pub fn add(&mut self, items: Vec<Item>) -> String {
        let mut text = String::new();
        for Item { result, rule } in items {
            text.extend([if self.rules.is_empty() { "\n" } else { ",\n" }, &result.to_string()]);
            self.rules.entry(rule["id"].to_string()).or_insert(rule);
        }
        text
    }

    pub fn end(self) -> String {
        let rules: Vec<Value> = self.rules.into_values().collect();
        let driver = json!({"name": "stackrules", "version": env!("CARGO_PKG_VERSION"), "rules": rules});
        format!("\n],\"tool\":{}}}]}}\n", json!({"driver": driver}))
    }
}

fn uri(file: &str) -> String {
    let path = file.replace('\\', "/");
    let has_drive = path.as_bytes().get(1..3) == Some(b":/");
    let escaped = path.bytes().enumerate().map(|(index, byte)| match byte {
        _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) || has_drive && index == 1 => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    });
    let scheme = if has_drive {
        "file:///"
    } else if path.starts_with('/') {
        "file://"
    } else {
        ""
    };
    format!("{scheme}{}", escaped.collect::<String>())
}

/// A cell has no line in its file, so it is a logical location.
fn location(file: &str, [sheet, cell]: [&Option<String>; 2], [line, column]: [Option<usize>; 2]) -> Value {
    // What is said of a whole line of a stream is said of `FILE:LINE`.
    let in_stream = file.rsplit_once(':').and_then(|(file, line)| Some((file, line.parse().ok()?)));
    let (file, line) = in_stream.filter(|_| line.is_none()).map_or((file, line), |(file, line)| (file, Some(line)));
    let mut location = json!({"physicalLocation": {"artifactLocation": {"uri": uri(file)}}});
    if let (Some(line), None) = (line, sheet) {
        location["physicalLocation"]["region"] = json!({"startLine": line});
        if let (Some(column), None) = (column, cell) {
            location["physicalLocation"]["region"]["startColumn"] = json!(column);
        }
    }
    if let Some(cell) = cell {
        let name = sheet.as_ref().map_or_else(|| cell.clone(), |sheet| format!("{sheet}!{cell}"));
        location["logicalLocations"] = json!([{"name": cell, "fullyQualifiedName": name}]);
    }
    location
}

fn item(id: &str, title: &str, level: &str, text: String, location: Option<Value>) -> Item {
    Item {
        result: json!({"ruleId": id, "level": level, "message": {"text": text}, "locations": Vec::from_iter(location)}),
        rule: json!({"id": id, "shortDescription": {"text": title}}),
    }
}

pub fn of_diagnostics(diagnostics: &[Diagnostic]) -> Vec<Item> {
    let of_one = |one: &Diagnostic| {
        let text = one.help.as_ref().map_or_else(|| one.message.clone(), |help| format!("{}; {help}", one.message));
        let place = one.file.as_ref().map(|file| location(file, [&one.sheet, &one.cell], [one.line, one.column]));
        item(one.code, &one.code.replace('-', " "), "error", text, place)
    };
    diagnostics.iter().map(of_one).collect()
}

/// The findings, what could still void the test, and the limits and results that are not in order.
pub fn of_outcome(outcome: &Outcome) -> Vec<Item> {
    let (test, style) = (&outcome.test, Style { titles: true, ..Style::default() });
    // One test of an export is named after its file and its location.
    let file = test.dataset.sources.get(0).map(|source| &source.name);
    let file = file.filter(|file| test.dataset.name.starts_with(&format!("{file} ("))).unwrap_or(&test.dataset.name);
    let whole_file = || Some(location(file, [&None, &None], [None, None]));
    let mut items = Vec::new();
    for finding in outcome.findings(|judged| outcome.needs_attention(judged) || outcome.could_void(judged)) {
        let (about, method) = (&finding.check.about, outcome.plan().name());
        let level = match finding.verdict {
            Verdict::Invalid | Verdict::Incomplete => "error",
            Verdict::Qualified => "warning",
            Verdict::Valid => "note",
        };
        for &judged in &finding.places {
            let listed = outcome.listed(judged);
            let sentences = outcome.sentences(&Finding { places: vec![judged], ..finding }, style);
            let mut text: String = sentences.into_iter().map(|sentence| sentence.text).collect();
            if judged.status == Status::Undetermined && !judged.erred {
                text.extend([". ", &listed.message]);
            }
            let located = |(index, one): (usize, &SourceItem)| {
                let mut place = location(&one.file, [&one.sheet, &one.cell], [one.line, one.column]);
                place["id"] = json!(index);
                place["message"] =
                    json!({"text": format!("{}{}", one.name, if one.missing { " is missing" } else { "" })});
                place
            };
            let mut places = listed.sources.iter().flatten().enumerate().map(located);
            let mut one =
                item(&format!("{method}/{}", about.id), &about.title, level, text, places.next().or_else(whole_file));
            one.rule["properties"] = json!({"cite": about.cite, "basis": listed.basis, "severity": listed.severity});
            one.result["relatedLocations"] = places.collect();
            one.result["properties"] = json!({"status": listed.status, "at": listed.at, "action": listed.action});
            items.push(one);
        }
    }
    for note in outcome.plan().spec.origin_sentences() {
        items.push(item("origin", "The rules are the bundled ones", "warning", note, whole_file()));
    }
    let mut add = |id, title, text| items.push(item(id, title, "error", text, whole_file()));
    for (limit, result) in test.limits.iter().zip(&outcome.limits).filter(|(_, result)| result.status != Status::Pass) {
        let (name, unit, max) = (&limit.name, limit.unit.text(), limit.max.show(4 * FIGURES));
        let text = match result.shown(limit, FIGURES).filter(|_| result.status == Status::Fail) {
            Some(mean) => format!("The limit {name} is exceeded: {mean} {unit}, above {max} {unit}"),
            None => format!(
                "Not known whether the limit {name} is met: {}",
                outcome.why_no_mean(limit, result, style).unwrap_or_default()
            ),
        };
        add("limit", "The mean is within its emission limit", text);
    }
    let wording = outcome.wording(style);
    let named = |id: VariableId, place| match wording.name_of_place(test.at(&outcome.plan().variables[id].scope, place))
    {
        at if at.is_empty() => wording.name_of(id).into_owned(),
        at => format!("{} ({at})", wording.name_of(id)),
    };
    for (reported, result) in test.reported.iter().zip(&outcome.reported).filter(|(_, one)| one.status != Status::Pass)
    {
        let (name, unit) = (named(reported.variable, reported.place), reported.unit.text());
        let computed = result
            .shown(reported, FIGURES + 1)
            .map_or("cannot be computed".to_string(), |value| format!("comes to {value} {unit}"));
        add(
            "reported",
            "A reported value is confirmed",
            format!("The {name} is reported as {} {unit}, but {computed}", reported.digits),
        );
    }
    let uncomputed = outcome.faults.iter().chain(&outcome.uncomputed).filter(|(_, place)| !test.is_excluded(*place));
    for &(id, place) in uncomputed.collect::<indexmap::IndexSet<_>>() {
        add(
            "result",
            "The results can be computed",
            format!("No {}: {}", named(id, place), wording.why_no_value(id, place)),
        );
    }
    if outcome.has_no_result() {
        add("result", "The results can be computed", "No run that counts holds a result".to_string());
    }
    items
}
