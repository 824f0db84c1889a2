schema: 1
kind: controller
name: FROZEN-CHILD
document: Samsung S6A0069
extends: hd44780u

oscillator:
  source: { section: pages 31 and 32, basis: printed }
  min: 190 kHz
  typ: 270 kHz
  max: 350 kHz
  condition: Rf = 91 kΩ at 5 V, or 75 kΩ at 3 V

timing:
  - source: { section: page 33, basis: printed }
    supply: { min: 4.5 V, max: 5.5 V }
    write:
      e_cycle:       { min: 500 ns }
      e_pulse_width: { min: 230 ns }
      e_low_width:   { min: 230 ns }
      edge_time:     { max: 20 ns }
      address_setup: { min: 40 ns }
      address_hold:  { min: 10 ns }
      data_setup:    { min: 80 ns }
      data_hold:     { min: 10 ns }
    read:
      e_cycle:       { min: 500 ns }
      e_pulse_width: { min: 230 ns }
      e_low_width:   { min: 230 ns }
      edge_time:     { max: 20 ns }
      address_setup: { min: 40 ns }
      address_hold:  { min: 10 ns }
      read_delay:    { max: 120 ns }
      read_hold:     { min: 5 ns }
  - source: { section: page 33, basis: printed }
    supply: { min: 2.7 V, max: 4.5 V }
    write:
      e_cycle:       { min: 1000 ns }
      e_pulse_width: { min: 450 ns }
      e_low_width:   { min: 450 ns }
      edge_time:     { max: 25 ns }
      address_setup: { min: 60 ns }
      address_hold:  { min: 20 ns }
      data_setup:    { min: 195 ns }
      data_hold:     { min: 10 ns }
    read:
      e_cycle:       { min: 1000 ns }
      e_pulse_width: { min: 450 ns }
      e_low_width:   { min: 450 ns }
      edge_time:     { max: 25 ns }
      address_setup: { min: 60 ns }
      address_hold:  { min: 20 ns }
      read_delay:    { max: 360 ns }
      read_hold:     { min: 5 ns }
  - source: { section: pages 28 and 29, basis: printed }
    start:
      power_on: { min: 40 ms, condition: "from VDD reaching 2.7 V; 30 ms from 4.5 V" }
  - source: { section: page 12, basis: inferred }
    read:
      ready_gap: { min: 2632 ns, condition: half a clock period at 190 kHz }

state:
  source: { section: page 25, basis: printed }
  rows:
    two_lines: { role: two_lines, reset: 1, description: Display RAM has two lines rather than one. }
    tall_font: { role: tall_font, reset: 0, description: Characters have 5x10 dots. Two-line mode ignores this. }

instructions:
  source: { section: table 7, basis: printed }
  clock: 270 kHz
  rows:
    clear:             { time: 1.53 ms }
    home:              { time: 1.53 ms }
    entry_mode:        { time: 39 us }
    display_control:   { time: 39 us }
    shift:             { time: 39 us }
    function_set:      { time: 39 us }
    set_cgram_address: { time: 39 us }
    set_ddram_address: { time: 39 us }
    write_data:        { time: 43 us }
    read_data:         { time: 43 us }

errata:
  - target: extends
    printed: An init flow with no wake-up, no wait after its first nibble, and F labelled as display on/off.
    adopted: The HD44780U's flow.
    reason: The printed flow cannot bring a controller that is already in 4-bit mode back into step.
  - target: timing.3.read.ready_gap
    printed: A gap of "1/2 fosc" from the busy flag clearing to the next fall of E.
    adopted: Half a period of the slowest clock, for hosts that poll.
    reason: The figure is printed as a frequency where a time is meant.
