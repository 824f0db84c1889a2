//! A driver at one end of a link, wired to a bench at the other.

use std::{io, sync::Arc};

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
    spi::SpiDevice,
};
use lcdspec_emulator::{Bench, Options, Picoseconds, Pin};
use lcdspec_harness::protocol::{self, BACKPACK_ADDRESS, Request, Signal};
use lcdspec_model::Module;

use crate::{Link, link::Answer, wiring::Wiring};

pub(crate) struct Rig<'a> {
    pub bench: Bench,
    pub wiring: &'a Wiring,
    /// When each I2C write began, and its address and bytes.
    pub i2c_writes: Vec<(Picoseconds, Vec<u8>)>,
    link: &'a mut Link,
}

impl<'a> Rig<'a> {
    pub fn new(
        module: &Arc<Module>,
        options: Options,
        wiring: &'a Wiring,
        link: &'a mut Link,
    ) -> Self {
        let bench = Bench::new(module.clone(), options);
        if let Some(adapter) = &wiring.adapter {
            bench.attach(&adapter.board, BACKPACK_ADDRESS);
        }
        Self { bench, wiring, i2c_writes: Vec::new(), link }
    }

    /// Makes a call, and plays what the driver does on the bench.
    pub fn call(&mut self, request: &Request) -> io::Result<Answer> {
        let (bench, mut bus_error) = (&self.bench, None);
        // The protocol numbers its lines as the emulator does its pins.
        let pin =
            |line: u8| Pin::ALL.get(usize::from(line)).copied().ok_or_else(protocol::malformed);
        let answer = self.link.call(request, |signal, bytes| {
            let outcome = match (signal, bytes) {
                (Signal::Pin, &[line, level]) => {
                    bench.pin(pin(line)?).set_state((level != 0).into())
                }
                (Signal::OpenDrain, &[line, level]) => {
                    bench.open_drain(pin(line)?).set_state((level != 0).into())
                }
                (Signal::Delay, &[a, b, c, d]) => {
                    bench.delay().delay_ns(u32::from_le_bytes([a, b, c, d]));
                    Ok(())
                }
                (Signal::Sample, []) => {
                    let levels = Pin::DATA.iter().rev().try_fold(0, |byte, &pin| {
                        bench.open_drain(pin).is_high().map(|high| byte << 1 | u8::from(high))
                    });
                    return levels.map(Some).map_err(io::Error::other);
                }
                (Signal::Spi, _) => bench.spi(self.wiring.clock_hz, self.wiring.mode).write(bytes),
                (Signal::I2c, [address, payload @ ..]) => {
                    self.i2c_writes.push((bench.now(), bytes.into()));
                    bench.i2c(self.wiring.clock_hz).write(*address, payload)
                }
                _ => return Err(protocol::malformed()),
            };
            bus_error = bus_error.or(outcome.err());
            Ok(None)
        })?;
        Ok(bus_error.map_or(answer, |error| Err(error.to_string())))
    }
}
