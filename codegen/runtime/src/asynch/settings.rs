//! The driver's calls for settings.

use super::{Bus, Lcd, Sent};
use crate::{
    Direction, Error, HasBlink, HasBrightness, HasContrast, Setting, Supports, for_async::await_if,
    shadow::Shadow, tables::Bits,
};

impl<M: Supports<B::Interface>, B: Bus> Lcd<M, B> {
    /// Switches the display on or off. Its content is kept.
    pub async fn set_display(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.change(&[M::DISPLAY_ON], on.into()).await
    }

    /// Shows or hides the underline cursor.
    pub async fn set_cursor(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.change(&[M::CURSOR_ON], on.into()).await
    }

    /// Makes the cursor's cell blink, or not.
    pub async fn set_blink(&mut self, on: bool) -> Result<(), Error<B::Error>>
    where
        M: HasBlink,
    {
        self.change(M::BLINK.as_slice(), on.into()).await
    }

    /// Sets the brightness, from the dimmest at 0 to the brightest at 255, in as many steps as the module has.
    pub async fn set_brightness(&mut self, level: u8) -> Result<(), Error<B::Error>>
    where
        M: HasBrightness,
    {
        self.change(M::BRIGHTNESS.places, M::BRIGHTNESS.value(level)).await
    }

    /// Sets the contrast, from the faintest at 0 to the darkest at 255, in as many steps as the module has.
    pub async fn set_contrast(&mut self, level: u8) -> Result<(), Error<B::Error>>
    where
        M: HasContrast,
    {
        self.change(M::CONTRAST.places, M::CONTRAST.value(level)).await
    }

    /// Chooses which way the cursor moves after each character, and whether the display follows it.
    pub async fn set_entry_mode(
        &mut self,
        direction: Direction,
        shift_display: bool,
    ) -> Result<(), Error<B::Error>> {
        self.begin().await?;
        self.send_entry_mode(direction, shift_display).await?;
        self.end()
    }

    /// Changes one of the module's `settings`, on whichever instruction page it is.
    ///
    /// One that is fixed after init gives [`Error::Reserved`]; choose it with [`with`](Self::with).
    /// So does a value that the datasheet forbids beside the other settings.
    pub async fn set<S: Setting<M>>(&mut self, setting: S) -> Result<(), Error<B::Error>> {
        self.change(S::BITS, setting.to_bits()).await
    }

    pub(super) async fn change(
        &mut self,
        places: &[Bits],
        value: u8,
    ) -> Result<(), Error<B::Error>> {
        self.shadow.check_setting(places, value)?;
        self.begin().await?;
        self.shadow.put_setting(places, value);
        for bits in places {
            self.send_register(bits.register).await?;
        }
        self.end()
    }

    /// Changes the registers of an instruction and of its operand bytes, which follow each other.
    pub(super) async fn change_several(
        &mut self,
        first: u8,
        bytes: &[u8],
    ) -> Result<(), Error<B::Error>> {
        let mut after = Shadow::new(self.shadow.registers);
        for (register, &byte) in (first..=u8::MAX).zip(bytes) {
            after.put(Bits::whole(register), byte);
        }
        self.shadow.check_change(&after)?;
        self.begin().await?;
        self.shadow.registers = after.registers;
        self.send_register(first).await?;
        self.end()
    }

    pub(super) async fn send_entry_mode(
        &mut self,
        direction: Direction,
        shift_display: bool,
    ) -> Sent<B> {
        self.shadow.put(M::INCREMENT, (direction == Direction::Right).into());
        self.shadow.put(M::ENTRY_SHIFT, shift_display.into());
        await_if!(
            M::ENTRY_SHIFT.register != M::INCREMENT.register,
            self.send_register(M::ENTRY_SHIFT.register)
        )?;
        self.send_register(M::INCREMENT.register).await
    }
}
