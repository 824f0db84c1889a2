schema: 1
kind: module
name: ST7032i-16x2
description: 16x2, I2C, 3.3 V, any chip-on-glass display with an ST7032i
document: Sitronix ST7032 V1.4
controller: st7032
supply: 3.3 V

font:
  name: st7032-0d
  source: { section: appendix, basis: assumed, note: It is the only ROM that the datasheet lists. }

geometry:
  source: { basis: assumed, note: The size defines this spec. }
  columns: 16
  rows: 2
  lines: 2
  row_map:
    source: { section: figure 11, basis: inherited }
    rows:
      - [0x00-0x0F]
      - [0x40-0x4F]

pins:
  source: { section: pages 7 and 8, basis: assumed, note: These are the chip's pads that such a glass needs. The order is a choice. }
  rows:
    - { pin: 1, symbol: XRESET, role: reset }
    - { pin: 2, symbol: SCL,    role: scl }
    - { pin: 3, symbol: SDA,    role: sda }
    - { pin: 4, symbol: VSS,    role: ground, description: 0 V }
    - { pin: 5, symbol: VDD,    role: supply, description: +3.3 V }
    - { pin: 6, symbol: CAP1P,  role: other, description: 0.1 to 4.7 µF to CAP1N }
    - { pin: 7, symbol: CAP1N,  role: other }
    - { pin: 8, symbol: VOUT,   role: other, description: "The booster's output, with a capacitor to VDD" }

settings:
  source: { section: pages 34 and 42, basis: assumed }
  rows: { booster_on: 1, follower_on: 1, follower_ratio: 4, contrast: 40 }

ratings:
  source: { section: page 48, basis: inherited }
  rows:
    supply: { symbol: VDD, min: -0.3 V, max: 6.0 V }
    input:  { symbol: VIN, min: -0.3 V, max: VDD + 0.3 V }

dc:
  source: { section: page 48, basis: inherited }
  rows:
    supply:         { symbol: VDD,  min: 2.7 V, max: 3.5 V, source: { section: page 42, basis: assumed, note: The booster is shown with 3.5 V at most. } }
    supply_current: { symbol: ICC,  typ: 160 uA, max: 230 uA, condition: "VDD = 3.0 V, booster and follower on" }
    input_high:     { symbol: VIH1, min: 1.9 V, max: VDD }
    input_low:      { symbol: VIL1, min: -0.3 V, max: 0.8 V }
    output_low:     { symbol: VOL1, max: 0.8 V, condition: IOL = 1.0 mA }

errata:
  - target: pins
    printed: The chip's datasheet describes no glass.
    adopted: The pads that leave the glass, in an order of this spec's own.
    reason: Makers number them differently. Wire by the symbols, not the numbers.
    unresolved: true
  - target: settings
    printed: The sample code sends a follower gain of 2 and switches the icons on. Page 42 recommends a gain of 4 at 3 V.
    adopted: A gain of 4 with the sample's contrast, and the icons off.
    reason: That makes 5.0 V for the glass from 3.3 V. The best contrast depends on the glass. At 5 V, switch the booster off and use a gain of 1.
    unresolved: true
