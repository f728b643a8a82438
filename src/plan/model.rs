//! The plan, and its rules other than variables.

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::{About, ByTable, ByVariable, CapPart, Scope, TableId, Term, UnitsOf, Variable, VariableId};
use crate::document::Word;
use crate::source::same_name;
use crate::spec::{Basis, LimitSpec, Severity, Spec};

/// The equation that the fractions' formulas make up.
pub const MASS: &str = "mass";
pub const AUDIT_TOLERANCE: &str = "audit_tolerance";

#[derive(Debug)]
pub struct Plan {
    pub spec: Spec,
    pub rules: Rulebook,
}

impl std::ops::Deref for Plan {
    type Target = Rulebook;
    fn deref(&self) -> &Rulebook {
        &self.rules
    }
}

impl Plan {
    /// `ID@VERSION`
    pub fn name(&self) -> String {
        self.spec.listing.name()
    }

    /// It is a regulation's category, of which there are several. Its default serves only the spec's examples.
    pub fn must_be_chosen(&self, option: &Variable) -> bool {
        self.spec.regulation.is_some() && option.about.rule == "options.category" && option.choices.len() > 1
    }
}

#[derive(Debug, Default)]
pub struct Rulebook {
    pub analytes: Vec<Analyte>,
    pub fractions: Vec<Fraction>,
    pub groups: Vec<Group>,
    pub tables: ByTable<Table>,
    pub variables: ByVariable<Variable>,
    pub caps: Vec<Cap>,
    /// The spec's criteria, then one check for each result that a dataset may give, then those of its units.
    pub checks: Vec<Check>,
    pub interpretations: Vec<Interpretation>,
    pub standards: Vec<Standard>,
    /// Every choice's label.
    pub labels: Vec<String>,
    /// The variables, each after those that it reads.
    pub order: Vec<VariableId>,
    /// Each fraction with each analyte that it holds.
    pub pairs: Vec<(usize, usize)>,
    pub(super) names: FxHashMap<CompactString, VariableId>,
}

#[derive(Debug)]
pub struct Analyte {
    pub id: String,
    pub name: String,
    pub aliases: Vec<String>,
    pub sum_of: Vec<usize>,
    /// Such analytes come last.
    pub incidental: bool,
}

#[derive(Debug)]
pub struct Fraction {
    pub about: About,
    pub aliases: Vec<String>,
    pub analytes: Vec<usize>,
    /// For each of the plan's analytes, its index in `pairs` if this fraction holds it.
    pub pairs: Vec<Option<usize>>,
    pub replaces: Vec<usize>,
    /// Where its mass reads no `measured` input of a fraction, the values that show that a sample has it.
    pub evidence: Vec<VariableId>,
    pub conditional: bool,
    pub in_runs: bool,
    pub in_blanks: bool,
}

#[derive(Debug)]
pub struct Group {
    pub id: String,
    pub title: String,
    pub members: Vec<Word>,
    /// Its analytes, if it is `required`.
    pub demanded: Vec<usize>,
}

#[derive(Debug)]
pub struct Table {
    pub about: About,
    pub per_run: bool,
    /// Its columns, then its equations.
    pub variables: Vec<VariableId>,
    pub for_the_record: bool,
    /// Some formula or check goes over it.
    pub is_read: bool,
}

/// `subtracted = min(blank, cap, detected)`, as variables with ordinary formulas.
#[derive(Debug)]
pub struct Cap {
    pub about: About,
    pub fractions: Vec<usize>,
    pub each_fraction: bool,
    /// The first of its five variables.
    pub(super) first: VariableId,
    /// The `cap` and `when` as written, which are also parts of the formula of `subtracted`.
    pub limit: Option<Term>,
    pub when: Option<Term>,
}

impl Cap {
    pub fn part(&self, part: CapPart) -> VariableId {
        VariableId::from(usize::from(self.first) + part as usize)
    }
}

#[derive(Debug)]
pub struct Check {
    pub about: About,
    pub scope: Scope,
    pub when: Option<Term>,
    pub require: Term,
    /// Yes, no, missing or an error; or not applicable, if the check is left out.
    pub definition: Term,
    pub source: CheckSource,
    pub basis: Basis,
    pub finding: Option<Finding>,
    pub severity: Severity,
    pub required: bool,
    pub action: Option<String>,
}

/// Where a check comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckSource {
    /// The spec's `qc`, or the `usual` or `steady` of a value.
    Written,
    /// A result that the dataset gives must agree with its own inputs.
    Given(VariableId),
    /// A unit must say of a value what the spec says.
    Units(UnitsOf),
}

/// What is wrong when a check fails.
#[derive(Debug)]
pub struct Finding {
    pub as_written: String,
    /// Each piece of text, and the formula whose value follows it.
    pub pieces: Vec<(String, Option<Term>)>,
}

impl Check {
    pub fn is_screen(&self) -> bool {
        self.basis == Basis::Screen
    }

    /// A given result never hides its own inputs from a criterion.
    pub fn is_judged_on_inputs(&self) -> bool {
        self.source == CheckSource::Written && !self.is_screen()
    }

    /// Its `when` and its `require`.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = &Term> {
        self.when.iter().chain([&self.require])
    }
}

/// An emission limit that the spec brings. Its names are looked up as those of a dataset's own limit are.
#[derive(Debug)]
pub struct Standard {
    pub about: About,
    pub body: LimitSpec,
}

#[derive(Debug)]
pub struct Interpretation {
    /// Its title is empty.
    pub about: About,
    /// As written: rules or sections.
    pub rules: Vec<String>,
    pub when: Option<Term>,
    pub text_says: String,
    pub taken_as: String,
    pub because: String,
    pub subjects: Vec<Subject>,
}

/// A rule that an interpretation bears on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Variable(VariableId),
    Check(usize),
    Fraction(usize),
    Analyte(usize),
    Table(TableId),
    /// It bears on every test.
    Method,
}

/// The exact spelling first, so that two names that differ only in case both work.
fn position<'a, T>(
    items: &'a [T],
    word: &str,
    id: impl Fn(&'a T) -> &'a str,
    also: impl Fn(&T) -> bool,
) -> Option<usize> {
    (items.iter().position(|item| id(item) == word))
        .or_else(|| items.iter().position(|item| same_name(id(item), word)))
        .or_else(|| items.iter().position(also))
}

impl Rulebook {
    /// An input, equation, constant or option that is not in a table, by its exact name.
    pub fn variable(&self, name: &str) -> Option<VariableId> {
        self.names.get(name).copied()
    }

    /// The same, in any letter case.
    pub fn find_variable(&self, name: &str) -> Option<VariableId> {
        self.variable(name).or_else(|| self.variable(&crate::source::fold(name)))
    }

    pub fn find_column(&self, table: TableId, name: &str) -> Option<VariableId> {
        let columns = &self.tables[table].variables;
        position(columns, name, |&column| self.variables[column].name(), |_| false).map(|index| columns[index])
    }

    /// By its exact name.
    pub fn table(&self, name: &str) -> Option<TableId> {
        self.tables.position(|table| table.about.id == name)
    }

    pub fn find_table(&self, name: &str) -> Option<TableId> {
        position(&self.tables.raw, name, |table| &table.about.id, |_| false).map(TableId::from)
    }

    /// By id, name or alias, in any letter case.
    pub fn find_analyte(&self, word: &str) -> Option<usize> {
        let also = |analyte: &Analyte| {
            std::iter::once(&analyte.name).chain(&analyte.aliases).any(|name| same_name(name, word))
        };
        position(&self.analytes, word, |analyte| &analyte.id, also)
    }

    /// The names in a list with commas, although a name may have commas of its own: `2,3,7,8-TCDD, OCDD`.
    pub fn analytes_named_in(&self, list: &str) -> Vec<String> {
        const MOST_COMMAS: usize = 12;
        let (mut rest, mut names) = (&list.split(',').collect::<Vec<_>>()[..], Vec::new());
        while !rest.is_empty() {
            let is_name = |&count: &usize| self.find_analyte(rest[..count].join(",").trim()).is_some();
            let (name, after) = rest.split_at((1..=rest.len().min(MOST_COMMAS)).rfind(is_name).unwrap_or(1));
            names.push(name.join(",").trim().to_string());
            rest = after;
        }
        names.retain(|name| !name.is_empty());
        names
    }

    /// By id or alias, in any letter case.
    pub fn find_fraction(&self, word: &str) -> Option<usize> {
        position(
            &self.fractions,
            word,
            |fraction| &fraction.about.id,
            |fraction| fraction.aliases.iter().any(|alias| same_name(alias, word)),
        )
    }

    pub fn find_check(&self, id: &str) -> Option<usize> {
        position(&self.checks, id, |check| &check.about.id, |_| false)
    }

    pub fn group(&self, id: &str) -> Option<&Group> {
        self.groups.iter().find(|group| group.id == id)
    }

    pub fn analyte_ids(&self) -> impl Iterator<Item = &str> {
        self.analytes.iter().map(|analyte| analyte.id.as_str())
    }

    pub fn fraction_ids(&self) -> impl Iterator<Item = &str> {
        self.fractions.iter().map(|fraction| fraction.about.id.as_str())
    }

    /// The checks that the spec wrote.
    pub fn criteria(&self) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(|check| check.source == CheckSource::Written)
    }

    /// Every formula that the spec wrote for a value or a check.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.variables.iter().flat_map(Variable::terms).chain(self.criteria().flat_map(Check::terms))
    }

    /// Whether the first analyte is the only one, apart from any that are incidental.
    pub fn has_one_analyte(&self) -> bool {
        match &self.analytes[..] {
            [] => false,
            [_] => true,
            [first, second, ..] => !first.incidental && second.incidental,
        }
    }

    /// The analyte that goes without saying: the fraction's only one, or the method's.
    pub fn implied_analyte(&self, fraction: Option<usize>) -> Option<usize> {
        match fraction.map(|fraction| &self.fractions[fraction].analytes[..]) {
            Some(&[only]) => Some(only),
            _ => self.has_one_analyte().then_some(0),
        }
    }

    /// The equation that is shown as the mean column of another.
    pub fn mean_of(&self, variable: VariableId) -> Option<VariableId> {
        let mean = self.variable(&format!("mean_{}", self.variables[variable].name()))?;
        let (of, mean_variable) = (&self.variables[variable], &self.variables[mean]);
        (mean_variable.kind == of.kind
            && mean_variable.scope == Scope { runs: false, blanks: false, ..of.scope.clone() })
        .then_some(mean)
    }

    /// A rule's indices in words: `run, fraction`.
    pub fn per(&self, scope: &Scope) -> String {
        if let Some(table) = scope.table {
            return format!("row of {}", self.tables[table].about.id);
        }
        let indices = [
            (scope.runs, "run"),
            (scope.blanks, "blank"),
            (scope.has_fraction(), "fraction"),
            (scope.analyte, "analyte"),
        ];
        let words: Vec<&str> = indices.into_iter().filter(|(has, _)| *has).map(|(_, word)| word).collect();
        if words.is_empty() { "test".to_string() } else { words.join(", ") }
    }
}
