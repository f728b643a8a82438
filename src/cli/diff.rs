//! `stackrules diff`

use std::path::PathBuf;

use clap::Args;

use super::context::{Context, Format};
use super::{batch, files, specs};
use crate::diff::Diff;
use crate::source::Error;

const EXAMPLES: &str = "Examples:
  stackrules diff M29@1996 M29@2023
  stackrules diff M29@1996 0060@1996 --on unit-2.yaml
  stackrules diff M29@2023 my-revision.yaml --on tests/ --format markdown

Exit codes: 0 no change of meaning, 1 changes, 2 could not run.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// ID[@VERSION], or a spec's file or folder
    old: String,
    /// The same, for the spec that it is compared with
    new: String,
    /// Datasets, or folders of them, to compute by both specs
    #[arg(long, value_name = "DATASET", num_args = 1..)]
    on: Vec<PathBuf>,
    /// A laboratory's table of results to merge in; may be given more than once
    #[arg(long, value_name = "FILE", requires = "on")]
    with: Vec<PathBuf>,
    /// The test to take from an export that has several locations
    #[arg(long, value_name = "NAME", requires = "on")]
    location: Option<String>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(Some(Format::Markdown))?;
    let (old, new) = (specs::method(&arguments.old, context)?, specs::method(&arguments.new, context)?);
    let tables = files::read_all(&arguments.with)?;
    let mut diff = Diff::between(&old, &new, &[])?;
    let mut done = Ok(());
    batch::jobs(batch::files_of(&arguments.on), false, &mut |job| {
        done = job.read(arguments.location.as_deref()).and_then(|datasets| {
            datasets.iter().try_for_each(|dataset| diff.add_with_tables(dataset, &tables, context.units))
        });
        done.is_ok().then_some(())
    });
    done?;
    match context.format {
        Format::Json => context.print_json(diff.file()),
        Format::Markdown => context.print(&diff.to_markdown()),
        _ => context.print(&diff.to_text(context.colour)),
    }?;
    Ok(u8::from(diff.has_changes()))
}
