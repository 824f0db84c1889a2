# From the HD44780U datasheet at 5 V.
codes: hd44780
oscillator: { min: 190000, typ: 270000, max: 350000 }
# Decision: the blank cell of clear is the time of return home.
times:
  default: 52579
  clear: 2160000
  home: 2160000
  status: 0
rows: [[0x00-0x0F], [0x40-0x4F]]
ddram:
  one_line: [0x00-0x4F]
  two_lines: [0x00-0x27, 0x40-0x67]
glyphs: 8
limits:
  write: { e_cycle: 500, e_pulse_width: 230, edge_time: 20, address_setup: 40, address_hold: 10, data_setup: 80, data_hold: 10 }
  read: { e_cycle: 500, e_pulse_width: 230, edge_time: 20, address_setup: 40, address_hold: 10, read_delay: 160, read_hold: 5 }
  start: { power_on: 40000000 } # Decision: the wait from 2.7 V, not the 15 ms from 4.5 V.
# Decisions: the wake-up's ignored bits are those of the function set; a wait that the flow does
# not draw is an execution time; the display is switched on at the end.
init:
  parallel4:
    nibbles: [[0x3, 4100000], [0x3, 100000], [0x3, 52579], [0x2, 52579]]
    bytes: [[0x28, 52579], [0x08, 52579], [0x01, 2160000], [0x06, 52579], [0x0C, 52579]]
  parallel8:
    bytes: [[0x38, 4100000], [0x38, 100000], [0x38, 52579], [0x38, 52579], [0x08, 52579], [0x01, 2160000], [0x06, 52579], [0x0C, 52579]]
pins: [VSS, VDD, V0, RS, R/W, E, DB0, DB1, DB2, DB3, DB4, DB5, DB6, DB7, A, K] # Decision: the usual order.
characters: { "0": 0x30, A: 0x41, z: 0x7A, ¥: 0x5C, →: 0x7E, ←: 0x7F, °: 0xDF, α: 0xE0, ä: 0xE1, μ: 0xE4, Ω: 0xF4, π: 0xF7, ÷: 0xFD }
