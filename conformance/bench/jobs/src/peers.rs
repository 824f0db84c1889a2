//! The job on each published driver, used as its documentation advises.

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use hd44780_driver::{HD44780, bus::DataBus};
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcd1602_driver::{
    command::DataWidth,
    lcd::{Basic, Config, Ext},
    sender::{I2cSender, ParallelSender, SendCommand},
};

use crate::{ADDRESS, Board, Pins, each_row, pins};

/// `lcd` has a hardware trait of its own, which every program must implement.
struct Hardware<B: Board>(Pins<B>, B::Delay);

impl<B: Board> lcd::Hardware for Hardware<B> {
    fn rs(&mut self, bit: bool) {
        _ = self.0.0.set_state(bit.into());
    }

    fn enable(&mut self, bit: bool) {
        _ = self.0.1.set_state(bit.into());
    }

    fn data(&mut self, data: u8) {
        _ = self.0.2.set_state((data & 1 != 0).into());
        _ = self.0.3.set_state((data & 2 != 0).into());
        _ = self.0.4.set_state((data & 4 != 0).into());
        _ = self.0.5.set_state((data & 8 != 0).into());
    }

    /// It asks for this where pins are fast, and the emulator's take no time.
    fn wait_address(&mut self) {
        self.1.delay_ns(60);
    }
}

impl<B: Board> lcd::Delay for Hardware<B> {
    fn delay_us(&mut self, us: u32) {
        self.1.delay_us(us);
    }
}

pub fn lcd<B: Board>(board: &B) -> Option<()> {
    use lcd::{
        DisplayBlink::*, DisplayCursor::*, DisplayMode::*, FunctionDots::*, FunctionLine::*,
    };

    let mut lcd = lcd::Display::new(Hardware::<B>(pins(board), board.delay()));
    lcd.init(Line2, Dots5x8);
    lcd.display(DisplayOn, CursorOff, BlinkOff);
    lcd.clear();
    board.repaint_begins();
    each_row(board, |row, text| {
        lcd.position(0, row);
        lcd.print(text);
        Some(())
    })
}

pub fn ag_lcd<B: Board>(board: &B) -> Option<()> {
    let [rs, e, d4, d5, d6, d7] = board.any_pins();
    let mut lcd = ag_lcd::LcdDisplay::new(rs, e, board.delay())
        .with_half_bus(d4, d5, d6, d7)
        .with_cols(20)
        .with_lines(ag_lcd::Lines::FourLines)
        .build();
    lcd.clear();
    board.repaint_begins();
    each_row(board, |row, text| {
        lcd.set_position(0, row);
        lcd.print(text);
        Some(())
    })
}

#[inline(always)]
fn hd44780(board: &impl Board, mut lcd: HD44780<impl DataBus>) -> Option<()> {
    let delay = &mut board.delay();
    lcd.clear(delay).ok()?;
    board.repaint_begins();
    each_row(board, |row, text| {
        lcd.set_cursor_pos([0x00, 0x40, 0x14, 0x54][usize::from(row)], delay).ok()?;
        lcd.write_str(text, delay).ok()
    })
}

pub fn hd44780_gpio<B: Board>(board: &B) -> Option<()> {
    let (rs, e, d4, d5, d6, d7) = pins(board);
    let lcd = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut board.delay()).ok()?;
    hd44780(board, lcd)
}

pub fn hd44780_pcf8574<B: Board>(board: &B) -> Option<()> {
    hd44780(board, HD44780::new_i2c(board.i2c(), ADDRESS, &mut board.delay()).ok()?)
}

#[inline(always)]
fn lcd1602<B: Board, const READS: bool>(
    board: &B,
    sender: &mut impl SendCommand<B::Delay, READS>,
) -> Option<()> {
    let (delay, config) = (&mut board.delay(), Config::default().set_data_width(DataWidth::Bit4));
    let mut lcd = lcd1602_driver::lcd::Lcd::new(sender, delay, config, None);
    lcd.clean_display();
    board.repaint_begins();
    each_row(board, |row, text| {
        // Its two lines of 40 fill the four rows.
        lcd.write_str_to_pos(text, (row / 2 * 20, row % 2));
        Some(())
    })
}

pub fn lcd1602_gpio<B: Board>(board: &B) -> Option<()> {
    let [rs, e, d4, d5, d6, d7] = board.any_pins();
    let mut sender =
        ParallelSender::new_4pin_write_only(rs, e, d4, d5, d6, d7, None::<B::Backlight>);
    lcd1602(board, &mut sender)
}

pub fn lcd1602_pcf8574<B: Board>(board: &B) -> Option<()> {
    let mut i2c = board.i2c();
    let mut sender = I2cSender::new(&mut i2c, ADDRESS);
    lcd1602(board, &mut sender)
}

pub fn i2c_character_display<B: Board>(board: &B) -> Option<()> {
    let mut lcd =
        CharacterDisplayPCF8574T::new(board.i2c(), LcdDisplayType::Lcd20x4, board.delay());
    lcd.init().ok()?;
    lcd.clear().ok()?;
    board.repaint_begins();
    each_row(board, |row, text| lcd.set_cursor(0, row).ok()?.print(text).ok().map(drop))
}

pub async fn lcm1602_async<B: Board>(board: &B) -> Option<()> {
    let (mut i2c, mut delay) = (board.i2c(), board.delay());
    let lcd = lcd_lcm1602_i2c::async_lcd::Lcd::new(&mut i2c, &mut delay);
    let mut lcd = lcd.with_address(ADDRESS).with_rows(2).init().await.ok()?;
    lcd.clear().await.ok()?;
    board.repaint_begins();
    for row in 0..4 {
        // Its two lines of 40 fill the four rows.
        lcd.set_cursor(row % 2, row / 2 * 20).await.ok()?;
        lcd.write_str(board.row(row)).await.ok()?;
    }
    Some(())
}

pub async fn hd44780_hal_async<B: Board>(board: &B) -> Option<()> {
    use hd44780_embedded_hal::{
        FnsetLines, Hd44780, Hd44780Trait,
        interface::pcf8574::{Pcf8574EncoderDefault, Pcf8574Interface},
        types::DisplayTypeFont5x8,
    };

    let wiring: Pcf8574EncoderDefault = Pcf8574EncoderDefault::new();
    let bus = Pcf8574Interface::new(board.i2c(), ADDRESS, board.delay(), wiring);
    let mut lcd = Hd44780::new(bus, DisplayTypeFont5x8::new(4, 20, FnsetLines::Two));
    lcd.init().await.ok()?;
    lcd.clear().await.ok()?;
    board.repaint_begins();
    for row in 0..4 {
        lcd.position(row, 0).await.ok()?;
        lcd.print_str(board.row(row)).await.ok()?;
    }
    Some(())
}
