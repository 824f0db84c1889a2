# A made-up controller that the tests edit. Its figures are no part's.
schema: 1
kind: controller
name: CHIP
document: Test sheet
oscillator: { source: { basis: assumed }, min: 190 kHz, typ: 270 kHz, max: 350 kHz }
timing:
  - source: { basis: assumed }
    supply: { min: 4.5 V, max: 5.5 V }
    write:
      e_cycle: { min: 500 ns }
      e_pulse_width: { min: 230 ns }
      address_setup: { min: 40 ns }
      address_hold: { min: 10 ns }
      data_setup: { min: 80 ns }
      data_hold: { min: 10 ns }
    start:
      power_on: { min: 40 ms }
memory:
  source: { basis: assumed }
  ddram:
    - { when: { two_lines: 0 }, lines: [0x00-0x4F] }
    - { when: { two_lines: 1 }, lines: [0x00-0x27, 0x40-0x67] }
  glyphs: 8
state:
  source: { basis: assumed }
  rows:
    increment: { role: increment, reset: 1 }
    entry_shift: { role: entry_shift, reset: 0 }
    display_on: { role: display_on, reset: 0, start: 1 }
    cursor_on: { role: cursor_on, reset: 0 }
    bus_8bit: { role: bus_8bit, reset: 1 }
    two_lines: { role: two_lines, reset: 0 }
    ext: { role: page, reset: 0 }
    bias: { bits: 2, reset: 0, values: [none, low, middle, high] }
instructions:
  source: { basis: assumed }
  clock: 270 kHz
  rows:
    clear:
      code: "0 0  0 0 0 0 0 0 0 1"
      does: [blank_ddram, reset_address, reset_shift]
      forces: { increment: 1 }
      time: 1.52 ms
    home: { code: "0 0  0 0 0 0 0 0 1 x", does: [reset_address, reset_shift], time: 1.52 ms }
    entry_mode:
      when: { ext: 0 }
      code: "0 0  0 0 0 0 0 1 I/D S"
      sets: { I/D: increment, S: entry_shift }
      time: 37 us
    select_bias:
      when: { ext: 1 }
      code: "0 0  0 0 0 0 0 1 Rb1 Rb0"
      sets: { Rb: bias }
      time: 37 us
    display_control:
      code: "0 0  0 0 0 0 1 D C x"
      sets: { D: display_on, C: cursor_on }
      time: 37 us
    shift:
      code: "0 0  0 0 0 1 S/C R/L x x"
      does: [shift]
      operands: { S/C: whole_display, R/L: right }
      time: 37 us
    function_set:
      code: "0 0  0 0 1 DL N EXT x x"
      sets: { DL: bus_8bit, N: two_lines, EXT: ext }
      time: 37 us
    set_cgram: { code: "0 0  0 1 G G G G G G", does: [select_cgram], operands: { G: address }, time: 37 us }
    set_ddram: { code: "0 0  1 A A A A A A A", does: [select_ddram], operands: { A: address }, time: 37 us }
    write: { code: "1 0  D D D D D D D D", does: [write_data], operands: { D: data }, time: 37 us }
init:
  - source: { basis: assumed }
    wake:
      parallel4:
        - { nibble: 0x3, wait: 4.1 ms }
        - { nibble: 0x3, wait: 100 us }
        - { nibble: 0x3 }
        - { nibble: 0x2 }
    setup:
      - { send: function_set }
      - { send: display_control, with: { display_on: 0 } }
      - { send: clear }
      - { send: entry_mode }
      - { send: select_bias }
      - { send: display_control }
