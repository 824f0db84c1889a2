#![no_std]
#![no_main]

flash::program!(jobs::peers::hd44780_pcf8574(&flash::Mcu));
