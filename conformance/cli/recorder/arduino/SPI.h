// Arduino's SPI calls, sent to lcdspec's recorder. C++17. Every byte that is read is 0.
#pragma once

#include "Arduino.h"

#define SPI_HAS_TRANSACTION 1

#define SPI_MODE0 0
#define SPI_MODE1 1
#define SPI_MODE2 2
#define SPI_MODE3 3

#define SPI_CLOCK_DIV2 2
#define SPI_CLOCK_DIV4 4
#define SPI_CLOCK_DIV8 8
#define SPI_CLOCK_DIV16 16
#define SPI_CLOCK_DIV32 32
#define SPI_CLOCK_DIV64 64
#define SPI_CLOCK_DIV128 128

// The clock is taken as asked for. A board may round it down, which only gives more time, but an
// AVR has none below 125 kHz.
struct SPISettings {
    constexpr SPISettings() = default;
    constexpr SPISettings(uint32_t clock_hz, uint8_t bit_order, uint8_t data_mode)
        : hz(clock_hz), order(bit_order), mode(data_mode) {}

    uint32_t hz = 4000000;
    uint8_t order = MSBFIRST;
    uint8_t mode = SPI_MODE0;
};

class SPIClass {
  public:
    void begin() {
        is_begun_ = true;
        beginTransaction(settings_);
    }

    void end() {
        is_begun_ = false;
    }

    void beginTransaction(SPISettings settings) {
        settings_ = settings;
        if (is_begun_) {
            send(nullptr, 0);
        }
    }

    void endTransaction() {}
    void setBitOrder(uint8_t order) {
        settings_.order = order;
    }
    void setDataMode(uint8_t mode) {
        beginTransaction({settings_.hz, settings_.order, mode});
    }
    void setClockDivider(uint8_t divider) {
        settings_.hz = divider ? lcdrec_avr_hz / divider : 0;
    }

    uint8_t transfer(uint8_t code) {
        send(&code, 1);
        return 0;
    }

    uint16_t transfer16(uint16_t codes) {
        const bool is_high_first = settings_.order == MSBFIRST;
        transfer(is_high_first ? highByte(codes) : lowByte(codes));
        return transfer(is_high_first ? lowByte(codes) : highByte(codes));
    }

    void transfer(void *codes, size_t count) {
        send(static_cast<const uint8_t *>(codes), count);
        memset(codes, 0, count);
    }

  private:
    void send(const uint8_t *codes, size_t count) const {
        if (!is_begun_) {
            lcdrec_fail("SPI is used before SPI.begin()");
        }
        const unsigned order = settings_.order == LSBFIRST ? LCDREC_LSB_FIRST : 0;
        uint32_t hz = settings_.hz;
#ifndef LCDREC_NOT_AVR
        hz = hz ? max(hz, lcdrec_avr_hz / SPI_CLOCK_DIV128) : 0;
#endif
        lcdrec_spi_write(hz, (settings_.mode & 3U) | order, codes, count);
    }

    bool is_begun_ = false;
    SPISettings settings_;
};

inline SPIClass SPI;
