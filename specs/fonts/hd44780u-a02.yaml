schema: 1
kind: font
name: HD44780U-A02
document: Hitachi HD44780U, ADE-207-272(Z)
cgram: 0x00-0x0F

characters:
  source:
    section: table 4, page 18
    basis: inferred
    note: Model-labelled from the dots. 99, A0, AF, B0, B4, D8 and F8 are uncertain readings. The bell at 98 lies beyond U+FFFF and is not mapped.
  rows:
    0x10: "▶"
    0x11: "◀"
    0x12: "“"
    0x13: "”"
    0x14: "⏫"
    0x15: "⏬"
    0x16: "●"
    0x17: "↵↲"
    0x18: "↑"
    0x19: "↓"
    0x1A: "→"
    0x1B: "←"
    0x1C: "≤"
    0x1D: "≥"
    0x1E: "▲"
    0x1F: "▼"
    0x20: " "
    0x21: "!"
    0x22: "\""
    0x23: "#"
    0x24: "$"
    0x25: "%"
    0x26: "&"
    0x27: "'"
    0x28: "("
    0x29: ")"
    0x2A: "*"
    0x2B: "+"
    0x2C: ","
    0x2D: "-"
    0x2E: "."
    0x2F: "/"
    0x30: "0"
    0x31: "1"
    0x32: "2"
    0x33: "3"
    0x34: "4"
    0x35: "5"
    0x36: "6"
    0x37: "7"
    0x38: "8"
    0x39: "9"
    0x3A: ":"
    0x3B: ";"
    0x3C: "<"
    0x3D: "="
    0x3E: ">"
    0x3F: "?"
    0x40: "@"
    0x41: "A"
    0x42: "B"
    0x43: "C"
    0x44: "D"
    0x45: "E"
    0x46: "F"
    0x47: "G"
    0x48: "H"
    0x49: "I"
    0x4A: "J"
    0x4B: "K"
    0x4C: "L"
    0x4D: "M"
    0x4E: "N"
    0x4F: "O"
    0x50: "P"
    0x51: "Q"
    0x52: "R"
    0x53: "S"
    0x54: "T"
    0x55: "U"
    0x56: "V"
    0x57: "W"
    0x58: "X"
    0x59: "Y"
    0x5A: "Z"
    0x5B: "["
    0x5C: "\\"
    0x5D: "]"
    0x5E: "^"
    0x5F: "_"
    0x60: "`"
    0x61: "a"
    0x62: "b"
    0x63: "c"
    0x64: "d"
    0x65: "e"
    0x66: "f"
    0x67: "g"
    0x68: "h"
    0x69: "i"
    0x6A: "j"
    0x6B: "k"
    0x6C: "l"
    0x6D: "m"
    0x6E: "n"
    0x6F: "o"
    0x70: "p"
    0x71: "q"
    0x72: "r"
    0x73: "s"
    0x74: "t"
    0x75: "u"
    0x76: "v"
    0x77: "w"
    0x78: "x"
    0x79: "y"
    0x7A: "z"
    0x7B: "{"
    0x7C: "|"
    0x7D: "}"
    0x7E: "~"
    0x7F: "⌂"
    0x80: "Б"
    0x81: "Д"
    0x82: "Ж"
    0x83: "З"
    0x84: "И"
    0x85: "Й"
    0x86: "Л"
    0x87: "П"
    0x88: "У"
    0x89: "Ц"
    0x8A: "Ч"
    0x8B: "Ш"
    0x8C: "Щ"
    0x8D: "Ъ"
    0x8E: "Ы"
    0x8F: "Э"
    0x90: "α"
    0x91: "♪"
    0x92: "ΓГ"
    0x93: "π"
    0x94: "Σ∑"
    0x95: "σ"
    0x96: "♬♫"
    0x97: "τ"
    0x99: "Θ"
    0x9A: "ΩΩ"
    0x9B: "δ"
    0x9C: "∞"
    0x9D: "♥"
    0x9E: "ε"
    0x9F: "∩"
    0xA0: "⏸"
    0xA1: "¡"
    0xA2: "¢"
    0xA3: "£"
    0xA4: "¤"
    0xA5: "¥"
    0xA6: "¦"
    0xA7: "§"
    0xA8: "ƒ"
    0xA9: "©"
    0xAA: "ª"
    0xAB: "«"
    0xAC: "Ю"
    0xAD: "Я"
    0xAE: "®"
    0xAF: "‘"
    0xB0: "°"
    0xB1: "±"
    0xB2: "²"
    0xB3: "³"
    0xB4: "₧"
    0xB5: "µμ"
    0xB6: "¶"
    0xB7: "·"
    0xB8: "ω"
    0xB9: "¹"
    0xBA: "º"
    0xBB: "»"
    0xBC: "¼"
    0xBD: "½"
    0xBE: "¾"
    0xBF: "¿"
    0xC0: "À"
    0xC1: "Á"
    0xC2: "Â"
    0xC3: "Ã"
    0xC4: "Ä"
    0xC5: "Å"
    0xC6: "Æ"
    0xC7: "Ç"
    0xC8: "È"
    0xC9: "É"
    0xCA: "Ê"
    0xCB: "Ë"
    0xCC: "Ì"
    0xCD: "Í"
    0xCE: "Î"
    0xCF: "Ï"
    0xD0: "Ð"
    0xD1: "Ñ"
    0xD2: "Ò"
    0xD3: "Ó"
    0xD4: "Ô"
    0xD5: "Õ"
    0xD6: "Ö"
    0xD7: "×"
    0xD8: "ØΦФ"
    0xD9: "Ù"
    0xDA: "Ú"
    0xDB: "Û"
    0xDC: "Ü"
    0xDD: "Ý"
    0xDE: "Þ"
    0xDF: "ß"
    0xE0: "à"
    0xE1: "á"
    0xE2: "â"
    0xE3: "ã"
    0xE4: "ä"
    0xE5: "å"
    0xE6: "æ"
    0xE7: "ç"
    0xE8: "è"
    0xE9: "é"
    0xEA: "ê"
    0xEB: "ë"
    0xEC: "ì"
    0xED: "í"
    0xEE: "î"
    0xEF: "ï"
    0xF0: "ð"
    0xF1: "ñ"
    0xF2: "ò"
    0xF3: "ó"
    0xF4: "ô"
    0xF5: "õ"
    0xF6: "ö"
    0xF7: "÷"
    0xF8: "øφ"
    0xF9: "ù"
    0xFA: "ú"
    0xFB: "û"
    0xFC: "ü"
    0xFD: "ý"
    0xFE: "þ"
    0xFF: "ÿ"

dots:
  source:
    section: table 4, page 18
    basis: printed
    note: Read by program from the drawing; not a ROM dump. The glyphs stand one row lower than A00's.
  rows:
    0x10: ..... .X... .XX.. .XXX. .XXXX .XXX. .XX.. .X...
    0x11: ..... ...X. ..XX. .XXX. XXXX. .XXX. ..XX. ...X.
    0x12: ..... .X..X X..X. XX.XX ..... ..... ..... .....
    0x13: ..... XX.XX .X..X X..X. ..... ..... ..... .....
    0x14: ..... ..X.. .XXX. XXXXX ..... ..X.. .XXX. XXXXX
    0x15: ..... XXXXX .XXX. ..X.. ..... XXXXX .XXX. ..X..
    0x16: ..... ..... .XXX. XXXXX XXXXX XXXXX .XXX. .....
    0x17: ..... ....X ....X ..X.X .X..X XXXXX .X... ..X..
    0x18: ..... ..X.. .XXX. X.X.X ..X.. ..X.. ..X.. ..X..
    0x19: ..... ..X.. ..X.. ..X.. ..X.. X.X.X .XXX. ..X..
    0x1A: ..... ..... ..X.. ...X. XXXXX ...X. ..X.. .....
    0x1B: ..... ..... ..X.. .X... XXXXX .X... ..X.. .....
    0x1C: ..... ...X. ..X.. .X... ..X.. ...X. ..... XXXXX
    0x1D: ..... .X... ..X.. ...X. ..X.. .X... ..... XXXXX
    0x1E: ..... ..... ..X.. ..X.. .XXX. .XXX. XXXXX .....
    0x1F: ..... ..... XXXXX .XXX. .XXX. ..X.. ..X.. .....
    0x20: ..... ..... ..... ..... ..... ..... ..... .....
    0x21: ..... ..X.. ..X.. ..X.. ..X.. ..... ..... ..X..
    0x22: ..... .X.X. .X.X. .X.X. ..... ..... ..... .....
    0x23: ..... .X.X. .X.X. XXXXX .X.X. XXXXX .X.X. .X.X.
    0x24: ..... ..X.. .XXXX X.X.. .XXX. ..X.X XXXX. ..X..
    0x25: ..... XX... XX..X ...X. ..X.. .X... X..XX ...XX
    0x26: ..... .XX.. X..X. X.X.. .X... X.X.X X..X. .XX.X
    0x27: ..... .XX.. ..X.. .X... ..... ..... ..... .....
    0x28: ..... ...X. ..X.. .X... .X... .X... ..X.. ...X.
    0x29: ..... .X... ..X.. ...X. ...X. ...X. ..X.. .X...
    0x2A: ..... ..... ..X.. X.X.X .XXX. X.X.X ..X.. .....
    0x2B: ..... ..... ..X.. ..X.. XXXXX ..X.. ..X.. .....
    0x2C: ..... ..... ..... ..... ..... .XX.. ..X.. .X...
    0x2D: ..... ..... ..... ..... XXXXX ..... ..... .....
    0x2E: ..... ..... ..... ..... ..... ..... .XX.. .XX..
    0x2F: ..... ..... ....X ...X. ..X.. .X... X.... .....
    0x30: ..... .XXX. X...X X..XX X.X.X XX..X X...X .XXX.
    0x31: ..... ..X.. .XX.. ..X.. ..X.. ..X.. ..X.. .XXX.
    0x32: ..... .XXX. X...X ....X ...X. ..X.. .X... XXXXX
    0x33: ..... XXXXX ...X. ..X.. ...X. ....X X...X .XXX.
    0x34: ..... ...X. ..XX. .X.X. X..X. XXXXX ...X. ...X.
    0x35: ..... XXXXX X.... XXXX. ....X ....X X...X .XXX.
    0x36: ..... ..XX. .X... X.... XXXX. X...X X...X .XXX.
    0x37: ..... XXXXX X...X ....X ...X. ..X.. ..X.. ..X..
    0x38: ..... .XXX. X...X X...X .XXX. X...X X...X .XXX.
    0x39: ..... .XXX. X...X X...X .XXXX ....X ...X. .XX..
    0x3A: ..... ..... .XX.. .XX.. ..... .XX.. .XX.. .....
    0x3B: ..... ..... .XX.. .XX.. ..... .XX.. ..X.. .X...
    0x3C: ..... ...X. ..X.. .X... X.... .X... ..X.. ...X.
    0x3D: ..... ..... ..... XXXXX ..... XXXXX ..... .....
    0x3E: ..... .X... ..X.. ...X. ....X ...X. ..X.. .X...
    0x3F: ..... .XXX. X...X ....X ...X. ..X.. ..... ..X..
    0x40: ..... .XXX. X...X ....X .XX.X X.X.X X.X.X .XXX.
    0x41: ..... ..X.. .X.X. X...X X...X XXXXX X...X X...X
    0x42: ..... XXXX. X...X X...X XXXX. X...X X...X XXXX.
    0x43: ..... .XXX. X...X X.... X.... X.... X...X .XXX.
    0x44: ..... XXX.. X..X. X...X X...X X...X X..X. XXX..
    0x45: ..... XXXXX X.... X.... XXXX. X.... X.... XXXXX
    0x46: ..... XXXXX X.... X.... XXXX. X.... X.... X....
    0x47: ..... .XXX. X...X X.... X.XXX X...X X...X .XXXX
    0x48: ..... X...X X...X X...X XXXXX X...X X...X X...X
    0x49: ..... .XXX. ..X.. ..X.. ..X.. ..X.. ..X.. .XXX.
    0x4A: ..... ..XXX ...X. ...X. ...X. ...X. X..X. .XX..
    0x4B: ..... X...X X..X. X.X.. XX... X.X.. X..X. X...X
    0x4C: ..... X.... X.... X.... X.... X.... X.... XXXXX
    0x4D: ..... X...X XX.XX X.X.X X.X.X X...X X...X X...X
    0x4E: ..... X...X X...X XX..X X.X.X X..XX X...X X...X
    0x4F: ..... .XXX. X...X X...X X...X X...X X...X .XXX.
    0x50: ..... XXXX. X...X X...X XXXX. X.... X.... X....
    0x51: ..... .XXX. X...X X...X X...X X.X.X X..X. .XX.X
    0x52: ..... XXXX. X...X X...X XXXX. X.X.. X..X. X...X
    0x53: ..... .XXX. X...X X.... .XXX. ....X X...X .XXX.
    0x54: ..... XXXXX ..X.. ..X.. ..X.. ..X.. ..X.. ..X..
    0x55: ..... X...X X...X X...X X...X X...X X...X .XXX.
    0x56: ..... X...X X...X X...X X...X X...X .X.X. ..X..
    0x57: ..... X...X X...X X...X X.X.X X.X.X X.X.X .X.X.
    0x58: ..... X...X X...X .X.X. ..X.. .X.X. X...X X...X
    0x59: ..... X...X X...X X...X .X.X. ..X.. ..X.. ..X..
    0x5A: ..... XXXXX ....X ...X. ..X.. .X... X.... XXXXX
    0x5B: ..... .XXX. .X... .X... .X... .X... .X... .XXX.
    0x5C: ..... ..... X.... .X... ..X.. ...X. ....X .....
    0x5D: ..... .XXX. ...X. ...X. ...X. ...X. ...X. .XXX.
    0x5E: ..... ..X.. .X.X. X...X ..... ..... ..... .....
    0x5F: ..... ..... ..... ..... ..... ..... ..... XXXXX
    0x60: ..... .X... ..X.. ...X. ..... ..... ..... .....
    0x61: ..... ..... ..... .XXX. ....X .XXXX X...X .XXXX
    0x62: ..... X.... X.... X.XX. XX..X X...X X...X XXXX.
    0x63: ..... ..... ..... .XXX. X.... X.... X...X .XXX.
    0x64: ..... ....X ....X .XX.X X..XX X...X X...X .XXXX
    0x65: ..... ..... ..... .XXX. X...X XXXXX X.... .XXX.
    0x66: ..... ..XX. .X..X .X... XXX.. .X... .X... .X...
    0x67: ..... ..... ..... .XXXX X...X .XXXX ....X .XXX.
    0x68: ..... X.... X.... X.XX. XX..X X...X X...X X...X
    0x69: ..... ..X.. ..... ..X.. .XX.. ..X.. ..X.. .XXX.
    0x6A: ..... ...X. ..... ..XX. ...X. ...X. X..X. .XX..
    0x6B: ..... X.... X.... X..X. X.X.. XX... X.X.. X..X.
    0x6C: ..... .XX.. ..X.. ..X.. ..X.. ..X.. ..X.. .XXX.
    0x6D: ..... ..... ..... XX.X. X.X.X X.X.X X.X.X X.X.X
    0x6E: ..... ..... ..... X.XX. XX..X X...X X...X X...X
    0x6F: ..... ..... ..... .XXX. X...X X...X X...X .XXX.
    0x70: ..... ..... ..... XXXX. X...X XXXX. X.... X....
    0x71: ..... ..... ..... .XX.X X..XX .XXXX ....X ....X
    0x72: ..... ..... ..... X.XX. XX..X X.... X.... X....
    0x73: ..... ..... ..... .XXX. X.... .XXX. ....X XXXX.
    0x74: ..... .X... .X... XXX.. .X... .X... .X..X ..XX.
    0x75: ..... ..... ..... X...X X...X X...X X..XX .XX.X
    0x76: ..... ..... ..... X...X X...X X...X .X.X. ..X..
    0x77: ..... ..... ..... X...X X...X X.X.X X.X.X .X.X.
    0x78: ..... ..... ..... X...X .X.X. ..X.. .X.X. X...X
    0x79: ..... ..... ..... X...X X...X .XXXX ....X .XXX.
    0x7A: ..... ..... ..... XXXXX ...X. ..X.. .X... XXXXX
    0x7B: ..... ...X. ..X.. ..X.. .X... ..X.. ..X.. ...X.
    0x7C: ..... ..X.. ..X.. ..X.. ..X.. ..X.. ..X.. ..X..
    0x7D: ..... .X... ..X.. ..X.. ...X. ..X.. ..X.. .X...
    0x7E: ..... ..... ..... ..... .XX.X X..X. ..... .....
    0x7F: ..... ..X.. .X.X. X...X X...X X...X XXXXX .....
    0x80: ..... XXXXX X...X X.... XXXX. X...X X...X XXXX.
    0x81: .XXXX ..X.X ..X.X .X..X X...X XXXXX X...X X...X
    0x82: ..... X.X.X X.X.X X.X.X .XXX. X.X.X X.X.X X.X.X
    0x83: ..... XXXX. ....X ....X ..XX. ....X ....X XXXX.
    0x84: ..... X...X X...X X..XX X.X.X XX..X X...X X...X
    0x85: .X.X. ..X.. X...X X...X X..XX X.X.X XX..X X...X
    0x86: ..... .XXXX ..X.X ..X.X ..X.X ..X.X X.X.X .X..X
    0x87: ..... XXXXX X...X X...X X...X X...X X...X X...X
    0x88: ..... X...X X...X X...X .X.X. ..X.. .X... X....
    0x89: ..... X...X X...X X...X X...X X...X XXXXX ....X
    0x8A: ..... X...X X...X X...X .XXXX ....X ....X ....X
    0x8B: ..... ..... X.X.X X.X.X X.X.X X.X.X X.X.X XXXXX
    0x8C: ..... X.X.X X.X.X X.X.X X.X.X X.X.X XXXXX ....X
    0x8D: ..... XX... .X... .X... .XXX. .X..X .X..X .XXX.
    0x8E: ..... X...X X...X X...X XX..X X.X.X X.X.X XX..X
    0x8F: ..... .XXX. X...X ..X.X .X.XX ....X X...X .XXX.
    0x90: ..... ..... ..... .X..X X.X.X X..X. X..X. .XX.X
    0x91: ..... ..X.. ..XX. ..X.X ..X.X ..X.. XXX.. XXX..
    0x92: ..... XXXXX X...X X.... X.... X.... X.... X....
    0x93: ..... ..... ..... XXXXX .X.X. .X.X. .X.X. X..XX
    0x94: ..... XXXXX X.... .X... ..X.. .X... X.... XXXXX
    0x95: ..... ..... ..... .XXXX X..X. X..X. X..X. .XX..
    0x96: ..XX. ..X.X ..XXX ..X.X ..X.X XXX.X XX.XX ...XX
    0x97: ..... ..... ....X .XXX. X.X.. ..X.. ..X.. ...X.
    0x98: ..... ..X.. .XXX. .XXX. .XXX. XXXXX ..X.. .....
    0x99: ..... .XXX. X...X X...X XXXXX X...X X...X .XXX.
    0x9A: ..... ..... .XXX. X...X X...X X...X .X.X. XX.XX
    0x9B: ..... ..XX. .X..X ..X.. .X.X. X...X X...X .XXX.
    0x9C: ..... ..... ..... .X.XX X.X.X XX.X. ..... .....
    0x9D: ..... ..... .X.X. XXXXX XXXXX XXXXX .XXX. ..X..
    0x9E: ..... ..... ..... .XXX. X.... .XX.. X...X .XXX.
    0x9F: ..... .XXX. X...X X...X X...X X...X X...X X...X
    0xA0: ..... XX.XX XX.XX XX.XX XX.XX XX.XX XX.XX XX.XX
    0xA1: ..... ..X.. ..... ..... ..X.. ..X.. ..X.. ..X..
    0xA2: ..... ..X.. .XXX. X.X.. X.X.. X.X.X .XXX. ..X..
    0xA3: ..... ..XX. .X... .X... XXX.. .X... .X..X X.XX.
    0xA4: ..... ..... X...X .XXX. .X.X. .XXX. X...X .....
    0xA5: ..... X...X .X.X. XXXXX ..X.. XXXXX ..X.. ..X..
    0xA6: ..... ..X.. ..X.. ..X.. ..... ..X.. ..X.. ..X..
    0xA7: ..... ..XX. .X..X ..X.. .X.X. ..X.. X..X. .XX..
    0xA8: ..... ...X. ..X.X ..X.. XXXXX ..X.. X.X.. .X...
    0xA9: ..... XXXXX X...X X.X.X X.XXX X.X.X X...X XXXXX
    0xAA: ..... .XXX. ....X .XXXX X...X .XXXX ..... XXXXX
    0xAB: ..... ..... ..X.X .X.X. X.X.. .X.X. ..X.X .....
    0xAC: ..... X..X. X.X.X X.X.X XXX.X X.X.X X.X.X X..X.
    0xAD: ..... .XXXX X...X X...X .XXXX ..X.X .X..X X...X
    0xAE: ..... XXXXX X...X X.X.X X...X X..XX X.X.X XXXXX
    0xAF: ..... ..X.. .X... .XX.. ..... ..... ..... .....
    0xB0: .XX.. X..X. X..X. X..X. .XX.. ..... ..... .....
    0xB1: ..... ..X.. ..X.. XXXXX ..X.. ..X.. ..... XXXXX
    0xB2: .XX.. X..X. ..X.. .X... XXXX. ..... ..... .....
    0xB3: XXX.. ...X. .XX.. ...X. XXX.. ..... ..... .....
    0xB4: XXX.. X..X. XXX.. X.... X..X. X.XXX X..X. ...XX
    0xB5: ..... X...X X...X X...X X..XX XXX.X X.... X....
    0xB6: ..... .XXXX X..XX X..XX .XXXX ...XX ...XX ...XX
    0xB7: ..... ..... ..... ..... .XX.. .XX.. ..... .....
    0xB8: ..... ..... ..... .X.X. X...X X.X.X X.X.X .X.X.
    0xB9: .X... XX... .X... .X... XXX.. ..... ..... .....
    0xBA: ..... .XXX. X...X X...X X...X .XXX. ..... XXXXX
    0xBB: ..... ..... X.X.. .X.X. ..X.X .X.X. X.X.. .....
    0xBC: X...X X..X. X.X.. .X.X. X.XX. .X.X. .XXXX ...X.
    0xBD: X...X X..X. X.X.. .X.X. X.X.X ....X ...X. ..XXX
    0xBE: XX... .X... XX... .X..X XX.XX ..X.X ..XXX ....X
    0xBF: ..... ..X.. ..... ..X.. .X... X.... X...X .XXX.
    0xC0: .X... ..X.. ..X.. .X.X. X...X XXXXX X...X X...X
    0xC1: ...X. ..X.. ..X.. .X.X. X...X XXXXX X...X X...X
    0xC2: ..X.. .X.X. ..... .XXX. X...X XXXXX X...X X...X
    0xC3: .XX.X X..X. ..... .XXX. X...X XXXXX X...X X...X
    0xC4: .X.X. ..... ..X.. .X.X. X...X XXXXX X...X X...X
    0xC5: ..X.. .X.X. ..X.. .XXX. X...X XXXXX X...X X...X
    0xC6: ..... ..XXX .XX.. X.X.. X.XXX XXX.. X.X.. X.XXX
    0xC7: .XXX. X...X X.... X.... X...X .XXX. ...X. ..XX.
    0xC8: .X... ..X.. ..... XXXXX X.... XXXX. X.... XXXXX
    0xC9: ...X. ..X.. ..... XXXXX X.... XXXX. X.... XXXXX
    0xCA: ..X.. .X.X. ..... XXXXX X.... XXXX. X.... XXXXX
    0xCB: ..... .X.X. ..... XXXXX X.... XXXX. X.... XXXXX
    0xCC: .X... ..X.. ..... .XXX. ..X.. ..X.. ..X.. .XXX.
    0xCD: ...X. ..X.. ..... .XXX. ..X.. ..X.. ..X.. .XXX.
    0xCE: ..X.. .X.X. ..... .XXX. ..X.. ..X.. ..X.. .XXX.
    0xCF: ..... .X.X. ..... .XXX. ..X.. ..X.. ..X.. .XXX.
    0xD0: ..... .XXX. .X..X .X..X XXX.X .X..X .X..X .XXX.
    0xD1: .XX.X X..X. ..... X...X XX..X X.X.X X..XX X...X
    0xD2: .X... ..X.. .XXX. X...X X...X X...X X...X .XXX.
    0xD3: ...X. ..X.. .XXX. X...X X...X X...X X...X .XXX.
    0xD4: ..X.. .X.X. ..... .XXX. X...X X...X X...X .XXX.
    0xD5: .XX.X X..X. ..... .XXX. X...X X...X X...X .XXX.
    0xD6: .X.X. ..... .XXX. X...X X...X X...X X...X .XXX.
    0xD7: ..... ..... X...X .X.X. ..X.. .X.X. X...X .....
    0xD8: ..... .XXX. ..X.. .XXX. X.X.X .XXX. ..X.. .XXX.
    0xD9: .X... ..X.. X...X X...X X...X X...X X...X .XXX.
    0xDA: ...X. ..X.. X...X X...X X...X X...X X...X .XXX.
    0xDB: ..X.. .X.X. ..... X...X X...X X...X X...X .XXX.
    0xDC: .X.X. ..... X...X X...X X...X X...X X...X .XXX.
    0xDD: ...X. ..X.. X...X .X.X. ..X.. ..X.. ..X.. ..X..
    0xDE: XX... .X... .XXX. .X..X .X..X .XXX. .X... XXX..
    0xDF: ..... ..XX. .X..X .X..X .XXX. .X..X .X..X X.XX.
    0xE0: .X... ..X.. ..... .XXX. ....X .XXXX X...X .XXXX
    0xE1: ...X. ..X.. ..... .XXX. ....X .XXXX X...X .XXXX
    0xE2: ..X.. .X.X. ..... .XXX. ....X .XXXX X...X .XXXX
    0xE3: .XX.X X..X. ..... .XXX. ....X .XXXX X...X .XXXX
    0xE4: ..... .X.X. ..... .XXX. ....X .XXXX X...X .XXXX
    0xE5: ..X.. .X.X. ..X.. .XXX. ....X .XXXX X...X .XXXX
    0xE6: ..... ..... XX.X. ..X.X .XXXX X.X.. X.X.X .X.X.
    0xE7: ..... ..... .XXX. X.... X...X .XXX. ..X.. .XX..
    0xE8: .X... ..X.. ..... .XXX. X...X XXXXX X.... .XXX.
    0xE9: ...X. ..X.. ..... .XXX. X...X XXXXX X.... .XXX.
    0xEA: ..X.. .X.X. ..... .XXX. X...X XXXXX X.... .XXX.
    0xEB: ..... .X.X. ..... .XXX. X...X XXXXX X.... .XXX.
    0xEC: .X... ..X.. ..... ..X.. .XX.. ..X.. ..X.. .XXX.
    0xED: ...X. ..X.. ..... ..X.. .XX.. ..X.. ..X.. .XXX.
    0xEE: ..X.. .X.X. ..... ..X.. .XX.. ..X.. ..X.. .XXX.
    0xEF: ..... .X.X. ..... ..X.. .XX.. ..X.. ..X.. .XXX.
    0xF0: ..... X.X.. .X... X.X.. ...X. .XXXX X...X .XXX.
    0xF1: .XX.X X..X. ..... X.XX. XX..X X...X X...X X...X
    0xF2: .X... ..X.. ..... .XXX. X...X X...X X...X .XXX.
    0xF3: ...X. ..X.. ..... .XXX. X...X X...X X...X .XXX.
    0xF4: ..... ..X.. .X.X. ..... .XXX. X...X X...X .XXX.
    0xF5: ..... .XX.X X..X. ..... .XXX. X...X X...X .XXX.
    0xF6: ..... .X.X. ..... .XXX. X...X X...X X...X .XXX.
    0xF7: ..... ..... ..X.. ..... XXXXX ..... ..X.. .....
    0xF8: ..... ...X. ..X.. .XXX. X.X.X .XXX. ..X.. .X...
    0xF9: .X... ..X.. ..... X...X X...X X...X X..XX .XX.X
    0xFA: ...X. ..X.. ..... X...X X...X X...X X..XX .XX.X
    0xFB: ..X.. .X.X. ..... X...X X...X X...X X..XX .XX.X
    0xFC: ..... .X.X. ..... X...X X...X X...X X..XX .XX.X
    0xFD: ..... ...X. ..X.. X...X X...X .XXXX ....X .XXX.
    0xFE: ..... .XX.. ..X.. ..XX. ..X.X ..XX. ..X.. .XXX.
    0xFF: ..... .X.X. ..... X...X X...X .XXXX ....X .XXX.
