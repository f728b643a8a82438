//! Which rules and which data a result is of. The comments become descriptions in `schema/result.schema.json`.

use schemars::JsonSchema;
use serde::Serialize;

use super::Outcome;
use crate::spec::{Provenance, SpecOrigin};

/// The program that computed the result.
#[derive(Serialize, JsonSchema)]
pub(super) struct EngineId {
    name: &'static str,
    version: &'static str,
}

pub(super) const ENGINE: EngineId = EngineId { name: env!("CARGO_PKG_NAME"), version: env!("CARGO_PKG_VERSION") };

/// The method that a test was judged by.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct MethodId<'a> {
    /// Its id, without the version.
    pub id: &'a str,
    /// Such as `1996`.
    pub version: &'a str,
    /// Of the text of every file of the spec.
    pub sha256: &'a str,
    #[serde(flatten)]
    provenance: &'a Provenance,
}

/// A regulation whose limits and test conditions apply too.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct RegulationId<'a> {
    /// Its id, without the version.
    pub id: &'a str,
    /// Such as `2023`.
    pub version: &'a str,
    /// Of the text of every file of its spec.
    pub sha256: &'a str,
    #[serde(flatten)]
    provenance: &'a Provenance,
    /// The source's category under it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub category: Option<&'a str>,
}

/// The data that were judged.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct DatasetId<'a> {
    /// The file, as it was named.
    pub name: &'a str,
    /// Of the bytes of the dataset, and of any laboratory tables merged into it.
    pub sha256: &'a str,
}

impl MethodId<'_> {
    /// Whether it is the bundled spec, an edited one under the same name, or another.
    pub fn origin(&self) -> SpecOrigin {
        self.provenance.origin
    }
}

impl RegulationId<'_> {
    /// Whether it is the bundled spec, an edited one under the same name, or another.
    pub fn origin(&self) -> SpecOrigin {
        self.provenance.origin
    }
}

impl Outcome {
    /// The method that it was judged by.
    pub fn method_id(&self) -> MethodId<'_> {
        let spec = &self.plan().spec;
        MethodId {
            id: &spec.listing.id,
            version: &spec.listing.version,
            sha256: &spec.sha256,
            provenance: &spec.provenance,
        }
    }

    /// The regulation that it was held to, if any.
    pub fn regulation_id(&self) -> Option<RegulationId<'_>> {
        self.plan().spec.regulation.as_ref().map(|regulation| RegulationId {
            id: &regulation.listing.id,
            version: &regulation.listing.version,
            sha256: &regulation.sha256,
            provenance: &regulation.origin,
            category: self.test.category(),
        })
    }

    /// The data that were judged.
    pub fn dataset_id(&self) -> DatasetId<'_> {
        DatasetId { name: &self.test.dataset.name, sha256: &self.test.dataset.sha256 }
    }
}
