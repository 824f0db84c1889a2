#![no_std]
#![no_main]

flash::program!(jobs::peers::lcd(&flash::Mcu));
