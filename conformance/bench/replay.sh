#!/usr/bin/env bash
# Times `lcdspec replay` beside sigrok-cli's parallel decoder, and on VCD files of up to 1 GB.
# Usage: conformance/bench/replay.sh [FILE.sr...]
# Each FILE.sr is a 4-bit recording with channels E and D4 to D7 in either letter case.
# Needs sigrok-cli, GNU time, unzip and 1.2 GB in $TMPDIR. Set LCDSPEC to use a binary already built.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
if [[ -z ${LCDSPEC:-} ]]; then
    cargo build --quiet --release --manifest-path "$root/Cargo.toml" -p lcdspec
    LCDSPEC=${CARGO_TARGET_DIR:-$root/target}/release/lcdspec
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A VCD of about $1 bytes: an init, then one row of text over and over, within the datasheet's limits.
traffic() {
    awk -v size="$1" '
        function strobe(rs, nibble, wait,    text) {
            text = sprintf("#%.0f\n%dr\n%da\n%db\n%dc\n%dd\n#%.0f\n1e\n#%.0f\n0e\n", now, rs,
                nibble % 2, nibble / 2 % 2, nibble / 4 % 2, nibble / 8, now + 2, now + 4)
            printf "%s", text
            size -= length(text)
            now += 4 + wait
        }
        function send(rs, byte, wait) {
            strobe(rs, int(byte / 16), 2)
            strobe(rs, byte % 16, wait)
        }
        BEGIN {
            print "$timescale 1 us $end $scope module lcd $end"
            print "$var wire 1 r RS $end $var wire 1 e E $end $var wire 1 a D4 $end"
            print "$var wire 1 b D5 $end $var wire 1 c D6 $end $var wire 1 d D7 $end"
            print "$upscope $end $enddefinitions $end\n#0 0r 0e 0a 0b 0c 0d"
            now = 10
            for (i = 0; i < 4; i++) strobe(0, i < 3 ? 3 : 2, 5000)
            send(0, 40, 70); send(0, 12, 70); send(0, 1, 2500); send(0, 6, 70)
            while (size > 0) {
                send(0, 128, 70)
                for (i = 0; i < 20; i++) send(1, 65 + i, 70)
            }
            printf "#%.0f\n", now
        }'
}

# The least wall time of $1 runs of a command, in milliseconds. The last output is left in a file.
# The status is not checked here: sigrok-cli 0.7 aborts after printing, and findings give status 1.
best_ms() {
    local runs=$1 start
    shift
    for ((; runs > 0; runs--)); do
        start=${EPOCHREALTIME/[.,]/}
        { "$@" >"$scratch/output"; } 2>/dev/null || true
        echo $((${EPOCHREALTIME/[.,]/} - start))
    done | sort -n | awk 'NR == 1 { printf "%.1f", $1 / 1000 }'
}

expect() {
    grep -q "$1" "$scratch/output" || { echo "no '$1' in the output for $2" >&2; exit 1; }
}

compare() {
    local file=$1 decoder=parallel:clock_edge=falling ours theirs pair
    for pair in clk=E d0=D4 d1=D5 d2=D6 d3=D7; do
        decoder+=:${pair%=*}=$(unzip -p "$file" metadata | grep -i "^probe.*=${pair#*=}$" | cut -d= -f2)
    done
    ours=$(best_ms 9 "$LCDSPEC" replay "$file" --module jhd204a)
    expect '│' "$file"
    theirs=$(best_ms 3 sigrok-cli -i "$file" -P "$decoder")
    expect parallel-1 "$file"
    awk -v name="${file##*/}" -v ours="$ours" -v theirs="$theirs" \
        'BEGIN { printf "| %s | %s | %s | %.0fx |\n", name, ours, theirs, theirs / ours }'
}

ulimit -c 0
printf '| Recording | replay, ms | sigrok-cli, ms | Ratio |\n|---|---|---|---|\n'
traffic 10000000 >"$scratch/traffic.vcd"
sigrok-cli -I vcd -i "$scratch/traffic.vcd" -o "$scratch/busy-bus-1MHz.sr"
for file in "$scratch/busy-bus-1MHz.sr" "$@"; do
    compare "$file"
done

printf '\n| VCD, MB | Seconds | MB/s | Peak memory, MB |\n|---|---|---|---|\n'
for megabytes in 10 100 1000; do
    traffic $((megabytes * 1000000)) >"$scratch/traffic.vcd"
    ms=$(best_ms 3 env time -f %M -o "$scratch/peak" "$LCDSPEC" replay "$scratch/traffic.vcd" --module jhd204a)
    expect ABCDEFGHIJKLMNOPQRST "$megabytes MB"
    awk -v size="$megabytes" -v ms="$ms" \
        '{ printf "| %d | %.2f | %.0f | %.1f |\n", size, ms / 1000, size * 1000 / ms, $1 * 1024 / 1e6 }' "$scratch/peak"
done
