//! What a request is answered with.

use axum::body::Body;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::Serialize;

use crate::source::{Code, Error, ErrorKind, Problem, Span, pretty_json};

pub const JSON: &str = "application/json";
pub const HTML: &str = "text/html; charset=utf-8";
pub const CSV: &str = "text/csv; charset=utf-8";
pub const MARKDOWN: &str = "text/markdown; charset=utf-8";
pub const YAML: &str = "application/yaml";
pub const WORKBOOK: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
                      base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub struct Reply {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
    /// It is to be saved under this name, not shown.
    pub file_name: Option<String>,
}

impl Reply {
    pub fn of(media_type: &'static str, bytes: impl Into<Vec<u8>>) -> Reply {
        Reply { media_type, bytes: bytes.into(), file_name: None }
    }

    /// As the command line prints it.
    pub fn json(value: &impl Serialize) -> Reply {
        Reply::of(JSON, pretty_json(value) + "\n")
    }

    pub fn saved_as(self, stem: &str, ending: &str) -> Reply {
        let plain = |character: char| if character.is_ascii_alphanumeric() { character } else { '-' };
        Reply { file_name: Some(format!("{}.{ending}", stem.chars().take(80).map(plain).collect::<String>())), ..self }
    }
}

pub fn response(status: StatusCode, media_type: &'static str, file_name: Option<&str>, body: Body) -> Response {
    let headers = [
        (header::CONTENT_TYPE, media_type),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ];
    let mut response = (status, headers, body).into_response();
    let saving = file_name.and_then(|name| HeaderValue::from_str(&format!("attachment; filename=\"{name}\"")).ok());
    response.headers_mut().extend(saving.map(|value| (header::CONTENT_DISPOSITION, value)));
    response
}

/// The error object, with its status.
pub struct Refusal(pub StatusCode, pub Error);

impl Refusal {
    pub fn new(status: StatusCode, code: Code, message: impl Into<String>, help: &str) -> Refusal {
        Refusal(status, Error::request(Problem::new(code, message, Span::NOWHERE).help(help)))
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Refusal {
        let is_request = error.kind() == ErrorKind::Request;
        Refusal(if is_request { StatusCode::BAD_REQUEST } else { StatusCode::UNPROCESSABLE_ENTITY }, error)
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let mut response = response(self.0, JSON, None, (self.1.to_json() + "\n").into());
        if self.0 == StatusCode::SERVICE_UNAVAILABLE {
            response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from_static("5"));
        }
        response
    }
}

pub fn usage(message: impl Into<String>, help: impl Into<String>) -> Error {
    Error::request(Problem::new(Code::Usage, message, Span::NOWHERE).help(help))
}
