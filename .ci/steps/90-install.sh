#!/usr/bin/env bash
# Installs the tool from a git URL and from its packages, and uses each copy outside any checkout.
set -euo pipefail

repository=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR=$repository/target/install

try() (
    mkdir "$work/$1-desk" && cd "$work/$1-desk"
    lcdspec=$work/$1/bin/lcdspec
    "$lcdspec" generate jhb2004f --out out
    cargo build --quiet --manifest-path out/jhb2004f/Cargo.toml
    LCDSPEC_CACHE=$work/$1-cache "$lcdspec" conform jhb2004f | tail -n 1
)

# Both are debug builds, which share their dependencies and take a fraction of the time.
cargo install --quiet --debug --locked --root "$work/git" --git "file://$repository" --rev "$(git rev-parse HEAD)" lcdspec
try git

rm -rf "$CARGO_TARGET_DIR/package"
cargo package --quiet --locked --workspace --no-verify --allow-dirty
mkdir "$work/unpacked"
for package in "$CARGO_TARGET_DIR"/package/*.crate; do
    tar -xzf "$package" -C "$work/unpacked"
done
# The libraries are not published, so each is taken from its unpacked package.
patches=()
for folder in "$work"/unpacked/lcdspec-[a-z]*; do
    name=$(basename "${folder%-*}")
    patches+=(--config "patch.crates-io.$name.path='$folder'")
done
cargo install --quiet --debug --root "$work/packages" --path "$work"/unpacked/lcdspec-[0-9]* "${patches[@]}"
try packages
