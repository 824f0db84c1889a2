#!/usr/bin/env bash
# Holds the C driver and the Arduino class to their goals.
set -euo pipefail

conformance/bench/c/run.sh
