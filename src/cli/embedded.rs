//! What the Python package takes from the command line, so that a word means the same in both. It is not promised.

use std::path::PathBuf;

use super::batch::{self, Job};
use super::context::{Context, Format};
use super::data::DataOptions;
use super::files;
pub use super::run as run_command;
use crate::dataset::Dataset;
use crate::diff::Diff;
use crate::outcome::Outcome;
use crate::source::Error;

/// A file, on disk or in hand.
pub enum Input {
    /// As on the command line.
    Path(PathBuf),
    /// With the name that it goes by.
    Bytes(String, Vec<u8>),
}

/// The options of the same names.
#[expect(missing_docs)]
pub struct Options {
    pub method: Option<String>,
    pub regulation: Option<String>,
    pub category: Option<String>,
    pub location: Option<String>,
}

/// The known specs.
pub struct Engine(Context);

impl Engine {
    /// The folders are those of `--methods`.
    pub fn new(folders: &[PathBuf]) -> Result<Engine, Error> {
        Context::new(Format::Json, None, folders).map(Engine)
    }

    /// Every version, as `ID@VERSION`.
    pub fn names(&self) -> Vec<String> {
        self.0.methods.names()
    }

    /// Unless it `takes_all`, the input must hold one test.
    pub fn check(
        &self,
        input: Input,
        tables: Vec<Input>,
        options: Options,
        takes_all: bool,
    ) -> Result<Vec<Outcome>, Error> {
        let Options { method, regulation, category, location } = options;
        let mut reader = DataOptions { method, regulation, category, location, with: Vec::new() }.reader(&self.0)?;
        reader.tables = read_tables(tables)?;
        let mut datasets = Vec::new();
        for_each_dataset(vec![input], reader.location.as_deref(), &mut |dataset| {
            datasets.push(dataset);
            Ok(())
        })?;
        if !takes_all {
            datasets = vec![crate::import::only(datasets)?];
        }
        datasets.iter().map(|dataset| reader.check(dataset)).collect()
    }

    /// Of the options, it takes the category and the location.
    pub fn diff(&self, specs: [&str; 2], on: Vec<Input>, tables: Vec<Input>, options: Options) -> Result<Diff, Error> {
        let (mut diff, tables) = (super::diff::compare(specs, &self.0)?, read_tables(tables)?);
        diff.category.clone_from(&options.category);
        for_each_dataset(on, options.location.as_deref(), &mut |dataset| {
            diff.add_with_tables(&dataset, &tables, None)
        })?;
        Ok(diff)
    }
}

fn read_tables(tables: Vec<Input>) -> Result<Vec<(String, Vec<u8>)>, Error> {
    let read = |table| match table {
        Input::Path(path) => files::read_all(&[path]),
        Input::Bytes(name, bytes) => Ok(vec![(name, bytes)]),
    };
    Ok(tables.into_iter().map(read).collect::<Result<Vec<_>, _>>()?.concat())
}

fn for_each_dataset(
    inputs: Vec<Input>,
    location: Option<&str>,
    take: &mut dyn FnMut(Dataset) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut done = Ok(());
    let mut work = |job: Job| {
        done = job.read(location).and_then(|datasets| datasets.into_iter().try_for_each(&mut *take));
        done.is_ok().then_some(())
    };
    inputs.into_iter().try_for_each(|input| match input {
        Input::Path(path) => batch::jobs(batch::files_of(&[path]), false, &mut work),
        Input::Bytes(name, bytes) => work(Job::Bytes(name, bytes)),
    });
    done
}
