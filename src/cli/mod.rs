//! The command line: a thin door onto the library, with one file for each command.

mod batch;
mod check;
mod completions;
mod context;
mod convert;
mod data;
mod diff;
pub mod embedded;
mod explain;
mod files;
mod lint;
mod methods;
mod report;
mod schema;
#[cfg(feature = "server")]
mod serve;
mod show;
mod specs;
mod stream;
mod template;
mod test;
mod wildcards;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use self::context::{Context, Format, Units};
use crate::source::{Code, Error, Problem, Span};

const EXAMPLES: &str = "Examples:
  stackrules check unit-2.yaml
  stackrules check field.xlsx --with laboratory.csv
  stackrules explain unit-2.yaml concentration --run 1 --analyte Pb
  stackrules report unit-2.yaml -o unit-2.html

Exit codes: 0 passed, 1 findings, 2 could not run, 3 undetermined.";

/// Computes a stack-emission test, judges it by its method, and shows its work
#[derive(Parser)]
#[command(name = "stackrules", bin_name = "stackrules", version, after_help = EXAMPLES, arg_required_else_help = true)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// What to print
    #[arg(long, global = true, value_enum, default_value = "text", help_heading = "Shared options")]
    format: Format,
    /// A folder of specs that take precedence over the bundled ones
    #[arg(long, global = true, value_name = "DIR", help_heading = "Shared options")]
    methods: Vec<PathBuf>,
    /// The units that people read, by default those that the test was entered in; JSON keeps those of the spec
    #[arg(long, global = true, value_enum, help_heading = "Shared options")]
    units: Option<Units>,
}

#[derive(Subcommand)]
enum Command {
    /// Compute tests, validate them and give their verdicts
    Check(check::Arguments),
    /// Derive one value or check, down to the input cells
    Explain(explain::Arguments),
    /// Write a test's report as a page, a workbook or a table
    Report(report::Arguments),
    /// Compare two specs by meaning, and by their effect on tests
    Diff(diff::Arguments),
    /// List the methods and versions that are known
    Methods(methods::Arguments),
    /// Print one method as a readable reference
    Show(show::Arguments),
    /// Find what is wrong in specs
    Lint(lint::Arguments),
    /// Run the examples inside specs
    Test(test::Arguments),
    /// Write an empty dataset to fill in
    Template(template::Arguments),
    /// Write a dataset in another format
    Convert(convert::Arguments),
    /// Print a JSON Schema
    Schema(schema::Arguments),
    /// Serve the HTTP API and the web page
    #[cfg(feature = "server")]
    Serve(serve::Arguments),
    /// Print a script that completes commands in a shell
    Completions(completions::Arguments),
}

impl Command {
    fn run(self, context: &Context) -> Result<u8, Error> {
        match self {
            Command::Check(arguments) => check::run(arguments, context),
            Command::Explain(arguments) => explain::run(&arguments, context),
            Command::Report(arguments) => report::run(&arguments, context),
            Command::Diff(arguments) => diff::run(&arguments, context),
            Command::Show(arguments) => show::run(&arguments, context),
            Command::Template(arguments) => template::run(&arguments, context),
            Command::Convert(arguments) => convert::run(&arguments, context),
            #[cfg(feature = "server")]
            Command::Serve(arguments) => serve::run(&arguments, context),
            Command::Methods(arguments) => methods::run(&arguments, context),
            Command::Lint(arguments) => lint::run(&arguments, context),
            Command::Test(arguments) => test::run(&arguments, context),
            Command::Schema(arguments) => schema::run(&arguments, context),
            Command::Completions(arguments) => completions::run(&arguments, context),
        }
    }
}

/// The entry of the binary. It is no part of the library's promised interface.
pub fn main() -> ExitCode {
    ExitCode::from(run(&std::env::args_os().collect::<Vec<_>>()))
}

/// Runs a command line, from the program's name on, and gives its exit code.
pub fn run(words: &[OsString]) -> u8 {
    crate::source::with_deep_stack(|| run_here(words))
}

fn run_here(words: &[OsString]) -> u8 {
    let arguments = match Arguments::try_parse_from(words) {
        Ok(arguments) => arguments,
        Err(refusal) if refusal.use_stderr() && asks_for_json(words) => {
            return context::fail(&usage_error(&refusal), Format::Json);
        }
        Err(refusal) => refusal.exit(),
    };
    let context = Context::new(arguments.format, arguments.units, &arguments.methods);
    context
        // Freeing the compiled specs would be a twentieth of a cold check.
        .and_then(|context| arguments.command.run(&std::mem::ManuallyDrop::new(context)))
        .unwrap_or_else(|error| context::fail(&error, arguments.format))
}

fn asks_for_json(words: &[OsString]) -> bool {
    let joined = words.windows(2).map(|pair| format!("{}={}", pair[0].to_string_lossy(), pair[1].to_string_lossy()));
    joined
        .chain(words.iter().map(|word| word.to_string_lossy().into_owned()))
        .any(|word| word == "--format=json" || word == "--format=jsonl")
}

fn usage_error(refusal: &clap::Error) -> Error {
    let text = refusal.render().to_string();
    let cause = text
        .trim_start_matches("error: ")
        .split("\n\n")
        .next()
        .unwrap_or_default()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    Error::request(
        Problem::new(Code::Usage, cause, Span::NOWHERE)
            .help("`stackrules --help` lists the commands and their options"),
    )
}
