// Given to the compiler with -include, this makes `conform --lang c` try the build with macros.

extern const void *const harness_port;

#define CALL_PORT(function, ...)                                                                   \
    (void)((const lcdspec_port *)harness_port)                                                     \
        ->function(((const lcdspec_port *)harness_port)->context, __VA_ARGS__)

#define LCDSPEC_DELAY_NS(lcd, ns) CALL_PORT(delay_ns, ns)
#define LCDSPEC_SET_PIN(lcd, pin, high) CALL_PORT(set_pin, pin, high)
#define LCDSPEC_SET_DATA(lcd, byte) CALL_PORT(set_data, byte)
