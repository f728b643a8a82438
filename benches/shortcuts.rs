//! What each of the engine's shortcuts saves, beside the plain way.

mod common;

use std::error::Error;

use stackrules::internals::shortcuts;
use stackrules::{Dataset, Methods};

fn main() -> Result<(), Box<dyn Error>> {
    let outcome = Methods::bundled()?.check(&Dataset::from_value("example", &common::example()?)?)?;
    for (name, job) in shortcuts(&outcome) {
        let times = common::medians(201, &mut [&mut || job(false), &mut || job(true)]);
        println!("{name:<18} {:>8.2?}, and the plain way {:>8.2?}", times[0], times[1]);
    }
    Ok(())
}
