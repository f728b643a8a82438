//! A server of the test's own, and a client plain enough to send what a library would refuse to.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::Child;
use std::time::Duration;

use serde_json::Value;

use crate::support::{command, root};

/// Ends the process when it is dropped.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// Something that listens on 127.0.0.1.
pub struct Server {
    pub port: u16,
    pub process: Running,
}

pub struct Answer {
    pub status: u16,
    headers: Vec<String>,
    pub body: Vec<u8>,
}

/// A part's name, its file's name and its bytes.
pub type Part<'a> = (&'a str, &'a str, &'a [u8]);

impl Server {
    pub fn start() -> Server {
        Server::start_in(root(), &[])
    }

    pub fn start_in(folder: &Path, options: &[&str]) -> Server {
        let mut serve = command(folder, &[&["serve", "--port", "0"], options].concat());
        let (mut process, mut line) = (Running(serve.spawn().unwrap()), String::new());
        BufReader::new(process.0.stdout.take().unwrap()).read_line(&mut line).unwrap();
        let port = line.trim().strip_prefix("Listening on http://127.0.0.1:").unwrap_or_else(|| panic!("{line:?}"));
        Server { port: port.parse().unwrap(), process }
    }

    /// Sends these bytes, and leaves the connection open.
    pub fn open(&self, bytes: &[u8]) -> TcpStream {
        let mut stream = TcpStream::connect(("127.0.0.1", self.port)).unwrap();
        // Only so that a fault ends the test.
        stream.set_read_timeout(Some(Duration::from_secs(180))).unwrap();
        stream.write_all(bytes).unwrap();
        stream
    }

    /// `line` is a verb and a path.
    pub fn send(&self, line: &str, headers: &[&str], body: &[u8]) -> Answer {
        let has_host = headers.iter().any(|header| header.starts_with("Host:"));
        let host = if has_host { String::new() } else { format!("Host: 127.0.0.1:{}\r\n", self.port) };
        let headers: String = headers.iter().map(|header| format!("{header}\r\n")).collect();
        let head = format!("{line} HTTP/1.1\r\n{host}{headers}Content-Length: {}\r\n\r\n", body.len());
        Answer::read(self.open(&[head.as_bytes(), body].concat()))
    }

    pub fn get(&self, path: &str) -> Answer {
        self.send(&format!("GET {path}"), &[], b"")
    }

    /// As `curl --data-binary` does.
    pub fn post(&self, path: &str, body: impl AsRef<[u8]>) -> Answer {
        self.send(&format!("POST {path}"), &["Content-Type: application/x-www-form-urlencoded"], body.as_ref())
    }

    pub fn form(&self, path: &str, parts: &[Part]) -> Answer {
        let mut body = Vec::new();
        for (part, file, bytes) in parts {
            write!(body, "--edge\r\nContent-Disposition: form-data; name=\"{part}\"; filename=\"{file}\"\r\n\r\n")
                .unwrap();
            body.extend([bytes, &b"\r\n"[..]].concat());
        }
        body.extend(b"--edge--\r\n");
        self.send(&format!("POST {path}"), &["Content-Type: multipart/form-data; boundary=edge"], &body)
    }
}

impl Answer {
    pub fn read(stream: TcpStream) -> Answer {
        let mut reader = BufReader::new(stream);
        let headers: Vec<String> =
            (&mut reader).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
        let status = headers[0].split(' ').nth(1).unwrap().parse().unwrap();
        let mut answer = Answer { status, headers, body: Vec::new() };
        answer.body.resize(answer.header("content-length").unwrap().parse().unwrap(), 0);
        reader.read_exact(&mut answer.body).unwrap();
        answer
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        let mut pairs = self.headers.iter().filter_map(|line| line.split_once(':'));
        pairs.find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.trim())
    }

    /// The body of a 200.
    #[track_caller]
    pub fn text(&self) -> &str {
        assert_eq!(self.status, 200, "{}", String::from_utf8_lossy(&self.body));
        std::str::from_utf8(&self.body).unwrap()
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(self.text()).unwrap()
    }

    /// The first fault of an error object that has this status and code.
    #[track_caller]
    pub fn refuses(&self, status: u16, code: &str) -> Value {
        let text = String::from_utf8_lossy(&self.body);
        assert_eq!((self.status, self.header("content-type")), (status, Some("application/json")), "{text:.300}");
        let object: Value = serde_json::from_str(&text).unwrap();
        let fault = &object["errors"][0];
        assert_eq!((&object["format"], &fault["code"]), (&1.into(), &code.into()), "{text}");
        assert!(["message", "file", "line", "column", "help"].iter().all(|key| fault.get(key).is_some()), "{text}");
        fault.clone()
    }
}
