//! embedded-hal pins and buses that write each call to the pipe.

use std::{
    cell::RefCell,
    collections::VecDeque,
    convert::Infallible,
    io::{self, BufRead, BufReader, BufWriter, Read, Write},
    rc::Rc,
};

use lcdspec_runtime::embedded_hal::{delay::DelayNs, digital, i2c, spi};

use crate::protocol::{self, Line, Request, Signal};

const BUSY_FLAG: u8 = 0x80;

/// What is left of the last answer to a sample.
#[derive(Default)]
struct Forecast {
    levels: u8,
    left_ns: u32,
    ends_ready: bool,
}

impl Forecast {
    fn next_levels(&mut self) -> Option<u8> {
        if self.left_ns > 0 {
            return Some(self.levels);
        }
        std::mem::take(&mut self.ends_ready).then_some(self.levels & !BUSY_FLAG)
    }
}

struct Pipe {
    input: BufReader<Box<dyn Read>>,
    output: BufWriter<Box<dyn Write>>,
    /// The data lines, which cannot have changed since nothing has been sent.
    sampled: Option<u8>,
    forecast: Forecast,
    /// Requests that came before the answer to a sample.
    waiting: VecDeque<Request>,
    /// The open-drain lines that this call has let go of. A polling loop does so at each turn.
    released: u16,
    /// The first failure of the pipe, kept until the driver's call ends.
    failure: Option<io::Error>,
}

impl Pipe {
    fn read_request(&mut self) -> io::Result<Request> {
        let mut bytes = Vec::new();
        Ok(Request { action: protocol::receive(&mut self.input, &mut bytes)?, bytes })
    }

    fn await_sample(&mut self) -> io::Result<[u8; 7]> {
        self.output.flush()?;
        while self.input.fill_buf()?.first() != Some(&protocol::SAMPLED) {
            let request = self.read_request()?;
            self.waiting.push_back(request);
        }
        let mut answer = [0; 7];
        self.input.read_exact(&mut answer).map(|()| answer)
    }
}

/// The pipe, which also serves as the delay and the SPI and I2C buses.
#[derive(Clone)]
pub(crate) struct Wire(Rc<RefCell<Pipe>>);

pub(crate) struct Pin {
    wire: Wire,
    signal: Signal,
    line: Line,
}

impl Wire {
    pub fn new(input: Box<dyn Read>, output: Box<dyn Write>) -> Self {
        Self(Rc::new(RefCell::new(Pipe {
            input: BufReader::new(input),
            output: BufWriter::new(output),
            sampled: None,
            forecast: Forecast::default(),
            waiting: VecDeque::new(),
            released: 0,
            failure: None,
        })))
    }

    pub fn pin(&self, line: Line) -> Pin {
        Pin { wire: self.clone(), signal: Signal::Pin, line }
    }

    pub fn open_drain(&self, line: Line) -> Pin {
        Pin { signal: Signal::OpenDrain, ..self.pin(line) }
    }

    /// The next request; `None` once the suite has hung up.
    pub fn request(&self) -> io::Result<Option<Request>> {
        let pipe = &mut *self.0.borrow_mut();
        match pipe.waiting.pop_front().map_or_else(|| pipe.read_request(), Ok) {
            Ok(request) => Ok(Some(request)),
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => Ok(None),
            Err(error) => Err(error),
        }
    }

    pub fn answer(&self, answer: Result<Vec<u8>, String>) -> io::Result<()> {
        match answer {
            Ok(bytes) => self.send(Signal::Done, &bytes),
            Err(error) => self.send(Signal::Failed, error.as_bytes()),
        }
        let pipe = &mut *self.0.borrow_mut();
        (pipe.forecast, pipe.released) = (Forecast::default(), 0);
        match pipe.failure.take() {
            Some(failure) => Err(failure),
            // Answers to requests that came together go back together.
            None if !pipe.waiting.is_empty() || !pipe.input.buffer().is_empty() => Ok(()),
            None => pipe.output.flush(),
        }
    }

    fn send(&self, signal: Signal, bytes: &[u8]) {
        let pipe = &mut *self.0.borrow_mut();
        pipe.sampled = None;
        if let Err(error) = protocol::send(&mut pipe.output, signal, bytes) {
            pipe.failure.get_or_insert(error);
        }
    }

    fn set(&self, signal: Signal, line: Line, is_high: bool) {
        if signal == Signal::OpenDrain {
            let (released, bit) = (&mut self.0.borrow_mut().released, 1 << line as u8);
            if is_high && *released & bit != 0 {
                return;
            }
            *released = if is_high { *released | bit } else { *released & !bit };
        }
        self.send(signal, &[line as u8, is_high.into()]);
    }

    fn sample(&self) -> u8 {
        if let Some(levels) = self.0.borrow().sampled {
            return levels;
        }
        let foreseen = self.0.borrow_mut().forecast.next_levels();
        if let Some(levels) = foreseen {
            self.send(Signal::SampleAgain, &[levels]);
            return *self.0.borrow_mut().sampled.insert(levels);
        }
        self.send(Signal::Sample, &[]);
        let pipe = &mut *self.0.borrow_mut();
        let answer = pipe.await_sample().map_err(|error| _ = pipe.failure.get_or_insert(error));
        let [_, levels, ns @ .., ends_ready] = answer.unwrap_or_default();
        pipe.forecast =
            Forecast { levels, left_ns: u32::from_le_bytes(ns), ends_ready: ends_ready != 0 };
        *pipe.sampled.insert(levels)
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.wire.set(self.signal, self.line, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.wire.set(self.signal, self.line, true);
        Ok(())
    }
}

impl digital::InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.wire.sample() >> self.line as u8 & 1 != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

impl DelayNs for Wire {
    fn delay_ns(&mut self, ns: u32) {
        let left_ns = self.0.borrow().forecast.left_ns.saturating_sub(ns);
        self.0.borrow_mut().forecast.left_ns = left_ns;
        self.send(Signal::Delay, &ns.to_le_bytes());
    }
}

impl spi::ErrorType for Wire {
    type Error = Infallible;
}

impl spi::SpiDevice for Wire {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        match operations {
            [] => self.send(Signal::Spi, &[]),
            [spi::Operation::Write(bytes)] => self.send(Signal::Spi, bytes),
            _ => {
                self.0.borrow_mut().failure =
                    Some(io::Error::other("the harness carries only plain SPI writes"))
            }
        }
        Ok(())
    }
}

impl i2c::ErrorType for Wire {
    type Error = Infallible;
}

impl i2c::I2c for Wire {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        match operations {
            [i2c::Operation::Write(bytes)] => {
                self.send(Signal::I2c, &[&[address], *bytes].concat())
            }
            _ => {
                self.0.borrow_mut().failure =
                    Some(io::Error::other("the harness carries only plain I2C writes"))
            }
        }
        Ok(())
    }
}
