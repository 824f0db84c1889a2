#![no_std]
#![no_main]

flash::program!(jobs::ours::gpio(&flash::Mcu));
