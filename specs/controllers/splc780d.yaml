schema: 1
kind: controller
name: SPLC780D
document: Sunplus SPLC780D, preliminary 0.1, 2003
extends: hd44780u

oscillator:
  source: { section: 6.3.1 and 6.5.1, basis: printed }
  min: 190 kHz
  typ: 270 kHz
  max: 350 kHz
  condition: Rf = 91 kΩ at 5 V, or 75 kΩ at 3 V

timing:
  - source: { section: 6.5.3 and 6.5.4, basis: printed }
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
      read_delay:    { max: 120 ns }
      read_hold:     { min: 5 ns }
  - source: { section: 6.3.3 and 6.3.4, basis: printed }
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
  - source: { section: "5.7", basis: printed }
    start:
      power_on: { min: 40 ms, condition: "from VDD reaching 2.7 V; 15 ms from 4.5 V" }

instructions:
  source: { section: "5.3", basis: printed }
  clock: 270 kHz
  rows:
    clear:             { time: 1.52 ms }
    home:              { time: 1.52 ms }
    entry_mode:        { time: 38 us }
    display_control:   { time: 38 us }
    shift:             { time: 38 us }
    function_set:      { time: 38 us }
    set_cgram_address: { time: 38 us }
    set_ddram_address: { time: 38 us }
    write_data:        { time: 38 us }
    read_data:         { time: 38 us }

errata:
  - target: extends
    printed: Nothing on the reset value of N, nor on whether clear selects increment.
    adopted: The HD44780U's behaviour. The init flow is the same in both datasheets.
    reason: Drivers depend on neither, since init sets N and a clear is followed by the entry mode where that matters.
    unresolved: true
  - target: instructions.rows.clear
    printed: Section 5.2.1 says that clear blanks the display and sets the address to 0, and no more.
    adopted: It also undoes the display shift, as on the HD44780U.
    reason: The chip is sold as a replacement for that one.
    unresolved: true
