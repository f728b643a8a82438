//! `stackrules lint`

use clap::Args;
use serde_json::json;

use super::context::{Context, Format, diagnose};
use super::specs;
use crate::lint::{lint, overlapping_dates};
use crate::report::sarif::{Log, of_diagnostics};
use crate::source::{Error, ErrorKind, plural};
use crate::terminal::Tone;

#[derive(Args)]
#[command(after_help = "Examples:\n  stackrules lint\n  stackrules lint revision.yaml\n  stackrules lint my-methods")]
pub struct Arguments {
    /// ID[@VERSION], a file or a folder; by default every known spec
    #[arg(value_name = "SPEC")]
    specs: Vec<String>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format([Format::Sarif])?;
    // A head file too broken to be listed is a finding here, not a failure to run.
    let (specs, mut errors) = match specs::several(&arguments.specs, context) {
        Err(error) if error.kind() == ErrorKind::Spec => (Vec::new(), vec![error]),
        specs => (specs?, Vec::new()),
    };
    let mut checked = Vec::new();
    for (origin, catalog) in &specs {
        let result = lint(origin, catalog);
        checked.push((result.clone().unwrap_or_else(|_| origin.name()), result.is_ok()));
        errors.extend(result.err());
    }
    let named_alone = specs
        .iter()
        .filter(|(origin, catalog)| !catalog.listings.iter().any(|known| known.origin.name() == origin.name()));
    errors.extend(overlapping_dates(
        &named_alone.map(|(origin, _)| origin.clone()).collect::<Vec<_>>(),
        &context.methods.catalog,
    ));
    let error = errors.into_iter().reduce(Error::and);
    let problems = error.as_ref().map_or(&[][..], Error::diagnostics);
    if context.format == Format::Json {
        let specs: Vec<_> = checked
            .iter()
            .map(|(name, passed)| json!({"name": name, "status": if *passed { "pass" } else { "fail" }}))
            .collect();
        context.print_json(&json!({"format": 1, "specs": specs, "errors": problems}))?;
    } else if context.format == Format::Sarif {
        let mut log = Log::default();
        context.print(&[Log::START, &log.add(of_diagnostics(problems)), &log.end()].concat())?;
    } else {
        error.iter().for_each(diagnose);
        let mut screen = context.screen();
        let (tone, count) = if problems.is_empty() {
            (Tone::Good, "No problems".to_string())
        } else {
            (Tone::Bad, plural(problems.len(), "problem", "problems"))
        };
        screen.put(tone, &count).plain(&format!(" in {}.", plural(checked.len().max(1), "spec", "specs"))).end_line();
        context.print(&screen.finish())?;
    }
    Ok(u8::from(error.is_some()))
}
