//! A board whose pins, delay and I2C bus are calls that the compiler can neither inline nor see through.
//!
//! Every program holds all of them and the text, so the difference from `empty` is the driver and its calls.

#![no_std]

use core::{
    convert::Infallible,
    future::poll_fn,
    hint::black_box,
    pin::pin,
    task::{Context, Poll, Waker},
};

use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin, PinState},
    i2c::{self, ErrorKind, Operation},
};
use embedded_hal_02 as hal_02;

#[inline(never)]
fn set_pin(number: u8, high: bool) {
    black_box((number, high));
}

#[inline(never)]
fn wait_ns(ns: u32) {
    black_box((0u8, ns));
}

#[inline(never)]
fn wait_us(us: u32) {
    black_box((1u8, us));
}

#[inline(never)]
fn wait_ms(ms: u32) {
    black_box((2u8, ms));
}

#[inline(never)]
fn i2c_write(address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
    black_box((address, bytes));
    black_box(Ok(()))
}

#[inline(never)]
fn i2c_read(address: u8, bytes: &mut [u8]) -> Result<(), ErrorKind> {
    black_box((bytes, address));
    black_box(Ok(()))
}

/// An async wait of so many of a unit. It may be pending, so that the driver's state machines stay in the program.
#[inline(never)]
fn poll_wait(count: u32, unit: u8) -> Poll<()> {
    black_box((unit, count));
    black_box(Poll::Ready(()))
}

#[inline(never)]
fn poll_i2c_write(address: u8, bytes: &[u8]) -> Poll<Result<(), ErrorKind>> {
    black_box(Poll::Ready(i2c_write(address, bytes)))
}

#[inline(never)]
fn row(row: u8) -> &'static str {
    black_box(jobs::TEXT[usize::from(row & 3)])
}

/// The compiler cannot see what the call holds, as with a driver in a struct that is passed around.
#[cfg(feature = "apart")]
#[inline(never)]
fn call_apart(part: &mut impl FnMut() -> Option<()>) -> Option<()> {
    black_box(part)()
}

/// Tells the emulator how large a future is.
#[inline(never)]
fn note_future(bytes: usize) {
    black_box((3u8, bytes));
}

/// Tells the emulator whether the job went through.
#[inline(never)]
pub fn note_outcome(is_done: bool) {
    black_box((4u8, is_done));
}

/// Links the whole board, so that no program is charged for a part of it.
#[inline(never)]
pub fn link_board() {
    black_box([
        set_pin as *const (),
        wait_ns as _,
        wait_us as _,
        wait_ms as _,
        i2c_write as _,
        i2c_read as _,
        poll_wait as _,
        poll_i2c_write as _,
        row as _,
    ]);
    if cfg!(feature = "apart") {
        black_box([note_future as *const (), note_outcome as _]);
    }
}

macro_rules! board {
    ($(#[$doc:meta])* $name:ident, $n:ident => $pin:ty = $value:expr) => {
        $(#[$doc])*
        pub struct $name;

        impl jobs::Board for $name {
            type Pin<const $n: u8> = $pin;
            type AnyPin = AnyPin;
            type Backlight = AnyPin;
            type Delay = Delay;
            type I2c = I2c;

            fn pin<const $n: u8>(&self) -> $pin {
                $value
            }

            #[inline(always)]
            fn any_pins(&self) -> [AnyPin; 6] {
                [AnyPin(0), AnyPin(1), AnyPin(4), AnyPin(5), AnyPin(6), AnyPin(7)]
            }

            fn delay(&self) -> Delay {
                Delay
            }

            fn i2c(&self) -> I2c {
                I2c
            }

            fn row(&self, number: u8) -> &'static str {
                row(number)
            }

            #[cfg(feature = "apart")]
            fn apart(&self, mut part: impl FnMut() -> Option<()>) -> Option<()> {
                call_apart(&mut part)
            }
        }
    };
}

board! {
    /// Gives each pin a type of its own, where the driver takes that.
    Mcu, N => Pin<N> = Pin
}

board! {
    /// Gives all pins one type.
    AnyPinMcu, N => AnyPin = AnyPin(N)
}

/// A pin whose number is in its type.
pub struct Pin<const N: u8>;

/// A pin whose number is a value.
pub struct AnyPin(u8);

macro_rules! output_pin {
    ([$($generics:tt)*] $pin:ty, |$this:pat_param| $number:expr) => {
        impl<$($generics)*> digital::ErrorType for $pin {
            type Error = Infallible;
        }

        impl<$($generics)*> OutputPin for $pin {
            fn set_low(&mut self) -> Result<(), Infallible> {
                self.set_state(PinState::Low)
            }

            fn set_high(&mut self) -> Result<(), Infallible> {
                self.set_state(PinState::High)
            }

            #[inline(always)]
            fn set_state(&mut self, state: PinState) -> Result<(), Infallible> {
                let $this = self;
                set_pin($number, state == PinState::High);
                Ok(())
            }
        }

        impl<$($generics)*> hal_02::digital::v2::OutputPin for $pin {
            type Error = Infallible;

            fn set_low(&mut self) -> Result<(), Infallible> {
                OutputPin::set_low(self)
            }

            fn set_high(&mut self) -> Result<(), Infallible> {
                OutputPin::set_high(self)
            }
        }
    };
}

output_pin!([const N: u8] Pin<N>, |_| N);
output_pin!([] AnyPin, |pin| pin.0);

impl digital::StatefulOutputPin for AnyPin {
    fn is_set_high(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(true))
    }

    fn is_set_low(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(false))
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        wait_ns(ns);
    }

    fn delay_us(&mut self, us: u32) {
        wait_us(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        wait_ms(ms);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) -> impl Future<Output = ()> {
        poll_fn(move |_| poll_wait(ns, 0))
    }

    fn delay_us(&mut self, us: u32) -> impl Future<Output = ()> {
        poll_fn(move |_| poll_wait(us, 1))
    }

    fn delay_ms(&mut self, ms: u32) -> impl Future<Output = ()> {
        poll_fn(move |_| poll_wait(ms, 2))
    }
}

impl hal_02::blocking::delay::DelayUs<u16> for Delay {
    fn delay_us(&mut self, us: u16) {
        wait_us(us.into());
    }
}

impl hal_02::blocking::delay::DelayMs<u8> for Delay {
    fn delay_ms(&mut self, ms: u8) {
        wait_ms(ms.into());
    }
}

pub struct I2c;

impl i2c::ErrorType for I2c {
    type Error = ErrorKind;
}

impl i2c::I2c for I2c {
    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), ErrorKind> {
        i2c_read(address, bytes)
    }

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        i2c_write(address, bytes)
    }

    fn transaction(&mut self, address: u8, all: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        all.iter_mut().try_for_each(|operation| match operation {
            Operation::Read(bytes) => i2c_read(address, bytes),
            Operation::Write(bytes) => i2c_write(address, bytes),
        })
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    fn write(&mut self, address: u8, bytes: &[u8]) -> impl Future<Output = Result<(), ErrorKind>> {
        poll_fn(move |_| poll_i2c_write(address, bytes))
    }

    async fn transaction(
        &mut self,
        address: u8,
        all: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        i2c::I2c::transaction(self, address, all)
    }
}

impl hal_02::blocking::i2c::Write for I2c {
    type Error = ErrorKind;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        i2c_write(address, bytes)
    }
}

/// The least that an executor can be.
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    if cfg!(feature = "apart") {
        note_future(size_of_val(&future));
    }
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(outcome) = future.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            return outcome;
        }
    }
}

#[inline(always)]
#[expect(clippy::empty_loop, reason = "the emulator stops here")]
pub fn halt() -> ! {
    loop {}
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt()
}

/// The entry point of a program that evaluates `$job`.
#[macro_export]
macro_rules! program {
    ($job:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() -> ! {
            $crate::link_board();
            let outcome: Option<()> = $job;
            if cfg!(feature = "apart") {
                $crate::note_outcome(outcome.is_some());
            }
            $crate::halt()
        }
    };
}
