// A driver on the STM32 HAL, for each kind of bus, with the faults that such drivers have.
// Its waits are those of the HD44780U's datasheet, figure 24 and table 6, at 190 kHz.
#define LCDREC_IMPLEMENTATION
#include "stm32f4xx_hal.h"

#include "case.h"

#define RS GPIO_PIN_0
#define RW GPIO_PIN_1
#define ENABLE GPIO_PIN_2
#define CS GPIO_PIN_3
#define RESET GPIO_PIN_4
#define CONTROL_PORT GPIOB
#define DATA_PORT GPIOC

static I2C_HandleTypeDef i2c;
static SPI_HandleTypeDef spi;
static bool is_awake;

static uint16_t data_pins(void) {
    return is("gpio8") ? 0xFF : 0xF0;
}

void lcdrec_setup(void) {
    if (is("pcf8574") || is("i2c")) {
        lcdrec_wire_i2c(is("i2c") ? 0x3E : 0x27);
        return;
    }
    lcdrec_wire(LCDREC_RS, lcdrec_gpio(CONTROL_PORT, RS));
    if (is("spi")) {
        lcdrec_wire_spi();
        lcdrec_wire(LCDREC_CS, lcdrec_gpio(CONTROL_PORT, CS));
        lcdrec_wire(LCDREC_RES, lcdrec_gpio(CONTROL_PORT, RESET));
        return;
    }
    lcdrec_wire(LCDREC_RW, lcdrec_gpio(CONTROL_PORT, RW));
    lcdrec_wire(LCDREC_E, lcdrec_gpio(CONTROL_PORT, ENABLE));
    for (int line = is("gpio8") ? LCDREC_D0 : LCDREC_D4; line <= LCDREC_D7; line++) {
        lcdrec_wire((enum lcdrec_line)line, lcdrec_gpio(DATA_PORT, 1U << line));
    }
    lcdrec_pin_cost_ns(is("slow-pins") ? 60 : 0);
}

static void configure(GPIO_TypeDef *port, uint32_t pins, uint32_t mode) {
    const GPIO_InitTypeDef init = {pins, mode, GPIO_NOPULL, GPIO_SPEED_FREQ_LOW, 0};
    HAL_GPIO_Init(port, &init);
}

static void set(uint16_t pins, bool high) {
    HAL_GPIO_WritePin(CONTROL_PORT, pins, high ? GPIO_PIN_SET : GPIO_PIN_RESET);
}

static void wait_ticks(uint32_t ticks) {
    if (is("stamp")) {
        HAL_GetTick();
    }
    const uint32_t start = HAL_GetTick();
    do {
        // Two of these are enough for the clear, and one is not.
        lcdrec_delay_us(is("long-turns") ? 2100 : is("short-turns") ? 10 : 0);
    } while (HAL_GetTick() - start < ticks);
}

static void strobe(uint8_t lines) {
    HAL_GPIO_WritePin(DATA_PORT, lines & data_pins(), GPIO_PIN_SET);
    HAL_GPIO_WritePin(DATA_PORT, ~lines & data_pins(), GPIO_PIN_RESET);
    lcdrec_delay_us(is("no-setup") ? 0 : 1);
    HAL_GPIO_TogglePin(CONTROL_PORT, ENABLE);
    lcdrec_delay_ns(is("short-pulse") ? 448 : 450);
    HAL_GPIO_TogglePin(CONTROL_PORT, ENABLE);
    lcdrec_delay_us(1);
}

static bool read_strobe(void) {
    set(ENABLE, true);
    lcdrec_delay_us(is("hasty-read") ? 0 : 1);
    const bool level = HAL_GPIO_ReadPin(DATA_PORT, is("wrong-flag") ? GPIO_PIN_6 : GPIO_PIN_7);
    lcdrec_delay_us(1);
    set(ENABLE, false);
    lcdrec_delay_us(1);
    return level;
}

static void poll(void) {
    configure(DATA_PORT, is("contention") ? GPIO_PIN_7 : data_pins(), GPIO_MODE_INPUT);
    set(RS, is("data-read"));
    set(RW, true);
    lcdrec_delay_us(1);
    const uint32_t start = HAL_GetTick();
    bool is_busy;
    do {
        is_busy = read_strobe();
        if (!is("gpio8") && !is("half-read")) {
            const bool second = read_strobe();
            is_busy = is("wrong-nibble") ? second : is_busy;
        }
        is_busy ^= is("inverted");
    } while (is_busy && !is("ignored-flag") && !(is("timeout") && HAL_GetTick() - start > 20));
    set(RW, false);
    configure(DATA_PORT, data_pins(), GPIO_MODE_OUTPUT_PP);
}

static void send_to_expander(bool rs, uint8_t lines) {
    const uint8_t outputs = (lines & 0xF0) | 0x08 | rs;
    const uint8_t frames[] = {outputs, (uint8_t)(outputs | 0x04), outputs};
    const int skipped = is("no-setup");
    const uint16_t address = is("unshifted") ? 0x27 : 0x27 << 1;
    static I2C_HandleTypeDef other;
    other = i2c;
    HAL_I2C_Master_Transmit(is("two-handles") && rs ? &other : &i2c, address, frames + skipped,
                            (uint16_t)(3 - skipped), 100);
}

static void send_once(bool rs, uint8_t lines) {
    if (is("pcf8574")) {
        send_to_expander(rs, lines);
    } else if (is("i2c")) {
        HAL_I2C_Mem_Write(&i2c, 0x3E << 1, rs ? 0x40 : 0, I2C_MEMADD_SIZE_8BIT, &lines, 1, 100);
    } else if (is("spi")) {
        set(RS, rs);
        set(CS, false);
        static SPI_HandleTypeDef other;
        other = spi;
        HAL_SPI_Transmit(is("two-handles") && rs ? &other : &spi, &lines, 1, HAL_MAX_DELAY);
        set(CS, true);
    } else {
        set(RS, rs);
        strobe(lines);
    }
}

static bool is_narrow(void) {
    return is("gpio4") || is("pcf8574");
}

static void send(bool rs, uint8_t code) {
    send_once(rs, code);
    if (is_narrow()) {
        send_once(rs, (uint8_t)(code << 4));
    }
    if (is("polled") && is_awake) {
        poll();
    } else if (rs || code != 0x01) {
        lcdrec_delay_us(62);
    } else if (is("ticks")) {
        wait_ticks(is("short-clear") ? 3 : 4);
    } else {
        HAL_Delay(is("short-clear") ? 2 : 3);
    }
}

static void start_peripherals(void) {
    i2c.Init.ClockSpeed = is("no-clock") ? 0 : is("fast") ? 400000 : 100000;
    spi.Init.ClockSpeed = is("fast") ? 2000000 : 1000000;
    spi.Init.CLKPolarity = is("mode-2") || is("mode-3") ? SPI_POLARITY_HIGH : SPI_POLARITY_LOW;
    spi.Init.CLKPhase = is("mode-1") || is("mode-3") ? SPI_PHASE_2EDGE : SPI_PHASE_1EDGE;
    spi.Init.FirstBit = is("lsb-first") ? SPI_FIRSTBIT_LSB : SPI_FIRSTBIT_MSB;
    __HAL_RCC_GPIOB_CLK_ENABLE();
    if (!is("port-off")) {
        __HAL_RCC_GPIOC_CLK_ENABLE();
    }
    set(CS, true);
    configure(CONTROL_PORT, RS | RW | ENABLE | CS, GPIO_MODE_OUTPUT_PP);
    configure(CONTROL_PORT, RESET, is("reset-input") ? GPIO_MODE_INPUT : GPIO_MODE_OUTPUT_PP);
    configure(DATA_PORT, data_pins(), is("open-drain") ? GPIO_MODE_OUTPUT_OD : GPIO_MODE_OUTPUT_PP);
    HAL_Delay(1);
    set(RESET, true);
}

static void start_display(void) {
    HAL_Delay(is("early") ? 5 : 50);
    if (is("pcf8574")) {
        // The expander starts with every output high, and E must fall by itself.
        const uint8_t e_low = 0xFB;
        HAL_I2C_Master_Transmit(&i2c, is("unshifted") ? 0x27 : 0x27 << 1, &e_low, 1, 100);
    }
    for (int step = 0; step < 3; step++) {
        send_once(false, 0x30);
        HAL_Delay(5);
    }
    if (is_narrow()) {
        send_once(false, 0x20);
        HAL_Delay(1);
    }
    is_awake = true;
    const uint8_t steps[] = {(uint8_t)(is_narrow() ? 0x28 : 0x38), 0x08, 0x01, 0x06, 0x0C};
    for (size_t step = 0; step < sizeof steps; step++) {
        send(false, steps[step]);
    }
}

static void print(const char *text) {
    if (is("burst")) {
        const uint8_t *codes = (const uint8_t *)text;
        const uint16_t count = (uint16_t)strlen(text);
        HAL_I2C_Mem_Write(&i2c, 0x3E << 1, 0x40, I2C_MEMADD_SIZE_8BIT, codes, count, 100);
        return;
    }
    while (*text) {
        send(true, (uint8_t)*text++);
    }
}

int main(void) {
    start_peripherals();
    start_display();
    print("Hello");
    send(false, is("wrong-row") ? 0x94 : 0xC0);
    print("-21.50 FF");
    if (is("status-read")) {
        uint8_t status;
        HAL_I2C_Master_Receive(&i2c, 0x3E << 1, &status, 1, 100);
    }
    while (is("forever")) {
        HAL_Delay(100);
    }
    if (is("crash")) {
        _Exit(3);
    }
    if (!is("unfinished")) {
        lcdrec_finish();
    }
    if (is("afterword")) {
        print("!");
    }
    return 0;
}
