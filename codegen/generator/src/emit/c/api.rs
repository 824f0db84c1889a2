//! The calls that the runtime has for any module, under the module's own names.

use super::{Function, Names, Section};
use crate::plan::{BusKind, Level, Plan, SettingRole};

/// A call's name, its parameters and what it does.
type Call = (&'static str, &'static str, &'static str);

const ON_EVERY_MODULE: &[Call] = &[
    (
        "init",
        "",
        "Waits out the power-on time, then starts the controller from whatever state it is in. The display is then blank and on, with no cursor, unless other settings have been made.",
    ),
    (
        "recover",
        "",
        "Brings the bus back into step after noise, and restores the settings, the shift and the position. It neither clears the display nor switches it off.",
    ),
    (
        "clear",
        "",
        "Blanks the display, undoes its shift and goes to the top left. The settings stay as they are.",
    ),
    (
        "home",
        "",
        "Undoes the display's shift and goes to the top left. Setting the position is far quicker.",
    ),
    (
        "set_position",
        "uint8_t column, uint8_t row",
        "Goes to a cell of the unshifted display, counted from 0.",
    ),
    (
        "set_address",
        "uint8_t address",
        "Goes to an address of display RAM, which may lie off the glass. With two controllers, bit 7 picks the second.",
    ),
    (
        "write_bytes",
        "const uint8_t *bytes, size_t count",
        "Writes character codes to consecutive addresses, which do not run from one row into the next. Codes from 0 up show the custom glyphs.",
    ),
    (
        "print",
        "const char *text",
        "Writes UTF-8 through the ROM's map, row after row and from left to right. `\\n` goes to the start of the next row, `\\r` to the start of this one, and characters from `\\1` up show the custom glyphs. It selects left-to-right entry with no shift, and leaves that selected. If it fails, the same call can be made again.",
    ),
    (
        "write_text",
        "const char *text, size_t length",
        "The same for so many bytes of UTF-8, in which `\\0` shows the first glyph.",
    ),
    (
        "set_text_options",
        "uint8_t options",
        "Chooses LCDSPEC_CLIP, LCDSPEC_REFUSE_MISSING, both or neither.",
    ),
    ("set_display", "bool on", "Switches the display on or off. Its content is kept."),
    ("set_cursor", "bool on", "Shows or hides the underline cursor."),
    (
        "set_entry_mode",
        "lcdspec_direction direction, bool shift_display",
        "Chooses which way the cursor moves after each code, and whether the display follows it.",
    ),
    ("shift_cursor", "lcdspec_direction direction", "Moves the cursor by one address."),
    (
        "shift_display",
        "lcdspec_direction direction",
        "Moves all that the display shows by one cell.",
    ),
    (
        "define_glyph",
        "uint8_t slot, const uint8_t *rows",
        "Defines the glyph that the code `slot` shows, from its eight rows. Bit 4 is the left dot. The position stays where it was.",
    ),
];

const RESET: Call =
    ("reset", "", "Pulses the reset pin, then does init. If this fails, call it again.");
const BLINK: Call = ("set_blink", "bool on", "Makes the cursor's cell blink, or not.");
const BACKLIGHT: Call = (
    "set_backlight",
    "bool on",
    "Switches the backlight, on a bus that can. One with three colours comes back on in the colour that it had.",
);
const BACKLIGHT_RGB: Call = (
    "set_backlight_rgb",
    "uint8_t red, uint8_t green, uint8_t blue",
    "Switches the backlight on in a colour, on a bus that can. On a backpack, each colour is on from 128.",
);

/// A bus's bit, the call that attaches to it, and the runtime's call for that.
const BUSES: &[(&str, Call, &str)] = &[
    (
        "LCDSPEC_GPIO4",
        (
            "on_gpio4",
            "",
            "RS, E and DB4 to DB7 on GPIO pins, with R/W tied to ground. It uses `set_pin` and `set_data`.",
        ),
        "lcdspec_attach(lcd, &lcdspec_gpio4, port);",
    ),
    (
        "LCDSPEC_GPIO8",
        (
            "on_gpio8",
            "",
            "RS, E and DB0 to DB7 on GPIO pins, with R/W tied to ground. It uses `set_pin` and `set_data`.",
        ),
        "lcdspec_attach(lcd, &lcdspec_gpio8, port);",
    ),
    (
        "LCDSPEC_GPIO_SERIAL",
        (
            "on_gpio_serial",
            "",
            "CS, SCL and SI on GPIO pins, and RS if the bus has it. It uses `set_pin`.",
        ),
        "lcdspec_attach(lcd, &lcdspec_gpio_serial, port);",
    ),
    (
        "LCDSPEC_SPI",
        (
            "on_spi",
            "",
            "SPI in mode 3, at no more than the module's TIMING_SPI_MAX_HZ. It uses `spi_write`, and `set_pin` if the bus has RS.",
        ),
        "lcdspec_attach(lcd, &lcdspec_spi, port);",
    ),
    (
        "LCDSPEC_I2C",
        (
            "on_i2c",
            "uint8_t address, uint32_t clock_hz",
            "The controller's own I2C port. It uses `i2c_write`. Time on the wire counts towards each wait, so `clock_hz` must not be less than the real clock.",
        ),
        "lcdspec_attach_at(lcd, &lcdspec_i2c, port, address, clock_hz);",
    ),
    (
        "LCDSPEC_I2C_RGB",
        (
            "on_i2c_rgb",
            "const lcdspec_rgb_chip *chip, uint8_t address, uint32_t clock_hz",
            "The same with the backlight's chip, which starts white. `address` is the controller's.",
        ),
        "lcdspec_attach_rgb(lcd, port, chip, address, clock_hz);",
    ),
    (
        "LCDSPEC_BACKPACK",
        (
            "on_backpack",
            "const lcdspec_backpack *board, uint8_t address, uint32_t clock_hz",
            "The 4-bit bus behind a port expander, with the backlight on. It uses `i2c_write`, and `clock_hz` must not be less than the real clock. A 74HC595 uses `spi_write` in mode 0 instead, and needs no address or clock.",
        ),
        "lcdspec_attach_backpack(lcd, port, board, address, clock_hz);",
    ),
];

/// The bit of each bus that the module has.
pub(super) fn bus_names(plan: &Plan) -> Vec<&'static str> {
    let mut names = Vec::new();
    for bus in &plan.buses {
        let (own, other, has_other) = match &bus.kind {
            BusKind::Parallel4 => ("LCDSPEC_GPIO4", "LCDSPEC_BACKPACK", true),
            BusKind::Parallel8 => ("LCDSPEC_GPIO8", "", false),
            BusKind::FourWire => ("LCDSPEC_GPIO_SERIAL", "LCDSPEC_SPI", true),
            BusKind::ThreeWire(frame) => ("LCDSPEC_GPIO_SERIAL", "LCDSPEC_SPI", frame.suits_spi),
            BusKind::I2c => ("LCDSPEC_I2C", "LCDSPEC_I2C_RGB", !plan.rgb_backlights.is_empty()),
        };
        names.extend([own].into_iter().chain(has_other.then_some(other)));
    }
    names
}

fn function(names: &Names, (name, parameters, about): Call, body: String) -> Function {
    let parameters = parameters.split_terminator(", ").map(String::from).collect();
    Function::new(names, format!("{}_{name}", names.prefix), parameters, vec![about.into()], body)
}

pub(super) fn buses(plan: &Plan, names: &Names) -> Section {
    let own = bus_names(plan);
    let attach = |&(bus, call, body): &(&'static str, Call, &str)| {
        let mut function = function(names, call, body.into());
        function.parameters.insert(1, "const lcdspec_port *port".into());
        Function { returns: "void", bus: Some(bus), ..function }
    };
    Section::of(
        "Each of these makes a driver that has sent nothing yet. The port and the board must outlive it.",
        BUSES.iter().filter(|(bus, ..)| own.contains(bus)).map(attach).collect(),
    )
}

/// The calls that not every module has, each with its body unless it is the runtime's own.
pub(super) fn optional_calls(plan: &Plan, names: &Names) -> Vec<(Call, Option<String>)> {
    let has_light =
        bus_names(plan).iter().any(|bus| ["LCDSPEC_BACKPACK", "LCDSPEC_I2C_RGB"].contains(bus));
    let offered = [
        (RESET, plan.reset.is_some()),
        (BLINK, plan.registers.blink.is_some()),
        (BACKLIGHT, has_light),
        (BACKLIGHT_RGB, has_light),
    ];
    let mut calls =
        Vec::from_iter(offered.into_iter().filter(|it| it.1).map(|(call, _)| (call, None)));
    for setting in &plan.settings {
        let (name, about, Level { weakest, strongest }) = match setting.role {
            Some(SettingRole::Brightness(level)) => (
                "set_brightness",
                "Sets the brightness, from the dimmest at 0 to the brightest at 255.",
                level,
            ),
            Some(SettingRole::Contrast(level)) => (
                "set_contrast",
                "Sets the contrast, from the faintest at 0 to the darkest at 255.",
                level,
            ),
            _ => continue,
        };
        let own = &names.settings[&setting.name];
        let value = format!("({})lcdspec_level(level, {weakest}, {strongest})", own.value_type);
        calls.push((
            (name, "uint8_t level", about),
            Some(format!("return {}(lcd, {value});", own.change)),
        ));
    }
    calls
}

pub(super) fn calls(plan: &Plan, names: &Names) -> Section {
    let forward = |(call, body): (Call, Option<String>)| {
        let (name, parameters, _) = call;
        let arguments =
            parameters.split_terminator(", ").flat_map(|it| it.rsplit([' ', '*']).next());
        let forwarded = format!(
            "lcdspec_{name}({});",
            Vec::from_iter(["lcd"].into_iter().chain(arguments)).join(", ")
        );
        match name {
            "set_text_options" => Function { returns: "void", ..function(names, call, forwarded) },
            _ => function(names, call, body.unwrap_or(format!("return {forwarded}"))),
        }
    };
    let calls = ON_EVERY_MODULE.iter().map(|&call| (call, None)).chain(optional_calls(plan, names));
    Section::of(
        "Every call returns with the controller ready for the next. After a call has failed on the bus, the next first recovers, or repeats init if that was the call.",
        calls.map(forward).collect(),
    )
}
