#!/usr/bin/env bash
# Reads font tables from PDFs, and holds the built-in ROMs against the reference dots.
need pdftoppm poppler-utils
cargo test --locked -p lcdspec-import --test font -- --ignored
