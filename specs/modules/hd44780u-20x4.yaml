schema: 1
kind: module
name: HD44780U-20x4
description: 20x4, parallel, any board with a genuine HD44780U and the usual connector
document: Hitachi HD44780U, ADE-207-272(Z)
controller: hd44780u
supply: 5 V

font:
  name: hd44780u-a00
  source: { section: table 4, basis: assumed, note: "The chip's marking ends in its ROM code. For A02, name hd44780u-a02." }

geometry:
  source: { basis: assumed, note: The size defines this spec. }
  columns: 20
  rows: 4
  lines: 2
  row_map:
    source: { document: Enhanced TextLCD library and simavr, basis: inferred }
    rows:
      - [0x00-0x13]
      - [0x40-0x53]
      - [0x14-0x27]
      - [0x54-0x67]

pins:
  source: { basis: assumed, note: The order that most boards of this size have. }
  rows:
    - { pin: 1,  symbol: VSS,  role: ground, description: 0 V }
    - { pin: 2,  symbol: VDD,  role: supply, description: +5 V for the logic }
    - { pin: 3,  symbol: V0,   role: contrast }
    - { pin: 4,  symbol: RS,   role: rs, description: "0 for an instruction, 1 for data" }
    - { pin: 5,  symbol: R/W,  role: rw, description: "0 to write, 1 to read" }
    - { pin: 6,  symbol: E,    role: e }
    - { pin: 7,  symbol: DB0,  role: d0 }
    - { pin: 8,  symbol: DB1,  role: d1 }
    - { pin: 9,  symbol: DB2,  role: d2 }
    - { pin: 10, symbol: DB3,  role: d3 }
    - { pin: 11, symbol: DB4,  role: d4 }
    - { pin: 12, symbol: DB5,  role: d5 }
    - { pin: 13, symbol: DB6,  role: d6 }
    - { pin: 14, symbol: DB7,  role: d7 }
    - { pin: 15, symbol: A,    role: backlight_anode }
    - { pin: 16, symbol: K,    role: backlight_cathode }

ratings:
  source: { section: page 47, basis: inherited }
  rows:
    supply: { symbol: VCC-GND, min: -0.3 V, max: 7.0 V }
    input:  { symbol: Vt, min: -0.3 V, max: VDD + 0.3 V }

dc:
  source: { section: page 51, basis: inherited }
  rows:
    supply:      { symbol: VCC,  min: 4.5 V, max: 5.5 V }
    input_high:  { symbol: VIH1, min: 2.2 V, max: VDD }
    input_low:   { symbol: VIL1, min: -0.3 V, max: 0.6 V }
    output_high: { symbol: VOH1, min: 2.4 V, condition: IOH = -0.205 mA }
    output_low:  { symbol: VOL1, max: 0.4 V, condition: IOL = 1.2 mA }

errata:
  - target: pins
    printed: The chip's datasheet describes no board.
    adopted: The usual connector, and no figures for the glass or the backlight.
    reason: Some boards swap the supply pins or the backlight's. Go by the labels on yours.
    unresolved: true
  - target: controller
    printed: Boards sold under this name often carry a compatible chip.
    adopted: The HD44780U's times.
    reason: An S6A0069 takes a sixth longer to write, and an ST7066U needs a longer E cycle. If the chip is unmarked, lengthen the waits.
