# shellcheck shell=bash
# Installing the compiler and the simulator for AVR, for steps to source.

need_avr() {
    need avr-gcc gcc-avr avr-libc
    [ -e /usr/lib/avr/include/avr/io.h ] || need avr-libc avr-libc
}

need_simavr() {
    need_avr
    need simavr simavr
    [ -e /usr/include/simavr/avr/avr_mcu_section.h ] || need libsimavr-dev libsimavr-dev
}
