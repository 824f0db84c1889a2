#![no_std]
#![no_main]

flash::program!(flash::block_on(jobs::ours::gpio_async(&flash::Mcu)));
