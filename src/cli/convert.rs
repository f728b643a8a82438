//! `stackrules convert`

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use super::context::{Context, Format, remark};
use super::data::DataOptions;
use super::files;
use crate::export::{self, FileKind};
use crate::source::{Error, printable};

const EXAMPLES: &str = "Examples:
  stackrules convert unit-2.yaml -o unit-2.xlsx
  stackrules convert field.xlsx --with laboratory.csv -o unit-2.yaml";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    dataset: PathBuf,
    /// A file that ends in .yaml, .json, .csv or .xlsx
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    data: DataOptions,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(None)?;
    let kind = FileKind::of(&files::extension(&arguments.output))?;
    let reader = arguments.data.reader(context)?;
    let dataset = reader.dataset(&arguments.dataset)?;
    let converted = export::convert(&reader.methods, &dataset, &reader.method, &reader.tables, kind)?;
    let inputs = std::iter::once(&arguments.dataset).chain(&arguments.data.with).map(PathBuf::as_path);
    files::write(&arguments.output, &converted.bytes, inputs.chain(arguments.data.method.as_deref().map(Path::new)))?;
    announce(&arguments.output, &converted.notices, context)
}

/// Says that a dataset was written.
pub fn announce(file: &Path, notices: &[String], context: &Context) -> Result<u8, Error> {
    let file = file.display().to_string();
    if context.format == Format::Json {
        context.print_json(&json!({"format": 1, "file": file, "notices": notices}))?;
    } else {
        notices.iter().for_each(|notice| remark(notice));
        context.print(&format!("Wrote {}\n", printable(&file)))?;
    }
    Ok(0)
}
