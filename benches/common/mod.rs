//! What the benchmarks share.
#![allow(dead_code, reason = "each uses a part of it")]

use std::time::{Duration, Instant};

use serde_json::{Value, json};

/// The complete example: three runs of twelve points, 17 metals, a blank, the laboratory's tables and three limits.
pub fn example() -> Result<Value, serde_yaml::Error> {
    serde_yaml::from_str(include_str!("../../examples/m29-1996.yaml"))
}

/// The median time of each job. They take turns, so that a busy machine slows all alike.
pub fn medians(rounds: usize, jobs: &mut [&mut dyn FnMut()]) -> Vec<Duration> {
    let mut times = vec![Vec::new(); jobs.len()];
    for _ in 0..rounds {
        for (job, times) in jobs.iter_mut().zip(&mut times) {
            let start = Instant::now();
            job();
            times.push(start.elapsed());
        }
    }
    times.iter_mut().map(|times| *times.select_nth_unstable(rounds / 2).1).collect()
}

pub fn repeated(items: &Value, count: usize) -> Vec<Value> {
    items.as_array().into_iter().flatten().cycle().take(count).cloned().collect()
}

pub fn with_runs(mut test: Value, count: usize) -> Value {
    let mut runs = repeated(&test["runs"], count);
    runs.iter_mut().zip(1..).for_each(|(run, id)| run["id"] = json!(id));
    test["runs"] = runs.into();
    test
}

pub fn with_points(mut test: Value, count: usize) -> Value {
    test["runs"]
        .as_array_mut()
        .into_iter()
        .flatten()
        .for_each(|run| run["points"] = repeated(&run["points"], count).into());
    test
}

/// The most memory that a process has held, in MB, where Linux says.
pub fn peak_memory(process: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().strip_suffix(" kB")?;
    Some(kilobytes.parse::<u64>().ok()?.div_ceil(1024))
}
