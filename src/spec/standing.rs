//! How a spec stands to those that come with the engine.

use schemars::JsonSchema;
use serde::Serialize;

/// How a spec stands to those that come with the engine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum SpecOrigin {
    /// The text of every file is the bundled one's.
    Bundled,
    /// It has the id and version of a bundled spec, but not the same text.
    Modified,
    /// No bundled spec has its id and version.
    #[default]
    Custom,
}

impl SpecOrigin {
    /// The word for it in results.
    pub fn name(self) -> &'static str {
        match self {
            SpecOrigin::Bundled => "bundled",
            SpecOrigin::Modified => "modified",
            SpecOrigin::Custom => "custom",
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Provenance {
    pub origin: SpecOrigin,
    /// The release of the rules that its text is, unedited.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub release: Option<u32>,
    /// For an edited spec.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub differs: Option<Edits>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Edits {
    /// The release that it is nearest to.
    pub from_release: u32,
    /// As `section.id`, the rules that were added, removed or changed in more than their wording.
    pub rules: Vec<String>,
}
