#ifndef BURNISH_BASE_UTF8_H
#define BURNISH_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>

/* The bytes in the character that starts here, or 0 if none that is valid fits in `room`. */
static inline size_t utf8_length(const char *text, size_t room) {
    const unsigned char *c = (const unsigned char *)text;
    size_t length = *c < 0x80   ? 1
                    : *c < 0xc2 ? 0
                    : *c < 0xe0 ? 2
                    : *c < 0xf0 ? 3
                    : *c < 0xf5 ? 4
                                : 0;
    for (size_t i = 1; i < length; i++)
        if (i == room || c[i] >> 6 != 2)
            return 0;
    bool too_long = (*c == 0xe0 && c[1] < 0xa0) || (*c == 0xf0 && c[1] < 0x90);
    bool no_character = (*c == 0xed && c[1] > 0x9f) || (*c == 0xf4 && c[1] > 0x8f);
    return too_long || no_character ? 0 : length;
}

#endif
