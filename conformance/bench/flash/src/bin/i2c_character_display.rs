#![no_std]
#![no_main]

flash::program!(jobs::peers::i2c_character_display(&flash::Mcu));
