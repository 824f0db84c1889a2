#![no_std]
#![no_main]

flash::program!(jobs::ours::pcf8574(&flash::Mcu));
