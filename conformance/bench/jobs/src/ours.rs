//! The job on each layer of lcdspec's JHD204A driver.

use lcdspec_jhd204a::{
    Jhd204a, Screen, Supports, asynch, backpacks,
    blocking::{Backpack, Bus, Gpio, Lcd, Pcf8574, Terminal},
    interface::Parallel4,
};

use crate::{ADDRESS, Board, I2C_HZ, each_row, pins};

#[inline(always)]
pub fn gpio_bus(board: &impl Board) -> impl Bus<Interface = Parallel4> {
    let (rs, e, d4, d5, d6, d7) = pins(board);
    Gpio::new(rs, e, (d4, d5, d6, d7), board.delay())
}

#[inline(always)]
fn backpack_bus(board: &impl Board) -> impl Bus<Interface = Parallel4> {
    Backpack::new(Pcf8574::new(board.i2c(), ADDRESS, I2C_HZ), backpacks::YWROBOT, board.delay())
}

/// The job by positions and bytes, for any module and bus.
#[inline(always)]
pub fn bytes<M: Supports<B::Interface>, B: Bus>(board: &impl Board, bus: B) -> Option<()> {
    let mut lcd = Lcd::new(M::default(), bus);
    lcd.init().ok()?;
    lcd.clear().ok()?;
    board.repaint_begins();
    each_row(board, |row, text| {
        lcd.set_position(0, row).ok()?;
        lcd.write_bytes(text.as_bytes()).ok()
    })
}

/// The job through the screen buffer, for any module and bus.
#[inline(always)]
pub fn buffered<M: Supports<B::Interface>, B: Bus>(board: &impl Board, bus: B) -> Option<()> {
    let (mut lcd, mut screen) = (Lcd::new(M::default(), bus), Screen::new(M::default()));
    lcd.init().ok()?;
    lcd.clear().ok()?;
    board.repaint_begins();
    each_row(board, |row, text| {
        screen.set_position(0, row).ok()?;
        screen.write_str(text).ok()
    })?;
    board.apart(|| lcd.flush(&mut screen).ok())
}

pub fn gpio<B: Board>(board: &B) -> Option<()> {
    bytes::<Jhd204a, _>(board, gpio_bus(board))
}

pub fn gpio_screen<B: Board>(board: &B) -> Option<()> {
    buffered::<Jhd204a, _>(board, gpio_bus(board))
}

pub fn pcf8574<B: Board>(board: &B) -> Option<()> {
    bytes::<Jhd204a, _>(board, backpack_bus(board))
}

pub fn pcf8574_screen<B: Board>(board: &B) -> Option<()> {
    buffered::<Jhd204a, _>(board, backpack_bus(board))
}

pub fn gpio_terminal<B: Board>(board: &B) -> Option<()> {
    let mut terminal = Terminal::new(Lcd::new(Jhd204a, gpio_bus(board)));
    terminal.lcd_mut().init().ok()?;
    terminal.clear().ok()?;
    board.repaint_begins();
    each_row(board, |row, text| {
        terminal.set_position(0, row).ok()?;
        terminal.write_str(text).ok()
    })
}

/// A macro, so that each job is one future, as a firmware's task is.
macro_rules! bytes_async {
    ($board:ident, $bus:expr) => {{
        let mut lcd = asynch::Lcd::new(Jhd204a, $bus);
        lcd.init().await.ok()?;
        lcd.clear().await.ok()?;
        $board.repaint_begins();
        for row in 0..4 {
            lcd.set_position(0, row).await.ok()?;
            lcd.write_bytes($board.row(row).as_bytes()).await.ok()?;
        }
        Some(())
    }};
}

pub async fn gpio_async<B: Board>(board: &B) -> Option<()> {
    let (rs, e, d4, d5, d6, d7) = pins(board);
    bytes_async!(board, asynch::Gpio::new(rs, e, (d4, d5, d6, d7), board.delay()))
}

pub async fn pcf8574_async<B: Board>(board: &B) -> Option<()> {
    let expander = asynch::Pcf8574::new(board.i2c(), ADDRESS, I2C_HZ);
    bytes_async!(board, asynch::Backpack::new(expander, backpacks::YWROBOT, board.delay()))
}
