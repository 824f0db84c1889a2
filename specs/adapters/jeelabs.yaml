schema: 1
kind: adapter
name: JeeLabs LCD Plug
document: duinoWitchery hd44780 library, hd44780_I2Cexp.h
chip: mcp23008
pins:
  source: { basis: inferred }
  rs: 4
  e: 6
  data: [0, 1, 2, 3]
  backlight: 7
