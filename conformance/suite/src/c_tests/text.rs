//! What text does in C that a Rust string or terminal cannot.

use std::slice;

use lcdspec_harness::protocol::Action::*;

use super::{holds, in_c, module, rig, wirings};
use crate::{
    grid::Grid,
    step::{Check, Step, call, fails, shows},
};

fn on_a_16x2(steps: impl FnOnce(Grid) -> Vec<Step>) {
    let module = module("hd44780u-16x2");
    let compiled = in_c(slice::from_ref(&module));
    let link = &mut compiled.link(&module.id).unwrap();
    let wiring = &wirings(&module, link)[0];
    holds(
        &mut rig(&module, wiring, link),
        &[vec![call(Init, &[])], steps(Grid::blank(&module))].concat(),
    );
}

#[test]
#[ignore = "needs a C compiler"]
fn text_goes_on_where_bytes_addresses_and_shifts_have_left_the_cursor() {
    on_a_16x2(|blank| {
        vec![
            call(TerminalText, b"T"),
            call(Bytes, b"25"),
            call(TerminalText, "°C".as_bytes()),
            call(ShiftCursor, &[1]),
            call(TerminalText, b"x\n"),
            call(Glyph, &[0; 9]),
            call(TerminalText, b"y"),
            call(Address, &[0x45]),
            call(TerminalText, b"z"),
            // ROM A00 has the degree sign at 0xDF.
            shows(blank.clone().with(0, 0, b"T25\xDFC x").with(0, 1, b"y    z")),
            call(Clear, &[]),
            call(Bytes, &[b'a'; 16]),
            call(TerminalText, b"next"),
            shows(blank.with(0, 0, &[b'a'; 16]).with(0, 1, b"next")),
        ]
    });
}

#[test]
#[ignore = "needs a C compiler"]
fn what_is_not_utf8_is_refused_whole() {
    let bad: [&[u8]; 9] = [
        b"a\x80",
        b"a\xC2",
        b"a\xC0\xAF",
        b"\xE0\x9F\xBF",
        b"\xE2\x82a",
        b"\xED\xA0\x80",
        b"\xF0\x8F\xBF\xBF",
        b"\xF4\x90\x80\x80",
        b"\xFF",
    ];
    on_a_16x2(|blank| {
        let refusals = bad.map(|bytes| fails(TerminalText, bytes, "BadUtf8"));
        let edges = [
            Step::Expect(Check::Writes(0)),
            call(TerminalText, "\u{800}\u{D7FF}\u{E000}\u{10000}\u{10FFFF}".as_bytes()),
            shows(blank.with(0, 0, b"?????")),
        ];
        [&[Step::Mark][..], &refusals, &edges].concat()
    });
}
