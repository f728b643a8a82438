//! The releases of the bundled rules.

use crate::document::Node;
use crate::source::{Code, Problem};

/// The release of the rules in `methods/`.
pub const RELEASE: u32 = 2;

/// The release that a head file was written against.
pub(super) fn of(head: &Node) -> Result<u32, Problem> {
    let Some(node) = head.get("release") else { return Ok(1) };
    match node.as_text().and_then(|text| text.strip_suffix(".0").unwrap_or(text).parse().ok()) {
        Some(release @ 1..=RELEASE) => Ok(release),
        Some(later @ 1..) => {
            let message = format!("this file is written for release {later} of the bundled rules");
            Err(Problem::new(Code::UnsupportedFormat, message, node.span)
                .help(format!("this stackrules has release {RELEASE}; install a later one")))
        }
        _ => Err(node.wrong_shape("release", &format!("a whole number from 1 to {RELEASE}"))),
    }
}
