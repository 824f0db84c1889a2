schema: 1
kind: controller
name: FROZEN-PAGED
# Only the first page of the chip's own datasheet was found. This module sheet reprints its tables.
document: JHB2004F specification

oscillator:
  source: { section: "7.2", basis: printed }
  min: 190 kHz
  typ: 270 kHz
  max: 350 kHz
  condition: R = 91 kΩ

timing:
  - source: { section: "7.2", basis: printed, note: Times are taken to refer to the rise of SCL as on the ST7032. }
    supply: { min: 4.5 V, max: 5.5 V, source: { basis: assumed, note: The table is printed for 5.0 V. } }
    serial:
      scl_cycle:       { min: 800 ns }
      scl_pulse_width: { min: 40 ns }
      edge_time:       { max: 25 ns }
      address_setup:   { min: 50 ns }
      address_hold:    { min: 10 ns }
      data_setup:      { min: 10 ns }
      data_hold:       { min: 50 ns }
      cs_setup:        { min: 60 ns }
      cs_hold:         { min: 135 ns }
  - source: { document: Sitronix ST7032 V1.4, section: pages 33 and 47, basis: assumed }
    start:
      power_on:    { min: 40 ms }
      reset_pulse: { min: 100 us }

memory:
  source:
    document: Sitronix ST7070, first page
    basis: inferred
    note: The page gives 80 cells of 9 bits and 8 glyphs. The addresses are the HD44780U's, as public drivers use them.
  ddram:
    - { when: { two_lines: 0 }, lines: [0x00-0x4F] }
    - { when: { two_lines: 1 }, lines: [0x00-0x27, 0x40-0x67] }
  glyphs: 8

state:
  source: { basis: assumed, note: The reset values were not found. Drivers set them all. }
  rows:
    increment:   { role: increment, reset: 1, description: The address counts up after each character. }
    entry_shift: { role: entry_shift, reset: 0, description: Writing a character shifts the display. }
    display_on:  { role: display_on, reset: 0, start: 1, description: The display is on. }
    cursor_on:   { role: cursor_on, reset: 0, description: The underline cursor is on. }
    font_page:   { role: font_page, reset: 0, values: [first, second], description: The page of the ROM that new characters come from. }
    bus_8bit:    { role: bus_8bit, reset: 1, description: The bus has eight data lines. The serial bus needs this. }
    two_lines:   { role: two_lines, reset: 0, description: Display RAM has two lines rather than one. }
    ext:         { role: page, reset: 0, description: The extended instructions are selected. }
    bias_resistor:
      description: The resistors that divide the LCD voltage. The internal ones give 1/5 bias only.
      bits: 2
      reset: 0
      values: [external, internal_2k2, internal_6k8, internal_9k]
      source: { document: an ST7070 sketch by D. Lobos, basis: assumed, note: The module sheet gives no resistances. }
    reverse_com_low:  { reset: 0, not_modelled: true, description: Commons 1 to 8 are scanned from 8 to 1. }
    reverse_com_high: { reset: 0, not_modelled: true, description: Commons 9 to 16 are scanned from 16 to 9. }
    reverse_seg_low:  { reset: 0, not_modelled: true, description: Segments 1 to 40 are scanned from 40 to 1. }
    reverse_seg_high: { reset: 0, not_modelled: true, description: Segments 41 to 80 are scanned from 80 to 41. }

instructions:
  source: { section: "7.4", basis: printed }
  clock: 270 kHz
  rows:
    clear:
      description: Fills the display with spaces and returns home.
      code: "0 0  0 0 0 0 0 0 0 1"
      does: [blank_ddram, reset_address, reset_shift]
      forces: { increment: 1 }
      time: 1.52 ms
    home:
      description: Moves the cursor to address 0 and undoes the display shift.
      code: "0 0  0 0 0 0 0 0 1 x"
      does: [reset_address, reset_shift]
      time: 1.52 ms
    display_control:
      description: Switches the display and the cursor, and chooses the font page.
      code: "0 0  0 0 0 0 1 D C P"
      sets: { D: display_on, C: cursor_on, P: font_page }
      time: 37 us
    shift:
      description: Moves the cursor or the whole display by one cell.
      code: "0 0  0 0 0 1 S/C R/L x x"
      does: [shift]
      operands: { S/C: whole_display, R/L: right }
      time: 37 us
    function_set:
      description: Chooses the bus width, the line mode and the instruction page.
      code: "0 0  0 0 1 DL N EXT x x"
      sets: { DL: bus_8bit, N: two_lines, EXT: ext }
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
    entry_mode:
      description: Chooses what moves after each character, and which way.
      when: { ext: 0 }
      code: "0 0  0 0 0 0 0 1 I/D S"
      sets: { I/D: increment, S: entry_shift }
      time: 37 us
    set_cgram_address:
      description: Points reads and writes at glyph RAM.
      when: { ext: 0 }
      code: "0 0  0 1 AC5 AC4 AC3 AC2 AC1 AC0"
      does: [select_cgram]
      operands: { AC: address }
      time: 37 us
    set_ddram_address:
      description: Points reads and writes at display RAM.
      when: { ext: 0 }
      code: "0 0  1 AC6 AC5 AC4 AC3 AC2 AC1 AC0"
      does: [select_ddram]
      operands: { AC: address }
      time: 37 us
    select_bias_resistor:
      description: Chooses external or internal bias resistors.
      when: { ext: 1 }
      code: "0 0  0 0 0 0 0 1 Rb1 Rb0"
      sets: { Rb: bias_resistor }
      time: 37 us
    scan_direction:
      description: Reverses the order of each half of the commons and the segments.
      when: { ext: 1 }
      code: "0 0  0 1 0 0 C1 C2 S1 S2"
      sets: { C1: reverse_com_low, C2: reverse_com_high, S1: reverse_seg_low, S2: reverse_seg_high }
      time: 37 us
    set_data_length:
      description: On the three-wire bus, which has no RS, announces one more data byte than this length.
      when: { ext: 1 }
      code: "0 0  1 L6 L5 L4 L3 L2 L1 L0"
      does: [data_burst]
      operands: { L: length }
      time: 37 us

init:
  - source: { document: public ST7070 drivers, basis: inferred, note: The datasheet's own flow was not found. }
    wake:
      serial:
        - { send: function_set }
    setup:
      - { send: function_set }
      - { send: display_control, with: { display_on: 0 } }
      - { send: clear }
      - { send: entry_mode }
      - { send: select_bias_resistor }
      - { send: scan_direction }
      - { send: display_control }

errata:
  - target: timing.1.start
    printed: No power-on time, reset pulse width or recovery time was found.
    adopted: The ST7032's 40 ms and 100 µs. Drivers wait the 40 ms after releasing reset.
    reason: It is the same maker's chip with the same serial pins. Public drivers wait from 33 to 100 ms in all.
    unresolved: true
  - target: timing.0.serial
    printed: No clock polarity, bit order or effect of CS.
    adopted: Highest bit first, sampled as SCL rises, with RS at the eighth rise. A high CS drops a partial byte.
    reason: Three public drivers agree on the first two. The rest is how other Sitronix controllers behave.
  - target: instructions.rows.clear
    printed: Clear writes spaces and sets the address to 0.
    adopted: It also undoes the shift and selects increment, and its spaces are of the first font page.
    reason: The HD44780U, whose instruction this is, does the first two.
    unresolved: true
  - target: instructions.rows.scan_direction
    printed: 37 µs.
    adopted: 37 µs.
    reason: One public driver waits 5 ms here and reports failures after a reset without it. No datasheet at hand confirms that.
    unresolved: true
  - target: init
    printed: The chip also has a parallel bus.
    adopted: The serial bus only.
    reason: No parallel timing was found.
