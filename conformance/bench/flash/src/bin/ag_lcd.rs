#![no_std]
#![no_main]

flash::program!(jobs::peers::ag_lcd(&flash::Mcu));
