//! Paints some text with a compiled driver.

use std::sync::Arc;

use lcdspec_emulator::{Finding, Options, Picoseconds, Pin, Screen, Transaction};
use lcdspec_harness::protocol::Action;
use lcdspec_model::{Module, format::Interface};

use crate::{
    Bus, Error, Link, i2c_wires, rig::Rig, run::play, scenarios, step::call, wiring::Wiring,
};

/// What painting came to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Preview {
    /// The glass.
    pub screen: Screen,
    /// The rules that were broken.
    pub findings: Vec<Finding>,
    /// The decoded traffic.
    pub traffic: Vec<Transaction>,
    /// The module's own pins, from power-on.
    pub waveform: Waveform,
}

/// The levels of some wires over time.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Waveform {
    /// The wires' names.
    pub wires: Vec<&'static str>,
    /// Times in nanoseconds, from 0, each with the levels: bit `n` is wire `n`.
    pub changes: Vec<(u64, u32)>,
    /// When it ends.
    pub end_ns: u64,
}

/// Powers a module up, starts it, and paints a text on each row through the screen buffer.
///
/// The bus is the module's first unless one is given. A row is cut off at the edge of the glass.
pub fn preview(
    module: &Module,
    link: &mut Link,
    bus: Option<Bus>,
    rows: &[String],
) -> Result<Preview, Error> {
    if rows.len() > module.geometry.rows.len() {
        return Err(Error::TooManyRows { given: rows.len(), rows: module.geometry.rows.len() });
    }
    let bus = bus
        .or(Bus::of(module).first().copied())
        .ok_or_else(|| Error::Driver("the module has no bus".into()))?;
    bus.require_on(module)?;
    let wiring = Wiring::all(module, bus, link)?.swap_remove(0);

    let mut steps = vec![scenarios::start(module), call(Action::TextOptions, &[1, 0, 1])];
    for (row, text) in (0..).zip(rows) {
        let visible: String = text.chars().take(module.geometry.columns.into()).collect();
        steps.extend([
            call(Action::ScreenPosition, &[0, row]),
            call(Action::ScreenText, visible.as_bytes()),
        ]);
    }
    steps.push(call(Action::Flush, &[]));

    let mut options = Options::default();
    (options.keep_transactions, options.keep_waveform) = (true, true);
    let (mut rig, mut traffic) =
        (Rig::new(&Arc::new(module.clone()), options, &wiring, link), Vec::new());
    if let Some(failure) = play(&mut rig, &steps, &mut traffic)? {
        return Err(Error::Driver(failure));
    }
    Ok(Preview {
        screen: rig.bench.screen(),
        findings: rig.bench.findings(),
        traffic,
        waveform: waveform(&rig, module),
    })
}

fn waveform(rig: &Rig, module: &Module) -> Waveform {
    let ns = |time: Picoseconds| time.ns().round() as u64;
    let (wires, changes) = match rig.wiring.bus.interface() {
        Interface::I2c => {
            (i2c_wires::NAMES.into(), i2c_wires::draw(&rig.i2c_writes, rig.wiring.clock_hz))
        }
        interface => {
            let pins = Pin::of(interface, module.geometry.chips);
            let on_wires = |levels: lcdspec_emulator::Pins| {
                pins.iter().rev().fold(0, |bits, &pin| bits << 1 | u32::from(levels.has(pin)))
            };
            let changes = rig.bench.with_emulator(|emulator| {
                emulator.waveform().iter().map(|&(at, levels)| (at, on_wires(levels))).collect()
            });
            (pins.iter().map(|pin| pin.name()).collect(), changes)
        }
    };
    Waveform {
        wires,
        changes: changes.into_iter().map(|(at, levels)| (ns(at), levels)).collect(),
        end_ns: ns(rig.bench.now()),
    }
}
