// The STM32 HAL's GPIO, I2C, SPI and time calls, sent to lcdspec's recorder. C99 or C++.
//
// Registers, timers, DMA and interrupts are left out, so that a driver which uses them does not
// compile rather than goes unrecorded.
#ifndef LCDREC_STM32_HAL_H
#define LCDREC_STM32_HAL_H

#include <string.h>

#include "lcd_recorder.h"

typedef enum { HAL_OK, HAL_ERROR, HAL_BUSY, HAL_TIMEOUT } HAL_StatusTypeDef;

#define HAL_MAX_DELAY UINT32_MAX
#define UNUSED(value) ((void)(value))
#define __IO volatile
#define __NOP() ((void)0)

static inline HAL_StatusTypeDef HAL_Init(void) {
    return HAL_OK;
}

// Time

// The HAL adds a tick, of which next to nothing may be left.
static inline void HAL_Delay(uint32_t ms) {
    lcdrec_delay_ms(ms);
}

static inline uint32_t HAL_GetTick(void) {
    return lcdrec_ticks(1000000);
}

// GPIO

typedef struct {
    bool is_clocked;
} GPIO_TypeDef;

typedef struct {
    uint32_t Pin, Mode, Pull, Speed, Alternate;
} GPIO_InitTypeDef;

typedef enum { GPIO_PIN_RESET, GPIO_PIN_SET } GPIO_PinState;

enum { LCDREC_PORTS = 11, LCDREC_PORT_PINS = 16 };

struct lcdrec_stm32 {
    GPIO_TypeDef ports[LCDREC_PORTS];
    const void *i2c, *spi; // the handles that have reached the display's buses
};

#ifdef __cplusplus
extern "C" struct lcdrec_stm32 lcdrec_stm32;
#else
extern struct lcdrec_stm32 lcdrec_stm32;
#endif
#ifdef LCDREC_IMPLEMENTATION
struct lcdrec_stm32 lcdrec_stm32;
#endif

// The recorder has one bus of each kind, so a second handle's traffic would pass for the first's.
static inline void lcdrec_claim_bus(const void **owner, const void *handle, const char *kind) {
    if (*owner && *owner != handle) {
        lcdrec_fail("two %s handles are used, and only the display's can be recorded", kind);
    }
    *owner = handle;
}

#define GPIOA (&lcdrec_stm32.ports[0])
#define GPIOB (&lcdrec_stm32.ports[1])
#define GPIOC (&lcdrec_stm32.ports[2])
#define GPIOD (&lcdrec_stm32.ports[3])
#define GPIOE (&lcdrec_stm32.ports[4])
#define GPIOF (&lcdrec_stm32.ports[5])
#define GPIOG (&lcdrec_stm32.ports[6])
#define GPIOH (&lcdrec_stm32.ports[7])
#define GPIOI (&lcdrec_stm32.ports[8])
#define GPIOJ (&lcdrec_stm32.ports[9])
#define GPIOK (&lcdrec_stm32.ports[10])

#define __HAL_RCC_GPIOA_CLK_ENABLE() (GPIOA->is_clocked = true)
#define __HAL_RCC_GPIOB_CLK_ENABLE() (GPIOB->is_clocked = true)
#define __HAL_RCC_GPIOC_CLK_ENABLE() (GPIOC->is_clocked = true)
#define __HAL_RCC_GPIOD_CLK_ENABLE() (GPIOD->is_clocked = true)
#define __HAL_RCC_GPIOE_CLK_ENABLE() (GPIOE->is_clocked = true)
#define __HAL_RCC_GPIOF_CLK_ENABLE() (GPIOF->is_clocked = true)
#define __HAL_RCC_GPIOG_CLK_ENABLE() (GPIOG->is_clocked = true)
#define __HAL_RCC_GPIOH_CLK_ENABLE() (GPIOH->is_clocked = true)
#define __HAL_RCC_GPIOI_CLK_ENABLE() (GPIOI->is_clocked = true)
#define __HAL_RCC_GPIOJ_CLK_ENABLE() (GPIOJ->is_clocked = true)
#define __HAL_RCC_GPIOK_CLK_ENABLE() (GPIOK->is_clocked = true)

#define GPIO_PIN_0 0x0001U
#define GPIO_PIN_1 0x0002U
#define GPIO_PIN_2 0x0004U
#define GPIO_PIN_3 0x0008U
#define GPIO_PIN_4 0x0010U
#define GPIO_PIN_5 0x0020U
#define GPIO_PIN_6 0x0040U
#define GPIO_PIN_7 0x0080U
#define GPIO_PIN_8 0x0100U
#define GPIO_PIN_9 0x0200U
#define GPIO_PIN_10 0x0400U
#define GPIO_PIN_11 0x0800U
#define GPIO_PIN_12 0x1000U
#define GPIO_PIN_13 0x2000U
#define GPIO_PIN_14 0x4000U
#define GPIO_PIN_15 0x8000U
#define GPIO_PIN_All 0xFFFFU

#define GPIO_MODE_INPUT 0U
#define GPIO_MODE_OUTPUT_PP 1U
#define GPIO_MODE_OUTPUT_OD 2U
#define GPIO_MODE_ANALOG 3U
#define GPIO_MODE_IT_RISING 4U
#define GPIO_MODE_IT_FALLING 5U
#define GPIO_MODE_IT_RISING_FALLING 6U
#define GPIO_NOPULL 0U
#define GPIO_PULLUP 1U
#define GPIO_PULLDOWN 2U
#define GPIO_SPEED_FREQ_LOW 0U
#define GPIO_SPEED_FREQ_MEDIUM 1U
#define GPIO_SPEED_FREQ_HIGH 2U
#define GPIO_SPEED_FREQ_VERY_HIGH 3U

// The recorder's number for a pin, as in lcdrec_wire(LCDREC_RS, lcdrec_gpio(GPIOB, GPIO_PIN_0)).
static inline int lcdrec_gpio(const GPIO_TypeDef *port, uint32_t pin) {
    for (int index = 0; index < LCDREC_PORTS * LCDREC_PORT_PINS; index++) {
        if (port == &lcdrec_stm32.ports[index / LCDREC_PORT_PINS] &&
            pin == 1U << index % LCDREC_PORT_PINS) {
            return index;
        }
    }
    lcdrec_fail("a GPIO call is given no port, or 0x%X is not one pin", (unsigned)pin);
    return 0;
}

// As on a board, a port whose clock is off ignores what it is told.
static inline void HAL_GPIO_Init(GPIO_TypeDef *port, const GPIO_InitTypeDef *init) {
    const int first = lcdrec_gpio(port, GPIO_PIN_0);
    const enum lcdrec_mode mode = init->Mode == GPIO_MODE_OUTPUT_PP   ? LCDREC_OUTPUT
                                  : init->Mode == GPIO_MODE_OUTPUT_OD ? LCDREC_OPEN_DRAIN
                                                                      : LCDREC_INPUT;
    for (int index = 0; port->is_clocked && index < LCDREC_PORT_PINS; index++) {
        if (init->Pin >> index & 1) {
            lcdrec_pin_mode(first + index, mode);
        }
    }
}

static inline void HAL_GPIO_WritePin(GPIO_TypeDef *port, uint16_t pins, GPIO_PinState state) {
    const int first = lcdrec_gpio(port, GPIO_PIN_0);
    lcdrec_port_write(first, port->is_clocked ? pins : 0, state == GPIO_PIN_RESET ? 0 : pins);
}

static inline void HAL_GPIO_TogglePin(GPIO_TypeDef *port, uint16_t pins) {
    const int first = lcdrec_gpio(port, GPIO_PIN_0);
    uint32_t levels = 0;
    for (int index = 0; index < LCDREC_PORT_PINS; index++) {
        levels |= lcdrec_pin_is_set(first + index) ? 0 : 1U << index;
    }
    lcdrec_port_write(first, port->is_clocked ? pins : 0, levels);
}

static inline GPIO_PinState HAL_GPIO_ReadPin(const GPIO_TypeDef *port, uint16_t pin) {
    return lcdrec_pin_read(lcdrec_gpio(port, pin)) ? GPIO_PIN_SET : GPIO_PIN_RESET;
}

// I2C. An address is the 7-bit one shifted left. Timeouts are ignored.

typedef struct {
    struct {
        uint32_t ClockSpeed; // in hertz, on every family
    } Init;
} I2C_HandleTypeDef;

#define I2C_MEMADD_SIZE_8BIT 1U

static inline HAL_StatusTypeDef HAL_I2C_Master_Transmit(const I2C_HandleTypeDef *i2c,
                                                        uint16_t address, const uint8_t *bytes,
                                                        uint16_t count, uint32_t timeout) {
    UNUSED(timeout);
    if (!lcdrec_i2c_write(i2c->Init.ClockSpeed, address >> 1 & 0x7F, bytes, count)) {
        return HAL_ERROR;
    }
    lcdrec_claim_bus(&lcdrec_stm32.i2c, i2c, "I2C");
    return HAL_OK;
}

static inline HAL_StatusTypeDef HAL_I2C_Master_Receive(const I2C_HandleTypeDef *i2c,
                                                       uint16_t address, uint8_t *bytes,
                                                       uint16_t count, uint32_t timeout) {
    UNUSED(timeout);
    const uint32_t hz = i2c->Init.ClockSpeed;
    return lcdrec_i2c_read(hz, address >> 1 & 0x7F, bytes, count) ? HAL_OK : HAL_ERROR;
}

static inline HAL_StatusTypeDef HAL_I2C_Mem_Write(const I2C_HandleTypeDef *i2c, uint16_t address,
                                                  uint16_t place, uint16_t place_size,
                                                  const uint8_t *bytes, uint16_t count,
                                                  uint32_t timeout) {
    uint8_t whole[1 + 256] = {(uint8_t)place};
    if (place_size != I2C_MEMADD_SIZE_8BIT || count >= sizeof whole) {
        lcdrec_fail("HAL_I2C_Mem_Write() is recorded with an 8-bit address and up to 256 bytes");
        return HAL_ERROR;
    }
    memcpy(whole + 1, bytes, count);
    return HAL_I2C_Master_Transmit(i2c, address, whole, (uint16_t)(count + 1), timeout);
}

static inline HAL_StatusTypeDef HAL_I2C_IsDeviceReady(const I2C_HandleTypeDef *i2c,
                                                      uint16_t address, uint32_t trials,
                                                      uint32_t timeout) {
    HAL_StatusTypeDef status;
    do {
        status = HAL_I2C_Master_Transmit(i2c, address, NULL, 0, timeout);
    } while (status != HAL_OK && trials-- > 1);
    return status;
}

// SPI, in bytes. Timeouts are ignored.

typedef struct {
    struct {
        uint32_t ClockSpeed; // in hertz; it stands for the HAL's prescaler and the bus's clock
        uint32_t CLKPolarity, CLKPhase, FirstBit;
    } Init;
} SPI_HandleTypeDef;

#define SPI_PHASE_1EDGE 0U
#define SPI_PHASE_2EDGE 1U
#define SPI_POLARITY_LOW 0U
#define SPI_POLARITY_HIGH 2U
#define SPI_FIRSTBIT_MSB 0U
#define SPI_FIRSTBIT_LSB ((uint32_t)LCDREC_LSB_FIRST)

static inline HAL_StatusTypeDef HAL_SPI_Transmit(const SPI_HandleTypeDef *spi, const uint8_t *bytes,
                                                 uint16_t count, uint32_t timeout) {
    UNUSED(timeout);
    lcdrec_claim_bus(&lcdrec_stm32.spi, spi, "SPI");
    const uint32_t mode = spi->Init.CLKPolarity | spi->Init.CLKPhase | spi->Init.FirstBit;
    lcdrec_spi_write(spi->Init.ClockSpeed, mode, bytes, count);
    return HAL_OK;
}

#endif
