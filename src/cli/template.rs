//! `stackrules template`

use std::path::{Path, PathBuf};

use clap::Args;

use super::context::Context;
use super::{files, specs};
use crate::export::{self, FileKind, TemplateOptions};
use crate::source::Error;

const EXAMPLES: &str = "Examples:
  stackrules template M29@2023 -o unit-2.xlsx --analytes Cd,Pb,Hg --units english
  stackrules template M11 -o heater.yaml --runs 6";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// ID[@VERSION] or a spec's path. A regulation stands for the first method that it allows.
    method: String,
    /// A workbook (.xlsx), a table (.csv) or text (.yaml)
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// ID[@VERSION] of a regulation, whose inputs and categories it has room for too
    #[arg(long)]
    regulation: Option<String>,
    /// How many runs it has room for
    #[arg(long, value_name = "N", default_value_t = export::DEFAULT_RUNS)]
    runs: usize,
    /// The analytes that it has room for, with commas between them [default: all]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    analytes: Vec<String>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(None)?;
    let kind = FileKind::of(&files::extension(&arguments.output))?;
    let (methods, regulation) = specs::with_regulation(arguments.regulation.as_deref(), context)?;
    let mut method = specs::method(&arguments.method, &Context { methods, ..context.clone() })?;
    if let Some(name) = regulation {
        method = method.under_named(&name)?;
    }
    let options = TemplateOptions { runs: arguments.runs, analytes: arguments.analytes.clone(), units: context.units };
    let bytes = export::template(&method.plan, &options, kind)?;
    let spec_files = method.plan.spec.sources.iter().map(|source| Path::new(&source.name));
    files::write(&arguments.output, &bytes, spec_files.chain([Path::new(&arguments.method)]))?;
    super::convert::announce(&arguments.output, &[], context)
}
