/* glTF 2.0 and GLB: the container, and the lists of items. */
#include "io/gltf/gltf.h"
#include "io/text.h"

#include <stdarg.h>
#include <stdio.h>

static const char *const list_names[GLTF_LISTS] = {
    "buffers",   "bufferViews", "accessors", "images", "samplers", "textures",
    "materials", "meshes",      "skins",     "nodes",  "scenes",   "animations"};

void burnish__gltf_error(const gltf *g, const gltf_item *item, const char *format, ...) {
    char cause[900], place[64] = "";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (item)
        snprintf(place, sizeof place, "%s[%u]: ", list_names[item->list], item->index);
    burnish__set_error(g->scene.error, BURNISH_ERROR_INPUT, "%s%s", place, cause);
}

bool burnish__gltf_item(const gltf *g, const gltf_item *owner, const json *index, gltf_list list,
                        const char *required, gltf_item **item) {
    double number = json_number(index, NAN);
    *item = NULL;
    if (!index)
        return !required || GLTF_FAIL(g, owner, "\"%s\" is missing", required);
    if (!(number >= 0 && number < g->counts[list] && number == floor(number)))
        return GLTF_FAIL(g, owner, "refers to %s[%g]; the file has %u", list_names[list], number,
                         g->counts[list]);
    *item = &g->items[list][(size_t)number];
    return true;
}

const char *burnish__gltf_name(gltf *g, const json *text) {
    enum { LONGEST = 1024 };
    const char *name = json_text(text);
    size_t length = 0;
    while (length < LONGEST && name[length])
        length++;
    return length ? burnish__clean_name(&g->model->memory, name, length) : "";
}

bool burnish__gltf_numbers(const gltf *g, const gltf_item *owner, const json *object,
                           const char *key, float *to, uint32_t count) {
    const json *array = burnish__json_member(object, key);
    bool fits = !array || (array->type == JSON_ARRAY && json_count(array) == count);
    EACH_ITEM (item, array) {
        fits = fits && fabs(json_number(item, NAN)) <= LARGEST_COORDINATE;
        if (fits)
            *to++ = (float)item->as.number;
    }
    return fits || GLTF_FAIL(g, owner, "\"%s\" should be %u finite numbers", key, count);
}

bool burnish__gltf_size(const gltf *g, const gltf_item *owner, const json *object, const char *key,
                        size_t *size) {
    const json *value = burnish__json_member(object, key);
    double number = value ? json_number(value, NAN) : 0;
    bool fits = number >= 0 && number <= BURNISH_MAX_FILE_BYTES && number == floor(number);
    *size = fits ? (size_t)number : 0;
    return fits || GLTF_FAIL(g, owner, "\"%s\" should be a whole number from 0 to %u", key,
                             BURNISH_MAX_FILE_BYTES);
}

static size_t word_at(const char *at) {
    const unsigned char *b = (const unsigned char *)at;
    return b[0] | (size_t)b[1] << 8 | (size_t)b[2] << 16 | (size_t)b[3] << 24;
}

/* After a header of three words, each chunk has its size, its type and its bytes. */
static char *open_glb(gltf *g, file_bytes file) {
    enum { HEADER = 12, CHUNK_HEADER = 8 };
    size_t end = word_at(file.at + 8);
    char *text = NULL;
    if (file.size < HEADER || end > file.size) {
        burnish__gltf_error(g, NULL, "is cut short: it has %u bytes of %u", (uint32_t)file.size,
                            (uint32_t)end);
        return NULL;
    }
    for (size_t at = HEADER, size; at + CHUNK_HEADER <= end; at += CHUNK_HEADER + size) {
        const char *type = file.at + at + 4, *data = file.at + at + CHUNK_HEADER;
        if ((size = word_at(file.at + at)) > end - at - CHUNK_HEADER) {
            burnish__gltf_error(g, NULL, "byte %u: the chunk runs past the end", (uint32_t)at);
            return NULL;
        }
        if (!text && !memcmp(type, "JSON", 4)) {
            if ((text = NEW_ZEROED(g->scene.scratch, char, size + TEXT_PADDING)) == NULL)
                return NULL;
            memcpy(text, data, size);
        } else if (!g->binary_chunk.at && !memcmp(type, "BIN", 4)) {
            g->binary_chunk = (bytes){data, size};
        }
    }
    if (!text)
        burnish__gltf_error(g, NULL, "has no chunk of JSON");
    return text;
}

static bool starts_with(const char *text, const char *start) {
    return !strncmp(text, start, strlen(start));
}

static bool list_items(gltf *g) {
    for (gltf_list list = 0; list < GLTF_LISTS; list++) {
        const json *array = burnish__json_member(g->root, list_names[list]);
        if (array && array->type != JSON_ARRAY)
            return GLTF_FAIL(g, NULL, "\"%s\" should be an array", list_names[list]);
        if ((g->items[list] = NEW_ZEROED(g->scene.scratch, gltf_item, json_count(array))) == NULL)
            return false;
        EACH_ITEM (value, array) {
            gltf_item *item = &g->items[list][g->counts[list]];
            item->value = value;
            item->list = list;
            item->index = g->counts[list]++;
            if (value->type != JSON_OBJECT)
                return GLTF_FAIL(g, item, "should be an object");
        }
    }
    return true;
}

bool burnish__read_gltf(burnish_model *model, const burnish_model_desc *desc, file_bytes file,
                        pool *scratch, bool *for_assimp, burnish_error *error) {
    gltf g = {.scene = {model, scratch, .error = error}, .model = model};
    bool binary = starts_with(file.at, "glTF");
    model->info.metres_per_unit = 1;
    if ((*for_assimp = binary && word_at(file.at + 4) == 1))
        return false;
    char *text = binary ? open_glb(&g, file) : burnish__to_utf8(file.at, &file.size, scratch);
    while (text && starts_with(text, "\xef\xbb\xbf"))
        text += 3;
    if (text && text[strspn(text, " \t\r\n")] != '{')
        return GLTF_FAIL(&g, NULL, "is not a glTF file");
    if (!text || (g.root = burnish__json_parse(text, scratch, error)) == NULL)
        return false;
    const json *version = burnish__json_member(burnish__json_member(g.root, "asset"), "version");
    const json *meshes = burnish__json_member(g.root, "meshes");
    if ((*for_assimp = *json_text(version) != '2' && meshes && meshes->type == JSON_OBJECT))
        return false; /* glTF 1 */
    if (*json_text(version) > '2')
        return GLTF_FAIL(&g, NULL, "is a later version than glTF 2; export it as glTF 2.0");
    const char *writer = member_text(burnish__json_member(g.root, "asset"), "generator");
    burnish__note_writer(model, writer, strlen(writer));
    if (!burnish__gltf_check_extensions(&g) || !list_items(&g) || !burnish__gltf_begin(&g, desc) ||
        !burnish__gltf_read_materials(&g) || !burnish__gltf_read_nodes(&g) ||
        !burnish__gltf_read_clips(&g))
        return false;
    burnish__gltf_audit(&g);
    return burnish__finish_scene(&g.scene);
}
