//! Ports that fail, or that take only short writes.

use std::slice;

use lcdspec_harness::protocol::{Action, Action::*, Request};

use super::{holds, in_c, module, rig, wirings};
use crate::{
    grid::Grid,
    link::Answer,
    rig::Rig,
    scenarios::start,
    step::{call, fails, gives, shows},
};

/// Between them they have every bus, two controllers, nested pages and a bus that needs a reset.
const MODULES: [&str; 6] = ["lcd659", "cfah4004a", "jhb2004f", "jhd1313", "dogs104", "weh001602"];

const GLYPH: [u8; 9] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

fn ask(rig: &mut Rig, action: Action, bytes: &[u8]) -> Answer {
    rig.call(&Request { action, bytes: bytes.into() }).unwrap()
}

/// Makes one of the port's next calls fail, or with 0 none. Tells whether one has failed since the last time.
fn strain(rig: &mut Rig, failing: u16) -> bool {
    ask(rig, Strain, &[&failing.to_le_bytes()[..], &[0]].concat()) == Ok(vec![1])
}

#[test]
#[ignore = "needs a C compiler"]
fn every_failed_call_of_the_port_is_reported_and_mended() {
    for module in MODULES.map(module) {
        let compiled = in_c(slice::from_ref(&module));
        let link = &mut compiled.link(&module.id).unwrap();
        let row = module.geometry.rows.len() as u8 - 1;
        let script = [
            (Init, &[][..]),
            (Cursor, &[1]),
            (Glyph, &GLYPH),
            (Clear, &[]),
            (Position, &[1, row]),
            (TerminalText, b"\0ok"),
        ];
        let mut wirings = wirings(&module, link);
        wirings.dedup_by_key(|wiring| wiring.bus);
        for wiring in &wirings {
            for failing in 1.. {
                let rig = &mut rig(&module, wiring, link);
                let place = format!("call {failing} on {} by {wiring}", module.id);
                rig.call(&wiring.connect(0)).unwrap().unwrap();
                strain(rig, failing);
                let mut errors = Vec::new();
                for (action, bytes) in script {
                    if let Err(error) = ask(rig, action, bytes) {
                        errors.push(error);
                        assert_eq!(ask(rig, action, bytes), Ok(vec![]), "{place}");
                    }
                }
                if !strain(rig, 0) {
                    assert!(errors.is_empty() && failing > 10, "{place}");
                    break;
                }
                assert_eq!(errors, ["PortFailed"], "{place}");
                let (screen, grid) =
                    (rig.bench.screen(), Grid::blank(&module).with(1, row, b"\0ok"));
                assert_eq!(grid.difference(&screen), None, "{place}");
                assert_eq!(screen.dots(1, row), Some(&GLYPH[1..]), "{place}");
                assert_eq!(
                    (screen.display_on, &screen.cursors[..]),
                    (true, &[(4, row)][..]),
                    "{place}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs a C compiler"]
fn no_i2c_write_is_longer_than_the_port_takes() {
    for module in ["lcd659", "jhd1313"].map(module) {
        let compiled = in_c(slice::from_ref(&module));
        let link = &mut compiled.link(&module.id).unwrap();
        for wiring in wirings(&module, link) {
            for limit in [4, 5, 32] {
                let text = b"Sixteen in a row";
                let steps = [
                    gives(Strain, &[0, 0, limit], &[0]),
                    start(&module),
                    call(Bytes, text),
                    shows(Grid::blank(&module).with(0, 0, text)),
                ];
                holds(&mut rig(&module, &wiring, link), &steps);
            }
        }
    }
}

#[test]
#[ignore = "needs a C compiler"]
fn text_that_failed_and_was_not_tried_again_does_not_draw_later_text_to_its_cell() {
    let module = module("lcd659");
    let compiled = in_c(slice::from_ref(&module));
    let link = &mut compiled.link(&module.id).unwrap();
    let wiring = &wirings(&module, link)[0];
    let steps = [
        start(&module),
        gives(Strain, &[1, 0, 0], &[0]),
        fails(TerminalText, b"lost", "PortFailed"),
        call(Bytes, b"25"),
        call(TerminalText, b"C"),
        shows(Grid::blank(&module).with(0, 0, b"25C")),
    ];
    holds(&mut rig(&module, wiring, link), &steps);
}
