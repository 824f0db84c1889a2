//! Plays recordings of a bus that carries bytes to a backpack or to a controller's I2C port.

use std::collections::BTreeSet;

use lcdspec_emulator::{Emulator, Pin, Rule, Severity};

use super::{
    Bus, Job, Player,
    backpack::{self, ADDRESSES},
    pins::{spare_emulator, written_bytes},
    start::{self, STUDIED, Start},
};
use crate::{
    Error,
    wire::{Event, Levels, i2c_events, latched_bytes},
};

pub(super) fn native_i2c(
    job: &Job,
    player: &mut Player,
    levels: impl Iterator<Item = Levels>,
) -> Result<Bus, Error> {
    let own = job.module.controller.i2c_address.unwrap_or_default();
    // Some controllers have pins that choose the address.
    let address = job.options.address.unwrap_or(own);
    let (head, rest) = i2c_head(job, levels, |other| other == address)?;
    let to_own = |event: Event| match event {
        Event::I2c(byte) => Event::I2c(crate::wire::I2cByte { address: own, ..byte }),
        _ => event,
    };
    let mut spare = spare_emulator(job);
    head.iter().for_each(|&event| feed(&mut spare, to_own(event)));
    let start = match job.options.power_on {
        Some(_) => Start::Reset,
        None => start::from_bytes(&job.module.controller, &written_bytes(&mut spare)),
    };
    player.begin(start, head[0].at());
    play(player, head.into_iter().chain(rest).map(to_own));
    Ok(Bus::I2c)
}

pub(super) fn i2c_backpack(
    job: &Job,
    player: &mut Player,
    levels: impl Iterator<Item = Levels>,
) -> Result<Bus, Error> {
    let is_candidate = |address| match job.options.address {
        Some(given) => given == address,
        None => ADDRESSES.iter().any(|range| range.contains(&address)),
    };
    let (head, rest) = i2c_head(job, levels, is_candidate)?;
    let (bus, address) = backpack::attach(job, player, &head)?;
    let is_own = |event: &Event| event.i2c().is_some_and(|byte| byte.address == address);
    play(player, head.into_iter().chain(rest).filter(is_own));
    Ok(bus)
}

pub(super) fn shift_register(
    job: &Job,
    player: &mut Player,
    levels: impl Iterator<Item = Levels>,
) -> Result<Bus, Error> {
    let mut events = latched_bytes(levels);
    let head: Vec<_> = events.by_ref().take(STUDIED).collect();
    if head.is_empty() {
        let [clock, latch] = [Pin::Scl, Pin::Cs].map(|pin| job.assignment.label(pin));
        let cause = format!("the latch ({latch}) never rises after eight clocks on {clock}");
        return Err(Error::NoTraffic(cause));
    }
    let (bus, _) = backpack::attach(job, player, &head)?;
    play(player, head.into_iter().chain(events));
    Ok(bus)
}

/// The first events for the wanted addresses, which hold at least one write, and the rest of them.
fn i2c_head(
    job: &Job,
    levels: impl Iterator<Item = Levels>,
    is_wanted: impl Fn(u8) -> bool + Copy,
) -> Result<(Vec<Event>, impl Iterator<Item = Event>), Error> {
    let has_reset = job.assignment.has(Pin::Reset);
    let is_kept = move |event: &Event| event.i2c().map_or(has_reset, |it| is_wanted(it.address));
    let mut events = i2c_events(levels);
    let mut seen = BTreeSet::new();
    let noted = events.by_ref().inspect(|event| seen.extend(event.i2c().map(|byte| byte.address)));
    let head: Vec<_> = noted.filter(is_kept).take(STUDIED * 4).collect();
    if head.iter().any(|event| event.i2c().is_some_and(|byte| !byte.read)) {
        return Ok((head, events.filter(is_kept)));
    }
    let [scl, sda] = [Pin::Scl, Pin::Si].map(|pin| job.assignment.label(pin));
    let seen: Vec<_> = seen.iter().map(|address| format!("{address:#04X}")).collect();
    Err(Error::NoTraffic(match seen[..] {
        [] => format!("no I2C transfer carries data on SCL={scl},SDA={sda}; are the two swapped?"),
        _ => format!(
            "nothing is written to the display's I2C address; there is traffic for {}. \
             If one of those is the display, give --address",
            seen.join(", ")
        ),
    }))
}

fn play(player: &mut Player, events: impl Iterator<Item = Event>) {
    for event in events {
        player.advance(event.at());
        feed(&mut player.emulator, event);
    }
}

/// A byte that was not acknowledged is reported and carried out, like one that came too early.
pub(super) fn feed(emulator: &mut Emulator, event: Event) {
    match event {
        Event::Latch(at, byte) => emulator.backpack_write(at, byte),
        Event::Reset(at, high) => emulator.set(at, Pin::Reset, high),
        Event::I2c(byte) => {
            let fault = (!byte.is_acknowledged)
                .then_some(|| format!("the device at {:#04X} does not acknowledge", byte.address));
            emulator.report(Rule::NoAcknowledge, Severity::Error, byte.ack_clock, fault);
            if byte.index == 0 {
                emulator.i2c_start(byte.address, byte.read);
            }
            if byte.read {
                emulator.i2c_read_gave(byte.value);
            } else {
                emulator.i2c_write(byte.value, byte.first_clock, byte.ack_clock);
            }
        }
    }
}
