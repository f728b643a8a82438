//! `stackrules report`

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::context::{Context, Format};
use super::data::DataOptions;
use super::files;
use crate::report::{ReportKind, verdict_lines};
use crate::source::Error;

const EXAMPLES: &str = "Examples:
  stackrules report unit-2.yaml -o unit-2.html --units english
  stackrules report field.xlsx --with laboratory.csv -o audit.xlsx";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    dataset: PathBuf,
    /// A page to file or print (.html), a workbook with live formulas (.xlsx) or a table of every value (.csv)
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    data: DataOptions,
    /// Exit 1 for a qualified test, and 3 for any undetermined check
    #[arg(long)]
    strict: bool,
}

/// It exits as `check` does, once the report is written.
pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(None)?;
    let kind = ReportKind::of(&files::extension(&arguments.output))?;
    let reader = arguments.data.reader(context)?;
    reader.remark_on_specs();
    let outcome = reader.check(&reader.dataset(&arguments.dataset)?)?;
    let inputs = std::iter::once(&arguments.dataset).chain(&arguments.data.with).map(PathBuf::as_path);
    files::write(&arguments.output, &kind.write(&outcome, context.units)?, inputs)?;
    let file = arguments.output.display().to_string();
    if context.format == Format::Json {
        let (verdict, origin) = (outcome.verdict(), outcome.plan().spec.provenance.origin);
        let mut answer =
            json!({"format": 1, "file": file, "verdict": verdict, "origin": origin, "counts": outcome.tally()});
        if let Some(regulation) = outcome.regulation_id() {
            answer["regulation_origin"] = json!(regulation.origin());
        }
        context.print_json(&answer)?;
    } else {
        let mut screen = context.screen();
        screen.plain(&format!("Wrote {file}")).end_line();
        verdict_lines(&mut screen, &outcome, context.units);
        context.print(&screen.finish())?;
    }
    Ok(outcome.exit_code(arguments.strict))
}
