/* An FBX file's objects, the links between them, and their properties. */
#ifndef BURNISH_IO_FBX_OBJECTS_H
#define BURNISH_IO_FBX_OBJECTS_H

#include "io/fbx/tree.h"
#include "io/scene/scene.h"

typedef enum fbx_kind {
    FBX_MODEL, /* a node */
    FBX_MESH,
    FBX_SKIN,
    FBX_CLUSTER, /* a joint of a skin */
    FBX_BLEND_SHAPE,
    FBX_CHANNEL, /* a weight of a blend shape */
    FBX_SHAPE,
    FBX_MATERIAL,
    FBX_TEXTURE,
    FBX_LAYERED_TEXTURE,
    FBX_VIDEO, /* an image */
    FBX_STACK, /* a clip */
    FBX_LAYER,
    FBX_CURVE_NODE, /* the curves of one property */
    FBX_CURVE,
    FBX_OTHER
} fbx_kind;

typedef struct fbx_object fbx_object;

typedef struct fbx_link {
    fbx_object *child, *parent;
    fbx_text property; /* of the parent; empty for a plain link */
    const fbx_record *record;
    struct fbx_link *next_child, *next_parent;
} fbx_link;

struct fbx_object {
    const fbx_record *record, *properties;
    fbx_kind kind;
    fbx_link *children, *parents; /* each in the file's order */
    bool hidden, read;
    uint32_t made; /* the number of what it became in the model, or BURNISH_NONE */
};

typedef struct fbx_reader {
    fbx_tree tree;
    scene scene;
    LIST(fbx_object) objects;
    const fbx_record *defaults[FBX_OTHER + 1]; /* the properties of each kind's template */
    double ticks_per_second;
    key_set old_shapes;     /* those that meshes hold themselves, by old_shape_key */
    index_list old_weights; /* for each of them */
} fbx_reader;

static inline wide_key old_shape_key(const fbx_object *mesh, fbx_text name) {
    uint64_t hash = hash_step(1, mesh->made);
    for (size_t i = 0; i < name.length; i++)
        hash = hash_step(hash, (unsigned char)name.at[i]);
    return split_key(hash);
}

/* Each pass of these loops has a link to an object of the given kind. */
#define EACH_LINK(link, object, wanted)                                                            \
    for (const fbx_link *link = (object)->children; link; /* NOLINT(*-parentheses) */              \
         (link) = (link)->next_child)                                                              \
        if ((link)->child->kind == (wanted))

bool burnish__fbx_read_objects(fbx_reader *r);

/* The first of that kind, or NULL. `object` may be NULL. */
fbx_object *burnish__fbx_linked(const fbx_object *object, fbx_kind kind);

/* Cleaned, and in the model's memory. NULL when memory runs out. */
const char *burnish__fbx_name(fbx_reader *r, const fbx_object *object);

/* A property's record, from the object or else from its template. Its values start at this index.
 */
enum { PROPERTY_VALUE = 4 };
const fbx_record *burnish__fbx_property(const fbx_reader *r, const fbx_object *object,
                                        const char *name);

static inline double property_real(const fbx_reader *r, const fbx_object *object, const char *name,
                                   double fallback) {
    return burnish__fbx_real(&r->tree, burnish__fbx_property(r, object, name), PROPERTY_VALUE,
                             fallback);
}

vec burnish__fbx_vector(const fbx_reader *r, const fbx_object *object, const char *name,
                        float fallback);

/* A mesh, and how the file's vertices map to it. */
typedef struct fbx_mesh {
    source_mesh source;
    const fbx_object *object;
    uint32_t uses;     /* how many nodes show it */
    uint32_t *numbers; /* for each of the file's vertices; BURNISH_NONE if it is left out */
    vec shift;         /* was taken from every position */
    LIST(rig_joint) joints;
    uint32_t flags; /* burnish_face_flag, as its subdivision settings have it */
    bool subdivided, read;
} fbx_mesh;

/* Each of the node's materials chooses the UVs of its faces. */
bool burnish__fbx_read_mesh(fbx_reader *r, fbx_mesh *mesh, const fbx_object *node);
bool burnish__fbx_read_skin(fbx_reader *r, fbx_mesh *mesh);
bool burnish__fbx_read_shapes(fbx_reader *r, fbx_mesh *mesh);

bool burnish__fbx_read_materials(fbx_reader *r);
/* The layer of the mesh's UVs that a material's textures use, or NULL if it has none. */
const fbx_record *burnish__fbx_uv_layer(const fbx_reader *r, const fbx_object *material,
                                        const fbx_record *mesh);

/* Leaves `object->made` as BURNISH_NONE if it has no keys. */
bool burnish__fbx_read_curve(fbx_reader *r, fbx_object *object);
/* Whether a key of the curve node's first curve is not 0. */
bool burnish__fbx_ever_set(fbx_reader *r, const fbx_object *curve_node);
bool burnish__fbx_read_clips(fbx_reader *r);

/* Names the objects, records, properties and links that have not been used. */
void burnish__fbx_audit(const fbx_reader *r);
/* The property of that name in the object's template, or NULL. */
const fbx_record *burnish__fbx_default(const fbx_reader *r, const fbx_object *object,
                                       fbx_text name);
/* Whether the property's animation or texture, or its value, could change the picture. */
bool burnish__fbx_matters(const fbx_reader *r, const fbx_object *object, fbx_text property);

#endif
