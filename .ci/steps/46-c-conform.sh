#!/usr/bin/env bash
# The catalogue and the odd geometries conform in C under the sanitizers, and the tests that need a C compiler pass.
set -euo pipefail
# shellcheck source=.ci/c.sh
. .ci/c.sh
need gcc gcc

CC=gcc CFLAGS="-fsanitize=address,undefined -fno-sanitize-recover=all ${strict[*]}" \
    lcdspec conform specs conformance/suite/fixtures --lang c | tail -n 1
# The smallest build, on modules with two controllers, instruction pages, a reset pin and each kind of serial frame.
for bus in gpio4 gpio8 gpio-serial; do
    only=LCDSPEC_$(tr a-z- A-Z_ <<<$bus)
    CC=gcc CFLAGS="-include $PWD/conformance/suite/tests/inlined_port.h -DLCDSPEC_ONLY_BUS=$only ${strict[*]}" \
        lcdspec conform jhd204a cfah4004a dip204 jhb2004f weh001602 --lang c --bus $bus | tail -n 1
done
cargo test --locked -p lcdspec-conformance --lib -- --ignored --nocapture
cargo test --locked -p lcdspec --test workflow -- --ignored c::
