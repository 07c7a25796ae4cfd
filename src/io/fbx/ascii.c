/* ASCII FBX: `Name: value, value {` children `}`, with comments from a semicolon on. An array is
 * `*COUNT { a: 1,2,3 }`. */
#include "io/fbx/tree.h"
#include "io/text.h"

INLINE const char *skip_space(const char *at) {
    for (;; at += strcspn(at, "\r\n")) {
        while (*at && (unsigned char)*at <= ' ')
            at++;
        if (*at != ';')
            return at;
    }
}

INLINE bool ends_word(char c) {
    return (unsigned char)c <= ' ' || c == ',' || c == ':' || c == '{' || c == '}' || c == ';' ||
           c == '"';
}

INLINE const char *word_end(const char *at) {
    while (!ends_word(*at))
        at++;
    return at;
}

/* Returns the end of a whole number that fits in 64 bits, or NULL. */
static const char *parse_integer(const char *start, int64_t *value) {
    enum { MOST_DIGITS = 19 };
    const char *first = start + (*start == '-'), *at = first;
    uint64_t sum = 0;
    for (; is_digit(*at); at++)
        sum = 10 * sum + (uint64_t)(*at - '0');
    *value = (int64_t)(*start == '-' ? 0 - sum : sum);
    return at > first && at - first <= MOST_DIGITS && ends_word(*at) ? at : NULL;
}

/* C libraries print these as nan, -nan(ind), 1.#IND, 1.#QNAN or inf. */
static bool is_not_finite(const char *word, const char *end) {
    const char *first = word + (*word == '-');
    token start = {first, 3};
    return memchr(word, '#', (size_t)(end - word)) || burnish__token_is(start, "nan") ||
           burnish__token_is(start, "inf");
}

/* Returns NULL unless the whole word is a number. */
INLINE const char *parse_real(const char *at, double *value) {
    const char *end = burnish__parse_number(at, &(char){'.'}, value);
    if (end && ends_word(*end))
        return end;
    *value = NAN;
    end = word_end(at);
    return is_not_finite(at, end) ? end : NULL;
}

static const char *parse_array(fbx_tree *t, const char *start, fbx_value *v) {
    int64_t count = 0;
    const char *at = parse_integer(start + 1, &count);
    at = at ? skip_space(at) : start;
    const char *end = *at == '{' ? strchr(at, '}') : NULL;
    if (!end || count < 0 || count > end - at) {
        burnish__fbx_error(t, start, "the array is damaged, or cut short");
        return NULL;
    }
    at = skip_space(at + 1);
    at += at[0] == 'a' && at[1] == ':' ? 2 : 0;
    *v = (fbx_value){
        {.at = at}, (uint32_t)(at < end ? end - at : 0), (uint32_t)count, .type = FBX_ASCII_ARRAY};
    return end + 1;
}

static const char *parse_value(fbx_tree *t, const char *at, fbx_value *v) {
    const char *end;
    *v = (fbx_value){.type = FBX_INTEGER};
    if (*at == '*')
        return parse_array(t, at, v);
    if (*at == '"') {
        if ((end = strchr(at + 1, '"')) == NULL) {
            burnish__fbx_error(t, at, "the text has no closing quote");
            return NULL;
        }
        *v = (fbx_value){{.at = at + 1}, (uint32_t)(end - at - 1), .type = FBX_TEXT};
        return end + 1;
    }
    if ((end = parse_integer(at, &v->as.integer)) != NULL)
        return end;
    v->type = FBX_REAL;
    if ((end = parse_real(at, &v->as.real)) != NULL)
        return end;
    end = word_end(at);
    *v = (fbx_value){{.at = at}, (uint32_t)(end - at), .type = FBX_TEXT};
    if (end > at && !strchr("+-.0123456789", *at))
        return end;
    burnish__fbx_error(t, at, "a value is damaged");
    return NULL;
}

static bool starts_record(const char *at) {
    const char *end = word_end(at);
    return end > at && *end == ':';
}

/* Reads a name and its values, and returns what follows them. */
static const char *parse_record(fbx_tree *t, const char *at) {
    if (!starts_record(at)) {
        burnish__fbx_error(t, at,
                           t->records.count > 1 ? "a name and a colon should be here"
                                                : "this is not an FBX file");
        return NULL;
    }
    const char *colon = word_end(at);
    fbx_record record = {at, (uint32_t)(colon - at), (uint32_t)t->values.count, 0, 1, false};
    for (at = skip_space(colon + 1); *at && *at != '{' && *at != '}' && !starts_record(at);) {
        fbx_value value;
        if (*at == ',') {
            at = skip_space(at + 1);
            continue;
        }
        if ((at = parse_value(t, at, &value)) == NULL || !PUSH(t->scratch, t->values, value))
            return NULL;
        record.value_count++;
        if (*(at = skip_space(at)) != ',')
            break;
    }
    return PUSH(t->scratch, t->records, record) ? at : NULL;
}

static uint32_t version_in_comment(const char *text) {
    static const char opening[] = "; FBX ";
    const char *digit = text + strlen(opening);
    return !strncmp(text, opening, strlen(opening)) && is_digit(digit[0]) && digit[1] == '.' &&
                   is_digit(digit[2])
               ? (uint32_t)(1000 * (digit[0] - '0') + 100 * (digit[2] - '0'))
               : 0;
}

bool burnish__fbx_parse_ascii(fbx_tree *t) {
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    t->ascii = true;
    if ((t->file.at = burnish__to_utf8(t->file.at, &t->file.size, t->scratch)) == NULL)
        return false;
    const char *at = t->file.at;
    while (!strncmp(at, byte_order_mark, strlen(byte_order_mark)))
        at += strlen(byte_order_mark);
    t->version = version_in_comment(at);
    if (t->version && t->version < FBX_OLDEST)
        return true;
    size_t open[FBX_MAX_DEPTH + 1] = {0}, depth = 0;
    while (*(at = skip_space(at))) {
        if (*at == '}' && depth) {
            t->records.at[open[depth]].extent = (uint32_t)(t->records.count - open[depth]);
            depth--;
            at++;
        } else if ((at = parse_record(t, at)) == NULL) {
            return false;
        } else if (*at == '{') {
            if (depth == FBX_MAX_DEPTH)
                return FBX_FAIL(t, at, "records nest past the limit of %d", FBX_MAX_DEPTH);
            open[++depth] = t->records.count - 1;
            at++;
        }
    }
    if (depth || t->records.count == 1)
        return FBX_FAIL(t, at, depth ? "the file is cut short" : "this is not an FBX file");
    t->records.at[0].extent = (uint32_t)t->records.count;
    const fbx_record *header = burnish__fbx_child(t->records.at, "FBXHeaderExtension");
    int64_t version = burnish__fbx_integer(t, burnish__fbx_child(header, "FBXVersion"), 0);
    t->version = version > 0 ? (uint32_t)version : t->version ? t->version : FBX_OLDEST;
    return true;
}

bool burnish__fbx_unpack_ascii(fbx_tree *t, const fbx_value *array, bool packed_floats,
                               double *to) {
    const char *at = skip_space(array->as.at);
    for (uint32_t i = 0; i < array->count; i++) {
        int64_t bits;
        float packed;
        at = skip_space(at + (*at == ','));
        const char *end = packed_floats ? parse_integer(at, &bits) : NULL;
        if (end) {
            memcpy(&packed, &(uint32_t){(uint32_t)bits}, sizeof packed);
            to[i] = packed;
        } else if ((end = parse_real(at, &to[i])) == NULL) {
            return FBX_FAIL(t, at, "the array should have %u numbers, but number %u is %s",
                            array->count, i + 1, *at == '}' ? "missing" : "damaged");
        }
        at = skip_space(end);
    }
    return *skip_space(at + (*at == ',')) == '}' ||
           FBX_FAIL(t, at, "the array has more than the %u numbers that it should", array->count);
}
