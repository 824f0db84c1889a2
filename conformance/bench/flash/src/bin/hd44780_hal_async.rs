#![no_std]
#![no_main]

flash::program!(flash::block_on(jobs::peers::hd44780_hal_async(&flash::Mcu)));
