//! The names that people give to a display's pins.

use super::{Link, Pin};

/// How surely a name stands for a pin. The best comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// It says that it is the display's: `LCD_EN`.
    Qualified,
    /// `EN`.
    Usual,
    /// It could belong to anything: `CLK`.
    Vague,
    /// It is one part of a label: `PB1 (EN)`.
    Partial,
}

const QUALIFIERS: [&str; 4] = ["lcd", "display", "disp", "clcd"];
const FILLERS: [&str; 13] =
    ["pin", "pad", "o", "i", "io", "out", "n", "b", "bar", "spi", "i2c", "bus", "sig"];
const DATA_STEMS: [&str; 4] = ["db", "data", "dat", "d"];

/// A pin's usual names, and its vague ones.
fn aliases(pin: Pin, link: Link) -> (&'static [&'static str], &'static [&'static str]) {
    match (pin, link) {
        (Pin::Rs, _) => (&["rs", "dc", "regsel", "registerselect"], &["a0", "cd", "di"]),
        (Pin::Rw, _) => (&["rw", "rnw", "rwb", "rwn", "readwrite"], &[]),
        (Pin::E, _) => (&["e", "en", "ena", "enable", "e1", "en1"], &["strobe"]),
        (Pin::E2, _) => (&["e2", "en2", "enable2"], &[]),
        (Pin::Cs, Link::ShiftRegister) => {
            (&["latch", "lat", "rclk", "rck", "stcp", "cs", "ncs", "ss"], &["le", "load", "enable"])
        }
        (Pin::Cs, _) => (
            &["cs", "csb", "ncs", "csn", "xcs", "ss", "nss", "ssel", "chipselect"],
            &["ce", "enable"],
        ),
        (Pin::Scl, Link::I2c | Link::I2cExpander) => (&["scl"], &["sck", "sclk", "clk", "clock"]),
        (Pin::Scl, _) => (&["scl", "sck", "sclk", "srclk", "shcp"], &["clk", "clock"]),
        (Pin::Si, Link::I2c | Link::I2cExpander) => (&["sda"], &["data", "dat"]),
        (Pin::Si, Link::ShiftRegister) => {
            (&["si", "mosi", "copi", "ser", "ds", "sdi", "din"], &["data", "dat", "sdo"])
        }
        (Pin::Si, _) => {
            (&["si", "mosi", "copi", "pico", "sdi", "sid", "din"], &["sda", "data", "dat", "sdo"])
        }
        (Pin::Reset, _) => (
            &["res", "nres", "resb", "xres", "xreset"],
            &["rst", "nrst", "rstb", "rstn", "reset", "nreset", "resetb", "resetn"],
        ),
        _ => (&[], &[]),
    }
}

/// The pin that a wire's name stands for.
pub(super) fn pin_named(name: &str, link: Link) -> Option<(Pin, Fit)> {
    let (words, is_qualified) = words(name);
    let without_fillers: String =
        words.iter().map(String::as_str).filter(|word| !FILLERS.contains(word)).collect();
    let whole = [words.concat(), without_fillers].iter().find_map(|name| lookup(name, link));
    if let Some((pin, fit)) = whole {
        return Some((pin, if is_qualified { Fit::Qualified } else { fit }));
    }
    // `write_en` is some other signal, but `PB1_EN` and `Ch 2: EN` are labels.
    let is_numbered = |word: &String| word.ends_with(|last: char| last.is_ascii_digit());
    if !name.contains([' ', '(', ':', '=']) && !words.iter().any(is_numbered) {
        return None;
    }
    let parts = words.iter().cloned().chain(words.windows(2).map(<[String]>::concat));
    let found = parts.filter_map(|part| Some((lookup(&part, link)?, part)));
    // In `D2 (DB4)`, D2 is the analyser's or the board's own name for the wire.
    let is_bare_data = |pin: Pin, part: &str| Pin::DATA.contains(&pin) && part.len() == 2;
    let (pin, _) = found
        .filter(|((_, fit), _)| *fit == Fit::Usual)
        .max_by_key(|((pin, _), part)| !is_bare_data(*pin, part))?
        .0;
    Some((pin, Fit::Partial))
}

/// How surely a vector's name stands for the data lines.
pub(super) fn data_bus_named(name: &str) -> Option<Fit> {
    let (mut words, is_qualified) = words(name);
    words.retain(|word| !FILLERS.contains(&word.as_str()));
    match (words.concat().as_str(), is_qualified) {
        (stem, true) if stem.is_empty() || DATA_STEMS.contains(&stem) => Some(Fit::Qualified),
        ("db", false) => Some(Fit::Usual),
        (stem, false) if DATA_STEMS.contains(&stem) => Some(Fit::Vague),
        _ => None,
    }
}

fn lookup(name: &str, link: Link) -> Option<(Pin, Fit)> {
    let number = DATA_STEMS.iter().find_map(|stem| name.strip_prefix(stem)?.parse().ok());
    if let Some(pin) = number.and_then(|line: usize| Pin::DATA.get(line).copied()) {
        return (link == Link::Parallel).then_some((pin, Fit::Usual));
    }
    link.required().iter().chain(link.optional()).find_map(|&pin| {
        let (usual, vague) = aliases(pin, link);
        let fit = if usual.contains(&name) { Fit::Usual } else { Fit::Vague };
        (usual.contains(&name) || vague.contains(&name)).then_some((pin, fit))
    })
}

/// The words of a name in lower case, less any that names the display, and whether one did.
fn words(name: &str) -> (Vec<String>, bool) {
    let name = name.to_lowercase();
    let mut is_qualified = false;
    let unqualified = |word: &str| {
        let rest = QUALIFIERS.iter().find_map(|qualifier| word.strip_prefix(qualifier));
        is_qualified |= rest.is_some();
        // The digits of `lcd1602` are not a pin's.
        let rest = rest.map(|rest| rest.trim_start_matches(|first: char| first.is_ascii_digit()));
        Some(rest.unwrap_or(word).to_owned()).filter(|word| !word.is_empty())
    };
    let words = name.split(|character: char| !character.is_alphanumeric()).filter_map(unqualified);
    (words.collect(), is_qualified)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_all(link: Link, pin: Option<Pin>, names: &[&str]) {
        for name in names {
            assert_eq!(pin_named(name, link).map(|(pin, _)| pin), pin, "{name}");
        }
    }

    #[test]
    fn parallel_pins_are_found_by_their_usual_names() {
        let check = |pin, names| assert_all(Link::Parallel, pin, names);
        check(Some(Pin::Rs), &["rs", "LCD_RS", "LcdRS", "o_lcd_rs", "D0 (RS)", "RS_PB0"]);
        check(Some(Pin::Rw), &["RW", "R/W", "R_W", "R/~W", "RnW", "lcd.rw", "Ch 1: R/W"]);
        check(Some(Pin::E), &["e", "EN", "Enable", "lcd1602_en", "E1"]);
        check(Some(Pin::D4), &["D4", "DB4", "LCD_D4", "DB_4", "Data 4", "d[4]", "DB4 (D2)"]);
        check(None, &["write_en", "Channel 4", "D12", "ir", "PD4", "SCL"]);
    }

    #[test]
    fn serial_pins_are_found_by_their_usual_names() {
        let check = |pin, names| assert_all(Link::Serial, pin, names);
        check(Some(Pin::Scl), &["SCK", "SCLK", "spi_clk", "Clock"]);
        check(Some(Pin::Si), &["MOSI", "SI", "SDA", "SPI1_MOSI"]);
        check(Some(Pin::Cs), &["CSB", "/CS", "CS#", "cs_n", "nSS"]);
        check(Some(Pin::Rs), &["DC", "D/C", "A0"]);
        check(None, &["MISO", "D4"]);
    }
}
