#!/usr/bin/env bash
# The README's commands, and that generated/ is what the specs give.
set -euo pipefail

cargo run --locked --release -- generate --check
cargo run --locked --release -- conform
cargo test --locked --workspace
