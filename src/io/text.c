#include "io/text.h"

#include "base/keys.h"
#include "base/utf8.h"

#include <string.h>

char *burnish__put_utf8(char *out, uint32_t code) {
    int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    *out++ = (char)(more ? (0xff80u >> more & 0xff) | code >> 6 * more : code);
    while (more--)
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3f));
    return out;
}

static uint32_t unit_at(const char *data, size_t width, bool big_endian) {
    uint32_t code = 0;
    for (size_t i = 0; i < width; i++)
        code = code << 8 | (unsigned char)data[big_endian ? i : width - 1 - i];
    return code;
}

static char *from_wide(const char *data, size_t *size, size_t width, bool big_endian,
                       pool *memory) {
    char *text = NEW(memory, char, *size / 2 * 3 + TEXT_PADDING), *out = text;
    if (!text)
        return NULL;
    for (size_t i = 0; i + width <= *size; i += width) {
        uint32_t code = unit_at(data + i, width, big_endian);
        uint32_t next = width == 2 && i + 4 <= *size ? unit_at(data + i + 2, 2, big_endian) : 0;
        if (code >> 10 == 0x36 && next >> 10 == 0x37) {
            code = 0x10000 + ((code & 0x3ff) << 10 | (next & 0x3ff));
            i += 2;
        }
        out = burnish__put_utf8(out, code > 0x10ffff || code >> 11 == 0x1b ? 0xfffd : code);
    }
    memset(out, 0, TEXT_PADDING);
    *size = (size_t)(out - text);
    return text;
}

char *burnish__to_utf8(char *data, size_t *size, pool *memory) {
    /* Wide text starts with a byte-order mark, or with an ASCII character padded with zeros. */
    for (size_t width = 4; width >= 2 && *size >= 4; width /= 2)
        for (int big_endian = 0; big_endian < 2; big_endian++) {
            uint32_t first = unit_at(data, width, big_endian);
            if (first == 0xfeff || (first > 0 && first < 0x80))
                return from_wide(data, size, width, big_endian, memory);
        }
    return data;
}

static bool is_utf8(const char *text, size_t length) {
    size_t step = 1;
    for (size_t i = 0; step && i < length; i += step)
        step = utf8_length(text + i, length - i);
    return step > 0;
}

char *burnish__clean_name(pool *memory, const char *text, size_t length) {
    static const uint16_t windows[32] = {
        0x20ac, '?',    0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
        0x2039, 0x152,  '?',    0x17d,  '?',    '?',    0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  '?',    0x17e,  0x178};
    const unsigned char *bytes = (const unsigned char *)text;
    bool utf8 = is_utf8(text, length);
    char *name = NEW(memory, char, (utf8 ? 1 : 3) * length + 1), *out = name;
    if (!name)
        return NULL;
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] < ' ' || bytes[i] == 0x7f)
            *out++ = ' ';
        else if (utf8)
            *out++ = text[i];
        else
            out = burnish__put_utf8(out, bytes[i] >> 5 == 4 ? windows[bytes[i] & 31] : bytes[i]);
    }
    *out = 0;
    return name;
}

/* LF, CR, CRLF, and the CR CR LF that a second conversion leaves. */
static const char *past_line_end(const char *at) {
    if (at[0] == '\r' && at[1] == '\r' && at[2] == '\n')
        return at + 3;
    return at + (at[0] == '\r' && at[1] == '\n' ? 2 : 1);
}

bool burnish__skip_rare_blank(scanner *s) {
    static const char *const blanks[] = {"\xef\xbb\xbf", "\xc2\xa0", "\xa0"};
    for (size_t i = 0; i < COUNT_OF(blanks); i++)
        if (*s->at == blanks[i][0] && !strncmp(s->at, blanks[i], strlen(blanks[i]))) {
            s->at += strlen(blanks[i]);
            return true;
        }
    if (*s->at != '\\')
        return false;
    const char *at = s->at + 1 + strspn(s->at + 1, " \t");
    if (!is_line_end(*at))
        return false;
    s->line += *at != 0;
    s->at = *at ? past_line_end(at) : at;
    return true;
}

void burnish__next_line(scanner *s) {
    /* A comment that ends in a backslash, as a Windows path may, does not continue. */
    while (!is_line_end(*s->at))
        if (*s->at == '#')
            s->at += strcspn(s->at, "\r\n");
        else if (*s->at != '\\' || !burnish__skip_rare_blank(s))
            s->at += 1 + strcspn(s->at + 1, "\r\n#\\");
    if (*s->at) {
        s->at = past_line_end(s->at);
        s->line++;
    }
}

token burnish__read_token(scanner *s) {
    skip_blanks(s);
    token word = {s->at, 0};
    for (; !at_token_end(s); s->at++)
        word.length++;
    return word;
}

static int lower(char c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool burnish__same_but_for_case(const char *a, const char *b) {
    for (; *a && lower(*a) == lower(*b); a++)
        b++;
    return !*a && !*b;
}

uint64_t burnish__hash_but_for_case(uint64_t seed, const char *text) {
    for (; *text; text++)
        seed = hash_step(seed, (uint32_t)lower(*text));
    return seed;
}

uint64_t burnish__hash_bytes(const void *data, size_t size) {
    uint64_t hash = hash_step(1, (uint32_t)size);
    for (size_t at = 0; at < size; at += sizeof(uint32_t)) {
        uint32_t word = 0;
        memcpy(&word, (const char *)data + at, size - at < sizeof word ? size - at : sizeof word);
        hash = hash_step(hash, word);
    }
    return hash;
}

static int base64_digit(char c) {
    return c >= 'A' && c <= 'Z'   ? c - 'A'
           : c >= 'a' && c <= 'z' ? c - 'a' + 26
           : is_digit(c)          ? c - '0' + 52
           : c == '+' || c == '-' ? 62
           : c == '/' || c == '_' ? 63
                                  : -1;
}

size_t burnish__decode_base64(const char **text, char *out) {
    int8_t digits[256];
    for (int c = 0; c < 256; c++)
        digits[c] = (int8_t)base64_digit((char)c);
    const unsigned char *at = (const unsigned char *)*text;
    size_t size = 0;
    for (uint32_t bits = 0, held = 0; digits[*at] >= 0; at++) {
        bits = bits << 6 | (uint8_t)digits[*at];
        held += 6;
        if (held >= 8)
            out[size++] = (char)(bits >> (held -= 8));
    }
    *text = (const char *)at;
    return size;
}

bool burnish__token_is(token word, const char *lower_case) {
    for (size_t i = 0; i < word.length; i++)
        if (lower(word.at[i]) != lower_case[i])
            return false;
    return !lower_case[word.length];
}

static char *read_rest(scanner *s, pool *memory, bool has_comment) {
    const char *start = s->at, *end = start;
    /* "Material #25" is a name, as 3ds Max writes it; "steel # shiny" has a comment. */
    for (; !is_line_end(*s->at); s->at++) {
        if (has_comment && *s->at == '#' && (s->at == start || s->at != end) && !is_digit(s->at[1]))
            break;
        if (*s->at != ' ' && *s->at != '\t')
            end = s->at + 1;
    }
    bool quoted = end - start >= 2 && *start == '"' && end[-1] == '"';
    return burnish__clean_name(memory, start + quoted, (size_t)(end - start) - 2 * (size_t)quoted);
}

char *burnish__read_name(scanner *s, pool *memory) {
    skip_blanks(s);
    return read_rest(s, memory, true);
}

static bool ends_in_extension(const char *start, const char *end) {
    enum { LONGEST = 4 };
    while (end > start && (end[-1] == ' ' || end[-1] == '\t' || end[-1] == '"'))
        end--;
    const char *at = end;
    while (at > start && end - at < LONGEST && lower(at[-1]) >= 'a' && lower(at[-1]) <= 'z')
        at--;
    return at > start && end - at >= 3 && at[-1] == '.';
}

char *burnish__read_file_name(scanner *s, pool *memory) {
    skip_blanks(s);
    return read_rest(s, memory,
                     ends_in_extension(s->at, s->at + strcspn(s->at, "#\r\n")) ||
                         !ends_in_extension(s->at, s->at + strcspn(s->at, "\r\n")));
}
