schema: 1
kind: module
name: FROZEN-SERIAL
description: 20x4, four-wire serial, STN yellow-green
document: JHB2004F specification
controller: frozen-paged
supply: 5.0 V

font:
  name: frozen-font
  source: { section: "7.5", basis: printed }

geometry:
  source: { section: "2", basis: printed }
  columns: 20
  rows: 4
  lines: 2
  row_map:
    source: { document: a public STM32 driver for a 20x4 ST7070 module, basis: inferred }
    rows:
      - [0x00-0x13]
      - [0x40-0x53]
      - [0x14-0x27]
      - [0x54-0x67]

features:
  source: { section: 1 and 2, basis: printed }
  rows:
    display_mode: STN, yellow-green
    display_type: positive, transflective
    backlight: yellow-green LED
    viewing_direction: 6 o'clock
    driving_method: 1/16 duty, 1/5 bias
    resolution: 200 segments by 16 commons
    data_lines: serial

appearance:
  source: { section: "2", basis: printed }
  tint: yellow_green

pins:
  source: { section: "7.1", basis: printed }
  rows:
    - { pin: 1, symbol: VDD,  role: supply, description: +5 V }
    - { pin: 2, symbol: VSS,  role: ground, description: 0 V }
    - { pin: 3, symbol: RES,  role: reset }
    - { pin: 4, symbol: SI,   role: si }
    - { pin: 5, symbol: SCL,  role: scl }
    - { pin: 6, symbol: CS,   role: cs }
    - { pin: 7, symbol: RS,   role: rs }
    - { pin: 8, symbol: LED+, role: backlight_anode, description: +5.0 V }
    - { pin: 9, symbol: LED-, role: backlight_cathode }

oscillator:
  source: { section: "7.2", basis: printed }
  min: 190 kHz
  typ: 270 kHz
  max: 350 kHz
  condition: R = 91 kΩ

timing:
  source: { section: "7.2", basis: printed }
  condition: Ta = 25 °C, VDD = 5.0 V
  serial:
    scl_cycle:       { symbol: TSCYC, min: 800 ns }
    scl_pulse_width: { symbol: "TSHW, TSLW", min: 40 ns }
    edge_time:       { symbol: "Tr, Tf", max: 25 ns }
    address_setup:   { symbol: TSAS, min: 50 ns }
    address_hold:    { symbol: TSAH, min: 10 ns }
    data_setup:      { symbol: TSDS, min: 10 ns }
    data_hold:       { symbol: TSDH, min: 50 ns }
    cs_setup:        { symbol: TCSS, min: 60 ns }
    cs_hold:         { symbol: TCSH, min: 135 ns }
  other:
    external_clock:      { symbol: fEX,  min: 125 kHz, typ: 270 kHz, max: 410 kHz }
    external_duty:       { min: 45 %, typ: 50 %, max: 55 % }
    external_edge_time:  { symbol: "TR, Tf", max: 0.2 us }
    segment_clock_high:  { symbol: TCWH, min: 800 ns, condition: CL1 and CL2 to the ST7921 }
    segment_clock_low:   { symbol: TCWL, min: 800 ns, condition: CL1 and CL2 to the ST7921 }
    segment_clock_setup: { symbol: TCST, min: 500 ns, condition: CL1 and CL2 to the ST7921 }
    segment_data_setup:  { symbol: TSU,  min: 300 ns, condition: D to the ST7921 }
    segment_data_hold:   { symbol: TDH,  min: 300 ns, condition: D to the ST7921 }
    segment_m_delay:     { symbol: TDM,  min: 0 ns, max: 2000 ns, condition: M to the ST7921 }

instructions:
  source: { section: "7.4", basis: printed }
  clock: 270 kHz
  rows:
    clear:                { name: Clear Display, code: "0 0  0 0 0 0 0 0 0 1", time: 1.52 ms }
    home:                 { name: Return Home, code: "0 0  0 0 0 0 0 0 1 x", time: 1.52 ms }
    display_control:      { name: Display ON/OFF, code: "0 0  0 0 0 0 1 D C P", time: 37 us }
    shift:                { name: Cursor or Display Shift, code: "0 0  0 0 0 1 S/C R/L x x", time: 37 us }
    function_set:         { name: Function Set, code: "0 0  0 0 1 DL N EXT x x", time: 37 us }
    read_status:          { name: Read Busy flag and address, code: "0 1  BF AC6 AC5 AC4 AC3 AC2 AC1 AC0", time: 0 us }
    write_data:           { name: Write data to RAM, code: "1 0  D7 D6 D5 D4 D3 D2 D1 D0", time: 37 us }
    read_data:            { name: Read data from RAM, code: "1 1  D7 D6 D5 D4 D3 D2 D1 D0", time: 37 us }
    entry_mode:           { name: Entry Mode Set, code: "0 0  0 0 0 0 0 1 I/D S", time: 37 us }
    set_cgram_address:    { name: Set CGRAM address, code: "0 0  0 1 AC5 AC4 AC3 AC2 AC1 AC0", time: 37 us }
    set_ddram_address:    { name: Set DDRAM address, code: "0 0  1 AC6 AC5 AC4 AC3 AC2 AC1 AC0", time: 37 us }
    select_bias_resistor: { name: Bias resistor select, code: "0 0  0 0 0 0 0 1 Rb1 Rb0", time: 37 us }
    scan_direction:       { name: COM、SEG direction select, code: "0 0  0 1 0 0 C1 C2 S1 S2", time: 37 us }
    set_data_length:      { name: Set display data length, code: "0 0  1 L6 L5 L4 L3 L2 L1 L0", time: 37 us }

settings:
  source: { basis: assumed, note: The sheet's circuit figure is lost. }
  rows: { bias_resistor: 0 }

ratings:
  source: { section: "5", basis: printed }
  rows:
    supply:                { symbol: VDD-VSS, min: -0.3 V, max: 5.5 V }
    lcd_supply:            { symbol: VLCD, min: -0.3 V, max: 7.0 V, condition: from VSS, source: { section: "5", basis: inferred } }
    input:                 { symbol: VIN,  min: -0.3 V, max: VDD + 0.3 V }
    operating_temperature: { symbol: TOPR, min: -20 °C, max: 70 °C }
    storage_temperature:   { symbol: TSTR, min: -30 °C, max: 80 °C }
    humidity:              { max: 90 %RH }

temperature:
  source: { section: sample approved report, basis: printed }
  rows:
    operating: { min: -20 °C, max: 70 °C }
    storage:   { min: -30 °C, max: 80 °C }

dc:
  source: { section: "6", basis: printed }
  rows:
    supply:         { symbol: VDD,  typ: 5.0 V, max: 5.5 V }
    input_high:     { symbol: VIH,  min: 0.8 VDD, max: VDD }
    input_low:      { symbol: VIL,  min: -0.2 V, max: 0.2 VDD }
    supply_current: { symbol: IDD,  max: 4.0 mA, condition: "VDD = 5.0 V, VLCD = 4.7 V, Tamb = 25 °C" }
    lcd_voltage:    { symbol: VLCD, min: 4.4 V, typ: 4.7 V, max: 4.9 V, condition: "VDD - VO, 1/5 bias" }

backlight:
  source: { section: "6", basis: printed }
  rows:
    forward_voltage: { symbol: Vf, min: 4.8 V, typ: 5.0 V, max: 5.2 V, condition: If = 280 mA }
    forward_current: { symbol: If, typ: 280 mA, max: 300 mA, condition: "VDD = 5.0 V, Vf = 5.0 V, Tamb = 25 °C" }

optics:
  source: { section: "8", basis: printed }
  rows:
    lcd_voltage_cold:        { symbol: VLCD, typ: 4.5 V, condition: "θ = φ = 0, 0 °C" }
    lcd_voltage:             { symbol: VLCD, min: 4.4 V, typ: 4.7 V, max: 4.9 V, condition: "θ = φ = 0, 25 °C" }
    lcd_voltage_hot:         { symbol: VLCD, typ: 4.5 V, condition: "θ = φ = 0, 50 °C" }
    rise_time:               { symbol: Tr, typ: 225 ms, max: 340 ms, condition: "θ = φ = 0, 25 °C" }
    fall_time:               { symbol: Tf, typ: 240 ms, max: 360 ms, condition: "θ = φ = 0, 25 °C" }
    contrast_ratio:          { symbol: Cr, min: 5, typ: 10, condition: "θ = φ = 0, 25 °C" }
    viewing_angle_6_oclock:  { symbol: θ, typ: 45 deg, condition: "φ = 0°, CR ≥ 2, 25 °C" }
    viewing_angle_3_oclock:  { symbol: θ, typ: 35 deg, condition: "φ = 90°, CR ≥ 2, 25 °C" }
    viewing_angle_12_oclock: { symbol: θ, typ: 25 deg, condition: "φ = 180°, CR ≥ 2, 25 °C" }
    viewing_angle_9_oclock:  { symbol: θ, typ: 30 deg, condition: "φ = 270°, CR ≥ 2, 25 °C" }

mechanics:
  source: { section: "3", basis: printed, note: The thickness is a maximum. }
  module:          { width: 110.0 mm, height: 60.0 mm, thickness: 13.5 mm }
  viewing_area:    { width: 76.0 mm, height: 25.2 mm }
  active_area:     { width: 70.4 mm, height: 20.8 mm }
  character_dots:  { columns: 5, rows: 8 }
  character_size:  { width: 2.95 mm, height: 4.75 mm }
  character_pitch: { width: 3.55 mm, height: 5.35 mm }
  dot_size:        { width: 0.55 mm, height: 0.55 mm }
  dot_pitch:       { width: 0.6 mm, height: 0.6 mm }

errata:
  - target: pins
    printed: VDD on pin 1 and VSS on pin 2.
    adopted: As printed.
    reason: This is the reverse of most character modules. A cable made for one of them reverses the supply.
  - target: dc.rows.input_high
    printed: 0.8 VDD.
    adopted: As printed.
    reason: That is 4.0 V at 5 V, so a 3.3 V host needs a level shifter.
  - target: instructions.rows
    printed: Clear Display, Return Home and Bias resistor select have eleven cells.
    adopted: The rows with one 0 fewer.
    reason: A row has ten cells, and so corrected these are the bytes that public drivers send.
  - target: instructions.rows.read_status
    printed: The table lists two reads, and its note asks for the busy flag to be checked.
    adopted: The driver never reads, and waits out each execution time.
    reason: The module has no R/W pin and no data output.
  - target: instructions.rows.display_control
    printed: Bit 0 is P, the font page.
    adopted: As printed. The driver has no blink.
    reason: An HD44780 driver's "blink on" selects the second font page here.
  - target: instructions.rows.function_set
    printed: Bit 2 is EXT, the instruction page.
    adopted: As printed. The driver has no 5x10 font.
    reason: An HD44780 driver's font bit turns its address and entry-mode instructions into others here.
  - target: instructions.rows.set_data_length
    printed: An instruction for the three-wire bus.
    adopted: It can be encoded, but the driver has no use for it.
    reason: The module has an RS pin, and the sheet does not say what the instruction does then.
  - target: ratings.rows.lcd_supply
    printed: Minimum VSS + 7.0 V, maximum VSS - 0.3 V.
    adopted: The two swapped.
    reason: A minimum cannot exceed its maximum.
  - target: settings
    printed: Nothing legible on whether the board has its own bias resistors.
    adopted: External resistors.
    reason: One public driver selects them and two others never set the field. If the glass stays blank, try an internal value.
    unresolved: true
  - target: mechanics.character_dots
    printed: 200 segments by 16 commons.
    adopted: 5x8 dots a character.
    reason: They drive two lines of 40 characters.
  - target: controller
    printed: No usable init sequence, row map, timing diagram or glyph, and no active level for RES or CS. The font table is garbled.
    adopted: What public drivers for the ST7070 do, with RES and CS active low.
    reason: The figures did not survive in the copy transcribed, and the controller's datasheet was not found.
    unresolved: true
  - target: dc.rows.supply
    printed: No minimum, and a maximum of 5.5 V that is also the absolute maximum rating.
    adopted: As printed.
    reason: There is no margin above 5.5 V. The glass needs 4.4 V and the connector has no contrast pin, so do not count on 3.3 V.
  - target: optics.rows.lcd_voltage_cold
    printed: 4.5 V at 0 °C, the same as at 50 °C and below the 4.7 V at 25 °C.
    adopted: As printed.
    reason: An STN glass needs more voltage when it is cold, so the figure is probably a misprint.
    unresolved: true
