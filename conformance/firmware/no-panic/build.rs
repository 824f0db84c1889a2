//! Keeps the relocations, so that a disassembly also names what is called through a pointer.

fn main() {
    println!("cargo::rustc-link-arg-bins=--emit-relocs");
}
