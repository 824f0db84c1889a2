#![no_std]
#![no_main]

flash::program!(jobs::peers::hd44780_gpio(&flash::Mcu));
