//! What an operator needs: health, a log, and a clean stop.

use std::io::{BufRead, BufReader};

use super::client::Server;
use super::{EXAMPLE, bytes};
use crate::support::run;

fn log_of(server: &mut Server) -> impl Iterator<Item = String> + use<> {
    BufReader::new(server.process.0.stderr.take().unwrap()).lines().map(Result::unwrap)
}

#[test]
fn health_and_schemas_are_served() {
    let server = Server::start();
    let health = server.get("/healthz").json();
    assert_eq!((&health["status"], &health["version"]), (&"ok".into(), &env!("CARGO_PKG_VERSION").into()));
    assert!(server.get("/v1/schema?method=M29@1996").text() == run(&["schema", "M29@1996"]).out);
    for format in ["spec", "dataset", "result", "error"] {
        assert!(server.get(&format!("/v1/schema?of={format}")).text() == run(&["schema", format]).out, "{format}");
    }
    server.get("/v1/schema?method=M92").refuses(400, "unknown-method");
    for query in ["", "?of=banana", "?of=result&method=M29"] {
        server.get(&format!("/v1/schema{query}")).refuses(400, "usage");
    }
}

#[test]
fn each_request_has_a_line_of_log_without_its_data() {
    let mut server = Server::start();
    let checked = server.post("/v1/check?name=private.yaml", bytes(EXAMPLE));
    let faulty = server.post("/v1/check", "private: [");
    let lost = server.get("/nowhere?private");
    let foreign = server.send("GET /healthz", &["Host: private.invalid"], b"");
    let wanted = [
        ("POST /v1/check 200", checked),
        ("POST /v1/check 422", faulty),
        ("GET /nowhere 404", lost),
        ("GET /healthz 403", foreign),
    ];
    for ((start, answer), line) in wanted.into_iter().zip(log_of(&mut server)) {
        let (time, rest) = line.split_once(' ').unwrap();
        assert!(time.parse::<jiff::Timestamp>().is_ok(), "{line}");
        let duration = rest.strip_prefix(&format!("{start} {} B ", answer.body.len()));
        assert!(duration.and_then(|text| text.strip_suffix(" ms")?.parse::<u32>().ok()).is_some(), "{line}");
    }
}

#[test]
fn a_log_that_nobody_reads_holds_up_no_request() {
    let (server, path) = (Server::start(), format!("/{}", "x".repeat(99)));
    // Twice what a pipe holds.
    (0..1000).for_each(|_| assert_eq!(server.get(&path).status, 404));
}

#[cfg(unix)]
mod signals {
    use std::io::{Read, Write};
    use std::net::TcpStream;
    use std::os::unix::process::ExitStatusExt;

    use super::super::client::Answer;
    use super::*;

    fn signal(server: &Server, name: &str) {
        let command = format!("kill -s {name} {}", server.process.0.id());
        assert!(std::process::Command::new("sh").args(["-c", &command]).status().unwrap().success());
    }

    /// A request that the server has taken up, and whose body it awaits.
    fn in_flight(server: &Server, length: usize) -> TcpStream {
        let head = "POST /v1/check HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue";
        let (mut stream, mut go_on) =
            (server.open(format!("{head}\r\nContent-Length: {length}\r\n\r\n").as_bytes()), [0; 25]);
        stream.read_exact(&mut go_on).unwrap();
        assert_eq!(&go_on, b"HTTP/1.1 100 Continue\r\n\r\n");
        stream
    }

    #[test]
    fn a_signal_stops_the_server_once_what_is_in_flight_is_answered() {
        for name in ["TERM", "INT"] {
            let (mut server, dataset) = (Server::start(), bytes(EXAMPLE));
            let (mut idle, mut request) = (server.open(b""), in_flight(&server, dataset.len()));
            signal(&server, name);
            let mut log = log_of(&mut server);
            assert!(log.next().unwrap().contains("Stopping"));
            assert_eq!(idle.read(&mut [0]).unwrap(), 0);
            request.write_all(&dataset).unwrap();
            assert_eq!(Answer::read(request).json()["verdict"], "valid");
            assert_eq!(server.process.0.wait().unwrap().code(), Some(0));
            assert!(log.next().unwrap().contains("POST /v1/check 200"));
        }
    }

    #[test]
    fn a_second_signal_stops_it_at_once() {
        let mut server = Server::start();
        let _request = in_flight(&server, 10);
        signal(&server, "TERM");
        assert!(log_of(&mut server).next().unwrap().contains("Stopping"));
        signal(&server, "TERM");
        assert_eq!(server.process.0.wait().unwrap().signal(), Some(15));
    }
}
