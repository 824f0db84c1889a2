//! An SPI device that takes its wire time.

use embedded_hal::spi::{self, ErrorKind, ErrorType, Mode, Operation, Phase, Polarity};

use super::{BenchError, SharedBoard, board::Board, task::yield_once};
use crate::{Picoseconds, Pin};

/// An SPI device, blocking or async. It leaves no gap between bytes or around CS, and reads zeros.
#[derive(Clone)]
pub struct BenchSpi {
    board: SharedBoard,
    half_period: Picoseconds,
    mode: Mode,
}

impl BenchSpi {
    pub(super) fn new(board: SharedBoard, clock_hz: u32, mode: Mode) -> Self {
        board.borrow_mut().set(Pin::Scl, mode.polarity == Polarity::IdleHigh);
        Self {
            board,
            half_period: Picoseconds(500_000_000_000u64.div_ceil(clock_hz.max(1).into()) as i64),
            mode,
        }
    }

    fn shift_out(&self, board: &mut Board, byte: u8) {
        let idle = self.mode.polarity == Polarity::IdleHigh;
        let level_at_sampling = idle == (self.mode.phase == Phase::CaptureOnSecondTransition);
        for bit in (0..8).rev() {
            for scl in [!level_at_sampling, level_at_sampling] {
                if !board.has_shift_register {
                    board.set(Pin::Scl, scl);
                    board.set(Pin::Si, byte >> bit & 1 != 0);
                }
                board.now += self.half_period;
            }
        }
        board.set(Pin::Scl, idle);
    }
}

impl spi::Error for BenchError {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

impl ErrorType for BenchSpi {
    type Error = BenchError;
}

impl spi::SpiDevice for BenchSpi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BenchError> {
        let board = &mut *self.board.borrow_mut();
        board.begin_call()?;
        if !board.has_shift_register {
            board.expect_strobe(Pin::Scl);
            board.set(Pin::Cs, false);
        }
        let mut last_byte = None;
        for operation in operations {
            let (read, mut written): (&mut [u8], _) = match operation {
                Operation::Write(bytes) => (&mut [], bytes.to_vec()),
                Operation::Read(read) => (read, Vec::new()),
                Operation::Transfer(read, bytes) => (read, bytes.to_vec()),
                Operation::TransferInPlace(bytes) => {
                    let written = bytes.to_vec();
                    (bytes, written)
                }
                Operation::DelayNs(ns) => {
                    board.now += Picoseconds::from_ns((*ns).into());
                    continue;
                }
            };
            read.fill(0);
            written.resize(written.len().max(read.len()), 0);
            for byte in written {
                self.shift_out(board, byte);
                last_byte = Some(byte);
            }
        }
        board.set(Pin::Cs, true);
        if let Some(byte) = last_byte.filter(|_| board.has_shift_register) {
            board.emulator.backpack_write(board.now, byte);
        }
        Ok(())
    }
}

impl embedded_hal_async::spi::SpiDevice for BenchSpi {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), BenchError> {
        yield_once().await;
        spi::SpiDevice::transaction(self, operations)
    }
}
