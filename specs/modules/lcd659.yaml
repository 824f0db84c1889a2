schema: 1
kind: module
name: LCD659
description: 16x2, parallel, STN blue with a white backlight
document: LCD659 B-W specification
controller: s6a0069
supply: 5 V

font:
  name: splc780d-001
  source: { section: "12", basis: assumed, note: "The sheet names ROM 01, English and Japanese. The controller's datasheet has no table." }

geometry:
  source: { section: "1", basis: printed }
  columns: 16
  rows: 2
  lines: 2
  row_map:
    source: { document: "Hitachi HD44780U, ADE-207-272(Z)", section: figure 4, basis: inherited }
    rows:
      - [0x00-0x0F]
      - [0x40-0x4F]

features:
  source: { section: "1", basis: printed }
  rows:
    display_mode: STN, blue
    display_type: negative, transmissive
    backlight: white LED, 5.0 V, 2 dice
    viewing_direction: 6 o'clock
    driving_voltage: single supply
    driving_method: 1/16 duty, 1/5 bias
    construction: chip on board
    data_lines: 4 or 8, parallel, 6800
    connector: pins
    backlight_jumper: R7 = 2.2 Ω, with the anode on pin 15

appearance:
  source: { section: "1", basis: printed }
  tint: blue
  negative: true

pins:
  source: { section: "14", basis: printed }
  rows:
    - { pin: 1,  symbol: VSS,  role: ground, description: 0 V }
    - { pin: 2,  symbol: VDD,  role: supply, description: +5 V for the logic }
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
    - { pin: 15, symbol: LEDA, role: backlight_anode, description: +5 V }
    - { pin: 16, symbol: LEDK, role: backlight_cathode, description: 0 V }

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
    read_delay:    { symbol: tD,   max: 360 ns }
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
    operating_temperature: { symbol: Top,  min: 0 °C, max: 50 °C }
    storage_temperature:   { symbol: Tsto, min: -10 °C, max: 60 °C }

temperature:
  source: { section: "1", basis: printed }
  rows:
    operating: { min: 0 °C, max: 50 °C }
    storage:   { min: -10 °C, max: 60 °C }

oscillator:
  source: { section: "4", basis: printed }
  min: 190 kHz
  typ: 270 kHz
  max: 350 kHz
  condition: Rf = 91 kΩ ±2%, VDD = 5 V

dc:
  source: { section: "4", basis: printed }
  condition: VDD = 4.5 to 5.5 V, TA = 25 °C
  rows:
    supply:             { symbol: VDD,  min: 4.5 V, max: 5.5 V }
    supply_current:     { symbol: IDD,  typ: 0.35 mA, max: 0.6 mA, condition: "VDD = 5.0 V, fosc = 270 kHz" }
    input_high:         { symbol: VIH1, min: 2.2 V, max: VDD, condition: except OSC1 }
    input_low:          { symbol: VIL1, min: -0.3 V, max: 0.6 V, condition: except OSC1 }
    osc_input_high:     { symbol: VIH2, min: VDD - 1.0 V, max: VDD, condition: OSC1 }
    osc_input_low:      { symbol: VIL2, min: -0.2 V, max: 1.0 V, condition: OSC1 }
    output_high:        { symbol: VOH1, min: 2.4 V, condition: "DB0 to DB7, IOH = -0.205 mA" }
    output_low:         { symbol: VOL1, max: 0.4 V, condition: "DB0 to DB7, IOL = 1.2 mA" }
    other_output_high:  { symbol: VOH2, min: 0.9 VDD, condition: "except DB0 to DB7, IO = -40 µA" }
    other_output_low:   { symbol: VOL2, max: 0.1 VDD, condition: "except DB0 to DB7, IO = 40 µA" }
    common_drop:        { symbol: VdCOM, max: 1 V, condition: IO = ±0.1 mA }
    segment_drop:       { symbol: VdSEG, max: 1 V, condition: IO = ±0.1 mA }
    leakage_current:    { symbol: ILKG, min: -1 uA, max: 1 uA, condition: VIN = 0 V to VDD }
    input_low_current:  { symbol: IIL,  min: -50 uA, typ: -125 uA, max: -250 uA, condition: "VIN = 0 V, VDD = 5 V, pull-up" }
    external_clock:     { symbol: fOSC, min: 125 kHz, typ: 270 kHz, max: 350 kHz }
    external_duty:      { symbol: duty, min: 45 %, typ: 50 %, max: 55 % }
    external_edge_time: { symbol: "tR, tF", max: 0.2 us, source: { section: "4", basis: inferred } }
    lcd_voltage:        { symbol: VLCD, min: 3.0 V, max: 13.0 V, condition: "VDD - V5, 1/5 or 1/4 bias" }

backlight:
  source: { section: "4.1", basis: printed }
  rows:
    forward_voltage: { symbol: Vf, typ: 5.0 V, max: 5.2 V, condition: If = 40 mA }
    reverse_current: { symbol: Ir, typ: 40 uA, condition: Vr = 5 V }
    chromaticity_x:  { symbol: λd, typ: 0.29, condition: If = 40 mA }
    chromaticity_y:  { symbol: λd, typ: 0.30, condition: If = 40 mA }
    luminance:       { symbol: Lv, min: 60 cd/m², typ: 100 cd/m², condition: If = 40 mA }

backlight_ratings:
  source: { section: "4.2", basis: printed }
  condition: Ta = 25 °C
  rows:
    reverse_voltage: { symbol: Vr,  max: 5 V }
    forward_current: { symbol: Ifm, max: 50 mA }
    power:           { symbol: pd,  max: 250 mW }

optics:
  source: { section: "5", basis: printed }
  rows:
    contrast_ratio:      { symbol: K,  min: 1.4, typ: 4, condition: φ = 0° }
    rise_time:           { symbol: Tr, typ: 130 ms, condition: φ = θ = 0° }
    fall_time:           { symbol: Tf, typ: 130 ms, condition: φ = θ = 0° }
    viewing_angle_phi:   { symbol: φ,  min: -30 deg, max: 30 deg, condition: K ≥ 1.4 }
    viewing_angle_theta: { symbol: θ,  min: -40 deg, max: 30 deg, condition: K ≥ 1.4 }

mechanics:
  source: { section: "2", basis: printed, note: "The thickness is a maximum, and the weight is approximate. The tolerance is from the outline drawing." }
  module:          { width: 80.0 mm, height: 36.0 mm, thickness: 12.0 mm }
  viewing_area:    { width: 64.5 mm, height: 14.5 mm }
  character_dots:  { columns: 5, rows: 8 }
  character_size:  { width: 2.95 mm, height: 4.35 mm }
  character_pitch: { width: 3.65 mm, height: 5.05 mm }
  dot_size:        { width: 0.55 mm, height: 0.50 mm }
  dot_pitch:       { width: 0.60 mm, height: 0.55 mm }
  mounting_hole: 2.9 mm
  tolerance: 0.2 mm
  weight: 50 g

errata:
  - target: instructions.rows
    printed: The eight rows from CURSOR RETURN to BUSY/AD READ CT each have one 0 too many before their first 1.
    adopted: The rows without it.
    reason: A row has ten cells, and so corrected these match the controller and the sister sheets.
  - target: instructions.rows.write_data.time
    printed: 40 µs at 250 kHz.
    adopted: The S6A0069's 43 µs at 270 kHz, for data reads too.
    reason: At 190 kHz that is 61.1 µs, against 52.6 µs by this sheet.
  - target: instructions
    printed: 40 µs and 1.64 ms at 250 kHz.
    adopted: The S6A0069's 39 µs and 1.53 ms at 270 kHz.
    reason: At any one clock they are longer.
  - target: instructions.rows.read_status.time
    printed: 40 µs for reading the busy flag.
    adopted: No time.
    reason: The controller's table gives 0, and the flag could not be polled otherwise.
  - target: dc.rows.external_edge_time
    printed: 0.2 µA.
    adopted: 0.2 µs.
    reason: The row is a rise and fall time.
  - target: mechanics.character_dots
    printed: 5x7 dots.
    adopted: 5x8 dots.
    reason: The printed character height spans eight dots. The eighth row is the cursor's.
  - target: backlight.rows.chromaticity_x
    printed: X = 0.29 and Y = 0.30, in the row for the dominant wavelength.
    adopted: Chromaticity coordinates.
    reason: The backlight is white, and the figures are no wavelength.
  - target: controller
    printed: No usable init sequence, row map, timing diagram or glyph. The font table is garbled.
    adopted: The controller's init flow, timing edges and ROM, and the usual row addresses.
    reason: The figures did not survive in the copy transcribed.
  - target: timing
    printed: The controller's figures for 2.7 to 4.5 V, in a 5 V module.
    adopted: As printed.
    reason: They ask more of the host than the 5 V figures do, apart from the rise and fall time.
  - target: timing.write.edge_time
    printed: 25 ns.
    adopted: The S6A0069's 20 ns at 5 V.
    reason: It is the stricter.
  - target: timing.read.edge_time
    printed: 25 ns.
    adopted: The S6A0069's 20 ns at 5 V.
    reason: It is the stricter.
  - target: dc.rows.lcd_voltage
    printed: Up to 13.0 V, while section 3 lets V5 fall no more than 12 V below VDD.
    adopted: Both, as printed.
    reason: The operating range exceeds the maximum rating. Keep within 12 V.
