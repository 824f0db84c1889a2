// Arduino's I2C calls, sent to lcdspec's recorder. C++17.
#pragma once

#include "Arduino.h"

// As on a board, what does not fit is dropped.
#ifndef BUFFER_LENGTH
#define BUFFER_LENGTH 32
#endif

class TwoWire : public Print {
  public:
    void begin() {
        is_begun_ = true;
        hz_ = standard_hz;
    }

    void begin(int /*sda*/, int /*scl*/) {
        begin();
    }
    void end() {
        is_begun_ = false;
    }
    void setClock(uint32_t hz) {
        hz_ = hz;
#ifndef LCDREC_NOT_AVR
        // An AVR's divider has 8 bits, so a clock below 31 kHz comes out far faster.
        const auto divider = static_cast<uint8_t>(hz ? (lcdrec_avr_hz / hz - 16) / 2 : 0);
        hz_ = hz ? lcdrec_avr_hz / (16 + 2U * divider) : 0;
#endif
    }

    void beginTransmission(int address) {
        address_ = seven_bits(address);
        queued_ = 0;
        is_queueing_ = true;
    }

    size_t write(uint8_t code) override {
        if (!is_queueing_ || queued_ == BUFFER_LENGTH) {
            return 0;
        }
        queue_[queued_++] = code;
        return 1;
    }

    template <class T, std::enable_if_t<std::is_integral_v<T> || std::is_enum_v<T>, int> = 0>
    size_t write(T code) {
        return write(static_cast<uint8_t>(code));
    }

    using Print::write;

    uint8_t endTransmission(bool /*with_stop*/ = true) {
        const uint8_t address_refused = 2;
        const bool is_acknowledged = lcdrec_i2c_write(clock_hz(), address_, queue_, queued_);
        queued_ = 0;
        is_queueing_ = false;
        return is_acknowledged ? 0 : address_refused;
    }

    uint8_t requestFrom(int address, int count, bool /*with_stop*/ = true) {
        const auto wanted = static_cast<uint8_t>(constrain(count, 0, BUFFER_LENGTH));
        received_ = lcdrec_i2c_read(clock_hz(), seven_bits(address), inbox_, wanted) ? wanted : 0;
        taken_ = 0;
        return received_;
    }

    int available() const {
        return received_ - taken_;
    }
    int read() {
        return available() > 0 ? inbox_[taken_++] : -1;
    }

  private:
    static constexpr uint32_t standard_hz = 100000;

    // A board shifts the top bit of an 8-bit address away, and calls some other device.
    static unsigned seven_bits(int address) {
        return static_cast<unsigned>(address) & 0x7F;
    }

    uint32_t clock_hz() const {
        if (!is_begun_) {
            lcdrec_fail("Wire is used before Wire.begin()");
        }
        return hz_;
    }

    bool is_begun_ = false;
    bool is_queueing_ = false;
    uint32_t hz_ = standard_hz;
    unsigned address_ = 0;
    uint8_t queue_[BUFFER_LENGTH] = {};
    size_t queued_ = 0;
    uint8_t inbox_[BUFFER_LENGTH] = {};
    uint8_t received_ = 0;
    uint8_t taken_ = 0;
};

inline TwoWire Wire;
