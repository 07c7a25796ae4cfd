/* A glTF's bytes: URIs, buffers, and views of them, which may be compressed. */
#include "io/file.h"
#include "io/gltf/gltf.h"
#include "io/paths.h"
#include "io/text.h"

#ifdef BURNISH_WITH_MESHOPTIMIZER
#include <meshoptimizer.h>
#endif

static int hex_digit(char c) {
    return is_digit(c)                              ? c - '0'
           : (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10
                                                    : -1;
}

/* In place. Returns the new length. */
static size_t decode_percents(char *text) {
    char *out = text;
    for (const char *at = text; *at; at++) {
        bool escape = at[0] == '%' && hex_digit(at[1]) >= 0 && hex_digit(at[2]) >= 0;
        *out++ = (char)(escape ? 16 * hex_digit(at[1]) + hex_digit(at[2]) : *at);
        at += escape ? 2 : 0;
    }
    return (size_t)(out - text);
}

static bool decode_data(const gltf *g, const gltf_item *owner, char *uri, bytes *data) {
    static const char marker[] = ";base64";
    char *comma = strchr(uri, ',');
    if (!comma)
        return GLTF_FAIL(g, owner, "the data URI has no comma");
    const char *digits = comma + 1;
    bool base64 = (size_t)(comma - uri) >= strlen(marker) &&
                  !strncmp(comma - strlen(marker), marker, strlen(marker));
    data->at = base64 ? uri : digits;
    data->size = base64 ? burnish__decode_base64(&digits, uri) : decode_percents(comma + 1);
    return !base64 || !*digits || *digits == '=' || GLTF_FAIL(g, owner, "its base64 is damaged");
}

bool burnish__gltf_uri(gltf *g, const gltf_item *owner, bytes *data, const char **name) {
    const json *value = burnish__json_member(owner->value, "uri");
    if (!*json_text(value))
        return GLTF_FAIL(g, owner, "\"uri\" is missing");
    char *uri = value->as.text;
    if (!strncmp(uri, "data:", strlen("data:")))
        return decode_data(g, owner, uri, data);
    /* Some exporters do not escape, so the name is tried as it stands too. */
    const char *plain = burnish__clean_name(g->scene.scratch, uri, strlen(uri));
    *name = burnish__clean_name(g->scene.scratch, uri, decode_percents(uri));
    if (plain && *name && strcmp(plain, *name) != 0 &&
        !burnish__find_file(g->model, g->model->path, *name) &&
        burnish__find_file(g->model, g->model->path, plain))
        *name = plain;
    return plain && *name;
}

/* Many buffers may name one file, which must not raise the allowance each time. */
static bool read_buffer_file(gltf *g, gltf_item *buffer, const char *name) {
    bytes *data = &buffer->as.bytes;
    burnish_error cause;
    const char *path = burnish__name_file(g->model, g->model->path, name);
    if (!path)
        return GLTF_FAIL(g, buffer, "%s lies outside the model's folder; move it there", name);
    if ((data->at = burnish__read_file(path, g->scene.scratch, &data->size, &cause)) == NULL)
        return FAIL(g->scene.error, FILE, "buffers[%u]: %s %s", buffer->index, path, cause.message);
    if (burnish__recall(g->model, 'a', (uintptr_t)path, data->at) == data->at)
        burnish__allow(g->model, data->size);
    return burnish__spend(g->model, (double)data->size, g->scene.error);
}

static bool read_buffer(gltf *g, gltf_item *buffer) {
    const char *path = NULL;
    if (buffer->read)
        return true;
    buffer->read = true;
    if (!buffer->index && g->binary_chunk.at && !burnish__json_member(buffer->value, "uri")) {
        buffer->as.bytes = g->binary_chunk;
        return true;
    }
    return burnish__gltf_uri(g, buffer, &buffer->as.bytes, &path) &&
           (!path || read_buffer_file(g, buffer, path));
}

/* The run of a buffer that `object` names. */
static bool read_range(gltf *g, const gltf_item *view, const json *object, bytes *data) {
    gltf_item *buffer;
    size_t offset, size;
    if (!REQUIRED_ITEM(g, view, object, "buffer", BUFFERS, &buffer) || !read_buffer(g, buffer) ||
        !burnish__gltf_size(g, view, object, "byteOffset", &offset) ||
        !burnish__gltf_size(g, view, object, "byteLength", &size))
        return false;
    if (offset + size > buffer->as.bytes.size)
        return GLTF_FAIL(g, view, "ends at byte %u, but buffers[%u] has %u",
                         (uint32_t)(offset + size), buffer->index, (uint32_t)buffer->as.bytes.size);
    *data = (bytes){buffer->as.bytes.at + offset, size};
    return true;
}

#ifdef BURNISH_WITH_MESHOPTIMIZER
/* meshoptimizer asserts what it needs of a count and a stride, so those are checked first. */
static bool decode(const char *mode, void *to, size_t count, size_t stride, bytes from) {
    enum { LONGEST_VERTEX = 256 };
    const unsigned char *code = (const unsigned char *)from.at;
    bool index_sized = stride == 2 || stride == 4;
    if (!strcmp(mode, "ATTRIBUTES"))
        return stride && stride % 4 == 0 && stride <= LONGEST_VERTEX &&
               !meshopt_decodeVertexBuffer(to, count, stride, code, from.size);
    if (!strcmp(mode, "TRIANGLES"))
        return index_sized && count % 3 == 0 &&
               !meshopt_decodeIndexBuffer(to, count, stride, code, from.size);
    return !strcmp(mode, "INDICES") && index_sized &&
           !meshopt_decodeIndexSequence(to, count, stride, code, from.size);
}

static bool unfilter(const char *filter, void *data, size_t count, size_t stride) {
    if (!strcmp(filter, "OCTAHEDRAL") && (stride == 4 || stride == 8))
        meshopt_decodeFilterOct(data, count, stride);
    else if (!strcmp(filter, "QUATERNION") && stride == 8)
        meshopt_decodeFilterQuat(data, count, stride);
    else if (!strcmp(filter, "EXPONENTIAL") && stride % 4 == 0)
        meshopt_decodeFilterExp(data, count, stride);
    else
        return !*filter || !strcmp(filter, "NONE");
    return true;
}

static bool decompress(gltf *g, gltf_item *view, const json *packing) {
    bytes packed;
    size_t count, stride;
    if (!read_range(g, view, packing, &packed) ||
        !burnish__gltf_size(g, view, packing, "count", &count) ||
        !burnish__gltf_size(g, view, packing, "byteStride", &stride) ||
        !burnish__spend(g->model, (double)count * (double)stride, g->scene.error))
        return false;
    const unsigned char second_codec = 0xa1;
    const char *mode = member_text(packing, "mode"), *filter = member_text(packing, "filter");
    if (MESHOPTIMIZER_VERSION < 230 && packed.size &&
        ((unsigned char)*packed.at == second_codec || !strcmp(filter, "COLOR")))
        return GLTF_FAIL(g, view,
                         "needs a later meshoptimizer than this build has; export it with "
                         "EXT_meshopt_compression, or with none");
    char *data = NEW(g->scene.scratch, char, count *stride);
    view->as.bytes = (bytes){data, count * stride};
    return data &&
           ((decode(mode, data, count, stride, packed) && unfilter(filter, data, count, stride)) ||
            GLTF_FAIL(g, view, "its meshopt compression is damaged"));
}
#else
/* A file may also have the same bytes uncompressed. */
static bool decompress(gltf *g, gltf_item *view, const json *packing) {
    (void)packing;
    return read_range(g, view, view->value, &view->as.bytes) ||
           FAIL(g->scene.error, UNSUPPORTED,
                "uses EXT_meshopt_compression, and this build has no meshoptimizer; install it "
                "(libmeshoptimizer-dev on Debian) and build again, or export without compression");
}
#endif

bool burnish__gltf_view(gltf *g, gltf_item *view, bytes *data) {
    const json *packing = view->read ? NULL : extension_of(view->value, "EXT_meshopt_compression");
    if (!view->read && !packing)
        packing = extension_of(view->value, "KHR_meshopt_compression");
    static const char *const fallback[] = {"buffer", "byteOffset"};
    for (size_t i = 0; packing && i < COUNT_OF(fallback); i++)
        burnish__json_member(view->value, fallback[i]);
    view->read = view->read || (packing ? decompress(g, view, packing)
                                        : read_range(g, view, view->value, &view->as.bytes));
    *data = view->as.bytes;
    return view->read;
}
