//! Finds which backpack, at which address, makes sense of the traffic.

use std::{collections::BTreeSet, ops::RangeInclusive};

use lcdspec_emulator::{Emulator, Picoseconds, Pin, Pins};
use lcdspec_model::{
    Adapter, Module,
    format::{AdapterPins, Expander},
};

use super::{
    Bus, Job, Player, ReplayOptions,
    bytes::feed,
    pins::spare_emulator,
    start::{self, Start},
};
use crate::{
    ChannelMap, Error,
    channels::{HIGH_DATA, Link, pin_called},
    quoted,
    wire::{Event, I2cByte, steps},
};

/// The addresses that an expander can be strapped to.
pub(super) const ADDRESSES: [RangeInclusive<u8>; 2] = [0x20..=0x27, 0x38..=0x3F];

/// An MCP23008's registers.
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
const OLAT: u8 = 0x0A;
/// In IOCON: a burst stays on one register.
const SEQOP: u8 = 0x20;

/// The backpacks that the options allow.
pub(super) fn candidates(module: &Module, options: &ReplayOptions) -> Result<Vec<Adapter>, Error> {
    let mut adapters = module.adapters.clone();
    match options.adapter.as_deref() {
        None => {}
        Some(_) if adapters.is_empty() => {
            return Err(Error::Usage(format!("{} takes no backpack", module.sheet.name)));
        }
        Some(outputs) if outputs.contains('=') => {
            let pins = wiring(outputs, &adapters[0].board.pins).map_err(Error::Usage)?;
            let mut chips = Vec::new();
            adapters.retain(|it| {
                !chips.contains(&it.board.chip) && {
                    chips.push(it.board.chip);
                    true
                }
            });
            for adapter in &mut adapters {
                (adapter.id, adapter.board.pins) = (outputs.into(), pins.clone());
            }
        }
        Some(name) => {
            adapters.retain(|adapter| adapter.id.eq_ignore_ascii_case(name));
            if adapters.is_empty() {
                let known: Vec<_> = module.adapters.iter().map(|it| it.id.as_str()).collect();
                let (name, known) = (quoted(name), known.join(", "));
                return Err(Error::Usage(format!("{name} is not one of the adapters {known}")));
            }
        }
    }
    adapters
        .retain(|adapter| options.bus.is_none_or(|bus| bus == Bus::Backpack(adapter.board.chip)));
    Ok(adapters)
}

/// Reads `RS=0,RW=1,E=2,D4=4,D5=5,D6=6,D7=7,BL=3`.
fn wiring(text: &str, template: &AdapterPins) -> Result<AdapterPins, String> {
    let mut outputs: Vec<(Option<Pin>, u8)> = Vec::new();
    for (name, output) in text.parse::<ChannelMap>()?.entries() {
        let pin = pin_called(name, Link::Parallel);
        let is_backlight = ["bl", "backlight"].iter().any(|word| name.eq_ignore_ascii_case(word));
        let fits = |pin| [Pin::Rs, Pin::Rw, Pin::E].contains(&pin) || HIGH_DATA.contains(&pin);
        if !is_backlight && !pin.is_some_and(fits) {
            return Err(format!("{} in --adapter is not RS, RW, E, D4 to D7 or BL", quoted(name)));
        }
        let number = output.trim_start_matches(char::is_alphabetic).parse().ok().filter(|&n| n < 8);
        let number =
            number.ok_or_else(|| format!("{} is not an output, 0 to 7", quoted(output)))?;
        if outputs.iter().any(|&(other, its_number)| other == pin || its_number == number) {
            return Err(format!("`{name}={output}` in --adapter repeats a pin or an output"));
        }
        outputs.push((pin, number));
    }
    let output = |pin| outputs.iter().find(|(each, _)| *each == pin).map(|&(_, number)| number);
    let needed = |pin: Pin| output(Some(pin)).ok_or(format!("--adapter lacks {}", pin.name()));
    let mut pins = template.clone();
    (pins.rs, pins.rw, pins.e) = (needed(Pin::Rs)?, output(Some(Pin::Rw)), needed(Pin::E)?);
    pins.data = [needed(Pin::D4)?, needed(Pin::D5)?, needed(Pin::D6)?, needed(Pin::D7)?];
    (pins.backlight, pins.backlight_active_low) = (output(None), false);
    Ok(pins)
}

/// How the traffic reads through one backpack.
struct Trial<'a> {
    adapter: &'a Adapter,
    address: u8,
    start: Start,
    sense: i64,
    /// Boards that differ only in their backlight are told apart by its being on.
    is_lit: bool,
}

/// Attaches the backpack that fits best, and gives its bus and its address.
pub(super) fn attach(job: &Job, player: &mut Player, head: &[Event]) -> Result<(Bus, u8), Error> {
    let addresses: BTreeSet<_> = head.iter().map(|it| it.i2c().map_or(0, |b| b.address)).collect();
    let is_possible = |it: &&Adapter| Bus::Backpack(it.board.chip).link() == job.assignment.link;
    let trials: Vec<_> = (addresses.iter())
        .flat_map(|&address| job.adapters.iter().filter(is_possible).map(move |it| (it, address)))
        .map(|(adapter, address)| trial(job, adapter, address, head))
        .collect();
    let is_given = job.options.adapter.is_some();
    let best = trials.iter().rev().max_by_key(|trial| (trial.sense, trial.is_lit));
    let Some(best) = best.filter(|best| best.sense > 0 || is_given) else {
        return Err(Error::NoTraffic(
            "the bytes make no sense through any backpack of the catalogue; give the wiring, \
             as in --adapter RS=0,RW=1,E=2,D4=4,D5=5,D6=6,D7=7"
                .into(),
        ));
    };
    let is_display = |other: &&Trial| other.start == Start::Reset && other.sense > best.sense / 2;
    if let Some(other) = trials.iter().filter(is_display).find(|it| it.address != best.address) {
        return Err(Error::Channels(format!(
            "the display is ambiguous: there is one at {:#04X} and one at {:#04X}; give --address",
            best.address, other.address
        )));
    }

    let Trial { adapter, address, .. } = *best;
    let place = head[0].i2c().map_or(String::new(), |_| format!(" at {address:#04X}"));
    let why = if is_given { "" } else { ", which fits the traffic best; --adapter gives another" };
    player.note(format!("The backpack{place} is wired as `{}`{why}.", adapter.id));
    wire_up(&mut player.emulator, adapter, address, head);
    player.begin(job.options.power_on.map_or(best.start, |_| Start::Reset), head[0].at());
    Ok((Bus::Backpack(adapter.board.chip), address))
}

fn trial<'a>(job: &Job, adapter: &'a Adapter, address: u8, head: &[Event]) -> Trial<'a> {
    let mut spare = spare_emulator(job);
    wire_up(&mut spare, adapter, address, head);
    let own = || head.iter().filter(|it| it.i2c().is_none_or(|byte| byte.address == address));
    own().for_each(|&event| feed(&mut spare, event));

    // The first entries are the levels before the host's first write, which were not recorded.
    let waveform = spare.waveform().iter().copied().skip(1);
    let strobes = start::strobes(waveform.clone(), Pin::E);
    let (start, mut sense) = start::from_nibbles(&job.module.controller, &strobes);
    // A host lowers E alone, and writes more than it reads.
    let is_disorderly = |((_, from), (_, to)): &((_, Pins), (_, Pins))| {
        from.has(Pin::E) && !to.has(Pin::E) && *from ^ *to != Pin::E.into()
    };
    sense -= steps(waveform).filter(is_disorderly).count() as i64;
    let has_reads = own().any(|event| event.i2c().is_some_and(|byte| byte.read));
    sense -= 2 * strobes.iter().filter(|strobe| strobe.read && !has_reads).count() as i64;
    // Register numbers would be taken for outputs by a chip that has no registers.
    if adapter.board.chip == Expander::Pcf8574 && names_registers(head, address) {
        sense = sense.min(0);
    }
    Trial { adapter, address, start, sense, is_lit: spare.screen().backlight_on == Some(true) }
}

fn writes(head: &[Event], address: u8) -> impl Iterator<Item = I2cByte> + Clone {
    head.iter().filter_map(|it| it.i2c()).filter(move |byte| byte.address == address && !byte.read)
}

/// Whether each write begins with a register's number, and most name the outputs.
fn names_registers(head: &[Event], address: u8) -> bool {
    let firsts = writes(head, address).filter(|byte| byte.index == 0).map(|byte| byte.value);
    let to_outputs = firsts.clone().filter(|register| [GPIO, OLAT].contains(register)).count();
    let to_others = firsts.clone().count() - to_outputs;
    firsts.into_iter().all(|register| register <= OLAT) && to_outputs > to_others
}

/// Attaches a backpack, and makes up for the set-up of an MCP23008 if that was not recorded.
fn wire_up(emulator: &mut Emulator, adapter: &Adapter, address: u8, head: &[Event]) {
    emulator.attach(&adapter.board, address);
    if adapter.board.chip != Expander::Mcp23008 {
        return;
    }
    let opening = writes(head, address).filter(|byte| byte.index == 0);
    let opening: Vec<_> = opening.map(|byte| byte.value).take(4).collect();
    let has_bursts = writes(head, address).any(|byte| byte.index > 2);
    let is_set_up = opening.contains(&IODIR);
    let settings = [(IODIR, 0, true), (IOCON, SEQOP, has_bursts && !opening.contains(&IOCON))];
    for (register, value, _) in settings.into_iter().filter(|&(.., is_due)| is_due && !is_set_up) {
        emulator.i2c_start(address, false);
        for byte in [register, value] {
            emulator.i2c_write(byte, Picoseconds(0), Picoseconds(0));
        }
    }
}
