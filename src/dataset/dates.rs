//! A dataset's dates and clock times. Those of one file share one order of day and month, and one time zone.

use compact_str::CompactString;
use jiff::civil::Date;
use rustc_hash::FxHashMap;

use crate::document::{DayOrder, Node, parse_date_among, parse_time, says_more_than_a_day, split_time};
use crate::quantity::{Dimension, Written};
use crate::source::{Code, Problem, Span, quoted, same_name};

/// A date that shows its order.
#[derive(Clone)]
struct Witness {
    order: DayOrder,
    text: CompactString,
    span: Span,
}

/// For each file, by its number.
pub struct Dates<'a> {
    root: &'a Node,
    /// The first date that was read and shows its order.
    read: FxHashMap<u32, Witness>,
    /// What all its texts show, to a date with points and to one without. They are searched only once a date is in doubt.
    shown: FxHashMap<(u32, bool), Result<Option<DayOrder>, Problem>>,
    zones: FxHashMap<u32, CompactString>,
}

impl Witness {
    fn of(text: &str, span: Span) -> Option<Witness> {
        DayOrder::shown_by(text).map(|order| Witness { order, text: text.into(), span })
    }

    fn agrees_with(&self, first: &Witness) -> Result<(), Problem> {
        let (this, other) = if self.order == DayOrder::DayFirst { ("day", "month") } else { ("month", "day") };
        let message = || {
            let [text, earlier] = [&self.text, &first.text].map(|text| quoted(text));
            format!("{text} has the {this} first, but {earlier} in the same file has the {other} first")
        };
        let problem = || Problem::new(Code::BadDate, message(), self.span).help("write every date as 1998-05-14");
        if self.order == first.order { Ok(()) } else { Err(problem()) }
    }
}

fn has_points(text: &str) -> bool {
    split_time(text).0.contains('.')
}

/// A date with points has a reading by itself, which free text must not change. Nor need such text be a date: `SOP 1.13.2019`.
fn order_in(root: &Node, file: u32, for_points: bool) -> Result<Option<DayOrder>, Problem> {
    let parts = root.entries().iter().rev().map(|entry| (&entry.value, same_name(&entry.key, "about")));
    let (mut pending, mut first) = (parts.collect::<Vec<_>>(), None);
    while let Some((node, is_free)) = pending.pop() {
        let parts = node.entries().iter().map(|entry| &entry.value).chain(node.items());
        pending.extend(parts.rev().map(|part| (part, is_free)));
        let text =
            node.as_text().filter(|text| node.span.file == file && !(is_free && (for_points || has_points(text))));
        if let Some(witness) = text.and_then(|text| Witness::of(text, node.span)) {
            witness.agrees_with(first.get_or_insert_with(|| witness.clone()))?;
        }
    }
    Ok(first.map(|first| first.order))
}

impl<'a> Dates<'a> {
    pub fn of(root: &'a Node) -> Dates<'a> {
        Dates { root, read: FxHashMap::default(), shown: FxHashMap::default(), zones: FxHashMap::default() }
    }

    /// The test's own.
    pub fn of_test(&mut self) -> Result<Option<Date>, Problem> {
        let Some(node) = self.root.get("date") else { return Ok(None) };
        self.day(node.expect_text("date")?, node.span).map(Some)
    }

    fn day(&mut self, text: &str, span: Span) -> Result<Date, Problem> {
        if let Some(witness) = Witness::of(text, span) {
            witness.agrees_with(self.read.entry(span.file).or_insert_with(|| witness.clone()))?;
        }
        let (file, points) = (span.file, has_points(text));
        let order = || self.shown.entry((file, points)).or_insert_with(|| order_in(self.root, file, points)).clone();
        parse_date_among(text, span, order)
    }

    /// A date with or without its time of day, or a clock time.
    pub fn read(&mut self, dimension: Dimension, text: &str, span: Span) -> Result<Written, Problem> {
        let refuse =
            |cause: &str, help: &str| Problem::new(Code::BadDate, format!("{} {cause}", quoted(text)), span).help(help);
        let (day, time) = match dimension {
            Dimension::CLOCK => (None, text.trim_start_matches('T')),
            _ if says_more_than_a_day(text) => return Err(refuse("is not a date", "write it as 1998-05-14")),
            _ => (
                Some(self.day(text, span)?),
                Some(split_time(text).1).filter(|time| !time.is_empty()).unwrap_or("0:00"),
            ),
        };
        let no_time = || match day {
            Some(_) => refuse("has a time of day that cannot be read", "write it as 1998-05-14 14:30"),
            None => refuse("is not a clock time", "write it as 14:30, with no date"),
        };
        let (written, (time, zone)) = (time, parse_time(time).ok_or_else(no_time)?);
        // A program that writes a zone also writes seconds, or a `T` before the time.
        let is_stamp = written.split('-').next().is_some_and(|clock| clock.matches(':').count() == 2)
            || text.strip_suffix(written).is_some_and(|before| before.ends_with('T'));
        if zone.starts_with('-') && !is_stamp {
            return Err(refuse("could be two times, or one with its time zone", "write one time, with no zone"));
        }
        if !zone.is_empty() && *self.zones.entry(span.file).or_insert_with(|| zone.into()) != zone {
            return Err(refuse("is in another time zone than the file's earlier times", "write them all by one clock"));
        }
        Ok(match day {
            Some(day) => Written::of_date(day.at(0, 0, 0, 0).checked_add(time).map_err(|_| no_time())?),
            None => Written::of_clock(time),
        })
    }
}
