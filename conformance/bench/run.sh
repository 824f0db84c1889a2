#!/usr/bin/env bash
# Measures the drivers and the tools, and prints the tables of docs/performance.md.
#
#   run.sh            prints them
#   run.sh --update   also puts them in the page
#   run.sh --check    fails if a driver misses a goal or is worse than the page says; times no tool
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=.ci/cross.sh
. .ci/cross.sh

page=docs/performance.md
manifest=conformance/bench/Cargo.toml
programs=${CARGO_TARGET_DIR:-conformance/bench/target}/thumbv6m-none-eabi/flash
export LCDSPEC=${CARGO_TARGET_DIR:-$PWD/target}/release/lcdspec

build_programs() {
    cross_cargo thumbv6m-none-eabi build --locked --manifest-path $manifest -p flash --profile flash
}

bench() {
    cargo run --quiet --locked --release --manifest-path $manifest -- "$@"
}

# The firmware's step of CI simulates the program, and fails on wrong text or any finding.
avr_table() {
    printf '| Simulated ATmega328P at 16 MHz | Goal | Figure |\n|---|---|---|\n'
    .ci/run 70-firmware | awk '
        /^Repaint, ns:/ { printf "| Repaint, clean at 190 kHz | At most 6.0 ms | %.3f ms |\n", $3 / 1e6; rows++ }
        END { exit rows != 1 }'
}

tables() {
    build_programs
    cargo build --locked --release -p lcdspec
    printf '### Drivers\n\n'
    bench drivers "$programs"
    echo
    avr_table
    printf '\n### Tools\n\nWall-clock times on %s cores of %s.\n\n' \
        "$(nproc)" "$(lscpu | sed -n 's/^Model name: *//p' | head -n 1)"
    bench tools "$LCDSPEC" specs
    echo
    conformance/bench/replay.sh
}

case "${1:-}" in
"") tables ;;
--check)
    build_programs
    bench check "$programs" $page
    ;;
--update)
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    tables | tee "$scratch/tables"
    {
        sed '/^## Figures$/q' $page
        printf '\n%s\n\n' "$(cat "$scratch/tables")"
        sed -n '/^## Method$/,$p' $page
    } >"$scratch/page"
    cp "$scratch/page" $page
    ;;
*)
    echo "usage: $0 [--update | --check]" >&2
    exit 2
    ;;
esac
