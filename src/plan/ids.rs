//! What names a part of a plan, or an index of a place.

macro_rules! id {
    ($name:ident) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(u32);

        impl From<usize> for $name {
            #[inline]
            fn from(index: usize) -> $name {
                $name(index as u32)
            }
        }

        impl From<$name> for usize {
            #[inline]
            fn from(id: $name) -> usize {
                id.0 as usize
            }
        }
    };
}

id!(VariableId);
id!(TableId);

/// Something for each of a plan's variables.
pub type ByVariable<T> = typed_index_collections::TiVec<VariableId, T>;
/// Something for each of a plan's tables.
pub type ByTable<T> = typed_index_collections::TiVec<TableId, T>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Index {
    Sample,
    Fraction,
    Analyte,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CapPart {
    /// One fraction's blank.
    FractionBlank,
    Sample,
    Detected,
    Blank,
    Subtracted,
}

impl CapPart {
    pub const ALL: [CapPart; 5] = [Self::FractionBlank, Self::Sample, Self::Detected, Self::Blank, Self::Subtracted];

    pub fn name(self) -> &'static str {
        match self {
            Self::FractionBlank => "fraction_blank",
            Self::Sample => "sample",
            Self::Detected => "detected",
            Self::Blank => "blank",
            Self::Subtracted => "subtracted",
        }
    }
}
