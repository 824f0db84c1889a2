//! Text files as editors really save them.

/// Decodes UTF-8 or UTF-16, drops a byte order mark, and ends every line with `\n`.
///
/// A Windows code page is decoded too, if the text has only the symbols that they agree on.
///
/// # Errors
///
/// The text before the first byte that cannot be decoded.
pub fn decode_text(bytes: &[u8]) -> Result<String, String> {
    let decoded = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match str::from_utf8(bytes) {
            Ok(text) => Ok(text.to_owned()),
            Err(error) => windows_symbols(bytes)
                .ok_or_else(|| String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned()),
        },
    };
    let tidy = |text: String| {
        text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n")
    };
    decoded.map(tidy).map_err(tidy)
}

/// Letters differ from one code page to the next, and a pair of high bytes may be one Asian character.
fn windows_symbols(bytes: &[u8]) -> Option<String> {
    let is_high = |byte: &u8| *byte > 0x7F && *byte != 0xA0;
    let character = |&byte: &u8| match byte {
        0..=0x7F | 0xA0 | 0xB0 | 0xB1 | 0xB5 => Some(char::from(byte)),
        0x91..=0x97 => "‘’“”•–—".chars().nth(usize::from(byte - 0x91)),
        _ => None,
    };
    let has_pair = bytes.windows(2).any(|pair| pair.iter().all(is_high));
    bytes.iter().map(character).collect::<Option<_>>().filter(|_| !has_pair)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        match character {
            Ok(character) => text.push(character),
            Err(_) => return Err(text),
        }
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(text) }
}
