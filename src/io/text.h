/* Text as people save it: encodings, line endings, continuations and numbers. Nothing here depends
 * on the host's locale. */
#ifndef BURNISH_IO_TEXT_H
#define BURNISH_IO_TEXT_H

#include "base/compiler.h"
#include "base/pool.h"

#include <string.h>

/* Text is followed by this many NULs, so that it can be read a word at a time. */
enum { TEXT_PADDING = 8 };

/* Converts UTF-16 or UTF-32, with or without a byte-order mark; leaves other text alone. Both the
 * input and the result are padded. */
char *burnish__to_utf8(char *data, size_t *size, pool *memory);

/* A copy that is valid UTF-8 without control characters. Anything else is taken as Windows-1252. */
char *burnish__clean_name(pool *memory, const char *text, size_t length);

char *burnish__put_utf8(char *out, uint32_t code);

/* Only ASCII letters count as having case. */
bool burnish__same_but_for_case(const char *a, const char *b);
uint64_t burnish__hash_but_for_case(uint64_t seed, const char *text);
uint64_t burnish__hash_bytes(const void *data, size_t size);

/* Decodes base64 up to the first other character, and returns how many bytes that made. `out` may
 * be `*text`, which ends up at that character. */
size_t burnish__decode_base64(const char **text, char *out);

/* A place in padded text. */
typedef struct scanner {
    const char *at, *end;
    uint32_t line;
    uint32_t point_line, comma_line; /* the last with each kind of decimal mark */
} scanner;

typedef struct token {
    const char *at;
    size_t length;
} token;

INLINE bool is_digit(char c) {
    return (unsigned char)(c - '0') < 10;
}

INLINE bool is_line_end(char c) {
    return c == '\n' || c == '\r' || c == 0;
}

/* Skips one rarer kind of blank: a continuation, a byte-order mark or a no-break space. */
bool burnish__skip_rare_blank(scanner *s);

INLINE void skip_blanks(scanner *s) {
    do
        while (*s->at == ' ' || *s->at == '\t')
            s->at++;
    while ((*s->at == '\\' || *s->at & 0x80) && burnish__skip_rare_blank(s));
}

/* Skips blanks, and tells whether the statement has more. */
INLINE bool has_more(scanner *s) {
    skip_blanks(s);
    return !is_line_end(*s->at) && *s->at != '#';
}

INLINE bool at_token_end(const scanner *s) {
    scanner ahead;
    if ((unsigned char)*s->at <= ' ' || *s->at == '#')
        return true;
    ahead = *s;
    return burnish__skip_rare_blank(&ahead);
}

/* Moves past the rest of the statement. Stops at a NUL. */
void burnish__next_line(scanner *s);

token burnish__read_token(scanner *s);
bool burnish__token_is(token word, const char *lower_case);

/* The rest of the line, less a trailing comment and any quotes round it, as a clean name. */
char *burnish__read_name(scanner *s, pool *memory);

/* The same, but a # starts no comment in a line that ends in an extension, and has none before. */
char *burnish__read_file_name(scanner *s, pool *memory);

/* Reads a number from padded text and returns its end, or NULL. Its decimal mark is a point or
 * `*mark`, which is then set to what followed the whole part. */
const char *burnish__parse_number(const char *at, char *mark, double *value);

/* Reads a number that fills a token. On failure the scanner stays at the token. */
bool burnish__read_number(scanner *s, double *value);

/* Reads up to eight digits at once, and returns their end. No digits give 0. */
INLINE const char *read_digits(const char *at, uint64_t *value) {
    const uint64_t ones = 0x0101010101010101u;
    uint64_t word;
    memcpy(&word, at, sizeof word);
    word = FIRST_BYTE_LOWEST(word) ^ '0' * ones;
    /* The top bit of the first byte above 9 is the lowest that is set here. */
    uint64_t others = (word | (word + 0x76 * ones)) & 0x80 * ones;
    unsigned count = others ? lowest_bit(others) / 8 : 8;
    word = count ? word << 8 * (8 - count) : 0;
    /* Neighbours are joined into pairs, then fours, then all eight. */
    word = (10 * word + (word >> 8)) & 0x00ff00ff00ff00ffu;
    word = (100 * word + (word >> 16)) & 0x0000ffff0000ffffu;
    *value = (10000 * word + (word >> 32)) & 0xffffffffu;
    return at + count;
}

/* Reads digits with an optional sign. Huge values stop growing at 2^40. */
INLINE bool read_integer(scanner *s, int64_t *value) {
    const char *at = s->at + (*s->at == '-' || *s->at == '+');
    if (!is_digit(*at))
        return false;
    int64_t sum = 0;
    for (; is_digit(*at); at++)
        sum = sum >> 40 ? sum : 10 * sum + (*at - '0');
    *value = *s->at == '-' ? -sum : sum;
    s->at = at;
    return true;
}

/* Writes at most 24 characters that read back as the same float, and returns their end. */
char *burnish__print_float(char *out, float value);
char *burnish__print_integer(char *out, uint32_t value);

#endif
