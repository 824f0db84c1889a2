// lcdspec's recorder: writes a host build's pin, I2C, SPI and delay calls as a VCD file in virtual
// time, for `lcdspec replay`. C99 or C++, for one thread. MIT or Apache-2.0, at your choice.
//
// In one source file, define LCDREC_IMPLEMENTATION above every #include, and define
// lcdrec_setup(). Run the driver, and then call lcdrec_finish().
//
// What cannot be recorded truly ends the program with a message and status 2, and leaves no
// recording.
#ifndef LCD_RECORDER_H
#define LCD_RECORDER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// The display's pins. A 74HC595's clock, data and latch are SCK, MOSI and CS.
enum lcdrec_line {
    LCDREC_D0,
    LCDREC_D1,
    LCDREC_D2,
    LCDREC_D3,
    LCDREC_D4,
    LCDREC_D5,
    LCDREC_D6,
    LCDREC_D7,
    LCDREC_RS,
    LCDREC_RW,
    LCDREC_E,
    LCDREC_E2,
    LCDREC_CS,
    LCDREC_SCK,
    LCDREC_MOSI,
    LCDREC_RES
};

// Every pin starts as an input. An open-drain line is taken to have a pull-up.
enum lcdrec_mode { LCDREC_INPUT, LCDREC_OUTPUT, LCDREC_OPEN_DRAIN };

// Add this to an SPI mode.
enum { LCDREC_LSB_FIRST = 4 };

// You define this, to describe the board with the lcdrec_wire calls. The recorder runs it before
// anything else, so that a C++ driver may use its pins in a global's constructor.
void lcdrec_setup(void);

// A line is on this pin of the host, from 0 to 255.
void lcdrec_wire(enum lcdrec_line line, int pin);
// SCK and MOSI are on the host's SPI port.
void lcdrec_wire_spi(void);
// A device that takes writes is at this 7-bit address. Nothing answers at any other.
void lcdrec_wire_i2c(unsigned address);
// The same for a PCF8574, which can also be read: it gives the last byte that it was sent.
void lcdrec_wire_pcf8574(unsigned address);
// The least time that a pin call takes on the board. By default it is 1 ns, the worst case.
void lcdrec_pin_cost_ns(uint32_t ns);

void lcdrec_pin_mode(int pin, enum lcdrec_mode mode);
void lcdrec_pin_write(int pin, bool high);
// Sets pins at one moment. Bit 0 of the mask and the levels is `first_pin`.
void lcdrec_port_write(int first_pin, uint32_t mask, uint32_t levels);
// The level last written to a pin, whatever its mode.
bool lcdrec_pin_is_set(int pin);
// The level on a pin. Of the display's answers, only the busy flag is known.
bool lcdrec_pin_read(int pin);

// Each is a whole transfer, and tells whether the address was acknowledged.
bool lcdrec_i2c_write(uint32_t hz, unsigned address, const uint8_t *bytes, size_t count);
bool lcdrec_i2c_read(uint32_t hz, unsigned address, uint8_t *bytes, size_t count);
// `mode` is 0 to 3. With no bytes it only puts SCK at rest. CS is a pin.
void lcdrec_spi_write(uint32_t hz, unsigned mode, const uint8_t *bytes, size_t count);

void lcdrec_delay_ns(uint64_t ns);
void lcdrec_delay_us(uint32_t us);
void lcdrec_delay_ms(uint32_t ms);
// A free-running counter. A loop that waits for n ticks gets n - 1, as it may on hardware.
uint32_t lcdrec_ticks(uint32_t tick_ns);

// Completes the recording. Until then it has the name LCDREC_FILE ".part".
void lcdrec_finish(void);
// Ends the program as failed. It takes printf's arguments.
void lcdrec_fail(const char *format, ...);

#ifdef __cplusplus
}
#endif
#endif

#if defined(LCDREC_IMPLEMENTATION) && !defined(LCDREC_IMPLEMENTED)
#define LCDREC_IMPLEMENTED

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef LCDREC_FILE
#define LCDREC_FILE "lcd.vcd"
#endif

// `replay` believes a recorded busy flag, so these are no less than any catalogue module's times:
// for clear and home, for other instructions, and from the rise of E until the flag is valid.
#ifndef LCDREC_CLEAR_NS
#define LCDREC_CLEAR_NS 10000000
#endif
#ifndef LCDREC_BUSY_NS
#define LCDREC_BUSY_NS 100000
#endif
#ifndef LCDREC_READ_DELAY_NS
#define LCDREC_READ_DELAY_NS 500
#endif

// These end a program that never would. A step is a pin call or a change on a wire.
#ifndef LCDREC_MOST_SECONDS
#define LCDREC_MOST_SECONDS 120
#endif
#ifndef LCDREC_MOST_STEPS
#define LCDREC_MOST_STEPS 5000000
#endif

#define LCDREC_PART_FILE LCDREC_FILE ".part"
#define LCDREC_SIGNATURE "$version lcdspec recorder $end\n"

enum { LCDREC_SCL = LCDREC_RES + 1, LCDREC_SDA, LCDREC_LINES };
enum { LCDREC_PINS = 256, LCDREC_ADDRESSES = 128, LCDREC_COUNTERS = 4 };

static const char *const lcdrec_names[LCDREC_LINES] = {"D0", "D1",  "D2",   "D3",  "D4",  "D5",
                                                       "D6", "D7",  "RS",   "RW",  "E",   "E2",
                                                       "CS", "SCK", "MOSI", "RES", "SCL", "SDA"};

enum lcdrec_stage { LCDREC_UNUSED, LCDREC_SETTING_UP, LCDREC_RECORDING, LCDREC_OVER };
enum lcdrec_source { LCDREC_UNWIRED, LCDREC_ON_PIN, LCDREC_ON_BUS };

struct lcdrec_pin {
    enum lcdrec_mode mode;
    bool is_set;
    bool was_output;
};

struct lcdrec_trace {
    enum lcdrec_source source;
    int pin;
    char level; // '0', '1' or 'z'
};

struct lcdrec_device {
    bool is_present;
    bool is_readable;
    uint8_t last_byte;
};

// As much of a controller as it takes to give its busy flag.
struct lcdrec_chip {
    uint64_t ready_at;
    uint64_t read_began;
    uint8_t last_byte;
    bool is_answering;
    bool shows_ready;
    bool shows_ones; // in place of the address counter
    bool is_second_nibble;
};

struct lcdrec_counter {
    uint32_t tick_ns;
    uint64_t ahead_ns;
    uint64_t last_value;
    uint64_t last_change; // `changes`, at the last read
    uint64_t first_read;  // the time of the first read since a wire changed
    uint32_t reads;       // since then, or since the wait began
    bool is_waited_for;
};

static struct {
    enum lcdrec_stage stage;
    FILE *file;
    uint64_t now;
    uint64_t written_time;
    uint64_t steps;
    uint64_t changes;
    uint32_t pin_cost_ns;
    struct lcdrec_pin pins[LCDREC_PINS];
    struct lcdrec_trace lines[LCDREC_LINES];
    struct lcdrec_device devices[LCDREC_ADDRESSES];
    struct lcdrec_chip chips[2];
    struct lcdrec_counter counters[LCDREC_COUNTERS];
} lcdrec;

// The file

void lcdrec_fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "lcd_recorder: error at %.6f ms: ", (double)lcdrec.now / 1e6);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    fflush(NULL);
    if (lcdrec.stage == LCDREC_OVER) {
        remove(LCDREC_FILE);
    }
    // exit() would run destructors, which may call the recorder again.
    _Exit(2);
}

static void lcdrec_check_finished(void) {
    if (lcdrec.stage != LCDREC_OVER) {
        lcdrec_fail("the program ends without lcdrec_finish(), so there is no " LCDREC_FILE);
    }
}

// An earlier run's recording must not pass for this run's, and any other file must not be lost.
static void lcdrec_remove_earlier(const char *path) {
    char start[sizeof LCDREC_SIGNATURE] = "";
    FILE *file = fopen(path, "r");
    if (!file) {
        if (errno != ENOENT) {
            lcdrec_fail("cannot read %s: %s", path, strerror(errno));
        }
        return;
    }
    const bool is_own = fgets(start, sizeof start, file) && strcmp(start, LCDREC_SIGNATURE) == 0;
    fclose(file);
    if (!is_own) {
        lcdrec_fail("%s was not written by the recorder; move it, or define LCDREC_FILE", path);
    }
    if (remove(path) != 0) {
        lcdrec_fail("cannot remove the earlier %s: %s", path, strerror(errno));
    }
}

static void lcdrec_write_header(void) {
    fputs(LCDREC_SIGNATURE "$timescale 1 ns $end\n$scope module host $end\n", lcdrec.file);
    for (int line = 0; line < LCDREC_LINES; line++) {
        if (lcdrec.lines[line].source != LCDREC_UNWIRED) {
            fprintf(lcdrec.file, "$var wire 1 %c %s $end\n", 'A' + line, lcdrec_names[line]);
        }
    }
    fputs("$upscope $end\n$enddefinitions $end\n#0\n", lcdrec.file);
    for (int line = 0; line < LCDREC_LINES; line++) {
        if (lcdrec.lines[line].source != LCDREC_UNWIRED) {
            fprintf(lcdrec.file, "%c%c\n", lcdrec.lines[line].level, 'A' + line);
        }
    }
    // What a crash leaves must be known for the recorder's own.
    fflush(lcdrec.file);
}

static void lcdrec_start(void) {
    if (lcdrec.stage == LCDREC_RECORDING) {
        return;
    }
    if (lcdrec.stage != LCDREC_UNUSED) {
        lcdrec_fail(lcdrec.stage == LCDREC_OVER ? "the recorder is called after lcdrec_finish()"
                                                : "lcdrec_setup() may only describe the board");
    }
    lcdrec_remove_earlier(LCDREC_FILE);
    lcdrec_remove_earlier(LCDREC_PART_FILE);
    lcdrec.stage = LCDREC_SETTING_UP;
    lcdrec.pin_cost_ns = 1;
    lcdrec_setup();
    lcdrec.file = fopen(LCDREC_PART_FILE, "w");
    if (!lcdrec.file) {
        lcdrec_fail("cannot write %s: %s", LCDREC_PART_FILE, strerror(errno));
    }
    lcdrec_write_header();
    lcdrec.stage = LCDREC_RECORDING;
    atexit(lcdrec_check_finished);
}

static void lcdrec_count_step(void) {
    if (++lcdrec.steps > LCDREC_MOST_STEPS) {
        lcdrec_fail("the program is past LCDREC_MOST_STEPS; does it poll or paint without end?");
    }
}

static void lcdrec_show(int line, char level) {
    if (lcdrec.lines[line].level == level) {
        return;
    }
    lcdrec_count_step();
    lcdrec.changes++;
    lcdrec.lines[line].level = level;
    if (lcdrec.written_time != lcdrec.now) {
        lcdrec.written_time = lcdrec.now;
        fprintf(lcdrec.file, "#%llu\n", (unsigned long long)lcdrec.now);
    }
    fprintf(lcdrec.file, "%c%c\n", level, 'A' + line);
}

void lcdrec_finish(void) {
    lcdrec_start();
    if (lcdrec.changes == 0) {
        lcdrec_fail("no line that lcdrec_setup() wires has ever moved");
    }
    for (int line = 0; line < LCDREC_LINES; line++) {
        const struct lcdrec_trace *trace = &lcdrec.lines[line];
        if (trace->source == LCDREC_ON_PIN && !lcdrec.pins[trace->pin].was_output) {
            lcdrec_fail("%s (pin %d) is never made an output", lcdrec_names[line], trace->pin);
        }
    }
    fprintf(lcdrec.file, "#%llu\n", (unsigned long long)lcdrec.now + 1);
    const bool has_failed = ferror(lcdrec.file) != 0;
    if (fclose(lcdrec.file) != 0 || has_failed || rename(LCDREC_PART_FILE, LCDREC_FILE) != 0) {
        lcdrec_fail("cannot write %s: %s", LCDREC_FILE, strerror(errno));
    }
    lcdrec.stage = LCDREC_OVER;
}

// The board

static void lcdrec_require_setup(void) {
    if (lcdrec.stage != LCDREC_SETTING_UP) {
        lcdrec_start();
        lcdrec_fail("the board must be described within lcdrec_setup()");
    }
}

static void lcdrec_connect(int line, enum lcdrec_source source, char level) {
    lcdrec_require_setup();
    if (lcdrec.lines[line].source != LCDREC_UNWIRED) {
        lcdrec_fail("%s is wired twice", lcdrec_names[line]);
    }
    lcdrec.lines[line].source = source;
    lcdrec.lines[line].level = level;
}

static struct lcdrec_pin *lcdrec_pin_at(int pin) {
    if (pin < 0 || pin >= LCDREC_PINS) {
        lcdrec_fail("there is no pin %d; pins are 0 to %d", pin, LCDREC_PINS - 1);
    }
    return &lcdrec.pins[(unsigned)pin % LCDREC_PINS];
}

static struct lcdrec_device *lcdrec_device_at(unsigned address) {
    if (address >= LCDREC_ADDRESSES) {
        lcdrec_fail("0x%02X is not a 7-bit I2C address; is it 0x%02X?", address, address >> 1);
    }
    return &lcdrec.devices[address % LCDREC_ADDRESSES];
}

void lcdrec_wire(enum lcdrec_line line, int pin) {
    if ((unsigned)line > LCDREC_RES) {
        lcdrec_fail("lcdrec_wire() takes a line and then a pin, and %d is no line", (int)line);
        return;
    }
    lcdrec_pin_at(pin);
    lcdrec_connect(line, LCDREC_ON_PIN, 'z');
    lcdrec.lines[line].pin = pin;
}

void lcdrec_wire_spi(void) {
    lcdrec_connect(LCDREC_SCK, LCDREC_ON_BUS, 'z');
    lcdrec_connect(LCDREC_MOSI, LCDREC_ON_BUS, 'z');
}

void lcdrec_wire_i2c(unsigned address) {
    lcdrec_require_setup();
    if (lcdrec.lines[LCDREC_SCL].source == LCDREC_UNWIRED) {
        lcdrec_connect(LCDREC_SCL, LCDREC_ON_BUS, '1');
        lcdrec_connect(LCDREC_SDA, LCDREC_ON_BUS, '1');
    }
    lcdrec_device_at(address)->is_present = true;
}

void lcdrec_wire_pcf8574(unsigned address) {
    lcdrec_wire_i2c(address);
    lcdrec_device_at(address)->is_readable = true;
    lcdrec_device_at(address)->last_byte = 0xFF;
}

void lcdrec_pin_cost_ns(uint32_t ns) {
    lcdrec_require_setup();
    // Calls that took no time at all would lose their order.
    lcdrec.pin_cost_ns = ns > 0 ? ns : 1;
}

// Time

void lcdrec_delay_ns(uint64_t ns) {
    lcdrec_start();
    if (ns > LCDREC_MOST_SECONDS * UINT64_C(1000000000) - lcdrec.now) {
        lcdrec_fail("the program is past LCDREC_MOST_SECONDS; does it loop without end?");
    }
    lcdrec.now += ns;
}

void lcdrec_delay_us(uint32_t us) {
    lcdrec_delay_ns(us * UINT64_C(1000));
}

void lcdrec_delay_ms(uint32_t ms) {
    lcdrec_delay_ns(ms * UINT64_C(1000000));
}

static struct lcdrec_counter *lcdrec_counter_of(uint32_t tick_ns) {
    int index = 0;
    while (index < LCDREC_COUNTERS && lcdrec.counters[index].tick_ns != 0 &&
           lcdrec.counters[index].tick_ns != tick_ns) {
        index++;
    }
    if (tick_ns == 0 || index == LCDREC_COUNTERS) {
        lcdrec_fail("lcdrec_ticks() takes up to %d periods, each above 0", LCDREC_COUNTERS);
    }
    return &lcdrec.counters[index % LCDREC_COUNTERS];
}

uint32_t lcdrec_ticks(uint32_t tick_ns) {
    const uint32_t longest_turn_ns = 1000;
    const uint32_t most_stray_reads = 64;
    lcdrec_start();
    struct lcdrec_counter *counter = lcdrec_counter_of(tick_ns);
    const uint64_t elapsed = lcdrec.now + counter->ahead_ns;
    if (counter->tick_ns == 0 || counter->last_change != lcdrec.changes) {
        counter->first_read = lcdrec.now;
        counter->reads = 0;
        counter->is_waited_for = false;
    } else if (!counter->is_waited_for) {
        // Any of a few reads in a row may be the one that a wait counts from, so they all agree.
        if (++counter->reads > most_stray_reads ||
            lcdrec.now - counter->first_read > tick_ns / 64) {
            // In the worst case, the tick under way at the first of them was about to end.
            counter->ahead_ns += tick_ns - (counter->first_read + counter->ahead_ns) % tick_ns;
            counter->reads = 0;
            counter->is_waited_for = true;
        }
    } else if (elapsed / tick_ns == counter->last_value) {
        // Turns of the loop grow longer, so that stray reads gain no time and a long wait ends.
        const uint64_t to_next_tick = tick_ns - elapsed % tick_ns;
        lcdrec_delay_ns(counter->reads < to_next_tick ? counter->reads : to_next_tick);
        counter->reads += counter->reads < longest_turn_ns;
    }
    counter->tick_ns = tick_ns;
    counter->last_change = lcdrec.changes;
    counter->last_value = (lcdrec.now + counter->ahead_ns) / tick_ns;
    return (uint32_t)counter->last_value;
}

// Pins

// What the host alone makes of a line.
static char lcdrec_host_level(int line) {
    const struct lcdrec_pin *pin = &lcdrec.pins[lcdrec.lines[line].pin];
    if (lcdrec.lines[line].source != LCDREC_ON_PIN || pin->mode == LCDREC_INPUT) {
        return 'z';
    }
    return pin->is_set ? '1' : '0';
}

static bool lcdrec_has_eight_lines(void) {
    return lcdrec.lines[LCDREC_D0].source != LCDREC_UNWIRED;
}

static void lcdrec_enable_rises(struct lcdrec_chip *chip) {
    chip->is_answering = lcdrec_host_level(LCDREC_RW) == '1';
    chip->read_began = lcdrec.now;
    if (chip->is_answering && !chip->is_second_nibble) {
        // The address is not known, so it is the worst for a driver that takes it for the flag:
        // 0 and all ones in turn while the controller is busy, and all ones once it is ready.
        chip->shows_ready = lcdrec.now >= chip->ready_at;
        chip->shows_ones = chip->shows_ready || !chip->shows_ones;
    }
    if (chip->is_answering && lcdrec_host_level(LCDREC_RS) == '1') {
        lcdrec_fail("the driver reads the display's RAM, and only the busy flag can be answered");
    }
}

static void lcdrec_enable_falls(struct lcdrec_chip *chip) {
    const bool is_wide = lcdrec_has_eight_lines();
    if (!chip->is_answering) {
        for (int line = LCDREC_D7; line >= (is_wide ? LCDREC_D0 : LCDREC_D4); line--) {
            chip->last_byte = (uint8_t)(chip->last_byte << 1 | (lcdrec.lines[line].level != '0'));
        }
        const bool is_clear_or_home = lcdrec.lines[LCDREC_RS].level == '0' && chip->last_byte <= 3;
        chip->ready_at = lcdrec.now + (is_clear_or_home ? LCDREC_CLEAR_NS : LCDREC_BUSY_NS);
        chip->shows_ones = true;
    }
    chip->is_second_nibble = chip->is_answering && !is_wide && !chip->is_second_nibble;
    chip->is_answering = false;
}

// The controller that drives a line, if one does.
static const struct lcdrec_chip *lcdrec_chip_driving(int line) {
    const struct lcdrec_chip *chip = &lcdrec.chips[lcdrec.chips[1].is_answering];
    return line <= LCDREC_D7 && chip->is_answering ? chip : NULL;
}

static char lcdrec_level(int line) {
    const struct lcdrec_chip *chip = lcdrec_chip_driving(line);
    const int pin = lcdrec.lines[line].pin;
    const char own = lcdrec_host_level(line);
    if (!chip) {
        return own;
    }
    if (own == '0' || lcdrec.pins[pin].mode == LCDREC_OUTPUT) {
        lcdrec_fail("the host drives %s (pin %d) while the display does", lcdrec_names[line], pin);
    }
    const bool is_flag = line == LCDREC_D7 && !chip->is_second_nibble;
    return (is_flag ? !chip->shows_ready : chip->shows_ones) ? '1' : '0';
}

static void lcdrec_show_pins(void) {
    for (int index = 0; index < 2; index++) {
        const bool was_high = lcdrec.lines[LCDREC_E + index].level == '1';
        const bool is_high = lcdrec_host_level(LCDREC_E + index) == '1';
        if (is_high && !was_high) {
            lcdrec_enable_rises(&lcdrec.chips[index]);
        } else if (was_high && !is_high) {
            lcdrec_enable_falls(&lcdrec.chips[index]);
        }
    }
    if (lcdrec.chips[0].is_answering && lcdrec.chips[1].is_answering) {
        lcdrec_fail("E and E2 are both high in a read, so two controllers drive the data lines");
    }
    for (int line = 0; line < LCDREC_LINES; line++) {
        if (lcdrec.lines[line].source == LCDREC_ON_PIN) {
            lcdrec_show(line, lcdrec_level(line));
        }
    }
}

static void lcdrec_begin_pin_call(void) {
    lcdrec_start();
    lcdrec_count_step();
    lcdrec_delay_ns(lcdrec.pin_cost_ns);
}

void lcdrec_pin_mode(int pin, enum lcdrec_mode mode) {
    lcdrec_begin_pin_call();
    lcdrec_pin_at(pin)->mode = mode;
    lcdrec_pin_at(pin)->was_output |= mode != LCDREC_INPUT;
    lcdrec_show_pins();
}

void lcdrec_port_write(int first_pin, uint32_t mask, uint32_t levels) {
    lcdrec_begin_pin_call();
    for (int pin = first_pin; mask != 0; pin++, mask >>= 1, levels >>= 1) {
        if (mask & 1) {
            lcdrec_pin_at(pin)->is_set = levels & 1;
        }
    }
    lcdrec_show_pins();
}

void lcdrec_pin_write(int pin, bool high) {
    lcdrec_port_write(pin, 1, high);
}

bool lcdrec_pin_is_set(int pin) {
    return lcdrec_pin_at(pin)->is_set;
}

bool lcdrec_pin_read(int pin) {
    lcdrec_begin_pin_call();
    for (int line = LCDREC_D0; line <= LCDREC_D7; line++) {
        const struct lcdrec_trace *trace = &lcdrec.lines[line];
        const struct lcdrec_chip *chip = lcdrec_chip_driving(line);
        if (chip && trace->source == LCDREC_ON_PIN && trace->pin == pin) {
            const uint64_t waited = lcdrec.now - chip->read_began;
            if (waited < LCDREC_READ_DELAY_NS) {
                lcdrec_fail("%s is read %u ns after E rises, and LCDREC_READ_DELAY_NS is %u",
                            lcdrec_names[line], (unsigned)waited, (unsigned)LCDREC_READ_DELAY_NS);
            }
            return trace->level == '1';
        }
    }
    return lcdrec_pin_at(pin)->mode == LCDREC_INPUT || lcdrec_pin_is_set(pin);
}

// Buses

static uint32_t lcdrec_period_ns(uint32_t hz) {
    const uint32_t fastest = 250000000;
    if (hz == 0 || hz > fastest) {
        lcdrec_fail("a bus has a clock of %lu Hz; give it the board's", (unsigned long)hz);
        return 0;
    }
    return 1000000000 / hz;
}

// Fast mode wants SCL low for more than half of a period.
static uint32_t lcdrec_i2c_low_ns(uint32_t period) {
    return period / 20 * 11;
}

// One period, from the fall of SCL.
static void lcdrec_i2c_clock(uint32_t period, bool sda) {
    const uint32_t low = lcdrec_i2c_low_ns(period);
    const uint32_t hold = low / 4;
    lcdrec_show(LCDREC_SCL, '0');
    lcdrec_delay_ns(hold);
    lcdrec_show(LCDREC_SDA, sda ? '1' : '0');
    lcdrec_delay_ns(low - hold);
    lcdrec_show(LCDREC_SCL, '1');
    lcdrec_delay_ns(period - low);
}

static void lcdrec_i2c_byte(uint32_t period, unsigned byte, bool is_acknowledged) {
    for (int bit = 7; bit >= 0; bit--) {
        lcdrec_i2c_clock(period, byte >> bit & 1);
    }
    lcdrec_i2c_clock(period, !is_acknowledged);
}

static bool lcdrec_i2c_transfer(uint32_t hz, unsigned address, bool is_read, const uint8_t *bytes,
                                size_t count) {
    if (lcdrec.lines[LCDREC_SCL].source == LCDREC_UNWIRED) {
        return false;
    }
    struct lcdrec_device *device = lcdrec_device_at(address);
    const uint32_t period = lcdrec_period_ns(hz);
    lcdrec_delay_ns(lcdrec_i2c_low_ns(period));
    lcdrec_show(LCDREC_SDA, '0');
    lcdrec_delay_ns(period - lcdrec_i2c_low_ns(period));
    lcdrec_i2c_byte(period, address << 1 | is_read, device->is_present);
    for (size_t index = 0; device->is_present && index < count; index++) {
        lcdrec_i2c_byte(period, bytes[index], !is_read || index + 1 < count);
        device->last_byte = bytes[index];
    }
    lcdrec_i2c_clock(period, false);
    lcdrec_show(LCDREC_SDA, '1');
    return device->is_present;
}

bool lcdrec_i2c_write(uint32_t hz, unsigned address, const uint8_t *bytes, size_t count) {
    lcdrec_start();
    lcdrec_count_step();
    return lcdrec_i2c_transfer(hz, address, false, bytes, count);
}

bool lcdrec_i2c_read(uint32_t hz, unsigned address, uint8_t *bytes, size_t count) {
    lcdrec_start();
    lcdrec_count_step();
    const struct lcdrec_device *device = lcdrec_device_at(address);
    if (device->is_present && !device->is_readable) {
        lcdrec_fail("the driver reads from 0x%02X, and only a PCF8574 can be answered", address);
    }
    for (size_t index = 0; device->is_present && index < count; index++) {
        bytes[index] = device->last_byte;
    }
    return lcdrec_i2c_transfer(hz, address, true, bytes, count);
}

void lcdrec_spi_write(uint32_t hz, unsigned mode, const uint8_t *bytes, size_t count) {
    lcdrec_start();
    lcdrec_count_step();
    if (lcdrec.lines[LCDREC_SCK].source != LCDREC_ON_BUS) {
        return;
    }
    const uint32_t period = lcdrec_period_ns(hz);
    const char rest = mode & 2 ? '1' : '0';
    const char before_sample = (mode & 1) == (mode >> 1 & 1) ? '0' : '1';
    // Otherwise a move to the resting level could not be told from the first edge.
    lcdrec_show(LCDREC_SCK, rest);
    lcdrec_delay_ns(1);
    for (size_t index = 0; index < count * 8; index++) {
        const size_t bit = mode & LCDREC_LSB_FIRST ? index % 8 : 7 - index % 8;
        lcdrec_show(LCDREC_SCK, before_sample);
        lcdrec_show(LCDREC_MOSI, bytes[index / 8] >> bit & 1 ? '1' : '0');
        lcdrec_delay_ns(period / 2);
        lcdrec_show(LCDREC_SCK, before_sample == '0' ? '1' : '0');
        lcdrec_delay_ns(period - period / 2);
    }
    lcdrec_show(LCDREC_SCK, rest);
}

#endif
