//! The binary as other tools call it: one cold `check`, and streams of tests through pipes.
//!
//! `BASELINE` may name an earlier build, which then takes turns with this one.

mod common;

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

const ROUNDS: usize = 5;
const TESTS: usize = 5000;

fn check(binary: &Path) -> Command {
    let mut command = Command::new(binary);
    command.current_dir(env!("CARGO_MANIFEST_DIR")).arg("check");
    command
}

struct Streamed {
    rate: f64,
    memory: u64,
    bytes_each: usize,
}

fn stream(binary: &Path, flags: &[&str], line: &[u8], count: usize) -> Result<Streamed, Box<dyn Error>> {
    let start = Instant::now();
    let mut command = check(binary);
    let mut child =
        command.args(["-", "--format", "jsonl"]).args(flags).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, output) = child.stdin.take().zip(child.stdout.take()).ok_or("no pipes")?;
    let mut output = BufReader::with_capacity(1 << 20, output);
    let written = std::thread::scope(|scope| {
        scope.spawn(|| (0..count).try_for_each(|_| input.write_all(line)));
        (0..count).map(|_| output.skip_until(b'\n')).sum::<Result<usize, _>>()
    })?;
    // Its input is still open, so it is still there to be asked.
    let (time, memory) = (start.elapsed(), common::peak_memory(child.id()).unwrap_or_default());
    drop(input);
    if !child.wait()?.success() {
        return Err("not every test was valid".into());
    }
    Ok(Streamed { rate: count as f64 / time.as_secs_f64(), memory, bytes_each: written / count })
}

fn print(name: &str, Streamed { rate, memory, bytes_each }: &Streamed) {
    println!("{name:<24} {rate:>5.0} a second  {memory:>3} MB  {:>3} KB out for each", bytes_each >> 10);
}

fn main() -> Result<(), Box<dyn Error>> {
    let (own, baseline) =
        (Path::new(env!("CARGO_BIN_EXE_stackrules")), std::env::var_os("BASELINE").map(PathBuf::from));
    let cold = |binary: &Path| {
        let status = check(binary).arg("examples/m29-1996.yaml").stdout(Stdio::null()).status();
        assert!(status.is_ok_and(|status| status.success()));
    };
    let times = common::medians(101, &mut [&mut || cold(own), &mut || baseline.as_deref().map_or((), cold)]);
    println!("one cold check           {:.1?}", times[0]);
    baseline.iter().for_each(|_| println!("the baseline's           {:.1?}", times[1]));

    let line = (common::example()?.to_string() + "\n").into_bytes();
    let mut kinds: Vec<(&str, &Path, &[&str])> = vec![("full stream", own, &[]), ("brief stream", own, &["--brief"])];
    kinds.extend(baseline.as_deref().map(|binary| ("the baseline's stream", binary, &[][..])));
    let mut all: Vec<Vec<Streamed>> = kinds.iter().map(|_| Vec::new()).collect();
    for _ in 0..ROUNDS {
        for (&(_, binary, flags), rounds) in kinds.iter().zip(&mut all) {
            rounds.push(stream(binary, flags, &line, TESTS)?);
        }
    }
    for ((name, ..), rounds) in kinds.iter().zip(&mut all) {
        rounds.sort_by(|one, other| one.rate.total_cmp(&other.rate));
        print(name, &rounds[ROUNDS / 2]);
    }
    print("ten times as many, full", &stream(own, &[], &line, 10 * TESTS)?);
    Ok(())
}
