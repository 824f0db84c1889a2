#!/usr/bin/env bash
# Builds sketches with Debian's Arduino core, and runs one that makes every call in simavr.
set -euo pipefail
# shellcheck source=.ci/firmware.sh
. .ci/firmware.sh
# shellcheck source=.ci/c.sh
. .ci/c.sh
need_simavr
need_arduino

generate_c jhd204a
build_sketch $firmware/arduino/EveryCall/EveryCall.ino "$work/every_call.elf"
$firmware/uno/simulate.sh "$work/every_call.elf" "$work/every_call.vcd"
paints "$work/every_call.vcd" \
    "Boiler 63.5°C ?     " "hello               " "  FF  raw           " "ok 111    auto      "

mkdir "$work/Manual"
code_of docs/c.md cpp >"$work/Manual/Manual.ino"
build_sketch "$work/Manual/Manual.ino" "$work/manual.elf"
