schema: 1
kind: adapter
name: mjkdz and GY-I2CLCD
document: duinoWitchery hd44780 library, hd44780_I2Cexp.h
chip: pcf8574
pins:
  source: { basis: inferred }
  rs: 6
  rw: 5
  e: 4
  data: [0, 1, 2, 3]
  backlight: 7
  backlight_active_low: true
