#!/usr/bin/env bash
# The odd geometries, on every bus that each has.
cargo run --locked --release -- conform conformance/suite/fixtures
