#!/usr/bin/env bash
# rustfmt, clippy, rustdoc and shellcheck, with warnings denied. Each generated crate opts out of rustfmt.
set -euo pipefail
need shellcheck shellcheck

cargo fmt --all --check
cargo clippy --locked --workspace --all-targets --all-features -- -D warnings
cargo clippy --locked --package lcdspec-runtime -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --locked --workspace --all-features --no-deps
git ls-files -z .ci/run '*.sh' | xargs -0 shellcheck
