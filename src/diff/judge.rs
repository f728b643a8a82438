//! What one side of a comparison computes a dataset by.

use std::sync::Arc;

use crate::dataset::Dataset;
use crate::methods::{Method, Methods, Override};
use crate::source::Error;
use crate::spec::Listing;

#[derive(Clone, Debug)]
pub enum Judge {
    /// This method, whichever the dataset names.
    Method(Method),
    /// The dataset's own method under this regulation, whichever it names.
    Regulation(Arc<Methods>, Listing),
    /// Whatever the dataset names among these.
    Folder(Arc<Methods>),
}

impl Judge {
    pub fn of(method: &Method) -> Judge {
        match method.plan.spec.regulation.as_ref().filter(|regulation| regulation.stands_alone) {
            Some(regulation) => Judge::Regulation(Arc::new(method.neighbours()), regulation.listing.clone()),
            None => Judge::Method(method.clone()),
        }
    }

    /// The method under its regulation, and the dataset as that is to read it. `category` takes the place of the
    /// dataset's own.
    pub fn prepare(&self, dataset: &Dataset, category: Option<&str>) -> Result<(Method, Dataset), Error> {
        let mut dataset = dataset.clone();
        let regulation = if let Judge::Regulation(_, regulation) = self { Some(regulation.name()) } else { None };
        dataset.set_regulation(regulation.as_deref(), category);
        let method = match self {
            Judge::Method(method) => method.clone(),
            Judge::Regulation(methods, regulation) => methods.method_named_by(&dataset)?.under(regulation)?,
            Judge::Folder(methods) => return methods.prepare(&dataset, &Override::None, &[]),
        };
        Ok((method.under_regulation(&mut dataset)?, dataset))
    }
}
