//! Bounds on input, all well above real use. `docs/errors.md` lists them.

pub const FILE_BYTES: usize = 16 << 20;
pub const NESTING: usize = 32;
/// Folders inside one that is read.
pub const FOLDER_DEPTH: usize = 32;
/// Values in one document.
pub const NODES: usize = 1_000_000;
/// Values that YAML aliases may add to one document.
pub const ALIASED_NODES: usize = 100_000;
pub const FORMULA_CHARACTERS: usize = 4000;
pub const FORMULA_OPERATORS: usize = 200;
/// Of a thread that works on formulas: enough for the longest, in a build that is not optimised too.
pub const STACK_BYTES: usize = 16 << 20;
/// Runs and blanks in one test.
pub const SAMPLES: usize = 2000;
/// Limits, and likewise waivers, in one test.
pub const LIMITS_OR_WAIVERS: usize = 500;
/// Analytes, and likewise fractions, in one spec.
pub const INDEX_MEMBERS: usize = 500;
/// Places of all values and checks in one test.
pub const CELLS: usize = 12_000_000;
/// Steps of formulas evaluated for one test.
pub const STEPS: u64 = 50_000_000;
/// Further steps for each value of the test, so that size alone never exhausts them.
pub const STEPS_PER_VALUE: u64 = 40;
/// Steps in what one `explain` derives.
pub const DERIVATION_STEPS: usize = 200_000;
/// Problems reported for one file.
pub const PROBLEMS: usize = 200;
/// Places in one dataset at which one of two specs may meet what it does not know.
pub const SKIPPED: usize = 20_000;
