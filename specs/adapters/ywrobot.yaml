schema: 1
kind: adapter
name: YwRobot, DFRobot, SainSmart and Funduino
document: duinoWitchery hd44780 library, hd44780_I2Cexp.h
chip: pcf8574
pins:
  source: { basis: inferred }
  rs: 0
  rw: 1
  e: 2
  data: [4, 5, 6, 7]
  backlight: 3
