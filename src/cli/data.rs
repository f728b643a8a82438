//! The options by which a command reads its datasets.

use super::context::{Context, remark};
use super::files;
use crate::dataset::Dataset;
use crate::methods::{Methods, Override};
use crate::outcome::Outcome;
use crate::source::Error;
use clap::Args;
use std::path::{Path, PathBuf};
use std::sync::Arc;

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
    /// Of the specs' files, for every result.
    notices: Vec<String>,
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
        let words = self.method.iter().chain(&self.regulation);
        Ok(DataReader {
            notices: words.filter_map(|word| super::specs::notice_of_neighbours(word, &context.methods)).collect(),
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
    /// For a command whose output has no room for notices.
    pub fn remark_on_specs(&self) {
        self.notices.iter().for_each(|notice| remark(notice));
    }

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

    /// With the regulation that the options name, and their notices.
    pub fn regulated(&self, dataset: &Dataset) -> Dataset {
        let mut dataset = dataset.clone();
        dataset.set_regulation(self.regulation.as_deref(), self.category.as_deref());
        dataset.notices.retain(|notice| !self.notices.contains(notice));
        dataset.notices.extend_from_slice(&self.notices);
        dataset
    }
}
