//! The time and memory that the commands take on very large tests.

mod common;

use std::error::Error;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use common::{example, peak_memory, with_points, with_runs};

fn measure(folder: &Path, arguments: &str) -> Result<(), Box<dyn Error>> {
    let (start, mut memory) = (Instant::now(), 0);
    let mut command = Command::new(env!("CARGO_BIN_EXE_stackrules"));
    let mut child = command.current_dir(folder).args(arguments.split(' ')).stdout(Stdio::null()).spawn()?;
    while child.try_wait()?.is_none() {
        memory = peak_memory(child.id()).unwrap_or(memory);
        std::thread::sleep(Duration::from_millis(2));
    }
    if matches!(child.wait()?.code(), Some(2) | None) {
        return Err(format!("`{arguments}` failed").into());
    }
    println!("{arguments:<56} {:>6.1?}  {memory:>4} MB", start.elapsed());
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    let mut shared = with_points(example()?, 660);
    for run in 0..3 {
        shared["test"]["points"] = shared["runs"][run]["points"].take();
    }
    std::fs::write(folder.path().join("shared.json"), with_runs(shared, 600).to_string())?;
    let long = with_points(example()?, 15_000).to_string();
    println!("600 runs share 660 points; the other test is {:.1} MB on one line", long.len() as f64 / 1e6);
    std::fs::write(folder.path().join("long.json"), long)?;
    [
        "check shared.json",
        "convert shared.json -o copy.yaml",
        "diff M29@1996 M29@2023 --on shared.json",
        "check long.json",
        "explain long.json isokinetic --run 1",
    ]
    .into_iter()
    .try_for_each(|arguments| measure(folder.path(), arguments))
}
