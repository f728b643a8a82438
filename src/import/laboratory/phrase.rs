//! What a piece of text says of the results that it stands beside or above.

use compact_str::CompactString;
use smallvec::SmallVec;

use super::units::LabUnit;
use super::words::{Control, Role};
use crate::plan::{Plan, VariableId};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Sample {
    /// By its position in the dataset.
    Run(usize),
    Blank(usize),
    /// One that the field data does not list.
    NewBlank {
        id: String,
        is_field: bool,
    },
}

/// The fractions that one name may mean. The analyte tells which.
pub type Fractions = SmallVec<[usize; 2]>;

/// As much of a value's place as something names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Spot {
    pub sample: Option<Sample>,
    pub fractions: Option<Fractions>,
    pub analyte: Option<usize>,
    pub variable: Option<VariableId>,
    pub control: Option<Control>,
}

/// What both say, or `None` if they differ.
fn agreed<T: PartialEq + Clone>(one: &Option<T>, other: &Option<T>) -> Option<Option<T>> {
    (one.is_none() || other.is_none() || one == other).then(|| one.clone().or_else(|| other.clone()))
}

impl Spot {
    pub fn is_empty(&self) -> bool {
        *self == Spot::default()
    }

    /// It names a run, a blank, a fraction or an analyte.
    pub fn is_placed(&self) -> bool {
        self.sample.is_some() || self.fractions.is_some() || self.analyte.is_some()
    }

    /// What both name, unless they contradict each other.
    pub fn and(&self, other: &Spot) -> Option<Spot> {
        let fractions = match (&self.fractions, &other.fractions) {
            (Some(one), Some(other)) => {
                let both: Fractions = one.iter().copied().filter(|fraction| other.contains(fraction)).collect();
                Some(Some(both).filter(|both| !both.is_empty())?)
            }
            (one, other) => one.clone().or_else(|| other.clone()),
        };
        Some(Spot {
            sample: agreed(&self.sample, &other.sample)?,
            fractions,
            analyte: agreed(&self.analyte, &other.analyte)?,
            variable: agreed(&self.variable, &other.variable)?,
            control: self.or(other).control,
        })
    }

    pub fn or(&self, other: &Spot) -> Spot {
        Spot {
            sample: self.sample.clone().or_else(|| other.sample.clone()),
            fractions: self.fractions.clone().or_else(|| other.fractions.clone()),
            analyte: self.analyte.or(other.analyte),
            variable: self.variable.or(other.variable),
            control: self.control.into_iter().chain(other.control).reduce(Control::and),
        }
    }

    pub fn has(&self, role: Role) -> bool {
        match role {
            Role::Sample => self.sample.is_some(),
            Role::Fraction => self.fractions.is_some(),
            Role::Analyte | Role::Cas => self.analyte.is_some(),
            _ => false,
        }
    }

    /// The one of its fractions that holds its analyte.
    pub fn fraction(&self, plan: &Plan) -> Option<usize> {
        let named = self.fractions.as_ref()?;
        let holds = |fraction: &&usize| self.analyte.is_some_and(|one| plan.fractions[**fraction].pairs[one].is_some());
        named.iter().find(holds).or(named.first()).copied()
    }
}

/// Where a sample was taken, in each way that a table may say so.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Site {
    /// `inlet` or `outlet`.
    pub side: Option<CompactString>,
    /// `unit 2`.
    pub plant: Option<CompactString>,
    /// The words before the run in a sample's id. It is empty for a run's id that has none.
    pub prefix: Option<CompactString>,
    /// The other words of a column of locations.
    pub name: Option<CompactString>,
}

impl Site {
    pub fn ways(&self) -> [&Option<CompactString>; 4] {
        [&self.side, &self.plant, &self.prefix, &self.name]
    }

    pub fn or(&self, other: &Site) -> Site {
        let [side, plant, prefix, name] =
            std::array::from_fn(|way| self.ways()[way].clone().or_else(|| other.ways()[way].clone()));
        Site { side, plant, prefix, name }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Phrase {
    pub spot: Spot,
    pub site: Site,
    pub role: Option<Role>,
    pub unit: Option<LabUnit>,
    /// It speaks of a total or a mean.
    pub is_summary: bool,
    /// The map says to pass it over.
    pub is_skipped: bool,
    /// The row of the map that makes it one of several parts to be summed.
    pub part: Option<usize>,
    /// The words that are not understood.
    pub rest: Vec<String>,
    /// Some of those name a part of a sample.
    pub names_a_part: bool,
    /// Some of those come after its run or blank.
    pub has_suffix: bool,
    /// It names two runs, fractions, analytes or roles, of which it keeps neither.
    pub is_mixed: bool,
}

impl Phrase {
    pub fn of(spot: Spot) -> Phrase {
        Phrase { spot, ..Phrase::default() }
    }

    pub fn is_whole(&self) -> bool {
        self.rest.is_empty() && !self.is_mixed
    }

    /// What both say, unless they contradict each other.
    pub fn and(&self, other: &Phrase) -> Option<Phrase> {
        let role = match (self.role, other.role) {
            (Some(one), Some(other)) if one == other => Some(one),
            // `Results` above `MDL`, or `Sample` before `MDL`, is the second.
            (Some(Role::Result | Role::Sample), Some(other)) if !other.is_label() => Some(other),
            (Some(Role::Analyte), Some(Role::Result)) => Some(Role::Result),
            (Some(one), Some(Role::Result)) if one.is_amount() => Some(one),
            (one, other) => agreed(&one, &other)?,
        };
        let units_differ = self.unit.as_ref().zip(other.unit.as_ref()).is_some_and(|(one, other)| !one.is_same(other));
        agreed(&self.site.side, &other.site.side)
            .filter(|_| !units_differ || role != Some(Role::Result) && role.is_some())?;
        Some(Phrase { spot: self.spot.and(&other.spot)?, role, ..other.or(self) })
    }

    /// What it says, and what the other says of the rest.
    pub fn or(&self, other: &Phrase) -> Phrase {
        Phrase {
            spot: self.spot.or(&other.spot),
            site: self.site.or(&other.site),
            role: self.role.or(other.role),
            unit: self.unit.clone().or_else(|| other.unit.clone()),
            is_summary: self.is_summary || other.is_summary,
            is_skipped: self.is_skipped || other.is_skipped,
            part: self.part.or(other.part),
            ..Phrase::default()
        }
    }
}

/// Where a text stands, which decides what a word such as `1` or `sample` means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Setting {
    Header,
    /// A cell of the column of runs and blanks.
    Samples,
    Label,
    /// Among other words, where `As`, `MS` and `2A` are as likely to be something else.
    Prose,
}
