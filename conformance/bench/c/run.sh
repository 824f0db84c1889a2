#!/usr/bin/env bash
# Times a JHD204A's repaint from C and from a sketch on a simulated ATmega328P, and prints rows of a Markdown table:
# what is measured, its goal, and the figure. It fails on a missed goal, on wrong text, and on any finding.
#
# Debian does not package Arduino's LiquidCrystal. To measure it alike, name its folder in LIQUID_CRYSTAL.
set -euo pipefail
cd "$(dirname "$0")/../../.."
# .ci/run installs what is missing.
declare -F need >/dev/null || need() {
    command -v "$1" >/dev/null || { echo "$0 needs the Debian packages ${*:2}" >&2 && exit 2; }
}
# shellcheck source=.ci/firmware.sh
. .ci/firmware.sh
# shellcheck source=.ci/c.sh
. .ci/c.sh
need_simavr
need_arduino

MOST_C_NS=5500000
MOST_C_BYTES=592
# A quarter of LiquidCrystal's 24.2 ms.
MOST_CLASS_NS=6050000

here=$PWD/conformance/bench/c
mapfile -t rows < <(sed -n 's/^    "\(.*\)",$/\1/p' "$here/job.h")
missed=0

# build_c PROGRAM.elf SOURCE...: with the flags that Arduino builds with.
build_c() {
    avr-gcc -mmcu=atmega328p -std=c99 "${strict[@]}" -Os -flto -ffunction-sections -fdata-sections -Wl,--gc-sections \
        -I"$work/drivers/jhd204a/src" -o "$@"
}

flash() {
    avr-size "$work/$1.elf" | awk 'NR == 2 { print $1 + $2 }'
}

simulate() {
    $firmware/uno/simulate.sh "$work/$1.elf" "$work/$1.vcd" 2>/dev/null
}

# row WHAT UNIT FIGURE [MOST]
row() {
    awk -v what="$1" -v unit="$2" -v figure="$3" -v most="${4:-}" 'BEGIN {
        if (unit == "ms") { figure = sprintf("%.3f", figure / 1e6); if (most) most /= 1e6 }
        printf "| %s | %s | %s %s |\n", what, most ? "At most " most " " unit : "", figure, unit
    }'
    if ! ((${3:-0} > 0 && $3 <= ${4:-$3})); then
        echo "missed: $1" >&2
        missed=1
    fi
}

generate_c jhd204a
build_c "$work/empty.elf" "$here/empty.c"
build_c "$work/c.elf" "$here/repaint.c" "$here/uno_lcd.c"
build_sketch "$here/Repaint/Repaint.ino" "$work/class.elf" "-I$here"
build_sketch "$here/Empty/Empty.ino" "$work/empty_sketch.elf" "-I$here"
build_sketch "$here/Repaint/Repaint.ino" "$work/by_character.elf" "-I$here -DBY_CHARACTER"
for program in c class by_character; do
    simulate $program
    paints "$work/$program.vcd" "${rows[@]}"
done

row "C driver: repaint, clean at 190 kHz" ms "$(lit_ns "$work/c.vcd")" $MOST_C_NS
row "C driver: flash added" bytes $(($(flash c) - $(flash empty))) $MOST_C_BYTES
row "Arduino class: repaint, clean at 190 kHz" ms "$(lit_ns "$work/class.vcd")" $MOST_CLASS_NS
row "Arduino class: the same with a call for each character" ms "$(lit_ns "$work/by_character.vcd")"
row "Arduino class: flash added" bytes $(($(flash class) - $(flash empty_sketch)))

if [ -n "${LIQUID_CRYSTAL:-}" ]; then
    cp -r "$LIQUID_CRYSTAL" "$work/drivers/LiquidCrystal"
    name="LiquidCrystal $(sed -n 's/^version=//p' "$LIQUID_CRYSTAL/library.properties")"
    build_sketch "$here/Repaint/Repaint.ino" "$work/peer.elf" "-I$here -DWITH_LIQUID_CRYSTAL"
    simulate peer
    # shellcheck disable=SC2016 # $ARGS is jq's.
    replays "$work/peer.vcd" "show these rows:" '.screen.text == $ARGS.positional' "${rows[@]}"
    row "$name: repaint, with $(jq '.findings | length' "$work/peer.json") findings" ms "$(lit_ns "$work/peer.vcd")"
    row "$name: flash added" bytes $(($(flash peer) - $(flash empty_sketch)))
else
    echo "LiquidCrystal was not measured, since LIQUID_CRYSTAL does not name its folder." >&2
fi
exit $missed
