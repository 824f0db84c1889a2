# A made-up controller that the tests edit. Its figures are no part's.
schema: 1
kind: controller
name: CLONE
document: Test sheet
extends: chip
instructions:
  source: { basis: assumed }
  clock: 270 kHz
  rows:
    write: { time: 43 us }
