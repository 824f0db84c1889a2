# JHD1804, section 10.
like: hd44780
without: [status, read]
