//! An I2C bus that takes its wire time.

use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource, Operation};

use super::{BenchError, SharedBoard, task::yield_once};
use crate::Picoseconds;

/// An I2C bus, blocking or async. A byte takes nine clocks, and a start or a stop one.
#[derive(Clone, Debug)]
pub struct BenchI2c {
    board: SharedBoard,
    period: i64,
}

impl BenchI2c {
    pub(super) fn new(board: SharedBoard, clock_hz: u32) -> Self {
        Self { board, period: 1_000_000_000_000u64.div_ceil(clock_hz.max(1).into()) as i64 }
    }

    fn clocks(&self, count: i64) -> Picoseconds {
        Picoseconds(self.period * count)
    }
}

impl i2c::Error for BenchError {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::NoAcknowledge => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
            Self::Injected => ErrorKind::Other,
        }
    }
}

impl ErrorType for BenchI2c {
    type Error = BenchError;
}

impl i2c::I2c for BenchI2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BenchError> {
        let board = &mut *self.board.borrow_mut();
        board.begin_call()?;
        let mut direction = None;
        for operation in operations {
            let is_read = matches!(operation, Operation::Read(_));
            if direction.replace(is_read) != Some(is_read) {
                board.now += self.clocks(1 + 9);
                if !board.emulator.i2c_start(address, is_read) {
                    return Err(BenchError::NoAcknowledge);
                }
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in *bytes {
                        let first_clock = board.now + self.clocks(1);
                        board.now += self.clocks(9);
                        board.emulator.i2c_write(byte, first_clock, board.now);
                    }
                }
                Operation::Read(bytes) => {
                    for byte in bytes.iter_mut() {
                        *byte =
                            if board.count_read() { 0 } else { board.emulator.i2c_read(board.now) };
                        board.now += self.clocks(9);
                    }
                }
            }
        }
        board.now += self.clocks(1);
        Ok(())
    }
}

impl embedded_hal_async::i2c::I2c for BenchI2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BenchError> {
        yield_once().await;
        i2c::I2c::transaction(self, address, operations)
    }
}
