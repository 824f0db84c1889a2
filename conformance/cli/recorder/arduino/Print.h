// Arduino's Print, and as much of its String as it takes to build a line of text. C++17.
#pragma once

#include <cmath>
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <string>
#include <type_traits>

#define BIN 2
#define OCT 8
#define DEC 10
#define HEX 16

class __FlashStringHelper;
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))

class String {
  public:
    String(const char *text = "") : text_(text ? text : "") {}
    String(const __FlashStringHelper *text) : String(reinterpret_cast<const char *>(text)) {}
    explicit String(char character) : text_(1, character) {}

    // Print gives hexadecimal in capitals, and String does not.
    template <class T, std::enable_if_t<std::is_integral_v<T> || std::is_enum_v<T>, int> = 0>
    explicit String(T number, int base = DEC) {
        const bool has_sign = base == DEC && static_cast<long long>(number) < 0;
        const uint32_t radix = base < 2 || base > 36 ? DEC : static_cast<uint32_t>(base);
        // A board's `long` has 32 bits.
        auto rest = static_cast<uint32_t>(number);
        rest = has_sign ? 0 - rest : rest;
        do {
            text_.insert(0, 1, "0123456789abcdefghijklmnopqrstuvwxyz"[rest % radix]);
            rest /= radix;
        } while (rest != 0);
        text_.insert(0, has_sign ? "-" : "");
    }

    explicit String(double number, int places = 2) {
        char text[64];
        // A board rounds a half away from zero, and printf to the even digit.
        snprintf(text, sizeof text, "%.*f", places, number * (1 + 1e-12));
        text_ = text;
    }

    const char *c_str() const {
        return text_.c_str();
    }
    unsigned length() const {
        return static_cast<unsigned>(text_.size());
    }
    char charAt(unsigned index) const {
        return index < length() ? text_[index] : '\0';
    }
    char operator[](unsigned index) const {
        return charAt(index);
    }
    bool operator==(const String &other) const {
        return text_ == other.text_;
    }
    bool operator!=(const String &other) const {
        return text_ != other.text_;
    }

    String substring(unsigned from, unsigned to = ~0U) const {
        return from < length() && from < to ? text_.substr(from, to - from).c_str() : "";
    }

    void toUpperCase() {
        for (char &character : text_) {
            character = static_cast<char>(toupper(static_cast<unsigned char>(character)));
        }
    }

    template <class T> String &operator+=(const T &more) {
        text_ += String(more).text_;
        return *this;
    }

    template <class T> String operator+(const T &more) const {
        return String(*this) += more;
    }
    friend String operator+(const char *start, const String &more) {
        return String(start) += more;
    }

  private:
    std::string text_;
};

class Print {
  public:
    virtual size_t write(uint8_t code) = 0;

    virtual size_t write(const uint8_t *codes, size_t count) {
        size_t written = 0;
        while (written < count && write(codes[written]) != 0) {
            written++;
        }
        return written;
    }

    size_t write(const char *text, size_t count) {
        return write(reinterpret_cast<const uint8_t *>(text), count);
    }

    size_t write(const char *text) {
        return text ? write(text, strlen(text)) : 0;
    }
    virtual void flush() {}

    size_t print(const String &text) {
        return write(text.c_str(), text.length());
    }
    size_t print(const char *text) {
        return write(text);
    }
    size_t print(char character) {
        return write(static_cast<uint8_t>(character));
    }
    size_t print(double number, int places = 2) {
        // A board prints the whole part through 32 bits.
        const bool is_too_large = std::isfinite(number) && std::fabs(number) > UINT32_MAX;
        return is_too_large ? write("ovf") : print(String(number, places));
    }

    template <class T, std::enable_if_t<std::is_integral_v<T> || std::is_enum_v<T>, int> = 0>
    size_t print(T number, int base = DEC) {
        String digits(number, base);
        digits.toUpperCase();
        return base == 0 ? write(static_cast<uint8_t>(number)) : print(digits);
    }

    size_t println() {
        return write("\r\n");
    }

    template <class... Arguments> size_t println(Arguments... arguments) {
        const size_t written = print(arguments...);
        return written + println();
    }
};
