#![no_std]
#![no_main]

flash::program!(jobs::ours::pcf8574_screen(&flash::Mcu));
