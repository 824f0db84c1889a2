//! Puts the programs where an RP2040 has its flash, so that its emulator can run them.

fn main() {
    println!("cargo::rustc-link-arg=--image-base=0x10000000");
}
