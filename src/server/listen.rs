//! The socket and its connections.

use std::future::poll_fn;
use std::net::{SocketAddr, TcpListener};
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::Poll;
use std::time::Duration;

use axum::Router;
use axum::middleware::from_fn_with_state;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;
use tokio::sync::watch;
use tokio::time::timeout;

use super::limits;
use super::log::{self, Log};
use super::routes::ROUTES;
use super::serve::{Shared, router};
use crate::methods::Methods;
use crate::quantity::UnitSystem;
use crate::source::limits::STACK_BYTES;
use crate::source::{Code, Error, Problem, Span, quoted};

/// Between looks for a signal, and between tries for a file handle.
const PAUSE: Duration = Duration::from_millis(100);

pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    is_stopped: Arc<AtomicBool>,
}

fn failure(what: &str, cause: &std::io::Error) -> Problem {
    Problem::new(Code::Usage, format!("{what}: {cause}"), Span::NOWHERE)
}

fn cannot_start(cause: std::io::Error) -> Error {
    Error::request(failure("the server cannot start", &cause))
}

impl Server {
    /// Signals are caught from here on, since whoever is told the address may send one at once.
    pub fn bind(host: &str, port: u16) -> Result<Server, Error> {
        let is_stopped = watch_signals().map_err(cannot_start)?;
        let bound = TcpListener::bind((host.trim_matches(['[', ']']), port)).and_then(|listener| {
            listener.set_nonblocking(true)?;
            Ok(Server { address: listener.local_addr()?, listener, is_stopped })
        });
        bound.map_err(|cause| {
            let problem = failure(&format!("port {port} of {} cannot be listened on", quoted(host)), &cause);
            Error::request(problem.help("choose another `--host` or `--port`; port 0 picks a free one"))
        })
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Answers until SIGTERM or Ctrl-C, and then finishes what is in flight. `units` are for requests that choose none.
    pub fn run(self, methods: Arc<Methods>, units: Option<UnitSystem>) -> Result<(), Error> {
        let (log, written) = Log::start();
        let router = router(ROUTES, Shared::new(methods, units, self.address.ip().to_canonical().is_loopback()))
            .layer(from_fn_with_state(log.clone(), log::record));
        let runtime = tokio::runtime::Builder::new_multi_thread().enable_all().thread_stack_size(STACK_BYTES).build();
        let served = runtime.and_then(|runtime| {
            let served = runtime.block_on(self.accept(router, log));
            // Any work that is left is for a client that has gone.
            runtime.shutdown_background();
            served
        });
        written.wait();
        served.map_err(cannot_start)
    }

    async fn accept(self, router: Router, log: Log) -> std::io::Result<()> {
        let listener = tokio::net::TcpListener::from_std(self.listener)?;
        let stopping = watch::Sender::new(());
        while !self.is_stopped.load(Ordering::Relaxed) {
            match timeout(PAUSE, listener.accept()).await {
                Ok(Ok((stream, _))) => drop(tokio::spawn(converse(stream, router.clone(), stopping.subscribe()))),
                // The process is out of file handles, until a connection ends.
                Ok(Err(_)) => tokio::time::sleep(PAUSE).await,
                Err(_) => {}
            }
        }
        drop(listener);
        stopping.send_replace(());
        log.write("Stopping once the requests in flight are answered. Signal again to stop at once.");
        stopping.closed().await;
        Ok(())
    }
}

/// A flag that the first signal raises. A second ends the process.
fn watch_signals() -> std::io::Result<Arc<AtomicBool>> {
    let is_stopped = Arc::default();
    for signal in [SIGINT, SIGTERM] {
        flag::register_conditional_default(signal, Arc::clone(&is_stopped))?;
        flag::register(signal, Arc::clone(&is_stopped))?;
    }
    Ok(is_stopped)
}

/// In place of `axum::serve`, which would wait for a stalled client for ever. The server runs while `stopping` is held.
async fn converse(stream: tokio::net::TcpStream, router: Router, mut stopping: watch::Receiver<()>) {
    let _ = stream.set_nodelay(true);
    let connection = hyper::server::conn::http1::Builder::new()
        .timer(TokioTimer::new())
        .header_read_timeout(limits::HEADERS)
        .half_close(true)
        .serve_connection(TokioIo::new(stream), TowerToHyperService::new(router));
    let (mut connection, mut closing) = (pin!(connection), pin!(timeout(limits::CONNECTION, stopping.changed())));
    let has_ended = poll_fn(|context| match connection.as_mut().poll(context) {
        Poll::Ready(_) => Poll::Ready(true),
        Poll::Pending => closing.as_mut().poll(context).map(|_| false),
    });
    if !has_ended.await {
        connection.as_mut().graceful_shutdown();
        let _ = timeout(limits::CONNECTION, connection).await;
    }
}
