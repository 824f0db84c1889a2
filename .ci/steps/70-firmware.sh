#!/usr/bin/env bash
# Lints and cross-builds the AVR programs, runs them in simavr and replays their pins.
set -euo pipefail
# shellcheck source=.ci/firmware.sh
. .ci/firmware.sh
# shellcheck source=.ci/avr.sh
. .ci/avr.sh
need_simavr

# What has been reached, which is short of the goals for the time and for the flash of `progress`.
MOST_REPAINT_NS=5460000
MOST_REPAINT_FLASH_BYTES=1090
MOST_PROGRESS_FLASH_BYTES=7320
MOST_PROGRESS_RAM_BYTES=128

programs=${CARGO_TARGET_DIR:-$firmware/target}/avr-none/release

# within WHAT FIGURE LIMIT
within() {
    echo "$1: ${2:-not measured} (at most $3)"
    ((${2:-0} > 0 && $2 <= $3))
}

(cd $firmware && cargo fmt --check)
# The runtime must also build with its character maps in RAM.
(cd $firmware/uno && cross_cargo avr-none check --manifest-path ../../../generated/jhd204a/Cargo.toml --locked)
build uno avr-none

for program in repaint progress; do
    $firmware/uno/simulate.sh "$programs/$program.elf" "$programs/$program.vcd"
done
paints "$programs/repaint.vcd" \
    "Boiler       63.5 °C" "Return       41.0 °C" "Pressure     1.8 bar" "Water     250 µS/cm→"
paints "$programs/progress.vcd" \
    "Heating to 90 °C    " "Now at 90 °C        " "██████████████?     " "? Ready             "

# bytes PROGRAM SUM: the sum of columns of avr-size, which are code and then constants.
bytes() {
    avr-size "$programs/$1.elf" | awk "NR == 2 { print $2 }"
}

within "Repaint, ns" "$(lit_ns "$programs/repaint.vcd")" $MOST_REPAINT_NS
within "Flash of repaint, bytes" "$(bytes repaint "\$1 + \$2")" $MOST_REPAINT_FLASH_BYTES
within "Flash of progress, bytes" "$(bytes progress "\$1 + \$2")" $MOST_PROGRESS_FLASH_BYTES
within "Constants of progress in RAM, bytes" "$(bytes progress "\$2")" $MOST_PROGRESS_RAM_BYTES
