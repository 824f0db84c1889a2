//! Makes the requested calls on one driver.

use lcdspec_runtime::{
    Direction, Error, Glyph, HasBlink, HasBrightness, HasContrast, HasReset, Instruction, Missing,
    Overflow, RomChoice, Screen, Setting, Supports,
    blocking::{Lcd, Terminal},
};

use crate::{
    bus::{AnyBus, BusFor},
    protocol::{Action, Line},
    wire::{Pin, Wire},
};

type LcdOf<M, I> = Lcd<M, BusFor<M, I>>;
type Answer = Result<Vec<u8>, String>;
type Reset<M, I> = fn(&mut LcdOf<M, I>, &mut Pin) -> Result<(), Error>;
type SetLevel<M, I> = fn(&mut LcdOf<M, I>, u8) -> Result<(), Error>;
type WithRom<M> = fn(Screen<M>, u8) -> Screen<M>;

pub(crate) trait Session {
    fn call(&mut self, action: Action, bytes: &[u8]) -> Answer;
}

struct SettingCalls<M: Supports<I>, I> {
    name: &'static str,
    is_valid: fn(u8) -> bool,
    set: SetLevel<M, I>,
    preset: fn(LcdOf<M, I>, u8) -> LcdOf<M, I>,
}

/// The calls that not every module has.
pub struct Calls<M: Supports<I>, I> {
    settings: Vec<SettingCalls<M, I>>,
    reset: Option<Reset<M, I>>,
    blink: Option<SetLevel<M, I>>,
    brightness: Option<SetLevel<M, I>>,
    contrast: Option<SetLevel<M, I>>,
    rom: Option<WithRom<M>>,
}

impl<M: Supports<I>, I: 'static> Calls<M, I> {
    pub(crate) fn new() -> Self {
        Self {
            settings: Vec::new(),
            reset: None,
            blink: None,
            brightness: None,
            contrast: None,
            rom: None,
        }
    }

    /// Adds a setting, under its name in the spec.
    pub fn setting<S: Setting<M>>(mut self, name: &'static str) -> Self {
        self.settings.push(SettingCalls {
            name,
            is_valid: |value| S::from_bits(value).is_some(),
            set: |lcd, value| lcd.set(S::from_bits(value).ok_or(Error::OutOfRange)?),
            preset: |lcd, value| S::from_bits(value).into_iter().fold(lcd, Lcd::with),
        });
        self
    }

    /// Adds the reset pin.
    pub fn reset(self) -> Self
    where
        M: HasReset,
    {
        Self { reset: Some(|lcd, pin| lcd.reset(pin)), ..self }
    }

    /// Adds the call for the cursor's blinking.
    pub fn blink(self) -> Self
    where
        M: HasBlink,
    {
        Self { blink: Some(|lcd, on| lcd.set_blink(on != 0)), ..self }
    }

    /// Adds the call for the brightness.
    pub fn brightness(self) -> Self
    where
        M: HasBrightness,
    {
        Self { brightness: Some(Lcd::set_brightness), ..self }
    }

    /// Adds the call for the contrast.
    pub fn contrast(self) -> Self
    where
        M: HasContrast,
    {
        Self { contrast: Some(Lcd::set_contrast), ..self }
    }

    /// Adds the screen's choice of ROM.
    pub fn rom<S: RomChoice<M>>(self) -> Self {
        let with_rom =
            |screen, value| S::from_bits(value).into_iter().fold(screen, Screen::with_rom);
        Self { rom: Some(with_rom), ..self }
    }

    pub(crate) fn into_session(self, bus: Box<dyn AnyBus>, wire: Wire) -> Box<dyn Session> {
        let terminal = Terminal::new(Lcd::new(M::default(), BusFor::new(bus)));
        Box::new(Layers { terminal: Some(terminal), screen: Screen::default(), calls: self, wire })
    }

    fn find(&self, name: &[u8], value: u8) -> Result<&SettingCalls<M, I>, String> {
        let setting = self
            .settings
            .iter()
            .find(|setting| setting.name.as_bytes() == name && (setting.is_valid)(value));
        setting.ok_or_else(|| {
            format!("the driver has no setting `{}` of {value}", String::from_utf8_lossy(name))
        })
    }
}

struct Layers<M: Supports<I>, I> {
    /// `None` only while a builder method has it.
    terminal: Option<Terminal<M, BusFor<M, I>>>,
    screen: Screen<M>,
    calls: Calls<M, I>,
    wire: Wire,
}

impl<M: Supports<I>, I: 'static> Session for Layers<M, I> {
    fn call(&mut self, action: Action, bytes: &[u8]) -> Answer {
        match (action, bytes) {
            (Action::Preset, &[value, ref name @ ..]) => {
                let preset = self.calls.find(name, value)?.preset;
                self.terminal = self
                    .terminal
                    .take()
                    .map(|terminal| Terminal::new(preset(terminal.release(), value)));
            }
            (Action::TextOptions, &[clip, fail, falls_back]) => {
                let overflow = if clip != 0 { Overflow::Clip } else { Overflow::Wrap };
                let missing = if fail != 0 { Missing::Fail } else { Missing::Replace('?') };
                self.terminal = self
                    .terminal
                    .take()
                    .map(|terminal| terminal.with_overflow(overflow).with_missing(missing));
                let screen = Screen::default().with_overflow(overflow).with_missing(missing);
                self.screen = if falls_back != 0 { screen.with_fallback() } else { screen };
            }
            (Action::ScreenColumn, []) => return Ok(vec![self.screen.position().0]),
            (Action::ScreenRom, &[value]) => {
                let with_rom = self.calls.rom.ok_or("the driver has no choice of ROM")?;
                self.screen = with_rom(std::mem::take(&mut self.screen), value);
            }
            _ => return self.call_driver(action, bytes),
        }
        Ok(Vec::new())
    }
}

impl<M: Supports<I>, I: 'static> Layers<M, I> {
    fn call_driver(&mut self, action: Action, bytes: &[u8]) -> Answer {
        let Self { terminal: Some(terminal), screen, calls, wire } = self else {
            return Err("the driver is gone".into());
        };
        let direction = |right| if right != 0 { Direction::Right } else { Direction::Left };
        let text = || str::from_utf8(bytes).map_err(|error| error.to_string());
        let glyph = |rows: &[u8]| Glyph::try_from(rows).map_err(|error| error.to_string());
        let (lcd, mut answer) = (terminal.lcd_mut(), Vec::new());
        let outcome = match (action, bytes) {
            (Action::Init, []) => lcd.init(),
            (Action::Reset, []) => {
                calls.reset.ok_or("the driver has no reset")?(lcd, &mut wire.pin(Line::Reset))
            }
            (Action::Recover, []) => lcd.recover(),
            (Action::Clear, []) => lcd.clear(),
            (Action::Home, []) => lcd.home(),
            (Action::Position, &[column, row]) => lcd.set_position(column, row),
            (Action::Address, &[address]) => lcd.set_address(address),
            (Action::Bytes, _) => lcd.write_bytes(bytes),
            (Action::Display, &[on]) => lcd.set_display(on != 0),
            (Action::Cursor, &[on]) => lcd.set_cursor(on != 0),
            (Action::EntryMode, &[right, shift]) => {
                lcd.set_entry_mode(direction(right), shift != 0)
            }
            (Action::ShiftCursor, &[right]) => lcd.shift_cursor(direction(right)),
            (Action::ShiftDisplay, &[right]) => lcd.shift_display(direction(right)),
            (Action::Glyph, &[slot, ref rows @ ..]) => lcd.define_glyph(slot, &glyph(rows)?),
            (Action::Send, &[rs, page, byte, ref operands @ ..]) => lcd.send(
                M::Command::decode_with_operands(rs != 0, byte, operands, page)
                    .ok_or("the driver has no such command")?,
            ),
            (Action::Set, &[value, ref name @ ..]) => (calls.find(name, value)?.set)(lcd, value),
            (Action::Blink, &[on]) => calls.blink.ok_or("the driver has no blinking")?(lcd, on),
            (Action::Brightness, &[level]) => {
                calls.brightness.ok_or("the driver has no brightness")?(lcd, level)
            }
            (Action::Contrast, &[level]) => {
                calls.contrast.ok_or("the driver has no contrast")?(lcd, level)
            }
            (Action::Backlight, &[on]) => lcd.set_backlight(on != 0),
            (Action::BacklightRgb, &[red, green, blue]) => lcd.set_backlight_rgb(red, green, blue),
            (Action::ReadBytes, &[count]) => {
                answer.resize(count.into(), 0);
                lcd.read_bytes(&mut answer)
            }
            (Action::ReadGlyph, &[slot]) => lcd.read_glyph(slot).map(|glyph| answer.extend(glyph)),
            (Action::TerminalPosition, &[column, row]) => terminal.set_position(column, row),
            (Action::TerminalText, _) => terminal.write_str(text()?),
            (Action::ScreenClear, []) => {
                screen.clear();
                Ok(())
            }
            (Action::ScreenPosition, &[column, row]) => {
                screen.set_position(column, row).map_err(Error::from)
            }
            (Action::ScreenText, _) => screen.write_str(text()?).map_err(Error::from),
            (Action::ScreenGlyph, _) => screen.write_glyph(&glyph(bytes)?).map_err(Error::from),
            (Action::ScreenBar, &[cells, value, full]) => {
                screen.write_bar(cells, value.into(), full.into()).map_err(Error::from)
            }
            (Action::Flush, []) => lcd.flush(screen),
            (Action::FlushSome, &[cells]) => {
                lcd.flush_some(screen, cells.into()).map(|is_done| answer.push(is_done.into()))
            }
            (Action::Restore, []) => lcd.restore(screen),
            _ => return Err(format!("{action:?} does not take {bytes:02X?}")),
        };
        outcome.map(|()| answer).map_err(|error| format!("{error:?}"))
    }
}
