#include "io/gltf/json.h"

#include "base/error.h"
#include "io/text.h"

/* Stopping here keeps the time for a hostile file linear. */
enum { MOST_SEARCHED = 1024 };

typedef struct parser {
    char *at;
    uint32_t line;
    pool *memory;
    burnish_error *error;
    LIST(json) values;
} parser;

static bool expected(const parser *p, const char *what) {
    return *p->at ? FAIL(p->error, INPUT, "line %u: the JSON should have %s here", p->line, what)
                  : FAIL(p->error, INPUT, "line %u: the JSON is cut short", p->line);
}

static char skip_space(parser *p) {
    for (; *p->at && (unsigned char)*p->at <= ' '; p->at++)
        p->line += *p->at == '\n';
    return *p->at;
}

static bool read_unit(parser *p, uint32_t *unit) {
    static const char digits[] = "0123456789abcdef";
    if (p->at[0] != '\\' || p->at[1] != 'u')
        return false;
    *unit = 0;
    for (int i = 2; i < 6; i++) {
        const char *digit = p->at[i] > ' ' ? strchr(digits, p->at[i] | 0x20) : NULL;
        if (!digit)
            return false;
        *unit = *unit << 4 | (uint32_t)(digit - digits);
    }
    p->at += 6;
    return true;
}

/* Returns the end of what it wrote, or NULL. */
static char *unescape(parser *p, char *out) {
    static const char written[] = "\"\\/bfnrt", meant[] = "\"\\/\b\f\n\r\t";
    const uint32_t replacement = 0xfffd;
    const char *simple = p->at[1] ? strchr(written, p->at[1]) : NULL;
    uint32_t code, low;
    if (simple) {
        p->at += 2;
        *out = meant[simple - written];
        return out + 1;
    }
    if (!read_unit(p, &code))
        return NULL;
    if (code >> 10 == 0x36 && read_unit(p, &low))
        code = low >> 10 == 0x37 ? 0x10000 + ((code & 0x3ff) << 10 | (low & 0x3ff)) : replacement;
    return burnish__put_utf8(out, !code || code >> 11 == 0x1b ? replacement : code);
}

static bool read_text(parser *p, char **text) {
    if (skip_space(p) != '"')
        return expected(p, "a name in quotes");
    char *out = *text = ++p->at;
    for (;;) {
        size_t plain = strcspn(p->at, "\"\\");
        if (out != p->at)
            memmove(out, p->at, plain);
        out += plain;
        p->at += plain;
        if (*p->at == '"')
            break;
        if (!*p->at || (out = unescape(p, out)) == NULL)
            return expected(p, "a known escape");
    }
    p->at++;
    *out = 0;
    return true;
}

/* Of an array or an object, reads only the opening bracket. */
static bool read_value(parser *p, json *value) {
    static const struct {
        const char *word;
        json value;
    } words[] = {{"true", {.as.number = 1, .type = JSON_NUMBER}},
                 {"false", {.as.number = 0, .type = JSON_NUMBER}},
                 {"null", {.type = JSON_NULL}},
                 {"[", {.as.count = 0, .type = JSON_ARRAY}},
                 {"{", {.as.count = 0, .type = JSON_OBJECT}}};
    char first = skip_space(p);
    value->type = first == '"' ? JSON_TEXT : JSON_NUMBER;
    if (first == '"')
        return read_text(p, &value->as.text);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (first == *words[i].word && !strncmp(p->at, words[i].word, strlen(words[i].word))) {
            p->at += strlen(words[i].word);
            *value = words[i].value;
            return true;
        }
    const char *end = burnish__parse_number(p->at, &(char){'.'}, &value->as.number);
    p->at += end ? end - p->at : 0;
    return end || expected(p, "a value");
}

/* Reads the next item of `parent`, which is NULL at the top. */
static bool read_item(parser *p, json *parent) {
    char *key = NULL;
    json value = {.key = NULL};
    if (parent && parent->as.count++) {
        if (skip_space(p) != ',')
            return expected(p, "a comma or a closing bracket");
        p->at++;
    }
    if (parent && parent->type == JSON_OBJECT) {
        if (!read_text(p, &key))
            return false;
        if (skip_space(p) != ':')
            return expected(p, "a colon");
        p->at++;
    }
    if (!read_value(p, &value))
        return false;
    value.key = key;
    value.extent = 1;
    return PUSH(p->memory, p->values, value);
}

const json *burnish__json_parse(char *text, pool *memory, burnish_error *error) {
    parser p = {text, 1, memory, .error = error};
    size_t open[JSON_MAX_DEPTH], depth = 0;
    do {
        json *parent = depth ? &p.values.at[open[depth - 1]] : NULL;
        if (parent && skip_space(&p) == (parent->type == JSON_ARRAY ? ']' : '}')) {
            parent->extent = (uint32_t)(p.values.count - open[--depth]);
            p.at++;
            continue;
        }
        if (!read_item(&p, parent))
            return NULL;
        if (p.values.at[p.values.count - 1].type < JSON_ARRAY)
            continue;
        if (depth == JSON_MAX_DEPTH) {
            (void)FAIL(error, LIMIT,
                       "line %u: the JSON nests past the limit of %d; export it without extras",
                       p.line, JSON_MAX_DEPTH);
            return NULL;
        }
        open[depth++] = p.values.count - 1;
    } while (depth);
    return !skip_space(&p) || expected(&p, "its end") ? p.values.at : NULL;
}

/* The marks are no part of the value. */
static json *writable(const json *value) {
    return (json *)(uintptr_t)value; /* NOLINT(performance-no-int-to-ptr) */
}

const json *burnish__json_member(const json *object, const char *key) {
    int searched = 0;
    if (object)
        writable(object)->searched = true;
    EACH_ITEM (item, object) {
        if (!item->key || ++searched == MOST_SEARCHED)
            break;
        if (*item->key == *key && !strcmp(item->key, key)) {
            writable(item)->asked = true;
            return item->type == JSON_NULL ? NULL : item;
        }
    }
    return NULL;
}

void burnish__json_pass_over(const json *object) {
    writable(object)->searched = false;
}
