schema: 1
kind: adapter
name: Adafruit 292, on SPI
document: Adafruit_LiquidCrystal library
chip: 74hc595
pins:
  source: { basis: inferred }
  rs: 1
  e: 2
  data: [6, 5, 4, 3]
  backlight: 7
