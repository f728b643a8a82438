//! The HTTP API, held against the command line.

mod bounds;
pub mod client;
mod running;

use serde_json::{Value, json};

use self::client::Server;
use crate::support::{Folder, find, read, replaced, root, run};

const EXAMPLE: &str = "examples/m29-1996.yaml";
const SPEC: &str = "tests/data/html/spec.yaml";
const TEST: &str = "tests/data/html/test.yaml";

fn bytes(path: &str) -> Vec<u8> {
    std::fs::read(root().join(path)).unwrap()
}

fn printed(arguments: &[&str]) -> String {
    run(&[arguments, &["--format", "json"]].concat()).out
}

#[test]
fn check_gives_what_the_command_prints_for_every_format() {
    let (server, folder) = (Server::start(), Folder::new());
    for file in
        [EXAMPLE, "tests/data/failing/m29-1996.yaml", "examples/ert-export.xml", "tests/data/ert/two-locations.xml"]
    {
        assert!(
            server.post(&format!("/v1/check?name={file}"), bytes(file)).text() == printed(&["check", file]),
            "{file}"
        );
    }
    let values = run(&["check", EXAMPLE, "--format", "json"]).json()["values"].take();
    for ending in ["json", "csv", "xlsx"] {
        let file = folder.path(&format!("test.{ending}"));
        run(&["convert", EXAMPLE, "-o", file.to_str().unwrap()]).exits(0);
        for headers in [&[][..], &["Content-Type: application/json"], &["Content-Type: text/plain"]] {
            assert!(server.send("POST /v1/check", headers, &std::fs::read(&file).unwrap()).json()["values"] == values);
        }
    }
}

#[test]
fn the_query_picks_the_method_and_the_location() {
    let server = Server::start();
    let answer = server.post(&format!("/v1/check?method=Method+29%402023&name={EXAMPLE}"), bytes(EXAMPLE));
    assert!(answer.text() == printed(&["check", EXAMPLE, "--method", "M29@2023"]));

    let export = bytes("tests/data/ert/two-locations.xml");
    server.post("/v1/report", &export).refuses(400, "usage");
    let locations = server.post("/page/identify", &export).json()["locations"].take();
    let second = locations[1].as_str().unwrap().replace(' ', "+");
    let picked = server.post(&format!("/v1/check?location={second}"), &export).json();
    assert_eq!(picked, server.post("/v1/check", &export).json()[1]);
}

#[test]
fn a_form_holds_a_spec_and_laboratory_tables() {
    let dataset = "format: 1\nmethod: M29@1996\nruns: [{id: '1', standard_volume: 2 dscm}]\n";
    let table = |fraction: &str, mass: u32| format!("Run,Fraction,Analyte,Result,Unit\n1,{fraction},Pb,{mass},ug\n");
    let (server, front, back) = (Server::start(), table("1A", 30), table("2A", 10));
    let parts =
        [("with", "a.csv", front.as_bytes()), ("dataset", "d", dataset.as_bytes()), ("with", "b.csv", back.as_bytes())];
    let (result, at) = (server.form("/v1/check", &parts).json(), json!({"run": "1", "analyte": "Pb"}));
    assert_eq!(find(&result, "values", "concentration", &at).unwrap()["value"], 0.02);

    let answer = server.form("/v1/check", &[("dataset", TEST, &bytes(TEST)), ("spec", SPEC, &bytes(SPEC))]);
    assert_eq!(answer.text(), printed(&["check", TEST, "--method", SPEC]));
}

#[test]
fn an_edit_changes_one_file_for_one_request() {
    let dataset = "format: 1\nmethod: M29@1996\nruns: [{id: '1', isokinetic: 108 %}]\n";
    let server = Server::start();
    let files = server.get("/v1/spec?method=M29@1996").json()["files"].take();
    let file =
        files.as_array().unwrap().iter().find(|file| file["text"].as_str().unwrap().contains("isokinetic <= 110 %"));
    let [name, text] = ["name", "text"].map(|key| file.unwrap()[key].as_str().unwrap());
    assert_eq!(text, read(name));
    let status = |result: &Value| find(result, "checks", "isokinetic", &json!({"run": "1"})).unwrap()["status"].clone();

    let stricter = replaced(text, "isokinetic <= 110 %", "isokinetic <= 105 %");
    let parts = [("dataset", "d", dataset.as_bytes()), ("edit", name, stricter.as_bytes())];
    let (edited, plain) =
        (server.form("/v1/check?method=M29@1996", &parts).json(), server.post("/v1/check", dataset).json());
    assert_eq!([status(&edited), status(&plain)], ["fail", "pass"]);
    assert_ne!(edited["method"]["sha256"], plain["method"]["sha256"]);
    assert_eq!(edited["notices"][0], format!("The spec was edited, in {name}."));

    let diff = server.form("/v1/diff?old=M29@1996&new=M29@1996", &parts).json();
    assert_eq!([&diff["changes"][0]["rule"], &diff["changes"][0]["direction"]], ["qc.isokinetic", "stricter"]);
    assert_eq!(diff["datasets"][0]["verdict"]["new"], "invalid");

    let misspelt = replaced(text, "isokinetic <= 110 %", "isokinetik <= 110 %");
    let lint = server.form("/v1/lint?method=M29@1996", &[("edit", name, misspelt.as_bytes())]).json();
    let line = misspelt.lines().position(|line| line.contains("isokinetik")).unwrap() + 1;
    assert_eq!([&lint["errors"][0]["file"], &lint["errors"][0]["line"]], [&json!(name), &json!(line)]);
}

#[test]
fn the_other_routes_give_what_their_commands_do() {
    let (server, folder, dataset) = (Server::start(), Folder::new(), bytes(EXAMPLE));
    let post = |path: &str| server.post(&format!("{path}&name={EXAMPLE}"), &dataset);
    assert_eq!(server.get("/v1/methods").text(), printed(&["methods"]));
    let value = printed(&["explain", EXAMPLE, "concentration", "--run", "2", "--analyte", "Pb", "--units", "english"]);
    assert!(post("/v1/explain?value=concentration&run=2&analyte=Pb&units=english").text() == value);
    assert!(post("/v1/explain?check=isokinetic").text() == printed(&["explain", EXAMPLE, "isokinetic", "--check"]));
    assert!(
        post("/v1/diff?old=M29@1996&new=0060@1996").text()
            == printed(&["diff", "M29@1996", "0060@1996", "--on", EXAMPLE])
    );
    let markdown = run(&["diff", "M12@2014", "M12@2023", "--format", "markdown"]).out;
    assert!(server.get("/v1/diff?old=M12@2014&new=M12@2023&format=markdown").text() == markdown);

    folder.write("good.yaml", read(SPEC)).write("bad.yaml", replaced(&read(SPEC), "/ gas", "+ gas"));
    for (name, faults) in [("good.yaml", 0), ("bad.yaml", 1)] {
        let answer = server.post(&format!("/v1/lint?name={name}"), folder.read(name));
        assert_eq!(answer.text(), folder.run(&["lint", name, "--format", "json"]).out);
        assert_eq!(answer.json()["errors"].as_array().unwrap().len(), faults);
    }

    let written = |arguments: &[&str], ending: &str| {
        let file = folder.path(&format!("out.{ending}"));
        run(&[arguments, &["-o", file.to_str().unwrap()]].concat()).exits(0);
        std::fs::read(file).unwrap()
    };
    for ending in ["html", "csv", "xlsx"] {
        assert!(post(&format!("/v1/report?format={ending}")).body == written(&["report", EXAMPLE], ending), "{ending}");
    }
    for ending in ["yaml", "csv", "xlsx"] {
        let answer = server.get(&format!("/v1/template?method=M29@2023&runs=2&analytes=Cd,Pb&format={ending}"));
        assert!(
            answer.body == written(&["template", "M29@2023", "--runs", "2", "--analytes", "Cd,Pb"], ending),
            "{ending}"
        );
        assert_eq!(
            answer.header("content-disposition").unwrap(),
            format!("attachment; filename=\"M29-2023.{ending}\"")
        );
    }
}

#[test]
fn everything_that_a_report_marks_can_be_derived() {
    let (server, spec, dataset) = (Server::start(), bytes(SPEC), bytes(TEST));
    let parts = [("dataset", TEST, &dataset[..]), ("spec", SPEC, &spec)];
    let page = server.form("/v1/report", &parts);
    let marks = page
        .text()
        .split(['<', '>'])
        .filter_map(|tag| tag.strip_prefix("span data-").or(tag.strip_prefix("code data-")));
    let queries: Vec<String> =
        marks.map(|mark| mark.replace(" data-", "&").replace('"', "").replace("name=", "value=")).collect();
    assert!(queries.contains(&"value=Permit".to_string()) && queries.contains(&"check=steady".to_string()));
    for query in queries {
        let derivations = server.form(&format!("/v1/explain?{query}"), &parts).json()["derivations"].take();
        assert!(query.starts_with("check=") || derivations.as_array().unwrap().len() == 1, "{query}");
    }
}

#[test]
fn a_comparison_as_a_page_keeps_text_as_text() {
    let new = replaced(
        &read(SPEC),
        "title: The rate was steady, per: run, require: 90",
        "title: <img>, per: run, require: 101",
    );
    let parts = [("old", "a", &bytes(SPEC)[..]), ("new", "<b>", new.as_bytes()), ("dataset", "<i>", &bytes(TEST))];
    let answer = Server::start().form("/v1/diff?format=html", &parts);
    for tag in ["img", "b", "i"] {
        assert!(
            answer.text().contains(&format!("&lt;{tag}&gt;")) && !answer.text().contains(&format!("<{tag}>")),
            "{tag}"
        );
    }
}

#[test]
fn openapi_describes_every_route_and_its_answers() {
    let server = Server::start();
    let document = server.get("/openapi.json").json();
    let paths = document["paths"].as_object().unwrap();
    let (table, manual) = (read("src/server/routes.rs"), read("docs/server.md"));
    let routes: Vec<&str> = table.split("path: \"").skip(1).filter_map(|rest| rest.split('"').next()).collect();
    assert_eq!(paths.len(), routes.len());
    for route in routes {
        assert!(!route.starts_with("/v1/") || manual.contains(&format!("{route}`")), "the manual lacks {route}");
        for verb in ["get", "post", "put"] {
            let status = server
                .send(&format!("{} {}", verb.to_uppercase(), route.replace("{file}", "main.js")), &[], b"")
                .status;
            assert_eq!(paths[route].get(verb).is_some(), ![404, 405].contains(&status), "{verb} {route}: {status}");
        }
    }

    let failing = bytes("tests/data/failing/m29-1996.yaml");
    for (verb, path, body, response) in [
        ("post", "/v1/check", &failing[..], "200"),
        ("post", "/v1/check", &bytes("tests/data/ert/two-locations.xml"), "200"),
        ("post", "/v1/check", b"format: [", "4XX"),
        ("post", "/v1/explain?value=total_mass&run=1", &failing, "200"),
        ("post", "/v1/diff?old=M29@1996&new=0060@1996", &failing, "200"),
        ("post", "/v1/lint", b"format: 1", "200"),
        ("get", "/v1/methods", b"", "200"),
        ("get", "/v1/spec?method=M11", b"", "200"),
        ("get", "/v1/schema?method=M11", b"", "200"),
        ("get", "/healthz", b"", "200"),
    ] {
        let answer = server.send(&format!("{} {path}", verb.to_uppercase()), &[], body);
        assert_eq!(answer.status == 200, response == "200", "{path}");
        let operation = &paths[path.split('?').next().unwrap()][verb];
        let mut schema = operation["responses"][response]["content"]["application/json"]["schema"].clone();
        schema["components"] = document["components"].clone();
        let validator = jsonschema::draft202012::new(&schema).unwrap();
        validator
            .validate(&serde_json::from_slice(&answer.body).unwrap())
            .unwrap_or_else(|fault| panic!("{path}: {fault}"));
        assert!(!validator.is_valid(&json!({"format": 1})), "{path} has an empty schema");
    }
}

#[test]
fn the_page_and_its_examples_are_in_the_binary() {
    let folder = Folder::new();
    let server = Server::start_in(&folder.path(""), &[]);
    let page = server.get("/");
    let policy = page.header("content-security-policy").unwrap();
    assert!(policy.starts_with("default-src 'none'") && !policy.contains("unsafe") && !policy.contains("http"));
    let links = page.text().split(['"']).filter(|word| word.starts_with("page/")).map(String::from);
    let scripts = crate::support::files_in("src/server/web", ".js")
        .into_iter()
        .map(|path| path.replace("src/server/web", "page"));
    for path in links.chain(scripts) {
        assert!(!server.get(&format!("/{path}")).text().contains("https://"), "{path}");
    }
    let examples = server.get("/page/examples.json").json();
    assert!(examples.as_array().unwrap().contains(&json!("m29-1996.yaml")));
    for name in examples.as_array().unwrap() {
        let file = server.get(&format!("/page/{}", name.as_str().unwrap()));
        assert_eq!(server.post("/v1/check", file.text()).status, 200, "{name}");
    }
}

#[test]
fn entries_fill_what_the_files_lack_and_replace_nothing() {
    let server = Server::start();
    let dataset = "format: 1\nmethod: M29@1996\ntest: {gas_analyses: [{oxygen: 9 %}]}\n\
        runs: [{id: '1', standard_volume: 2 dscm, fractions: {front half: {mass: {lead: 30 ug}}, back half: {mass: {lead: }}}}]\n";
    let check = |values: Value| {
        let entries = json!({"values": values}).to_string();
        server.form("/v1/check", &[("dataset", "a.yaml", dataset.as_bytes()), ("entries", "typed", entries.as_bytes())])
    };
    let lead =
        |fraction| json!({"name": "mass", "at": {"run": "1", "fraction": fraction, "analyte": "Pb"}, "value": "10 ug"});
    let result = check(json!([
        lead("2A"),
        {"name": "carbon_dioxide", "at": {"run": "1", "table": "gas_analyses", "row": 1}, "value": "10 %"},
        {"name": "gas_analyses", "at": {"run": "1"}, "value": {"oxygen": "10 %", "carbon_dioxide": "12 %"}},
    ]))
    .json();
    let value = |name, at: Value| find(&result, "values", name, &at).unwrap()["value"].as_f64();
    assert_eq!(value("concentration", json!({"run": "1", "analyte": "Pb"})), Some(0.02));
    assert_eq!(["oxygen", "carbon_dioxide"].map(|name| value(name, json!({"run": "1"}))), [Some(9.5), Some(11.0)]);

    for (entry, code) in [
        (lead("1A"), "conflict"),
        (json!({"name": "oxygen", "at": {"run": "2"}, "value": "9 %"}), "wrong-place"),
        (json!({"name": "oxygen", "at": {"table": "gas_analyses", "row": 2}, "value": "9 %"}), "wrong-place"),
        (json!({"name": "oxygn", "at": {"run": "1"}, "value": "9 %"}), "unknown-key"),
        (json!({"name": "oxygen", "at": {"run": "1"}}), "missing-key"),
    ] {
        check(json!([entry])).refuses(422, code);
    }
}

#[test]
fn a_comparison_takes_a_category_and_a_template_a_regulation() {
    let (server, test) = (Server::start(), "examples/m12-2014.yaml");
    let answer =
        server.post(&format!("/v1/diff?old=60-KK@2024&new=60-KK@2024&category=other&name={test}"), bytes(test));
    assert_eq!(answer.text(), printed(&["diff", "60-KK@2024", "60-KK@2024", "--on", test, "--category", "other"]));
    assert!(answer.json()["datasets"][0]["verdict"]["new"].is_string());
    assert!(server.get("/v1/template?method=M29@2023&regulation=60-Eb&format=yaml").text().contains("category:"));
}
