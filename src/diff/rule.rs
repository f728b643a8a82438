//! A rule as a list of properties, each of which can be held against its like in another spec.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;

use super::form::Form;
use super::translate::{Keys, Translator};
use crate::document::{Content, Node};
use crate::expr::Notation;
use crate::plan::{About, Op, Role, Term};
use crate::quantity::Written;
use crate::source::fold;

/// The key of the order in which a formula meets analytes, fractions or caps, where that decides its value.
pub const ORDER: &str = "order";

/// By key, in the spec's order.
pub type Rules = IndexMap<String, Rule>;

/// In the order in which changes of equal weight are listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Limit,
    Cap,
    Constant,
    Equation,
    Fraction,
    Option,
    Group,
    Analyte,
    Check,
    Table,
    Input,
    Column,
    Interpretation,
    #[default]
    Method,
}

impl Section {
    pub fn noun(self) -> &'static str {
        match self {
            Section::Limit => "limit",
            Section::Cap => "blank cap",
            Section::Constant => "constant",
            Section::Equation => "equation",
            Section::Fraction => "fraction",
            Section::Option => "option",
            Section::Group => "group",
            Section::Analyte => "analyte",
            Section::Check => "check",
            Section::Table => "table",
            Section::Input => "input",
            Section::Column => "column",
            Section::Interpretation => "interpretation",
            Section::Method => "method",
        }
    }
}

#[derive(Debug, Default)]
pub struct Rule {
    pub section: Section,
    /// `section.id`, as its own spec names it.
    pub name: String,
    pub title: String,
    pub cite: String,
    /// The key of the table that holds it.
    pub table: Option<String>,
    pub properties: Vec<Property>,
    /// The keys of the rules that it rests on.
    pub mentions: BTreeSet<String>,
    /// Its name in results, if it is listed there.
    pub result: Option<String>,
    /// Reports show it in their tables of results.
    pub is_headline: bool,
    /// Its value cannot be below zero.
    pub is_unsigned: bool,
    /// It only names a number or a list, or explains. Its coming and going shows in the rules that use it.
    pub is_auxiliary: bool,
}

/// As a spec spells it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(transparent)]
#[schemars(inline)]
pub struct Shown {
    pub plain: String,
    #[serde(skip)]
    pub pretty: String,
}

impl From<&str> for Shown {
    fn from(text: &str) -> Shown {
        Shown { plain: text.to_string(), pretty: text.to_string() }
    }
}

/// A property as it was and is. One at least is there.
pub type Pair<'f> = [Option<&'f Property>; 2];

pub fn key_of(pair: &Pair) -> &'static str {
    pair[0].or(pair[1]).map_or("", |property| property.key)
}

/// One key of a rule, or one entry of its `values`.
#[derive(Debug)]
pub struct Property {
    pub key: &'static str,
    /// Which entry it is, and that in words.
    pub entry: Option<(Form, String)>,
    pub is_wording: bool,
    /// With constants and groups spelt out.
    pub exact: Form,
    /// With their names.
    pub named: Form,
    pub shown: Shown,
    /// The members of a list.
    pub items: Vec<(Form, String)>,
    /// The constants that a formula names, as `allowance = 1 ug`, and likewise its groups.
    pub constants: Vec<Shown>,
    pub groups: Vec<Shown>,
}

impl Property {
    /// What it shares with its like in another spec.
    pub fn identity(&self) -> (&'static str, bool, Option<&Form>) {
        (self.key, self.is_wording, self.entry_form())
    }

    pub fn entry_form(&self) -> Option<&Form> {
        self.entry.as_ref().map(|(form, _)| form)
    }

    pub fn says_the_same(&self, other: &Property) -> bool {
        self.exact == other.exact || self.named == other.named
    }
}

impl Rule {
    pub fn new(section: Section, name: String, title: &str) -> Rule {
        Rule { section, name, title: title.to_string(), ..Rule::default() }
    }

    pub fn about(section: Section, about: &About) -> Rule {
        let mut rule = Rule { cite: about.cite.clone(), ..Rule::new(section, about.rule.clone(), &about.title) };
        rule.wording("title", Some(&about.title));
        rule.wording("cite", Some(&about.cite));
        rule.wording("note", about.note.as_deref());
        rule.wording("unconfirmed", about.unconfirmed.as_deref());
        rule.worded_list("examples", about.examples.iter().map(|example| (node_form(example), node_text(example))));
        rule
    }

    /// Without its section.
    pub fn id(&self) -> &str {
        self.name.split_once('.').map_or(&self.name, |(_, id)| id)
    }

    pub fn property(&self, key: &str) -> Option<&Property> {
        self.properties.iter().find(|property| property.key == key && !property.is_wording)
    }

    pub fn meaning(&mut self, key: &'static str, form: Form, shown: impl Into<Shown>) -> &mut Property {
        let (exact, named, shown) = (form.clone(), form, shown.into());
        let (items, constants, groups) = (Vec::new(), Vec::new(), Vec::new());
        self.properties.push_mut(Property {
            key,
            entry: None,
            is_wording: false,
            exact,
            named,
            shown,
            items,
            constants,
            groups,
        })
    }

    pub fn word(&mut self, key: &'static str, word: &str) {
        self.meaning(key, Form::word(word), word);
    }

    pub fn flag(&mut self, key: &'static str, is_set: bool) {
        if is_set {
            self.meaning(key, Form::Truth(true), "true");
        }
    }

    /// Where the lines break is layout.
    pub fn wording(&mut self, key: &'static str, text: Option<&str>) {
        let text = text.unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
        if !text.is_empty() {
            self.meaning(key, Form::word(&text), text.as_str()).is_wording = true;
        }
    }

    pub fn list(&mut self, key: &'static str, items: impl Iterator<Item = (Form, String)>) -> Option<&mut Property> {
        let items: Vec<(Form, String)> = items.collect();
        let separator = if items.iter().any(|(_, text)| text.contains(',')) { "; " } else { ", " };
        let shown = items.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(separator);
        let property = (!items.is_empty())
            .then(|| self.meaning(key, Form::set(items.iter().map(|item| item.0.clone())), &*shown))?;
        property.items = items;
        Some(property)
    }

    pub fn worded_list(&mut self, key: &'static str, items: impl Iterator<Item = (Form, String)>) {
        if let Some(property) = self.list(key, items) {
            property.is_wording = true;
        }
    }

    /// Datasets may spell these in any case.
    pub fn aliases(&mut self, aliases: &[String]) {
        self.list("aliases", aliases.iter().map(|alias| (Form::Word(fold(alias)), alias.clone())));
    }

    pub fn formula(&mut self, key: &'static str, term: Option<&Term>, keys: &Keys) -> Option<&mut Property> {
        let (term, by_name) = (term?, Translator::new(keys, true));
        let named = by_name.form(term);
        self.mentions.append(&mut by_name.mentions.borrow_mut());
        let orders: BTreeSet<_> = term.all_parts().filter_map(|part| keys.order_in(part)).collect();
        if !orders.is_empty() && self.section != Section::Interpretation {
            let (forms, words): (Vec<Form>, Vec<String>) = orders.into_iter().unzip();
            self.meaning(ORDER, Form::list(forms), &*words.join("; ")).entry =
                Some((Form::word(key), format!("{ORDER} in {key}")));
        }
        let property = self.meaning(key, Translator::new(keys, false).form(term), shown(term));
        property.named = named;
        gloss(term, keys, property);
        Some(property)
    }
}

pub fn shown(term: &Term) -> Shown {
    Shown { plain: term.text().to_string(), pretty: term.printed(Notation::Pretty) }
}

fn gloss(term: &Term, keys: &Keys, property: &mut Property) {
    let constant = match term.op {
        Op::Variable(reference) => {
            Some(&keys.plan.variables[reference.variable]).filter(|one| one.role == Role::Constant)
        }
        _ => None,
    };
    let of_constant = constant.and_then(|constant| Some((constant.name(), shown(constant.formula.as_ref()?))));
    let of_group = keys.group_in(term).and_then(|name| keys.plan.group(name)).map(|group| {
        let members: Vec<&str> = group.members.iter().map(|member| &**member).collect();
        (group.id.as_str(), Shown::from(&*format!("[{}]", members.join(", "))))
    });
    let glosses = if of_group.is_some() { &mut property.groups } else { &mut property.constants };
    if let Some((name, Shown { plain, pretty })) = of_constant.or(of_group) {
        let gloss = Shown { plain: format!("{name} = {plain}"), pretty: format!("{name} = {pretty}") };
        if !glosses.contains(&gloss) {
            glosses.push(gloss);
        }
    }
    term.parts().into_iter().for_each(|part| gloss(part, keys, property));
}

fn node_form(node: &Node) -> Form {
    match &node.content {
        Content::Null => Form::word(""),
        Content::Text(text) => Written::parse(text).map_or_else(
            |_| Form::word(text.as_str()),
            |written| {
                let dimension = Form::Word(written.dimension().base_units());
                Form::list(vec![Form::Truth(written.below), Form::Number(written.base()), dimension])
            },
        ),
        Content::List(items) => Form::list(items.iter().map(node_form).collect()),
        Content::Map(entries) => {
            Form::set(entries.iter().map(|entry| Form::list(vec![Form::word(&*entry.key), node_form(&entry.value)])))
        }
    }
}

fn node_text(node: &Node) -> String {
    match &node.content {
        Content::Null => "null".to_string(),
        Content::Text(text) => text.to_string(),
        Content::List(items) => format!("[{}]", items.iter().map(node_text).collect::<Vec<_>>().join(", ")),
        Content::Map(entries) => {
            let entries = entries.iter().map(|entry| format!("{}: {}", &*entry.key, node_text(&entry.value)));
            format!("{{{}}}", entries.collect::<Vec<_>>().join(", "))
        }
    }
}
