//! What all commands share: the known specs, the way to print, and the options that name a test.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use anstream::{AutoStream, ColorChoice};
use clap::ValueEnum;
use serde::Serialize;

use crate::methods::Methods;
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
