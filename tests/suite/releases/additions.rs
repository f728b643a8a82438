//! Invented additions. The folder `later` stands for a later release: release 1's specs, and a module more.

use serde_json::{Value, json};

use super::{notice, revision, with_first_release};
use crate::server::client::Server;
use crate::support::{Folder, Run, find, replaced};

const FALLBACK: &str = "is built on release 1's bundled rules";

struct Grown(Folder);

impl Grown {
    /// Method 29 of 2023 gains these rules.
    fn by(added: &str) -> Grown {
        let folder = with_first_release();
        std::fs::rename(folder.path("first"), folder.path("later")).unwrap();
        let below = |path| std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path());
        for file in below(folder.path("later")).flat_map(below).flat_map(below) {
            let text = std::fs::read_to_string(&file).unwrap().replace("\nformat: 1\n", "\nformat: 1\nrelease: 2\n");
            std::fs::write(file, text.replace("[isokinetic-train-2023]", "[isokinetic-train-2023, added]")).unwrap();
        }
        folder.write("later/shared/added/module.yaml", format!("format: 1\nrelease: 2\nmodule: added\n{added}"));
        Grown(folder)
    }

    fn under(&self, rules: &str) -> &Grown {
        self.0.write("plant.yaml", revision("M29@2023", rules));
        self
    }

    fn run(&self, arguments: &[&str]) -> Run {
        self.0.run(&[arguments, &["--methods", "later", "--format", "json"]].concat())
    }

    /// Of a test with one run.
    fn result(&self, run: &str) -> Checked {
        self.0.write("test.yaml", format!("{{format: 1, runs: [{{id: 1, {run}}}]}}"));
        let result = self.run(&["check", "test.yaml", "--method", "plant.yaml"]).json();
        assert!(result["errors"].is_null(), "{result}");
        Checked(result)
    }

    /// The same, and on the later rules.
    #[track_caller]
    fn corrected(&self, run: &str) -> Checked {
        let result = self.result(run);
        assert_eq!(notice(&result.0), "");
        result
    }
}

struct Checked(Value);

impl Checked {
    fn value(&self, name: &str) -> Option<f64> {
        find(&self.0, "values", name, &json!({"run": "1"}))?["value"].as_f64()
    }

    fn status(&self, id: &str) -> Option<&str> {
        self.0["checks"].as_array().unwrap().iter().find(|check| check["id"] == id)?["status"].as_str()
    }
}

const METER: &str = "
inputs:
  meter_start: {title: Meter at the start, per: run, unit: m3}
  meter_end: {title: Meter at the end, per: run, unit: m3}
equations:
  metered: {title: Metered, per: run, unit: m3, formula: meter_end-meter_start, cite: §1}
qc:
  meter_ran: {title: The meter ran, per: run, require: metered > 0 m3, severity: flag, cite: §1}
";

#[test]
fn an_own_name_wins_and_the_later_rule_keeps_working() {
    let grown = Grown::by(METER);
    let own = "
inputs:
  meter_start: {title: Fuel at the start, per: run, unit: kg}
equations:
  metered: {title: Fuel, per: run, unit: kg, formula: 2 * meter_start, cite: §2}
qc:
  meter_ran: {title: Little fuel, per: run, require: metered < 1 kg, severity: note, cite: §2}";
    let result = grown.under(own).corrected("meter_start: 5 kg, bundled_meter_start: 1 m3, meter_end: 4 m3");
    assert_eq!([result.value("metered"), result.value("bundled_metered")], [Some(10.0), Some(3.0)]);
    assert_eq!([result.status("meter_ran"), result.status("bundled_meter_ran")], [Some("fail"), Some("pass")]);

    // Across sections, and past a name that has the prefix already.
    let own = "constants:
  meter_start: {title: a, value: 2 kg, cite: §2}
  bundled_meter_start: {title: b, value: 3 kg, cite: §2}
equations: {fuel: {title: c, per: run, unit: kg, formula: meter_start + bundled_meter_start, cite: §2}}";
    let result = grown.under(own).corrected("bundled_bundled_meter_start: 1 m3, meter_end: 4 m3");
    assert_eq!([result.value("fuel"), result.value("metered")], [Some(5.0), Some(3.0)]);
}

#[test]
fn a_later_rule_is_amended_in_part_or_by_a_file_of_its_release() {
    let grown = Grown::by(METER);
    let whole = "qc: {meter_ran: {title: a, per: run, require: metered > 9 m3, severity: flag, cite: §2}}";
    for own in ["qc: {meter_ran: {require: metered > 9 m3}}", &format!("release: 2\n{whole}")] {
        let result = grown.under(own).corrected("meter_start: 1 m3, meter_end: 4 m3");
        assert_eq!([result.status("meter_ran"), result.status("bundled_meter_ran")], [Some("fail"), None]);
    }
    // A rule of release 1 may be restated whole.
    let own = "qc: {run_count: {title: a, per: test, require: count(runs) >= 1, severity: flag}}";
    let result = grown.under(own).corrected("");
    assert_eq!([result.status("run_count"), result.status("bundled_run_count")], [Some("pass"), None]);
}

#[test]
fn the_users_own_layers_mean_each_others_names_whichever_is_upgraded() {
    let grown = Grown::by(METER);
    let base = "equations:
  metered: {title: a, per: run, formula: 1, cite: §2}
  twice: {title: b, per: run, formula: 2 * metered, cite: §2}";
    let save = |rules: &str| grown.0.write("later/base.yaml", revision("M29@2023", rules).replace("plant", "base"));
    save(base);
    grown.0.write("plant.yaml", revision("M29@base", "release: 2\nequations: {metered: {formula: 5}}"));
    let result = grown.corrected("meter_start: 1 m3, meter_end: 4 m3");
    assert_eq!([result.value("twice"), result.value("bundled_metered")], [Some(10.0), Some(3.0)]);

    save(&format!("release: 2\n{}", base.replace("metered", "share")));
    grown.0.write("plant.yaml", revision("M29@base", "equations: {share: {title: a, per: run, formula: 5}}"));
    assert_eq!(grown.corrected("").value("twice"), Some(10.0));
}

#[test]
fn every_kind_of_mention_is_renamed_and_no_unit_label_or_function() {
    let added = "
groups: {wet: {title: Wet, members: [3A, 3B]}, quick: {title: Quick, members: [day]}}
options: {shift: {title: Shift, choices: [day, night], default: day, cite: §1}}
constants: {allowed: {title: Allowed, by: shift, values: {day: 2 h, night: 1 h}, cite: §1}}
inputs:
  day: {title: Length of the day, per: run, unit: h}
  max: {title: Longest stop, per: run, unit: h, default: day / 2, cite: §1}
  acid: {title: Acid, per: [run, fraction], fractions: wet, unit: mL, for_the_record: true}
tables:
  stops: {title: Stops, per: run, columns: {pause: {title: Pause, unit: h}}}
equations:
  lost:
    title: Lost
    per: run
    unit: h
    when: shift == day and shift in quick and shift in [day] and count(stops where pause > 0 h) > 0
    formula: max(sum(pause over stops), max) + (1 day - day) + allowed
    cite: §1
    examples: [{day: 20 h, stops: [{pause: 11 h}], expect: 17 h}]
blank_caps:
  wash: {title: Wash, fractions: wet, cap: 0 ug, cite: §1}
qc:
  short:
    title: Short
    per: stops
    require: pause < max
    severity: note
    examples: [{runs: [{day: 20 h}], pause: 9 h, expect: pass}]
  washed: {title: Washed, per: [run, analyte], require: 'wash_subtracted >= 0 ug and count(wet) >= 0', severity: note, cite: §1}
citations: {qc: {short: §1}}
interpretations:
  stopping: {rules: [qc.short, tables.stops.pause], text_says: a, taken_as: b, because: c}";
    let grown = Grown::by(added);
    let later = grown.0.read("later/M29/2023/method.yaml");
    grown.0.write(
        "later/M29/2023/method.yaml",
        replaced(&later, "      - qc.hold_time", "      - qc.hold_time\n      - qc.short"),
    );
    let names = ["wet", "quick", "shift", "allowed", "day", "max", "acid", "stops", "lost", "wash_subtracted"];
    let inputs = names.map(|name| format!("{name}: {{title: a, per: run, type: text, for_the_record: true}}"));
    let own = format!(
        "inputs: {{{}}}
qc: {{short: {{title: a, per: test, require: 'false', severity: note, cite: §2}}}}
interpretations: {{stopping: {{rules: qc.short, text_says: d, taken_as: e, because: f}}}}",
        inputs.join(", ")
    );
    let result = grown.under(&own).corrected("day: Monday, bundled_day: 20 h, bundled_stops: [{pause: 3 h}]");
    // The longest stop is 10 h, the night 4 h and the allowance 2 h.
    assert_eq!((result.value("bundled_lost"), result.status("bundled_short")), (Some(16.0), Some("pass")));
    let shown = grown.run(&["show", "plant.yaml"]).json();
    let rule = |section: &str, id: &str| find(&shown, section, id, &Value::Null).unwrap().clone();
    assert!(rule("qc", "short")["unconfirmed"].is_null() && !rule("qc", "bundled_short")["unconfirmed"].is_null());
    assert_eq!(
        rule("interpretations", "bundled_stopping")["rules"],
        json!(["qc.bundled_short", "tables.bundled_stops.pause"])
    );
    let passed = |spec: &str| grown.run(&["test", spec]).json()["specs"][0]["passed"].as_u64().unwrap();
    assert_eq!(passed("plant.yaml"), passed("M29@2023"));
}

#[test]
fn a_later_column_does_not_capture_a_name_that_is_read_in_its_table() {
    let grown = Grown::by(
        "tables: {points: {columns: {weight: {title: a}, oxygen: {title: b, unit: '%'}, spare: {title: c}}}}
equations: {weighed: {title: d, per: run, formula: sum(weight over points), cite: §1}}",
    );
    let own = "inputs: {weight: {title: a, per: run}, spare: {title: c, per: run}}
equations: {both: {title: b, per: run, formula: spare + sum(weight * oxygen over points), cite: §2}}";
    let run = "weight: 4, spare: 1, oxygen: 50 %, points: [{bundled_weight: 7, spare: 9}, {bundled_weight: 1}]";
    let result = grown.under(own).corrected(run);
    assert_eq!([result.value("both"), result.value("weighed")], [Some(5.0), Some(8.0)]);
}

#[test]
fn an_own_column_neither_merges_with_a_later_one_nor_captures_a_later_formula() {
    let grown = Grown::by(
        "inputs: {gain: {title: a, per: run}}
tables: {points: {columns: {port: {title: b}}}}
equations:
  gained: {title: c, per: run, formula: sum(gain * port over points), cite: §1}
  timed: {title: d, per: run, unit: min, formula: sum(duration over points), cite: §1}",
    );
    let own = "tables: {points: {columns: {port: {title: a, type: text}, gain: {title: b}}}}";
    let result = grown.under(own).corrected("bundled_gain: 2, points: [{port: North, bundled_port: 3, gain: 100}]");
    assert_eq!(result.value("gained"), Some(6.0));

    // The run's `duration` is of release 1, and cannot be renamed.
    let result = grown.under("tables: {points: {columns: {duration: {title: a, unit: min}}}}").result("");
    assert!(notice(&result.0).contains("`tables.points.duration` hides the `duration`"));
}

#[test]
fn checks_that_the_compiler_makes_take_no_own_id() {
    let grown =
        Grown::by(&format!("{METER}  given_fuel: {{title: a, per: test, require: 'true', severity: note, cite: §1}}"));
    let own = "equations: {fuel: {title: a, per: run, formula: meter_factor, cite: §2}}
qc: {given_metered: {title: b, per: test, require: 'false', severity: note, cite: §2}}";
    let result = grown.under(own).corrected("fuel: 2, meter_factor: 1, meter_start: 1 m3, meter_end: 4 m3");
    let statuses = ["given_metered", "given_fuel", "bundled_given_fuel"].map(|id| result.status(id));
    assert_eq!(statuses, [Some("fail"), Some("fail"), Some("pass")]);
}

const MOVES: &str = "
remove: [inputs.duration, constants.standard_temperature, tables.points.vacuum]
options:
  standard_temperature: {title: Standard temperature, choices: [293.15 K, 0 degC], default: 293.15 K, cite: §1}
tables:
  points:
    columns: {minutes: {title: Minutes, unit: min}}
    equations: {vacuum: {title: Vacuum, unit: mmHg, formula: 5 mmHg, cite: §1}}
equations:
  duration: {title: Sampling time, per: run, unit: min, formula: sum(minutes over points), entered: true, cite: §1}
";

#[test]
fn an_amendment_follows_a_rule_to_its_new_section() {
    let grown = Grown::by(MOVES);
    let own = "constants: {standard_temperature: {value: 300 K}}
inputs: {duration: {title: Time, per: run, unit: h, for_the_record: true}}
tables: {points: {columns: {vacuum: {title: Suction}}}}
citations: {inputs: {duration: §9}}
unconfirmed: [{rules: inputs.duration, because: a}]
interpretations: {time: {rules: [inputs.duration], text_says: a, taken_as: b, because: c}}";
    let run = "points: [{minutes: 30 min}, {minutes: 60 min}], meter_volume: 2 m3, meter_factor: 1, \
               meter_temperature: 400 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, leak_rate: 0 cfm";
    let result = grown.under(own).corrected(run);
    assert_eq!([result.value("duration"), result.value("standard_volume")], [Some(1.5), Some(1.5)]);
    let shown = grown.run(&["show", "plant.yaml"]).json();
    assert_eq!(find(&shown, "equations", "duration", &Value::Null).unwrap()["cite"], "§9");

    let own = "remove: [inputs.duration]\ninputs: {duration: {title: a, per: run, unit: min, default: 1 h, cite: §2}}
equations: {half: {title: b, per: run, unit: min, formula: duration / 2, cite: §2}}";
    assert_eq!(grown.under(own).corrected(run).value("half"), Some(30.0));
}

#[test]
fn what_cannot_be_reconciled_is_built_on_release_1_and_says_why() {
    let grown = Grown::by(&format!(
        "{MOVES}  filters: {{title: a, per: test, formula: blank_filters, cite: §1}}
analytes: {{V: {{name: Vanadium}}}}"
    ));
    let half = "\nequations: {half: {title: b, per: run, unit: min, formula: duration / 2, cite: §2}}";
    for (own, cause) in [
        ("remove: [inputs.blank_filters, qc.blank_filters]", "unknown name `blank_filters`"),
        ("inputs: {duration: {default: 1 h, cite: §2}}", "`equations.duration` cannot have `default`"),
        ("analytes: {V: {name: Vapor}}", "`analytes.V` is among today's bundled rules too"),
        ("analytes: {Vn: {name: Vanadium}}", "`Vanadium` already names another"),
    ] {
        let result = grown.under(&format!("{own}{half}")).result("duration: 1 h");
        let notice = notice(&result.0);
        let parts = [FALLBACK, cause, "lacks later corrections", "later/M29/2023/method.yaml", "`release: 2`"];
        assert!(parts.iter().all(|part| notice.replace('\\', "/").contains(part)), "{notice}");
        assert_eq!(result.value("half"), Some(30.0));
        let errors = grown.run(&["lint", "plant.yaml"]).exits(1).json()["errors"].to_string();
        assert!(errors.contains(cause) && errors.contains(FALLBACK), "{errors}");
        grown.run(&["test", "plant.yaml"]).exits(0);
    }
    // A file of today's release has no net, and one that loads on neither shows today's faults.
    for own in ["release: 2", "qc: {run_count: {severity: bad}}"] {
        grown.under(&format!("{own}\nremove: [inputs.blank_filters, qc.blank_filters]"));
        assert!(grown.run(&["show", "plant.yaml"]).exits(2).out.contains("unknown name `blank_filters`"));
    }
}

#[test]
fn a_saved_module_under_later_methods_keeps_its_own_names() {
    let grown = Grown::by("equations: {metered: {title: a, per: run, unit: m3, formula: meter_end, cite: §1}}");
    let module = "later/shared/three-runs/module.yaml";
    let saved = replaced(&grown.0.read(module), "release: 2\n", "").replace(">= 3", ">= 1");
    // The later `meter_end` is in the module that this one takes the place of.
    grown.0.write(module, format!("{saved}inputs: {{meter_end: {{title: Fuel oil, per: run, unit: m3}}}}"));
    let result = grown.under("").result("meter_end: 2 m3");
    assert!(notice(&result.0).contains(FALLBACK));
    assert_eq!((result.status("run_count"), result.value("metered")), (Some("pass"), None));

    grown.0.write("later/shared/added/module.yaml", format!("format: 1\nrelease: 2\nmodule: added{METER}"));
    let result = grown.result("meter_end: 2 m3, meter_start: 1 m3, bundled_meter_end: 5 m3");
    assert_eq!(notice(&result.0), "These specs are release 1's, and lack later corrections: three-runs.");
    assert_eq!((result.status("run_count"), result.value("metered")), (Some("pass"), Some(4.0)));
}

#[test]
fn a_saved_spec_does_not_answer_for_later_examples_or_inputs() {
    let grown = Grown::by(
        "inputs: {lenient: {title: a, per: test, type: yes_no}}
qc:
  run_count: {require: count(runs) >= 3 or given(lenient), examples: [{lenient: yes, expect: pass}]}
  timed: {title: b, per: run, require: duration > 1 min, severity: note, cite: §1, examples: [{duration: 9999 h, expect: pass}]}",
    );
    let own = "qc: {run_count: {require: count(runs) >= 3}}\ninputs: {duration: {max: 999 h}}";
    for (release, code) in [("", 0), ("release: 2", 1)] {
        grown.under(&format!("{release}\n{own}"));
        assert_eq!(grown.run(&["test", "plant.yaml"]).json()["specs"][0]["failed"], 2 * code);
        grown.run(&["lint", "plant.yaml"]).exits(code);
    }
    grown.under("qc: {hold_time: {require: hold_time <= 1 h}}").run(&["test", "plant.yaml"]).exits(1);
}

#[test]
fn a_release_that_the_engine_lacks_is_refused() {
    let folder = Folder::new();
    for (release, cause) in [("3", "written for release 3"), ("0", "from 1 to 2"), ("two", "from 1 to 2")] {
        folder.write("plant.yaml", revision("M29@2023", &format!("release: {release}")));
        assert!(folder.run(&["show", "plant.yaml"]).exits(2).err.contains(cause));
    }
    folder.run(&["methods", "--export", "next", "--release", "3"]).exits(2);
    assert!(!folder.path("next").exists());
}

#[test]
fn the_server_builds_and_edits_a_saved_spec_on_release_1() {
    let grown = Grown::by(MOVES);
    let saved = revision(
        "M29@2023",
        "inputs: {duration: {default: 1 h, cite: §2}}
equations: {half: {title: b, per: run, unit: min, formula: duration / 2, cite: §2}}",
    );
    grown.0.write("later/plant.yaml", &saved);
    let server = Server::start_in(&grown.0.path(""), &["--methods", "later"]);
    let (file, edit) = (std::path::Path::new("later").join("plant.yaml"), replaced(&saved, "1 h", "3 h"));
    let dataset = ("dataset", "d", &b"{format: 1, runs: [{id: 1}]}"[..]);
    for (query, part, half) in [
        ("", ("spec", "plant.yaml", saved.as_bytes()), 30.0),
        ("?method=M29@plant", ("edit", file.to_str().unwrap(), edit.as_bytes()), 90.0),
    ] {
        let result = Checked(server.form(&format!("/v1/check{query}"), &[dataset, part]).json());
        assert!(notice(&result.0).contains(FALLBACK), "{}", result.0);
        assert_eq!(result.value("half"), Some(half));
    }
}
