//! The web page in a real browser. Run these with `-- --ignored`.

mod driver;

use serde_json::json;

use self::driver::{Browser, DOWN, ENTER, ESCAPE, RIGHT, TAB};
use crate::support::{find, read, replaced, root, run};

/// On paper: (30 + 10) µg / 2 dscm = 20 µg/dscm.
const FIELD: &str = "format: 1\nmethod: M29@1996\nabout: {facility: <img src=x> Works}\n\
                     runs: [{id: '1', standard_volume: 2 dscm, isokinetic: 108 %}]\n\
                     limits: [{name: Lead, analytes: [Pb], result: concentration, max: 15 ug/dscm}]\n";
const LABORATORY: &str = "Run,Fraction,Analyte,Result,Unit\n1,1A,Pb,30,ug\n1,2A,Pb,10,ug\n";
const LEAD: &str = "#results [data-name=concentration][data-run='1'][data-analyte=Pb] button";

/// Drops files on the page.
fn drop_in(browser: &Browser, files: &[(&str, &str)]) {
    let script = "const dataTransfer = new DataTransfer();
                  for (const [name, text] of arguments[0]) dataTransfer.items.add(new File([text], name));
                  document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}))";
    browser.script(script, json!([files]));
}

/// Types in place of some words of the open file.
fn retype(browser: &Browser, old: &str, new: &str) {
    let script = "const area = document.querySelector('#spec-text'), start = area.value.indexOf(arguments[0]);
                  area.focus(); area.setSelectionRange(start, start + arguments[0].length); return start";
    assert_ne!(browser.script(script, json!([old])), -1, "the file lacks {old}");
    browser.press(new);
}

#[test]
#[ignore = "needs Chromium"]
fn a_dropped_test_gives_a_report_whose_numbers_are_derived() {
    let browser = Browser::start();
    browser.screenshot("welcome");
    drop_in(&browser, &[("lab.csv", LABORATORY)]);
    browser.shows("#chips", "Now open the test");
    drop_in(&browser, &[("field.yaml", FIELD)]);
    browser.shows("#report .cards", "1 of 1 exceeded");
    browser.shows("#report .about", "<img src=x> Works");
    browser.shows(LEAD, "20.00");

    browser.click(LEAD);
    browser.shows("#steps", "40 µg / 2 dscm");
    browser.click("#steps details details summary");
    browser.shows("#steps", "lab.csv, cell D2");
    browser.click("#report [data-check=isokinetic] button");
    browser.shows("#steps", "90 % ≤ 108 % ≤ 110 %");

    browser.click("#save-html");
    assert!(std::fs::read_to_string(browser.download("field-report.html")).unwrap().contains("1 of 1 exceeded"));

    // Another test is not given the first one's laboratory results.
    drop_in(&browser, &[("other.yaml", &FIELD.replace("2 dscm", "2 kg"))]);
    browser.shows("#report .faults", "other.yaml, line 4");
    assert!(!browser.shows("#chips", "other.yaml").contains("lab.csv"));
    browser.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn unknown_sample_ids_are_mapped_from_lists() {
    let browser = Browser::start();
    let table = "Sample ID,Analyte,Result,Unit\nK-417,Pb,18,ug\nK-418,Pb,12,ug\n<i>K-419,Pb,10,ug\nK-420,Pb,999,ug\n";
    drop_in(&browser, &[("field.yaml", FIELD), ("lab.csv", table)]);
    browser.shows(".mapping", "<i>K-419");
    let row = |number: usize, control: &str| format!(".mapping tbody tr:nth-child({number}) {control}");
    for (number, fraction) in [(1, "1A"), (2, "1A"), (3, "2A")] {
        browser.choose(&row(number, ".sample"), "run:1");
        browser.choose(&row(number, ".fraction"), fraction);
    }
    [1, 2].into_iter().for_each(|number| browser.click(&row(number, "input")));
    browser.screenshot("mapping");
    browser.click(".mapping button");

    // The name that was left open is asked for again, and not dropped.
    browser.shows("#typed", "3 entries");
    assert!(!browser.shows(".mapping", "K-420").contains("K-417"));
    browser.choose(&row(1, ".sample"), "skip");
    browser.click(".mapping button");
    browser.shows(LEAD, "20.00");
    browser.click("#tab-compare");
    browser.shows("#comparison", "Effect on field.yaml");
    browser.click("#tab-report");

    browser.choose("#dataset-format", "yaml");
    browser.click("#save-dataset");
    let saved = browser.download("field-completed.yaml");
    let result = run(&["check", saved.to_str().unwrap(), "--format", "json"]).json();
    let lead = find(&result, "values", "concentration", &json!({"run": "1", "analyte": "Pb"})).unwrap();
    assert_eq!(lead["value"].as_f64(), Some(0.02));

    drop_in(&browser, &[("other.yaml", FIELD), ("lab.csv", table)]);
    browser.shows(".mapping", "K-417");
    browser.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn what_a_finding_asks_for_is_typed_there_and_the_verdict_follows() {
    let browser = Browser::start();
    let test = replaced(&read("examples/m29-2023.yaml"), "    leak_rate: 0.007 cfm\n", "");
    let test: Vec<&str> = test.lines().filter(|line| !line.contains("recovery: 104 %")).collect();
    drop_in(&browser, &[("unit-3.yaml", &test.join("\n"))]);
    browser.shows("#report .cards", "Incomplete");
    let enter_leak = |text: &str| {
        browser.click("[data-enter=leak_rate] input");
        browser.press(&format!("{text}{ENTER}"));
    };
    let take_back = || browser.click("#typed li:last-child button");

    browser.click("[data-enter=spikes] summary");
    for (column, choice) in [("analyte", "Hg"), ("technique", "CVAF"), ("run", "2"), ("fraction", "2B")] {
        let script = "document.querySelector(arguments[0]).value = arguments[1]";
        browser.script(script, json!([format!("[data-enter=spikes] [name={column}]"), choice]));
    }
    browser.click("[data-enter=spikes] [name=recovery]");
    browser.press("104");
    browser.screenshot("asking");
    browser.press(ENTER);
    browser.shows("#typed-count", "1 entry");
    browser.shows("#report .cards", "Incomplete");

    enter_leak("3 kg");
    browser.shows("#report .faults", "what was typed in the page");
    browser.screenshot("mistyped");
    take_back();
    browser.shows("#report .cards", "Incomplete");
    // Method 5 allows 0.020 cfm, and the volume is corrected for more.
    enter_leak("0.05 cfm");
    browser.shows("#typed-verdict", "Qualified");
    take_back();
    browser.shows("#typed-verdict", "Incomplete");
    enter_leak("0.007 cfm");
    browser.shows("#typed-verdict", "Valid");
    browser.shows("#report .notices", "Entered apart from the files: 2 values");
    browser.script("scrollTo(0, 0)", json!([]));
    browser.screenshot("typed");

    browser.click("#save-completed");
    let saved = browser.download("unit-3-completed.xlsx");
    let [result, wanted] = [saved.to_str().unwrap(), "examples/m29-2023.yaml"]
        .map(|file| run(&["check", file, "--format", "json"]).json());
    assert!(result["verdict"] == "valid" && result["values"] == wanted["values"]);
    browser.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn a_regulation_brings_the_limit_of_its_category() {
    let browser = Browser::start();
    // On paper: 1000 µg / 2 dscm = 0.5 mg/dscm, between the 0.40 and the 1.00 of 40 CFR 60.372(a).
    let run = |id| format!("{{id: '{id}', standard_volume: 2 dscm, total_mass: {{Pb: 1000 ug}}}}");
    let test = format!("format: 1\nmethod: M12@2023\nruns: [{}]\n", [1, 2, 3].map(run).join(", "));
    drop_in(&browser, &[("plant.yaml", &test)]);
    browser.shows("#report .cards", "Incomplete");
    let script =
        "return [...document.querySelector('#regulation').options].find((one) => one.value.startsWith('60-KK@')).value";
    browser.choose("#regulation", browser.script(script, json!([])).as_str().unwrap());
    let choose = |category: &str| {
        let script = "const list = document.querySelector('#category');
                      list.value = arguments[0]; list.dispatchEvent(new Event('change'))";
        browser.shows("#category", category);
        browser.script(script, json!([category]));
    };
    browser.shows("#report", "category");
    browser.screenshot("category");
    choose("grid casting");
    browser.shows("#report .cards", "1 of 1 exceeded");
    browser.screenshot("regulation");
    choose("paste mixing");
    browser.shows("#report .cards", "1 of 1 met");

    browser.choose("#dataset-format", "yaml");
    browser.click("#save-dataset");
    assert!(std::fs::read_to_string(browser.download("plant-completed.yaml")).unwrap().contains("paste mixing"));
    browser.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn the_keyboard_is_enough() {
    let browser = Browser::start();
    let tab_to = |selector: &str| {
        let has_focus =
            || browser.script("return document.activeElement.matches(arguments[0])", json!([selector])) == true;
        let reached = (0..80).any(|_| {
            browser.press(TAB);
            has_focus()
        });
        assert!(reached, "Tab does not reach {selector}");
    };
    let focus = || browser.script("return {...document.activeElement.parentElement.dataset}", json!([]));
    tab_to("#welcome-example");
    browser.press(ENTER);
    browser.shows("#report .cards", "undetermined");
    tab_to("#results [data-analyte] button");
    let first = focus();
    browser.press(&[RIGHT, DOWN].concat());
    let moved = focus();
    assert!(moved["run"] == "2" && first["run"] == "1" && moved != first, "{first} {moved}");
    browser.press(ENTER);
    browser.shows("#steps", moved["name"].as_str().unwrap());
    browser.press(ESCAPE);
    assert_eq!(focus(), moved);

    browser.script("document.querySelector('#tab-report').focus()", json!([]));
    browser.press(RIGHT);
    browser.shows("#comparison", "of meaning");
    browser.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn workbooks_and_exports_open_and_templates_download() {
    let browser = Browser::start();
    let workbook = browser.folder.path("unit-2.xlsx");
    run(&["convert", "examples/m29-1996.yaml", "-o", workbook.to_str().unwrap()]).exits(0);
    browser.open_files(&[&workbook]);
    browser.shows("#report .cards", "3 of 3 met");
    browser.click("#results [data-name=standard_volume][data-run='1'] button");
    browser.shows("#steps", "unit-2.xlsx, sheet");
    browser.click("#limits [data-name=Mercury] button");
    browser.shows("#steps", "≤ 80 µg/dscm");
    browser.click("#steps details details summary");
    browser.shows("#steps", "20.9 %");
    browser.script("scrollTo(0, 0)", json!([]));
    browser.screenshot("report");
    browser.choose("#units", "english");
    browser.shows("#results", "dscf");
    browser.click("#save-xlsx");
    assert!(std::fs::read(browser.download("unit-2-report.xlsx")).unwrap().starts_with(b"PK"));

    browser.open_files(&[&root().join("tests/data/ert/two-locations.xml")]);
    browser.shows("#report .about", "two-locations.xml");
    let second = browser.shows("#location", "").lines().last().unwrap().to_string();
    browser.choose("#location", &second);
    browser.shows("#report .about", &format!("two-locations.xml ({second})"));

    browser.click("#tab-templates");
    browser.choose("#template-method", "M12@2023");
    browser.choose("#template-format", "yaml");
    browser.click("#template button");
    browser.screenshot("templates");
    assert!(std::fs::read_to_string(browser.download("M12-2023.yaml")).unwrap().contains("M12@2023"));
    browser.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn two_versions_are_compared_on_the_loaded_test() {
    let browser = Browser::start();
    drop_in(&browser, &[("failing.yaml", &read("tests/data/failing/m29-1996.yaml"))]);
    browser.shows("#report .cards", "Invalid");
    browser.click("#tab-compare");
    browser.shows("#comparison", "M29@1996 → M29@2023");
    browser.choose("#new", "0060@1996");
    let text = browser.shows("#comparison", "M29@1996 → 0060@1996");
    assert!(text.contains("max(6 µg") && text.contains("Effect on failing.yaml"), "{text}");
    browser.screenshot("compare");
    browser.finish();
}

#[test]
#[ignore = "needs Chromium"]
fn an_edited_spec_is_linted_and_applied_as_one_types() {
    let browser = Browser::start();
    drop_in(&browser, &[("field.yaml", FIELD), ("lab.csv", LABORATORY)]);
    browser.shows("#report .cards", "Incomplete");
    browser.click("#tab-edit");
    browser.shows("#effect", "Both sides are the same files");
    browser.click("#spec-find");
    browser.press(&format!("isokinetic <= 110{ENTER}"));

    retype(&browser, "isokinetic <= 110 %", "isokinetik <= 105 %");
    browser.shows("#lint", "did you mean isokinetic?");
    browser.click("#lint button");
    browser.screenshot("lint");
    // That selected the misspelt name.
    browser.press("isokinetic");
    browser.shows("#lint", "No problems");
    assert!(browser.shows("#effect", "The verdict changes").contains("stricter"));
    browser.screenshot("edit");
    browser.click("#spec-save");
    assert!(std::fs::read_to_string(browser.download("flow.yaml")).unwrap().contains("90 % <= isokinetic <= 105 %"));

    browser.choose("#spec-file", "amendment.yaml");
    retype(&browser, "# qc:", "qc: {isokinetic: {require: 80 % <= isokinetic <= 120 %}}");
    browser.shows("#effect", "looser");

    browser.choose("#spec-file", "methods/shared/isokinetic-train/flow.yaml");
    browser.click("#tab-report");
    browser.choose("#method", "*draft");
    browser.shows("#report .notices", "The spec was edited");
    browser.shows("#report .cards", "Invalid");
    browser.finish();
}
