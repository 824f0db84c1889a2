schema: 1
kind: adapter
name: ElectroFun LCDXIO
document: duinoWitchery hd44780 library, hd44780_I2Cexp.h
chip: pcf8574
pins:
  source: { basis: inferred, note: Some of these boards have no backlight switch. }
  rs: 4
  rw: 5
  e: 6
  data: [0, 1, 2, 3]
  backlight: 7
  backlight_active_low: true
