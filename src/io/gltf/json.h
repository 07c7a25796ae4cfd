/* JSON (RFC 8259), parsed in place into the caller's pool. cJSON would not do here: its allocator
 * and its last error are globals. */
#ifndef BURNISH_IO_GLTF_JSON_H
#define BURNISH_IO_GLTF_JSON_H

#include "base/pool.h"

enum { JSON_MAX_DEPTH = 128 };

typedef enum json_type { JSON_NULL, JSON_NUMBER, JSON_TEXT, JSON_ARRAY, JSON_OBJECT } json_type;

/* Values lie in the text's order, so each is followed by its descendants. True and false are the
 * numbers 1 and 0. */
typedef struct json {
    const char *key; /* in an object */
    union {
        double number;
        char *text;
        uint32_t count; /* of an array's or an object's items */
    } as;
    uint32_t extent;      /* this value and its descendants */
    uint8_t type;         /* a json_type */
    bool asked, searched; /* burnish__json_member has returned it; has looked in it */
} json;

/* `text` is padded, and is overwritten. Returns NULL on failure. */
const json *burnish__json_parse(char *text, pool *memory, burnish_error *error);

/* The functions below take NULL for a value that is absent. */

#define EACH_ITEM(item, parent)                                                                    \
    for (const json *item = (parent) ? (parent) + 1 : NULL; /* NOLINT(*-parentheses) */            \
         (item) && (item) < (parent) + (parent)->extent; (item) += (item)->extent)

const json *burnish__json_member(const json *object, const char *key);

/* Takes back the mark of having been looked in. */
void burnish__json_pass_over(const json *object);

static inline uint32_t json_count(const json *value) {
    return value && value->type >= JSON_ARRAY ? value->as.count : 0;
}

static inline double json_number(const json *value, double fallback) {
    return value && value->type == JSON_NUMBER ? value->as.number : fallback;
}

static inline const char *json_text(const json *value) {
    return value && value->type == JSON_TEXT ? value->as.text : "";
}

static inline double member_number(const json *object, const char *key, double fallback) {
    return json_number(burnish__json_member(object, key), fallback);
}

static inline const char *member_text(const json *object, const char *key) {
    return json_text(burnish__json_member(object, key));
}

#endif
