// The words that choose a test program's wiring and its fault. They come from the environment,
// since a global's constructor needs them before main() has its arguments.
#pragma once

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static inline bool is(const char *word) {
    const char *words = getenv("CASE");
    const size_t length = strlen(word);
    while (words && *words) {
        const size_t own = strcspn(words, " ");
        if (own == length && strncmp(words, word, length) == 0) {
            return true;
        }
        words += own + (words[own] == ' ');
    }
    return false;
}
