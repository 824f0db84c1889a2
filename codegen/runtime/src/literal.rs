//! Encodes string literals while compiling. The macros call these functions only in constants,
//! where a panic is a compile error.
#![allow(clippy::panic, clippy::indexing_slicing)]

use crate::{Code, Codes, Module, encode_char, utf8::Characters};

/// Encodes a literal for a module while compiling, as a `&'static [u8]` for `write_bytes`.
///
/// No character table is linked. A character that the first page of the ROM lacks is a compile
/// error. `'\0'` to `'\x07'` stand for the custom glyphs.
#[macro_export]
macro_rules! encode {
    ($module:ty, $text:expr) => {
        const {
            &$crate::literal::bytes::<$module, { $crate::literal::length::<$module>($text) }>($text)
                as &[u8]
        }
    };
}

/// Like [`encode!`], for any page of the ROM: gives a `&'static [Code]` for `write_codes`.
#[macro_export]
macro_rules! encode_paged {
    ($module:ty, $text:expr) => {
        const {
            &$crate::literal::codes::<$module, { $crate::literal::length::<$module>($text) }>($text)
                as &[$crate::Code]
        }
    };
}

const fn codes_of<M: Module>(character: char) -> Codes {
    if (character as u32) < M::GLYPHS as u32 {
        return Codes::new(Code::new(character as u8), 0);
    }
    match encode_char::<M>(character) {
        Some(codes) => codes,
        None => refuse(character.encode_utf8(&mut [0; 4]).as_bytes(), character as u32),
    }
}

/// A constant's panic takes one string and formats nothing, so the message is put together by hand.
const fn refuse(character: &[u8], value: u32) -> ! {
    let (mut hex, mut digit) = ([0; 6], 0);
    while digit < hex.len() {
        hex[digit] = b"0123456789ABCDEF"[(value >> (20 - 4 * digit) & 0xF) as usize];
        digit += 1;
    }
    let hex = hex.split_at((value <= 0xFFFF) as usize + (value <= 0xF_FFFF) as usize).1;
    let is_control = matches!(value, ..0x20 | 0x7F..0xA0);
    let character = if is_control { b" " } else { character };
    let parts: [&[u8]; 5] = [b"the module's ROM lacks `", character, b"` (U+", hex, b")"];
    let (mut message, mut length, mut part) = ([0; 48], 0, 0);
    while part < parts.len() {
        message
            .split_at_mut(length)
            .1
            .split_at_mut(parts[part].len())
            .0
            .copy_from_slice(parts[part]);
        (length, part) = (length + parts[part].len(), part + 1);
    }
    match str::from_utf8(message.split_at(length).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => panic!("the module's ROM lacks a character"),
    }
}

pub const fn length<M: Module>(text: &str) -> usize {
    let (mut text, mut length) = (Characters::new(text), 0);
    while let Some(character) = text.take_first() {
        let mut codes = codes_of::<M>(character);
        while codes.take_first().is_some() {
            length += 1;
        }
    }
    length
}

pub const fn codes<M: Module, const N: usize>(text: &str) -> [Code; N] {
    let (mut text, mut all, mut index) = (Characters::new(text), [Code::new(0); N], 0);
    while let Some(character) = text.take_first() {
        let mut codes = codes_of::<M>(character);
        while let Some(code) = codes.take_first() {
            all[index] = code;
            index += 1;
        }
    }
    all
}

pub const fn bytes<M: Module, const N: usize>(text: &str) -> [u8; N] {
    let (codes, mut bytes, mut index) = (codes::<M, N>(text), [0; N], 0);
    while index < N {
        assert!(
            codes[index].page == 0,
            "the literal has a character on another page of the ROM; use `encode_paged!`"
        );
        bytes[index] = codes[index].byte;
        index += 1;
    }
    bytes
}
