//! `stackrules explain`

use std::path::PathBuf;

use clap::Args;

use super::context::{Context, Format};
use super::data::DataOptions;
use crate::explain::Query;
use crate::source::Error;

const EXAMPLES: &str = "Examples:
  stackrules explain unit-2.yaml concentration --run 1 --analyte Pb
  stackrules explain unit-2.yaml blank_subtracted --run 1 --analyte Hg --depth 2
  stackrules explain unit-2.yaml isokinetic --check --run 2";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    dataset: PathBuf,
    /// A value's name, a limit's, or with --check a check's id
    name: String,
    /// NAME is a check
    #[arg(long)]
    check: bool,
    /// Only in this run
    #[arg(long, value_name = "ID")]
    run: Option<String>,
    /// Only in this blank
    #[arg(long, value_name = "ID")]
    blank: Option<String>,
    /// Only in this fraction
    #[arg(long, value_name = "ID")]
    fraction: Option<String>,
    /// Only for this analyte
    #[arg(long, value_name = "ID")]
    analyte: Option<String>,
    /// Only in this table
    #[arg(long, value_name = "NAME")]
    table: Option<String>,
    /// Only in this row of a table, counted from 1
    #[arg(long, value_name = "N")]
    row: Option<String>,
    /// Print only this many levels below the value
    #[arg(long, value_name = "N")]
    depth: Option<usize>,
    /// Print every row and place, and where each rule stands in the spec
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    data: DataOptions,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(None)?;
    let Arguments { run, blank, fraction, analyte, table, row, .. } = arguments;
    let indices = [run, blank, fraction, analyte, table, row].map(Clone::clone);
    let query = Query { name: arguments.name.clone(), is_check: arguments.check, indices, depth: arguments.depth };
    let reader = arguments.data.reader(context)?;
    reader.remark_on_specs();
    let outcome = reader.check(&reader.dataset(&arguments.dataset)?)?;
    match context.format {
        Format::Json => context.print_json(&outcome.explain_in(&query, context.units)?)?,
        _ => context.print(&outcome.explain_as_entered(&query, context.units)?.text(context.colour, arguments.all))?,
    }
    Ok(0)
}
