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

/* Whether this valid character can command a terminal, or turn the text round it: C0 and C1
 * controls, and the bidirectional marks, embeddings and isolates. */
static inline bool utf8_is_control(const char *text) {
    const unsigned char *c = (const unsigned char *)text;
    if (*c == 0xe2)
        return (c[1] == 0x80 && (c[2] == 0x8e || c[2] == 0x8f || (c[2] >= 0xa8 && c[2] <= 0xae))) ||
               (c[1] == 0x81 && c[2] >= 0xa6 && c[2] <= 0xa9);
    return *c < ' ' || *c == 0x7f || (*c == 0xc2 && c[1] < 0xa0) || (*c == 0xd8 && c[1] == 0x9c);
}

/* In place: each control, and each byte that is no character, becomes a question mark. */
static inline char *utf8_tame(char *text) {
    char *out = text;
    for (const char *at = text; *at;) {
        size_t length = utf8_length(at, (size_t)-1);
        if (!length || utf8_is_control(at)) {
            *out++ = '?';
            at += length ? length : 1;
        } else {
            while (length--)
                *out++ = *at++;
        }
    }
    *out = 0;
    return text;
}

#endif
