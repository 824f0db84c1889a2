# The instruction table that JHD204A, JHD608 and LCD659 print in section 11, and HD44780U in table 6.
rows:
  clear:
    bytes: [0x01-0x01]
    cases:
      0x01: blank_ddram reset_address reset_shift increment=1
  home:
    bytes: [0x02-0x03]
    cases:
      0x02: reset_address reset_shift
  entry_mode:
    bytes: [0x04-0x07]
    cases:
      0x04: increment=0 entry_shift=0
      0x05: increment=0 entry_shift=1
      0x06: increment=1 entry_shift=0
  display:
    bytes: [0x08-0x0F]
    cases:
      0x08: display_on=0 cursor_on=0 blink=0
      0x09: display_on=0 cursor_on=0 blink=1
      0x0A: display_on=0 cursor_on=1 blink=0
      0x0C: display_on=1 cursor_on=0 blink=0
  shift:
    bytes: [0x10-0x1F]
    cases:
      0x10: shift whole_display=0 right=0
      0x14: shift whole_display=0 right=1
      0x18: shift whole_display=1 right=0
  function_set:
    bytes: [0x20-0x3F]
    cases:
      0x20: bus_8bit=0 two_lines=0 tall_font=0
      0x24: bus_8bit=0 two_lines=0 tall_font=1
      0x28: bus_8bit=0 two_lines=1 tall_font=0
      0x30: bus_8bit=1 two_lines=0 tall_font=0
  cgram_address:
    bytes: [0x40-0x7F]
    cases:
      0x41: select_cgram address=1
      0x7E: select_cgram address=62
  ddram_address:
    bytes: [0x80-0xFF]
    cases:
      0x81: select_ddram address=1
      0xE6: select_ddram address=102
  write:
    rs: 1
    bytes: [0x00-0xFF]
    cases:
      0x41: write_data data=65
      0xBE: write_data data=190
  status:
    rw: 1
    bytes: [0x00-0xFF]
    cases:
      0x41: read_status busy=0 address=65
      0xBE: read_status busy=1 address=62
  read:
    rs: 1
    rw: 1
    bytes: [0x00-0xFF]
    cases:
      0x41: read_data data=65
      0xBE: read_data data=190
