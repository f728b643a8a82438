//! The stable codes of diagnostics. `docs/errors.md` describes each.

macro_rules! codes {
    ($($variant:ident = $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code { $($variant,)* }

        impl Code {
            pub fn name(self) -> &'static str {
                match self { $(Code::$variant => $name,)* }
            }
        }
    };
}

codes! {
    // Any file
    Usage = "usage",
    Unreadable = "unreadable",
    Unwritable = "unwritable",
    Syntax = "syntax",
    LimitExceeded = "limit-exceeded",
    UnsupportedFormat = "unsupported-format",
    UnknownKey = "unknown-key",
    RepeatedKey = "repeated-key",
    MissingKey = "missing-key",
    WrongShape = "wrong-shape",
    UnknownName = "unknown-name",
    RepeatedName = "repeated-name",
    // Values
    BadNumber = "bad-number",
    AmbiguousNumber = "ambiguous-number",
    BadDate = "bad-date",
    UnknownUnit = "unknown-unit",
    MissingUnit = "missing-unit",
    WrongDimension = "wrong-dimension",
    OutOfRange = "out-of-range",
    // Datasets
    UnknownMethod = "unknown-method",
    NoVersion = "no-version",
    WrongPlace = "wrong-place",
    Conflict = "conflict",
    Unclear = "unclear",
    // Specs
    FormulaSyntax = "formula-syntax",
    WrongType = "wrong-type",
    WrongIndex = "wrong-index",
    Cycle = "cycle",
    MissingCitation = "missing-citation",
    LikelySlip = "likely-slip",
    UnusedInput = "unused-input",
    OverlappingDates = "overlapping-dates",
}
