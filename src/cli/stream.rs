//! JSON Lines, read a line at a time so that a stream of any length takes little memory.

use std::io::{BufRead, BufReader, Read};
use std::sync::mpsc::{Receiver, Sender, channel};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::source::{Code, Error, limits};

const BUFFER_BYTES: usize = 256 << 10;

pub struct Lines {
    name: String,
    reader: BufReader<Box<dyn Read + Send>>,
    number: usize,
    after_return: bool,
    /// A line that was read only to learn that there is one.
    ahead: Option<Result<Option<NumberedLine>, Error>>,
    /// The bytes as they came, while they may yet prove to be one document.
    copies: Option<Receiver<Vec<u8>>>,
}

/// Its number and its bytes.
type NumberedLine = (usize, Vec<u8>);

/// Sends on a copy of what it reads, up to just past the limit on a file's size.
struct Copier<R> {
    reader: R,
    copies: Sender<Vec<u8>>,
    room: usize,
}

impl<R: Read> Read for Copier<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let count = self.reader.read(buffer)?;
        let kept = count.min(self.room);
        if kept > 0 {
            self.room = self.copies.send(buffer[..kept].to_vec()).map_or(0, |()| self.room - kept);
        }
        Ok(count)
    }
}

impl Lines {
    pub fn new(name: &str, reader: impl Read + Send + 'static) -> Lines {
        let (sender, copies) = channel();
        let reader = Copier { reader, copies: sender, room: limits::FILE_BYTES + 1 };
        // PowerShell writes UTF-16. Bytes with no mark pass as they are.
        let reader = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(reader);
        Lines {
            name: name.to_string(),
            reader: BufReader::with_capacity(BUFFER_BYTES, Box::new(reader)),
            number: 0,
            after_return: false,
            ahead: None,
            copies: Some(copies),
        }
    }

    fn unreadable(&self, cause: &std::io::Error) -> Error {
        Error::in_file(Code::Unreadable, &self.name, format!("the stream cannot be read: {cause}"))
    }

    /// The next line that is not empty, with its end, and its number. One past the limit on size is cut just past it.
    pub fn next_line(&mut self) -> Result<Option<NumberedLine>, Error> {
        if let Some(line) = self.ahead.take() {
            return line;
        }
        let mut line = Vec::new();
        loop {
            let buffer = match self.reader.fill_buf() {
                Ok(buffer) => buffer,
                Err(cause) if cause.kind() == std::io::ErrorKind::Interrupted => continue,
                Err(cause) => return Err(self.unreadable(&cause)),
            };
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let (is_last, taken) = (buffer.is_empty(), end.map_or(buffer.len(), |end| end + 1));
            let is_second_half = self.after_return && buffer.first() == Some(&b'\n');
            self.after_return = end.is_some_and(|end| buffer[end] == b'\r');
            line.extend_from_slice(&buffer[..taken.min((limits::FILE_BYTES + 1).saturating_sub(line.len()))]);
            self.reader.consume(taken);
            if is_last || end.is_some() {
                self.number += usize::from(!is_second_half);
                if !line.trim_ascii().is_empty() || is_last {
                    return Ok((!line.trim_ascii().is_empty()).then_some((self.number, line)));
                }
                line.clear();
            }
        }
    }

    /// Waits for the next line, and keeps it.
    pub fn is_at_end(&mut self) -> bool {
        let next = self.next_line();
        matches!(self.ahead.insert(next), Ok(None))
    }

    /// The same, and whether that line starts as a line of JSON does.
    pub fn goes_on_with_json(&mut self) -> bool {
        !self.is_at_end() && matches!(&self.ahead, Some(Ok(Some((_, line)))) if line.starts_with(b"{"))
    }

    /// The input is a stream.
    pub fn forget_bytes(&mut self) {
        self.copies = None;
    }

    /// The whole input byte for byte, so that it has the hash that it has as a file.
    pub fn into_document(mut self) -> Result<Vec<u8>, Error> {
        // A terminal would wait for a second end. Decoding at most doubles the bytes.
        if !matches!(self.ahead, Some(Ok(None))) {
            let mut rest = self.reader.by_ref().take(2 * limits::FILE_BYTES as u64);
            std::io::copy(&mut rest, &mut std::io::sink()).map_err(|cause| self.unreadable(&cause))?;
        }
        let bytes = self.copies.iter().flat_map(Receiver::try_iter).collect::<Vec<_>>().concat();
        crate::source::read_limited(&self.name, bytes.as_slice())
    }
}
