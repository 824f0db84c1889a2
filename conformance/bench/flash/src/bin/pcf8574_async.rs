#![no_std]
#![no_main]

flash::program!(flash::block_on(jobs::ours::pcf8574_async(&flash::Mcu)));
