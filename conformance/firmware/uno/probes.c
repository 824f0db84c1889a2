// Tells simavr which pins to record. simulate.sh adds it to a copy of the program, outside the flash.
#include <simavr/avr/avr_mcu_section.h>

AVR_MCU(16000000, "atmega328p");
AVR_MCU_VCD_FILE("pins.vcd", 100);
AVR_MCU_VCD_PORT_PIN('B', 4, "RS");
AVR_MCU_VCD_PORT_PIN('B', 3, "E");
AVR_MCU_VCD_PORT_PIN('D', 5, "D4");
AVR_MCU_VCD_PORT_PIN('D', 4, "D5");
AVR_MCU_VCD_PORT_PIN('D', 3, "D6");
AVR_MCU_VCD_PORT_PIN('D', 2, "D7");
AVR_MCU_VCD_PORT_PIN('B', 5, "LED");
