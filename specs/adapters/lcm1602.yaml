schema: 1
kind: adapter
name: Robot Arduino LCM1602
document: duinoWitchery hd44780 library, hd44780_I2Cexp.h
chip: pcf8574
pins:
  source: { basis: inferred }
  rs: 0
  rw: 1
  e: 2
  data: [4, 5, 6, 7]
  backlight: 3
  backlight_active_low: true
