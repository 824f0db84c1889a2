schema: 1
kind: adapter
name: WIDE.HK
document: duinoWitchery hd44780 library, hd44780_I2Cexp.h
chip: mcp23008
pins:
  source: { basis: inferred }
  rs: 4
  rw: 5
  e: 7
  data: [0, 1, 2, 3]
  backlight: 6
