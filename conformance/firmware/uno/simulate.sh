#!/usr/bin/env bash
# Runs a program in simavr until it halts, and records the display's pins and the LED.
set -euo pipefail

if [ $# != 2 ]; then
    echo "usage: $0 PROGRAM.elf RECORDING.vcd" >&2
    exit 2
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

avr-gcc -mmcu=atmega328p -idirafter /usr/include -c "$(dirname "$0")/probes.c" -o "$scratch/probes.o"
avr-objcopy --dump-section .mmcu="$scratch/probes" "$scratch/probes.o"
avr-objcopy --add-section .mmcu="$scratch/probes" "$1" "$scratch/program.elf"
(cd "$scratch" && timeout 60 simavr program.elf >&2)
mv "$scratch/pins.vcd" "$2"
