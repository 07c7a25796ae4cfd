#include "io/glb/document.h"

#include "io/file.h"
#include "io/text.h"

#include <stdarg.h>

enum { UINT16 = 5123, UINT32 = 5125, FLOAT32 = 5126, WORD = 4 };

static void put(document *d, json_list *to, const char *text, size_t length) {
    (void)APPEND(&d->memory, to->text, text, length);
}

static void put_float(document *d, json_list *to, float value) {
    char digits[32];
    put(d, to, digits,
        (size_t)(burnish__print_float(digits, isfinite(value) ? value : 0) - digits));
}

static void put_quoted(document *d, json_list *to, const char *text) {
    put(d, to, "\"", 1);
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            put(d, to, "\\", 1);
        put(d, to, (unsigned char)*text < ' ' ? " " : text, 1);
    }
    put(d, to, "\"", 1);
}

void burnish__emit(document *d, json_list *to, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    for (char digits[16]; *format; format++) {
        const int last = to->text.count ? to->text.at[to->text.count - 1] : '[';
        if (*format != '%') {
            if (*format != ',' || (last != '[' && last != '{'))
                put(d, to, *format == '\'' ? "\"" : format, 1);
        } else if (*++format == 'u') {
            put(d, to, digits,
                (size_t)(burnish__print_integer(digits, va_arg(arguments, uint32_t)) - digits));
        } else if (*format == 'f') {
            put_float(d, to, (float)va_arg(arguments, double));
        } else if (*format == 's') {
            put_quoted(d, to, va_arg(arguments, const char *));
        } else if (*format == 'r') {
            const json_list *from = va_arg(arguments, const json_list *);
            put(d, to, from->text.at, from->text.count);
        } else {
            const uint32_t count = va_arg(arguments, uint32_t);
            const float *values = va_arg(arguments, const float *);
            for (uint32_t i = 0; i < count; i++) {
                put(d, to, i ? "," : "[", 1);
                put_float(d, to, values[i]);
            }
            put(d, to, "]", 1);
        }
    }
    va_end(arguments);
}

uint32_t burnish__begin_item(document *d, glb_list list) {
    burnish__emit(d, &d->lists[list], ",{");
    return d->lists[list].count++;
}

void burnish__use_extension(document *d, const char *name) {
    for (size_t i = 0; i < d->extensions.count; i++)
        if (!strcmp(d->extensions.at[i], name))
            return;
    (void)PUSH(&d->memory, d->extensions, name);
}

uint32_t burnish__add_view(document *d, const void *data, size_t size, view_target target) {
    const uint32_t number = burnish__begin_item(d, GLB_VIEWS);
    burnish__emit(d, &d->lists[GLB_VIEWS], "'buffer':0,'byteOffset':%u,'byteLength':%u",
                  (uint32_t)d->binary.count, (uint32_t)size);
    burnish__emit(d, &d->lists[GLB_VIEWS], target ? ",'target':%u}" : "}", (uint32_t)target);
    (void)(APPEND(&d->memory, d->binary, data, size) &&
           APPEND(&d->memory, d->binary, "\0\0\0", (0 - size) % WORD));
    return number;
}

/* Leaves it open. */
static uint32_t begin_accessor(document *d, uint32_t type, size_t count, uint32_t width) {
    static const char *const types[] = {[1] = "SCALAR", "VEC2", "VEC3", "VEC4", [16] = "MAT4"};
    const uint32_t number = burnish__begin_item(d, GLB_ACCESSORS);
    burnish__emit(d, &d->lists[GLB_ACCESSORS], "'componentType':%u,'count':%u,'type':%s", type,
                  (uint32_t)count, types[width]);
    return number;
}

static uint32_t end_accessor(document *d, uint32_t number, const void *data, size_t size,
                             view_target target) {
    burnish__emit(d, &d->lists[GLB_ACCESSORS], ",'bufferView':%u}",
                  burnish__add_view(d, data, size, target));
    return number;
}

/* Positions and times need their bounds. */
static uint32_t begin_floats(document *d, const float *values, size_t count, uint32_t width) {
    const uint32_t number = begin_accessor(d, FLOAT32, count, width);
    float low[3] = {INFINITY, INFINITY, INFINITY}, high[3] = {-INFINITY, -INFINITY, -INFINITY};
    if (width != 1 && width != 3)
        return number;
    for (size_t i = 0; i < count * width; i++) {
        low[i % width] = fminf(low[i % width], values[i]);
        high[i % width] = fmaxf(high[i % width], values[i]);
    }
    burnish__emit(d, &d->lists[GLB_ACCESSORS], ",'min':%v,'max':%v", width, low, width, high);
    return number;
}

uint32_t burnish__add_floats(document *d, const float *values, size_t count, uint32_t width,
                             view_target target) {
    return end_accessor(d, begin_floats(d, values, count, width), values,
                        count * width * sizeof *values, target);
}

uint32_t burnish__add_words(document *d, const uint32_t *words, size_t count, view_target target) {
    return end_accessor(d, begin_accessor(d, UINT32, count, 1), words, count * sizeof *words,
                        target);
}

uint32_t burnish__add_joints(document *d, const uint16_t *joints, size_t count) {
    return end_accessor(d, begin_accessor(d, UINT16, count, 4), joints, count * sizeof(uint16_t[4]),
                        OF_VERTICES);
}

uint32_t burnish__add_deltas(document *d, const float *values, size_t count) {
    index_list places = {0};
    float_list moved = {0};
    for (uint32_t i = 0; i < count && 2 * places.count < count; i++) {
        const float *v = &values[3 * (size_t)i];
        if (v[0] != 0 || v[1] != 0 || v[2] != 0 || (i + 1 == count && !places.count))
            (void)(PUSH(&d->memory, places, i) && APPEND(&d->memory, moved, v, 3));
    }
    const bool dense = 2 * places.count >= count;
    const uint32_t number = dense ? burnish__add_floats(d, values, count, 3, OF_VERTICES)
                                  : begin_floats(d, values, count, 3);
    if (!dense) {
        const uint32_t first =
            burnish__add_view(d, places.at, places.count * sizeof *places.at, NO_TARGET);
        burnish__emit(d, &d->lists[GLB_ACCESSORS],
                      ",'sparse':{'count':%u,'indices':{'bufferView':%u,'componentType':%u},'"
                      "values':{'bufferView':%u}}}",
                      (uint32_t)places.count, first, (uint32_t)UINT32,
                      burnish__add_view(d, moved.at, moved.count * sizeof *moved.at, NO_TARGET));
    }
    burnish__pool_give(&d->memory, places.at);
    burnish__pool_give(&d->memory, moved.at);
    return number;
}

/* After a header of three words, each chunk has its size, its type and its bytes. */
bool burnish__save_document(document *d, const json_list *head, burnish_error *error) {
    static const char *const names[GLB_LISTS] = {
        "nodes",    "meshes",   "skins",  "animations", "materials",
        "textures", "samplers", "images", "accessors",  "bufferViews"};
    enum { MAGIC = 0x46546c67, JSON_CHUNK = 0x4e4f534a, BINARY_CHUNK = 0x004e4942, FRAMING = 28 };
    json_list whole = {.count = 0};
    burnish__emit(d, &whole, "{%r,'extensionsUsed':[", head);
    for (size_t i = 0; i < d->extensions.count; i++)
        burnish__emit(d, &whole, ",%s", d->extensions.at[i]);
    burnish__emit(d, &whole, d->needs_webp ? "],'extensionsRequired':['EXT_texture_webp']" : "]");
    for (size_t i = 0; i < GLB_LISTS; i++)
        if (d->lists[i].count)
            burnish__emit(d, &whole, ",%s:[%r]", names[i], &d->lists[i]);
    burnish__emit(d, &whole, ",'buffers':[{'byteLength':%u}]}", (uint32_t)d->binary.count);
    put(d, &whole, "   ", (0 - whole.text.count) % WORD);
    const size_t size = FRAMING + whole.text.count + d->binary.count;
    output out;
    if (d->memory.failed)
        return FAIL_MEMORY(error);
    if (size > BURNISH_MAX_FILE_BYTES)
        return FAIL(error, LIMIT, "would pass the limit of 2 GiB; choose a lower level");
    if (!burnish__output_open(&out, d->output->path, error))
        return false;
    burnish__output_write(
        &out, (uint32_t[]){MAGIC, 2, (uint32_t)size, (uint32_t)whole.text.count, JSON_CHUNK},
        5 * sizeof(uint32_t));
    burnish__output_write(&out, whole.text.at, whole.text.count);
    burnish__output_write(&out, (uint32_t[]){(uint32_t)d->binary.count, BINARY_CHUNK},
                          2 * sizeof(uint32_t));
    burnish__output_write(&out, d->binary.at, d->binary.count);
    return burnish__output_close(&out, true, error);
}

void burnish__tell_of_loss(const burnish_output *to, const char *format, ...) {
    char cause[512], text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    snprintf(text, sizeof text, "%.500s: %s", to->path, cause);
    if (to->warn)
        to->warn(to->user, text);
}
