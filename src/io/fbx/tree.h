/* An FBX file as a tree of records, each with a name, some values and some children. The binary and
 * the ASCII form give the same tree. Texts and arrays stay in the file's bytes until asked for. */
#ifndef BURNISH_IO_FBX_TREE_H
#define BURNISH_IO_FBX_TREE_H

#include "io/model.h"

enum { FBX_MAX_DEPTH = 32, FBX_OLDEST = 7000 };

typedef struct fbx_text {
    const char *at;
    size_t length;
} fbx_text;

typedef enum fbx_type {
    FBX_INTEGER,
    FBX_REAL,
    FBX_TEXT,
    FBX_BINARY_ARRAY,
    FBX_ASCII_ARRAY
} fbx_type;

typedef struct fbx_value {
    union {
        int64_t integer;
        double real;
        const char *at; /* of a text, or of an array's bytes */
    } as;
    uint32_t size, count; /* those bytes; an array's numbers */
    fbx_type type;
    char element; /* of a binary array: the letter of its type */
    bool deflated;
} fbx_value;

/* Records lie in the file's order, so each is followed by its descendants. */
typedef struct fbx_record {
    const char *name; /* in the file's bytes, which also tells where the record is */
    uint32_t name_length;
    uint32_t first_value, value_count;
    uint32_t extent; /* this record and its descendants */
    bool used;       /* a reader has looked at it */
} fbx_record;

typedef struct fbx_tree {
    burnish_model *model;
    pool *scratch;
    burnish_error *error;
    file_bytes file;
    uint32_t version;
    bool ascii, big_endian;
    LIST(fbx_record) records; /* the first is the root */
    LIST(fbx_value) values;
} fbx_tree;

bool burnish__fbx_parse_binary(fbx_tree *t);
bool burnish__fbx_parse_ascii(fbx_tree *t);

/* Both write value->count doubles. With `packed_floats`, whole numbers are the bits of floats. */
bool burnish__fbx_unpack_binary(fbx_tree *t, const fbx_record *r, const fbx_value *array,
                                double *to);
bool burnish__fbx_unpack_ascii(fbx_tree *t, const fbx_value *array, bool packed_floats, double *to);

/* Sets an error that names the line or the byte at `place`. */
void burnish__fbx_error(const fbx_tree *t, const char *place, const char *format, ...)
    PRINTF_LIKE(3, 4);
#define FBX_FAIL(t, place, ...) (burnish__fbx_error(t, place, __VA_ARGS__), false)

/* The functions below take NULL for a record that is absent. */

#define EACH_CHILD(child, parent)                                                                  \
    for (const fbx_record *child = (parent) ? (parent) + 1 : NULL; /* NOLINT(*-parentheses) */     \
         (child) && (child) < (parent) + (parent)->extent; (child) += (child)->extent)

static inline bool text_is(fbx_text text, const char *word) {
    return text.length == strlen(word) && !memcmp(text.at, word, text.length);
}

static inline bool same_text(fbx_text a, fbx_text b) {
    return a.length == b.length && !memcmp(a.at, b.at, a.length);
}

static inline bool is_named(const fbx_record *r, const char *name) {
    return text_is((fbx_text){r->name, r->name_length}, name);
}

/* The mark is no part of what the file says. */
static inline const fbx_record *mark_used(const fbx_record *r) {
    ((fbx_record *)(uintptr_t)r)->used = true; /* NOLINT(performance-no-int-to-ptr) */
    return r;
}

const fbx_record *burnish__fbx_child(const fbx_record *parent, const char *name);

/* A value that is absent, or of another type, gives "", 0 or `fallback`. */
fbx_text burnish__fbx_text(const fbx_tree *t, const fbx_record *r, uint32_t index);
int64_t burnish__fbx_integer(const fbx_tree *t, const fbx_record *r, uint32_t index);
double burnish__fbx_real(const fbx_tree *t, const fbx_record *r, uint32_t index, double fallback);

static inline fbx_text child_text(const fbx_tree *t, const fbx_record *parent, const char *name) {
    return burnish__fbx_text(t, burnish__fbx_child(parent, name), 0);
}

static inline double child_real(const fbx_tree *t, const fbx_record *parent, const char *name,
                                double fallback) {
    return burnish__fbx_real(t, burnish__fbx_child(parent, name), 0, fallback);
}

typedef struct fbx_array {
    double *at; /* in t->scratch */
    size_t count;
    const fbx_record *record;
} fbx_array;

/* The numbers of the child with this name; none if it is absent. */
bool burnish__fbx_array(fbx_tree *t, const fbx_record *parent, const char *name, fbx_array *array);
/* The same, but refuses a number that is not finite or is too large for floats. */
bool burnish__fbx_finite_array(fbx_tree *t, const fbx_record *parent, const char *name,
                               fbx_array *array);

#endif
