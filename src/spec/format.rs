//! The keys of a spec's files. The comments become the descriptions in `schema/spec.schema.json`.

use super::field_sheet::SheetBlockSpec;
use crate::document::{Entry, FromNode, Named, Node, OneOrMany, Reader, Word, keywords, record};

record! {
    /// One file of a method's spec, or of a module that methods share.
    pub struct SpecFile {
        /// The version of this file format: 1.
        #[allow(dead_code, reason = "the catalog reads it from the tree")]
        format: Option<u32>,
        /// The release of the bundled rules that it was written against. Left out, it is 1.
        release: Option<Word>,
        /// The method's id, in the head file of a method.
        method: Option<Word>,
        /// The module's name, in the head file of a module.
        module: Option<Word>,
        /// The regulation's id, in the head file of a regulation or permit.
        regulation: Option<Word>,
        version: Option<Word>,
        #[allow(dead_code, reason = "the catalog reads it from the tree")]
        title: Option<Word>,
        /// The first day in force.
        effective: Option<Word>,
        /// The text that the spec follows.
        #[allow(dead_code, reason = "the catalog reads it from the tree")]
        source: Option<Word>,
        /// Other names for the method.
        aliases: Vec<Word>,
        /// How well the source is known.
        provenance: Option<Word>,
        /// What the spec leaves out.
        not_covered: Vec<Word>,
        /// The version that this one amends, as ID@VERSION.
        extends: Option<Word>,
        /// Of a regulation: the methods that it allows.
        methods: Option<MethodsSpec>,
        /// Of a regulation: the kinds of source, as a list, or as a map from each to its other spellings.
        categories: Option<Node>,
        /// Modules, in the order in which they apply.
        uses: Vec<Word>,
        /// Further files in the same folder.
        parts: Vec<Word>,
        /// Rules that this edition's source lacks.
        unconfirmed: Vec<UnconfirmedSpec>,
        /// Rules of earlier layers that no longer hold, as section.id.
        remove: Vec<Word>,
        /// New citations, by section and id.
        citations: Named<Named<Node>>,
        /// The blocks of the sheet that a template prints for each run.
        field_sheet: Named<SheetBlockSpec>,
        #[schemars(with = "Named<AnalyteSpec>")]
        analytes: Named<Node>,
        #[schemars(with = "Named<GroupSpec>")]
        groups: Named<Node>,
        #[schemars(with = "Named<FractionSpec>")]
        fractions: Named<Node>,
        #[schemars(with = "Named<ConstantSpec>")]
        constants: Named<Node>,
        #[schemars(with = "Named<ValueSpec>")]
        options: Named<Node>,
        #[schemars(with = "Named<ValueSpec>")]
        inputs: Named<Node>,
        #[schemars(with = "Named<TableSpec>")]
        tables: Named<Node>,
        #[schemars(with = "Named<ValueSpec>")]
        equations: Named<Node>,
        #[schemars(with = "Named<CapSpec>")]
        blank_caps: Named<Node>,
        #[schemars(with = "Named<CheckSpec>")]
        qc: Named<Node>,
        #[schemars(with = "Named<InterpretationSpec>")]
        interpretations: Named<Node>,
        #[schemars(with = "Named<LimitSpec>")]
        limits: Named<Node>,
    }
}

record! {
    pub struct MethodsSpec {
        allowed: OneOrMany,
        cite: Word,
    }
}

record! {
    /// An emission limit, held against the mean over the runs.
    pub struct LimitSpec {
        title: Word,
        /// Those that it is for; by default all.
        categories: Option<OneOrMany>,
        /// Those whose results are summed.
        analytes: Option<OneOrMany>,
        /// The name of a result of each run.
        result: Word,
        max: Word,
        /// The mean is first rounded to this many figures, ties to even.
        significant_figures: Option<u32>,
        /// Another limit on the same analytes, which may be met in its place.
        or: Option<AlternativeSpec>,
        cite: Option<Node>,
        note: Option<Word>,
        examples: Vec<Node>,
    }
}

record! {
    pub struct AlternativeSpec {
        title: Word,
        result: Word,
        max: Word,
    }
}

record! {
    pub struct UnconfirmedSpec {
        /// Rules, sections or modules.
        rules: OneOrMany,
        except: Option<OneOrMany>,
        because: Word,
    }
}

record! {
    pub struct AnalyteSpec {
        name: Word,
        aliases: Vec<Word>,
        /// The analytes that add up to this one.
        sum_of: Vec<Word>,
        /// The method may measure it beside its own analytes. It is never the one that goes without saying.
        incidental: Option<bool>,
    }
}

record! {
    pub struct GroupSpec {
        title: Word,
        /// Analytes, fractions or choices.
        members: Vec<Word>,
        /// Every test has each of these analytes, and one that it leaves out is missing.
        required: Option<bool>,
    }
}

keywords! {
    pub enum OnlyIn {
        Runs = "runs",
        Blanks = "blanks",
    }
}

record! {
    pub struct FractionSpec {
        title: Word,
        /// As laboratories name it.
        aliases: Vec<Word>,
        /// A group or a list.
        analytes: OneOrMany,
        /// The formula for the mass in this fraction, before any blank.
        mass: Word,
        /// Fractions that are not expected where a run has this one.
        replaces: Vec<Word>,
        /// A dataset may state that it is absent.
        conditional: Option<bool>,
        only_in: Option<OnlyIn>,
        cite: Option<Node>,
        note: Option<Word>,
        examples: Vec<Node>,
    }
}

record! {
    pub struct ConstantSpec {
        title: Word,
        symbol: Option<Word>,
        value: Option<Word>,
        /// The names by which `values` is looked up. For a number, the keys are ranges such as `1 m to below 2 m`.
        by: Option<OneOrMany>,
        values: Option<Node>,
        /// Results and reports state its `value`, as they do an option's.
        stated: Option<bool>,
        cite: Option<Node>,
        note: Option<Word>,
        examples: Vec<Node>,
    }
}

keywords! {
    pub enum ValueType {
        Number = "number",
        Count = "count",
        Date = "date",
        Time = "time",
        YesNo = "yes_no",
        List = "list",
        Choice = "choice",
        Text = "text",
        Analyte = "analyte",
        Fraction = "fraction",
        Run = "run",
    }
}

keywords! {
    pub enum GasState {
        Actual = "actual",
        Wet = "wet",
        Dry = "dry",
    }
}

keywords! {
    pub enum CountsAs {
        Limit = "limit",
        Zero = "zero",
    }
}

record! {
    /// An input, an equation, an option, or a column or equation of a table.
    pub struct ValueSpec {
        /// In the tester's words.
        title: Word,
        symbol: Option<Word>,
        /// `test`, or any of `run`, `blank`, `fraction` and `analyte`.
        per: Option<OneOrMany>,
        /// Narrows the rule to a list or group of fractions.
        fractions: Option<OneOrMany>,
        r#type: Option<ValueType>,
        /// The unit of results. In a table, `any` lets each row choose.
        unit: Option<Word>,
        english: Option<Word>,
        metric: Option<Word>,
        /// The gas that it is of, where its units do not say: actual, wet standard or dry standard.
        gas: Option<GasState>,
        /// The oxygen that it is corrected to, as a formula.
        oxygen: Option<Word>,
        /// The least value that is physically possible.
        min: Option<Word>,
        /// Only more than this is physically possible.
        above: Option<Word>,
        /// The greatest value that is physically possible.
        max: Option<Word>,
        /// A screen: the range that is seen in real tests, as `1 m to 5 m`, `from 1 m` or `up to 5 m`.
        usual: Option<ScreenSpec>,
        /// A screen: the factor by which a run may differ from the median of three or more.
        steady: Option<ScreenSpec>,
        /// A temperature difference, not a reading.
        difference: Option<bool>,
        /// An analyte's result, which takes `<` and carries a detection flag.
        measured: Option<bool>,
        default: Option<Word>,
        /// The default holds, whatever the dataset gives.
        fixed: Option<bool>,
        /// The analyte that a value is of, where the dataset names none.
        default_analyte: Option<Word>,
        /// A list of labels, or a map from each label to its other spellings.
        choices: Option<Node>,
        /// Lets an input that is not `measured` take `<`, and says how it counts.
        non_detects: Option<CountsAs>,
        /// A shorter list counts as missing.
        at_least: Option<u32>,
        /// Kept although no rule reads it.
        for_the_record: Option<bool>,
        formula: Option<Word>,
        /// Where this is false, the value does not apply.
        when: Option<Word>,
        /// Testers often give it directly.
        entered: Option<bool>,
        /// The test is incomplete unless it is computed for every run.
        required: Option<bool>,
        /// Shown in the tables of results.
        summary: Option<bool>,
        /// It only serves other rules: results leave it out, and a dataset cannot give it.
        working: Option<bool>,
        /// For an analyte with `sum_of`, it is the sum of the parts' values.
        additive: Option<bool>,
        cite: Option<Node>,
        note: Option<Word>,
        examples: Vec<Node>,
    }
}

keywords! {
    pub enum TablePer {
        Test = "test",
        Run = "run",
    }
}

record! {
    pub struct TableSpec {
        title: Word,
        per: TablePer,
        columns: Named<ValueSpec>,
        /// Equations of each row.
        equations: Named<ValueSpec>,
        /// Kept although no rule reads it.
        for_the_record: Option<bool>,
        cite: Option<Node>,
        note: Option<Word>,
    }
}

record! {
    pub struct CapSpec {
        title: Word,
        fractions: OneOrMany,
        /// The most that may be subtracted, or `none`.
        cap: Word,
        /// A fraction's blank, as a formula per run, fraction and analyte.
        blank: Option<Word>,
        /// Caps each fraction by itself.
        each_fraction: Option<bool>,
        /// Where this is false, nothing is subtracted.
        when: Option<Word>,
        cite: Option<Node>,
        note: Option<Word>,
        examples: Vec<Node>,
    }
}

keywords! {
    /// What a failed check means for the test.
    #[non_exhaustive]
    pub enum Severity {
        /// The method says to reject or repeat.
        Void = "void",
        /// Something demanded is not on file.
        Incomplete = "incomplete",
        /// Usable, but corrected or suspect.
        Flag = "flag",
        /// Advice.
        Note = "note",
    }
}

keywords! {
    /// Who asks for a check.
    #[non_exhaustive]
    pub enum Basis {
        /// The method's text.
        Method = "method",
        /// No text does, but any reviewer would ask it of the data.
        Screen = "screen",
        /// A regulation that uses the method.
        Regulation = "regulation",
    }
}

record! {
    pub struct ScreenKeys {
        /// The range or the factor.
        value: Word,
        when: Option<Word>,
        /// `note`, or `flag` if anything else is impossible.
        severity: Option<Severity>,
        because: Option<Word>,
    }
}

/// A range or a factor, by itself or with further keys.
#[derive(Clone, Debug, schemars::JsonSchema)]
#[schemars(extend("anyOf" = [{"type": ["string", "number"]}, {"type": "object"}]), with = "Node", inline)]
pub struct ScreenSpec(ScreenKeys);

impl std::ops::Deref for ScreenSpec {
    type Target = ScreenKeys;
    fn deref(&self) -> &ScreenKeys {
        &self.0
    }
}

impl FromNode for ScreenSpec {
    fn from_node(node: &Node, reader: &mut Reader) -> Option<ScreenSpec> {
        let alone = node.as_text().map(|_| Node::map(vec![Entry::new("value", node.clone())], node.span));
        ScreenKeys::from_node(alone.as_ref().unwrap_or(node), reader).map(ScreenSpec)
    }
}

record! {
    pub struct CheckSpec {
        /// What must hold, as a short statement.
        title: Word,
        /// What is wrong when it fails, in the tester's words. A formula in braces stands for its value.
        finding: Option<Word>,
        /// `test`, a table's name, or any of `run`, `blank`, `fraction` and `analyte`.
        per: OneOrMany,
        fractions: Option<OneOrMany>,
        when: Option<Word>,
        require: Word,
        severity: Severity,
        basis: Option<Basis>,
        /// A screen's reason, which stands in place of a citation.
        because: Option<Word>,
        /// If it is undetermined, the test is incomplete.
        required: Option<bool>,
        /// The text's remedy.
        action: Option<Word>,
        cite: Option<Node>,
        note: Option<Word>,
        examples: Vec<Node>,
    }
}

record! {
    pub struct InterpretationSpec {
        /// Rules or whole sections.
        rules: OneOrMany,
        /// Where this is false for a test, its result does not list the interpretation.
        when: Option<Word>,
        text_says: Word,
        taken_as: Word,
        because: Word,
        cite: Option<Node>,
    }
}
