//! What ten times the runs, points or rules costs: reading, checking and writing the result.

mod common;

use std::error::Error;
use std::fmt::Write;

use common::{with_points, with_runs};
use stackrules::{Dataset, Methods};

/// A revision with so many more rules: half of them equations, and half checks of those.
fn with_rules(count: usize) -> String {
    let head = "{format: 1, method: M29, version: x, title: x, effective: 2030-01-01, source: x, extends: M29@1996";
    let (mut equations, mut checks) = (String::new(), String::new());
    for rule in 0..count / 2 {
        let _ = write!(
            equations,
            "e{rule}: {{title: x, per: run, unit: dscm, formula: standard_volume * {rule}, cite: x}}, "
        );
        let _ =
            write!(checks, "c{rule}: {{title: x, per: run, require: e{rule} >= 0 dscm, severity: note, cite: x}}, ");
    }
    format!("{head}, equations: {{{equations}}}, qc: {{{checks}}}}}")
}

fn main() -> Result<(), Box<dyn Error>> {
    let (methods, example) = (Methods::bundled()?, common::example()?);
    let plain = methods.get("M29@1996")?;
    for (what, sizes) in [("runs", [30, 300]), ("points", [480, 4800]), ("rules", [2000, 20_000])] {
        let mut times = Vec::new();
        for size in sizes {
            let (test, spec) = match what {
                "runs" => (with_runs(example.clone(), size), None),
                "points" => (with_points(example.clone(), size), None),
                _ => (example.clone(), Some(with_rules(size))),
            };
            let bytes = serde_json::to_vec(&test)?;
            let job = || {
                let method = spec
                    .as_ref()
                    .map_or_else(|| Ok(plain.clone()), |spec| methods.load("rules.yaml", spec.as_bytes()))?;
                Ok::<_, stackrules::Error>(method.check(&Dataset::from_bytes("test.json", &bytes)?)?.to_json())
            };
            job()?;
            times.extend(common::medians(7, &mut [&mut || _ = std::hint::black_box(job())]));
        }
        let ratio = times[1].div_duration_f64(times[0]);
        println!("{what:<7} {:>5}: {:>8.1?}  {:>6}: {:>8.1?}  {ratio:.1} ×", sizes[0], times[0], sizes[1], times[1]);
    }
    Ok(())
}
