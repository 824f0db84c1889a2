// What a C driver does with a port that lacks a function, or whose failure needs a reset.

#undef NDEBUG
#include <assert.h>

#include "jhd204a.h"
#include "us2066_20x4.h"

static int calls_until_failure;

static void delay_ns(void *context, uint32_t ns) {
    (void)context, (void)ns;
}

static int set_pin(void *context, lcdspec_pin pin, bool high) {
    (void)context, (void)pin, (void)high;
    return --calls_until_failure == 0;
}

static int set_data(void *context, uint8_t byte) {
    (void)context, (void)byte;
    return 0;
}

static const lcdspec_port whole = {.delay_ns = delay_ns, .set_pin = set_pin, .set_data = set_data};

static void is_not_wired(jhd204a_lcd *lcd) {
    assert(jhd204a_init(lcd) == LCDSPEC_NOT_WIRED);
    assert(jhd204a_recover(lcd) == LCDSPEC_NOT_WIRED);
    assert(jhd204a_clear(lcd) == LCDSPEC_NOT_WIRED);
    assert(jhd204a_print(lcd, "a") == LCDSPEC_NOT_WIRED);
    assert(jhd204a_set_backlight(lcd, true) == LCDSPEC_NOT_WIRED);
}

static void a_missing_function_is_reported(void) {
    static jhd204a_lcd lcd;
    is_not_wired(&lcd);
    jhd204a_on_gpio4(&lcd, NULL);
    is_not_wired(&lcd);
    lcdspec_port ports[] = {whole, whole, whole};
    ports[0].delay_ns = NULL;
    ports[1].set_pin = NULL;
    ports[2].set_data = NULL;
    for (size_t index = 0; index < 3; index++) {
        jhd204a_on_gpio4(&lcd, &ports[index]);
        is_not_wired(&lcd);
    }
    jhd204a_on_backpack(&lcd, &whole, &jhd204a_backpack_ywrobot, 0x27, 100000);
    is_not_wired(&lcd);
    jhd204a_on_gpio4(&lcd, &whole);
    assert(jhd204a_init(&lcd) == LCDSPEC_OK);
}

// No traffic brings a US2066 on four lines back into step.
static void only_a_reset_mends_some_buses(void) {
    static us2066_20x4_lcd lcd;
    assert(us2066_20x4_reset(&lcd) == LCDSPEC_NOT_WIRED);
    us2066_20x4_on_gpio4(&lcd, &whole);
    assert(us2066_20x4_reset(&lcd) == LCDSPEC_OK);
    calls_until_failure = 2;
    assert(us2066_20x4_clear(&lcd) == LCDSPEC_PORT_FAILED);
    assert(us2066_20x4_clear(&lcd) == LCDSPEC_NEEDS_RESET);
    assert(us2066_20x4_init(&lcd) == LCDSPEC_NEEDS_RESET);
    assert(us2066_20x4_reset(&lcd) == LCDSPEC_OK);
    assert(us2066_20x4_clear(&lcd) == LCDSPEC_OK);
}

int main(void) {
    a_missing_function_is_reported();
    only_a_reset_mends_some_buses();
    return 0;
}
