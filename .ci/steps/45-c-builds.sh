#!/usr/bin/env bash
# Every driver in C builds without a warning on four compilers and from C++, and the manual's project builds with CMake.
set -euo pipefail
# shellcheck source=.ci/c.sh
. .ci/c.sh
need g++ g++
need clang clang
need arm-none-eabi-gcc gcc-arm-none-eabi
need cmake cmake
need make make
need_arduino

generate_c specs
sources=("$work"/drivers/*/src/*.c)
core=$arduino/arduino/avr

# each FILE... -- COMPILER...: compiles each file to an object beside it.
each() {
    local files=()
    while [ "$1" != -- ]; do files+=("$1") && shift; done
    printf '%s\0' "${files[@]}" | xargs -0 -P "$(nproc)" -I{} "${@:2}" "${strict[@]}" -c {} -o {}.o
    echo "${#files[@]} files: $2"
}

each "${sources[@]}" -- gcc -std=c99 -Wconversion -Wshadow -O1
each "${sources[@]}" -- clang -std=c99 -Wconversion -Wshadow
each "$work"/drivers/*/src/[a-z]*.h -- g++ -std=c++11 -fsyntax-only -x c++
each "${sources[@]}" -- arm-none-eabi-gcc -std=c99 -Os -mcpu=cortex-m0 -mthumb -ffreestanding
# A driver has no variable of its own, and calls nothing but what the compiler may.
arm-none-eabi-nm "${sources[@]/%/.o}" | awk '$(NF - (NF > 1)) ~ /^[BbDdCU]$/ && $NF !~ /^(__aeabi_|__gnu_thumb1_|mem(set|cpy)$)/ { print; bad = 1 } END { exit bad }'
each "${sources[@]}" -- avr-gcc -std=c99 -Os -mmcu=atmega328p -fdata-sections
# On AVR, only the rows of the buses and the boards are left for RAM.
avr-objdump -h "${sources[@]/%/.o}" | awk '$2 ~ /^\.(rodata|data|bss)\./ && $2 !~ /_(gpio[48]|gpio_serial|spi|i2c|i2c_rgb|behind_expander)$|_(backpack|rgb)_/ { print; bad = 1 } END { exit bad }'
each "$work"/drivers/*/src/*.cpp -- avr-g++ -std=gnu++11 -Os -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10819 \
    -DARDUINO_ARCH_AVR -DDECIMAL_DIG=__DECIMAL_DIG__ -I"$core/cores/arduino" -I"$core/variants/standard"

mkdir "$work/project"
cp -r "$work/drivers" "$work/project/generated"
code_of docs/c.md c >"$work/project/display.c"
cat >"$work/project/main.c" <<'END'
#include <stdbool.h>
#include <stdint.h>
void board_write(int gpio, bool high) { (void)gpio, (void)high; }
void board_delay_us(uint32_t us) { (void)us; }
uint8_t greet(void);
int main(void) { return greet(); }
END
printf 'cmake_minimum_required(VERSION 3.13)\nproject(firmware C)\nadd_executable(firmware main.c display.c)\n' >"$work/project/CMakeLists.txt"
code_of docs/c.md cmake >>"$work/project/CMakeLists.txt"
for project in "$work/project" "$work/drivers/dogs104"; do
    cmake -S "$project" -B "$project/build" -DCMAKE_C_FLAGS="${strict[*]}" >/dev/null
    cmake --build "$project/build"
done
"$work/project/build/firmware"
