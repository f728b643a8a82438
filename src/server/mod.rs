//! The HTTP API and the web page: a thin door onto the library.
#![cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the command line starts a server"))]

mod answers;
mod call;
mod entries;
mod guard;
mod listen;
mod log;
mod openapi;
mod page;
mod parameters;
mod reply;
mod routes;
mod serve;

pub use listen::Server;

/// Bounds on requests. `docs/server.md` lists them.
mod limits {
    use std::time::Duration;

    pub const BODY_BYTES: usize = crate::source::limits::FILE_BYTES;
    /// Of all the requests and answers that are in memory at once.
    pub const HELD_BYTES: usize = 1 << 30;
    pub const PARTS: usize = 100;
    /// Locations of one export that are checked in one request.
    pub const TESTS: usize = 50;
    /// Requests computed at once, where the machine has fewer cores than this.
    pub const LEAST_WORKERS: usize = 4;
    /// For a request's headers, and for a connection with no request.
    pub const HEADERS: Duration = Duration::from_secs(15);
    pub const BODY: Duration = Duration::from_secs(60);
    /// For a worker to become free.
    pub const QUEUE: Duration = Duration::from_secs(60);
    /// After this, or once the server stops, a connection takes no further request. After as long again it is dropped.
    pub const CONNECTION: Duration = Duration::from_secs(300);
}
