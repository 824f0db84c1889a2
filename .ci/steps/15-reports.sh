#!/usr/bin/env bash
# The command line's tests that need other programs: a browser, a protocol decoder and a terminal.
set -euo pipefail
need chromium chromium
need sigrok-cli sigrok-cli
need script bsdutils

cargo test --locked --package lcdspec --test workflow -- --ignored
