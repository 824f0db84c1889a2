#!/usr/bin/env bash
# Lints and cross-builds the example firmware, and replays the pins of the simulated AVR programs.
set -euo pipefail
# shellcheck source=.ci/cross.sh
. .ci/cross.sh
need avr-gcc gcc-avr avr-libc
[ -e /usr/lib/avr/include/avr/io.h ] || need avr-libc avr-libc
need simavr simavr
[ -e /usr/include/simavr/avr/avr_mcu_section.h ] || need libsimavr-dev libsimavr-dev
need jq jq

MOST_REPAINT_NS=6000000
MOST_REPAINT_FLASH_BYTES=1000

firmware=conformance/firmware
programs=${CARGO_TARGET_DIR:-$firmware/target}/avr-none/release

# build FOLDER TARGET
build() (
    cd "$firmware/$1"
    cross_cargo "$2" clippy --locked --release -- -D warnings
    cross_cargo "$2" build --locked --release
)

# paints PROGRAM ROW...: in simavr it shows these rows, with no finding at the slowest oscillator.
# `?` is a custom glyph in any slot.
paints() {
    local recording=$programs/$1.vcd report=$programs/$1.json
    "$firmware/uno/simulate.sh" "$programs/$1.elf" "$recording"
    cargo run --locked --release --quiet -- replay "$recording" --module jhd204a \
        --fosc 190kHz --power-on 0 --format json >"$report" || [ $? = 1 ]
    if ! jq --exit-status --args '.findings == [] and .screen.display_on
        and (.screen.text | map(gsub("[⓪①-⑦]"; "?"))) == $ARGS.positional' \
        "${@:2}" <"$report" >/dev/null; then
        printf '%s\n' "$1 should show these rows with no finding:" "${@:2}" "It gave:" >&2
        jq '{screen: .screen.text, display_on: .screen.display_on, findings}' "$report" >&2
        exit 1
    fi
}

# How long the LED is lit in a recording of simavr's, in nanoseconds.
lit_ns() {
    awk '$1 == "$timescale" { tick = $2 ~ /^[0-9]+ns$/ ? $2 + 0 : 0 }
        $1 == "$var" && $5 == "LED" { led = $4 }
        /^#/ { now = substr($0, 2) * tick }
        $0 == "1" led { since = now }
        $0 == "0" led && since { printf "%d\n", now - since; exit }' "$1"
}

# within WHAT FIGURE LIMIT
within() {
    echo "$1: ${2:-not measured} (at most $3)"
    ((${2:-0} > 0 && $2 <= $3))
}

(cd $firmware && cargo fmt --check)
build uno avr-none
build pico thumbv6m-none-eabi

paints repaint "Boiler       63.5 °C" "Return       41.0 °C" "Pressure     1.8 bar" "Water     250 µS/cm→"
paints progress "Heating to 90 °C    " "Now at 90 °C        " "██████████████?     " "? Ready             "

avr-size "$programs"/{repaint,progress}.elf
within "Repaint, ns" "$(lit_ns "$programs/repaint.vcd")" $MOST_REPAINT_NS
within "Its flash, bytes" "$(avr-size "$programs/repaint.elf" | awk 'NR == 2 { print $1 + $2 }')" \
    $MOST_REPAINT_FLASH_BYTES
