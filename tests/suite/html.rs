//! The report as one page.

use quick_xml::events::Event;

use crate::support::{Folder, files_in, read, replaced, run, snapshot};

fn spec() -> String {
    read("tests/data/html/spec.yaml")
}

fn dataset() -> String {
    read("tests/data/html/test.yaml")
}

fn page_of(spec: &str, dataset: &str, options: &[&str]) -> String {
    let folder = Folder::new();
    folder.write("spec.yaml", spec).write("test.yaml", dataset);
    let run = folder.run(&[&["report", "test.yaml", "--method", "spec.yaml", "-o", "out.html"], options].concat());
    assert_ne!(run.code, 2, "{}", run.err);
    folder.read("out.html")
}

fn between<'a>(page: &'a str, start: &str, end: &str) -> &'a str {
    let from = &page[page.find(start).unwrap_or_else(|| panic!("no {start}"))..];
    &from[..from.find(end).unwrap() + end.len()]
}

/// What a reader sees, with a line for each block. The markup must be well formed.
fn text_of(markup: &str) -> String {
    let (mut reader, mut text) = (quick_xml::Reader::from_str(markup), String::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Text(words) => text.push_str(&words),
            Event::GeneralRef(name) => text.push_str(quick_xml::escape::resolve_xml_entity(&name).unwrap()),
            Event::Start(tag) if matches!(tag.name().as_ref(), "small" | "ul" | "code") => text.push(' '),
            Event::End(tag) => text.push_str(match tag.name().as_ref() {
                "td" | "th" | "dt" | "text" | "title" => " | ",
                "p" | "h1" | "h2" | "h3" | "tr" | "li" | "dd" | "div" | "nav" | "figure" | "figcaption" => "\n",
                _ => "",
            }),
            Event::Eof => break,
            _ => {}
        }
    }
    let lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    let lines = lines.map(|line| line.trim_matches(['|', ' ']).to_string());
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

fn body(page: &str) -> String {
    text_of(between(page, "<article", "</article>"))
}

fn section<'a>(page: &'a str, id: &str) -> &'a str {
    between(page, &format!("<section id=\"{id}\""), "</section>")
}

/// An attribute of each element that starts so.
fn numbers(markup: &str, start: &str, attribute: &str) -> Vec<f64> {
    let value = |rest: &str| rest.split(&format!(" {attribute}=\"")).nth(1)?.split(['"', '%']).next()?.parse().ok();
    markup.split(start).skip(1).map(|rest| value(rest).unwrap()).collect()
}

#[track_caller]
fn assert_says(text: &str, words: &str) {
    assert!(text.contains(words), "{words:?} is not in:\n{text}");
}

#[test]
fn the_whole_report_reads_as_it_should() {
    let text = body(&page_of(&spec(), &dataset(), &[]));
    // The hashes have their own test, and the version changes.
    snapshot("html/report", &text[..text.find("SHA-256").unwrap()]);
}

#[test]
fn an_exceeded_limit_stands_beside_the_verdict() {
    let page = page_of(&spec(), &dataset(), &[]);
    let top = between(&page, "<div class=\"cards\"", "<nav");
    assert_says(top, r#"<div class="card bad"><p class="label">Emission limits</p><p class="word">1 of 1 exceeded"#);
    assert_says(top, r#"<p class="word">qualified"#);
    assert_says(top, "1 undetermined");
    assert_says(top, "1 of 1 wrong");
    assert_says(top, "The probe broke.");
}

#[test]
fn the_first_printed_page_is_one_to_sign() {
    let page = page_of(&spec(), &dataset(), &[]);
    let sheet = text_of(between(&page, "<div class=\"sheet\"", "</code>…</p></div>"));
    for words in [
        "Permit | 14.00 DLL | 10 | µg/dscm | exceeded",
        "110.004 %",
        "19.00 ADL | 9.000 DLL",
        "The probe broke.",
        "Signature",
    ] {
        assert_says(&sheet, words);
    }
}

#[test]
fn the_run_at_fault_is_worked_and_every_runs_data_are_there() {
    let unwaived = replaced(&dataset(), "waivers:\n  - {check: steady, run: \"2\", reason: Accepted by letter.}\n", "");
    let page = page_of(&spec(), &unwaived, &[]);
    assert_says(&text_of(section(&page, "worked")), "Worked calculation\nRun 2");
    let data = section(&page, "field-data");
    assert_says(&text_of(data), "100 % | 110.004 % | 80 %");
    assert_says(data, "<td class=\"marked bad\">110.004 %");
}

#[test]
fn the_hashes_are_those_of_check() {
    let folder = Folder::new();
    folder.write("spec.yaml", spec()).write("test.yaml", dataset());
    let result = folder.run(&["check", "test.yaml", "--method", "spec.yaml", "--format", "json"]).json();
    let text = body(&page_of(&spec(), &dataset(), &[]));
    assert_says(&text, &format!("SHA-256 of the data | {}", result["dataset"]["sha256"].as_str().unwrap()));
    assert_says(&text, &format!("SHA-256 of the spec | {}", result["method"]["sha256"].as_str().unwrap()));
}

#[test]
fn the_charts_are_to_scale() {
    let page = page_of(&spec(), &dataset(), &[]);
    let near = |found: f64, wanted: f64| assert!((found - wanted).abs() < 0.01, "{found} is not {wanted}");

    let limits = section(&page, "limits");
    let zero = numbers(limits, "<rect class=\"mark\"", "x")[0];
    let limit = numbers(limits, "<line class=\"bound\"", "x1")[0] - zero;
    let bars = numbers(limits, "<rect class=\"mark\"", "width");
    assert_eq!(bars.len(), 3, "run 3 has no concentration, so it has no bar");
    bars.iter().zip([1.9, 0.9, 1.4]).for_each(|(bar, share)| near(bar / limit, share));

    let charts = section(&page, "charts");
    let bounds = numbers(charts, "<line class=\"bound\"", "x1");
    let dots = numbers(charts, "<circle class=\"mark\"", "cx");
    assert_eq!(dots.len(), 3);
    dots.iter().zip([0.5, 1.0, -0.5]).for_each(|(dot, share)| near((dot - bounds[0]) / (bounds[1] - bounds[0]), share));

    let heights = numbers(charts, "<circle class=\"point\"", "cy");
    assert_eq!(numbers(charts, "<line class=\"fit\"", "y1"), [heights[0]]);
    assert_eq!(numbers(charts, "<line class=\"fit\"", "y2"), [heights[2]]);
    assert_says(charts, "y = 2 x + 1, R² = 1");

    let shares = between(section(&page, "fractions"), "<table", "</table>");
    assert_eq!(numbers(shares, "<rect", "width"), [75.0, 25.0, 90.0, 10.0, 80.0, 20.0]);
    assert_eq!(shares.matches("class=\"pale\"").count(), 1);
}

#[test]
fn a_missing_mass_leaves_no_shares_and_no_verdict_on_the_limit() {
    let page = page_of(&spec(), &replaced(&dataset(), ", back: {found: 10 ug}", ""), &[]);
    assert_says(&text_of(section(&page, "fractions")), "Tin (Sn) | not known |");
    assert_says(&body(&page), "1 of 1 undetermined");
    assert_says(&text_of(section(&page, "not-computed")), "Mass found | found | for run 1, fraction back, Sn");
}

#[test]
fn an_error_in_a_formula_is_shown() {
    let page = page_of(&spec(), &replaced(&dataset(), "gas: 2 dscm", "gas: 0 dscm"), &[]);
    assert_says(&text_of(section(&page, "not-computed")), "division by zero");
    assert_says(&text_of(section(&page, "results")), "| error |");
}

#[test]
fn english_units_reach_the_tables() {
    // 19 ug/dscm × 0.0283168 dscm/dscf
    let page = page_of(&spec(), &dataset(), &["--units", "english"]);
    assert_says(&text_of(section(&page, "results")), "µg/dscf | 0.5380 ADL");
}

#[test]
fn users_text_stays_text() {
    const WORDS: &str = "</style></svg><script>x</script><img src=x> &amp; \"q\"";
    let quoted = format!("'{WORDS}'");
    let in_spec = ["Tin in two fractions (an invented method)", "The rate was steady", "Filter", "§5", "Signal"];
    let in_spec = in_spec.iter().chain(&["The clause is lost.", "Anything real", "The text has one blank."]);
    let spec = in_spec.fold(spec(), |spec, old| replaced(&spec, old, &quoted));
    let in_dataset = ["Example works", "The probe broke.", "Permit", "Accepted by letter.", "facility"];
    let dataset = in_dataset.iter().fold(dataset(), |dataset, old| replaced(&dataset, old, &quoted));
    let page = page_of(&spec, &dataset.replace("\"1\"", &quoted).replace("\"3\"", "\"3\\u202e\""), &[]);
    for markup in ["<script", "<img", "\"q\"", "\u{202e}"] {
        assert!(!page.contains(markup), "{markup} is in the page");
    }
    assert_eq!(page.matches("</style>").count(), 1);
    assert_says(&body(&page), &format!("Run {WORDS}"));
    assert_says(&text_of(section(&page, "waivers")), WORDS);
}

#[test]
fn many_runs_go_on_to_further_tables() {
    let run = |id: usize| {
        format!("- {{id: R{id}, gas: 1 dscm, fractions: {{front: {{found: {id} ug}}, back: {{found: 0 ug}}}}}}\n")
    };
    let page = page_of(&spec(), &format!("format: 1\nruns:\n{}", (1..=13).map(run).collect::<String>()), &[]);
    let results = section(&page, "results");
    assert_eq!(results.matches("<table").count(), 3);
    assert_says(
        &text_of(results),
        "Run R13 | Mean\nConcentration | µg/dscm | 11.00 ADL | 12.00 ADL | 13.00 ADL | 7.000 ADL",
    );
}

#[test]
fn every_example_gives_one_page_that_needs_nothing_else() {
    let folder = Folder::new();
    let output = folder.path("out.html").display().to_string();
    for file in [files_in("examples", ".yaml"), files_in("tests/data/failing", ".yaml")].concat() {
        let checked = run(&["check", &file, "--format", "json"]);
        let mut pages = (0..2).map(|_| {
            run(&["report", &file, "-o", &output]).exits(checked.code);
            folder.read("out.html")
        });
        let (page, result) = (pages.next().unwrap(), checked.json());
        assert!(pages.next().unwrap() == page, "{file} gives different pages");
        for outside in ["<script", "<link", " src=", "url(", "@import", "href=\"http", "NaN", "\"inf", " style="] {
            assert!(!page.contains(outside), "{file} has {outside}");
        }
        let text = body(&page);
        assert_says(&text, &format!("Verdict on the test\n{}", result["verdict"].as_str().unwrap()));
        assert_says(&text, &format!("{} undetermined", result["counts"]["undetermined"]));
        for check in result["checks"].as_array().unwrap() {
            assert_says(section(&page, "criteria"), &format!("data-check={}", check["id"]));
        }
    }
}
