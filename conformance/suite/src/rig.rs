//! A driver at one end of a link, wired to a bench at the other.

use std::{io, sync::Arc};

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};
use lcdspec_emulator::{Bench, Options, Pin};
use lcdspec_harness::protocol::{self, BACKPACK_ADDRESS, Request, Signal};
use lcdspec_model::Module;

use crate::{Link, link::Answer, wiring::Wiring};

pub(crate) struct Rig<'a> {
    pub bench: Bench,
    pub wiring: &'a Wiring,
    pub link: &'a mut Link,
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
        if let Some(chip) = wiring.led_driver {
            bench.with_emulator(|emulator| emulator.fit_backlight(chip));
        }
        Self { bench, wiring, link }
    }

    /// Makes a call, and plays what the driver does on the bench.
    pub fn call(&mut self, request: &Request) -> io::Result<Answer> {
        let (bench, mut bus_error, mut is_misread) = (&self.bench, None, false);
        // The protocol numbers its lines as the emulator does its pins.
        let pin =
            |line: u8| Pin::ALL.get(usize::from(line)).copied().ok_or_else(protocol::malformed);
        let sample = || bench.read_data_pins().map_err(io::Error::other);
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
                    let (ns, ends_ready) = forecast(bench);
                    let [a, b, c, d] = ns.to_le_bytes();
                    return Ok(Some([sample()?, a, b, c, d, ends_ready.into()]));
                }
                (Signal::SampleAgain, &[levels]) => {
                    is_misread |= sample()? != levels;
                    Ok(())
                }
                (Signal::Spi, _) => bench.spi(self.wiring.clock_hz, self.wiring.mode).write(bytes),
                (Signal::I2c, [address, payload @ ..]) => {
                    bench.i2c(self.wiring.clock_hz).write(*address, payload)
                }
                _ => return Err(protocol::malformed()),
            };
            bus_error = bus_error.or(outcome.err());
            Ok(None)
        })?;
        if is_misread {
            return Ok(Err(
                "the driver read something other than the status while the controller was busy"
                    .into(),
            ));
        }
        Ok(bus_error.map_or(answer, |error| Err(error.to_string())))
    }
}

/// How long the status that is being read stays as it is, and whether it is sure to be ready then.
fn forecast(bench: &Bench) -> (u32, bool) {
    if let Some(time) = bench.with_emulator(|emulator| emulator.busy_after_poll_began()) {
        return u32::try_from((time.0 + 999) / 1000).map_or((u32::MAX, false), |ns| (ns, true));
    }
    let ready_at = bench
        .with_emulator(|emulator| emulator.ready_at().filter(|_| !emulator.levels().has(Pin::Rs)));
    (ready_at.map_or(0, |ready_at| (ready_at - bench.now()).ns() as u32), false)
}
