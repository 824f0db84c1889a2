#![no_std]
#![no_main]

flash::program!(jobs::ours::gpio_screen(&flash::Mcu));
