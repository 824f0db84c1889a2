schema: 1
kind: module
name: JHD204A
description: 20x4, parallel, STN positive
document: JHD204A specification
controller: splc780d
supply: 5 V

font:
  name: splc780d-001
  source: { section: "12", basis: inferred, note: "The sheet names ROM 01, English and Japanese." }

geometry:
  source: { section: "1", basis: printed }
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

features:
  source: { section: "1", basis: printed }
  rows:
    display_mode: STN
    display_type: positive, transmissive
    backlight: LED, 5.0 V, 2 x 18 dice
    viewing_direction: 6 o'clock
    driving_voltage: single supply
    driving_method: 1/16 duty, 1/5 bias
    construction: chip on board
    data_lines: 4 or 8, parallel
    connector: pins

appearance:
  source: { section: "4.1", basis: inferred, note: The backlight is at 571 nm. }
  tint: yellow_green

pins:
  source: { section: "14", basis: printed }
  rows:
    - { pin: 1,  symbol: VSS,  role: ground, description: 0 V }
    - { pin: 2,  symbol: VCC,  role: supply, description: +5 V for the logic }
    - { pin: 3,  symbol: VEE,  role: contrast }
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
    - { pin: 15, symbol: LED+, role: backlight_anode, description: +5 V }
    - { pin: 16, symbol: LED-, role: backlight_cathode, description: 0 V }

timing:
  source: { section: "9", basis: printed }
  write:
    e_cycle:       { symbol: tC,   min: 1000 ns }
    e_pulse_width: { symbol: tPW,  min: 450 ns }
    edge_time:     { symbol: "tR, tF", max: 25 ns }
    address_setup: { symbol: tSP1, min: 60 ns }
    address_hold:  { symbol: tHD1, min: 20 ns }
    data_setup:    { symbol: tSP2, min: 195 ns }
    data_hold:     { symbol: tHD2, min: 10 ns }
  read:
    e_cycle:       { symbol: tC,   min: 1000 ns }
    e_pulse_width: { symbol: tW,   min: 450 ns }
    edge_time:     { symbol: "tR, tF", max: 25 ns }
    address_setup: { symbol: tSP1, min: 60 ns }
    address_hold:  { symbol: tHD1, min: 20 ns }
    read_delay:    { symbol: tO,   max: 360 ns }
    read_hold:     { symbol: tHD2, min: 5 ns }

instructions:
  source: { section: "11", basis: printed }
  clock: 250 kHz
  rows:
    clear:             { name: SCREEN CLEAR,    code: "0 0  0 0 0 0 0 0 0 1", time: 1.64 ms }
    home:              { name: CURSOR RETURN,   code: "0 0  0 0 0 0 0 0 1 x", time: 1.64 ms }
    entry_mode:        { name: INPUT SET,       code: "0 0  0 0 0 0 0 1 I/D S", time: 40 us }
    display_control:   { name: DISPLAY SWITCH,  code: "0 0  0 0 0 0 1 D C B", time: 40 us }
    shift:             { name: SHIFT,           code: "0 0  0 0 0 1 S/C R/L x x", time: 40 us }
    function_set:      { name: FUNCTION SET,    code: "0 0  0 0 1 DL N F x x", time: 40 us }
    set_cgram_address: { name: CGRAM AD SET,    code: "0 0  0 1 ACG ACG ACG ACG ACG ACG", time: 40 us }
    set_ddram_address: { name: DDRAM AD SET,    code: "0 0  1 ADD ADD ADD ADD ADD ADD ADD", time: 40 us }
    read_status:       { name: BUSY/AD READ CT, code: "0 1  BF AC AC AC AC AC AC AC", time: 40 us }
    write_data:        { name: DATA WRITE,      code: "1 0  D D D D D D D D", time: 40 us }
    read_data:         { name: DATA READ,       code: "1 1  D D D D D D D D", time: 40 us }

ratings:
  source: { section: "3", basis: printed }
  condition: TA = 25 °C, VSS = 0 V
  rows:
    supply:                { symbol: VDD-VSS, min: 0 V, max: 7.0 V }
    lcd_supply:            { symbol: VLCD, min: VDD - 12 V, max: VDD + 0.3 V }
    input:                 { symbol: VIN,  min: -0.3 V, max: VDD + 0.3 V }
    operating_temperature: { symbol: Top,  min: -20 °C, max: 70 °C }
    storage_temperature:   { symbol: Tsto, min: -30 °C, max: 80 °C }

temperature:
  source: { section: "1", basis: printed }
  rows:
    operating: { min: -20 °C, max: 70 °C }
    storage:   { min: -30 °C, max: 80 °C }

dc:
  source: { section: "4", basis: printed }
  condition: VDD = 2.7 to 4.5 V, TA = 25 °C
  rows:
    supply_current:     { symbol: IDD,  typ: 0.2 mA, max: 0.4 mA, condition: external clock }
    input_high:         { symbol: VIH1, min: 0.7 VDD, max: VDD, condition: "E, RS, R/W, DB0 to DB7" }
    input_low:          { symbol: VIL1, min: -0.3 V, max: 0.55 V, condition: "E, RS, R/W, DB0 to DB7" }
    osc_input_high:     { symbol: VIH2, min: 0.7 VDD, max: VDD, condition: OSC1 }
    osc_input_low:      { symbol: VIL2, min: -0.2 V, max: 0.2 VDD, condition: OSC1 }
    input_high_current: { symbol: IIH,  min: -1.0 uA, max: 1.0 uA, condition: "RS, R/W, DB0 to DB7, VDD = 3.0 V" }
    input_low_current:  { symbol: IIL,  min: -5.0 uA, typ: -15 uA, max: -30 uA, condition: "RS, R/W, DB0 to DB7, VDD = 3.0 V" }
    output_high:        { symbol: VOH1, min: 0.75 VDD, condition: "DB0 to DB7, IOH = -0.1 mA" }
    output_low:         { symbol: VOL1, max: 0.2 VDD, condition: "DB0 to DB7, IOL = 0.1 mA" }
    other_output_high:  { symbol: VOH2, min: 0.8 VDD, condition: "CL1, CL2, M, D, IOH = -40 µA" }
    other_output_low:   { symbol: VOL2, max: 0.2 VDD, condition: "CL1, CL2, M, D, IOL = 40 µA" }
    common_resistance:  { symbol: RCOM, max: 20 kΩ, condition: "COM1 to COM16, IO = ±50 µA, VLCD = 4 V" }
    segment_resistance: { symbol: RSEG, max: 30 kΩ, condition: "SEG1 to SEG40, IO = ±50 µA, VLCD = 4 V" }
    lcd_voltage:        { symbol: VLCD, min: 3.0 V, max: 11.0 V, condition: "VDD - V5, 1/4 or 1/5 bias" }

backlight:
  source: { section: "4.1", basis: printed }
  rows:
    forward_voltage: { symbol: Vf, min: 4.0 V, typ: 4.2 V, max: 4.4 V, condition: If = 180 mA }
    reverse_current: { symbol: Ir, typ: 180 uA, condition: Vr = 10 V }
    wavelength:      { symbol: λp, min: 568 nm, typ: 571 nm, max: 575 nm, condition: If = 180 mA }
    half_width:      { symbol: Δλ, typ: 30 nm, condition: If = 180 mA, source: { section: "4.1", basis: inferred } }
    luminance:       { symbol: Lv, min: 120 cd/m², typ: 160 cd/m², condition: If = 180 mA }

optics:
  source: { section: "5", basis: printed }
  rows:
    contrast_ratio:      { symbol: K,  min: 1.4, typ: 4, condition: φ = 0 }
    rise_time:           { symbol: Tr, typ: 130 ms, condition: φ = 1 }
    fall_time:           { symbol: Tf, typ: 130 ms, condition: φ = 2 }
    viewing_angle_phi:   { symbol: φ,  min: 10 deg, max: 30 deg, condition: K ≥ 1.4 }
    viewing_angle_theta: { symbol: θ,  min: -30 deg, max: 30 deg, condition: K ≥ 1.4 }

mechanics:
  source: { section: "2", basis: printed, note: "The thickness is a maximum, and the weight is approximate." }
  module:          { width: 98.0 mm, height: 60.0 mm, thickness: 14.0 mm }
  viewing_area:    { width: 76.0 mm, height: 25.2 mm }
  character_dots:  { columns: 5, rows: 8 }
  character_size:  { width: 2.95 mm, height: 4.75 mm }
  character_pitch: { width: 3.55 mm, height: 5.35 mm }
  dot_size:        { width: 0.55 mm, height: 0.55 mm }
  dot_pitch:       { width: 0.60 mm, height: 0.60 mm }
  mounting_hole: 2.5 mm
  weight: 80 g

errata:
  - target: pins
    printed: Section 13 has LEDK on pin 15 and LEDA on pin 16. Section 14 has LED+ on pin 15 and LED- on pin 16.
    adopted: Section 14.
    reason: It is the table that describes the pins. Test the polarity through a resistor before wiring a board.
    unresolved: true
  - target: backlight.rows.forward_voltage
    printed: 4.2 V at 180 mA, while pin 15 and the features say 5 V.
    adopted: Both, as printed.
    reason: The sheet does not say whether the board has a series resistor. Limit the current to 180 mA.
    unresolved: true
  - target: dc
    printed: A table for VDD = 2.7 to 4.5 V, while pin 2 says 5 V.
    adopted: The table as printed, with a supply of 5 V.
    reason: The sheet has no levels for 5 V. Its 0.7 VDD is stricter there than the 2.2 V of the SPLC780D's section 6.4.
    unresolved: true
  - target: mechanics.character_size
    printed: Width 4.75 mm and height 2.95 mm, at a pitch of 5.35 mm and 3.55 mm.
    adopted: Width and height swapped, in both rows.
    reason: Five dots at a pitch of 0.60 mm span 2.95 mm, and twenty characters at 5.35 mm would be wider than the module.
  - target: mechanics.character_dots
    printed: 5x7 dots.
    adopted: 5x8 dots.
    reason: The printed character height spans eight dots. The eighth row is the cursor's.
  - target: controller
    printed: No oscillator range.
    adopted: The SPLC780D's 190 to 350 kHz.
    reason: Every execution time depends on it.
  - target: controller
    printed: No usable init sequence, row map, timing diagram or glyph. The font table is garbled.
    adopted: The controller's init flow, timing edges and ROM, and the usual row addresses.
    reason: The figures did not survive in the copy transcribed.
  - target: instructions
    printed: 40 µs and 1.64 ms at 250 kHz.
    adopted: The SPLC780D's 38 µs and 1.52 ms at 270 kHz.
    reason: 'At any one clock they are longer: 54.0 µs against 52.6 µs at 190 kHz.'
  - target: instructions.rows.read_status.time
    printed: 40 µs for reading the busy flag.
    adopted: No time.
    reason: The controller's table gives 0, and the flag could not be polled otherwise.
  - target: timing
    printed: The controller's figures for 2.7 to 4.5 V, in a 5 V module.
    adopted: As printed.
    reason: They ask more of the host than the 5 V figures do, apart from the rise and fall time.
  - target: timing.write.edge_time
    printed: 25 ns.
    adopted: The SPLC780D's 20 ns at 5 V.
    reason: It is the stricter.
  - target: timing.read.edge_time
    printed: 25 ns.
    adopted: The SPLC780D's 20 ns at 5 V.
    reason: It is the stricter.
  - target: backlight.rows.half_width
    printed: 30, with no unit.
    adopted: 30 nm.
    reason: It is the width of a spectral line.
  - target: optics.rows.viewing_angle_phi
    printed: From 10 to +30 degrees.
    adopted: As printed.
    reason: A minus sign may be lost, since the contrast is given at 0 degrees.
    unresolved: true
  - target: dc.rows.lcd_voltage
    printed: Up to 11.0 V.
    adopted: As printed.
    reason: The SPLC780D allows that from 4.5 V up only. In the supply range that heads this table it allows 9.0 V.
