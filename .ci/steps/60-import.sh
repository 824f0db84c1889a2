#!/usr/bin/env bash
# Imports PDFs, and measures the drafts of the reference datasheets against the committed specs.
need pdftotext poppler-utils
cargo test --locked -p lcdspec-import --test pdf --test reference_sheets -- --ignored --nocapture
