schema: 1
kind: controller
name: AiP31068
# The chip's own datasheet was not found. This module sheet reprints its tables.
document: JHD1804 Y/YG 1.1 specification
extends: hd44780u
without: [read_status, read_data]

oscillator:
  source: { section: 4.1 and 4.2, basis: printed }
  min: 190 kHz
  typ: 270 kHz
  max: 350 kHz
  condition: Rf = 91 kΩ at 5 V, or 75 kΩ at 3 V

timing:
  - source: { section: 4.3 and 4.4, basis: printed }
    i2c:
      scl_cycle: { symbol: fSCLK, min: 2500 ns, condition: 400 kHz }
      edge_time: { symbol: "tr, tf", max: 300 ns }
  - source: { section: "9", basis: assumed }
    start:
      power_on: { min: 40 ms, condition: "from VDD reaching 2.7 V; 15 ms from 4.5 V" }

i2c:
  source: { document: DFRobot_RGBLCD1602 library, basis: inferred, note: The sheet prints no address. }
  address: 0x3E

instructions:
  source: { section: "10", basis: printed }
  clock: 270 kHz
  rows:
    clear:             { time: 1.53 ms }
    home:              { time: 1.53 ms }
    entry_mode:        { time: 39 us }
    display_control:   { time: 39 us }
    shift:             { time: 39 us }
    function_set:      { time: 39 us }
    set_cgram_address: { time: 39 us }
    set_ddram_address: { time: 39 us }
    write_data:        { time: 43 us }

init:
  - source: { section: "9", basis: printed }
    wake:
      i2c:
        - { send: function_set, source: { basis: inferred, note: The printed flow sends it once. } }
    setup:
      - { send: function_set }
      - { send: display_control, with: { display_on: 0 } }
      - { send: clear }
      - { send: entry_mode }
      - send: display_control
        source: { basis: inferred, note: The display stays off until it is cleared. }

errata:
  - target: timing.1.start
    printed: 15 ms from 4.5 V, and nothing for a 3.3 V supply.
    adopted: The HD44780U's 40 ms from 2.7 V.
    reason: The 15 ms is that chip's figure too.
    unresolved: true
  - target: timing.0.i2c
    printed: The I2C rows are headed "read mode", and at 5 V all have the unit ns.
    adopted: They time writes, in the units of the table for 3 V.
    reason: No read instruction is listed, and the figures are those of the I2C fast mode.
  - target: instructions.rows.write_data
    printed: 43 µs, and a clock of up to 400 kHz.
    adopted: Drivers wait after every byte.
    reason: At 400 kHz a byte lasts 22.5 µs, so data sent in one burst outruns the controller.
  - target: init
    printed: The flow's entry mode has 0 in D2.
    adopted: The 1 of the instruction table.
    reason: Without it the byte is a return home.
