# From the LCD659 specification and the S6A0069 datasheet.
codes: hd44780
oscillator: { min: 190000, typ: 270000, max: 350000 }
# The S6A0069's times, which are the longer.
times:
  default: 55422
  clear: 2174211
  home: 2174211
  write: 61106
  read: 61106
  status: 0 # Decision: the controller's 0, not the sheet's 40 µs.
rows: [[0x00-0x0F], [0x40-0x4F]]
ddram:
  one_line: [0x00-0x4F]
  two_lines: [0x00-0x27, 0x40-0x67]
glyphs: 8
limits:
  # The edge time and the low width are the controller's at 5 V; the rest is from section 9.
  write: { e_cycle: 1000, e_pulse_width: 450, e_low_width: 230, edge_time: 20, address_setup: 60, address_hold: 20, data_setup: 195, data_hold: 10 }
  # Decision: the controller's "1/2 fosc" is half a period at 190 kHz.
  read: { e_cycle: 1000, e_pulse_width: 450, e_low_width: 230, edge_time: 20, address_setup: 60, address_hold: 20, read_delay: 360, read_hold: 5, ready_gap: 2632 }
  start: { power_on: 40000000 } # Decision: the wait from 2.7 V, not the 30 ms from 4.5 V.
# Decisions: the wake-up's ignored bits are those of the function set; a wait that the flow does
# not draw is an execution time; the display is switched on at the end.
# The flow is the HD44780U's, since the S6A0069's own has no wake-up.
init:
  parallel4:
    nibbles: [[0x3, 4100000], [0x3, 100000], [0x3, 55422], [0x2, 55422]]
    bytes: [[0x28, 55422], [0x08, 55422], [0x01, 2174211], [0x06, 55422], [0x0C, 55422]]
  parallel8:
    bytes: [[0x38, 4100000], [0x38, 100000], [0x38, 55422], [0x38, 55422], [0x08, 55422], [0x01, 2174211], [0x06, 55422], [0x0C, 55422]]
pins: [VSS, VDD, VEE, RS, R/W, E, DB0, DB1, DB2, DB3, DB4, DB5, DB6, DB7, LEDA, LEDK]
characters: { "0": 0x30, A: 0x41, z: 0x7A, ¥: 0x5C, →: 0x7E, ←: 0x7F, °: 0xDF, α: 0xE0, ä: 0xE1, μ: 0xE4, Ω: 0xF4, π: 0xF7, ÷: 0xFD }
