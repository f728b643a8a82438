//! `stackrules diff`

use std::path::PathBuf;

use clap::Args;

use super::context::{Context, Format};
use super::{batch, files, specs};
use crate::diff::{Diff, Layout};
use crate::methods::Method;
use crate::source::Error;
use crate::spec::Catalog;

const EXAMPLES: &str = "Examples:
  stackrules diff M29@1996 M29@2023
  stackrules diff M29@1996 0060@1996 --on unit-2.yaml
  stackrules diff M29@2023 my-revision.yaml --on tests/ --format markdown
  stackrules diff old-methods/ new-methods/

Exit codes: 0 no change of meaning and no effect, 1 changes, 2 could not run.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// ID[@VERSION] of a method or a regulation, a spec's file or folder, or a folder of specs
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
    /// The sources' category under their regulation, in place of each dataset's own
    #[arg(long, value_name = "NAME", requires = "on")]
    category: Option<String>,
    /// Show each change of wording, however many there are
    #[arg(long)]
    wording: bool,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(Some(Format::Markdown))?;
    let mut diff = compare([&arguments.old, &arguments.new], context)?;
    diff.category.clone_from(&arguments.category);
    let tables = files::read_all(&arguments.with)?;
    let mut done = Ok(());
    batch::jobs(batch::files_of(&arguments.on), false, &mut |job| {
        done = job.read(arguments.location.as_deref()).and_then(|datasets| {
            datasets.iter().try_for_each(|dataset| diff.add_with_tables(dataset, &tables, context.units))
        });
        done.is_ok().then_some(())
    });
    done?;
    let page = |can_fold| diff.page_in(Layout { can_fold, all_wording: arguments.wording });
    match context.format {
        Format::Json => context.print_json(diff.file()),
        Format::Markdown => context.print(&page(true).to_markdown()),
        _ => context.print(&page(false).to_text(context.colour)),
    }?;
    Ok(u8::from(diff.has_changes()))
}

/// Beside one spec, a folder of specs stands for its version of that spec.
pub(super) fn compare([old, new]: [&str; 2], context: &Context) -> Result<Diff, Error> {
    let spec = |word| specs::method_in_own_folder(word, context);
    let namesake =
        |of: &Method, folder| context.methods.overridden_by(Catalog::of_folder(folder)?).get(&of.plan.name());
    match [old, new].map(|word| specs::as_folder_of_specs(word, &context.methods)) {
        [Some(old), Some(new)] => Diff::between_folders(&context.methods, old, new, &[]),
        [Some(old), None] => spec(new).and_then(|new| Diff::between(&namesake(&new, old)?, &new, &[])),
        [None, Some(new)] => spec(old).and_then(|old| Diff::between(&old, &namesake(&old, new)?, &[])),
        [None, None] => Diff::between(&spec(old)?, &spec(new)?, &[]),
    }
}
