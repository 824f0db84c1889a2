# A made-up backpack that the tests edit.
schema: 1
kind: adapter
name: PACK
document: Test sheet
chip: pcf8574
pins:
  source: { basis: assumed }
  rs: 0
  e: 2
  data: [4, 5, 6, 7]
  backlight: 3
