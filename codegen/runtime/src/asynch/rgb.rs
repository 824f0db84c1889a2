//! Setting a backlight's colour.

use super::{BacklightBus, Lcd};
use crate::{Error, Supports};

/// A bus that sets the backlight's colour.
pub trait RgbBus: BacklightBus {
    /// Switches the backlight on, with these levels of red, green and blue.
    async fn set_rgb(&mut self, rgb: [u8; 3]) -> Result<(), Error<Self::Error>>;
}

impl<M: Supports<B::Interface>, B: RgbBus> Lcd<M, B> {
    /// Switches the backlight on in a colour, which [`init`](Self::init) and [`recover`](Self::recover) keep.
    pub async fn set_backlight_rgb(
        &mut self,
        red: u8,
        green: u8,
        blue: u8,
    ) -> Result<(), Error<B::Error>> {
        self.begin().await?;
        self.bus.set_rgb([red, green, blue]).await?;
        self.end()
    }
}
