//! Declaring analytes, groups and fractions, and reading the indices of a rule.

use super::builder::{Builder, Heading};
use super::*;
use crate::document::{OneOrMany, Word};
use crate::source::{Code, Problem, fold, limits, quoted};
use crate::spec::OnlyIn;

const INDICES: [&str; 5] = ["test", "run", "blank", "fraction", "analyte"];

fn texts(words: &[Word]) -> Vec<String> {
    words.iter().map(|word| word.to_string()).collect()
}

impl Builder<'_> {
    /// `None` if there are too many to go on.
    pub fn declare_indices(&mut self) -> Option<()> {
        let spec = self.spec;
        let too_many = [
            spec.analytes.get(limits::INDEX_MEMBERS).map(|rule| &rule.id),
            spec.fractions.get(limits::INDEX_MEMBERS).map(|rule| &rule.id),
        ];
        if let Some(id) = too_many.into_iter().flatten().next() {
            let message = format!("the spec has more than {} analytes or fractions", limits::INDEX_MEMBERS);
            return self.fail(Problem::new(Code::LimitExceeded, message, id.span));
        }
        for rule in &spec.groups {
            self.require_free_name(&rule.id);
            self.book.groups.push(Group {
                id: rule.id.to_string(),
                title: rule.body.title.to_string(),
                members: rule.body.members.clone(),
                demanded: Vec::new(),
            });
        }
        self.declare_analytes();
        for (index, rule) in spec.groups.iter().enumerate().filter(|(_, rule)| rule.body.required == Some(true)) {
            self.book.groups[index].demanded = self.members(&rule.body.members, LabelKind::Analyte);
        }
        self.declare_fractions();
        self.require_distinct(
            spec.analytes
                .iter()
                .map(|rule| [&rule.id, &rule.body.name].into_iter().chain(&rule.body.aliases).collect()),
        );
        self.require_distinct(
            spec.fractions.iter().map(|rule| std::iter::once(&rule.id).chain(&rule.body.aliases).collect()),
        );
        Some(())
    }

    /// Datasets may spell a name in any case, so no two things may share one even then.
    fn require_distinct<'w>(&mut self, spellings: impl Iterator<Item = Vec<&'w Word>>) {
        let mut owners = rustc_hash::FxHashMap::default();
        for (index, words) in spellings.enumerate() {
            for word in words {
                if *owners.entry(fold(word)).or_insert(index) != index {
                    self.problems.add(Problem::new(
                        Code::RepeatedName,
                        format!("{} already names another", quoted(word)),
                        word.span,
                    ));
                }
            }
        }
    }

    fn declare_analytes(&mut self) {
        let rules = &self.spec.analytes;
        for rule in rules {
            let (id, name, aliases) = (rule.id.to_string(), rule.body.name.to_string(), texts(&rule.body.aliases));
            let incidental = rule.body.incidental == Some(true);
            self.book.analytes.push(Analyte { id, name, aliases, sum_of: Vec::new(), incidental });
        }
        for (index, rule) in rules.iter().enumerate() {
            let parts = self.members(&rule.body.sum_of, LabelKind::Analyte);
            if parts.iter().any(|&part| !rules[part].body.sum_of.is_empty()) {
                let message = format!("{} is a sum of analytes that are sums themselves", quoted(&rule.id));
                self.problems.add(Problem::new(Code::Cycle, message, rule.id.span).help("list the parts themselves"));
            }
            self.book.analytes[index].sum_of = parts;
        }
    }

    fn declare_fractions(&mut self) {
        let rules = &self.spec.fractions;
        for (index, rule) in rules.iter().enumerate() {
            let body = &rule.body;
            let analytes = self.members(&body.analytes.words, LabelKind::Analyte);
            let mut pairs = vec![None; self.book.analytes.len()];
            for &analyte in &analytes {
                pairs[analyte] = Some(self.book.pairs.len());
                self.book.pairs.push((index, analyte));
                if !self.book.analytes[analyte].sum_of.is_empty() {
                    let message = format!(
                        "`{}` is a sum of other analytes, so no fraction can hold it",
                        self.book.analytes[analyte].id
                    );
                    self.problems.add(Problem::new(Code::WrongIndex, message, body.analytes.span));
                }
            }
            let heading = Heading::cited(&body.title, &body.cite, &body.note, &body.examples);
            let fraction = Fraction {
                about: self.about(rule, heading),
                aliases: texts(&body.aliases),
                analytes,
                pairs,
                replaces: Vec::new(),
                evidence: Vec::new(),
                conditional: body.conditional == Some(true),
                in_runs: body.only_in != Some(OnlyIn::Blanks),
                in_blanks: body.only_in != Some(OnlyIn::Runs),
            };
            self.book.fractions.push(fraction);
        }
        for (index, rule) in rules.iter().enumerate() {
            self.book.fractions[index].replaces = self.members(&rule.body.replaces, LabelKind::Fraction);
        }
    }

    /// The label of that kind which a spec spells so.
    pub fn label(&self, text: &str, kind: LabelKind) -> Option<Label> {
        match kind {
            LabelKind::Analyte => self.book.analyte_ids().position(|id| id == text).map(Label::Analyte),
            LabelKind::Fraction => self.book.fraction_ids().position(|id| id == text).map(Label::Fraction),
            LabelKind::Choice(of) => self.book.variables[of].choices.iter().find_map(|choice| match choice.value {
                Value::Label(label) if choice.label == text => Some(label),
                _ => None,
            }),
            LabelKind::Run => None,
        }
    }

    pub fn unknown_label<T>(&mut self, word: &Word, kind: LabelKind) -> Option<T> {
        if self.broken.iter().any(|name| name == &**word) {
            return None;
        }
        let book = &self.book;
        let (what, known): (&str, Vec<&str>) = match kind {
            LabelKind::Analyte => ("analyte", book.analyte_ids().collect()),
            LabelKind::Fraction => ("fraction", book.fraction_ids().collect()),
            LabelKind::Choice(of) => {
                (book.variables[of].name(), book.variables[of].choices.iter().map(|choice| &*choice.label).collect())
            }
            LabelKind::Run => ("run", vec!["this_run"]),
        };
        let groups = book
            .groups
            .iter()
            .map(|group| group.id.as_str())
            .filter(|id| crate::source::nearest(word, [*id]).is_some());
        let problem = Problem::unknown(what, word, word.span, known.into_iter().chain(groups));
        self.fail(problem)
    }

    /// Each word is a label or a group of them.
    pub fn labels(&mut self, words: &[Word], kind: LabelKind) -> Vec<Label> {
        let mut labels = Vec::new();
        let mut seen = rustc_hash::FxHashSet::default();
        for word in words {
            if !seen.insert(&word.text) {
                self.problems.add(Problem::new(
                    Code::RepeatedName,
                    format!("{} is listed twice", quoted(word)),
                    word.span,
                ));
            }
            let group = self.book.group(word).filter(|_| self.label(word, kind).is_none());
            for member in group.map_or_else(|| vec![word.clone()], |group| group.members.clone()) {
                match self.label(&member, kind).or_else(|| self.unknown_label(&member, kind)) {
                    Some(label) if !labels.contains(&label) => labels.push(label),
                    _ => {}
                }
            }
        }
        labels
    }

    /// Analytes or fractions, by index.
    pub fn members(&mut self, words: &[Word], kind: LabelKind) -> Vec<usize> {
        let index =
            |(Label::Analyte(index) | Label::Fraction(index) | Label::Sample(index) | Label::Choice(index))| index;
        self.labels(words, kind).into_iter().map(index).collect()
    }

    pub fn fraction_set(&self, members: &[usize]) -> Vec<bool> {
        (0..self.book.fractions.len()).map(|fraction| members.contains(&fraction)).collect()
    }

    pub fn scope(&mut self, per: &OneOrMany, fractions: Option<&OneOrMany>) -> Option<Scope> {
        let mut scope = Scope::default();
        for word in &per.words {
            let table = self.book.table(word);
            match (&**word, table) {
                ("run", _) => scope.runs = true,
                ("blank", _) => scope.blanks = true,
                ("fraction", _) => scope.fractions = Some(vec![true; self.book.fractions.len()]),
                ("analyte", _) => scope.analyte = true,
                ("test", _) | (_, Some(_)) if per.words.len() > 1 => {
                    return self.fail(Problem::new(
                        Code::WrongIndex,
                        format!("{} goes with no other index", quoted(word)),
                        word.span,
                    ));
                }
                ("test", _) => {}
                (_, Some(table)) => {
                    self.book.tables[table].is_read = true;
                    scope = self.scope_of_rows(table);
                }
                _ if self.broken.iter().any(|name| name == &**word) => return None,
                _ => {
                    let tables = self.book.tables.iter().map(|table| table.about.id.as_str());
                    let problem = Problem::unknown("index", word, word.span, INDICES.into_iter().chain(tables));
                    return self.fail(problem);
                }
            }
        }
        if let Some(narrowed) = fractions {
            if !scope.has_fraction() {
                let problem = Problem::new(
                    Code::WrongIndex,
                    "`fractions` narrows a rule that is not per fraction",
                    narrowed.span,
                );
                return self.fail(problem.help("add `fraction` to its `per`"));
            }
            let members = self.members(&narrowed.words, LabelKind::Fraction);
            scope.fractions = Some(self.fraction_set(&members));
        }
        Some(scope)
    }

    pub fn scope_of_rows(&self, table: TableId) -> Scope {
        Scope { runs: self.book.tables[table].per_run, table: Some(table), ..Scope::default() }
    }
}
