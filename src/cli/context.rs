//! What all commands share: the known specs, the way to print, and the options that name a test.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anstream::{AutoStream, ColorChoice};
use clap::{Args, ValueEnum};
use serde::Serialize;

use super::files;
use crate::dataset::Dataset;
use crate::methods::{Methods, Override};
use crate::outcome::Outcome;
use crate::quantity::UnitSystem;
use crate::source::{Code, Error, Problem, Span, listed, pretty_json, printable};
use crate::terminal::Screen;

pub const COULD_NOT_RUN: u8 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    /// For `check`: one result a line
    Jsonl,
    /// For `diff` and `show`
    Markdown,
    /// For `check`: one row a test
    Csv,
    /// For `check` and `lint`: the findings with their places
    Sarif,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Units {
    English,
    Metric,
}

#[derive(Clone)]
pub struct Context {
    pub methods: Arc<Methods>,
    pub format: Format,
    pub units: Option<UnitSystem>,
    /// Standard output is a terminal that takes colour.
    pub colour: bool,
}

pub fn usage(message: impl Into<String>) -> Problem {
    Problem::new(Code::Usage, message, Span::NOWHERE)
}

impl Context {
    pub fn new(format: Format, units: Option<Units>, folders: &[PathBuf]) -> Result<Context, Error> {
        let methods = folders.iter().try_fold(Methods::bundled()?, Methods::with_folder)?;
        let units = units.map(|units| match units {
            Units::English => UnitSystem::English,
            Units::Metric => UnitSystem::Metric,
        });
        columns().into_iter().for_each(crate::terminal::set_columns);
        Ok(Context {
            methods: Arc::new(methods),
            format,
            units,
            colour: AutoStream::choice(&std::io::stdout()) != ColorChoice::Never,
        })
    }

    /// Refuses a format other than text, JSON and `also`.
    pub fn require_format(&self, also: impl IntoIterator<Item = Format>) -> Result<(), Error> {
        let allowed: Vec<Format> = [Format::Text, Format::Json].into_iter().chain(also).collect();
        let names = allowed.iter().filter_map(|format| Some(format.to_possible_value()?.get_name().to_string()));
        match allowed.contains(&self.format) {
            true => Ok(()),
            false => Err(Error::request(usage(format!("this command's `--format` is {}", listed(names, "or"))))),
        }
    }

    pub fn screen(&self) -> Screen {
        Screen::new(self.colour)
    }

    /// A closed pipe is no error: the reader has what it wanted.
    pub fn print(&self, text: &str) -> Result<(), Error> {
        self.try_print(text.as_bytes()).or_else(unless_closed)
    }

    pub fn try_print(&self, bytes: &[u8]) -> std::io::Result<()> {
        let out = std::io::stdout().lock();
        let write = |out: &mut dyn Write| out.write_all(bytes).and_then(|()| out.flush());
        // Only colour needs translating for a Windows console.
        if self.colour { write(&mut AutoStream::always(out)) } else { write(&mut { out }) }
    }

    pub fn print_json(&self, value: &impl Serialize) -> Result<(), Error> {
        self.print(&(pretty_json(value) + "\n"))
    }
}

/// `COLUMNS`, or else the width of the terminal that standard output goes to.
fn columns() -> Option<usize> {
    let stated = std::env::var("COLUMNS").ok().and_then(|columns| columns.trim().parse().ok());
    let measured = || console::Term::stdout().size_checked().map(|(_, columns)| usize::from(columns));
    stated.filter(|columns| *columns > 0).or_else(measured)
}

pub fn unless_closed(cause: std::io::Error) -> Result<(), Error> {
    match cause.kind() {
        std::io::ErrorKind::BrokenPipe => Ok(()),
        _ => Err(Error::in_file(Code::Unwritable, "standard output", format!("the output cannot be written: {cause}"))),
    }
}

/// A line on standard error.
pub fn remark(text: &str) {
    let _ = writeln!(std::io::stderr(), "{}", printable(text));
}

/// Diagnostics on standard error.
pub fn diagnose(error: &Error) {
    let _ = writeln!(anstream::stderr(), "{}\n", error.render(true));
}

pub fn fail(error: &Error, format: Format) -> u8 {
    match format {
        Format::Json | Format::Jsonl => drop(writeln!(std::io::stdout(), "{}", error.to_json())),
        Format::Text | Format::Markdown | Format::Csv | Format::Sarif => diagnose(error),
    }
    COULD_NOT_RUN
}

/// The options that say how a dataset is to be read.
#[derive(Args, Clone, Debug, Default)]
pub struct DataOptions {
    /// ID[@VERSION] or a spec's path, in place of the dataset's own method
    #[arg(long)]
    pub method: Option<String>,
    /// ID[@VERSION] or a file, whose limits and test conditions apply too, in place of the dataset's own regulation
    #[arg(long)]
    pub regulation: Option<String>,
    /// The source's category under that regulation
    #[arg(long, value_name = "NAME")]
    pub category: Option<String>,
    /// A laboratory's table of results to merge in; may be given more than once
    #[arg(long, value_name = "FILE")]
    pub with: Vec<PathBuf>,
    /// The test to take from an export that has several locations
    #[arg(long, value_name = "NAME")]
    pub location: Option<String>,
}

/// Those options with their files read.
pub struct DataReader {
    pub methods: Arc<Methods>,
    pub method: Override,
    regulation: Option<String>,
    category: Option<String>,
    pub tables: Vec<(String, Vec<u8>)>,
    pub location: Option<String>,
}

impl DataOptions {
    pub fn reader(&self, context: &Context) -> Result<DataReader, Error> {
        let (methods, regulation) = super::specs::with_regulation(self.regulation.as_deref(), context)?;
        let method = match &self.method {
            None => Override::None,
            Some(name) => match super::specs::as_path(name, &context.methods) {
                Some(path) => Override::Spec(methods.compile(&super::specs::head_of(path))?),
                None => Override::Name(name.clone()),
            },
        };
        let tables = files::read_all(&self.with)?;
        Ok(DataReader {
            methods,
            method,
            regulation,
            category: self.category.clone(),
            tables,
            location: self.location.clone(),
        })
    }
}

impl DataReader {
    /// The datasets in a file, or on standard input for `-`.
    pub fn datasets(&self, path: &Path) -> Result<Vec<Dataset>, Error> {
        let (name, bytes) = files::read(&super::wildcards::expand_to_one(path)?)?;
        crate::import::read(&name, &bytes, self.location.as_deref())
    }

    /// For a command that takes one test.
    pub fn dataset(&self, path: &Path) -> Result<Dataset, Error> {
        crate::import::only(self.datasets(path)?).map(|dataset| self.regulated(&dataset))
    }

    pub fn check(&self, dataset: &Dataset) -> Result<Outcome, Error> {
        self.methods.check_with(&self.regulated(dataset), &self.method, &self.tables)
    }

    /// With the regulation that the options name.
    pub fn regulated(&self, dataset: &Dataset) -> Dataset {
        let mut dataset = dataset.clone();
        dataset.set_regulation(self.regulation.as_deref(), self.category.as_deref());
        dataset
    }
}
