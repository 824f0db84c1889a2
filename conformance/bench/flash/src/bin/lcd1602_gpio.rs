#![no_std]
#![no_main]

flash::program!(jobs::peers::lcd1602_gpio(&flash::Mcu));
