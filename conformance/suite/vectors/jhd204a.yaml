# From the JHD204A specification and the SPLC780D datasheet.
codes: hd44780
oscillator: { min: 190000, typ: 270000, max: 350000 }
# The SPLC780D's times, which are the longer.
times:
  default: 54000
  clear: 2160000
  home: 2160000
  status: 0 # Decision: the controller's 0, not the sheet's 40 µs.
rows: [[0x00-0x13], [0x40-0x53], [0x14-0x27], [0x54-0x67]]
ddram:
  one_line: [0x00-0x4F]
  two_lines: [0x00-0x27, 0x40-0x67]
glyphs: 8
limits:
  # The edge time is the controller's at 5 V; the rest is from section 9.
  write: { e_cycle: 1000, e_pulse_width: 450, edge_time: 20, address_setup: 60, address_hold: 20, data_setup: 195, data_hold: 10 }
  read: { e_cycle: 1000, e_pulse_width: 450, edge_time: 20, address_setup: 60, address_hold: 20, read_delay: 360, read_hold: 5 }
  start: { power_on: 40000000 } # Decision: the wait from 2.7 V, not the 15 ms from 4.5 V.
# Decisions: the wake-up's ignored bits are those of the function set; a wait that the flow does
# not draw is an execution time; the display is switched on at the end.
init:
  parallel4:
    nibbles: [[0x3, 4100000], [0x3, 100000], [0x3, 54000], [0x2, 54000]]
    bytes: [[0x28, 54000], [0x08, 54000], [0x01, 2160000], [0x06, 54000], [0x0C, 54000]]
  parallel8:
    bytes: [[0x38, 4100000], [0x38, 100000], [0x38, 54000], [0x38, 54000], [0x08, 54000], [0x01, 2160000], [0x06, 54000], [0x0C, 54000]]
pins: [VSS, VCC, VEE, RS, R/W, E, DB0, DB1, DB2, DB3, DB4, DB5, DB6, DB7, LED+, LED-] # Decision: section 14, not 13.
characters: { "0": 0x30, A: 0x41, z: 0x7A, ¥: 0x5C, →: 0x7E, ←: 0x7F, °: 0xDF, α: 0xE0, ä: 0xE1, μ: 0xE4, Ω: 0xF4, π: 0xF7, ÷: 0xFD }
