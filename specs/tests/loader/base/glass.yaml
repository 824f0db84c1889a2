# A made-up module that the tests edit. Its figures are no part's.
schema: 1
kind: module
name: GLASS
document: Test sheet
controller: chip
supply: 5 V
font: { name: rom, source: { basis: assumed } }
geometry:
  source: { section: "1", basis: assumed }
  columns: 16
  rows: 2
  lines: 2
  row_map:
    source: { basis: assumed }
    rows:
      - [0x00-0x0F]
      - [0x40-0x4F]
pins:
  source: { basis: assumed }
  rows:
    - { pin: 1, symbol: VSS, role: ground }
    - { pin: 2, symbol: VDD, role: supply }
    - { pin: 3, symbol: RS, role: rs, description: Register select }
    - { pin: 4, symbol: E, role: e }
    - { pin: 5, symbol: DB4, role: d4 }
    - { pin: 6, symbol: DB5, role: d5 }
    - { pin: 7, symbol: DB6, role: d6 }
    - { pin: 8, symbol: DB7, role: d7 }
    - { pin: 9, symbol: A, role: backlight_anode }
    - { pin: 10, symbol: K, role: backlight_cathode }
timing:
  source: { basis: assumed }
  write:
    e_cycle: { min: 1000 ns }
    e_pulse_width: { symbol: tPW, min: 450 ns }
    data_setup: { min: 195 ns }
oscillator: { source: { basis: assumed }, min: 190 kHz, typ: 270 kHz, max: 350 kHz }
instructions:
  source: { basis: assumed }
  clock: 250 kHz
  rows:
    entry_mode: { code: "0 0  0 0 0 0 0 1 I/D S", time: 40 us }
settings:
  source: { basis: assumed }
  rows: { bias: 1 }
ratings:
  source: { basis: assumed }
  rows:
    supply: { min: -0.3 V, max: 7 V }
    input: { min: -0.3 V, max: VDD + 0.3 V }
    operating_temperature: { min: -20 °C, max: 70 °C }
dc:
  source: { basis: assumed }
  rows:
    supply: { min: 4.5 V, typ: 5 V, max: 5.5 V }
    input_high: { min: 2.2 V, max: VDD }
    input_low: { max: 0.6 V }
    supply_current: { max: 2 mA }
temperature:
  source: { basis: assumed }
  rows:
    operating: { min: 0 °C, max: 50 °C }
mechanics:
  source: { basis: assumed }
  character_dots: { columns: 5, rows: 8 }
  character_size: { width: 2.95 mm, height: 4.75 mm }
  character_pitch: { width: 3.55 mm, height: 5.35 mm }
  dot_size: { width: 0.55 mm, height: 0.55 mm }
  dot_pitch: { width: 0.6 mm, height: 0.6 mm }
errata:
  - target: timing.write.data_setup
    printed: 150 ns in the diagram.
    adopted: The table's figure.
    reason: It is the stricter.
    unresolved: true
