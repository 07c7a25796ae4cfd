/* A glTF 2.0 file while it is read. */
#ifndef BURNISH_IO_GLTF_GLTF_H
#define BURNISH_IO_GLTF_GLTF_H

#include "io/gltf/cage.h"
#include "io/gltf/json.h"
#include "io/scene/scene.h"

/* The file's top-level arrays. */
typedef enum gltf_list {
    BUFFERS,
    VIEWS,
    ACCESSORS,
    IMAGES,
    SAMPLERS,
    TEXTURES,
    MATERIALS,
    MESHES,
    SKINS,
    NODES,
    SCENES,
    ANIMATIONS,
    GLTF_LISTS
} gltf_list;

typedef struct bytes {
    const char *at;
    size_t size;
} bytes;

/* An accessor's elements as floats, `width` to each. */
typedef struct floats {
    const float *at;
    uint32_t count, width;
} floats;

/* An item of one of the lists. Each is read when first needed, and only once. */
typedef struct gltf_item {
    const json *value;
    gltf_list list;
    uint32_t index;
    bool read;
    union {
        bytes bytes; /* of a buffer or a view */
        struct {
            floats floats, kept; /* `kept` is in the model's memory */
            const double *times;
            const morph_delta *deltas;
            uint32_t delta_count;
        } accessor;
        burnish_map image;
        struct {
            source_mesh *source;
            uint32_t morph_count, joints_needed;
        } mesh;
        struct {
            uint32_t first_joint, joint_count;
        } skin;
        struct {
            uint32_t number, first_weight, weight_count; /* in the rig */
            const struct gltf_item *parent;
            bool hidden;
        } node;
        struct {
            uint32_t uv_set;
            bool maps_uvs; /* its vertices take `uv_map`, which its textures then do without */
            burnish_sampling uv_map;
        } material;
    } as;
} gltf_item;

typedef struct gltf {
    scene scene;
    burnish_model *model;
    const json *root;
    bytes binary_chunk;
    gltf_item *conversion; /* a node that only turns the model's own axes and unit into glTF's */
    gltf_item *items[GLTF_LISTS];
    uint32_t counts[GLTF_LISTS];
} gltf;

/* Sets an error that names the item, as in "meshes[2]: ...". */
void burnish__gltf_error(const gltf *g, const gltf_item *item, const char *format, ...)
    PRINTF_LIKE(3, 4);
#define GLTF_FAIL(g, item, ...) (burnish__gltf_error(g, item, __VA_ARGS__), false)

/* Finds the item that `index`, within `owner`, refers to. An absent index gives NULL, and fails
 * only if `required` names it. */
bool burnish__gltf_item(const gltf *g, const gltf_item *owner, const json *index, gltf_list list,
                        const char *required, gltf_item **item);

#define OPTIONAL_ITEM(g, owner, object, key, list, item)                                           \
    burnish__gltf_item(g, owner, burnish__json_member(object, key), list, NULL, item)
#define REQUIRED_ITEM(g, owner, object, key, list, item)                                           \
    (burnish__gltf_item(g, owner, burnish__json_member(object, key), list, key, item) && *(item))

static inline const json *extension_of(const json *object, const char *name) {
    return burnish__json_member(burnish__json_member(object, "extensions"), name);
}

/* Cleaned, and in the model's memory. NULL when memory runs out. */
const char *burnish__gltf_name(gltf *g, const json *text);

/* Reads an array of exactly `count` numbers. If it is absent, `to` stays as it is. */
bool burnish__gltf_numbers(const gltf *g, const gltf_item *owner, const json *object,
                           const char *key, float *to, uint32_t count);

/* A whole number of bytes or elements; 0 if it is absent. */
bool burnish__gltf_size(const gltf *g, const gltf_item *owner, const json *object, const char *key,
                        size_t *size);

/* A data URI gives its bytes, and any other the name of a file. Ask only once. */
bool burnish__gltf_uri(gltf *g, const gltf_item *owner, bytes *data, const char **name);
bool burnish__gltf_view(gltf *g, gltf_item *view, bytes *data);

/* A `width` of 0 takes any. With `finite`, other numbers are refused. */
bool burnish__gltf_floats(gltf *g, gltf_item *accessor, uint32_t width, bool finite, floats *read);
/* The caller gives the array back to the scratch pool. */
bool burnish__gltf_indices(gltf *g, gltf_item *accessor, index_list *indices);
/* The elements of a morph target that are not zero. */
bool burnish__gltf_deltas(gltf *g, gltf_item *accessor, uint32_t vertex_count, morph *read);

/* Fills in the floats of the primitive's accessors, and its indices. */
bool burnish__gltf_draco(gltf *g, const gltf_item *mesh, const json *attributes,
                         const json *packing, index_list *indices);

/* cage.c: what the file says of the whole, of a primitive, and of a mesh once it is welded. */
bool burnish__gltf_begin(gltf *g, const burnish_model_desc *desc);
bool burnish__gltf_read_cage(gltf *g, const gltf_item *mesh, const json *primitive, piece *made);
bool burnish__gltf_read_creases(gltf *g, const gltf_item *mesh);

bool burnish__gltf_check_extensions(gltf *g);
/* Names whatever has not been asked for. */
void burnish__gltf_audit(gltf *g);

bool burnish__gltf_read_materials(gltf *g);
bool burnish__gltf_read_mesh(gltf *g, gltf_item *mesh);
bool burnish__gltf_read_nodes(gltf *g);
bool burnish__gltf_read_clips(gltf *g);

#endif
