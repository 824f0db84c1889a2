#![no_std]
#![no_main]

flash::program!(flash::block_on(jobs::peers::lcm1602_async(&flash::Mcu)));
