// The buses that this module and this build have, and how a driver is attached to one.

#ifndef LCDSPEC_BUSES_H
#define LCDSPEC_BUSES_H

#include "port.h"
#include "record.h"

#if LCDSPEC_BUSES & (LCDSPEC_GPIO4 | LCDSPEC_GPIO8)
#include "parallel.h"
#endif
#if LCDSPEC_BUSES & (LCDSPEC_SPI | LCDSPEC_GPIO_SERIAL)
#include "serial.h"
#endif
#if LCDSPEC_BUSES & LCDSPEC_I2C
#include "i2c.h"
#endif
#if LCDSPEC_BUSES & LCDSPEC_BACKPACK
#include "backpack.h"
#endif

// A bus that is known while compiling is called directly, and its row is never stored.
#ifndef LCDSPEC_ONLY_BUS
#define LCDSPEC_BUS(lcd) (*(lcd)->wiring.bus)
#elif LCDSPEC_ONLY_BUS == LCDSPEC_GPIO4
#define LCDSPEC_BUS(lcd) lcdspec_gpio4
#elif LCDSPEC_ONLY_BUS == LCDSPEC_GPIO8
#define LCDSPEC_BUS(lcd) lcdspec_gpio8
#else
#define LCDSPEC_BUS(lcd) lcdspec_gpio_serial
#endif

enum { LCDSPEC_NO_LIGHT, LCDSPEC_SWITCHED_LIGHT, LCDSPEC_RGB_LIGHT };

/// Makes a driver that has sent nothing yet.
LCDSPEC_ALWAYS_INLINE void lcdspec_attach(lcdspec_lcd *lcd, const struct lcdspec_bus *bus,
                                          const lcdspec_port *port) {
    if (LCDSPEC_CAN_FAIL) {
        lcd->wiring.bus = bus;
        lcd->wiring.port = port;
        lcd->wiring.port_error = 0;
        lcd->record.unfinished = lcdspec_can_wait(port) ? LCDSPEC_FINISHED : LCDSPEC_NO_PORT;
    }
    for (size_t index = 0; index < LCDSPEC_REGISTERS; index++) {
        lcd->registers[index] = LCDSPEC_READ8(bus->start.registers[index]);
    }
    lcd->text.options = 0;
    lcdspec_record_home(lcd);
}

/// The same for a bus that may be I2C, and may have a backlight, which starts white.
static inline void lcdspec_attach_at(lcdspec_lcd *lcd, const struct lcdspec_bus *bus,
                                     const lcdspec_port *port, uint8_t address, uint32_t clock_hz) {
    lcdspec_wiring *wiring = &lcd->wiring;
    lcdspec_attach(lcd, bus, port);
    wiring->address = address;
    // A byte and its acknowledge take nine clocks.
    const uint32_t period_ns = clock_hz == 0 ? 0 : UINT32_C(1000000000) / clock_hz;
    wiring->byte_ns = period_ns > UINT32_MAX / 9 ? UINT32_MAX : 9 * period_ns;
    wiring->rgb[0] = wiring->rgb[1] = wiring->rgb[2] = 0xFF;
    wiring->light = LCDSPEC_NO_LIGHT;
    wiring->is_lit = true;
    wiring->is_light_set_up = wiring->is_cut_off = false;
}

#if LCDSPEC_BUSES & LCDSPEC_I2C_RGB
static inline void lcdspec_attach_rgb(lcdspec_lcd *lcd, const lcdspec_port *port,
                                      const lcdspec_rgb_chip *chip, uint8_t address,
                                      uint32_t clock_hz) {
    lcdspec_attach_at(lcd, &lcdspec_i2c_rgb, port, address, clock_hz);
    lcd->wiring.board.rgb_chip = chip;
    lcd->wiring.light = LCDSPEC_RGB_LIGHT;
}
#endif

#if LCDSPEC_BUSES & LCDSPEC_BACKPACK
static inline void lcdspec_attach_backpack(lcdspec_lcd *lcd, const lcdspec_port *port,
                                           const lcdspec_backpack *board, uint8_t address,
                                           uint32_t clock_hz) {
    lcdspec_attach_at(lcd, &lcdspec_behind_expander, port, address, clock_hz);
    lcd->wiring.board.backpack = board;
    if (board->lights[0] != board->lights[1]) {
        lcd->wiring.light = LCDSPEC_RGB_LIGHT;
    } else if (board->lights[0] != 0 || board->backlight != 0) {
        lcd->wiring.light = LCDSPEC_SWITCHED_LIGHT;
    }
    lcd->wiring.outputs = lcdspec_with_light(&lcd->wiring, lcdspec_expander_power_on(board));
}
#endif

#endif
