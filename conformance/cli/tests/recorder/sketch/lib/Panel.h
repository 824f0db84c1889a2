#pragma once

#include <Print.h>

// A display with RS on pin 12, E on 11, and D4 to D7 on 5 to 2.
class Panel : public Print {
  public:
    void begin();
    size_t write(uint8_t code) override;
};
