// How the buses reach the board: through its lcdspec_port, or through macros that can be inlined.
//
// A file that defines these before it includes the module's .c file uses them in place of the
// port's functions. They cannot fail.
//
//     LCDSPEC_DELAY_NS(lcd, ns)
//     LCDSPEC_SET_PIN(lcd, pin, high)
//     LCDSPEC_SET_DATA(lcd, byte)
//
// If it also defines LCDSPEC_ONLY_BUS as one of the buses on GPIO pins, the port may be NULL, and
// the other buses and all handling of their errors are left out.

#ifndef LCDSPEC_PORT_H
#define LCDSPEC_PORT_H

#ifdef LCDSPEC_ONLY_BUS
#if LCDSPEC_ONLY_BUS != LCDSPEC_GPIO4 && LCDSPEC_ONLY_BUS != LCDSPEC_GPIO8 &&                      \
    LCDSPEC_ONLY_BUS != LCDSPEC_GPIO_SERIAL
#error "LCDSPEC_ONLY_BUS must be LCDSPEC_GPIO4, LCDSPEC_GPIO8 or LCDSPEC_GPIO_SERIAL"
#elif !(LCDSPEC_ONLY_BUS & LCDSPEC_MODULE_BUSES)
#error "this module lacks the bus that LCDSPEC_ONLY_BUS names"
#elif !defined(LCDSPEC_DELAY_NS) || !defined(LCDSPEC_SET_PIN)
#error "LCDSPEC_ONLY_BUS needs the macros LCDSPEC_DELAY_NS and LCDSPEC_SET_PIN"
#elif LCDSPEC_ONLY_BUS != LCDSPEC_GPIO_SERIAL && !defined(LCDSPEC_SET_DATA)
#error "LCDSPEC_ONLY_BUS needs the macro LCDSPEC_SET_DATA on a parallel bus"
#endif
#define LCDSPEC_BUSES (LCDSPEC_ONLY_BUS)
#define LCDSPEC_CAN_FAIL 0
#else
#define LCDSPEC_BUSES (LCDSPEC_MODULE_BUSES)
#define LCDSPEC_CAN_FAIL 1
#endif

/// Passes an error of the bus on. It is not for calls that can refuse their arguments.
#define LCDSPEC_TRY(call)                                                                          \
    do {                                                                                           \
        const lcdspec_error tried = (call);                                                        \
        if (LCDSPEC_CAN_FAIL && tried != LCDSPEC_OK) {                                             \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

// With the pin or the time known where it is called, a board's macro can be one instruction.
#ifdef __GNUC__
#define LCDSPEC_ALWAYS_INLINE static inline __attribute__((always_inline))
#else
#define LCDSPEC_ALWAYS_INLINE static inline
#endif

typedef lcdspec_error (*lcdspec_write)(lcdspec_wiring *wiring, uint8_t transfer, uint8_t byte,
                                       uint32_t busy_ns);

/// A way to reach the controller. It keeps the AC limits and waits out each execution time.
struct lcdspec_bus {
    /// Puts the lines at rest, from whatever state they are in.
    lcdspec_error (*rest)(lcdspec_wiring *wiring);
    lcdspec_write write;
    /// NULL unless the bus can send several data bytes at once.
    lcdspec_error (*write_data)(lcdspec_wiring *wiring, const uint8_t *bytes, size_t count);
    /// NULL unless the bus has a backlight.
    lcdspec_error (*show_light)(lcdspec_wiring *wiring);
    lcdspec_start start;
};

static inline lcdspec_error lcdspec_port_gave(lcdspec_wiring *wiring, int status) {
    if (status == 0) {
        return LCDSPEC_OK;
    }
    wiring->port_error = status;
    return LCDSPEC_PORT_FAILED;
}

/// A wait cannot fail, so this is asked once, when a driver is given its port.
static inline bool lcdspec_can_wait(const lcdspec_port *port) {
#ifdef LCDSPEC_DELAY_NS
    return port != NULL;
#else
    return port != NULL && port->delay_ns != NULL;
#endif
}

// The wiring is the first member of a driver, so each macro can be given the driver.

LCDSPEC_ALWAYS_INLINE void lcdspec_wait(lcdspec_wiring *wiring, uint32_t ns) {
#ifdef LCDSPEC_DELAY_NS
    (void)wiring;
    LCDSPEC_DELAY_NS(((lcdspec_lcd *)wiring), ns);
#else
    wiring->port->delay_ns(wiring->port->context, ns);
#endif
}

#ifdef LCDSPEC_SET_PIN
LCDSPEC_ALWAYS_INLINE lcdspec_error lcdspec_set_pin(lcdspec_wiring *wiring, lcdspec_pin pin,
                                                    bool high) {
    (void)wiring;
    LCDSPEC_SET_PIN(((lcdspec_lcd *)wiring), pin, high);
    return LCDSPEC_OK;
}
#else
static inline lcdspec_error lcdspec_set_pin(lcdspec_wiring *wiring, lcdspec_pin pin, bool high) {
    const lcdspec_port *port = wiring->port;
    if (port->set_pin == NULL) {
        return LCDSPEC_NOT_WIRED;
    }
    return lcdspec_port_gave(wiring, port->set_pin(port->context, pin, high));
}
#endif

LCDSPEC_ALWAYS_INLINE lcdspec_error lcdspec_set_data(lcdspec_wiring *wiring, uint8_t byte) {
#ifdef LCDSPEC_SET_DATA
    (void)wiring;
    LCDSPEC_SET_DATA(((lcdspec_lcd *)wiring), byte);
    return LCDSPEC_OK;
#else
    const lcdspec_port *port = wiring->port;
    if (port->set_data == NULL) {
        return LCDSPEC_NOT_WIRED;
    }
    return lcdspec_port_gave(wiring, port->set_data(port->context, byte));
#endif
}

static inline lcdspec_error lcdspec_spi_write(lcdspec_wiring *wiring, const uint8_t *bytes,
                                              size_t count) {
    const lcdspec_port *port = wiring->port;
    if (port->spi_write == NULL) {
        return LCDSPEC_NOT_WIRED;
    }
    return lcdspec_port_gave(wiring, port->spi_write(port->context, bytes, count));
}

static inline lcdspec_error lcdspec_i2c_write(lcdspec_wiring *wiring, uint8_t address,
                                              const uint8_t *bytes, size_t count) {
    const lcdspec_port *port = wiring->port;
    if (port->i2c_write == NULL) {
        return LCDSPEC_NOT_WIRED;
    }
    return lcdspec_port_gave(wiring, port->i2c_write(port->context, address, bytes, count));
}

static inline size_t lcdspec_least(size_t a, size_t b) {
    return a < b ? a : b;
}

/// How many of so many bytes fit one I2C write, after a byte that leads them. It is at least 2.
static inline size_t lcdspec_i2c_room(const lcdspec_wiring *wiring, size_t wanted) {
    const size_t limit = wiring->port->i2c_limit;
    return limit == 0 ? wanted : lcdspec_least(wanted, limit < 4 ? 3 : limit - 1);
}

/// What is left of a wait when some time has passed.
static inline uint32_t lcdspec_left_of(uint32_t wait_ns, uint32_t passed_ns) {
    return wait_ns > passed_ns ? wait_ns - passed_ns : 0;
}

/// The level of one of the backlight's colours.
static inline uint8_t lcdspec_light(const lcdspec_wiring *wiring, uint8_t colour) {
    return wiring->is_lit ? wiring->rgb[colour] : 0;
}

#endif
