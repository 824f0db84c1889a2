#!/usr/bin/env bash
# run.sh LCDSPEC: plays cases.txt with the programs `stm32` and `arduino` of the working directory.
set -euo pipefail

lcdspec=$1
failures=0
count=0

wrong() {
    printf 'FAILED: %s\n' "$1" >&2
    cat log >&2
    failures=$((failures + 1))
}

# record PROGRAM WORDS: prints its exit status.
record() {
    local status=0
    CASE=$2 "./$1" >log 2>&1 || status=$?
    echo $status
}

# has_outcome PROGRAM WORDS OPTIONS OUTCOME
has_outcome() {
    local status options
    status=$(record "$1" "$2")
    if [[ $4 == refused:* ]]; then
        [[ $status == 2 && ! -e lcd.vcd ]] && grep -qF "${4#refused: }" log
        return
    fi
    [ "$status" = 0 ] || return
    read -ra options <<<"$3"
    "$lcdspec" replay lcd.vcd --module "${options[@]}" --power-on 0 --deny-warnings \
        --expect Hello --expect '-21.50 FF' >log 2>&1 || status=$?
    if [ "$4" = pass ]; then
        [ "$status" = 0 ]
    else
        [ "$status" = 1 ] && grep -qE "^(error|warning)\[$4\]" log
    fi
}

while IFS='|' read -r program words options outcome; do
    count=$((count + 1))
    has_outcome "$program" "$words" "$options" "$outcome" ||
        wrong "$program with $words should give $outcome"
done < <(sed -E '/^(#|$)/d; s/ *\| */|/g' "$(dirname "$0")/cases.txt")
((count > 0)) || wrong "there are no cases"

[[ $(record stm32 gpio4) == 0 && -e lcd.vcd && $(record stm32 "gpio4 crash") == 3 && ! -e lcd.vcd ]] ||
    wrong "a crash should leave no recording, nor an earlier one"
[[ $(record stm32 "gpio4 afterword") == 2 && ! -e lcd.vcd ]] ||
    wrong "traffic after the end should fail, and leave no recording"

for name in lcd.vcd lcd.vcd.part; do
    rm -f lcd.vcd lcd.vcd.part
    echo "an analyser's" >$name
    [[ $(record stm32 gpio4) == 2 && $(<$name) == "an analyser's" ]] || wrong "$name should be kept"
    rm $name
done

# With a limit of one block on a file's size, writing fails as on a full disk.
[[ $(trap '' XFSZ && ulimit -f 1 && record stm32 gpio4) == 2 && ! -e lcd.vcd ]] ||
    wrong "a recording that cannot be written whole should fail"

echo "$count cases, $failures failed"
((failures == 0))
