//! The last sheet: how to read the workbook, where it came from, and what bears on its results.

use super::Book;
use super::sheet::{Cell, Look, Sheet, Tab};

const GUIDE: [(&str, &str); 8] = [
    (
        "What is live",
        "Every coloured cell on Inputs. Results, blank caps, checks, detection flags, limits, reported values and the \
         verdict are formulas over them, translated from the method's spec. Steps holds the parts of long formulas.",
    ),
    (
        "What is fixed",
        "Which runs, blanks, fractions, analytes, rows and list items there are; labels, such as a technique; options \
         that are a choice of words; exclusions and waivers; which results are given in place of their formulas; the \
         digits and `<` of a reported value; and inputs that have no cell. To change one, change the dataset \
         and export it again.",
    ),
    (
        "Empty cells",
        "An empty cell, or text where a number belongs, is never zero. What rests on it is \"not computed\", and its \
         checks are \"undetermined\". Only where the spec asks whether an input is given does an empty cell mean that it \
         is not.",
    ),
    (
        "Non-detects",
        "A result, or any other reading that may be a non-detect, takes a number, or < and its limit with a decimal point.",
    ),
    (
        "n/a and error",
        "A rule that does not apply shows \"n/a\". A division by zero, or a result outside its physical range, shows \
         \"error\" and makes the test incomplete. An input outside its range takes the place of the verdict.",
    ),
    (
        "Units",
        "Inputs stand in the units that the dataset used, and each formula gives the unit beside it. A factor that is \
         not in the spec's formula converts units.",
    ),
    (
        "Rounding",
        "Comparisons are made to 12 significant digits, and differences keep 14 digits of their larger side, so that a \
         value exactly at a threshold is judged as in exact arithmetic. Nothing else is rounded, except for display.",
    ),
    ("The record", "This workbook is for trying changes. The dataset named below is the record."),
];

impl Book<'_> {
    pub(super) fn notes(&self) -> Sheet {
        let (test, spec) = (self.test, &self.test.plan.spec);
        let mut sheet = Sheet::new(Tab::Notes);
        sheet.widths = vec![32.0, 120.0];
        sheet.push([Cell::text(Tab::Notes.name(), Look::Title)]);
        let mut add = |title: &str, lines: Vec<(String, String)>| {
            if !lines.is_empty() {
                sheet.section(title);
            }
            lines.into_iter().for_each(|(label, text)| sheet.push([Cell::label(label), Cell::label(text)]));
        };
        add("How to read this workbook", GUIDE.map(|(label, text)| (label.into(), text.into())).into());
        let origin = [
            ("Method", format!("{}: {}", spec.listing.name(), spec.listing.source)),
            ("SHA-256 of the spec", spec.sha256.clone()),
            ("Made by", format!("stackrules {}", env!("CARGO_PKG_VERSION"))),
            ("Dataset", test.dataset.name().to_string()),
            ("SHA-256 of the dataset", test.dataset.sha256.clone()),
            ("As exported", format!("{}; {}", self.outcome.verdict().name(), self.outcome.tally_in_words())),
        ];
        add(
            "Where it came from",
            origin.into_iter().map(|(label, text)| (label.into(), text)).chain(test.about.clone()).collect(),
        );
        let excluded =
            test.samples.iter().filter_map(|run| Some((format!("Run {} is excluded", run.id), run.exclude.clone()?)));
        let waivers = test
            .waivers
            .iter()
            .map(|waiver| (format!("Waiver of {}", test.plan.checks[waiver.check].about.id), waiver.reason.clone()));
        add("Exclusions and waivers", excluded.chain(waivers).collect());
        add("Notices, as exported", test.notices.iter().map(|notice| (String::new(), notice.clone())).collect());
        let interpretations = self
            .outcome
            .interpretations()
            .map(|found| (found.about.id.to_string(), format!("{} Taken as: {}", found.text_says, found.taken_as)));
        add("Interpretations of the text, as exported", interpretations.collect());
        sheet
    }
}
