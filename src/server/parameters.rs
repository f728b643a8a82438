//! What a request may hold: parameters, and the parts of a form.

use axum::body::Bytes;

pub struct Parameter {
    pub name: &'static str,
    pub meaning: &'static str,
    /// Empty if any text will do.
    pub choices: &'static [&'static str],
    pub is_required: bool,
}

pub struct Part {
    pub name: &'static str,
    pub meaning: &'static str,
    pub repeats: bool,
}

pub const fn file(name: &'static str, meaning: &'static str) -> Part {
    Part { name, meaning, repeats: false }
}

pub const FLAG: &[&str] = &["true", "false"];

pub const TABLE: Part = Part { repeats: true, ..file("with", "A laboratory's table to merge in") };

pub struct Upload {
    pub part: &'static str,
    pub name: String,
    pub bytes: Bytes,
}

/// All that one route reads of a request.
#[derive(Clone, Copy)]
pub struct Takes {
    pub parameters: &'static [Parameter],
    pub parts: &'static [Part],
    /// A link to a page may carry any.
    pub ignores_query: bool,
}
