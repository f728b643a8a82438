//! A line on standard error for each request. It holds no query, header or body, since those are the user's data.

use std::io::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::time::{Duration, Instant};

use axum::body::HttpBody;
use axum::extract::{Request, State};
use axum::middleware::Next;
use axum::response::Response;

use crate::source::printable;

const WAITING_LINES: usize = 4096;
const LAST_LINES: Duration = Duration::from_secs(2);

/// A thread of its own writes it, so that a pipe that nobody reads holds up no request.
#[derive(Clone)]
pub struct Log {
    lines: SyncSender<String>,
    dropped: Arc<AtomicUsize>,
}

/// Ends once every `Log` is dropped and its lines are out.
pub struct Writer(Receiver<()>);

impl Log {
    pub fn start() -> (Log, Writer) {
        let ((lines, waiting), (running, ended)) = (sync_channel(WAITING_LINES), sync_channel(0));
        let log = Log { lines, dropped: Arc::default() };
        let dropped = Arc::clone(&log.dropped);
        std::thread::spawn(move || {
            for mut line in waiting {
                let count = dropped.swap(0, Ordering::Relaxed);
                line.extend((count > 0).then(|| format!("{count} lines were dropped while the log was not read.\n")));
                let _ = std::io::stderr().write_all(line.as_bytes());
            }
            drop(running);
        });
        (log, Writer(ended))
    }

    pub fn write(&self, text: &str) {
        if self.lines.try_send(format!("{:.3} {}\n", jiff::Timestamp::now(), printable(text))).is_err() {
            self.dropped.fetch_add(1, Ordering::Relaxed);
        }
    }
}

impl Writer {
    pub fn wait(self) {
        let _ = self.0.recv_timeout(LAST_LINES);
    }
}

pub async fn record(State(log): State<Log>, request: Request, next: Next) -> Response {
    let (start, asked) = (Instant::now(), format!("{:.10} {:.100}", request.method().as_str(), request.uri().path()));
    let response = next.run(request).await;
    let (status, bytes) = (response.status().as_u16(), response.body().size_hint().lower());
    log.write(&format!("{asked} {status} {bytes} B {} ms", start.elapsed().as_millis()));
    response
}
