/* A glTF's typed arrays: of any component, normalized or not, strided, and sparse. */
#include "io/gltf/gltf.h"

/* OpenGL's numbers. */
typedef enum component { INT8 = 5120, UINT8, INT16, UINT16, UINT32 = 5125, FLOAT32 } component;

/* Elements that lie in a view. */
typedef struct elements {
    const unsigned char *at; /* NULL if all are zero */
    size_t count, stride;
    uint32_t width;
    component type;
    bool normalized;
} elements;

/* A dense accessor, some of whose elements may be replaced. */
typedef struct accessor_parts {
    elements dense, places, replacements;
} accessor_parts;

static size_t size_of(component type) {
    return type <= UINT8 ? 1 : type <= UINT16 ? 2 : 4;
}

INLINE uint32_t load_bits(const elements *e, size_t index, uint32_t lane) {
    size_t size = size_of(e->type);
    const unsigned char *b = e->at + index * e->stride + lane * size;
    if (size == 4)
        return b[0] | (uint32_t)b[1] << 8 | (uint32_t)b[2] << 16 | (uint32_t)b[3] << 24;
    return size == 2 ? b[0] | (uint32_t)b[1] << 8 : b[0];
}

/* Normalized, the greatest value is 1; and so is the least, but for its sign. */
INLINE float load_float(const elements *e, size_t index, uint32_t lane) {
    uint32_t bits = load_bits(e, index, lane);
    float value;
    if (e->type == FLOAT32) {
        memcpy(&value, &bits, sizeof value);
        return value;
    }
    uint32_t top = 1u << (8 * size_of(e->type) - 1);
    bool is_signed = e->type == INT8 || e->type == INT16;
    value = is_signed ? (float)(bits ^ top) - (float)top : (float)bits;
    if (!e->normalized)
        return value;
    value /= (float)(is_signed ? top - 1 : 2 * top - 1);
    return value < -1 ? -1 : value;
}

static bool read_component(const gltf *g, const gltf_item *accessor, const json *object,
                           component *type) {
    double number = member_number(object, "componentType", 0);
    bool known = number == UINT32 || number == FLOAT32 || number == INT8 || number == UINT8 ||
                 number == INT16 || number == UINT16;
    *type = known ? (component)number : UINT8;
    return known || GLTF_FAIL(g, accessor, "has no known componentType");
}

/* Finds the bytes of elements whose count, width and type are set. */
static bool locate(gltf *g, const gltf_item *accessor, const json *object, elements *e) {
    gltf_item *view;
    bytes data;
    size_t offset, size = e->width * size_of(e->type);
    if (!REQUIRED_ITEM(g, accessor, object, "bufferView", VIEWS, &view) ||
        !burnish__gltf_view(g, view, &data) ||
        !burnish__gltf_size(g, accessor, object, "byteOffset", &offset) ||
        !burnish__gltf_size(g, view, view->value, "byteStride", &e->stride))
        return false;
    e->stride = e->stride ? e->stride : size;
    if (e->stride < size)
        return GLTF_FAIL(g, accessor, "its elements are longer than the stride of bufferViews[%u]",
                         view->index);
    if (offset + (e->count ? (uint64_t)(e->count - 1) * e->stride + size : 0) > data.size)
        return GLTF_FAIL(g, accessor, "runs past the end of bufferViews[%u]", view->index);
    e->at = (const unsigned char *)data.at + offset;
    return true;
}

static bool open_sparse(gltf *g, const gltf_item *accessor, const json *sparse, accessor_parts *p) {
    const json *places = burnish__json_member(sparse, "indices");
    p->places.width = 1;
    p->replacements = p->dense;
    if (!burnish__gltf_size(g, accessor, sparse, "count", &p->places.count) ||
        !read_component(g, accessor, places, &p->places.type) ||
        !locate(g, accessor, places, &p->places) ||
        !burnish__spend(g->model, (double)p->places.count, g->scene.error))
        return false;
    p->replacements.count = p->places.count;
    for (size_t i = 0; i < p->places.count; i++)
        if (load_bits(&p->places, i, 0) >= p->dense.count)
            return GLTF_FAIL(g, accessor, "replaces element %u, but has %u",
                             load_bits(&p->places, i, 0), (uint32_t)p->dense.count);
    return locate(g, accessor, burnish__json_member(sparse, "values"), &p->replacements);
}

/* Nothing that is read uses the smaller matrices, whose columns may be padded. */
static bool open_accessor(gltf *g, const gltf_item *accessor, uint32_t width, accessor_parts *p) {
    static const char *const types[] = {[1] = "SCALAR", "VEC2", "VEC3", "VEC4", [16] = "MAT4"};
    const json *value = accessor->value, *sparse = burnish__json_member(value, "sparse");
    *p = (accessor_parts){.dense.normalized = member_number(value, "normalized", 0) != 0};
    for (uint32_t i = 0; i < COUNT_OF(types); i++)
        if (types[i] && !strcmp(types[i], member_text(value, "type")))
            p->dense.width = i;
    if (!p->dense.width || (width && p->dense.width != width))
        return GLTF_FAIL(g, accessor, "its type should be %s", width ? types[width] : "a vector");
    return read_component(g, accessor, value, &p->dense.type) &&
           burnish__gltf_size(g, accessor, value, "count", &p->dense.count) &&
           (!burnish__json_member(value, "bufferView") || locate(g, accessor, value, &p->dense)) &&
           (!sparse || open_sparse(g, accessor, sparse, p));
}

static void *take_for(gltf *g, const elements *e) {
    return burnish__spend(g->model, (double)e->count * e->width * sizeof(float), g->scene.error)
               ? NEW_ZEROED(g->scene.scratch, float, e->count * e->width)
               : NULL;
}

static float *unpack(gltf *g, const accessor_parts *p) {
    const elements dense = p->dense;
    float *all = take_for(g, &dense), *to = all;
    for (size_t i = 0; all && dense.at && i < dense.count; i++)
        for (uint32_t lane = 0; lane < dense.width; lane++)
            *to++ = load_float(&dense, i, lane);
    for (size_t i = 0; all && i < p->places.count; i++)
        for (uint32_t lane = 0; lane < dense.width; lane++)
            all[(size_t)load_bits(&p->places, i, 0) * dense.width + lane] =
                load_float(&p->replacements, i, lane);
    return all;
}

static bool check_finite(const gltf *g, const gltf_item *accessor, const float *element,
                         uint32_t width, size_t index) {
    for (uint32_t lane = 0; lane < width; lane++)
        if (!(fabsf(element[lane]) <= (float)LARGEST_COORDINATE))
            return GLTF_FAIL(g, accessor, "element %u is not a number within the limit of 1e30",
                             (uint32_t)index);
    return true;
}

bool burnish__gltf_floats(gltf *g, gltf_item *accessor, uint32_t width, bool finite, floats *read) {
    floats *known = &accessor->as.accessor.floats;
    accessor_parts p;
    if (!known->at || (width && width != known->width)) {
        if (!open_accessor(g, accessor, width, &p))
            return false;
        *known = (floats){unpack(g, &p), (uint32_t)p.dense.count, p.dense.width};
    }
    /* `read` tells that the numbers have been checked. */
    for (size_t i = 0; known->at && finite && !accessor->read && i < known->count; i++)
        if (!check_finite(g, accessor, &known->at[i * known->width], known->width, i))
            return false;
    accessor->read |= finite;
    *read = *known;
    return known->at != NULL;
}

bool burnish__gltf_indices(gltf *g, gltf_item *accessor, index_list *indices) {
    accessor_parts p;
    if (!open_accessor(g, accessor, 1, &p))
        return false;
    if (p.dense.type == FLOAT32)
        return GLTF_FAIL(g, accessor, "indices should be whole numbers");
    *indices = (index_list){take_for(g, &p.dense), p.dense.count, p.dense.count};
    for (size_t i = 0; indices->at && p.dense.at && i < p.dense.count; i++)
        indices->at[i] = load_bits(&p.dense, i, 0);
    for (size_t i = 0; indices->at && i < p.places.count; i++)
        indices->at[load_bits(&p.places, i, 0)] = load_bits(&p.replacements, i, 0);
    return indices->at != NULL;
}

/* A target that is only sparse is never made dense. */
static bool find_deltas(gltf *g, gltf_item *accessor, const accessor_parts *p) {
    LIST(morph_delta) found = {0};
    float *dense = p->dense.at ? unpack(g, p) : NULL;
    if (p->dense.at && !dense)
        return false;
    for (size_t i = 0; i < (dense ? p->dense.count : p->places.count); i++) {
        morph_delta delta = {.vertex = dense ? (uint32_t)i : load_bits(&p->places, i, 0)};
        for (uint32_t lane = 0; lane < 3; lane++)
            delta.by[lane] = dense ? dense[3 * i + lane] : load_float(&p->replacements, i, lane);
        if ((delta.by[0] != 0 || delta.by[1] != 0 || delta.by[2] != 0) &&
            !(check_finite(g, accessor, delta.by, 3, delta.vertex) &&
              PUSH(g->scene.scratch, found, delta)))
            return false;
    }
    burnish__pool_give(g->scene.scratch, dense);
    accessor->as.accessor.deltas = found.at;
    accessor->as.accessor.delta_count = (uint32_t)found.count;
    return burnish__spend(g->model, (double)(found.count * sizeof *found.at), g->scene.error);
}

bool burnish__gltf_deltas(gltf *g, gltf_item *accessor, uint32_t vertex_count, morph *read) {
    accessor_parts p;
    if (!open_accessor(g, accessor, 3, &p))
        return false;
    if (p.dense.count != vertex_count)
        return GLTF_FAIL(g, accessor, "has %u elements, but its mesh has %u vertices",
                         (uint32_t)p.dense.count, vertex_count);
    if (!accessor->as.accessor.deltas && !find_deltas(g, accessor, &p))
        return false;
    *read = plain_morph(accessor->as.accessor.deltas, accessor->as.accessor.delta_count, 0);
    return true;
}
