#!/usr/bin/env bash
# Crates generated from odd names and hostile prose pass clippy.
set -euo pipefail

cargo test -p lcdspec --test authoring -- --ignored
