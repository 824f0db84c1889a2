schema: 1
kind: adapter
name: Adafruit 292, on I2C
document: Adafruit_LiquidCrystal library
chip: mcp23008
pins:
  source: { basis: inferred }
  rs: 1
  e: 2
  data: [3, 4, 5, 6]
  backlight: 7
