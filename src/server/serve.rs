//! One request from its headers to its answer, within the bounds on memory, time and work.

use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::body::{Body, Bytes, HttpBody};
use axum::extract::{DefaultBodyLimit, Request, State};
use axum::http::{StatusCode, header, request::Parts};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodFilter, on};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::timeout;

use super::call::Call;
use super::reply::{Refusal, Reply, response};
use super::routes::{Route, Verbs};
use super::{guard, limits};
use crate::methods::Methods;
use crate::quantity::UnitSystem;
use crate::source::{Code, quoted, suggestion};

#[derive(Clone)]
pub struct Shared {
    methods: Arc<Methods>,
    units: Option<UnitSystem>,
    is_loopback: bool,
    workers: Arc<Semaphore>,
    /// How long a request waits for a worker.
    patience: Duration,
    /// A permit for each kilobyte.
    memory: Arc<Semaphore>,
}

pub fn router(routes: &'static [Route], shared: Shared) -> Router {
    let add = |router: Router<Shared>, route: &'static Route| {
        let verbs = match route.verbs {
            Verbs::Get => MethodFilter::GET,
            Verbs::Post => MethodFilter::POST,
            Verbs::Either => MethodFilter::GET.or(MethodFilter::POST),
        };
        router.route(route.path, on(verbs, move |State(shared), request| answer(shared, route, request)))
    };
    (routes.iter().fold(Router::new(), add))
        .fallback(move |request: Parts| async move { no_route(routes, &request) })
        .method_not_allowed_fallback(|request: Parts| async move { wrong_verb(&request) })
        .layer(from_fn_with_state(shared.clone(), admit))
        .layer(DefaultBodyLimit::disable())
        .with_state(shared)
}

fn no_route(routes: &[Route], request: &Parts) -> Refusal {
    let (path, known) = (request.uri.path(), routes.iter().filter(|route| route.is_promised()).map(|route| route.path));
    let help = suggestion(path, known).unwrap_or_default();
    Refusal::new(StatusCode::NOT_FOUND, Code::Usage, format!("there is no route {}", quoted(path)), &help)
}

fn wrong_verb(request: &Parts) -> Refusal {
    let message = format!("{} does not take {}", quoted(request.uri.path()), quoted(request.method.as_str()));
    Refusal::new(StatusCode::METHOD_NOT_ALLOWED, Code::Usage, message, "`GET /openapi.json` describes every route")
}

fn busy() -> Refusal {
    Refusal::new(StatusCode::SERVICE_UNAVAILABLE, Code::LimitExceeded, "the server is too busy", "try again shortly")
}

/// Bytes, and their share of the server's memory.
struct Held {
    bytes: Vec<u8>,
    share: OwnedSemaphorePermit,
}

impl AsRef<[u8]> for Held {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl Shared {
    pub fn new(methods: Arc<Methods>, units: Option<UnitSystem>, is_loopback: bool) -> Shared {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let workers = Arc::new(Semaphore::new(cores.max(limits::LEAST_WORKERS)));
        let memory = Arc::new(Semaphore::new(limits::HELD_BYTES >> 10));
        Shared { methods, units, is_loopback, workers, patience: limits::QUEUE, memory }
    }

    fn share(&self, kilobytes: usize) -> Result<OwnedSemaphorePermit, Refusal> {
        Arc::clone(&self.memory).try_acquire_many_owned(kilobytes.try_into().map_err(|_| busy())?).map_err(|_| busy())
    }
}

/// Reads the whole body before any worker is taken, so that a slow client holds none.
async fn admit(State(shared): State<Shared>, request: Request, next: Next) -> Response {
    let (head, mut body) = request.into_parts();
    let read = async {
        if shared.is_loopback {
            guard::refuse_foreign(&head.headers)?;
        }
        timeout(limits::BODY, read_body(&mut body, &shared)).await.map_err(|_| {
            let message = format!("the body did not arrive within {} seconds", limits::BODY.as_secs());
            Refusal::new(StatusCode::REQUEST_TIMEOUT, Code::LimitExceeded, message, "send it again")
        })?
    };
    match read.await {
        Ok(bytes) => {
            let mut request = Request::from_parts(head, Body::from(bytes.clone()));
            request.extensions_mut().insert(bytes);
            next.run(request).await
        }
        Err(refusal) => {
            // Many clients send all of a body before they read, and would see only a broken connection.
            if !head.headers.contains_key(header::EXPECT) {
                tokio::spawn(timeout(limits::BODY, async move { while let Some(Ok(_)) = chunk(&mut body).await {} }));
            }
            refusal.into_response()
        }
    }
}

async fn chunk(body: &mut Body) -> Option<Result<Bytes, axum::Error>> {
    let frame = std::future::poll_fn(|context| std::pin::Pin::new(&mut *body).poll_frame(context)).await?;
    Some(frame.map(|frame| frame.into_data().unwrap_or_default()))
}

async fn read_body(body: &mut Body, shared: &Shared) -> Result<Bytes, Refusal> {
    let mut held = Held { bytes: Vec::new(), share: shared.share(0)? };
    loop {
        if body.size_hint().lower().saturating_add(held.bytes.len() as u64) > limits::BODY_BYTES as u64 {
            let message = format!("the request is larger than the limit of {} MB", limits::BODY_BYTES >> 20);
            return Err(Refusal::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                Code::LimitExceeded,
                message,
                "send one test at a time",
            ));
        }
        let Some(chunk) = chunk(body).await else { return Ok(Bytes::from_owner(held)) };
        let broken =
            |_| Refusal::new(StatusCode::BAD_REQUEST, Code::Unreadable, "the body breaks off", "send it again");
        held.bytes.extend_from_slice(&chunk.map_err(broken)?);
        held.share.merge(shared.share((held.bytes.len() >> 10) - held.share.num_permits())?);
    }
}

async fn answer(shared: Shared, route: &'static Route, request: Request) -> Result<Response, Refusal> {
    // The parts of a form are copies, so the body's share of memory is kept until they are done with.
    let body = request.extensions().get::<Bytes>().cloned().unwrap_or_default();
    let call = Call::read(route.takes(), request, &body, Arc::clone(&shared.methods), shared.units).await?;
    let reply = if route.computes {
        let worker = timeout(shared.patience, Arc::clone(&shared.workers).acquire_owned()).await;
        let worker = worker.map_err(|_| busy())?.map_err(|_| busy())?;
        let work = tokio::task::spawn_blocking(move || {
            // The work goes on if the client leaves, and so must count until it ends.
            let _held = (worker, body);
            (route.answer)(&call)
        });
        work.await.map_err(|_| {
            let (message, help) =
                ("the server failed on this request", "this is a fault of stackrules: please report it");
            Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, Code::Unwritable, message, help)
        })?
    } else {
        Ok((route.answer)(&call).map_err(|error| Refusal(StatusCode::NOT_FOUND, error))?)
    };
    let Reply { media_type, bytes, file_name } = reply?;
    let held = Held { share: shared.share(bytes.len() >> 10)?, bytes };
    Ok(response(StatusCode::OK, media_type, file_name.as_deref(), Bytes::from_owner(held).into()))
}

/// From outside, a 503 takes a gigabyte or a minute. These hold the workers and the memory as other requests would.
#[cfg(test)]
mod tests {
    use hyper::service::Service;
    use hyper_util::service::TowerToHyperService;
    use serde_json::Value;

    use super::*;

    const WORK: (&str, &str) = ("POST", "/work");
    const HEALTH: (&str, &str) = ("GET", "/health");

    const SMALL: Route = Route {
        verbs: Verbs::Either,
        path: "/health",
        summary: "",
        parameters: &[],
        parts: &[],
        gives: &[],
        computes: false,
        answer: |_| Ok(Reply::json(&"ok")),
    };
    /// The real ones would have the whole engine compiled a second time.
    static ROUTES: [Route; 3] = [
        SMALL,
        Route { path: "/work", computes: true, ..SMALL },
        Route { path: "/large", answer: |_| Ok(Reply::json(&"x".repeat(10_000))), ..SMALL },
    ];

    fn shared() -> Shared {
        Shared { patience: Duration::ZERO, ..Shared::new(Arc::new(Methods::bundled().unwrap()), None, true) }
    }

    fn status(shared: &Shared, (verb, path): (&str, &str), body: &str) -> u16 {
        let request = Request::builder().method(verb).uri(path).body(Body::from(body.to_string())).unwrap();
        tokio::runtime::Builder::new_current_thread().enable_time().build().unwrap().block_on(async {
            let (head, body) =
                TowerToHyperService::new(router(&ROUTES, shared.clone())).call(request).await.unwrap().into_parts();
            let answer: Value = serde_json::from_slice(&axum::body::to_bytes(body, usize::MAX).await.unwrap()).unwrap();
            if head.status == StatusCode::SERVICE_UNAVAILABLE {
                assert_eq!(answer["errors"][0]["code"], "limit-exceeded");
                assert_eq!(head.headers[header::RETRY_AFTER], "5");
            }
            head.status.as_u16()
        })
    }

    #[test]
    fn with_no_worker_free_work_is_refused_until_one_is() {
        let shared = shared();
        let mut workers = shared.workers.try_acquire_many(shared.workers.available_permits() as u32).unwrap();
        assert_eq!(status(&shared, WORK, "format: 1"), 503);
        assert_eq!(status(&shared, HEALTH, ""), 200);
        drop(workers.split(1));
        assert_eq!([(); 2].map(|()| status(&shared, WORK, "format: 1")), [200; 2]);
    }

    #[test]
    fn a_request_or_an_answer_that_memory_cannot_hold_is_refused_and_gives_back_its_share() {
        let shared = shared();
        let others = shared.share((limits::HELD_BYTES >> 10) - 4).ok().unwrap();
        let (large, answer) = ("# padding\n".repeat(1000), ("GET", "/large"));
        assert_eq!([status(&shared, WORK, &large), status(&shared, answer, "")], [503; 2]);
        assert_eq!([status(&shared, WORK, &large[..2000]), status(&shared, HEALTH, "")], [200; 2]);
        drop(others);
        assert_eq!([status(&shared, WORK, &large), status(&shared, answer, "")], [200; 2]);
        assert_eq!(shared.memory.available_permits(), limits::HELD_BYTES >> 10);
    }
}
