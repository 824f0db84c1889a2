//! Lines of text, in bounded memory, whatever their encoding and line breaks.

use std::io::Read;

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::Error;

const CHUNK: usize = 128 << 10;
const LONGEST_LINE: usize = 8 << 20;

pub(super) struct Lines<'a> {
    source: Box<dyn Read + Send + 'a>,
    buffer: Vec<u8>,
    /// The unread part of the buffer, and the end of its last whole line.
    start: usize,
    whole: usize,
    is_drained: bool,
    /// The number of the line that was read last.
    pub number: u64,
    /// Whether that line ended with the file and had no line break.
    pub is_unfinished: bool,
}

impl<'a> Lines<'a> {
    pub fn new(source: impl Read + Send + 'a) -> Self {
        let decoded =
            DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source);
        Self {
            source: Box::new(decoded),
            buffer: Vec::new(),
            start: 0,
            whole: 0,
            is_drained: false,
            number: 0,
            is_unfinished: false,
        }
    }

    /// The first lines, left unread.
    pub fn peek_text(&mut self) -> Result<&[u8], Error> {
        self.refill()?;
        let text = &self.buffer[..self.whole];
        if text.trim_ascii().is_empty() && self.is_drained {
            return Err(Error::at_line(1, "the file is empty"));
        }
        if text.iter().take(64).any(|&byte| byte == 0) {
            let cause = "this is binary data, not a VCD, sigrok or CSV recording";
            return Err(Error::at_line(1, cause));
        }
        Ok(text)
    }

    /// The next line, without its line break.
    pub fn next(&mut self) -> Result<Option<&[u8]>, Error> {
        if self.start == self.whole && !self.refill()? {
            return Ok(None);
        }
        let text = &self.buffer[self.start..self.whole];
        let end = memchr::memchr2(b'\n', b'\r', text);
        let length = end.unwrap_or(text.len());
        let ending = if text[length..].starts_with(b"\r\n") { 2 } else { end.iter().count() };
        self.start += length + ending;
        self.number += 1;
        self.is_unfinished = end.is_none();
        Ok(Some(&text[..length]))
    }

    /// The next word, on this line or a later one. `number` then counts the line breaks before it.
    #[inline]
    pub fn next_word(&mut self) -> Result<Option<&[u8]>, Error> {
        loop {
            let text = &self.buffer[..self.whole];
            let mut at = self.start;
            while let Some(&byte) = text.get(at).filter(|&&byte| is_space(byte)) {
                at += 1;
                let is_break = byte == b'\n' || byte == b'\r' && text.get(at) != Some(&b'\n');
                self.number += u64::from(is_break);
            }
            self.start = at;
            if at < text.len() {
                let length = text[at..].iter().position(|&byte| is_space(byte));
                self.is_unfinished = length.is_none();
                self.start = length.map_or(text.len(), |length| at + length);
                return Ok(Some(&self.buffer[at..self.start]));
            }
            if !self.refill()? {
                return Ok(None);
            }
        }
    }

    /// Reads on until there is a whole line or the file ends. Says whether anything is left.
    #[cold]
    fn refill(&mut self) -> Result<bool, Error> {
        self.buffer.drain(..self.start);
        (self.start, self.whole) = (0, 0);
        while self.whole == 0 && !self.is_drained {
            if self.buffer.len() > LONGEST_LINE {
                let cause = "the line is past the limit of 8 MiB; is this a recording?";
                return Err(Error::at_line(self.number + 1, cause));
            }
            let read = self.source.by_ref().take(CHUNK as u64).read_to_end(&mut self.buffer)?;
            self.is_drained = read < CHUNK;
            // A last CR waits for the LF that may follow it.
            let settled = self.buffer.strip_suffix(b"\r").unwrap_or(&self.buffer);
            self.whole = memchr::memrchr2(b'\n', b'\r', settled).map_or(0, |at| at + 1);
        }
        if self.is_drained {
            self.whole = self.buffer.len();
        }
        Ok(self.whole > 0)
    }
}

fn is_space(byte: u8) -> bool {
    // 0x1A ends a file from DOS.
    byte <= b' ' && (byte.is_ascii_whitespace() || byte == 0x1A)
}

/// UTF-8, or else Latin-1, which is how Windows writes `µs`.
pub(super) fn to_text(bytes: &[u8]) -> String {
    str::from_utf8(bytes)
        .map_or_else(|_| bytes.iter().copied().map(char::from).collect(), str::to_owned)
}
