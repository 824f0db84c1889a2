//! The characters of a string.

/// Like `str::Chars`, whose decoder is unrolled and takes 200 bytes more flash on an AVR.
#[derive(Clone)]
pub(crate) struct Characters<'a>(&'a [u8]);

impl<'a> Characters<'a> {
    pub const fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    /// `next`, for constants too.
    #[inline(always)]
    pub const fn take_first(&mut self) -> Option<char> {
        let [lead, ref rest @ ..] = *self.0 else { return None };
        self.0 = rest;
        let payload = match lead {
            ..0x80 => lead,
            0x80..0xF0 => lead & 0x1F,
            _ => lead & 0x07,
        };
        let mut value = payload as u32;
        while let [byte @ 0x80..0xC0, rest @ ..] = self.0 {
            (value, self.0) = (value << 6 | (*byte & 0x3F) as u32, rest);
        }
        char::from_u32(value)
    }
}

impl Iterator for Characters<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        self.take_first()
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    #[test]
    fn every_character_is_read_as_the_standard_library_reads_it() {
        let all: std::string::String = ('\0'..=char::MAX).collect();
        assert!(super::Characters::new(&all).eq(all.chars()));
    }
}
