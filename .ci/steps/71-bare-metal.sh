#!/usr/bin/env bash
# Every generated crate builds for a Cortex-M0 with each feature, and the whole API links no panic.
set -euo pipefail
# shellcheck source=.ci/cross.sh
. .ci/cross.sh
need llvm-objdump llvm

target=thumbv6m-none-eabi

packages=()
for manifest in generated/*/Cargo.toml; do
    packages+=(--package "$(sed -n 's/^name = "\(.*\)"$/\1/p' "$manifest")")
done
for features in "" async defmt ufmt async,defmt,progmem,ufmt; do
    cross_cargo $target build --locked "${packages[@]}" --features "$features"
done

cd conformance/firmware/no-panic
cross_cargo $target clippy --locked --release --all-features -- -D warnings

# The ways into core's panic code that the rest of a program uses, one a line. Every panic takes one.
panics_in() {
    llvm-objdump --disassemble --reloc --demangle "${CARGO_TARGET_DIR:-../target}/$target/release/$1" |
        awk 'match($0, /core::panicking::[a-z_:]+[a-z]|rust_begin_unwind/) { name = substr($0, RSTART, RLENGTH) }
            /^[0-9a-f]+ <[^$].*>:$/ { is_outside = !RSTART; seen += /<_start>/; next }
            RSTART && is_outside { print name }
            END { if (!seen) print "no program" }' | sed 's/::h[0-9a-f]*$//' | sort -u
}

# links PROGRAM PANIC...: the program has these panics and no other.
links() {
    local found
    found=$(panics_in "$1" | xargs)
    echo "$1 links: ${found:-no panic}"
    if [ "$found" != "${*:2}" ]; then
        echo "expected: ${*:2}" >&2
        exit 1
    fi
}

# The compiler puts this in every async fn, for an executor that polls a future after its end.
resumed=core::panicking::panic_const::panic_const_async_fn_resumed
planted=core::panicking::panic_const::panic_const_div_by_zero

cross_cargo $target build --locked --release --features planted
links blocking $planted
links asynch $resumed $planted

for setting in 'opt-level="z"' opt-level=3 overflow-checks=true; do
    echo "With $setting:"
    cross_cargo $target build --locked --release \
        --config "profile.release.package.no-panic.$setting" \
        --config "profile.release.package.lcdspec-runtime.$setting"
    links blocking
    links asynch $resumed
done
