//! Exports of EPA's Electronic Reporting Tool.

mod field_data;
mod layout;
mod notes;
mod results;
mod run;
mod tests_in_file;
mod xml;

use crate::dataset::Dataset;
use crate::document::{Entry, Node, parse_date};
use crate::source::{Error, ErrorKind, Problem, Problems, Source, Sources, Span, decode, printable, quoted, sha256};
use notes::Notes;
use tests_in_file::{Contents, ExportedTest};
use xml::{Export, Field};

/// One dataset for each location, or the one that is picked.
pub fn read(name: &str, bytes: &[u8], location: Option<&str>) -> Result<Vec<Dataset>, Error> {
    let text = decode(name, bytes)?;
    let export = Export::parse(&text).map_err(|problem| without_excerpt(problem, name, &text))?;
    let mut sources = Sources::default();
    sources.add(Source::text(name, export.redacted(&text)));
    let refuse = |problem: Problem| Problems::from(problem).into_error(ErrorKind::Dataset, &sources);
    let contents = Contents::of(&export).map_err(refuse)?;
    let digest = sha256([bytes]);
    let dataset = |test: &ExportedTest| {
        let mut notes = Notes::default();
        let root = tree(&contents, test, &mut notes).map_err(refuse)?;
        let name = if contents.tests.len() > 1 { format!("{name} ({})", printable(&test.name)) } else { name.into() };
        let mut dataset = Dataset::new(name, digest.clone(), root, sources.clone())?;
        dataset.notices = notes.into_notices();
        dataset.notices.extend_from_slice(&contents.notices);
        Ok(dataset)
    };
    contents.picked(location).map_err(refuse)?.into_iter().map(dataset).collect()
}

/// It is not known what the text around a syntax error holds, so only its line is given.
fn without_excerpt(problem: Problem, name: &str, text: &str) -> Error {
    let line = 1 + text.bytes().take(problem.span.start as usize).filter(|&byte| byte == b'\n').count();
    let mut sources = Sources::default();
    let span = Span::whole(sources.add(Source::excerpt(name, String::new(), line)));
    Problems::from(Problem { span, ..problem }).into_error(ErrorKind::Dataset, &sources)
}

fn text_entry(key: &str, text: &str, span: Span) -> Entry {
    Entry::new(key, Node::text(text, span))
}

/// A field's number, in the unit that ERT leaves unsaid.
fn quantity(key: &str, field: &Field, unit: &str) -> Result<Entry, Problem> {
    Ok(text_entry(key, &format!("{} {unit}", field.number()?.plain), field.span))
}

fn tree(contents: &Contents, test: &ExportedTest, notes: &mut Notes) -> Result<Node, Problem> {
    let (export, span) = (contents.export, Span::whole(0));
    let mut entries = vec![text_entry("format", "1", span), text_entry("method", test.method.id, span)];
    let dates = test.runs.iter().filter_map(|run| run.header.field("RunDate"));
    let dates = dates.map(|field| Ok((parse_date(&field.text, field.span)?, field.span)));
    let first_day = dates.collect::<Result<Vec<_>, Problem>>()?.into_iter().min();
    entries.extend(first_day.map(|(date, span)| text_entry("date", &date.to_string(), span)));

    let about = layout::ABOUT.iter().filter_map(|(table, field, key)| {
        export.rows(table).first()?.field(field).map(|field| text_entry(key, &field.text, field.span))
    });
    let about = about.chain([text_entry("location", test.location, span)]).collect();
    entries.push(Entry::new("about", Node::map(about, span)));
    if !test.method.is_confirmed {
        let method = quoted(test.method_name);
        notes.of_test(format!("The fields of {method} are read as those of Method 29, which no real export confirms"));
    }
    entries.push(Entry::new("test", Node::map(field_data::of_location(export, test, notes)?, span)));

    let (mut runs, mut reported) = (Vec::new(), Vec::new());
    for run in &test.runs {
        let mut entries = field_data::of_run(run, notes)?;
        entries.extend(contents.production.rate(run, notes)?);
        let masses = results::masses(run, test.method, notes)?;
        let found = masses.as_ref().map(|masses| &masses.value);
        reported.extend(results::printed(run, test.method, &contents.production, found, notes));
        entries.extend(masses);
        for row in run.all_rows() {
            row.unread.iter().for_each(|field| notes.unread(run, row.table.name, field));
        }
        runs.push(Node::map(entries, run.header.span));
    }
    entries.extend([Entry::new("runs", Node::list(runs, span)), Entry::new("reported", Node::list(reported, span))]);
    notes.of_test(
        "ERT holds one mass for each metal. It is taken as `total_mass`; fractions, blanks and laboratory QC are not there \
         to be checked",
    );
    Ok(Node::map(entries, span))
}
