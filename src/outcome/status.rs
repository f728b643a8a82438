//! What can come of a check and of a test.

macro_rules! words {
    ($(#[$about:meta])* pub enum $name:ident { $($(#[$variant_about:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, schemars::JsonSchema)]
        #[non_exhaustive]
        pub enum $name { $($(#[$variant_about])* #[serde(rename = $word)] $variant,)* }

        impl $name {
            /// The word for it in results.
            pub fn name(self) -> &'static str {
                match self { $($name::$variant => $word,)* }
            }
        }
    };
}

words! {
    /// What came of a check, a limit or a reported value.
    pub enum Status {
        /// It holds.
        Pass = "pass",
        /// It does not hold.
        Fail = "fail",
        /// Data is missing, or a formula erred.
        Undetermined = "undetermined",
        /// It does not hold, and the dataset waives that.
        Waived = "waived",
    }
}

words! {
    /// The judgement of the test. Whether the source meets its limits is another matter.
    pub enum Verdict {
        /// Nothing counts against it.
        Valid = "valid",
        /// Usable, but something was corrected, waived or is suspect.
        Qualified = "qualified",
        /// Something that the method demands is not on file, or a result cannot be computed.
        Incomplete = "incomplete",
        /// The method says to reject or repeat it.
        Invalid = "invalid",
    }
}

/// Checks by status, outside excluded runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, schemars::JsonSchema)]
#[non_exhaustive]
pub struct Tally {
    /// Those that hold.
    pub pass: usize,
    /// Those that do not.
    pub fail: usize,
    /// Those that lack data, or whose formulas erred.
    pub undetermined: usize,
    /// Those that do not hold, and that the dataset waives.
    pub waived: usize,
    /// Of those that fail, the screens.
    pub screens: usize,
    /// Of those that pass, those that rest on nothing but answers of yes or no.
    pub pass_on_answers: usize,
    /// The others that pass.
    pub pass_on_data: usize,
    /// Of those that are undetermined, those that would void the test if they failed.
    pub could_void: usize,
}
