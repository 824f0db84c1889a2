#!/usr/bin/env bash
# clang-format, clang-tidy and cppcheck on the C drivers' runtime, its harness and its programs.
set -euo pipefail
# shellcheck source=.ci/c.sh
. .ci/c.sh
need clang-format clang-format
need clang-tidy clang-tidy
need cppcheck cppcheck
need g++ g++

git ls-files -z codegen/generator/c conformance/{suite,bench/c,firmware/arduino} | grep -zE '\.(c|h|cpp|hpp|ino)$' |
    xargs -0 clang-format --dry-run --Werror

# The runtime is read as part of a driver. Between them, these have all of it.
generate_c dip204 jhd1313 jhb2004f
export LINT_CONFIG=$PWD/codegen/generator/c/clang-tidy.yaml
tidy=(clang-tidy --quiet --config-file="$LINT_CONFIG")
"${tidy[@]}" "$work"/drivers/*/src/*.c -- -std=c99
cppcheck --quiet --error-exitcode=1 --std=c99 --enable=warning,portability,performance --language=c -D__STDC__ \
    "$work"/drivers/*/src/*.c conformance/bench/c/{repaint,empty}.c

# The class has its definitions in a header, which one file includes.
lcdspec recorder "$work/host" --shim arduino >/dev/null
"${tidy[@]}" --checks=-misc-definitions-in-headers,-cert-dcl59-cpp,-misc-const-correctness "$work"/drivers/dip204/src/*.cpp -- \
    -std=c++17 -DARDUINO=10819 -isystem "$work/host"

# The harness's headers exist only during a build, so the linter runs as part of its compiler.
cat >"$work/cc" <<'END'
#!/bin/sh
[ "$1" = --version ] || clang-tidy --quiet --config-file="$LINT_CONFIG" ../../harness.c -- -std=c99 -I. -Isrc >&2 || exit
exec gcc "$@"
END
chmod +x "$work/cc"
CC=$work/cc lcdspec preview jhd1313 --lang c >/dev/null
