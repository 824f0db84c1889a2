//! The bench's handles for drivers on embedded-hal 0.2.

use embedded_hal::{delay::DelayNs, digital as digital_1, i2c::I2c};
use embedded_hal_02::{
    blocking::{delay, i2c},
    digital::v2 as digital,
};

use super::{BacklightPin, BenchDelay, BenchError, BenchI2c, BenchPin};

macro_rules! outputs {
    ($($pin:ty),*) => {$(
        impl digital::OutputPin for $pin {
            type Error = BenchError;

            fn set_low(&mut self) -> Result<(), BenchError> {
                digital_1::OutputPin::set_low(self)
            }

            fn set_high(&mut self) -> Result<(), BenchError> {
                digital_1::OutputPin::set_high(self)
            }
        }
    )*};
}

outputs!(BenchPin, BacklightPin);

impl digital::InputPin for BenchPin {
    type Error = BenchError;

    fn is_high(&self) -> Result<bool, BenchError> {
        digital_1::InputPin::is_high(&mut self.clone())
    }

    fn is_low(&self) -> Result<bool, BenchError> {
        digital_1::InputPin::is_low(&mut self.clone())
    }
}

macro_rules! delays {
    ($($count:ty),*) => {$(
        impl delay::DelayUs<$count> for BenchDelay {
            fn delay_us(&mut self, us: $count) {
                DelayNs::delay_us(self, us.into());
            }
        }

        impl delay::DelayMs<$count> for BenchDelay {
            fn delay_ms(&mut self, ms: $count) {
                DelayNs::delay_ms(self, ms.into());
            }
        }
    )*};
}

delays!(u8, u16, u32);

impl i2c::Write for BenchI2c {
    type Error = BenchError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BenchError> {
        I2c::write(self, address, bytes)
    }
}

impl i2c::Read for BenchI2c {
    type Error = BenchError;

    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), BenchError> {
        I2c::read(self, address, bytes)
    }
}
