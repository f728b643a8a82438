//! Room for the passes that follow a formula down by recursion.

use super::limits::STACK_BYTES;

/// Runs it on a thread of its own, since the caller's may have only the 1 MB that Windows gives a program.
pub fn with_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    std::thread::scope(|scope| match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => work(),
    })
}
