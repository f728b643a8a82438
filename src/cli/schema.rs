//! `stackrules schema`

use clap::Args;

use super::context::Context;
use super::specs;
use crate::schema;
use crate::source::Error;

#[derive(Args)]
#[command(after_help = "Examples:\n  stackrules schema result\n  stackrules schema spec > spec.schema.json")]
pub struct Arguments {
    /// `spec`, `dataset`, `result`, `error`, or a method, for that method's datasets
    #[arg(value_name = "WHAT")]
    what: String,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(None)?;
    let schema = match schema::named(&arguments.what) {
        Some(schema) => schema,
        None => schema::of_method(&specs::method(&arguments.what, context)?),
    };
    context.print_json(&schema).map(|()| 0)
}
