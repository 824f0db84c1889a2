#!/usr/bin/env bash
# Lints and cross-builds the AVR programs, runs them in simavr and replays their pins.
set -euo pipefail
# shellcheck source=.ci/firmware.sh
. .ci/firmware.sh
need avr-gcc gcc-avr avr-libc
[ -e /usr/lib/avr/include/avr/io.h ] || need avr-libc avr-libc
need simavr simavr
[ -e /usr/include/simavr/avr/avr_mcu_section.h ] || need libsimavr-dev libsimavr-dev

MOST_REPAINT_NS=6000000
MOST_REPAINT_FLASH_BYTES=1000

programs=${CARGO_TARGET_DIR:-$firmware/target}/avr-none/release

# within WHAT FIGURE LIMIT
within() {
    echo "$1: ${2:-not measured} (at most $3)"
    ((${2:-0} > 0 && $2 <= $3))
}

(cd $firmware && cargo fmt --check)
build uno avr-none

for program in repaint progress; do
    $firmware/uno/simulate.sh "$programs/$program.elf" "$programs/$program.vcd"
done
paints "$programs/repaint.vcd" \
    "Boiler       63.5 °C" "Return       41.0 °C" "Pressure     1.8 bar" "Water     250 µS/cm→"
paints "$programs/progress.vcd" \
    "Heating to 90 °C    " "Now at 90 °C        " "██████████████?     " "? Ready             "

avr-size "$programs"/{repaint,progress}.elf
within "Repaint, ns" "$(lit_ns "$programs/repaint.vcd")" $MOST_REPAINT_NS
within "Its flash, bytes" "$(avr-size "$programs/repaint.elf" | awk 'NR == 2 { print $1 + $2 }')" \
    $MOST_REPAINT_FLASH_BYTES
