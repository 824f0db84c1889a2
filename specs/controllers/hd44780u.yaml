schema: 1
kind: controller
name: HD44780U
document: Hitachi HD44780U, ADE-207-272(Z)

oscillator:
  source: { section: pages 49 and 52, basis: printed }
  min: 190 kHz
  typ: 270 kHz
  max: 350 kHz
  condition: Rf = 91 kΩ at 5 V, or 75 kΩ at 3 V

timing:
  - source: { section: page 52, basis: printed }
    supply: { min: 4.5 V, max: 5.5 V }
    write:
      e_cycle:       { min: 500 ns }
      e_pulse_width: { min: 230 ns }
      edge_time:     { max: 20 ns }
      address_setup: { min: 40 ns }
      address_hold:  { min: 10 ns }
      data_setup:    { min: 80 ns }
      data_hold:     { min: 10 ns }
    read:
      e_cycle:       { min: 500 ns }
      e_pulse_width: { min: 230 ns }
      edge_time:     { max: 20 ns }
      address_setup: { min: 40 ns }
      address_hold:  { min: 10 ns }
      read_delay:    { max: 160 ns }
      read_hold:     { min: 5 ns }
  - source: { section: page 49, basis: printed }
    supply: { min: 2.7 V, max: 4.5 V }
    write:
      e_cycle:       { min: 1000 ns }
      e_pulse_width: { min: 450 ns }
      edge_time:     { max: 25 ns }
      address_setup: { min: 60 ns }
      address_hold:  { min: 20 ns }
      data_setup:    { min: 195 ns }
      data_hold:     { min: 10 ns }
    read:
      e_cycle:       { min: 1000 ns }
      e_pulse_width: { min: 450 ns }
      edge_time:     { max: 25 ns }
      address_setup: { min: 60 ns }
      address_hold:  { min: 20 ns }
      read_delay:    { max: 360 ns }
      read_hold:     { min: 5 ns }
  - source: { section: figures 23 and 24, basis: printed }
    start:
      power_on: { min: 40 ms, condition: "from VDD reaching 2.7 V; 15 ms from 4.5 V" }

memory:
  source:
    section: pages 10 to 12
    basis: printed
    note: The step from 27 to 40 is printed. The other wraps are as in MAME's and simavr's emulators.
  ddram:
    - { when: { two_lines: 0 }, lines: [0x00-0x4F] }
    - { when: { two_lines: 1 }, lines: [0x00-0x27, 0x40-0x67] }
  glyphs: 8

state:
  source: { section: page 23, basis: printed }
  rows:
    increment:   { role: increment, reset: 1, description: The address counts up after each character. }
    entry_shift: { role: entry_shift, reset: 0, description: Writing a character shifts the display. }
    display_on:  { role: display_on, reset: 0, start: 1, description: The display is on. }
    cursor_on:   { role: cursor_on, reset: 0, description: The underline cursor is on. }
    blink:       { role: blink, reset: 0, description: The cursor's cell blinks. }
    bus_8bit:    { role: bus_8bit, reset: 1, description: The bus has eight data lines rather than four. }
    two_lines:   { role: two_lines, reset: 0, fixed_after_init: true, description: Display RAM has two lines rather than one. }
    tall_font:   { role: tall_font, reset: 0, fixed_after_init: true, description: Characters have 5x10 dots. Two-line mode ignores this. }

instructions:
  source: { section: table 6, basis: printed }
  clock: 270 kHz
  rows:
    clear:
      description: Fills the display with spaces, returns home and selects increment.
      code: "0 0  0 0 0 0 0 0 0 1"
      does: [blank_ddram, reset_address, reset_shift]
      forces: { increment: 1 }
      time: 1.52 ms
      source: { section: table 6, basis: inferred, note: The cell is blank; this is the time of return home. }
    home:
      description: Moves the cursor to address 0 and undoes the display shift.
      code: "0 0  0 0 0 0 0 0 1 x"
      does: [reset_address, reset_shift]
      time: 1.52 ms
    entry_mode:
      description: Chooses what moves after each character, and which way.
      code: "0 0  0 0 0 0 0 1 I/D S"
      sets: { I/D: increment, S: entry_shift }
      time: 37 us
    display_control:
      description: Switches the display, the cursor and blinking.
      code: "0 0  0 0 0 0 1 D C B"
      sets: { D: display_on, C: cursor_on, B: blink }
      time: 37 us
    shift:
      description: Moves the cursor or the whole display by one cell.
      code: "0 0  0 0 0 1 S/C R/L x x"
      does: [shift]
      operands: { S/C: whole_display, R/L: right }
      time: 37 us
    function_set:
      description: Chooses the bus width, the line mode and the font size.
      code: "0 0  0 0 1 DL N F x x"
      sets: { DL: bus_8bit, N: two_lines, F: tall_font }
      time: 37 us
    set_cgram_address:
      description: Points reads and writes at glyph RAM.
      code: "0 0  0 1 AC5 AC4 AC3 AC2 AC1 AC0"
      does: [select_cgram]
      operands: { AC: address }
      time: 37 us
    set_ddram_address:
      description: Points reads and writes at display RAM.
      code: "0 0  1 AC6 AC5 AC4 AC3 AC2 AC1 AC0"
      does: [select_ddram]
      operands: { AC: address }
      time: 37 us
    read_status:
      description: Reads the busy flag and the address counter.
      code: "0 1  BF AC6 AC5 AC4 AC3 AC2 AC1 AC0"
      does: [read_status]
      operands: { BF: busy, AC: address }
      time: 0 us
    write_data:
      description: Writes a byte to the selected RAM.
      code: "1 0  D7 D6 D5 D4 D3 D2 D1 D0"
      does: [write_data]
      operands: { D: data }
      time: 37 us
    read_data:
      description: Reads a byte from the selected RAM.
      code: "1 1  D7 D6 D5 D4 D3 D2 D1 D0"
      does: [read_data]
      operands: { D: data }
      time: 37 us

init:
  - source: { section: figures 23 and 24, basis: printed }
    wake:
      parallel4:
        - { nibble: 0x3, wait: 4.1 ms }
        - { nibble: 0x3, wait: 100 us }
        - { nibble: 0x3 }
        - { nibble: 0x2 }
      parallel8:
        - { send: function_set, wait: 4.1 ms }
        - { send: function_set, wait: 100 us }
        - { send: function_set }
    setup:
      - { send: function_set }
      - { send: display_control, with: { display_on: 0 } }
      - { send: clear }
      - { send: entry_mode }
      - send: display_control
        source: { basis: inferred, note: The printed flow ends with the display off. }

errata:
  - target: init
    printed: No wait is drawn after the third wake-up, nor after the nibble that selects the 4-bit bus.
    adopted: Each is given the execution time of a function set.
    reason: Each is a whole instruction to a controller in 8-bit mode.
  - target: instructions.rows.write_data
    printed: 37 µs, and then tADD, given both as 4 µs and as 1.5 clock periods.
    adopted: 37 µs.
    reason: tADD delays only the address that a status read shows, and starts once the busy flag has cleared.
