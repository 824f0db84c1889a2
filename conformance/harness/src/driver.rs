//! A compiled driver, with its type forgotten.

use std::{
    any::TypeId,
    env,
    io::{self, Read, Write},
    marker::PhantomData,
};

use lcdspec_runtime::{
    Framed, FramedInBytes, Module, RgbChip, Supports,
    blocking::{ThreeWireGpio, ThreeWireSpi},
};

use crate::{
    board::Board,
    bus::{AnyBus, ThreeWire, Wiring},
    protocol::{self, Action, Attachment, Request},
    session::{Calls, Session},
    wire::Wire,
};

type NewSession = Box<dyn Fn(Box<dyn AnyBus>, Wire) -> Box<dyn Session> + Send + Sync>;

/// A compiled driver that can serve the suite.
pub struct Driver {
    id: &'static str,
    chips: u8,
    interfaces: Vec<(TypeId, NewSession)>,
    boards: Vec<(&'static str, Board)>,
    spi_hz: Option<u32>,
    i2c: Option<(u8, u32)>,
    three_wire: ThreeWire,
}

/// Collects what the driver of the module `M` offers. [`drivers!`](crate::drivers) calls this.
pub struct Builder<M>(Driver, PhantomData<M>);

impl<M: Module> Builder<M> {
    /// Adds an interface, with the calls that only this module has.
    pub fn interface<I: 'static>(mut self, add_calls: fn(Calls<M, I>) -> Calls<M, I>) -> Self
    where
        M: Supports<I>,
    {
        self.0.interfaces.push((
            TypeId::of::<I>(),
            Box::new(move |bus, wire| add_calls(Calls::new()).into_session(bus, wire)),
        ));
        self
    }

    /// Adds a backpack's pin map.
    pub fn backpack(mut self, id: &'static str, map: impl Into<Board>) -> Self {
        self.0.boards.push((id, map.into()));
        self
    }

    /// Adds a chip that sets the backlight's colour.
    pub fn rgb_backlight(self, id: &'static str, chip: RgbChip) -> Self {
        self.backpack(id, Board::Rgb(chip))
    }

    /// Gives the fastest SPI clock that the driver allows.
    pub fn spi(mut self, hz: u32) -> Self {
        self.0.spi_hz = Some(hz);
        self
    }

    /// Adds the three-wire bus on GPIO pins.
    pub fn framed(mut self) -> Self
    where
        M: Framed,
    {
        self.0.three_wire.gpio =
            Some(|[cs, scl, si], delay| ThreeWireGpio::new(M::default(), cs, scl, si, delay));
        self
    }

    /// Adds the three-wire bus on an SPI device.
    pub fn framed_in_bytes(mut self) -> Self
    where
        M: FramedInBytes,
    {
        self.0.three_wire.spi =
            Some(|device, delay| ThreeWireSpi::new(M::default(), device, delay));
        self
    }

    /// Gives the driver's I2C address, and the fastest clock that it allows.
    pub fn i2c(mut self, address: u8, hz: u32) -> Self {
        self.0.i2c = Some((address, hz));
        self
    }

    /// The driver.
    pub fn build(self) -> Driver {
        self.0
    }
}

impl Driver {
    /// Starts on the driver of the module `M`.
    pub fn of<M: Module>(id: &'static str) -> Builder<M> {
        Builder(
            Self {
                id,
                chips: M::CHIPS,
                interfaces: Vec::new(),
                boards: Vec::new(),
                spi_hz: None,
                i2c: None,
                three_wire: ThreeWire::default(),
            },
            PhantomData,
        )
    }

    /// Its module's name in the catalogue.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// Answers requests until the input ends.
    pub fn serve(
        &self,
        input: impl Read + 'static,
        output: impl Write + 'static,
    ) -> io::Result<()> {
        let (wire, mut session) = (Wire::new(Box::new(input), Box::new(output)), None);
        while let Some(Request { action, bytes }) = wire.request()? {
            let answer = match (action, &bytes[..]) {
                (Action::FastestClock, &[attachment]) => {
                    let hz = if protocol::tag::<Attachment>(attachment)? == Attachment::Spi {
                        self.spi_hz
                    } else {
                        self.i2c.map(|(_, hz)| hz)
                    };
                    hz.map(|hz| hz.to_le_bytes().into())
                }
                (Action::Connect, _) => {
                    session = self.connect(&bytes, &wire)?;
                    session.as_ref().map(|_| Vec::new())
                }
                _ => {
                    wire.answer(
                        session.as_mut().ok_or_else(protocol::malformed)?.call(action, &bytes),
                    )?;
                    continue;
                }
            };
            wire.answer(answer.ok_or_else(|| "the driver has no such bus".into()))?;
        }
        Ok(())
    }

    fn connect(&self, bytes: &[u8], wire: &Wire) -> io::Result<Option<Box<dyn Session>>> {
        let &[attachment, extra_percent, a, b, c, d, ref board @ ..] = bytes else {
            return Err(protocol::malformed());
        };
        let wiring = Wiring {
            attachment: protocol::tag(attachment)?,
            extra_percent,
            clock_hz: u32::from_le_bytes([a, b, c, d]),
            chips: self.chips,
            board: self.boards.iter().find(|(id, _)| id.as_bytes() == board).map(|(_, it)| *it),
            i2c_address: self.i2c.map(|(address, _)| address),
            three_wire: self.three_wire,
        };
        let new_session =
            self.interfaces.iter().find(|(interface, _)| *interface == wiring.interface());
        Ok(new_session
            .zip(wiring.connect(wire))
            .map(|((_, new_session), bus)| new_session(bus, wire.clone())))
    }
}

/// Serves the driver that the program's argument names, on standard input and output.
pub fn main(drivers: &[Driver]) -> io::Result<()> {
    let id = env::args().nth(1).unwrap_or_default();
    let driver = drivers
        .iter()
        .find(|driver| driver.id == id)
        .ok_or_else(|| io::Error::other(format!("there is no driver `{id}`")))?;
    // `Stdout` would split a write at each byte that looks like a line break.
    #[cfg(unix)]
    let output = std::fs::File::from(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?);
    #[cfg(not(unix))]
    let output = io::stdout();
    driver.serve(io::stdin(), output)
}
