// Firmware written against release 0.1. It must build unchanged with every later release.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
    spi::SpiDevice,
};
use lcdspec_jhb2004f::Jhb2004f;
use lcdspec_jhd204a::{
    Direction, DrawError, Error, Glyph, HasBlink, Jhd204a, Missing, Overflow, PinMap, Screen, Supports, Uint, asynch, backpacks,
    blocking::{Backpack, Bus, Gpio, GpioSerial, Hc595, Lcd, Margins, Mcp23008, Pcf8574, PolledGpio, Spi, Terminal},
    encode, encode_paged, glyphs,
    pins::OpenDrain,
};

const ARROW: Glyph = glyphs::draw("..X.. .XXX. XXXXX");

pub const FACTS: (u8, [u8; 4], u8, u32, u32, u32, i32, i32) = (
    lcdspec_jhd204a::geometry::COLUMNS,
    lcdspec_jhd204a::geometry::ROW_ADDRESSES,
    lcdspec_jhd204a::pinout::RS,
    lcdspec_jhd204a::timing::WRITE_E_CYCLE_NS,
    lcdspec_jhd204a::execution::CLEAR_NS,
    lcdspec_jhb2004f::timing::SPI_MAX_HZ,
    lcdspec_jhb2004f::dc::INPUT_HIGH_MIN_MV,
    lcdspec_lcd659::temperature::OPERATING_MAX_CELSIUS,
);

pub fn every_layer<M: Supports<B::Interface>, B: Bus>(mut lcd: Lcd<M, B>) -> Result<B, Error<B::Error>> {
    lcd.init()?;
    lcd.init_after(10)?;
    lcd.clear()?;
    lcd.home()?;
    lcd.set_position(M::COLUMNS - 1, M::ROWS - 1)?;
    lcd.set_address(0x10)?;
    lcd.write_bytes(b"bytes")?;
    lcd.set_display(true)?;
    lcd.set_cursor(false)?;
    lcd.set_entry_mode(Direction::Right, false)?;
    lcd.shift_cursor(Direction::Left)?;
    lcd.shift_display(Direction::Left)?;
    lcd.define_glyph(M::GLYPHS - 1, &ARROW)?;
    lcd.recover()?;

    let mut screen = Screen::new(M::default()).with_overflow(Overflow::Clip).with_missing(Missing::Fail).with_glyphs(glyphs::COMMON);
    screen.clear();
    screen.set_position(0, 0)?;
    write!(screen, "{}", 1)?;
    screen.write_glyph(&ARROW)?;
    screen.write_bar(4, 1, 2)?;
    screen.invalidate();
    let _: Result<(), DrawError> = screen.write_str("text");
    let _: bool = lcd.flush_some(&mut screen, 8)?;
    lcd.flush(&mut screen)?;
    lcd.restore(&mut screen)?;

    let mut terminal = Terminal::new(lcd).with_overflow(Overflow::Wrap).with_missing(Missing::Replace('?'));
    terminal.clear()?;
    terminal.set_position(0, 0)?;
    terminal.write_str("text")?;
    write!(terminal, "{}", 1)?;
    terminal.lcd_mut().home()?;
    Ok(terminal.release().release())
}

pub fn blink<M: Supports<B::Interface> + HasBlink, B: Bus>(lcd: &mut Lcd<M, B>) -> Result<(), Error<B::Error>> {
    lcd.set_blink(true)
}

pub fn parallel<P: OutputPin + InputPin>(mut rs: impl OutputPin, rw: P, mut e: impl OutputPin, data: (P, P, P, P), mut delay: impl DelayNs) -> Result<(), Error> {
    use lcdspec_jhd204a::{Command, settings::TallFont};
    let bus = Margins::new(Gpio::new(&mut rs, &mut e, data, &mut delay), 10);
    let (_, _, data, _) = every_layer(Lcd::new(Jhd204a, bus).with(TallFont(false)))?.release().release();
    let mut lcd = Lcd::new(Jhd204a, PolledGpio::new(rs, rw, e, OpenDrain(data), delay));
    lcd.write_bytes(encode!(Jhd204a, "25°C"))?;
    lcd.read_bytes(&mut [0; 4])?;
    let _: Glyph = lcd.read_glyph(0)?;
    let command = Command::EntryMode { increment: true, entry_shift: false };
    let _: (u8, bool, Option<u8>, u32) = (command.encode(), command.is_data(), command.page(), command.execution_time_ns());
    lcd.send(Command::decode(false, 0x01, 0).unwrap_or(Command::SetCgramAddress { address: Uint::default() }))
}

pub fn backpacks<I: I2c>(mut i2c: I, spi: impl SpiDevice, mut delay: impl DelayNs) -> Result<(), Error<I::Error>> {
    let map = PinMap::new(0, 2, [4, 5, 6, 7]).and_then(|map| map.with_backlight(3, false)).unwrap_or(backpacks::YWROBOT);
    Lcd::new(Jhd204a, Backpack::new(Pcf8574::new(&mut i2c, 0x27, 100_000), map, &mut delay)).set_backlight(true)?;
    _ = Lcd::new(Jhd204a, Backpack::new(Hc595::new(spi), backpacks::ADAFRUIT_292_SPI, &mut delay)).init();
    Lcd::new(Jhd204a, Backpack::new(Mcp23008::new(i2c, 0x20, 400_000), backpacks::ADAFRUIT_292_I2C, delay)).init()
}

pub fn serial<P: OutputPin>(spi: impl SpiDevice, [cs, scl, si, mut rs, mut reset]: [P; 5], mut delay: impl DelayNs) -> Result<(), Error> {
    use lcdspec_jhb2004f::settings::{BiasResistor, FontPage, ReverseComLow};
    _ = every_layer(Lcd::new(Jhb2004f, Spi::new(spi, &mut rs, &mut delay)));
    let mut lcd = Lcd::new(Jhb2004f, GpioSerial::new(cs, scl, si, rs, delay));
    lcd.reset(&mut reset)?;
    lcd.set(BiasResistor::Internal6k8)?;
    lcd.set(FontPage::Second)?;
    lcd.set(ReverseComLow(true))?;
    lcd.write_codes(encode_paged!(Jhb2004f, "é"))
}

pub async fn asynchronous<I: embedded_hal_async::i2c::I2c>(i2c: I, delay: impl embedded_hal_async::delay::DelayNs) -> Result<(), Error<I::Error>> {
    let bus = asynch::Backpack::new(asynch::Pcf8574::new(i2c, 0x27, 100_000), backpacks::YWROBOT, delay);
    let mut terminal = asynch::Terminal::new(asynch::Lcd::new(Jhd204a, bus));
    terminal.lcd_mut().init().await?;
    terminal.write_str("text").await?;
    terminal.lcd_mut().flush(&mut Screen::new(Jhd204a)).await
}
