//! The reference for people: first what a dataset holds, then what is made of it.

use indexmap::{IndexMap, IndexSet};

use super::model::*;
use super::page::{Block, Entry, Page, RichText, formula, text};
use crate::quantity::UnitSystem;
use crate::source::listed;
use crate::spec::{Basis, Severity};

const INPUTS: &str = "A quantity is written with its unit, and any unit of the same dimension will do. A range is what is \
    physically possible, not a criterion. What is left out and has no default is missing, never zero.";
const EQUATIONS: &str = "A dataset may give any of these in place of its inputs.";
const SOME_EQUATIONS: &str =
    "A dataset may give these in place of their inputs, except those that only serve other rules.";
const CAPS: &str = "For each run and analyte, the least of the blank, the cap and the detected mass is subtracted. \
    In a cap, the sample is the mass in its fractions.";
const CRITERIA: &str =
    "A criterion that lacks its data is undetermined. If it is marked required, the test is then incomplete.";
const SCREENS: &str = "The method asks for none of these. They are this spec's own questions of the data, and one that lacks its data is left out.";
const SEVERITIES: [(Severity, &str); 4] = [
    (Severity::Void, "Void: failing one makes the test invalid"),
    (Severity::Incomplete, "Incomplete: failing one makes the test incomplete"),
    (Severity::Flag, "Flag: failing one makes the test qualified"),
    (Severity::Note, "Note: advice, which leaves the verdict as it is"),
];

struct Writer<'a> {
    page: Page,
    reference: &'a Reference,
    units: Option<UnitSystem>,
    /// Why rules are unconfirmed, in the order first met.
    doubts: IndexSet<&'a str>,
}

impl Reference {
    pub fn page(&self, units: Option<UnitSystem>) -> Page {
        let mut writer = Writer { page: Page::default(), reference: self, units, doubts: IndexSet::new() };
        writer.head();
        writer.limits();
        writer.indices();
        writer.inputs();
        writer.tables();
        writer.constants();
        writer.calculations();
        writer.criteria();
        writer.interpretations();
        writer.doubts();
        writer.page
    }
}

fn formulas<'t>(items: impl IntoIterator<Item = &'t String>) -> RichText {
    RichText::joined(items.into_iter().map(formula), ", ")
}

/// Nothing, if there is nothing to label.
fn labelled(label: &str, line: RichText) -> RichText {
    if line.is_empty() { line } else { text(label).then("", line) }
}

fn words_if(holds: bool, words: &str) -> RichText {
    text(if holds { words } else { "" })
}

fn range(value: &Value) -> RichText {
    match (&value.min, &value.above, &value.max) {
        (Some(min), None, Some(max)) => text(format!("{min} to {max}")),
        (min, above, max) => {
            let bounds = [("at least ", min), ("above ", above), ("at most ", max)];
            RichText::joined(
                bounds.map(|(words, bound)| labelled(words, bound.iter().map(text).next().unwrap_or_default())),
                ", ",
            )
        }
    }
}

fn with_symbol(title: &str, symbol: Option<&String>) -> RichText {
    symbol.map_or_else(|| text(title), |symbol| text(title).text(" (").formula(symbol).text(")"))
}

fn note(heading: &Heading) -> RichText {
    text(heading.note.clone().unwrap_or_default())
}

impl<'a> Writer<'a> {
    /// With its mark, if it is unconfirmed.
    fn cite(&mut self, heading: &'a Heading) -> String {
        let doubt = heading.unconfirmed.as_deref().map(|reason| format!("†{}", self.doubts.insert_full(reason).0 + 1));
        heading.cite.iter().cloned().chain(doubt).collect::<Vec<_>>().join(" ")
    }

    fn entry(&mut self, heading: &'a Heading, symbol: Option<&String>, lines: impl IntoIterator<Item = RichText>) {
        let lines = [with_symbol(&heading.title, symbol)].into_iter().chain(lines).chain([note(heading)]).collect();
        let cite = self.cite(heading);
        self.page.entry(Entry { mark: None, head: formula(&heading.id), cite, lines });
    }

    fn section(&mut self, title: &str, is_empty: bool, lead: &str) {
        if !is_empty {
            self.page.heading(2, title);
            self.page.paragraph(text(lead));
        }
    }

    fn head(&mut self) {
        let MethodHead {
            id,
            version,
            title,
            effective,
            source,
            aliases,
            extends,
            provenance,
            not_covered,
            standing,
            ..
        } = &self.reference.method;
        self.page.heading(1, format!("{id}@{version}: {title}"));
        let allowed = &self.reference.allowed_methods;
        let (key, since) = if allowed.is_empty() { ("method", "In force from") } else { ("regulation", "Text as of") };
        let facts = [
            RichText::default().strong(standing.sentence("This spec").unwrap_or_default()),
            text(format!("Source: {source}")),
            text(format!("{since}: {effective}")),
            labelled("Methods allowed: ", formulas(allowed)),
            labelled("Its amendments of a method's rules are shown on ", formulas(&self.reference.shown_on)),
            labelled("Takes away: ", formulas(&self.reference.remove)),
            labelled("Amends: ", formulas(extends)),
            text("In a dataset: ")
                .formula(format!("{key}: {id}@{version}"))
                .then("", labelled("; also known as ", text(aliases.join(", ")))),
            labelled("How well it is known: ", text(provenance.clone().unwrap_or_default())),
        ];
        facts.into_iter().filter(|head| !head.is_empty()).for_each(|head| self.page.item(head));
        self.section("Not covered", not_covered.is_empty(), "");
        not_covered.iter().for_each(|item| self.page.item(text(item)));
    }

    fn limits(&mut self) {
        let limits = &self.reference.limits;
        self.section(
            "Limits",
            limits.is_empty(),
            "Each is held against the mean over the runs, and stands apart from the verdict.",
        );
        let row = |limit: &'a Limit| {
            let rounding = limit.significant_figures.map(|figures| format!(", to {figures} significant figures"));
            let other = limit.or.as_ref().map(|[result, max]| format!("{result} <= {max}"));
            let rule = formula(format!("{} <= {}", limit.result, limit.max)).text(rounding.unwrap_or_default());
            let title = text(&limit.heading.title).then(". ", text(limit.heading.note.clone().unwrap_or_default()));
            let rule = rule.then(", or ", formulas(&other));
            vec![
                formula(&limit.heading.id),
                title,
                text(limit.categories.join(", ")),
                text(limit.analytes.join(" + ")),
                rule,
                text(self.cite(&limit.heading)),
            ]
        };
        let rows = limits.iter().map(row).collect();
        self.page.table(&["Name", "What", "Category", "Of", "Limit", "Source"], rows);
    }

    fn indices(&mut self) {
        let Reference { analytes, groups, fractions, .. } = self.reference;
        self.section("Analytes", analytes.is_empty(), "");
        let row = |one: &Analyte| {
            vec![formula(&one.id), text(&one.name), text(one.aliases.join(", ")), formulas(&one.sum_of)]
        };
        self.page.table(&["Id", "Name", "Also called", "Sum of"], analytes.iter().map(row).collect());
        self.section("Groups", groups.is_empty(), "");
        let row = |one: &Group| {
            vec![
                formula(&one.id),
                text(&one.title),
                text(one.members.join(", ")).text(if one.required { "; a test must have each" } else { "" }),
            ]
        };
        self.page.table(&["Name", "What it is", "Members"], groups.iter().map(row).collect());
        self.section("Fractions", fractions.is_empty(), "");
        for fraction in fractions {
            let is_held = |group: &&Group| {
                group.members.len() == fraction.analytes.len().max(2)
                    && group.members.iter().all(|member| fraction.analytes.contains(member))
            };
            let held = groups
                .iter()
                .find(is_held)
                .map_or_else(|| text(fraction.analytes.join(", ")), |group| formula(&group.id));
            let facts = [
                labelled("holds ", held),
                labelled("also called ", text(fraction.aliases.join(", "))),
                labelled("takes the place of ", text(listed(&fraction.replaces, "and"))),
                labelled("only in ", text(fraction.only_in.unwrap_or_default())),
                labelled("may be stated ", formula(if fraction.conditional { "absent" } else { "" })),
            ];
            let mass = formulas(&fraction.mass.as_ref().map(|mass| format!("mass = {mass}")));
            self.entry(&fraction.heading, None, [RichText::joined(facts, " · "), mass]);
        }
    }

    fn unit(&self, value: &Value) -> RichText {
        let chosen = match self.units {
            Some(UnitSystem::English) => vec![value.english.as_ref().or(value.unit.as_ref())],
            Some(UnitSystem::Metric) => vec![value.metric.as_ref().or(value.unit.as_ref())],
            None => vec![value.unit.as_ref(), value.english.as_ref(), value.metric.as_ref()],
        };
        match value.unit.as_deref() {
            Some("any") => text("any unit, of one kind in a row"),
            Some(_) => {
                RichText::joined(chosen.into_iter().flatten().collect::<IndexSet<_>>().into_iter().map(formula), " or ")
            }
            None => text("a number"),
        }
    }

    /// What a dataset writes for it.
    fn written_as(&self, value: &Value) -> RichText {
        let choice = |Choice { label, spellings }: &Choice| match spellings.is_empty() {
            true => formula(label),
            false => formula(label).text(format!(" ({})", spellings.join(", "))),
        };
        let kind = match value.r#type {
            "choice" => RichText::joined(value.choices.iter().map(choice), ", "),
            "number" => self.unit(value),
            "list" => text(
                value.at_least.map_or("a list, each ".to_string(), |least| format!("a list of {least} or more, each ")),
            )
            .then("", self.unit(value)),
            "yes_no" => text("yes or no"),
            "analyte" => text("an analyte"),
            "text" => text("text"),
            "time" => text("a clock time"),
            other => text(format!("a {other}")),
        };
        let below = match value.non_detects {
            Some(counts_as) => {
                formula("<").text(format!(" counts as {}", if counts_as == "limit" { "the limit" } else { counts_as }))
            }
            None => labelled("a non-detect with ", formula(if value.measured { "<" } else { "" })),
        };
        RichText::joined([kind, words_if(value.difference, "as a difference"), below], "; ")
    }

    fn narrowed(&self, indices: &Indices) -> RichText {
        let is_narrowed = indices.fractions.len() < self.reference.fractions.len();
        text(if is_narrowed { indices.fractions.join(", ") } else { String::new() })
    }

    fn per(&self, Indices { per, .. }: &Indices, narrowed: RichText) -> RichText {
        let is_table = self.reference.tables.iter().any(|table| per.contains(&table.heading.id));
        let places = if is_table {
            text("per row of ").then("", formulas(per))
        } else {
            text(format!("per {}", per.join(", ")))
        };
        places.then("", labelled(", in ", narrowed))
    }

    fn values(&mut self, values: impl IntoIterator<Item = &'a Value>) {
        let row = |value: &'a Value| {
            let title = with_symbol(&value.heading.title, value.symbol.as_ref());
            let remarks = [words_if(value.for_the_record, "Kept for the record."), note(&value.heading)];
            vec![
                formula(&value.heading.id),
                title.then(". ", RichText::joined(remarks, " ")),
                self.narrowed(&value.indices),
                self.written_as(value)
                    .then("; ", words_if(value.indices.per.iter().any(|index| index == "analyte"), "by analyte")),
                range(value),
                match &value.default {
                    None if value.fixed => text("the method's own"),
                    None => words_if(value.must_be_chosen, "none: it must be given"),
                    default => formulas(default),
                }
                .then(", ", words_if(value.fixed, "fixed")),
                text(self.cite(&value.heading)),
            ]
        };
        let rows = values.into_iter().map(row).collect();
        self.page.table(&["Name", "What it is", "Fractions", "Written as", "Range", "Default", "Source"], rows);
    }

    fn inputs(&mut self) {
        if !self.reference.options.is_empty() {
            self.page.heading(2, "Options");
            self.page.paragraph(text("These go under ").code("options").text("."));
            self.values(&self.reference.options);
        }
        self.section("Inputs", self.reference.inputs.is_empty(), INPUTS);
        let mut by_place: IndexMap<[bool; 3], Vec<&Value>> = IndexMap::new();
        for input in &self.reference.inputs {
            let place = ["fraction", "blank", "run"].map(|index| input.indices.per.iter().any(|own| own == index));
            by_place.entry(place).or_default().push(input);
        }
        by_place.sort_keys();
        for ([in_fraction, in_blank, in_run], inputs) in by_place {
            let sample = match (in_run, in_blank) {
                (true, true) => "each run or blank",
                (true, false) => "each run, or once under test",
                (false, true) => "each blank",
                (false, false) => "test",
            };
            self.page.heading(3, format!("Under {}{sample}", if in_fraction { "the fractions of " } else { "" }));
            self.values(inputs);
        }
    }

    fn tables(&mut self) {
        self.section("Tables", self.reference.tables.is_empty(), "A table is a list of rows.");
        for table in &self.reference.tables {
            self.page.heading(3, format!("{}: {}", table.heading.id, table.heading.title));
            let place =
                text(if table.per == "run" { "It goes under each run, or once under " } else { "It goes under " })
                    .code("test")
                    .text(".");
            let facts = [
                place,
                words_if(table.for_the_record, "It is kept for the record."),
                note(&table.heading),
                text(self.cite(&table.heading)),
            ];
            self.page.paragraph(RichText::joined(facts, " "));
            self.values(&table.columns);
            table.equations.iter().for_each(|equation| self.equation(equation));
        }
    }

    fn constants(&mut self) {
        let constants = &self.reference.constants;
        self.section("Constants", constants.is_empty(), "");
        let row = |constant: &'a Constant| {
            let title =
                with_symbol(&constant.heading.title, constant.symbol.as_ref()).then(". ", note(&constant.heading));
            vec![formula(&constant.heading.id), title, formulas(&constant.value), text(self.cite(&constant.heading))]
        };
        let rows = constants.iter().filter(|constant| constant.by.is_empty()).map(row).collect();
        self.page.table(&["Name", "What it is", "Value", "Source"], rows);
        for constant in constants.iter().filter(|constant| !constant.by.is_empty()) {
            let mut by_first: IndexMap<&[String], Vec<String>> = IndexMap::new();
            for (entry, (last, first)) in
                constant.values.iter().filter_map(|entry| Some((entry, entry.at.split_last()?)))
            {
                by_first.entry(first).or_default().push(format!("{last} {}", entry.value));
            }
            let entries =
                by_first.into_iter().map(|(first, values)| text(first.join(", ")).then(": ", text(values.join(", "))));
            self.entry(
                &constant.heading,
                constant.symbol.as_ref(),
                [labelled("by ", formulas(&constant.by))].into_iter().chain(entries),
            );
        }
    }

    fn equation(&mut self, equation: &'a Value) {
        let formula = match &equation.formula {
            Some(formula) => super::page::formula(format!("= {formula}")),
            None => text("Each fraction has its own formula."),
        };
        let facts = [
            self.per(&equation.indices, self.narrowed(&equation.indices)),
            self.written_as(equation),
            range(equation),
            words_if(equation.entered, "often given directly"),
            words_if(equation.required, "required"),
            words_if(equation.working, "only serves other rules, and cannot be given"),
            words_if(
                equation.additive && self.reference.analytes.iter().any(|one| !one.sum_of.is_empty()),
                "adds up for a sum of analytes",
            ),
        ];
        let lines = [formula, labelled("when ", formulas(&equation.when)), RichText::joined(facts, " · ")];
        self.entry(&equation.heading, equation.symbol.as_ref(), lines);
    }

    fn calculations(&mut self) {
        let Reference { equations, blank_caps, .. } = self.reference;
        let lead = match equations.iter().filter(|equation| equation.working).count() {
            0 => EQUATIONS,
            working if working < equations.len() => SOME_EQUATIONS,
            _ => "",
        };
        self.section("Equations", equations.is_empty(), lead);
        equations.iter().for_each(|equation| self.equation(equation));
        self.section("Blank caps", blank_caps.is_empty(), CAPS);
        for cap in blank_caps {
            let manner = match (cap.fractions.len(), cap.each_fraction) {
                (1, _) => "",
                (_, true) => ", each by itself",
                (_, false) => ", summed",
            };
            let lines = [
                text("cap: ").then("", cap.cap.as_ref().map_or_else(|| text("none"), formula)),
                labelled("when ", formulas(&cap.when)),
                text(format!("in {}{manner}", cap.fractions.join(", ")))
                    .then(" · ", labelled("a fraction's blank is ", formulas(&cap.blank))),
            ];
            self.entry(&cap.heading, None, lines);
        }
    }

    fn criteria(&mut self) {
        let (screens, criteria): (Vec<&Check>, Vec<&Check>) =
            self.reference.qc.iter().partition(|check| check.basis == Basis::Screen);
        self.section("Criteria", criteria.is_empty(), CRITERIA);
        for (severity, title) in SEVERITIES {
            for (index, check) in criteria.iter().filter(|check| check.severity == severity).enumerate() {
                if index == 0 {
                    self.page.heading(3, title);
                }
                self.check(check, words_if(check.required, "required"));
            }
        }
        self.section("Screens", screens.is_empty(), SCREENS);
        screens.iter().for_each(|screen| self.check(screen, text(screen.severity.name())));
    }

    fn check(&mut self, check: &'a Check, more: RichText) {
        let facts =
            [self.per(&check.indices, self.narrowed(&check.indices)), labelled("when ", formulas(&check.when)), more];
        let action = labelled("If not: ", text(check.action.clone().unwrap_or_default()));
        self.entry(&check.heading, None, [formula(&check.require), RichText::joined(facts, " · "), action]);
    }

    fn interpretations(&mut self) {
        let lead = "Where the text is silent, unclear or misprinted, this is how it was read.";
        self.section("Interpretations", self.reference.interpretations.is_empty(), lead);
        for one in &self.reference.interpretations {
            let lines = vec![
                text(format!("The text: {}", one.text_says)),
                text(format!("Taken as: {}", one.taken_as)),
                text(format!("Because: {}", one.because)),
                labelled("Bears on ", formulas(&one.rules)).then("", labelled(", when ", formulas(&one.when))),
            ];
            self.page.entry(Entry {
                mark: None,
                head: formula(&one.id),
                cite: one.cite.clone().unwrap_or_default(),
                lines,
            });
        }
    }

    fn doubts(&mut self) {
        let lead = "The source of this edition lacks the rules that are marked †. They are taken from another.";
        self.section("† Unconfirmed", self.doubts.is_empty(), lead);
        for (index, reason) in self.doubts.iter().enumerate() {
            self.page.item(text(format!("†{} {reason}", index + 1)));
        }
        if !self.doubts.is_empty() {
            let key = "A rule marked † is unconfirmed: this edition's source lacks it. The last section says why.";
            let first_section = self.page.0.iter().position(|block| matches!(block, Block::Heading(2, _)));
            self.page.0.insert(first_section.unwrap_or(0), Block::Paragraph(text(key)));
        }
    }
}
