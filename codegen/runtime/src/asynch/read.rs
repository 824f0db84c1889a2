//! Reading RAM back, where R/W is wired.

use super::{Lcd, ReadableBus, Sent};
use crate::{Error, Glyph, Supports, for_async::await_if};

impl<M: Supports<B::Interface>, B: ReadableBus> Lcd<M, B> {
    /// Reads character codes from the position on, and moves past them.
    pub async fn read_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Error<B::Error>> {
        self.begin().await?;
        // The first read after a write is stale unless an address is set between them.
        self.point_at(self.shadow.location).await?;
        self.receive(bytes).await?;
        self.end()
    }

    /// Reads the glyph that the code `slot` shows. The position stays where it was.
    pub async fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>> {
        if slot >= M::GLYPHS {
            return Err(Error::OutOfRange);
        }
        self.begin().await?;
        let mut glyph = [0; 8];
        let is_upwards = self.point_at_glyph(slot).await?;
        self.receive(&mut glyph).await?;
        if is_upwards {
            glyph.reverse();
        }
        self.point_at(self.shadow.location).await?;
        self.end().map(|()| glyph)
    }

    async fn receive(&mut self, bytes: &mut [u8]) -> Sent<B> {
        self.bus.select(1 << self.shadow.location.chip::<M>());
        let dummy = &mut [0];
        await_if!(M::DUMMY_READ, self.read_into(dummy))?;
        self.read_into(bytes).await?;
        bytes.iter().for_each(|_| self.shadow.move_cursor(self.shadow.is_set(M::INCREMENT)));
        Ok(())
    }

    async fn read_into(&mut self, bytes: &mut [u8]) -> Sent<B> {
        let busy_ns = Self::patience(M::READ_NS.unwrap_or(M::LONGEST_NS));
        for byte in bytes {
            *byte = self.bus.read_data(busy_ns, M::TIMING).await?;
        }
        Ok(())
    }
}
