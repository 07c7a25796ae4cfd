#include "io/fbx/tree.h"

#include <stdarg.h>
#include <stdio.h>

/* No program writes a record that we look for by name after this many others. Stopping here keeps
 * the time for a hostile file linear. */
enum { MOST_SEARCHED = 1024 };

void burnish__fbx_error(const fbx_tree *t, const char *place, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    uint32_t line = 1;
    for (const char *at = t->file.at; t->ascii && at < place; at++)
        line += at[0] == '\n' || (at[0] == '\r' && at[1] != '\n' && at[1] != '\r');
    burnish__set_error(t->error, BURNISH_ERROR_INPUT, "%s %u: %s", t->ascii ? "line" : "byte",
                       t->ascii ? line : (uint32_t)(place - t->file.at), cause);
}

const fbx_record *burnish__fbx_child(const fbx_record *parent, const char *name) {
    int searched = 0;
    EACH_CHILD (child, parent) {
        if (is_named(child, name))
            return mark_used(child);
        if (++searched == MOST_SEARCHED)
            break;
    }
    return NULL;
}

static const fbx_value *value_of(const fbx_tree *t, const fbx_record *r, uint32_t index) {
    return r && index < r->value_count ? &t->values.at[r->first_value + index] : NULL;
}

fbx_text burnish__fbx_text(const fbx_tree *t, const fbx_record *r, uint32_t index) {
    const fbx_value *v = value_of(t, r, index);
    return v && v->type == FBX_TEXT ? (fbx_text){v->as.at, v->size} : (fbx_text){"", 0};
}

int64_t burnish__fbx_integer(const fbx_tree *t, const fbx_record *r, uint32_t index) {
    const fbx_value *v = value_of(t, r, index);
    return v && v->type == FBX_INTEGER ? v->as.integer : 0;
}

double burnish__fbx_real(const fbx_tree *t, const fbx_record *r, uint32_t index, double fallback) {
    const fbx_value *v = value_of(t, r, index);
    if (v && v->type == FBX_INTEGER)
        return (double)v->as.integer;
    return v && v->type == FBX_REAL ? v->as.real : fallback;
}

/* Some programs write a short array as the record's own values. */
bool burnish__fbx_array(fbx_tree *t, const fbx_record *parent, const char *name, fbx_array *array) {
    const uint32_t first_with_packed_floats = 7200;
    const fbx_record *r = burnish__fbx_child(parent, name);
    const fbx_value *v = value_of(t, r, 0);
    bool plain = v && v->type < FBX_BINARY_ARRAY;
    *array = (fbx_array){NULL, !v ? 0 : plain ? r->value_count : v->count, r};
    if (!v || !array->count)
        return true;
    if (!burnish__spend(t->model, (double)array->count * sizeof(double), t->error) ||
        !(array->at = NEW(t->scratch, double, array->count)))
        return false;
    for (uint32_t i = 0; plain && i < array->count; i++)
        array->at[i] = burnish__fbx_real(t, r, i, NAN);
    if (plain)
        return true;
    if (v->type == FBX_BINARY_ARRAY)
        return burnish__fbx_unpack_binary(t, r, v, array->at);
    bool packed = t->version >= first_with_packed_floats && is_named(r, "KeyAttrDataFloat");
    return burnish__spend(t->model, v->size, t->error) &&
           burnish__fbx_unpack_ascii(t, v, packed, array->at);
}

bool burnish__fbx_finite_array(fbx_tree *t, const fbx_record *parent, const char *name,
                               fbx_array *array) {
    if (!burnish__fbx_array(t, parent, name, array))
        return false;
    for (size_t i = 0; i < array->count; i++)
        if (!(fabs(array->at[i]) <= LARGEST_COORDINATE))
            return FBX_FAIL(t, array->record->name,
                            "%s[%u] is not a number within the limit of 1e30", name, (uint32_t)i);
    return true;
}
