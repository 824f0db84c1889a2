#!/usr/bin/env bash
# clang-format, clang-tidy and cppcheck on the C drivers' runtime, its harness and its programs.
set -euo pipefail
# shellcheck source=.ci/c.sh
. .ci/c.sh
need clang-format clang-format
need clang-tidy clang-tidy
need cppcheck cppcheck

git ls-files -z codegen/generator/c conformance/{suite,bench/c,firmware/arduino} | grep -zE '\.(c|h|cpp|hpp|ino)$' |
    xargs -0 clang-format --dry-run --Werror

# The runtime is read as part of a driver. Between them, these have all of it.
generate_c dip204 jhd1313 jhb2004f
tidy() {
    clang-tidy --quiet --config-file=codegen/generator/c/clang-tidy.yaml "$@"
}
tidy "$work"/drivers/*/src/*.c -- -std=c99
cppcheck --quiet --error-exitcode=1 --std=c99 --enable=warning,portability,performance -D__STDC__ "$work"/drivers/*/src/*.c
