//! From a file's bytes to text, however it was saved.

use std::fmt::Write;
use std::io::{ErrorKind as IoKind, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use sha2::{Digest, Sha256};

use super::{Code, Error, limits};

pub fn read_file(path: &Path) -> Result<Vec<u8>, Error> {
    let name = path.display().to_string();
    if path.is_dir() {
        return Err(Error::in_file(Code::Unreadable, &name, "this is a folder, not a file"));
    }
    read_limited(&name, std::fs::File::open(path).map_err(|cause| unreadable(&name, &cause))?)
}

/// Reads to the end, but never past the limit on a file's size.
pub fn read_limited(name: &str, reader: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    reader.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|cause| unreadable(name, &cause))?;
    within_size(name, &bytes)?;
    Ok(bytes)
}

fn unreadable(name: &str, cause: &std::io::Error) -> Error {
    let message = match cause.kind() {
        IoKind::NotFound => "there is no such file".to_string(),
        _ => format!("the file cannot be read: {cause}"),
    };
    Error::in_file(Code::Unreadable, name, message)
}

fn within_size(name: &str, bytes: &[u8]) -> Result<(), Error> {
    if bytes.len() > limits::FILE_BYTES {
        let message = format!("the file is larger than the limit of {} MB", limits::FILE_BYTES >> 20);
        return Err(Error::in_file(Code::LimitExceeded, name, message));
    }
    Ok(())
}

/// UTF-8, UTF-16 or Windows-1252, with every kind of line end as `\n`.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, Error> {
    within_size(name, bytes)?;
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let refuse = |message: &str| Error::in_file(Code::Unreadable, name, message);
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark_length..])
        .or_else(|| (encoding == UTF_8 && mark_length == 0).then(|| WINDOWS_1252.decode_without_bom_handling(bytes).0))
        .ok_or_else(|| {
            refuse(&format!("the file is damaged: it starts as {} but does not go on so", encoding.name()))
        })?;
    if text.contains('\0') {
        return Err(refuse("this is not a text file"));
    }
    // Files joined or saved twice start with more than one mark, and old tools end one with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_string()
    })
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, _, 0, ..] => UTF_16LE,
        [0, 1..=127, 0, _, ..] => UTF_16BE,
        _ => UTF_8,
    }
}

pub fn sha256<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> String {
    let digest = parts.into_iter().fold(Sha256::new(), Digest::chain_update).finalize();
    digest.iter().fold(String::new(), |mut hex, byte| {
        let _ = write!(hex, "{byte:02x}");
        hex
    })
}
