# A made-up font that the tests edit.
schema: 1
kind: font
name: ROM
document: Test sheet
cgram: 0x00-0x0F
characters:
  source: { basis: assumed }
  rows:
    0x20: " "
    0x3F: "?"
    0x41: "A"
    0x42: "B"
dots:
  source: { basis: assumed }
  rows:
    0x41: ..X.. .X.X. X...X X...X XXXXX X...X X...X .....
